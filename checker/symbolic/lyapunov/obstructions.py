"""Exact reasons why a point cannot attract every solution, once the parameters are numbers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement, permutations, product

from checker.calculus import derivative
from checker.formula import ONE, ZERO, Expr, Point, all_of, call, compare, substitute, symbol, total
from checker.obligations import Region, System, Variable
from checker.symbolic.lyapunov.domain import is_real, is_regular, is_smooth, keeps_signs
from checker.symbolic.lyapunov.facts import Facts, Means
from checker.symbolic.lyapunov.scene import Scene
from checker.symbolic.lyapunov.terms import expand
from checker.symbolic.lyapunov.weights import Row, null_vectors

Wall = tuple[Expr, Expr, int]
"""A formula, its level, and 1 if the inside is above that level or −1 if below."""
_MAX_QUADRATIC = 4
_RADII = (Fraction(1, 100), Fraction(1, 10**12))


def regular_scene(system: System, point: Sequence[Expr], means: Means) -> Scene | None:
    """On the orthant if solutions keep to it, and otherwise on all of space."""
    states, facts = system.states, Facts(Region(()), means)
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
    if len(symbols) > 1 and all(map(scene.growth, scene.field)):
        # In cyclic competition the shares of the total, not the states, go round closed orbits.
        size = total(symbols)
        relative = scene.domain().simple(scene.along(size) / size)
        if any(map(scene.persists, scene.field)) and scene.domain().defined(relative):
            pieces[call("log", size)] = relative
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


def trap_through(scene: Scene, state: Point) -> Expr | None:
    """A condition that `state` meets and the point does not, and that no solution stops meeting.

    On each curved wall the flow points strictly inwards. On a flat one it may also run along.
    """
    facts = scene.domain()
    for walls in _enclosures(scene, state):
        gaps = [way * (size - level) for size, level, way in walls]
        if not all(way for _, _, way in walls):
            continue
        if not any(facts.plain_sign(scene.at_point(gap)) == -1 for gap in gaps):
            continue
        inside = [compare(gap, ">=", 0) for gap in gaps]
        if all(
            facts.where(*inside, compare(gap, "=", 0)).holds(compare(scene.along(gap), ">", 0))
            or (size.op == "sym" and _runs_along(scene, size, level, way))
            for gap, (size, level, way) in zip(gaps, walls, strict=True)
        ):
            return all_of(compare(s, ">=" if way > 0 else "<=", level) for s, level, way in walls)
    return None


def _runs_along(scene: Scene, state: Expr, level: Expr, way: int) -> bool:
    """Whether this half-space is invariant by itself."""
    return scene.domain().nonnegative(way * substitute(scene.along(state), {state.atom: level}))


def _enclosures(scene: Scene, state: Point) -> Iterator[list[Wall]]:
    """Half-spaces, corners, and the far sides of spheres and hyperbolas, through the state."""
    facts, names = scene.parameters, list(scene.field)

    def wall(size: Expr) -> Wall:
        heading = facts.plain_sign(substitute(scene.along(size), state))
        return size, facts.simple(substitute(size, state)), heading or 0

    def side(name: str) -> Wall:
        way = facts.plain_sign(state[name] - scene.point[name])
        return symbol(name), scene.point[name], way or 0

    flat = [wall(symbol(name)) for name in names]
    yield from ([each] for each in flat)
    yield flat
    yield [wall(total(map(symbol, names)))]
    if len(names) > _MAX_QUADRATIC:
        return
    yield [wall(total(scene.offset(name) ** 2 for name in names))]
    for one, other in permutations(names, 2):
        yield [wall(symbol(one)), wall(symbol(other))]
        yield [wall(symbol(one)), side(other)]
        for size in (scene.offset(one) * scene.offset(other), symbol(one) * scene.offset(other)):
            yield [wall(size)]
            yield [wall(size), side(other)]
            yield [wall(size), side(other), wall(symbol(other))]


def drifting_start(scene: Scene) -> Point | None:
    """A start that shows the point unstable: in the whole domain, or on an invariant axis."""
    if start := _drift(scene):
        return start
    for state in scene.field:
        others = {other: value for other, value in scene.point.items() if other != state}
        rates = {name: substitute(rate, others) for name, rate in scene.field.items()}
        if others and all(scene.domain().is_zero(rates[other]) for other in others):
            field, point = {state: rates[state]}, {state: scene.point[state]}
            if start := _drift(Scene(scene.parameters, field, point, scene.signed & {state})):
                return {name: {**others, **start}[name] for name in scene.field}
    return None


def _drift(scene: Scene) -> Point | None:
    """A start beside the point, where something that is zero at the point keeps growing.

    That is a state's offset to one side, or the distance. By Chetaev's theorem it is unstable.
    """
    states = tuple(scene.field)
    measures = [(total(scene.offset(state) ** 2 for state in states), ONE)]
    for state in filter(lambda state: _is_flat(scene, state), states):
        sides = (ONE,) if scene.dies_out(state) else (ONE, -ONE)
        measures += [(side * scene.offset(state), side) for side in sides]
    for (measure, side), radius in product(measures, _RADII):
        # Offsets are the variables here, so that samples can find the box.
        shift = {state: scene.point[state] + radius * symbol(state) for state in states}
        box = [compare(symbol(state) ** 2, "<=", 1) for state in states]
        box += [compare(substitute(measure, shift), ">", 0)]
        box += [compare(shift[state], ">=", 0) for state in states if state in scene.signed]
        facts = scene.parameters.narrowed((Variable(s, "real", "state") for s in states), box)
        if facts.holds(compare(substitute(scene.along(measure), shift), ">", 0)):
            ways = {s: side if s in measure.names else ONE for s in states}
            start = {s: scene.parameters.simple(substitute(shift[s], ways)) for s in states}
            if not any(scene.parameters.nonnegative(-start[s]) for s in scene.signed):
                return start
    return None


def _is_flat(scene: Scene, state: str) -> bool:
    """Whether the rate may keep one sign on a side of the point: it has no linear part."""
    rate = scene.rate(state)
    both_ways = (other for other in scene.field if other == state or not scene.dies_out(other))
    return not is_smooth([rate], scene.field) or all(
        scene.at_point(derivative(rate, other)) is ZERO for other in both_ways
    )
