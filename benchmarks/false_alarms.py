"""How many true claims does the checker reject?

The true claims in claims/ are rewritten into equivalent forms, and random models are built around
known answers. Both go through the parser as text. The target is none refuted, vacuous or crashed.
"""

from __future__ import annotations

import random
import sys
import time
from collections.abc import Iterator
from dataclasses import replace

from error_rates import trial
from error_rates.families import FAMILIES
from error_rates.mutants import true_claims
from error_rates.rewrites import REWRITES
from error_rates.trial import CRASHED, Outcome

from checker.model import Paper
from checker.parsing.claim_file import from_data
from checker.parsing.writer import paper_data
from checker.workers.limits import confine

FAULTS = ("refuted", "vacuous", CRASHED)
RESULTS = ("proved", "supported", "undecided", *FAULTS)


def rewritten(seed: int, share: float) -> Iterator[tuple[str, Paper]]:
    for paper in trial.papers():
        for rewrite in REWRITES:
            rng = random.Random(f"{seed} {paper.citation.title} {rewrite.__name__}")
            claims = [replace(c, uses=()) for c in true_claims(paper) if rng.random() < share]
            if claims:
                changed = rewrite(replace(paper, claims=tuple(claims)), rng)
                yield rewrite.__name__, from_data(paper_data(changed), paper.file)


def generated(seed: int, share: float) -> Iterator[tuple[str, Paper]]:
    for family, count in FAMILIES.items():
        for place in range(max(1, round(share * count))):
            data = family(random.Random(f"{seed} {place}"))
            yield family.__name__.replace("_", " "), from_data(data, f"model {place}")


def outcomes(seed: int = 0, share: float = 1.0) -> Iterator[Outcome]:
    for source in (generated, rewritten):
        for group, paper in source(seed, share):
            for claim in paper.claims:
                case = f"{group}, {trial.label(paper, claim)}"
                found = trial.check(paper, claim, seed)
                if isinstance(found, Exception):
                    yield Outcome(group, CRASHED, f"{case}: {found!r}")
                else:
                    yield Outcome(group, found.verdict.value, f"{case} {found.reason}")


def main() -> int:
    options = trial.options(__doc__)
    confine()
    found = outcomes(options.seed, options.share)
    kept = trial.collect(found, (*FAULTS, "undecided"), options.verbose)
    trial.print_table(kept, RESULTS)
    print(f"{time.process_time():.0f} CPU seconds")
    return int(any(outcome.result in FAULTS for outcome in kept))


if __name__ == "__main__":
    sys.exit(main())
