"""Decides `for: some`: values of the parameters exist for which the claim holds."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import islice, product

from checker.budget import Budget
from checker.deciding import dispatch, holds
from checker.deciding.emptiness import is_inhabited
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    Point,
    all_of,
    any_of,
    compare,
    negation,
    nodes,
    number,
    substitute,
)
from checker.kinds import table
from checker.kinds.context import Context
from checker.numeric.sampling import simple_points
from checker.obligations import Attracts, Eventually, Holds, Obligation, Part, Region, Variable
from checker.printing import plain
from checker.symbolic import prover
from checker.verdicts import Finding, Verdict
from checker.witness.exact import admits

_SAMPLED_CHOICES = 60
_OPPOSITE_INSTANCES = 8
_SECONDS_A_CHOICE = 5
_ROUNDS = 8
_ROUND_EFFORT = 0.1


def decide(context: Context, needed: list[Obligation], budget: Budget) -> Finding:
    region = needed[0].region
    chosen = tuple(v for v in region.variables if v.role in ("parameter", "initial"))
    if not chosen:
        return dispatch.decide_all(needed, budget)
    names = {variable.name for variable in chosen}
    choices = Region(chosen, tuple(c for c in region.conditions if c.names <= names))
    opposites = [_opposite(o, budget) for o in needed if isinstance(o, Holds | Eventually)]
    for opposite in opposites:
        if opposite.verdict is Verdict.PROVED:
            return _never(opposite, needed, budget)
    examples = [o.counterexample.point for o in opposites if o.counterexample]
    best = Finding(Verdict.UNDECIDED, reason="no values were found for which it holds")
    for place, choice in enumerate(_choices(choices, examples, budget)):
        found = _at(context, choice, budget)
        if found.verdict is Verdict.PROVED:
            return found
        if found.verdict is Verdict.SUPPORTED and not best.verdict.holds:
            best = found
            budget.fallback(best)
        if not budget.remaining or (best.verdict.holds and place > _OPPOSITE_INSTANCES):
            break
    if best.verdict.holds:
        return best
    for instance in _necessary(needed):
        if _is_excluded(opposite := _opposite(instance, budget)):
            return _never(opposite, needed, budget)
    return _by_counterexamples(context, needed, choices, budget) or best


def _by_counterexamples(
    context: Context, needed: list[Obligation], choices: Region, budget: Budget
) -> Finding | None:
    """Solve for values that survive every counterexample so far, until some hold or none exist."""
    statement = needed[0]
    if not isinstance(statement, Holds) or statement.flow or statement.region.roots:
        return None
    universal = [name for name in statement.region.names if name not in choices.names]
    implication = any_of((negation(all_of(statement.region.conditions)), statement.condition))
    places: list[Point] = [
        {
            name: number(Fraction(2 * row + column + 2, column + 3))
            for column, name in enumerate(universal)
        }
        for row in range(2)
    ]
    for _ in range(_ROUNDS):
        instances = all_of(substitute(implication, place) for place in places)
        denied = Holds(choices, (Part("the opposite", negation(instances)),))
        if any(node.op == "count" for node in nodes(instances)):
            return None
        attempt = prover.prove_holds(denied, budget, _ROUND_EFFORT)
        if attempt.proof is not None:
            opposite = dispatch.decide(denied, budget.inner())
            return _never(opposite, needed, budget) if _is_excluded(opposite) else None
        choice = next((point for point in attempt.candidates if admits(choices, point)), None)
        if choice is None:
            return None
        found = _at(context, choice, budget, screened=False)
        if found.verdict.holds:
            return found
        if found.counterexample is None:
            return None
        places.append({name: found.counterexample.point.get(name, ONE) for name in universal})
    return None


def _is_excluded(opposite: Finding) -> bool:
    """Where an instance is undefined it excludes nothing, so no side condition may remain."""
    return opposite.verdict is Verdict.PROVED and not opposite.side_conditions


def _opposite(obligation: Holds | Eventually, budget: Budget) -> Finding:
    statement = obligation if isinstance(obligation, Holds) else obligation.statement
    denied = replace(statement, parts=(Part("the opposite", negation(statement.condition)),))
    opposite = denied if isinstance(obligation, Holds) else replace(obligation, statement=denied)
    return dispatch.decide(opposite, budget.inner(budget.remaining / 3))


def _never(opposite: Finding, needed: list[Obligation], budget: Budget) -> Finding:
    example = dispatch.decide_all(needed, budget.inner()).counterexample
    reason = "it holds for no allowed values"
    return replace(opposite, verdict=Verdict.REFUTED, reason=reason, counterexample=example)


def _choices(region: Region, examples: list[Point], budget: Budget) -> Iterator[Point]:
    def candidates() -> Iterator[Point]:
        yield from examples
        yield from simple_points(region, budget.seed, _SAMPLED_CHOICES)
        if (solved := prover.find_point(region, budget)) is not None:
            yield solved

    for point in candidates():
        if set(region.names) <= point.keys() and admits(region, point):
            yield {name: point[name] for name in region.names}


def _at(context: Context, choice: Point, budget: Budget, screened: bool = True) -> Finding:
    needed = table.obligations(Context(context.paper, context.claim, choice))
    plainly_false = screened and any(
        isinstance(o, Holds) and not holds.screen(o, budget.seed) for o in needed
    )
    if plainly_false or not is_inhabited(needed[0].region, budget):
        return Finding(Verdict.UNDECIDED)
    found = dispatch.decide_all(needed, budget.inner(_SECONDS_A_CHOICE))
    values = ", ".join(f"{name} = {plain(value)}" for name, value in choice.items())
    return replace(found, notes=(f"It holds at {values}.", *found.notes))


def _necessary(needed: list[Obligation]) -> Iterator[Holds]:
    """Statements with no states or time, each of which the claim implies."""
    for obligation in needed:
        if isinstance(obligation, Holds):
            yield from _instances(obligation)
        elif isinstance(obligation, Attracts):
            yield _at_rest(obligation)


def _instances(statement: Holds) -> Iterator[Holds]:
    universal = [v for v in statement.region.variables if v.role in ("state", "time")]
    chosen = {v.name for v in statement.region.variables if v not in universal}
    if not universal or not all(c.names <= chosen for c in statement.region.conditions):
        return
    for values in islice(product(*map(_simple_values, universal)), _OPPOSITE_INSTANCES):
        fixed = {v.name: value for v, value in zip(universal, values, strict=True)}
        flow = statement.flow and replace(
            statement.flow, time=substitute(statement.flow.time, fixed)
        )
        linear = statement.linearisation
        if linear and any(not e.names.isdisjoint(fixed) for row in linear.matrix for e in row):
            return
        parts = (Part("", substitute(statement.condition, fixed)),)
        yield Holds(statement.region.fixing(fixed), parts, linear, flow)


def _simple_values(variable: Variable) -> tuple[Expr, ...]:
    positive = (ONE, number(2))
    return positive if variable.domain == "positive" else (ZERO, *positive)


def _at_rest(attracts: Attracts) -> Holds:
    centre = dict(zip(attracts.system.states, attracts.point, strict=True))
    conditions = [compare(substitute(rate, centre), "=", 0) for rate in attracts.system.field]
    if attracts.system.nonnegative:
        conditions += [compare(coordinate, ">=", 0) for coordinate in attracts.point]
    return Holds(attracts.region, (Part("", all_of(conditions)),))
