"""No correction is shown unless the engine finds that it holds."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from checker.budget import Budget
from checker.engine import check_claim
from checker.errata.drafts import Correction, Keys
from checker.errors import InputError, Unsupported
from checker.kinds import table
from checker.kinds.context import Context
from checker.model import Claim, Paper
from checker.numeric.grading import FALSE
from checker.numeric.survey import Survey
from checker.obligations import Holds, Obligation
from checker.parsing.claim_file import amend


def amended(paper: Paper, claim: Claim, keys: Keys) -> Claim | None:
    try:
        return amend(paper, claim, keys)
    except InputError:
        return None


def holds(paper: Paper, claim: Claim, correction: Correction, budget: Budget) -> bool:
    changed = amended(paper, claim, correction.keys)
    if changed is None:
        return False
    if correction.is_guess and sampled(Context(paper, changed), budget.seed) is False:
        return False
    # One slow candidate must leave time for the others, and for the cause.
    return check_claim(paper, changed, budget.inner(budget.remaining / 3)).verdict.holds


def sampled(context: Context, seed: int) -> bool | None:
    """Whether the claim is true in floats; None if they cannot tell. This is no verdict."""
    if context.claim.for_ == "some":
        return None
    try:
        return all_sampled(table.obligations(context), seed)
    except Unsupported:
        return None


def all_sampled(needed: Iterable[Obligation], seed: int) -> bool | None:
    answer = None
    for obligation in needed:
        if isinstance(obligation, Holds):
            with np.errstate(all="ignore"):
                survey = Survey(obligation, seed, draws=1)
            if survey.count(FALSE):
                return False
            if not survey.agreeing:
                return None
            answer = True
    return answer
