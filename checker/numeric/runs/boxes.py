"""All the zeros of real equations in a box, by Krawczyk's interval Newton method.

For any matrix Y, the zeros in a box X with centre c lie in K = c − Y·f(c) + (I − Y·f′(X))(X − c).
So there are none if K misses X; and for a square system, exactly one if K is inside X.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np
from flint import arb, arb_mat, ctx

from checker.calculus import jacobian
from checker.formula import Expr
from checker.numeric.runs.balls import BALLS, Ball, ball
from checker.numeric.runs.tape import Tape

Box = dict[str, Ball]
_MAX_BOXES = 400


@dataclass(frozen=True)
class Zeros:
    """Every zero lies in one of these boxes."""

    isolated: list[Box] = field(default_factory=list)
    """Narrow boxes, each with at most one zero: exactly one, if there are no more equations than
    unknowns. One that meets the edge of the box searched may have its zero just outside."""
    unsettled: list[Box] = field(default_factory=list)


def box_of(bounds: Iterable[tuple[str, Fraction, Fraction]]) -> Box:
    return {name: ball(low).union(ball(high)) for name, low, high in bounds}


def halves(box: Box, whole: Box) -> list[Box]:
    """Split along the side that has shrunk least since `whole`."""
    name = max(box, key=lambda name: float(box[name].rad() / whole[name].rad()))
    centre, half = box[name].mid(), box[name].rad() / 2
    return [{**box, name: arb(centre + side * half, half)} for side in (-1, 1)]


class _Equations:
    def __init__(
        self, formulas: Sequence[Expr], names: list[str], known: Mapping[str, Ball]
    ) -> None:
        self.known, self.size = list(known.values()), (len(formulas), len(names))
        slopes = [entry for row in jacobian(formulas, names) for entry in row]
        self._values = Tape(formulas, [*names, *known], BALLS)
        self._slopes = Tape(slopes, [*names, *known], BALLS)

    def values(self, sides: list[Ball]) -> list[Ball]:
        return self._values([*sides, *self.known])

    def image(self, sides: list[Ball]) -> list[Ball] | None:
        """Krawczyk's K; none if the equations are not smooth on the box."""
        centre, unknowns = [side.mid() for side in sides], len(sides)
        slopes = self._slopes([*sides, *self.known])
        residuals = self.values(centre)
        if not all(value.is_finite() for value in (*slopes, *residuals)):
            return None
        rough = np.array([float(value) for value in slopes]).reshape(self.size)
        if not np.isfinite(rough).all():
            return None
        weights = 1 / (np.abs(rough).max(axis=1) + 1e-200)
        inverse = arb_mat((np.linalg.pinv(rough * weights[:, None], 1e-13) * weights).tolist())
        offsets = arb_mat(unknowns, 1, [arb(0, side.rad()) for side in sides])
        shrink = arb_mat(np.eye(unknowns).tolist()) - inverse * arb_mat(*self.size, slopes)
        change = shrink * offsets - inverse * arb_mat(len(residuals), 1, residuals)
        return [a + b for a, b in zip(centre, change.entries(), strict=True)]

    def may_vanish(self, sides: list[Ball]) -> bool:
        return not any(value != 0 for value in self.values(sides))

    def narrowed(self, sides: list[Ball]) -> list[Ball]:
        for _ in range(ctx.prec // 4):
            image = self.image(sides)
            if image is None or not _overlap(image, sides):
                break
            before, sides = sides, [a.intersection(b) for a, b in zip(image, sides, strict=True)]
            if not any(
                new.rad() < 0.95 * old.rad() for new, old in zip(sides, before, strict=True)
            ):
                break
            if all(side.rad() < arb(2) ** -ctx.prec for side in sides):
                break
        return sides


def zeros(formulas: Sequence[Expr], box: Box, known: Mapping[str, Ball] | None = None) -> Zeros:
    """Where all the formulas vanish. `known` holds narrow balls for their other names."""
    names, found, pending = list(box), Zeros(), [box]
    equations = _Equations(formulas, names, known or {})
    for _ in range(_MAX_BOXES):
        if not pending:
            break
        sides = list(pending.pop(0).values())
        if not equations.may_vanish(sides):
            continue
        # Widened, so that a zero on the edge between two boxes is inside one.
        wide = [arb(side.mid(), 1.1 * side.rad() + arb(2) ** (40 - ctx.prec)) for side in sides]
        image = equations.image(wide)
        if image is not None and not _overlap(image, sides):
            continue
        if image is not None and all(map(arb.contains_interior, wide, image)):
            zero = equations.narrowed(image)
            fresh = not any(_overlap(zero, list(old.values())) for old in found.isolated)
            if fresh and _overlap(zero, sides) and equations.may_vanish(zero):
                found.isolated.append(dict(zip(names, zero, strict=True)))
            continue
        if image is not None:
            sides = [a.intersection(b) for a, b in zip(image, sides, strict=True)]
        pending += halves(dict(zip(names, sides, strict=True)), box)
    found.unsettled.extend(pending)
    return found


def _overlap(left: Sequence[Ball], right: Sequence[Ball]) -> bool:
    return all(map(arb.overlaps, left, right))
