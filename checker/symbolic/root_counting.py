"""Where the roots of a real monic polynomial lie, as sign conditions on its coefficients."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

from checker.calculus import hurwitz_matrix
from checker.formula import FALSE, TRUE, Expr, all_of, any_of, compare, negation
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import Form
from checker.symbolic.logic import RELATION_SIGNS
from checker.symbolic.matrices import Monic, determinant

_MAX_PATTERN_DEGREE = 6


class Case(NamedTuple):
    """Where `condition` holds, the count is one of `counts`. A list of cases covers all values."""

    condition: Expr
    counts: frozenset[int]


class RootCounter:
    def __init__(self, algebra: Algebra, monic: Monic) -> None:
        self.algebra, self.monic, self.degree = algebra, monic, len(monic) - 1
        self._minors: dict[int, Form] = {0: algebra.ring.one}

    def minor(self, size: int) -> Form:
        """A leading principal minor of the Hurwitz matrix."""
        if size not in self._minors:
            rows = hurwitz_matrix(self.monic, size, self.algebra.ring.zero)
            self._minors[size] = determinant(self.algebra, list(map(list, rows)))
        return self._minors[size]

    @cached_property
    def stability_forms(self) -> list[Form]:
        """All roots lie to the left exactly when these are positive (Liénard and Chipart)."""
        minors = [self.minor(size) for size in range(self.degree - 1, 1, -2)]
        coefficients = [self.monic[1], *self.monic[:1:-1][::2]]
        return [*coefficients, *minors]

    @cached_property
    def stable(self) -> Expr:
        return all_of(self._test(form, ">") for form in self.stability_forms)

    @cached_property
    def surely_unstable(self) -> Expr:
        """With no root to the right, it is a limit of stable polynomials: none of these is < 0."""
        forms = [*self.monic[:0:-1], *(self.minor(size) for size in range(2, self.degree))]
        return any_of(self._test(form, "<") for form in forms)

    @cached_property
    def surely_not_unstable(self) -> Expr:
        if self.degree < 3:
            return negation(self.surely_unstable)
        with_zero = all_of((self._test(self.monic[-1], "="), self._reduced.surely_not_unstable))
        return any_of((self.stable, with_zero, self._one_imaginary_pair))

    def cases(self, which: str) -> list[Case]:
        if which == "complex":
            return self._complex_cases()
        if self.degree == 0:
            return [Case(TRUE, frozenset({0}))]
        pick: Callable[[int, int], int] = {
            "positive": lambda right, _: right,
            "zero": lambda _, axis: axis,
            "negative": lambda right, axis: self.degree - right - axis,
        }[which]
        at_zero = self._test(self.monic[-1], "=")
        found = (
            [
                Case(
                    all_of((at_zero, case.condition)),
                    frozenset(c + (which == "zero") for c in case.counts),
                )
                for case in self._reduced.cases(which)
            ]
            if at_zero is not FALSE
            else []
        )
        for condition, places in self._places():
            found.append(Case(condition, frozenset(pick(*place) for place in places)))
        return found

    def _places(self) -> list[tuple[Expr, set[tuple[int, int]]]]:
        """With no zero root: conditions, and the possible numbers of roots (right, on the axis)."""
        found: list[tuple[Expr, set[tuple[int, int]]]] = []
        for odd, relation in enumerate((">", "<")):
            side = self._test(self.monic[-1], relation)
            if side is FALSE:
                continue
            rights = range(odd, self.degree + 1, 2)
            off_axis = {(right, 0) for right in rights}
            on_axis = {(r, axis) for r in rights for axis in range(2, self.degree - r + 1, 2)}
            ways = self._small_places(odd) if self.degree <= 3 else []
            if self.degree > 3:
                ways = self._routh_places(odd)
                # By Orlando's formula, the last minor vanishes when two roots add up to zero.
                last = self.minor(self.degree - 1)
                inner_zero = any_of(
                    self._test(self.minor(k), "=") for k in range(1, self.degree - 1)
                )
                if self.degree > _MAX_PATTERN_DEGREE:
                    ways, inner_zero = [(self.stable, {(0, 0)})], negation(self.stable)
                ways += [
                    (all_of((self._test(last, "!="), inner_zero)), off_axis - {(0, 0)}),
                    (self._one_imaginary_pair, {(0, 2)}),
                    (
                        all_of((self._test(last, "="), negation(self._one_imaginary_pair))),
                        (off_axis | on_axis) - {(0, 0)},
                    ),
                ]
            found += [(all_of((side, condition)), places) for condition, places in ways]
        return found

    def _small_places(self, odd: int) -> list[tuple[Expr, set[tuple[int, int]]]]:
        if self.degree == 1 or (self.degree == 2 and odd):
            return [(TRUE, {(odd, 0)})]
        if self.degree == 2:
            places = {">": (0, 0), "=": (0, 2), "<": (2, 0)}
            return [(self._test(self.monic[1], r), {place}) for r, place in places.items()]
        relation = "<" if odd else ">"
        one_side = all_of(self._test(self.minor(size), relation) for size in (1, 2))
        on_axis = all_of((self._test(self.minor(2), "="), self._test(self.monic[2], ">")))
        return [
            (one_side, {(3 * odd, 0)}),
            (on_axis, {(odd, 2)}),
            (negation(any_of((one_side, on_axis))), {(2 - odd, 0)}),
        ]

    def _routh_places(self, odd: int) -> list[tuple[Expr, set[tuple[int, int]]]]:
        """With no minor zero, the roots to the right are the sign changes in Routh's column."""
        if self.degree > _MAX_PATTERN_DEGREE:
            return []
        found = []
        for condition, signs in self._patterns([self.minor(k) for k in range(1, self.degree)]):
            column = [1, *(a * b for a, b in pairwise((1, *signs))), -1 if odd else 1]
            found.append((condition, {(_changes(column), 0)}))
        return found

    def _complex_cases(self) -> list[Case]:
        """Pairs of non-real roots are the sign changes in the minors of Hermite's matrix."""
        if self.degree < 2:
            return [Case(TRUE, frozenset({0}))]
        sums = [self.algebra.ring.constant(self.degree)]
        for k in range(1, 2 * self.degree - 1):
            earlier = (self.monic[j] * sums[k - j] for j in range(1, min(k - 1, self.degree) + 1))
            own = self.monic[k] * k if k <= self.degree else self.algebra.ring.zero
            sums.append(-sum(earlier, own))
        minors = [
            determinant(self.algebra, [sums[row : row + size] for row in range(size)])
            for size in range(2, self.degree + 1)
        ]
        if self.degree <= 3:
            return [
                Case(self._test(minors[-1], r), frozenset({c})) for r, c in ((">=", 0), ("<", 2))
            ]
        found = [
            Case(condition, frozenset({2 * _changes([1, *signs])}))
            for condition, signs in self._patterns(minors)
        ]
        anything = frozenset(range(0, self.degree + 1, 2))
        return [*found, Case(any_of(self._test(minor, "=") for minor in minors), anything)]

    def _patterns(self, forms: list[Form]) -> list[tuple[Expr, tuple[int, ...]]]:
        options = [
            [
                (test, sign)
                for sign, r in ((1, ">"), (-1, "<"))
                if (test := self._test(f, r)) is not FALSE
            ]
            for f in forms
        ]
        return [
            (all_of(test for test, _ in pattern), tuple(sign for _, sign in pattern))
            for pattern in product(*options)
        ]

    @cached_property
    def _one_imaginary_pair(self) -> Expr:
        """One pair on the axis and all other roots to the left (Liu's criterion)."""
        positive = [self.monic[-1], *(self.minor(size) for size in range(1, self.degree - 1))]
        on_axis = self._test(self.minor(self.degree - 1), "=")
        return all_of((on_axis, *(self._test(form, ">") for form in positive)))

    @cached_property
    def _reduced(self) -> RootCounter:
        return RootCounter(self.algebra, self.monic[:-1])

    def _test(self, form: Form, relation: str) -> Expr:
        return sign_condition(self.algebra, form, relation)


def sign_condition(algebra: Algebra, form: Form, relation: str) -> Expr:
    sign = algebra.sign(form)
    if sign is None:
        return compare(algebra.name(form), relation, 0)
    return TRUE if sign in RELATION_SIGNS[relation] else FALSE


def _changes(signs: list[int]) -> int:
    return sum(a != b for a, b in pairwise(signs))
