"""Which module decides each obligation, and how their findings add up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from importlib import import_module

from checker import obligations, run_obligations
from checker.budget import Budget
from checker.errors import Unsupported
from checker.obligations import Obligation
from checker.verdicts import Finding, Verdict, merge

# By name, so that a run loads only the deciders, and their libraries, that it needs.
DECIDERS: dict[type[Obligation], str] = {
    obligations.Holds: "holds",
    obligations.Possible: "possible",
    obligations.Presumed: "presumed",
    obligations.Eventually: "eventually",
    obligations.Complete: "equilibria",
    obligations.Definite: "definiteness",
    obligations.Attracts: "attraction",
    obligations.Invariant: "invariance",
    run_obligations.RunCrossing: "run_crossing",
    run_obligations.RunState: "run_state",
    run_obligations.RunLimit: "run_limit",
    run_obligations.Rounded: "rounded",
}


def decide(obligation: Obligation, budget: Budget) -> Finding:
    decider = import_module(f"checker.deciding.{DECIDERS[type(obligation)]}")
    try:
        finding: Finding = decider.decide(obligation, budget)
    except Unsupported as gap:
        return Finding(Verdict.UNDECIDED, reason=str(gap))
    return finding


def decide_all(needed: Sequence[Obligation], budget: Budget) -> Finding:
    found: list[Finding] = []

    def fall_back(last: bool, finding: Finding) -> None:
        if last or finding.verdict.fails:
            budget.fallback(merge([*found, finding]))

    for place, obligation in enumerate(needed, start=1):
        own = replace(budget, fallback=partial(fall_back, place == len(needed)))
        found.append(decide(obligation, own))
        if found[-1].verdict.fails:
            break
    return merge(found)
