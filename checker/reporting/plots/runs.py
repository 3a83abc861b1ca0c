"""States against time: a paper's numerical run, or the start that a theorem fails for."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from checker.formula import ZERO, Expr, rational_value, symbol
from checker.kinds.context import Context
from checker.model import Claim, Paper
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.numeric.runs import Trajectory, integrate
from checker.printing import plain
from checker.reporting.entry import Entry
from checker.reporting.plots.figure import Curve, Figure, Mark, state_style

_POINTS = 160
_ESCAPE_TIME = 30.0


def run_figure(paper: Paper, name: str, entries: Sequence[Entry]) -> Figure:
    """The run, with the printed and true times of these claims on it."""
    run, context = paper.runs[name], Context(paper, Claim("", "run_limit", run=name))
    marks = tuple(dict.fromkeys(mark for entry in entries for mark in _marks(entry)))
    latest = max((mark.x for mark in marks), default=0)
    until = max(min(2.5 * latest, float(run.until)), 1.1 * latest) or float(run.until)
    trajectory = integrate(context.system, run.start, until)
    end = trajectory.end if marks else _eventful(trajectory)
    values = ", ".join(f"{key} = {plain(value)}" for key, value in run.parameters.items())
    title = f"Run {name} from ({', '.join(map(plain, run.start))}){values and ' with '}{values}"
    return _figure(title, context.states, trajectory, end, marks)


def escape_figure(context: Context, start: Sequence[Expr]) -> Figure:
    """`context` has its parameters fixed."""
    trajectory = integrate(context.system, start, _ESCAPE_TIME)
    end = _eventful(trajectory)
    levels = map(real_part, evaluate(context.point, {}))
    marks = tuple(Mark(("the claimed limit",), "printed", end, float(level)) for level in levels)
    return _figure("The solution from the counterexample", context.states, trajectory, end, marks)


def _marks(entry: Entry) -> list[Mark]:
    claim = entry.claim
    printed = float(rational_value(claim.time) or 0) if claim.time else 0
    if claim.kind != "run_crossing":
        stated = [Mark((f"t = {printed:g}",), "plain", printed)]
        return stated if claim.kind == "run_state" and printed > 0 else []
    style = "printed" if entry.verdict.fails else "plain"
    pair = (symbol(claim.between[0]), " = ", symbol(claim.between[1]))
    true = sorted(entry.finding.figures.get("crossings", ()), key=lambda time: abs(time - printed))
    return [
        Mark(("printed ", *pair, f" at {plain(claim.time or ZERO)}"), style, printed),
        *(Mark(("true ", *pair, f" at {time:.4g}"), "true", time) for time in sorted(true[:3])),
    ]


def _eventful(trajectory: Trajectory) -> float:
    """A time by which the run has all but settled, or has grown a millionfold."""
    states, times = trajectory.states, trajectory.times
    huge = np.flatnonzero(~(abs(states).max(axis=1) <= 1e6 * (1 + abs(states[0]).max())))
    if len(huge):
        return float(times[huge[0]])
    moving = np.flatnonzero((abs(states - states[-1]) > 0.01 * np.ptp(states)).any(axis=1))
    return min(trajectory.end, 2 * float(times[moving[-1] + 1])) if len(moving) else trajectory.end


def _figure(
    title: str, states: Sequence[str], trajectory: Trajectory, end: float, marks: tuple[Mark, ...]
) -> Figure:
    steps = trajectory.times[trajectory.times <= end]
    times = np.union1d(np.linspace(0, end, _POINTS), steps[:: 1 + len(steps) // _POINTS])
    heights = trajectory.at(times)
    logarithmic = _spans_decades(heights)
    if logarithmic:
        heights = np.where(heights > 1e-4 * min(heights[0].min(), 1), heights, np.nan)
    curves = tuple(
        Curve((symbol(state),), state_style(place), times, heights[:, place])
        for place, state in enumerate(states)
    )
    caption = f"{title}, by {trajectory.path.method}"
    caption += ", on a logarithmic scale." if logarithmic else "."
    if trajectory.ending != "finished":
        caption += f" It cannot be followed past t = {trajectory.end:.4g}."
    return Figure(caption, curves, marks, logarithmic=logarithmic)


def _spans_decades(heights: Array) -> bool:
    """Whether one state would flatten another, or its own start."""
    if not (heights[0] > 0).all() or (heights < 0).any():
        return False
    peaks = np.nanmax(heights, axis=0)
    return bool(peaks.max() > 50 * min(peaks.min(), heights[0].max()))
