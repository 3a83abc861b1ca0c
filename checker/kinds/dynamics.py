"""Claims about where the full system's solutions go."""

from __future__ import annotations

from dataclasses import replace

from checker.formula import conjuncts
from checker.kinds.context import Context
from checker.obligations import Attracts, Obligation


def global_stability(context: Context) -> list[Obligation]:
    """Conditions on the states, in `given` as in `region`, narrow the starts."""
    system, point = context.system, context.point
    starts = [part for bound in context.claim.region for part in conjuncts(context.resolve(bound))]
    whole = context.region([*system.field, *point, *starts])
    states = set(system.states)
    starts += [condition for condition in whole.conditions if condition.names & states]
    region = replace(
        whole,
        variables=tuple(variable for variable in whole.variables if variable.name not in states),
        conditions=tuple(
            condition for condition in whole.conditions if not condition.names & states
        ),
    )
    return [Attracts(region, system, point, tuple(starts))]
