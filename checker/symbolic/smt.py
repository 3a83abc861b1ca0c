"""Ask z3 whether sign conditions can be met.

Radicals and named roots are defined exactly, as pairs of reals where they may be complex.
Exponentials and logarithms are only bounded, so "impossible" is a proof and a solution is a guess.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from checker.budget import Budget
from checker.formula import Algebraic, Expr, number
from checker.symbolic.logic import Logic
from checker.symbolic.smt_text import problem_text
from checker.symbolic.translation import Translation

# z3's steps are repeatable, and its running time depends wildly on the order of the variables:
# so try several orders briefly before any at length. (steps, seed; seed 0 is z3's own order)
_SCHEDULE = (
    (60_000, 0), (60_000, 1), (60_000, 2), (400_000, 0), (400_000, 3), (400_000, 4),
    (2_500_000, 0), (2_500_000, 5),
)  # fmt: skip
_STEPS_PER_SECOND = 150_000
BRIEF = 0.02
"""The effort for a side question."""


@dataclass(frozen=True)
class Answer:
    impossible: bool = False
    solution: dict[str, Expr] | None = None


def solve(logic: Logic, translation: Translation, budget: Budget, effort: float) -> Answer:
    """`effort` scales the number of steps: 1 is a few seconds at worst."""
    if isinstance(logic, bool):
        ones = dict.fromkeys(translation.variables, number(1))
        return Answer(not logic, ones if logic else None)
    import z3

    text = problem_text(logic, translation)
    allowance = effort * sum(steps for steps, _ in _SCHEDULE)
    for steps, seed in _SCHEDULE:
        seconds = min(budget.remaining / 2, 1 + steps / _STEPS_PER_SECOND)
        if allowance <= 0 or seconds < 0.01:
            break
        allowance -= steps
        # A fresh context, so that the answer does not depend on what was asked before.
        context = z3.Context()
        tactic = z3.With(z3.Tactic("qfnra-nlsat", context), seed=seed, shuffle_vars=seed > 0)
        solver = tactic.solver()
        solver.set(rlimit=steps, timeout=int(1000 * seconds))
        solver.from_string(text)
        try:
            status = solver.check()
        except z3.Z3Exception:
            continue
        if status == z3.unsat:
            return Answer(impossible=True)
        if status == z3.sat:
            model = solver.model()
            found = {declared.name(): model[declared] for declared in model.decls()}
            variables = translation.variables.items()
            values = {name: exact_value(found.get(f"g{g.index}")) for name, g in variables}
            return Answer(solution=values)
    return Answer()


def exact_value(value: Any) -> Expr:
    import z3

    if value is None:
        return number(1)
    if z3.is_rational_value(value):
        return number(value.as_fraction())
    weights = tuple(coefficient.as_long() for coefficient in reversed(list(value.poly())))
    return Expr("root", atom=Algebraic(weights, Fraction(value.approx(60).as_fraction())))
