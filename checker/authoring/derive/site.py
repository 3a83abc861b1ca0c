"""One equilibrium under conditions, and the ways in which its Jacobian can be written."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from checker import calculus
from checker.budget import Budget
from checker.deciding.parameter_space import without_states
from checker.errors import Unsupported
from checker.formula import (
    ZERO,
    Expr,
    names_in,
    substitute,
    symbol,
)
from checker.kinds.context import Context
from checker.model import Claim, Paper
from checker.obligations import Region, Variable
from checker.parsing import writer
from checker.printing import plain
from checker.symbolic.algebra import Algebra
from checker.symbolic.coordinates import Chart, name_coordinates

_LONGEST_CLAIM = 8_000
_SHORT_ENTRY = 8
_TOO_LONG = "the formulas are too long to be of use"

Conditions = tuple[Expr, ...]


def free_stem(stem: str, taken: Collection[str]) -> str:
    """A stem that clashes with no name when digits are added to it."""
    while any(name.rstrip("0123456789_") == stem for name in taken):
        stem += stem[-1]
    return stem


@dataclass(frozen=True)
class View:
    """The Jacobian in the parameters, in the point's coordinates, or by names for its entries."""

    region: Region
    algebra: Algebra
    matrix: calculus.Matrix
    define: Mapping[str, Expr] = field(default_factory=dict)


class Site:
    def __init__(self, paper: Paper, name: str | None, given: Conditions, budget: Budget) -> None:
        self.name, self.given, self.budget = name, given, budget
        self.context = Context(paper, Claim("", "equilibrium", at=name, given=given))
        self.region = without_states(self.context.region(), self.context.states)[0]

    def claim(self, kind: str, **keys: Any) -> Claim:
        label = f"{self.name}-{kind.replace('_', '-')}"
        return Claim(label, kind, at=self.name, given=self.given, **keys)

    @property
    def bars(self) -> dict[Expr, str]:
        pairs = zip(self.context.point, self.context.states, strict=True)
        named = {value: f"{state}_bar" for value, state in pairs}
        return {value: bar for value, bar in named.items() if bar not in self.context.declared}

    def views(self) -> list[View]:
        system, point = self.context.system, self.context.point
        charts = [name_coordinates(self.region, system, point, self.budget)]
        bars = {f"{state}_bar" for state in system.states} - self.context.declared
        if not charts[0].named or not set(charts[0].named) <= bars:
            charts.clear()
        views = []
        for chart in (*charts, Chart(self.region, system, point)):
            centre = dict(zip(system.states, chart.point, strict=True))
            general = calculus.jacobian(chart.system.field, system.states)
            matrix = tuple(tuple(substitute(entry, centre) for entry in row) for row in general)
            views.append(View(chart.region, Algebra(chart.region), matrix))
        return views

    def in_each_view(
        self, written: Callable[[View], Claim], named_entries: bool = False
    ) -> list[Claim]:
        """The claim in each way that it can be written, the shortest first."""
        views = self.views()
        if named_entries:
            views.insert(0, self._by_entries(views))
        claims, failure = [], Unsupported(_TOO_LONG)
        for view in views:
            try:
                claim = written(view)
            except Unsupported as gap:
                failure = gap
            else:
                claims.append(_defining(claim, view.define))
        if not claims:
            raise failure
        return shortest_first(claims)

    def _by_entries(self, views: list[View]) -> View:
        stem, size = free_stem("j", self.context.declared), range(len(self.context.states))
        define: dict[str, Expr] = {}

        def entry(row: int, column: int) -> Expr:
            options = (view.algebra.simplify(view.matrix[row][column]) for view in reversed(views))
            value = min(options, key=lambda option: len(plain(option)))
            if len(plain(value)) <= _SHORT_ENTRY and value.names <= set(self.region.names):
                return value
            name = f"{stem}{row + 1}{'_' if len(size) > 9 else ''}{column + 1}"
            define[name] = value
            return symbol(name)

        matrix = tuple(tuple(entry(row, column) for column in size) for row in size)
        region = Region(self.region.variables).including(Variable(name, "real") for name in define)
        return View(region, Algebra(region), matrix, define)


def _defining(claim: Claim, define: Mapping[str, Expr]) -> Claim:
    """With those of the abbreviations that it uses."""
    used = names_in(
        [*claim.values, *claim.u.values(), *claim.define.values(), claim.polynomial or ZERO]
    )
    needed = {name: value for name, value in define.items() if name in used}
    return replace(claim, define={**needed, **claim.define})


def shortest_first(claims: list[Claim]) -> list[Claim]:
    lengths = [len(str(writer.claim_data(claim))) for claim in claims]
    ranked = sorted(zip(lengths, claims, strict=True), key=lambda pair: pair[0])
    kept = [claim for length, claim in ranked if length <= _LONGEST_CLAIM]
    if not kept:
        raise Unsupported(_TOO_LONG)
    return kept
