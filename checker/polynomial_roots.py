"""The roots of a polynomial with rational coefficients, as exact formulas."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import Any

from flint import ctx, fmpq, fmpq_poly, fmpz

from checker.formula import ZERO, Algebraic, Expr, call, number


def exact_roots(coefficients: Sequence[Fraction]) -> list[tuple[Expr, complex, int]]:
    """Each root's formula, rough value and multiplicity, by rising real part.

    The coefficients come highest power first. Beyond square roots the formula is a `root` node.
    """
    polynomial = fmpq_poly([fmpq(c.numerator, c.denominator) for c in reversed(coefficients)])
    found = []
    with ctx.workprec(128):
        for factor, multiplicity in polynomial.numer().factor()[1]:
            integers = tuple(int(c) for c in reversed(factor.coeffs()))
            balls = [ball for ball, _ in factor.complex_roots()]
            balls.sort(key=lambda ball: (float(ball.imag), midpoint(ball.real)))
            for place, ball in enumerate(balls):
                found.append((_formula(integers, ball, place), complex(ball), multiplicity))
    return sorted(found, key=lambda root: (root[1].real, root[1].imag))


def nearest_root(coefficients: Sequence[Fraction], near: complex) -> Expr | None:
    roots = exact_roots(coefficients)
    return min(roots, key=lambda root: abs(root[1] - near))[0] if roots else None


def polynomial_value(coefficients: Sequence[Expr], at: Expr) -> Expr:
    return reduce(lambda value, coefficient: value * at + coefficient, coefficients, ZERO)


def _formula(integers: tuple[int, ...], ball: Any, place: int) -> Expr:
    if len(integers) == 2:
        return number(Fraction(-integers[1], integers[0]))
    if len(integers) > 3:
        return Expr("root", atom=Algebraic(integers, midpoint(ball.real), midpoint(ball.imag)))
    a, b, c = integers
    discriminant, scale = b * b - 4 * a * c, Fraction(1, 2 * abs(a))
    for prime, power in fmpz(discriminant).factor() if abs(discriminant) < 2**40 else ():
        discriminant //= int(prime) ** (power // 2 * 2)
        scale *= int(prime) ** (power // 2)
    radical = scale.numerator * call("sqrt", number(discriminant)) / scale.denominator
    return number(Fraction(-b, 2 * a)) + (radical if place else -radical)


def midpoint(ball: Any) -> Fraction:
    mantissa, exponent = ball.mid().man_exp()
    return int(mantissa) * Fraction(2) ** int(exponent)
