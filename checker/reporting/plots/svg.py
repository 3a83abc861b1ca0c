"""A figure as inline SVG. The style sheet gives the colours, so it follows dark mode and print."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np
from markupsafe import Markup

from checker.errors import Unsupported
from checker.numeric.evaluate import Array
from checker.reporting.mathml import typeset
from checker.reporting.plots.figure import Curve, Figure, Mark, Range

_WIDTH, _HEIGHT = 400, 240
_LEFT, _RIGHT, _TOP, _BOTTOM = 50, 386, 18, 208


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    first_pixel: int
    last_pixel: int

    def pixel(self, value: Any) -> Any:
        share = (value - self.low) / (self.high - self.low)
        return self.first_pixel + share * (self.last_pixel - self.first_pixel)

    def ticks(self, smallest_step: float = 0) -> list[float]:
        rough = (self.high - self.low) / 6
        power = 10.0 ** math.floor(math.log10(rough))
        step = max(smallest_step, next(power * k for k in (1, 2, 5, 10) if power * k >= rough))
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [step * place for place in range(first, last + 1)]


def draw(figure: Figure) -> Markup:
    def height(values: Any) -> Any:
        return np.log10(values) if figure.logarithmic else values

    heights = [height(curve.ys) for curve in figure.curves]
    across, up = figure.window or (
        _extent([curve.xs for curve in figure.curves], 0),
        _extent(heights, 0.05),
    )
    x, y = Axis(*across, _LEFT, _RIGHT), Axis(*up, _BOTTOM, _TOP)
    parts = [*_shading(figure.shaded), *_axes(figure, x, y)]
    for curve, values in zip(figure.curves, heights, strict=True):
        parts += _curve(curve, x.pixel(curve.xs), y.pixel(values))
    marks = [mark for mark in figure.marks if x.low <= mark.x <= x.high]
    for mark in marks:
        parts.append(
            _mark(mark, x.pixel(mark.x), None if mark.y is None else y.pixel(height(mark.y)))
        )
    caption = escape(figure.caption).replace(" = ", "&nbsp;=&nbsp;")
    return Markup(
        f'<figure><svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="{caption}">'
        f"{''.join(parts)}</svg><figcaption>{_legend(figure, marks)}{caption}</figcaption></figure>"
    )


def _extent(arrays: list[Array], margin: float) -> Range:
    values = np.concatenate(arrays)
    values = values[abs(values) < 1e300]
    if not len(values):
        raise Unsupported("there is nothing finite to draw")
    low, high = float(values.min()), float(values.max())
    if high - low <= 1e-6 * abs(high) + 1e-300:
        return low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
    return low - margin * (high - low), high + margin * (high - low)


def _tick_text(value: float) -> str:
    mantissa, _, exponent = f"{value:.5g}".partition("e")
    return (f"{mantissa}e{int(exponent)}" if exponent else mantissa).replace("-", "−")


def _axes(figure: Figure, x: Axis, y: Axis) -> Iterator[str]:
    rows, columns = y.ticks(smallest_step=figure.logarithmic), x.ticks()
    grid = "".join(f"M{_LEFT} {y.pixel(row):.0f}H{_RIGHT}" for row in rows)
    ticks = "".join(f"M{x.pixel(column):.0f} {_BOTTOM}v4" for column in columns)
    yield f'<path class="grid" d="{grid}"/>'
    yield f'<path class="axis" d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}{ticks}"/><g text-anchor="end">'
    for row in rows:
        text = _tick_text(10**row if figure.logarithmic else row)
        yield f'<text x="{_LEFT - 5}" y="{y.pixel(row) + 4:.0f}">{text}</text>'
    yield '</g><g text-anchor="middle">'
    for column in columns:
        yield f'<text x="{x.pixel(column):.0f}" y="{_BOTTOM + 16}">{_tick_text(column)}</text>'
    middle = (_LEFT + _RIGHT) // 2
    yield f'<text class="name" x="{middle}" y="{_HEIGHT - 2}">{escape(figure.x_label)}</text></g>'
    yield f'<text class="name" x="{_LEFT}" y="11">{escape(figure.y_label)}</text>'


def _shading(shaded: Array | None) -> Iterator[str]:
    if shaded is None:
        return
    tall, wide = (_BOTTOM - _TOP) / shaded.shape[0], (_RIGHT - _LEFT) / shaded.shape[1]
    strips = []
    for place, row in enumerate(shaded):
        edges = np.flatnonzero(np.diff(row.astype(int), prepend=0, append=0))
        for start, end in edges.reshape(-1, 2) * wide + _LEFT:
            strips.append(
                f"M{start:.0f} {_BOTTOM - place * tall:.0f}H{end:.0f}v-{tall:.0f}H{start:.0f}"
            )
    yield f'<path class="region" d="{"".join(strips)}"/>'


def _curve(curve: Curve, xs: Array, ys: Array) -> Iterator[str]:
    inside = (abs(xs - np.clip(xs, _LEFT, _RIGHT)) < 1) & (abs(ys - np.clip(ys, _TOP, _BOTTOM)) < 1)
    joined = np.concatenate([[False], inside[:-1]])[inside]
    points = list(zip(xs[inside].tolist(), ys[inside].tolist(), joined.tolist(), strict=True))
    path = "".join(f"{' ' if join else 'M'}{x:.1f} {y:.1f}" for x, y, join in points)
    yield f'<path class="line {curve.style}" d="{path}"/>'
    if curve.arrow and len(points) > 4:
        place = min(len(points) // 3, 8)
        (x, y, _), (next_x, next_y, _) = points[place : place + 2]
        turn = math.degrees(math.atan2(next_y - y, next_x - x))
        move = f"translate({x:.1f} {y:.1f})rotate({turn:.0f})"
        yield f'<path class="dot {curve.style}" d="M4 0-3 3v-6z" transform="{move}"/>'


def _mark(mark: Mark, x: float, y: float | None) -> str:
    if y is None:
        return f'<path class="rule {mark.style}" d="M{x:.1f} {_TOP}V{_BOTTOM}"/>'
    if not _TOP - 1 <= y <= _BOTTOM + 1:
        return ""
    return f'<circle class="dot {mark.style}" cx="{x:.1f}" cy="{y:.1f}" r="4"/>'


def _legend(figure: Figure, marks: list[Mark]) -> str:
    keys = [
        (f'<path class="line {curve.style}" d="M0 7h26"/>', curve.label) for curve in figure.curves
    ]
    for mark in marks:
        dot = f'<circle class="dot {mark.style}" cx="13" cy="7" r="4"/>'
        rule = f'<path class="rule {mark.style}" d="M13 0v14"/>'
        keys.append((rule if mark.y is None else dot, mark.label))
    if figure.shaded is not None:
        keys.append(('<path class="region" d="M3 0h20v14H3z"/>', ("the claim's region",)))
    items = (
        f'<span><svg viewBox="0 0 26 14" aria-hidden="true">{key}</svg>{typeset(label)}</span>'
        for key, label in dict.fromkeys(keys)
        if label
    )
    return f'<span class="legend">{"".join(items)}</span>'
