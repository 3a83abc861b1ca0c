"""How many refuted claims get a verified correction, with their `erratum` keys left out.

Usage: python benchmarks/corrections.py [PATH ...]      (default: claims/)
"""

from __future__ import annotations

import os
import sys
import time
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path
from statistics import median

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from checker.budget import Budget
from checker.engine import check_claim
from checker.errata.diagnosis import investigate
from checker.errata.record import FORMULA_KINDS
from checker.kinds.identities import stated
from checker.model import Claim
from checker.parsing.claim_file import load
from checker.parsing.discovery import claim_files
from checker.verdicts import Verdict

TARGET = 0.9
COLUMNS = ("refuted", "corrected", "by a small edit", "with a cause")


def is_formula(claim: Claim) -> bool:
    """As against a class, a count, an inequality or a run's figure."""
    if claim.kind in ("relation", "trajectory"):
        return all(part.atom == "=" for part in stated(claim.holds))
    if claim.kind == "crossing":
        return claim.time is not None
    return claim.kind in (*FORMULA_KINDS, "equilibria")


def main(paths: list[str]) -> int:
    rows: dict[str, Counter[str]] = defaultdict(Counter)
    formulas, everything = Counter[str](), Counter[str]()
    seconds, missed = [], []
    for file in claim_files(paths or [str(Path(__file__).parent.parent / "claims")]):
        paper = load(file)
        paper = replace(paper, claims=tuple(replace(c, erratum=None) for c in paper.claims))
        for claim in paper.claims:
            finding = check_claim(paper, claim, Budget.start(name=claim.id))
            if finding.verdict is not Verdict.REFUTED:
                continue
            started = time.process_time()
            correction, caused_by = investigate(paper, claim, finding, Budget.start(name=claim.id))
            seconds.append(time.process_time() - started)
            facts = (True, correction, correction and correction.is_edit, caused_by)
            for tally in (rows[claim.kind], everything, *[formulas] * is_formula(claim)):
                tally.update(name for name, fact in zip(COLUMNS, facts, strict=True) if fact)
            if correction is None:
                missed.append(f"{Path(file).name}: {claim.id} ({claim.kind})")
    print("| kind |", " | ".join(COLUMNS), "|\n|" + " --- |" * (len(COLUMNS) + 1))
    for name, tally in [*sorted(rows.items()), ("all", everything), ("formulas", formulas)]:
        print(f"| {name} |", " | ".join(str(tally[column]) for column in COLUMNS), "|")
    if not formulas:
        print("\nNo formula was refuted, so there is nothing to measure.")
        return 1
    share = formulas["corrected"] / formulas["refuted"]
    print(f"\nRefuted formulas corrected: {share:.0%} (target {TARGET:.0%})")
    print(f"CPU: {sum(seconds):.1f} s in all, median {1000 * median(seconds):.0f} ms a claim")
    print("Not corrected:", *missed or ["none"], sep="\n  ")
    return int(share < TARGET)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
