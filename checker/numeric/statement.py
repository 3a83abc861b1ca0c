"""A `Holds` obligation on batches of samples. Use all of it with NumPy's warnings off."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from checker.calculus import Matrix
from checker.formula import Expr, names_in
from checker.numeric import rk4, spectra
from checker.numeric.batches import Batch
from checker.numeric.bounded import EPSILON, Bounded, bounded, stacked
from checker.numeric.evaluate import Array
from checker.numeric.grading import FALSE, UNKNOWN, Grading, has_counts
from checker.obligations import Flow, Holds


@dataclass(frozen=True)
class Trial:
    batch: Batch
    grades: Array
    errors: Array | None
    """For a statement with equations, the gap between their sides."""


def trial(holds: Holds, batch: Batch) -> Trial:
    found = _grading(holds, batch)
    return Trial(batch, _grades(holds, batch, found), found.errors())


def margins(holds: Holds, batch: Batch, relative: bool) -> Array:
    """Negative where the statement surely fails, and NaN outside the region."""
    found = _grading(holds, batch)
    margin, grades = abs(found.margin(holds.condition, relative)), _grades(holds, batch, found)
    return np.where(batch.inside(), np.where(grades == FALSE, -1, margin), np.nan)


def gap_signs(holds: Holds, batch: Batch, comparison: Expr) -> Array:
    return _grading(holds, batch).gap_signs(comparison)


def idle_names(holds: Holds) -> frozenset[str]:
    """The variables that neither the statement nor the region's conditions depend on."""
    region, formulas = holds.region, [holds.condition]
    formulas += [*region.conditions, *(region.roots.coefficients if region.roots else ())]
    formulas += [side for part in holds.parts for side in (part.printed, part.true) if side]
    if holds.linearisation:
        formulas += [entry for row in holds.linearisation.matrix for entry in row]
    if flow := holds.flow:
        formulas += [flow.time, *flow.initial, *(entry for row in flow.matrix for entry in row)]
    return frozenset(region.names) - names_in(formulas)


def _grading(holds: Holds, batch: Batch) -> Grading:
    values = dict(batch.values)
    if holds.flow:
        values.update(_flow(holds.flow, values, len(batch)))
    if holds.linearisation and has_counts(holds.condition):
        values.update(spectra.counts(*_matrices(holds.linearisation.matrix, values, len(batch))))
    return Grading([holds.condition, *_guards(holds, batch)], values, len(batch))


def _guards(holds: Holds, batch: Batch) -> list[Expr]:
    """The region's conditions that the sampler could not test."""
    return [c for c in holds.region.conditions if c not in batch.region.conditions]


def _grades(holds: Holds, batch: Batch, found: Grading) -> Array:
    grades = found.grade(holds.condition)
    for guard in _guards(holds, batch):
        grades = np.where(found.grade(guard) > UNKNOWN, grades, UNKNOWN)
    return grades


def _matrices(matrix: Matrix, values: Mapping[str, Bounded], size: int) -> tuple[Array, Array]:
    entries, errors = stacked(bounded([entry for row in matrix for entry in row], values), size)
    shape = (size, len(matrix), len(matrix))
    return entries.reshape(shape), errors.reshape(shape)


def _flow(flow: Flow, values: Mapping[str, Bounded], size: int) -> dict[str, Bounded]:
    matrix, matrix_error = _matrices(flow.matrix, values, size)
    given, given_error = stacked(bounded([flow.time, *flow.initial], values), size)
    time, time_error = given[:, :1, None], given_error[:, :1, None]
    start, start_error = given[:, 1:, None], given_error[:, 1:, None]
    if start.dtype.kind == "c" and not start.imag.any():
        start = start.real
    generator = matrix * time
    error = matrix_error * abs(time) + abs(matrix) * time_error + EPSILON * abs(generator)
    propagator, bound = rk4.propagator(generator, error)
    moved = (propagator @ start)[:, :, 0]
    drift = (bound @ abs(start) + abs(propagator) @ (start_error + EPSILON * abs(start)))[:, :, 0]
    return {name: Bounded(moved[:, i], drift[:, i]) for i, name in enumerate(flow.names)}
