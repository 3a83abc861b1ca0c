"""Starts that all share one value of a conserved total, as with S + I + R = 1.

The total takes the place of one state. Since it is conserved, solutions near its level stay near
it, and a point that is asymptotically stable on that level is stable in the whole domain.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from checker.calculus import derivative
from checker.formula import ZERO, Expr, compare, substitute, symbol
from checker.symbolic.lyapunov.comparison import is_linear
from checker.symbolic.lyapunov.domain import is_regular, keeps_signs
from checker.symbolic.lyapunov.scene import Scene, replaced


def on_level_sets(scene: Scene, starts: Sequence[Expr]) -> Iterator[Scene]:
    """Systems of one state fewer that the solutions from `starts` follow."""
    states = tuple(scene.field)
    for bound in starts:
        if bound.op != "cmp" or bound.atom != "=" or len(states) < 2:
            continue
        gap = bound.args[0] - bound.args[1]
        if not is_linear(scene, gap) or scene.at_point(gap) is not ZERO:
            continue
        size = gap - substitute(gap, dict.fromkeys(states, ZERO))
        level = scene.at_point(size)
        # The total may divide a rate, and near its level it is not zero.
        away = [compare(size * level, ">", 0)] if scene.parameters.nonzero(level) else []
        facts = scene.domain().where(*away)
        if not (facts.is_zero(scene.along(gap)) and is_regular(scene, states, facts)):
            continue
        if not keeps_signs(scene, states, facts):
            continue
        for state in reversed(states):
            slope = derivative(gap, state)
            if scene.parameters.nonzero(slope):
                value = facts.simple(symbol(state) - gap / slope)
                rates = {other: rate for other, rate in scene.field.items() if other != state}
                point = {other: scene.point[other] for other in rates}
                field = replaced(scene.domain(), rates, state, value)
                yield Scene(scene.parameters, field, point, scene.signed - {state})
