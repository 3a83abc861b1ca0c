"""Exact reasons why a point cannot attract every solution, once the parameters are numbers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, combinations_with_replacement

from checker.budget import Budget
from checker.formula import ONE, Expr, Point, call, compare, number, substitute, symbol, total
from checker.obligations import Region, System
from checker.symbolic.lyapunov.domain import is_real, is_regular, keeps_signs
from checker.symbolic.lyapunov.facts import Facts
from checker.symbolic.lyapunov.scene import Scene
from checker.symbolic.lyapunov.terms import expand
from checker.symbolic.lyapunov.weights import Row, null_vectors

_EFFORT = 0.005
_MAX_QUADRATIC = 4
_RADII = (Fraction(1, 10), Fraction(1, 10**4), Fraction(1, 10**12))


def regular_scene(system: System, point: Sequence[Expr], budget: Budget) -> Scene | None:
    """On the orthant if solutions keep to it, and otherwise on all of space."""
    states, facts = system.states, Facts(Region(()), budget, _EFFORT)
    field = dict(zip(states, system.field, strict=True))
    centre = dict(zip(states, map(facts.simple, point), strict=True))
    if not is_real(facts, point):
        return None
    for signed in (states, ()) if system.nonnegative else ((),):
        scene = Scene(facts, field, centre, frozenset(signed))
        if is_regular(scene, states, scene.domain()) and keeps_signs(scene, states, scene.domain()):
            return scene
    return None


def conserved_quantities(scene: Scene) -> Iterator[Expr]:
    """Sums of powers and logarithms that are constant on solutions, and continuous at the point."""
    symbols = [symbol(state) for state in scene.field]
    pieces = {x: scene.along(x) for x in symbols}
    for state in filter(scene.persists, scene.field):
        if growth := scene.growth(state):
            pieces[call("log", symbol(state))] = growth
    if len(symbols) <= _MAX_QUADRATIC:
        higher = [x**2 if x is y else x * y for x, y in combinations_with_replacement(symbols, 2)]
        higher += [x**power for x in symbols for power in (3, 4)]
        pieces.update((piece, scene.along(piece)) for piece in higher)

    facts, keys = scene.domain(), {str(place): piece for place, piece in enumerate(pieces)}
    rows: dict[object, Row] = {}
    for key, piece in keys.items():
        for monomial, coefficient in expand(pieces[piece], scene.field, facts).items():
            rows.setdefault(monomial, {})[key] = coefficient
    for weights in null_vectors(facts, list(rows.values()), list(keys)):
        if facts.is_zero(total(weight * pieces[keys[key]] for key, weight in weights.items())):
            yield total(weight * keys[key] for key, weight in weights.items())


def trap_through(scene: Scene, state: Point) -> list[Expr] | None:
    """Conditions that `state` meets and the point does not, and that no solution stops meeting.

    Each is `size ≥ level` or `size ≤ level`, and the flow crosses every wall strictly inwards.
    """
    facts, symbols = scene.domain(), [symbol(name) for name in scene.field]

    def wall(size: Expr) -> tuple[Expr, Expr, int]:
        heading = facts.plain_sign(substitute(scene.along(size), state))
        return size, facts.simple(substitute(size, state)), heading or 0

    sides = [wall(x) for x in symbols]
    options = [[side] for side in sides] + [list(pair) for pair in combinations(sides, 2)]
    options += [sides, [wall(total(x**2 for x in symbols))], [wall(total(symbols))]]
    options += [[wall(x * y)] for x, y in combinations(symbols, 2)]
    for walls in options if len(symbols) <= _MAX_QUADRATIC else [*options[: len(sides)], sides]:
        gaps = [heading * (size - level) for size, level, heading in walls]
        if not any(facts.plain_sign(scene.at_point(gap)) == -1 for gap in gaps):
            continue
        inside = [compare(gap, ">=", 0) for gap in gaps]
        if all(heading for _, _, heading in walls) and all(
            facts.where(*inside, compare(gap, "=", 0)).holds(compare(scene.along(gap), ">", 0))
            for gap in gaps
        ):
            return [compare(size, ">=" if way > 0 else "<=", level) for size, level, way in walls]
    return None


def drifting_start(scene: Scene) -> Point | None:
    """A start beside the point, on a side where one state keeps moving away (Chetaev's theorem)."""
    for state in scene.field:
        for side in (ONE,) if scene.dies_out(state) else (ONE, -ONE):
            for radius in _RADII:
                box = [compare(side * scene.offset(state), ">", 0)]
                box += [compare(scene.offset(other), "<=", radius) for other in scene.field]
                box += [compare(scene.offset(other), ">=", -radius) for other in scene.field]
                if scene.domain().where(*box).holds(compare(side * scene.rate(state), ">", 0)):
                    nudge = number(radius / 2)
                    return {
                        name: scene.parameters.simple(
                            value + (side if name == state else 1) * nudge
                        )
                        for name, value in scene.point.items()
                    }
    return None
