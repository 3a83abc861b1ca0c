"""The Jacobian at a point where a root or a corner defeats the chain rule, as for x·|x| at 0."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

from checker.calculus import Matrix
from checker.errors import Unsupported
from checker.formula import ONE, ZERO, Expr, substitute
from checker.obligations import Region, System
from checker.symbolic.algebra import Algebra
from checker.symbolic.logic import RELATION_SIGNS
from checker.symbolic.series import Expansion

_DEPTHS = (Fraction(2), Fraction(8))


def repaired(matrix: Matrix, system: System, point: Sequence[Expr], region: Region) -> Matrix:
    """Each entry that is undefined throughout becomes the slope along its axis, if there is one."""
    algebra = Algebra(region, thorough=False)
    centre = dict(zip(system.states, point, strict=True))

    def entry(by_rule: Expr, rate: Expr, state: str) -> Expr:
        if _is_undefined(algebra, by_rule):
            on_axis = substitute(rate, {k: value for k, value in centre.items() if k != state})
            on_edge = system.nonnegative and centre[state] is ZERO
            with suppress(Unsupported, ZeroDivisionError):
                sides = (ONE,) if on_edge else (ONE, -ONE)
                slopes = [_slope(algebra, on_axis, state, centre[state], side) for side in sides]
                if algebra.is_zero(slopes[0] - slopes[-1]):
                    return slopes[0]
        return by_rule

    return tuple(
        tuple(entry(by_rule, rate, state) for by_rule, state in zip(row, centre, strict=True))
        for row, rate in zip(matrix, system.field, strict=True)
    )


def _is_undefined(algebra: Algebra, formula: Expr) -> bool:
    try:
        algebra.form(formula)
    except (Unsupported, ZeroDivisionError) as error:
        return isinstance(error, ZeroDivisionError)
    return False


def _slope(algebra: Algebra, rate: Expr, state: str, start: Expr, side: Expr) -> Expr:
    def holds(test: Expr) -> bool:
        gap = algebra.form(test.args[0] - test.args[1])
        return algebra.knowledge.of_form(gap) <= RELATION_SIGNS[test.atom]

    algebra.form(substitute(rate, {state: start}))  # Raises if the rate has no value there.
    for depth in _DEPTHS:
        with suppress(Unsupported):
            axis = {state: {Fraction(0): start, Fraction(1): side}}
            series = Expansion(algebra, holds, depth).along(rate, axis)
            if series.known >= 1 and all(power == 0 or power >= 1 for power in series.terms):
                return (series.terms.get(Fraction(1), algebra.ring.zero) / algebra.form(side)).expr
    raise Unsupported("the rate has no slope there")
