"""Decides `Complete`: elimination face by face, and Newton's method from many starts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import islice

import numpy as np

from checker.budget import Budget
from checker.deciding.parameter_space import (
    admitted,
    certain_points,
    interior,
    strictly,
    tidy,
    without_samples,
    without_states,
)
from checker.errors import ConflictError, Unsupported
from checker.formula import (
    Expr,
    Point,
    all_of,
    any_of,
    compare,
    names_in,
    nodes,
    substitute,
    symbol,
)
from checker.numeric.evaluate import Array, evaluate
from checker.numeric.exact_points import exact_number
from checker.numeric.rest_points import STARTS, Stray, strays
from checker.numeric.sampling import admissible
from checker.obligations import Complete, Region
from checker.printing import plain
from checker.symbolic import prover
from checker.symbolic.algebra import Algebra
from checker.symbolic.coordinates import is_rational
from checker.symbolic.equilibria import Gap, Search
from checker.symbolic.shapes import comparisons_in
from checker.symbolic.walls import as_walls
from checker.verdicts import Counterexample, Finding, Verdict
from checker.witness.enclosure import encloses_equilibrium
from checker.witness.exact import truth

_SAMPLES = 200
_SIMPLE_SAMPLES = 12
_MAX_ENCLOSURES = 8
_NEWTON = "Newton's method from many starts"
_ELIMINATION = "factoring and elimination, face by face"


def decide(complete: Complete, budget: Budget) -> Finding:
    region, on_states = without_states(complete.region, complete.system.states)
    # What happens only on the region's edge is not generic, unless the edge is all there is.
    for generic in (interior(region), region):
        if points := list(
            islice(certain_points(generic, budget, _SIMPLE_SAMPLES), _SIMPLE_SAMPLES)
        ):
            return _Inquiry(complete, generic, on_states, points, budget).finding()
    return without_samples(region, budget, "no values meet the claim's conditions")


def _level(comparison: Expr) -> Expr:
    return comparison.args[0] - comparison.args[1]


class _Inquiry:
    def __init__(
        self,
        complete: Complete,
        region: Region,
        on_states: Sequence[Expr],
        points: list[Point],
        budget: Budget,
    ) -> None:
        self.complete, self.region, self.points, self.budget = complete, region, points, budget
        self.system, self.on_states = complete.system, on_states
        self.orthant = self.system.nonnegative and not complete.all_real
        self.samples = admissible(region, budget.seed, _SAMPLES, points[:1])
        states = list(map(symbol, self.system.states))
        self.unlisted = all_of(
            any_of(compare(state, "!=", value) for state, value in zip(states, point, strict=True))
            for point in complete.points
        )
        self.wanted = all_of([self.unlisted, *on_states])

    def finding(self) -> Finding:
        seen = self._strays(self.samples)
        sampled = Finding(Verdict.SUPPORTED, _NEWTON, "no proof was found", samples=STARTS)
        if not seen:
            self.budget.fallback(
                replace(sampled, reason="the time ran out before a proof was found")
            )
        outcome: Finding | bool = False
        with suppress(Unsupported, ZeroDivisionError):
            outcome = self._eliminate()
        if isinstance(outcome, Finding):
            return outcome
        enclosed = self._enclose(seen) if seen or not outcome else None
        if outcome and enclosed and enclosed.counterexample:
            raise ConflictError(f"elimination missed {dict(enclosed.counterexample.values)}")
        if outcome:
            return Finding(Verdict.PROVED, _ELIMINATION, samples=STARTS)
        if enclosed or not seen:
            return enclosed or sampled
        reason = "Newton's method finds another equilibrium, which could not be confirmed"
        return Finding(Verdict.UNDECIDED, _NEWTON, reason)

    def _strays(self, samples: Mapping[str, Array]) -> list[Stray]:
        return strays(self.complete, all_of(self.on_states), samples, self.budget.seed)

    def _eliminate(self) -> Finding | bool:
        """A finding, or else whether the list is proved complete."""
        levels = [_level(c) for c in self.on_states if c.op == "cmp" and c.atom == "="]
        system = replace(self.system, field=(*self.system.field, *levels))
        search = Search(self.region, system, self.complete.all_real, self.budget)
        closed = True
        for gap in search.gaps(self.complete.points):
            limits = [substitute(limit, gap.branch.values) for limit in self.on_states]
            narrowed = replace(gap, region=gap.region.where(*limits))
            # A limit that is only just met may be met on a thin set alone.
            loose = (c for c in limits if c.op != "cmp" or not search.algebra.is_zero(_level(c)))
            robust = replace(gap, region=narrowed.region.where(*map(strictly, loose)))
            if search.is_empty(narrowed, effort=0):
                continue
            if found := self._witness(robust, solver=False):
                return found
            if not search.is_empty(narrowed, effort=0.5):
                if found := self._witness(robust, solver=True):
                    return found
                closed = False
        doubtful = [factor for factor in search.elimination.generic if not self._is_generic(factor)]
        for zero in (compare(factor, "=", 0) for factor in doubtful):
            if zero not in self.region.conditions and prover.holds_throughout(
                self.region, zero, self.budget
            ):
                # The conditions hide an equality, which elimination has to know.
                region = self.region.where(zero)
                return _Inquiry(
                    self.complete, region, self.on_states, self.points, self.budget
                ).finding()
        return closed and not doubtful

    def _is_generic(self, factor: Expr) -> bool:
        """Whether a factor that elimination took to be non-zero is zero on a thin set at most.

        That is so for a polynomial on an open region. Otherwise it has to be shown.
        """
        unnamed = factor.names <= set(self.region.names)
        if is_rational(factor) and unnamed and self._is_open:
            return True
        return prover.holds_throughout(self.region, compare(factor, "!=", 0), self.budget) or (
            unnamed
            and self._is_open
            and self._is_analytic(factor)
            and self._is_sometimes_nonzero(factor)
        )

    @cached_property
    def _is_open(self) -> bool:
        """Whether the region is open in the parameters that its equalities leave free."""
        walls = as_walls(all_of(self.region.conditions), ())
        tight = [wall for wall in comparisons_in(walls) if wall.atom == ">="]
        algebra = Algebra(self.region, thorough=False)
        solved = all(algebra.is_zero(_level(c)) for c in tight)
        return solved and names_in(self.region.conditions) <= set(self.region.names)

    def _is_analytic(self, factor: Expr) -> bool:
        return not any(node.atom in ("abs", "max", "min") for node in nodes(factor) if node.args)

    def _is_sometimes_nonzero(self, factor: Expr) -> bool:
        return any(truth(compare(factor, "!=", 0), point) for point in self.points)

    def _witness(self, gap: Gap, solver: bool) -> Finding | None:
        region = gap.region.where(gap.persists) if self.region.variables else gap.region
        resting = all_of(compare(rate, "=", 0) for rate in self.system.field)
        for found in certain_points(region, self.budget, _SIMPLE_SAMPLES, solver):
            point = {name: value for name, value in found.items() if name not in self.system.states}
            for state, formula in zip(self.system.states, gap.point, strict=True):
                point[state] = tidy(substitute(formula, found))
            signs = (
                compare(point[state], ">=", 0 if self.orthant else point[state])
                for state in self.system.states
            )
            if truth(all_of([resting, self.wanted, *signs]), point):
                continuum = len(gap.open_states) > len(gap.branch.equations)
                return self._refuted(point, _ELIMINATION, "exact arithmetic", continuum)
        return None

    def _enclose(self, seen: list[Stray]) -> Finding | None:
        """First at small values of the parameters, then where the samples saw something."""
        names = list(self.points[0])
        columns = {n: np.array(evaluate([p[n] for p in self.points], {})) for n in names}
        suspects = [(self.points[stray.sample], stray) for stray in self._strays(columns)]
        suspects = sorted(suspects, key=lambda suspect: suspect[1].sample)[:_MAX_ENCLOSURES]
        for stray in seen[:_MAX_ENCLOSURES]:
            drawn = {
                n: exact_number(float(self.samples[n][stray.sample])) for n in self.region.names
            }
            suspects += [(point, stray) for point in admitted(self.region, drawn)]
        for parameters, stray in suspects:
            if encloses_equilibrium(
                self.system, parameters, stray.state, self.wanted, self.orthant
            ):
                rounded = (exact_number(float(f"{value:.10g}")) for value in stray.state)
                point = {**parameters, **dict(zip(self.system.states, rounded, strict=True))}
                return self._refuted(
                    point, _NEWTON, "Krawczyk's test; the states are rounded", False
                )
        return None

    def _refuted(self, point: Point, method: str, confirmed_by: str, continuum: bool) -> Finding:
        values = {name: plain(value) for name, value in point.items()}
        place = f"({', '.join(values[state] for state in self.system.states)})"
        found = Counterexample(
            values, "the list of equilibria", "no other", f"{place} is one too", confirmed_by, point
        )
        missing = "a continuum of equilibria" if continuum else "an equilibrium"
        return Finding(Verdict.REFUTED, method, f"{missing} is missing", counterexample=found)
