"""Exact points at which the sides of a comparison may touch, where floats only come close."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from checker import sympy_bridge
from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import Expr, Point, compare, conjuncts, substitute
from checker.numeric.sampling import simple_points
from checker.obligations import Flow, Holds, Region
from checker.symbolic import linear_flow
from checker.symbolic.algebra import Algebra
from checker.symbolic.shapes import comparisons_in, irrational_parts

_MAX_EQUATIONS = 6


def touching_points(holds: Holds, starts: Iterable[Point], seed: int) -> Iterator[Point]:
    """Each start, with one variable moved to where the gap between two sides is stationary."""
    domains = {variable.name: variable.domain for variable in holds.region.variables}
    for points in (starts, _on_edges(holds.region, seed)):
        for start, name, slope in islice(_slopes(holds, points), _MAX_EQUATIONS):
            for zero in sympy_bridge.zeros(slope, name, domains):
                yield {**start, name: zero}


def _on_edges(region: Region, seed: int) -> Iterator[Point]:
    """Where a `<=` of the region should have been a `<`, the sides touch on its edge alone."""
    for bound in region.without_flow().conditions:
        if bound.op == "cmp" and bound.atom in ("<=", ">="):
            edge = region.without_flow().where(compare(bound.args[0], "=", bound.args[1]))
            yield from simple_points(edge, seed, 2)


def _slopes(holds: Holds, starts: Iterable[Point]) -> Iterator[tuple[Point, str, Expr]]:
    """The solver finds algebraic tangencies itself, so these are all transcendental."""
    # Touching is no fault in `<=` or `>=`, but a dip too slight for floats is deepest there too.
    parts = [part for part in conjuncts(holds.condition) if part.op != "cmp" or part.atom != "="]
    gaps = [node.args[0] - node.args[1] for node in comparisons_in(*parts)]
    for start in starts if gaps else ():
        for name in reversed(holds.region.names):
            others = {other: value for other, value in start.items() if other != name}
            with suppress(Unsupported, ZeroDivisionError):
                for gap in gaps:
                    along = _along(gap, holds.flow, holds.region, others)
                    if irrational_parts([along], [name]):
                        yield start, name, derivative(along, name)


def _along(gap: Expr, flow: Flow | None, region: Region, fixed: Point) -> Expr:
    gap = substitute(gap, fixed)
    if flow is None or gap.names.isdisjoint(flow.names):
        return gap
    there = replace(
        flow,
        initial=tuple(substitute(value, fixed) for value in flow.initial),
        matrix=tuple(tuple(substitute(e, fixed) for e in row) for row in flow.matrix),
        time=substitute(flow.time, fixed),
    )
    algebra = Algebra(Region(region.fixing(fixed).variables), thorough=False)
    solutions = linear_flow.closed_form(algebra, there)
    return substitute(gap, dict(zip(flow.names, solutions, strict=True)))
