"""Exact arguments that a derivative is never positive, each with what holds where it is zero."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, substitute, symbol, total
from checker.symbolic.coordinates import is_rational
from checker.symbolic.lyapunov.facts import Facts, fixed
from checker.symbolic.lyapunov.scene import Block, Scene
from checker.symbolic.lyapunov.terms import expand, states_of, written

Quadratic = dict[str, dict[str, Expr]]
"""A symmetric matrix by rows. Off the diagonal, zeros are left out."""


@dataclass(frozen=True)
class Decrease:
    zeros: tuple[Expr, ...]
    """Each of these is zero wherever the derivative is."""
    method: str
    matrix: Quadratic | None = None
    """A positive semi-definite Q with dV/dt ≤ −uᵀQu, where u is the offset from the point."""


def decreases(scene: Scene, facts: Facts, block: Block, change: Expr) -> Iterator[Decrease]:
    """Proofs that `change`, which is defined on `facts` and zero at the point, is ≤ 0 there."""
    if not is_rational(change, frozenset(scene.field)):
        return
    yield from _by_squares(scene, facts, block, change)
    rest, losses, left = change, [], []
    for state in block:
        without = fixed(rest, {state: ZERO}) if scene.dies_out(state) else rest
        if scene.dies_out(state) and facts.nonnegative((without - rest) / symbol(state)):
            losses.append(without - rest)
            rest = without
        else:
            left.append(state)
    found = [*_by_squares(scene, facts, tuple(left), rest)] if losses else []
    for decrease in (*found, _by_means(scene, facts, tuple(left), rest)):
        if decrease:
            yield replace(decrease, zeros=(*decrease.zeros, *losses), matrix=None)
    if left and all(map(scene.dies_out, block)) and facts.nonnegative(-change):
        yield Decrease((change,), "the sign of its derivative")


def margin(facts: Facts, matrix: Quadratic, state: str) -> Expr | None:
    """A positive m with uᵀQu ≥ m·u², for the state's own u."""
    while len(matrix) > 1 and len(matrix[state]) > 1:
        pivot = min((other for other in matrix if other != state), key=lambda s: len(matrix[s]))
        if len(matrix[pivot]) > 1 and not facts.positive(matrix[pivot][pivot]):
            return None
        matrix = _complement(facts, matrix, pivot)
    return matrix[state][state] if facts.positive(matrix[state][state]) else None


def _by_squares(scene: Scene, facts: Facts, block: Block, change: Expr) -> Iterator[Decrease]:
    """As −uᵀQ(x)u with Q semi-definite, less a linear loss for each state that dies out."""
    dying = [state for state in block if scene.dies_out(state)]
    slopes = [-scene.at_point(derivative(change, state)) for state in dying]
    if not all(map(scene.parameters.nonnegative, slopes)):
        return
    losses = [slope * symbol(state) for slope, state in zip(slopes, dying, strict=True)]
    tried = []
    for order in (block, block[::-1]):
        try:
            whole = _quadratic(scene, facts, order, change + total(losses))
        except (Unsupported, ZeroDivisionError):
            continue
        if whole is None or whole in tried:
            continue
        tried.append(whole)
        # Between two states that die out, a product of offsets is never negative.
        lean = {state: dict(row) for state, row in whole.items()}
        for one, other in combinations(dying, 2):
            if other in lean[one] and facts.plain_sign(lean[one][other]) == 1:
                del lean[one][other], lean[other][one]
        for matrix in (whole,) if lean == whole else (lean, whole):
            zeros = _squares(scene, facts, matrix)
            if zeros is not None:
                yield Decrease((*zeros, *losses), "a sum of squares", matrix)
                return
        if all(entry.names.isdisjoint(block) for row in whole.values() for entry in row.values()):
            return


def _quadratic(scene: Scene, facts: Facts, order: Block, change: Expr) -> Quadratic | None:
    """Q(x) with change = −uᵀQu, by divided differences in one state after another."""
    matrix: Quadratic = {state: {} for state in order}
    rest = facts.simple(change)
    for place, state in enumerate(order):
        centre, offset = {state: scene.point[state]}, scene.offset(state)
        level = facts.simple(substitute(rest, centre))
        quotient = facts.simple((rest - level) / offset)
        slope = facts.simple(substitute(quotient, centre))
        matrix[state][state] = facts.simple((slope - quotient) / offset)
        for other in order[place + 1 :]:
            if other in slope.names:
                lower = facts.simple(substitute(slope, {other: scene.point[other]}))
                entry = facts.simple((lower - slope) / (2 * scene.offset(other)))
                matrix[state][other] = matrix[other][state] = entry
                slope = lower
        if slope is not ZERO:
            return None
        rest = level
    entries = (entry for row in matrix.values() for entry in row.values())
    return matrix if rest is ZERO and all(map(facts.defined, entries)) else None


def _squares(scene: Scene, facts: Facts, matrix: Quadratic) -> list[Expr] | None:
    """Completes squares; each returned formula is zero where their sum is."""
    zeros = []
    while matrix:
        pivot = min(matrix, key=lambda state: len(matrix[state]))
        row = matrix[pivot]
        if not (facts.positive if len(row) > 1 else facts.nonnegative)(row[pivot]):
            return None
        zeros.append(total(entry * scene.offset(state) for state, entry in row.items()))
        matrix = _complement(facts, matrix, pivot)
    return zeros[::-1]


def _complement(facts: Facts, matrix: Quadratic, pivot: str) -> Quadratic:
    links = {state: entry for state, entry in matrix[pivot].items() if state != pivot}
    smaller = {
        state: {other: entry for other, entry in row.items() if other != pivot}
        for state, row in matrix.items()
        if state != pivot
    }
    for state, left in links.items():
        for other, right in links.items():
            before = smaller[state].pop(other, ZERO)
            entry = facts.simple(before - left * right / matrix[pivot][pivot])
            if entry is not ZERO or other == state:
                smaller[state][other] = entry
    return smaller


def _by_means(scene: Scene, facts: Facts, block: Block, change: Expr) -> Decrease | None:
    """The inequality of the means, in the form −z ≤ −1 − ln z.

    It is applied to each term of several states. The bound that results is a sum of functions
    of one state each, and each of those must peak at the point.
    """
    if not _all_positive(facts, [symbol(state) for state in block]):
        return None
    slopes = dict.fromkeys(block, ZERO)
    zeros = []
    for monomial, coefficient in expand(change, scene.field, facts).items():
        states, term = states_of(monomial, scene.field), coefficient * written(monomial)
        if not states <= set(block):
            return None
        if len(states) == 1:
            slopes[min(states)] += derivative(term, min(states))
        elif states:
            atoms = [atom for atom, _ in monomial]
            if not (scene.parameters.nonnegative(-coefficient) and _all_positive(facts, atoms)):
                return None
            size = scene.at_point(term)
            zeros.append(term - size)
            for atom, power in monomial:
                state, *others = atom.names & states
                if others:
                    return None
                slopes[state] += power * size * derivative(atom, state) / atom
    for state, slope in slopes.items():
        fall = -slope / scene.offset(state)
        if not facts.nonnegative(fall):
            return None
        if facts.positive(fall):
            zeros.insert(0, scene.offset(state))
    return Decrease(tuple(zeros), "the inequality of the means") if block else None


def _all_positive(facts: Facts, formulas: Sequence[Expr]) -> bool:
    return all(facts.plain_sign(formula) == 1 for formula in formulas)
