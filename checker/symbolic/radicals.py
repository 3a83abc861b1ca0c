"""A square root as a variable: a parameter is solved for in exchange, and no radical is left."""

from __future__ import annotations

from dataclasses import replace

from checker.budget import Budget
from checker.formula import Expr, abbreviate, compare, nodes, symbol
from checker.obligations import Holds, Part, Region, Variable
from checker.symbolic import prover, smt
from checker.symbolic.coordinates import is_rational


def without_radical(holds: Holds, budget: Budget) -> Holds | None:
    """An equivalent statement, if its one square root is real and defined throughout."""
    region, linear = holds.region, holds.linearisation
    entries = [entry for row in linear.matrix for entry in row] if linear else []
    radicals = [
        node
        for node in nodes(holds.condition, *region.conditions, *entries)
        if (node.op, node.atom) == ("call", "sqrt") and node.names
    ]
    if len(radicals) != 1 or holds.flow or region.roots:
        return None
    radicand = radicals[0].args[0]
    if not is_rational(radicand):
        return None
    real = prover.prove(region, compare(radicand, ">=", 0), budget, smt.BRIEF).proof
    if real is None or real.side_conditions:
        return None

    # Side conditions are printed, so the variable is named by the radical's own text.
    name = region.show(radicals[0])

    def named(formula: Expr) -> Expr:
        return abbreviate(formula, {radicals[0]: name})

    shown = {named(formula): short for formula, short in region.abbreviations.items()}
    conditions = (compare(symbol(name) ** 2, "=", radicand), *map(named, region.conditions))
    return Holds(
        Region((*region.variables, Variable(name, "nonnegative")), conditions, None, shown),
        (Part("", named(holds.condition)),),
        linear and replace(linear, matrix=tuple(tuple(map(named, row)) for row in linear.matrix)),
    )
