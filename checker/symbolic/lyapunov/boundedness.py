"""Solutions of a block stay bounded, given that those of earlier blocks converge.

States are bounded a few at a time, by a total L whose rate has a loss −c·xᵏ for each of them.
Every other term is never positive, or grows more slowly than those losses (Young's inequality),
with the states that are bounded already counted as coefficients. Then L falls when it is large.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, islice

from checker.calculus import derivative
from checker.formula import ONE, ZERO, Expr, symbol, total
from checker.symbolic.lyapunov.facts import Facts
from checker.symbolic.lyapunov.scene import Block, Scene
from checker.symbolic.lyapunov.terms import Monomial, expand, written
from checker.symbolic.lyapunov.weights import Weights, cancelling

_MAX_GROUP = 3
_MAX_SEARCHED = 6


def is_bounded(scene: Scene, block: Block) -> bool:
    loose = set(block)
    while loose:
        groups = (group for group in _groups(block) if not loose.isdisjoint(group))
        group = next((group for group in groups if _absorbs(scene, group, loose)), None)
        if group is None:
            return False
        loose -= set(group)
    return True


def is_capped_by(scene: Scene, bounds: Sequence[Expr]) -> bool:
    """Whether linear conditions `formula >= 0` leave only a bounded part of the orthant."""
    capped = set()
    for bound in bounds:
        losses = {state: -derivative(bound.args[0], state) for state in scene.field}
        if all(map(scene.parameters.nonnegative, losses.values())):
            capped |= {state for state, loss in losses.items() if scene.parameters.positive(loss)}
    return capped == scene.signed == scene.field.keys()


def totals(scene: Scene, group: Block) -> Iterator[Weights]:
    """Positive weights for sums of the states, first those that cancel their interactions."""
    rates = {state: scene.rate(state) for state in group}
    guesses = [*islice(cancelling(scene, rates, linear=False), 1), dict.fromkeys(group, ONE)]
    for place, weights in enumerate(guesses):
        if weights not in guesses[:place] and all(map(scene.parameters.positive, weights.values())):
            yield weights


def _groups(block: Block) -> Iterator[Block]:
    largest = _MAX_GROUP if len(block) <= _MAX_SEARCHED else 1
    yield from combinations(block, 1)
    if len(block) > 1:
        yield block
    for size in range(2, min(largest + 1, len(block))):
        yield from combinations(block, size)


def _absorbs(scene: Scene, group: Block, loose: Collection[str]) -> bool:
    # The solution is not yet on its limit set, so no pinned value and no bound may be used.
    moving = replace(scene, pinned=frozenset(), bounds=())
    for weights in totals(moving, group):
        change = total(
            weight * scene.field[state] * (ONE if state in scene.signed else symbol(state))
            for state, weight in weights.items()
        )
        if _falls_when_large(scene, change, [s for s in group if s in loose], loose):
            return True
    return False


def _falls_when_large(
    scene: Scene, change: Expr, members: list[str], loose: Collection[str]
) -> bool:
    facts = scene.domain()
    terms = expand(change, loose, facts)
    losses: dict[str, int] = {}
    for state in members:
        least = 1 if state in scene.signed else 2
        powers = [m[0][1] for m in terms if len(m) == 1 and m[0][0] is symbol(state)]
        power = max(powers, default=0)
        if power < least or power % least:
            return False
        coefficient = terms.pop(((symbol(state), power),))
        # A loss of the lowest degree may wait for earlier blocks to settle: it cannot blow up.
        settled = scene.frozen(coefficient) if power == least else coefficient
        if not (facts.defined(coefficient) and facts.positive(-settled)):
            return False
        losses[state] = power
    return all(
        (facts.defined(coefficient) and _is_slower(facts, monomial, losses, loose))
        or facts.nonnegative(-coefficient * written(monomial))
        for monomial, coefficient in terms.items()
    )


def _is_slower(
    facts: Facts, monomial: Monomial, losses: dict[str, int], loose: Collection[str]
) -> bool:
    degrees = {atom.atom: power for atom, power in monomial if atom.op == "sym"}
    if any(power < 0 for power in degrees.values()):
        return False
    for atom, power in monomial:
        if atom.op == "sym" or (power > 0 and _is_capped(facts, atom)):
            continue
        saturation = _saturation(facts, atom, loose) if power < 0 else None
        if saturation is None:
            return False
        state = max(saturation, key=lambda name: degrees.get(name, 0), default="")
        if state in degrees:
            degrees[state] = max(0, degrees[state] + power * saturation[state])
    growing = {state: power for state, power in degrees.items() if power}
    if not growing.keys() <= losses.keys():
        return False
    return sum(Fraction(power, losses[state]) for state, power in growing.items()) < 1


def _is_capped(facts: Facts, atom: Expr) -> bool:
    if atom.op != "call":
        return False
    return atom.atom in ("sin", "cos", "tanh") or (
        atom.atom == "exp" and facts.nonnegative(-atom.args[0])
    )


def _saturation(facts: Facts, divisor: Expr, loose: Collection[str]) -> dict[str, int] | None:
    """Each power k with divisor ≥ c·(1 + |x|ᵏ); None unless the divisor stays clear of zero."""
    terms = expand(divisor, loose, facts)
    if not facts.positive(terms.get((), ZERO)):
        return None
    if not all(facts.nonnegative(value * written(monomial)) for monomial, value in terms.items()):
        return None
    powers: dict[str, int] = {}
    for monomial, coefficient in terms.items():
        if len(monomial) == 1 and monomial[0][0].op == "sym" and facts.positive(coefficient):
            state = monomial[0][0].atom
            powers[state] = max(powers.get(state, 0), monomial[0][1])
    return powers
