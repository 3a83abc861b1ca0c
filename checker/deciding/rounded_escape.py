"""A run that leaves a region, however the figures in its conditions are rounded."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from checker.budget import Budget
from checker.deciding import run_evidence as evidence
from checker.formula import Point, all_of, number, substitute
from checker.numeric.runs import balls, integrate
from checker.numeric.runs.algebraic import approximant
from checker.numeric.runs.balls import enclose
from checker.numeric.runs.boxes import Box
from checker.numeric.sampling import admissible
from checker.obligations import Invariant
from checker.verdicts import Finding

_STARTS = 60
_UNTIL = 1e6
_STEPS = 150
_LOOKS = 40


def escape(claim: Invariant, box: Box, parameters: Point, budget: Budget) -> Finding | None:
    system, inside = claim.system, all_of(claim.conditions)
    if set(claim.region.names) - set(system.states):
        return None
    printed = substitute(inside, {name: approximant(side) for name, side in box.items()})
    region = replace(claim.region, variables=system.interior).where(printed)
    drawn = admissible(region, budget.seed, _STARTS)
    for row in zip(*(drawn[name].tolist() for name in system.states), strict=True):
        start = [number(Fraction(f"{value:.2g}")) for value in row]
        point = dict(zip(system.states, start, strict=True))
        allowed = all_of((inside, *claim.region.conditions))
        at_start = dict(zip(system.states, enclose(start), strict=True))
        if not budget.remaining or not balls.truth(allowed, box | at_start):
            continue
        run = integrate(system, start, _UNTIL, lambda _: lambda times, _: len(times) > _STEPS, 1e-7)
        times = run.times[run.times <= run.horizon]
        for time in times[:: 1 + len(times) // _LOOKS].tolist():
            if all(
                time <= (each := run.confirmed if confirming else run).horizon
                and balls.truth(
                    inside, box | dict(zip(system.states, each.enclosure(time), strict=True))
                )
                is False
                for confirming in (False, True)
            ):
                state = f"({evidence.listed(run.at([time])[0].tolist())})"
                reason = f"a solution has left the region by t = {time:.3g}, for every rounding"
                shown = ("the region", "invariant", f"the solution reaches {state}")
                return evidence.refutation(
                    {**parameters, **point}, reason, shown, run.confirmed.method, {}
                )
    return None
