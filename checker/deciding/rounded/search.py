"""Whether some values of the figures make a condition true. Its other names are known balls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice, product

import numpy as np

from checker.calculus import jacobian
from checker.formula import Expr, all_of, names_in
from checker.numeric.runs import balls
from checker.numeric.runs.balls import BALLS, Ball, ball, enclose, simple_fraction
from checker.numeric.runs.boxes import Box, box_of, halves, zeros
from checker.numeric.runs.chart import Array
from checker.numeric.runs.tape import Tape
from checker.run_obligations import Figure
from checker.witness import exact

_TIE = 1e-18
_MAX_BOXES = 200
_MAX_CORNERS = 64


@dataclass(frozen=True)
class Answer:
    """True comes with values, and rests on no tie if `certain`. False is always certain."""

    truth: bool | None
    values: Box = field(default_factory=dict)
    certain: bool = True
    culprits: tuple[Expr, ...] = ()


def whole_box(figures: Sequence[Figure]) -> Box:
    return box_of((figure.name, *figure.bounds) for figure in figures)


def is_within(figure: Figure, value: Ball) -> bool:
    """The ends count. A narrow ball around an end is taken to be that end."""
    low, high = figure.bounds
    inside = value > ball(low) and value < ball(high)
    return bool(inside or (value.rad() < 1e-60 and simple_fraction(value) in (low, high)))


def corners(figures: Sequence[Figure]) -> Iterator[dict[str, Fraction]]:
    """The printed values, and then the ends."""
    names = [figure.name for figure in figures]
    yield {figure.name: figure.value for figure in figures}
    for ends in islice(product(*(figure.bounds for figure in figures)), _MAX_CORNERS * bool(names)):
        yield dict(zip(names, ends, strict=True))


def search(conditions: Sequence[Expr], figures: Sequence[Figure], known: Box) -> Answer:
    answers = []
    for group in _groups(conditions, {figure.name for figure in figures}):
        own = [figure for figure in figures if figure.name in names_in(group)]
        answers.append(_search(group, own, known))
        if answers[-1].truth is False:
            return Answer(False, culprits=_blamed(group, own, known))
    if not all(answer.truth for answer in answers):
        return Answer(None)
    values = {name: value for answer in answers for name, value in answer.values.items()}
    return Answer(True, values, all(answer.certain for answer in answers))


def _groups(conditions: Sequence[Expr], unknowns: set[str]) -> list[list[Expr]]:
    """Conditions that share no unknown can be met one by one."""
    groups: list[list[Expr]] = []
    for condition in dict.fromkeys(conditions):
        linked = [group for group in groups if names_in(group) & condition.names & unknowns]
        groups = [group for group in groups if group not in linked]
        groups.append([*(member for group in linked for member in group), condition])
    return groups


def _blamed(group: list[Expr], figures: list[Figure], known: Box) -> tuple[Expr, ...]:
    values = {**known, **whole_box(figures)}
    return tuple([c for c in group if balls.truth(c, values) is False] or group)


def _search(group: list[Expr], figures: list[Figure], known: Box) -> Answer:
    known = {name: known[name] for name in sorted(names_in(group) & known.keys())}
    if not figures:
        return _check(group, {}, known)
    box = whole_box(figures)
    if balls.truth(all_of(group), {**known, **box}) is False:
        return Answer(False)
    equalities = [c for c in group if (c.op, c.atom) == ("cmp", "=")]
    others = [condition for condition in group if condition not in equalities]
    if not equalities:
        return _by_halving(group, figures, known)
    equations = [condition.args[0] - condition.args[1] for condition in equalities]
    for values, certain in solutions(equations, figures, known):
        if (answer := _check(others, values, known)).truth:
            return Answer(True, values, certain and answer.certain)
    found = zeros(equations, box, known)
    left = [*found.isolated, *found.unsettled]
    excluded = all(balls.truth(all_of(others), {**known, **part}) is False for part in left)
    return Answer(False if excluded else None)


def _check(conditions: list[Expr], values: Box, known: Box) -> Answer:
    condition, everything = all_of(conditions), {**known, **values}
    found = balls.truth(condition, everything)
    if found is None and not condition.names:
        found = exact.truth(condition, {})
    if found is None and balls.truth(condition, everything, _TIE):
        return Answer(True, values, certain=False)
    return Answer(found, values)


def _by_halving(group: list[Expr], figures: list[Figure], known: Box) -> Answer:
    for corner in corners(figures):
        answer = _check(group, {name: ball(value) for name, value in corner.items()}, known)
        if answer.truth:
            return answer
    whole = whole_box(figures)
    pending = [whole]
    for _ in range(_MAX_BOXES):
        if not pending:
            return Answer(False)
        box = pending.pop(0)
        if balls.truth(all_of(group), {**known, **box}) is not False:
            answer = _check(group, {name: side.mid() for name, side in box.items()}, known)
            if answer.truth and all(is_within(f, answer.values[f.name]) for f in figures):
                return answer
            pending += halves(box, whole)
    return Answer(None)


def solutions(
    equations: Sequence[Expr], figures: Sequence[Figure], known: Box
) -> Iterator[tuple[Box, bool]]:
    """Values that make the equations zero, and whether that is certain.

    Figures that the equations leave free are kept as printed, or else as a fit leaves them.
    """
    names = [figure.name for figure in figures]
    middle = np.array([float(figure.value) for figure in figures])
    slack = np.array([float(figure.slack) for figure in figures])
    slopes = [entry for row in jacobian(equations, names) for entry in row]
    tape = Tape([*equations, *slopes], [*names, *known], BALLS)

    def local(offsets: Array) -> tuple[Array, Array]:
        place = [ball(Fraction(value)) for value in (middle + slack * offsets).tolist()]
        found = np.array([float(value) for value in tape([*place, *known.values()])])
        return found[: len(equations)], found[len(equations) :].reshape(-1, len(names)) * slack

    offsets = np.zeros(len(names))
    residuals, matrix = local(offsets)
    if not (np.isfinite(matrix).all() and np.isfinite(residuals).all()):
        return
    weights = 1 / (np.abs(matrix).max(axis=1) + np.abs(residuals) + 1e-100)
    for fitted in (False, True):
        if fitted:
            from scipy.optimize import least_squares

            offsets = least_squares(
                lambda x: weights * local(x)[0], offsets, lambda x: weights[:, None] * local(x)[1],
                bounds=(-1, 1), xtol=1e-14, ftol=1e-14, gtol=None, max_nfev=60,
            ).x  # fmt: skip
        pivots = _pivots(weights[:, None] * local(offsets)[1] * (1.001 - np.abs(offsets)))
        held = {
            figure.name: ball(figure.value + figure.slack * Fraction(f"{offsets[place]:.9f}"))
            for place, figure in enumerate(figures)
            if place not in pivots
        }
        solved = [figures[place] for place in pivots]
        for values in (
            zeros(equations, whole_box(solved), known | held).isolated if solved else [{}]
        ):
            gaps = enclose(equations, known | held | values)
            tied = all(
                gap.contains(0) and gap.rad() * w < _TIE
                for gap, w in zip(gaps, weights.tolist(), strict=True)
            )
            square = len(equations) == len(solved)
            if (square or tied) and all(is_within(f, values[f.name]) for f in solved):
                yield held | values, square
        if not held:
            return


def _pivots(matrix: Array) -> list[int]:
    """Columns that span the rest, the most effective first."""
    chosen: list[int] = []
    floor = 1e-9 * np.linalg.norm(matrix, axis=0).max()
    for _ in range(min(matrix.shape)):
        sizes = np.linalg.norm(matrix, axis=0)
        best = int(sizes.argmax())
        if not sizes[best] > floor:
            break
        chosen.append(best)
        direction = matrix[:, best] / sizes[best]
        matrix = matrix - np.outer(direction, direction @ matrix)
    return sorted(chosen)
