"""Scanning LaTeX text by its brackets, and preparing a source without moving its lines."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

_BRACKETS = re.compile(r"\\begin\s*\{[^{}]*\}|\\end\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_OPENERS = ("(", "[", "{", r"\{", r"\lbrace", r"\lbrack")
_CLOSERS = (")", "]", "}", r"\}", r"\rbrace", r"\rbrack")
_DEFINITION = re.compile(
    r"\\(?P<how>(?:re)?newcommand|providecommand|DeclareMathOperator|def)\*?\s*"
    r"\{?\s*(?P<name>\\[A-Za-z]+)\s*\}?\s*"
    r"(?:\[(?P<count>[0-9])\]\s*(?:\[(?P<default>[^\]]*)\])?|(?P<marks>(?:#[0-9])*))\s*(?=\{)"
)
_ALIAS = re.compile(r"\\let *(\\[A-Za-z]+) *=? *(\\[A-Za-z]+)")
_ENVIRONMENT = re.compile(r"\\newenvironment\{([A-Za-z]+)\} *(?=\{)")
_COMMAND = re.compile(r"\\[A-Za-z]+|\\.")
_ROUNDS = 8
_MOST_ENVIRONMENTS = 50
_LONGEST_GROUP = 5_000
_MOST_GROWTH = 1_000_000


class Macro(NamedTuple):
    body: str
    arguments: int = 0
    default: str | None = None


# From common packages; a manuscript's own definitions replace them.
_USUAL = {
    r"\dv": Macro(r"\frac{d#1}{d#2}", 2),
    r"\odv": Macro(r"\frac{d#1}{d#2}", 2),
    r"\pdv": Macro(r"\frac{\partial #1}{\partial #2}", 2),
    r"\dd": Macro(r"\mathrm{d}"),
    r"\ensuremath": Macro("#1", 1),
    r"\boxed": Macro("#1", 1),
    r"\texorpdfstring": Macro("#1", 2),
    r"\xspace": Macro(""),
    r"\od": Macro(r"\frac{d#1}{d#2}", 2),
    r"\diff": Macro(r"\frac{d#1}{d#2}", 2),
    r"\dif": Macro(r"\mathrm{d}"),
    r"\pqty": Macro("(#1)", 1),
    r"\bqty": Macro("[#1]", 1),
    r"\pmqty": Macro(r"\begin{pmatrix}#1\end{pmatrix}", 1),
    r"\bmqty": Macro(r"\begin{bmatrix}#1\end{bmatrix}", 1),
    r"\IEEEyesnumber": Macro(""),
    r"\IEEEnonumber": Macro(r"\nonumber"),
    r"\qedhere": Macro(""),
    # The marks of a revision.
    r"\color": Macro("", 2, ""),
    r"\textcolor": Macro("#3", 3, ""),
    r"\mathcolor": Macro("#3", 3, ""),
    r"\added": Macro("#2", 2, ""),
    r"\deleted": Macro("", 2, ""),
    r"\replaced": Macro("#2", 3, ""),
}


def outermost(text: str, braces_only: bool = False) -> Iterator[re.Match[str]]:
    """The tokens outside every bracket and environment, with the outermost brackets themselves."""
    openers, closers = (("{",), ("}",)) if braces_only else (_OPENERS, _CLOSERS)
    depth = 0
    for token in _BRACKETS.finditer(text):
        if token[0] in closers or token[0].startswith(r"\end"):
            depth = max(depth - 1, 0)
        if not depth:
            yield token
        if token[0] in openers or token[0].startswith(r"\begin"):
            depth += 1


def split(text: str, *signs: str, braces_only: bool = False) -> list[str]:
    parts, start = [], 0
    for token in outermost(text, braces_only):
        if token[0] in signs:
            parts.append(text[start : token.start()])
            start = token.end()
    return [*parts, text[start:]]


def argument(text: str, start: int) -> tuple[str, int]:
    """The braced group or single token at `start`, and where it ends."""
    window = text[start : start + _LONGEST_GROUP]
    tokens = (token for token in outermost(window, braces_only=True) if not token[0].isspace())
    first = next(tokens, None)
    if first is None or first[0] != "{":
        return (first[0], start + first.end()) if first else ("", start)
    depth = 0
    for brace in re.finditer(r"\\.|[{}]", window):
        depth += {"{": 1, "}": -1}.get(brace[0], 0)
        if not depth:
            return window[first.end() : brace.start()], start + brace.end()
    return "", start


def blanked(text: str) -> str:
    return "\n" * text.count("\n")


def is_latex(text: str, file: str) -> bool:
    marks = r"\\documentclass|\\begin\{document\}|^[ \t]*\\section\*?\{"
    return file.lower().endswith((".tex", ".ltx")) or bool(re.search(marks, text, re.MULTILINE))


def without_comments(text: str, latex: bool) -> str:
    if not latex:
        hidden = r"<!--.*?(?:-->|\Z)|^```(?!math\b)[^\n]+\n.*?(?:^```|\Z)"
        return re.sub(hidden, lambda m: blanked(m[0]), text, flags=re.DOTALL | re.MULTILINE)
    # A line that is all comment must not become a paragraph's end.
    text = re.sub(r"(?m)^[ \t]*%.*", "~", text)
    text = re.sub(r"\\.|%.*", lambda match: "" if match[0][0] == "%" else match[0], text)
    hidden = (
        r"\\iffalse\b.*?(?:\\fi\b|\Z)|\\end\{document\}.*"
        r"|\\begin\{(comment|verbatim|lstlisting|tikzpicture|thebibliography)\}.*?(?:\\end\{\1\}|\Z)"
    )
    return re.sub(hidden, lambda match: blanked(match[0]), text, flags=re.DOTALL)


def with_macros_expanded(text: str) -> str:
    """Macros that call themselves, or grow without end, are left as unknown commands."""
    macros, kept, place = dict(_USUAL), [], 0
    text = _with_environments_expanded(text)
    # An alias of a command that is then redefined keeps the old meaning, which a macro would not.
    redefined = {match["name"] for match in _DEFINITION.finditer(text)}
    macros |= {new: Macro(old) for new, old in _ALIAS.findall(text) if old not in redefined}
    text = _ALIAS.sub("", text)
    while match := _DEFINITION.search(text, place):
        body, end = argument(text, match.end())
        if match["how"] == "DeclareMathOperator":
            body = rf"\operatorname{{{body}}}"
        count = int(match["count"] or len(match["marks"] or "") // 2)
        macros[match["name"]] = Macro(body.replace("\n", " "), count, match["default"])
        kept += [text[place : match.start()], blanked(text[match.start() : end])]
        place = end
    text = "".join(kept) + text[place:]
    longest = len(text) + _MOST_GROWTH
    for _ in range(_ROUNDS):
        expanded = _expanded_once(text, macros, longest)
        if expanded == text:
            break
        text = expanded
    return text


def _with_environments_expanded(text: str) -> str:
    """The manuscript's own wrappers of rows, such as an array behind a brace."""
    wrappers = {}
    for match in islice(_ENVIRONMENT.finditer(text), _MOST_ENVIRONMENTS):
        opening, end = argument(text, match.end())
        closing = argument(text, end)[0]
        if re.search(r"array|align|cases|equation", opening) and len(opening + closing) < 200:
            wrappers[rf"\begin{{{match[1]}}}"] = opening.replace("\n", " ")
            wrappers[rf"\end{{{match[1]}}}"] = closing.replace("\n", " ")
    return re.sub(r"\\(?:begin|end)\{\w+\}", lambda edge: wrappers.get(edge[0], edge[0]), text)


def _expanded_once(text: str, macros: dict[str, Macro], longest: int) -> str:
    kept, place, size = [], 0, len(text)
    for command in _COMMAND.finditer(text):
        macro = macros.get(command[0])
        if macro is None or command.start() < place:
            continue
        values, end = [], command.end()
        if macro.default is not None:
            optional = re.compile(r"\[([^\]]*)\]").match(text, end)
            values, end = ([optional[1]], optional.end()) if optional else ([macro.default], end)
        while len(values) < macro.arguments:
            value, end = argument(text, end)
            values.append(value.replace("\n", " "))
        body = _filled(macro.body, values)
        size += len(body)
        if size > longest:
            return text
        lines = text.count("\n", command.start(), end)
        kept += [text[place : command.start()], " ", body, " " + "~\n" * lines]
        place = end
    return "".join(kept) + text[place:]


def _filled(body: str, values: list[str]) -> str:
    numbered = {f"#{place}": f" {value} " for place, value in enumerate(values, 1)}
    return re.sub(r"#[1-9]", lambda mark: numbered.get(mark[0], ""), body)
