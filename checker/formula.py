"""Formulas and conditions as immutable trees.

Equal trees are one object, so `is`, `==` and hashing cost nothing, and a formula with its
abbreviations written out stays a small graph. Walk it with `nodes` or `rewrite`, which visit
each shared part once.

| op | args | atom |
| --- | --- | --- |
| num | | a non-negative Fraction; `text` keeps a printed decimal such as "0.10" |
| sym, const | | the name; the constants are "e" and "pi" |
| add, mul | two or more | |
| neg | one | |
| div, pow | two | |
| call | one, or more for max and min | one of FUNCTIONS |
| cmp | two | one of RELATIONS |
| and, or | any number; none is true, or false | |
| not, iff | one, two | |
| dot, diff, trace, det, entry | F; F and x; none | (row, column) from 1, for entry |
| limit | F | |
| meets | F: true if F is zero at some t > 0 | |
| count | | which eigenvalues to count: positive, negative, zero or complex |
| root | | an `Algebraic`; only in exact points |

`dot`, `diff`, `trace`, `det` and `entry` are written out before a claim becomes an obligation.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

FUNCTIONS = ("exp", "log", "sqrt", "abs", "max", "min", "sin", "cos", "tan", "sinh", "cosh", "tanh")
RELATIONS = ("=", "!=", "<", "<=", ">", ">=")


class Algebraic(NamedTuple):
    """The root of an integer polynomial (highest power first) that is nearest to a point."""

    coefficients: tuple[int, ...]
    real: Fraction
    imaginary: Fraction = Fraction(0)


class Expr:
    """One node. The constructor keeps it as printed; operators drop zeros and ones."""

    __slots__ = ("__weakref__", "args", "atom", "names", "op", "text")
    op: str
    args: tuple[Expr, ...]
    atom: Any
    text: str | None
    names: frozenset[str]

    def __new__(
        cls, op: str, args: tuple[Expr, ...] = (), atom: Any = None, text: str | None = None
    ) -> Expr:
        key = (op, args, atom, text)
        node = _INTERNED.get(key)
        if node is None:
            node = _INTERNED[key] = super().__new__(cls)
            node.op, node.args, node.atom, node.text = key
            node.names = frozenset((atom,)) if op == "sym" else names_in(args)
        return node

    def __reduce__(self) -> tuple[type[Expr], tuple[Any, ...]]:
        return Expr, (self.op, self.args, self.atom, self.text)

    def __repr__(self) -> str:
        head = self.op if self.atom is None else str(self.text or self.atom)
        return f"{head}({', '.join(map(repr, self.args))})" if self.args else head

    def with_args(self, args: Iterable[Expr]) -> Expr:
        return Expr(self.op, tuple(args), self.atom, self.text)

    def __neg__(self) -> Expr:
        if self.op == "neg":
            return self.args[0]
        return self if self is ZERO else Expr("neg", (self,))

    def __add__(self, other: Operand) -> Expr:
        return total((self, _lift(other)))

    def __radd__(self, other: Operand) -> Expr:
        return _lift(other) + self

    def __sub__(self, other: Operand) -> Expr:
        return self + -_lift(other)

    def __rsub__(self, other: Operand) -> Expr:
        return _lift(other) - self

    def __mul__(self, other: Operand) -> Expr:
        return product((self, _lift(other)))

    def __rmul__(self, other: Operand) -> Expr:
        return _lift(other) * self

    def __truediv__(self, other: Operand) -> Expr:
        divisor = _lift(other)
        return self if divisor is ONE else Expr("div", (self, divisor))

    def __rtruediv__(self, other: Operand) -> Expr:
        return _lift(other) / self

    def __pow__(self, other: Operand) -> Expr:
        exponent = _lift(other)
        if exponent is ZERO:
            return ONE
        return self if exponent is ONE else Expr("pow", (self, exponent))


Operand = Expr | Fraction | int
Point = Mapping[str, Expr]
"""Exact values by name: formulas with no symbols."""

_INTERNED: WeakValueDictionary[tuple[Any, ...], Expr] = WeakValueDictionary()


def names_in(formulas: Iterable[Expr]) -> frozenset[str]:
    found: frozenset[str] = frozenset()
    for formula in formulas:
        if not formula.names <= found:
            found = found | formula.names if found else formula.names
    return found


@lru_cache(maxsize=1024)
def number(value: Fraction | int) -> Expr:
    magnitude = Expr("num", atom=abs(Fraction(value)))
    return Expr("neg", (magnitude,)) if value < 0 else magnitude


def symbol(name: str) -> Expr:
    return Expr("sym", atom=name)


def call(function: str, *args: Expr) -> Expr:
    return Expr("call", args, function)


def compare(left: Operand, relation: str, right: Operand) -> Expr:
    return Expr("cmp", (_lift(left), _lift(right)), relation)


def all_of(conditions: Iterable[Expr]) -> Expr:
    parts = tuple(conditions)
    return parts[0] if len(parts) == 1 else Expr("and", parts)


def any_of(conditions: Iterable[Expr]) -> Expr:
    parts = tuple(conditions)
    return parts[0] if len(parts) == 1 else Expr("or", parts)


def negation(condition: Expr) -> Expr:
    return condition.args[0] if condition.op == "not" else Expr("not", (condition,))


def conjuncts(condition: Expr) -> list[Expr]:
    if condition.op != "and":
        return [condition]
    return [leaf for part in condition.args for leaf in conjuncts(part)]


def total(terms: Iterable[Expr]) -> Expr:
    kept = [
        part for term in terms for part in (term.args if term.op == "add" else (term,))
        if part is not ZERO
    ]  # fmt: skip
    if len(kept) < 2:
        return kept[0] if kept else ZERO
    return Expr("add", tuple(kept))


def product(factors: Iterable[Expr]) -> Expr:
    kept: list[Expr] = []
    negative = False
    for factor in factors:
        if factor.op == "neg":
            factor, negative = factor.args[0], not negative
        if factor is ZERO:
            return ZERO
        if factor is not ONE:
            kept.extend(factor.args if factor.op == "mul" else (factor,))
    result = Expr("mul", tuple(kept)) if len(kept) > 1 else kept[0] if kept else ONE
    return -result if negative else result


def nodes(*formulas: Expr, naming: Collection[str] | None = None) -> list[Expr]:
    """Every distinct node, each after its arguments; or only those `naming` one of some names."""
    seen: dict[Expr, None] = {}
    parents: list[Expr] = []
    waiting = [iter(formulas)]
    while waiting:
        for node in waiting[-1]:
            if node in seen or (naming is not None and node.names.isdisjoint(naming)):
                continue
            if node.args:
                parents.append(node)
                waiting.append(iter(node.args))
                break
            seen[node] = None
        else:
            waiting.pop()
            if parents:
                seen[parents.pop()] = None
    return list(seen)


def rewrite(formula: Expr, rule: Callable[[Expr], Expr]) -> Expr:
    """Apply `rule` to every node, whose arguments have been rewritten already."""
    done: dict[Expr, Expr] = {}
    for node in nodes(formula):
        args = tuple(map(done.__getitem__, node.args))
        done[node] = rule(node if args == node.args else node.with_args(args))
    return done[formula]


def substitute(formula: Expr, values: Mapping[str, Expr]) -> Expr:
    """Replace names, all at once. Nothing is simplified, so a singularity is never lost."""
    if formula.names.isdisjoint(values):
        return formula
    done: dict[Expr, Expr] = {}
    for node in nodes(formula, naming=formula.names.intersection(values)):
        args = map(done.get, node.args, node.args)
        done[node] = node.with_args(args) if node.args else values[node.atom]
    return done[formula]


def abbreviate(formula: Expr, names: Mapping[Expr, str]) -> Expr:
    """The formula with its largest named parts replaced by their names."""
    done: dict[Expr, Expr] = {}
    for node in nodes(formula):
        named = node.args and node in names
        done[node] = symbol(names[node]) if named else node.with_args(done[a] for a in node.args)
    return done[formula]


def rational_value(formula: Expr) -> Fraction | None:
    """The value of a number, or of sums, products and quotients of numbers."""
    if formula.op == "num":
        return Fraction(formula.atom)
    if formula.names or formula.op not in ("neg", "add", "mul", "div"):
        return None
    values = [value for arg in formula.args if (value := rational_value(arg)) is not None]
    if len(values) < len(formula.args):
        return None
    if formula.op == "neg":
        return -values[0]
    if formula.op == "div":
        return values[0] / values[1] if values[1] else None
    result = values[0]
    for value in values[1:]:
        result = result + value if formula.op == "add" else result * value
    return result


def _lift(value: Operand) -> Expr:
    return value if isinstance(value, Expr) else number(value)


ZERO = number(0)
ONE = number(1)
TRUE = all_of(())
FALSE = any_of(())
IMAGINARY_UNIT = call("sqrt", number(-1))
