"""Decides `Eventually`: RK4 on samples, a proof by cases, and the modes at each doubtful point."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from checker.budget import Budget
from checker.errors import ConflictError
from checker.formula import ONE, Point
from checker.numeric import long_time
from checker.numeric.batches import Batch
from checker.numeric.sampling import Sampler, rounded, simplest
from checker.numeric.survey import REQUIRED_SAMPLES
from checker.obligations import Eventually, Holds
from checker.symbolic import prover
from checker.symbolic.long_time import prove_eventually
from checker.verdicts import Counterexample, Finding, Verdict
from checker.witness.long_time import examine_eventually

_DRAWN = 320
_SUSPECTS = 12
_MAX_UNCLEAR = 12
_SPOT_CHECKS = 40


@dataclass
class _Tally:
    statement: Holds
    budget: Budget
    samples: int = 0
    unclear: int = 0
    counterexample: Counterexample | None = None

    def examine(self, points: Iterable[Point], counted: bool = True) -> None:
        for point in points:
            if self.counterexample or self.unclear > _MAX_UNCLEAR or not self.budget.remaining:
                return
            whole = {name: point.get(name, ONE) for name in self.statement.region.names}
            found = examine_eventually(self.statement, whole)
            self.counterexample = found.counterexample
            self.samples += counted and found.grade > 0
            self.unclear += counted and found.grade <= 0 and not found.skipped

    def finding(self, reason: str = "no proof was found") -> Finding:
        method = "sampling against RK4"
        if found := self.counterexample:
            reason = f"{found.subject} is wrong at the values shown: {found.true}"
            return Finding(Verdict.REFUTED, "counterexample", reason, counterexample=found)
        if not self.samples or self.unclear > _MAX_UNCLEAR:
            reason = "the long-time behaviour could not be settled at the samples"
            return Finding(Verdict.UNDECIDED, method, reason, samples=self.samples)
        return Finding(Verdict.SUPPORTED, method, reason, samples=self.samples)


def decide(eventually: Eventually, budget: Budget) -> Finding:
    statement, tally = eventually.statement, _Tally(eventually.statement, budget)
    if not statement.region.variables:
        return _at_one_point(tally)
    with np.errstate(all="ignore"):
        batches = Sampler(statement.region, budget.seed).draw(_DRAWN)
        if not batches and (hint := prover.find_point(statement.region, budget)) is not None:
            batches = Sampler(statement.region, budget.seed, [hint]).draw(_DRAWN)
        doubtful = _screen(tally, batches)
        suspects = simplest(doubtful, _DRAWN)
        tally.examine((rounded(single).exact() for single in suspects[:3]), counted=False)
        looked = max(_SUSPECTS, REQUIRED_SAMPLES - tally.samples + _SUSPECTS)
        tally.examine(single.exact() for single in suspects[:looked])
        if tally.counterexample:
            return tally.finding()
        if tally.finding().verdict.holds:
            budget.fallback(tally.finding("the time ran out before a proof was found"))
        attempt = prove_eventually(statement, budget)
        tally.examine(attempt.candidates, counted=False)
        if attempt.proof is None:
            tally.examine(single.exact() for single in suspects[looked:])
        checks = simplest(batches, 2 if attempt.proof else _SPOT_CHECKS)
        tally.examine((single.exact() for single in checks), counted=False)
    if attempt.proof is None or not tally.samples:
        return tally.finding()
    if tally.counterexample:
        values = ", ".join(f"{name} = {x}" for name, x in tally.counterexample.values.items())
        raise ConflictError(f"{attempt.proof.method} proved a statement that is false at {values}")
    proof = attempt.proof
    return Finding(Verdict.PROVED, proof.method, "", proof.side_conditions, tally.samples)


def _screen(tally: _Tally, batches: list[Batch]) -> list[Batch]:
    """Counts the samples that RK4 bears out, and returns the others."""
    statement, doubtful = tally.statement, []
    assert statement.flow is not None
    for batch in batches:
        values = {name: bounded.value for name, bounded in batch.values.items()}
        agreeing = long_time.agrees(statement.condition, statement.flow, values, len(batch))
        tally.samples += int(agreeing.sum())
        if not agreeing.all():
            doubtful.append(batch.take(~agreeing))
    return doubtful


def _at_one_point(tally: _Tally) -> Finding:
    """The modes are the one sample. They take very close rates as equal, so they prove nothing."""
    found = examine_eventually(tally.statement, {})
    tally.counterexample, tally.samples = found.counterexample, int(found.grade > 0)
    if tally.samples and (proof := prove_eventually(tally.statement, tally.budget).proof):
        return Finding(Verdict.PROVED, proof.method, "", proof.side_conditions, tally.samples)
    return replace(tally.finding(), method="the flow's modes, in ball arithmetic")
