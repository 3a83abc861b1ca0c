"""An evaluator that also knows a statement's linear flow and its eigenvalue counts."""

from __future__ import annotations

from collections import Counter
from itertools import pairwise

from flint import acb, acb_mat, fmpq, fmpq_mat

from checker.calculus import characteristic_coefficients, inner
from checker.formula import ZERO, Expr, Point, call, nodes, number, symbol
from checker.obligations import Flow, Holds
from checker.witness.evaluator import Evaluator
from checker.witness.polynomials import Polynomial, Polynomials
from checker.witness.values import Value, is_rational, to_ball, to_fraction


class Scene(Evaluator):
    def __init__(self, holds: Holds, point: Point) -> None:
        super().__init__(point)
        self._flow, self._linearisation = holds.flow, holds.linearisation
        self.abbreviations = holds.region.abbreviations
        self._moved: list[Value] = []
        self._slopes: list[tuple[Expr, ...]] = []
        self._counts: dict[str, int] = {}

    def leaf(self, node: Expr) -> Value:
        if node.op == "count" and self._linearisation:
            return fmpq(self._count(node.atom))
        if self._flow and node.atom in self._flow.names:
            return self._perturbation(self._flow, self._flow.names.index(node.atom))
        return super().leaf(node)

    def exactly(self, condition: Expr) -> bool:
        """Whether a condition that has been graded compares only rationals."""
        sides = (side for node in nodes(condition) if node.op == "cmp" for side in node.args)
        return all(is_rational(self.value(side)) for side in sides)

    def eigenvalues(self) -> list[Expr]:
        return [root for factor in self._factors() for root in Polynomials(self).roots(factor)]

    def _count(self, which: str) -> int:
        if which not in self._counts:
            polynomials, totals = Polynomials(self), Counter[str]()
            for factor in self._factors():
                if which == "complex":
                    totals.update(complex=polynomials.complex_count(factor))
                else:
                    totals.update(polynomials.half_plane_counts(factor))
            self._counts.update(totals)
        return self._counts[which]

    def _factors(self) -> list[Polynomial]:
        """The characteristic polynomial of each diagonal block of the block-triangular form."""
        assert self._linearisation is not None
        matrix = self._linearisation.matrix
        values = [[self.value(entry) for entry in row] for row in matrix]
        if all(is_rational(value) for row in values for value in row):
            return [[number(to_fraction(c)) for c in fmpq_mat(values).charpoly().coeffs()[::-1]]]
        states = range(len(matrix))
        reach = [{i} | {j for j in states if not _is_nil(values[i][j])} for i in states]
        for middle in states:
            reach = [seen | reach[middle] if middle in seen else seen for seen in reach]
        blocks = dict.fromkeys(tuple(j for j in states if reach[j] == seen) for seen in reach)
        return [
            characteristic_coefficients(tuple(tuple(matrix[i][j] for j in block) for i in block))
            for block in blocks
        ]

    def _perturbation(self, flow: Flow, place: int) -> Value:
        node = symbol(flow.names[place])
        matrix = [[self.value(entry) for entry in row] for row in flow.matrix]
        start = [self.value(entry) for entry in flow.initial]
        time = self.value(flow.time)
        if _is_nil(time):
            return self.same_as(node, flow.initial[place])
        if (exact := self._exact_perturbation(flow, place)) is not None:
            return self.same_as(node, exact)
        if not self._moved:
            generator = acb_mat([[to_ball(entry) for entry in row] for row in matrix])
            column = acb_mat([[to_ball(entry)] for entry in start])
            self._moved = ((generator * to_ball(time)).exp() * column).entries()
            given = [time, *start, *(entry for row in matrix for entry in row)]
            if all(to_ball(value).imag.is_zero() for value in given):
                self._moved = [acb(value.real) for value in self._moved]
        return self._moved[place]

    def _exact_perturbation(self, flow: Flow, place: int) -> Expr | None:
        """A single exponential, or an earlier component: forms in which a tie can be seen.

        Two solutions of one linear equation of order n are equal if their first n derivatives are.
        """
        if not self._slopes:
            slopes = [flow.initial]
            for _ in flow.names:
                slopes.append(tuple(inner(row, slopes[-1]) for row in flow.matrix))
            self._slopes = slopes
        columns = [[self.value(slope[i]) for slope in self._slopes] for i in range(place + 1)]
        own = columns[place]
        if not all(map(is_rational, own)):
            return None
        if not any(own):
            return ZERO
        if own[0] and all(after * own[0] == before * own[1] for before, after in pairwise(own)):
            return flow.initial[place] * call(
                "exp", number(to_fraction(own[1] / own[0])) * flow.time
            )
        twins = (i for i in range(place) if all(map(is_rational, columns[i])) and columns[i] == own)
        return next((symbol(flow.names[i]) for i in twins), None)


def _is_nil(value: Value) -> bool:
    return is_rational(value) and bool(value == 0)
