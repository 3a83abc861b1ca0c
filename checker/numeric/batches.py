"""Samples on a chart: the drawn values, and all that follows from them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.formula import Point, all_of
from checker.numeric.bounded import EPSILON, NO_ERROR, Bounded, bounded, stacked
from checker.numeric.charts import Chart
from checker.numeric.evaluate import Array, evaluate, real_part, spread
from checker.numeric.exact_points import exact_point
from checker.numeric.grading import UNKNOWN, Grading
from checker.numeric.spectra import named_roots
from checker.obligations import Region

_NEWTON_STEPS = 40


@dataclass(frozen=True)
class Batch:
    """`rows` has a column for each of the chart's variables. Use it with NumPy's warnings off."""

    region: Region
    chart: Chart
    rows: Array
    orders: Array
    """Numbers in [0, 1) that pick, for each row, which root gets which name."""

    @classmethod
    def place(cls, region: Region, chart: Chart, rows: Array, orders: Array) -> Batch:
        """The rows, moved onto the chart's implicit equations."""
        return cls(region, chart, _newton(chart, rows) if chart.implicit else rows, orders)

    @classmethod
    def join(cls, batches: Sequence[Batch]) -> Batch:
        first = batches[0]
        if len(batches) == 1:
            return first
        rows = np.concatenate([batch.rows for batch in batches])
        return cls(first.region, first.chart, rows, np.concatenate([b.orders for b in batches]))

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, which: Array | slice) -> Batch:
        return Batch(self.region, self.chart, self.rows[which], self.orders[which])

    def row(self, place: int) -> Batch:
        return self.take(np.array([place]))

    def exact(self, row: int = 0) -> Point:
        """Of an admissible row."""
        return exact_point(self.chart, self.rows[row])

    @cached_property
    def values(self) -> dict[str, Bounded]:
        """Every variable and named root."""
        columns = np.ascontiguousarray(self.rows.T)
        values = {
            name: Bounded(
                column, 8 * EPSILON * abs(column) if name in self.chart.implicit else NO_ERROR
            )
            for name, column in zip(self.chart.names, columns, strict=True)
        }
        solved = bounded(list(self.chart.solved.values()), values)
        for name, (value, error) in zip(self.chart.solved, solved, strict=True):
            values[name] = Bounded(real_part(spread(value, (len(self),))), error)
        if roots := self.region.roots:
            coefficients = stacked(bounded(roots.coefficients, values), len(self))
            found = named_roots(*coefficients, len(roots.names), self.orders)
            values.update(zip(roots.names, found, strict=True))
        return values

    def within_domains(self) -> Array:
        inside = np.asarray(np.isfinite(self.rows).all(axis=1))
        for variable in self.region.variables:
            value, error = self.values[variable.name]
            if variable.domain == "positive":
                inside &= value > (0 if error is NO_ERROR else 4 * error)
            elif variable.domain == "nonnegative":
                inside &= value >= 0
            if error is not NO_ERROR:
                inside &= error <= 1e-6 * np.maximum(abs(value), 1)
        for name in self.region.roots.names if self.region.roots else ():
            inside &= np.isfinite(self.values[name].error)
        return inside

    def inside(self) -> Array:
        inside = self.within_domains()
        if self.region.conditions:
            condition = all_of(self.region.conditions)
            inside &= Grading([condition], self.values, len(self)).grade(condition) > UNKNOWN
        return inside

    def admissible(self) -> Batch:
        inside = self.inside()
        return self if inside.all() else self.take(inside)

    def distinct(self) -> Batch:
        """Without repeated rows, in the same order."""
        if not self.rows.size:
            return self.take(slice(1))
        bits = np.ascontiguousarray(self.rows + 0.0).view(np.uint64)
        weights = np.arange(1, 2 * bits.shape[1], 2, dtype=np.uint64) ** np.uint64(21)
        keys = ((bits ^ (bits >> np.uint64(31))) * weights).sum(axis=1)
        return self.take(np.sort(np.unique(keys, return_index=True)[1]))


def _newton(chart: Chart, start: Array) -> Array:
    """Damped steps, which keep a signed variable's sign. Rows that find no root become NaN."""
    places = [chart.names.index(name) for name in chart.implicit]
    signed = np.array([chart.variables[place].domain != "real" for place in places])
    rows, active, result = start.copy(), np.arange(len(start)), np.full(start.shape, np.nan)
    for done in range(1, _NEWTON_STEPS + 1):
        move, unknowns = _newton_step(chart, rows, places), rows[:, places]
        reach = 4 * abs(unknowns) + 1
        rows[:, places] += np.clip(move, np.where(signed, -0.9 * unknowns, -reach), reach)
        settled = (abs(move) <= 1e-11 * abs(unknowns)).all(axis=1)
        result[active[settled]] = rows[settled]
        going = ~settled & np.isfinite(move).all(axis=1)
        rows, active = rows[going], active[going]
        # The last few rows are not worth a step of their own.
        if len(active) <= (len(start) // 3 if done > _NEWTON_STEPS // 4 else 0):
            break
    return result


def _newton_step(chart: Chart, rows: Array, places: list[int]) -> Array:
    nudges = 1e-7 * abs(rows[:, places]) + 1e-40
    points = np.repeat(rows[None], len(places) + 1, axis=0)
    for column, place in enumerate(places):
        points[column + 1, :, place] += nudges[:, column]
    values = {name: points[:, :, place] for place, name in enumerate(chart.names)}
    found = np.array([real_part(each) for each in evaluate(list(chart.implicit.values()), values)])
    here = found[:, :1].transpose(2, 0, 1)
    slopes = (found[:, 1:].transpose(2, 0, 1) - here) / nudges[:, None, :]
    determinant = np.linalg.det(slopes)
    stuck = ~np.isfinite(determinant) | (determinant == 0)
    slopes[stuck] = np.eye(len(places))
    return np.where(stuck[:, None], np.nan, -np.linalg.solve(slopes, here)[:, :, 0])
