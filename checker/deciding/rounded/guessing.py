"""A rounded claim at its printed figures, and at the ends of their rounding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from checker.budget import Budget
from checker.deciding.dispatch import decide_all
from checker.deciding.rounded.anchors import Pin
from checker.deciding.rounded.search import corners
from checker.formula import Point, compare, number, substitute, symbol
from checker.numeric.runs.algebraic import approximant
from checker.numeric.runs.balls import enclose
from checker.obligations import Attracts, Complete, Definite, Invariant, Obligation, Variable
from checker.run_obligations import Figure, Rounded
from checker.verdicts import Finding, Verdict

_GUESSES = 9


def decide(claim: Rounded, pin: Pin, figures: Sequence[Figure], budget: Budget) -> Finding:
    """The first finding that holds, or else the last, which speaks only of the last guess."""
    for guess in islice(_guesses(claim, pin, figures), _GUESSES):
        values, share = {**pin.exact, **guess}, budget.inner(budget.remaining / 2)
        needed = claim.restate(values)
        if not pin.balls:
            found = decide_all(needed, share)
        elif isinstance(needed[-1], Complete):
            found = _nearly_complete(claim, pin, values, share)
        elif isinstance(needed[0], Attracts | Definite | Invariant):
            found = decide_all([_confined(claim, pin, needed[0])], share)
        else:
            found = Finding(Verdict.UNDECIDED)
        if found.verdict.holds:
            break
    return found


def _guesses(claim: Rounded, pin: Pin, figures: Sequence[Figure]) -> Iterator[Point]:
    """A figure that repeats a coordinate of the point most likely means that coordinate."""
    pinned = {f.printed: f.name for f in claim.figures if f not in figures}
    copies = {f.name: pinned[f.printed] for f in figures if f.printed in pinned}
    repeated = {name: pin.exact.get(twin, symbol(twin)) for name, twin in copies.items()}
    for corner in corners([figure for figure in figures if figure.name not in copies]):
        yield {**repeated, **{name: number(value) for name, value in corner.items()}}


def _confined(claim: Rounded, pin: Pin, obligation: Attracts | Definite | Invariant) -> Obligation:
    """Figures with no exact form become variables, which their equations confine to a point."""
    variables, bounds = [], []
    for figure in claim.figures:
        if (value := pin.balls.get(figure.name)) is not None:
            variables.append(Variable(figure.name, "positive" if value > 0 else "real"))
            low, high = map(number, figure.bounds)
            bounds += [compare(symbol(figure.name), ">=", low)]
            bounds += [compare(symbol(figure.name), "<=", high)]
    met = (compare(substitute(equation, pin.exact), "=", 0) for equation in pin.met)
    return replace(obligation, region=obligation.region.including(variables).where(*met, *bounds))


def _nearly_complete(claim: Rounded, pin: Pin, values: Point, budget: Budget) -> Finding:
    """With fractions for the points, so that a listed one may itself be reported missing."""
    close = {name: approximant(value) for name, value in pin.balls.items()}
    complete = claim.restate({**values, **close})[-1]
    assert isinstance(complete, Complete)
    found = decide_all([complete], budget)
    if found.verdict.holds:
        return replace(found, verdict=Verdict.SUPPORTED, reason="the points have no exact form")
    example = found.counterexample.point if found.counterexample else {}
    if not all(name in example for name in complete.system.states):
        return Finding(Verdict.UNDECIDED)
    missing = enclose([example[name] for name in complete.system.states])
    apart = all(
        any(abs(a - b) > 1e-4 * (1 + abs(a)) for a, b in zip(missing, enclose(point), strict=True))
        for point in complete.points
    )
    return found if apart else Finding(Verdict.UNDECIDED)
