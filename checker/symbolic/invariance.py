"""Proofs that no solution leaves a set, for as long as the field is defined along it.

Suppose that a solution has kept to every wall up to a time T. First the strict walls are shown not
to be reached at T, and each then counts as given. Then the others are shown to hold a little
longer, by Nagumo's theorem. A field that is merely tangent to a wall is enough only where it is
Lipschitz, and the walls that meet there are flat or have independent gradients.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import combinations

from checker.budget import Budget
from checker.calculus import along, derivative, determinant
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    TRUE,
    Expr,
    abbreviate,
    all_of,
    any_of,
    call,
    compare,
    conjuncts,
    rational_value,
    substitute,
    total,
)
from checker.model import Domain
from checker.obligations import Region, System, Variable
from checker.symbolic.coordinates import per_capita
from checker.symbolic.definite import Definiteness
from checker.symbolic.equilibria import solve_equilibria
from checker.symbolic.questions import Questions
from checker.symbolic.shapes import (
    comparisons_in,
    divisors,
    factors_of,
    irrational_parts,
    is_branching,
)
from checker.symbolic.walls import as_walls, soon

_MAX_CORNER_WALLS = 5
_ORDERS = (1, 2, 3)


class Invariance:
    """`region` ranges over the parameters alone. The state domain is never taken for granted."""

    def __init__(self, region: Region, system: System, budget: Budget) -> None:
        self.region, self.system, self.budget = region, system, budget
        self.states, self.field = system.states, system.field
        self.methods: dict[str, None] = {}
        self._questions: dict[tuple[Expr, ...], Questions] = {}

    def proves(self, condition: Expr, at_start: Sequence[Expr]) -> bool:
        """`at_start` is true at the start too, and is used as far as it is proved to last."""
        if not self._given([]).constants_are_real([condition, *self.field], self.states):
            return False
        required = conjuncts(as_walls(condition, self.states))
        helpers = conjuncts(as_walls(all_of(at_start), self.states))
        kept = self._lasting([w for w in dict.fromkeys([*helpers, *required]) if w.op == "cmp"])
        rest = [part for part in required if part not in kept]
        if not all(
            self._continuous(side, kept) for c in comparisons_in(condition) for side in c.args
        ):
            return False
        if len(rest) == 1 and rest[0].op == "or":
            pieces = (all_of([*kept, piece]) for piece in rest[0].args)
            if all(self.proves(piece, at_start) for piece in pieces):
                return True
        return not rest or self._by_derivatives(all_of(rest), kept)

    def _lasting(self, walls: list[Expr]) -> list[Expr]:
        """Those of the walls that are proved to hold together."""
        while True:
            safe: list[Expr] = []
            strict = [wall for wall in walls if wall.atom == ">"]
            while found := next(
                (w for w in strict if w not in safe and self._holds_up(w, safe, walls)), None
            ):
                safe.append(found)
            closed = [w for w in walls if w.atom == ">=" and self._holds_up(w, safe, walls)]
            if len(safe) + len(closed) == len(walls):
                return walls
            walls = [wall for wall in walls if wall in safe or wall in closed]

    def _holds_up(self, wall: Expr, safe: list[Expr], walls: list[Expr]) -> bool:
        try:
            method = self._method(wall, safe, walls)
        except (Unsupported, ZeroDivisionError):
            return False
        if method:
            self.methods[method] = None
        return bool(method)

    def _method(self, wall: Expr, safe: list[Expr], walls: list[Expr]) -> str:
        gap = wall.args[0]
        if not self._continuous(gap, safe):
            return ""
        if self._given(safe).evident_sign(gap) == 1 or self._needed_by_field(wall):
            return "the field's own domain"
        others = [
            compare(other.args[0], ">=", 0)
            for other in walls
            if other not in safe and other.args[0] is not gap
            and self._continuous(other.args[0], safe)
        ]  # fmt: skip
        if self._self_limiting(wall, [*safe, *others]) or self._divides_its_rate(gap, safe):
            return "comparison with exponential decay"
        rate, face = along(gap, self.states, self.field), compare(gap, "=", 0)
        if not self._flat(gap) and self._never_falls(gap, rate, safe):
            return "a function that never falls along solutions"
        flat = [other for other in others if self._flat(other.args[0])] if self._flat(gap) else []
        for beside in (flat, others) if flat != others else (flat,):
            there = self._given([*safe, *beside, face])
            there.algebra.form(rate)  # Raises if the field is undefined on the whole face.
            if not there.nonnegative(rate):
                continue
            if self._lipschitz(rate, there) and self._regular(gap, beside, safe):
                return "Nagumo's condition on each face"
            if there.positive(rate) and self._lipschitz(gap, there):
                return "the field points strictly inwards"
        return ""

    def _given(self, conditions: Sequence[Expr]) -> Questions:
        key = tuple(conditions)
        if key not in self._questions:
            domains: dict[str, Domain] = dict.fromkeys(self.states, "real")
            rest = []
            for condition in conditions:
                name = condition.args[0].atom if condition.args[0].op == "sym" else None
                if domains.get(name or "") == "real" and condition.atom != "=":
                    domains[condition.args[0].atom] = (
                        "positive" if condition.atom == ">" else "nonnegative"
                    )
                else:
                    rest.append(condition)
            states = (Variable(name, domain, "state") for name, domain in domains.items())
            self._questions[key] = Questions(
                self.region.including(states).where(*rest), self.budget
            )
        return self._questions[key]

    def _continuous(self, formula: Expr, known: list[Expr]) -> bool:
        needs = [compare(divisor, "!=", 0) for divisor in divisors([formula], self.states)]
        for part in irrational_parts([formula], self.states):
            if part.atom == "tan":
                needs.append(compare(call("cos", part.args[0]), "!=", 0))
            elif is_branching(part):
                root = part.atom == "sqrt" or (rational_value(part.args[-1]) or 0) > 0
                needs.append(compare(part.args[0], ">=" if root else ">", 0))
        return all(map(self._given([wall for wall in known if wall.atom == ">"]).holds, needs))

    def _lipschitz(self, formula: Expr, there: Questions) -> bool:
        return all(
            there.positive(part.args[0])
            or (part.op == "pow" and there.nonnegative(part.args[1] - 1))
            for part in irrational_parts([formula], self.states)
            if is_branching(part)
        )

    def _flat(self, gap: Expr) -> bool:
        return all(derivative(gap, state).names.isdisjoint(self.states) for state in self.states)

    def _needed_by_field(self, wall: Expr) -> bool:
        """A solution exists only while the field's logarithms are real."""
        logs = [part for part in irrational_parts(self.field, self.states) if part.atom == "log"]
        real = [compare(part.args[0], ">", 0) for part in logs]
        return bool(real) and self._given(real).positive(wall.args[0])

    def _self_limiting(self, wall: Expr, known: list[Expr]) -> bool:
        """A positive state, each of whose losses is a multiple of it, cannot reach zero."""
        gap = wall.args[0]
        if wall.atom != ">" or gap.op != "sym" or gap.atom not in self.states:
            return False
        rate = self.field[self.states.index(gap.atom)]
        terms = rate.args if rate.op == "add" else (rate,)
        gains = total(term for term in terms if per_capita(term, gap.atom) is None)
        there = self._given([*known, wall])
        # A Hill term's power has no normal form where its base may be zero, but it has a sign.
        powers = {
            part: f"power#{place}"
            for place, part in enumerate(irrational_parts([gains], self.states))
            if part.op == "pow" and there.nonnegative(part.args[0]) and there.positive(part.args[1])
        }
        if not powers:
            return there.evident_sign(gains) in (0, 1)
        named = there.region.including(Variable(name, "nonnegative") for name in powers.values())
        return Questions(named, self.budget).nonnegative(abbreviate(gains, powers))

    def _never_falls(self, gap: Expr, rate: Expr, safe: list[Expr]) -> bool:
        """The level sets of a Lyapunov function, whose rate is zero at some equilibrium."""
        signs = self._signs(safe)
        if not self._lipschitz(gap, signs):
            return False
        for point in self._equilibria:
            centre = dict(zip(self.states, point, strict=True))
            with suppress(ZeroDivisionError):
                slopes = (substitute(derivative(gap, state), centre) for state in self.states)
                if (
                    any(map(signs.algebra.is_zero, slopes))
                    and signs.constants_are_real(point, self.states)
                    and Definiteness(signs, centre).proves(rate, strict=False)
                ):
                    return True
        return False

    @cached_property
    def _equilibria(self) -> tuple[tuple[Expr, ...], ...]:
        return solve_equilibria(self.region, self.system, self.budget).points

    def _divides_its_rate(self, gap: Expr, known: list[Expr]) -> bool:
        """Then the gap keeps its sign, zero included, as long as the quotient is continuous."""
        signs, rate = self._signs(known), along(gap, self.states, self.field)
        algebra = signs.algebra
        if algebra.is_zero(gap) or algebra.is_zero(rate):
            return True

        def moving(formula: Expr, side: int) -> set[Expr]:
            factors = factors_of(algebra.simplify(formula))
            return {
                f
                for f, power in factors
                if power * side > 0 and not f.names.isdisjoint(self.states)
            }

        allowed = set().union(*(moving(d, 1) for d in divisors(self.field, self.states)))
        doubtful = moving(rate / gap, -1) - (allowed - moving(gap, 1))
        parts = irrational_parts([algebra.simplify(rate / gap)], self.states)
        doubtful |= {part.args[0] for part in parts if is_branching(part)}
        return all(map(signs.evident_sign, doubtful))

    def _signs(self, known: list[Expr]) -> Questions:
        """Given only which states are positive."""
        return self._given([w for w in known if w.args[0].op == "sym" and w.atom == ">"])

    def _regular(self, gap: Expr, beside: list[Expr], safe: list[Expr]) -> bool:
        """Whether the walls that meet anywhere on this face are all flat, or independent."""
        if self._flat(gap) and all(self._flat(wall.args[0]) for wall in beside):
            return True
        if len(beside) > _MAX_CORNER_WALLS:
            return False
        for size in range(len(beside) + 1):
            for meeting in combinations(beside, size):
                gaps = [gap, *(wall.args[0] for wall in meeting)]
                if all(map(self._flat, gaps)):
                    continue
                rest = [wall for wall in beside if wall not in meeting]
                corner = self._given([*safe, *rest, *(compare(g, "=", 0) for g in gaps)])
                minors = [
                    determinant(tuple(tuple(derivative(g, name) for name in names) for g in gaps))
                    for names in combinations(self.states, len(gaps))
                ]
                if not all(self._lipschitz(g, corner) for g in gaps):
                    return False
                if not corner.holds(any_of(compare(minor, "!=", 0) for minor in minors)):
                    return False
        return True

    def _by_derivatives(self, walls: Expr, known: list[Expr]) -> bool:
        """Real induction: the set holds on a little forwards, and its complement backwards."""
        there = self._given(known)
        gaps = [wall.args[0] for wall in comparisons_in(walls)]
        for part in irrational_parts([*self.field, *gaps], self.states):
            kinked = part.atom in ("abs", "max", "min")
            if kinked or (is_branching(part) and not there.positive(part.args[0])):
                return False
        resting = all_of(compare(rate, "=", 0) for rate in self.field)
        outside = as_walls(walls, self.states, negated=True)
        backwards = [-ONE * rate for rate in self.field]

        def stays_zero(gap: Expr) -> Expr:
            return TRUE if self._divides_its_rate(gap, known) else resting

        for order in _ORDERS:
            stays = any_of([outside, soon(walls, self.states, self.field, order, stays_zero)])
            was = any_of([walls, soon(outside, self.states, backwards, order, stays_zero)])
            if there.holds(stays) and there.holds(was):
                self.methods["the first derivative that is not zero on each face"] = None
                return True
        return False
