"""Decides `Presumed`."""

from __future__ import annotations

from checker.budget import Budget
from checker.deciding import holds
from checker.obligations import Presumed
from checker.verdicts import Finding, Verdict


def decide(presumed: Presumed, budget: Budget) -> Finding:
    found = holds.decide(presumed.statement, budget.inner())
    return found if found.verdict.holds else Finding(Verdict.UNDECIDED, reason=presumed.otherwise)
