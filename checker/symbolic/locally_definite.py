"""Proofs that a formula is positive near a centre, for each value of the parameters.

With x = centre + s^w·d, the formula is s^k·(c(d) + o(1)), uniformly for the directions d of a
sphere that point into the closed domain. So it is positive nearby if c is positive on them.
"""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import ONE, ZERO, Expr, Point, any_of, compare, product, substitute, symbol
from checker.obligations import Region, System, Variable
from checker.symbolic.definite import Definiteness
from checker.symbolic.questions import Questions
from checker.symbolic.series import Curve, Expansion
from checker.symbolic.shapes import factors_of
from checker.symbolic.valley import valley

DEPTHS = (Fraction(2), Fraction(4), Fraction(8))


class Neighbourhood:
    """`region` ranges over the parameters alone."""

    def __init__(
        self, region: Region, system: System, centre: Mapping[str, Expr], budget: Budget
    ) -> None:
        self.region, self.centre, self.budget = region, centre, budget
        self.questions = Questions(region.including(system.interior), budget)
        self.algebra = self.questions.algebra
        self.edge = frozenset(
            name for name in centre if system.nonnegative and self.algebra.is_zero(centre[name])
        )
        self.methods: dict[str, None] = {}
        self.suspects: list[tuple[Point, Curve]] = []
        """Parameters and curves at which a proof broke down."""

    def proves(self, formula: Expr, strict: bool) -> bool:
        """Whether it is positive, or if not `strict` non-negative, near the centre."""
        if not self.questions.constants_are_real([formula, *self.centre.values()], self.centre):
            return False
        if self._positive(formula, strict):
            return True
        simple = self.algebra.simplify(formula)
        signed: list[Expr] = []
        zeros_remain = False
        for factor, power in factors_of(simple):
            if factor.names.isdisjoint(self.centre):
                continue
            sign = next((s for s in (ONE, -ONE) if self._positive(s * factor, True)), None)
            if sign is None and not strict:
                sign = next((s for s in (ONE, -ONE) if self._positive(s * factor, False)), None)
                real = power % 2 == 0 and self.questions.nonnegative(factor**2)
                sign, zeros_remain = sign or (ONE if real else None), True
            if sign is None:
                return False
            signed.append((sign * factor) ** power)
        scale = self.algebra.simplify(simple / product(signed))
        if scale.names & self.centre.keys() or (strict and zeros_remain):
            return False
        self.methods["factors, each near the point"] = None
        return self.questions.holds(compare(scale, ">" if strict else ">=", 0))

    def _positive(self, formula: Expr, strict: bool) -> bool:
        names = [name for name in self.centre if name in formula.names]
        # The interior never reaches the centre's value of a state on the edge.
        separated = len(names) == len(self.centre) or not self.edge.isdisjoint(names)
        try:
            if self.questions.evident_sign(formula) == 1:
                return True
            if not names:
                return self.questions.holds(compare(formula, ">" if strict else ">=", 0))
            for weights in self._weights(formula, names):
                order = self._leads(formula, weights)
                if order is not None and (separated or not strict or order <= 0):
                    return True
            return (separated or not strict) and self._along_valley(formula, names)
        except (Unsupported, ZeroDivisionError):
            return False

    def _weights(self, formula: Expr, names: list[str]) -> list[dict[str, Fraction]]:
        """Weights under which each axis contributes alike, and equal ones."""
        choices = [{name: Fraction(2 if name in self.edge else 1) for name in names}]
        choices.append(dict.fromkeys(names, Fraction(1)))
        orders = {name: self._axis_order(formula, name) for name in names}
        if all(order > 0 for order in orders.values()):
            highest = max(orders.values())
            choices.insert(0, {name: highest / order for name, order in orders.items()})
        return [choice for place, choice in enumerate(choices) if choice not in choices[:place]]

    def _axis_order(self, formula: Expr, name: str) -> Fraction:
        alone = substitute(formula, {k: value for k, value in self.centre.items() if k != name})
        axis = {name: {Fraction(0): self.centre[name], Fraction(1): ONE}}
        for depth in DEPTHS:
            try:
                series = Expansion(self.algebra, self.questions.holds, depth).along(alone, axis)
            except (Unsupported, ZeroDivisionError):
                continue
            if series.terms:
                return min(series.terms)
        return Fraction(0)

    def _leads(self, formula: Expr, weights: Mapping[str, Fraction]) -> Fraction | None:
        """The order of the first term, if that term is positive in every direction."""
        steps = {name: symbol(f"{name}'") for name in weights}
        cone = self.questions.region.including(
            Variable(step.atom, "nonnegative" if name in self.edge else "real", "state")
            for name, step in steps.items()
        )
        questions = Questions(cone, self.budget)
        origin = {step.atom: ZERO for step in steps.values()}
        moved = any_of(compare(step, "!=", 0) for step in steps.values())
        punctured = Questions(cone.where(moved), self.budget)
        curve: Curve = {
            name: {Fraction(0): self.centre[name], weights[name]: step}
            for name, step in steps.items()
        }

        def holds(condition: Expr) -> bool:
            return (punctured if condition.names & origin.keys() else questions).holds(condition)

        for depth in DEPTHS:
            expansion = Expansion(questions.algebra, holds, depth)
            try:
                series = expansion.along(formula, curve)
                first = expansion.leading(series)
            except Unsupported:
                continue
            parts = Definiteness(questions, origin)
            proved = parts.proves(first, strict=True) or holds(compare(first, ">", 0))
            if not proved:
                self.suspects += [(point, curve) for point in punctured.doubts + questions.doubts]
                return None
            self.methods |= {"the first term of its expansion": None, **parts.methods}
            return min(series.terms)
        return None

    def _along_valley(self, formula: Expr, names: list[str]) -> bool:
        centre = {name: self.centre[name] for name in names}
        floor = valley(self.questions, formula, centre, DEPTHS[-1])
        if floor is None:
            return False
        expansion = Expansion(self.algebra, self.questions.holds, DEPTHS[-1])
        series = expansion.along(formula, floor)
        first = expansion.leading(series)
        if min(series.terms) % 2 or not self.questions.positive(first):
            return False
        self.methods["its expansion along the Hessian's flat direction"] = None
        return True
