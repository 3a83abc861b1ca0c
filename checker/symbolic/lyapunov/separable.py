"""Lyapunov functions that are weighted sums of one term for each state.

A state that persists takes Volterra's x − x̄ − x̄·ln(x/x̄) or a square, and one that dies out takes
x itself or a square. Each term is zero at x̄ and grows without bound towards either end of its
range, so the sum's sublevel sets are compact. They reach every face but those of Volterra terms,
and the derivative's sign is checked on all the faces that they reach.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from checker.errors import Unsupported
from checker.formula import ZERO, Expr, call, names_in, symbol, total
from checker.symbolic.lyapunov.decrease import Quadratic, decreases
from checker.symbolic.lyapunov.domain import is_regular, keeps_signs
from checker.symbolic.lyapunov.facts import Facts, divisors, fixed
from checker.symbolic.lyapunov.lasalle import only_the_point
from checker.symbolic.lyapunov.scene import Block, Scene, Step
from checker.symbolic.lyapunov.weights import Weights, along_tree, cancelling, equal

Shape = Literal["Volterra", "reciprocal", "linear", "quadratic"]
_GUESSES = 5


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
    for shapes in (*_shapes(scene, block), *_reciprocal_shapes(scene, block)):
        inner = [state for state in block if shapes[state] in ("Volterra", "reciprocal")]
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
    volterra = scene.offset(state) * (scene.growth(state) or scene.rate(state) / symbol(state))
    return volterra if shape == "Volterra" else volterra / symbol(state)


def _term(scene: Scene, state: str, shape: Shape) -> Expr:
    if shape == "linear":
        return symbol(state)
    if shape == "quadratic":
        return scene.offset(state) ** 2 / 2
    centre = scene.point[state]
    if shape == "reciprocal":
        return call("log", symbol(state) / centre) + centre / symbol(state) - 1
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


def _reciprocal_shapes(scene: Scene, block: Block) -> Iterator[dict[str, Shape]]:
    """ln(x/x̄) + x̄/x − 1 suits a state that divides a rate, as the prey does in Leslie's model."""
    dividing = names_in(divisors(*map(scene.rate, block))).intersection(block)
    if dividing and all(scene.persists(state) and scene.growth(state) for state in block):
        yield {state: "reciprocal" if state in dividing else "Volterra" for state in block}


def _weighted(scene: Scene, facts: Facts, shapes: Mapping[str, Shape]) -> Separable | None:
    block = tuple(shapes)
    changes = {state: term_change(scene, state, shape) for state, shape in shapes.items()}
    for weights in _weightings(scene, changes):
        change = total(weights[state] * changes[state] for state in block)
        with suppress(Unsupported, ZeroDivisionError):
            for decrease in decreases(scene, facts, block, change):
                if only_the_point(scene, facts, block, decrease.zeros):
                    return Separable(shapes, weights, decrease.method, decrease.matrix)
    return None


def _weightings(scene: Scene, changes: Mapping[str, Expr]) -> Iterator[Weights]:
    """The first few different guesses, if their weights are proved positive."""
    methods = [cancelling, along_tree, equal]
    if scene.signed.isdisjoint(changes) or all(map(scene.growth, changes)):
        methods = [along_tree, equal, cancelling]
    seen: list[Weights] = []
    for method in methods:
        with suppress(Unsupported):
            for weights in islice((w for w in method(scene, changes) if w not in seen), _GUESSES):
                seen.append(weights)
                if all(map(scene.parameters.positive, weights.values())):
                    yield weights
