"""Counterexamples on a tie that has no closed form, by the intermediate value theorem.

One variable ranges over a short interval. If the sides of an equation are real and continuous on
it and change order across it, they are equal somewhere within. If all else that the counterexample
needs is certain on the whole interval, that place is a counterexample.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Context, Decimal, localcontext
from fractions import Fraction

from flint import acb, arb, ctx

from checker.errors import Unsupported
from checker.formula import (
    FALSE,
    TRUE,
    Expr,
    Point,
    conjuncts,
    nodes,
    number,
    rational_value,
    rewrite,
    symbol,
)
from checker.obligations import Holds
from checker.verdicts import Counterexample
from checker.witness.describing import describe, describe_tie
from checker.witness.exact import Grade, admission, ball, grade
from checker.witness.scene import Scene
from checker.witness.values import Imprecise, Undefined, from_fraction

CHANGE_OF_SIGN = "a change of sign"
_REACH = Fraction(1, 10**12)
_BITS = 256
_HALVINGS = 120
_SHOWN_DIGITS = 30


def confirm_nearby(holds: Holds, point: Point, name: str) -> Counterexample | None:
    """A counterexample that differs from the point only in `name`, by one part in 10^12 at most."""
    centre = rational_value(point[name])
    if not centre or holds.region.roots:
        return None
    ends = (centre * (1 - _REACH), centre * (1 + _REACH))
    conditions = nodes(holds.condition, *holds.region.conditions)
    with ctx.workprec(_BITS), suppress(Unsupported):
        low, high = (Scene(holds, {**point, name: number(end)}) for end in ends)
        between = Scene(holds, point)
        between.assign(symbol(name), acb(arb.union(*(arb(from_fraction(end)) for end in ends))))
        for node in conditions:
            if node.op == "cmp" and node.atom in ("=", "!=") and _ties(node, low, between, high):
                found = _at_tie(holds, node, between)
                method = f"{CHANGE_OF_SIGN} within one part in 10^12 of the value of {name}"
                return found and replace(found, confirmed_by=method)
    return None


def confirm_between(holds: Holds, points: Sequence[Point]) -> Counterexample | None:
    """A zero of a `!=` on the segment between two allowed points at which its signs differ."""
    unequal = [node for node in conjuncts(holds.condition) if node.atom == "!="]
    with ctx.workprec(2 * _BITS), suppress(Unsupported, Undefined, Imprecise):
        scenes = [Scene(holds, point) for point in points]
        for equation in unequal:
            gap, ends = equation.args[0] - equation.args[1], {}
            for scene in scenes:
                with suppress(Undefined, Imprecise):
                    if admission(scene, holds.region) is Grade.TRUE and scene.is_real(gap):
                        ends[scene.sign(gap)] = {n: _middle(scene, n) for n in holds.region.names}
            if {1, -1} <= ends.keys() and (found := _bisected(holds, equation, ends[-1], ends[1])):
                return found
    return None


def _middle(scene: Scene, name: str) -> Fraction:
    exact = rational_value(scene.point[name])
    if exact is not None:
        return exact
    mantissa, exponent = ball(scene.point[name], {}, 2 * _BITS).real.mid().man_exp()
    return Fraction(int(mantissa)) * Fraction(2) ** int(exponent)


def _bisected(
    holds: Holds, equation: Expr, low: dict[str, Fraction], high: dict[str, Fraction]
) -> Counterexample | None:
    def scene(values: dict[str, Fraction]) -> Scene:
        return Scene(holds, {name: number(value) for name, value in values.items()})

    gap = equation.args[0] - equation.args[1]
    for _ in range(_HALVINGS):
        middle = {name: (low[name] + high[name]) / 2 for name in low}
        if not (there := scene(middle)).is_real(gap):
            return None
        low, high = (middle, high) if there.sign(gap) < 0 else (low, middle)
    between = scene(low)
    for name in low:
        if low[name] != high[name]:
            ends = (arb(from_fraction(end[name])) for end in (low, high))
            between.assign(symbol(name), acb(arb.union(*ends)))
    if not _ties(equation, scene(low), between, scene(high)):
        return None
    found = _at_tie(holds, equation, between)
    with localcontext(Context(prec=_SHOWN_DIGITS)):
        near = {name: Decimal(v.numerator) / v.denominator for name, v in low.items()}
    point = {name: number(Fraction(value)) for name, value in near.items()}
    values = {name: f"{value:f}" for name, value in near.items()}
    method = f"{CHANGE_OF_SIGN} next to the values shown"
    return found and replace(found, values=values, point=point, confirmed_by=method)


def _ties(equation: Expr, low: Scene, between: Scene, high: Scene) -> bool:
    """A finite ball over the interval shows that no pole or branch cut is crossed."""
    gap = equation.args[0] - equation.args[1]
    if any(node.op == "count" for node in nodes(gap)):
        return False
    try:
        real = all(scene.is_real(gap) for scene in (low, between, high))
        return real and low.sign(gap) * high.sign(gap) < 0
    except (Undefined, Imprecise):
        return False


def _at_tie(holds: Holds, equation: Expr, between: Scene) -> Counterexample | None:
    def tied(condition: Expr) -> Expr:
        settled = TRUE if equation.atom == "=" else FALSE
        return rewrite(condition, lambda node: settled if node is equation else node)

    region = replace(holds.region, conditions=tuple(map(tied, holds.region.conditions)))
    if admission(between, region) is not Grade.TRUE:
        return None
    for part in holds.parts:
        for condition in conjuncts(part.condition):
            with suppress(Undefined):
                if grade(between, tied(condition)) is not Grade.FALSE:
                    continue
                if equation in nodes(condition):
                    return describe_tie(between, part, condition, equation)
                return describe(between, holds, part, condition)
    return None
