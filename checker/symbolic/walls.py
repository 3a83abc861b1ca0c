"""A set of states as `and` and `or` of walls, and what a solution does as it meets one.

A wall is a comparison `gap > 0` or `gap >= 0`.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence

from checker.calculus import along, derivative
from checker.formula import (
    FALSE,
    Expr,
    all_of,
    any_of,
    call,
    compare,
    negation,
    rational_value,
    symbol,
)
from checker.obligations import System
from checker.symbolic.shapes import irrational_parts, is_branching, replace_part, whole_power

_OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_CORNER = symbol("corner'")


def as_walls(condition: Expr, states: Collection[str], negated: bool = False) -> Expr:
    """The condition, or its negation, wherever its sides are defined and real."""
    if condition.op == "not":
        return as_walls(condition.args[0], states, not negated)
    if condition.op != "cmp":
        join = all_of if (condition.op == "and") != negated else any_of
        return join(as_walls(part, states, negated) for part in condition.args)
    left, right = condition.args
    relation = _OPPOSITE[condition.atom] if negated else condition.atom
    if relation in ("=", "!="):
        join, wall = (all_of, ">=") if relation == "=" else (any_of, ">")
        return join(_wall(gap, wall, states) for gap in (left - right, right - left))
    gap = left - right if relation[0] == ">" else right - left
    return _wall(gap, ">" + relation[1:], states)


def _wall(gap: Expr, relation: str, states: Collection[str]) -> Expr:
    """Odd powers are undone, and each `abs`, `max` and `min` is split into its smooth pieces."""
    sign, body = (-1, gap.args[0]) if gap.op == "neg" else (1, gap)
    if (power := whole_power(body) or 0) > 0 and power % 2:
        return _wall(body.args[0] if sign > 0 else -body.args[0], relation, states)
    corners = [p for p in irrational_parts([gap], states) if p.atom in ("abs", "max", "min")]
    if not corners:
        return compare(gap, relation, 0)
    corner = corners[-1]
    first, *others = (corner.args[0], -corner.args[0]) if corner.atom == "abs" else corner.args
    if not others:
        return _wall(replace_part(gap, corner, first), relation, states)
    second = others[0] if len(others) == 1 else call(corner.atom, *others)
    pieces = [_wall(replace_part(gap, corner, p), relation, states) for p in (first, second)]
    slope = rational_value(derivative(replace_part(gap, corner, _CORNER), _CORNER.atom))
    if slope is not None:
        return (any_of if (slope > 0) == (corner.atom != "min") else all_of)(pieces)
    chosen = compare(first, "<=" if corner.atom == "min" else ">=", second)
    cases = (as_walls(case, states) for case in (chosen, negation(chosen)))
    return any_of(map(all_of, zip(cases, pieces, strict=True)))


def soon(
    walls: Expr,
    states: Sequence[str],
    field: Sequence[Expr],
    order: int,
    stays_zero: Callable[[Expr], Expr] = lambda gap: FALSE,
) -> Expr:
    """A sufficient condition for the solution to be in the set at all small times t > 0.

    The first of a gap's derivatives, up to `order`, that is not zero decides. `stays_zero` gives a
    condition under which a gap that is zero remains so.
    """
    if walls.op != "cmp":
        return walls.with_args(soon(part, states, field, order, stays_zero) for part in walls.args)
    gaps = [walls.args[0]]
    for _ in range(order):
        gaps.append(along(gaps[-1], states, field))
    rising = compare(gaps[-1], ">", 0)
    for gap in reversed(gaps[:-1]):
        if gap is gaps[0] and walls.atom == ">=" and (stays := stays_zero(gap)) is not FALSE:
            rising = any_of([rising, stays])
        rising = any_of([compare(gap, ">", 0), all_of([compare(gap, "=", 0), rising])])
    return rising


def exit_point(condition: Expr, start: Expr, system: System, order: int) -> Expr:
    """A sufficient condition for a solution to come from a start, and to leave the set here."""
    states, field = system.states, system.field
    parts = irrational_parts([*field, condition, start], states)
    real = all_of(compare(part.args[0], ">", 0) for part in parts if is_branching(part))
    before = as_walls(all_of([condition, start, real]), states)
    after = all_of([as_walls(condition, states, negated=True), as_walls(real, states)])
    came = any_of([all_of([condition, start]), soon(before, states, [-f for f in field], order)])
    goes = any_of([as_walls(condition, states, negated=True), soon(after, states, field, order)])
    return all_of([came, goes])
