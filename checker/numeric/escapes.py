"""Short RK4 runs from many starts, watched for a condition that stops being true."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from checker.formula import Expr
from checker.numeric import rk4
from checker.numeric.bounded import Bounded
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.numeric.grading import FALSE, Grading
from checker.obligations import System

_TOLERANCE = 1e-6
_DOUBT = 1e-4


@dataclass(frozen=True)
class Watch:
    """For each start, a time; NaN if there is none."""

    left: Array
    """When the condition was first seen to be plainly false."""
    stalled: Array
    """When the run could get no further, as a state vanished in finite time."""


def watch(system: System, condition: Expr, starts: Mapping[str, Array], steps: int) -> Watch:
    """Each run chooses its own steps, by step doubling."""
    state = np.stack([starts[name] for name in system.states], axis=1)

    def named(at: Array) -> dict[str, Array]:
        return {**starts, **dict(zip(system.states, at.T, strict=True))}

    def field(at: Array) -> Array:
        return np.stack(list(map(real_part, evaluate(system.field, named(at)))), axis=1)

    with np.errstate(all="ignore"):
        pace = np.nan_to_num(abs(field(state)) / (abs(state) + 1e-12)).max(axis=1)
        size, time = 0.05 / (pace + 1e-9), np.zeros(len(state))
        left, first = np.full(len(state), np.nan), abs(state)
        for _ in range(steps):
            whole = rk4.step(field, state, size[:, None])
            halves = rk4.integrate(field, state, size[:, None], 2)
            scale = np.maximum(abs(state), abs(halves))
            error = (abs(whole - halves) / (_TOLERANCE * scale + 1e-300)).max(axis=1)
            accepted = error <= 1
            state, time = np.where(accepted[:, None], halves, state), time + size * accepted
            size = size * np.clip(np.nan_to_num(0.8 * error**-0.2, nan=0.25), 0.1, 4)
            values = {name: Bounded(column) for name, column in starts.items()}
            for name, column, reach in zip(system.states, state.T, scale.T, strict=True):
                values[name] = Bounded(column, _DOUBT * reach)
            outside = Grading([condition], values, len(state)).grade(condition) == FALSE
            left = np.where(accepted & outside & np.isnan(left), time, left)
    vanished = (abs(state) < 1e-6 * first).any(axis=1) & (abs(state) < 1e3 * first.max()).all(
        axis=1
    )
    return Watch(left, np.where(vanished & (size < 1e-6 * time), time, np.nan))
