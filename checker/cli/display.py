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
            say(
                terminal.one_line(
                    f"[{next(numbers)}/{total}] {paper.file}::{claim.id} {claim.verdict}"
                )
            )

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
            latest = f"{terminal.one_line(claim.id)[:30]} {claim.verdict}"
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
    from rich import box
    from rich.table import Table
    from rich.text import Text

    console = _console()
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, padding=(0, 0, 0, 1))
    for heading, most in zip(terminal.HEADINGS, (console.width // 4, 19, 11, None), strict=True):
        table.add_column(heading, overflow="fold", max_width=most, no_wrap=heading == "verdict")
    for claim in result.claims:
        name, kind, verdict, remark = terminal.row(claim, as_printed)
        coloured = Text(verdict, _COLOURS[claim.verdict])
        table.add_row(Text(name), Text(kind), coloured, Text("\n".join(remark)))
    console.print(Text(terminal.heading(result), "bold"))
    console.print(table)
    console.print(Text(f" {terminal.tally(result.claims)}"))
