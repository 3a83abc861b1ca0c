"""Prove a statement in the symbols that suit it: the paper's, or an equilibrium's coordinates."""

from __future__ import annotations

from dataclasses import replace

from checker.budget import Budget
from checker.formula import Expr, all_of, any_of, compare, conjuncts, negation, nodes, total
from checker.obligations import Flow, Holds, Linearisation, Part, Region, Variable
from checker.symbolic import monotony, prover, smt
from checker.symbolic.coordinates import is_rational, name_coordinates
from checker.symbolic.prover import Attempt, Proof
from checker.symbolic.radicals import without_radical
from checker.symbolic.shapes import comparisons_in

_SMALL_SYSTEM = 3
_CHART_EFFORT = 0.1
_CHARTED = "the equilibrium's coordinates as symbols"


def prove_statement(holds: Holds, budget: Budget) -> Attempt:
    """Hurwitz minors swell with the coordinates' formulas, so long ones get names first."""
    linear = holds.linearisation
    signs = _counts(holds.condition) or any(c.atom != "=" for c in comparisons_in(holds.condition))
    rational = without_radical(holds, budget) if signs else None
    if rational and (proof := prover.prove_holds(rational, budget, smt.BRIEF).proof):
        return Attempt(proof)
    if linear is None or holds.flow is not None or not _counts(holds.condition):
        direct = prover.prove_holds(holds, budget)
        if direct.proof or direct.undefined or not _is_transcendental(holds):
            return direct
        if holds.flow and (anywhere := _wherever_it_goes(holds, holds.flow, budget)).proof:
            return anywhere
        if monotony.proves(holds.region, holds.condition, holds.flow, budget):
            return Attempt(Proof("the mean value theorem"))
        return direct
    if len(linear.matrix) > _SMALL_SYSTEM or not all(map(is_rational, linear.point)):
        return _by_coordinates(holds, linear, budget) or prover.prove_holds(holds, budget)
    direct = prover.prove_holds(holds, budget)
    if direct.proof or direct.candidates or direct.undefined:
        return direct
    return _by_coordinates(holds, linear, budget) or direct


def _wherever_it_goes(holds: Holds, flow: Flow, budget: Budget) -> Attempt:
    """With the perturbations as free variables, which needs no closed form."""
    entries = (*(entry for row in flow.matrix for entry in row), flow.time)
    real = all_of(compare(entry**2, ">=", 0) for entry in entries)
    if not prover.holds_throughout(holds.region, real, budget):
        return Attempt()
    region = holds.region.including(Variable(name, "real", "state") for name in flow.names)
    return prover.prove(region, holds.condition, budget, _CHART_EFFORT)


def _by_coordinates(holds: Holds, linear: Linearisation, budget: Budget) -> Attempt | None:
    """The eigenvalue counts in the new symbols, and the rest as it stands."""
    statement, region = holds.condition, holds.region
    converse = []
    if statement.op == "iff":
        if (whole := _in_chart(region, linear, statement, budget)).proof is not None:
            return Attempt(replace(whole.proof, method=f"{_CHARTED}, {whole.proof.method}"))
        statement, condition = statement.args
        region = region.where(*conjuncts(condition))
        converse = [any_of((negation(statement), condition))]
    spectral = all_of(part for part in conjuncts(statement) if _counts(part))
    rest = all_of(part for part in conjuncts(statement) if not _counts(part))
    counted = _in_chart(region, linear, spectral, budget)
    if counted.proof is None:
        return None
    if converse:
        rest = all_of((any_of((negation(holds.condition.args[1]), rest)), *converse))
    others = prover.prove_holds(replace(holds, parts=(Part("", rest),)), budget)
    if others.proof is None:
        return others
    method = f"{_CHARTED}, {counted.proof.method}"
    return Attempt(replace(others.proof, method=method))


def _in_chart(region: Region, linear: Linearisation, condition: Expr, budget: Budget) -> Attempt:
    tried = []
    for signs_first in (False, True):
        chart = name_coordinates(region, linear.system, linear.point, budget, signs_first)
        if not chart.named or chart.solved in tried:
            break
        tried.append(chart.solved)
        matrix = tuple(tuple(map(chart.convert, row)) for row in linear.matrix)
        moved = Linearisation(chart.system, chart.point, matrix)
        statement = Holds(chart.region, (Part("", chart.convert(condition)),), moved)
        if (attempt := prover.prove_holds(statement, budget, _CHART_EFFORT)).proof:
            return attempt
    return Attempt()


def _is_transcendental(holds: Holds) -> bool:
    return holds.flow is not None or not is_rational(_gaps(holds.condition))


def _gaps(condition: Expr) -> Expr:
    return total(side for node in nodes(condition) if node.op == "cmp" for side in node.args)


def _counts(condition: Expr) -> bool:
    return any(node.op == "count" for node in nodes(condition))
