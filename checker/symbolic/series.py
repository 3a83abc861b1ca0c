"""Expansions of a formula along a curve, in powers of s as s falls to zero.

The coefficients may depend on a direction. They are then continuous in it, and the remainder is
small uniformly over any compact set of directions on which the expansion's questions were answered.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce

from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    call,
    compare,
    nodes,
    number,
    rational_value,
    substitute,
    symbol,
)
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import Form

Curve = Mapping[str, Mapping[Fraction, Expr]]
"""For each moving name, the coefficient of each power of s."""

Order = Fraction | float
_ARGUMENT = symbol("argument'")
_MAX_TERMS = 40
_NIL = Fraction(0)


@dataclass(frozen=True)
class Series:
    """The sum of its terms, plus o(s^known). An exact sum is known to infinite order."""

    terms: Mapping[Fraction, Form]
    known: Order = math.inf

    @property
    def order(self) -> Order:
        return min(self.terms, default=self.known)


class Expansion:
    """Keeps powers up to `depth`. `holds` says whether a condition is certainly true."""

    def __init__(self, algebra: Algebra, holds: Callable[[Expr], bool], depth: Fraction) -> None:
        self.algebra, self.holds, self.depth = algebra, holds, depth
        self._moving: frozenset[str] = frozenset()

    def along(self, formula: Expr, curve: Curve) -> Series:
        self._moving = frozenset(curve)
        done: dict[Expr, Series] = {}
        for node in nodes(formula):
            if node.names.isdisjoint(curve):
                continue
            if node.op == "sym":
                terms = {power: self.algebra.form(c) for power, c in curve[node.atom].items()}
                done[node] = self._series(terms, math.inf)
            else:
                parts = [done.get(arg) or self._constant(arg) for arg in node.args]
                done[node] = self._apply(node, parts)
        return done.get(formula) or self._constant(formula)

    def leading(self, series: Series) -> Expr:
        if not series.terms:
            raise Unsupported("the expansion has no term up to its depth")
        return self.algebra.expr(series.terms[min(series.terms)])

    def _series(self, terms: Mapping[Fraction, Form], known: Order) -> Series:
        present = {power: form for power, form in terms.items() if not form.is_zero}
        if known != math.inf or any(power > self.depth for power in present):
            known = min(known, self.depth)
        return Series({power: form for power, form in present.items() if power <= known}, known)

    def _constant(self, formula: Expr) -> Series:
        return self._series({_NIL: self.algebra.form(formula)}, math.inf)

    def _add(self, left: Series, right: Series) -> Series:
        terms = dict(left.terms)
        for power, form in right.terms.items():
            terms[power] = terms[power] + form if power in terms else form
        return self._series(terms, min(left.known, right.known))

    def _multiply(self, left: Series, right: Series) -> Series:
        known = min(left.known + right.order, right.known + left.order)
        terms: dict[Fraction, Form] = {}
        for first, a in left.terms.items():
            for second, b in right.terms.items():
                power = first + second
                if power > self.depth:
                    known = min(known, self.depth)
                else:
                    terms[power] = terms[power] + a * b if power in terms else a * b
        return self._series(terms, known)

    def _scale(self, series: Series, factor: Expr, shift: Fraction = _NIL) -> Series:
        return self._multiply(series, Series({shift: self.algebra.form(factor)}))

    def _apply(self, node: Expr, parts: list[Series]) -> Series:
        match node.op:
            case "add":
                return reduce(self._add, parts)
            case "neg":
                return self._scale(parts[0], -ONE)
            case "mul":
                return reduce(self._multiply, parts)
            case "div":
                return self._multiply(parts[0], self._power(node.args[1], parts[1], Fraction(-1)))
            case "pow" if (fixed := rational_value(node.args[1])) is not None:
                return self._power(node.args[0], parts[0], fixed)
            case "pow":
                logarithm = self._smooth(call("log", _ARGUMENT), parts[0])
                return self._smooth(call("exp", _ARGUMENT), self._multiply(logarithm, parts[1]))
            case "call" if node.atom == "sqrt":
                return self._power(node.args[0], parts[0], Fraction(1, 2))
            case "call" if node.atom == "abs":
                return self._magnitude(parts[0])
            case "call" if node.atom in ("max", "min"):
                return reduce(lambda a, b: self._extreme(node.atom, a, b), parts)
            case "call":
                return self._smooth(call(node.atom, _ARGUMENT), parts[0])
        raise Unsupported(f"{node.op}(…) has no expansion")

    def _extreme(self, which: str, left: Series, right: Series) -> Series:
        gap = self._magnitude(self._add(left, self._scale(right, -ONE)))
        signed = gap if which == "max" else self._scale(gap, -ONE)
        return self._scale(self._add(self._add(left, right), signed), ONE / 2)

    def _magnitude(self, series: Series) -> Series:
        if not series.terms:
            return series
        first = self.leading(series)
        for sign in (ONE, -ONE):
            if self.holds(compare(sign * first, ">", 0)):
                return self._scale(series, sign)
        return self._first_only(series, call("abs", first), Fraction(1))

    def _first_only(self, series: Series, coefficient: Expr, exponent: Fraction) -> Series:
        order = min(series.terms) * exponent
        exact = len(series.terms) == 1 and series.known == math.inf
        return self._series({order: self.algebra.form(coefficient)}, math.inf if exact else order)

    def _power(self, base: Expr, series: Series, exponent: Fraction) -> Series:
        whole = exponent.denominator == 1
        if whole and 0 <= exponent <= _MAX_TERMS:
            return reduce(self._multiply, [series] * int(exponent), self._constant(ONE))
        if not series.terms and series.known == math.inf and exponent > 0:
            return series
        first, order = self.leading(series), min(series.terms, default=_NIL)
        raised = first ** number(exponent)
        if base.names.isdisjoint(self._moving) or self.holds(
            compare(first, "!=" if whole else ">", 0)
        ):
            unit = self._scale(series, 1 / first, -order)
            rest = self._taylor(_ARGUMENT ** number(exponent), ONE, unit)
            return self._scale(rest, raised, order * exponent)
        if exponent > 0 and self.holds(compare(base, ">=", 0)):
            return self._first_only(series, raised, exponent)
        raise Unsupported("a root or a divisor may vanish along the curve")

    def _smooth(self, function: Expr, series: Series) -> Series:
        if series.order < 0 or series.known < 0:
            raise Unsupported("a function's argument is unbounded along the curve")
        centre = self.leading(series) if _NIL in series.terms else ZERO
        needs = {"log": compare(centre, ">", 0), "tan": compare(call("cos", centre), "!=", 0)}
        if function.atom in needs and not self.holds(needs[function.atom]):
            raise Unsupported("a function is singular at the start of the curve")
        return self._taylor(function, centre, series)

    def _taylor(self, function: Expr, centre: Expr, series: Series) -> Series:
        step = Series({p: form for p, form in series.terms.items() if p}, series.known)
        count = math.ceil(self.depth / min(step.terms)) if step.terms else 0
        if count > _MAX_TERMS:
            raise Unsupported("the expansion needs too many terms")
        result = Series({}, min(step.known, self.depth) if step.terms else step.known)
        power = self._constant(ONE)
        for degree in range(count + 1):
            value = substitute(function, {_ARGUMENT.atom: centre}) / math.factorial(degree)
            result = self._add(result, self._scale(power, value))
            function, power = derivative(function, _ARGUMENT.atom), self._multiply(power, step)
        return result
