"""Claims that rest on an earlier false equation between the parameters, as steps of a proof do."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations_with_replacement

import numpy as np

from checker.engine import check_claim
from checker.errata import bench, premises
from checker.errata.case import Case
from checker.errata.trees import reached
from checker.formula import Expr, conjuncts, names_in, product, symbol
from checker.kinds.context import Context
from checker.model import Claim
from checker.verdicts import Verdict

_MAX_UNKNOWNS = bench.SAMPLES - 12


def resting_on(case: Case, earlier: list[Claim]) -> Iterator[Claim]:
    if case.claim.kind not in ("relation", "lyapunov_derivative") or case.claim.iff is not None:
        return
    related = [other for other in earlier if _is_premise(case, other)]
    if case.claim.kind == "relation":
        yield from (other for other in related if _is_instance(case, other))
    else:
        yield from _cancelling(case, related)


def _parts(claim: Claim) -> list[Expr]:
    return [part for condition in claim.holds for part in conjuncts(condition)]


def _is_premise(case: Case, other: Claim) -> bool:
    """A relation whose names mean here what they mean there, or were left to be chosen."""
    claim = case.claim
    if other.kind != "relation" or other.iff is not None or other.run != claim.run:
        return False
    if other.flow != claim.flow or (other.at is not None and not premises.same_point(case, other)):
        return False
    theirs, own = {**case.paper.define, **other.define}, case.context.definitions
    alike = all(own.get(name) is theirs[name] for name in reached(other.holds, theirs))
    return alike and set(other.given) <= set(claim.given)


def _is_instance(case: Case, other: Claim) -> bool:
    """Whether this claim states a part of the other that is false already there."""
    own = _parts(case.claim)
    if not set(own) <= set(_parts(other)):
        return False
    part = replace(other, holds=tuple(own))
    budget = case.budget.inner(case.budget.remaining / 3)
    return check_claim(case.paper, part, budget).verdict is Verdict.REFUTED


def _cancelling(case: Case, related: list[Claim]) -> Iterator[Claim]:
    """Those that declare zero the coefficients of just the terms that the derivative leaves out."""
    claim, context, scales = case.claim, case.context, case.scales
    gaps: dict[Expr, Claim] = {}
    for other in related:
        resolve = Context(case.paper, other).resolve
        for part in _parts(other):
            is_constant = part.atom == "=" and resolve(part).names.isdisjoint(context.states)
            known = part.names <= {*context.definitions, *case.values, *case.bars}
            if is_constant and known and not scales.equal(*part.args):
                gaps.setdefault(part.args[0] - part.args[1], other)
    if not gaps or claim.function is None or claim.derivative is None:
        return
    offsets = [symbol(state) for state in context.states]
    if claim.at is not None and names_in(context.point) <= case.values.keys():
        offsets = [state - centre for state, centre in zip(offsets, context.point, strict=True)]
    terms = [product(pair) for pair in combinations_with_replacement(offsets, 2)]
    pairs = [(gap, term) for gap in gaps for term in terms][:_MAX_UNKNOWNS]
    columns = np.array([scales(gap) * scales(term) for gap, term in pairs]).T
    left_out = scales(Expr("dot", (claim.function,))) - scales(claim.derivative)
    if not (np.isfinite(columns).all() and np.isfinite(left_out).all()):
        return
    weights = np.linalg.lstsq(columns, left_out, rcond=None)[0]
    if bench.agree(columns @ weights, left_out):
        needed = zip(pairs, abs(weights) > 1e-6, strict=True)
        yield from (gaps[gap] for (gap, _), is_needed in needed if is_needed)
