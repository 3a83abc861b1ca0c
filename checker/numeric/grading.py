"""Conditions on batches of samples, in five grades.

Sides that agree within their rounding error are taken as equal, and the answer is then only
*likely*. With the grades as numbers, `and` is a minimum, `or` a maximum and `not` a change of sign.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from checker.formula import Expr, nodes
from checker.numeric.bounded import Bounded, bounded
from checker.numeric.evaluate import Array, real_part, spread

FALSE, LIKELY_FALSE, UNKNOWN, LIKELY_TRUE, TRUE = -2, -1, 0, 1, 2
SHAKY_COUNTS = "count(shaky)"
"""Names the samples at which an eigenvalue is too near an axis to be counted for sure."""
DAMPING, NEAREST = "count(damping)", "count(nearest)"
"""Name the least |Re λ|/|λ|, and the least |Re λ| over the largest |λ|: a count's margins."""

_SAFETY = 4.0
_SHARP = 1e-6
_TRUE_SIGNS = {"=": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}


class Grading:
    """The comparisons of some conditions, evaluated once. Use it with NumPy's warnings off."""

    def __init__(self, conditions: Sequence[Expr], values: Mapping[str, Bounded], size: int):
        self._size, self._values = size, values
        comparisons = comparisons_in(*conditions)
        sides = bounded([side for node in comparisons for side in node.args], values)
        self._sides = dict(zip(comparisons, zip(sides[::2], sides[1::2], strict=True), strict=True))
        self._errors: list[Any] = []
        self._grades = {node: self._compare(node) for node in comparisons}

    def grade(self, condition: Expr) -> Array:
        return spread(_combine(condition, self._grades), (self._size,))

    def errors(self) -> Array | None:
        """The largest gap in an equation that holds: relative, or absolute for sides below 1."""
        return spread(reduce(np.fmax, self._errors), (self._size,)) if self._errors else None

    def margin(self, condition: Expr, relative: bool) -> Array:
        """Positive where the condition is true, and the smaller the nearer it is to failing."""
        margins = {node: self._margin(node, relative) for node in self._sides}
        return spread(_combine(condition, margins), (self._size,))

    def gap_signs(self, comparison: Expr) -> Array:
        """Of the left side less the right, by the floats alone. NaN where that is not real."""
        left, right = self._sides[comparison]
        return np.sign(real_part(spread(left.value - right.value, (self._size,))))

    def _compare(self, node: Expr) -> Any:
        left, right = self._sides[node]
        gap, bound = left.value - right.value, _SAFETY * (left.error + right.error)
        ordered = node.atom not in ("=", "!=")
        gap = gap.real if ordered else abs(gap)
        distance, signs = abs(gap), _TRUE_SIGNS[node.atom]
        scale = np.maximum(np.maximum(abs(left.value), abs(right.value)), 1)
        above, below, tied = (1 if sign in signs else -1 for sign in (1, -1, 0))
        tie = (distance <= bound) & (bound <= _SHARP * scale) & (scale < np.inf)
        grade = np.where(gap > 0, TRUE * above, TRUE * below) * (distance > bound)
        grade = grade + tied * tie * (1 + (bound == 0))
        if has_counts(node):
            grade = np.where(self._values[SHAKY_COUNTS].value, np.sign(grade), grade)
        elif node.atom == "=":
            self._errors.append(np.where(tie, distance / scale, 0))
        if ordered:
            for side in (left, right):
                if side.value.dtype.kind == "c":
                    grade = np.where(abs(side.value.imag) > _SAFETY * side.error, FALSE, grade)
        return grade

    def _margin(self, node: Expr, relative: bool) -> Any:
        left, right = self._sides[node]
        distance = abs(left.value - right.value)
        if has_counts(node):
            distance = self._values[DAMPING if relative else NEAREST].value
        elif node.atom == "=":
            distance = np.where(self._grades[node] > 0, np.inf, distance)
        elif relative:
            distance = distance / (left.error + right.error + 2.0**-52 * distance) * 2.0**-52
        return np.where(
            self._grades[node] == UNKNOWN, np.nan, np.sign(self._grades[node]) * distance
        )


@lru_cache(maxsize=256)
def has_counts(condition: Expr) -> bool:
    """Whether it compares a count of eigenvalues with a number."""
    closed = [node for node in comparisons_in(condition) if not node.names]
    return any(side.op == "count" for side in nodes(*closed))


def _combine(condition: Expr, leaves: Mapping[Expr, Any]) -> Any:
    if condition.op == "cmp":
        return leaves[condition]
    parts = [_combine(arg, leaves) for arg in condition.args]
    match condition.op:
        case "not":
            return -parts[0]
        case "iff":
            return np.minimum(np.maximum(-parts[0], parts[1]), np.maximum(parts[0], -parts[1]))
        case "and":
            return reduce(np.minimum, parts) if parts else TRUE
    return reduce(np.maximum, parts) if parts else FALSE


def comparisons_in(*conditions: Expr) -> list[Expr]:
    found = (
        [condition] if condition.op == "cmp" else comparisons_in(*condition.args)
        for condition in conditions
    )
    return list(dict.fromkeys(node for some in found for node in some))
