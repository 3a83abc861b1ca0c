"""Sampled parameters and starts of a claim of global stability, and how their runs fare.

Use it with NumPy's warnings off.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from checker.calculus import jacobian
from checker.deciding.attraction_statements import with_starts
from checker.formula import Expr, Point, number
from checker.numeric.batches import Batch
from checker.numeric.charts import charts
from checker.numeric.convergence import Runs
from checker.numeric.evaluate import Array, evaluate, real_part, spread
from checker.numeric.grading import FALSE, Grading
from checker.numeric.sampling import Sampler, batch_awkwardness, rounded
from checker.obligations import Attracts, Region
from checker.symbolic.coordinates import per_capita

RUNS = 256
_DRAWN = 800
TAME = 216
"""The first runs have the mildest parameters and starts; floats often mislead on the rest."""
_CHECKPOINTS, _STEPS_BETWEEN = 6, 10
_IMPLICIT_STEPS = 500
_AGES = 1e14
_OVERDUE = 40
"""Times the slowest linear decay. A run that is out for longer has probably gone elsewhere."""


class Screen:
    """Whether a condition is plainly false at one quick draw from a region."""

    def __init__(self, seed: int) -> None:
        self._seed = seed
        self._draws: dict[Region, Batch | None] = {}

    def __call__(self, region: Region, condition: Expr) -> bool:
        if region not in self._draws:
            sampler, options = Sampler(region, self._seed), charts(region)
            self._draws[region] = None
            if options and not options[0].implicit:
                rows = sampler.source.mixed(options[0].variables, _DRAWN)
                self._draws[region] = sampler.place(options[0], rows).admissible()
        batch = self._draws[region]
        if not batch or not condition.names <= batch.values.keys():
            return False
        return bool(
            (Grading([condition], batch.values, len(batch)).grade(condition) == FALSE).any()
        )


class Trials:
    """Mostly tame parameters, whose runs can be finished, and some from the whole range."""

    def __init__(self, attracts: Attracts, seed: int, hints: Sequence[Point] = ()) -> None:
        self.attracts = attracts
        region = with_starts(attracts) if attracts.starts else attracts.region
        self._batches = Sampler(region, seed, hints).draw(_DRAWN)
        self._sources = [(b, row) for b in self._batches for row in range(len(b))]
        self.size = self.rises = 0
        self._trail: list[Array] = []
        if self._sources:
            self._choose(np.random.default_rng(seed))

    @property
    def arrived(self) -> int:
        return int(self.runs.arrived.sum()) if self.size else 0

    @property
    def stalled(self) -> Array:
        """Which runs have come to rest, so that their steps grew without limit."""
        return (self.runs.time * self._pace > _AGES) & ~self.runs.lost

    def begin(self, function: Expr | None) -> None:
        """RK4 from every start, counting the runs along which `function` rises."""
        levels = []
        for _ in range(_CHECKPOINTS):
            if function is not None:
                levels.append(self.runs.values(function))
            self.runs.advance(_STEPS_BETWEEN)
            self._trail.append(self.runs.state)
        if levels:
            rising = np.diff(levels, axis=0) > 1e-3 * abs(levels[0])
            self.rises = int((rising.any(axis=0) | (levels[0] < 0))[:TAME].sum())

    def finish(self, briefly: bool = False) -> None:
        self.runs.advance_implicitly(_IMPLICIT_STEPS // 8 if briefly else _IMPLICIT_STEPS)

    def strays(self) -> list[int]:
        """Runs that should have arrived by now, the plainest first."""
        runs = self.runs
        overdue = (runs.time * self._decay > _OVERDUE) | self.stalled
        return self._plainest(runs.lost | (overdue & ~runs.arrived))

    def unfinished(self) -> list[int]:
        return self._plainest(~self.runs.arrived)

    def marginal(self) -> list[int]:
        """Samples whose linearisation does not show decay."""
        return self._plainest(~(self._decay > 1e-13 * self._pace))

    def exact(self, run: int) -> Iterator[Point]:
        """The run's parameters and start: rounded first, then as they were."""
        batch, row = self._sources[self._chosen[run]]
        single = batch.take(slice(row, row + 1))
        states = self.attracts.system.states
        start = dict(zip(states, map(short_number, self.runs.start[run]), strict=True))
        points = [{**start, **each.exact()} for each in (rounded(single), single)]
        yield from points[: 1 if points[0] == points[1] else 2]

    def passed(self, run: int) -> list[Array]:
        """Some of the states that the run went through."""
        return [self.runs.start[run], *(states[run] for states in self._trail[1::2])]

    def _plainest(self, which: Array) -> list[int]:
        return sorted(
            np.flatnonzero(which).tolist(), key=lambda run: (run >= TAME, self._cost[run])
        )

    def _choose(self, random: np.random.Generator) -> None:
        system, count = self.attracts.system, len(self._sources)
        values = {
            name: np.concatenate([spread(b.values[name].value, (len(b),)) for b in self._batches])
            for name in self._batches[0].values
        }
        target = _table(self.attracts.point, values, count)
        decay, pace = _rates(self.attracts, values, target)
        columns = np.column_stack([target, *values.values()])
        wildness = abs(np.log10(np.where(columns == 0, 1, abs(columns)))).max(axis=1)
        stiffness = np.nan_to_num(np.log10(pace / decay), nan=3, posinf=3).clip(0, 6)
        order = np.argsort(wildness + stiffness + 2 * random.random(count), kind="stable")
        order = order[np.isfinite(wildness[order])]
        if not len(order):
            return
        wild = random.permutation(order[TAME:][wildness[order[TAME:]] <= 8])
        self._chosen = chosen = np.resize(np.concatenate([order[:TAME], wild]), RUNS)
        self.size, self._decay, self._pace = RUNS, decay[chosen], pace[chosen]

        values = {name: column[chosen] for name, column in values.items()}
        if self.attracts.starts:
            start = np.column_stack([values.pop(state) for state in system.states])
        else:
            start = _starts(target[chosen], system.nonnegative, random)
        growths = [
            per_capita(rate, state) if system.nonnegative else None
            for state, rate in zip(system.states, system.field, strict=True)
        ]
        self.runs = Runs(system, growths, values, start, target[chosen])
        cost = np.concatenate([batch_awkwardness(batch) for batch in self._batches])[chosen]
        self._cost = cost + abs(np.log10(abs(start) + 1e-9)).mean(axis=1)


def short_number(value: float) -> Expr:
    return number(Fraction(f"{value:.1e}"))


def _table(formulas: Sequence[Expr], values: dict[str, Array], count: int) -> Array:
    return np.column_stack([spread(real_part(x), (count,)) for x in evaluate(formulas, values)])


def _rates(attracts: Attracts, values: dict[str, Array], target: Array) -> tuple[Array, Array]:
    """The slowest decay and the fastest change of the linearisation; zero where there is none."""
    system, (count, size) = attracts.system, target.shape
    slopes = [entry for row in jacobian(system.field, system.states) for entry in row]
    there = {**values, **dict(zip(system.states, target.T, strict=True))}
    matrix = _table(slopes, there, count).reshape(count, size, size)
    matrix[~np.isfinite(matrix).all(axis=(1, 2))] = 0
    eigenvalues = np.linalg.eigvals(matrix)
    return -eigenvalues.real.max(axis=1), abs(eigenvalues).max(axis=1) + 1e-6


def _starts(target: Array, nonnegative: bool, random: np.random.Generator) -> Array:
    """Near the point and far from it, to two digits."""
    largest = abs(target).max(axis=1, keepdims=True)
    scale = np.where(target != 0, abs(target), np.where(largest > 0, largest, 1))
    decades = random.choice([0.3, 0.3, 0.7, 1.5], (len(target), 1))
    decades[TAME::2] = 8
    start = scale * 10 ** (decades * random.standard_normal(target.shape))
    if not nonnegative:
        start = target + start * random.choice([-1, 1], target.shape)
    return np.array([[float(f"{value:.1e}") for value in row] for row in start.tolist()])
