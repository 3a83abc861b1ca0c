"""Many small questions of sign about one region, each asked once."""

from __future__ import annotations

from collections.abc import Collection

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import Expr, Point, compare, names_in, nodes, symbol
from checker.obligations import Region
from checker.symbolic import prover
from checker.symbolic.algebra import Algebra
from checker.symbolic.shapes import is_branching

_ALLOWED = {">": (1,), ">=": (0, 1), "<": (-1,), "<=": (-1, 0), "=": (0,), "!=": (-1, 1)}


class Questions:
    """An answer of False only says that no proof was found."""

    def __init__(self, region: Region, budget: Budget, effort: float = 0.2) -> None:
        self.region, self.budget, self.effort = region, budget, effort
        self.algebra = Algebra(region)
        self.doubts: list[Point] = []
        """Unconfirmed points at which the solver found an answer to be no."""
        self._answers: dict[Expr, bool] = {}

    def holds(self, condition: Expr) -> bool:
        if condition not in self._answers:
            self._answers[condition] = self._answer(condition)
        return self._answers[condition]

    def positive(self, formula: Expr) -> bool:
        return self.holds(compare(formula, ">", 0))

    def nonnegative(self, formula: Expr) -> bool:
        return self.holds(compare(formula, ">=", 0))

    def constants_are_real(self, formulas: Collection[Expr], states: Collection[str]) -> bool:
        """Whether every part of the formulas that is free of states is real."""
        named = self.region.roots.names if self.region.roots else ()
        needs = [symbol(name) ** 2 for name in named if name in names_in(formulas)]
        needs += [
            node.args[0]
            for node in nodes(*formulas)
            if is_branching(node) and node.args[0].names.isdisjoint(states)
        ]
        return all(map(self.nonnegative, needs))

    def evident_sign(self, formula: Expr) -> int | None:
        return self.algebra.sign(self.algebra.form(formula))

    def _answer(self, condition: Expr) -> bool:
        if condition.op == "cmp":
            sign = self.evident_sign(condition.args[0] - condition.args[1])
            if sign is not None:
                return sign in _ALLOWED[condition.atom]
        if not self.budget.remaining:
            raise Unsupported("the time ran out")
        attempt = prover.prove(self.region, condition, self.budget, self.effort)
        self.doubts += attempt.candidates
        return attempt.proof is not None
