"""A basin that is given as an ellipsoid about the point is its own Lyapunov function."""

from __future__ import annotations

from collections.abc import Sequence

from checker.calculus import derivative, determinant, jacobian
from checker.formula import Expr, all_of, any_of, compare, names_in, symbol
from checker.symbolic.lyapunov.domain import is_regular, is_smooth, keeps_signs
from checker.symbolic.lyapunov.scene import Scene, Step


def within_ellipsoid(scene: Scene, starts: Sequence[Expr]) -> Sequence[Step] | None:
    states, facts = tuple(scene.field), scene.domain()
    for bound in starts:
        if bound.op != "cmp" or bound.atom in ("=", "!="):
            continue
        left, right = bound.args
        excess = left - right if bound.atom[0] == "<" else right - left
        if (
            _is_ellipsoid(scene, excess)
            and is_smooth(scene.field.values(), states)
            and is_regular(scene, states, facts)
            and keeps_signs(scene, states, facts)
            and _falls(scene, excess, closed=bound.atom.endswith("="))
        ):
            method = "the region's own quadratic function and LaSalle's principle"
            return [Step(states, method, facts.simple(excess - scene.at_point(excess)))]
    return None


def _is_ellipsoid(scene: Scene, excess: Expr) -> bool:
    """Whether it is a negative constant plus a positive definite form in the offsets."""
    states, parameters = tuple(scene.field), scene.parameters
    slopes = [derivative(excess, state) for state in states]
    hessian = jacobian(slopes, states)
    if not is_smooth([excess], states) or names_in(e for row in hessian for e in row) & set(states):
        return False
    minors = (
        determinant(tuple(row[:size] for row in hessian[:size]))
        for size in range(1, len(states) + 1)
    )
    return (
        all(parameters.is_zero(scene.at_point(slope)) for slope in slopes)
        and all(map(parameters.positive, minors))
        and parameters.positive(-scene.at_point(excess))
    )


def _falls(scene: Scene, excess: Expr, closed: bool) -> bool:
    """It never rises inside, and only at the point do its first three derivatives all vanish."""
    first = scene.along(excess)
    second = scene.along(first)
    inside = scene.domain().where(compare(excess, "<", 0))
    at_point = all_of(compare(symbol(state), "=", value) for state, value in scene.point.items())
    moving = [compare(rate, "!=", 0) for rate in (first, second, scene.along(second))]
    if closed and not scene.domain().where(compare(excess, "=", 0)).holds(compare(first, "<", 0)):
        return False
    return inside.holds(compare(first, "<=", 0)) and any(
        inside.holds(any_of([at_point, *moving[:count]])) for count in (1, 3)
    )
