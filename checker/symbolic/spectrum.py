"""Statements about a matrix's eigenvalues, as sign conditions on its entries."""

from __future__ import annotations

from functools import cached_property

from checker.calculus import Matrix
from checker.errors import Unsupported
from checker.formula import ONE, TRUE, Expr, all_of, any_of, compare, negation, rational_value
from checker.symbolic import matrices
from checker.symbolic.algebra import Algebra
from checker.symbolic.logic import RELATION_SIGNS
from checker.symbolic.root_counting import Case, RootCounter


def eigenvalues(algebra: Algebra, matrix: Matrix) -> list[Expr]:
    forms = matrices.eigenvalue_forms(algebra, matrices.forms_of(algebra, matrix))
    return [form.expr for form in forms]


def stability_conditions(algebra: Algebra, matrix: Matrix) -> list[Expr]:
    """Conditions that together are equivalent to stability in the algebra's region."""
    counters = _Spectrum(algebra, matrix).counters
    forms = [form for counter in counters for form in counter.stability_forms]
    doubtful = (form for form in forms if algebra.sign(form) != 1)
    return list(dict.fromkeys(compare(form.expr, ">", 0) for form in doubtful))


def without_counts(algebra: Algebra, condition: Expr, matrix: Matrix) -> tuple[Expr, str]:
    """A condition with no `count` that implies this one, and how it was found."""
    spectrum = _Spectrum(algebra, matrix)

    def surely(node: Expr, truth: bool) -> Expr:
        match node.op:
            case "not":
                return surely(node.args[0], not truth)
            case "and" | "or":
                combine = all_of if (node.op == "and") == truth else any_of
                return combine(surely(arg, truth) for arg in node.args)
            case "iff":
                first, second = node.args
                return all_of(
                    any_of((surely(first, side), surely(second, side != truth)))
                    for side in (True, False)
                )
        if node.args[0].op != "count":
            return node if truth else negation(node)
        bound = rational_value(node.args[1])
        assert bound is not None
        counts = {
            count
            for count in range(len(matrix) + 1)
            if ((count > bound) - (count < bound) in RELATION_SIGNS[node.atom]) == truth
        }
        return spectrum.surely(node.args[0].atom, counts)

    goal = surely(condition, True)
    return goal, "Routh–Hurwitz" + (" and a diagonal Lyapunov function" if spectrum.settled else "")


class _Spectrum:
    def __init__(self, algebra: Algebra, matrix: Matrix) -> None:
        self.algebra, self.size = algebra, len(matrix)
        self.blocks = matrices.blocks(matrices.forms_of(algebra, matrix))
        self.settled = [b for b in self.blocks if len(b) > 2 and _is_sign_stable(algebra, b)]

    @cached_property
    def counters(self) -> list[RootCounter]:
        """For the factors of every block that is not known to be stable."""
        return self._counters([b for b in self.blocks if not any(b is s for s in self.settled)])

    def _counters(self, blocks: list[matrices.Forms]) -> list[RootCounter]:
        factors = [f for block in blocks for f in matrices.irreducible_factors(self.algebra, block)]
        if not all(self.algebra.knowledge.is_real(c) for factor in factors for c in factor):
            raise Unsupported("the characteristic polynomial may not be real")
        return [RootCounter(self.algebra, factor) for factor in factors]

    def surely(self, which: str, wanted: set[int]) -> Expr:
        """A condition under which the number of such eigenvalues is among those wanted."""
        everything = set(range(self.size + 1))
        if which == "negative" and wanted in ({self.size}, everything - {self.size}):
            stable = all_of(counter.stable for counter in self.counters)
            return stable if self.size in wanted else negation(stable)
        if which == "positive" and wanted == {0}:
            return all_of(counter.surely_not_unstable for counter in self.counters)
        if which == "positive" and wanted == everything - {0}:
            return any_of(counter.surely_unstable for counter in self.counters)
        counters = self._counters(self.blocks) if which == "complex" else self.counters
        known = sum(map(len, self.settled)) if which == "negative" else 0
        totals = {frozenset({known}): TRUE}
        for counter in counters:
            totals = _added(totals, counter.cases(which))
        # The cases cover everything, so it is enough that no harmful one can occur.
        return negation(any_of(where for counts, where in totals.items() if not counts <= wanted))


def _added(totals: dict[frozenset[int], Expr], cases: list[Case]) -> dict[frozenset[int], Expr]:
    ways: dict[frozenset[int], list[Expr]] = {}
    for before, where in totals.items():
        for case in cases:
            counts = frozenset(a + b for a in before for b in case.counts)
            ways.setdefault(counts, []).append(all_of((where, case.condition)))
    return {counts: any_of(conditions) for counts, conditions in ways.items()}


def _is_sign_stable(algebra: Algebra, block: matrices.Forms) -> bool:
    """Whether an irreducible block has predator–prey links that weights cancel, and enough damping.

    In a tree of links, such weights dᵢ always exist. Then Σ dᵢxᵢ² has derivative 2Σ dᵢaᵢᵢxᵢ² ≤ 0.
    Where that stays zero the damped components vanish, and so does the last other neighbour of any
    that does.
    """
    size = len(block)
    links = [{j for j in range(size) if j != i and not block[i][j].is_zero} for i in range(size)]
    for i, neighbours in enumerate(links):
        if any(
            {algebra.sign(block[i][j]), algebra.sign(block[j][i])} != {1, -1} for j in neighbours
        ):
            return False
    diagonal = [algebra.sign(block[i][i]) for i in range(size)]
    if not set(diagonal) <= {0, -1}:
        return False
    if sum(map(len, links)) > 2 * (size - 1) and not _loops_balance(algebra, block, links):
        return False
    vanishing = {i for i, sign in enumerate(diagonal) if sign == -1}
    while forced := [links[i] - vanishing for i in vanishing if len(links[i] - vanishing) == 1]:
        vanishing = vanishing.union(*forced)
    return len(vanishing) == size


def _loops_balance(algebra: Algebra, block: matrices.Forms, links: list[set[int]]) -> bool:
    """Whether dᵢaᵢⱼ + dⱼaⱼᵢ = 0 gives each component the same weight by every path."""
    weights, reached = {0: algebra.form(ONE)}, [0]
    for i in reached:
        for j in sorted(links[i]):
            weight = -weights[i] * block[i][j] / block[j][i]
            if j not in weights:
                weights[j] = weight
                reached.append(j)
            elif not (weight - weights[j]).is_zero:
                return False
    return True
