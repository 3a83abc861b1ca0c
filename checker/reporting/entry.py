"""A claim together with its result."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from checker.model import Claim, Paper
from checker.reporting.evidence import why
from checker.reporting.repairs import Repair, repairs
from checker.reporting.statement import Statement, statement, text
from checker.verdicts import ClaimResult, Finding, Verdict


@dataclass(frozen=True, eq=False)
class Entry:
    paper: Paper
    claim: Claim
    result: ClaimResult

    @property
    def id(self) -> str:
        return self.claim.id

    @property
    def verdict(self) -> Verdict:
        return self.result.verdict

    @property
    def finding(self) -> Finding:
        return self.result.finding

    @cached_property
    def statement(self) -> Statement:
        return statement(self.paper, self.claim)

    @cached_property
    def repairs(self) -> tuple[Repair, ...]:
        return repairs(self.paper, self.claim, self.result)

    @property
    def plain_text(self) -> str:
        """The claim as its file spells it, for a search to match."""
        return " ".join(map(text, (self.statement.says, self.statement.conditions)))

    @property
    def gist(self) -> str:
        """What is wrong, in a sentence."""
        result = self.result
        note = result.erratum_note if result.passes() else None
        return note or result.diagnosis.explanation or why(result.finding)
