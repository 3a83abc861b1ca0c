"""LaTeX formulas and conditions, read against the declared names."""

from __future__ import annotations

from collections.abc import Collection

from checker.formula import Expr
from checker.parsing.latex.grammar import parse
from checker.parsing.latex.names import Vocabulary


def parse_latex(text: str, names: Collection[str] | None) -> Expr:
    """A formula or a condition, with or without its `$` signs; raises FormulaError.

    With `names` None, every letter is a name.
    """
    return parse(text, Vocabulary(names))
