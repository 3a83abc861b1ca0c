"""One piece of mathematics as its separate formulas, and the words between them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from checker.authoring.draft import markup

_RELATIONS = {
    spelling: relation
    for relation, spellings in {
        "=": r"= \equiv \coloneqq \triangleq \eqqcolon",
        "<": r"< \lt",
        ">": r"> \gt",
        "<=": r"\le \leq \leqslant ≤",
        ">=": r"\ge \geq \geqslant ≥",
        "!=": r"\ne \neq ≠",
        "~": r"\approx \simeq \sim ≈",
    }.items()
    for spelling in spellings.split()
}
_SPACE = r"(?:\s|~|&|\{\}|\\[,;:!\s]|\\q?quad(?![A-Za-z])|\\displaystyle|\\hspace\*?\{[^{}]*\})"
_LEADING, _TRAILING = re.compile(rf"{_SPACE}*"), re.compile(rf"(?:{_SPACE}|\\right\.)\Z")
_SIZE = r"(?:\\(?:left|right|[bB]igg?[lr]?)\s*)"
_ROWS = r"aligned|alignedat|gathered|split|[dr]?cases|array|align\*?|eqnarray\*?|equation\*?"
_COLUMNS = r"(?<=array\})(?:\[.\])?\s*\{(?:[^{}]|\{[^{}]*\})*\}|(?<=at\})\{.\}"
_BEGIN = rf"\\begin\{{(?P<name>%s)\}}(?:{_COLUMNS})?"
_ARRAY_MATRIX = re.compile(
    rf"{_SIZE}?(?P<open>[(\[|])\s*(?P<brace>\{{\s*)?{_BEGIN % 'array|matrix|smallmatrix'}"
    rf"(?P<cells>(?:(?!\\begin).)*?)\\end\{{(?P=name)\}}\s*(?(brace)\}}\s*){_SIZE}?[)\]|]",
    re.DOTALL,
)
_BRACE_BEFORE = r"(?:\\left\s*(?:\\\{|\\lbrace|\.)\s*)"
_WRAPPER = re.compile(
    rf"(?P<piecewise>={_SPACE}*)?(?P<left>{_BRACE_BEFORE})?{_BEGIN % _ROWS}"
    rf"(?P<rows>(?:(?!\\begin\{{(?:{_ROWS})\}}).)*?)\\end\{{(?P=name)\}}"
    r"(?P<right>\s*\\right\s*(?:\\\}|\\rbrace|\.))?",
    re.DOTALL,
)
_TAG = re.compile(r"\\tag\*?\s*\{\(?([^{}()]*)\)?\}|\\eqno\s*\{?\(([^()]*)\)\}?")
_PRINTED_NUMBER = re.compile(
    r"(?:(?<=[\w})\].,])\s|\\q?quad|\\hfill|[.,])\s*(?:\\text\{\s*)?"
    r"\(([1-9][0-9]{0,2}(?:\.[0-9]+)*[a-z]?)\)\}?\s*\Z"
)
_UNPRINTED = re.compile(
    r"\\label\s*\{[^{}]*\}|\\(?:nonumber|notag|hline|small|footnotesize)\b"
    r"|(?<=\\\\)\[[-0-9. ]+\w\w\]"
)
_RANGE = re.compile(
    rf"(?<![\w\\{{])\(?(?P<index>[ijk])\s*(?:=|\\in\s*\\\{{)\s*(?P<values>1(?:{_SPACE}*,{_SPACE}*"
    r"(?:[0-9]|\\[lc]?dots|\.\.\.))+)(?![0-9])(?:\s*\\\})?\)?"
)
_TEXT = (
    r"\text",
    r"\textrm",
    r"\mbox",
    r"\textit",
    r"\textbf",
    r"\mathrm",
    r"\intertext",
    r"\hbox",
)
_WORD = re.compile(r"(?i)\s*(?:and|or|where|with|if|iff|for|when|then|so|at|let|i\.e\.|[^\w]*)\W*")
_BREAKS = {
    ",": ",", ";": ";", ":": ":", r"\colon": ":", r"\quad": " ", r"\qquad": " ", "&": " ",
    r"\Rightarrow": " so ", r"\implies": " so ", r"\Longrightarrow": " so ", r"\iff": " iff ",
    r"\Leftrightarrow": " iff ", r"\therefore": " so ",
}  # fmt: skip
_OPERATOR = r"(?:[-+=<>/]|\\(?:times|cdot|[lg]eq?|equiv|approx|pm)(?![A-Za-z]))"


class Fragment(NamedTuple):
    """A formula, words, or the values of an index."""

    formula: str = ""
    words: str = ""
    counter: tuple[str, range] | None = None
    offset: int = 0
    """Lines from the start of the piece."""


@dataclass
class Row:
    text: str
    offset: int
    number: str = ""


def trimmed(text: str) -> str:
    text = text[_leading(text) :]
    while match := _TRAILING.search(text, max(len(text) - 30, 0)):
        text = text[: match.start()]
    return text.removesuffix("\\")


def sides_of(text: str) -> tuple[list[str], list[str]]:
    """The parts between a formula's outermost relations, and the relations."""
    relations = [_RELATIONS[token[0]] for token in markup.outermost(text) if token[0] in _RELATIONS]
    return [*map(trimmed, markup.split(text, *_RELATIONS))], relations


def continues(previous: str, text: str) -> bool:
    """Whether `text` is the rest of a formula that was broken over lines."""
    if re.search(rf"{_OPERATOR}\Z", trimmed(previous)[-12:]):
        return True
    start = re.sub(rf"\A\\left\.{_SPACE}*", "", trimmed(text))
    if not trimmed(previous) or trimmed(previous)[-1] in ",;" or not re.match(_OPERATOR, start):
        return False
    indented = "&" in text[: _leading(text)]
    return start[0] != "-" or indented or not (sides_of(previous)[1] and sides_of(text)[1])


def rows_of(text: str, number: str) -> list[Row]:
    """The formula lines, each with its equation number."""
    text = _UNPRINTED.sub("", text).replace(":=", "=").replace("=:", "=")
    text = _ARRAY_MATRIX.sub(_as_matrix, re.sub(r"\\not\s*=", r"\\neq ", text))
    shared = number
    for _ in range(3):
        if _WRAPPER.search(text) and len(_TAG.findall(text)) <= 1:
            text, found = _without_number(text)
            shared = found or shared
        text = _WRAPPER.sub(_unwrapped, text)
    rows: list[Row] = []
    offset = 0
    for raw in markup.split(text, "\\\\"):
        line, own = _without_number(raw)
        if rows and continues(rows[-1].text, line):
            rows[-1].text += " " + line
            rows[-1].number = rows[-1].number or own
        else:
            rows.append(Row(line, offset, own))
        offset += raw.count("\n")
    printed = [row.number for row in rows if row.number]
    shared = shared or (printed[0] if len(printed) == 1 else "")
    return [Row(row.text, row.offset, row.number or shared) for row in rows]


def fragments_of(row: Row) -> Iterator[Fragment]:
    text, start = row.text, 0
    ranges = {match.start(): match for match in _RANGE.finditer(text)}
    for token in markup.outermost(text):
        if token.start() < start:
            continue
        between, end = None, token.end()
        if match := ranges.get(token.start()):
            last = int(re.findall("[0-9]", match["values"])[-1])
            between, end = Fragment(counter=(match["index"], range(1, last + 1))), match.end()
        elif token[0] in _TEXT:
            words, end = markup.argument(text, end)
            spoken = _WORD.fullmatch(words) or re.search(
                r"\w\w\s|\s\w\w|[a-z]{7}|\(\w\w|\w:", words
            )
            if spoken and not text[: token.start()].endswith(("_", "^")):
                between = Fragment(words=f" {words} ")
        elif token[0] in (r"\quad", r"\qquad", "&"):
            if not continues(text[start : token.start()], text[end:]):
                between = Fragment(words=" ")
        elif token[0] in _BREAKS:
            between = Fragment(words=_BREAKS[token[0]])
        if between:
            yield from _formula(row, start, token.start())
            yield between
            start = end
    yield from _formula(row, start, len(text))


def _formula(row: Row, start: int, end: int) -> Iterator[Fragment]:
    raw = row.text[start:end]
    text = trimmed(raw)
    if re.fullmatch(r"\((?:[ivx]{1,4}|[a-h])\)", text):
        yield Fragment(words=f" {text} ")
    elif formula := trimmed(text.rstrip(".")):
        offset = row.offset + row.text.count("\n", 0, start + _leading(raw))
        yield Fragment(" ".join(formula.split()), offset=offset)
    if text.endswith("."):
        yield Fragment(words=". ")


def _leading(text: str) -> int:
    match = _LEADING.match(text)
    return match.end() if match else 0


def _without_number(text: str) -> tuple[str, str]:
    if match := _TAG.search(text):
        return _TAG.sub("", text), (match[1] or match[2] or "").strip()
    if match := _PRINTED_NUMBER.search(text, max(len(text) - 60, 0)):
        stop = "." if match[0][0] == "." else ""
        return text[: match.start()] + stop + markup.blanked(match[0]), match[1]
    return text, ""


def _as_matrix(match: re.Match[str]) -> str:
    name = "vmatrix" if match["open"] == "|" else "pmatrix"
    return rf"\begin{{{name}}}{match['cells']}\end{{{name}}}"


def _unwrapped(match: re.Match[str]) -> str:
    """Rows without their environment, and without a brace that only gathers them."""
    left, right = match["left"] or "", match["right"] or ""
    bracketed = left and right and "." not in left + right
    if match["piecewise"] and not bracketed and (left or "cases" in match["name"]):
        return match[0]
    return (match["piecewise"] or "") + (
        left + match["rows"] + right if bracketed else match["rows"]
    )


def signed(text: str) -> list[str]:
    """Both readings of a formula with ±, the upper signs first."""
    sign = r"(\\pm(?![A-Za-z])|±)|\\mp(?![A-Za-z])|∓"
    upper = re.sub(sign, lambda match: "+" if match[1] else "-", text)
    lower = re.sub(sign, lambda match: "-" if match[1] else "+", text)
    return [text] if upper == text else [upper, lower]
