"""Balls around the eigenvalues of every real matrix in a matrix of balls."""

from __future__ import annotations

from itertools import combinations
from typing import Any

from flint import acb, acb_mat, arb

from checker.errors import Unsupported
from checker.numeric.runs.balls import Ball

_TIE = 1e-15


def eigenballs(rows: list[list[Ball]]) -> list[Any]:
    """One `acb` for each, with multiplicity. One that is certainly real has no imaginary part."""
    if not all(entry.is_finite() for row in rows for entry in row):
        raise Unsupported("the Jacobian is undefined within the rounding of the point")
    matrix = acb_mat(rows)
    found = list(matrix.eig(multiple=True, nonstop=True))
    if not all(value.is_finite() for value in found):
        found = _gershgorin(matrix)
    return [
        acb(value.real) if [value.conjugate().overlaps(x) for x in found].count(True) == 1
        and value.imag.contains(0) else value
        for value in found
    ]  # fmt: skip


def _gershgorin(matrix: Any) -> list[Any]:
    """In the middle matrix's eigenbasis. Discs that touch share their eigenvalues."""
    size = matrix.nrows()
    # The nudge gives a repeated eigenvalue enough eigenvectors.
    nudge = acb_mat(
        [[1e-80 * (i + 1) ** 2 / (j + 2) ** i for j in range(size)] for i in range(size)]
    )
    basis = (matrix.mid() + nudge).eig(right=True, algorithm="approx")[1].mid()
    modes = basis.solve(matrix * basis, nonstop=True)
    discs = []
    for i in range(size):
        radius = arb(0, sum((abs(modes[i, j]) for j in range(size) if j != i), arb(0)).upper())
        discs.append(modes[i, i] + acb(radius, radius))
    for _ in range(size):
        for i, j in combinations(range(size), 2):
            if discs[i].overlaps(discs[j]):
                discs[i] = discs[j] = discs[i].union(discs[j])
    return discs


def count(values: list[Any], which: str) -> tuple[int, int, int]:
    """The least and the most that there can be, and the number if narrow ties are zeros."""
    least = most = likely = 0
    for value in values:
        part = value.imag if which == "complex" else value.real
        signs = {s for s, barred in ((1, part <= 0), (-1, part >= 0), (0, part != 0)) if not barred}
        wanted = {"positive": {1}, "negative": {-1}, "zero": {0}, "complex": {1, -1}}[which]
        least += signs <= wanted
        most += not signs.isdisjoint(wanted)
        tied = 0 in signs and part.rad() < _TIE
        likely += 0 in wanted if tied else signs <= wanted
    return least, most, likely
