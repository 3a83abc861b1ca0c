"""Results in words and plain tables, for the command and for pytest."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from checker.verdicts import ClaimResult, PaperResult, Verdict

HEADINGS = ("claim", "kind", "verdict", "remark")
_ORDER = ("proved", "supported", "refuted", "vacuous", "undecided", "unchecked")
# Control codes, and the marks that reorder a line or break it.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]",
)


def printable(text: str) -> str:
    """Text that cannot steer a terminal. Line breaks and tabs stay."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def one_line(text: str) -> str:
    return printable(" ".join(text.split()))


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
        return "an erratum is recorded, but the claim holds"
    if not result.verdict.fails:
        return "the recorded erratum was not confirmed"
    if result.corrected_verdict is None or result.corrected_verdict.holds:
        return "recorded erratum"
    return f"the recorded correction is {result.corrected_verdict}"


def evidence(result: ClaimResult) -> list[str]:
    """What is wrong and what it should have been, a line for each fact."""
    finding, diagnosis, example = result.finding, result.diagnosis, result.finding.counterexample
    facts = [("", finding.reason)]
    if example:
        values = ", ".join(f"{name} = {value}" for name, value in example.values.items())
        sides = {"printed": example.printed, "true": example.true}
        facts += [
            ("counterexample: ", values),
            (
                f"{example.subject}: " if example.subject else "",
                "; ".join(f"{side} {value}" for side, value in sides.items() if value),
            ),
        ]
    correction = diagnosis.correction and json.dumps(diagnosis.correction, ensure_ascii=False)
    facts += [
        ("", diagnosis.explanation),
        ("correction: ", correction or ""),
        ("caused by: ", diagnosis.caused_by or ""),
        *(("", note) for note in finding.notes),
    ]
    return [one_line(label + text) for label, text in facts if text]


def heading(result: PaperResult) -> str:
    return one_line(f"{result.title} ({result.file})")


def row(result: ClaimResult, as_printed: bool = False) -> tuple[str, str, str, list[str]]:
    """The cells under HEADINGS. A claim that needs attention is marked, and has its evidence."""
    if not result.passes(as_printed):
        status = erratum_status(result)
        remark = [*([status] if status else []), *evidence(result)]
    elif result.erratum_note is not None:
        remark = [one_line(f"recorded erratum: {result.erratum_note}").removesuffix(":")]
    elif result.verdict is Verdict.PROVED:
        remark = []
    else:
        remark = [one_line(result.finding.reason)]
    mark = "" if result.passes(as_printed) else " !"
    return one_line(result.id), one_line(result.kind), f"{result.verdict}{mark}", remark


def table(result: PaperResult, as_printed: bool = False) -> str:
    rows = [(*HEADINGS[:3], [HEADINGS[3]]), *(row(claim, as_printed) for claim in result.claims)]
    widths = [max(len(cells[column]) for cells in rows) for column in range(3)]
    lines = [heading(result)]
    for name, kind, verdict, remark in rows:
        start = f"  {name:{widths[0]}}  {kind:{widths[1]}}  {verdict:{widths[2]}}  "
        lines.append((start + ("\n" + " " * len(start)).join(remark)).rstrip())
    return "\n".join([*lines, f"  {tally(result.claims)}"])


def conclusion(results: Sequence[PaperResult], as_printed: bool = False) -> str:
    claims = [claim for result in results for claim in result.claims]
    failed = sum(not claim.passes(as_printed) for claim in claims)
    recorded = sum(claim.verdict.fails and claim.passes(as_printed) for claim in claims)
    sentences = [f"{counted(len(results), 'paper')}, {tally(claims)}."]
    if recorded:
        sentences.append(f"{recorded} {'fails' if recorded == 1 else 'fail'} as recorded.")
    if failed:
        sentences.append(f"{failed} {'needs' if failed == 1 else 'need'} attention (marked !).")
    return " ".join(sentences)
