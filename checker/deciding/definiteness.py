"""Decides `Definite`: zero at the point, and of one sign elsewhere."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import islice

import numpy as np

from checker.budget import Budget
from checker.deciding import holds as statements
from checker.deciding.inquiry import Inquiry
from checker.deciding.local_definiteness import decide_locally
from checker.deciding.parameter_space import admitted, certain_points, without_states
from checker.deciding.probes import Probes, sign_statement
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, Point, compare, names_in, number, substitute
from checker.obligations import Definite, Holds, Part, Region
from checker.symbolic import prover
from checker.symbolic.algebra import Algebra
from checker.symbolic.definite_proofs import prove_definite
from checker.symbolic.shapes import divisors, irrational_parts
from checker.verdicts import Finding, Verdict, merge
from checker.witness.exact import ball

_PROBED_SAMPLES = 4
_DISTANCES = tuple(map(Fraction, ("1", "1/2", "1/100", "1e-8", "1e-40")))
"""A slope at the point, however slight, gives the wrong sign close enough to it."""
_TINY = number(Fraction(1, 10**60))


def decide(definite: Definite, budget: Budget) -> Finding:
    with np.errstate(all="ignore"):
        zero = _zero_at_point(definite, budget.inner())
        if not zero.verdict.holds:
            return zero
        elsewhere = (decide_locally if definite.local else _decide_globally)(definite, budget)
    if zero.verdict is Verdict.PROVED:
        return elsewhere
    return merge([elsewhere, zero])


def _zero_at_point(definite: Definite, budget: Budget) -> Finding:
    states, expression = definite.system.states, definite.expression
    region, on_states = without_states(definite.region, states)
    if on_states or not names_in(definite.point).isdisjoint(states):
        region = definite.region
    centre = dict(zip(states, definite.point, strict=True))
    if divisors([expression], states) or irrational_parts([expression], states):
        with suppress(Unsupported):
            algebra = Algebra(definite.region, thorough=False)
            if not _is_defined(algebra, substitute(expression, centre)):
                if _is_defined(algebra, expression):
                    expression = algebra.simplify(expression)
                if not _is_defined(algebra, substitute(expression, centre)) and (
                    limit := _zero_in_the_limit(definite, region, budget)
                ):
                    return limit
    value = substitute(-expression if definite.negated else expression, centre)
    part = Part("the value at the point", compare(value, "=", 0), ZERO, value)
    found = statements.decide(Holds(region, (part,)), budget)
    if found.verdict is Verdict.REFUTED:
        return replace(found, reason="the formula is not zero at the point")
    return found


def _is_defined(algebra: Algebra, formula: Expr) -> bool:
    try:
        algebra.form(formula)
    except ZeroDivisionError:
        return False
    return True


def _zero_in_the_limit(definite: Definite, region: Region, budget: Budget) -> Finding | None:
    """A formula such as x·log x is singular at the point alone, which refutes nothing."""
    values = []
    for parameters in certain_points(region, budget, _PROBED_SAMPLES):
        for direction in Probes(definite, parameters).inward():
            moved = (
                centre + _TINY * d for centre, d in zip(definite.point, direction, strict=True)
            )
            near = substitute(
                definite.expression, dict(zip(definite.system.states, moved, strict=True))
            )
            values.append(ball(near, parameters, 1024))
    if not values or not all(abs(value) < 1e-9 for value in values):
        return None
    reason = "the formula is undefined at the point, and only samples show that it tends to zero"
    return Finding(Verdict.SUPPORTED, "sampling", reason)


def _decide_globally(definite: Definite, budget: Budget) -> Finding:
    statement = sign_statement(definite)
    inquiry = Inquiry(statement, budget)
    if not inquiry.survey.trials and (hint := prover.find_point(statement.region, budget)):
        inquiry = Inquiry(statement, budget, [hint])
    if inquiry.counterexample:
        return inquiry.finding()
    if inquiry.agrees:
        budget.fallback(
            replace(inquiry.finding(), reason="the time ran out before a proof was found")
        )
    region, _ = without_states(definite.region, definite.system.states)
    outcome = prove_definite(definite, region, budget.inner(budget.remaining / 2))
    if outcome.proof is not None:
        found = inquiry.finding(proved=True)
        method, sides = outcome.proof.method, outcome.proof.side_conditions
        return replace(found, method=method, side_conditions=sides) if found.samples else found
    inquiry.examine(outcome.doubts)
    inquiry.examine(_probed_points(definite, region, outcome.doubts, budget))
    return inquiry.finding() if inquiry.counterexample else statements.decide(statement, budget)


def _probed_points(
    definite: Definite, region: Region, doubts: list[Point], budget: Budget
) -> Iterator[Point]:
    """Points on the lines along which a formula that is only semi-definite tends to vanish."""
    samples = list(islice(certain_points(region, budget, _PROBED_SAMPLES), _PROBED_SAMPLES))
    samples += [full for doubt in doubts[:_PROBED_SAMPLES] for full in admitted(region, doubt)]
    for parameters in samples:
        probes = Probes(definite, parameters)
        for curve in probes.curves():
            yield from (probes.point_on(curve, distance) for distance in _DISTANCES)
