"""Which function restates each kind of claim."""

from __future__ import annotations

from collections.abc import Callable

from checker.kinds import (
    dynamics,
    identities,
    perturbations,
    regions,
    rounded,
    runs,
    spectral,
    thresholds,
)
from checker.kinds.context import Context
from checker.obligations import Obligation

KINDS: dict[str, Callable[[Context], list[Obligation]]] = {
    "equilibrium": identities.equilibrium,
    "equilibria": regions.equilibria,
    "feasible": identities.feasible,
    "jacobian": identities.jacobian,
    "charpoly": spectral.charpoly,
    "eigenvalues": spectral.eigenvalues,
    "spectrum": spectral.spectrum,
    "stability": spectral.stability,
    "solution": perturbations.solution,
    "trajectory": perturbations.trajectory,
    "crossing": perturbations.crossing,
    "relation": identities.relation,
    "lyapunov_derivative": identities.lyapunov_derivative,
    "definiteness": regions.definiteness,
    "global_stability": dynamics.global_stability,
    "reproduction_number": thresholds.reproduction_number,
    "hopf": thresholds.hopf,
    "invariant": regions.invariant,
    "run_crossing": runs.run_crossing,
    "run_limit": runs.run_limit,
    "run_state": runs.run_state,
}


def obligations(context: Context) -> list[Obligation]:
    """All that the claim asks for. The first one's region is the claim's."""
    claim, restate = context.claim, KINDS[context.claim.kind]
    if claim.run and not claim.kind.startswith("run_") and rounded.has_figures(context):
        return rounded.obligations(context, restate)
    return restate(context)
