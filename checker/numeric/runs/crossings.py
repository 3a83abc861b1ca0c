"""Where two states change order. A sign counts only where the gap outgrows its error."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from flint import arb, ctx

from checker.numeric.runs.chart import Array
from checker.numeric.runs.taylor import BITS, PreciseRun
from checker.numeric.runs.trajectory import Trajectory


@dataclass(frozen=True)
class Gap:
    """`measure` gives, at any times up to the grid's last, the gap and a bound on its error."""

    grid: Array
    measure: Callable[[Array], tuple[Array, Array]]


@dataclass(frozen=True)
class Crossing:
    """The order is certain at `earliest`, and certainly reversed at `latest`."""

    time: float
    earliest: float
    latest: float
    first_leads: bool


@dataclass(frozen=True)
class Survey:
    crossings: tuple[Crossing, ...]
    blurred: tuple[tuple[float, float], ...]
    """The other stretches of time in which the order is not known."""
    samples: int


def float_gap(run: Trajectory, first: int, second: int) -> Gap:
    chart = run.chart
    rows = [chart.free.index(place) for place in (first, second) if place in chart.free]
    by_logarithm = (
        len(rows) == 2
        and all(chart.logarithmic[row] for row in rows)
        and min(run.states[0, [first, second]]) > 0
    )

    def measure(times: Array) -> tuple[Array, Array]:
        if by_logarithm:
            values, errors = run.path.at(times)[:, rows], run.chart_error(times)[:, rows]
        else:
            values, errors = (part(times)[:, [first, second]] for part in (run.at, run.error))
        return values[:, 0] - values[:, 1], errors.sum(axis=1)

    grid = run.path.grid(4)
    return Gap(np.unique(grid[grid <= run.horizon]), measure)


def precise_gap(run: PreciseRun, first: int, second: int) -> Gap:
    def measure(times: Array) -> tuple[Array, Array]:
        with ctx.workprec(BITS):
            states = [run.at(arb(moment)) for moment in times.tolist()]
            gaps = [state[first] - state[second] for state in states]
        values = np.array([float(gap) for gap in gaps])
        return values, np.array([float(gap.rad()) + 1e-300 for gap in gaps])

    knots = run.fine.times
    grid = np.interp(np.arange(8 * len(knots) - 7) / 8, np.arange(len(knots)), knots)
    return Gap(grid, measure)


def survey(gap: Gap, window: tuple[float, float]) -> Survey:
    """Every crossing on the gap's grid, with a closer look at the window."""
    close = np.linspace(*window, 201)
    grid = np.union1d(gap.grid, close[close <= gap.grid[-1]])
    grid = np.union1d(grid, _dips(gap, grid))
    signs = _signs(gap, grid)
    known = np.flatnonzero(signs)
    if not len(known):
        return Survey((), ((0.0, math.inf),), len(grid))
    before, after = known[:-1], known[1:]
    turns = signs[before] != signs[after]
    hidden = ~turns & (after - before > 1)
    opens = _edge(gap, grid[before[hidden]], grid[before[hidden] + 1])
    closes = _edge(gap, grid[after[hidden]], grid[after[hidden] - 1])
    blurred = list(zip(opens.tolist(), closes.tolist(), strict=True))
    if known[0]:
        edge = _edge(gap, grid[known[:1]], grid[known[:1] - 1])
        blurred.insert(0, (0.0, float(edge[0])))
    blurred.append((float(grid[known[-1]]), math.inf))
    before, after = before[turns], after[turns]
    earliest = _edge(gap, grid[before], grid[before + 1])
    latest = _edge(gap, grid[after], grid[after - 1])
    crossings = (
        Crossing((early + late) / 2, early, late, bool(sign > 0))
        for early, late, sign in zip(earliest.tolist(), latest.tolist(), signs[before], strict=True)
    )
    return Survey(tuple(crossings), tuple(blurred), len(grid))


def _signs(gap: Gap, times: Array) -> Array:
    values, errors = gap.measure(times)
    return np.where(np.abs(values) > errors, np.sign(values), 0.0)


def _dips(gap: Gap, grid: Array) -> Array:
    """The bottoms of the gap's dips towards zero: a pair of crossings may hide in each."""
    values, errors = gap.measure(grid)
    sizes = np.pad(np.abs(values), 1, mode="reflect")
    left, own, right = sizes[:-2], sizes[1:-1], sizes[2:]
    deep = np.maximum(left, right) > 1.2 * own
    places = np.flatnonzero((own <= left) & (own <= right) & (own > errors) & deep)
    low, high = grid[np.maximum(places - 1, 0)], grid[np.minimum(places + 1, len(grid) - 1)]
    sign = np.sign(values[places])
    for _ in range(70 if len(places) else 0):
        near, far = low + 0.45 * (high - low), low + 0.55 * (high - low)
        falling = sign * gap.measure(near)[0] > sign * gap.measure(far)[0]
        low, high = np.where(falling, near, low), np.where(falling, high, far)
    return low


def _edge(gap: Gap, known: Array, other: Array) -> Array:
    """How far from `known` towards `other` the order stays certain, by bisection."""
    if not len(known):
        return known
    signs = _signs(gap, known)
    for _ in range(40):
        middle = (known + other) / 2
        same = _signs(gap, middle) == signs
        known, other = np.where(same, middle, known), np.where(same, other, middle)
    return known
