"""The mistakes found in one file, kept so that they can all be reported together."""

from __future__ import annotations

from typing import NoReturn

from checker.errors import InputError, Problem
from checker.safe_text import printable

_MOST = 200
_LONGEST = 600


class Problems:
    def __init__(self, file: str) -> None:
        self.file = file
        self._found: dict[Problem, None] = {}

    def complain(self, line: int, message: str) -> None:
        self._found[Problem(self.file, line, abridged(message))] = None
        if len(self._found) == _MOST:
            self.refuse(max(found.line for found in self._found), f"stopped at {_MOST} mistakes")

    def refuse(self, line: int, message: str) -> NoReturn:
        """A mistake after which reading cannot go on."""
        self._found[Problem(self.file, line, abridged(message))] = None
        raise self._error() from None

    def finish(self) -> None:
        """Raise InputError if anything was wrong."""
        if self._found:
            raise self._error()

    def _error(self) -> InputError:
        return InputError(sorted(self._found, key=lambda problem: problem.line))


def abridged(message: str) -> str:
    """Printable and of bounded length, whatever text of the user's it quotes."""
    if len(message) > _LONGEST:
        message = f"{message[: _LONGEST // 2]}…{message[-_LONGEST // 2 :]}"
    return printable(message)
