"""Decides `RunState`: the condition is judged on balls that hold the state and its error."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from flint import ctx

from checker.budget import Budget
from checker.deciding import run_evidence as evidence
from checker.formula import ZERO, Expr, all_of, compare, rewrite
from checker.numeric.runs import balls, integrate
from checker.numeric.runs.balls import Ball, enclose
from checker.numeric.runs.tape import as_float
from checker.numeric.runs.taylor import BITS, precise_runs
from checker.printing import plain
from checker.run_obligations import RunState
from checker.verdicts import Finding, Verdict
from checker.witness import exact

_FLOAT_TIE = 1e-6


@evidence.numerical
def decide(claim: RunState, budget: Budget) -> Finding:
    example, system = claim.example, claim.example.system
    evidence.require_closed([claim.time])
    evidence.require_closed((part.condition for part in claim.parts), system.states)
    time = as_float(claim.time)
    if time < 0:
        return _absent(claim, "a run starts at t = 0", "exact arithmetic")
    if time == 0:
        return _at_start(claim)
    run = integrate(system, example.start, time)
    if run.horizon >= time and _truth(claim, state := run.enclosure(time)):
        return _finding(claim, state, run.method, len(run.times))
    run = run.confirmed
    if run.blow_up is not None:
        return _absent(claim, f"the run blows up at t = {run.blow_up:.6g}", run.method)
    state, method, tie = run.enclosure(time), run.method, _FLOAT_TIE
    followed = run.horizon >= time
    if followed and _truth(claim, state) is None:
        claim = _without_identities(claim)
    with ctx.workprec(BITS):
        if not followed or _truth(claim, state) is None:
            for precise in precise_runs(system, example.start, time, budget.deadline):
                state, method = (
                    precise.at(*enclose([claim.time])),
                    f"{run.method}, then {precise.method}",
                )
                followed = all(value.rad() < 1e-6 * (1 + abs(value)) for value in state)
                tie = 10.0 ** (-precise.digits // 2)
                if followed and _truth(claim, state) is not None:
                    break
        if followed and (_truth(claim, state) is not None or _truth(claim, state, tie)):
            return _finding(claim, state, method, len(run.times))
    return Finding(Verdict.UNDECIDED, method, evidence.obstacle(run, time))


def _truth(claim: RunState, state: Sequence[Ball], tie: float = 0.0) -> bool | None:
    values = dict(zip(claim.example.system.states, state, strict=True))
    return balls.truth(all_of(part.condition for part in claim.parts), values, tie)


def _without_identities(claim: RunState) -> RunState:
    """No integration separates sides that are equal all along the run, as in a conservation law."""

    def settle(node: Expr) -> Expr:
        if node.op == "cmp" and evidence.vanishes_along(claim.example, node.args[0] - node.args[1]):
            return compare(ZERO, node.atom, ZERO)
        return node

    parts = (replace(part, condition=rewrite(part.condition, settle)) for part in claim.parts)
    return replace(claim, parts=tuple(parts))


def _at_start(claim: RunState) -> Finding:
    example, method = claim.example, "exact arithmetic at the start"
    start = dict(zip(example.system.states, example.start, strict=True))
    truths = [exact.truth(part.condition, start) for part in claim.parts]
    if None in truths and False not in truths:
        return Finding(Verdict.UNDECIDED, method, "the condition is undefined or tied at the start")
    settled = (
        replace(part, condition=compare(ZERO, "!=" if true is False else "=", ZERO))
        for part, true in zip(claim.parts, truths, strict=True)
    )
    return _finding(replace(claim, parts=tuple(settled)), enclose(example.start), method, 1)


def _finding(claim: RunState, state: Sequence[Ball], method: str, samples: int) -> Finding:
    values = dict(zip(claim.example.system.states, state, strict=True))
    numbers = tuple(evidence.figure(float(value)) for value in state)
    wrong = next((p for p in claim.parts if balls.truth(p.condition, values) is False), None)
    if wrong is None:
        return Finding(Verdict.SUPPORTED, method, samples=samples, figures={"state": numbers})
    printed = true = ""
    if wrong.printed is not None and wrong.true is not None:
        printed, true = (
            f"{float(side):.8g}" for side in enclose([wrong.printed, wrong.true], values)
        )
        gap = enclose([wrong.true - wrong.printed], values)[0]
        if printed == true and gap != 0:
            true += f" {'+' if gap > 0 else '-'} {abs(float(gap)):.2g}"
        printed = wrong.printed.text or printed
    named = ", ".join(f"{name} = {value:.6g}" for name, value in zip(values, numbers, strict=True))
    reason = f"{wrong.label} is false at t = {plain(claim.time)}, where {named}"
    shown = (wrong.label, printed, true)
    return evidence.refutation(claim.example.values, reason, shown, method, {"state": numbers})


def _absent(claim: RunState, reason: str, method: str) -> Finding:
    printed = " and ".join(part.label for part in claim.parts)
    shown = (f"the state at t = {plain(claim.time)}", printed, "undefined")
    return evidence.refutation(claim.example.values, reason, shown, method, {})
