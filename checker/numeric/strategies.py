"""Hypothesis draws recipes, and NumPy makes a batch of samples from each."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.numeric.evaluate import Array
from checker.obligations import Variable

SMALL = np.array([1, 2, 0.5, 3, 4, 5, 1.5, 0.25, 10, 8])
"""Values that are easy on paper and exact as floats, the easiest first."""

_EXAMPLES = 3
# A run of Hypothesis costs as much as the rest of a claim, so claims share a few sets of recipes.
_RUNS = 16
_SPREADS = (1.0, 1.5, 2.0, 3.0)


class Recipe(NamedTuple):
    seed: int
    decades: float
    """How far the variables of one sample lie apart, either way."""
    centre: int
    """The power of ten around which they lie."""


@lru_cache(maxsize=64)
def recipes(seed: int) -> tuple[Recipe, ...]:
    """The same for a seed, whatever the user's Hypothesis profile and loaded modules."""
    import hypothesis

    if hypothesis.currently_in_test_context():
        # Hypothesis refuses to run inside one of the caller's own property tests.
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(_draw_recipes, seed).result()
    return _draw_recipes(seed)


def _draw_recipes(seed: int) -> tuple[Recipe, ...]:
    import hypothesis
    from hypothesis import strategies

    drawn: list[Recipe] = []

    def keep(bits: tuple[bool, ...]) -> None:
        code = sum(bit << place for place, bit in enumerate(bits))
        drawn.append(Recipe(code, _SPREADS[code & 3], (0, -1, 1, -2)[code >> 2 & 3]))

    # Integers are built from booleans: `integers()` mixes in constants from whatever modules are
    # loaded, which would make results depend on the order of claims, and caches them on disk.
    test = hypothesis.given(strategies.tuples(*[strategies.booleans()] * 8))(keep)
    fixed = hypothesis.settings(
        hypothesis.settings.get_profile("default"),
        max_examples=_EXAMPLES,
        database=None,
        deadline=None,
        derandomize=False,
        phases=[hypothesis.Phase.generate],
        verbosity=hypothesis.Verbosity.quiet,
        suppress_health_check=list(hypothesis.HealthCheck),
        backend="hypothesis",
    )
    hypothesis.seed(seed)(fixed(test))()
    return tuple(drawn)


class Source:
    """Rows of values for variables, within their declared signs. Each column is one variable."""

    def __init__(self, seed: int) -> None:
        self._recipes = recipes(seed % _RUNS)
        self.random = np.random.default_rng([abs(seed), *(r.seed for r in self._recipes)])

    def mixed(self, variables: Sequence[Variable], size: int) -> Array:
        """Small values with their ties, a batch for each recipe, and extreme values."""
        share = max(size // (len(self._recipes) + 2), 1)
        batches = [self.small(variables, share)]
        batches += [self.spread(variables, share, r.decades, r.centre) for r in self._recipes]
        batches.append(self.extreme(variables, share))
        return np.concatenate(batches)

    def small(self, variables: Sequence[Variable], size: int) -> Array:
        """From all ones in the first row to the whole of SMALL, zeros and negatives in the last."""
        progress = np.linspace(0, 1, size)[:, None]
        chance, pick, other = self.random.random((3, size, len(variables)))
        values = SMALL[(pick * (3 + (len(SMALL) - 3) * progress**2)).astype(int) % len(SMALL)]
        values = np.where(chance < 3 * np.sqrt(progress) / 2, values, 1.0)
        negative, zero = other > 1 - progress / 2, other < progress / 4
        return _within(variables, values, negative, zero)

    def spread(
        self, variables: Sequence[Variable], size: int, decades: float, centre: int = 0
    ) -> Array:
        powers = centre + decades * self.random.uniform(-1, 1, (size, len(variables)))
        # Long times only overflow, so these stay within reach of the fastest rate.
        times = [variable.role == "time" for variable in variables]
        if any(times):
            fastest = powers.max(axis=1, keepdims=True)
            powers[:, times] = self.random.uniform(-2, 1, (size, 1)) - fastest
        return self._signed(variables, 10.0**powers)

    def extreme(self, variables: Sequence[Variable], size: int) -> Array:
        reach = self.random.choice([4, 8, 16, 30], (size, 1))
        powers, chance = self.random.uniform(-1, 1, (2, size, len(variables)))
        far = chance < self.random.uniform(-0.7, 1.5, (size, 1))
        return self._signed(variables, 10.0 ** (powers * np.where(far, reach, 1)))

    def _signed(self, variables: Sequence[Variable], values: Array) -> Array:
        chance = self.random.random(values.shape)
        return _within(variables, values, chance > 0.55, chance < 0.03)

    def nearby(self, rows: Array, size: int) -> Array:
        """Steps of every length from these rows: some coordinates apart, or all in proportion."""
        random = self.random
        start = rows[random.integers(len(rows), size=size)]
        length = 10.0 ** (0.5 - 15 * random.random((size, 1)) ** 3)
        moves = random.normal(size=start.shape)
        moves = np.where(random.random((size, 1)) < 0.15, moves[:, :1], moves)
        moves *= random.random(start.shape) < random.uniform(0.2, 1.5, (size, 1))
        stepped = start * np.exp(length * moves)
        leaves = (start == 0) & (random.random(start.shape) < 0.3)
        stepped = np.where(leaves, length * moves, stepped)
        # The difference of two rows points along a narrow valley.
        first, second = rows[random.integers(len(rows), size=(2, size))]
        along = start + random.uniform(-1, 1, (size, 1)) * (first - second)
        return np.where(random.random((size, 1)) < 0.25, along, stepped)


def _within(variables: Sequence[Variable], values: Array, negative: Array, zero: Array) -> Array:
    """Positive values made negative or zero at those places, where their domains allow it."""
    for place, variable in enumerate(variables):
        if variable.domain == "real":
            values[negative[:, place], place] *= -1
        if variable.domain != "positive":
            values[zero[:, place], place] = 0
    return values


def awkwardness(rows: Array) -> Array:
    """How hard each row is to work with on paper. Zeros cost extra, since they look special."""
    size = abs(rows)
    matches = size[..., None] == SMALL
    with np.errstate(all="ignore"):
        decades = np.log10(size)
        mantissa = size / 10 ** np.floor(decades)
        shifted = mantissa[..., None] * np.array([0.1, 1, 10, 100, 1e3, 1e5, 1e8])
        longer = (abs(shifted - np.round(shifted)) > 1e-13 * shifted).sum(axis=-1)
    cost = 10 + abs(decades) + 6 * (longer - (mantissa == 1))
    cost = np.where(matches.any(axis=-1), matches.argmax(axis=-1), cost)
    total: Array = (np.where(size == 0, 6, cost) + 3 * (rows < 0)).sum(axis=-1)
    return total
