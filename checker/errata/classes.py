"""Corrections of claims about stability, spectra and definiteness."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from checker import calculus
from checker.errata import bench, flows, points
from checker.errata.case import Case
from checker.errata.conditions import conditional, feasibility
from checker.errata.drafts import Correction, Keys, Slot
from checker.formula import Expr, any_of
from checker.model import At
from checker.numeric import spectra
from checker.numeric.evaluate import Array
from checker.printing import plain
from checker.symbolic import matrices
from checker.symbolic.forms import Form

_COUNTED = {
    "positive": "a positive real part",
    "negative": "a negative real part",
    "zero": "a zero real part",
    "complex": "an imaginary part",
}
_SEMI = {"positive": "nonnegative", "negative": "nonpositive"}
_DEFINITE = {
    **{side: f"{side} definite" for side in _SEMI},
    **{semi: f"{side} semi-definite" for side, semi in _SEMI.items()},
}
_LOCALLY = {
    "stable": "The point is stable, but only locally.",
    "neutral": "The point is only neutral: it does not attract all solutions.",
    "unstable": "The point is unstable, even locally.",
}
_MAX_RIVALS = 3


def stability(case: Case) -> Iterator[Correction]:
    claim, seen = case.claim, _classes(case)
    if len(seen) == 1 and (true := min(seen)) != claim.is_:
        keys: Keys = {"is": true}
        keys |= {"iff": []} if claim.iff else {}
        keys |= {"for": "all"} if claim.for_ == "some" else {}
        yield Correction(keys, f"The point is {true}, not {claim.is_}.", is_edit=True)
    subject = f"The point is {claim.is_}"
    if claim.is_ == "stable":
        yield from conditional(case, _signs(case, _hurwitz(case), ">"), subject, exactly=True)
    elif claim.is_ == "unstable":
        ways = _signs(case, _hurwitz(case), "<")
        yield from conditional(case, [any_of(ways)] if ways else [], subject, exactly=True)
    for other in sorted(seen - {"neutral"}) if claim.is_ == "neutral" and len(seen) > 1 else ():
        for correction in stability(Case(case.paper, replace(claim, is_=other), case.budget)):
            yield Correction({"is": other}, "The point is not neutral.").then(correction)


def spectrum(case: Case) -> Iterator[Correction]:
    claim, counts = case.claim, _counts(case)
    steady = {which: int(row[0]) for which, row in counts.items() if (row == row[0]).all()}
    if claim.counts.keys() <= steady.keys():
        true = {w: n for w, n in steady.items() if w in claim.counts or (n and w != "complex")}
        keys: Keys = {which: str(number) for which, number in true.items()}
        words = ", ".join(f"{number} with {_COUNTED[which]}" for which, number in true.items())
        keys |= {"at_least": "false"} if claim.at_least else {}
        yield Correction(keys, f"Of the eigenvalues there are {words}.", True, is_guess=True)
    test = np.greater_equal if claim.at_least else np.equal
    right = np.all([test(counts[which], n) for which, n in claim.counts.items()], axis=0)
    critical = _hurwitz(case) if claim.counts.keys() - {"complex"} else []
    if "complex" in claim.counts:
        critical += [m[1] ** 2 - m[2] * 4 for m in flows.factors(case.namer) if len(m) == 3]
    # The counts stay the same for as long as these keep the signs that they have at one sample.
    for sample in np.flatnonzero(right)[:1]:
        found = (
            case.namer.sign_condition(form, ">" if case.scales(form.expr)[sample].real > 0 else "<")
            for form in critical
            if not form.is_zero
        )
        yield from conditional(case, [c for c in found if c], "The eigenvalues are as stated")
    least = {which: str(int(counts[which].min())) for which in claim.counts}
    if "0" not in least.values():
        words = ", ".join(f"{number} with {_COUNTED[which]}" for which, number in least.items())
        keys = {**least, "at_least": "true"}
        yield Correction(keys, f"Of the eigenvalues there are at least {words}.", is_guess=True)


def global_stability(case: Case) -> Iterator[Correction]:
    seen = _classes(case)
    if "stable" in seen and (found := feasibility(case)) is not None:
        needed = [*found, *_signs(case, _hurwitz(case), ">")]
        yield from conditional(case, needed, "The point is globally stable")
    for at in islice(_rivals(case), _MAX_RIVALS):
        text = at if isinstance(at, str) else list(map(plain, at))
        shown = text if isinstance(text, str) else f"({', '.join(text)})"
        yield Correction({"at": text}, f"The solutions tend to {shown}, not to this point.")
    if len(seen) == 1:
        yield Correction({"kind": "stability", "is": min(seen)}, _LOCALLY[min(seen)])


def definiteness(case: Case) -> Iterator[Correction]:
    claim, stated = case.claim, str(case.claim.is_)
    values = case.scales(case.slots[Slot("expression")])
    real = values.real[np.isfinite(values) & (values.imag == 0)]
    side = "positive" if stated in ("positive", "nonnegative") else "negative"
    sides = [s for s, wrong in (("positive", real < 0), ("negative", real > 0)) if not wrong.any()]
    for true in sides if len(real) == len(values) else ():
        for name in (true, _SEMI[true]):
            if name != stated and (true != side or name != true):
                words = f"The expression is {_DEFINITE[name]}, not {_DEFINITE[stated]}."
                yield Correction({"is": name}, words, is_edit=True)
    found, subject = feasibility(case), f"The expression is {_DEFINITE[stated]}"
    if found:
        yield from conditional(case, found, subject)
    if claim.scope == "global":
        yield Correction({"scope": "local"}, f"{subject} near the point, but not everywhere.")
    minors = _hessian_minors(case, side == "negative")
    needed = _signs(case, minors, ">" if stated in _SEMI else ">=")
    if needed and all(case.namer.algebra.sign(minor) != -1 for minor in minors):
        yield from conditional(case, [*(found or ()), *needed], subject)


def _hessian_minors(case: Case, negated: bool) -> list[Form]:
    context, algebra = case.context, case.namer.algebra
    expression = case.resolve(case.slots[Slot("expression")])
    slopes = [
        calculus.derivative(-expression if negated else expression, s) for s in context.states
    ]
    rows = calculus.jacobian(slopes, context.states)
    hessian = [[algebra.form(context.at_point(entry)) for entry in row] for row in rows]
    leading = (matrices.restricted(hessian, range(size + 1)) for size in range(len(rows)))
    return [matrices.determinant(algebra, block) for block in leading]


def _rivals(case: Case) -> Iterator[At]:
    """The other equilibria that are in the domain and stable at every sample; by name if any."""
    for point in points.true_points(case, all_real=False):
        rival = Case(case.paper, replace(case.claim, at=point), case.budget)
        if not points.same(case, point, case.context.point) and _classes(rival) == {"stable"}:
            yield points.name_of(case, point) or tuple(map(case.namer.short, point))


def _counts(case: Case) -> dict[str, Array]:
    matrix = bench.matrices_at(case.context.linearisation.matrix, case.values)
    values = spectra.eigenvalues(matrix)
    values = values[np.isfinite(values).all(axis=1)] if np.isfinite(values).any() else values
    margin = 1e-7 * abs(values).max(axis=1, keepdims=True)
    tests = {
        "positive": values.real > margin,
        "negative": values.real < -margin,
        "zero": abs(values.real) <= margin,
        "complex": abs(values.imag) > margin,
    }
    return {which: test.sum(axis=1) for which, test in tests.items()}


def _classes(case: Case) -> set[str]:
    counts = _counts(case)
    pairs = zip(counts["positive"], counts["zero"], strict=True)
    return {"unstable" if rising else "neutral" if level else "stable" for rising, level in pairs}


def _hurwitz(case: Case) -> list[Form]:
    """All are positive exactly where the point is stable, by Liénard and Chipart's criterion."""
    algebra, found = case.namer.algebra, []
    for monic in flows.factors(case.namer):
        degree = len(monic) - 1
        found += [monic[1], *monic[degree:1:-2]]
        for order in range(degree - 1, 1, -2):
            block = calculus.hurwitz_matrix(monic, order, algebra.ring.zero)
            found.append(matrices.determinant(algebra, [list(row) for row in block]))
    return found


def _signs(case: Case, forms: list[Form], relation: str) -> list[Expr]:
    found = (case.namer.sign_condition(form, relation) for form in forms if not form.is_zero)
    return list(dict.fromkeys(condition for condition in found if condition))
