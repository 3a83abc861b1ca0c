"""What a wrong claim should have been, and which earlier claim explains it."""

from __future__ import annotations

import numpy as np

from checker.budget import Budget
from checker.errata.case import Case
from checker.errata.causes import cause
from checker.errata.corrections import correct
from checker.errata.drafts import Correction
from checker.model import Claim, Paper
from checker.verdicts import Diagnosis, Finding, Verdict


def diagnose(paper: Paper, claim: Claim, finding: Finding, budget: Budget) -> Diagnosis:
    correction, caused_by = investigate(paper, claim, finding, budget)
    if correction is None:
        return Diagnosis(caused_by=caused_by)
    return Diagnosis(correction.keys, correction.words, caused_by)


def investigate(
    paper: Paper, claim: Claim, finding: Finding, budget: Budget
) -> tuple[Correction | None, str | None]:
    """A vacuous claim gets no correction: nothing in it tells which case was meant."""
    case = Case(paper, claim, budget)
    with np.errstate(all="ignore"):
        correction = correct(case, finding) if finding.verdict is Verdict.REFUTED else None
        found = cause(case, finding, correction)
    return (found.repair or correction, found.id) if found else (correction, None)
