"""What a wrong claim should have been."""

from __future__ import annotations

from checker.budget import Budget
from checker.engine import check_claim
from checker.model import Claim, Paper
from checker.parsing.claim_file import amend
from checker.verdicts import Diagnosis, Finding, Verdict


def diagnose(paper: Paper, claim: Claim, finding: Finding, budget: Budget) -> Diagnosis:
    if finding.verdict is Verdict.REFUTED and claim.kind == "stability":
        for true_class in ("stable", "unstable", "neutral"):
            keys = {"is": true_class}
            if check_claim(paper, amend(paper, claim, keys), budget.inner()).verdict.holds:
                return Diagnosis(keys, f"The point is {true_class}.")
    return Diagnosis()
