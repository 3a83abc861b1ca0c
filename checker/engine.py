"""One claim in, one finding out."""

from __future__ import annotations

from checker import existence
from checker.budget import Budget
from checker.deciding import dispatch, emptiness
from checker.errors import Unsupported
from checker.kinds import table
from checker.kinds.context import Context
from checker.model import Claim, Paper
from checker.obligations import Holds
from checker.verdicts import Finding, Verdict


def check_claim(paper: Paper, claim: Claim, budget: Budget) -> Finding:
    """Raises ConflictError if a proof meets a confirmed counterexample."""
    if claim.kind == "unchecked":
        return Finding(Verdict.UNCHECKED, reason=claim.reason)
    try:
        finding = _decide(Context(paper, claim), budget)
    except Unsupported as gap:
        return Finding(Verdict.UNDECIDED, reason=str(gap))
    if finding.verdict.holds and not finding.samples:
        return Finding(Verdict.UNDECIDED, finding.method, "no admissible sample was found")
    return finding


def _decide(context: Context, budget: Budget) -> Finding:
    needed = table.obligations(context)
    first = needed[0]
    if vacuous := emptiness.vacuity(first.region, budget):
        return vacuous
    if context.claim.for_ == "some":
        return existence.decide(context, needed, budget)
    finding = dispatch.decide_all(needed, budget)
    if finding.verdict is Verdict.UNDECIDED and isinstance(first, Holds) and first.flow:
        return (None if finding.samples else emptiness.vacuity_along_flow(first, budget)) or finding
    return finding
