"""What a run does as t → ∞.

It is followed until a stable equilibrium is certain to trap it, or until every rate has died
away. Neither happens beside a saddle, nor while a rare species is on the rise, however still the
run looks. A run that creeps is followed for eighteen decades and extrapolated.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Literal

import numpy as np
from flint import arb, ctx

from checker.formula import Expr
from checker.numeric.runs.chart import Array, Chart
from checker.numeric.runs.cycles import Cycle, find_cycle
from checker.numeric.runs.path import Stop
from checker.numeric.runs.rest import Subsystem
from checker.numeric.runs.tape import UNDEFINED
from checker.numeric.runs.taylor import BITS, precise_runs
from checker.numeric.runs.trajectory import FINE, Trajectory, integrate
from checker.obligations import System

Kind = Literal["settles", "cycles", "blows up", "grows", "unknown"]
_FOREVER = 1e18
_STAGES = ((1500, FINE), (6000, FINE), (16_000, 100 * FINE))
"""Steps and tolerance. Most runs end in the first; a slow spiral needs reach more than digits."""


@dataclass(frozen=True)
class Fate:
    kind: Kind
    run: Trajectory
    subsystem: Subsystem
    limit: Array | None = None
    error: Array | None = None
    cycle: Cycle | None = None

    @property
    def confirmed(self) -> bool:
        """Whether SciPy follows the same course to the end."""
        run = self.run.confirmed
        if self.kind == "blows up":
            return run.blow_up is not None
        if run.ending == "overflow":
            return _all_overflow(run)
        return run.horizon >= 0.99 * self.run.horizon

    @property
    def description(self) -> str:
        """To follow "the run"."""
        if self.limit is not None and self.error is not None:
            shown = np.where(np.abs(self.limit) <= self.error, 0.0, self.limit)
            return f"converges to ({', '.join(f'{value:.7g}' for value in shown)})"
        if self.cycle:
            return f"goes round a closed orbit of period {self.cycle.period:.5g}"
        if self.kind == "blows up":
            return f"blows up at t = {self.run.end:.6g}"
        if self.kind == "grows":
            return "grows without bound"
        return f"has not settled by t = {self.run.end:.3g}"


def fate(system: System, start: Sequence[Expr]) -> Fate:
    return _fate(system, tuple(start))


# A claim and its correction ask about the same run.
@lru_cache(maxsize=2)
def _fate(system: System, start: tuple[Expr, ...]) -> Fate:
    subsystem = Subsystem(system, start)
    for steps, tolerance in _STAGES:
        run = integrate(system, start, _FOREVER, partial(_watch, subsystem, steps), tolerance)
        found = _judge(run, subsystem)
        cut_short = run.ending == "stopped" and len(run.times) > steps
        if found.kind != "unknown" or not cut_short or run.horizon < 0.99 * run.end:
            break
    saddle = _into_a_saddle(run, start) if found.kind == "unknown" else None
    if saddle is not None and subsystem.is_unstable(saddle):
        return Fate("settles", run, subsystem, saddle, 1e-10 * np.abs(run.states).max(axis=0))
    return found


def _into_a_saddle(run: Trajectory, start: Sequence[Expr]) -> Array | None:
    """Rounding throws a run off a curved stable manifold, but with more digits it keeps slowing."""
    times = run.times[run.times <= run.horizon]
    # Near a face of the domain, a pause of any length may be a rare species on its way back.
    if len(times) < 50 or run.horizon >= run.end or _nears_a_face(run):
        return None
    speeds = np.abs(np.diff(run.at(times), axis=0)).max(axis=1) / (np.diff(times) + 1e-300)
    if speeds.min() > 1e-3 * speeds.max():
        return None
    until = 5 * float(times[speeds.argmin()])
    for precise in precise_runs(run.chart.system, start, until or 1.0):
        with ctx.workprec(BITS):
            before, last = (precise.at(arb(share * until)) for share in (0.8, 1.0))
            change = max(abs(a - b).upper() for a, b in zip(before, last, strict=True))
        if change < 1e-12 * np.abs(run.at(times[: speeds.argmin() + 1])).max():
            return np.array([float(value) for value in last])
        if all(value.rad() < 1e-20 for value in last):
            break
    return None


def _nears_a_face(run: Trajectory) -> bool:
    return bool((run.path.at(run.times) < -20)[:, run.chart.logarithmic].any())


def _watch(subsystem: Subsystem, steps: int, chart: Chart) -> Stop:
    def stop(times: Sequence[float], points: Sequence[Sequence[float]]) -> bool:
        count = len(times)
        if count % (25 if count < 1000 else 250):
            return count > steps
        state = chart.states(np.array(points[-1]))
        if subsystem.trap(state) is not None:
            return True
        peaks = np.abs(np.array(points[:: count // 25])).max(axis=0)
        return _is_still(chart, points, peaks, times[-1]) and not subsystem.is_unstable(state)

    return stop


def _is_still(chart: Chart, points: Sequence[Sequence[float]], peaks: Array, time: float) -> bool:
    here = np.array(points[-1])
    try:
        rates, gross = np.array(chart.rate(points[-1])), np.array(chart.gross_rate(points[-1]))
        earlier = np.array(chart.rate(points[len(points) * 3 // 4]))
    except UNDEFINED:
        return False
    extinct = (rates < 0) & (here < np.array(points[0]) - 60)
    spent = np.abs(rates) * time <= 1e-22 * np.where(chart.logarithmic, 1, peaks)
    spent &= np.abs(rates) < np.abs(earlier) / 2
    noise = np.abs(rates) <= 1e-14 * gross
    return bool((noise | spent | (extinct & chart.logarithmic)).all())


def _judge(run: Trajectory, subsystem: Subsystem) -> Fate:
    found = partial(Fate, run=run, subsystem=subsystem)
    if run.blow_up is not None:
        return found("blows up")
    followed = run.horizon >= 0.99 * run.end
    if (_all_overflow(run) and _others_have_settled(run)) or (followed and _runs_away(run)):
        return found("grows")
    if followed and run.ending not in ("singular", "overflow"):
        limit = subsystem.trap(run.states[-1])
        if limit is not None:
            return found("settles", limit=limit, error=1e-13 * np.abs(limit) + 1e-50)
        error = _tail(run)
        if error is not None and not subsystem.is_unstable(run.states[-1]):
            return found("settles", limit=run.states[-1], error=error)
    cycle = find_cycle(run)
    return found("cycles" if cycle else "unknown", cycle=cycle)


def late_swings(run: Trajectory) -> Array:
    """Each state's range over the last half of the time, the quarter before, and so on."""
    swings = []
    for end in (run.end, run.end / 2, run.end / 4, run.end / 8):
        inside = run.times[(run.times > end / 2) & (run.times < end)]
        swings.append(np.ptp(run.at([end / 2, *inside, end]), axis=0))
    return np.array(swings)


def _all_overflow(run: Trajectory) -> bool:
    return all(path.ending == "overflow" for path in (run.path, *run.twins))


def _others_have_settled(run: Trajectory) -> bool:
    """A moderate state that still drifts may yet turn back a growth that floats cannot hold."""
    last, before, *_ = late_swings(run)
    peaks = np.abs(run.states).max(axis=0)
    rising = np.abs(run.states[-1]) > 1e3 * np.abs(run.states[0]) + 1e3
    return bool((rising | (last <= before / 2 + 1e-12 * peaks)).all())


def _runs_away(run: Trajectory) -> bool:
    """After eighteen decades a state has grown a thousandfold, and gains no less in each."""
    if run.ending != "finished":
        return False
    last, before, earlier, _ = late_swings(run)
    sizes = np.abs(run.at([0, run.end / 2, run.end]))
    far = sizes[2] > 1e3 * (sizes[0] + run.chart.smallest_start)
    steady = np.abs(last * earlier - before**2) < 1e-3 * before**2
    return bool((far & steady & (sizes[2] > sizes[1]) & (last >= before)).any())


def _tail(run: Trajectory) -> Array | None:
    """How far the run has yet to go, if its swings shrink as a geometric series or faster."""
    points = run.path.at(run.times).tolist()
    peaks = np.abs(np.array(points)).max(axis=0)
    still = _is_still(run.chart, points, peaks, run.end)
    if not still and run.end < 1e6:
        return None
    last, before, earlier, _ = late_swings(run)
    error = run.error([run.horizon])[0] + 1e-25 * np.abs(run.states).max(axis=0)
    error += np.ptp(run.at([run.horizon, run.end]), axis=0)
    ratio = np.maximum(last / (before + error), 0 if still else before / (earlier + error))
    moving = last > 2 * error
    rise = np.diff(run.path.at(np.array([run.end / 2, run.end])), axis=0)[0]
    if ((rise > 0.01) & run.chart.logarithmic & (not still)).any():
        return None
    if (moving & (ratio > 0.97)).any():
        # A late rush to rest, as after a long wait beside a saddle, leaves nothing to extrapolate.
        rates = np.abs(np.diff(run.at([run.end * 0.99, run.end]), axis=0)[0])
        return np.asarray(error + 300 * rates) if still else None
    ratio = np.minimum(ratio, 0.97)
    return np.asarray(error + np.where(moving, 3 * last * ratio / (1 - ratio), last))
