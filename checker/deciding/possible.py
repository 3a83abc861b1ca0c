"""Decides `Possible`: a counterexample to the opposite is an example."""

from __future__ import annotations

from dataclasses import replace

from checker.budget import Budget
from checker.deciding import holds
from checker.formula import Expr, negation
from checker.obligations import Holds, Part, Possible, Region
from checker.verdicts import Counterexample, Finding, Verdict


def decide(possible: Possible, budget: Budget) -> Finding:
    region, condition, label = possible.region, possible.condition, possible.label
    never = _everywhere(region, negation(condition), label, budget)
    always = _everywhere(region, condition, label, budget, seek_proof=False)
    if never.verdict is Verdict.PROVED:
        reason = f"there are no allowed values for which {label}"
        return Finding(Verdict.REFUTED, never.method, reason, counterexample=always.counterexample)
    if never.counterexample is None or (not never.counterexample.point and region.variables):
        return Finding(Verdict.UNDECIDED, reason=f"no values were found for which {label}")
    found = Finding(Verdict.PROVED, samples=1)
    if always.counterexample is None:
        return found
    note = f"It is only for some values that {label}: not at {listed(always.counterexample)}."
    return replace(found, notes=(note,))


def listed(example: Counterexample) -> str:
    return ", ".join(f"{name} = {value}" for name, value in example.values.items())


def _everywhere(
    region: Region, condition: Expr, label: str, budget: Budget, seek_proof: bool = True
) -> Finding:
    statement = Holds(region, (Part(label, condition),))
    if not seek_proof and holds.screen(statement, budget.seed):
        return Finding(Verdict.UNDECIDED)
    return holds.decide(statement, budget.inner())
