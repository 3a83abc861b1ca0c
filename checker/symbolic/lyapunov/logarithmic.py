"""Gompertz growth is linear in the logarithm of the population."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from checker.formula import Expr, call, nodes, substitute, symbol
from checker.symbolic.lyapunov.domain import is_real
from checker.symbolic.lyapunov.scene import Scene, Step
from checker.symbolic.lyapunov.stages import converges


def converges_in_logarithms(scene: Scene) -> Sequence[Step] | None:
    """For states that stay positive, x → log x keeps both convergence and stability."""
    logs = [node for node in nodes(*scene.field.values()) if node.atom == "log" and node.args]
    growths = {
        state: growth
        for state in scene.field
        if any(state in node.names for node in logs) and scene.persists(state)
        if (growth := scene.growth(state)) is not None
    }
    if not growths:
        return None
    changed = replace(
        scene,
        point={**scene.point, **{state: call("log", scene.point[state]) for state in growths}},
        signed=scene.signed - growths.keys(),
    )
    # A logarithm that is singular for some states could cancel below, and be lost from sight.
    inside = scene.domain(growths)
    rates = {**scene.field, **growths}
    if not all(inside.positive(node.args[0]) for node in logs):
        return None
    if not (inside.defined(Expr("add", tuple(rates.values()))) and is_real(inside, rates.values())):
        return None
    raised = {state: call("exp", symbol(state)) for state in growths}
    field = {
        state: changed.domain().simple(substitute(rate, raised))
        if rate.names & raised.keys()
        else rate
        for state, rate in rates.items()
    }
    lowered = {state: call("log", symbol(state)) for state in growths}
    steps = converges(replace(changed, field=field), ())
    return steps and [
        Step(
            step.states,
            f"{step.method}, in logarithms",
            step.function and substitute(step.function, lowered),
        )
        for step in steps
    ]
