"""The true equilibria that a rounded point may stand for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce

from flint import arb

from checker.deciding.rounded.search import is_within, solutions, whole_box
from checker.errors import Unsupported
from checker.formula import Expr, all_of, compare, names_in, number
from checker.numeric.runs.algebraic import guess
from checker.numeric.runs.balls import enclose, middle
from checker.numeric.runs.boxes import Box, zeros
from checker.obligations import Region, Variable
from checker.run_obligations import Anchor, Figure
from checker.symbolic.algebra import Algebra
from checker.witness.exact import truth


@dataclass(frozen=True)
class Pin:
    """Values for some of the figures: exact where they were found, and otherwise balls."""

    exact: dict[str, Expr] = field(default_factory=dict)
    balls: Box = field(default_factory=dict)
    met: tuple[Expr, ...] = ()
    """Formulas that are zero there, though the balls cannot show it."""
    certain: bool = True

    def __or__(self, other: Pin) -> Pin:
        return Pin(
            self.exact | other.exact,
            self.balls | other.balls,
            self.met + other.met,
            self.certain and other.certain,
        )

    def enclosure(self) -> Box:
        return self.balls | dict(zip(self.exact, enclose(list(self.exact.values())), strict=True))


@dataclass(frozen=True)
class Anchoring:
    pins: list[Pin]
    unsettled: Box | None
    """Holds any equilibrium within the rounding that is not among the pins."""


def anchor_figures(anchor: Anchor, figures: Sequence[Figure]) -> list[Figure]:
    return [figure for figure in figures if figure.name in names_in(anchor.equations)]


def settle(anchor: Anchor, figures: Sequence[Figure]) -> Anchoring:
    own = anchor_figures(anchor, figures)
    equations = _needed(anchor, own)
    box = whole_box(own)
    found = zeros(equations, box) if equations else None
    if found and not found.unsettled:
        inside = [z for z in found.isolated if all(is_within(f, z[f.name]) for f in own)]
        return Anchoring([_pin(anchor, zero, len(equations) == len(own)) for zero in inside], None)
    # A multiple zero, or a continuum.
    parts = [*found.isolated, *found.unsettled] if found else [box]
    hull = {name: reduce(arb.union, (part[name] for part in parts)) for name in box}
    printed = {figure.name: figure.value for figure in own}
    simple = {name: middle(side).limit_denominator(1000) for name, side in hull.items()}
    pins = [
        Pin(exact)
        for values in ([printed] if simple == printed else [printed, simple])
        if all(abs(values[figure.name] - figure.value) <= figure.slack for figure in own)
        and _solves(anchor, exact := {name: number(value) for name, value in values.items()})
    ]
    if equations and not pins:
        pins = [_pin(anchor, values, certain) for values, certain in solutions(equations, own, {})]
    return Anchoring(pins, hull)


def nearest(anchor: Anchor, figures: Sequence[Figure]) -> list[float] | None:
    """An equilibrium close to a point that has none within its rounding."""
    own = anchor_figures(anchor, figures)
    equations = _needed(anchor, own)
    for share in (Fraction(1, 20), Fraction(1, 2)):
        wide = [replace(f, slack=5 * f.slack + share * f.value) for f in own]
        for zero in zeros(equations, whole_box(wide)).isolated:
            return [0.0 if x.contains(0) else float(x) for x in enclose(anchor.point, zero)]
    return None


def _needed(anchor: Anchor, figures: Sequence[Figure]) -> list[Expr]:
    """Without the equations that hold anyway, such as that of an absent species."""
    algebra = Algebra(Region(tuple(Variable(f.name, "real") for f in figures)), thorough=False)

    def holds_anyway(equation: Expr) -> bool:
        try:
            return algebra.is_zero(equation)
        except (Unsupported, ZeroDivisionError):
            return False

    return [equation for equation in anchor.equations if not holds_anyway(equation)]


def _pin(anchor: Anchor, values: Box, certain: bool) -> Pin:
    exact = {name: found for name, value in values.items() if (found := guess(value)) is not None}
    if len(exact) == len(values) and _solves(anchor, exact):
        return Pin(exact)
    return Pin({}, values, anchor.equations, certain)


def _solves(anchor: Anchor, values: dict[str, Expr]) -> bool:
    return truth(all_of(compare(e, "=", 0) for e in anchor.equations), values) is True
