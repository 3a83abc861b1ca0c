"""Classical RK4 with step doubling.

Each step is taken whole and in two halves. The difference, over 15, estimates the error of the
halves; it sets the next step and is added to the result. Errors are measured against each
coordinate's own size, down to the rounding noise of its rate, so tiny states keep their digits.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from checker.numeric.runs.chart import Chart
from checker.numeric.runs.path import HUGE, Ending, Path, Stop, fitted
from checker.numeric.runs.tape import UNDEFINED, Tape

_MAX_ATTEMPTS = 20_000
_NOISE = 1e-14
_POWERS = np.arange(1, 6)
_HERMITE = np.linalg.inv(
    [_POWERS == 1, 0.5**_POWERS, _POWERS * 0.5 ** (_POWERS - 1), np.ones(5), _POWERS]
)
"""From the first slope, then the change and the slope at the middle and at the end."""

Vector = list[float]


def rk4_change(rate: Tape, y: Vector, slope: Vector, step: float) -> Vector:
    half, sixth = step / 2, step / 6
    second = rate([a + half * b for a, b in zip(y, slope, strict=False)])
    third = rate([a + half * b for a, b in zip(y, second, strict=False)])
    fourth = rate([a + step * b for a, b in zip(y, third, strict=False)])
    stages = zip(slope, second, third, fourth, strict=False)
    return [sixth * (a + 2 * (b + c) + d) for a, b, c, d in stages]


def rk4_path(
    chart: Chart, start: Sequence[float], until: float, tolerance: float, stop: Stop | None = None
) -> Path:
    y, time = list(start), 0.0
    times, points = [time], [y]
    data: list[list[Vector]] = []
    # A state that starts at zero has no size of its own until it has grown.
    floors = [0.0 if value else 1e-6 * chart.smallest_start for value in y]
    ending: Ending = "exhausted"
    try:
        slope, gross = chart.rate(y), chart.gross_rate(y)
    except UNDEFINED:
        return fitted("RK4", "singular", times, points, _HERMITE, data)
    step = earlier = min(until, 1.0) / 1000
    for attempt in range(1, _MAX_ATTEMPTS):
        # A long step could pass over a brief pulse.
        step = min(step, until / 200, max(0.25, time / 16), until - time)
        # The system is autonomous, so it can be followed after the clock has lost its digits.
        stalled = step < 1e-13 * time and step < until - time
        try:
            rows, errors = _doubled_step(chart.rate, y, slope, step)
            after = _sum(y, rows[3])
            allowed = 1e-5 if stalled else tolerance
            excess = sum(
                abs(error)
                / (
                    allowed * (1.0 if logarithmic else max(abs(old), abs(new), floor, 1e-280))
                    + _NOISE * (step * size + abs(new))
                )
                for error, logarithmic, old, new, floor, size in zip(
                    errors, chart.logarithmic, y, after, floors, gross, strict=True
                )
            )
            if excess <= 1:
                slope, gross = chart.rate(after), chart.gross_rate(after)
        except UNDEFINED:
            excess = math.inf
        if excess <= 1:
            if stalled and after == y:
                ending = "singular"
                break
            time = until if step == until - time else time + step
            y = after
            times.append(time)
            points.append(y)
            data.append([*rows, [step * value for value in slope]])
            if any(floors):
                floors = [floor * (abs(a) < floor) for floor, a in zip(floors, y, strict=True)]
            if has_escaped(chart, y) or (stalled and max(map(abs, slope)) > HUGE):
                ending = "blow-up" if stalled else "overflow"
                break
            if time >= until or (stop and stop(times, points)):
                ending = "finished" if time >= until else "stopped"
                break
        elif step < 1e-280:
            ending = "singular"
            break
        if attempt % 200 == 0:
            # Steps that keep shrinking approach a singularity, which is not stiffness.
            steady, earlier = 0.2 * earlier < step < 3 * earlier, step
            fine_step = step * (1e-10 / tolerance) ** 0.2
            if (
                steady
                and until - time > 1500 * step
                and is_stiff(chart, y, max(fine_step, step / 4))
            ):
                ending = "stiff"
                break
            if stalled and is_stuck(chart, points[-100:], 1e-3):
                ending = "singular"
                break
        step *= min(4.0, max(0.1, 0.85 * (excess + 1e-9) ** -0.2)) if excess < math.inf else 0.1
    return fitted("RK4", ending, times, points, _HERMITE, data)


def _doubled_step(rate: Tape, y: Vector, slope: Vector, step: float) -> tuple[list[Vector], Vector]:
    whole = rk4_change(rate, y, slope, step)
    first = rk4_change(rate, y, slope, step / 2)
    middle = _sum(y, first)
    middle_slope = rate(middle)
    halves = _sum(first, rk4_change(rate, middle, middle_slope, step / 2))
    errors = [(a - b) / 15 for a, b in zip(halves, whole, strict=False)]
    rows = [
        [step * value for value in slope],
        [a + b / 2 for a, b in zip(first, errors, strict=False)],
        [step * value for value in middle_slope],
        _sum(halves, errors),
    ]
    return rows, errors


def _sum(left: Vector, right: Vector) -> Vector:
    return [a + b for a, b in zip(left, right, strict=False)]


def has_escaped(chart: Chart, y: Sequence[float]) -> bool:
    return any(
        value > 230 if logarithmic else abs(value) > HUGE
        for value, logarithmic in zip(y, chart.logarithmic, strict=True)
    )


def is_stuck(chart: Chart, points: Sequence[Sequence[float]], share: float) -> bool:
    """Whether it only chatters, as it does across a pole of the field."""
    sizes = np.where(chart.logarithmic, 1, np.abs(points[-1]))
    return bool((np.ptp(np.array(points), axis=0) <= share * sizes).all())


def is_stiff(chart: Chart, y: Sequence[float], step: float) -> bool:
    """Whether some mode decays within a few steps, so that it, not accuracy, limits them."""
    try:
        base = np.array(chart.rate(y))
        columns = []
        for place, value in enumerate(y):
            nudge = 1e-7 * (1.0 if chart.logarithmic[place] else abs(value) or 1e-7)
            moved = [*y[:place], value + nudge, *y[place + 1 :]]
            columns.append((np.array(chart.rate(moved)) - base) / nudge)
        return bool(-np.linalg.eigvals(np.array(columns)).real.min() * step > 0.2)
    except (*UNDEFINED, np.linalg.LinAlgError):
        return False
