"""What one side of a formula is: a name, a tuple, a matrix or an ordinary formula."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from checker.authoring.draft import markup
from checker.authoring.draft.displays import trimmed
from checker.authoring.draft.statements import Unplaced
from checker.formula import Expr, nodes
from checker.parsing.formula_error import FormulaError
from checker.parsing.latex.factors import CONDITIONS
from checker.parsing.latex.grammar import parse
from checker.parsing.latex.names import Function, Vocabulary
from checker.parsing.limits import STATES

Functions = Mapping[str, Function]
_SIZES = re.compile(r"\\(?:left|right|[bB]igg?[lr]?)(?![A-Za-z])\s*\.?")
_TRANSPOSE = re.compile(r"\^\s*\{?\s*(?:T|t|\\top|\\intercal|\\math\w+\s*\{T\})\s*\}?\Z")
_MATRIX = re.compile(r"\\begin\{([pbBv]?matrix)\}((?:(?!\\begin).)*?)\\end\{\1\}")
_OF_THE_FLOW = ("dot", "diff", "limit", "trace", "det")


class Applied(NamedTuple):
    """`E_1(a, b)`. A bare tuple has no head."""

    head: str
    items: list[str]


class Grid(NamedTuple):
    cells: list[list[str]]
    is_determinant: bool


def read(text: str, functions: Functions | None = None) -> Expr:
    """With every letter taken for a name."""
    result = _parsed(text, tuple((functions or {}).items()))
    if isinstance(result, str):
        raise Unplaced(result)
    return result


@lru_cache(maxsize=8192)
def _parsed(text: str, functions: tuple[tuple[str, Function], ...]) -> Expr | str:
    try:
        return parse(text, Vocabulary(None, dict(functions)))
    except FormulaError as error:
        return error.message


def read_value(text: str, functions: Functions | None = None) -> Expr:
    formula = read(text, functions)
    if formula.op in CONDITIONS or any(node.op in _OF_THE_FLOW for node in nodes(formula)):
        raise Unplaced("it is not an explicit formula")
    return formula


def value_or_none(text: str, functions: Functions | None = None) -> Expr | None:
    try:
        return read_value(text, functions)
    except Unplaced:
        return None


def name_of(text: str) -> str | None:
    formula = value_or_none(text) if len(text) < 80 else None
    return formula.atom if formula is not None and formula.op == "sym" else None


def label_of(text: str) -> str | None:
    """A name, or capitals such as DFE."""
    return text if re.fullmatch("[A-Z]{2,4}", text) else name_of(text)


def unsized(text: str) -> str:
    return trimmed(_SIZES.sub("", text))


@lru_cache(maxsize=8192)
def applied(text: str) -> Applied | None:
    text = _TRANSPOSE.sub("", unsized(text))
    if (column := grid(text)) and all(len(row) == 1 for row in column.cells):
        return Applied("", [row[0] for row in column.cells])
    last = list(markup.outermost(text))[-2:]
    if [token[0] for token in last] not in (["(", ")"], ["[", "]"]):
        return None
    inner = trimmed(text[last[0].end() : last[1].start()])
    if [token[0] for token in markup.outermost(inner)] == ["{", "}"]:
        inner = inner[1:-1]  # Equation editors brace whatever stands in brackets.
    items = markup.split(inner, ",", ";")
    return Applied(trimmed(text[: last[0].start()]), [*map(trimmed, items)])


def grid(text: str) -> Grid | None:
    """The cells, if the text is a matrix and nothing more."""
    if diagonal := re.fullmatch(r"\\(?:\w+\{diag\}|diag)\s*(.*)", text):
        items = shape.items if (shape := applied(diagonal[1])) and not shape.head else []
        rows = [["0"] * k + [item] + ["0"] * (len(items) - k - 1) for k, item in enumerate(items)]
        return Grid(rows, False) if 1 < len(rows) <= STATES else None
    prefix = re.match(r"\\det\s*", text)
    match = _MATRIX.fullmatch(text, prefix.end() if prefix else 0)
    if match is None:
        return None
    lines = [row for row in markup.split(match[2], "\\\\", braces_only=True) if trimmed(row)]
    cells = [[*map(trimmed, markup.split(row, "&", braces_only=True))] for row in lines]
    return Grid(cells, bool(prefix) or match[1] == "vmatrix") if cells else None
