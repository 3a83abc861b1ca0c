"""All the work on one claim: its verdict, its diagnosis, and its recorded correction.

Each is a step with a budget of its own, so a verdict is never lost to a later step.
"""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic, Protocol, TypeVar

from checker.budget import DEFAULT_TIMEOUT, Budget
from checker.model import Claim, Paper
from checker.verdicts import ClaimResult, Diagnosis, Finding, Verdict

T = TypeVar("T")


@dataclass(frozen=True)
class Outcome(Generic[T]):
    """A step's value; or why it stopped, with the last finding that it left to fall back on."""

    value: T | None = None
    stopped: str = ""
    fallback: Finding | None = None
    seconds: float = 0.0


class Runner(Protocol):
    def __call__(
        self, step: Callable[[Paper, Budget], T], paper: Paper, timeout: float, seed: int, name: str
    ) -> Outcome[T]: ...


def run_here(
    step: Callable[[Paper, Budget], T], paper: Paper, timeout: float, seed: int, name: str
) -> Outcome[T]:
    """In this process, where nothing can stop the step and its exceptions propagate."""
    started = time.perf_counter()
    value = step(paper, Budget.start(timeout, seed, name))
    return Outcome(value, seconds=time.perf_counter() - started)


def review(
    paper: Paper,
    claim: Claim,
    seed: int = 0,
    timeout: float = DEFAULT_TIMEOUT,
    run: Runner = run_here,
) -> ClaimResult:
    def decide(form: Claim) -> Outcome[Finding]:
        return run(partial(_decide, replace(form, erratum=None)), paper, timeout, seed, claim.id)

    decided = decide(claim)
    finding, seconds = _standing(decided), decided.seconds
    diagnosis = Diagnosis()
    if finding.verdict.fails:
        step = partial(_diagnose, replace(claim, erratum=None), finding)
        diagnosed = run(step, paper, timeout, seed, claim.id)
        diagnosis, seconds = diagnosed.value or diagnosis, seconds + diagnosed.seconds
        if diagnosed.stopped:
            note = f"The search for a correction {diagnosed.stopped}."
            finding = replace(finding, notes=(*finding.notes, note))
    corrected_verdict = None
    if claim.erratum and claim.erratum.corrected:
        corrected = decide(claim.erratum.corrected)
        corrected_verdict, seconds = _standing(corrected).verdict, seconds + corrected.seconds
    if finding.counterexample:
        # Results are to be the same whether they are fresh or read from JSON.
        finding = replace(finding, counterexample=replace(finding.counterexample, point={}))
    return ClaimResult(
        claim.id,
        claim.kind,
        claim.where,
        claim.line,
        finding,
        diagnosis,
        claim.erratum.note if claim.erratum else None,
        corrected_verdict,
        round(seconds, 4),
    )


def _standing(outcome: Outcome[Finding]) -> Finding:
    if outcome.value is not None:
        return outcome.value
    if outcome.fallback is None:
        return Finding(Verdict.UNDECIDED, reason=f"The check {outcome.stopped}.")
    if outcome.fallback.verdict is Verdict.SUPPORTED:
        return replace(outcome.fallback, reason=f"The search for a proof {outcome.stopped}.")
    return replace(
        outcome.fallback, notes=(*outcome.fallback.notes, f"The check {outcome.stopped}.")
    )


# These import when they run, so that a process that only hands out steps stays light.
def _decide(claim: Claim, paper: Paper, budget: Budget) -> Finding:
    from checker.engine import check_claim

    return check_claim(paper, claim, budget)


def _diagnose(claim: Claim, finding: Finding, paper: Paper, budget: Budget) -> Diagnosis:
    from checker.errata.diagnosis import diagnose

    return diagnose(paper, claim, finding, budget)
