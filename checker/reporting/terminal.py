"""Results in words and plain tables, for the command and for pytest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.parsing.writer import dump_inline
from checker.reporting.evidence import sentence, sides, why
from checker.safe_text import one_line, printable
from checker.verdicts import ClaimResult, PaperResult, Verdict

HEADINGS = ("claim", "kind", "verdict", "where")
REMARK_INDENT = 6
_MOST_NAMED = 5
_ORDER = ("proved", "supported", "refuted", "vacuous", "undecided", "unchecked")


class Row(NamedTuple):
    cells: tuple[str, ...]
    """Under HEADINGS."""
    remarks: list[str]
    """Lines to print below the cells, where formulas have the whole width."""


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def tally(claims: Iterable[ClaimResult]) -> str:
    counts = Counter(claim.verdict.value for claim in claims)
    parts = ", ".join(f"{counts[verdict]} {verdict}" for verdict in _ORDER if counts[verdict])
    return f"{counted(counts.total(), 'claim')}: {parts}" if parts else "no claims"


def erratum_status(result: ClaimResult) -> str:
    """How the verdict compares with a recorded erratum; empty where there is none."""
    if result.erratum_note is None:
        return ""
    if result.verdict.holds:
        return "An erratum is recorded, but the claim holds."
    if not result.verdict.fails:
        return "The recorded erratum was not confirmed."
    if result.corrected_verdict is None or result.corrected_verdict.holds:
        note = result.erratum_note
        return one_line(f"Recorded erratum: {note}") if note else "An erratum is recorded."
    return f"An erratum is recorded, but its corrected form is {result.corrected_verdict}."


def evidence(result: ClaimResult) -> list[str]:
    """What is wrong and what it should have been, a line for each fact."""
    finding, diagnosis = result.finding, result.diagnosis
    facts = [why(finding)]
    if example := finding.counterexample:
        if values := ", ".join(f"{name} = {value}" for name, value in example.values.items()):
            facts.append(f"Counterexample: {values}")
        named = example.subject and example.subject not in example.printed
        facts += [f"Looking at {example.subject}:"] if named and sides(example) else []
        facts += [f"  {label + ':':8} {value}" for label, value in sides(example)]
    facts += [diagnosis.explanation, *map(sentence, finding.notes)]
    if diagnosis.correction:
        facts.append(f"Verified correction: {dump_inline(diagnosis.correction)}")
    if diagnosis.caused_by:
        facts.append(f"This follows from the mistake in {diagnosis.caused_by}.")
    return [printable(fact) for fact in facts if fact]


def heading(result: PaperResult) -> str:
    return one_line(f"{result.title} ({result.file})")


def row(result: ClaimResult, as_printed: bool = False) -> Row:
    """A claim that needs attention is marked, and has its evidence."""
    passes = result.passes(as_printed)
    remarks = [erratum_status(result)]
    if not passes:
        remarks += evidence(result)
    elif result.verdict is Verdict.UNCHECKED:
        remarks.append(one_line(result.finding.reason))
    elif result.verdict is Verdict.SUPPORTED:
        remarks.append(one_line(why(result.finding)))
    cells = (result.id, result.kind, f"{result.verdict}{'' if passes else ' !'}", result.where)
    return Row(tuple(map(one_line, cells)), list(filter(None, remarks)))


def aligned_rows(result: PaperResult, as_printed: bool = False) -> list[Row]:
    """The headings and then the claims, with the cells padded to their columns."""
    rows = [Row(HEADINGS, []), *(row(claim, as_printed) for claim in result.claims)]
    widths = [max(len(each.cells[column]) for each in rows) + 2 for column in range(3)]
    return [Row((*map(str.ljust, cells, widths), cells[-1]), remarks) for cells, remarks in rows]


def table(result: PaperResult, as_printed: bool = False) -> str:
    lines = [heading(result)]
    for cells, remarks in aligned_rows(result, as_printed) if result.claims else ():
        lines.append(f"  {''.join(cells)}".rstrip())
        lines += [" " * REMARK_INDENT + remark for remark in remarks]
    return "\n".join([*lines, f"  {tally(result.claims)}"])


def conclusion(results: Sequence[PaperResult], as_printed: bool = False) -> str:
    claims = [claim for result in results for claim in result.claims]
    failed = [one_line(claim.id) for claim in claims if not claim.passes(as_printed)]
    recorded = sum(claim.verdict.fails and claim.passes(as_printed) for claim in claims)
    sentences = [f"{counted(len(results), 'paper')}, {tally(claims)}."]
    if recorded:
        says = "fails as its erratum records" if recorded == 1 else "fail as their errata record"
        sentences.append(f"{counted(recorded, 'claim')} {says}.")
    if failed:
        needs = "needs" if len(failed) == 1 else "need"
        named = f": {', '.join(failed)}" if len(failed) <= _MOST_NAMED else ""
        sentences.append(f"{counted(len(failed), 'claim')} {needs} attention (marked !){named}.")
    elif all(claim.verdict is Verdict.UNCHECKED for claim in claims):
        sentences.append("Nothing was checked.")
    return " ".join(sentences)
