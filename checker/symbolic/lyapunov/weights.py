"""Guesses at the weights of a sum of functions. Nothing here is trusted: callers check them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from checker.calculus import derivative
from checker.formula import ONE, ZERO, Expr, total
from checker.symbolic.lyapunov.facts import Facts
from checker.symbolic.lyapunov.scene import Scene
from checker.symbolic.lyapunov.terms import expand, states_of

Weights = dict[str, Expr]
Row = dict[str, Expr]
"""A linear equation in the weights: each one's coefficient, if not zero."""
_MAX_SYSTEMS = 40


def equal(_scene: Scene, changes: Mapping[str, Expr]) -> Iterator[Weights]:
    yield dict.fromkeys(changes, ONE)


def along_tree(scene: Scene, changes: Mapping[str, Expr]) -> Iterator[Weights]:
    """Weights that cancel, or else make equal, the two cross terms of each linked pair."""
    facts, weights = scene.domain(), {}
    for root in changes:
        if root in weights:
            continue
        weights[root] = ONE
        reached = [root]
        for known in reached:
            for other in changes:
                if other not in weights and (ratio := _ratio(scene, changes, known, other)):
                    weights[other] = facts.simple(weights[known] * ratio)
                    reached.append(other)
    yield weights


def cancelling(scene: Scene, changes: Mapping[str, Expr], linear: bool = True) -> Iterator[Weights]:
    """Weights under which terms of opposite signs cancel: first those of several states."""
    facts = scene.domain()
    columns = {state: expand(change, scene.field, facts) for state, change in changes.items()}
    monomials = dict.fromkeys(monomial for terms in columns.values() for monomial in terms)
    joint: list[Row] = []
    single: list[Row] = []
    for monomial in monomials:
        row = {state: terms[monomial] for state, terms in columns.items() if monomial in terms}
        signs = {facts.plain_sign(coefficient) for coefficient in row.values()}
        if monomial and len(row) > 1 and signs not in ({1}, {-1}):
            (joint if len(states_of(monomial, scene.field)) > 1 else single).append(row)
    for state in changes:
        if linear and scene.dies_out(state):
            slopes = {name: scene.at_point(derivative(changes[name], state)) for name in changes}
            single.append({name: slope for name, slope in slopes.items() if slope is not ZERO})
    rows = [row for row in joint + single * linear if len(row) > 1]
    distinct = list({tuple(row.items()): row for row in rows}.values())
    for solved in islice(_systems(facts, distinct, {}, len(changes) - 1), _MAX_SYSTEMS):
        yield {
            state: facts.simple(total(solved[state].values())) if state in solved else ONE
            for state in changes
        }


def null_vectors(facts: Facts, rows: Sequence[Row], names: Sequence[str]) -> Iterator[Weights]:
    """A basis of the solutions, with those in the earliest names first."""
    solved: dict[str, Row] = {}
    for given in rows:
        if row := _reduced(facts, given, solved):
            solved = _pivoted(facts, solved, row, max(row, key=names.index))
    for free in names:
        if free not in solved:
            yield {free: ONE, **{name: row[free] for name, row in solved.items() if free in row}}


def _ratio(scene: Scene, changes: Mapping[str, Expr], known: str, other: str) -> Expr | None:
    if other not in changes[known].names or known not in changes[other].names:
        return None
    facts = scene.domain()
    mine, theirs = (derivative(derivative(changes[s], known), other) for s in (known, other))
    if facts.is_zero(mine) or facts.is_zero(theirs):
        return None
    ratio = facts.simple(mine / theirs)
    if not ratio.names.isdisjoint(scene.field):
        mine, theirs = scene.at_point(mine), scene.at_point(theirs)
        if ZERO in (mine, theirs):
            return None
        ratio = facts.simple(mine / theirs)
    if scene.parameters.positive(-ratio):
        return -ratio
    return ratio if scene.parameters.positive(ratio) else None


def _systems(
    facts: Facts, rows: Sequence[Row], solved: dict[str, Row], rank: int
) -> Iterator[dict[str, Row]]:
    """Each choice of up to `rank` rows, solved for some weights in terms of the others."""
    if len(solved) == rank or not rows:
        yield solved
        return
    row = _reduced(facts, rows[0], solved)
    if len(row) > 1:
        pivot = list(row)[-1]
        wider = _pivoted(facts, solved, row, pivot)
        if any(facts.plain_sign(coefficient) != -1 for coefficient in wider[pivot].values()):
            yield from _systems(facts, rows[1:], wider, rank)
    yield from _systems(facts, rows[1:], solved, rank)


def _pivoted(facts: Facts, solved: Mapping[str, Row], row: Row, pivot: str) -> dict[str, Row]:
    value = {name: facts.simple(-row[name] / row[pivot]) for name in row if name != pivot}
    earlier = {name: _reduced(facts, old, {pivot: value}) for name, old in solved.items()}
    return {**earlier, pivot: value}


def _reduced(facts: Facts, row: Row, solved: Mapping[str, Row]) -> Row:
    sums: Row = {}
    for name, coefficient in row.items():
        for free, share in solved.get(name, {name: ONE}).items():
            sums[free] = sums.get(free, ZERO) + coefficient * share
    return {name: facts.simple(value) for name, value in sums.items() if not facts.is_zero(value)}
