"""The only step from a suspect sample to a counterexample."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice, permutations

from flint import ctx

from checker.errors import Unsupported
from checker.formula import (
    FALSE,
    Expr,
    Point,
    all_of,
    compare,
    conjuncts,
    negation,
    nodes,
    substitute,
)
from checker.obligations import Holds, Region
from checker.verdicts import Counterexample
from checker.witness.describing import describe, describe_undefined
from checker.witness.evaluator import Evaluator
from checker.witness.exact import PRECISIONS, Grade, admission, grade, requirements, rising
from checker.witness.polynomials import Polynomials
from checker.witness.scene import Scene
from checker.witness.values import Imprecise, Undefined

_MAX_ASSIGNMENTS = 120


@dataclass(frozen=True)
class Examination:
    """How a statement fares at a point. It is FALSE only with a counterexample."""

    grade: Grade
    counterexample: Counterexample | None = None
    skipped: bool = False
    """The point is certainly outside the region, or the statement undefined there."""


def confirm(holds: Holds, point: Point) -> Counterexample | None:
    """A counterexample at this point. Roots that it leaves unnamed are tried in every order."""
    return examine(holds, point).counterexample


def examine(holds: Holds, point: Point, precisions: tuple[int, ...] = PRECISIONS) -> Examination:
    grades = []
    for full in completions(holds.region, point):
        try:
            found = _examine(holds, full, precisions)
        except Unsupported:
            found = Examination(Grade.UNKNOWN)
        if found.counterexample:
            return found
        if not found.skipped:
            grades.append(found.grade)
    return Examination(min(grades)) if grades else Examination(Grade.UNKNOWN, skipped=True)


def confirm_undefined(holds: Holds, point: Point, divisor: Expr | None) -> Counterexample | None:
    """An admissible point at which a part is undefined, or `divisor` cannot be told from zero.

    Alone this refutes nothing: the caller must know that every point is like it.
    """
    for full in completions(holds.region, point):
        with suppress(Unsupported), closing(rising(partial(Scene, holds, full))) as scenes:
            tied = False
            for scene in scenes:
                if admission(scene, holds.region) is not Grade.TRUE:
                    continue
                for part in holds.parts:
                    try:
                        grade(scene, part.condition)
                    except Undefined:
                        return describe_undefined(scene, part, divisor)
                zero = FALSE if divisor is None else compare(divisor, "=", 0)
                tied = grade(scene, zero, Grade.UNKNOWN) > 0
            if tied:
                owners = (part for part in holds.parts if divisor in nodes(part.condition))
                return describe_undefined(scene, next(owners, holds.parts[0]), divisor)
    return None


def tied_failures(holds: Holds, point: Point) -> list[tuple[Expr, Counterexample]]:
    """Likely counterexamples, each with a condition, defined there, that would make it certain."""
    found = []
    for full in completions(holds.region, point):
        with ctx.workprec(PRECISIONS[-1]), suppress(Undefined, Unsupported):
            scene = Scene(holds, full)
            grades = {each: grade(scene, each) for each in requirements(holds.region)}
            if min(grades.values(), default=Grade.TRUE) <= 0:
                continue
            grade(scene, holds.condition)  # Raises at a singular point.
            ties = [each for each, known in grades.items() if not known.certain]
            for part in holds.parts:
                for condition in conjuncts(part.condition):
                    if (known := grade(scene, condition)) < 0:
                        needed = all_of(ties if known.certain else [*ties, negation(condition)])
                        found.append((needed, describe(scene, holds, part, condition)))
    return found


def vanishing_divisor(holds: Holds, point: Point) -> Expr | None:
    """A divisor, or the like, that leaves the statement undefined at the point."""
    for full in islice(completions(holds.region, point), 1):
        with ctx.workprec(PRECISIONS[-1]), suppress(Unsupported):
            try:
                grade(Scene(holds, full), holds.condition)
            except Undefined as error:
                return error.zero
    return None


def completions(region: Region, point: Point) -> Iterator[Point]:
    """The point on the region's names, with each way of naming different roots."""
    if not set(region.names) <= point.keys():
        return
    base = {name: point[name] for name in region.names}
    if region.roots is None:
        yield base
        return
    roots: list[Expr] = []
    with suppress(Undefined, Unsupported), closing(rising(lambda: Evaluator(base))) as evaluators:
        for evaluator in evaluators:
            with suppress(Imprecise):
                polynomials = Polynomials(evaluator)
                polynomial = polynomials.trimmed(
                    [substitute(c, base) for c in region.roots.coefficients]
                )
                roots = list(dict.fromkeys(polynomials.roots(polynomial)))
                break
    for chosen in islice(permutations(roots, len(region.roots.names)), _MAX_ASSIGNMENTS):
        yield {**base, **dict(zip(region.roots.names, chosen, strict=True))}


def _examine(holds: Holds, point: Point, precisions: tuple[int, ...]) -> Examination:
    statements = [(part, each) for part in holds.parts for each in conjuncts(part.condition)]
    worst = Grade.UNKNOWN
    with closing(rising(lambda: Scene(holds, point), precisions)) as scenes:
        for scene in scenes:
            admitted = admission(scene, holds.region)
            if admitted is Grade.FALSE:
                return Examination(Grade.UNKNOWN, skipped=True)
            worst = Grade.UNKNOWN
            if admitted <= 0:
                continue
            worst, failed = admitted, None
            for part, condition in statements:
                try:
                    found = grade(scene, condition)
                except Undefined:
                    # A singular point refutes nothing, whatever the other parts say there.
                    return Examination(Grade.UNKNOWN, skipped=True)
                if found is Grade.FALSE and admitted is Grade.TRUE:
                    failed = failed or (part, condition)
                worst = min(worst, max(found, Grade.LIKELY_FALSE))
            if failed:
                return Examination(Grade.FALSE, describe(scene, holds, *failed))
            if worst is Grade.TRUE:
                break
    return Examination(worst)
