"""Exact linear algebra on matrices of forms."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import TypeAlias

from checker.calculus import Matrix, characteristic_coefficients
from checker.errors import Unsupported
from checker.formula import ZERO, symbol
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import COMPLEX, Form, coefficients_in

Forms: TypeAlias = list[list[Form]]
Monic: TypeAlias = list[Form]
"""A polynomial's coefficients, highest power first; the first is 1."""


def forms_of(algebra: Algebra, matrix: Matrix) -> Forms:
    return [[algebra.form(entry) for entry in row] for row in matrix]


def restricted(matrix: Forms, places: Sequence[int]) -> Forms:
    return [[matrix[row][column] for column in places] for row in places]


def applied(matrix: Forms, vector: Sequence[Form]) -> list[Form]:
    zero = vector[0].ring.zero
    return [
        sum((a * b for a, b in zip(row, vector, strict=True) if not a.is_zero), zero)
        for row in matrix
    ]


def influences(matrix: Forms, row: int) -> list[int]:
    """The components on which this one depends, directly or not, itself included."""
    found, waiting = {row}, [row]
    while waiting:
        new = {column for column, entry in enumerate(matrix[waiting.pop()]) if not entry.is_zero}
        waiting += new - found
        found |= new
    return sorted(found)


def blocks(matrix: Forms) -> list[Forms]:
    """The diagonal blocks of the matrix in block-triangular order."""
    reach = [influences(matrix, row) for row in range(len(matrix))]
    groups = dict.fromkeys(
        tuple(other for other in own if row in reach[other]) for row, own in enumerate(reach)
    )
    return [restricted(matrix, group) for group in groups]


def characteristic(algebra: Algebra, matrix: Forms) -> Monic:
    return [algebra.form(c) for c in characteristic_coefficients(_named(algebra, matrix))]


def determinant(algebra: Algebra, matrix: Forms) -> Form:
    constant = algebra.form(characteristic_coefficients(_named(algebra, matrix))[-1])
    return -constant if len(matrix) % 2 else constant


def _named(algebra: Algebra, matrix: Forms) -> Matrix:
    return tuple(tuple(ZERO if e.is_zero else algebra.name(e) for e in row) for row in matrix)


def irreducible_factors(algebra: Algebra, block: Forms) -> list[Monic]:
    """Of the characteristic polynomial, each as often as it divides it."""
    monic = characteristic(algebra, block)
    if len(monic) == 2:
        return [monic]
    ring = algebra.ring
    unknown = next((g for g in ring.generators.values() if g.meaning is symbol("#λ")), None)
    unknown = unknown or ring.add("variable", symbol("#λ"), COMPLEX)
    whole = ring.zero
    for coefficient in monic:
        whole = whole * ring.whole(unknown.poly) + coefficient
    found: list[Monic] = []
    for factor, power in ring.factor(whole.num)[1]:
        falling = coefficients_in(factor, unknown)[::-1]
        if len(falling) > 1:
            found += [[ring.quotient(c, falling[0]) for c in falling]] * power
    return found


def eigenvalue_forms(algebra: Algebra, matrix: Forms) -> list[Form]:
    values = []
    for block in blocks(matrix):
        for monic in irreducible_factors(algebra, block):
            if len(monic) > 3:
                raise Unsupported("the characteristic polynomial has a factor above degree 2")
            if len(monic) == 2:
                values.append(-monic[1])
                continue
            root = algebra.elementary.power(monic[1] ** 2 - monic[2] * 4, Fraction(1, 2))
            values += [(root - monic[1]) / 2, (-root - monic[1]) / 2]
    return values
