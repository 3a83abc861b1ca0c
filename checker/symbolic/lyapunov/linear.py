"""Blocks whose equations are linear: Routh–Hurwitz decides, and Lyapunov's equation shows."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import combinations_with_replacement

from checker.calculus import Matrix, derivative
from checker.formula import ONE, ZERO, Expr, names_in, total
from checker.symbolic.coordinates import is_rational
from checker.symbolic.lyapunov.facts import Facts, divisors
from checker.symbolic.lyapunov.scene import Block, Scene, Step
from checker.symbolic.spectrum import stability_conditions

LARGEST_SHOWN = 3
"""With parameters, the solution of a larger Lyapunov equation is too long to read."""
_LARGEST_NUMERIC = 6


def is_affine(rates: Mapping[str, Expr], block: Block) -> bool:
    """Whether the block's rates are linear in its states. Other states may be coefficients."""
    own = [rates[state] for state in block]
    return (
        all(is_rational(rate, frozenset(block)) for rate in own)
        and names_in(divisors(*own)).isdisjoint(block)
        and all(derivative(rate, state).names.isdisjoint(block) for rate in own for state in block)
    )


def linear_decay(scene: Scene, block: Block) -> Step | None:
    """For an affine block. Coefficients that converge do not change its exponential decay."""
    facts, matrix = scene.parameters, scene.jacobian(block)
    entries = [entry for row in matrix for entry in row]
    if not all(map(facts.defined, entries)):
        return None
    if not all(map(facts.holds, stability_conditions(facts.algebra, matrix))):
        return None
    offsets = [scene.offset(state) for state in block]
    if len(block) == 1:
        return Step(block, "linear decay", offsets[0] ** 2)
    shown = len(block) <= (LARGEST_SHOWN if names_in(entries) else _LARGEST_NUMERIC)
    function = _quadratic_form(facts, matrix, offsets) if shown else None
    return Step(block, "Routh–Hurwitz and Lyapunov's equation for a linear system", function)


def _quadratic_form(facts: Facts, matrix: Matrix, offsets: list[Expr]) -> Expr:
    """uᵀPu with JᵀP + PJ = −2I, which has one solution since J is stable."""
    places = range(len(matrix))
    pairs = list(combinations_with_replacement(places, 2))
    rows = []
    for i, j in pairs:
        row = dict.fromkeys(pairs, ZERO)
        for k in places:
            row[min(k, j), max(k, j)] += matrix[k][i]
            row[min(i, k), max(i, k)] += matrix[k][j]
        rows.append([*map(facts.simple, row.values()), -2 * ONE if i == j else ZERO])
    for column in range(len(pairs)):
        found = next(at for at in range(column, len(rows)) if rows[at][column] is not ZERO)
        rows[column], rows[found] = rows[found], rows[column]
        pivot = [facts.simple(entry / rows[column][column]) for entry in rows[column]]
        rows = [
            [facts.simple(a - row[column] * b) for a, b in zip(row, pivot, strict=True)]
            for row in rows
        ]
        rows[column] = pivot
    return total(
        row[-1] * (offsets[i] ** 2 if i == j else 2 * offsets[i] * offsets[j])
        for (i, j), row in zip(pairs, rows, strict=True)
    )
