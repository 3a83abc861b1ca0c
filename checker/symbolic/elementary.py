"""Radicals, logarithms and exponentials of forms, all on their principal branches.

Only a factor that is known not to be negative is ever split off a radical or a logarithm.
"""

from __future__ import annotations

from collections.abc import Hashable
from fractions import Fraction
from math import gcd

from flint import fmpq_mat, fmpz

from checker.errors import Unsupported
from checker.formula import Expr, call, number
from checker.symbolic.forms import (
    COMPLEX,
    NIL,
    NONNEGATIVE,
    NONPOSITIVE,
    POSITIVE,
    REAL,
    Form,
    Generator,
    Key,
    Poly,
    Ring,
    cleared,
)
from checker.symbolic.signs import Knowledge

_MAX_ORDER = 2_000
_MAX_FACTORED_BITS = 80


class Elementary:
    def __init__(self, ring: Ring, knowledge: Knowledge) -> None:
        self.ring, self.knowledge = ring, knowledge
        self._finest_roots: dict[Key, tuple[Form, int]] = {}
        self._made: dict[Hashable, Generator] = {}
        self._exponentials: list[Generator] = []
        self.exp_calls: list[tuple[Form, Form]] = []
        self.log_calls: list[tuple[Form, Form]] = []
        """(argument, value) of each call, for the solver's bounds."""

    @property
    def imaginary_unit(self) -> Form:
        return self._plain_root(-self.ring.unit, 2)

    @property
    def pi(self) -> Form:
        if "pi" not in self._made:
            self._made["pi"] = self.ring.add("pi", Expr("const", atom="pi"), POSITIVE)
        return self.ring.whole(self._made["pi"].poly)

    def absolute(self, form: Form) -> Form:
        if form.is_zero:
            return form
        if not self.knowledge.is_real(form):
            return self._modulus(form)
        result = self.ring.constant(abs(self._content(form)))
        for part, power in self.knowledge.factors(form)[1]:
            result = result * self.ring.whole(self._magnitude(part)) ** power
        return result

    def power(self, base: Form, exponent: Fraction) -> Form:
        if exponent.denominator == 1 or base.is_zero:
            return base**exponent.numerator
        if exponent.denominator > _MAX_ORDER:
            raise Unsupported("a root's order is too large")
        magnitudes, rest = self._split(base)
        result = self.ring.one
        for part, power in magnitudes:
            share = exponent * power
            result = result * self._root(part, share.denominator) ** share.numerator
        if rest.rational == 1:
            return result
        if not rest.den.is_one():
            raise Unsupported("a root of a complex quotient")
        if self._is_negative(rest) and rest.rational is None:
            result = result * self._root(-rest.num, exponent.denominator) ** exponent.numerator
            rest = -self.ring.one
        return result * self._plain_root(rest.num, exponent.denominator) ** exponent.numerator

    def log(self, form: Form) -> Form:
        if form.is_zero:
            raise ZeroDivisionError
        magnitudes, rest = self._split(form)
        result = self.ring.zero
        for part, power in magnitudes:
            result = result + self._real_log(part) * power
        if self._is_negative(rest):
            result, rest = result + self.imaginary_unit * self.pi, -rest
        if rest.rational != 1:
            if self.knowledge.is_real(rest) and self.knowledge.searched(rest.num) <= NONNEGATIVE:
                # Conjugate factors multiply out to new ones, and to a content.
                whole = [(self._magnitude(p), k) for p, k in self.knowledge.factors(rest)[1]]
                for part, power in (*self._primes(rest), *whole):
                    result = result + self._real_log(part) * power
            else:
                result = result + self._log_generator(rest, real=False)
        self.log_calls.append((form, result))
        return result

    def exp(self, exponent: Form) -> Form:
        if exponent.is_zero:
            return self.ring.one
        value = self._known_exp(exponent)
        if value is None:
            falls = self.knowledge.of_form(exponent) <= NONPOSITIVE
            generator = self._exp_generator(-exponent if falls else exponent)
            self._exponentials.append(generator)
            value = self.ring.whole(generator.poly) ** (-1 if falls else 1)
        self.exp_calls.append((exponent, value))
        return value

    def _known_exp(self, exponent: Form) -> Form | None:
        """exp of a rational combination of the exponents and logarithms met so far."""
        logs = [g for g in self.ring.used(exponent.num) if g.kind == "log"]
        for known in self._exponentials:
            logs += [g for g in self.ring.used(_argument(known).num) if g.kind == "log"]
        logs = list({g.index: g for g in logs}.values())
        powers = [(self.ring.whole(g.poly), _argument(g)) for g in logs]
        if "pi" in self._made:
            powers.append((self.imaginary_unit * self.pi, -self.ring.one))
        exponentials = list(self._exponentials)
        basis = [*(pair[0] for pair in powers), *map(_argument, exponentials)]
        weights = _rational_combination(exponent, basis)
        if weights is None or any(
            max(abs(weight.numerator), weight.denominator) > _MAX_ORDER for weight in weights
        ):
            return None
        result = self.ring.one
        for generator, weight in zip(exponentials, weights[len(powers) :], strict=True):
            if weight.denominator > 1:
                generator = self._refine(generator, weight.denominator)
            result = result * self.ring.whole(generator.poly) ** weight.numerator
        for (_, base), weight in zip(powers, weights, strict=False):
            result = result * self.power(base, weight)
        return result

    def _refine(self, coarse: Generator, order: int) -> Generator:
        fine = self._exp_generator(_argument(coarse) / order)
        self.ring.relate(fine, order, fine.poly**order - coarse.poly)
        self._exponentials = [fine if known is coarse else known for known in self._exponentials]
        return fine

    def _exp_generator(self, exponent: Form) -> Generator:
        signs = POSITIVE if self.knowledge.is_real(exponent) else COMPLEX - NIL
        return self.ring.add("exp", call("exp", exponent.expr), signs, exponent)

    def _split(self, form: Form) -> tuple[list[tuple[Poly, int]], Form]:
        """Write a form as powers of non-negative polynomials, times a rest."""
        magnitudes = self._primes(form)
        rest = self.ring.constant(1 if self._content(form) > 0 else -1)
        for part, power in self.knowledge.factors(form)[1]:
            signs = self.knowledge.searched(part)
            if not signs <= REAL:
                rest = rest * self.ring.whole(part) ** power
                continue
            if power % 2 and not (signs <= NONNEGATIVE or signs <= NONPOSITIVE):
                rest, power = rest * self.ring.whole(part), power - 1
            elif power % 2 and not signs <= NONNEGATIVE:
                rest = -rest
            if power:
                magnitudes.append((self._magnitude(part), power))
        return magnitudes, rest

    def _primes(self, form: Form) -> list[tuple[Poly, int]]:
        """Of the content's absolute value, with their powers."""
        content = self._content(form)
        return [
            (self.ring.unit * prime, side * power)
            for whole, side in ((abs(content.numerator), 1), (content.denominator, -1))
            for prime, power in _prime_factors(whole)
        ]

    def _content(self, form: Form) -> Fraction:
        return Fraction(self.ring.factor(form.num)[0], self.ring.factor(form.den)[0])

    def _is_negative(self, rest: Form) -> bool:
        return bool(rest.den.is_one()) and self.knowledge.searched(rest.num) <= NONPOSITIVE

    def _magnitude(self, real: Poly) -> Poly:
        signs = self.knowledge.searched(real)
        if signs <= NONNEGATIVE or signs <= NONPOSITIVE:
            return real if signs <= NONNEGATIVE else -real
        return self._modulus(self.ring.whole(real)).num

    def _modulus(self, form: Form) -> Form:
        key = ("abs", form.key)
        if key not in self._made:
            made = self.ring.add("modulus", call("abs", form.expr), NONNEGATIVE, form)
            if self.knowledge.is_real(form):
                self.ring.relate(made, 2, made.poly**2 - (form * form).num)
            self._made[key] = made
        return self.ring.whole(self._made[key].poly)

    def _as_generator(self, poly: Poly) -> Generator | None:
        used = self.ring.used(poly) if len(poly) == 1 else []
        return used[0] if used and used[0].poly == poly else None

    def _root(self, magnitude: Poly, order: int) -> Form:
        if order == 1:
            return self.ring.whole(magnitude)
        generator = self._as_generator(magnitude)
        if generator is not None and generator.kind == "exp" and generator.signs == POSITIVE:
            return self.exp(_argument(generator) / order)
        if generator is not None and generator.kind == "radical":
            return self._plain_root(_argument(generator).num, order * generator.order)
        return self._plain_root(magnitude, order, nonnegative=True)

    def _plain_root(self, radicand: Poly, order: int, nonnegative: bool = False) -> Form:
        """Roots of one radicand form a tower, so that x^(1/2) and x^(1/3) stay related."""
        key = self.ring.key(radicand)
        finest, reached = self._finest_roots.get(key, (self.ring.whole(radicand), 1))
        step = order // gcd(order, reached)
        if step > 1:
            reached *= step
            base = self.ring.whole(radicand).expr
            meaning = call("sqrt", base) if reached == 2 else base ** number(Fraction(1, reached))
            signs = self.knowledge.of_poly(finest.num)
            if nonnegative or signs <= NONNEGATIVE:
                signs = POSITIVE | (signs & NIL)
            else:
                signs = (COMPLEX - NIL) | (signs & NIL)
            made = self.ring.add("radical", meaning, signs, finest)
            self.ring.relate(made, step, made.poly**step - finest.num)
            finest = self.ring.whole(made.poly)
            self._finest_roots[key] = finest, reached
        return finest ** (reached // order)

    def _real_log(self, magnitude: Poly) -> Form:
        generator = self._as_generator(magnitude)
        if generator is not None and generator.kind == "exp" and generator.signs == POSITIVE:
            return _argument(generator)
        if generator is not None and generator.kind == "radical":
            return self.log(_argument(generator)) / generator.order
        return self._log_generator(self.ring.whole(magnitude), real=True)

    def _log_generator(self, argument: Form, real: bool) -> Form:
        key = ("log", argument.key)
        if key not in self._made:
            signs = POSITIVE if (argument.rational or 0) > 1 else REAL if real else COMPLEX
            self._made[key] = self.ring.add("log", call("log", argument.expr), signs, argument)
        return self.ring.whole(self._made[key].poly)


def _argument(generator: Generator) -> Form:
    assert generator.argument is not None
    return generator.argument


def _prime_factors(whole: int) -> list[tuple[int, int]]:
    if whole.bit_length() > _MAX_FACTORED_BITS:
        return [(int(part), int(power)) for part, power in fmpz(whole).factor_smooth(16)]
    return [(int(prime), int(power)) for prime, power in fmpz(whole).factor()]


def _rational_combination(target: Form, basis: list[Form]) -> list[Fraction] | None:
    """Rational weights with which the basis sums to the target, if there are any."""
    if not basis:
        return None
    forms = [*basis, target]
    columns = [dict(top.terms()) for top in cleared(target.ring, forms)[0]]
    monomials = dict.fromkeys(monomial for column in columns for monomial in column)
    if not monomials:
        return None
    reduced, rank = fmpq_mat([[column.get(m, 0) for column in columns] for m in monomials]).rref()
    weights = [Fraction(0)] * len(basis)
    for row in range(rank):
        pivot = next(place for place in range(len(forms)) if reduced[row, place] != 0)
        if pivot == len(basis):
            return None
        weight = reduced[row, len(basis)]
        weights[pivot] = Fraction(int(weight.p), int(weight.q))
    return weights
