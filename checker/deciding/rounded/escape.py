"""A run that leaves a region, however the figures in its conditions are rounded."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from checker.budget import Budget
from checker.deciding import run_evidence as evidence
from checker.formula import Expr, Point, all_of, number, substitute
from checker.numeric.runs import Trajectory, balls, integrate
from checker.numeric.runs.algebraic import approximant
from checker.numeric.runs.balls import enclose
from checker.numeric.runs.boxes import Box
from checker.numeric.runs.chart import Chart
from checker.numeric.runs.path import Stop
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
        run = integrate(system, start, _UNTIL, _briefly, 1e-7)
        for time in run.times[:: 1 + len(run.times) // _LOOKS].tolist():
            if _is_outside(inside, box, run, time) and _is_outside(
                inside, box, run.confirmed, time
            ):
                state = f"({evidence.listed(run.at([time])[0].tolist())})"
                reason = f"a solution has left the region by t = {time:.3g}, for every rounding"
                shown = ("the region", "invariant", f"the solution reaches {state}")
                values = {**parameters, **point}
                return evidence.refutation(values, reason, shown, run.confirmed.method, {})
    return None


def _briefly(_chart: Chart) -> Stop:
    return lambda times, _points: len(times) > _STEPS


def _is_outside(inside: Expr, box: Box, run: Trajectory, time: float) -> bool:
    state = dict(zip(run.chart.system.states, run.enclosure(time), strict=True))
    return time <= run.horizon and balls.truth(inside, box | state) is False
