"""SciPy's integrators: the second opinion on RK4, and the only ones for stiff runs."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np

from checker.numeric.runs.chart import Array, Chart
from checker.numeric.runs.path import HUGE, Ending, Path, Stop, fitted
from checker.numeric.runs.stepping import has_escaped, is_stiff, is_stuck
from checker.numeric.runs.tape import UNDEFINED

Method = Literal["LSODA", "BDF", "Radau", "DOP853"]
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
        if path.ending in ("finished", "stopped", "overflow", "blow-up") or all(chart.logarithmic):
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

    def slopes(_time: float, y: Array) -> Array:
        assert chart.slopes is not None
        try:
            return np.reshape(chart.slopes(y.tolist()), (len(y), len(y))).astype(float)
        except UNDEFINED:
            return np.zeros((len(y), len(y)))

    def solver_from(y: Sequence[float], elapsed: float, step: float) -> Any:
        # Finite differences lose the slow modes of a creeping run in rounding noise.
        exact = {"jac": slopes} if method != "DOP853" and chart.slopes else {}
        return getattr(integrate, method)(
            rate, 0.0, np.array(y), until - elapsed, rtol=tolerances[0], atol=tolerances[1],
            max_step=until / 100, first_step=min(step, until - elapsed), **exact,
        )  # fmt: skip

    times, points, data = [0.0], [list(start)], []
    origin, jacobians = 0.0, 0
    solver = solver_from(start, origin, min(until, 1.0) * 1e-9)
    ending: Ending = "exhausted"
    for count in range(1, _MAX_STEPS[method]):
        before = solver.t
        try:
            solver.step()
        except ValueError:
            solver.status = "failed"
        step, y = float(solver.t - before), solver.y.tolist()
        stalled = step < 1e-13 * times[-1]
        if solver.status == "failed" or step < 1e-280 or not np.isfinite(y).all():
            ending = "singular"
            break
        data.append(solver.dense_output()(before + step * _NODES).T - points[-1])
        times.append(until if solver.status == "finished" else origin + float(solver.t))
        points.append(y)
        if has_escaped(chart, y) or (stalled and max(map(abs, rate(0, solver.y))) > HUGE):
            ending = "blow-up" if stalled else "overflow"
            break
        if solver.status == "finished" or (stop and stop(times, points)):
            ending = "finished" if solver.status == "finished" else "stopped"
            break
        if stalled and count % 300 == 0 and is_stuck(chart, points[-300:], 1e-6):
            ending = "singular"
            break
        # LSODA overlooks a fast mode that is exactly at rest, and then crawls.
        crawls = False
        if method == "LSODA" and count % 1000 == 0:
            crawls, jacobians = solver.njev == jacobians and is_stiff(chart, y, step), solver.njev
        # The system is autonomous, so a clock that has run out of digits can start again.
        if (crawls or step < 1e-9 * solver.t) and times[-1] < until:
            method, origin = "BDF" if crawls else method, times[-1]
            solver = solver_from(y, origin, step)
    return fitted(method, ending, times, points, _FIT, data)
