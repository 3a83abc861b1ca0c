"""From a letter with its accents and scripts to the name that it stands for."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.formula import Expr
from checker.latex_printing import GREEK
from checker.parsing.latex.cursor import Cursor
from checker.parsing.latex.tokens import ACCENTS, END, FONT, STAR, UPRIGHT_D, UPRIGHT_E
from checker.parsing.names import did_you_mean

RATES = ("dot", "ddot", "prime")
"""The marks that differentiate; the others are part of the name."""
_LONGEST_RUN = 64
_IN_SUBSCRIPTS = {
    UPRIGHT_D: "d", UPRIGHT_E: "e", "+": "plus", "-": "minus", "*": "star", r"\infty": "inf",
    r"\max": "max", r"\min": "min", r"\tr": "tr", r"\_": "_", ",": ",", FONT: "", "{": "", "}": "",
}  # fmt: skip
_VARIANTS = {"epsilon": ("eps",), "varepsilon": ("eps",), "ell": ("l",), "lambda": ("lam",)}


class Spelling(NamedTuple):
    base: str
    subscript: str = ""
    marks: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        """The name to declare for it: `a11`, `beta_h`, `N1_bar`."""
        subscript = self.subscript.replace(",", "")
        stem = self.base + ("_" if subscript[:1].isalpha() else "") + subscript
        return f"{stem}_{self.decoration}" if self.decoration else stem

    @property
    def decoration(self) -> str:
        return "".join(mark for mark in self.marks if mark not in RATES)

    def at_zero(self) -> Spelling:
        return self._replace(subscript=self.subscript + "0")


class Function(NamedTuple):
    """A function that a manuscript defines, such as f(S) = mS/(a + S)."""

    parameters: tuple[str, ...]
    body: Expr


@dataclass(frozen=True)
class Vocabulary:
    names: Collection[str] | None
    """None takes every letter for a name."""
    functions: Mapping[str, Function] = field(default_factory=dict)

    def declares(self, name: str) -> bool:
        return self.names is not None and name in self.names

    def varies(self, name: str) -> bool:
        """Whether it may be written `x(t)`: a state has a bar, and a perturbation a start."""
        return self.names is None or self.declares(f"{name}_bar") or self.declares(f"{name}0")

    def matches(self, spelling: Spelling) -> list[str]:
        """The declared names that fit best; more than one is an ambiguity."""
        if self.names is None:
            return [spelling.name]
        # A star marks an equilibrium value, unless a name has that star in it.
        marks = ("star", "bar") if spelling.decoration == "star" else (spelling.decoration,)
        for mark in marks:
            for bases in _base_spellings(spelling.base):
                found = sorted(
                    {
                        name
                        for base in bases
                        for name in _joinings(base, spelling.subscript, mark)
                        if name in self.names
                    }
                )
                if spelling.subscript.isalpha() and spelling.name in found:
                    return [spelling.name]
                if found:
                    return found
        return []

    def knows(self, spelling: Spelling) -> bool:
        builtin = spelling.name in ("t", "e") or is_entry(spelling)
        return builtin or bool(self.matches(spelling))

    def undeclared(self, spelling: Spelling) -> str:
        return f"unknown name '{spelling.name}'{did_you_mean(spelling.name, self.names or ())}"


def is_entry(spelling: Spelling) -> bool:
    """Whether it has the form of an entry of the Jacobian."""
    indices = re.fullmatch(r"[1-9][1-9]|[1-9][0-9]?,[1-9][0-9]?", spelling.subscript)
    return spelling.base == "J" and not spelling.marks and indices is not None


def is_letter(text: str) -> bool:
    return len(text) == 1 and text.isalpha()


def is_digit(text: str) -> bool:
    return len(text) == 1 and text in "0123456789"


def read_spelling(cursor: Cursor) -> Spelling | None:
    """One letter or `\\mathrm` word, with its accents and labels. None leaves the cursor alone."""
    start = cursor.place
    nucleus = _nucleus(cursor)
    if nucleus is None:
        cursor.place = start
        return None
    return _with_labels(nucleus, cursor)


def read_from_run(cursor: Cursor, vocabulary: Vocabulary) -> Spelling:
    """The first name in a run of letters such as `CK_3`, which must divide in one way only."""
    start, length = cursor.place, 1
    while not cursor.tokens[start + length].spaced and (
        is_letter(cursor.peek(length)) or is_digit(cursor.peek(length))
    ):
        length += 1
        if length > _LONGEST_RUN:
            raise cursor.fault(f"more than {_LONGEST_RUN} letters stand together")
    run = "".join(cursor.peek(ahead) for ahead in range(length))
    cursor.place += length
    last = _with_labels(Spelling(""), cursor)
    end, zero, cursor.place = cursor.place, accept_zero(cursor), start

    # divisions[i] holds up to three ways to divide run[i:].
    divisions: dict[int, list[tuple[Spelling, ...]]] = {length: [()]}
    for left in reversed(range(length)):
        divisions[left] = []
        for right in range(left + 1, length + 1):
            piece = Spelling(run[left:right])
            if piece.base.isdigit():
                fits = not run[right : right + 1].isdigit()
            else:
                piece = last._replace(base=piece.base) if right == length else piece
                fits = vocabulary.knows(piece) and (len(piece.base) == 1 or piece.base[0].isalpha())
                fits = fits or (zero and right == length and vocabulary.knows(piece.at_zero()))
            if fits:
                divisions[left] += [(piece, *rest) for rest in divisions[right]]
        del divisions[left][3:]
    if len(divisions[0]) > 1:
        readings = " or ".join("*".join(piece.name for piece in way) for way in divisions[0])
        raise cursor.fault(
            f"{run} is ambiguous: it may be {readings}. "
            r"Put \cdot between factors, or a name in \mathit{…}"
        )
    if not divisions[0]:
        letters = [*map(Spelling, run[:-1]), last._replace(base=run[-1])]
        strange = [not (each.base.isdigit() or vocabulary.knows(each)) for each in letters]
        place = strange.index(True)
        cursor.place += place
        within = f"in {run}, " if length > 1 else ""
        raise cursor.fault(within + vocabulary.undeclared(letters[place]))
    first = divisions[0][0][0]
    cursor.place = end if len(first.base) == length else start + len(first.base)
    return first


def accept_zero(cursor: Cursor) -> bool:
    return cursor.accept("^", "0") or cursor.accept("^", "{", "0", "}")


def _nucleus(cursor: Cursor) -> Spelling | None:
    text = cursor.peek()
    if is_letter(text) or (text[:1] == "\\" and text[1:] in GREEK) or text == UPRIGHT_D:
        cursor.take()
        return Spelling("d" if text == UPRIGHT_D else text.lstrip("\\"))
    if text != "{" and text != FONT and text not in ACCENTS:
        return None
    cursor.accept(FONT if text == "{" else text)
    inner = cursor.argument()
    word = inner.spelled().replace(r"\_", "_")
    if text == FONT and r"\_" in inner.spelled() and re.fullmatch(r"\w+", word):
        return Spelling(word)
    if text == FONT and word.isalnum() and word[0].isalpha():
        return Spelling(word)
    spelling = read_spelling(inner)
    if spelling is None or inner.peek() != END:
        return None
    marks = (ACCENTS[text],) if text in ACCENTS else ()
    return spelling._replace(marks=spelling.marks + marks)


def _with_labels(spelling: Spelling, cursor: Cursor) -> Spelling:
    while True:
        if cursor.peek() in (STAR, "'"):
            mark = "star" if cursor.take().text == STAR else "prime"
            spelling = spelling._replace(marks=(*spelling.marks, mark))
        elif cursor.peek() == "_" and not spelling.subscript:
            cursor.take()
            spelling = spelling._replace(subscript=_subscript(cursor.argument()))
        else:
            return spelling


def _subscript(cursor: Cursor) -> str:
    parts = []
    while (text := cursor.peek()) != END:
        if is_letter(text) or is_digit(text) or (text[0] == "\\" and text[1:] in GREEK):
            parts.append(text.lstrip("\\"))
        elif text in _IN_SUBSCRIPTS:
            parts.append(_IN_SUBSCRIPTS[text])
        elif text != "_":
            raise cursor.fault(f"{text} cannot stand in a name's subscript")
        cursor.take()
    return "".join(parts)


def _base_spellings(base: str) -> list[tuple[str, ...]]:
    """How a name may spell this letter, the likeliest first."""
    if base not in GREEK:
        return [(base,)]
    twin = base[3:] if base.startswith("var") else f"var{base}"
    return [(base,), ((twin,) if twin in GREEK else ()) + _VARIANTS.get(base, ())]


def _joinings(base: str, subscript: str, mark: str) -> set[str]:
    subscripts = {subscript.replace(",", ""), subscript.replace(",", "_")}
    labels = {joint + text for text in subscripts for joint in ("", "_")} if subscript else {""}
    marks = (mark, f"_{mark}") if mark else ("",)
    return {base + a + b for label in labels for m in marks for a, b in ((label, m), (m, label))}
