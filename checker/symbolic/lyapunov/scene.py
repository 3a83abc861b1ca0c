"""What a proof has established so far about the limit set of every solution."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from checker.calculus import Matrix, derivative
from checker.formula import ZERO, Expr, rewrite, substitute, symbol, total
from checker.model import Domain
from checker.obligations import Variable
from checker.symbolic.coordinates import per_capita
from checker.symbolic.lyapunov.facts import Facts, fixed

Block = tuple[str, ...]


@dataclass(frozen=True)
class Step:
    """One stage of a proof. `function` falls to zero as `states` reach the point."""

    states: Block
    method: str
    function: Expr | None = None


@dataclass(frozen=True)
class Scene:
    parameters: Facts
    field: Mapping[str, Expr]
    point: Mapping[str, Expr]
    """Of a signed state, either ZERO itself or a formula that is proved positive."""
    signed: frozenset[str]
    """The states that never turn negative."""
    pinned: frozenset[str] = frozenset()
    """The states that are proved to converge."""
    bounds: tuple[Expr, ...] = ()
    """Conditions that hold on each limit set, and at the point."""
    steps: tuple[Step, ...] = ()

    def after(self, step: Step) -> Scene:
        return replace(self, pinned=self.pinned.union(step.states), steps=(*self.steps, step))

    def within(self, *bounds: Expr) -> Scene:
        return replace(self, bounds=(*self.bounds, *bounds))

    def frozen(self, formula: Expr) -> Expr:
        """The formula on a limit set: with the pinned states at the point."""
        return fixed(formula, {state: self.point[state] for state in self.pinned})

    def at_point(self, formula: Expr) -> Expr:
        return self.parameters.simple(substitute(formula, self.point))

    def rate(self, state: str) -> Expr:
        return self.frozen(self.field[state])

    def growth(self, state: str) -> Expr | None:
        """The rate per head, if the face where the state is zero can never be left."""
        growth = per_capita(self.field[state], state) if state in self.signed else None
        return growth and self.frozen(growth)

    def offset(self, state: str) -> Expr:
        return symbol(state) - self.point[state]

    def dies_out(self, state: str) -> bool:
        return state in self.signed and self.point[state] is ZERO

    def persists(self, state: str) -> bool:
        return state in self.signed and self.point[state] is not ZERO

    def along(self, formula: Expr) -> Expr:
        moving = (state for state in self.field if state in formula.names)
        return total(derivative(formula, state) * self.rate(state) for state in moving)

    def jacobian(self, block: Block) -> Matrix:
        """At the point."""
        return tuple(
            tuple(self.at_point(derivative(self.rate(row), column)) for column in block)
            for row in block
        )

    def domain(self, positive: Collection[str] = ()) -> Facts:
        """The closed state domain, less the faces of the `positive` states."""
        return self.parameters.narrowed(self._variables(self.field, positive))

    def facts(self, positive: Collection[str] = ()) -> Facts:
        """Where limit sets lie."""
        free = [state for state in self.field if state not in self.pinned]
        bounds = [self.frozen(bound) for bound in self.bounds]
        open_bounds = [bound for bound in bounds if not bound.names.isdisjoint(free)]
        return self.parameters.narrowed(self._variables(free, positive), open_bounds)

    def stands_alone(self, block: Block) -> bool:
        """Whether no other state enters the block's equations."""
        others = self.field.keys() - set(block)
        return all(self.field[state].names.isdisjoint(others) for state in block)

    def _variables(self, states: Iterable[str], positive: Collection[str]) -> list[Variable]:
        def domain(state: str) -> Domain:
            if state not in self.signed:
                return "real"
            return "positive" if state in positive else "nonnegative"

        return [Variable(state, domain(state), "state") for state in states]


def blocks(states: Sequence[str], rates: Mapping[str, Expr]) -> list[Block]:
    """The groups of states that all drive each other, each after those that drive it."""
    reach = {state: {state, *rates[state].names.intersection(states)} for state in states}
    for middle in states:
        for state in states:
            if middle in reach[state]:
                reach[state] |= reach[middle]
    groups = [tuple(other for other in states if reach[other] == reach[state]) for state in states]
    return sorted(dict.fromkeys(groups), key=lambda group: len(reach[group[0]]))


def replaced(facts: Facts, rates: Mapping[str, Expr], state: str, value: Expr) -> dict[str, Expr]:
    """The rates with `value` for a state. Only divisors are simplified, to keep the flows apart."""

    def tidy(node: Expr) -> Expr:
        return node.args[0] / facts.simple(node.args[1]) if node.op == "div" else node

    return {name: rewrite(substitute(rate, {state: value}), tidy) for name, rate in rates.items()}
