"""A few lines of Python that reproduce a refutation without the checker.

A snippet rebuilds the model, works out the truth from it, and sets `holds`. It is written from
formula trees alone, so no text of a claim file can become code.
"""

from __future__ import annotations

from collections.abc import Callable

from checker.errors import Unsupported
from checker.formula import Expr, all_of, conjuncts
from checker.kinds.context import Context
from checker.reporting.digest import Entry
from checker.reporting.example import example
from checker.reporting.snippets import exact_kinds, run_kinds
from checker.reporting.snippets.script import Script
from checker.verdicts import Verdict

BUILDERS: dict[str, Callable[[Script], str]] = {
    "equilibrium": exact_kinds.equilibrium,
    "equilibria": exact_kinds.equilibria,
    "feasible": exact_kinds.feasible,
    "jacobian": exact_kinds.jacobian,
    "charpoly": exact_kinds.charpoly,
    "eigenvalues": exact_kinds.eigenvalues,
    "spectrum": exact_kinds.spectrum,
    "stability": exact_kinds.stability,
    "solution": exact_kinds.solution,
    "trajectory": exact_kinds.trajectory,
    "crossing": exact_kinds.crossing,
    "relation": exact_kinds.relation,
    "lyapunov_derivative": exact_kinds.lyapunov_derivative,
    "definiteness": exact_kinds.definiteness,
    "reproduction_number": exact_kinds.reproduction_number,
    "hopf": exact_kinds.hopf,
    "global_stability": run_kinds.global_stability,
    "invariant": run_kinds.invariant,
    "run_crossing": run_kinds.run_crossing,
    "run_limit": run_kinds.run_limit,
    "run_state": run_kinds.run_state,
}


def snippet(entry: Entry) -> str | None:
    """None where there are no values to replay, as for a vacuous claim."""
    if entry.verdict is not Verdict.REFUTED:
        return None
    try:
        return _written(entry)
    except (Unsupported, KeyError, OverflowError):
        return None


def _written(entry: Entry) -> str:
    claim, context, found = entry.claim, Context(entry.paper, entry.claim), example(entry)
    said = entry.statement
    lines = (said.says, said.conditions, *said.names.values())
    printed = [piece for line in lines for piece in line if isinstance(piece, Expr)]
    script = Script(context, found.values, printed, found.illustrative)
    verdict = BUILDERS[claim.kind](script)
    if claim.iff is not None:
        condition = script.printer.condition(all_of(claim.iff))
        script.add(f"met = bool({condition})", 'print("the printed condition is met:", met)')
        verdict = f"bool({verdict}) == met"
    if allowed := _checkable_conditions(script):
        script.add(f"assert {script.printer.condition(all_of(allowed))}  # the claim's conditions")
    script.add(f"holds = bool({verdict})", 'print("The claim holds here:", holds)')
    if claim.run:
        return script.text("The run's parameters")
    return script.text("Allowed values, as an example" if found.illustrative else "Counterexample")


def _checkable_conditions(script: Script) -> list[Expr]:
    context = script.context
    if script.claim.run or script.claim.kind == "invariant":
        return []
    return [
        part
        for condition in script.claim.given
        for part in conjuncts(condition)
        if context.resolve(part).names <= script.values.keys()
    ]
