"""Ask z3 for values of some variables at which statements hold for all values of the others."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import all_of, nodes
from checker.obligations import Holds, Region
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import REAL
from checker.symbolic.logic import Logic, Sign, every, leaves, to_logic, where_defined
from checker.symbolic.smt import Answer, exact_value
from checker.symbolic.smt_text import problem_text

_STEPS = 400_000
_SECONDS = 3


def solve(choices: Region, statements: Sequence[Holds], budget: Budget) -> Answer:
    """What cannot be put exactly is left out, so "impossible" is a proof and a solution a guess."""
    import z3

    whole = Region(choices.variables).including(v for s in statements for v in s.region.variables)
    algebra, context = Algebra(whole, thorough=False), z3.Context()
    universal = [g for name, g in algebra.variables.items() if name not in choices.names]
    bound = [z3.Real(f"g{generator.index}", context) for generator in universal]

    def parsed(logic: Logic) -> Any:
        return z3.And(*z3.parse_smt2_string(problem_text(logic, algebra), ctx=context), context)

    demands = []
    for statement in statements:
        with suppress(Unsupported, ZeroDivisionError):
            failure = z3.Not(parsed(_failure(statement, algebra, choices)))
            demands.append(z3.ForAll(bound, failure) if bound else failure)
    if not demands:
        return Answer()
    try:
        allowed = to_logic(all_of(choices.conditions), algebra, True, assumed=True)
        # Naming each chosen generator brings in its sign and its defining relation.
        chosen = [
            Sign(((generator.poly, 1),), REAL)
            for generator in algebra.ring.generators.values()
            if generator.meaning.names <= set(choices.names) and generator.signs <= REAL
        ]
        demands.append(parsed(every((allowed, *chosen))))
    except (Unsupported, ZeroDivisionError):
        return Answer()
    solver = z3.Then("simplify", "nlqsat", ctx=context).solver()
    solver.set(rlimit=_STEPS, timeout=max(1, int(1000 * min(_SECONDS, budget.remaining / 2))))
    solver.add(*demands)
    try:
        status = solver.check()
    except z3.Z3Exception:
        return Answer()
    if status != z3.sat:
        return Answer(impossible=status == z3.unsat)
    model = solver.model()
    found = {declared.name(): model[declared] for declared in model.decls()}
    places = {name: f"g{algebra.variables[name].index}" for name in choices.names}
    return Answer(solution={name: exact_value(found.get(key)) for name, key in places.items()})


def _failure(statement: Holds, algebra: Algebra, choices: Region) -> Logic:
    """Exactly where it is defined and false. Bounds on an exponential would take in too much."""
    own = all_of(c for c in statement.region.conditions if c not in choices.conditions)
    both = all_of((own, statement.condition))
    if statement.flow or statement.region.roots or any(n.op == "count" for n in nodes(both)):
        raise Unsupported("the statement is not about formulas alone")
    logic = every(
        (
            where_defined(both, algebra),
            to_logic(own, algebra, True),
            to_logic(statement.condition, algebra, False),
        )
    )
    for leaf in leaves(logic):
        if not isinstance(leaf, Sign) or any(
            generator.kind != "variable" and not generator.meaning.names <= set(choices.names)
            for generator in algebra.ring.support(poly for poly, _ in leaf.factors)
        ):
            raise Unsupported("the statement is not rational in the states")
    return logic
