"""Plain formula text, typed or pasted from a PDF, as tokens."""

from __future__ import annotations

import re
import unicodedata
from typing import Literal, NamedTuple

from checker.parsing.formula_error import FormulaError
from checker.parsing.names import INVISIBLE, KEYWORDS, normalise_name


class Token(NamedTuple):
    kind: Literal["number", "name", "sign", "end"]
    text: str
    column: int


_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_FRACTIONS = "¼-¾⅐-⅞"
_LETTER = rf"[^\W\d{_SUPERSCRIPTS}{_FRACTIONS}]|∆"
_TOKEN = re.compile(
    rf"""[\s{INVISIBLE}]*(?:
      (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−–]?[0-9]+)?)
    | (?P<name>(?:{_LETTER})(?:{_LETTER}|[\d\u0300-\u036f{INVISIBLE}])*)
    | (?P<raised>[⁺⁻]?[{_SUPERSCRIPTS}]+)
    | (?P<fraction>[{_FRACTIONS}])
    | (?P<sign>\*\*|[<>!=]=|\S)
    | \Z)""",
    re.VERBOSE,
)
_SIGNS = {
    **{sign: sign for sign in (*"+-*/^()[],=<>", "<=", ">=", "!=")},
    **dict.fromkeys("−–—‐‑‒", "-"),
    **dict.fromkeys("×·⋅∙•∗\u2062", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("≤⩽≦", "<="),
    **dict.fromkeys("≥⩾≧", ">="),
    **{"≠": "!=", "==": "=", "**": "^", "∧": "and", "∨": "or", "¬": "not"},
}
_ADVICE = {
    **dict.fromkeys("{}", "use round brackets, or wrap LaTeX in $…$"),
    **dict.fromkeys("\\$", "LaTeX must be the whole value, wrapped in $…$"),
    **dict.fromkeys("'′", "write a time derivative as dot(x)"),
    **dict.fromkeys("“”‘’", "YAML's quotes are the straight ones"),
    "|": "write abs(x), or join conditions with 'or'",
    "&": "join conditions with 'and'",
    "±": "write the two cases separately",
    "≈": "write '=', and name a run to compare rounded figures",
    "∞": "write limit(F) in a trajectory",
    "\ufffd": "the text was damaged when it was copied or saved",
}


def tokens(text: str) -> list[Token]:
    """The tokens of `text`, with an end token last."""
    found: list[Token] = []
    for match in _TOKEN.finditer(text):
        group = match.lastgroup
        if group is None:
            break
        word, column = match[group], match.start(group) + 1
        if group == "name":
            found.append(Token("sign" if word in KEYWORDS else "name", word, column))
        elif group == "number":
            found.append(Token("number", word.replace("−", "-").replace("–", "-"), column))
        elif word in _SIGNS:
            found.append(Token("sign", _SIGNS[word], column))
        else:
            found += [token._replace(column=column) for token in _respelled(group, word, column)]
    found.append(Token("end", "", len(text) + 1))
    return found


def _respelled(group: str, word: str, column: int) -> list[Token]:
    usual = unicodedata.normalize("NFKC", word)
    if group != "sign":
        return tokens(f"^({usual})" if group == "raised" else f"({usual})")[:-1]
    if word == "√":
        return [Token("name", "sqrt", column)]
    if usual in _SIGNS:
        return [Token("sign", _SIGNS[usual], column)]
    shown = f"'{word}'" if word.isprintable() else f"U+{ord(word):04X}"
    advice = f"; {_ADVICE[word]}" if word in _ADVICE else ""
    raise FormulaError(f"{shown} cannot appear in a formula{advice}", column)


def spellings(name: str) -> list[str]:
    """What a name token may stand for, best first: `N₁` is `N1`, or else `N_1`."""
    if name.isascii():
        return [name]
    return [normalise_name(name), normalise_name(re.sub("([₀-ₜᵢ-ᵪ]+)", r"_\1", name))]
