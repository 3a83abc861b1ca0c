"""What a plot shows, apart from how it is drawn."""

from __future__ import annotations

from dataclasses import dataclass

from checker.numeric.evaluate import Array
from checker.reporting.statement import Line

Range = tuple[float, float]
STATE_STYLES = 4


@dataclass(frozen=True)
class Curve:
    label: Line
    """Empty for a curve that the legend leaves out."""
    style: str
    xs: Array
    ys: Array
    arrow: bool = False


@dataclass(frozen=True)
class Mark:
    """A dot, or without `y` a vertical line."""

    label: Line
    style: str
    x: float
    y: float | None = None


@dataclass(frozen=True)
class Figure:
    caption: str
    curves: tuple[Curve, ...]
    marks: tuple[Mark, ...] = ()
    x_label: str = "t"
    y_label: str = ""
    window: tuple[Range, Range] | None = None
    """Without one, the curves set the axes."""
    logarithmic: bool = False
    shaded: Array | None = None
    """Truth values on an even grid over the window, the lowest row first."""


def state_style(place: int) -> str:
    return f"state{place % STATE_STYLES}"
