"""Running the checker on one case, and tabulating what came of many."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.budget import DEFAULT_TIMEOUT, Budget
from checker.engine import check_claim
from checker.model import Claim, Paper
from checker.parsing.claim_file import load
from checker.verdicts import Finding

CLAIMS = Path(__file__).resolve().parents[2] / "claims"
CRASHED = "crashed"


@dataclass(frozen=True)
class Outcome:
    group: str
    result: str
    case: str
    """Enough to repeat it."""


def papers() -> list[Paper]:
    return [load(path) for path in sorted(CLAIMS.glob("*.claims.yaml"))]


def label(paper: Paper, claim: Claim) -> str:
    return f"{Path(paper.file).name.split('.')[0]}:{claim.id}"


def check(paper: Paper, claim: Claim, seed: int) -> Finding | Exception:
    try:
        return check_claim(paper, claim, Budget.start(DEFAULT_TIMEOUT, seed, claim.id))
    except Exception as error:
        return error


def options(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--share", type=float, default=1.0, help="run this fraction of the cases")
    parser.add_argument("--verbose", action="store_true", help="list every case")
    return parser.parse_args()


def collect(outcomes: Iterable[Outcome], listed: Sequence[str], verbose: bool) -> list[Outcome]:
    kept = []
    for outcome in outcomes:
        kept.append(outcome)
        if verbose or outcome.result in listed:
            print(f"{outcome.result}: {outcome.case}", flush=True)
    return kept


def print_table(outcomes: Sequence[Outcome], results: Sequence[str]) -> None:
    names = {outcome.group for outcome in outcomes}
    groups = {name: Counter(o.result for o in outcomes if o.group == name) for name in names}
    rows = [["", "cases", *results]]
    for group, tally in [*sorted(groups.items()), ("all", Counter(o.result for o in outcomes))]:
        rows.append([group, str(tally.total()), *(str(tally[result]) for result in results)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for name, *cells in rows:
        print(name.ljust(widths[0]), *map(str.rjust, cells, widths[1:]), sep="  ")
