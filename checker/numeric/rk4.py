"""The classical Runge–Kutta method of order four, on batches."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.numeric.bounded import EPSILON, UNDERFLOW
from checker.numeric.evaluate import Array

Field = Callable[[Array], Array]

# With 2^10 steps to each span of ‖J‖·t <= 1/4, the method's error is below rounding.
_FINE_DOUBLINGS = 10
_MAX_DOUBLINGS = 36


def step(field: Field, state: Array, size: Any) -> Array:
    """One step of an autonomous system. `size` may differ from sample to sample."""
    first = field(state)
    second = field(state + size / 2 * first)
    third = field(state + size / 2 * second)
    fourth = field(state + size * third)
    result: Array = state + size / 6 * (first + 2 * second + 2 * third + fourth)
    return result


def integrate(field: Field, state: Array, time: Any, steps: int) -> Array:
    for _ in range(steps):
        state = step(field, state, time / steps)
    return state


def linear_increment(generator: Array, doublings: int) -> Array:
    """P − I, where P takes u(0) to u(1) in 2^doublings steps on du/dt = generator·u.

    A step is a multiplication by one matrix, so squaring it doubles the steps. Leaving out the
    identity keeps the digits of very small steps.
    """
    small = generator / 2.0**doublings
    increment: Array = small / 4
    for order in (3, 2, 1):
        increment = (small + small @ increment) / order
    for _ in range(doublings):
        increment = 2 * increment + increment @ increment
    return increment


def propagator(generator: Array, error: Array) -> tuple[Array, Array]:
    """RK4's exp(generator) for a stack of matrices, and a bound on each entry's error.

    `error` bounds the generator's own. A matrix too large to follow gives NaN.
    """
    needed = np.ceil(np.log2(np.maximum(4 * abs(generator).sum(axis=2).max(axis=1), 1)))
    feasible = needed <= _MAX_DOUBLINGS
    # Sorted by falling work, the samples that need another squaring are always the first ones.
    order = np.argsort(-np.where(feasible, needed, 0), kind="stable")
    doublings = np.where(feasible, needed, 0)[order]
    span = np.where(feasible[order], 0.5**doublings, np.nan)[:, None, None]
    increment = linear_increment(generator[order] * span, _FINE_DOUBLINGS)
    identity = np.eye(generator.shape[1])
    matrix, reach = identity + increment, identity + abs(increment)
    bound = reach @ (error[order] * span) @ reach + EPSILON * (identity + 16 * abs(increment))
    for done in range(int(doublings.max(initial=0))):
        active = slice(np.count_nonzero(doublings > done))
        size = abs(matrix[active])
        slack = bound[active] + EPSILON * size
        bound[active] = size @ slack + slack @ (size + slack)
        matrix[active] = matrix[active] @ matrix[active]
    back = np.argsort(order)
    return matrix[back], bound[back] + UNDERFLOW
