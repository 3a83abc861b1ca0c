"""Bounds on the parameters that are printed with the model, as in "where 0 < c < 1"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.model import DraftModel
from checker.authoring.draft.statements import Statement, Unplaced
from checker.formula import Expr, conjuncts, rational_value

_UPWARD, _DOWNWARD = ("<", "<="), (">", ">=")


def bounds_with(model: DraftModel, statements: Sequence[Statement]) -> dict[Expr, Statement]:
    """Those in the model's own sentence, each with the formula that prints it."""
    last = model.system.rates[-1].statement
    own = [each for each in statements[last.index + 1 :] if each.sentence is last.sentence]
    if any(cues.is_conditional(each) or " or " in f" {each.before} " for each in own):
        return {}
    return {bound: each for each in own for bound in _bounds(model, each)}


def _bounds(model: DraftModel, statement: Statement) -> Iterator[Expr]:
    if not statement.relations or not {*statement.relations} <= {*_UPWARD, *_DOWNWARD}:
        return
    try:
        condition = shapes.read(statement.text)
    except Unplaced:
        return
    for part in conjuncts(condition):
        sides = part.args if part.op == "cmp" else ()
        if part.names and part.names <= {*model.parameters} and all(map(_is_simple, sides)):
            yield part


def _is_simple(side: Expr) -> bool:
    """A name, a sum of names or a positive number. A sign alone is for `parameters` to say."""
    if side.op == "add":
        return all(term.op == "sym" for term in side.args)
    return side.op == "sym" or (rational_value(side) or 0) > 0
