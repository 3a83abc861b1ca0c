"""A printed formula against RK4 on the linearised model, at the counterexample."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from checker.formula import Expr, all_of, nodes, symbol
from checker.kinds.context import Context
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.numeric.rk4 import linear_increment
from checker.reporting.example import Example, as_floats
from checker.reporting.plots.figure import Curve, Figure, Mark, state_style

_STEPS = 96


def linear_figure(context: Context, example: Example) -> Figure:
    claim, flow, values = context.claim, context.flow(), as_floats(example.values)
    entries = evaluate([entry for row in flow.matrix for entry in row], values)
    matrix = np.reshape(entries, (len(flow.names), -1))
    marks = _marks(context, values)
    pace = float(np.max(abs(np.linalg.eigvals(matrix)))) or 1.0
    until = max(1.25 * marks[0].x if marks else 0, (1 if marks else 4) / pace)
    times = np.linspace(0, until, _STEPS + 1)
    path = _rk4(matrix * until / _STEPS, np.array(evaluate(flow.initial, values)))
    along = {**values, **dict(zip(flow.names, path.T, strict=True)), context.time.atom: times}

    def curve(label: tuple[str | Expr, ...], style: str, formula: Expr) -> Curve:
        heights = evaluate([context.resolve(formula, "flow")], along)[0]
        if not np.isfinite(heights).any():
            label = (*label, ", which is undefined")
        elif np.isfinite(real_part(heights)).sum() < np.isfinite(heights).sum():
            label = (*label, ", its real part")
        return Curve(label, style, times, heights.real)

    if claim.kind == "solution":
        pairs = [
            (curve(("true ", symbol(name), " (RK4)"), "true", symbol(name)),
             curve(("printed ", symbol(name)), "printed", formula))
            for name, formula in claim.u.items()
        ]  # fmt: skip
        curves, caption = max(pairs, key=_distance), "The printed solution against the true one"
    elif claim.kind == "trajectory" and (comparisons := _comparisons(all_of(claim.holds))):
        pairs = [
            (
                curve(_side("left", left), "true", left),
                curve(_side("right", right), "printed", right),
            )
            for left, right in comparisons
        ]
        curves, caption = max(pairs, key=_distance), "Both sides, along the RK4 solution"
    else:
        shown = claim.between or flow.names
        drawn = (curve((symbol(n),), state_style(k), symbol(n)) for k, n in enumerate(shown))
        return Figure(_at("The true perturbations, by RK4", example), tuple(drawn), marks)
    caption = _at(caption, example)
    if np.allclose(curves[0].ys, curves[1].ys, rtol=0, atol=0.005 * np.ptp(curves[0].ys)):
        caption += " Any difference is too small to see at this scale."
    return Figure(caption, curves, marks)


def _at(caption: str, example: Example) -> str:
    return f"{caption}, at {'the example' if example.illustrative else 'the counterexample'}."


def _marks(context: Context, values: Mapping[str, Array]) -> tuple[Mark, ...]:
    printed = context.claim.time
    if printed is None and (context.claim.between or context.time.atom not in values):
        return ()
    when = context.time if printed is None else context.resolve(printed, "flow")
    time = float(real_part(evaluate([when], values)[0]))
    if not 0 <= time < math.inf:
        return ()
    if printed is None:
        return (Mark((f"counterexample, t = {time:.4g}",), "plain", time),)
    return (Mark((f"printed crossing, t = {time:.4g}",), "printed", time),)


def _rk4(generator: Array, start: Array) -> Array:
    doublings = 6 + math.ceil(math.log2(1 + float(abs(generator).sum())))
    increment = linear_increment(generator, doublings)
    path = [start]
    for _ in range(_STEPS):
        path.append(path[-1] + increment @ path[-1])
    return np.array(path)


def _comparisons(condition: Expr) -> list[tuple[Expr, ...]]:
    """The sides of the one comparison, or of each equation. Other conditions have no two sides."""
    parts = nodes(condition)
    found = [node for node in parts if node.op == "cmp"]
    if any(node.op in ("limit", "or") for node in parts):
        return []
    return [node.args for node in found if len(found) == 1 or node.atom == "="]


def _side(which: str, formula: Expr) -> tuple[str | Expr, ...]:
    return (f"{which} side, ", formula) if formula.op == "sym" else (f"{which} side",)


def _distance(pair: tuple[Curve, Curve]) -> float:
    return float(np.max(np.nan_to_num(abs(pair[0].ys - pair[1].ys))))
