"""Claims about the solution exp(Jt)·u(0) of the linearised system."""

from __future__ import annotations

from checker.formula import ZERO, Expr, compare, nodes, symbol
from checker.kinds.context import Context
from checker.kinds.identities import equal, stated
from checker.obligations import Eventually, Holds, Obligation, Part, Possible
from checker.printing import plain


def solution(context: Context) -> list[Obligation]:
    parts = [
        equal(name, context.resolve(formula, "flow"), symbol(name))
        for name, formula in context.claim.u.items()
    ]
    return [context.holds(parts, context.flow())]


def trajectory(context: Context) -> list[Obligation]:
    parts = [Part(plain(p), context.resolve(p, "flow")) for p in stated(context.claim.holds)]
    lasting = [p for p in parts if any(node.op == "limit" for node in nodes(p.condition))]
    momentary = [part for part in parts if part not in lasting]
    found: list[Obligation] = [context.holds(momentary, context.flow())] if momentary else []
    return [*found, _eventually(context.holds(lasting, context.flow()))] if lasting else found


def crossing(context: Context) -> list[Obligation]:
    claim = context.claim
    first, second = (context.resolve(symbol(name), "flow") for name in claim.between)
    pair = " and ".join(claim.between)
    if claim.time is None:
        meeting = Part(f"the crossing of {pair}", Expr("meets", (first - second,)))
        return [_eventually(context.holds([meeting], context.flow()))]
    time = context.resolve(claim.time, "flow")
    label = f"{' - '.join(claim.between)} at the printed time"
    gap = Part(label, compare(first, "=", second), ZERO, first - second)
    equality = context.holds([gap], context.flow(time))
    region = equality.region.without_flow()
    return [equality, Possible(region, compare(time, ">", 0), "the printed time is positive")]


def _eventually(statement: Holds) -> Eventually:
    return Eventually(statement.region, statement)
