"""Two states: Poincaré–Bendixson with Dulac's criterion, and the Markus–Yamabe theorem."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product as choices

from checker.calculus import derivative, determinant, jacobian
from checker.formula import ONE, Expr, all_of, any_of, compare, product, symbol, total
from checker.symbolic.lyapunov.domain import is_regular, is_smooth, keeps_signs
from checker.symbolic.lyapunov.facts import divisors, factors
from checker.symbolic.lyapunov.scene import Block, Scene, Step


def stable_everywhere(scene: Scene, pair: Block) -> Step | None:
    """A C¹ field of the plane whose Jacobian is stable at every point has one global attractor."""
    rates, facts = [scene.rate(state) for state in pair], scene.domain()
    if not scene.signed.isdisjoint(pair) or not is_smooth(rates, pair):
        return None
    matrix = jacobian(rates, pair)
    if (
        is_regular(scene, pair, facts)
        and facts.positive(-matrix[0][0] - matrix[1][1])
        and facts.positive(determinant(matrix))
    ):
        return Step(pair, "a Jacobian that is stable everywhere (Markus–Yamabe)")
    return None


def no_other_limit(scene: Scene, pair: Block) -> Step | None:
    """For bounded solutions in the quadrant, where the point is a sink.

    Every other equilibrium lies on an axis and drives away a state that is zero there, so no
    inner solution tends to it, and the axes alone hold no loop. Dulac rules out periodic orbits.
    """
    rates, facts = [scene.rate(state) for state in pair], scene.domain()
    if not (scene.signed.issuperset(pair) and is_smooth(rates, pair)):
        return None
    if not (is_regular(scene, pair, facts) and keeps_signs(scene, pair, facts)):
        return None
    matrix = scene.jacobian(pair)
    if not all(map(scene.parameters.positive, (-matrix[0][0] - matrix[1][1], determinant(matrix)))):
        return None
    harmless = [all_of(compare(symbol(state), "=", scene.point[state]) for state in pair)]
    harmless += [
        all_of([compare(symbol(state), "=", 0), compare(growth, ">", 0)])
        for state in pair
        if (growth := scene.growth(state))
    ]
    moving = [compare(rate, "!=", 0) for rate in rates]
    if not facts.holds(any_of([*moving, *harmless])):
        return None
    if not all(map(scene.persists, pair)):
        return Step(pair, "Poincaré–Bendixson, with no equilibrium inside the quadrant")
    if any(scene.domain(pair).positive(-spread) for spread in _divergences(scene, pair)):
        return Step(pair, "Poincaré–Bendixson and Dulac's criterion")
    return None


def _divergences(scene: Scene, pair: Block) -> Iterator[Expr]:
    """div(B·f)/B, for B a product of powers of the states and of the rates' divisors."""
    rates, facts = [scene.rate(state) for state in pair], scene.domain(pair)
    saturations = product(
        dict.fromkeys(
            factor
            for divisor in divisors(*rates)
            for factor in factors(facts.simple(divisor))
            if not factor.names.isdisjoint(pair)
        )
    )
    plain = total(derivative(rate, state) for rate, state in zip(rates, pair, strict=True))
    growths = [rate / symbol(state) for rate, state in zip(rates, pair, strict=True)]
    for scale in dict.fromkeys((ONE, saturations)):
        base = plain + scene.along(scale) / scale
        for first, second in choices((1, 0, 2), repeat=2):
            yield base - first * growths[0] - second * growths[1]
        # Hsu's choice: the power of one state that puts the maximum, in the other, at the point.
        for state, growth in zip(pair, growths[::-1], strict=True):
            spread = base - growths[0] - growths[1]
            slope = scene.at_point(derivative(growth * scale, state))
            if scene.parameters.nonzero(slope):
                yield spread - scene.at_point(derivative(spread * scale, state)) / slope * growth
