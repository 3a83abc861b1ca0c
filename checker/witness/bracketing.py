"""Counterexamples on a tie that has no closed form, by the intermediate value theorem.

One variable ranges over a short interval. If the sides of an equation are real and continuous on
it and change order across it, they are equal somewhere within. If all else that the counterexample
needs is certain on the whole interval, that place is a counterexample.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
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
from checker.witness.exact import Grade, admission, grade
from checker.witness.scene import Scene
from checker.witness.values import Imprecise, Undefined, from_fraction

CHANGE_OF_SIGN = "a change of sign"
_REACH = Fraction(1, 10**12)
_BITS = 256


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
