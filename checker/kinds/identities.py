"""Claims that a formula equals, or stands in some relation to, what the model gives."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from checker.errors import Unsupported
from checker.formula import ZERO, Expr, all_of, compare, conjuncts, substitute
from checker.kinds.context import Context
from checker.obligations import Obligation, Part
from checker.printing import plain
from checker.symbolic.algebra import Algebra


def equal(label: str, printed: Expr, true: Expr) -> Part:
    return Part(label, compare(printed, "=", true), printed, true)


def at_rest(context: Context, point: Sequence[Expr]) -> list[Part]:
    centre = dict(zip(context.states, point, strict=True))
    rates = (substitute(rate, centre) for rate in context.system.field)
    return [
        equal(f"d{state}/dt", ZERO, rate) for state, rate in zip(context.states, rates, strict=True)
    ]


def exactly_where(context: Context, label: str, parts: list[Part]) -> list[Part]:
    """The parts themselves or, if the claim has `iff`, their equivalence to its conditions."""
    if context.claim.iff is None:
        return parts
    statement = all_of(part.condition for part in parts)
    conditions = all_of(map(context.resolve, context.claim.iff))
    return [Part(label, Expr("iff", (statement, conditions)))]


def stated(conditions: Iterable[Expr]) -> list[Expr]:
    return [part for condition in conditions for part in conjuncts(condition)]


def equilibrium(context: Context) -> list[Obligation]:
    return [context.holds(at_rest(context, context.point))]


def feasible(context: Context) -> list[Obligation]:
    """A coordinate that is zero only under `given`, or at a run's values, is not identically so."""
    figures = {name: x for name, x in context.fixed.items() if name not in context.declared}
    general = Context(context.paper, replace(context.claim, given=(), run=None), figures)
    algebra = Algebra(general.region(general.point))
    parts = [
        Part(f"the {state} coordinate", compare(value, "=" if _is_zero(algebra, each) else ">", 0))
        for state, value, each in zip(context.states, context.point, general.point, strict=True)
    ]
    return [context.holds(exactly_where(context, "the condition for feasibility", parts))]


def _is_zero(algebra: Algebra, coordinate: Expr) -> bool:
    try:
        return algebra.is_zero(coordinate)
    except (Unsupported, ZeroDivisionError):
        return False


def jacobian(context: Context) -> list[Obligation]:
    parts = [
        equal(f"J[{row + 1}, {column + 1}]", context.resolve(printed, "point"), true)
        for row, entries in enumerate(context.linearisation.matrix)
        for column, true in enumerate(entries)
        for printed in [context.claim.matrix[row][column]]
    ]
    return [context.holds(parts)]


def relation(context: Context) -> list[Obligation]:
    parts = [Part(plain(part), context.resolve(part)) for part in stated(context.claim.holds)]
    return [context.holds(exactly_where(context, "the equivalence", parts))]


def lyapunov_derivative(context: Context) -> list[Obligation]:
    function, derivative = context.claim.function, context.claim.derivative
    assert function is not None and derivative is not None
    true = context.resolve(Expr("dot", (function,)))
    return [context.holds([equal("the derivative", context.resolve(derivative), true)])]
