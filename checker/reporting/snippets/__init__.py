"""A few lines of Python that reproduce a refutation without the checker.

A snippet rebuilds the model, works out the truth from it, and sets `holds` (or, for a
vacuous claim, `vacuous`). It is written from formula trees alone, so no text of a claim file can
become code.
"""

from __future__ import annotations

from collections.abc import Callable

from checker.formula import Expr, Point, all_of, conjuncts
from checker.kinds.context import Context
from checker.reporting.entry import Entry
from checker.reporting.example import example
from checker.reporting.optional import if_possible
from checker.reporting.snippets import exact_kinds, run_kinds
from checker.reporting.snippets.emptiness import emptiness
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
    """None for a claim that does not fail, or whose evidence has no values to replay."""
    if not entry.verdict.fails:
        return None
    write = _refutation if entry.verdict is Verdict.REFUTED else _vacuity
    return if_possible(lambda: write(entry))


def _script(entry: Entry, values: Point) -> Script:
    said = entry.statement
    lines = (said.says, said.conditions, *said.names.values())
    printed = [piece for line in lines for piece in line if isinstance(piece, Expr)]
    return Script(Context(entry.paper, entry.claim), values, printed)


def _vacuity(entry: Entry) -> str:
    context = Context(entry.paper, entry.claim)
    script = _script(entry, context.fixed)
    script.open_names = {variable.name: variable.domain for variable in context.region().variables}
    emptiness(script)
    return script.text("The run's parameters")


def _refutation(entry: Entry) -> str:
    claim, found = entry.claim, example(entry)
    script = _script(entry, found.values)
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
