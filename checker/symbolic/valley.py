"""The floor of the valley along which a smooth function with one flat direction is least.

By the splitting lemma, the function has a strict minimum exactly if it has one on that floor.
"""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from checker.calculus import derivative, determinant, inner, jacobian
from checker.formula import ONE, ZERO, Expr, compare, substitute
from checker.symbolic.quadratic import complete_squares
from checker.symbolic.questions import Questions
from checker.symbolic.series import Curve, Expansion
from checker.symbolic.shapes import divisors, irrational_parts, is_branching

_MAX_STATES = 5
_ENTIRE = ("exp", "sin", "cos", "sinh", "cosh", "tanh")


def valley(
    questions: Questions, formula: Expr, centre: Mapping[str, Expr], depth: Fraction
) -> Curve | None:
    """A curve that follows the floor so closely that the function is right up to s^depth."""
    algebra, names = questions.algebra, list(centre)
    if not 2 <= len(names) <= _MAX_STATES or not _smooth(questions, formula, centre):
        return None
    slopes = [derivative(formula, name) for name in names]
    if not all(algebra.is_zero(substitute(f, centre)) for f in (formula, *slopes)):
        return None
    hessian = [
        [algebra.simplify(substitute(entry, centre)) for entry in row]
        for row in jacobian(slopes, names)
    ]
    squares = complete_squares(questions, hessian)
    if squares is None or len(squares) != len(names) - 1:
        return None
    steep = sorted(place for place, _ in squares)
    block = tuple(tuple(hessian[row][column] for column in steep) for row in steep)
    curve = {
        name: {Fraction(0): centre[name], **({} if place in steep else {Fraction(1): ONE})}
        for place, name in enumerate(names)
    }
    # An error of order k + 1 in the floor changes the function only at order 2k + 2.
    for order in map(Fraction, range(1, int(depth) // 2 + 1)):
        expansion = Expansion(algebra, questions.holds, order)
        found = [expansion.along(slopes[place], curve).terms.get(order) for place in steep]
        residual = [ZERO if form is None else algebra.expr(form) for form in found]
        for column, place in enumerate(steep):
            cofactors = [_cofactor(block, row, column) for row in range(len(steep))]
            step = -inner(cofactors, residual) / determinant(block)
            curve[names[place]][order] = algebra.simplify(step)
    return curve


def _smooth(questions: Questions, formula: Expr, centre: Mapping[str, Expr]) -> bool:
    needs = [compare(divisor, "!=", 0) for divisor in divisors([formula], centre)]
    for part in irrational_parts([formula], centre):
        if is_branching(part):
            needs.append(compare(part.args[0], ">", 0))
        elif part.atom not in _ENTIRE:
            return False
    return all(questions.holds(substitute(need, centre)) for need in needs)


def _cofactor(matrix: tuple[tuple[Expr, ...], ...], row: int, column: int) -> Expr:
    minor = tuple(
        (*line[:column], *line[column + 1 :]) for line in matrix[:row] + matrix[row + 1 :]
    )
    return -determinant(minor) if (row + column) % 2 else determinant(minor)
