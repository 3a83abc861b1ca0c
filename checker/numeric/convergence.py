"""Many runs at once, each with its own parameters and steps, watched for arrival at a point.

RK4 with step doubling comes first. Runs that are stiff, or that creep, can be finished by
Shampine's second-order Rosenbrock formula. Use it with NumPy's warnings off.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from checker.formula import Expr
from checker.numeric import rk4
from checker.numeric.bounded import EPSILON, Bounded, bounded
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.obligations import System

_ARRIVAL = 1e-4
_BLURRED_ARRIVAL = 2e-2
_TOLERANCE = 1e-5
_IMPLICIT_TOLERANCE = 1e-3
_FAR = 1e15
_GAMMA = 1 / (2 + 2**0.5)

Method = Callable[[rk4.Field, Array, Array], tuple[Array, Array]]
"""Takes one step, and returns the new state with an estimate of its error."""


class Runs:
    """`growths` gives the rate per head of each state that is to be followed by its logarithm."""

    def __init__(
        self,
        system: System,
        growths: Sequence[Expr | None],
        parameters: Mapping[str, Array],
        start: Array,
        target: Array,
    ) -> None:
        self._names, self._parameters = system.states, parameters
        self._rates = [growth or rate for growth, rate in zip(growths, system.field, strict=True)]
        self._logarithmic = np.array([growth is not None for growth in growths])
        self._floor = 1e-12 if system.nonnegative else 1e-6
        self.start, self.target = start, target
        largest = abs(target).max(axis=1, keepdims=True)
        least = np.where(largest > 0, largest, 1) / 1000
        self._scale = np.where(target != 0, abs(target), np.minimum(abs(start) + least, 1))
        self._place = np.where(self._logarithmic, np.log(abs(start)), start)
        self.time = np.zeros(len(start))
        self.arrived = np.zeros(len(start), dtype=bool)
        self.lost = np.zeros(len(start), dtype=bool)
        """Far away, or where no step is short enough."""
        everyone = np.arange(len(start))
        size = np.where(self._logarithmic, 1, abs(start) + self._scale)
        pace = np.nan_to_num(abs(self._field(everyone)(self._place)) / size).max(axis=1)
        self._step = 0.05 / (pace + 1e-9)

    @property
    def state(self) -> Array:
        return self._states(self._place)

    def values(self, formula: Expr) -> Array:
        """Of a formula in the parameters and the present states."""
        known = {**self._parameters, **dict(zip(self._names, self.state.T, strict=True))}
        return real_part(evaluate([formula], known)[0])

    def advance(self, steps: int) -> None:
        self._advance(_doubled_rk4, steps, _TOLERANCE, order=5)

    def advance_implicitly(self, steps: int) -> None:
        self._advance(_rosenbrock, steps, _IMPLICIT_TOLERANCE, order=3)

    def _advance(self, method: Method, steps: int, tolerance: float, order: int) -> None:
        for _ in range(steps):
            going = np.flatnonzero(~self.arrived & ~self.lost)
            if not len(going):
                return
            old, step, scale = self._place[going], self._step[going], self._scale[going]
            new, error = method(self._field(going), old, step[:, None])
            size = np.maximum(abs(old), abs(new))
            # Steps that are long beside the distance to the point would damp any spiral.
            near = np.minimum(size, 10 * abs(old - self.target[going]) + 100 * _ARRIVAL * scale)
            allowed = np.where(self._logarithmic, 1 + size / 10, near + self._floor * scale)
            excess = (abs(error) / (tolerance * allowed)).max(axis=1)
            accepted = excess <= 1
            self._place[going] = np.where(accepted[:, None], new, old)
            self.time[going] += step * accepted
            change = np.nan_to_num(0.8 * excess ** (-1 / order), nan=0.25)
            self._step[going] = step * np.clip(change, 0.1, 4)
            gap = (abs(self._states(self._place[going]) - self.target[going]) / scale).max(axis=1)
            self.arrived[going] = gap <= _ARRIVAL
            close = going[(gap > _ARRIVAL) & (gap <= _BLURRED_ARRIVAL)]
            if method is _rosenbrock and len(close):
                self.arrived[close] = self._is_blurred(close)
            reach = (abs(self.start[going]) / scale).max(axis=1) + 1
            self.lost[going] = (gap > _FAR * reach) | (step < 1e-15 * self.time[going])

    def _is_blurred(self, rows: Array) -> Array:
        """Whether the rates are rounding noise, here and halfway on to the point.

        Near a degenerate point an expanded formula cancels, and no run can get any closer.
        """
        here = self._states(self._place[rows])
        places = np.stack([here, (here + self.target[rows]) / 2])
        known = {name: Bounded(column[rows]) for name, column in self._parameters.items()}
        for at, name in enumerate(self._names):
            known[name] = Bounded(places[..., at], EPSILON * abs(places[..., at]))
        quiet = np.ones((2, len(rows)), dtype=bool)
        for rate in bounded(self._rates, known):
            quiet &= abs(rate.value) <= rate.error
        blurred: Array = quiet[0] & quiet[1]
        return blurred

    def _states(self, place: Array) -> Array:
        return np.where(self._logarithmic, np.exp(place), place)

    def _field(self, rows: Array) -> rk4.Field:
        known = {name: column[rows] for name, column in self._parameters.items()}

        def field(place: Array) -> Array:
            states = self._states(place)
            known.update((name, states[..., at]) for at, name in enumerate(self._names))
            return np.stack(list(map(real_part, evaluate(self._rates, known))), axis=-1)

        return field


def _doubled_rk4(field: rk4.Field, place: Array, step: Array) -> tuple[Array, Array]:
    whole, half = rk4.step(field, np.stack([place, place]), np.stack([step, step / 2]))
    halves = rk4.step(field, half, step / 2)
    return halves, (halves - whole) / 15


def _rosenbrock(field: rk4.Field, place: Array, step: Array) -> tuple[Array, Array]:
    identity = np.eye(place.shape[1])
    nudge = 1e-7 * abs(place) + 1e-13
    found = field(np.concatenate([place[None], place + identity[:, None, :] * nudge]))
    here, slopes = found[0], (found[1:] - found[0]).transpose(1, 2, 0) / nudge[:, None, :]
    matrix = identity - _GAMMA * step[:, :, None] * slopes
    determinant = np.linalg.det(matrix)
    broken = ~np.isfinite(determinant) | (determinant == 0)
    matrix[broken] = identity
    inverse = np.linalg.inv(matrix)
    inverse[broken] = np.nan

    def solved(vector: Array) -> Array:
        result: Array = (inverse @ vector[:, :, None])[:, :, 0]
        return result

    first = solved(here)
    middle = field(place + step / 2 * first)
    second = solved(middle - first) + first
    new = place + step * second
    third = solved(field(new) - (6 + 2**0.5) * (second - middle) - 2 * (first - here))
    return new, step / 6 * (first - 2 * second + third)
