"""Progress and tables: live and in colour on a terminal, plain lines in a pipe."""

from __future__ import annotations

import itertools
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from checker.cli.streams import say
from checker.model import Paper
from checker.reporting import terminal
from checker.safe_text import one_line
from checker.verdicts import ClaimResult, PaperResult, Verdict

if TYPE_CHECKING:
    from rich.console import Console

    from checker.workers.pool import Listener

_COLOURS = {
    Verdict.PROVED: "green",
    Verdict.SUPPORTED: "cyan",
    Verdict.REFUTED: "red",
    Verdict.VACUOUS: "magenta",
    Verdict.UNDECIDED: "yellow",
    Verdict.UNCHECKED: "dim",
}


@contextmanager
def progress(total: int) -> Iterator[Listener]:
    if not _on_terminal():
        numbers = itertools.count(1)

        def line(paper: Paper, claim: ClaimResult) -> None:
            say(one_line(f"[{next(numbers)}/{total}] {paper.file}::{claim.id} {claim.verdict}"))

        yield line
        return

    from rich import progress as bars

    columns = (
        bars.BarColumn(),
        bars.MofNCompleteColumn(),
        bars.TimeElapsedColumn(),
        bars.TextColumn("{task.description}", markup=False),
    )
    with bars.Progress(*columns, console=_console(), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("checking", total=total)

        def advance(_paper: Paper, claim: ClaimResult) -> None:
            latest = f"{one_line(claim.id)[:30]} {claim.verdict}"
            bar.update(task, advance=1, description=latest)

        yield advance


def show(results: Sequence[PaperResult], as_printed: bool = False) -> None:
    for result in results:
        say()
        if _on_terminal():
            _coloured_table(result, as_printed)
        else:
            say(terminal.table(result, as_printed))
    say()
    say(terminal.conclusion(results, as_printed))


def _on_terminal() -> bool:
    return sys.stdout is not None and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"


def _console() -> Console:
    from rich.console import Console

    return Console(markup=False, emoji=False, highlight=False)


def _coloured_table(result: PaperResult, as_printed: bool) -> None:
    from rich.text import Text

    console = _console()
    headings, *rows = terminal.aligned_rows(result, as_printed)
    console.print(Text(terminal.heading(result), "bold"))
    if rows:
        console.print(Text(f"  {''.join(headings.cells)}", "dim"))
    for claim, ((name, kind, verdict, where), remarks) in zip(result.claims, rows, strict=True):
        line = Text.assemble("  ", name, kind, (verdict, _COLOURS[claim.verdict]), (where, "dim"))
        console.print(line, soft_wrap=True)
        for remark in remarks:
            # The terminal's own wrapping keeps a correction in one piece for copying.
            console.print(Text(" " * terminal.REMARK_INDENT + remark), soft_wrap=True)
    console.print(Text(f"  {terminal.tally(result.claims)}"))
