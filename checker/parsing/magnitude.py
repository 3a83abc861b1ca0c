"""How large a formula is, found without computing it, so that `9^9^9^9` is refused at once."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from checker.formula import Expr, number, rational_value, rewrite
from checker.parsing import limits

_CONSTANTS = {"e": math.e, "pi": math.pi}
_DERIVATIVE_GROWTH = 3


class TooLarge(Exception):
    """A formula is over a limit."""


class Measure(NamedTuple):
    parts: int
    depth: int
    growth: float
    """Roughly the digits of a number, or the degree of a formula."""
    value: complex | None
    """Of a formula with no names, in floating point."""


class Gauge:
    """Measures formulas with `definitions` written out. Each must be measured before its users."""

    def __init__(self, definitions: Mapping[str, Expr] | None = None) -> None:
        self._definitions = definitions or {}
        self._known: dict[Expr, Measure] = {}

    def measure(self, formula: Expr) -> Measure:
        found = self._known.get(formula)
        if found is None:
            found = self._known[formula] = self._measure(formula)
        return found

    def _measure(self, node: Expr) -> Measure:
        if node.op == "sym" and node.atom in self._definitions:
            return self.measure(self._definitions[node.atom])
        if node.op == "num":
            digits = math.log10(max(node.atom.numerator, node.atom.denominator))
            return Measure(1, 1, digits, float(node.atom) if node.atom < 1e308 else math.inf)
        if not node.args:
            return Measure(1, 1, 1, _CONSTANTS[node.atom] if node.op == "const" else None)
        parts, depths, growths, values = zip(*map(self.measure, node.args), strict=True)
        growth = sum(growths) if node.op in ("mul", "div") else max(growths)
        if node.op == "pow" and values[1] is not None:
            growth = _growth_of_power(node.args[0], growths[0], values[1])
        value = None if None in values else _value(node, values)
        copies = _DERIVATIVE_GROWTH if node.op in ("dot", "diff") else 1
        found = Measure(1 + copies * sum(parts), 1 + max(depths), growth, value)
        if found.parts > limits.FORMULA_PARTS:
            raise _over("written out in full, the formula", limits.FORMULA_PARTS, " parts")
        if found.depth > limits.FORMULA_DEPTH:
            raise _over("written out in full, the formula", limits.FORMULA_DEPTH, " levels")
        if growth > limits.GROWTH:
            raise _over("a number's digits or the formula's degree", limits.GROWTH)
        return found


def exact_value(formula: Expr) -> Fraction | None:
    """The value of a measured formula that is rational by its form, as `10^-3` is."""

    def raised(node: Expr) -> Expr:
        if node.op != "pow":
            return node
        base, exponent = map(rational_value, node.args)
        if not base or exponent is None or exponent.denominator != 1:
            return node
        return node if abs(exponent) > limits.EXPONENT else number(base**exponent.numerator)

    return rational_value(rewrite(formula, raised))


def _growth_of_power(base: Expr, growth: float, exponent: complex) -> float:
    if base.op == "const" and base.atom == "e":
        return 1  # As for exp(…), which is never multiplied out.
    size = max(abs(exponent.real), abs(exponent.imag))
    if size > limits.EXPONENT:
        raise _over("an exponent", limits.EXPONENT)
    return growth * size if size > 1 else growth


def _over(what: str, limit: int, unit: str = "") -> TooLarge:
    return TooLarge(f"{what} is over the limit of {limit:,}{unit}")


_OPERATIONS: Mapping[str, Callable[..., complex]] = {
    "add": lambda *terms: sum(terms),
    "mul": lambda *factors: math.prod(factors),
    "neg": lambda value: 0 - value,
    "div": lambda top, bottom: top / bottom,
    "pow": pow,
    "abs": abs,
    "max": lambda *values: max(value.real for value in values),
    "min": lambda *values: min(value.real for value in values),
}


def _value(node: Expr, values: tuple[complex, ...]) -> complex | None:
    name = node.atom if node.op == "call" else node.op
    if name not in _OPERATIONS and node.op != "call":
        return None
    try:
        value: complex = (_OPERATIONS.get(name) or getattr(cmath, name))(*values)
    except OverflowError:
        return math.inf
    except (ZeroDivisionError, ValueError):
        return math.nan
    # Overflows that cancel leave nan, which must still count as huge in an exponent.
    return math.inf if any(map(cmath.isinf, values)) and cmath.isnan(value) else value
