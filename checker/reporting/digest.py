"""What a paper's results amount to. Every report format tells the story worked out here."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from pathlib import PureWindowsPath

from checker.errors import InputError, Problem
from checker.model import Claim, Paper
from checker.parsing.claim_file import loads
from checker.reporting.evidence import why
from checker.reporting.repairs import Repair, repairs
from checker.reporting.statement import Statement, statement, text
from checker.verdicts import ClaimResult, Finding, PaperResult, Verdict


@dataclass(frozen=True, eq=False)
class Entry:
    """A claim together with its result."""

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
        return result.diagnosis.explanation or result.erratum_note or why(result.finding)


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


@dataclass(frozen=True)
class RootError:
    entry: Entry
    consequences: tuple[Entry, ...]


class Digest:
    def __init__(self, result: PaperResult) -> None:
        self.result = result
        self.paper = loads(result.source, result.file)
        claims = {claim.id: claim for claim in self.paper.claims}
        if strays := [found.id for found in result.claims if found.id not in claims]:
            message = f"the results name a claim that the saved claim file lacks: {strays[0]!r}"
            raise InputError([Problem(result.file, 1, message)])
        self.entries: Mapping[str, Entry] = {
            found.id: Entry(self.paper, claims[found.id], found) for found in result.claims
        }
        self._claims = claims

    @property
    def file_name(self) -> str:
        """Without its folders, in either system's spelling."""
        return PureWindowsPath(self.result.file).name

    @property
    def byline(self) -> str:
        citation = self.paper.citation
        doi = citation.doi and f"doi:{citation.doi}"
        parts = (", ".join(citation.authors), citation.year, citation.venue, doi)
        return " · ".join(part for part in parts if part)

    @cached_property
    def counts(self) -> Counter[Verdict]:
        return Counter(entry.verdict for entry in self.entries.values())

    @cached_property
    def theorems(self) -> list[Conclusion]:
        """Lemmas come after the theorems that use them."""
        found = [entry for entry in self.entries.values() if _is_theorem(entry.claim)]
        lemmas = {step for entry in found for step in entry.claim.uses}
        return [self.conclusion(e) for e in sorted(found, key=lambda entry: entry.id in lemmas)]

    @cached_property
    def stability(self) -> list[Conclusion]:
        return [
            Conclusion(entry)
            for entry in self.entries.values()
            if entry.claim.kind == "stability" and not _is_theorem(entry.claim)
        ]

    @cached_property
    def errata(self) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.verdict.fails]

    @cached_property
    def root_errors(self) -> list[RootError]:
        roots = {entry: self._root_of(entry) for entry in self.errata}
        return [
            RootError(entry, tuple(e for e in self.errata if roots[e] is entry and e is not entry))
            for entry in self.errata
            if roots[entry] is entry
        ]

    @property
    def gaps(self) -> list[Entry]:
        """The undecided claims, then the unchecked."""
        verdicts = (Verdict.UNDECIDED, Verdict.UNCHECKED)
        return [e for verdict in verdicts for e in self.entries.values() if e.verdict is verdict]

    @property
    def holding(self) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.verdict.holds]

    @property
    def runs(self) -> list[str]:
        """Every run, unless only some claims were checked: then theirs."""
        used = {entry.claim.run for entry in self.entries.values()}
        whole = len(self.entries) == len(self._claims)
        return [name for name in self.paper.runs if whole or name in used]

    @property
    def unconfirmed(self) -> list[Entry]:
        """Claims whose recorded erratum the results do not bear out."""
        recorded = (e for e in self.entries.values() if e.result.erratum_note is not None)
        return [entry for entry in recorded if not entry.result.passes()]

    @property
    def standing(self) -> Standing:
        """Of the main conclusions: the theorems, failing those the verdicts, or else all claims."""
        main = self.theorems or self.stability or map(Conclusion, self._checked)
        standings = (conclusion.standing for conclusion in main)
        return min(standings, key=list(Standing).index, default=Standing.OPEN)

    @property
    def at_stake(self) -> list[Conclusion]:
        """The main conclusions to name beside the answer: the only one, or the worst."""
        main = self.theorems or self.stability
        worst = [found for found in main if found.standing is self.standing is not Standing.STANDS]
        distinct = {found.entry.statement.says: found for found in worst}
        return main if len(main) == 1 else list(distinct.values())

    @property
    def answer(self) -> list[str]:
        """Whether the conclusions stand, the most important sentence first."""
        sentences = [_tally(self.theorems, "theorem"), _tally(self.stability, "stability verdict")]
        return [sentence for sentence in sentences if sentence] + [self._errors_sentence]

    @property
    def coverage(self) -> list[str]:
        """What the answer leaves out."""
        parts = [
            (self.counts[Verdict.UNDECIDED], "claim", "could not be decided"),
            (self.counts[Verdict.UNCHECKED], "statement", "went unchecked"),
            (len(self._claims) - len(self.entries), "claim", "of the file had no part in this run"),
            (len(self.unconfirmed), "recorded erratum", "could not be confirmed"),
        ]
        return [f"{counted(count, noun)} {rest}." for count, noun, rest in parts if count]

    def cause(self, entry: Entry) -> Entry | None:
        cause = self.entries.get(entry.result.diagnosis.caused_by or "")
        return cause if cause and cause.verdict.fails else None

    def resting_on(self, entry: Entry) -> list[Entry]:
        return [found.entry for found in self.theorems if entry.id in found.entry.claim.uses]

    def conclusion(self, entry: Entry) -> Conclusion:
        steps: set[str] = set()
        waiting = set(entry.claim.uses)
        while waiting := (waiting & self._claims.keys()) - steps - {entry.id}:
            steps |= waiting
            waiting = {used for step in waiting for used in self._claims[step].uses}
        settled = [step for step in self._checked if step.id in steps]
        faulty = tuple(step for step in settled if step.verdict.fails)
        sound = sum(step.verdict.holds for step in settled)
        return Conclusion(entry, faulty, len(steps) - sound - len(faulty))

    @property
    def _checked(self) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.verdict is not Verdict.UNCHECKED]

    @property
    def _errors_sentence(self) -> str:
        checked, wrong, roots = len(self._checked), len(self.errata), len(self.root_errors)
        if not checked:
            return "No claim was checked."
        if not wrong:
            return f"No error was found in {counted(checked, 'checked claim')}."
        sentence = f"{wrong} of {counted(checked, 'checked claim')} fail{'s' * (wrong == 1)}"
        if roots == wrong:
            return f"{sentence}."
        following = counted(wrong - roots, "consequence")
        return f"{sentence}: {counted(roots, 'root error')} and {following}."

    def _root_of(self, entry: Entry) -> Entry:
        chain = [entry]
        while cause := self.cause(chain[-1]):
            if cause in chain:  # Only edited results hold a cycle; its first claim is the root.
                return min(chain[chain.index(cause) :], key=self.errata.index)
            chain.append(cause)
        return chain[-1]


def counted(count: int, noun: str) -> str:
    plural = noun.removesuffix("um") + "a" if noun.endswith("um") else f"{noun}s"
    return f"{count} {noun if count == 1 else plural}"


def _is_theorem(claim: Claim) -> bool:
    return bool(claim.uses) or claim.kind == "global_stability"


_GROUP_WORDS = {
    Standing.FALSE: ("is false", "are false"),
    Standing.VACUOUS: ("is vacuous", "are vacuous"),
    Standing.FAULTY_PROOF: ("holds with a faulty proof", "hold with faulty proofs"),
    Standing.OPEN: ("is not settled", "are not settled"),
    Standing.STANDS: ("stands", "stand"),
}


def _tally(conclusions: Sequence[Conclusion], noun: str) -> str:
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
