"""What is known of signs without a search: from coefficients, factors and recorded facts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from checker.symbolic.forms import (
    COMPLEX,
    NIL,
    NONNEGATIVE,
    NONZERO,
    NOT_REAL,
    POSITIVE,
    REAL,
    Form,
    Key,
    Poly,
    Ring,
    Signs,
)


def flipped(signs: Signs) -> Signs:
    return frozenset(sign if sign == 2 else -sign for sign in signs)


def times(left: Signs, right: Signs) -> Signs:
    if 2 in left or 2 in right:
        return NONZERO | NOT_REAL | (NIL & (left | right))
    return frozenset(a * b for a in left for b in right)


def power_signs(signs: Signs, power: int) -> Signs:
    if 2 in signs:
        return times(signs, signs)
    return signs if power % 2 else frozenset(map(abs, signs))


def product_signs(factors: Iterable[tuple[Signs, int]]) -> Signs:
    result = POSITIVE
    for signs, power in factors:
        result = times(result, power_signs(signs, power))
    return result


def manifest_signs(ring: Ring, poly: Poly, overrides: Mapping[int, Signs] | None = None) -> Signs:
    """The signs that the terms allow. `overrides` replaces generators' own signs."""
    if poly.is_zero():
        return NIL
    known = {g.index: (overrides or {}).get(g.index, g.signs) for g in ring.used(poly)}
    doubtful = {index: signs for index, signs in known.items() if signs != POSITIVE}
    if len(poly) > 1 and any(2 in signs for signs in doubtful.values()):
        return COMPLEX
    if not doubtful:
        weights = poly.coeffs()
        return POSITIVE if min(weights) > 0 else flipped(POSITIVE) if max(weights) < 0 else REAL
    seen: set[int] = set()
    can_vanish = True
    for powers, weight in poly.terms():
        signs = product_signs((s, int(powers[i])) for i, s in doubtful.items() if powers[i])
        signs = signs if weight > 0 else flipped(signs)
        if len(poly) == 1:
            return signs
        seen |= signs
        if seen >= NONZERO:
            return REAL
        can_vanish = can_vanish and 0 in signs
    return frozenset(seen if can_vanish else seen - NIL)


class Knowledge:
    """Facts about polynomials that hold throughout one region."""

    def __init__(self, ring: Ring) -> None:
        self.ring = ring
        self._facts: dict[Key, Signs] = {}
        self._searched: set[Key] = set()
        self.excludes: Callable[[Poly, Signs], bool] | None = None
        """A slower way to prove that a polynomial never has these signs."""

    def record(self, poly: Poly, signs: Signs) -> None:
        key, signs = self._oriented(poly, signs)
        self._facts[key] = self._facts.get(key, COMPLEX) & signs

    def record_form(self, form: Form, signs: Signs) -> None:
        """Note the signs of a form, as facts about its factors."""
        content, factors = self.factors(form)
        for part, power in factors:
            if power < 0 or 0 not in signs:
                self.record(part, COMPLEX - NIL)
        rest, signs = self.ring.unit, signs if content > 0 else flipped(signs)
        for part, power in factors:
            own = power_signs(self.of_factor(part), power)
            if len(own) == 1 and own <= NONZERO:
                signs = signs if own == POSITIVE else flipped(signs)
            elif own <= REAL and power % 2:
                rest = rest * part
            else:
                return
        if not rest.is_constant():
            self.record(rest, signs)

    def of_factor(self, poly: Poly) -> Signs:
        signs = manifest_signs(self.ring, poly)
        if len(signs) > 1 and self._facts:
            key, turn = self._oriented(poly, POSITIVE)
            fact = self._facts.get(key, COMPLEX)
            # Contradictory facts mean an empty region; reporting that is the solver's job.
            signs = signs & (fact if turn == POSITIVE else flipped(fact)) or signs
        return signs

    def of_poly(self, poly: Poly) -> Signs:
        signs = self.of_factor(poly)
        if len(signs) == 1:
            return signs
        content, factors = self.ring.factor(poly)
        by_factors = product_signs((self.of_factor(part), power) for part, power in factors)
        return signs & (by_factors if content > 0 else flipped(by_factors)) or signs

    def of_form(self, form: Form) -> Signs:
        return times(self.of_poly(form.num), self.of_poly(form.den) - NIL or NONZERO)

    def searched(self, poly: Poly) -> Signs:
        """As `of_poly`, after trying to prove that the polynomial keeps one sign."""
        signs = self.of_poly(poly)
        if self.excludes is None or not NONZERO <= signs <= REAL:
            return signs
        if (key := self.ring.key(poly)) in self._searched:
            return signs
        self._searched.add(key)
        for side in (NONNEGATIVE, flipped(NONNEGATIVE)):
            if self.excludes(poly, REAL - side):
                self.record(poly, side - NIL if self.excludes(poly, NIL) else side)
                break
        return self.of_poly(poly)

    def is_real(self, form: Form) -> bool:
        return all(2 not in g.signs for poly in (form.num, form.den) for g in self.ring.used(poly))

    def factors(self, form: Form) -> tuple[int, list[tuple[Poly, int]]]:
        """The sign of the content, and the factors; those of the denominator have powers < 0."""
        (top, above), (bottom, below) = self.ring.factor(form.num), self.ring.factor(form.den)
        return 1 if top * bottom > 0 else -1, above + [(part, -power) for part, power in below]

    def _oriented(self, poly: Poly, signs: Signs) -> tuple[Key, Signs]:
        if poly.leading_coefficient() < 0:
            return self.ring.key(-poly), flipped(signs)
        return self.ring.key(poly), signs
