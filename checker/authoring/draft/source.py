"""A manuscript as headings, prose and mathematics, with lines and equation numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from checker.authoring.draft import markup
from checker.authoring.draft.respelling import respelled

_NUMBERED = (
    "equation|align|alignat|flalign|gather|eqnarray|multline|dmath|(?:sub)?numcases|empheq"
    "|IEEEeqnarray"
)
_PARAGRAPH = r"(?:(?!\n[ \t]*\n).)"
# Converted papers often leave a simple subscripted name without its dollars.
_BARE = r"(?:[A-Za-z]|\\[a-z]{2,7})_(?:[0-9]|\{[0-9]{1,3}\})"
_PIECE = re.compile(
    rf"""\\begin\{{(?P<env>(?:{_NUMBERED}|displaymath|math)\*?)\}}
        (?P<body>.{{0,20000}}?)\\end\{{(?P=env)\}}
    |\$\$(?P<dollars>.{{1,20000}}?)\$\$
    |\\\[(?P<square>.{{1,20000}}?)\\\]
    |^```math\b(?P<fence>.{{1,20000}}?)^```
    |\\\((?P<round>{_PARAGRAPH}{{1,4000}}?)\\\)
    |\$(?![0-9][0-9.,]*\ [a-z]{{3}})(?P<inline>(?:\\.|(?![$\\]){_PARAGRAPH}){{1,4000}})\$
    |(?<![\w\\/@{{^=+−-])(?<![=+−-]\ )
        (?P<bare>-?{_BARE}(?:\ ?[-+]?\ ?{_BARE})*)(?![\w^(]|\ ?[-+−=*/<>])
    |\\(?P<group>begin|end)\{{subequations\}}
    |\\(?P<level>(?:sub){{0,2}}section|paragraph)(?P<star>\*?)(?:\[[^\]]*\])?\s*(?=\{{)
    |(?P<line>^(?=[\#*0-9]|(?:\\noindent\ *)?\\textbf\{{[0-9]))
    |\\.""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_NUMBER = r"(?P<number>[0-9]{1,2}(?:\.[0-9]{1,2})*)[.)]?[ \t]+"
_HASHED = re.compile(rf"(?P<hashes>#{{1,6}})[ \t]+(?:{_NUMBER})?(?P<title>[^\n]*)")
_BOLD = re.compile(rf"\*\*(?:{_NUMBER})?(?P<title>[^\n*]{{3,200}})\*\*[ \t]*(?=\n)")
_TEXTBF = re.compile(
    rf"(?:\\noindent *)?\\textbf\{{{_NUMBER}(?P<title>[^\n]{{3,200}})\}}[ \t\\]*(?=\n)"
)
_PLAIN = re.compile(rf"{_NUMBER}(?P<title>[A-Z][^\n]{{2,200}})(?=\n)")
_NUMBER_AFTER = re.compile(
    r"[ \t.,]*\n?[ \t]*(?:\(([0-9]{1,3}(?:\.[0-9]+)*[a-z]?)\)|⁽([⁰¹²³⁴-⁹]+)⁾)[ \t]*(?=\n|\Z)"
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_BELOW_ALL = 9


class Piece(NamedTuple):
    kind: Literal["prose", "inline", "display", "heading", "body"]
    """A section's title lies between its `heading` and its `body`."""
    text: str = ""
    line: int = 0
    number: str = ""
    level: int = 0


class Source:
    def __init__(self, text: str, file: str) -> None:
        text = re.sub(r"\r\n?", "\n", text) + "\n"
        self.latex = markup.is_latex(text, file)
        text = markup.with_macros_expanded(markup.without_comments(text, self.latex))
        self.text = respelled(text)
        self._hashed = bool(re.search(r"(?m)^#{1,6} ", self.text))
        self._by_section = bool(re.search(r"\\numberwithin\{equation\}\{section\}", self.text))
        self._sections = [0, 0, 0]
        self._equation = 0
        self._letter: int | None = None
        self._counted = (0, 1)

    def title(self) -> str:
        if match := re.search(r"\\title(?:\[[^\]]*\])?\s*(?=\{)", self.text):
            title = markup.argument(self.text, match.end())[0]
        elif match := re.search(r"(?m)^(?:title:|#)[ \t]+(\S.*)", self.text[:3000]):
            title = match[1].strip(" \t\"'")
        else:
            first = self.text.strip().partition("\n")[0]
            title = "" if self.latex or "$" in first or len(first) > 160 else first
        return " ".join(re.sub(r"\\thanks\{[^{}]*\}|\\\\|[{}~]", " ", title).split())

    def pieces(self) -> Iterator[Piece]:
        return self._between(max(self.text.find(r"\begin{document}"), 0), len(self.text))

    def _between(self, place: int, end: int, in_title: bool = False) -> Iterator[Piece]:
        search = place
        while search < end and (match := _PIECE.search(self.text, search, end)):
            search = max(match.end(), match.start() + 1)
            if match["group"]:
                self._equation += match["group"] == "begin"
                self._letter = 0 if match["group"] == "begin" else None
            elif match["level"] or match["line"] is not None:
                if not in_title and (heading := self._heading(match)):
                    piece, start, stop = heading
                    yield Piece("prose", self.text[place : match.start()])
                    yield piece
                    yield from self._between(start, stop, in_title=True)
                    yield Piece("body")
                    place = search = stop
            elif match.lastgroup:
                yield Piece("prose", self.text[place : match.start()])
                after = _NUMBER_AFTER.match(self.text, match.end(), end)
                number = (after[1] or after[2].translate(_RAISED)) if after else ""
                yield self._mathematics(match, number)
                if after and "." in after[0].partition("(")[0]:
                    yield Piece("prose", ". ")
                place = search = after.end() if after else match.end()
        yield Piece("prose", self.text[place:end])

    def _mathematics(self, match: re.Match[str], number: str) -> Piece:
        group = str(match.lastgroup)
        text, environment = match[group], match["env"] or ""
        if re.search("alignat|numcases|empheq|IEEE", environment):
            text = re.sub(r"\A(?:\[[^\]\n]*\])?\{[\w*]*\}", "", text)
        if self.latex and re.fullmatch(_NUMBERED, environment):
            whole = environment in ("equation", "multline", "dmath")
            rows = [text] if whole else markup.split(text, "\\\\", braces_only=True)
            text = "\\\\".join(map(self._tagged, rows))
        alone = number and self.text[match.start() - 1 : match.start()] == "\n"
        inline = (group in ("inline", "round", "bare") or environment == "math") and not alone
        return Piece(
            "inline" if inline else "display", text, self._line(match.start(group)), number
        )

    def _tagged(self, row: str) -> str:
        """The row with the number that LaTeX would print."""
        if re.search(r"\\(?:nonumber|notag|tag)\b", row):
            return row
        if self._letter is None:
            self._equation += 1
            suffix = ""
        else:
            suffix, self._letter = chr(ord("a") + self._letter % 26), self._letter + 1
        prefix = f"{self._sections[0]}." if self._by_section else ""
        return rf"{row}\tag{{{prefix}{self._equation}{suffix}}}"

    def _heading(self, match: re.Match[str]) -> tuple[Piece, int, int] | None:
        """The heading that starts here, and where its title lies."""
        if match["level"]:
            _, stop = markup.argument(self.text, match.end())
            level = _BELOW_ALL if match["level"] == "paragraph" else match["level"].count("sub") + 1
            number = "" if match["star"] or level == _BELOW_ALL else self._next_section(level)
            return Piece("heading", number=number, level=level), match.end(), stop
        start = match.start()
        if found := _TEXTBF.match(self.text, start):
            level = found["number"].count(".") + 1
        elif self.latex:
            return None
        elif found := _HASHED.match(self.text, start):
            level = len(found["hashes"])
        elif found := _BOLD.match(self.text, start):
            level = found["number"].count(".") + 1 if found["number"] else _BELOW_ALL
            if re.match(r"(?i)case|proof", found["title"]):
                return None
        elif not self._hashed and (found := _PLAIN.match(self.text, start)):
            level = found["number"].count(".") + 1
            if len(re.sub(r"\$[^$]*\$", "", found["title"]).split()) > 12:
                return None
        else:
            return None
        if found["title"].replace("$$", "$").count("$") % 2:
            return None
        piece = Piece("heading", number=found["number"] or "", level=level)
        return piece, found.start("title"), found.end()

    def _next_section(self, level: int) -> str:
        self._sections[level - 1 :] = [self._sections[level - 1] + 1, *[0] * (3 - level)]
        if level == 1 and self._by_section:
            self._equation = 0
        return ".".join(map(str, self._sections[:level]))

    def _line(self, place: int) -> int:
        counted, line = self._counted
        self._counted = place, line + self.text.count("\n", counted, place)
        return self._counted[1]
