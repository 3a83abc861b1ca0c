"""Whether a theorem or a stability verdict stands, and how to say so."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum

from checker.model import Claim
from checker.reporting.entry import Entry
from checker.verdicts import Verdict


class Standing(Enum):
    """Ordered worst first."""

    FALSE = "false"
    VACUOUS = "vacuous"
    FAULTY_PROOF = "faulty"
    OPEN = "open"
    STANDS = "stands"


@dataclass(frozen=True)
class Conclusion:
    entry: Entry
    faulty_steps: tuple[Entry, ...] = ()
    open_steps: int = 0
    """Steps of its proof that were not checked or not decided."""

    @property
    def standing(self) -> Standing:
        verdict = self.entry.verdict
        if verdict.fails:
            return Standing.FALSE if verdict is Verdict.REFUTED else Standing.VACUOUS
        if not verdict.holds:
            return Standing.OPEN
        return Standing.FAULTY_PROOF if self.faulty_steps else Standing.STANDS

    @property
    def predicate(self) -> str:
        """Completes "The theorem …"."""
        proved = self.entry.verdict is Verdict.PROVED
        truth = "is true" if proved else "is supported by numerical tests only"
        steps = len(self.faulty_steps)
        faulty = "1 step of its proof fails" if steps == 1 else f"{steps} steps of its proof fail"
        match self.standing:
            case Standing.FALSE:
                return "is false"
            case Standing.VACUOUS:
                return "is vacuous: no values meet its conditions"
            case Standing.OPEN:
                return f"is {self.entry.verdict}" + (f", and {faulty}" if steps else "")
            case Standing.FAULTY_PROOF:
                return f"{truth}, {'but' if proved else 'and'} {faulty}"
        if self.open_steps:
            return f"{truth}; {counted(self.open_steps, 'step')} of its proof went unverified"
        return truth


def counted(count: int, noun: str) -> str:
    plural = noun.removesuffix("um") + "a" if noun.endswith("um") else f"{noun}s"
    return f"{count} {noun if count == 1 else plural}"


def is_theorem(claim: Claim) -> bool:
    return claim.kind == "global_stability" or (bool(claim.uses) and claim.kind != "stability")


def worst(conclusions: Iterable[Conclusion]) -> Standing:
    standings = (conclusion.standing for conclusion in conclusions)
    return min(standings, key=list(Standing).index, default=Standing.OPEN)


_GROUP_WORDS = {
    Standing.FALSE: ("is false", "are false"),
    Standing.VACUOUS: ("is vacuous", "are vacuous"),
    Standing.FAULTY_PROOF: ("holds with a faulty proof", "hold with faulty proofs"),
    Standing.OPEN: ("is not settled", "are not settled"),
    Standing.STANDS: ("stands", "stand"),
}


def tally(conclusions: Sequence[Conclusion], noun: str) -> str:
    if len(conclusions) < 2:
        return "".join(f"The {noun} {conclusion.predicate}." for conclusion in conclusions)
    counts = Counter(conclusion.standing for conclusion in conclusions)
    unproved = sum(conclusion.entry.verdict is Verdict.SUPPORTED for conclusion in conclusions)
    end = f" ({unproved} on numerical evidence only)." if unproved else "."
    whole = counted(len(conclusions), noun)
    subject = f"Both {noun}s" if len(conclusions) == 2 else f"All {whole}"
    faulty = counts[Standing.FAULTY_PROOF]
    if faulty and faulty + counts[Standing.STANDS] == len(conclusions) and not unproved:
        proofs = "1 has a faulty proof" if faulty == 1 else f"{faulty} have faulty proofs"
        return (
            f"{subject} are true, but {proofs if len(counts) > 1 else 'their proofs are faulty'}."
        )
    if len(counts) == 1:
        return f"{subject} {_GROUP_WORDS[conclusions[0].standing][1]}{end}"
    parts = (f"{n} {_GROUP_WORDS[s][n != 1]}" for s in Standing if (n := counts[s]))
    return f"Of {whole}, {_joined(parts)}{end}"


def _joined(parts: Iterable[str]) -> str:
    *first, last = parts
    return f"{', '.join(first)} and {last}"
