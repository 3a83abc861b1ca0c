"""Bounds on limit sets, and the phase line of a single state."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import permutations

from checker.calculus import derivative
from checker.formula import ZERO, Expr, call, compare, conjuncts, substitute, symbol, total
from checker.obligations import Variable
from checker.symbolic.coordinates import is_rational
from checker.symbolic.lyapunov.boundedness import totals
from checker.symbolic.lyapunov.domain import is_regular
from checker.symbolic.lyapunov.facts import Facts, divisors, fixed
from checker.symbolic.lyapunov.scene import Block, Scene, Step

_LARGEST_BOX = 4


def phase_line(scene: Scene, facts: Facts, state: str, starts: Sequence[Expr] = ()) -> Step | None:
    """The state moves towards the point from either side; with `starts`, from those that meet them.

    If `facts` includes the face at zero, the state must leave it, or grow per head there.
    """
    x, centre = symbol(state), scene.point[state]
    pull = scene.growth(state) or scene.rate(state)
    step = Step((state,), "the sign of the rate on the phase line", scene.offset(state) ** 2)
    slope = derivative(pull, state)
    inner = facts.where(compare(x, ">", 0)) if state in scene.signed else facts
    level = scene.at_point(pull)
    at_rest = scene.parameters.nonnegative(-level) if scene.dies_out(state) else level is ZERO
    if at_rest and inner.defined(slope) and inner.positive(-slope):
        return step

    above, below = [compare(x, ">", centre)], [compare(x, "<", centre)]
    if starts:
        if not _is_stable(scene, state, starts):
            return None
        start = symbol(f"{state}(0)")
        domain = Variable(start.atom, "positive" if state in scene.signed else "real", "state")
        facts = facts.narrowed([domain], [substitute(bound, {state: start}) for bound in starts])
        above.append(compare(x, "<=", start))
        below.append(compare(x, ">=", start))
    falls = facts.where(*above).holds(compare(pull, "<", 0))
    rises = scene.dies_out(state) or facts.where(*below).holds(compare(pull, ">", 0))
    return step if falls and rises else None


def nested_boxes(scene: Scene, block: Block) -> Step | None:
    """For a block that nothing drives: the flow enters each box from x̄/c to c·x̄, for all c > 1."""
    if len(block) > _LARGEST_BOX or not all(map(scene.persists, block)):
        return None
    if not is_regular(scene, block, scene.domain(block)):
        return None
    # The question is costly, and seldom pays unless the states help each other.
    matrix = scene.jacobian(block)
    links = (matrix[row][column] for row, column in permutations(range(len(block)), 2))
    if not all(map(scene.parameters.nonnegative, links)):
        return None
    c = symbol("c'")
    box = [compare(c, ">", 1)]
    for state in block:
        box += [compare(symbol(state), "<=", c * scene.point[state])]
        box += [compare(c * symbol(state), ">=", scene.point[state])]
    facts = scene.domain(block).narrowed([Variable(c.atom, "positive")], box)
    for state in block:
        pull = scene.growth(state) or scene.rate(state)
        for wall, relation in ((c * scene.point[state], "<"), (scene.point[state] / c, ">")):
            if not facts.holds(compare(substitute(pull, {state: wall}), relation, 0)):
                return None
    distances = (call("abs", call("log", symbol(s) / scene.point[s])) for s in block)
    return Step(block, "nested boxes that the flow enters", call("max", *distances))


def with_bounds(scene: Scene, part: Block) -> Scene:
    """Adds ceilings, then floors, that limit sets respect. A ceiling at zero pins its state."""
    if not scene.signed.issuperset(part):
        return scene
    for weights in totals(scene, part):
        size = total(weight * symbol(state) for state, weight in weights.items())
        if _is_ceiling(scene, size, level := scene.at_point(size)):
            scene = scene.within(compare(size, "<=", level))
    ceilings: dict[str, Expr] = {}
    for state in part:
        others = {other: ZERO for other in part if other != state}
        for level in _levels(scene, state, [others, {**others, **ceilings}]):
            if not _is_ceiling(scene, symbol(state), level):
                continue
            if level is ZERO:
                return scene.after(Step((state,), "comparison", symbol(state)))
            ceilings[state] = level
            scene = scene.within(compare(symbol(state), "<=", level))
            break
    for state in filter(scene.persists, part):
        worst = {other: ceilings.get(other, ZERO) for other in part if other != state}
        pull = scene.growth(state) or scene.rate(state)
        for level in _levels(scene, state, [worst]):
            if scene.facts().where(compare(symbol(state), "<", level)).holds(compare(pull, ">", 0)):
                scene = scene.within(compare(symbol(state), ">=", level))
                break
    return scene


def kept_starts(scene: Scene, starts: Sequence[Expr]) -> list[Expr]:
    """The closures of those linear conditions on the start that no solution can come to break.

    Each holds strictly at the point, so that stability among such starts is stability.
    """
    gaps = [gap for bound in starts if (gap := _gap(bound)) and is_linear(scene, gap)]
    gaps = [gap for gap in gaps if scene.parameters.positive(scene.at_point(gap))]
    while True:
        bounds = [compare(gap, ">=", 0) for gap in gaps]
        held = [
            gap
            for gap in gaps
            if scene.domain()
            .where(*bounds, compare(gap, "=", 0))
            .holds(compare(scene.along(gap), ">=", 0))
        ]
        if held == gaps:
            return bounds
        gaps = held


def _is_stable(scene: Scene, state: str, starts: Sequence[Expr]) -> bool:
    """Either the rate's slope is negative, or the starts surround the point."""
    slope = derivative(scene.rate(state), state)
    exists = all(scene.parameters.nonzero(scene.at_point(divisor)) for divisor in divisors(slope))
    if exists and scene.parameters.positive(-scene.at_point(slope)):
        return True
    gaps = [_gap(part) for bound in starts for part in conjuncts(bound)]
    return all(
        gap and is_linear(scene, gap) and scene.parameters.positive(scene.at_point(gap))
        for gap in gaps
    )


def _gap(bound: Expr) -> Expr | None:
    if bound.op != "cmp" or bound.atom in ("=", "!="):
        return None
    left, right = bound.args
    return left - right if bound.atom[0] == ">" else right - left


def is_linear(scene: Scene, formula: Expr) -> bool:
    states = frozenset(scene.field)
    return (
        is_rational(formula, states)
        and all(divisor.names.isdisjoint(states) for divisor in divisors(formula))
        and all(derivative(formula, state).names.isdisjoint(states) for state in states)
    )


def _levels(scene: Scene, state: str, settings: Sequence[dict[str, Expr]]) -> list[Expr]:
    """The state's coordinate, and where its rate is zero with the others held at each setting."""
    levels = [scene.point[state]]
    pull = scene.growth(state) or scene.rate(state)
    for others in settings:
        try:
            level = scene.domain().algebra.solve_linear(fixed(pull, others), state)
        except ZeroDivisionError:
            continue
        if level and level.names.isdisjoint(scene.field) and scene.parameters.positive(level):
            levels.append(scene.parameters.simple(level))
    return list(dict.fromkeys(levels))


def _is_ceiling(scene: Scene, size: Expr, level: Expr) -> bool:
    """On a compact invariant set the rate of `size` is zero where `size` is largest."""
    return scene.facts().where(compare(size, ">", level)).holds(compare(scene.along(size), "<", 0))
