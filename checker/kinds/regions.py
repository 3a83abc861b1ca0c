"""Claims about a whole set of states: all equilibria, definiteness and invariant regions."""

from __future__ import annotations

from dataclasses import replace

from checker.formula import conjuncts, names_in, symbol
from checker.kinds.context import Context
from checker.kinds.identities import at_rest
from checker.model import Domain
from checker.obligations import Complete, Definite, Invariant, Obligation, Region


def equilibria(context: Context) -> list[Obligation]:
    listed = context.claim.points
    points = tuple(map(context.coordinates, listed))
    parts = [
        replace(part, label=f"{part.label} at {at if isinstance(at, str) else f'point {place}'}")
        for place, (at, point) in enumerate(zip(listed, points, strict=True), start=1)
        for part in at_rest(context, point)
    ]
    region = context.region(coordinate for point in points for coordinate in point)
    all_real = context.claim.within == "real"
    domain: Domain = "nonnegative" if context.system.nonnegative and not all_real else "real"
    complete = Complete(_widened(region, context, domain), context.system, points, all_real)
    listed_rest = context.holds(parts)
    listed_rest = replace(listed_rest, region=_widened(listed_rest.region, context, domain))
    return [listed_rest, complete] if parts else [complete]


def _widened(region: Region, context: Context, domain: Domain) -> Region:
    """A condition such as I = 0 says where to look for equilibria: not only in the interior."""
    limited = names_in(region.conditions).intersection(context.states)
    variables = (replace(v, domain=domain) if v.name in limited else v for v in region.variables)
    return replace(region, variables=tuple(variables))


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
