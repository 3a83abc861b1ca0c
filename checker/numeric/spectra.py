"""Eigenvalue counts and polynomial roots for batches, from LAPACK."""

from __future__ import annotations

import numpy as np

from checker.numeric.bounded import EPSILON, Bounded, count_key
from checker.numeric.evaluate import Array
from checker.numeric.grading import DAMPING, NEAREST, SHAKY_COUNTS


def eigenvalues(matrices: Array) -> Array:
    """NaN for a matrix that is not finite."""
    finite = np.asarray(np.isfinite(matrices).all(axis=(1, 2)))
    try:
        found = np.linalg.eigvals(np.where(finite[:, None, None], matrices, 0))
    except np.linalg.LinAlgError:
        return np.full(matrices.shape[:2], np.nan)
    return np.where(finite[:, None], found, np.nan)


def counts(matrices: Array, errors: Array) -> dict[str, Bounded]:
    """The values of `count` nodes. An eigenvalue within rounding of an axis counts as on it."""
    found = eigenvalues(matrices)
    norm = abs(matrices).sum(axis=(1, 2))[:, None]
    noise = 64 * EPSILON * norm + 8 * errors.sum(axis=(1, 2))[:, None]
    # Rounding splits a double eigenvalue by the square root of the noise.
    split = np.sqrt(noise * norm)
    gaps = abs(found[:, :, None] - found[:, None, :])
    clustered = (gaps <= 2 * split[:, :, None]).sum(axis=2) > 1
    doubt = np.where(clustered, split, noise)
    real, imaginary = found.real, abs(found.imag)
    usable = np.isfinite(found).all(axis=1) & np.isfinite(noise[:, 0])
    chosen = {
        "positive": real > noise,
        "negative": real < -noise,
        "zero": abs(real) <= noise,
        "complex": imaginary > doubt,
    }
    values = {
        count_key(which): Bounded(np.where(usable, mask.sum(axis=1), np.nan))
        for which, mask in chosen.items()
    }
    shaky = ((abs(real) <= 100 * noise) | clustered).any(axis=1)
    values[SHAKY_COUNTS] = Bounded(shaky)
    for name, size in ((DAMPING, abs(found)), (NEAREST, abs(found).max(axis=1, keepdims=True))):
        ratios = abs(real) / np.where(size > 0, size, 1)
        values[name] = Bounded(np.where(chosen["zero"], 1, ratios).min(axis=1))
    return values


def named_roots(coefficients: Array, errors: Array, names: int, orders: Array) -> list[Bounded]:
    """Different roots of each row's polynomial, assigned as `orders` picks. NaN if too few."""
    while coefficients.shape[1] > 1 and not (abs(coefficients[:, 0]) > 4 * errors[:, 0]).any():
        coefficients, errors = coefficients[:, 1:], errors[:, 1:]
    size, degree = len(coefficients), coefficients.shape[1] - 1
    if degree < names:
        return [Bounded(np.full(size, np.nan), np.full(size, np.nan))] * names
    companion = np.zeros((size, degree, degree), dtype=coefficients.dtype)
    companion[:, 0] = -coefficients[:, 1:] / coefficients[:, :1]
    companion[:, range(1, degree), range(degree - 1)] = 1
    roots = np.sort(eigenvalues(companion), axis=1)
    bounds = _root_errors(coefficients, errors, roots)
    rows, left = np.arange(size), np.tile(np.arange(degree), (size, 1))
    chosen: list[Bounded] = []
    for remaining in range(degree, degree - names, -1):
        orders, place = np.modf(orders * remaining)
        index = left[rows, place.astype(int)]
        left = left[left != index[:, None]].reshape(size, remaining - 1)
        value, error = roots[rows, index], bounds[rows, index]
        for other in chosen:
            error = np.where(abs(value - other.value) > 4 * (error + other.error), error, np.nan)
        chosen.append(Bounded(value, error))
    return chosen


def _root_errors(coefficients: Array, errors: Array, roots: Array) -> Array:
    """From the first or second derivative, whichever limits the root's drift more."""
    value, slope, bend = np.zeros((3, *roots.shape), dtype=np.result_type(roots, coefficients))
    noise = np.zeros(roots.shape)
    for coefficient, error in zip(coefficients.T, errors.T, strict=True):
        bend, slope = bend * roots + slope, slope * roots + value
        value = value * roots + coefficient[:, None]
        noise = noise * abs(roots) + (error + 2 * EPSILON * abs(coefficient))[:, None]
    noise += abs(value)
    bound: Array = 2 * np.fmin(noise / abs(slope), np.sqrt(noise / abs(bend)))
    return bound
