"""How much of each transcription in claims/ does `errata draft` recover from the paper's text?

    python benchmarks/draft_coverage.py FOLDER [--verbose]

FOLDER holds the papers' texts, each with a file name that starts like its claim file's. A drafted
claim recovers a transcribed one if it has the same kind, point and formulas, compared at random
values with abbreviations written out, and the same verdict. A false alarm is a drafted claim that
is refuted or vacuous, unless the transcription has the same claim and it fails there too.
"""

from __future__ import annotations

import argparse
import random
import sys
import time
from pathlib import Path

import numpy as np

from checker.authoring.draft import draft
from checker.budget import Budget
from checker.engine import check_claim
from checker.errors import InputError
from checker.formula import Expr, names_in
from checker.kinds.context import Context
from checker.model import Claim, Paper
from checker.numeric.evaluate import evaluate
from checker.parsing.claim_file import load, loads

KINDS = ("equilibrium", "jacobian", "eigenvalues", "solution")
ALARMS = ("refuted", "vacuous")
TARGET = 0.7


def values_of(formulas: list[Expr]) -> tuple[str, ...]:
    """The formulas at a point that depends only on the names."""
    point = {name: random.Random(name).uniform(0.5, 1.5) for name in names_in(formulas)}
    return tuple(f"{complex(value) + 0:.7g}" for value in np.round(evaluate(formulas, point), 9))


def content(paper: Paper, claim: Claim) -> tuple[object, ...]:
    context = Context(paper, claim)
    entries = [entry for row in claim.matrix for entry in row]
    printed = [*entries, *claim.u.values(), *([claim.polynomial] if claim.polynomial else [])]
    listed = [values_of([*context.coordinates(at)]) for at in claim.points]
    return (
        claim.kind,
        tuple(claim.u),
        values_of([*context.point]),
        values_of([context.resolve(formula, "point") for formula in printed]),
        sorted(values_of([context.resolve(value, "point") for value in claim.values])),
        sorted(listed),
    )


def verdict(paper: Paper, claim: Claim) -> str:
    return str(check_claim(paper, claim, Budget.start(name=claim.id)).verdict)


def model_of(paper: Paper) -> tuple[object, ...]:
    field = Context(paper, Claim("", "unchecked")).system.field
    return paper.model.states, sorted(paper.model.parameters.items()), values_of([*field])


def measure(source: Path, transcribed: Paper, verbose: bool) -> bool:
    started = time.process_time()
    drafted = loads(draft(source.read_text(encoding="utf-8"), source.name))
    seconds = time.process_time() - started
    ours = [
        (claim, content(drafted, claim), verdict(drafted, claim))
        for claim in drafted.claims
        if claim.kind != "unchecked"
    ]
    kinds = {*KINDS, *(claim.kind for claim, _, _ in ours)}
    theirs = [
        (claim, content(transcribed, claim), verdict(transcribed, claim))
        for claim in transcribed.claims
        if claim.kind in kinds
    ]
    spare = [(meaning, found) for _, meaning, found in ours]
    missed = []
    wanted = [each for each in theirs if each[0].kind in KINDS]
    for claim, meaning, found in wanted:
        if (meaning, found) in spare:
            spare.remove((meaning, found))
        else:
            missed.append(claim.id)
    failing = [meaning for _, meaning, found in theirs if found in ALARMS]
    alarms = [(claim, meaning) for claim, meaning, found in ours if found in ALARMS]
    false = [claim.id for claim, meaning in alarms if meaning not in failing]
    exact, recovered = model_of(drafted) == model_of(transcribed), len(wanted) - len(missed)
    print(
        f"| {source.stem} | {'exact' if exact else 'DIFFERS'} | {recovered} of {len(wanted)} "
        f"({recovered / len(wanted):.0%}) | {len(alarms)} | {len(false)} | {seconds:.1f} |"
    )
    if verbose:
        print(f"missed: {missed}\nfalse alarms: {false}")
    return exact and not false and recovered >= TARGET * len(wanted)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="the papers' texts")
    parser.add_argument("--verbose", action="store_true", help="name what was missed")
    arguments = parser.parse_args()
    print("| paper | model | claims recovered | alarms | false alarms | CPU seconds |")
    print("| --- | --- | --- | --- | --- | --- |")
    results = []
    for path in sorted((Path(__file__).parents[1] / "claims").glob("*.claims.yaml")):
        for source in sorted(arguments.folder.glob(path.name.partition(".")[0] + "*")):
            try:
                results.append(measure(source, load(path), arguments.verbose))
            except InputError as error:
                print(f"| {source.stem} | refused: {error.problems[0].message[:18]} | | | | |")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
