"""Lyapunov functions that are weighted sums of one term for each state.

A state that persists takes Volterra's x − x̄ − x̄·ln(x/x̄) or a square, and one that dies out takes
x itself or a square. Each term is zero at x̄ and grows without bound towards either end of its
range, so the sum's sublevel sets are compact. They reach every face but those of Volterra terms,
and the derivative's sign is checked on all the faces that they reach.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import Literal

from checker.formula import ONE, ZERO, Expr, call, symbol, total
from checker.symbolic.lyapunov.decrease import Quadratic, decreases
from checker.symbolic.lyapunov.domain import is_regular, keeps_signs
from checker.symbolic.lyapunov.facts import Facts, fixed
from checker.symbolic.lyapunov.lasalle import only_the_point
from checker.symbolic.lyapunov.scene import Block, Scene, Step
from checker.symbolic.lyapunov.weights import Weights, along_tree, cancelling, dominating

Shape = Literal["Volterra", "linear", "quadratic"]
_MAX_WEIGHTINGS = 8


@dataclass(frozen=True)
class Separable:
    shapes: Mapping[str, Shape]
    weights: Weights
    method: str
    matrix: Quadratic | None

    def function(self, scene: Scene) -> Expr:
        return total(
            self.weights[state] * _term(scene, state, shape) for state, shape in self.shapes.items()
        )

    def step(self, scene: Scene) -> Step:
        kinds = "-".join(dict.fromkeys(self.shapes.values()))
        method = f"a {kinds} Lyapunov function, {self.method} and LaSalle's principle"
        return Step(tuple(self.shapes), method, self.function(scene))


def proper_function(scene: Scene, block: Block) -> Separable | None:
    """For a block that nothing else drives. The function itself keeps solutions bounded."""
    for shapes in _shapes(scene, block):
        inner = [state for state in block if shapes[state] == "Volterra"]
        facts = scene.domain(inner)
        if not (is_regular(scene, block, facts) and keeps_signs(scene, block, facts, inner)):
            continue
        if found := _weighted(scene, facts, shapes):
            return found
    return None


def limit_function(scene: Scene, states: Block) -> Separable | None:
    """For bounded solutions, on their limit sets.

    A limit set may touch a face where a Volterra term is infinite. So either the flow crosses
    that face, or the state grows per head, and the derivative is checked on the face as well:
    then the function falls on average near it, which keeps the solution away.
    """
    for shapes in _shapes(scene, states):
        inner = [state for state in states if shapes[state] == "Volterra"]
        fed = [state for state in inner if scene.growth(state) is None]
        inflows = (fixed(scene.rate(state), {state: ZERO}) for state in fed)
        if not all(map(scene.facts().positive, inflows)):
            continue
        if found := _weighted(scene, scene.facts(fed), shapes):
            return found
    return None


def term_change(scene: Scene, state: str, shape: Shape) -> Expr:
    """The time derivative of the state's term."""
    if shape == "linear":
        return scene.rate(state)
    if shape == "quadratic":
        return scene.offset(state) * scene.rate(state)
    return scene.offset(state) * (scene.growth(state) or scene.rate(state) / symbol(state))


def _term(scene: Scene, state: str, shape: Shape) -> Expr:
    if shape == "linear":
        return symbol(state)
    if shape == "quadratic":
        return scene.offset(state) ** 2 / 2
    centre = scene.point[state]
    return scene.offset(state) - centre * call("log", symbol(state) / centre)


def _shapes(scene: Scene, block: Block) -> Iterator[dict[str, Shape]]:
    natural: dict[str, Shape] = {
        state: "linear" if scene.dies_out(state) else "Volterra"
        for state in block
        if state in scene.signed
    }
    per_head = {
        state: shape
        for state, shape in natural.items()
        if shape == "linear" or scene.growth(state) is not None
    }
    tried: list[dict[str, Shape]] = []
    for chosen in (natural, per_head, {}):
        if chosen not in tried:
            tried.append(chosen)
            yield {state: chosen.get(state, "quadratic") for state in block}


def _weighted(scene: Scene, facts: Facts, shapes: Mapping[str, Shape]) -> Separable | None:
    block = tuple(shapes)
    changes = {state: term_change(scene, state, shape) for state, shape in shapes.items()}
    for weights in _weightings(scene, changes):
        change = total(weights[state] * changes[state] for state in block)
        for decrease in decreases(scene, facts, block, change):
            if only_the_point(scene, facts, block, decrease.zeros):
                return Separable(shapes, weights, decrease.method, decrease.matrix)
    return None


def _weightings(scene: Scene, changes: Mapping[str, Expr]) -> Iterator[Weights]:
    """Guesses whose weights are all proved positive."""
    tree = (along_tree(scene, changes) for _ in range(1))
    solved = cancelling(scene, changes)
    all_per_head = all(scene.growth(state) is not None for state in changes)
    ones = [dict.fromkeys(changes, ONE)]
    if all_per_head or scene.signed.isdisjoint(changes):
        guesses = chain(tree, ones, dominating(scene, changes), solved)
    else:
        guesses = chain(_first(solved, _MAX_WEIGHTINGS - 2), tree, ones)
    tried: list[Weights] = []
    for weights in _first(guesses, _MAX_WEIGHTINGS):
        if weights not in tried and all(map(scene.parameters.positive, weights.values())):
            tried.append(weights)
            yield weights


def _first(guesses: Iterator[Weights], count: int) -> Iterator[Weights]:
    """The first few different ones."""
    seen: list[Weights] = []
    for weights in guesses:
        if weights not in seen:
            seen.append(weights)
            yield weights
            if len(seen) == count:
                return
