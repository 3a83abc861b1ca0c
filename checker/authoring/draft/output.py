"""A reading as a commented claim file that the parser accepts."""

from __future__ import annotations

import random
import re
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby
from typing import Any

from checker.authoring.draft import cues
from checker.authoring.draft.bounds import bounds_with
from checker.authoring.draft.ledger import DraftClaim, Ledger, formulas_in
from checker.authoring.draft.statements import Statement, Unplaced
from checker.errors import InputError, Problem
from checker.formula import Expr, names_in
from checker.numeric.evaluate import evaluate
from checker.parsing.claim_file import loads
from checker.parsing.writer import dump
from checker.printing import plain
from checker.safe_text import one_line

_LONGEST_QUOTE = 300


class Output:
    def __init__(
        self, ledger: Ledger, statements: Sequence[Statement], title: str, file: str
    ) -> None:
        self.ledger, self.model, self.glossary = ledger, ledger.model, ledger.glossary
        self.statements, self.title, self.file = statements, title, file
        self._owners: list[DraftClaim | Expr | None] = []
        """What each line of the last text came from."""
        self._bounds = bounds_with(self.model, statements)
        self._extra = [*self._other_abbreviations()]

    def accepted(self) -> str:
        """The text, less any claim that the parser refuses: that becomes unchecked."""
        while True:
            text = self._text()
            try:
                loads(text, self.file)
            except InputError as error:
                self._withdraw(error.problems)
            else:
                return text

    def _withdraw(self, problems: Sequence[Problem]) -> None:
        ledger, withdrawn = self.ledger, False
        for problem in problems:
            owner = self._owners[min(problem.line, len(self._owners)) - 1]
            if owner is None:
                continue
            withdrawn |= owner in self._extra
            self._extra = [each for each in self._extra if each is not owner]
            for claim in [each for each in ledger.claims if self._rests_on(each, owner)]:
                ledger.claims.remove(claim)
                ledger.placed.difference_update(claim.statements)
                ledger.fail(claim.statements, Unplaced(problem.message))
                withdrawn = True
        if not withdrawn and self._extra:
            self._extra = []
        elif not withdrawn:
            message = f"the model cannot be drafted: {problems[0].message}"
            raise InputError([Problem(self.file, self.model.system.first.line, message)])

    def _rests_on(self, claim: DraftClaim, owner: DraftClaim | Expr) -> bool:
        if isinstance(owner, DraftClaim):
            return claim is owner
        formulas = self._formulas(claim)
        return owner in formulas or owner.atom in self._needed(formulas)

    def _formulas(self, claim: DraftClaim) -> list[Expr]:
        coordinates = [self.ledger.atlas.points[name].coordinates for name in _points(claim)]
        return [*formulas_in([claim.keys, coordinates])]

    def _other_abbreviations(self) -> Iterator[Expr]:
        """Displayed definitions, such as R0, that no claim needs but a user's claims may."""
        claimed = {each for claim in self.ledger.claims for each in claim.statements}
        for name, meanings in self.glossary.definitions.items():
            free = name not in self.glossary.declared and not self.glossary.coordinate(name)
            free |= self.glossary.is_abbreviation(name) and name not in self.glossary.declared
            spoken_for = claimed | self.ledger.reasons.keys()
            if free and meanings and meanings[0].statement not in spoken_for:
                with suppress(Unplaced):
                    abbreviation = self.glossary.adopt(meanings[0])
                    names = self.glossary.written_out(abbreviation).names
                    if names and names <= {*self.model.parameters, *self.model.states}:
                        yield abbreviation

    def _needed(self, formulas: list[Expr]) -> set[str]:
        define, needed = self.glossary.define, set[str]()
        while fresh := (names_in(formulas) & define.keys()) - needed:
            needed |= fresh
            formulas = [define[name] for name in fresh]
        return needed

    def _text(self) -> str:
        formulas = [*self.model.equations.values(), *self._extra]
        formulas += [each for claim in self.ledger.claims for each in self._formulas(claim)]
        needed = self._needed(formulas)
        claims = [*self.ledger.claims, *self._unchecked(needed)]
        claims.sort(key=lambda claim: claim.statements[0].index)
        blocks = [
            *self._head(claims),
            *self._define(needed),
            *self._points(),
            *self._claims(claims),
        ]
        self._owners = [owner for text, owner in blocks for _ in text.split("\n")]
        return "\n".join(text for text, _ in blocks) + "\n"

    def _head(self, claims: list[DraftClaim]) -> Iterator[tuple[str, None]]:
        model, left = self.model, sum(claim.kind == "unchecked" for claim in claims)
        real = [name for name in model.parameters if name in model.real]
        positive = [name for name in model.parameters if name not in real]
        words = (each.before + each.section.title for each in self.statements)
        amounts = any(map(cues.AMOUNTS.search, words))
        states = "real" if not amounts and self._leaves_the_orthant() else "nonnegative"
        notes = [
            f"The model is the system at {model.system.first.where}.",
            *([f"These parameters are positive: {', '.join(positive)}."] if positive else []),
            *([f"These parameters are real: {', '.join(real)}."] if real else []),
            *(f"{plain(bound)}, as on line {at.line}." for bound, at in self._bounds.items()),
            f"The states are {states}.",
            *(
                ["The perturbations' initial values are any real numbers."]
                * bool(model.perturbations)
            ),
            *model.notes,
        ]
        name = re.split(r"[/\\]", self.file)[-1]
        yield (
            _comment(f"Drafted by rules from {name}. Compare it with the source before use."),
            None,
        )
        yield _comment(f"Claims to check: {len(claims) - left}. Left unchecked: {left}."), None
        yield "#\n# Assumptions:", None
        for note in notes:
            yield _comment(f"- {note}"), None
        parameters = {"positive": positive, "real": real}
        section = {
            "equations": model.equations,
            "states": states,
            "parameters": {domain: names for domain, names in parameters.items() if names},
            "perturbations": model.perturbations,
            "assume": list(self._bounds),
        }
        title = one_line(self.title or name)
        section = {key: value for key, value in section.items() if value}
        yield _yaml({"format": 1, "paper": {"title": title}, "model": section}), None

    def _leaves_the_orthant(self) -> bool:
        """Whether a state can fall below zero, as no population does."""
        generator, model = random.Random(1), self.model
        names = [*model.states, *model.parameters]
        sample = {name: [10 ** generator.uniform(-1, 1) for _ in range(64)] for name in names}
        return any(
            (evaluate([self.glossary.written_out(rate)], sample | {state: 0.0})[0].real < 0).any()
            for state, rate in model.equations.items()
        )

    def _define(self, needed: set[str]) -> Iterator[tuple[str, Expr | None]]:
        origins = self.glossary.origins
        if needed:
            yield "define:", None
        for name in sorted(needed, key=lambda name: (origins[name].statement.index, name)):
            origin = origins[name]
            note = origin.statement.where
            note += "" if origin.name == name else f"; the source calls it {origin.name}"
            entry = f"  {_comment(note)}\n{_yaml({name: self.glossary.define[name]}, 2)}"
            if entry.count("\n") == 1 and len(entry) < 100:
                entry = "  ".join(reversed(entry.split("\n"))).replace("    #", "  #")
            yield entry, Expr("sym", atom=name)

    def _points(self) -> Iterator[tuple[str, Expr | None]]:
        used = {name for claim in self.ledger.claims for name in _points(claim)}
        if used:
            yield "points:", None
        for name, point in self.ledger.atlas.points.items():
            if name in used and point.coordinates:
                largest = max(point.coordinates, key=lambda part: len(plain(part)))
                yield _yaml({name: point.coordinates}, 2), largest

    def _claims(self, claims: list[DraftClaim]) -> Iterator[tuple[str, DraftClaim | None]]:
        yield "claims:" if claims else "claims: []", None
        seen: Counter[str] = Counter()
        for section, group in groupby(claims, key=lambda claim: claim.statements[0].section):
            if heading := f"{section.number} {section.title.strip()}".strip():
                yield "\n" + textwrap.indent(_comment(heading), "  "), None
            for claim in group:
                seen[claim.stem] += 1
                name = claim.stem + (f"-{seen[claim.stem]}" if seen[claim.stem] > 1 else "")
                head = {
                    "id": name,
                    "kind": claim.kind,
                    "where": one_line(claim.statements[0].where),
                }
                yield _yaml([head | claim.keys], 2), claim

    def _unchecked(self, needed: set[str]) -> Iterator[DraftClaim]:
        """Each displayed formula that is not placed, and each in the text that nearly was."""
        ledger, glossary = self.ledger, self.glossary
        unneeded = {each.statement for name, each in glossary.origins.items() if name not in needed}
        unneeded -= {glossary.origins[name].statement for name in needed}
        placed = ledger.placed | (glossary.used - unneeded - ledger.reasons.keys())
        left = [
            statement
            for statement in self.statements
            if statement not in placed and (statement.row or statement in ledger.reasons)
        ]
        for (_, reason), group in groupby(
            left, key=lambda each: (each.row or each.sentence, ledger.reasons.get(each))
        ):
            statements = list(group)
            quote = ", ".join(statement.text for statement in statements)
            quote = quote if len(quote) <= _LONGEST_QUOTE else quote[:_LONGEST_QUOTE] + "…"
            why = f"Not placed, since {reason}" if reason else "No rule places this formula"
            keys = {"reason": one_line(f"{why}: ${quote}$")}
            yield DraftClaim(f"line{statements[0].line}", "unchecked", statements, keys)


def _points(claim: DraftClaim) -> list[str]:
    at = claim.keys.get("at")
    return [at] if isinstance(at, str) else list(claim.keys.get("points", []))


def _comment(text: str) -> str:
    lines = textwrap.wrap(one_line(text), 96, subsequent_indent="  ")
    return "\n".join(f"# {line}" for line in lines)


def _yaml(data: Any, indent: int = 0) -> str:
    return textwrap.indent(dump(data).rstrip("\n"), " " * indent)
