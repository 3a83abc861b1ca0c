"""SymPy proposes closed forms for the zeros of a formula. A proposal is never a verdict.

Formulas cross in both directions as trees, so no text is parsed or executed.
"""

from __future__ import annotations

import inspect
import sys
import warnings
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from math import prod
from typing import Any

from checker.errors import Unsupported
from checker.formula import FUNCTIONS, Expr, call, nodes, number, product, symbol, total
from checker.model import Domain

_MAX_NODES = 80
_MAX_BITS = 40
_MAX_CALLS = 600_000
_MAX_DEGREE = 10**5
_MAX_ZEROS = 4
_SYMPY_NAMES = {name: name.title() if name in ("abs", "max", "min") else name for name in FUNCTIONS}
_OUR_NAMES = {theirs: ours for ours, theirs in _SYMPY_NAMES.items()}


class _OutOfSteps(BaseException):
    """Not an Exception, which SymPy would catch and carry on."""


def zeros(formula: Expr, name: str, domains: Mapping[str, Domain]) -> tuple[Expr, ...]:
    """Likely values of `name`, in the other names, at which the formula is zero."""
    parts = nodes(formula)
    numbers = (part.atom for part in parts if part.op == "num")
    if len(parts) > _MAX_NODES or any(max(n.as_integer_ratio()) >> _MAX_BITS for n in numbers):
        return ()
    if any(_degree(part) > _MAX_DEGREE for part in parts if name in part.names):
        return ()
    if name not in formula.names or not formula.names <= domains.keys():
        return ()
    return _zeros(formula, name, tuple((each, domains[each]) for each in sorted(formula.names)))


def _degree(node: Expr) -> int:
    """SymPy makes x^(p/q) or exp(p·x/q) a dense polynomial, in a loop that no count can stop."""
    if node.op != "pow" and not (node.op == "call" and node.atom == "exp"):
        return 0
    numbers = (part.atom for part in nodes(node.args[-1]) if part.op == "num")
    return prod(max(value.as_integer_ratio()) for value in numbers)


@lru_cache(maxsize=256)
def _zeros(formula: Expr, name: str, domains: tuple[tuple[str, Domain], ...]) -> tuple[Expr, ...]:
    import sympy

    symbols = {each: sympy.Symbol(each, **{domain: True}) for each, domain in domains}

    def solve() -> Any:
        equation = _to_sympy(formula, symbols)
        return sympy.solve(equation, symbols[name], check=False, simplify=False, cubics=False)

    # What earlier claims left in the cache would change the count of steps, and so would the
    # random order in which SymPy tries its assumptions.
    sympy.core.cache.clear_cache()
    sympy.core.random.seed(0)
    found = []
    for solution in _within_steps(solve):
        # An equation with an imaginary part is solved as a system, whose solutions are tuples.
        if isinstance(solution, tuple):
            continue
        try:
            found.append(_from_sympy(solution))
        except Unsupported:
            continue
    return tuple(found[:_MAX_ZEROS])


def _within_steps(solve: Callable[[], Any]) -> list[Any]:
    """SymPy has no limit of its own. Counting calls bounds it alike on every machine."""
    left = _MAX_CALLS

    def count(frame: Any, event: str, _value: Any) -> None:
        nonlocal left
        if event == "call":
            left -= 1
            if left < 0 and _can_stop(frame):
                raise _OutOfSteps

    profiler = sys.getprofile()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            sys.setprofile(count)
            try:
                return list(solve())
            finally:
                sys.setprofile(profiler if callable(profiler) else None)
    # It gives up with errors of many types, and all of them mean "no proposal".
    except (_OutOfSteps, Exception):
        return []


def _can_stop(frame: Any) -> bool:
    """Python ignores an error in a closing generator or a finaliser, and then counts no more."""
    generator = frame.f_code.co_flags & inspect.CO_GENERATOR
    return not generator and frame.f_globals.get("__name__", "").startswith("sympy.")


def _to_sympy(formula: Expr, symbols: Mapping[str, Any]) -> Any:
    import sympy

    done: dict[Expr, Any] = {}
    for node in nodes(formula):
        args = [done[arg] for arg in node.args]
        match node.op:
            case "num":
                done[node] = sympy.Rational(*node.atom.as_integer_ratio())
            case "sym":
                done[node] = symbols[node.atom]
            case "const":
                done[node] = sympy.pi if node.atom == "pi" else sympy.E
            case "add" | "mul" | "pow":
                done[node] = getattr(sympy, node.op.title())(*args)
            case "neg":
                done[node] = -args[0]
            case "div":
                done[node] = args[0] / args[1]
            case "call":
                done[node] = getattr(sympy, _SYMPY_NAMES[node.atom])(*args)
            case _:
                raise Unsupported(f"{node.op} has no form in SymPy")
    return done[formula]


def _from_sympy(value: Any) -> Expr:
    import sympy

    if value.is_Rational:
        return number(Fraction(int(value.p), int(value.q)))
    if value.is_Symbol:
        return symbol(value.name)
    if value is sympy.pi or value is sympy.E:
        return Expr("const", atom="pi" if value is sympy.pi else "e")
    if value.is_Mul and (bottom := sympy.denom(value)) != 1:
        return _from_sympy(sympy.numer(value)) / _from_sympy(bottom)
    args = [_from_sympy(arg) for arg in value.args]
    if value.is_Add or value.is_Mul:
        return total(args) if value.is_Add else product(args)
    if value.is_Pow:
        return call("sqrt", args[0]) if value.exp is sympy.S.Half else args[0] ** args[1]
    if type(value).__name__ in _OUR_NAMES:
        return call(_OUR_NAMES[type(value).__name__], *args)
    raise Unsupported("a claim file cannot write this value")
