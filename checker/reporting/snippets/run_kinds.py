"""Snippets that integrate the model with SciPy. Each returns the code of its verdict."""

from __future__ import annotations

from checker.errors import Unsupported
from checker.formula import Expr, all_of, nodes, rational_value
from checker.model import Run
from checker.reporting.snippets.exact_kinds import equilibrium, present, true_eigenvalues
from checker.reporting.snippets.script import Script, last_digit, tolerance

_LONG_TIME = 1000


def _run(script: Script) -> Run:
    return script.context.paper.runs[script.claim.run or ""]


def _time(script: Script) -> str:
    return f"float({script.need('value')}({script.exact(present(script.claim.time))}))"


def _start(script: Script) -> str | None:
    states = script.context.states
    if all(state in script.values for state in states):
        return script.listed(script.values[state] for state in states)
    return None


def _converges(script: Script, start: str, until: float, slack: float) -> str:
    value, point = script.need("value"), script.need("point")
    script.add(
        f"target = [complex({value}(each)) for each in {point}.values()]",
        f"run = {script.need('simulate')}({start}, {until:g})",
        'print("from", run.y[:, 0], "it is at", run.y[:, -1], "at t =", run.t[-1])',
        'print("the point is", [each.real if each.imag == 0 else each for each in target])',
    )
    return f"max(abs(run.y[:, -1] - target)) <= {slack:g}"


def run_limit(script: Script) -> str:
    run = _run(script)
    slack = tolerance(script, script.parts) or 1e-6
    return _converges(script, script.listed(run.start), max(_LONG_TIME, float(run.until)), slack)


def global_stability(script: Script) -> str:
    at_rest = equilibrium(script)
    true_eigenvalues(script)
    verdict = f"{at_rest} and max(root.real for root in true) <= 0"
    start = _start(script)
    if start is None and script.claim.region:
        return verdict
    start = start or "[abs(value(each)) + 1 for each in point.values()]"
    return f"{verdict} and {_converges(script, start, _LONG_TIME, 1e-6)}"


def run_crossing(script: Script) -> str:
    claim, run = script.claim, _run(script)
    pair = sorted(claim.between, key=lambda state: state != claim.leader)
    first, second = map(script.context.states.index, pair)
    printed = present(claim.time)
    slack = last_digit(printed) if claim.tolerance is None else float(claim.tolerance)
    until = max(float(run.until), float(rational_value(printed) or 0) + 2 * slack)
    script.uses("from scipy.optimize import brentq")
    script.add(
        f"printed = {_time(script)}",
        f"run = {script.need('simulate')}({script.listed(run.start)}, {until:g})",
        "def lead(time):",
        f"    return run.sol(time)[{first}] - run.sol(time)[{second}]",
        f"window = [printed + {slack:g}*step/100 for step in range(-100, 101)]",
        "times = sorted(time for time in [*run.t, *window] if 0 < time <= run.t[-1])",
        "true = [(brentq(lead, early, late), bool(lead(early) > 0))",
        "        for early, late in zip(times, times[1:]) if lead(early)*lead(late) < 0]",
        f'print("printed:", printed, " true (time, {script.name(pair[0])} was ahead):", true)',
    )
    ahead = " and ahead" if claim.leader else ""
    return f"any(abs(time - printed) <= {slack:g}{ahead} for time, ahead in true)"


def _arrive(script: Script, state: str) -> list[str]:
    """Lines that put the states, and their perturbations, in `here`."""
    context = script.context
    lines = [f"here.update(zip(states, map(sp.Float, {state})))"]
    for name, own in zip(context.perturbations, map(script.name, context.states), strict=True):
        if script.claim.at and script.mentions([name]):
            lines.append(f"here[{script.name(name)}] = here[{own}] - {script.need('point')}[{own}]")
    return lines


def run_state(script: Script) -> str:
    condition = all_of(script.claim.holds)
    found = [node for node in nodes(condition) if node.op == "cmp"]
    time = _time(script)
    start = script.listed(_run(script).start)
    arrival = _arrive(script, f"{script.need('simulate')}({start}, time).y[:, -1]")
    pairs = (f"({script.code(node.args[0])}, {script.code(node.args[1])})" for node in found)
    script.add(f"sides = [{', '.join(pairs)}]", f"time = {time}", *arrival)
    for name in script.mentions([script.context.time.atom]):
        script.add(f"here[{script.name(name)}] = sp.Float(time)")
    script.add(
        "sides = [(float(value(left)), float(value(right))) for left, right in sides]",
        'print("left and right:", sides)',
        "def rounded(left, right, slack):  # equal within the printed digits, or a millionth",
        "    near = abs(left - right) <= (slack or 1e-6*max(abs(left), abs(right)))",
        "    return (0, 0) if near else (left, right)",
    )

    def sides(node: Expr) -> str:
        pair = f"*sides[{found.index(node)}]"
        if node.atom not in ("=", "!="):
            return pair
        figures = (side.args[0] if side.op == "neg" else side for side in node.args)
        return f"*rounded({pair}, {tolerance(script, figures):g})"

    return script.printer.condition(condition, sides)


def invariant(script: Script) -> str:
    start = _start(script)
    if start is None:
        raise Unsupported("the counterexample has no start")
    inside = script.printer.condition(all_of(script.claim.region))
    simulate = script.need("simulate")
    script.add(
        "# From a moment before the start, which may lie on the boundary itself.",
        f"before, run = {simulate}({start}, -1e-6), {simulate}({start}, 100)",
        "path = [(before.t[-1], before.y[:, -1]), *zip(run.t, run.y.T)]",
        "entered = left = False",
        "for time, state in path:",
        *(f"    {line}" for line in _arrive(script, "state")),
        f"    inside = {inside}",
        "    entered, left = entered or inside, entered and not inside",
        "    if left:",
        '        print("it has left the region at t =", time, "and is at", state)',
        "        break",
    )
    return "not left"
