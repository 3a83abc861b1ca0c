"""Claims about a whole set of states: all equilibria, definiteness and invariant regions."""

from __future__ import annotations

from dataclasses import replace

from checker.formula import conjuncts, symbol
from checker.kinds.context import Context
from checker.kinds.identities import at_rest
from checker.obligations import Complete, Definite, Invariant, Obligation


def equilibria(context: Context) -> list[Obligation]:
    listed = context.claim.points
    points = tuple(map(context.coordinates, listed))
    parts = [
        replace(part, label=f"{part.label} at {at if isinstance(at, str) else f'point {place}'}")
        for place, (at, point) in enumerate(zip(listed, points, strict=True), start=1)
        for part in at_rest(context, point)
    ]
    region = context.region(coordinate for point in points for coordinate in point)
    complete = Complete(region, context.system, points, context.claim.within == "real")
    return [context.holds(parts), complete] if parts else [complete]


def definiteness(context: Context) -> list[Obligation]:
    claim = context.claim
    assert claim.expression is not None
    expression = context.resolve(claim.expression)
    negated = claim.is_ in ("negative", "nonpositive")
    return [
        Definite(
            context.region([expression, *context.point, *map(symbol, context.states)]),
            context.system,
            context.point,
            -expression if negated else expression,
            strict=claim.is_ in ("positive", "negative"),
            local=claim.scope == "local",
            negated=negated,
            rates=context.rates,
        )
    ]


def invariant(context: Context) -> list[Obligation]:
    conditions = tuple(
        part for condition in context.claim.region for part in conjuncts(context.resolve(condition))
    )
    return [Invariant(context.region(conditions), context.system, conditions)]
