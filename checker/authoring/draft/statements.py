"""A manuscript as a list of formulas, each with the words around it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from checker.authoring.draft.displays import continues, fragments_of, rows_of, sides_of, signed
from checker.authoring.draft.source import Piece

FORMULA = "\ufffc"
"""Stands for a formula in a sentence's text."""
_CARRIES_ON = r"(?!\W*(?:[Ww]here|[Ww]ith|Here|and)\b)"
_BREAK = re.compile(
    rf"(?P<paragraph>\n[ \t]*\n\s*(?=[(\-]? ?[A-Z(]|[0-9]+\.){_CARRIES_ON}|¶)"
    rf"|(?<!\b[Ee]q)(?<!\bEqs)(?<!\b[Ff]ig)(?<!\bi\.e)(?<!\be\.g)\.(?=\s+[A-Z]|\s*\Z){_CARRIES_ON}"
    r"|\n(?=[ \t]*(?:-|[0-9]+\.) )"
)
_SAME_PARAGRAPH = re.compile(r"(?i)\W*(?:proof|then|in (?:this|that) case)\b")
_STRUCTURE = re.compile(r"\\item\b|\\par\b|\\begin\{(?:theorem|thm|lemma|prop\w*|remark|example)\}")
_ITEM = re.compile(
    r"(?:(?:\\begin\{\w+\}\s*)?\\item(?:\[[^\]]*\])?|\n[ \t]*(?:[-*+]|[0-9]+\.|\(\w{1,3}\)))\s+\Z"
)
_MARKUP = re.compile(
    r"\\(?:label|cite\w*|begin|end|includegraphics)\*?(?:\[[^\]]*\])?\{[^{}]*\}|\\[A-Za-z]+|[{}*_~\\]"
)
_REFERENCE = re.compile(r"\\(?:eq|c|C|auto)?ref\{[^{}]*\}")
_LONGEST_SENTENCE = 600


class Unplaced(Exception):
    """Why a formula cannot become a claim."""


@dataclass(eq=False)
class Section:
    number: str = ""
    level: int = 0
    title: str = ""
    parent: Section | None = None


@dataclass(eq=False)
class Sentence:
    paragraph: int
    text: str = ""


@dataclass(eq=False)
class Statement:
    text: str
    line: int
    number: str
    row: int | None
    """Which displayed line it is on, or None within the text."""
    section: Section
    in_title: bool
    sentence: Sentence
    lead: str
    """Its sentence up to it."""
    before: str
    """The words since the previous formula or heading."""
    after: str = ""
    index: int = 0
    sides: list[str] = field(default_factory=list)
    relations: list[str] = field(default_factory=list)

    @property
    def words(self) -> str:
        """The words of its sentence since the previous formula."""
        return self.lead.rpartition(FORMULA)[2]

    @property
    def is_equation(self) -> bool:
        return self.relations[:1] == ["="]

    @property
    def equal_sides(self) -> list[str]:
        """`a = b = c > 0` has a, b and c."""
        count = next((k for k, sign in enumerate(self.relations) if sign != "="), len(self.sides))
        return self.sides[: count + 1]

    @property
    def is_listed(self) -> bool:
        """Whether only a comma or "and" parts it from the previous formula."""
        return FORMULA in self.lead and bool(re.fullmatch(r"[\s,;&]*(?:and\b)?[\s,]*", self.before))

    @property
    def where(self) -> str:
        section = self.section
        while not section.number and section.parent:
            section = section.parent
        labels = (("§", section.number), ("eq. ", self.number), ("line ", self.line))
        return ", ".join(f"{label}{value}" for label, value in labels if value)


def statements_of(pieces: Iterable[Piece]) -> list[Statement]:
    builder = _Builder()
    for piece in _with_broken_displays_joined(pieces):
        builder.add(piece)
    for index, statement in enumerate(builder.statements):
        statement.index = index
        statement.sides, statement.relations = sides_of(statement.text)
    return builder.statements


def _with_broken_displays_joined(pieces: Iterable[Piece]) -> list[Piece]:
    kept: list[Piece] = []
    for piece in pieces:
        adjacent = len(kept) > 1 and kept[-1].kind == "prose" and not kept[-1].text.strip()
        if adjacent and piece.kind == kept[-2].kind != "prose" and piece.text:
            first = kept[-2]
            if len(first.text) < 20_000 and continues(first.text, piece.text):
                text = f"{first.text} \\\\ {piece.text}"
                kept[-2:] = [first._replace(text=text, number=first.number or piece.number)]
                continue
        kept.append(piece)
    return kept


class _Builder:
    def __init__(self) -> None:
        self.statements: list[Statement] = []
        self._section, self._sentence = Section(), Sentence(0)
        self._in_title = False
        self._words = ""
        self._rows = 0

    def add(self, piece: Piece) -> None:
        if piece.kind == "prose":
            self._words += piece.text
        elif piece.kind == "heading":
            self._flush()
            parent: Section | None = self._section
            while parent and parent.level >= piece.level:
                parent = parent.parent
            self._section = Section(piece.number, piece.level, "", parent)
            self._sentence, self._in_title = Sentence(self._sentence.paragraph + 1), True
        elif piece.kind == "body":
            words = self._flush()
            # A title such as "Stability of" runs on into the display below it.
            if not re.search(r"(?i)\b(?:of|at)\s*\Z", words):
                self._sentence, self._in_title = Sentence(self._sentence.paragraph), False
        else:
            self._mathematics(piece)

    def _mathematics(self, piece: Piece) -> None:
        for row in rows_of(piece.text, piece.number):
            self._rows += 1
            for fragment in fragments_of(row):
                self._words += fragment.words
                if fragment.counter:
                    self._spell_out(*fragment.counter, piece.line + row.offset)
                elif fragment.formula:
                    shown = self._rows if piece.kind == "display" else None
                    for text in _each_point(fragment.formula):
                        self._formula(text, piece.line + fragment.offset, row.number, shown)

    def _formula(self, text: str, line: int, number: str, row: int | None) -> None:
        before = self._flush()
        lead = self._sentence.text[-_LONGEST_SENTENCE:]
        self.statements.append(
            Statement(
                text, line, number, row, self._section, self._in_title, self._sentence, lead, before
            )
        )
        self._extend(FORMULA)

    def _flush(self) -> str:
        """Move the waiting words into sentences."""
        words = re.sub(r"\s{3,}", lambda gap: "\n" * min(gap[0].count("\n"), 2) + " ", self._words)
        if item := _ITEM.search(words, max(len(words) - 80, 0)):
            # A formula that is a whole item carries its sentence on.
            runs_on = re.search(r"(?:[:,;]|\band|\bare|\A)\s*\Z", words[: item.start()][-20:])
            words = words[: item.start()] + " " if runs_on else words
        words = _STRUCTURE.sub("¶", _REFERENCE.sub("(1)", words))
        words, self._words, start = _MARKUP.sub(" ", words.replace(r"\&", "&")), "", 0
        words = re.sub(r"[ \t]+", " ", words)
        for mark in _BREAK.finditer(words):
            self._extend(words[start : mark.start()])
            fresh = bool(mark["paragraph"]) and not _SAME_PARAGRAPH.match(words, mark.end())
            self._sentence, start = Sentence(self._sentence.paragraph + fresh), mark.end()
            self._in_title &= not mark["paragraph"]
        self._extend(words[start:])
        words = " ".join(words.split())
        if self._in_title:
            self._section.title += f" {words}"
        if self.statements and not self.statements[-1].after:
            self.statements[-1].after = words or " "
        return words

    def _extend(self, text: str) -> None:
        if len(self._sentence.text) < 20 * _LONGEST_SENTENCE:
            self._sentence.text += re.sub(r"\s+", " ", text)

    def _spell_out(self, letter: str, values: range, line: int) -> None:
        """`k_i = a_i/a_{ii}, i = 1, 2` becomes one formula for each value."""
        script = re.compile(rf"_(?:{letter}|\{{[{letter}0-9,]*{letter}[{letter}0-9,]*\}})")
        first = len(self.statements)
        while first and line - self.statements[first - 1].line <= 3:
            first -= 1
        general, self.statements[first:] = self.statements[first:], []
        for statement in general:
            if "=" not in statement.text or not script.search(statement.text.partition("=")[0]):
                self.statements.append(statement)
                continue
            for value in values:
                text = _with_index(statement.text, script, letter, value)
                before = statement.before if value == 1 else ","
                self.statements.append(replace(statement, text=text, before=before))


def _each_point(text: str) -> list[str]:
    """`E_\\pm = (\\pm a, 0)` and `E_{1,2} = (\\pm a, 0)` are two points each."""
    pair = re.match(
        r"([A-Z])(?:[_^]\{?\\pm\}?|_\{([0-9]), ?([0-9])\})(?= ?=? ?(?:\\left)?\()", text
    )
    readings = signed(text[pair.end() :]) if pair else []
    if pair is None or len(readings) < 2:
        return [text]
    labels = (pair[2] or "+", pair[3] or "-")
    return [f"{pair[1]}_{label}{rest}" for label, rest in zip(labels, readings, strict=True)]


def _with_index(text: str, script: re.Pattern[str], letter: str, value: int) -> str:
    return script.sub(lambda match: match[0].replace(letter, str(value)), text)
