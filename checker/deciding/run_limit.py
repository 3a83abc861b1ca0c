"""Decides `RunLimit`: by the run's fate, and by what the point can attract at all."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from flint import arb, ctx

from checker.budget import Budget
from checker.deciding import run_evidence as evidence
from checker.deciding.dispatch import decide_all
from checker.formula import Expr, all_of, compare, substitute
from checker.numeric.runs import balls
from checker.numeric.runs.balls import Ball, enclose
from checker.numeric.runs.boxes import Box, box_of, zeros
from checker.numeric.runs.chart import Array
from checker.numeric.runs.cycles import closes_precisely
from checker.numeric.runs.fate import Fate, fate, late_swings
from checker.numeric.runs.hull import per_capita
from checker.obligations import Attracts
from checker.printing import plain
from checker.run_obligations import RunLimit
from checker.verdicts import Finding, Verdict
from checker.witness import exact

_BITS = 256


@evidence.numerical
def decide(claim: RunLimit, budget: Budget) -> Finding:
    example = claim.example
    evidence.require_closed(claim.point, (figure.name for figure in claim.figures))
    found = fate(example.system, example.start)
    with ctx.workprec(_BITS):
        box = box_of((figure.name, *figure.bounds) for figure in claim.figures)
        targets = [enclose(claim.point, part) for part in _equilibria(claim, box)]
        if not targets:
            return _refuted(claim, found, "the point is no equilibrium")
        if any(exact.truth(compare(x, ">=", x), {}) is False for x in claim.point if not x.names):
            return _refuted(claim, found, "the point is not real")
        if all(_is_invaded(claim, target) for target in targets):
            return _refuted(claim, found, "a state that is absent at the point grows near it")
        if found.limit is not None and found.error is not None:
            limit = list(map(arb, found.limit.tolist(), found.error.tolist()))
            if any(_overlap(limit, target) for target in targets):
                return _supported(found, found.limit)
    centres = [np.array([float(value) for value in target]) for target in targets]
    away = "the run spirals inwards, away from the point"
    if all(found.subsystem.is_unstable(centre) for centre in centres):
        away = "the point is unstable, and the run keeps away from it"
    if all(_misses(found, centre, budget) for centre in centres) and found.confirmed:
        return _refuted(claim, found, "" if found.kind != "unknown" else away)
    if found.kind == "unknown" and (near := [c for c in centres if _closes_in(found, c)]):
        note = f"the run is still closing in on the point at t = {found.run.end:.2g}"
        return replace(_supported(found, near[0]), notes=(note,))
    if found.kind in ("unknown", "cycles") and (theorem := _by_theorem(claim, found, budget)):
        return theorem
    reason = f"the run {found.description}"
    if found.kind != "unknown":
        reason = f"it seems that {reason}, which could not be confirmed"
    return Finding(Verdict.UNDECIDED, found.run.method, reason)


def _equilibria(claim: RunLimit, box: Box) -> list[Box]:
    """The parts of the figures' box in which the point may be one. A limit has to be."""
    system = claim.example.system
    centre = dict(zip(system.states, claim.point, strict=True))
    rates = [substitute(rate, centre) for rate in system.field]
    if not box:
        at_rest = (exact.truth(compare(rate, "=", 0), {}) for rate in rates)
        return [] if False in at_rest else [box]
    found = zeros(rates, box)
    return [*found.isolated, *found.unsettled]


def _overlap(left: list[Ball], right: list[Ball]) -> bool:
    return all(b.is_finite() and a.overlaps(b) for a, b in zip(left, right, strict=True))


def _is_invaded(claim: RunLimit, target: list[Ball]) -> bool:
    """A state that never reaches zero cannot tend to it where its growth rate is positive."""
    system = claim.example.system
    values = dict(zip(system.states, target, strict=True))
    return any(
        values[name].is_zero()
        and exact.truth(compare(start, "!=", 0), {})
        and (growth := per_capita(rate, name)) is not None
        and balls.truth(compare(growth, ">", 0), values)
        for name, rate, start in zip(system.states, system.field, claim.example.start, strict=True)
    )


def _misses(found: Fate, centre: Array, budget: Budget) -> bool:
    """Whether the fate rules out the equilibrium, which is not the limit that was found."""
    if not np.isfinite(centre).all():
        return found.kind in ("blows up", "grows")
    if found.kind not in ("cycles", "unknown"):
        return True
    if found.run.ending == "overflow":
        return False
    if found.subsystem.is_unstable(centre) and _keeps_away(found, centre):
        return True
    if found.cycle is None:
        return _fenced_off(found, centre)
    # Around a point that is almost neutral, a slow spiral would look closed.
    values = found.subsystem.eigenvalues(centre)
    plainly = len(values) > 0 and np.abs(values.real).min() * found.cycle.period > 1e-3
    return bool(plainly) or closes_precisely(found.run, found.cycle, budget.deadline)


def _keeps_away(found: Fate, centre: Array) -> bool:
    """Only a run on a saddle's stable manifold tends to it, and that run would have come close."""
    run = found.run
    states = run.states[run.times <= run.horizon]
    if len(states) < 1000:
        return False
    distances = (np.abs(states - centre) / (np.ptp(run.states, axis=0) + 1e-300)).max(axis=1)
    late, early = distances[len(states) * 2 // 3 :], distances[: len(states) // 3]
    return bool(late.min() > 1e-3 and late.max() > 0.1 * early.max())


def _fenced_off(found: Fate, centre: Array) -> bool:
    """In a plane, a run that spirals inwards can never get back across its own turns."""
    run = found.run
    if len(found.subsystem.free) != 2 or run.horizon < run.end:
        return False
    place = found.subsystem.free[0]
    late = run.states[run.times > run.end / 2]
    turns = np.count_nonzero(np.diff(late[:, place] > late[:, place].mean()))
    if turns < 12:
        return False
    outer, inner = np.array_split(late, 2)
    margin = 1e-3 * np.ptp(outer[:, place])
    low, high = outer[:, place].min() + margin, outer[:, place].max() - margin
    inwards = low < inner[:, place].min() and inner[:, place].max() < high
    room = np.ptp(late, axis=0) / 10
    outside = (centre < late.min(axis=0) - room) | (centre > late.max(axis=0) + room)
    return bool(inwards and outside[found.subsystem.free].any())


def _closes_in(found: Fate, centre: Array) -> bool:
    """Its swings shrink steadily, around a point that does not repel it."""
    run = found.run
    last, before, earlier, _ = late_swings(run)
    slack = 1e-9 * np.abs(run.states).max(axis=0)
    shrinking = (last <= 0.9 * before + slack) & (before <= 0.95 * earlier + slack)
    small = last <= 0.2 * np.ptp(run.states, axis=0) + slack
    # Or they shrink at about the rate that the point's slowest mode predicts.
    slowest = found.subsystem.eigenvalues(centre).real.max(initial=-np.inf)
    small |= np.abs(np.log(last / before) / (slowest * run.end / 4) - 1) < 0.3
    around = np.abs(run.states[-1] - centre) <= last + slack
    steady = run.horizon >= run.end and (shrinking & small & around).all()
    return bool(steady and not found.subsystem.is_unstable(centre))


def _by_theorem(claim: RunLimit, found: Fate, budget: Budget) -> Finding | None:
    """A spiral too slow to follow still converges to a point that attracts everything."""
    system = claim.example.system
    inside = all_of(compare(value, ">", 0) for value in claim.example.start if system.nonnegative)
    if claim.figures or not exact.truth(inside, {}):
        return None
    theorem = decide_all([Attracts(claim.region, system, claim.point)], budget.inner(10))
    if theorem.verdict is not Verdict.PROVED:
        return None
    supported = _supported(found, np.array([float(value) for value in enclose(claim.point)]))
    method = f"{supported.method}; the point is globally stable ({theorem.method})"
    return replace(supported, method=method, certificate=theorem.certificate)


def _figures(limit: Array, error: Array | None) -> evidence.Figures:
    cleaned = limit if error is None else np.where(np.abs(limit) <= error, 0.0, limit)
    return {"limit": tuple(map(evidence.figure, cleaned.tolist()))}


def _supported(found: Fate, limit: Array) -> Finding:
    run, figures = found.run, _figures(limit, found.error)
    return Finding(Verdict.SUPPORTED, run.method, samples=len(run.times), figures=figures)


def _shown(coordinate: Expr) -> str:
    return f"{float(exact.ball(coordinate, {}).real):.8g}" if coordinate.args else plain(coordinate)


def _refuted(claim: RunLimit, found: Fate, argument: str) -> Finding:
    confirmed = found.confirmed
    reasons = [argument, f"the run {found.description}" if confirmed else ""]
    figures = _figures(found.limit, found.error) if confirmed and found.limit is not None else {}
    printed = {figure.name: figure.printed for figure in claim.figures}
    point = ", ".join(_shown(substitute(value, printed)) for value in claim.point)
    true = f"({evidence.listed(figures['limit'])})" if figures else "not that point"
    if confirmed and found.kind not in ("settles", "unknown"):
        true = "none"
    method = found.run.confirmed.method if confirmed else "interval arithmetic"
    shown = ("the limit", f"({point})", true)
    reason = "; ".join(filter(None, reasons))
    return evidence.refutation(claim.example.values, reason, shown, method, figures)
