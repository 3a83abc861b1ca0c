"""One claim's full evidence, as plain text for a terminal."""

from __future__ import annotations

import difflib
import textwrap
from collections.abc import Iterator

from checker.errors import InputError, Problem
from checker.reporting import evidence
from checker.reporting.digest import Digest
from checker.reporting.entry import Entry
from checker.reporting.snippets import snippet
from checker.reporting.statement import text
from checker.safe_text import printable
from checker.verdicts import PaperResult

_LABEL_WIDTH = 16
_WIDTH = 100
Row = tuple[str, str]


def render(result: PaperResult, claim_id: str) -> str:
    digest = Digest(result)
    entry = digest.entries.get(claim_id)
    if entry is None:
        near = difflib.get_close_matches(claim_id, digest.entries, n=1)
        hint = f"; did you mean {near[0]!r}?" if near else ""
        raise InputError([Problem(result.file, 1, f"no claim has the id {claim_id!r}{hint}")])
    place = ", ".join(filter(None, (entry.claim.kind, entry.claim.where)))
    lines = [
        f"{entry.id}: {entry.verdict} ({evidence.MEANINGS[entry.verdict]})",
        f"{result.file}:{entry.result.line}: {place}",
    ]
    for section in (_claim(entry), _evidence(entry), _links(digest, entry), *_repairs(entry)):
        if rows := [_wrapped(label, value) for label, value in section if value]:
            lines += ["", *(line for row in rows for line in row)]
    if entry.verdict.fails and (code := snippet(entry)):
        lines += ["", "To reproduce it in Python:", "", *code.splitlines()]
    return "".join(f"{printable(line.rstrip())}\n" for line in lines)


def _wrapped(label: str, value: str) -> list[str]:
    return textwrap.wrap(
        value,
        _WIDTH,
        initial_indent=label.ljust(_LABEL_WIDTH),
        subsequent_indent=" " * _LABEL_WIDTH,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _claim(entry: Entry) -> Iterator[Row]:
    said = entry.statement
    yield "As transcribed", text(said.says)
    yield "Given", text(said.conditions)
    yield "Assuming", ", ".join(text((assumed,)) for assumed in entry.paper.model.assume)
    for place, line in enumerate(said.names.values()):
        yield "" if place else "Where", text(line)
    yield "Caution", entry.claim.reading


def _evidence(entry: Entry) -> Iterator[Row]:
    finding = entry.finding
    yield "Reason", evidence.why(finding) if finding.reason != entry.claim.reason else ""
    yield "Method", evidence.grounds(finding)
    yield "Provided", ", ".join(finding.side_conditions)
    yield "Certificate", finding.certificate
    if witness := finding.counterexample:
        values = ", ".join(f"{name} = {value}" for name, value in witness.values.items())
        yield evidence.values_name(entry.claim), values
        yield "Looking at", witness.subject
        yield from evidence.sides(witness)
        yield "Confirmed by", witness.confirmed_by
    yield "Computed", "; ".join(evidence.figures(finding))
    for note in finding.notes:
        yield "Note", evidence.sentence(note)


def _links(digest: Digest, entry: Entry) -> Iterator[Row]:
    yield "Follows from", entry.result.diagnosis.caused_by or ""
    yield "Leads to", ", ".join(e.id for e in digest.errata if digest.cause(e) is entry)
    if entry.claim.uses:
        conclusion = digest.conclusion(entry)
        yield "Conclusion", f"This {conclusion.predicate}."
        yield "Failing steps", ", ".join(step.id for step in conclusion.faulty_steps)
    yield "A step of", ", ".join(c.id for c in digest.paper.claims if entry.id in c.uses)


def _repairs(entry: Entry) -> Iterator[list[Row]]:
    for repair in entry.repairs:
        rows = [("Repair", repair.title + (f" ({repair.status})" if repair.status else ""))]
        rows.append(("", repair.words))
        for before, after in repair.changes:
            rows += [("As read", text(before)), ("Corrected", text(after))]
        yield rows
