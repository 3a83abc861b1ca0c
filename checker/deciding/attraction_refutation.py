"""Turns a suspicion about global stability into a counterexample, on exact grounds if it can."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import numpy as np
from flint import arb

from checker.deciding.attraction_statements import (
    Need,
    no_rival,
    no_rival_on_a_face,
    not_unstable,
    with_starts,
)
from checker.deciding.attraction_trials import short_number
from checker.errors import Unsupported
from checker.formula import Expr, Point, all_of, compare, number, substitute
from checker.numeric.evaluate import Array
from checker.numeric.runs.balls import truth as balls_truth
from checker.numeric.runs.cycles import closes_precisely
from checker.numeric.runs.fate import Fate, fate
from checker.numeric.sampling import simple_points
from checker.obligations import Attracts, Holds
from checker.printing import plain
from checker.symbolic import prover
from checker.symbolic.lyapunov import obstructions
from checker.symbolic.lyapunov.facts import Means
from checker.symbolic.lyapunov.scene import Scene
from checker.verdicts import Counterexample, Finding, Verdict
from checker.witness.confirm import confirm
from checker.witness.exact import admits, ball, truth

_EFFORT = 0.01
_STARTS = 12
_BITS = 512
_INTEGRATORS = "RK4 and SciPy"


def refuted_by(attracts: Attracts, need: Need, found: Counterexample) -> Finding:
    """Adds a start to a confirmed counterexample of a necessary statement."""
    states, values = attracts.system.states, dict(found.point)
    if not need.nudged:
        found = replace(found, printed="", true="")
    else:
        if values.keys() >= set(states):
            centre = _floats([values[state] for state in states])
            found = replace(found, printed="", true="", subject=f"the equilibrium {_shown(centre)}")
        else:
            centre = _floats([substitute(value, values) for value in attracts.point])
        values.update(zip(states, _beside(centre, attracts.system.nonnegative), strict=True))
    texts = {name: plain(value) for name, value in values.items()}
    found = replace(found, values=texts, point=values)
    return Finding(Verdict.REFUTED, need.method, need.reason, counterexample=found)


def violated(attracts: Attracts, need: Need, candidates: Iterable[Point]) -> Finding | None:
    for candidate in candidates:
        if found := confirm(need.holds, candidate):
            return refuted_by(attracts, need, found)
    return None


class Case:
    """The claim at one exact value of its parameters."""

    def __init__(self, attracts: Attracts, values: Point, means: Means) -> None:
        self.attracts, self.budget = attracts, means.budget
        self.values = {name: v for name, v in values.items() if name not in attracts.system.states}
        field = tuple(substitute(rate, self.values) for rate in attracts.system.field)
        self.system = replace(attracts.system, field=field)
        self.point = tuple(substitute(value, self.values) for value in attracts.point)
        self.admitted = admits(attracts.region, self.values)
        self._scene: Scene | None = None
        with suppress(Unsupported, ZeroDivisionError):
            if self.admitted:
                self._scene = obstructions.regular_scene(self.system, self.point, means)

    def exactly(self, marginal: bool) -> Finding | None:
        """Instability or another equilibrium; if `marginal`, also drift and conservation."""
        if not self.admitted:
            return None
        if found := violated(self.attracts, not_unstable(self.attracts), [self.values]):
            return found
        with suppress(Unsupported, ZeroDivisionError):
            if marginal and (found := self._by_conservation() or self._by_drift()):
                return found
        for need in (no_rival(self.attracts), no_rival_on_a_face(self.attracts)):
            if need and (found := violated(self.attracts, need, self._candidates(need.holds))):
                return found
        return None

    def follow(self, start: Point) -> Finding | bool:
        """A refutation, or else whether the run from this admissible start is seen to arrive."""
        start = {state: start[state] for state in self.system.states}
        try:
            course = fate(self.system, list(start.values()))
            if self._arrives(course):
                return True
            return self._by_course(start, course) or self._by_trap(start, course) or False
        except (Unsupported, ZeroDivisionError):
            return False

    def trapped(self, states: Iterable[Array]) -> Finding | None:
        """One of these, rounded, may be a start in a set that is never left."""
        for start in filter(self.is_start, map(self._rounded, states)):
            if trap := self._trap(start):
                return self._refuted(start, "an invariant set", _never_leaves(trap), "exact signs")
        return None

    def _starts(self) -> list[Point]:
        region = with_starts(self.attracts).fixing(self.values)
        return list(filter(self.is_start, simple_points(region, self.budget.seed, _STARTS)))

    def is_start(self, start: Point) -> bool:
        return admits(with_starts(self.attracts), {**self.values, **start})

    def _candidates(self, holds: Holds) -> Iterator[Point]:
        region, condition = (
            holds.region.fixing(self.values),
            substitute(holds.condition, self.values),
        )
        for state in prover.prove(region, condition, self.budget, _EFFORT).candidates:
            yield {**self.values, **state}

    def _by_conservation(self) -> Finding | None:
        for quantity in obstructions.conserved_quantities(self._scene) if self._scene else ():
            level = substitute(quantity, dict(zip(self.system.states, self.point, strict=True)))
            for start in self._starts():
                if truth(compare(quantity, "!=", level), start):
                    reason = (
                        f"{plain(quantity)} is conserved, and differs at the start and the point"
                    )
                    return self._refuted(start, "a conserved quantity", reason, "exact arithmetic")
        return None

    def _by_drift(self) -> Finding | None:
        start = self._scene and obstructions.drifting_start(self._scene)
        if not start:
            return None
        # Where solutions may leave the orthant all of space was searched, but starts lie within.
        inside = all_of(compare(value, ">=", 0) for value in start.values())
        if self.system.nonnegative and not truth(inside, {}):
            return None
        reason = "the point is unstable: on one side of it a state keeps moving away"
        return self._refuted(start, "Chetaev's theorem", reason, "exact signs")

    def _by_trap(self, start: Point, course: Fate) -> Finding | None:
        run = course.run
        rows = list(dict.fromkeys(len(run.times) * share // 64 for share in (1, 4, 16, 32)))
        for row in rows:
            if finding := self.trapped([run.states[row]]):
                return finding
            trap = self._trap(self._rounded(run.states[row])) if self.attracts.starts else None
            if trap and self._enters(course, min(2 * row, len(run.times) - 1), trap):
                reason = f"{_never_leaves(trap)}, and the run from the start shown enters it"
                return self._refuted(start, "an invariant set", reason, _INTEGRATORS)
        return None

    def _rounded(self, state: Array) -> Point:
        finite = np.nan_to_num(state, nan=1, posinf=1, neginf=-1).clip(-1e30, 1e30)
        finite[abs(finite) < 1e-30] = 1e-30
        return dict(zip(self.system.states, map(short_number, finite), strict=True))

    def _trap(self, state: Point) -> Expr | None:
        """A set that is never left, with the state certainly inside and the point outside."""
        centre = dict(zip(self.system.states, self.point, strict=True))
        with suppress(Unsupported, ZeroDivisionError):
            trap = self._scene and obstructions.trap_through(self._scene, state)
            if trap and truth(trap, state) and truth(trap, centre) is False:
                return trap
        return None

    def _enters(self, course: Fate, row: int, trap: Expr) -> bool:
        """Whether the run is inside at that step, with ample room for both integrators' errors."""
        run = course.run
        slack = 100 * run.confirmed.error([run.times[row]])[0] + 1e-9 * abs(run.states[row])
        balls = map(arb, run.states[row].tolist(), slack.tolist())
        return bool(balls_truth(trap, dict(zip(self.system.states, balls, strict=True))))

    def _by_course(self, start: Point, course: Fate) -> Finding | None:
        """A sink that is certain to trap the run, or a closed orbit.

        Growth alone refutes nothing: a spike can be too sharp for any integrator.
        """
        if course.cycle is None:
            sink, centre = course.subsystem.trap(course.run.states[-1]), _floats(self.point)
            if course.limit is None or sink is None:
                return None
            if not (abs(sink - centre) > 1e-6 * (abs(centre) + abs(sink)) + 1e-40).any():
                return None
        if not course.confirmed or (course.cycle and not self._is_lasting(course)):
            return None
        reason = f"the run from the start shown {course.description}"
        return self._refuted(start, "another attractor", reason, _INTEGRATORS)

    def _is_lasting(self, course: Fate) -> bool:
        """A very slow spiral looks closed too, but a run from inside it does not come back out."""
        cycle = course.cycle
        assert cycle is not None
        inside = cycle.state + (_floats(self.point) - cycle.state) / 100
        other = fate(self.system, [number(Fraction(value)) for value in inside.tolist()]).cycle
        swing = (cycle.highest - cycle.lowest)[cycle.lead]
        if other:
            returned = abs((other.highest - other.lowest)[cycle.lead] - swing) < 2e-4 * swing
            if returned and abs(other.period - cycle.period) < 1e-5 * cycle.period:
                return True
        return closes_precisely(course.run, cycle, self.budget.deadline)

    def _arrives(self, course: Fate) -> bool:
        if course.limit is None or course.error is None:
            return False
        centre = _floats(self.point)
        return bool((abs(course.limit - centre) <= 3 * course.error + 1e-9 * abs(centre)).all())

    def _refuted(self, start: Point, method: str, reason: str, grounds: str) -> Finding:
        point = {**self.values, **start}
        texts = {name: plain(value) for name, value in point.items()}
        found = Counterexample(texts, "the solution", confirmed_by=grounds, point=point)
        return Finding(Verdict.REFUTED, method, reason, counterexample=found)


def _never_leaves(trap: Expr) -> str:
    return f"no solution leaves the set {plain(trap)}, which excludes the point"


def _floats(formulas: Sequence[Expr]) -> Array:
    """By way of balls, since a coordinate may be a small difference of large terms."""
    return np.array([float(ball(formula, {}, _BITS).real) for formula in formulas])


def _shown(state: Array) -> str:
    return f"({', '.join(f'{value:.6g}' for value in state)})"


def _beside(centre: Array, nonnegative: bool) -> list[Expr]:
    """An inner start close to a state, in no special direction."""
    centre = np.nan_to_num(centre, nan=1, posinf=1, neginf=1)
    sizes = abs(centre[centre != 0])
    factors = np.resize([1.1, 0.9, 1.2], len(centre))
    start = np.where(centre == 0, sizes.min(initial=1) / 100, centre) * factors
    return [short_number(abs(value) if nonnegative else value) for value in start]
