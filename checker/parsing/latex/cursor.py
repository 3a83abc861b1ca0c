"""A place in a formula's tokens."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from checker.parsing.formula_error import FormulaError
from checker.parsing.latex.tokens import END, MAX_DEPTH, Token, argument_end, fault, unbraced


class Cursor:
    def __init__(self, tokens: list[Token], depth: int = 0) -> None:
        self.tokens, self.place, self.depth = tokens, 0, depth

    @property
    def token(self) -> Token:
        return self.tokens[self.place]

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[min(self.place + ahead, len(self.tokens) - 1)].text

    def take(self) -> Token:
        token = self.token
        self.place += token.text != END
        return token

    def accept(self, *texts: str) -> bool:
        """Pass over these tokens, if they come next and in this order."""
        found = all(self.peek(ahead) == text for ahead, text in enumerate(texts))
        self.place += len(texts) if found else 0
        return found

    def argument(self) -> Cursor:
        """Pass over one argument by TeX's rule, and give a cursor within it."""
        end = argument_end(self.tokens, self.place)
        inner = unbraced(self.tokens[self.place : end])
        close = Token(END, self.tokens[end - 1].start)
        self.place = end
        with self.nested():
            return Cursor([*inner, close], self.depth)

    def spelled(self) -> str:
        """What is left, without spaces."""
        return "".join(token.text for token in self.tokens[self.place :])

    def fault(self, message: str) -> FormulaError:
        return fault(message, self.token)

    @contextmanager
    def nested(self) -> Iterator[None]:
        if self.depth >= MAX_DEPTH:
            raise self.fault(f"the formula is nested more than {MAX_DEPTH} deep")
        self.depth += 1
        try:
            yield
        finally:
            self.depth -= 1
