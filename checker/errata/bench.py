"""A few tame samples of a claim's region, on which printed formulas are weighed.

Nothing here is evidence: it only suggests corrections. Use it with NumPy's warnings off.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from checker.errata.trees import OPAQUE
from checker.errors import Unsupported
from checker.formula import Expr
from checker.kinds.context import Context, Reading
from checker.numeric import rk4
from checker.numeric.batches import Batch
from checker.numeric.charts import Chart, charts
from checker.numeric.evaluate import Array, apply, evaluate, spread
from checker.numeric.sampling import Sampler
from checker.obligations import Flow, Region

SAMPLES = 72
_TOLERANCE = 1e-8
_DRAWS = ((SAMPLES, 0.5), (12 * SAMPLES, 0.8), (60 * SAMPLES, 1.5))
"""How many to draw, and how widely, until enough are admissible."""


def tame_samples(region: Region, seed: int) -> dict[str, Array]:
    """Generic values near 1 and early times, so that little is lost to cancellation."""
    region, random = region.without_flow(), np.random.default_rng(seed)
    best: Batch | None = None
    for count, width in _DRAWS[bool(region.conditions) :]:
        for chart in charts(region)[:2]:
            rows = _rows(chart, random, count, width)
            batch = Batch.place(region, chart, rows, random.random(count)).admissible()
            if best is None or len(batch) > len(best):
                best = batch
            if len(best) >= SAMPLES:
                return _values(best)
    drawn = [*([best] if best else []), *Sampler(region, seed).draw(SAMPLES)]
    if not drawn:
        raise Unsupported("no admissible sample was found")
    return _values(max(drawn, key=len))


def _rows(chart: Chart, random: np.random.Generator, count: int, width: float) -> Array:
    rows = np.exp(width * random.uniform(-1.4, 1.4, (count, len(chart.variables))))
    for place, variable in enumerate(chart.variables):
        if variable.role == "time":
            rows[:, place] = random.uniform(0.05, 0.3, count)
        elif variable.domain == "real":
            rows[:, place] *= np.where(random.random(count) < 0.3, -1, 1)
    return rows


def _values(batch: Batch) -> dict[str, Array]:
    kept = batch.take(np.arange(SAMPLES) % len(batch))
    return {name: spread(found.value, (SAMPLES,)) for name, found in kept.values.items()}


def matrices_at(matrix: tuple[tuple[Expr, ...], ...], values: Mapping[str, Array]) -> Array:
    entries = evaluate([entry for row in matrix for entry in row], values)
    stacked = np.column_stack([spread(entry, (SAMPLES,)) for entry in entries])
    return stacked.reshape(SAMPLES, len(matrix), len(matrix))


def along(flow: Flow, values: Mapping[str, Array]) -> dict[str, Array]:
    """The values, with the perturbations at the flow's time."""
    time, *start = (spread(v, (SAMPLES,)) for v in evaluate([flow.time, *flow.initial], values))
    generator = matrices_at(flow.matrix, values) * time[:, None, None]
    propagator, _ = rk4.propagator(generator, np.zeros(generator.shape))
    moved = propagator @ np.column_stack(start)[:, :, None]
    return {**values, **{name: moved[:, place, 0] for place, name in enumerate(flow.names)}}


def agree(first: Array, second: Array) -> Array:
    """Along the last axis. A few samples may lie too near a singularity to tell."""
    close = abs(first - second) <= _TOLERANCE * (abs(first) + abs(second)) + 1e-12
    return np.asarray(close.mean(axis=-1) > 0.93)


class Scales:
    """The values of printed formulas and of their parts, under one context's abbreviations."""

    def __init__(self, context: Context, reading: Reading, values: Mapping[str, Array]) -> None:
        self.context, self.reading, self.values = context, reading, values
        self._known: dict[Expr, Array] = {}

    def __call__(self, node: Expr) -> Array:
        if (found := self._known.get(node)) is None:
            found = self._known[node] = self._weigh(node)
        return found

    def equal(self, first: Expr, second: Expr) -> bool:
        return bool(agree(self(first), self(second)))

    def _weigh(self, node: Expr) -> Array:
        if node.op == "sym" and node.atom in self.context.definitions:
            return self(self.context.definitions[node.atom])
        if node.op != "sym" and node.op not in OPAQUE:
            return spread(apply(node, [self(arg) for arg in node.args]), (SAMPLES,))
        resolved = self.context.resolve(node, self.reading)
        if not resolved.names <= self.values.keys():
            return np.full(SAMPLES, np.nan)
        if resolved.op == "sym":
            return self.values[resolved.atom]
        return spread(evaluate([resolved], self.values)[0], (SAMPLES,))
