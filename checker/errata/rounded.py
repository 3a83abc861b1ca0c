"""The true figures of a claim that is made for one run's parameters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

import numpy as np

from checker import calculus
from checker.calculus import Matrix
from checker.errata.case import Case
from checker.errata.drafts import Correction, Slot
from checker.errata.figures import compared, decimal, is_off, restated, value_of
from checker.errors import Unsupported
from checker.formula import Expr, number, symbol, total
from checker.kinds import thresholds
from checker.numeric.evaluate import Array

_NEWTON_STEPS = 60


def rounded(case: Case) -> Iterator[Correction]:
    """At the equilibrium nearest to the printed point."""
    claim, moved = case.claim, case
    changes: dict[Slot, Expr] = {}
    if claim.at is not None:
        centre = _settled(case)
        changes = _figures(case, {Slot("at", place): value for place, value in enumerate(centre)})
        exact = tuple(number(Fraction(value)) for value in centre)
        moved = Case(case.paper, replace(claim, at=exact), case.budget)
    if claim.kind == "relation":
        changes |= compared(moved, {})
    elif claim.kind == "charpoly":
        changes[Slot("polynomial")] = _polynomial(moved)
    else:
        changes |= _figures(case, _true_values(moved))
    return restated(case, changes)


def _figures(case: Case, true: Mapping[Slot, complex]) -> dict[Slot, Expr]:
    return {
        slot: decimal(value, case.slots[slot], case.claim.tolerance)
        for slot, value in true.items()
        if is_off(case, case.slots[slot], value)
    }


def _true_values(case: Case) -> dict[Slot, complex]:
    kind, found = case.claim.kind, {}
    if kind == "jacobian":
        matrix = _floats(case.context.linearisation.matrix)
        found = {Slot("matrix", place): complex(entry) for place, entry in np.ndenumerate(matrix)}
    elif kind == "reproduction_number":
        matrix = _floats(thresholds.next_generation(case.context))
        found[Slot("value")] = complex(abs(np.linalg.eigvals(matrix)).max())
    elif kind == "eigenvalues":
        left = list(np.linalg.eigvals(_floats(case.context.linearisation.matrix)))
        printed = dict(enumerate(value_of(case.resolve(value)) for value in case.claim.values))
        while printed and left:
            pairs = (
                (abs(v - true), i, j) for i, v in printed.items() for j, true in enumerate(left)
            )
            _, mine, theirs = min(pairs)
            found[Slot("values", mine)] = complex(left.pop(theirs))
            del printed[mine]
    return found


def _polynomial(case: Case) -> Expr:
    printed, unknown = case.slots[Slot("polynomial")], symbol(case.claim.variable)
    _, *weights = np.poly(_floats(case.context.linearisation.matrix)).real
    terms = (decimal(w, printed, case.claim.tolerance) for w in weights)
    degree = len(weights)
    return total([unknown**degree, *(w * unknown ** (degree - 1 - k) for k, w in enumerate(terms))])


def _floats(matrix: Matrix, values: Mapping[str, float] | None = None) -> Array:
    found = np.array([[value_of(entry, values).real for entry in row] for row in matrix])
    if not np.isfinite(found).all():
        raise Unsupported("the matrix is not finite")
    return found


def _settled(case: Case) -> list[float]:
    """By Newton's method."""
    system = case.context.system
    slopes = calculus.jacobian(system.field, system.states)
    state = np.array([value_of(coordinate).real for coordinate in case.context.point])
    for _ in range(_NEWTON_STEPS):
        values = dict(zip(system.states, state.tolist(), strict=True))
        step = np.linalg.lstsq(_floats(slopes, values), _floats((system.field,), values)[0], None)[
            0
        ]
        state = state - step
        if abs(step).max() <= 1e-14 * abs(state).max():
            break
    return [float(x) if abs(x) > 1e-12 else 0.0 for x in state]
