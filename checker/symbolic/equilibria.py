"""The equilibria of a system, for generic values of its parameters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.budget import Budget
from checker.calculus import derivative, determinant, jacobian
from checker.errors import Unsupported
from checker.formula import (
    FALSE,
    IMAGINARY_UNIT,
    ZERO,
    Expr,
    any_of,
    compare,
    names_in,
    nodes,
    substitute,
)
from checker.obligations import Region, System
from checker.symbolic import prover
from checker.symbolic.elimination import Branch, Elimination
from checker.symbolic.shapes import divisors, irrational_parts

Coordinates = tuple[Expr, ...]


@dataclass(frozen=True)
class Unsolved:
    """Equilibria with no formula. `point` names the states that `equations` leave open."""

    point: Coordinates
    equations: tuple[Expr, ...]
    """Each is zero. With fewer of them than open states, the equilibria form a continuum."""


@dataclass(frozen=True)
class Equilibria:
    points: tuple[Coordinates, ...]
    """Each is at rest wherever it is defined. It need not be real, or in the domain, throughout."""
    unsolved: tuple[Unsolved, ...] = ()
    stopped: str = ""
    """Why the search ended early, if it did."""

    @property
    def complete(self) -> bool:
        return not self.unsolved and not self.stopped


def solve_equilibria(
    region: Region, system: System, budget: Budget, all_real: bool = False
) -> Equilibria:
    """Those that may lie in the state domain, or with `all_real` anywhere; the lowest faces first.

    `region` ranges over the parameters.
    """
    points: list[Coordinates] = []
    unsolved: dict[Unsolved, None] = {}
    try:
        search = Search(region, system, all_real, budget)
        for gap in search.gaps(()):
            if search.is_empty(gap, effort=0.02):
                continue
            point = tuple(map(search.algebra.simplify, gap.point))
            if gap.branch.equations or not names_in(point).isdisjoint(system.states):
                unsolved[Unsolved(point, search.readable_equations(gap))] = None
            elif point not in points:
                points.append(point)
    except Unsupported as error:
        return Equilibria(tuple(points), tuple(unsolved), str(error))
    return Equilibria(tuple(points), tuple(unsolved))


@dataclass(frozen=True)
class Gap:
    """The equilibria of one branch that are in the domain, and none of the listed points."""

    branch: Branch
    point: Coordinates
    region: Region
    """Over the parameters and the states that the branch leaves open."""
    listed: tuple[Coordinates, ...]
    """The listed points that may be on the branch."""

    @property
    def open_states(self) -> list[str]:
        return [variable.name for variable in self.region.variables if variable.role == "state"]

    @property
    def persists(self) -> Expr:
        """Where this is true, the equilibrium is still there for all nearby parameters."""
        branch = self.branch
        slopes = [derivative(row, state) for state, row in branch.rows]
        if branch.tangled:
            names = [name for name in self.open_states if name not in dict(branch.rows)]
            if len(names) < len(branch.tangled):
                return FALSE
            slopes.append(determinant(jacobian(branch.tangled, names[: len(branch.tangled)])))
        return Expr("and", tuple(compare(slope, "!=", 0) for slope in slopes))


class Search:
    """Both methods raise `Unsupported` when the equations outgrow their limits."""

    def __init__(self, region: Region, system: System, all_real: bool, budget: Budget) -> None:
        self.region, self.states, self.budget = region, system.states, budget
        self.elimination = Elimination(region, system, system.nonnegative and not all_real, budget)
        self.algebra = self.elimination.algebra

    def gaps(self, listed: Sequence[Coordinates]) -> Iterator[Gap]:
        """Each branch that is not plainly one of the listed points."""
        faces: dict[tuple[bool, ...], list[Coordinates]] = {}
        for point in listed:
            faces.setdefault(self._face(point), []).append(point)
        for branch in self.elimination.branches():
            point = branch.coordinates(self.states)
            alike = faces.get(self._face(point), [])
            if not any(self._is(point, other, branch) for other in alike):
                yield self._gap(branch, point, listed)

    def is_empty(self, gap: Gap, effort: float) -> bool:
        if self._only_root_is_listed(gap):
            return True
        return prover.holds_throughout(gap.region, FALSE, self.budget, effort)

    def readable_equations(self, gap: Gap) -> tuple[Expr, ...]:
        """The branch's; or the field's own, if the algebra has turned sines into exponentials."""
        equations = tuple(map(self.algebra.simplify, gap.branch.equations))
        if IMAGINARY_UNIT not in nodes(*equations):
            return equations
        rates = (substitute(rate, gap.branch.values) for rate in self.elimination.system.field)
        return tuple(rate for rate in rates if not self.algebra.is_zero(rate))

    def _face(self, point: Coordinates) -> tuple[bool, ...]:
        return tuple(map(self.algebra.is_zero, point))

    def _is(self, point: Coordinates, other: Coordinates, branch: Branch) -> bool:
        return all(map(self.algebra.is_zero, _differences(point, other, branch)))

    def _gap(self, branch: Branch, point: Coordinates, listed: Sequence[Coordinates]) -> Gap:
        unknowns = [v for v in self.elimination.unknowns if v.name not in branch.values]
        present = [value for value in branch.values.values() if value is not ZERO]
        positive = (*branch.positive, *(present if self.elimination.orthant else ()))
        conditions = [
            *(compare(equation, "=", 0) for equation in branch.equations),
            *(compare(formula, ">", 0) for formula in positive if not self._sign(formula)),
            *(compare(formula, "!=", 0) for formula in branch.nonzero if not self._sign(formula)),
        ]
        near = []
        for other in listed:
            differences = _differences(point, other, branch)
            if not any(map(self._sign, differences)):
                near.append(other)
                moving = (gap for gap in differences if not self.algebra.is_zero(gap))
                conditions.append(any_of(compare(gap, "!=", 0) for gap in moving))
        region = self.region.including(unknowns).where(*dict.fromkeys(conditions))
        return Gap(branch, point, region, tuple(near))

    def _sign(self, formula: Expr) -> int | None:
        return self.algebra.sign(self.algebra.form(formula))

    def _only_root_is_listed(self, gap: Gap) -> bool:
        """A strictly monotonic equation in one state has one root at most."""
        branch, states = gap.branch, gap.open_states
        if len(states) != 1 or len(branch.equations) != 1:
            return False
        equation, state = branch.equations[0], states[0]
        parts = irrational_parts([equation], states)
        if not parts or any(part.atom == "tan" for part in parts):
            return False
        line = self.region.including(v for v in self.elimination.unknowns if v.name == state)

        def holds(condition: Expr) -> bool:
            return prover.holds_throughout(line, condition, self.budget)

        slope = derivative(equation, state)
        if not all(holds(compare(d, "!=", 0)) for d in divisors([equation, slope], states)):
            return False
        for other in gap.listed:
            root = {state: other[self.states.index(state)]}
            misses = (equation, *(a - b for a, b in zip(gap.point, other, strict=True)))
            inside = compare(root[state], ">", 0 if self.elimination.orthant else root[state] - 1)
            on_branch = all(self.algebra.is_zero(substitute(miss, root)) for miss in misses)
            if on_branch and state not in root[state].names and holds(inside):
                return holds(compare(slope, ">", 0)) or holds(compare(slope, "<", 0))
        return False


def _differences(point: Coordinates, other: Coordinates, branch: Branch) -> list[Expr]:
    """A listed point may name states, and is then a whole family."""
    return [a - substitute(b, branch.values) for a, b in zip(point, other, strict=True)]
