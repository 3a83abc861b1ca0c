"""How fast is the checker, beside SymPy and on whole papers?

    python benchmarks/speed.py [--without-sympy]

SymPy takes several minutes. The exit code is 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from identity_claims import identities, write_as_printed
from measuring import CLAIMS, Run, Targets, check, compile_checker

from checker.model import Paper

TIMES_FASTER = 20
SAMPLES = 200
REPORT_SECONDS = 30
MEGABYTES = 500
HEAVY = {"flint", "hypothesis", "jinja2", "numpy", "pandas", "scipy", "sympy", "z3"}


def heavy_imports(folder: Path, *arguments: str) -> set[str]:
    command = [sys.executable, "-X", "importtime", "-m", *arguments]
    log = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stderr
    return HEAVY & {line.rpartition("|")[2].strip() for line in log.splitlines()}


def start_up(folder: Path, targets: Targets) -> None:
    print("Heavy libraries imported by")
    (folder / "test_unrelated.py").write_text("def test_sum():\n    assert 1 + 1 == 2\n")
    # What pytest and other people's plugins import is not our doing.
    theirs = heavy_imports(folder, "pytest", "-s", "-p", "no:errata")
    for name, found in (
        ("errata --help", heavy_imports(folder, "checker", "--help")),
        ("our plugin in an unrelated pytest run", heavy_imports(folder, "pytest", "-s") - theirs),
    ):
        targets.report(f"{name}: {', '.join(sorted(found)) or 'none'}", "none", not found)


def whole_papers(folder: Path, targets: Targets) -> None:
    run = check(CLAIMS, "--jobs", 2, "--html", folder / "report.html")
    print(f"{len(run.papers)} papers, {len(run.claims)} claims, with the HTML report, on two cores")
    figure = f"{run.wall:.1f} s, and {run.cpu:.1f} s of CPU"
    targets.report(figure, f"{REPORT_SECONDS} s", run.wall <= REPORT_SECONDS)
    most = max(run.parent_megabytes, *run.worker_megabytes)
    targets.report(f"largest process: {most:.0f} MB", f"under {MEGABYTES}", most < MEGABYTES)


def checker_on(papers: list[Paper], folder: Path, targets: Targets) -> Run:
    for paper in papers:
        write_as_printed(paper, folder)
    run = check(folder, "--jobs", 1)
    claims = [claim for paper in papers for claim in paper.claims]
    print(f"{len(claims)} identity claims: {_tally([claim.kind for claim in claims])}")
    print(f"errata check --jobs 1: {run.cpu:.1f} s of CPU")
    print(f"  {_spread([(claim['seconds'], claim['id']) for claim in run.claims])}")
    corrections = sum(claim["correction"] is not None for claim in run.claims)
    print(f"  {_tally([claim['verdict'] for claim in run.claims])}; {corrections} corrections")
    differing = sum(
        found["verdict"] not in (("refuted", "vacuous") if claim.erratum else ("proved",))
        for claim, found in zip(claims, run.claims, strict=True)
    )
    targets.report(
        f"unanswered, or at odds with the recorded errata: {differing}", "0", not differing
    )
    least = min(c["samples"] for c in run.claims if c["verdict"] in ("proved", "supported"))
    targets.report(f"fewest samples of a true claim: {least}", str(SAMPLES), least >= SAMPLES)
    return run


def sympy_on(papers: list[Paper], ours: Run, targets: Targets) -> None:
    started = time.process_time()
    from sympy_baseline import CAP_SECONDS, answer

    claims = [(paper, claim) for paper in papers for claim in paper.claims]
    answers = [answer(paper, claim) for paper, claim in claims]
    cpu = time.process_time() - started
    outcomes = Counter(
        (found.holds, own["verdict"]) for found, own in zip(answers, ours.claims, strict=True)
    )
    unanswered = [found.seconds for found in answers if found.holds is None]
    timed = [(found.seconds, own["id"]) for found, own in zip(answers, ours.claims, strict=True)]
    print(f"SymPy's simplify, at most {CAP_SECONDS:g} s a claim: {cpu:.1f} s of CPU")
    print(f"  {_spread(timed)}")
    late = sum(seconds >= CAP_SECONDS for seconds in unanswered)
    print(f"  unanswered: {late} out of time and {len(unanswered) - late} with an error")
    print(f"  time on the claims that it answered: {cpu - sum(unanswered):.1f} s")
    print(f"  proved claims that it calls false: {outcomes[False, 'proved']}")
    print(f"  refuted claims that it calls true: {outcomes[True, 'refuted']}")
    figure = f"the checker takes 1/{cpu / ours.cpu:.1f} of that"
    targets.report(figure, f"1/{TIMES_FASTER}", ours.cpu * TIMES_FASTER <= cpu)


def _tally(words: list[str]) -> str:
    return ", ".join(f"{count} {word}" for word, count in Counter(words).most_common())


def _spread(timed: list[tuple[float, str]]) -> str:
    median, (most, name) = statistics.median(seconds for seconds, _ in timed), max(timed)
    return f"median claim {1000 * median:.0f} ms, slowest {most:.2f} s ({name})"


def main() -> int:
    parser = argparse.ArgumentParser(description="Time the checker, beside SymPy.")
    parser.add_argument("--without-sympy", action="store_true", help="time the checker alone")
    arguments, targets = parser.parse_args(), Targets()
    compile_checker()
    papers = [identities(file) for file in sorted(CLAIMS.glob("*.claims.yaml"))]
    with tempfile.TemporaryDirectory() as name:
        start_up(Path(name), targets)
        whole_papers(Path(name), targets)
        ours = checker_on(papers, Path(name), targets)
    if not arguments.without_sympy:
        sympy_on(papers, ours, targets)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
