"""The notations of packages and equation editors, in the forms that the other rules read.

Each rewriting keeps what is printed, and the text's lines.
"""

from __future__ import annotations

import re

from checker.authoring.draft import markup

_NAME = r"(?:[A-Za-z]|\\[A-Za-z]+)"
_GROUP = r"\{((?:[^{}\n]|\{[^{}\n]{0,20}\}){1,40})\}"
_DOT = r"(?:\\c?dot|\\bullet|\.)"
_LEADER = r"(?:\\[lc]?dots|\\dotfill|\\,|[-.…] ?)"
_REWRITINGS = (
    (r"\\qty(?=\s*[(\[])", ""),
    (r"\\begin\{([pbBv])(?:small)?matrix\*?\}(?:(?<=\*\})\[[lcr]\])?", r"\\begin{\1matrix}"),
    (r"\\end\{([pbBv])(?:small)?matrix\*?\}", r"\\end{\1matrix}"),
    (rf"\\(?:overset|stackrel)\{{ ?{_DOT} ?\}}", r"\\dot"),
    (
        rf"\\mathop ?(?:{_GROUP}|({_NAME})) ?\\limits\^ ?(?:\{{ ?{_DOT} ?\}}|{_DOT})",
        r"\\dot{\1\2}",
    ),
    (r"\\mathop ?\{\}", ""),
    (r"\\partial_(?:t|\{t\})", r"\\frac{d}{dt} "),
    (
        r"\{\\(mathrm|text)\{d([A-Za-z]\w?)\}([^{}\n]{0,20})\}\{\\\1\{dt\}\}",
        r"{d\2\3}{dt}",
    ),
    (
        rf"(?:\\[lc]?dots ?{_LEADER}{{1,40}}|{_LEADER}{{3,80}}) ?(?=\([1-9][0-9.]{{0,5}}\))",
        r"\\quad ",
    ),
)
_ENCLOSING = re.compile(r"\\(?:(?:under|over)brace[ \t]*(?=\{)|mqty[ \t]*(?=[(\[]))")
_LABEL = re.compile(r"\s*[_^]\s*(?:\\(?:text|math)[a-z]*(?=\{))?")
_LONGEST = 5_000


def respelled(text: str) -> str:
    for pattern, replacement in _REWRITINGS:
        text = re.sub(pattern, replacement, text)
    kept, place = [], 0
    while match := _ENCLOSING.search(text, place):
        read = _matrix if "mqty" in match[0] else _labelled_term
        printed, end = read(text, match.end())
        lost = text.count("\n", match.start(), end) - printed.count("\n")
        kept += [text[place : match.start()], printed or match[0], "~\n" * lost]
        place = end
    return "".join(kept) + text[place:]


def _labelled_term(text: str, start: int) -> tuple[str, int]:
    """The term without its label. Its braces stay, so that a doubtful grouping is refused."""
    term, end = markup.argument(text, start)
    if not term:
        return "", start
    if label := _LABEL.match(text, end):
        end = markup.argument(text, label.end())[1]
    return (term if term.lstrip().startswith(("+", "-")) else f"{{{term}}}"), end


def _matrix(text: str, start: int) -> tuple[str, int]:
    tokens = markup.outermost(text[start : start + _LONGEST])
    opener, closer = next(tokens), next(tokens, None)
    if closer is None:
        return "", start
    cells = text[start + opener.end() : start + closer.start()]
    return rf"\begin{{pmatrix}}{cells}\end{{pmatrix}}", start + closer.end()
