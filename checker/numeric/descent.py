"""A search for samples with a negative score, by many random descents side by side."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from checker.numeric.batches import Batch
from checker.numeric.evaluate import Array
from checker.numeric.strategies import Source

_CLIMBERS = 24
_TRIES = 16
_ROUNDS = 60


def descend(start: Batch, score: Callable[[Batch], Array], source: Source) -> Batch:
    """The lowest samples reached, the best first. A score of NaN bars a sample."""
    if not start.rows.size:
        return start
    scores = np.nan_to_num(score(start), nan=np.inf, posinf=np.inf)
    # The lowest samples often share one dead end, so half of the climbers start elsewhere.
    ranked = np.argsort(scores, kind="stable")
    others = source.random.permutation(ranked[_CLIMBERS // 2 :])[: _CLIMBERS // 2]
    chosen = np.concatenate([ranked[: _CLIMBERS // 2], others])
    rows, orders, scores = start.rows[chosen], start.orders[chosen], scores[chosen]
    lengths, climbers = np.full(len(rows), 0.3), np.arange(len(rows))
    for _ in range(_ROUNDS // 6 if start.chart.implicit else _ROUNDS):
        if scores.min() < 0:
            break
        tried = lengths[:, None] * 10 ** source.random.uniform(-1.5, 1, (len(rows), _TRIES))
        steps = _steps(rows, np.minimum(tried, 4), source.random)
        flat = steps.reshape(-1, rows.shape[1])
        batch = Batch.place(start.region, start.chart, flat, np.repeat(orders, _TRIES))
        found = np.nan_to_num(score(batch), nan=np.inf, posinf=np.inf).reshape(len(rows), _TRIES)
        best = found.argmin(axis=1)
        better = found[climbers, best] < scores
        rows[better] = batch.rows.reshape(steps.shape)[climbers, best][better]
        scores = np.where(better, found[climbers, best], scores)
        lengths = np.where(better, np.minimum(tried[climbers, best], 1), lengths / 4)
        lengths[lengths < 1e-15] = 0.3
    return Batch(start.region, start.chart, rows, orders).take(np.argsort(scores, kind="stable"))


def _steps(rows: Array, lengths: Array, random: np.random.Generator) -> Array:
    shape = (*lengths.shape, rows.shape[1])
    moves = random.normal(size=shape) * lengths[:, :, None]
    moves *= random.random(shape) < random.uniform(0.2, 1.5, (*lengths.shape, 1))
    start = rows[:, None, :]
    shifted = (start == 0) | (random.random(shape) < 0.1)
    steps: Array = np.where(shifted, start + moves, start * np.exp(moves))
    return steps
