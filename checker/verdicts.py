"""Verdicts, the evidence behind them, and the results that front ends show."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any

from checker.formula import Point


class Verdict(str, Enum):
    """Ordered worst first."""

    VACUOUS = "vacuous"
    REFUTED = "refuted"
    UNDECIDED = "undecided"
    SUPPORTED = "supported"
    PROVED = "proved"
    UNCHECKED = "unchecked"

    def __str__(self) -> str:
        return self.value

    @property
    def holds(self) -> bool:
        return self in (Verdict.PROVED, Verdict.SUPPORTED)

    @property
    def fails(self) -> bool:
        return self in (Verdict.REFUTED, Verdict.VACUOUS)


@dataclass(frozen=True)
class Counterexample:
    values: Mapping[str, str]
    """Exact values by name, as plain formulas."""
    subject: str = ""
    """What goes wrong there: "u3", "J[1, 2]"."""
    printed: str = ""
    true: str = ""
    confirmed_by: str = ""
    point: Point = field(default_factory=dict, compare=False, repr=False)
    """`values` as formulas. It is empty in results read from JSON."""


@dataclass(frozen=True)
class Finding:
    """A verdict with its grounds. No text in it may depend on timing or on the machine."""

    verdict: Verdict
    method: str = ""
    reason: str = ""
    """One sentence: why it is refuted, vacuous, undecided or unchecked, or has no proof."""
    side_conditions: tuple[str, ...] = ()
    samples: int = 0
    max_error: float | None = None
    counterexample: Counterexample | None = None
    certificate: str = ""
    """A Lyapunov function, or the values that witness `for: some`."""
    notes: tuple[str, ...] = ()
    figures: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """A run's true figures: "crossings" (times), "state" or "limit"."""


def merge(findings: Iterable[Finding]) -> Finding:
    """The finding on a claim that needs all of these."""
    found = list(findings)
    worst = min(found, key=lambda finding: list(Verdict).index(finding.verdict))
    if not worst.verdict.holds:
        return worst
    errors = [finding.max_error for finding in found if finding.max_error is not None]
    return replace(
        worst,
        method="; ".join(_distinct(finding.method for finding in found)),
        side_conditions=_distinct(text for finding in found for text in finding.side_conditions),
        samples=max(finding.samples for finding in found),
        max_error=max(errors, default=None),
        certificate="; ".join(_distinct(finding.certificate for finding in found)),
        notes=_distinct(note for finding in found for note in finding.notes),
    )


def _distinct(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(text for text in texts if text))


@dataclass(frozen=True)
class Diagnosis:
    """What a wrong claim should have been, and which earlier claim explains it."""

    correction: Mapping[str, Any] | None = None
    """Verified keys, shaped as `erratum.corrected`, in plain formulas."""
    explanation: str = ""
    caused_by: str | None = None


@dataclass(frozen=True)
class ClaimResult:
    id: str
    kind: str
    where: str
    line: int
    finding: Finding
    diagnosis: Diagnosis = Diagnosis()
    erratum_note: str | None = None
    """The note of a recorded erratum; None where the file records none."""
    corrected_verdict: Verdict | None = None
    """The verdict on the recorded erratum's corrected form, where it has one."""
    seconds: float = 0.0

    @property
    def verdict(self) -> Verdict:
        return self.finding.verdict

    def passes(self, as_printed: bool = False) -> bool:
        """Whether it holds, is unchecked, or fails just as its recorded erratum says."""
        if self.erratum_note is None:
            return self.verdict.holds or self.verdict is Verdict.UNCHECKED
        repaired = self.corrected_verdict is None or self.corrected_verdict.holds
        return self.verdict.fails and repaired and not as_printed


@dataclass(frozen=True)
class PaperResult:
    file: str
    title: str
    sha256: str
    source: str
    """The claim file's text, so that saved results can be rendered without it."""
    claims: tuple[ClaimResult, ...]
    seed: int = 0
    versions: Mapping[str, str] = field(default_factory=dict)
