"""Prove a condition throughout a region, or suggest where it fails."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import Expr, Point, all_of, any_of, compare, negation, nodes
from checker.obligations import Holds, Region
from checker.symbolic import exp_polynomials, linear_flow, singularities, smt, spectrum
from checker.symbolic.algebra import Algebra
from checker.symbolic.logic import (
    Either,
    Logic,
    every,
    to_logic,
    where_defined,
)
from checker.symbolic.positivity import contradictory
from checker.symbolic.translation import Split, Undefined

_MAX_SPLITS = 5
_POSITIVITY_STEPS = 120
_CHEAP_TERMS = 300


@dataclass(frozen=True)
class Proof:
    method: str
    side_conditions: tuple[str, ...] = ()


@dataclass(frozen=True)
class Attempt:
    proof: Proof | None = None
    candidates: tuple[Point, ...] = ()
    """Unconfirmed counterexamples. They give no values to the region's named roots."""
    undefined: Expr | None = None
    """A divisor, or a logarithm's argument, that is proved zero throughout the region."""


Restate = Callable[[Algebra], tuple[Expr, str]]
"""Gives a condition that implies the claim, and the name of that step."""


def prove(region: Region, condition: Expr, budget: Budget, effort: float = 1.0) -> Attempt:
    """A proof covers every point at which the condition is defined. No effort means no z3."""
    return _Prover(condition, lambda _: (condition, ""), budget, effort).attempt(region)


def holds_throughout(region: Region, condition: Expr, budget: Budget, effort: float = 0.2) -> bool:
    return prove(region, condition, budget, effort).proof is not None


def prove_holds(holds: Holds, budget: Budget, effort: float = 1.0) -> Attempt:
    return _prover_of(holds, budget, effort).attempt(holds.region)


def by_cancellation(holds: Holds, budget: Budget) -> Attempt:
    """The normal form alone, with no search: a cheap second opinion on a counterexample."""
    try:
        algebra = Algebra(holds.region, thorough=False, max_terms=_CHEAP_TERMS)
        return _prover_of(holds, budget, 0).within(algebra, search=False) or Attempt()
    except (Unsupported, ZeroDivisionError):
        return Attempt()


def _prover_of(holds: Holds, budget: Budget, effort: float) -> _Prover:
    flow, linearisation = holds.flow, holds.linearisation
    condition = holds.condition
    if flow is not None:
        along_flow = [c for c in holds.region.conditions if not c.names.isdisjoint(flow.names)]
        if along_flow:
            condition = any_of((negation(all_of(along_flow)), condition))

    def restate(algebra: Algebra) -> tuple[Expr, str]:
        goal, steps = condition, []
        if linearisation is not None and any(node.op == "count" for node in nodes(goal)):
            goal, step = spectrum.without_counts(algebra, goal, linearisation.matrix)
            steps.append(step)
        if flow is not None:
            goal, step = linear_flow.without_flow(algebra, goal, flow)
            steps.append(step)
        return goal, ", ".join(steps)

    stated = all_of((condition, compare(flow.time, "=", 0))) if flow else condition
    return _Prover(stated, restate, budget, effort)


def find_point(region: Region, budget: Budget, effort: float = 0.2) -> Point | None:
    """A likely point of the region: exact, unless its conditions are transcendental."""
    try:
        algebra = Algebra(region, thorough=False)
        solution = smt.solve(algebra.hypotheses, algebra, budget, effort).solution
    except Unsupported:
        return None
    return None if solution is None else algebra.completed(solution)


def conflict(region: Region, budget: Budget) -> tuple[Expr, ...] | None:
    """If the region is proved empty: conditions that cannot hold together, with none to spare."""
    if not _is_empty(region, budget, 0.5):
        return None
    needed = region.conditions
    for condition in region.conditions:
        fewer = tuple(other for other in needed if other is not condition)
        if _is_empty(replace(region, conditions=fewer), budget, smt.BRIEF):
            needed = fewer
    return needed


def _is_empty(region: Region, budget: Budget, effort: float) -> bool:
    if not region.conditions and region.roots is None:
        return False
    return _Prover(any_of(()), lambda _: (any_of(()), ""), budget, effort).closes(region)


class _Prover:
    """Only the divisors of `stated` matter; `restate` gives what is proved."""

    def __init__(self, stated: Expr, restate: Restate, budget: Budget, effort: float) -> None:
        self.stated, self.restate, self.budget, self.effort = stated, restate, budget, effort

    def closes(self, region: Region) -> bool:
        return self.attempt(region).proof is not None

    def attempt(self, region: Region, splits: int = 0) -> Attempt:
        """First by cancellation alone, which settles most identities, then in earnest."""
        algebra = Algebra(region, thorough=False)
        try:
            try:
                quick = self.within(algebra, search=not _has_branches(self.stated, region))
                if quick is not None:
                    return quick
            except Unsupported:
                pass
            return self.within(Algebra(region), search=True) or Attempt()
        except Undefined as error:
            return Attempt(undefined=error.divisor)
        except Split as split:
            if (
                splits >= _MAX_SPLITS
                or split.condition in region.conditions
                or not self.budget.remaining
            ):
                return Attempt()
            return self._by_cases(region, split.condition, splits + 1)
        except (Unsupported, ZeroDivisionError):
            return Attempt()

    def _by_cases(self, region: Region, equality: Expr, splits: int) -> Attempt:
        generic = self.attempt(
            region.where(compare(equality.args[0], "!=", equality.args[1])), splits
        )
        if generic.proof is None:
            return Attempt(candidates=generic.candidates)
        special = self.attempt(region.where(equality), splits)
        if special.undefined is not None:
            avoided = (
                *generic.proof.side_conditions,
                *singularities.inequations(region, [special.undefined]),
            )
            return Attempt(replace(generic.proof, side_conditions=tuple(dict.fromkeys(avoided))))
        if special.proof is None:
            return Attempt(candidates=special.candidates)
        avoided = (*generic.proof.side_conditions, *special.proof.side_conditions)
        return Attempt(replace(generic.proof, side_conditions=tuple(dict.fromkeys(avoided))))

    def within(self, algebra: Algebra, search: bool) -> Attempt | None:
        if algebra.hypotheses is False:
            return Attempt(Proof("signs"))
        singular = singularities.set_aside(algebra, self.stated)
        goal, step = self.restate(algebra)
        failure = to_logic(goal, algebra, False)
        equalities = all(n.atom == "=" for n in nodes(self.stated) if n.op == "cmp") and not any(
            n.op == "count" for n in nodes(self.stated)
        )
        method: str | None = "exact normal form" if equalities else "signs of factors"
        candidates: list[Point] = []
        if failure is not False:
            if not search:
                return None
            given = every((algebra.hypotheses, where_defined(goal, algebra)))
            method = self._search(algebra, goal, given, failure, candidates)
        if method is None:
            return Attempt(candidates=tuple(candidates))
        if self.effort and (zero := singularities.always_zero(algebra, singular, self.budget)):
            return Attempt(undefined=zero)
        method = f"{step}, then {method}" if step else method
        singular += singularities.along_flow(algebra.region, self.stated)
        return Attempt(Proof(method, singularities.inequations(algebra.region, singular)))

    def _search(
        self, algebra: Algebra, goal: Expr, given: Logic, failure: Logic, candidates: list[Point]
    ) -> str | None:
        """The method by which every way to fail is impossible, if there is one."""
        stronger = exp_polynomials.without_growth(algebra, goal)
        if stronger is not goal:
            method = self._refute(algebra, given, to_logic(stronger, algebra, False), [], 0.1)
            if method is not None:
                return f"integrating factors, {method}"
        return self._refute(algebra, given, failure, candidates, 1)

    def _refute(
        self, algebra: Algebra, given: Logic, failure: Logic, candidates: list[Point], share: float
    ) -> str | None:
        method = "signs after a change of symbols"
        for way in failure.parts if isinstance(failure, Either) else (failure,):
            question = every((given, way))
            if contradictory(algebra.ring, question, _POSITIVITY_STEPS):
                continue
            if not self.effort:
                return None
            answer = smt.solve(question, algebra, self.budget, self.effort * share)
            if answer.solution is not None:
                candidates.append(algebra.completed(answer.solution))
            if not answer.impossible:
                return None
            method = "z3"
        return method


def _has_branches(condition: Expr, region: Region) -> bool:
    """Whether knowing more signs could change the normal form."""
    formulas = (condition, *region.conditions)
    return region.roots is not None or any(
        node.op == "count"
        or (node.op == "call" and node.atom in ("sqrt", "log", "abs", "max", "min"))
        or (node.op == "pow" and (node.args[1].op != "num" or node.args[1].atom.denominator > 1))
        for node in nodes(*formulas)
    )
