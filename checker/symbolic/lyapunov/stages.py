"""A proof in stages, each of which confines the limit sets further.

Blocks are taken in the order in which they drive each other. A bounded solution has a compact
invariant limit set, on which the states that are known to converge rest at the point. Each stage
shows that a smaller invariant set is attracting, and stable near the point, within the last one.
The last is the point itself, which is then stable as well (Seibert and Florio's reduction).
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.calculus import inner
from checker.formula import Expr, compare, substitute, symbol, total
from checker.printing import plain
from checker.symbolic.lyapunov.boundedness import is_bounded, is_capped_by, totals
from checker.symbolic.lyapunov.cascade import cascade_function
from checker.symbolic.lyapunov.comparison import kept_starts, nested_boxes, phase_line, with_bounds
from checker.symbolic.lyapunov.domain import is_regular, keeps_signs, repelling_divisors
from checker.symbolic.lyapunov.dominance import self_limited
from checker.symbolic.lyapunov.linear import LARGEST_SHOWN, is_affine, linear_decay
from checker.symbolic.lyapunov.planar import no_other_limit, stable_everywhere
from checker.symbolic.lyapunov.scene import Block, Scene, Step, blocks, replaced
from checker.symbolic.lyapunov.separable import limit_function, proper_function

_LARGEST_BY_HURWITZ = 6


def converges(scene: Scene, starts: Sequence[Expr]) -> tuple[Step, ...] | None:
    states = tuple(scene.field)
    chain = blocks(states, scene.field)
    if len(chain) > 1:
        if len(states) <= LARGEST_SHOWN and is_affine(scene.field, states):
            step = linear_decay(scene, states)
        else:
            step = cascade_function(scene, chain)
        if step:
            return (step,)
    for block in chain:
        settled = _settle(scene, block, starts)
        if settled is None and not scene.signed.isdisjoint(block):
            if keeps_signs(scene, block, scene.domain()):
                return None
            # Solutions may leave the orthant and come back, so follow them in all of space.
            settled = _settle(replace(scene, signed=scene.signed - set(block)), block, starts)
        if settled is None:
            return None
        scene = settled
    return scene.steps


def _settle(scene: Scene, block: Block, starts: Sequence[Expr]) -> Scene | None:
    if scene.stands_alone(block) and (step := _unaided(scene, block, starts)):
        return scene.after(step)
    clear = repelling_divisors(scene, block)
    facts = scene.domain().where(*clear)
    if not (is_regular(scene, block, facts) and keeps_signs(scene, block, facts)):
        return None
    if not clear and len(block) <= _LARGEST_BY_HURWITZ and is_affine(scene.field, block):
        step = linear_decay(scene, block)
        return scene.after(step) if step else None
    kept = kept_starts(scene, starts) if len(block) == len(scene.field) and not clear else []
    if not (is_capped_by(scene, kept) or is_bounded(scene, block)):
        return None
    if not all(scene.parameters.positive(scene.at_point(bound.args[0])) for bound in clear):
        return None
    return _confine(scene.within(*clear, *kept), block, may_total=True)


def _unaided(scene: Scene, block: Block, starts: Sequence[Expr]) -> Step | None:
    """Arguments for a block that nothing drives, which need no separate proof of boundedness."""
    if len(block) == 1:
        living = list(filter(scene.persists, block))
        facts = scene.domain(living)
        if not (is_regular(scene, block, facts) and keeps_signs(scene, block, facts, living)):
            return None
        others = scene.field.keys() - set(block)
        own = [bound for bound in starts if bound.names.isdisjoint(others)]
        step = phase_line(scene, facts, block[0])
        return step or (phase_line(scene, facts, block[0], own) if own else None)
    if len(block) > 2 and (step := self_limited(scene, block)):
        return step
    if found := proper_function(scene, block):
        return found.step(scene)
    if is_affine(scene.field, block) or not scene.parameters.means.effort:
        return None
    return nested_boxes(scene, block) or (
        stable_everywhere(scene, block) if len(block) == 2 else None
    )


def _confine(scene: Scene, block: Block, may_total: bool) -> Scene | None:
    """Pins every state of a block whose solutions are bounded."""
    while free := [state for state in block if state not in scene.pinned]:
        rates = {state: scene.domain().simple(scene.rate(state)) for state in free}
        part = blocks(free, rates)[0]
        if step := _whole_part(scene, part, rates, in_quadrant=may_total):
            scene = scene.after(step)
        elif narrowed := _extinction(scene, part):
            scene = narrowed
        elif may_total and scene.parameters.means.effort:
            options = _with_total(scene, block, part)
            return next(filter(None, options), None)
        else:
            return None
    return scene


def _whole_part(
    scene: Scene, part: Block, rates: dict[str, Expr], in_quadrant: bool
) -> Step | None:
    if len(part) <= _LARGEST_BY_HURWITZ and is_affine(rates, part):
        return linear_decay(scene, part)
    if len(part) == 1:
        return phase_line(scene, scene.facts(), part[0])
    if found := limit_function(scene, part):
        return found.step(scene)
    if len(part) == 2 and in_quadrant and scene.parameters.means.effort:
        return no_other_limit(scene, part) or stable_everywhere(scene, part)
    return None


def _extinction(scene: Scene, part: Block) -> Scene | None:
    """Some states die out whatever the others do, within their bounds."""
    dying = tuple(filter(scene.dies_out, part))
    if not dying or len(part) == 1:
        return None
    linearised = (inner(row, list(map(symbol, dying))) for row in scene.jacobian(dying))
    groups = blocks(dying, dict(zip(dying, linearised, strict=True)))
    for bounded in (False, True) if scene.parameters.means.effort else (False,):
        scene = with_bounds(scene, part) if bounded else scene
        if not scene.pinned.isdisjoint(part):
            return scene
        for group in groups:
            if found := limit_function(scene, group):
                return scene.after(found.step(scene))
    return None


def _with_total(scene: Scene, block: Block, part: Block) -> Iterator[Scene | None]:
    """Tries again with the total population in the place of one compartment."""
    if len(part) < 2 or not scene.signed.issuperset(part) or not any(map(scene.persists, part)):
        return
    name = "total'"
    for weights in totals(scene, part):
        size = total(weight * symbol(state) for state, weight in weights.items())
        rate = total(weight * scene.field[state] for state, weight in weights.items())
        for state in part:
            if scene.growth(state) is not None:
                continue
            others = total(w * symbol(other) for other, w in weights.items() if other != state)
            value = (symbol(name) - others) / weights[state]
            changed = _exchanged(scene, state, name, value, rate, scene.at_point(size))
            renamed = tuple(name if other == state else other for other in block)
            if done := _confine(changed, renamed, may_total=False):
                yield _restored(scene, done, block, name, size)


def _exchanged(scene: Scene, state: str, name: str, value: Expr, rate: Expr, level: Expr) -> Scene:
    point = {**scene.point, name: level}
    field = {**scene.field, name: rate}
    del point[state], field[state]
    bounds = [substitute(bound, {state: value}) for bound in scene.bounds]
    changed = replace(
        scene,
        field=field,
        point=point,
        signed=scene.signed - {state} | {name},
        bounds=(*bounds, compare(value, ">=", 0)),
        steps=(),
    )
    field = replaced(changed.domain(), field, state, value)
    return replace(changed, field={**field, name: changed.domain().simple(field[name])})


def _restored(scene: Scene, done: Scene, block: Block, name: str, size: Expr) -> Scene:
    steps = [
        Step(
            tuple(plain(size) if other == name else other for other in step.states),
            step.method,
            step.function and substitute(step.function, {name: size}),
        )
        for step in done.steps
    ]
    return replace(scene, pinned=scene.pinned.union(block), steps=(*scene.steps, *steps))
