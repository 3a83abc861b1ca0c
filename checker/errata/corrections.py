"""The first verified correction of a refuted claim. Proposals come smallest first."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import islice

from checker.errata import (
    bounds,
    classes,
    conditions,
    figures,
    formulas,
    points,
    relations,
    solutions,
)
from checker.errata.case import Case
from checker.errata.drafts import Correction
from checker.errata.rounded import rounded
from checker.errata.trees import reached
from checker.errata.verification import amended, holds
from checker.errors import Unsupported
from checker.formula import nodes
from checker.verdicts import Finding

Proposer = Callable[[Case], Iterator[Correction]]

_PROPOSERS: dict[str, Proposer] = {
    "equilibrium": points.equilibrium,
    "equilibria": points.equilibria,
    "feasible": conditions.feasible,
    "jacobian": formulas.jacobian,
    "charpoly": formulas.charpoly,
    "eigenvalues": formulas.eigenvalues,
    "spectrum": classes.spectrum,
    "stability": classes.stability,
    "solution": solutions.solution,
    "trajectory": relations.relation,
    "crossing": solutions.crossing,
    "relation": relations.relation,
    "lyapunov_derivative": formulas.lyapunov_derivative,
    "definiteness": classes.definiteness,
    "global_stability": classes.global_stability,
    "reproduction_number": formulas.reproduction_number,
    "hopf": formulas.hopf,
    "invariant": bounds.invariant,
}
_FOR_RUNS = {
    "run_crossing": figures.run_crossing,
    "run_state": figures.run_state,
    "run_limit": figures.run_limit,
}
_MAX_PROPOSALS = 10


def correct(case: Case, finding: Finding) -> Correction | None:
    """Use it with NumPy's warnings off."""
    tried = []
    for proposal in islice(proposals(case, finding), _MAX_PROPOSALS):
        if not case.budget.remaining:
            break
        if proposal.keys and proposal.keys not in tried:
            tried.append(proposal.keys)
            if holds(case.paper, case.claim, proposal, case.budget):
                return proposal
    return None


def proposals(case: Case, finding: Finding) -> Iterator[Correction]:
    kind = case.claim.kind
    proposers: list[Proposer] = []
    if kind in _FOR_RUNS:
        proposers.append(partial(_FOR_RUNS[kind], finding=finding))
    elif _has_figures(case):
        proposers.append(rounded)
    elif case.claim.at is not None and kind != "equilibrium":
        proposers.append(_at_the_true_point)
    if kind in _PROPOSERS:
        proposers += [conditions.reversed_iff, _PROPOSERS[kind]]
    for proposer in proposers:
        with suppress(Unsupported, ZeroDivisionError):
            yield from proposer(case)


def _has_figures(case: Case) -> bool:
    if case.claim.run is None:
        return False
    definitions = case.context.definitions
    written = [*case.slots.values()]
    written += [definitions[name] for name in reached(written, definitions)]
    return bool(case.claim.tolerance) or any(node.text for node in nodes(*written))


def _at_the_true_point(case: Case) -> Iterator[Correction]:
    """Where the point is misprinted, the rest may be right of the equilibrium that was meant."""
    if case.claim.at is None or points.seems_at_rest(case):
        return
    for moved in islice(points.equilibrium(points.point_case(case, case.claim.at)), 1):
        yield Correction(moved.keys, moved.words, moved.is_edit, is_guess=True)
        claim = amended(case.paper, case.claim, moved.keys)
        if claim and claim.kind in ("stability", "global_stability", "hopf", "definiteness"):
            rest = _PROPOSERS[claim.kind](Case(case.paper, claim, case.budget))
            yield from map(moved.then, islice(rest, 3))
