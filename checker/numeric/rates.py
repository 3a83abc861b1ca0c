"""A written-out time derivative against the function's change along RK4."""

from __future__ import annotations

import numpy as np

from checker.formula import names_in
from checker.numeric import rk4
from checker.numeric.batches import Batch
from checker.numeric.bounded import EPSILON, Bounded, bounded
from checker.numeric.evaluate import Array, evaluate, spread
from checker.obligations import Rate

_SAMPLES = 48
_STEP = 2.0**-13
_MULTIPLES = np.array([1, -1, 2, -2])[:, None]
# A kink of abs or max within a step spoils a sample; a wrong derivative spoils most of them.
_TOLERATED = 0.3
_FEWEST = 8


def disagrees(rate: Rate, batch: Batch) -> bool:
    """By central differences over steps h and 2h, whose gap estimates their error."""
    some = batch.take(slice(None, None, max(len(batch) // _SAMPLES, 1)))
    states, size = rate.system.states, len(some)
    unsampled = {*states, *names_in([rate.function, *rate.system.field])} - some.values.keys()
    values = {name: value for name, (value, _) in some.values.items()}
    values.update(
        (name, np.full(size, 1 + place / 7)) for place, name in enumerate(sorted(unsampled))
    )

    def field(state: Array) -> Array:
        return np.stack(
            evaluate(rate.system.field, {**values, **dict(zip(states, state, strict=True))})
        )

    start = np.stack([values[state] for state in states])[:, None, :]
    speed = np.fmax.reduce(abs(field(start)) / abs(start))
    step = _STEP / np.where(speed > 0, speed, 1)
    moved = rk4.step(field, np.repeat(start, len(_MULTIPLES), axis=1), _MULTIPLES * step)
    exact = {name: Bounded(value) for name, value in values.items()}
    along = {name: Bounded(x, 4 * EPSILON * abs(x)) for name, x in zip(states, moved, strict=True)}
    (function,) = bounded([rate.function], {**exact, **along})
    (written,) = bounded([rate.derivative], exact)
    heights, noise = (spread(part, moved.shape[1:]) for part in function)
    near, far = (heights[0] - heights[1]) / (2 * step), (heights[2] - heights[3]) / (4 * step)
    bound = 8 * (abs(near - far) + noise.sum(axis=0) / step + written.error)
    size_of = np.maximum(abs(near), abs(written.value))
    telling = (bound < 1e-2 * size_of).sum()
    wrong = (abs(near - written.value) > bound + 1e-7 * size_of).sum()
    return bool(wrong >= _FEWEST and wrong > _TOLERATED * telling)
