"""Claims about thresholds: Hopf bifurcations and reproduction numbers."""

from __future__ import annotations

from dataclasses import replace

from checker import calculus
from checker.calculus import Matrix
from checker.formula import (
    ZERO,
    Expr,
    all_of,
    any_of,
    call,
    compare,
    negation,
    substitute,
    total,
)
from checker.kinds.context import Context
from checker.kinds.identities import at_rest, equal
from checker.kinds.spectral import count
from checker.obligations import Obligation, Part, Presumed


def hopf(context: Context) -> list[Obligation]:
    """By Orlando's formula the last Hurwitz minor is the product of all sums of two eigenvalues.

    So it changes at non-zero speed exactly when the pair's real part does, unless another sum is
    zero too; then the minor two places earlier vanishes.
    """
    claim = context.claim
    assert claim.threshold is not None and claim.parameter is not None
    at_threshold = replace(claim, given=(*claim.given, claim.threshold))
    context = Context(context.paper, at_threshold, context.fixed)
    size = len(context.states)
    monic = calculus.characteristic_coefficients(context.linearisation.matrix)
    speed = compare(hopf_speed(context), "!=", 0)
    alone = compare(_hurwitz_minor(monic, size - 3), "!=", 0)
    parts = [
        *at_rest(context, context.point),
        Part("the number of eigenvalues on the imaginary axis", count("zero", "=", 2)),
        Part("the determinant", compare(monic[-1], "!=", 0)),
        Part("the speed of crossing", any_of((speed, negation(alone))) if size > 3 else speed),
    ]
    holds = context.holds(parts, spectral=True)
    if size <= 3:
        return [holds]
    presumed = context.holds([Part("", alone)])
    return [holds, Presumed(holds.region, presumed, "two other eigenvalues may add up to zero")]


def hopf_speed(context: Context) -> Expr:
    """det J times the last minor's rate of change, as the equilibrium follows the parameter."""
    parameter, states = str(context.claim.parameter), context.states
    field = Context(context.paper, replace(context.claim, run=None)).system.field
    general = calculus.jacobian(field, states)
    minor = _hurwitz_minor(calculus.characteristic_coefficients(general), len(states) - 1)
    push = [calculus.derivative(rate, parameter) for rate in field]
    speed = calculus.determinant(general) * calculus.derivative(minor, parameter) - total(
        calculus.derivative(minor, state) * calculus.determinant(_with_column(general, place, push))
        for place, state in enumerate(states)
    )
    return context.at_point(substitute(speed, context.fixed))


def _hurwitz_minor(monic: list[Expr], size: int) -> Expr:
    return calculus.determinant(calculus.hurwitz_matrix(monic, size, ZERO))


def _with_column(matrix: Matrix, place: int, column: list[Expr]) -> Matrix:
    return tuple(
        (*row[:place], new, *row[place + 1 :]) for row, new in zip(matrix, column, strict=True)
    )


def reproduction_number(context: Context) -> list[Obligation]:
    assert context.claim.value is not None
    value, matrix = context.resolve(context.claim.value), next_generation(context)
    if (radius := spectral_radius(matrix)) is not None:
        return [context.holds([equal("the reproduction number", value, radius)])]
    # By Perron and Frobenius, a non-negative matrix's radius is its largest real eigenvalue.
    nonnegative = all_of(compare(entry, ">=", 0) for row in matrix for entry in row)
    at_value, *slopes = calculus.shifted(calculus.characteristic_coefficients(matrix), value)
    bounds = [Part("the reproduction number", compare(s, ">=", 0)) for s in (value, *slopes)]
    is_root = any_of((compare(at_value, "=", 0), negation(nonnegative)))
    holds = context.holds([Part("the reproduction number", is_root), *bounds])
    presumed = context.holds([Part("", nonnegative)])
    return [holds, Presumed(holds.region, presumed, "FV⁻¹ may have a negative entry")]


def next_generation(context: Context) -> Matrix:
    """FV⁻¹ on the states that receive new cases; its other rows are zero."""
    inflows = context.claim.new_infections
    infected = list(inflows)
    places = [context.states.index(state) for state in infected]
    rates = [context.resolve(inflow) for inflow in inflows.values()]
    new = calculus.jacobian_at(rates, context.states, context.point)
    gains = [[row[place] for place in places] for row in new]
    whole = context.linearisation.matrix
    losses = tuple(
        tuple(gains[i][j] - whole[row][column] for j, column in enumerate(places))
        for i, row in enumerate(places)
    )
    receiving = [i for i, row in enumerate(gains) if any(entry is not ZERO for entry in row)]
    # Cramer's rule, on the rows of V.
    return tuple(
        tuple(
            calculus.determinant((*losses[:j], tuple(gains[i]), *losses[j + 1 :]))
            / calculus.determinant(losses)
            for j in receiving
        )
        for i in receiving
    )


def spectral_radius(matrix: Matrix) -> Expr | None:
    """A formula for it, up to size two."""
    if len(matrix) < 2:
        return call("abs", matrix[0][0]) if matrix else ZERO
    if len(matrix) > 2:
        return None
    (a, b), (c, d) = matrix
    root = call("sqrt", (a - d) ** 2 + 4 * b * c)
    return call("max", call("abs", a + d + root), call("abs", a + d - root)) / 2
