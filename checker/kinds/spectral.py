"""Claims about the Jacobian's eigenvalues."""

from __future__ import annotations

from dataclasses import replace

from checker import calculus
from checker.errors import Unsupported
from checker.formula import ONE, ZERO, Expr, all_of, compare, negation, substitute, symbol
from checker.kinds.context import Context
from checker.kinds.identities import at_rest, equal, exactly_where
from checker.obligations import Obligation, Part, Variable
from checker.printing import plain

_COUNTED = {
    "positive": "eigenvalues with a positive real part",
    "negative": "eigenvalues with a negative real part",
    "zero": "eigenvalues with a zero real part",
    "complex": "eigenvalues that are not real",
}


def count(which: str, relation: str, number: int) -> Expr:
    return compare(Expr("count", atom=which), relation, number)


def charpoly(context: Context) -> list[Obligation]:
    assert context.claim.polynomial is not None
    name = context.claim.variable
    printed = context.resolve(context.claim.polynomial)
    true = calculus.characteristic_coefficients(context.linearisation.matrix)
    try:
        coefficients = calculus.polynomial_coefficients(printed, name)
    except Unsupported:
        return _proportional(context, printed, true)
    size = max(len(true), len(coefficients))
    coefficients = [ZERO] * (size - len(coefficients)) + coefficients
    lead, true = coefficients[-len(true)], [ZERO] * (size - len(true)) + true
    order = len(context.states)
    parts = [Part(f"the coefficient of {name}^{order}", compare(lead, "!=", 0))]
    for power, mine, theirs in zip(range(size - 1, -1, -1), coefficients, true, strict=True):
        if power != order:
            parts.append(equal(f"the coefficient of {name}^{power}", mine, lead * theirs))
    return [context.holds(parts, spectral=True)]


def _proportional(context: Context, printed: Expr, true: list[Expr]) -> list[Obligation]:
    """For a formula that is not written as a polynomial: its ratio to the true one is constant."""
    name = context.claim.variable
    ratio = printed / calculus.divided(true, symbol(name))[1]
    elsewhere = substitute(ratio, {name: symbol(f"{name}'")})
    parts = [
        Part("the factor", compare(ratio, "!=", 0)),
        Part(f"the factor at {name} and at {name}'", compare(ratio, "=", elsewhere)),
    ]
    holds = context.holds(parts, spectral=True)
    places = (Variable(each, "real", "state") for each in (name, f"{name}'"))
    return [replace(holds, region=holds.region.including(places))]


def eigenvalues(context: Context) -> list[Obligation]:
    """Each value is a root of what is left after dividing out the earlier ones."""
    left = calculus.characteristic_coefficients(context.linearisation.matrix)
    parts = []
    for printed in context.claim.values:
        value = context.resolve(printed)
        left, remainder = calculus.divided(left or [ONE], value)
        parts.append(Part(f"the eigenvalue {plain(printed)}", compare(remainder, "=", 0), value))
    return [context.holds(parts, spectral=True)]


def spectrum(context: Context) -> list[Obligation]:
    relation = ">=" if context.claim.at_least else "="
    parts = [
        Part(f"the number of {_COUNTED[which]}", count(which, relation, number))
        for which, number in context.claim.counts.items()
    ]
    return [context.holds(parts, spectral=True)]


def stability(context: Context) -> list[Obligation]:
    stable, unstable = count("negative", "=", len(context.states)), count("positive", ">=", 1)
    neutral = all_of((negation(unstable), negation(stable)))
    stated = str(context.claim.is_)
    condition = {"stable": stable, "unstable": unstable, "neutral": neutral}[stated]
    parts = [*at_rest(context, context.point), Part(f'the class "{stated}"', condition)]
    parts = exactly_where(context, f"the condition for being {stated}", parts)
    return [context.holds(parts, spectral=True)]
