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
_SKIP = r"\\(?:m?kern|[hm]skip) ?-?[0-9.]{1,8} ?(?:pt|em|ex|mm|cm|mu)"
_REWRITINGS = (
    (rf"\{{{_SKIP}\}}|{_SKIP}|\\(?:vspace\*?|[hv]?phantom){_GROUP}", " "),
    (r"\\(?:mathrm|text|rm)\{(?:\\[,;: ]| ){1,40}\}", " "),
    (r"\\hfill(?![A-Za-z])", r"\\quad"),
    (r"(?<!\\)\{\} ?&|& ?\{\}", "&"),
    (r"\\cr(?![A-Za-z])", r"\\\\"),
    (r"(?<=[A-Z])\^\{\(0\)\}", "^{0}"),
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
_ENCLOSING = re.compile(
    r"\\(?:(?:under|over)brace[ \t]*(?=\{)|p?matrix[ \t]*(?=\{)|mqty[ \t]*(?=[(\[]))"
)
_CONCENTRATION = re.compile(r"d\}? {0,3}\[([A-Z][A-Za-z0-9]{0,5})\] {0,3}(?:\} ?\{|/)")
_COLUMN = r"\\begin\{[pb]matrix\}((?:(?!\\end)[^&]){1,2000})\\end\{[pb]matrix\}"
_VECTOR_FORM = re.compile(
    rf"(\\d?frac\{{d\}}\{{dt\}}\s*)?{_COLUMN}\s*=\s*{_COLUMN}(?=\s*(?:[.,$]|\\\]|\\end|\\label))"
)
_LABEL = re.compile(r"\s*[_^]\s*(?:\\(?:text|math)[a-z]*(?=\{))?")
_LONGEST = 5_000


def respelled(text: str) -> str:
    for pattern, replacement in _REWRITINGS:
        text = re.sub(pattern, replacement, text)
    if species := set(_CONCENTRATION.findall(text)):
        text = re.sub(r"(?<!\\)\[(\w+)\]", lambda m: _species(m, species), text)
    return _VECTOR_FORM.sub(_as_rows, _with_groups_opened(text))


def _species(match: re.Match[str], species: set[str]) -> str:
    """`[ES]` is one name, in a manuscript that differentiates it."""
    return rf"\mathit{{{match[1]}}}" if match[1] in species else match[0]


def _as_rows(match: re.Match[str]) -> str:
    """A column of rates that equals a column, as an equation for each row."""
    rate = match[1] or ""
    left, right = (
        markup.split(side.strip().removesuffix("\\\\"), "\\\\") for side in match.group(2, 3)
    )
    if len(left) != len(right) or not (rate or all(re.search(r"\\dot|'|dt", row) for row in left)):
        return match[0]
    rows = (
        " ".join(f"{rate}{state} = {value}".split())
        for state, value in zip(left, right, strict=True)
    )
    return r" \\ ".join(rows) + "~\n" * match[0].count("\n")


def _with_groups_opened(text: str) -> str:
    kept, place = [], 0
    while match := _ENCLOSING.search(text, place):
        if "brace" in match[0]:
            printed, end = _labelled_term(text, match.end())
        else:
            printed, end = _matrix(
                text, match.end(), "matrix" if r"\matrix" in match[0] else "pmatrix"
            )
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


def _matrix(text: str, start: int, name: str) -> tuple[str, int]:
    tokens = markup.outermost(text[start : start + _LONGEST])
    opener, closer = next(tokens), next(tokens, None)
    if closer is None:
        return "", start
    cells = text[start + opener.end() : start + closer.start()]
    return rf"\begin{{{name}}}{cells}\end{{{name}}}", start + closer.end()
