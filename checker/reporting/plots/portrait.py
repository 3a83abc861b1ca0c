"""The phase portrait of a model with two states, with a claim's point and region."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from checker.formula import Expr, all_of, symbol
from checker.kinds.context import Context
from checker.numeric import rk4
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.obligations import System
from checker.reporting.example import roughly_true
from checker.reporting.plots.figure import Curve, Figure, Mark, Range

_STEPS, _STRIDE = 70, 0.02
_STEPS_OF_COUNTEREXAMPLE = 300
_GRID = (95, 168)
Window = tuple[Range, Range]


def portrait_figure(context: Context, start: tuple[Expr, ...] | None, values: str) -> Figure:
    """`context` has its parameters fixed, at `values`."""
    claim, system = context.claim, context.system
    places = [context.point] if claim.at else [*map(context.coordinates, context.paper.points)]
    anchors = [_floats(place) for place in (*places, start) if place]
    window = _window(system, anchors)
    curves = [Curve((), "orbit", o[:, 0], o[:, 1], arrow=True) for o in _orbits(system, window)]
    marks = []
    if claim.at:
        name = symbol(claim.at) if isinstance(claim.at, str) else "the point"
        marks.append(Mark((name,), "true", *anchors[0]))
    if start:
        orbit = _follow(system, window, np.array([anchors[-1]]), _STEPS_OF_COUNTEREXAMPLE)[0]
        curves.append(Curve(("counterexample",), "printed", orbit[:, 0], orbit[:, 1], arrow=True))
        marks.append(Mark((), "printed", *anchors[-1]))
    shaded = None
    if claim.region:
        shaded = roughly_true(context.resolve(all_of(claim.region)), _grid(system, window))
    caption = f"Phase portrait by RK4{values and ', at '}{values}."
    across, up = system.states
    return Figure(caption, tuple(curves), tuple(marks), across, up, window, shaded=shaded)


def _floats(place: tuple[Expr, ...]) -> tuple[float, float]:
    if any(coordinate.names for coordinate in place):
        return 0, 0
    x, y = (float(real_part(value)) for value in evaluate(place, {}))
    return x, y


def _window(system: System, anchors: list[tuple[float, float]]) -> Window:
    known = np.nan_to_num(np.array([(0, 0), *anchors], dtype=float))
    reach = abs(known).max(axis=0)
    highs = 2 * np.where(reach > 0, reach, reach.max() or 1)
    lows = np.minimum(1.2 * known.min(axis=0), 0) if system.nonnegative else -highs
    return (float(lows[0]), float(highs[0])), (float(lows[1]), float(highs[1]))


def _grid(system: System, window: Window) -> Mapping[str, Array]:
    centres = (
        low + (high - low) * (np.arange(cells) + 0.5) / cells
        for (low, high), cells in zip(window, _GRID[::-1], strict=True)
    )
    return dict(zip(system.states, np.meshgrid(*centres), strict=True))


@lru_cache(maxsize=8)
def _orbits(system: System, window: Window) -> Array:
    shares = (0.04, 0.27, 0.5, 0.73, 0.98)
    rim = [(x, y) for x in shares for y in shares if {x, y} & {shares[0], shares[-1]}]
    lows, highs = np.transpose(window)
    starts = lows + (highs - lows) * np.array([*rim, (0.35, 0.4), (0.65, 0.6)])
    return _follow(system, window, starts, _STEPS)


def _follow(system: System, window: Window, starts: Array, steps: int) -> Array:
    """By arc length, so that stiff and slow parts cost the same. NaN once an orbit has arrived."""
    size = np.ptp(window, axis=1)

    def direction(states: Array) -> Array:
        values = dict(zip(system.states, states.T, strict=True))
        rates = np.transpose([real_part(rate) for rate in evaluate(system.field, values)])
        return np.asarray(rates / np.linalg.norm(rates / size, axis=1, keepdims=True))

    path = [starts]
    while len(path) <= steps and np.isfinite(path[-1]).any():
        moved = rk4.step(direction, path[-1], _STRIDE)
        arrived = np.linalg.norm((moved - path[-1]) / size, axis=1) < _STRIDE / 2
        path.append(np.where(arrived[:, None], np.nan, moved))
    return np.transpose(path, (1, 0, 2))
