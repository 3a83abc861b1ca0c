"""SciPy's integrators: the second opinion on RK4, and the only ones for stiff runs."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import Literal

import numpy as np

from checker.numeric.runs.chart import Array, Chart
from checker.numeric.runs.path import HUGE, Ending, Path, Stop, fitted
from checker.numeric.runs.stepping import has_escaped
from checker.numeric.runs.tape import UNDEFINED

Method = Literal["LSODA", "Radau", "DOP853"]
_MAX_STEPS = {"LSODA": 60_000, "Radau": 12_000, "DOP853": 12_000}
_NODES = (1 - np.cos(np.arange(1, 6) * np.pi / 5)) / 2
_FIT = np.linalg.inv(_NODES[:, None] ** np.arange(1, 6))


def scipy_path(
    method: Method,
    chart: Chart,
    start: Sequence[float],
    until: float,
    tolerance: float,
    stop: Stop | None = None,
) -> Path:
    """Tiny states keep their digits if the solver can manage it; rounding noise may forbid it."""
    floors = [np.where(start, 1e-120, 1e-40)] if chart.system.nonnegative else []
    for floor in (*floors, np.full(len(start), 1e-4 * tolerance)):
        absolute = np.where(chart.logarithmic, tolerance, floor * chart.smallest_start)
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            path = _solve(method, chart, start, until, (tolerance, absolute), stop)
        if path.ending in ("finished", "stopped", "overflow") or all(chart.logarithmic):
            break
    return path


def _solve(
    method: Method,
    chart: Chart,
    start: Sequence[float],
    until: float,
    tolerances: tuple[float, Array],
    stop: Stop | None,
) -> Path:
    from scipy import integrate

    def rate(_time: float, y: Array) -> list[float]:
        try:
            return chart.rate(y.tolist())
        except UNDEFINED:
            # LSODA would accept a NaN; this makes it shorten the step.
            return [HUGE] * len(y)

    relative, absolute = tolerances
    solver = getattr(integrate, method)(
        rate, 0.0, np.array(start), until, rtol=relative, atol=absolute, max_step=until / 100,
        first_step=min(until, 1.0) * 1e-9,
    )  # fmt: skip
    times, points, data = [0.0], [list(start)], []
    ending: Ending = "exhausted"
    for _ in range(_MAX_STEPS[method]):
        try:
            solver.step()
        except ValueError:
            ending = "singular"
            break
        step = solver.t - times[-1]
        stalled = step <= 1e-14 * solver.t and solver.status == "running"
        if solver.status == "failed" or stalled or not np.isfinite(solver.y).all():
            ending = "singular"
            break
        data.append(solver.dense_output()(times[-1] + step * _NODES).T - points[-1])
        times.append(float(solver.t))
        points.append(solver.y.tolist())
        if has_escaped(chart, points[-1]):
            ending = "overflow"
            break
        if solver.status == "finished" or (stop and stop(times, points)):
            ending = "finished" if solver.status == "finished" else "stopped"
            break
    return fitted(method, ending, times, points, _FIT, data)
