"""Quadratic forms as sums of squares. Each weight is a ratio of consecutive principal minors."""

from __future__ import annotations

from collections.abc import Sequence

from checker.formula import ONE, ZERO, Expr
from checker.symbolic.algebra import Algebra
from checker.symbolic.questions import Questions

Squares = list[tuple[int, list[int]]]
"""Each square of positive weight: its own variable, and the later ones that it involves."""

_Table = dict[int, dict[int, Expr]]


def complete_squares(questions: Questions, matrix: Sequence[Sequence[Expr]]) -> Squares | None:
    """None unless the symmetric matrix is proved positive semi-definite."""
    table = _table(questions.algebra, matrix)
    squares: Squares = []
    while table:
        alone = [place for place, row in table.items() if row.keys() <= {place}]
        ordered = alone or sorted(table, key=lambda place: len(table[place]))
        place = next((p for p in ordered if questions.positive(table[p].get(p, ZERO))), None)
        if place is not None:
            squares.append((place, [other for other in table[place] if other != place]))
            _clear(questions.algebra, table, place)
        elif alone and questions.nonnegative(table[alone[0]].get(alone[0], ZERO)):
            del table[alone[0]]
        else:
            return None
    return squares


def weak_directions(algebra: Algebra, matrix: Sequence[Sequence[Expr]]) -> list[list[Expr]]:
    """For a matrix of numbers, directions in which its form is negative or zero."""
    table = _table(algebra, matrix)
    cleared: list[tuple[int, dict[int, Expr]]] = []
    while True:
        signs = {p: algebra.sign(algebra.form(row.get(p, ZERO))) for p, row in table.items()}
        place = next((place for place, sign in signs.items() if sign == 1), None)
        if place is None:
            break
        cleared.append((place, table[place]))
        _clear(algebra, table, place)
    seeds = [{place: ONE} for place in table]
    seeds += [
        {place: ONE, other: -entry}
        for place, row in table.items()
        for other, entry in row.items()
        if other > place
    ]
    if len(table) > 1:
        seeds.append(dict.fromkeys(table, ONE))
    for seed in seeds:
        for place, row in reversed(cleared):
            pull = sum((entry * seed.get(other, ZERO) for other, entry in row.items()), ZERO)
            seed[place] = algebra.simplify(-pull / row[place])
    return [[seed.get(place, ZERO) for place in range(len(matrix))] for seed in seeds]


def _table(algebra: Algebra, matrix: Sequence[Sequence[Expr]]) -> _Table:
    return {
        place: {other: entry for other, entry in enumerate(row) if not algebra.is_zero(entry)}
        for place, row in enumerate(matrix)
    }


def _clear(algebra: Algebra, table: _Table, place: int) -> None:
    """Replace the table by its Schur complement."""
    pivot = table.pop(place)
    for index, row in table.items():
        if place not in row:
            continue
        ratio = row.pop(place) / pivot[place]
        for other in pivot.keys() - {place}:
            entry = row.pop(other, ZERO) - ratio * pivot[other]
            if not algebra.is_zero(entry):
                row[other] = algebra.simplify(entry)
        table[index] = dict(sorted(row.items()))
