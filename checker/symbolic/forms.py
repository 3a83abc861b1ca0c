"""Quotients of integer polynomials in generators that obey known relations.

A generator is a variable, a radical, a named root, an exponential or a logarithm. Wherever the
formula behind a form is defined, the form's denominator is not zero and the two are equal. So a
zero numerator proves an identity; a non-zero one proves nothing.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import compress
from typing import Any, Literal, TypeAlias

from flint import fmpz_mpoly_ctx

from checker.calculus import divided
from checker.errors import Unsupported
from checker.formula import Expr, number, product, total
from checker.symbolic import factoring

Poly: TypeAlias = Any
Key: TypeAlias = tuple[int, int, int]
Signs: TypeAlias = frozenset[int]
"""The signs that a value may have. 2 stands for any value that is not real."""

POSITIVE, NEGATIVE, NIL = frozenset({1}), frozenset({-1}), frozenset({0})
NONNEGATIVE, NONPOSITIVE, NONZERO = POSITIVE | NIL, NEGATIVE | NIL, POSITIVE | NEGATIVE
REAL = NONZERO | NIL
NOT_REAL = frozenset({2})
COMPLEX = REAL | NOT_REAL

MAX_TERMS = 400_000
_MAX_POWER = 20_000
_LONG = 500


@dataclass
class Generator:
    index: int
    poly: Poly
    kind: Literal["variable", "pi", "radical", "modulus", "root", "exp", "log"]
    meaning: Expr
    signs: Signs
    argument: Form | None = None
    """The radicand, exponent, or argument of the logarithm or modulus."""
    order: int = 0
    """The degree of `relation` in this generator."""
    relation: Poly | None = None
    """Zero, and monic in this generator."""


class Ring:
    """Each new generator outranks the older ones, so division by its relation lowers its degree."""

    def __init__(self, size: int, max_terms: int = MAX_TERMS) -> None:
        self.max_terms = max_terms
        self._context = fmpz_mpoly_ctx.get(("g", size), "lex")
        self._size = size
        self.generators: dict[int, Generator] = {}
        self._algebraic: list[Generator] = []
        self._factored: dict[Key, factoring.Factored] = {}
        self._keyed: dict[tuple[int, int], list[Poly]] = {}
        self.unit = self._context.constant(1)
        self.zero, self.one = self.constant(0), self.constant(1)

    def add(
        self, kind: Any, meaning: Expr, signs: Signs, argument: Form | None = None
    ) -> Generator:
        index = self._size - 1 - len(self.generators)
        if index < 0:
            raise Unsupported("too many different radicals, exponentials and logarithms")
        generator = Generator(index, self._context.gen(index), kind, meaning, signs, argument)
        self.generators[index] = generator
        return generator

    def relate(self, generator: Generator, order: int, relation: Poly) -> None:
        generator.order, generator.relation = order, relation
        self._algebraic.insert(0, generator)

    def key(self, poly: Poly) -> Key:
        """For dictionaries. Polynomials have no hash, and their `str` leaks memory in flint 0.9."""
        shape = len(poly), int(poly.total_degree())
        alike = self._keyed.setdefault(shape, [])
        # A failing `index` would print the polynomial in its error.
        if poly not in alike:
            alike.append(poly)
        return (*shape, alike.index(poly))

    def constant(self, value: Fraction | int) -> Form:
        return Form(self, self.unit * value.numerator, self.unit * value.denominator)

    def whole(self, poly: Poly) -> Form:
        return Form(self, self.reduce(poly), self.unit)

    def quotient(self, num: Poly, den: Poly) -> Form:
        num, den = self.reduce(num), self.reduce(den)
        if den.is_zero():
            raise ZeroDivisionError
        if not den.is_one():
            common = num.gcd(den)
            if den.leading_coefficient() < 0:
                common = -common
            if not common.is_one():
                num, den = num / common, den / common
        return Form(self, num, den)

    def from_coprime(self, num: Poly, den: Poly) -> Form:
        """As `quotient`, for parts that can share a factor only by way of the relations."""
        top, bottom = self.reduce(num), self.reduce(den)
        if self._algebraic and (top != num or bottom != den):
            return self.quotient(top, bottom)
        return Form(self, -num, -den) if den.leading_coefficient() < 0 else Form(self, num, den)

    def reduce(self, poly: Poly) -> Poly:
        if len(poly) > self.max_terms:
            raise Unsupported("the expanded formula is too large")
        for generator in self._algebraic:
            poly = poly % generator.relation
        return poly

    def used(self, poly: Poly) -> list[Generator]:
        """The generators in a polynomial, newest first."""
        if poly.is_constant():
            return []
        powers = poly.degrees()[self._size - len(self.generators) :]
        return list(compress(reversed(self.generators.values()), powers))

    def support(self, polys: Iterable[Poly]) -> list[Generator]:
        """The generators in the polynomials or in those generators' definitions, oldest first."""
        found: dict[int, Generator] = {}
        waiting = list(polys)
        while waiting:
            for generator in self.used(waiting.pop()):
                if generator.index not in found:
                    found[generator.index] = generator
                    if generator.argument is not None:
                        waiting += [generator.argument.num, generator.argument.den]
                    if generator.relation is not None:
                        waiting.append(generator.relation)
        return [found[index] for index in sorted(found, reverse=True)]

    def factor(self, poly: Poly) -> tuple[int, list[tuple[Poly, int]]]:
        """The signed content, and the irreducible factors with their multiplicities."""
        if poly.is_constant():
            return int(poly.leading_coefficient()), []
        key = self.key(poly)
        if key not in self._factored:
            self._factored[key] = factoring.factor(poly)
        return self._factored[key]

    def expanded(self, poly: Poly) -> Expr:
        """The polynomial as a sum, positive terms first."""
        used = self.used(poly)[::-1]
        terms = []
        for powers, weight in sorted(poly.terms(), key=lambda term: (bool(term[1] < 0), term[0])):
            factors = (g.meaning ** int(powers[g.index]) for g in used if powers[g.index])
            terms.append(product((number(int(weight)), *factors)))
        return total(terms)

    def factored(self, poly: Poly) -> Expr:
        content, factors = self.factor(poly)
        parts = []
        for part, power in sorted(factors, key=lambda factor: len(factor[0])):
            if content < 0 and power % 2 and min(part.coeffs()) < 0:
                part, content = -part, -content
            parts.append(self.expanded(part) ** power)
        return product((number(content), *parts))


def cleared(ring: Ring, forms: Sequence[Form]) -> tuple[list[Poly], Poly]:
    """The forms' numerators over their least common denominator, and that denominator."""
    common = ring.unit
    for form in forms:
        common = common * (form.den / common.gcd(form.den))
    return [ring.reduce(form.num * (common / form.den)) for form in forms], common


def summed(forms: Sequence[Form]) -> Form:
    """Long terms seldom cancel before the last is in, and finding that out each time is slow."""
    if len(forms) < 3 or max(len(form.num) for form in forms) < _LONG:
        return sum(forms[1:], forms[0])
    tops, common = cleared(forms[0].ring, forms)
    return forms[0].ring.quotient(sum(tops[1:], tops[0]), common)


def coefficients_in(poly: Poly, generator: Generator) -> list[Poly]:
    """Lowest power first."""
    found = []
    while not poly.is_zero():
        poly, rest = divmod(poly, generator.poly)
        found.append(rest)
    return found or [poly]


def _cancelled(num: Poly, den: Poly) -> tuple[Poly, Poly]:
    if den.is_one() or (common := num.gcd(den)).is_one():
        return num, den
    return num / common, den / common


class Form:
    __slots__ = ("den", "num", "ring")

    def __init__(self, ring: Ring, num: Poly, den: Poly) -> None:
        self.ring, self.num, self.den = ring, num, den

    @property
    def is_zero(self) -> bool:
        return bool(self.num.is_zero())

    @property
    def rational(self) -> Fraction | None:
        if not (self.num.is_constant() and self.den.is_constant()):
            return None
        return Fraction(int(self.num.leading_coefficient()), int(self.den.leading_coefficient()))

    @property
    def key(self) -> tuple[Key, Key]:
        return self.ring.key(self.num), self.ring.key(self.den)

    @property
    def expr(self) -> Expr:
        num = self.ring.factored(self.num)
        den = self.ring.factored(self.den)
        if den.op == "neg":
            num, den = -num, -den
        return -(-num / den) if num.op == "neg" else num / den

    def __repr__(self) -> str:
        return f"({self.num})/({self.den})"

    def _lift(self, other: Form | Fraction | int) -> Form:
        return other if isinstance(other, Form) else self.ring.constant(other)

    def __neg__(self) -> Form:
        return Form(self.ring, -self.num, self.den)

    def __add__(self, other: Form | Fraction | int) -> Form:
        other = self._lift(other)
        if self.is_zero or other.is_zero:
            return other if self.is_zero else self
        if self.den == other.den:
            return self.ring.quotient(self.num + other.num, self.den)
        # Henrici: only a factor that the denominators share can cancel.
        common = self.den.gcd(other.den)
        mine, theirs = self.den / common, other.den / common
        num, common = _cancelled(self.num * theirs + other.num * mine, common)
        return self.ring.from_coprime(num, mine * theirs * common)

    __radd__ = __add__

    def __sub__(self, other: Form | Fraction | int) -> Form:
        return self + -self._lift(other)

    def __rsub__(self, other: Fraction | int) -> Form:
        return -self + other

    def __mul__(self, other: Form | Fraction | int) -> Form:
        other = self._lift(other)
        if len(self.num) * len(other.num) > 500 * self.ring.max_terms:
            raise Unsupported("the expanded formula is too large")
        if other is self:
            return self.ring.from_coprime(self.num * self.num, self.den * self.den)
        return self._times(other.num, other.den)

    __rmul__ = __mul__

    def __truediv__(self, other: Form | Fraction | int) -> Form:
        other = self._lift(other)
        if other.is_zero:
            raise ZeroDivisionError
        return self._times(other.den, other.num)

    def _times(self, num: Poly, den: Poly) -> Form:
        """Cancelling crosswise first is far cheaper than cancelling the products."""
        own_num, den = _cancelled(self.num, den)
        num, own_den = _cancelled(num, self.den)
        return self.ring.from_coprime(own_num * num, own_den * den)

    def __rtruediv__(self, other: Fraction | int) -> Form:
        return self._lift(other) / self

    def __pow__(self, power: int) -> Form:
        if abs(power) > _MAX_POWER:
            raise Unsupported("an exponent is too large")
        result, square, rest = self.ring.one, self, abs(power)
        while rest:
            rest, odd = divmod(rest, 2)
            if odd:
                result = result * square
            if rest:
                square = square * square
        return result if power >= 0 else 1 / result

    def partial(self, generator: Generator) -> Form:
        """The formal derivative, with every other generator held fixed."""
        top, bottom = self.num.derivative(generator.index), self.den.derivative(generator.index)
        if bottom.is_zero():
            return self.ring.quotient(top, self.den)
        return self.ring.quotient(top * self.den - self.num * bottom, self.den * self.den)

    def replacing(self, generator: Generator, value: Form) -> Form:
        """The formal substitution, with every other generator held fixed."""
        num, den = (
            divided([self.ring.whole(c) for c in coefficients_in(poly, generator)[::-1]], value)[1]
            for poly in (self.num, self.den)
        )
        return num / den
