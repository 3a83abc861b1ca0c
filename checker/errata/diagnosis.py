"""What a wrong claim should have been, and which earlier claim explains it."""

from __future__ import annotations

import numpy as np

from checker.budget import Budget
from checker.errata.case import Case
from checker.errata.causes import cause
from checker.errata.corrections import correct
from checker.model import Claim, Paper
from checker.verdicts import Diagnosis, Finding, Verdict


def diagnose(paper: Paper, claim: Claim, finding: Finding, budget: Budget) -> Diagnosis:
    """A vacuous claim gets no correction: nothing in it tells which case was meant."""
    case = Case(paper, claim, budget)
    with np.errstate(all="ignore"):
        correction = correct(case, finding) if finding.verdict is Verdict.REFUTED else None
        caused_by = cause(case, finding, correction)
    if correction is None:
        return Diagnosis(caused_by=caused_by)
    return Diagnosis(correction.keys, correction.words, caused_by)
