"""Whether a run has come to repeat itself."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from flint import arb, ctx

from checker.formula import number
from checker.numeric.runs.chart import Array
from checker.numeric.runs.taylor import BITS, expand
from checker.numeric.runs.trajectory import Trajectory

_LAPS = 6


@dataclass(frozen=True)
class Cycle:
    period: float
    state: Array
    """A point of the cycle, at which the state with the place `lead` is rising."""
    lead: int
    lowest: Array
    highest: Array


def find_cycle(run: Trajectory) -> Cycle | None:
    """Its last laps repeat to a millionth of their swing, and no small state is on the rise."""
    grid = run.path.grid(2)
    grid = grid[(grid >= run.horizon / 3) & (grid <= run.horizon)]
    if len(grid) < 50:
        return None
    states = run.at(grid)
    late = states[len(states) // 2 :]
    peaks = np.abs(run.states).max(axis=0) + 1e-300
    lead = int(np.argmax(np.ptp(late, axis=0) / peaks))
    level = (late[:, lead].max() + late[:, lead].min()) / 2
    rises = np.flatnonzero((states[:-1, lead] < level) & (states[1:, lead] >= level))[-17:]
    low, high = grid[rises], grid[rises + 1]
    for _ in range(45):
        middle = (low + high) / 2
        below = run.at(middle)[:, lead] < level
        low, high = np.where(below, middle, low), np.where(below, high, middle)
    returns, coordinates = run.at(low), run.path.at(low)
    for loops in range(1, (len(low) + 1) // 2):
        lap = states[(grid >= low[-1 - loops]) & (grid <= low[-1])]
        swing = np.ptp(lap, axis=0)
        drift = np.abs(np.diff(returns[-1 - 2 * loops :: loops], axis=0)).max(axis=0)
        dying = (np.abs(lap).max(axis=0) < 1e-9 * peaks) & (
            np.abs(returns[-1]) <= np.abs(returns[-1 - loops])
        )
        closed = (drift <= 1e-6 * swing + 1e-9 * np.abs(returns[-1])) | dying
        invading = (coordinates[-1] - coordinates[-1 - loops] > 1e-5) & run.chart.logarithmic
        before, period = np.diff(low[-1 - 2 * loops :: loops]).tolist()
        regular = abs(period - before) < 1e-4 * period and swing[lead] > 1e-7 * abs(level)
        if regular and closed.all() and not invading.any():
            return Cycle(period, returns[-1], lead, lap.min(axis=0), lap.max(axis=0))
    return None


def closes_precisely(run: Trajectory, cycle: Cycle, deadline: float = math.inf) -> bool:
    """Whether it closes to 20 digits, which tells a centre from a very slow spiral."""
    start = [number(Fraction(value)) for value in cycle.state.tolist()]
    orbit = expand(run.chart.system, start, (_LAPS + 0.1) * cycle.period, 26, deadline)
    if orbit is None:
        return False
    with ctx.workprec(BITS):
        returns = []
        for lap in (_LAPS - 1, _LAPS):
            moment, nudge = arb(lap * cycle.period), arb(1e-20 * cycle.period)
            for _ in range(6):
                here, next_ = orbit.at(moment)[cycle.lead], orbit.at(moment + nudge)[cycle.lead]
                moment = (moment - (here - cycle.state[cycle.lead]) * nudge / (next_ - here)).mid()
            returns.append(orbit.at(moment))
        swing = float(cycle.highest[cycle.lead] - cycle.lowest[cycle.lead])
        return all(abs(a - b) < 1e-20 * swing for a, b in zip(*returns, strict=True))
