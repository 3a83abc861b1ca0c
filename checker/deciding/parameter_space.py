"""The parameters of a region, apart from what it says of the states."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import Expr, Point, compare, number, rational_value
from checker.numeric.sampling import simple_points
from checker.obligations import Region
from checker.symbolic import prover
from checker.symbolic.algebra import Algebra
from checker.verdicts import Finding, Verdict
from checker.witness.confirm import completions
from checker.witness.exact import admits


def without_states(region: Region, states: Sequence[str]) -> tuple[Region, tuple[Expr, ...]]:
    """The rest of the region, and its conditions on the states."""
    on_states = tuple(c for c in region.conditions if not c.names.isdisjoint(states))
    variables = tuple(variable for variable in region.variables if variable.name not in states)
    conditions = tuple(c for c in region.conditions if c not in on_states)
    return replace(region, variables=variables, conditions=conditions), on_states


def strictly(condition: Expr) -> Expr:
    """With `<` for `<=` and `>` for `>=`."""
    if condition.op in ("and", "or"):
        return condition.with_args(map(strictly, condition.args))
    if condition.op == "cmp" and condition.atom in ("<=", ">="):
        return compare(condition.args[0], condition.atom[0], condition.args[1])
    return condition


def interior(region: Region) -> Region:
    variables = tuple(
        replace(variable, domain="positive") if variable.domain == "nonnegative" else variable
        for variable in region.variables
    )
    return replace(region, variables=variables, conditions=tuple(map(strictly, region.conditions)))


def certain_points(
    region: Region, budget: Budget, count: int, solver: bool = True
) -> Iterator[Point]:
    """Exact points that are certainly in the region, the simplest first, and last the solver's."""
    for point in simple_points(region, budget.seed, count):
        yield from admitted(region, point)
    if solver and (found := prover.find_point(region, budget)) is not None:
        yield from admitted(region, found)


def admitted(region: Region, point: Point) -> Iterator[Point]:
    return (full for full in completions(region, point) if admits(region, full))


def without_samples(region: Region, budget: Budget, emptiness: str) -> Finding:
    """The finding on a region in which no point was found."""
    if prover.conflict(region, budget) is not None:
        return Finding(Verdict.VACUOUS, "sign reasoning", emptiness)
    return Finding(Verdict.UNDECIDED, "sampling", "no admissible sample was found")


def tidy(value: Expr) -> Expr:
    """An exact number in its shortest form, for people to read."""
    if (rational := rational_value(value)) is not None:
        return number(rational)
    with suppress(Unsupported, ZeroDivisionError):
        return Algebra(Region(()), thorough=False).simplify(value)
    return value
