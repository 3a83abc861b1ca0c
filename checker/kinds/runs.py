"""Claims about what one numerical example does."""

from __future__ import annotations

from fractions import Fraction

from checker.formula import Expr, call, compare, conjuncts, number, rewrite, substitute
from checker.kinds.context import Context
from checker.kinds.figures import Loosened, last_digit
from checker.obligations import Obligation, Part
from checker.printing import plain
from checker.run_obligations import Example, RunCrossing, RunLimit, RunState

_RELATIVE_TOLERANCE = Fraction(1, 10**6)


def run_crossing(context: Context) -> list[Obligation]:
    claim = context.claim
    assert claim.time is not None
    first, second = claim.between
    time, tolerance = context.resolve(claim.time), _tolerance(context, claim.time)
    example = _example(context)
    return [RunCrossing(context.region(), example, (first, second), time, tolerance, claim.leader)]


def run_state(context: Context) -> list[Obligation]:
    claim = context.claim
    assert claim.time is not None
    time = context.resolve(claim.time)

    def written(formula: Expr) -> Expr:
        return substitute(context.resolve(formula), {context.time.atom: time})

    def approximate(node: Expr) -> Expr:
        if node.op != "cmp" or node.atom != "=":
            return node
        left, right = node.args
        return compare(call("abs", left - right), "<=", _tolerance(context, left, right))

    parts = []
    for condition in (part for stated in claim.holds for part in conjuncts(stated)):
        sides = sorted(condition.args, key=lambda side: bool(written(side).names))
        printed, true = map(written, sides) if condition.op == "cmp" else (None, None)
        parts.append(
            Part(plain(condition), written(rewrite(condition, approximate)), printed, true)
        )
    return [RunState(context.region(), _example(context), time, tuple(parts))]


def run_limit(context: Context) -> list[Obligation]:
    loosened = Loosened(context)
    point = loosened.context().point
    return [RunLimit(context.region(), _example(context), point, tuple(loosened.figures))]


def _example(context: Context) -> Example:
    assert context.claim.run is not None
    run = context.paper.runs[context.claim.run]
    return Example(context.system, run.parameters, run.start, run.until)


def _tolerance(context: Context, *sides: Expr) -> Expr:
    if context.claim.tolerance is not None:
        return number(context.claim.tolerance)
    units = [unit for side in sides if (unit := last_digit(side, context.definitions))]
    if units:
        return number(min(units))
    sizes = [call("abs", context.resolve(side)) for side in sides]
    return number(_RELATIVE_TOLERANCE) * (call("max", *sizes) if len(sizes) > 1 else sizes[0])
