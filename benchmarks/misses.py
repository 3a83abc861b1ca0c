"""How many false formulas does the checker let through?

Every true claim in claims/ is mutated, and an oracle written with mpmath judges each mutant.

caught       the oracle's own samples show it false, and the checker refutes it
replayed     only the checker finds it false, and the oracle agrees at its counterexample
unconfirmed  the checker rejects it on grounds that no single point can confirm, such as `vacuous`
holds        neither finds fault: the slip left it true
undecided    the oracle finds no fault, and the checker gives no verdict
missed       the oracle shows it false, and the checker does not refute it
wrong        the counterexample fails in the oracle, or a `vacuous` claim has an allowed sample

The target is 2,000 mutants or more with none missed, wrong or crashed.
"""

from __future__ import annotations

import random
import sys
import time
from collections.abc import Iterator
from typing import Any

from error_rates import oracle, trial
from error_rates.meanings import POINTWISE
from error_rates.mutants import mutants, true_claims
from error_rates.trial import CRASHED, Outcome

from checker.model import Claim, Paper
from checker.verdicts import Finding, Verdict
from checker.witness.bracketing import CHANGE_OF_SIGN
from checker.workers.limits import confine

FAULTS = ("missed", "wrong", CRASHED)
RESULTS = ("caught", "replayed", "unconfirmed", "holds", "undecided", *FAULTS)
TARGET = 2000


def judge(paper: Paper, claim: Claim, finding: Finding) -> str:
    if finding.verdict is Verdict.VACUOUS:
        return "wrong" if oracle.is_inhabited(paper, claim) else "unconfirmed"
    survey = oracle.survey(paper, claim)
    # No sample can show that values do not exist.
    shown_false = survey.shows_false and claim.for_ == "all"
    if finding.verdict is Verdict.REFUTED:
        confirmed = _confirms(paper, claim, finding, survey)
        if confirmed is False:
            return "wrong"
        return "caught" if shown_false else "replayed" if confirmed else "unconfirmed"
    if shown_false and oracle.survey(paper, claim, oracle.MORE_DIGITS).shows_false:
        return "missed"
    return "holds" if finding.verdict.holds else "undecided"


def _confirms(paper: Paper, claim: Claim, finding: Finding, survey: oracle.Survey) -> bool | None:
    if claim.for_ == "some" or finding.counterexample is None:
        return None
    if finding.counterexample.confirmed_by.startswith(CHANGE_OF_SIGN):
        return None
    if survey.undefined and not survey.true and survey.false_at is None:
        return True
    for digits in (oracle.DIGITS, oracle.MORE_DIGITS):
        if (
            found := oracle.replay(paper, claim, finding.counterexample.point, digits)
        ) is not False:
            return found
    never_crosses = claim.kind == "crossing" and not oracle.time_is_ever_positive(paper, claim)
    return False if claim.kind in POINTWISE and not never_crosses else None


def outcomes(seed: int = 0, share: float = 1.0) -> Iterator[Outcome]:
    for paper in trial.papers():
        rng = random.Random(f"{seed} {paper.citation.title}")
        seen: set[Any] = set()
        for claim in [claim for claim in true_claims(paper) if rng.random() < share]:
            for mutant in mutants(paper, claim, rng, seen):
                case = f"{trial.label(paper, claim)} {mutant.keys}"
                found = trial.check(paper, mutant.claim, seed)
                if isinstance(found, Exception):
                    yield Outcome(mutant.slip, CRASHED, f"{case}: {found!r}")
                else:
                    result = judge(paper, mutant.claim, found)
                    yield Outcome(mutant.slip, result, f"{case}: {found.verdict} {found.reason}")


def main() -> int:
    options = trial.options(__doc__)
    confine()
    found = outcomes(options.seed, options.share)
    kept = trial.collect(found, (*FAULTS, "undecided"), options.verbose)
    trial.print_table(kept, RESULTS)
    print(f"{time.process_time():.0f} CPU seconds")
    too_few = len(kept) < TARGET and options.share >= 1
    return int(too_few or any(outcome.result in FAULTS for outcome in kept))


if __name__ == "__main__":
    sys.exit(main())
