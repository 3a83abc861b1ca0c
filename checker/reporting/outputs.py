"""The files that results are saved in, and the guard that keeps them off a user's own."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from checker.errors import InputError, Problem
from checker.files import check_writable, write_atomically
from checker.verdicts import PaperResult

FORMATS = ("json", "csv", "markdown", "html")
"""In the order of writing: the results themselves are safe before anything is drawn."""


def render(form: str, results: Sequence[PaperResult]) -> str:
    if form == "json":
        from checker.reporting import json_results

        return json_results.dumps(results)
    if form == "csv":
        from checker.reporting import table

        return table.csv(results)
    if form == "markdown":
        from checker.reporting import markdown

        return markdown.render(results)
    from checker.reporting import html

    return html.render(results)


def guard(outputs: Iterable[str], inputs: Iterable[str] = ()) -> None:
    """Raise InputError unless each output is writable, and is no claim file, input or twin."""
    taken = {_identity(path): "an input" for path in inputs}
    problems: list[Problem] = []
    for path in outputs:
        if role := taken.get(_identity(path)):
            problems.append(Problem(path, 1, f"this file is also {role}; choose another output"))
        elif os.path.realpath(path).lower().endswith((".yaml", ".yml")):
            problems.append(Problem(path, 1, "this is a claim file's name; choose another output"))
        else:
            try:
                check_writable(path)
            except InputError as error:
                problems += error.problems
        taken.setdefault(_identity(path), "another output")
    if problems:
        raise InputError(problems)


def write(outputs: Mapping[str, str], results: Sequence[PaperResult]) -> None:
    """Write a path for each format. One that fails does not cost the others."""
    problems: list[Problem] = []
    for form in sorted(outputs, key=FORMATS.index):
        try:
            write_atomically(outputs[form], render(form, results))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))


def _identity(path: str) -> object:
    try:
        status = Path(path).stat()
    except (OSError, ValueError):
        return os.path.normcase(os.path.realpath(path))
    return status.st_dev, status.st_ino
