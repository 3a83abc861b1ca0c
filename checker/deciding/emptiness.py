"""Whether any values meet a claim's conditions."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from checker.budget import Budget
from checker.formula import FALSE
from checker.numeric.sampling import simple_points
from checker.obligations import Holds, Part, Region
from checker.symbolic import prover
from checker.verdicts import Finding, Verdict
from checker.witness.confirm import completions
from checker.witness.exact import admits


def is_inhabited(region: Region) -> bool:
    """Whether an exact point of the region is at hand. Conditions on a flow are left aside."""
    region = region.without_flow()
    return (not region.conditions and region.roots is None) or _has_point(region)


# Neighbouring claims share their region. With one seed, the answer is the same whichever asks.
@lru_cache(maxsize=64)
def _has_point(region: Region) -> bool:
    points = simple_points(region, 0, 2)
    return any(admits(region, whole) for point in points for whole in completions(region, point))


def vacuity(region: Region, budget: Budget) -> Finding | None:
    conditions = None if is_inhabited(region) else prover.conflict(region, budget)
    if conditions is None:
        return None
    texts = " and ".join(map(region.show, conditions))
    reason = f"no allowed values have {texts or 'that many different roots'}"
    return Finding(Verdict.VACUOUS, "exact sign reasoning", reason)


def vacuity_along_flow(statement: Holds, budget: Budget) -> Finding | None:
    """For conditions on the perturbations themselves, which only the flow can rule out."""
    proof = prover.prove_holds(replace(statement, parts=(Part("", FALSE),)), budget).proof
    texts = " and ".join(map(statement.region.show, statement.region.conditions))
    reason = f"no allowed values have {texts}"
    return None if proof is None else Finding(Verdict.VACUOUS, proof.method, reason)
