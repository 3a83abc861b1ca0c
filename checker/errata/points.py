"""Corrections of points that are not equilibria, and of lists of equilibria."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from checker.deciding.parameter_space import without_states
from checker.errata.case import Case
from checker.errata.drafts import Correction, Keys, Slot, printed_point
from checker.errata.editing import Goal, edited
from checker.errata.matching import distance
from checker.formula import ZERO, Expr, substitute
from checker.model import At, Claim
from checker.numeric.evaluate import evaluate
from checker.printing import plain
from checker.symbolic.equilibria import Coordinates, solve_equilibria


def is_at_rest(case: Case) -> bool:
    centre = dict(zip(case.context.states, case.context.point, strict=True))
    rates = (substitute(rate, centre) for rate in case.context.system.field)
    return all(case.namer.algebra.is_zero(rate) for rate in rates)


def seems_at_rest(case: Case) -> bool:
    """By the samples alone, which is much quicker."""
    field, states = case.context.system.field, case.context.states
    centre = dict(zip(states, evaluate(case.context.point, case.values), strict=True))
    here = evaluate(field, {**case.values, **centre})
    aside = evaluate(field, {**case.values, **{s: 1.3 * v + 0.7 for s, v in centre.items()}})
    return not (abs(np.array(here)) > 1e-8 * abs(np.array(aside)).sum(axis=0)).any()


def true_points(case: Case, all_real: bool) -> tuple[Coordinates, ...]:
    context = case.context
    region = without_states(case.region, context.states)[0]
    return solve_equilibria(region, context.system, case.budget.inner(), all_real).points


def point_case(case: Case, at: At) -> Case:
    """The claim that the point is an equilibrium, under the same conditions."""
    claim = case.claim
    own = Claim(claim.id, "equilibrium", claim.line, given=claim.given, define=claim.define)
    own = replace(own, at=at, free=claim.free, run=claim.run, tolerance=claim.tolerance)
    return Case(case.paper, replace(own, roots=claim.roots, variable=claim.variable), case.budget)


def equilibrium(case: Case) -> Iterator[Correction]:
    if candidates := true_points(case, all_real=True):
        yield from _moved(case, _nearest(case, candidates))


def equilibria(case: Case) -> Iterator[Correction]:
    listed = [point_case(case, at) for at in case.claim.points]
    right = [own for own in listed if is_at_rest(own)]

    def unlisted(all_real: bool) -> list[Coordinates]:
        found = true_points(case, all_real)
        return [point for point in found if not any(_is_at(own, point) for own in right)]

    missing = unlisted(case.claim.within == "real")
    spare = unlisted(True) if len(right) < len(listed) else []
    points: list[str | list[str]] = []
    define: Keys = {}
    words, is_edit = [], True
    for own in listed:
        name = _text(own.claim.at or ())
        if own in right:
            points.append(name)
        elif not spare:
            words.append(f"{_shown(name)} is no equilibrium.")
            is_edit = False
        else:
            spare.remove(true := _nearest(own, spare))
            missing = [point for point in missing if not same(case, point, true)]
            moved = next(_moved(own, true))
            points.append(moved.keys.get("at", name))
            define |= moved.keys.get("define", {})
            words.append(f"{_shown(name)} is no equilibrium. {moved.words}")
            is_edit &= moved.is_edit
    namer = (listed[-1] if listed else case).namer
    for point in missing:
        points.append(name_of(case, point) or [plain(namer.short(value)) for value in point])
        words.append(f"The equilibrium {_shown(points[-1])} is missing.")
    keys: Keys = {"points": points, **({"define": define} if define else {})}
    yield Correction(keys, " ".join(words), is_edit and not missing)


def name_of(case: Case, point: Coordinates) -> str | None:
    """The paper's name for it."""
    named = (n for n in case.paper.points if same(case, case.context.coordinates(n), point))
    return next(named, None)


def _moved(case: Case, true: Coordinates) -> Iterator[Correction]:
    short = case.namer.short
    goals = [
        Goal(Slot("at", place), value, derived=partial(short, value))
        for place, value in enumerate(true)
    ]
    if correction := edited(case, goals):
        yield correction
    printed = printed_point(case.paper, case.claim)
    point = [
        plain(old if case.namer.algebra.is_zero(case.resolve(old) - new) else short(new))
        for old, new in zip(printed, true, strict=True)
    ]
    yield Correction({"at": point}, f"The equilibrium is {_shown(point)}.")


def _nearest(case: Case, candidates: Sequence[Coordinates]) -> Coordinates:
    """Above all, the one in which the same states are absent."""

    def remoteness(point: Coordinates) -> float:
        pairs = list(zip(case.context.point, point, strict=True))
        faces = sum((old is ZERO) != (new is ZERO) for old, new in pairs)
        return 2 * faces + sum(distance(case.scales, old, new) for old, new in pairs)

    return min(candidates, key=remoteness)


def _is_at(case: Case, point: Coordinates) -> bool:
    return same(case, case.context.point, point)


def same(case: Case, first: Coordinates, second: Coordinates) -> bool:
    scales = case.scales
    return all(
        np.allclose(scales(a), scales(b), equal_nan=True)
        for a, b in zip(first, second, strict=True)
    )


def _text(at: str | Sequence[Expr]) -> str | list[str]:
    return at if isinstance(at, str) else list(map(plain, at))


def _shown(point: str | list[str]) -> str:
    return point if isinstance(point, str) else f"({', '.join(point)})"
