"""One claim in, one finding out."""

from __future__ import annotations

from dataclasses import replace

from checker import existence
from checker.budget import Budget
from checker.deciding import dispatch, emptiness
from checker.errors import Unsupported
from checker.formula import all_of
from checker.kinds import table
from checker.kinds.context import Context
from checker.kinds.figures import Loosened
from checker.model import Claim, Paper
from checker.obligations import Holds, Region
from checker.verdicts import Finding, Verdict, merge
from checker.witness.confirm import completions
from checker.witness.exact import truth

_MAX_NAMED_ROOTS = 2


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
    if finding.verdict is Verdict.UNDECIDED and context.claim.run and first.region.roots:
        return _root_by_root(context, first.region, budget) or finding
    if finding.verdict is Verdict.UNDECIDED and isinstance(first, Holds) and first.flow:
        return (None if finding.samples else emptiness.vacuity_along_flow(first, budget)) or finding
    return finding


def _root_by_root(context: Context, region: Region, budget: Budget) -> Finding | None:
    """A run makes the polynomial's roots numbers, so each way of naming them is a claim."""
    claim = context.claim
    assert claim.roots is not None
    rounded = Loosened(context).context().region().roots != region.roots
    if rounded or region.variables or len(claim.roots.names) > _MAX_NAMED_ROOTS:
        return None
    bare, found = replace(claim, roots=None, given=()), []
    for names in completions(region, {}):
        allowed = truth(all_of(region.conditions), names)
        if allowed is None:
            return None
        if allowed:
            needed = table.obligations(Context(context.paper, bare, names))
            found.append(dispatch.decide_all(needed, budget.inner()))
    return merge(found) if found else None
