"""LaSalle's step: a solution that keeps dV/dt at zero must be at the point.

An equation that holds for a while may be differentiated along the flow, and if a product is zero
for a while then so is one of its factors. Since V is constant on such a solution, it is enough
to reach the point at one moment.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from checker.calculus import derivative
from checker.formula import ZERO, Expr, all_of, compare, substitute, symbol
from checker.symbolic.coordinates import is_rational
from checker.symbolic.lyapunov.facts import Facts, factors
from checker.symbolic.lyapunov.scene import Block, Scene
from checker.symbolic.lyapunov.terms import expand, written

_STEPS_PER_STATE = 30


def only_the_point(scene: Scene, facts: Facts, block: Block, zeros: Sequence[Expr]) -> bool:
    """Whether each solution within `facts` that keeps `zeros` at zero has `block` at the point."""
    deduction = _Deduction(scene, facts, block, _STEPS_PER_STATE * len(scene.field))
    return deduction.reaches({}, list(zeros), frozenset())


@dataclass
class _Deduction:
    scene: Scene
    facts: Facts
    block: Block
    steps: int

    def reaches(self, solved: dict[str, Expr], queue: list[Expr], seen: frozenset[Expr]) -> bool:
        waiting: list[Expr] = []
        while queue and self.steps > 0 and not self._arrived(solved):
            self.steps -= 1
            equation = self.facts.simple(substitute(queue.pop(0), solved))
            if equation is ZERO:
                continue
            causes = self._causes(equation)
            if not causes:
                return True
            if len(causes) > 1 or not self._moves(causes[0]):
                waiting.append(equation)
                continue
            cause = causes[0]
            if parts := self._parts_of_one_sign(cause):
                queue = parts + queue
                continue
            if solution := self._solution(cause):
                solved = {state: substitute(value, solution) for state, value in solved.items()}
                solved.update(solution)
                queue, waiting = queue + waiting, []
            else:
                waiting.append(cause)
            smooth = is_rational(cause, frozenset(self.scene.field))
            if smooth and cause not in seen and (solution or len(waiting) <= len(self.block)):
                seen |= {cause}
                queue.append(self.scene.along(cause))
        return self._arrived(solved) or self._by_cases(solved, waiting, seen)

    def _by_cases(
        self, solved: dict[str, Expr], waiting: list[Expr], seen: frozenset[Expr]
    ) -> bool:
        for equation in waiting:
            causes = self._causes(equation)
            if self.steps > 0 and len(causes) > 1 and all(map(self._moves, causes)):
                rest = [other for other in waiting if other is not equation]
                return all(self.reaches(solved, [cause, *rest], seen) for cause in causes)
        known = [compare(symbol(state), "=", value) for state, value in solved.items()]
        known += [compare(equation, "=", 0) for equation in waiting]
        goal = all_of(compare(symbol(state), "=", self.scene.point[state]) for state in self.block)
        return bool(self.facts.means.effort) and self.facts.where(*known).holds(goal)

    def _arrived(self, solved: dict[str, Expr]) -> bool:
        return all(
            state in solved and self.facts.is_zero(solved[state] - self.scene.point[state])
            for state in self.block
        )

    def _moves(self, formula: Expr) -> bool:
        return not formula.names.isdisjoint(self.scene.field)

    def _causes(self, equation: Expr) -> list[Expr]:
        """The factors that may be zero."""
        return [factor for factor in dict.fromkeys(factors(equation)) if not self._nonzero(factor)]

    def _nonzero(self, formula: Expr) -> bool:
        if not self._moves(formula):
            return self.scene.parameters.nonzero(formula)
        if self.facts.plain_sign(formula) in (1, -1):
            return True
        if self.scene.at_point(formula) is ZERO:
            return False
        return self.facts.positive(formula) or self.facts.positive(-formula)

    def _parts_of_one_sign(self, formula: Expr) -> list[Expr]:
        """The terms of a sum that can be zero only if they all are."""
        terms = expand(formula, self.scene.field, self.facts)
        atoms = [atom for monomial in terms for atom, _ in monomial]
        if len(terms) < 2 or not all(a.op == "sym" and a.atom in self.scene.signed for a in atoms):
            return []
        signs = {self.facts.plain_sign(coefficient) for coefficient in terms.values()}
        return [written(monomial) for monomial in terms] if signs in ({1}, {-1}) else []

    def _solution(self, formula: Expr) -> dict[str, Expr]:
        if not is_rational(formula, frozenset(self.scene.field)):
            return {}
        for state in self.scene.field:
            slope = self.facts.simple(derivative(formula, state))
            if slope is not ZERO and state not in slope.names and not self._causes(slope):
                return {state: self.facts.simple(symbol(state) - formula / slope)}
        return {}
