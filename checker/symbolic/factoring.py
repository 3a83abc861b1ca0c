"""Irreducible factors of integer polynomials in many generators, of which each uses a few.

FLINT's general method costs about a millisecond in such a ring, however short the polynomial.
Most of ours are linear in some generator, and then a greatest common divisor does the job.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeAlias

from flint import fmpq_mpoly, fmpz_mpoly_ctx

Poly: TypeAlias = Any
Factored: TypeAlias = tuple[int, list[tuple[Poly, int]]]
"""The signed content, and factors with positive leading coefficients and their multiplicities."""


def factor(poly: Poly) -> Factored:
    """Of a polynomial that is not zero."""
    context, monomial = poly.context(), poly.term_content()
    if poly.leading_coefficient() < 0:
        monomial = -monomial
    factors = [(context.gen(i), int(power)) for i, power in enumerate(monomial.degrees()) if power]
    factors += _without_monomials(poly / monomial)
    if len(factors) > 1:
        factors.sort(key=lambda found: (found[1], _terms(found[0])))
    return int(monomial.leading_coefficient()), factors


def _terms(poly: Poly) -> list[tuple[Any, Any]]:
    """Enough of them to put a polynomial's factors in a fixed order."""
    return [(poly.monomial(place), poly.coefficient(place)) for place in range(min(len(poly), 2))]


def _without_monomials(poly: Poly) -> Iterator[tuple[Poly, int]]:
    """a·x + b is irreducible if a and b have no common factor, and are free of x."""
    while not poly.is_constant():
        degrees = poly.degrees()
        if 1 not in degrees:
            yield from _by_flint(poly)
            return
        common = poly.gcd(poly.derivative(degrees.index(1)))
        yield poly / common, 1
        poly = common


def _by_flint(poly: Poly) -> Iterator[tuple[Poly, int]]:
    context = poly.context()
    places = [place for place, power in enumerate(poly.degrees()) if power]
    narrow = fmpz_mpoly_ctx.get(("g", len(places)), "lex")
    outwards = dict(enumerate(places))
    inwards = {place: new for new, place in outwards.items()}
    for part, power in _factors_in(poly.project_to_context(narrow, mapping=inwards)):
        yield part.project_to_context(context, mapping=outwards), int(power)


def _factors_in(poly: Poly) -> Any:
    try:
        return poly.factor()[1]
    except OverflowError:
        # python-flint 0.9 cannot sort integer factors with large coefficients; rational it can.
        return [
            (poly.context().from_dict({powers: c.p for powers, c in part.terms()}), power)
            for part, power in fmpq_mpoly(poly).factor()[1]
        ]
