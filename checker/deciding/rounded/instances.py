"""A statement at single points of its region, as conditions on the figures and on known balls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice, permutations

from flint import arb, arb_mat, ctx

from checker.calculus import Matrix, characteristic_coefficients
from checker.errors import Unsupported
from checker.formula import (
    FALSE,
    TRUE,
    ZERO,
    Expr,
    Point,
    any_of,
    compare,
    conjuncts,
    names_in,
    negation,
    nodes,
    number,
    rewrite,
    substitute,
    symbol,
)
from checker.numeric.runs import balls
from checker.numeric.runs.algebraic import parts
from checker.numeric.runs.balls import Ball, enclose, simple_fraction
from checker.numeric.runs.boxes import Box
from checker.numeric.runs.eigenballs import count, eigenballs
from checker.obligations import Flow, Holds, Part
from checker.polynomial_roots import exact_roots
from checker.witness.exact import ball, truth
from checker.witness.long_time import limit_ball

_TIME_ORDER = 20
_MAX_ASSIGNMENTS = 24


class Instances:
    """`box` holds the figures that are still unknown, and `known` grows as values are named.

    A `hopeful` reading takes a real part that cannot be told from zero to be zero.
    """

    def __init__(self, known: Box, box: Box, met: Sequence[Expr], hopeful: bool = False) -> None:
        self.known, self.box, self.met, self.hopeful = dict(known), box, met, hopeful
        self.conditions: dict[Expr, tuple[Holds, Part, Point]] = {}

    def add(self, statement: Holds, point: Point) -> None:
        moved = self._moved(statement.flow, point) if statement.flow else {}

        def settle(node: Expr) -> Expr:
            if node.op == "cmp" and node.atom == "=" and set(node.args) - {ZERO} <= set(self.met):
                return TRUE
            if node.op == "cmp" and any(inner.op == "limit" for inner in nodes(node)):
                return FALSE
            if node.op == "count" and statement.linearisation:
                return self._count(statement.linearisation.matrix, point, node.atom)
            if node.op == "limit" and statement.flow:
                if (node.names | _names(statement.flow.matrix)) & (self.known | self.box).keys():
                    raise Unsupported("a limit depends on a rounded figure")
                value = limit_ball(statement.flow, point, node.args[0])
                return node if value is None else self._name(value)
            if node.op == "meets":
                raise Unsupported("a crossing depends on a rounded figure")
            return node

        for part in statement.parts:
            condition = substitute(rewrite(part.condition, settle), {**point, **moved})
            for each in conjuncts(rewrite(condition, self._pruned)):
                self.conditions.setdefault(each, (statement, part, point))

    def assignments(self, values: Sequence[Expr], matrix: Matrix) -> Iterator[list[Expr]]:
        """For each way to match the values with eigenvalues that they may equal, its conditions."""
        true = self.eigenvalues(matrix)
        table = [[self._equal(value, eigenvalue) for eigenvalue in true] for value in values]
        possible = [
            {j for j, pair in enumerate(row) if False not in map(self._truth, pair)}
            for row in table
        ]
        ways = (
            way
            for way in permutations(sorted(set().union(*possible)), len(values))
            if all(map(set.__contains__, possible, way))
        )
        for way in islice(ways, _MAX_ASSIGNMENTS):
            yield [condition for i, j in enumerate(way) for condition in table[i][j]]

    def eigenvalues(self, matrix: Matrix) -> list[tuple[Expr, Expr]]:
        """Real and imaginary parts: formulas where they are simple, else names of balls."""
        monic = [_rational(c) for c in characteristic_coefficients(matrix)]
        rational = [coefficient for coefficient in monic if coefficient is not None]
        if len(rational) == len(monic):
            roots = [root for root, _, times in exact_roots(rational) for _ in range(times)]
            if not any(node.op == "root" for node in nodes(*roots)):
                return [parts(root, {}) for root in roots]
        found = eigenballs(self._enclosed(matrix, {}))
        named: list[tuple[Expr, Expr]] = []
        for value in found:
            mirrors = [j for j, other in enumerate(found) if value.conjugate().overlaps(other)]
            if len(mirrors) == 1 and mirrors[0] < len(named):
                named.append((named[mirrors[0]][0], -named[mirrors[0]][1]))
            else:
                named.append((self._name(value.real), self._name(value.imag)))
        return named

    def _pruned(self, node: Expr) -> Expr:
        """Without the alternatives that no rounding can change, so that equations stand alone."""
        if node.op == "or":
            return any_of(arg for arg in node.args if self._truth(arg) is not False)
        if node.op == "iff":
            for side, other in (node.args, node.args[::-1]):
                if (settled := self._truth(side)) is not None:
                    return other if settled else negation(other)
        if node.op == "cmp":
            return node.with_args(map(self._as_real, node.args))
        return node

    def _as_real(self, side: Expr) -> Expr:
        """A real number may be written with complex parts, which real balls cannot follow."""
        if side.names or enclose([side])[0].is_finite():
            return side
        value = ball(side, {}, ctx.prec)
        return self._name(value.real) if value.is_finite() and value.imag.is_zero() else side

    def _equal(self, value: Expr, true: tuple[Expr, Expr]) -> list[Expr]:
        pairs = zip(parts(value, self.known | self.box), true, strict=True)
        # Without the signs, a conjugate pair gives the same equations twice.
        return [compare(-a, "=", -b) if a.op == "neg" else compare(a, "=", b) for a, b in pairs]

    def _truth(self, condition: Expr) -> bool | None:
        return (
            balls.truth(condition, self.known | self.box)
            if condition.names
            else truth(condition, {})
        )

    def _name(self, value: Ball) -> Expr:
        if value.is_zero():
            return ZERO
        name = f"known'{len(self.known)}"
        self.known[name] = value
        return symbol(name)

    def _values(self, formulas: Sequence[Expr], point: Point) -> list[Ball]:
        closed = [substitute(formula, point) for formula in formulas]
        return enclose(closed, self.known | self.box)

    def _enclosed(self, matrix: Matrix, point: Point) -> list[list[Ball]]:
        return [self._values(row, point) for row in matrix]

    def _count(self, matrix: Matrix, point: Point, which: str) -> Expr:
        least, most, likely = count(eigenballs(self._enclosed(matrix, point)), which)
        if least == most or self.hopeful:
            return number(likely)
        return self._name(arb(least).union(arb(most)))

    def _moved(self, flow: Flow, point: Point) -> dict[str, Expr]:
        """At a rounded time, Taylor's polynomial about the printed one, with its remainder."""
        matrix = arb_mat(self._enclosed(flow.matrix, point))
        start = arb_mat([[value] for value in self._values(flow.initial, point)])
        time = self._values([flow.time], point)[0]
        if flow.time.names.isdisjoint(self.box):
            values = ((matrix * time).exp() * start).entries()
            return dict(zip(flow.names, map(self._name, values), strict=True))
        lapse = substitute(flow.time, point) - self._name(time.mid())
        here, anywhere = ((matrix * moment).exp() * start for moment in (time.mid(), time))
        terms = []
        for order in range(1, _TIME_ORDER + 1):
            terms.append(here.entries())
            here, anywhere = matrix * here / order, matrix * anywhere / order
        moved = list(map(self._name, anywhere.entries()))
        for term in reversed(terms):
            moved = [self._name(a) + lapse * b for a, b in zip(term, moved, strict=True)]
        return dict(zip(flow.names, moved, strict=True))


def _rational(formula: Expr) -> Fraction | None:
    close = None if formula.names else simple_fraction(enclose([formula])[0])
    certain = close is not None and truth(compare(formula, "=", number(close)), {})
    return close if certain else None


def _names(matrix: Matrix) -> frozenset[str]:
    return names_in(entry for row in matrix for entry in row)
