"""TeX's tokens, without those that only lay a formula out, and with one spelling for each sign."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.formula import FUNCTIONS
from checker.latex_printing import GREEK_NAMES
from checker.parsing.formula_error import FormulaError

MAX_LENGTH = 20_000
MAX_DEPTH = 50
END = ""
STAR = "^*"
UPRIGHT_D, UPRIGHT_E = r"\mathrm{d}", r"\mathrm{e}"
OPEN_BAR, CLOSE_BAR = r"\lvert", r"\rvert"
FONT = r"\mathrm"
CLOSERS = {"(": ")", "[": "]", r"\{": r"\}", "{": "}", OPEN_BAR: CLOSE_BAR}
ACCENTS = {r"\bar": "bar", r"\hat": "hat", r"\tilde": "tilde", r"\dot": "dot", r"\ddot": "ddot"}

_SYNONYMS = {
    spelling: sign
    for sign, spellings in {
        r"\frac": r"\dfrac \tfrac \cfrac \nicefrac \sfrac",
        r"\bar": r"\overline \widebar",
        r"\hat": r"\widehat",
        r"\tilde": r"\widetilde",
        r"\log": r"\ln",
        r"\tr": r"\Tr \trace \Trace",
        r"\det": r"\Det",
        r"\cdot": "· ⋅",
        r"\times": "×",
        "*": r"\ast \star ∗",
        "/": r"\div",
        "-": "− –",
        "<": r"\lt",
        ">": r"\gt",
        "<=": r"\le \leq \leqslant \leqq ≤",
        ">=": r"\ge \geq \geqslant \geqq ≥",
        "!=": r"\ne \neq ≠",
        "=": r"\equiv \coloneqq \triangleq :=",
        "|": r"\vert",
        "[": r"\lbrack",
        "]": r"\rbrack",
        r"\{": r"\lbrace",
        r"\}": r"\rbrace",
        r"\and": r"\land \wedge",
        r"\or": r"\lor \vee",
        r"\not": r"\neg \lnot",
        r"\to": r"\rightarrow \longrightarrow →",
        r"\infty": "∞",
        r"\partial": "∂",
        r"\mu": "µ",
        "'": "′",
        FONT: r"\mathbf \mathsf \mathcal \mathscr \mathfrak \mathnormal \boldsymbol \bm "
        r"\text \textrm \textit \textbf \textnormal \mbox \operatorname",
    }.items()
    for spelling in spellings.split()
} | {character: f"\\{name}" for character, name in GREEK_NAMES.items()} | {r"\Re": "R"}  # fmt: skip
_SYNONYMS |= {rf"\up{name}": rf"\{name}" for name in GREEK_NAMES.values()}
_WORDS = {*FUNCTIONS, "ln", "tr", "Tr", "trace", "Trace", "det", "Det", "and", "or", "not"}
_ARGUMENTS = {r"\frac": 2, r"\sqrt": 1, FONT: 1} | dict.fromkeys(ACCENTS, 1)
_TOKEN = re.compile(
    r"""(?P<space>\s|~|\\[,;:!>\s]
        |\\(?:q?quad|(?:neg)?(?:thin|med|thick|en)space|(?:display|text|script)style
            |nonumber|notag|limits|allowbreak)(?![A-Za-z])
        |\\(?:[hm]space|vphantom|label|tag)\*?\{[^{}]*\})
    |(?P<size>\\(?:left|right|[bB]igg?[lr]?))(?![A-Za-z])\s*(?P<bracket>\\[A-Za-z]+|\\.|.)?
    |\{\s*\\(?P<font>rm|it|bf|cal)(?![A-Za-z])
    |\\not\s*=|\\[A-Za-z]+|\\.|[<>!:]=|.""",
    re.VERBOSE | re.DOTALL,
)


class Token(NamedTuple):
    text: str
    start: int
    spaced: bool = False
    """Whether a space comes before it."""


def fault(message: str, token: Token) -> FormulaError:
    return FormulaError(message, token.start + 1)


def tokenize(text: str) -> list[Token]:
    """The tokens, then END."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters")
    tokens = list(_scan(text))
    while len(tokens) > 1 and tokens[0].text == tokens[-1].text == "$":
        tokens = tokens[1:-1]
    while tokens and tokens[-1].text in (".", ",", ";"):
        tokens.pop()
    _check_braces(tokens)
    end = Token(END, len(text.rstrip().rstrip("$")))
    return _tidy_scripts(
        _read_words([*_as_fractions(_drop_alignment(_single_braces(tokens))), end])
    )


def argument_end(tokens: list[Token], start: int, depth: int = 0) -> int:
    """Where the argument at `start` ends: a braced group, or one token with its own arguments."""
    first = tokens[start]
    if first.text in (END, "}", "^", "_"):
        raise fault("an argument is missing here", first)
    if depth > MAX_DEPTH:
        raise fault(f"the formula is nested more than {MAX_DEPTH} deep", first)
    end, level = start + 1, int(first.text == "{")
    while level:
        if tokens[end].text == END:
            raise fault("this { is never closed", first)
        level += {"{": 1, "}": -1}.get(tokens[end].text, 0)
        end += 1
    for _ in range(_ARGUMENTS.get(first.text, 0)):
        end = argument_end(tokens, end, depth + 1)
    return end


def unbraced(argument: list[Token]) -> list[Token]:
    return argument[1:-1] if argument[0].text == "{" else argument


def _scan(text: str) -> Iterator[Token]:
    spaced = False
    for match in _TOKEN.finditer(text):
        if match["space"] or match["bracket"] == ".":
            spaced = True
            continue
        sign = match["bracket"] or match[0]
        signs = [_SYNONYMS.get(sign, sign)]
        if match["font"]:
            signs = [FONT, "{"]
        elif sign in ("²", "³"):
            signs = ["^", "2" if sign == "²" else "3"]
        elif sign.startswith(r"\not") and sign.endswith("="):
            signs = ["!="]
        elif signs == ["|"] and (size := match["size"]):
            opens, closes = size.endswith(("left", "l")), size.endswith(("right", "r"))
            signs = [OPEN_BAR if opens else CLOSE_BAR if closes else "|"]
        for each in signs:
            yield Token(each, match.start(), spaced)
        spaced = False


def _check_braces(tokens: list[Token]) -> None:
    opened: list[Token] = []
    for token in tokens:
        if token.text == "{":
            opened.append(token)
            if len(opened) > MAX_DEPTH:
                raise fault(f"the formula is nested more than {MAX_DEPTH} deep", token)
        elif token.text == "}":
            if not opened:
                raise fault("this } closes nothing", token)
            opened.pop()
    if opened:
        raise fault("this { is never closed", opened[-1])


def _single_braces(tokens: list[Token]) -> list[Token]:
    """Equation editors write `{{dx}}` for `{dx}`."""
    opened: list[int] = []
    closes: dict[int, int] = {}
    spare: set[int] = set()
    for place, token in enumerate(tokens):
        if token.text == "{":
            opened.append(place)
        elif token.text == "}":
            start = opened.pop()
            closes[start] = place
            if closes.get(start + 1) == place - 1:
                spare |= {start + 1, place - 1}
    return [token for place, token in enumerate(tokens) if place not in spare]


def _drop_alignment(tokens: list[Token]) -> list[Token]:
    """`&` and a line break are layout beside an operator. Elsewhere they separate formulas."""
    operators = {"+", "-", "=", "<", ">", "<=", ">=", "!=", r"\times", r"\cdot"}
    kept: list[Token] = []
    waiting: list[Token] = []
    for token in tokens:
        if token.text in ("&", "\\\\"):
            waiting.append(token)
            continue
        if kept and kept[-1].text not in operators and token.text not in operators:
            kept += waiting
        waiting = []
        kept.append(token)
    return kept


def _as_fractions(tokens: list[Token]) -> list[Token]:
    """`{a \\over b}` becomes `{\\frac{a}{b}}`."""
    groups: list[list[Token]] = [[]]
    for token in tokens:
        if token.text == "{":
            groups.append([])
        groups[-1].append(token)
        if token.text == "}":
            left, *inner, right = groups.pop()
            groups[-1] += [left, *_fraction(inner), right]
    return _fraction(groups[0])


def _fraction(group: list[Token]) -> list[Token]:
    lines = [place for place, token in enumerate(group) if token.text == r"\over"]
    if len(lines) > 1:
        raise fault(r"a second \over is ambiguous; add braces", group[lines[1]])
    if not lines:
        return group
    frac, left, right = (group[lines[0]]._replace(text=text) for text in (r"\frac", "{", "}"))
    return [frac, left, *group[: lines[0]], right, left, *group[lines[0] + 1 :], right]


def _read_words(tokens: list[Token]) -> list[Token]:
    """`\\operatorname{tr}`, `\\text{ and }` and the upright d and e become single tokens."""
    kept: list[Token] = []
    place = 0
    while place < len(tokens):
        token, end = tokens[place], place + 1
        if token.text == r"\mathit":  # Italic words are always names.
            token = token._replace(text=FONT)
        elif token.text == FONT:
            close = argument_end(tokens, end)
            word = "".join(part.text for part in unbraced(tokens[end:close]))
            if word in _WORDS:
                token, end = token._replace(text=_SYNONYMS.get(f"\\{word}", f"\\{word}")), close
            elif word in ("d", "e"):
                token, end = token._replace(text=UPRIGHT_D if word == "d" else UPRIGHT_E), close
                if word == "d" and kept and kept[-1].text == "{" and tokens[end].text == "}":
                    token, end = kept.pop()._replace(text=UPRIGHT_D), end + 1
        kept.append(token)
        place = end
    return kept


def _tidy_scripts(tokens: list[Token]) -> list[Token]:
    """Subscripts go before superscripts, and stars and primes come out of superscripts."""
    place = 0
    while place < len(tokens):
        token = tokens[place]
        if token.text == "{" and tokens[place + 1].text == "}":
            if place and tokens[place - 1].text in ("^", "_"):
                del tokens[place - 1 : place + 2]
                place -= 1
                continue
            if tokens[place + 2].text in ("+", "-", "=") or (
                place and tokens[place - 1].text in ("+", "-", "=")
            ):
                del tokens[place : place + 2]
                continue
        if token.text == "^":
            end = argument_end(tokens, place + 1)
            if tokens[end].text == "_" and (not place or tokens[place - 1].text != "_"):
                after = argument_end(tokens, end + 1)
                if tokens[after].text != "_":
                    tokens[place:after] = tokens[end:after] + tokens[place:end]
                    continue
            inner = unbraced(tokens[place + 1 : end])
            if inner and inner[0].text in ("*", r"\prime"):
                mark, rest = token._replace(text=STAR if inner[0].text == "*" else "'"), inner[1:]
                if rest and rest[0].text != "^":
                    rest = [token, tokens[place + 1], *rest, tokens[end - 1]]
                tokens[place:end] = [mark, *rest]
        place += 1
    return tokens
