"""Samples of a region: drawn, solved onto its equalities, and walked through its narrow parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from checker.formula import Point, all_of, symbol
from checker.numeric.batches import Batch
from checker.numeric.charts import Chart, charts, edges
from checker.numeric.descent import descend
from checker.numeric.evaluate import Array, evaluate, real_part, spread
from checker.numeric.grading import Grading
from checker.numeric.strategies import SMALL, Source, awkwardness
from checker.obligations import Region

ROUNDINGS = (1, 2, 3, 4, 6, 9, 12)
_MAX_DRAW = 6000
_WALKS = 12
_MAX_EDGES = 6


def admissible(
    region: Region, seed: int, count: int, hints: Sequence[Point] = ()
) -> dict[str, Array]:
    """Up to `count` different samples of each variable and root; empty arrays if none is found."""
    with np.errstate(all="ignore"):
        sampler = Sampler(region, seed, hints)
        batches = sampler.draw(count)
        names = (*region.names, *(region.roots.names if region.roots else ()))
        kept = np.sort(sampler.source.random.permutation(sum(map(len, batches)))[:count])
        return {
            name: np.concatenate(
                [np.empty(0), *(spread(b.values[name].value, (len(b),)) for b in batches)]
            )[kept]
            for name in names
        }


def simple_points(
    region: Region, seed: int, count: int, hints: Sequence[Point] = ()
) -> list[Point]:
    """Exact points, the smallest values first, without the named roots.

    Floats chose them, so a point that is to be evidence must pass `witness.exact.admits`.
    """
    with np.errstate(all="ignore"):
        sampler = Sampler(region, seed, hints)
        batches = sampler.small(100 + 3 * count)
        if sum(map(len, batches)) < count:
            batches = sampler.draw(max(5 * count, 200), descending=False)
        points: list[Point] = []
        for single in simplest(batches, 2 * count):
            point = rounded(single).exact()
            if point not in points:
                points.append(point)
            if len(points) == count:
                break
    return [*points, *(hint for hint in hints if hint not in points)][:count]


def batch_awkwardness(batch: Batch) -> Array:
    """Of the drawn and the solved variables together."""
    solved = [batch.values[name].value.real for name in batch.chart.solved]
    return awkwardness(np.column_stack([batch.rows, *solved]))


def simplest(batches: Sequence[Batch], limit: int) -> list[Batch]:
    """Single samples, the easiest on paper first."""
    ranked = sorted(
        (cost, which, row)
        for which, batch in enumerate(batches)
        for row, cost in enumerate(batch_awkwardness(batch).tolist())
    )
    return [batches[which].row(row) for _, which, row in ranked[:limit]]


def rounded_to(row: Array, digits: int) -> Array:
    return np.array([float(f"{value:.{digits - 1}e}") for value in row.tolist()])


def roundings(single: Batch) -> Batch:
    """The admissible roundings of one sample, the shortest first. The last is the sample."""
    rows = np.array([rounded_to(single.rows[0], digits) for digits in ROUNDINGS])
    moved = Batch.place(single.region, single.chart, rows, np.repeat(single.orders, len(rows)))
    return Batch.join([moved.admissible(), single]).distinct()


def rounded(single: Batch) -> Batch:
    if np.isin(abs(single.rows), (0, *SMALL)).all():
        return single
    return roundings(single).row(0)


def _ordered_columns(region: Region, chart: Chart) -> Iterator[tuple[int, int]]:
    """The places of the larger and the smaller, for variables that are drawn alike."""
    places = {symbol(variable.name): place for place, variable in enumerate(chart.variables)}
    for order in region.conditions:
        if order.op == "cmp" and order.atom[0] in "<>" and places.keys() >= set(order.args):
            left, right = (places[side] for side in order.args)
            first, second = chart.variables[left], chart.variables[right]
            if (first.domain, first.role) == (second.domain, second.role):
                yield (left, right) if order.atom[0] == ">" else (right, left)


class Sampler:
    """Use it with NumPy's warnings off."""

    def __init__(self, region: Region, seed: int, hints: Sequence[Point] = ()) -> None:
        # Conditions on a flow are left to the statement, which computes that flow.
        self.region, self.hints = region.without_flow(), hints
        self.source = Source(seed)

    def draw(self, count: int, descending: bool = True) -> list[Batch]:
        """About `count` different admissible samples, and more on the region's closed edges."""
        found: list[Batch] = []
        for turn in range(3):
            options = charts(self.region, (), turn)
            found = self.on_charts(options, count)
            if found or not any(chart.solved or chart.implicit for chart in options):
                break
        on_edges: list[Batch] = []
        for edge in edges(self.region)[:_MAX_EDGES]:
            on_edges += self.on_charts(charts(self.region, (edge,)), max(count // 8, 10))
        if on_edges and not found:
            # The region may be a thin layer along an edge.
            self.hints = [*self.hints, *(single.exact() for single in simplest(on_edges, 4))]
            found = self.on_charts(charts(self.region, (), 0), count)
        found += on_edges
        if not found and self.hints:
            found = self.on_charts([Chart(self.region.variables)], count)
        if not found and descending:
            entries = (self._enter(chart, count) for chart in charts(self.region, (), 0)[:2])
            found = [batch for batch in entries if len(batch)]
        missing = count - sum(map(len, found))
        if found and missing > count // 4:
            found[0] = self._walk(found[0], len(found[0]) + missing)
        return found

    def small(self, size: int) -> list[Batch]:
        """The admissible ones among so many samples of small values."""
        options = charts(self.region, (), 0)
        placed = (
            self._sorted(chart, self.source.small(chart.variables, size)) for chart in options
        )
        return [found for batch in placed if len(found := batch.admissible().distinct())]

    def on_charts(self, options: Sequence[Chart], count: int) -> list[Batch]:
        batches = (self._on_chart(chart, -(-count // len(options))) for chart in options)
        return [batch for batch in batches if len(batch)]

    def place(self, chart: Chart, rows: Array) -> Batch:
        return Batch.place(self.region, chart, rows, self.source.random.random(len(rows)))

    def _sorted(self, chart: Chart, rows: Array) -> Batch:
        """Placed, after swapping values into the order that conditions such as a > b ask for.

        Two chains of three such variables would otherwise turn away 35 draws in 36.
        """
        pairs = list(_ordered_columns(self.region, chart))
        for larger, smaller in pairs * len(pairs):
            first, second = rows[:, larger], rows[:, smaller]
            rows[:, larger], rows[:, smaller] = np.maximum(first, second), np.minimum(first, second)
        return self.place(chart, rows)

    def _on_chart(self, chart: Chart, count: int) -> Batch:
        if not chart.variables and not self.region.roots:
            return self.place(chart, np.empty((1, 0))).admissible()
        rows = np.concatenate([self._hinted(chart), self.source.mixed(chart.variables, count)])
        found = self._sorted(chart, rows).admissible()
        if not chart.variables:
            return found.take(slice(24))
        if len(found) < 0.85 * count:
            most = _MAX_DRAW // 8 if chart.implicit else _MAX_DRAW
            size = min(int(1.1 * count * count / (len(found) + 1)), most)
            more = self._sorted(chart, self.source.mixed(chart.variables, size)).admissible()
            kept = np.sort(self.source.random.permutation(len(more))[: count - len(found)])
            found = Batch.join([found, more.take(kept)])
        found = found.distinct()
        return self._walk(found, count) if 0 < len(found) < 0.75 * count else found

    def _hinted(self, chart: Chart) -> Array:
        rows = [
            [
                real_part(evaluate([hint[name]], {})[0]) if name in hint else 1
                for name in chart.names
            ]
            for hint in self.hints
        ]
        return np.array(rows, dtype=float).reshape(len(rows), len(chart.variables))

    def _walk(self, found: Batch, count: int) -> Batch:
        """More samples, by steps from those that there are."""
        if len(found.chart.variables) == len(found.chart.implicit):
            return found
        for _ in range(_WALKS):
            steps = self.place(found.chart, self.source.nearby(found.rows, 2 * count)).admissible()
            # Few are kept each time, so that the walk gets away from its start.
            kept = steps.take(slice(max(count // 4, len(found))))
            found = Batch.join([found, kept]).distinct()
            if len(found) >= count:
                break
        return found.take(slice(count))

    def _enter(self, chart: Chart, count: int) -> Batch:
        """Samples of a region that no draw hit, by descending on how far its conditions fail."""
        condition = all_of(self.region.conditions)

        def shortfall(batch: Batch) -> Array:
            grading = Grading([condition], batch.values, len(batch))
            missed = sum(
                np.maximum(-grading.margin(part, relative=True), 0)
                for part in self.region.conditions
            )
            return np.where(batch.inside(), -1, np.where(batch.within_domains(), missed, np.nan))

        start = self.place(chart, self.source.mixed(chart.variables, count))
        found = descend(start, shortfall, self.source).admissible().distinct()
        return self._walk(found, count) if len(found) else found
