"""Split the zeros of a vector field into triangular branches, for generic parameters.

Every step keeps the set of solutions: a product is split by its factors, a linear equation is
solved, and a higher one reduces the others by pseudo-division, each with a branch of its own for a
leading coefficient that vanishes. Only a factor free of states is taken to be non-zero.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product as cartesian

from checker.budget import Budget
from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    call,
    nodes,
    number,
    rational_value,
    substitute,
    symbol,
    total,
)
from checker.obligations import Region, System, Variable
from checker.symbolic.algebra import Algebra
from checker.symbolic.shapes import (
    coefficients_in,
    divisors,
    factors_of,
    irrational_parts,
    replace_part,
)

_MAX_STEPS = 20_000
_MAX_NODES = 6_000
_PART = symbol("part'")


@dataclass(frozen=True)
class Branch:
    """The states with these values that solve the rest, and meet the side conditions."""

    values: Mapping[str, Expr] = field(default_factory=dict)
    rows: tuple[tuple[str, Expr], ...] = ()
    """Equations that each determine one state, from the states of later rows and free ones."""
    tangled: tuple[Expr, ...] = ()
    """Equations that could not be brought into that order."""
    nonzero: tuple[Expr, ...] = ()
    positive: tuple[Expr, ...] = ()

    @property
    def equations(self) -> tuple[Expr, ...]:
        return (*(row for _, row in self.rows), *self.tangled)

    def coordinates(self, states: Sequence[str]) -> tuple[Expr, ...]:
        return tuple(self.values.get(state, symbol(state)) for state in states)

    def excluding(self, *formulas: Expr) -> Branch:
        return replace(self, nonzero=(*self.nonzero, *formulas))

    def setting(self, state: str, value: Expr) -> Branch:
        def fixed(formula: Expr) -> Expr:
            return substitute(formula, {state: value})

        return Branch(
            {**{name: fixed(old) for name, old in self.values.items()}, state: value},
            tuple((name, fixed(row)) for name, row in self.rows),
            tuple(map(fixed, self.tangled)),
            tuple(map(fixed, self.nonzero)),
            tuple(map(fixed, self.positive)),
        )


class Elimination:
    """With `orthant`, it goes face by face, and a state that a branch leaves open is positive."""

    def __init__(self, region: Region, system: System, orthant: bool, budget: Budget) -> None:
        self.system, self.orthant, self.budget = system, orthant, budget
        self.states = frozenset(system.states)
        self.unknowns = tuple(
            Variable(state, "positive" if orthant else "real", "state") for state in system.states
        )
        self.algebra = Algebra(region.including(self.unknowns))
        self.generic: dict[Expr, None] = {}
        """The formulas in the parameters that were taken to be non-zero."""
        self._factors: dict[Expr, tuple[Expr, ...] | None] = {}
        self._steps = 0

    def branches(self) -> Iterator[Branch]:
        """Raises `Unsupported` if the work outgrows its limits."""
        states, rates = self.system.states, self.system.field
        defined = divisors(rates, states)
        choices = (True, False) if self.orthant else (False,)
        for absent in cartesian(choices, repeat=len(states)):
            face = {state: ZERO for state, gone in zip(states, absent[::-1], strict=True) if gone}
            nonzero = tuple(substitute(divisor, face) for divisor in defined)
            equations = [substitute(rate, face) for rate in rates]
            yield from self._split(equations, Branch(face, nonzero=nonzero))

    def _vanishing(self, formula: Expr) -> tuple[Expr, ...] | None:
        """The factors by which it can be zero; None if it is zero throughout."""
        if formula not in self._factors:
            self._factors[formula] = self._factorise(formula)
        return self._factors[formula]

    def _factorise(self, formula: Expr) -> tuple[Expr, ...] | None:
        if self.algebra.is_zero(formula):
            return None
        simple = self.algebra.simplify(formula)
        if len(nodes(simple)) > _MAX_NODES:
            raise Unsupported("the equations grow too large to eliminate")
        found = []
        for factor, power in factors_of(simple):
            if power < 0 or self._sign(factor):
                continue
            if factor.names.isdisjoint(self.states):
                self.generic[factor] = None
            else:
                found.append(factor)
        return tuple(found)

    def _sign(self, formula: Expr) -> int | None:
        return self.algebra.sign(self.algebra.form(formula))

    def _barred(self, branch: Branch) -> set[Expr] | None:
        """The factors that are non-zero on the branch; None if it is plainly empty."""
        barred: set[Expr] = set()
        for formula in branch.nonzero:
            factors = self._vanishing(formula)
            if factors is None:
                return None
            barred.update(factors)
        present = [value for value in branch.values.values() if value is not ZERO]
        for formula in (*branch.positive, *(present if self.orthant else ())):
            if self._sign(formula) in (0, -1):
                return None
        return barred

    def _split(self, equations: Sequence[Expr], branch: Branch) -> Iterator[Branch]:
        self._steps += 1
        if self._steps > _MAX_STEPS or not self.budget.remaining:
            raise Unsupported("the equations split into too many cases")
        try:
            barred = self._barred(branch)
            if barred is None:
                return
            factored = [found for found in map(self._vanishing, equations) if found is not None]
        except ZeroDivisionError:
            return  # The field is undefined on the whole branch.
        options = sorted(
            dict.fromkeys(tuple(f for f in found if f not in barred) for found in factored), key=len
        )
        if not options:
            yield from self._back_substitute(branch, len(branch.rows))
        elif len(options[-1]) == 1 and options[0]:
            yield from self._eliminate([factor for (factor,) in options], branch)
        elif options[0]:
            chosen = next(factors for factors in options if len(factors) > 1)
            rest = [_product(factors) for factors in options if factors is not chosen]
            for place, factor in enumerate(chosen):
                yield from self._split([factor, *rest], branch.excluding(*chosen[:place]))

    def _eliminate(self, equations: list[Expr], branch: Branch) -> Iterator[Branch]:
        pivot = self._pivot(equations)
        if pivot is None:
            yield from self._invert(equations, branch)
            return
        equation, state, coefficients = pivot
        others = [other for other in equations if other is not equation]
        leading, degree = coefficients[0], len(coefficients) - 1
        if self._vanishing(leading):
            lower = equation - leading * symbol(state) ** degree
            yield from self._split([leading, lower, *others], branch)
        branch = branch.excluding(leading)
        if degree == 1:
            value = self.algebra.simplify(-coefficients[1] / leading)
            rest = [substitute(other, {state: value}) for other in others]
            if value is not ZERO or not self.orthant:
                yield from self._split(rest, branch.setting(state, value))
        elif any(state in other.names for other in others):
            rest = [self._remainder(other, state, coefficients) for other in others]
            yield from self._split([equation, *rest], branch)
        else:
            if len(equation.names & self.states) > 1:
                slope = derivative(equation, state)
                yield from self._split([slope, *equations], branch)
                branch = branch.excluding(slope)
            yield from self._split(others, replace(branch, rows=(*branch.rows, (state, equation))))

    def _pivot(self, equations: list[Expr]) -> tuple[Expr, str, list[Expr]] | None:
        """The equation and state of lowest degree, with the simplest leading coefficient."""
        best: tuple[tuple[int, ...], tuple[Expr, str, list[Expr]]] | None = None
        for state in self.system.states:
            using = [equation for equation in equations if state in equation.names]
            written = [coefficients_in(self.algebra, equation, state) for equation in using]
            for equation, found in zip(using, written, strict=True):
                if found is None or len(found) < 2 or (len(found) > 2 and None in written):
                    continue
                cost = (
                    len(found),
                    len(found[0].names & self.states),
                    len(equation.names & self.states),
                    len(using),
                )
                if best is None or cost < best[0]:
                    best = cost, (equation, state, found)
        return best and best[1]

    def _remainder(self, equation: Expr, state: str, divisor: list[Expr]) -> Expr:
        rest = coefficients_in(self.algebra, equation, state)
        assert rest is not None
        while len(rest) >= len(divisor):
            padded = [*divisor[1:], *[ZERO] * (len(rest) - len(divisor))]
            rest = [divisor[0] * a - rest[0] * b for a, b in zip(rest[1:], padded, strict=True)]
        return total(c * symbol(state) ** power for power, c in enumerate(reversed(rest)))

    def _invert(self, equations: list[Expr], branch: Branch) -> Iterator[Branch]:
        """Undo a power, exponential or logarithm that an equation sets equal to a constant."""
        for equation in equations:
            inverted = self._inverted(equation)
            if inverted is not None:
                rest = [other for other in equations if other is not equation]
                narrowed = replace(branch, positive=(*branch.positive, inverted[1]))
                yield from self._split([inverted[0], *rest], narrowed)
                return
        moving = sorted(equations[0].names & self.states)
        if len(equations) == len(moving) == 1:
            yield replace(branch, rows=(*branch.rows, (moving[0], equations[0])))
        else:
            yield replace(branch, tangled=tuple(equations))

    def _inverted(self, equation: Expr) -> tuple[Expr, Expr] | None:
        """An equivalent equation, and what must be positive for it to be so."""
        parts = irrational_parts([equation], self.states)
        if len(parts) != 1:
            return None
        part, inner = parts[0], parts[0].args[0]
        if not self.algebra.knowledge.is_real(self.algebra.form(inner)):
            return None  # Sines are written with exp(i·x), which is periodic.
        outer = replace_part(equation, part, _PART)
        share = rational_value(part.args[1]) if part.op == "pow" else None
        if inner.op == "sym" and (part.atom == "sqrt" or (share and share.numerator == 1)):
            outer = substitute(outer, {inner.atom: _PART ** (share.denominator if share else 2)})
        found = coefficients_in(self.algebra, outer, _PART.atom)
        if found is None or len(found) < 2 or outer.names & self.states:
            return None
        if not all(map(self.algebra.is_zero, found[1:-1])):
            return None
        if self._vanishing(found[-1]) is None and part.atom != "log":
            return (inner, ONE) if part.atom in ("sqrt", "abs", "sinh", "tanh") else None
        self._vanishing(found[0])
        level, degree = self.algebra.simplify(-found[-1] / found[0]), len(found) - 1
        if part.atom == "log" and degree == 1:
            return inner - call("exp", level), ONE
        if part.atom == "exp":
            return degree * inner - call("log", level), level
        if part.op == "call" and part.atom != "sqrt":
            return None
        exponent = part.args[1] if part.op == "pow" else number(1) / 2
        if exponent.names & self.states or self._sign(inner) != 1 or not self._sign(exponent):
            return None
        return inner - level ** self.algebra.simplify(1 / (degree * exponent)), level

    def _back_substitute(self, branch: Branch, count: int) -> Iterator[Branch]:
        """Solve the first `count` rows, last first, where they are quadratic at most."""
        try:
            if self._barred(branch) is None:
                return
            if not count:
                yield branch
                return
            state, row = branch.rows[count - 1]
            factors = self._vanishing(row) or ()
        except ZeroDivisionError:
            return
        before, after = branch.rows[: count - 1], branch.rows[count:]
        for factor in factors:
            found = coefficients_in(self.algebra, factor, state)
            roots = self._roots(found) if found and factor.names & self.states == {state} else None
            if roots is None:
                kept = replace(branch, rows=(*before, (state, factor), *after))
                yield from self._back_substitute(kept, count - 1)
            for root, positive in roots or ():
                rest = replace(branch, rows=before + after, positive=(*branch.positive, positive))
                yield from self._back_substitute(rest.setting(state, root), count - 1)

    def _roots(self, coefficients: list[Expr]) -> list[tuple[Expr, Expr]] | None:
        """The real roots in radicals, each with what must be positive for it to be real."""
        simplify, (a, b, *rest) = self.algebra.simplify, coefficients
        self._vanishing(a)
        if not rest:
            return [(simplify(-b / a), ONE)]
        if self.orthant and all(map(self.algebra.is_zero, coefficients[1:-1])):
            level = simplify(-rest[-1] / a)
            self._vanishing(level)
            root = call("sqrt", level) if len(rest) == 1 else level ** (ONE / (len(rest) + 1))
            return [(root, level)]
        if len(rest) > 1:
            return None
        discriminant = simplify(b * b - 4 * a * rest[0])
        if self._vanishing(discriminant) is None:
            return [(simplify(-b / (2 * a)), ONE)]
        radical = call("sqrt", discriminant)
        return [(simplify((side - b) / (2 * a)), discriminant) for side in (radical, -radical)]


def _product(factors: Sequence[Expr]) -> Expr:
    return factors[0] if len(factors) == 1 else Expr("mul", tuple(factors))
