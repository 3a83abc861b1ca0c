"""Decides `Possible`: a counterexample to the opposite is an example."""

from __future__ import annotations

from dataclasses import replace

from checker.budget import Budget
from checker.deciding import holds
from checker.deciding.emptiness import is_inhabited
from checker.formula import Expr, names_in, negation
from checker.obligations import Holds, Part, Possible, Region
from checker.verdicts import Counterexample, Finding, Verdict


def decide(possible: Possible, budget: Budget) -> Finding:
    region, condition, label = possible.region, possible.condition, possible.label
    always = _everywhere(region, condition, label, budget, seek_proof=False)
    # A simple example spares the search for one, which would also polish it for display.
    if not (_is_flow_free(possible) and is_inhabited(region.where(condition))):
        never = _everywhere(region, negation(condition), label, budget)
        if never.verdict is Verdict.PROVED:
            reason, example = (
                f"there are no allowed values for which {label}",
                always.counterexample,
            )
            return Finding(Verdict.REFUTED, never.method, reason, counterexample=example)
        if never.counterexample is None or (not never.counterexample.point and region.variables):
            return Finding(Verdict.UNDECIDED, reason=f"no values were found for which {label}")
    found = Finding(Verdict.PROVED, samples=1)
    if always.counterexample is None:
        return found
    note = f"It is only for some values that {label}: not at {listed(always.counterexample)}."
    return replace(found, notes=(note,))


def _is_flow_free(possible: Possible) -> bool:
    return names_in((possible.condition, *possible.region.conditions)) <= possible.region.known


def listed(example: Counterexample) -> str:
    return ", ".join(f"{name} = {value}" for name, value in example.values.items())


def _everywhere(
    region: Region, condition: Expr, label: str, budget: Budget, seek_proof: bool = True
) -> Finding:
    statement = Holds(region, (Part(label, condition),))
    if not seek_proof and holds.screen(statement, budget.seed):
        return Finding(Verdict.UNDECIDED)
    return holds.decide(statement, budget.inner())
