"""A run with an estimate of its error.

The estimate is the distance from a twin, which has a looser tolerance (or, where RK4 cannot cope,
is another of SciPy's methods) and a start that is nudged by a few rounding errors.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from checker.formula import Expr, number
from checker.numeric.runs.balls import Ball
from checker.numeric.runs.chart import Array, Chart
from checker.numeric.runs.hull import ties
from checker.numeric.runs.path import Ending, Path, Stop
from checker.numeric.runs.reference import Method, scipy_path
from checker.numeric.runs.stepping import is_stiff, rk4_path
from checker.obligations import System

FINE = 1e-10


@dataclass(frozen=True)
class Trajectory:
    """Arrays of states have a row for each time, and a column for each of the system's states."""

    chart: Chart
    path: Path
    twins: tuple[Path, ...]

    @property
    def times(self) -> Array:
        return self.path.times

    @cached_property
    def states(self) -> Array:
        return self.at(self.times)

    @property
    def end(self) -> float:
        return self.path.end

    @property
    def ending(self) -> Ending:
        return self.path.ending

    @property
    def method(self) -> str:
        names = list(dict.fromkeys(path.method for path in (self.path, *self.twins)))
        first = "RK4 with step doubling" if names[0] == "RK4" else f"SciPy's {names[0]}"
        return " and ".join([first, *(f"SciPy's {name}" for name in names[1:])])

    @property
    def blow_up(self) -> float | None:
        """When a state or its rate becomes infinite, if every integrator ends there."""
        agreed = all(
            path.ending == "blow-up" and abs(path.end - self.end) <= 1e-5 * self.end
            for path in (self.path, *self.twins)
        )
        return self.end if agreed else None

    def at(self, times: Sequence[float] | Array) -> Array:
        return self.chart.states(self.path.at(np.asarray(times, dtype=float)))

    def error(self, times: Sequence[float] | Array) -> Array:
        """How far `at` may be off; infinite past the horizon."""
        asked = np.asarray(times, dtype=float)
        errors = self.chart.state_errors(self.path.at(asked), self.chart_error(asked))
        return np.where((asked <= self.horizon)[:, None], errors, math.inf)

    def enclosure(self, time: float) -> list[Ball]:
        """The states at a time within the horizon, with their errors as radii."""
        moment = np.array([time])
        return self.chart.enclosure(self.path.at(moment)[0], self.chart_error(moment)[0])

    def chart_error(self, times: Array) -> Array:
        return np.asarray(self._step_errors[self.path.step_of(times)])

    @cached_property
    def horizon(self) -> float:
        """Up to this time the integrators agree. It falls short of `end` for a chaotic run."""
        highest, lowest = np.maximum.accumulate(self.states), np.minimum.accumulate(self.states)
        scale = (highest - lowest + 1e-3 * np.maximum(highest, -lowest))[1:]
        scale = np.maximum(scale, 1e-6 * self.chart.smallest_start * (self.states[0] == 0))
        errors = self.chart.state_errors(self.path.at(self.times[1:]), self._step_errors)
        apart = ~(errors <= 0.02 * scale + 1e-290).all(axis=1)
        opens, closes = np.flatnonzero(np.diff(np.pad(apart, 1))).reshape(-1, 2).T
        # A sharp spike that one integrator meets an instant later is no parting.
        lasting = (self.times[closes] > (1 + 1e-5) * self.times[opens]) | (closes == len(apart))
        return float(min(self.end, *self.times[opens[lasting]], *(twin.end for twin in self.twins)))

    @cached_property
    def confirmed(self) -> Trajectory:
        """The same run, with SciPy among the twins that set its error, horizon and blow-up."""
        if self.path.method != "RK4" or not self.chart.free or not self.end:
            return self
        until = self.end * (1.01 if self.ending in ("blow-up", "overflow") else 1)
        stiff = _looks_stiff(self.chart, self.path)
        twin = scipy_path("LSODA" if stiff else "DOP853", self.chart, self.chart.start, until, FINE)
        return replace(self, twins=(*self.twins, twin))

    @cached_property
    def _step_errors(self) -> Array:
        grid = self.path.grid(2)
        own = self.path.at(grid)
        apart = np.max([np.abs(twin.at(grid) - own) for twin in self.twins], axis=0)
        apart += FINE * np.where(self.chart.logarithmic, 1 + 1e-3 * np.abs(own), np.abs(own))
        # Two solutions can meet by chance, so each step takes the worst of its neighbourhood.
        padded = np.pad(apart, ((2, 2), (0, 0)), mode="edge")
        steps = len(self.times) - 1
        return np.asarray(2 * np.max([padded[k : k + 2 * steps : 2] for k in range(7)], axis=0))


def integrate(
    system: System,
    start: Sequence[Expr | Fraction | float],
    until: float | Fraction,
    watch: Callable[[Chart], Stop] | None = None,
    tolerance: float = FINE,
) -> Trajectory:
    """Follow a system that has no parameters left, up to `until` > 0 or until it fails.

    `watch` makes a test that may end the run sooner. Raises `Unsupported` if the system or the
    start holds another name, or a constant that is not real.
    """
    exact = [x if isinstance(x, Expr) else number(Fraction(x)) for x in start]
    tied = ties(system, exact)
    harmless = {place: tie for place, tie in tied.items() if not tie.cancels}
    run = _follow(Chart(system, exact, harmless), float(until), watch, tolerance)
    if len(harmless) < len(tied) and run.horizon < run.end and run.blow_up is None:
        held = _follow(Chart(system, exact, tied), float(until), watch, tolerance)
        return held if held.horizon > run.horizon or held.horizon == held.end else run
    return run


def _follow(
    chart: Chart, until: float, watch: Callable[[Chart], Stop] | None, tolerance: float
) -> Trajectory:
    nudged = [
        value + 2e-14 * math.cos(2 * place) * max(abs(value), chart.logarithmic[place])
        for place, value in enumerate(chart.start)
    ]
    stop = watch(chart) if watch else None
    path = rk4_path(chart, chart.start, until, tolerance, stop)
    if path.ending not in ("stiff", "exhausted"):
        reach = path.end if path.ending == "stopped" else until
        twin = rk4_path(chart, nudged, reach, 100 * tolerance)
        if twin.ending in ("stiff", "exhausted"):
            twin = scipy_path("LSODA", chart, nudged, reach, tolerance)
        return Trajectory(chart, path, (twin,))
    second: Method = "Radau" if path.ending == "stiff" else "DOP853"
    path = scipy_path("LSODA", chart, chart.start, until, tolerance / 10, stop)
    reach = path.end if path.ending in ("stopped", "exhausted") else until
    return Trajectory(chart, path, (scipy_path(second, chart, nudged, reach, 100 * tolerance),))


def _looks_stiff(chart: Chart, path: Path) -> bool:
    step = len(path.coefficients) * 3 // 4
    width = float(path.times[step + 1] - path.times[step])
    return is_stiff(chart, path.coefficients[step, 0].tolist(), width)
