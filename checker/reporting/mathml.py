"""Formulas as MathML Core, with the difference between two lines marked.

Browsers never break a `<math>` element, so a long sum or relation becomes several of them.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator
from difflib import SequenceMatcher
from html import escape
from itertools import count, pairwise
from typing import NamedTuple

from markupsafe import Markup

from checker.formula import IMAGINARY_UNIT, ZERO, Expr
from checker.printing import plain
from checker.reporting.statement import Line


class Leaf(NamedTuple):
    """Something visible, which a difference can mark. Plain strings are the markup between."""

    tag: str
    content: str
    attributes: str = ""


Tokens = list[Leaf | str]

_LOGIC, _RELATION, _SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(7)
_BREAK = "<break>"
_SIGNS = {"<": "&lt;", ">": "&gt;", "<=": "≤", ">=": "≥", "!=": "≠", "=": "="}
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}
_NAME = re.compile(r"([^\W\d_]+)_?(\w*)")
_THIN = '<mspace width=".12em"/>'
_SCRIPTED = "letter and subscript, inside an msubsup"
_LETTER_TAG = re.compile(r"(<m[in])(?=>)")
_MOSTLY_ALIKE = 0.5
_LONG = 2000  # Beyond so many symbols, an exact comparison takes seconds.


def typeset(line: Line) -> Markup:
    return _markup(_line(line), ())


def compared(before: Line, after: Line) -> tuple[Markup, Markup]:
    """Both lines, with the class `changed` on what the other lacks."""
    old, new = _line(before), _line(after)
    leaves = [[token.content for token in side if isinstance(token, Leaf)] for side in (old, new)]
    matcher = SequenceMatcher(None, leaves[0], leaves[1], autojunk=len(leaves[1]) > _LONG)
    blocks = matcher.get_matching_blocks()
    if matcher.ratio() < _MOSTLY_ALIKE:  # Chance matches inside a new formula are only noise.
        blocks = [block for block in blocks if block.a == block.b == 0 or block.size > 3]
    changed = [set(range(len(side))) for side in leaves]
    for block in blocks:
        changed[0] -= set(range(block.a, block.a + block.size))
        changed[1] -= set(range(block.b, block.b + block.size))
    return _markup(old, changed[0]), _markup(new, changed[1])


def _markup(tokens: Tokens, changed: Container[int]) -> Markup:
    places = count()

    def written(token: Leaf | str) -> str:
        if isinstance(token, str):
            return token
        marked = next(places) in changed
        if not token.tag:
            return f'<mark class="changed">{token.content}</mark>' if marked else token.content
        if token.tag == _SCRIPTED:
            return (
                _LETTER_TAG.sub(r'\1 class="changed"', token.content) if marked else token.content
            )
        attributes = token.attributes + ' class="changed"' * marked
        return f"<{token.tag}{attributes}>{token.content}</{token.tag}>"

    return Markup("".join(map(written, tokens)))


def _line(line: Line) -> Tokens:
    tokens: Tokens = []
    for piece in line:
        if isinstance(piece, str):
            words = re.findall(r"\s+|\S+", piece)
            tokens += [word if word.isspace() else Leaf("", escape(word)) for word in words]
        else:
            inner = ("</math><wbr><math>" if t == _BREAK else t for t in _tokens(piece)[0])
            tokens += ["<math>", *inner, "</math>"]
    return tokens


def _row(tokens: Iterable[Leaf | str]) -> Tokens:
    return ["<mrow>", *(token for token in tokens if token != _BREAK), "</mrow>"]


def _fenced(tokens: Tokens, left: str = "(", right: str = ")") -> Tokens:
    if "<mfrac>" in tokens and tokens.count(_BREAK) < 4:
        return _row([Leaf("mo", left), *tokens, Leaf("mo", right)])
    # Brackets that need not grow stay outside any row, so a line may break between them.
    fixed = ' stretchy="false"'
    return [Leaf("mo", left, fixed), *tokens, Leaf("mo", right, fixed)]


def _within(node: Expr, level: int) -> Tokens:
    tokens, own = _tokens(node)
    return tokens if own >= level else _fenced(tokens)


def _infix(sign: str) -> Tokens:
    """A line may break before a plus or minus, and after a relation."""
    leaf = Leaf("mo", sign, ' form="infix"')
    return [_BREAK, leaf] if sign in "+−" else [leaf, _BREAK]


def _separated(parts: Iterable[Tokens], separator: Tokens) -> Tokens:
    return [token for part in parts for token in (*separator, *part)][len(separator) :]


def _arguments(args: Iterable[Expr]) -> Tokens:
    comma: Tokens = [Leaf("mo", ",", ' form="infix"'), _BREAK]
    return _fenced(_separated((_tokens(arg)[0] for arg in args), comma))


def _function(name: str, inside: Tokens) -> Tokens:
    return [Leaf("mi", escape(name), ' mathvariant="normal"'), *inside]


def _fraction(above: Tokens, below: Tokens) -> Tokens:
    return ["<mfrac>", *_row(above), *_row(below), "</mfrac>"]


def _tokens(node: Expr) -> tuple[Tokens, int]:
    """The tokens, and how tightly they bind."""
    args = node.args
    match node.op:
        case "num":
            if node.text or node.atom.denominator == 1:
                return [Leaf("mn", escape(node.text or str(node.atom)))], _ATOM
            above, below = (Leaf("mn", str(part)) for part in node.atom.as_integer_ratio())
            return _fraction([above], [below]), _FRACTION
        case "sym":
            return [_name(node.atom)], _ATOM
        case "const":
            return [Leaf("mi", GREEK.get(node.atom, node.atom), ' mathvariant="normal"')], _ATOM
        case "add":
            return list(_terms(args)), _SUM
        case "neg":
            return [Leaf("mo", "−", ' form="prefix" lspace="0" rspace="0"'),
                    *_within(args[0], _PRODUCT)], _SUM  # fmt: skip
        case "mul":
            return list(_factors(args)), _PRODUCT
        case "div":
            return _fraction(_tokens(args[0])[0], _tokens(args[1])[0]), _FRACTION
        case "pow":
            return _raised(_within(args[0], _ATOM), args[1]), _POWER
        case "call":
            return _call(node)
        case "cmp":
            sides = (_tokens(arg)[0] for arg in args)
            return _separated(sides, _infix(_SIGNS[node.atom])), _RELATION
        case "and" | "or" if args:
            return list(_connected(node)), _LOGIC
        case "not":
            return [Leaf("mtext", "not&nbsp;"), *_within(args[0], _SUM)], _RELATION
        case "dot" | "diff":
            return _derivative(node), _PRODUCT
        case "limit":
            towards = _row([Leaf("mi", "t"), Leaf("mo", "→"), Leaf("mi", "∞")])
            operator: Tokens = ["<munder>", Leaf("mi", "lim"), *towards, "</munder>", _THIN]
            return [*operator, *_within(args[0], _FRACTION)], _PRODUCT
        case "tuple":
            return _arguments(args), _ATOM
        case "matrix":
            return _matrix(args), _ATOM
    return [Leaf("mtext", escape(plain(node)))], _ATOM


def _name(name: str) -> Leaf:
    barred = name.endswith("_bar") and name != "_bar"
    parts = _NAME.fullmatch(name.removesuffix("_bar") if barred else name)
    if parts is None:
        return Leaf("mi", escape(name))
    letter = parts[1]
    stem = letter.removesuffix("bar")
    if not barred and stem != letter and (len(stem) == 1 or stem in GREEK):
        letter, barred = stem, True
    base = f"<mi>{escape(GREEK.get(letter, letter))}</mi>"
    if barred:
        base = f'<mover accent="true">{base}<mo stretchy="false">¯</mo></mover>'
    if not parts[2]:
        return Leaf("mrow", base)
    tag = "mn" if parts[2].isdigit() else "mi"
    return Leaf("msub", f"{base}<{tag}>{escape(GREEK.get(parts[2], parts[2]))}</{tag}>")


def _terms(terms: tuple[Expr, ...]) -> Iterator[Leaf | str]:
    yield from _within(terms[0], _SUM if terms[0].op == "neg" else _PRODUCT)
    for term in terms[1:]:
        yield from _infix("−" if term.op == "neg" else "+")
        yield from _within(term.args[0] if term.op == "neg" else term, _PRODUCT)


def _factors(factors: tuple[Expr, ...]) -> Iterator[Leaf | str]:
    yield from _within(factors[0], _SUM if factors[0].op == "neg" else _PRODUCT)
    for left, factor in pairwise(factors):
        tokens = _within(factor, _PRODUCT)
        first = next(token for token in tokens if isinstance(token, Leaf))
        # Side by side, 2·3 would read as 23, and 2·(1/2) as a mixed number.
        needs_dot = first.tag == "mn" and (factor.op != "div" or left.op == "num")
        yield Leaf("mo", "·") if needs_dot else _THIN
        if factor.op == "add":
            yield _BREAK
        yield from tokens


def _raised(base: Tokens, exponent: Expr) -> Tokens:
    if exponent.op == "neg" and exponent.args[0].op == "div":
        numerator, denominator = exponent.args[0].args
        exponent = Expr("div", (Expr("neg", (numerator,)), denominator))
    if exponent.op == "div":  # A stacked fraction is too small to read up there.
        slash = Leaf("mo", "/", ' lspace="0" rspace="0"')
        level = _SUM if exponent.args[0].op == "neg" else _PRODUCT
        above = [*_within(exponent.args[0], level), slash, *_within(exponent.args[1], _POWER)]
    else:
        above = _tokens(exponent)[0]
    if len(base) == 1 and isinstance(base[0], Leaf) and base[0].tag == "msub":
        return ["<msubsup>", base[0]._replace(tag=_SCRIPTED), *_row(above), "</msubsup>"]
    return ["<msup>", *_row(base), *_row(above), "</msup>"]


def _call(node: Expr) -> tuple[Tokens, int]:
    inside = node.args[0]
    if node is IMAGINARY_UNIT:
        return [Leaf("mi", "i", ' mathvariant="normal"')], _ATOM
    if node.atom == "exp":
        return _raised([Leaf("mi", "e", ' mathvariant="normal"')], inside), _POWER
    if node.atom == "sqrt":
        return ["<msqrt>", *_row(_tokens(inside)[0]), "</msqrt>"], _POWER
    if node.atom == "abs":
        return _row([Leaf("mo", "|"), *_tokens(inside)[0], Leaf("mo", "|")]), _ATOM
    return _function("ln" if node.atom == "log" else node.atom, _arguments(node.args)), _POWER


def _connected(node: Expr) -> Iterator[Leaf | str]:
    """`a < b and b < c` goes back to the chain that it was printed as."""
    yield from _within(node.args[0], _RELATION)
    for left, right in pairwise(node.args):
        linked = node.op == "and" and left.op == right.op == "cmp" and right.args[0] is not ZERO
        if linked and left.args[1] is right.args[0]:
            yield from (*_infix(_SIGNS[right.atom]), *_tokens(right.args[1])[0])
        else:
            yield from (Leaf("mtext", f"&ensp;{node.op}&ensp;"), _BREAK)
            yield from _within(right, _RELATION)


def _derivative(node: Expr) -> Tokens:
    function = node.args[0]
    d = Leaf("mi", "d" if node.op == "dot" else "∂", ' mathvariant="normal"')
    below: Tokens = [d, Leaf("mi", "t") if node.op == "dot" else _name(node.args[1].atom)]
    if function.op == "sym":
        return _fraction([d, _name(function.atom)], below)
    return [*_fraction([d], below), *_fenced(_tokens(function)[0])]


def _matrix(rows: tuple[Expr, ...]) -> Tokens:
    """The style sheet draws its brackets, which then need no mathematical font."""
    tokens: Tokens = ["<mtable>"]
    for row in rows:
        cells = (t for entry in row.args for t in ("<mtd>", *_row(_tokens(entry)[0]), "</mtd>"))
        tokens += ["<mtr>", *cells, "</mtr>"]
    return [*tokens, "</mtable>"]
