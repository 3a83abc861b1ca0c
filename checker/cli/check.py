"""`errata check`."""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Sequence

from checker.bundled import bundled_folder
from checker.cli import display, streams
from checker.cli.saving import requested_outputs, save
from checker.cli.status import Status
from checker.errors import InputError, Problem
from checker.model import Paper
from checker.parsing.claim_file import load
from checker.parsing.discovery import claim_files
from checker.reporting.outputs import guard
from checker.workers.pool import Settings, check_papers


def check(arguments: Namespace) -> Status:
    settings = Settings(arguments.seed, arguments.timeout, arguments.jobs, tuple(arguments.only))
    outputs = requested_outputs(arguments)
    paths = [*arguments.paths, *([str(bundled_folder())] if arguments.bundled else [])]
    files, problems = _find(paths)
    papers = _read(files, problems)
    streams.complain(*problems)
    guard(outputs.values(), files)
    if not papers:
        return Status.BAD_INPUT
    if unmatched := settings.unmatched(papers):
        streams.complain(*(f"errata: --only {text}" for text in unmatched))
        return Status.BAD_INPUT

    with display.progress(sum(len(settings.selected(paper)) for paper in papers)) as listener:
        results = check_papers(papers, settings, listener)
    display.show(results, arguments.as_printed)
    save(outputs, results)
    if problems:
        unread = ", ".join(dict.fromkeys(problem.file for problem in problems))
        streams.say(f"Not checked, because of bad input: {unread}")
        return Status.BAD_INPUT
    passed = all(claim.passes(arguments.as_printed) for paper in results for claim in paper.claims)
    return Status.OK if passed else Status.FAILED


def _find(paths: Sequence[str]) -> tuple[list[str], list[Problem]]:
    found: dict[str, str] = {}
    problems: list[Problem] = []
    for path in paths:
        try:
            for file in claim_files([path]):
                found.setdefault(os.path.realpath(file), str(file))
        except InputError as error:
            problems += error.problems
    return list(found.values()), problems


def _read(files: Sequence[str], problems: list[Problem]) -> list[Paper]:
    papers = []
    for file in files:
        try:
            papers.append(load(file))
        except InputError as error:
            problems += error.problems
        else:
            streams.complain(*papers[-1].warnings)
    return papers
