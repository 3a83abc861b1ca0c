"""Prove a statement about a linear flow as t → ∞, case by case."""

from __future__ import annotations

from dataclasses import replace

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import FALSE, TRUE, Expr, Point, compare, nodes, rewrite
from checker.obligations import Flow, Holds, Part
from checker.symbolic import prover
from checker.symbolic.long_time.cases import Case, Fork
from checker.symbolic.long_time.limits import UndefinedThroughout, limit
from checker.symbolic.long_time.signals import meets, signal
from checker.symbolic.prover import Attempt, Proof
from checker.symbolic.translation import Split

_MAX_CASES = 80
_MAX_FAILURES = 4


def prove_eventually(statement: Holds, budget: Budget) -> Attempt:
    """Where there is no proof, the candidates lie in the cases that failed, however thin."""
    assert statement.flow is not None
    pending, failures, proved = (
        [Case(statement.region, budget, _is_stable(statement, budget))],
        0,
        0,
    )
    candidates: list[Point] = []
    side_conditions: list[str] = []
    for _ in range(_MAX_CASES):
        if not pending or failures >= _MAX_FAILURES or not budget.remaining:
            break
        case = pending.pop()
        try:
            condition = _settled(case, statement.flow, statement.condition)
            flow = None if condition.names.isdisjoint(statement.flow.names) else statement.flow
            region = case.region.where(*case.nonzero)
            leaf = replace(statement, region=region, parts=(Part("", condition),), flow=flow)
            attempt = prover.prove_holds(leaf, budget, 0.3)
        except (Fork, Split) as fork:
            pending += case.sides(fork.condition)
            continue
        except UndefinedThroughout:
            if avoided := _thin(statement, case):
                side_conditions.append(avoided)
                continue
            attempt = Attempt()
        except (Unsupported, ZeroDivisionError):
            attempt = prover.prove(case.region, FALSE, budget, 0.1)
        if attempt.proof is None:
            failures += 1
            candidates += attempt.candidates
        else:
            proved += 1
            side_conditions += attempt.proof.side_conditions
    if pending or failures or not proved:
        return Attempt(candidates=tuple(candidates))
    method = "poles of the Laplace transform" + (f", in {proved} cases" if proved > 1 else "")
    return Attempt(Proof(method, tuple(dict.fromkeys(side_conditions))))


def _is_stable(statement: Holds, budget: Budget) -> bool:
    """The prover knows more ways to show this of a whole matrix than of one factor."""
    if statement.linearisation is None or not _has_limit(statement.condition):
        return False
    stable = compare(Expr("count", atom="negative"), "=", len(statement.linearisation.matrix))
    question = Holds(statement.region, (Part("", stable),), statement.linearisation)
    return prover.prove_holds(question, budget, 0.1).proof is not None


def _settled(case: Case, flow: Flow, condition: Expr) -> Expr:
    """The condition with each limit's value. A comparison with a limit that has none is false."""

    def settle(node: Expr) -> Expr:
        # A limit that is still there, when its parent is reached, does not exist.
        if node.op == "limit" and not _has_limit(node.args[0]):
            return limit(case, flow, node.args[0]) or node
        if node.op == "cmp" and _has_limit(node):
            return FALSE
        if node.op == "meets":
            y = signal(case, flow, node.args[0])
            if y is None:
                raise Unsupported("the curves are not linear in the perturbations")
            return TRUE if meets(case, y) else FALSE
        return node

    return rewrite(condition, settle)


def _has_limit(formula: Expr) -> bool:
    return any(node.op == "limit" for node in nodes(formula))


def _thin(statement: Holds, case: Case) -> str | None:
    """The side condition that avoids a case, if an equality sets it apart."""
    for condition in reversed(case.region.conditions[len(statement.region.conditions) :]):
        if condition.op == "cmp" and condition.atom == "=":
            return statement.region.show(compare(condition.args[0], "!=", condition.args[1]))
    return None
