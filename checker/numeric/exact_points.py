"""Float samples as exact points that meet their chart's equations exactly."""

from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from checker.calculus import polynomial_coefficients
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    Expr,
    Point,
    number,
    product,
    rational_value,
    rewrite,
    substitute,
    total,
)
from checker.numeric.charts import Chart
from checker.numeric.evaluate import Array
from checker.numeric.isolating import numerator
from checker.polynomial_roots import nearest_root

_MAX_POWER = 64


def exact_point(chart: Chart, row: Array, fixed: Mapping[str, Expr] | None = None) -> Point:
    """An equation with no exact root is met to 15 digits only."""
    floats = dict(zip(chart.names, row.tolist(), strict=True))
    point = {name: exact_number(value) for name, value in floats.items()}
    point.update(fixed or {})
    for name, zero in chart.implicit.items():
        others = {other: value for other, value in point.items() if other != name}
        point[name] = _root(substitute(zero, others), name, floats[name]) or point[name]
    solved = {name: _at(formula, point) for name, formula in chart.solved.items()}
    return {**point, **solved}


@lru_cache(maxsize=256)
def exact_number(value: float) -> Expr:
    """The shortest decimal, or a small fraction, that rounds to this float."""
    if value.is_integer() and abs(value) < 2**53:
        return number(int(value))
    decimal = Fraction(repr(value))
    fraction = decimal.limit_denominator(1000)
    return number(fraction if float(fraction) == value else decimal)


def _at(formula: Expr, point: Point) -> Expr:
    return rewrite(formula, lambda node: point[node.atom] if node.op == "sym" else _folded(node))


def _folded(node: Expr) -> Expr:
    """The node as a plain number, if its arguments make it one."""
    values = [rational_value(arg) if arg.op in ("num", "neg") else None for arg in node.args]
    if not values or values[0] is None or None in values:
        return _tidied(node, values)
    value, power = values[0], Fraction(1, 2) if node.atom == "sqrt" else values[-1]
    if node.op == "call" and node.atom == "abs":
        return number(abs(value))
    if node.op == "call" and {"exp": 0, "log": 1}.get(node.atom) == value:
        return number(1 - value)
    if (node.op == "pow" or node.atom == "sqrt") and power is not None:
        return _power(value, power) or node
    folded = rational_value(node)
    return node if folded is None else number(folded)


def _tidied(node: Expr, values: list[Fraction | None]) -> Expr:
    """With its rational terms or factors gathered."""
    rest = [arg for arg, value in zip(node.args, values, strict=True) if value is None]
    known = [value for value in values if value is not None]
    if node.op == "add":
        return total([number(sum(known)), *rest])
    if node.op == "neg":
        return total(-term for term in rest[0].args) if rest[0].op == "add" else -rest[0]
    if node.op == "mul" and all(known):
        scale = Fraction(math.prod(known))
    elif node.op == "div" and values[1]:
        scale = 1 / values[1]
    else:
        return node
    return product([number(scale.numerator), *rest]) / scale.denominator


def _power(base: Fraction, power: Fraction) -> Expr | None:
    if base == 1:
        return ONE
    if abs(power) > _MAX_POWER or (base == 0 and power <= 0):
        return None
    if power.denominator == 2 and base >= 0:
        root = Fraction(math.isqrt(base.numerator), math.isqrt(base.denominator))
        return number(root**power.numerator) if root * root == base else None
    return number(base**power.numerator) if power.denominator == 1 else None


def _root(zero: Expr, name: str, near: float) -> Expr | None:
    try:
        formulas = polynomial_coefficients(numerator(zero, name), name)
    except Unsupported:
        return None
    values = [rational_value(_at(formula, {})) for formula in formulas]
    coefficients = [value for value in values if value is not None]
    return nearest_root(coefficients, near) if len(coefficients) == len(values) else None
