"""Sampling a statement: how many samples agree, and which ones exact arithmetic should see.

Use it with NumPy's warnings off.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from checker.formula import Point
from checker.numeric.batches import Batch
from checker.numeric.evaluate import Array
from checker.numeric.grading import FALSE
from checker.numeric.sampling import ROUNDINGS, Sampler, batch_awkwardness, rounded_to
from checker.numeric.statement import Trial, trial
from checker.numeric.strategies import SMALL
from checker.obligations import Holds

REQUIRED_SAMPLES = 200
_FIRST_DRAW = 300
_MAX_DRAWS = 3
_SHRINKS = 12


class Survey:
    def __init__(
        self, holds: Holds, seed: int, hints: Sequence[Point] = (), draws: int = _MAX_DRAWS
    ) -> None:
        self.holds, self.sampler = holds, Sampler(holds.region, seed, hints)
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


def shrunk(holds: Holds, single: Batch) -> Batch:
    """A failing sample made as easy on paper as floats allow, while it still fails."""
    for _ in range(_SHRINKS):
        cost = batch_awkwardness(single)[0]
        if cost <= 2 * single.rows.size:
            break
        rows = _simpler(single.rows[0])
        options = Batch.place(
            single.region, single.chart, rows, np.repeat(single.orders, len(rows))
        )
        options = options.admissible()
        failing = options.take(trial(holds, options).grades == FALSE) if len(options) else options
        if not len(failing) or (costs := batch_awkwardness(failing)).min() >= cost:
            break
        single = failing.take(costs.argmin(keepdims=True))
    return single


def _simpler(row: Array) -> Array:
    """The row rounded, drawn towards 1, or with one value replaced."""
    bases = [row, *(np.sign(row) * abs(row) ** power for power in (0.1, 0.25, 0.5))]
    rows = [rounded_to(base, digits) for base in bases for digits in ROUNDINGS]
    for place, value in enumerate(row):
        decade = 10 ** np.round(np.log10(abs(value) or 1))
        choices = [*SMALL[:5], *(np.sign(value) * np.array([1, 2, decade, np.sqrt(decade)]))]
        for choice in [*choices, *(rounded[place] for rounded in rows[: len(ROUNDINGS)])]:
            rows.append(np.where(np.arange(len(row)) == place, choice, row))
    return np.array(rows)
