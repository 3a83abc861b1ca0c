"""Equality conditions solved for some variables, so that samples can land on them.

A chart gives formulas for the solved variables in terms of the others. It may cover only a part
of the region, and more than the region: every sample is still tested against the conditions.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, product

import numpy as np

from checker.formula import Expr, all_of, names_in, negation, substitute, symbol
from checker.numeric.grading import comparisons_in
from checker.numeric.isolating import Isolator
from checker.obligations import Region, Variable
from checker.polynomial_roots import polynomial_value

_MAX_CHARTS = 8
_OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


@dataclass(frozen=True, eq=False)
class Chart:
    variables: tuple[Variable, ...]
    """Those that are drawn. For an implicit one, the draw is where the search for a root starts."""
    solved: Mapping[str, Expr] = field(default_factory=dict)
    implicit: Mapping[str, Expr] = field(default_factory=dict)
    """Variables with no closed form, each with a formula that must be zero."""

    @property
    def names(self) -> list[str]:
        return [variable.name for variable in self.variables]


@lru_cache(maxsize=64)
def charts(region: Region, extra: tuple[Expr, ...] = (), turn: int = 0) -> tuple[Chart, ...]:
    """Charts of the region's equalities, on which the `extra` formulas are zero as well.

    Another `turn` prefers other variables, and so reaches other branches.
    """
    found: list[Chart] = []
    with np.errstate(all="ignore"):
        for equations in _alternatives(all_of(region.conditions))[:_MAX_CHARTS]:
            zeros = [*equations, *extra]
            # A root that an equation names is one more unknown, with its polynomial as equation.
            named = sorted(names_in(zeros) - set(region.names))
            if roots := region.roots:
                zeros += [polynomial_value(roots.coefficients, symbol(name)) for name in named]
            variables = (*region.variables, *(Variable(name, "real") for name in named))
            found += _solve(Chart(variables), zeros, turn)
    return tuple(found[:_MAX_CHARTS])


def edges(region: Region) -> list[Expr]:
    """Formulas that are zero on the boundaries that may belong to the region."""
    return [
        node.args[0] - node.args[1]
        for condition in region.conditions
        for node in comparisons_in(condition)
        if node.atom in ("<=", ">=") or (condition.op == "not" and node.atom in ("<", ">"))
    ]


def _alternatives(condition: Expr) -> list[tuple[Expr, ...]]:
    """For each way of meeting the condition, the formulas that it makes zero."""
    if condition.op == "not":
        inner = condition.args[0]
        if inner.op == "cmp":
            return _alternatives(Expr("cmp", inner.args, _OPPOSITE[inner.atom]))
        if inner.op in ("and", "or"):
            dual = "or" if inner.op == "and" else "and"
            return _alternatives(Expr(dual, tuple(map(negation, inner.args))))
    if condition.op == "cmp" and condition.atom == "=":
        return [(condition.args[0] - condition.args[1],)]
    if condition.op == "or":
        return list(dict.fromkeys(way for arg in condition.args for way in _alternatives(arg)))
    if condition.op == "and":
        ways = islice(product(*map(_alternatives, condition.args)), _MAX_CHARTS)
        return [tuple(zero for part in way for zero in part) for way in ways]
    return [()]


def _solve(chart: Chart, equations: Sequence[Expr], turn: int) -> list[Chart]:
    if not equations:
        return [chart]
    isolator = Isolator(chart.variables)
    pending = [zero for zero in equations if zero.names and not isolator.vanishes(zero)]
    for place, zero in enumerate(pending):
        found: list[Chart] = []
        for name, value in isolator.solutions(zero, turn):
            rest = [substitute(other, {name: value}) for other in pending]
            del rest[place]
            found += _solve(_eliminate(chart, name, value), rest, turn)
            if len(found) >= _MAX_CHARTS:
                break
        if found:
            return found
    implicit: dict[str, Expr] = {}
    for zero in sorted(pending, key=lambda zero: len(zero.names)):
        unknowns = [name for name in chart.names if name in zero.names and name not in implicit]
        if unknowns:
            implicit[unknowns[turn % len(unknowns)]] = zero
    return [Chart(chart.variables, chart.solved, implicit)]


def _eliminate(chart: Chart, name: str, value: Expr) -> Chart:
    solved = {other: substitute(formula, {name: value}) for other, formula in chart.solved.items()}
    kept = tuple(variable for variable in chart.variables if variable.name != name)
    return Chart(kept, {**solved, name: value})
