"""How does the checker cope with larger models and with more papers?

    python benchmarks/scale.py [--only chain|papers] [--papers FILE ...]

The papers, those in claims/ unless others are named, are checked twelve times over. The exit code
is 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import random
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

import yaml
from food_chain import food_chain
from measuring import CLAIMS, Run, Targets, check, compile_checker

from checker.parsing.writer import dump

LENGTHS = range(2, 11)
COPIES = 10
TIME_RATIO = 11
MEMORY_RATIO = 1.25
# A claim's cause is an earlier claim, so it rightly changes with the order in the file.
_POSITIONAL = ("line", "caused_by")


def chains(folder: Path, targets: Targets) -> None:
    kinds = [claim["kind"] for claim in food_chain(2)["claims"]]
    headings = ["species", "parameters", *kinds, "CPU in all"]
    print("Seconds for each claim on a food chain")
    print("  ".join(headings))
    unproved = []
    for length in LENGTHS:
        data, file = food_chain(length), folder / f"chain-{length}.claims.yaml"
        file.write_text(dump(data), encoding="utf-8")
        run = check(file, "--jobs", 1)
        cells = [str(length), str(len(data["model"]["parameters"]["positive"]))]
        cells += [*(f"{claim['seconds']:.2f}" for claim in run.claims), f"{run.cpu:.1f}"]
        row = (cell.rjust(len(heading)) for cell, heading in zip(cells, headings, strict=True))
        print("  ".join(row), flush=True)
        unproved += [f"{c['id']} of {length}" for c in run.claims if c["verdict"] != "proved"]
    targets.report(f"not proved: {', '.join(unproved) or 'none'}", "none", not unproved)


def many_papers(files: list[Path], folder: Path, targets: Targets) -> None:
    once = check(*files, "--jobs", 2)
    copies = [folder / f"{copy}-{file.name}" for copy in range(COPIES) for file in files]
    for original, copy in zip(files * COPIES, copies, strict=True):
        shutil.copyfile(original, copy)
    many = check(*copies, "--jobs", 2)
    print("More papers, on two cores")
    for run in (once, many):
        print(
            f"  {len(run.papers)} papers: {run.wall:.1f} s, {run.cpu:.1f} s of CPU; "
            f"{len(run.worker_megabytes)} workers of at most {max(run.worker_megabytes):.0f} MB, "
            f"and {run.parent_megabytes:.0f} MB in the command itself"
        )
    wall, cpu = many.wall / once.wall, many.cpu / once.cpu
    figure = f"{wall:.1f} times the time, {cpu:.1f} times the CPU"
    targets.report(figure, f"at most {TIME_RATIO}", max(wall, cpu) <= TIME_RATIO)
    # A worker that swells is replaced, which must not pass for flat memory.
    growth = max(many.worker_megabytes) / max(once.worker_megabytes)
    flat = growth <= MEMORY_RATIO and len(many.worker_megabytes) == len(once.worker_megabytes)
    targets.report(f"{growth:.2f} times a worker's memory", f"at most {MEMORY_RATIO}", flat)

    print("Claims whose JSON differs from the first run's, timings aside")
    _compare("in the copies, which workers share out differently", once, many, (), targets)
    shuffled = check(*(_shuffled(file, folder) for file in files), "--jobs", 1)
    _compare("with one job and the claims shuffled", once, shuffled, _POSITIONAL, targets)


def _shuffled(file: Path, folder: Path) -> Path:
    data = yaml.load(file.read_bytes(), yaml.BaseLoader)
    random.Random(0).shuffle(data["claims"])
    shuffled = folder / f"shuffled-{file.name}"
    shuffled.write_text(dump(data), encoding="utf-8")
    return shuffled


def _compare(how: str, first: Run, other: Run, ignored: tuple[str, ...], targets: Targets) -> None:
    def content(claim: dict[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in claim.items() if key not in ("seconds", *ignored)}

    differing = []
    for place, paper in enumerate(other.papers):
        original = first.papers[place % len(first.papers)]
        expected = {claim["id"]: content(claim) for claim in original["claims"]}
        differing += [c["id"] for c in paper["claims"] if content(c) != expected[c["id"]]]
    listed = "".join(f" {name}" for name in dict.fromkeys(differing))
    targets.report(f"{how}: {len(differing)} of {len(other.claims)}{listed}", "0", not differing)


def main() -> int:
    parser = argparse.ArgumentParser(description="Time the checker on more species and papers.")
    parser.add_argument("--only", choices=("chain", "papers"))
    parser.add_argument("--papers", nargs="+", type=Path, metavar="FILE")
    arguments, targets = parser.parse_args(), Targets()
    compile_checker()
    with tempfile.TemporaryDirectory() as name:
        if arguments.only != "papers":
            chains(Path(name), targets)
        if arguments.only != "chain":
            files = arguments.papers or sorted(CLAIMS.glob("*.claims.yaml"))
            many_papers(files, Path(name), targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
