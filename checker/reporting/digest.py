"""What a paper's results amount to. Every report format tells the story worked out here."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import PureWindowsPath

from checker.errors import InputError, Problem
from checker.parsing.claim_file import loads
from checker.reporting.conclusions import Conclusion, Standing, counted, is_theorem, tally, worst
from checker.reporting.entry import Entry
from checker.verdicts import PaperResult, Verdict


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
        found = [entry for entry in self.entries.values() if is_theorem(entry.claim)]
        lemmas = {step for entry in found for step in entry.claim.uses}
        return [self.conclusion(e) for e in sorted(found, key=lambda entry: entry.id in lemmas)]

    @cached_property
    def stability(self) -> list[Conclusion]:
        return [self.conclusion(e) for e in self.entries.values() if e.claim.kind == "stability"]

    @property
    def plainly_true(self) -> list[Conclusion]:
        """The stability verdicts of which there is nothing more to say."""
        return [found for found in self.stability if found.predicate == "is true"]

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
        """Of the worst conclusion or, in a paper with none, of the worst claim."""
        return worst(self.theorems + self.stability or map(Conclusion, self._checked))

    @property
    def at_stake(self) -> list[Conclusion]:
        """The main conclusions to name beside the answer: the only one, or the worst."""
        main = self.theorems if self._theorems_lead else self.stability
        falling = [
            found for found in main if found.standing is self.standing is not Standing.STANDS
        ]
        distinct = {found.entry.statement.says: found for found in falling}
        return main if len(main) == 1 else list(distinct.values())

    @property
    def answer(self) -> list[str]:
        """Whether the conclusions stand, the most important sentence first."""
        sentences = [tally(self.theorems, "theorem"), tally(self.stability, "stability verdict")]
        if not self._theorems_lead:
            sentences.reverse()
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
        return [other for other in self.entries.values() if entry.id in other.claim.uses]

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
    def _theorems_lead(self) -> bool:
        """Good news of the theorems never heads worse news of the stability verdicts."""
        return bool(self.theorems) and worst(self.theorems) is self.standing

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
