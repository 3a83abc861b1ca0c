"""Decides `Holds`: sampling, a proof, and an exact look at whatever either of them suspects."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np

from checker.budget import Budget
from checker.deciding.inquiry import Inquiry
from checker.deciding.tangencies import touching_points
from checker.errors import ConflictError
from checker.formula import Expr, Point, compare, substitute
from checker.numeric import hunting
from checker.numeric.crossings import near_ties
from checker.numeric.grading import FALSE, has_counts
from checker.numeric.survey import Survey
from checker.obligations import Holds, Part, Region
from checker.symbolic import prover
from checker.symbolic.statements import prove_statement
from checker.verdicts import Counterexample, Finding, Verdict
from checker.witness.confirm import confirm_undefined, tied_failures, vanishing_divisor
from checker.witness.exact import DEEP_PRECISIONS

# The rest of the time is kept for the search that must precede `supported`.
_PROVER_SHARE = 0.75
_GENERIC_POINTS = 32
_EASY_POINTS = 8
_LADDERS = 24
_DEEP_POINTS = 3
_TOUCHING_STARTS = 3


def screen(holds: Holds, seed: int) -> bool:
    """False if floats show it plainly false. This is no verdict: it only spares a full check."""
    with np.errstate(all="ignore"):
        survey = Survey(holds, seed, draws=1)
    return survey.count(FALSE) <= survey.agreeing // 50


def decide(holds: Holds, budget: Budget) -> Finding:
    with np.errstate(all="ignore"):
        return _decide(holds, budget)


def _decide(holds: Holds, budget: Budget) -> Finding:
    inquiry = Inquiry(holds, budget)
    if not inquiry.survey.trials and (hint := prover.find_point(holds.region, budget)) is not None:
        inquiry = Inquiry(holds, budget, [hint])
    if inquiry.counterexample:
        budget.fallback(inquiry.finding())
        # The solver cannot prove what is false, so only the normal form is cross-checked.
        attempt = prover.by_cancellation(holds, budget)
    else:
        if inquiry.agrees:
            budget.fallback(
                replace(inquiry.finding(), reason="the time ran out before a proof was found")
            )
        attempt = prove_statement(holds, budget.inner(_PROVER_SHARE * budget.remaining))
        inquiry.examine(attempt.candidates)
        inquiry.simplify(holds.region.names)
    if not inquiry.counterexample and (zero := attempt.undefined or _always_zero(inquiry, budget)):
        return _undefined(inquiry, zero)
    if attempt.proof is not None:
        return _proved(inquiry, attempt.proof)
    if not inquiry.counterexample:
        _search(inquiry, budget.seed)
    if not inquiry.counterexample and inquiry.doubtful is not None:
        inquiry.counterexample = _settle_ties(holds, inquiry.doubtful, budget)
    if inquiry.is_constant and not inquiry.samples and not inquiry.counterexample:
        return _undefined(inquiry, None)
    inquiry.shorten()
    return inquiry.finding()


def _search(inquiry: Inquiry, seed: int) -> None:
    survey = inquiry.survey
    inquiry.examine(hunting.easy_points(survey, _EASY_POINTS))
    inquiry.examine(hunting.generic_points(survey, _GENERIC_POINTS))
    inquiry.examine(hunting.generic_points(survey, _DEEP_POINTS), DEEP_PRECISIONS)
    searches = (hunting.wider_samples, hunting.surface_points, hunting.lowest_points)
    inquiry.examine(chain.from_iterable(search(survey) for search in searches))
    inquiry.examine_near(near_ties(survey))
    inquiry.examine_between(hunting.border_ladders(survey, _LADDERS))
    starts = hunting.easy_points(survey, _TOUCHING_STARTS)
    inquiry.examine(touching_points(inquiry.holds, starts, seed))


def _settle_ties(holds: Holds, point: Point, budget: Budget) -> Counterexample | None:
    """A failure that rests on ties which no ball can settle stands if the prover shows them."""
    for ties, found in tied_failures(holds, point):
        at = partial(substitute, values=found.point)
        flow = holds.flow and replace(
            holds.flow,
            initial=tuple(map(at, holds.flow.initial)),
            matrix=tuple(tuple(map(at, row)) for row in holds.flow.matrix),
            time=at(holds.flow.time),
        )
        there = Holds(Region(()), (Part("", at(ties)),), flow=flow)
        proof = None if has_counts(ties) else prover.prove_holds(there, budget, 0.1).proof
        if proof is not None and not proof.side_conditions:
            return replace(found, confirmed_by=f"interval arithmetic and {proof.method}")
    return None


def _proved(inquiry: Inquiry, proof: prover.Proof) -> Finding:
    if inquiry.counterexample:
        values = ", ".join(f"{n} = {value}" for n, value in inquiry.counterexample.values.items())
        raise ConflictError(f"{proof.method} proved a statement that is false at {values}")
    found = inquiry.finding(proved=True)
    if not found.verdict.holds:
        return found
    return replace(found, method=proof.method, side_conditions=tuple(proof.side_conditions))


def _always_zero(inquiry: Inquiry, budget: Budget) -> Expr | None:
    """Where no sample is defined: a divisor, perhaps of the flow, that is proved zero."""
    holds = inquiry.holds
    for point in () if inquiry.samples else hunting.easy_points(inquiry.survey, 3):
        if (divisor := vanishing_divisor(holds, point)) is not None:
            vanishes = replace(holds, parts=(Part("", compare(divisor, "=", 0)),))
            along_flow = holds.flow and not divisor.names.isdisjoint(holds.flow.names)
            if along_flow and prover.prove_holds(vanishes, budget).proof:
                return divisor
            if not along_flow and prover.holds_throughout(
                holds.region.without_flow(), vanishes.condition, budget
            ):
                return divisor
    return None


def _undefined(inquiry: Inquiry, divisor: Expr | None) -> Finding:
    holds = inquiry.holds
    if divisor in holds.corners:
        return Finding(Verdict.UNDECIDED, reason="a derivative is asked for on a corner")
    for point in chain(hunting.easy_points(inquiry.survey, 16), inquiry.hints):
        if found := confirm_undefined(holds, point, divisor):
            reason = "the formula is undefined wherever the claim's conditions hold"
            return Finding(Verdict.REFUTED, "exact normal form", reason, counterexample=found)
    return inquiry.finding()
