"""One integrator's solution, as a quintic for each step."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from checker.numeric.runs.chart import Array

Ending = Literal["finished", "stopped", "blow-up", "overflow", "singular", "stiff", "exhausted"]
"""It reached its time; the caller stopped it; it or its rate became infinite in finite time; it
outgrew floating point; the field failed; RK4's step was held down by stability; steps ran out."""

Stop = Callable[[Sequence[float], Sequence[Sequence[float]]], bool]
"""Sees the times and coordinates so far, after each step."""

HUGE = 1e100


@dataclass(frozen=True)
class Path:
    method: str
    ending: Ending
    times: Array
    coefficients: Array
    """By step, power and coordinate; the variable is the fraction of the step."""

    @property
    def end(self) -> float:
        return float(self.times[-1])

    def step_of(self, times: Array) -> np.ndarray[tuple[int, ...], np.dtype[np.intp]]:
        steps = np.searchsorted(self.times, times, side="right") - 1
        return np.asarray(np.clip(steps, 0, len(self.coefficients) - 1))

    def at(self, times: Array) -> Array:
        """Coordinates, a row for each time. Past the end they stay as they were."""
        steps = self.step_of(times)
        widths = np.maximum(self.times[steps + 1] - self.times[steps], 1e-300)
        fractions = (np.clip(times - self.times[steps], 0, widths) / widths)[:, None]
        values = self.coefficients[steps, -1]
        for power in range(self.coefficients.shape[1] - 2, -1, -1):
            values = values * fractions + self.coefficients[steps, power]
        return np.asarray(values)

    def grid(self, per_step: int) -> Array:
        fractions = np.arange(per_step) / per_step
        inside = self.times[:-1, None] + np.diff(self.times)[:, None] * fractions
        return np.append(inside.ravel(), self.times[-1])


def fitted(
    method: str,
    ending: Ending,
    times: Sequence[float],
    starts: Sequence[Sequence[float]],
    fit: Array,
    data: Sequence[Sequence[Sequence[float]]],
) -> Path:
    """`fit` turns a step's five rows of `data` into the coefficients of its powers 1 to 5."""
    first = np.array(starts, dtype=float)[:, None, :]
    if not data:
        return Path(method, ending, np.zeros(2), first[:1])
    rest = fit @ np.array(data, dtype=float)
    return Path(method, ending, np.array(times), np.concatenate([first[:-1], rest], axis=1))
