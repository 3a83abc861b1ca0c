"""What a wrong claim should have been: the checker's correction, and the claim file's."""

from __future__ import annotations

from dataclasses import dataclass

from checker.errors import InputError
from checker.model import Claim, Paper
from checker.parsing.claim_file import amend
from checker.reporting.statement import Line, Statement, statement
from checker.verdicts import ClaimResult, Verdict

Change = tuple[Line, Line]
"""A line as read and as corrected. The first is empty where the correction adds a line."""


@dataclass(frozen=True)
class Repair:
    title: str
    """Whose it is."""
    words: str
    changes: tuple[Change, ...] = ()
    status: str = ""
    """What the checker made of the corrected form."""
    verified: bool = False


def repairs(paper: Paper, claim: Claim, result: ClaimResult) -> tuple[Repair, ...]:
    found: list[Repair] = []
    diagnosis = result.diagnosis
    if diagnosis.correction:
        try:
            changes = _changes(paper, claim, amend(paper, claim, diagnosis.correction))
        except InputError:
            changes = (((), (str(dict(diagnosis.correction)),)),)
        title = "Correction found by the checker"
        found.append(Repair(title, diagnosis.explanation, changes, "verified", verified=True))
    elif diagnosis.explanation:
        found.append(Repair("The checker's diagnosis", diagnosis.explanation))
    if result.erratum_note is not None:
        corrected = claim.erratum.corrected if claim.erratum else None
        changes = _changes(paper, claim, corrected) if corrected else ()
        status = _status(result)
        if changes and found and changes == found[0].changes:
            changes, status = (), f"the same correction; {status}"
        verdict = result.corrected_verdict
        verified = result.verdict.fails and verdict is not None and verdict.holds
        title = "Erratum recorded in the claim file"
        found.append(Repair(title, result.erratum_note, changes, status, verified))
    return tuple(found)


def _status(result: ClaimResult) -> str:
    if not result.verdict.fails:
        return f"not confirmed: the claim as transcribed is {result.verdict}"
    if result.corrected_verdict is None:
        return ""
    if result.corrected_verdict is Verdict.SUPPORTED:
        return "its corrected form is supported, not proved"
    if result.corrected_verdict.holds:
        return "its corrected form is proved"
    return f"not confirmed: its corrected form is {result.corrected_verdict}"


def _changes(paper: Paper, claim: Claim, corrected: Claim) -> tuple[Change, ...]:
    before, after = statement(paper, claim), statement(paper, corrected)
    pairs = [(before.says, after.says), (_given(before), _given(after))]
    pairs += [
        (before.names.get(name, ()), line)
        for name, line in after.names.items()
        if name in before.names or name in corrected.define
    ]
    return tuple((old, new) for old, new in pairs if old != new)


def _given(said: Statement) -> Line:
    return ("Given ", *said.conditions) if said.conditions else ("With no condition",)
