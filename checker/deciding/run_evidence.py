"""What the deciders of runs share: their findings, and exact facts about a run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import wraps
from typing import TypeVar

import numpy as np

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import Expr, Point, names_in, substitute, symbol
from checker.numeric.runs import Trajectory
from checker.numeric.runs.hull import ties
from checker.obligations import Region
from checker.printing import plain
from checker.run_obligations import Example
from checker.symbolic.algebra import Algebra
from checker.verdicts import Counterexample, Finding, Verdict

Figures = Mapping[str, tuple[float, ...]]
_Asked = TypeVar("_Asked")


def numerical(decide: Callable[[_Asked, Budget], Finding]) -> Callable[[_Asked, Budget], Finding]:
    """Overflow is expected, and a formula with no numerical value leaves the claim undecided."""

    @wraps(decide)
    def guarded(obligation: _Asked, budget: Budget) -> Finding:
        try:
            with np.errstate(all="ignore"):
                return decide(obligation, budget)
        except Unsupported as error:
            return Finding(Verdict.UNDECIDED, reason=str(error))

    return guarded


def require_closed(formulas: Iterable[Expr], allowed: Iterable[str] = ()) -> None:
    if left := sorted(names_in(formulas) - set(allowed)):
        raise Unsupported(f"the run gives no value to {', '.join(left)}")


def refutation(
    point: Point, reason: str, shown: tuple[str, str, str], method: str, figures: Figures
) -> Finding:
    """`shown` is the subject, the printed figure and the true one."""
    values = {name: plain(value) for name, value in point.items()}
    found = Counterexample(values, *shown, confirmed_by=method, point=point)
    return Finding(Verdict.REFUTED, method, reason, counterexample=found, figures=figures)


def figure(value: float) -> float:
    """Cut to the digits that do not depend on the machine."""
    return float(f"{value:.8g}")


def listed(values: Sequence[float]) -> str:
    return ", ".join(f"{value:.6g}" for value in values)


def obstacle(run: Trajectory, time: float) -> str:
    """Why the run says nothing certain at this time."""
    if run.horizon < min(time, 0.99 * run.end):
        return f"the run is too sensitive to its start to be followed beyond t = {run.horizon:.2g}"
    if run.horizon < time:
        cause = {
            "overflow": "outgrows floating point",
            "exhausted": "uses up the integrator's steps",
        }.get(run.ending, "meets a singularity")
        return f"the run {cause} at t = {run.end:.4g}"
    return "the answer lies within the error of the integration"


def vanishes_along(example: Example, formula: Expr) -> bool:
    """Whether it is zero on the run's affine subspace."""
    system = example.system
    symbols = [symbol(name) for name in system.states]
    tied = ties(system, example.start).items()
    known = {system.states[place]: tie.formula(symbols) for place, tie in tied}
    try:
        return Algebra(Region(system.interior)).is_zero(substitute(formula, known))
    except (Unsupported, ZeroDivisionError):
        return False
