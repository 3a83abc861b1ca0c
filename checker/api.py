"""The Python API: load papers, check them, and read or save the results."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.budget import DEFAULT_TIMEOUT
from checker.errors import ConflictError, InputError, Problem
from checker.model import Paper
from checker.parsing import claim_file
from checker.parsing.discovery import claim_files
from checker.parsing.names import did_you_mean
from checker.reporting import outputs, terminal
from checker.verdicts import ClaimResult, PaperResult, Verdict
from checker.workers.pool import Settings, check_papers

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["ConflictError", "InputError", "Paper", "Result", "Results", "Verdict", "check", "load"]

Source = str | os.PathLike[str] | Mapping[str, Any]
_FORMATS = {".html": "html", ".md": "markdown", ".json": "json", ".csv": "csv"}


def load(source: Source) -> Paper:
    """Read a claim file, or a dict of the same shape. InputError lists every mistake in it."""
    if isinstance(source, Mapping):
        paper = claim_file.from_data(source)
    else:
        paper = claim_file.load(os.fspath(source))
    for warning in paper.warnings:
        warnings.warn(warning, stacklevel=2)
    return paper


def check(
    *sources: Source | Paper,
    only: str | Iterable[str] = (),
    seed: int = 0,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
) -> Results:
    """Check claim files, folders of them, dicts or loaded papers, as `errata check` does.

    Bad input raises InputError before anything is checked.
    """
    if not sources:
        raise TypeError("check() needs a claim file, a folder, a dict or a paper")
    if not all(isinstance(source, str | os.PathLike | Mapping | Paper) for source in sources):
        raise TypeError("check() takes paths, dicts and papers; pass a list as check(*sources)")
    settings = Settings(seed, timeout, jobs, (only,) if isinstance(only, str) else tuple(only))
    papers = _papers(sources)
    if unmatched := settings.unmatched(papers):
        raise ValueError("; ".join(f"only={text}" for text in unmatched))
    return Results(check_papers(papers, settings))


@dataclass(frozen=True)
class Result:
    """One claim's verdict. The fields mean what the JSON keys of the same names do."""

    file: str
    id: str
    kind: str
    where: str
    verdict: Verdict
    method: str
    reason: str
    counterexample: Mapping[str, str] | None
    correction: Mapping[str, Any] | None
    caused_by: str | None


class Results:
    """What `check` returns: a `Result` for each claim, in the files' order."""

    def __init__(self, papers: Sequence[PaperResult]) -> None:
        self._papers = tuple(papers)

    def __iter__(self) -> Iterator[Result]:
        return (_result(paper, claim) for paper in self._papers for claim in paper.claims)

    def __len__(self) -> int:
        return sum(len(paper.claims) for paper in self._papers)

    def __getitem__(self, claim_id: str) -> Result:
        """By id, or by `FILE::ID` where several papers use the id."""
        found = [each for each in self if claim_id in (each.id, f"{each.file}::{each.id}")]
        if len(found) > 1:
            raise KeyError(f"several papers have {claim_id!r}; ask for {found[0].file}::{claim_id}")
        if not found:
            hint = did_you_mean(str(claim_id), (each.id for each in self))
            raise KeyError(f"no claim has the id {claim_id!r}{hint}")
        return found[0]

    def passes(self, *, as_printed: bool = False) -> bool:
        """Whether `errata check` would exit with 0."""
        return all(claim.passes(as_printed) for paper in self._papers for claim in paper.claims)

    def to_frame(self) -> pd.DataFrame:
        """A row for each claim, with the columns of `--csv`."""
        from checker.reporting import table

        return table.frame(self._papers)

    def write(self, path: str | os.PathLike[str]) -> None:
        """Save as .html, .md, .json or .csv, according to the path's ending."""
        form = _FORMATS.get(Path(path).suffix.lower())
        if form is None:
            raise ValueError(f"{os.fspath(path)!r} must end in one of {', '.join(_FORMATS)}")
        outputs.guard([os.fspath(path)], [paper.file for paper in self._papers])
        outputs.write({form: os.fspath(path)}, self._papers)

    def __repr__(self) -> str:
        return f"<Results: {terminal.conclusion(self._papers)}>"

    def __str__(self) -> str:
        return "\n\n".join([*map(terminal.table, self._papers), terminal.conclusion(self._papers)])

    def _repr_html_(self) -> str:
        tables = "".join(map(_html_table, self._papers))
        # The classes keep a notebook's MathJax from reading a note's dollar signs.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore">{tables}'
            f"<p>{escape(terminal.conclusion(self._papers))}</p></div>"
        )


def _papers(sources: Iterable[Source | Paper]) -> list[Paper]:
    papers: list[Paper] = []
    problems: list[Problem] = []
    for source in sources:
        if isinstance(source, Paper):
            papers.append(source)
            continue
        found: Sequence[Source] = ()
        try:
            found = [source] if isinstance(source, Mapping) else claim_files([os.fspath(source)])
        except InputError as error:
            problems += error.problems
        for each in found:
            try:
                papers.append(load(each))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)
    return papers


def _result(paper: PaperResult, claim: ClaimResult) -> Result:
    finding, diagnosis = claim.finding, claim.diagnosis
    return Result(
        paper.file,
        claim.id,
        claim.kind,
        claim.where,
        claim.verdict,
        finding.method,
        finding.reason,
        finding.counterexample.values if finding.counterexample else None,
        diagnosis.correction,
        diagnosis.caused_by,
    )


def _html_table(paper: PaperResult) -> str:
    def row(tag: str, cells: Iterable[str]) -> str:
        start = f'<{tag} style="text-align: left; white-space: pre-line">'
        return "<tr>" + "".join(f"{start}{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(
        row("td", (*cells, "\n".join(remarks)))
        for cells, remarks in map(terminal.row, paper.claims)
    )
    head = row("th", (*terminal.HEADINGS, "remarks"))
    return (
        f"<p><strong>{escape(terminal.heading(paper))}</strong></p>"
        f"<table><thead>{head}</thead><tbody>{body}</tbody></table>"
    )
