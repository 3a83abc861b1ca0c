"""Exact algebra over one region: its equalities are solved, and its inequalities are known."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import combinations

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import Expr, Point, compare, conjuncts, nodes, substitute, symbol
from checker.obligations import Region
from checker.symbolic import smt
from checker.symbolic.forms import (
    MAX_TERMS,
    NIL,
    NONNEGATIVE,
    REAL,
    Form,
    Poly,
    Signs,
    coefficients_in,
)
from checker.symbolic.logic import RELATION_SIGNS, Logic, Sign, every, to_logic
from checker.symbolic.positivity import contradictory
from checker.symbolic.translation import DOMAIN_SIGNS, Translation

_SIDE_QUESTION_SECONDS = 4
_SIDE_QUESTION_STEPS = 12


class Algebra(Translation):
    """A `thorough` algebra also searches for the signs of radicands, so that more cancels.

    A condition that has no normal form is left out, which only enlarges the region.
    """

    def __init__(self, region: Region, thorough: bool = True, max_terms: int = MAX_TERMS) -> None:
        self.region, self._max_terms = region, max_terms
        self.solved: dict[str, Expr] = {}
        conditions = [c for whole in region.without_flow().conditions for c in conjuncts(whole)]
        if region.roots:
            pairs = combinations(map(symbol, region.roots.names), 2)
            conditions += [compare(first, "!=", second) for first, second in pairs]
        conditions.sort(key=lambda condition: any(n.op == "call" for n in nodes(condition)))
        self._assume(conditions, thorough)
        for equality in [c for c in conditions if c.op == "cmp" and c.atom == "="]:
            if implied := self._eliminate(equality):
                conditions += implied
                self._assume(conditions, thorough)

    def expr(self, form: Form) -> Expr:
        return form.expr

    def simplify(self, formula: Expr) -> Expr:
        return self.form(formula).expr

    def is_zero(self, formula: Expr) -> bool:
        return self.form(formula).is_zero

    def sign(self, form: Form) -> int | None:
        """1, -1 or 0, if coefficients, factors and the region's own conditions settle it."""
        signs = self.knowledge.of_form(form)
        return min(signs) if len(signs) == 1 and 2 not in signs else None

    def solve_linear(self, formula: Expr, name: str) -> Expr | None:
        """The zero of a formula whose numerator is linear in `name`; its slope may vanish."""
        rising = self.coefficients(self.form(formula), name)
        return (-rising[0] / rising[1]).expr if rising and len(rising) == 2 else None

    def completed(self, values: Point) -> dict[str, Expr]:
        """Values for the remaining variables, with those of the eliminated ones added."""
        return {**values, **{n: substitute(value, values) for n, value in self.solved.items()}}

    def _assume(self, conditions: list[Expr], thorough: bool) -> None:
        super().__init__(self.region, self.solved, self._max_terms)
        self.hypotheses: Logic = True
        if thorough:
            self.knowledge.excludes = self._excludes
        for condition in conditions:
            try:
                self._note_real_radicals(condition)
                logic = to_logic(condition, self, True, assumed=True)
            except Unsupported:
                continue
            self.hypotheses = every((self.hypotheses, logic))
            if condition.op == "cmp" and logic is not False:
                gap = self.form(condition.args[0]) - self.form(condition.args[1])
                if not gap.is_zero:
                    self.knowledge.record_form(gap, RELATION_SIGNS[condition.atom])
        self.hypotheses = every((self.hypotheses, *(Sign(((p, 1),), NIL) for p in self.vieta)))

    def _note_real_radicals(self, condition: Expr) -> None:
        """An inequality's sides and an equation's gap are real; a real A + B·√R has R ≥ 0."""
        if condition.op != "cmp" or condition.atom == "!=":
            return
        left, right = condition.args
        with suppress(ZeroDivisionError):
            for side in map(self.form, [left - right] if condition.atom == "=" else [left, right]):
                unreal = [g for g in self.ring.used(side.num) if not g.signs <= REAL]
                if len(unreal) != 1 or not self.knowledge.is_real(self.ring.whole(side.den)):
                    continue
                root, radicand = unreal[0], unreal[0].argument
                if root.kind != "radical" or root.order != 2 or radicand is None:
                    continue
                weight = coefficients_in(side.num, root)[1]
                if self.knowledge.is_real(radicand) and 0 not in self.knowledge.of_poly(weight):
                    self.knowledge.record(radicand.num, NONNEGATIVE)
                    self.hypotheses = every(
                        (self.hypotheses, Sign(((radicand.num, 1),), NONNEGATIVE))
                    )
                    # √-1 stays imaginary; the hypothesis just added is then false.
                    if radicand.rational is None:
                        root.signs &= NONNEGATIVE

    def _excludes(self, poly: Poly, signs: Signs) -> bool:
        if self.hypotheses is True and poly.total_degree() < 2:
            return False
        question = every((self.hypotheses, Sign(((poly, 1),), signs)))
        if contradictory(self.ring, question, _SIDE_QUESTION_STEPS):
            return True
        budget = Budget.start(_SIDE_QUESTION_SECONDS)
        try:
            return smt.solve(question, self, budget, smt.BRIEF).impossible
        except Unsupported:
            return False

    def _eliminate(self, equality: Expr) -> list[Expr]:
        """Solve for one variable, and return the conditions that its value must then meet."""
        try:
            options = list(self._solutions(self.form(equality.args[0] - equality.args[1])))
        except (Unsupported, ZeroDivisionError):
            return []
        if not options:
            return []
        _, name, value, slope = min(options, key=lambda option: option[0])
        self.solved = {n: substitute(known, {name: value}) for n, known in self.solved.items()}
        self.solved[name] = value
        domain = next(
            variable.domain for variable in self.region.variables if variable.name == name
        )
        declared = {"positive": [compare(value, ">", 0)], "nonnegative": [compare(value, ">=", 0)]}
        return [compare(slope, "!=", 0), *declared.get(domain, [])]

    def _solutions(self, gap: Form) -> Iterator[tuple[tuple[int, ...], str, Expr, Expr]]:
        """(cost, variable, value, slope) for each way to read gap = 0 as slope·xᵏ + rest = 0."""
        vanishing = self._vanishing_factor(gap.num)
        if vanishing is None:
            return
        for generator in self.ring.used(vanishing):
            name = generator.meaning.atom
            if generator.kind != "variable":
                continue
            rising = self.coefficients(self.ring.whole(vanishing), name)
            if not rising or not all(middle.is_zero for middle in rising[1:-1]):
                continue
            rest, slope, degree = rising[0], rising[-1], len(rising) - 1
            if 0 in self.knowledge.of_form(slope) and 0 in self.knowledge.of_form(rest):
                continue
            value = -rest / slope
            if not self.knowledge.is_real(value):
                continue
            if degree > 1 and generator.signs == DOMAIN_SIGNS["real"]:
                continue
            constrained = not self.knowledge.of_form(value) <= generator.signs
            cost = (degree, constrained, len(slope.num), int(slope.num.total_degree()))
            yield cost, name, value.expr ** Fraction(1, degree), slope.expr

    def _vanishing_factor(self, poly: Poly) -> Poly | None:
        """The one factor that can be zero, looking through radicals and absolute values."""
        if poly.is_zero():
            return None
        factors = [f for f, _ in self.ring.factor(poly)[1] if self.knowledge.of_factor(f) >= NIL]
        if len(factors) != 1:
            return None
        newest = self.ring.used(factors[0])[0]
        if newest.poly == factors[0] and newest.argument and newest.kind in ("radical", "modulus"):
            return self._vanishing_factor(newest.argument.num)
        return factors[0]
