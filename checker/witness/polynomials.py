"""Where a polynomial's roots lie, by Euclid's algorithm with exact tests for zero.

Polynomials are lists of formulas, highest power first, with no leading zero.
"""

from __future__ import annotations

from fractions import Fraction
from itertools import pairwise

from checker.formula import IMAGINARY_UNIT, ZERO, Expr, call, number
from checker.polynomial_roots import exact_roots, midpoint
from checker.witness.evaluator import Evaluator, conjugate, simple_roots
from checker.witness.values import is_rational, to_fraction

Polynomial = list[Expr]


class Polynomials:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    def trimmed(self, coefficients: Polynomial) -> Polynomial:
        found: Polynomial = []
        for coefficient in coefficients:
            value = self._evaluator.value(coefficient)
            if found or not self._evaluator.is_zero(coefficient):
                found.append(number(to_fraction(value)) if is_rational(value) else coefficient)
        return found

    def half_plane_counts(self, polynomial: Polynomial) -> dict[str, int]:
        """The roots with a positive, a negative and a zero real part.

        Write p(iw)/iⁿ = A(w) + iB(w) for a monic p. The common factor of A and B holds the roots
        on the axis, as its real roots, and pairs mirrored in the axis. For the other roots, the
        Cauchy index of B/A is the number on the right less the number on the left.
        """
        real, imaginary = self._parts(polynomial, turned=True)
        index, common = self._cauchy_index(real, imaginary)
        zero = self._real_roots(common)
        positive = (len(polynomial) - 1 - zero + index) // 2
        return {
            "zero": zero,
            "positive": positive,
            "negative": len(polynomial) - 1 - zero - positive,
        }

    def complex_count(self, polynomial: Polynomial) -> int:
        _, common = self._cauchy_index(*self._parts(polynomial, turned=False))
        return len(polynomial) - 1 - self._real_roots(common)

    def roots(self, polynomial: Polynomial) -> list[Expr]:
        """Each root as a formula, as often as it is repeated."""
        if len(polynomial) < 2:
            return []
        values = [self._evaluator.value(coefficient) for coefficient in polynomial]
        if all(map(is_rational, values)):
            found = exact_roots([to_fraction(value) for value in values])
            return [root for root, _, multiplicity in found for _ in range(multiplicity)]
        if len(polynomial) == 2:
            return [-polynomial[1] / polynomial[0]]
        repeated = self._chain(polynomial, _derivative(polynomial))[-1]
        if len(repeated) > 1:
            return self.roots(self._divide(polynomial, repeated)[0]) + self.roots(repeated)
        if len(polynomial) == 3:
            a, b, c = polynomial
            radical = call("sqrt", b**2 - 4 * a * c)
            return [(-b - radical) / (2 * a), (-b + radical) / (2 * a)]
        near: list[tuple[Fraction, Fraction]] = sorted(
            (midpoint(ball.real), midpoint(ball.imag)) for ball in simple_roots(values)
        )
        return [Expr("root_of", tuple(polynomial), place) for place in near]

    def _parts(self, monic: Polynomial, turned: bool) -> tuple[Polynomial, Polynomial]:
        """The real and imaginary parts of p(w), or if `turned` of p(iw)/iⁿ, for real w."""
        reals, imaginaries = [], []
        for place, coefficient in enumerate(monic):
            value = self._evaluator.value(coefficient)
            real, imaginary = coefficient, ZERO
            if not (is_rational(value) or value.imag.is_zero()):
                real = (coefficient + conjugate(coefficient)) / 2
                imaginary = (coefficient - conjugate(coefficient)) / (2 * IMAGINARY_UNIT)
            for _ in range(place % 4 if turned else 0):
                real, imaginary = imaginary, -real
            reals.append(real)
            imaginaries.append(imaginary)
        return self.trimmed(reals), self.trimmed(imaginaries)

    def _real_roots(self, polynomial: Polynomial) -> int:
        """With multiplicity: Sturm's count, again and again on the repeated part."""
        count = 0
        while len(polynomial) > 1:
            distinct, polynomial = self._cauchy_index(polynomial, _derivative(polynomial))
            count += distinct
        return count

    def _cauchy_index(self, bottom: Polynomial, top: Polynomial) -> tuple[int, Polynomial]:
        """Of top/bottom over the real line, and their greatest common divisor."""
        chain = self._chain(bottom, top)
        right = [self._evaluator.sign(link[0]) for link in chain]
        left = [sign * (-1) ** (len(link) - 1) for sign, link in zip(right, chain, strict=True)]
        changes = [sum(a != b for a, b in pairwise(signs)) for signs in (left, right)]
        return changes[0] - changes[1], chain[-1]

    def _chain(self, first: Polynomial, second: Polynomial) -> list[Polynomial]:
        chain = [first]
        while second:
            chain.append(second)
            second = [-coefficient for coefficient in self._divide(chain[-2], second)[1]]
        return chain

    def _divide(self, top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
        quotient, rest = [], list(top)
        while len(rest) >= len(bottom):
            quotient.append(rest.pop(0) / bottom[0])
            for place, coefficient in enumerate(bottom[1:]):
                rest[place] -= quotient[-1] * coefficient
        return self.trimmed(quotient), self.trimmed(rest)


def _derivative(polynomial: Polynomial) -> Polynomial:
    degree = len(polynomial) - 1
    return [(degree - place) * coefficient for place, coefficient in enumerate(polynomial[:-1])]
