"""Sampling a statement: how many samples agree, and which ones exact arithmetic should see.

Use it with NumPy's warnings off.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.formula import Point
from checker.numeric.batches import Batch
from checker.numeric.evaluate import Array
from checker.numeric.grading import FALSE
from checker.numeric.sampling import ROUNDINGS, Sampler, batch_awkwardness, rounded_to, simplest
from checker.numeric.statement import Trial, idle_names, trial
from checker.numeric.strategies import SMALL
from checker.obligations import Holds

REQUIRED_SAMPLES = 200
_FIRST_DRAW = 300
_MAX_DRAWS = 3
_SHRINKS = 16
_EASY = 3


class Survey:
    def __init__(
        self, holds: Holds, seed: int, hints: Sequence[Point] = (), draws: int = _MAX_DRAWS
    ) -> None:
        self.holds, self.sampler = holds, Sampler(holds.region, seed, hints)
        self.idle = idle_names(holds)
        self.trials: list[Trial] = []
        for draw in range(1, draws + 1):
            batches = self.sampler.draw(_FIRST_DRAW * draw)
            for batch in batches:
                self._add(batch)
            enough = self.agreeing >= REQUIRED_SAMPLES or self.count(FALSE) > _FIRST_DRAW // 10
            if enough or sum(map(len, batches)) < REQUIRED_SAMPLES // 2:
                break

    def _add(self, batch: Batch) -> None:
        """Samples of one chart are kept together, so that none counts twice."""
        for place, earlier in enumerate(self.trials):
            if earlier.batch.chart is batch.chart:
                self.trials[place] = trial(
                    self.holds, Batch.join([earlier.batch, batch]).distinct()
                )
                return
        self.trials.append(trial(self.holds, batch))

    @property
    def agreeing(self) -> int:
        return sum(int(np.count_nonzero(found.grades > 0)) for found in self.trials)

    def count(self, grade: int) -> int:
        return sum(int(np.count_nonzero(found.grades == grade)) for found in self.trials)

    @property
    def max_error(self) -> float | None:
        errors = [
            t.errors[t.grades > 0].max(initial=0) for t in self.trials if t.errors is not None
        ]
        return float(f"{max(errors):.1e}") if errors else None

    def graded(self, *grades: int) -> list[Batch]:
        chosen = (found.batch.take(np.isin(found.grades, grades)) for found in self.trials)
        return [batch for batch in chosen if len(batch)]

    def simplest(self, batches: Sequence[Batch], limit: int) -> list[Batch]:
        """Single samples, the easiest on paper first, with 1 for every idle variable."""
        focused = []
        for batch in batches:
            idle = np.array([name in self.idle for name in batch.chart.names], dtype=bool)
            focused.append(replace(batch, rows=np.where(idle, 1.0, batch.rows)).distinct())
        return simplest(focused, limit)

    def shrunk(self, single: Batch) -> Batch:
        """A failing sample made as easy on paper as floats allow, while it still fails."""
        for _ in range(_SHRINKS):
            cost = batch_awkwardness(single)[0]
            if cost <= _EASY or not single.rows.size:
                break
            rows = _simpler(single.rows[0])
            orders = np.repeat(single.orders, len(rows))
            options = Batch.place(single.region, single.chart, rows, orders).admissible()
            if len(options):
                options = options.take(trial(self.holds, options).grades == FALSE)
            if not len(options) or (costs := batch_awkwardness(options)).min() >= cost:
                break
            single = options.row(int(costs.argmin()))
        return single


def _simpler(row: Array) -> Array:
    """The row rounded, drawn towards 1, or with some values replaced by easier ones."""
    bases = [row, *(np.sign(row) * abs(row) ** power for power in (0.1, 0.25, 0.5, 0.8, 0.95))]
    whole = np.array([rounded_to(base, digits) for base in bases for digits in ROUNDINGS])
    decades = np.sign(row) * 10 ** np.round(np.log10(np.where(row == 0, 1, abs(row))))
    easier = np.vstack([whole[: len(ROUNDINGS)], whole[:: len(ROUNDINGS)], decades, np.sign(row)])
    easier = np.vstack([easier, np.repeat(SMALL[:5, None], len(row), axis=1)])
    places = np.eye(len(row), dtype=bool)[row != 1]
    singly = np.where(places[:, None, :], easier, row).reshape(-1, len(row))
    some = np.random.default_rng(0).random((24, len(row))) < 0.6
    return np.vstack([whole, singly, np.where(some, 1.0, row)])
