"""Samples on ties that have no closed form. Use it with NumPy's warnings off."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from checker.formula import Expr, Point
from checker.numeric.batches import Batch
from checker.numeric.grading import FALSE, LIKELY_TRUE, TRUE, comparisons_in
from checker.numeric.statement import gap_signs
from checker.numeric.survey import Survey
from checker.obligations import Holds

_SCAN = np.geomspace(1e-4, 1e4, 96)
_STARTS = 12
_REFINEMENTS = 11


def near_ties(survey: Survey) -> Iterator[tuple[Point, str]]:
    """Points that would fail if one variable, which is named, were moved by a rounding error."""
    holds = survey.holds
    for single in survey.simplest(survey.graded(FALSE), 4):
        for name in single.chart.implicit:
            yield survey.shrunk(single).exact(), name
    wanted = comparisons_in(holds.condition)
    if all(part.condition.op == "cmp" for part in holds.parts):
        wanted = [node for node in wanted if node.atom == "!="]
    for equation in [node for node in wanted if node.atom in ("=", "!=") and node.names][:4]:
        for single in survey.simplest(survey.graded(LIKELY_TRUE, TRUE), _STARTS):
            for place, name in enumerate(single.chart.names):
                if name not in survey.idle and (found := _crossing(holds, equation, single, place)):
                    yield found.exact(), name


def _crossing(holds: Holds, equation: Expr, single: Batch, place: int) -> Batch | None:
    """The first change of sign along one variable."""
    grid = np.concatenate([_SCAN, [np.nan], -_SCAN])
    for _ in range(_REFINEMENTS):
        rows = np.repeat(single.rows, len(grid), axis=0)
        rows[:, place] = grid
        line = Batch(single.region, single.chart, rows, np.repeat(single.orders, len(grid)))
        signs = np.where(line.inside(), gap_signs(holds, line, equation), np.nan)
        known = np.flatnonzero(signs != 0)
        turns = np.flatnonzero(signs[known[:-1]] * signs[known[1:]] < 0)
        if not len(turns):
            return None
        before, after = known[turns[0]], known[turns[0] + 1]
        if abs(grid[after] - grid[before]) < 5e-13 * abs(grid[before]):
            return line.row((before + after) // 2)
        grid = np.linspace(grid[before], grid[after], 32)
    return None
