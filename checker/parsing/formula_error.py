"""The error that both formula grammars raise."""

from __future__ import annotations


class FormulaError(ValueError):
    """A formula that cannot be read. `column` counts its characters from 1."""

    def __init__(self, message: str, column: int = 1) -> None:
        super().__init__(message, column)
        self.message, self.column = message, column

    def __str__(self) -> str:
        return self.message
