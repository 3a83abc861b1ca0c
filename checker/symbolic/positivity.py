"""Show that sign conditions contradict each other, by factoring and changes of symbols.

A condition that is linear in a symbol is solved for it, and its slack becomes a fresh positive
symbol. Once no condition constrains the symbols, coefficients of one sign settle the rest. The
generators count as independent here, which only enlarges the set that is shown to be empty.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from checker.symbolic.forms import (
    NEGATIVE,
    NIL,
    NONNEGATIVE,
    NONPOSITIVE,
    NONZERO,
    POSITIVE,
    REAL,
    Generator,
    Key,
    Poly,
    Ring,
    Signs,
    coefficients_in,
)
from checker.symbolic.logic import (
    Either,
    Logic,
    Sign,
    either,
    every,
    is_zero_test,
    leaves,
    map_signs,
    members,
    sign_test,
)
from checker.symbolic.signs import flipped, manifest_signs

_ALTERNATIVES = 3
_MAX_TERMS = 20_000


@dataclass(frozen=True)
class _Change:
    """generator := top/bottom, with bottom > 0. The generator's slot then holds the slack."""

    source: Sign
    generator: Generator
    top: Poly
    bottom: Poly
    slack: Signs
    still_needed: Logic = True


def contradictory(ring: Ring, logic: Logic, steps: int) -> bool:
    return _Search(ring, steps).closes(logic, {})


class _Search:
    def __init__(self, ring: Ring, steps: int) -> None:
        self.ring, self.steps = ring, steps

    def closes(self, logic: Logic, slots: dict[int, Signs]) -> bool:
        self.steps -= 1
        if self.steps < 0 or any(len(p) > _MAX_TERMS for p in _polynomials(logic)):
            return False
        logic = self._simplified(logic, slots)
        if not slots:
            logic = self._simplified(map_signs(logic, self._without_square_root), slots)
        if isinstance(logic, bool):
            return not logic
        parts = members(logic)
        changes = sorted(self._changes(parts, slots), key=lambda change: _cost(change, logic))
        for change in changes[:_ALTERNATIVES]:
            rest = every(part for part in parts if part is not change.source)
            changed = every((self._applied(change, rest), change.still_needed))
            if self.closes(changed, {**slots, change.generator.index: change.slack}):
                return True
            if any(_cases(part) for part in parts):
                break
        for part in parts:
            if cases := _cases(part):
                rest = every(other for other in parts if other is not part)
                return all(self.closes(every((case, rest)), slots) for case in cases)
        return False

    def _simplified(self, logic: Logic, slots: dict[int, Signs]) -> Logic:
        """Factor each test, and use the tests on single polynomials in all the others."""

        def manifest(poly: Poly) -> Signs:
            return manifest_signs(self.ring, poly, slots)

        def known(poly: Poly) -> Signs:
            signs = manifest(poly)
            fact = facts.get(self.ring.key(poly)) if facts and len(signs) > 1 else None
            return signs & fact[1] if fact else signs

        facts: dict[Key, tuple[Poly, Signs]] = {}
        logic = map_signs(logic, lambda t: sign_test(self.ring, t.factors, t.allowed, manifest))
        others = list(members(logic))
        while simple := [part for part in others if _is_simple(part)]:
            for part in simple:
                assert isinstance(part, Sign)
                poly = part.factors[0][0]
                if not (signs := known(poly) & part.allowed):
                    return False
                facts[self.ring.key(poly)] = poly, signs
            rest = every(part for part in others if not _is_simple(part))
            rest = map_signs(rest, lambda t: sign_test(self.ring, t.factors, t.allowed, known))
            others = list(members(rest))
        tests = [Sign(((poly, 1),), signs) for poly, signs in facts.values() if signs <= REAL]
        return every((*tests, *others))

    def _without_square_root(self, test: Sign) -> Logic:
        """A + B·√R with A and B of opposite known signs has the sign of ±(A² − B²R)."""
        factors = []
        for poly, power in test.factors:
            used = self.ring.used(poly)
            if used and used[0].order == 2 and used[0].signs <= NONNEGATIVE:
                pair = coefficients_in(poly, used[0])
                free, bound = (manifest_signs(self.ring, c) for c in (pair[0], pair[-1]))
                if len(pair) == 2 and free in (POSITIVE, NEGATIVE) and bound <= flipped(free) | NIL:
                    norm = self.ring.reduce(pair[0] ** 2 - (pair[1] * used[0].poly) ** 2)
                    poly = norm if free == POSITIVE else -norm
            factors.append((poly, power))
        return Sign(tuple(factors), test.allowed)

    def _changes(self, parts: tuple[Logic, ...], slots: dict[int, Signs]) -> Iterator[_Change]:
        for part in parts:
            if isinstance(part, Sign) and _is_simple(part) and part.allowed != NONZERO:
                poly, allowed = part.factors[0][0], part.allowed
                if allowed <= NONPOSITIVE:
                    poly, allowed = -poly, flipped(allowed)
                degrees = poly.degrees()
                for generator in self.ring.used(poly):
                    if degrees[generator.index] == 1:
                        yield from self._solutions(part, poly, allowed, generator, slots)

    def _solutions(
        self, source: Sign, poly: Poly, slack: Signs, generator: Generator, slots: dict[int, Signs]
    ) -> Iterator[_Change]:
        """Ways to write every solution of slope·x + rest = slack without a constraint."""
        rest, slope = coefficients_in(poly, generator)
        own, s = slots.get(generator.index, generator.signs), generator.poly
        leaning, offset = (manifest_signs(self.ring, c, slots) for c in (slope, rest))
        if leaning not in (POSITIVE, NEGATIVE) or not offset <= REAL or not own <= REAL:
            return
        top = -rest if slack == NIL else s - rest
        top, bottom = (top, slope) if leaning == POSITIVE else (-top, -slope)
        if own == REAL or manifest_signs(self.ring, top, {**slots, generator.index: slack}) <= own:
            yield _Change(source, generator, top, bottom, slack)
        elif slack == NIL:
            yield _Change(source, generator, top, bottom, slack, Sign(((top, 1),), own))
        elif own == POSITIVE and leaning == NEGATIVE and offset == POSITIVE:
            yield _Change(source, generator, rest, bottom * (1 + s), slack)

    def _applied(self, change: _Change, logic: Logic) -> Logic:
        def changed(poly: Poly) -> Poly:
            rising = coefficients_in(poly, change.generator)
            result, scale = rising[-1], self.ring.unit
            for coefficient in reversed(rising[:-1]):
                scale = scale * change.bottom
                result = result * change.top + coefficient * scale
            return result

        return map_signs(
            logic, lambda t: Sign(tuple((changed(p), power) for p, power in t.factors), t.allowed)
        )


def _is_simple(part: Logic) -> bool:
    return isinstance(part, Sign) and len(part.factors) == 1 and part.factors[0][1] == 1


def _polynomials(logic: Logic) -> list[Poly]:
    return [poly for leaf in leaves(logic) if isinstance(leaf, Sign) for poly, _ in leaf.factors]


def _cost(change: _Change, logic: Logic) -> tuple[bool, int, int, int]:
    """Equalities first, then short conditions, solved for a symbol that few others mention."""
    index = change.generator.index
    mentions = sum(int(poly.degrees()[index]) for poly in _polynomials(logic))
    return change.slack != NIL, len(change.source.factors[0][0]), len(change.bottom), mentions


def _cases(part: Logic) -> tuple[Logic, ...]:
    """Simpler conditions, one of which must hold."""
    if isinstance(part, Either):
        return part.parts
    if not isinstance(part, Sign) or len(part.factors) < 2 or is_zero_test(part.allowed):
        return ()
    first, *others = sorted(part.factors, key=lambda factor: len(factor[0]))
    turned = flipped(part.allowed) if first[1] % 2 else part.allowed
    cases = (
        every((Sign(((first[0], 1),), POSITIVE), Sign(tuple(others), part.allowed))),
        every((Sign(((first[0], 1),), NEGATIVE), Sign(tuple(others), turned))),
        Sign(((first[0], 1),), NIL) if 0 in part.allowed else False,
    )
    split = either(cases)
    return split.parts if isinstance(split, Either) else (split,)
