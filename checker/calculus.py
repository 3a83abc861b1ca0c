"""Derivatives, determinants and polynomial coefficients of formulas, with no simplification."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, zip_longest
from typing import Any, Protocol, TypeVar

from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    call,
    nodes,
    number,
    product,
    rational_value,
    substitute,
    symbol,
    total,
)

Matrix = tuple[tuple[Expr, ...], ...]
_MAX_DEGREE = 200


class _Arithmetic(Protocol):
    def __add__(self, other: Any, /) -> Any: ...
    def __mul__(self, other: Any, /) -> Any: ...


T = TypeVar("T", bound=_Arithmetic)


@lru_cache(maxsize=512)
def derivative(formula: Expr, name: str) -> Expr:
    slopes: dict[Expr, Expr] = {}
    for node in nodes(formula, naming={name}):
        slopes[node] = _slope(node, [slopes.get(arg, ZERO) for arg in node.args])
    return slopes.get(formula, ZERO)


def _slope(node: Expr, slopes: list[Expr]) -> Expr:
    args = node.args
    match node.op:
        case "sym":
            return ONE
        case "add":
            return total(slopes)
        case "neg":
            return -slopes[0]
        case "mul":
            return total(
                product((*args[:place], slope, *args[place + 1 :]))
                for place, slope in enumerate(slopes)
            )
        case "div":
            own = ZERO if slopes[0] is ZERO else slopes[0] / args[1]
            return own if slopes[1] is ZERO else own - args[0] * slopes[1] / args[1] ** 2
        case "pow":
            base, exponent = args
            fixed = rational_value(exponent)
            lowered = exponent - 1 if fixed is None else number(fixed - 1)
            logarithm = ONE if base.op == "const" and base.atom == "e" else call("log", base)
            by_base = ZERO if fixed == 0 else exponent * base**lowered * slopes[0]
            return by_base + node * logarithm * slopes[1]
        case "call" if node.atom in ("max", "min"):
            if len(args) == 1:
                return slopes[0]
            rest = call(node.atom, *args[1:]) if len(args) > 2 else args[1]
            rest_slope = _slope(rest, slopes[1:]) if len(args) > 2 else slopes[1]
            gap = args[0] - rest
            turn = gap / call("abs", gap) * (slopes[0] - rest_slope)
            return (slopes[0] + rest_slope + (turn if node.atom == "max" else -turn)) / 2
        case "call" if node.atom == "abs" and any(map(_is_root, nodes(args[0]))):
            # z may not be real, and then the slope is Re(z̄·z′)/|z|.
            moved, own = call("abs", args[0] + slopes[0]), call("abs", slopes[0])
            return (moved**2 - node**2 - own**2) / (2 * node)
        case "call":
            return _outer_slope(node) * slopes[0]
    raise Unsupported(f"{node.op}(…) has no derivative here")


def _is_root(node: Expr) -> bool:
    if node.op != "pow":
        return node.op == "call" and node.atom == "sqrt"
    power = rational_value(node.args[1])
    return power is None or power.denominator > 1


def _outer_slope(node: Expr) -> Expr:
    inner = node.args[0]
    match node.atom:
        case "exp":
            return node
        case "log":
            return 1 / inner
        case "sqrt":
            return 1 / (2 * node)
        case "abs":
            return inner / node
        case "cos":
            return -call("sin", inner)
        case "tan":
            return 1 + node**2
        case "tanh":
            return 1 - node**2
    return call({"sin": "cos", "sinh": "cosh", "cosh": "sinh"}[node.atom], inner)


def jacobian(field: Sequence[Expr], names: Sequence[str]) -> Matrix:
    return tuple(tuple(derivative(rate, name) for name in names) for rate in field)


def jacobian_at(field: Sequence[Expr], names: Sequence[str], point: Sequence[Expr]) -> Matrix:
    """At x = 0 the slope of x·g is g, even where g has none, as in x·(1 − √x)."""
    centre = dict(zip(names, point, strict=True))
    rough = rough_nodes(field, names)
    nil = {symbol(name) for name, value in centre.items() if value is ZERO}
    if not (rough and nil):
        general = jacobian(field, names)
        return tuple(tuple(substitute(entry, centre) for entry in row) for row in general)
    for node in nodes(*field):
        tops = node.args if node.op in ("neg", "mul") else node.args[: node.op == "div"]
        if not nil.isdisjoint(tops):
            nil.add(node)

    def slope(rate: Expr, name: str) -> Expr:
        slopes: dict[Expr, Expr] = {}
        for node in nodes(rate, naming={name}):
            own = [slopes.get(arg, ZERO) for arg in node.args]
            if node in nil and node.args:
                first = next(place for place, arg in enumerate(node.args) if arg in nil)
                own = [
                    ZERO if a in rough and k != first else own[k] for k, a in enumerate(node.args)
                ]
            slopes[node] = _slope(node, own)
        return substitute(slopes.get(rate, ZERO), centre)

    return tuple(tuple(slope(rate, name) for name in names) for rate in field)


def rough_nodes(formulas: Sequence[Expr], names: Sequence[str]) -> set[Expr]:
    """Those with a root, a fractional power or a corner in them that moves with the names."""
    found: set[Expr] = set()
    for node in nodes(*formulas, naming=names):
        cornered = node.op == "call" and node.atom in ("abs", "max", "min")
        if cornered or _is_root(node) or not found.isdisjoint(node.args):
            found.add(node)
    return found


def inner(left: Sequence[Expr], right: Sequence[Expr]) -> Expr:
    return total(a * b for a, b in zip(left, right, strict=True))


def along(formula: Expr, names: Sequence[str], field: Sequence[Expr]) -> Expr:
    """The time derivative of `formula` where d(names)/dt = field."""
    return inner([derivative(formula, name) for name in names], field)


def characteristic_coefficients(matrix: Matrix) -> list[Expr]:
    """Of det(λI − matrix), highest power first, by Berkowitz's method, which never divides."""
    coefficients = [ONE]
    for size, row in enumerate(matrix):
        column = [matrix[above][size] for above in range(size)]
        factor = [ONE, -row[size]]
        for _ in range(size):
            factor.append(-inner(row[:size], column))
            column = [inner(matrix[above][:size], column) for above in range(size)]
        coefficients = _convolve(coefficients, factor)[: size + 2]
    return coefficients


def determinant(matrix: Matrix) -> Expr:
    constant = characteristic_coefficients(matrix)[-1]
    return -constant if len(matrix) % 2 else constant


def divided(falling: Sequence[T], x: T) -> tuple[list[T], T]:
    """Horner's scheme: a polynomial's quotient by (λ − x), and its value at x."""
    *quotient, value = accumulate(falling, lambda sofar, coefficient: sofar * x + coefficient)
    return quotient, value


def shifted(falling: Sequence[T], x: T) -> list[T]:
    """A polynomial's Taylor coefficients at x, lowest order first."""
    series = []
    while falling:
        falling, value = divided(falling, x)
        series.append(value)
    return series


def hurwitz_matrix(falling: Sequence[T], size: int, zero: T) -> tuple[tuple[T, ...], ...]:
    padded = dict(enumerate(falling))
    return tuple(tuple(padded.get(2 * j - i + 1, zero) for j in range(size)) for i in range(size))


def polynomial_coefficients(formula: Expr, name: str) -> list[Expr]:
    """Coefficients in `name`, highest power first. The first may still simplify to zero."""
    rising: dict[Expr, list[Expr]] = {}
    for node in nodes(formula):
        parts = [rising[arg] for arg in node.args]
        rising[node] = _coefficients(node, parts) if name in node.names else [node]
        if len(rising[node]) > _MAX_DEGREE:
            raise Unsupported(f"the degree in {name} is above {_MAX_DEGREE}")
    return rising[formula][::-1]


def _coefficients(node: Expr, parts: list[list[Expr]]) -> list[Expr]:
    match node.op:
        case "sym":
            return [ZERO, ONE]
        case "add":
            return [total(column) for column in zip_longest(*parts, fillvalue=ZERO)]
        case "neg":
            return [-coefficient for coefficient in parts[0]]
        case "div" if len(parts[1]) == 1:
            return [coefficient / parts[1][0] for coefficient in parts[0]]
        case "pow":
            power = rational_value(node.args[1])
            if power is None or power.denominator != 1 or not 0 <= power <= _MAX_DEGREE:
                raise Unsupported("the formula is not a polynomial")
            parts = [parts[0]] * int(power)
        case "mul":
            pass
        case _:
            raise Unsupported("the formula is not a polynomial")
    result = [ONE]
    for part in parts:
        result = _convolve(result, part)
    return result


def _convolve(left: Sequence[Expr], right: Sequence[Expr]) -> list[Expr]:
    return [
        total(a * right[k - i] for i, a in enumerate(left) if 0 <= k - i < len(right))
        for k in range(len(left) + len(right) - 1)
    ]
