"""Decides a local `Definite`. The neighbourhood may depend on the parameters.

No single state refutes such a claim. It takes a curve into the point, on which the expansion of
the expression shows the wrong sign however near one comes.
"""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import chain, cycle, islice

from checker.budget import Budget
from checker.deciding.inquiry import Inquiry
from checker.deciding.parameter_space import (
    admitted,
    certain_points,
    strictly,
    tidy,
    without_samples,
    without_states,
)
from checker.deciding.probes import Probes, path, sign_statement
from checker.errors import Unsupported
from checker.formula import (
    ZERO,
    Expr,
    Point,
    all_of,
    compare,
    names_in,
    number,
    substitute,
    symbol,
)
from checker.obligations import Definite, Holds, Part, Region, Variable
from checker.printing import plain
from checker.symbolic.algebra import Algebra
from checker.symbolic.definite_proofs import Outcome, prove_definite
from checker.symbolic.locally_definite import DEPTHS
from checker.symbolic.questions import Questions
from checker.symbolic.series import Curve, Expansion
from checker.symbolic.valley import valley
from checker.symbolic.walls import as_walls
from checker.verdicts import Finding, Verdict
from checker.witness.confirm import confirm, examine
from checker.witness.exact import truth

_SAMPLES = 200
_PROBED_SAMPLES = 4
_MAX_EXPANSIONS = 24
_NEAR = Fraction(1, 10**24)
_PRECISIONS = (1024,)
_DISTANCES = tuple(Fraction(1, 10**digits) for digits in (1, 2, 3, 6, 12, 24))
_DISTANCE = Variable("s'", "positive", "state")
_SAMPLING = "sampling very near the point"


def decide_locally(definite: Definite, budget: Budget) -> Finding:
    if not names_in(definite.point).isdisjoint(definite.system.states):
        reason = "the point names states, so it has no one neighbourhood"
        return Finding(Verdict.UNDECIDED, "", reason)
    return _Approach(definite, budget).finding()


class _Approach:
    def __init__(self, definite: Definite, budget: Budget) -> None:
        self.definite, self.budget, self.states = definite, budget, definite.system.states
        self.statement = sign_statement(definite)
        region, on_states = without_states(definite.region, self.states)
        orthant = definite.system.nonnegative
        # Near a point outside the closed domain there is nothing to check.
        touching = (
            compare(value, ">=", 0)
            for value in definite.point
            if orthant and value is not ZERO and compare(value, ">", 0) not in region.conditions
        )
        self.region = region.where(*touching)
        self.sampled = region.where(
            *map(strictly, self.region.conditions[len(region.conditions) :])
        )
        signs = (compare(symbol(state), ">", 0) for state in self.states if orthant)
        self.domain = as_walls(all_of([*signs, *on_states]), self.states)
        self.agreeing, self.expansions, self.doubtful = 0, 0, False

    def finding(self) -> Finding:
        samples = list(certain_points(self.sampled, self.budget, _SAMPLES // 4, solver=False))
        samples = samples or list(certain_points(self.region, self.budget, 1))
        if not samples:
            return without_samples(
                self.region, self.budget, "the point is never in the state domain"
            )
        curves: Iterable[tuple[Probes, Curve]] = chain(
            self._random_curves(samples), self._likely_curves(samples[:1], Outcome())
        )
        if found := self._follow(curves):
            return found
        if obstacle := self._rates_disagree():
            return obstacle
        sampled = Finding(Verdict.SUPPORTED, _SAMPLING, "no proof was found", samples=self.agreeing)
        if self.agreeing and not self.doubtful:
            self.budget.fallback(
                replace(sampled, reason="the time ran out before a proof was found")
            )
        outcome = prove_definite(self.definite, self.region, self.budget)
        proved = outcome.proof
        curves = self._likely_curves(samples[1:_PROBED_SAMPLES], outcome)
        if not proved and (found := self._follow(curves)):
            return found
        if not self.agreeing:
            return Finding(Verdict.UNDECIDED, _SAMPLING, "no admissible sample was found")
        if proved:
            return Finding(
                Verdict.PROVED,
                proved.method,
                side_conditions=proved.side_conditions,
                samples=self.agreeing,
            )
        if self.doubtful:
            reason = "it fails very near the point, but was not shown to fail arbitrarily near"
            return Finding(Verdict.UNDECIDED, _SAMPLING, reason, samples=self.agreeing)
        return sampled

    def _rates_disagree(self) -> Finding | None:
        if not self.definite.rates:
            return None
        part = Part("", compare(ZERO, "=", 0))
        inquiry = Inquiry(
            Holds(self.definite.region, (part,), rates=self.definite.rates), self.budget
        )
        return None if inquiry.agrees else inquiry.finding()

    def _random_curves(self, samples: list[Point]) -> Iterator[tuple[Probes, Curve]]:
        draw = random.Random(self.budget.seed)
        sizes = [*range(1, 10), 30, 1000]
        for probes in islice(cycle([Probes(self.definite, s) for s in samples]), 3 * _SAMPLES):
            if self.agreeing >= _SAMPLES:
                return
            steps = [number(draw.choice(sizes) * draw.choice((-1, 1))) for _ in self.states]
            curve = probes.ray(steps)
            # A wrong sign may keep to a horn between two tangent curves, which no ray enters.
            yield probes, _bent(curve, draw) if draw.random() < 0.5 else curve

    def _likely_curves(
        self, samples: list[Point], outcome: Outcome
    ) -> Iterator[tuple[Probes, Curve]]:
        extra = [
            full
            for doubt in outcome.doubts[-2 * _PROBED_SAMPLES :]
            for full in admitted(self.region, doubt)
        ]
        for parameters in (*samples, *extra):
            probes = Probes(self.definite, parameters)
            yield from ((probes, curve) for curve in probes.curves())
            yield from ((probes, curve) for curve in self._valley(probes))
        for doubt, shape in outcome.curves:
            for parameters in admitted(self.region, doubt):
                probes = Probes(self.definite, parameters)
                found = {
                    state: {order: substitute(step, doubt) for order, step in steps.items()}
                    for state, steps in shape.items()
                }
                yield probes, {**probes.ray([ZERO] * len(self.states)), **found}

    def _valley(self, probes: Probes) -> Iterator[Curve]:
        expression = substitute(self.definite.expression, probes.parameters)
        with suppress(Unsupported, ZeroDivisionError):
            floor = valley(
                Questions(Region(()), self.budget), expression, probes.centre, DEPTHS[-1]
            )
            if floor is not None:
                yield floor
                yield {
                    state: {order: -step if order % 2 else step for order, step in steps.items()}
                    for state, steps in floor.items()
                }

    def _follow(self, curves: Iterable[tuple[Probes, Curve]]) -> Finding | None:
        """Look at each curve very near the point, and expand along those that fail there."""
        for probes, curve in curves:
            near = {**probes.parameters, **path(curve, number(_NEAR))}
            seen = examine(self.statement, near, _PRECISIONS)
            self.agreeing += seen.grade > 0
            if seen.grade >= 0:
                continue
            self.expansions += 1
            fails = self._fails(probes, curve) if self.expansions <= _MAX_EXPANSIONS else None
            self.doubtful |= fails is None
            points = (probes.point_on(curve, distance) for distance in _DISTANCES)
            for found in filter(None, (confirm(self.statement, p) for p in points if fails)):
                line = ", ".join(map(plain, path(_tidied(curve), symbol("s")).values()))
                reason = f"the sign is wrong at ({line}) for all small s > 0"
                return Finding(
                    Verdict.REFUTED, "expansion along a curve", reason, counterexample=found
                )
        return None

    def _fails(self, probes: Probes, curve: Curve) -> bool | None:
        """Whether the claim is false on all of the curve that is near enough to the point."""
        relation = ">" if self.definite.strict else ">="
        claim = compare(self.definite.expression, relation, 0)
        inside, right = (
            _eventually(substitute(walls, probes.parameters), curve)
            for walls in (self.domain, claim)
        )
        if inside is False or right:
            return False
        return True if inside and right is False else None


def _tidied(curve: Curve) -> Curve:
    return {
        state: {order: tidy(step) for order, step in steps.items()}
        for state, steps in curve.items()
    }


def _bent(ray: Curve, draw: random.Random) -> Curve:
    return {
        state: {order * draw.choice((1, 1, 2, 3)): step for order, step in steps.items()}
        for state, steps in ray.items()
    }


def _eventually(walls: Expr, curve: Curve) -> bool | None:
    """The truth of a condition for all small s > 0, if expansion settles it."""
    if walls.op != "cmp":
        parts = [_eventually(part, curve) for part in walls.args]
        deciding = walls.op == "or"
        return deciding if deciding in parts else None if None in parts else not deciding
    gap = walls.args[0]
    with suppress(Unsupported, ZeroDivisionError):
        algebra = Algebra(Region((_DISTANCE,)))
        if algebra.is_zero(substitute(gap, path(curve, symbol(_DISTANCE.name)))):
            return bool(walls.atom == ">=")
        for depth in (*DEPTHS, 3 * DEPTHS[-1]):
            with suppress(Unsupported):
                expansion = Expansion(algebra, lambda condition: bool(truth(condition, {})), depth)
                first = expansion.leading(expansion.along(gap, curve))
                if truth(compare(first, "!=", 0), {}):
                    return truth(compare(first, ">", 0), {})
    return None
