"""Equilibria by Newton's method from many starts, on every face of the orthant."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from checker.calculus import jacobian
from checker.formula import Expr
from checker.numeric.bounded import EPSILON, Bounded, bounded, stacked
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.numeric.grading import Grading
from checker.obligations import Complete, System

STARTS = 600
_STEPS = 30
_SAME = 1e-4


@dataclass(frozen=True)
class Stray:
    """An equilibrium that is none of the listed points, at one sample of the parameters."""

    sample: int
    state: tuple[float, ...]


def strays(
    complete: Complete, limits: Expr, parameters: Mapping[str, Array], seed: int
) -> list[Stray]:
    """Those that meet `limits`. The starts are shared out among the samples of the parameters."""
    system, listed = complete.system, complete.points
    orthant = system.nonnegative and not complete.all_real
    random, size = np.random.default_rng(seed), len(system.states)
    which = np.arange(STARTS) % max(map(len, parameters.values()), default=1)
    values = {name: column[which] for name, column in parameters.items()}
    spread = random.choice([0.5, 1.5, 4], (STARTS, 1))
    state = 10 ** (spread * random.standard_normal((STARTS, size)))
    if orthant:
        state *= random.random((STARTS, size)) > random.choice([0, 0.3, 0.6], (STARTS, 1))
    else:
        state *= random.choice([-1, 1], (STARTS, size))
    with np.errstate(all="ignore"):
        state = _newton(system, values, state, orthant)
        known = {name: Bounded(column) for name, column in values.items()}
        for name, column in zip(system.states, state.T, strict=True):
            known[name] = Bounded(column, EPSILON * abs(column))
        new = _at_rest(system, known, state) & (Grading([limits], known, STARTS).grade(limits) > 0)
        coordinates = bounded([value for point in listed for value in point], known)
        for start in range(0, len(coordinates), size):
            centre, error = stacked(coordinates[start : start + size], STARTS)
            scale = abs(centre) + (0 if orthant else abs(centre).max(axis=1, keepdims=True) + 1e-6)
            new &= ~(abs(state - centre) <= _SAME * scale + 1e3 * error).all(axis=1)
    return [Stray(int(which[row]), tuple(state[row].tolist())) for row in np.flatnonzero(new)]


def _newton(system: System, values: Mapping[str, Array], state: Array, orthant: bool) -> Array:
    """On the orthant, a state that starts at zero stays there, and the others stay positive."""
    count, size = state.shape
    slopes = [entry for row in jacobian(system.field, system.states) for entry in row]
    free = state != 0
    for _ in range(_STEPS):
        here = {**values, **dict(zip(system.states, state.T, strict=True))}
        found = np.stack(list(map(real_part, evaluate([*system.field, *slopes], here))), axis=1)
        unit = abs(state) if orthant else np.ones_like(state)
        matrix = found[:, size:].reshape(count, size, size) * unit[:, None, :]
        matrix = np.where(free[:, :, None] & free[:, None, :], matrix, 0)
        weight = abs(matrix).max(axis=2) + 1e-300
        # The nudge lets the steps settle on a continuum too, where the matrix is singular.
        matrix = matrix / weight[:, :, None] + np.eye(size) * np.where(free, 1e-11, 1)[:, :, None]
        residual = np.where(free, found[:, :size] / weight, 0)
        determinant = np.linalg.det(matrix)
        matrix[~np.isfinite(determinant) | (determinant == 0)] = np.eye(size)
        move = -np.linalg.solve(matrix, residual[:, :, None])[:, :, 0]
        state = state + unit * (np.clip(move, -0.9, 100) if orthant else move)
    return (
        state
        if orthant
        else np.where(abs(state) < 1e-14 * abs(state).max(axis=1)[:, None], 0, state)
    )


def _at_rest(system: System, known: Mapping[str, Bounded], state: Array) -> Array:
    """Each rate is zero but for rounding, and no state is on its way to zero or infinity."""
    rates, errors = stacked(bounded(system.field, known), len(state))
    moderate = (state == 0) | ((abs(state) > 1e-12) & (abs(state) < 1e12))
    settled: Array = ((abs(rates) <= 100 * errors) & np.isfinite(errors) & moderate).all(axis=1)
    return settled
