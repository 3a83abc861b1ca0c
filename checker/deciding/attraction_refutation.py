"""Turns a suspicion about global stability into a counterexample, on exact grounds if it can."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import numpy as np

from checker.budget import Budget
from checker.deciding.attraction_statements import Need, no_rival, no_rival_on_a_face, not_unstable
from checker.deciding.attraction_trials import short_number, with_starts
from checker.errors import Unsupported
from checker.formula import Expr, Point, all_of, compare, number, substitute
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.numeric.runs.cycles import closes_precisely
from checker.numeric.runs.fate import Fate, fate
from checker.numeric.sampling import simple_points
from checker.obligations import Attracts, Holds
from checker.printing import plain
from checker.symbolic import prover
from checker.symbolic.lyapunov import obstructions
from checker.symbolic.lyapunov.scene import Scene
from checker.verdicts import Counterexample, Finding, Verdict
from checker.witness.confirm import confirm
from checker.witness.exact import admits, truth

_EFFORT = 0.01
_STARTS = 12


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

    def __init__(self, attracts: Attracts, values: Point, budget: Budget) -> None:
        self.attracts, self.budget = attracts, budget
        self.values = {name: v for name, v in values.items() if name not in attracts.system.states}
        field = tuple(substitute(rate, self.values) for rate in attracts.system.field)
        self.system = replace(attracts.system, field=field)
        self.point = tuple(substitute(value, self.values) for value in attracts.point)
        self.admitted = admits(attracts.region, self.values)
        self._scene: Scene | None = None
        with suppress(Unsupported, ZeroDivisionError):
            if self.admitted:
                self._scene = obstructions.regular_scene(self.system, self.point, budget)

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
        """A refutation, or else whether the run from this start is seen to arrive."""
        start = {state: start[state] for state in self.system.states}
        if not self._is_start(start):
            return False
        try:
            course = fate(self.system, list(start.values()))
            if self._arrives(course):
                return True
            return self._by_trap(start, course) or self._by_course(start, course) or False
        except (Unsupported, ZeroDivisionError):
            return False

    def starts(self) -> list[Point]:
        region = with_starts(self.attracts).fixing(self.values)
        return list(filter(self._is_start, simple_points(region, self.budget.seed, _STARTS)))

    def _is_start(self, start: Point) -> bool:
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
            for start in self.starts():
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
        reason = "the point is unstable: on one side of it a state keeps moving away"
        return self._refuted(start, "Chetaev's theorem", reason, "exact signs")

    def _by_trap(self, start: Point, course: Fate) -> Finding | None:
        """The start, or a state that its run passes, may lie in a set that is never left."""
        passed = course.run.states[np.isfinite(course.run.states).all(axis=1)]
        later = (passed[len(passed) * share // 32] for share in (1, 4, 16) if len(passed))
        states = self.system.states
        options = [
            start,
            *(dict(zip(states, map(short_number, row), strict=True)) for row in later),
        ]
        for state in filter(self._is_start, options) if self._scene else ():
            walls = self._scene and obstructions.trap_through(self._scene, state)
            centre = dict(zip(states, self.point, strict=True))
            if walls and truth(all_of(walls), state) and truth(all_of(walls), centre) is False:
                reason = f"a solution never leaves {plain(all_of(walls))}, which excludes the point"
                return self._refuted(state, "an invariant set", reason, "exact signs")
        return None

    def _by_course(self, start: Point, course: Fate) -> Finding | None:
        if course.kind == "unknown" or not course.confirmed:
            return None
        if course.limit is not None and course.error is not None:
            centre = _floats(self.point)
            if not (abs(course.limit - centre) > 100 * course.error + 1e-6 * abs(centre)).any():
                return None
        if course.cycle and not self._is_lasting(course):
            return None
        reason = f"the run from the start shown {course.description}"
        return self._refuted(start, "a run that goes elsewhere", reason, "RK4 and SciPy")

    def _is_lasting(self, course: Fate) -> bool:
        """A very slow spiral looks closed too, but a run from inside it does not come back out."""
        cycle = course.cycle
        assert cycle is not None
        inside = cycle.state + (_floats(self.point) - cycle.state) / 100
        other = fate(self.system, [number(Fraction(value)) for value in inside.tolist()]).cycle
        swing = (cycle.highest - cycle.lowest)[cycle.lead]
        if other and abs(other.state - inside).max() > 0:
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


def _floats(formulas: Sequence[Expr]) -> Array:
    return np.array([float(real_part(value)) for value in evaluate(formulas, {})])


def _shown(state: Array) -> str:
    return f"({', '.join(f'{value:.6g}' for value in state)})"


def _beside(centre: Array, nonnegative: bool) -> list[Expr]:
    """An inner start close to a state, in no special direction."""
    centre = np.nan_to_num(centre, nan=1, posinf=1, neginf=1)
    sizes = abs(centre[centre != 0])
    factors = np.resize([1.1, 0.9, 1.2], len(centre))
    start = np.where(centre == 0, sizes.min(initial=1) / 100, centre) * factors
    return [short_number(abs(value) if nonnegative else value) for value in start]
