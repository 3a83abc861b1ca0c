"""Decides `Invariant`: conditions on the boundary, and RK4 runs from inside."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import numpy as np

from checker.budget import Budget
from checker.calculus import along
from checker.deciding.parameter_space import (
    admitted,
    certain_points,
    interior,
    without_samples,
    without_states,
)
from checker.errors import ConflictError, Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    Point,
    all_of,
    compare,
    negation,
    substitute,
    symbol,
)
from checker.model import Domain
from checker.numeric.bounded import Bounded
from checker.numeric.escapes import Watch, watch
from checker.numeric.evaluate import Array, evaluate
from checker.numeric.exact_points import exact_number
from checker.numeric.grading import FALSE, Grading
from checker.numeric.runs import Trajectory, integrate
from checker.numeric.sampling import admissible
from checker.obligations import Invariant, Region, System, Variable
from checker.printing import plain
from checker.symbolic import prover
from checker.symbolic.invariance import Invariance
from checker.symbolic.shapes import comparisons_in
from checker.symbolic.walls import as_walls, exit_point
from checker.verdicts import Counterexample, Finding, Verdict
from checker.witness.exact import ball

_SAMPLES = 240
_SIMPLE_STARTS = 40
_FACE_POINTS = 6
_STEPS = 48
_PATIENT_STEPS = 400
_MAX_RUNS = 3
_ERROR_MARGIN = 100
_BRIEF_EFFORT = 0.02
_RUNS = "RK4 runs from inside"


def decide(invariant: Invariant, budget: Budget) -> Finding:
    with np.errstate(all="ignore"):
        return _Inquiry(invariant, budget).finding()


class _Inquiry:
    """Time, if the conditions name it, is one more state, which starts at zero."""

    def __init__(self, invariant: Invariant, budget: Budget) -> None:
        self.budget, self.condition = budget, all_of(invariant.conditions)
        model = invariant.system
        clocks = tuple(v.name for v in invariant.region.variables if v.role == "time")
        self.system = replace(
            model, states=(*model.states, *clocks), field=(*model.field, *(ONE for _ in clocks))
        )
        self.region, given = without_states(invariant.region, self.system.states)
        signs = (compare(symbol(state), ">", 0) for state in model.states if model.nonnegative)
        self.at_start = [*signs, *given, *(compare(symbol(t), ">=", 0) for t in clocks)]
        self.zero_time = dict.fromkeys(clocks, ZERO)
        inside = (substitute(c, self.zero_time) for c in (*given, *invariant.conditions))
        self.starts = self.region.including(model.interior).where(*inside)

    def finding(self) -> Finding:
        samples = self._samples()
        count = min(map(len, samples.values()))
        if not count:
            return without_samples(
                self.starts, self.budget, "no start meets the region's conditions"
            )
        seen = self._watch(samples)
        left = bool(np.isfinite(seen.left).any())
        sampled = Finding(Verdict.SUPPORTED, _RUNS, "no proof was found", samples=count)
        if left and (found := self._exit_point()):
            return found
        if not left and np.isnan(seen.stalled).all():
            self.budget.fallback(
                replace(sampled, reason="the time ran out before a proof was found")
            )
        method = self._prove()
        if not method and not left:
            if found := self._exit_point():
                return found
            seen = self._watch(samples, _PATIENT_STEPS)
            left = bool(np.isfinite(seen.left).any())
        found = self._leaving_run(samples, seen) if left else None
        if found and found.counterexample and method:
            raise ConflictError(f"{method} missed a run from {dict(found.counterexample.values)}")
        if method:
            return Finding(Verdict.PROVED, method, samples=count)
        if found:
            return found
        if left or np.isfinite(seen.stalled).any():
            doubt = "seems to leave the region" if left else "reaches zero in finite time"
            return Finding(
                Verdict.UNDECIDED, _RUNS, f"a run {doubt}, and that could not be settled"
            )
        return sampled

    def _samples(self) -> dict[str, Array]:
        samples = admissible(self.starts, self.budget.seed, _SAMPLES)
        if not min(map(len, samples.values())):
            hint = prover.find_point(self.starts, self.budget)
            samples = admissible(self.starts, self.budget.seed, _SAMPLES, [hint] if hint else [])
        return samples

    def _watch(self, samples: Mapping[str, Array], steps: int = _STEPS) -> Watch:
        clocks = {name: np.zeros(min(map(len, samples.values()))) for name in self.zero_time}
        return watch(self.system, self.condition, {**samples, **clocks}, steps)

    def _prove(self) -> str:
        proof = Invariance(self.region, self.system, self.budget.inner(self.budget.remaining / 2))
        with suppress(Unsupported, ZeroDivisionError):
            if proof.proves(self.condition, self.at_start):
                return "; ".join(proof.methods) or "the conditions are always true"
        return ""

    def _exit_point(self) -> Finding | None:
        """An exact point of the boundary at which the derivatives show a solution crossing."""
        states = self.system.states
        start = all_of([*self.at_start, *(compare(symbol(t), "<=", 0) for t in self.zero_time)])
        domain: Domain = "nonnegative" if self.system.nonnegative else "real"
        space = self.region.including(Variable(state, domain, "state") for state in states)
        gaps = [wall.args[0] for wall in comparisons_in(as_walls(self.condition, states))]
        for order in (1, 2, 3):
            crossing = exit_point(self.condition, start, self.system, order)
            for gap in gaps:
                rate = along(gap, states, self.system.field)
                slope = compare(rate, "<" if order == 1 else "=", 0)
                face = space.where(compare(gap, "=", 0), slope)
                if not self.budget.remaining or self._is_plainly_empty(face, crossing):
                    continue
                for point in certain_points(face.where(crossing), self.budget, _FACE_POINTS):
                    speed = float(ball(rate, point).real)
                    change = f"falls at the rate {-speed:.6g}" if order == 1 else "is about to fall"
                    true = f"{self.region.show(gap)} is zero here, and {change}"
                    return _refuted(point, true, "a point of the boundary", "exact arithmetic")
        return None

    def _is_plainly_empty(self, face: Region, crossing: Expr) -> bool:
        """Sampling an empty face is slow."""
        return prover.holds_throughout(face, negation(crossing), self.budget, _BRIEF_EFFORT)

    def _leaving_run(self, samples: Mapping[str, Array], seen: Watch) -> Finding | None:
        for point, time in islice(self._suspects(samples, seen), _MAX_RUNS):
            start = {**point, **self.zero_time}
            fixed = {name: value for name, value in start.items() if name not in self.system.states}
            field = tuple(substitute(rate, fixed) for rate in self.system.field)
            system = System(self.system.states, field, self.system.nonnegative)
            with suppress(Unsupported):
                run = integrate(system, [start[state] for state in system.states], 1.5 * time)
                if (moment := self._first_outside(run.confirmed, fixed)) is not None:
                    true = f"the solution from here is outside it at t = {moment:.6g}"
                    return _refuted(point, true, _RUNS, "RK4 and SciPy agree")
        return None

    def _suspects(self, samples: Mapping[str, Array], seen: Watch) -> Iterator[tuple[Point, float]]:
        """Only starts strictly inside, so that rounding cannot put them out."""
        strict = interior(self.starts)
        if any(
            c.atom == "="
            for c in comparisons_in(*strict.conditions)
            if c.names & {*self.system.states}
        ):
            return
        points = list(certain_points(strict, self.budget, _SIMPLE_STARTS, solver=False))
        if points:
            columns = {n: np.array(evaluate([p[n] for p in points], {})) for n in points[0]}
            times = self._watch(columns).left
            yield from islice(((p, t) for p, t in zip(points, times, strict=True) if t > 0), 2)
        for row in np.flatnonzero(np.isfinite(seen.left)):
            drawn = {name: exact_number(float(samples[name][row])) for name in strict.names}
            yield from ((point, seen.left[row]) for point in admitted(strict, drawn))

    def _first_outside(self, run: Trajectory, fixed: Point) -> float | None:
        condition, errors = substitute(self.condition, fixed), _ERROR_MARGIN * run.error(run.times)
        values = {
            name: Bounded(run.states[:, place], errors[:, place])
            for place, name in enumerate(self.system.states)
        }
        outside = Grading([condition], values, len(run.times)).grade(condition) == FALSE
        times = run.times[outside & np.isfinite(errors).all(axis=1)]
        return float(times[0]) if len(times) else None


def _refuted(point: Point, true: str, method: str, confirmed_by: str) -> Finding:
    values = {name: plain(value) for name, value in point.items()}
    found = Counterexample(values, "the region", "no solution leaves it", true, confirmed_by, point)
    return Finding(Verdict.REFUTED, method, "a solution leaves the region", counterexample=found)
