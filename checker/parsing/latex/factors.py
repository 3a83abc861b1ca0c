"""The factors of a product: numbers, names, brackets, fractions, functions and derivatives."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod

from checker.formula import FUNCTIONS, ONE, RELATIONS, ZERO, Expr, call, symbol
from checker.latex_printing import GREEK
from checker.parsing.formula_error import FormulaError
from checker.parsing.latex import leaves
from checker.parsing.latex.cursor import Cursor
from checker.parsing.latex.names import Spelling, Vocabulary, is_digit, is_letter
from checker.parsing.latex.tokens import (
    ACCENTS,
    CLOSERS,
    END,
    FONT,
    OPEN_BAR,
    UPRIGHT_D,
    UPRIGHT_E,
    Token,
    fault,
)
from checker.printing import plain

CONDITIONS = ("cmp", "and", "or", "not")
_BRACKETS = ("(", "[", r"\{")
_FUNCTIONS = {f"\\{name}" for name in FUNCTIONS} - {r"\sqrt"}
_STARTERS = {
    *CLOSERS, *ACCENTS, *_FUNCTIONS, *(f"\\{name}" for name in GREEK),
    FONT, UPRIGHT_D, UPRIGHT_E, r"\frac", r"\sqrt", r"\tr", r"\det", r"\lim", r"\partial",
}  # fmt: skip
_KNOWN = {r"\cdot", r"\times", r"\and", r"\or", r"\not", r"\to", *CLOSERS.values()}
_BEFORE_OPERAND = {"+", "-", "*", "/", r"\cdot", r"\times", r"\and", r"\or", ",", *RELATIONS}


def joined(factors: list[Expr]) -> Expr:
    first, *rest = factors
    return Expr("mul", (*(first.args if first.op == "mul" else (first,)), *rest)) if rest else first


class FactorReader(ABC):
    def __init__(self, cursor: Cursor, vocabulary: Vocabulary) -> None:
        self.cursor, self.vocabulary = cursor, vocabulary
        self._within_bars = False

    @abstractmethod
    def expression(self) -> Expr: ...

    @abstractmethod
    def term(self) -> Expr: ...

    @abstractmethod
    def finish(self) -> None: ...

    def value(self, part: Expr) -> Expr:
        if part.op in CONDITIONS:
            raise self.cursor.fault("a condition stands before this, where a formula is expected")
        return part

    def unexpected(self) -> FormulaError:
        text = self.cursor.peek()
        if text == END:
            return self.cursor.fault("the formula ends too early")
        if text in (r"\pm", r"\mp"):
            return self.cursor.fault(f"{text} has two readings; write each value by itself")
        if re.fullmatch(r"\\[A-Za-z]+", text) and text not in _KNOWN | _STARTERS:
            return self.cursor.fault(f"unknown command {text}")
        return self.cursor.fault(f"{text if text.isprintable() else repr(text)} is unexpected here")

    def starts_factor(self) -> bool:
        text = self.cursor.peek()
        if text == "|":
            return not self._within_bars
        return text in _STARTERS or is_letter(text) or is_digit(text)

    def next_factor(self, previous: Expr) -> Expr:
        """A factor that follows another with no sign between them."""
        token, before = self.cursor.token, self.cursor.tokens[self.cursor.place - 1]
        factor = self.factor()
        if previous.op == "num" and is_digit(before.text):
            if is_digit(token.text):
                raise fault(r"two numbers stand side by side; join them or write \cdot", token)
            if token.text == r"\frac" and [arg.op for arg in factor.args] == ["num", "num"]:
                readings = (
                    f"{plain(previous)} + {plain(factor)} or {plain(joined([previous, factor]))}"
                )
                raise fault(f"a mixed number is ambiguous: it may be {readings}", token)
        if token.text == "(" and previous.op == "sym" and (factor.op == "sym" or factor is ZERO):
            name, inner = previous.atom, plain(factor)
            raise fault(
                f"{name}({inner}) is ambiguous: it may be the product {name}*{inner}, or {name} "
                f"as a function of {inner}; write it without brackets",
                token,
            )
        return factor

    def factor(self) -> Expr:
        base = self._primary()
        if not self.cursor.accept("^"):
            return base
        self.value(base)
        exponent = self._argument()
        if self.cursor.peek() == "^":
            raise self.cursor.fault("a double superscript is ambiguous; add brackets")
        # With no declarations to ask, e^2 is a parameter's square and any other power is exp.
        letter = self.vocabulary.names is None and base is symbol("e") and exponent.op != "num"
        if letter or base is leaves.E:
            return call("exp", exponent)
        return Expr("pow", (base, exponent))

    def _inside(self, cursor: Cursor) -> Expr:
        reader = type(self)(cursor, self.vocabulary)
        formula = reader.value(reader.expression())
        reader.finish()
        return formula

    def _argument(self) -> Expr:
        return self._inside(self.cursor.argument())

    def _primary(self) -> Expr:
        cursor, token = self.cursor, self.cursor.token
        if is_digit(token.text) or (token.text == "." and is_digit(cursor.peek(1))):
            return leaves.read_number(cursor)
        if rate := leaves.read_slashed_rate(cursor, self.vocabulary):
            return rate
        if cursor.accept(UPRIGHT_E):
            return leaves.E
        if function := leaves.read_function_name(cursor, self.vocabulary):
            with cursor.nested():
                return self._function(function, token)
        if spelling := leaves.read_name(cursor, self.vocabulary):
            return self._name(spelling, token)
        if token.text == "{":
            return self._group()
        if token.text in CLOSERS or token.text == "|":
            inner = self._bracketed(single=True)[0]
            return call("abs", self.value(inner)) if token.text in ("|", OPEN_BAR) else inner
        if cursor.accept(r"\frac"):
            return self._fraction()
        if cursor.accept(r"\sqrt"):
            if cursor.peek() != "[":
                return call("sqrt", self._argument())
            index = self.value(self._bracketed(single=True)[0])
            return Expr("pow", (self._argument(), Expr("div", (ONE, index))))
        if token.text in (r"\tr", r"\det"):
            return leaves.read_invariant(cursor, self.vocabulary)
        if cursor.accept(r"\lim", "_"):
            if cursor.argument().spelled() not in (r"t\to\infty", r"t\to+\infty"):
                raise fault(r"the only limit is \lim_{t \to \infty}", token)
            with cursor.nested():
                return Expr("limit", (self.value(self.term()),))
        if cursor.accept(r"\dot"):
            return Expr("dot", (self._argument(),))
        if cursor.accept(FONT):
            return self._group()
        if token.text in ACCENTS:
            raise cursor.fault(f"{token.text} must stand on a single name")
        raise self.unexpected()

    def _name(self, spelling: Spelling, token: Token) -> Expr:
        function = self.vocabulary.functions.get(spelling.name)
        if function is not None and self.cursor.peek() == "(":
            arguments = [*map(self.value, self._bracketed())]
            return leaves.applied(function, spelling, arguments, token)
        return leaves.named(spelling, self.cursor, self.vocabulary, token)

    def _group(self) -> Expr:
        """Braces are not printed, so they may not change what a reader sees."""
        cursor, token = self.cursor, self.cursor.token
        before = cursor.tokens[cursor.place - 1].text if cursor.place else "+"
        inner = cursor.argument()
        texts = [part.text for part in inner.tokens[:-1]]
        formula = self._inside(inner)
        enclosed = texts[0] in _BRACKETS and _is_one_bracket(texts)
        if enclosed or formula.op not in ("add", "neg", "mul"):
            return formula
        bound = cursor.peek() == "^" or before == "/"
        if formula.op != "mul":
            free = before in {*_BEFORE_OPERAND, *CLOSERS} - {"-", "*", r"\cdot", r"\times"}
            bound |= (
                not free or self.starts_factor() or cursor.peek() in (r"\cdot", r"\times", "/", "*")
            )
        if bound:
            raise fault(
                f"braces are not printed, so this may or may not group ({plain(formula)}); "
                "use brackets",
                token,
            )
        return formula

    def _bracketed(self, single: bool = False) -> list[Expr]:
        opener = self.cursor.take()
        closer = CLOSERS.get(opener.text, "|")
        outer, self._within_bars = self._within_bars, opener.text == "|"
        parts = [self.expression()]
        while not single and self.cursor.accept(","):
            parts.append(self.expression())
        self._within_bars = outer
        if self.cursor.peek() in (END, *CLOSERS.values()) and self.cursor.peek() != closer:
            raise fault(f"this {opener.text} has no matching {closer}", opener)
        if not self.cursor.accept(closer):
            raise self.unexpected()
        return parts

    def _fraction(self) -> Expr:
        above, below = self.cursor.argument(), self.cursor.argument()
        variables = leaves.read_differentials(above, below, self.vocabulary)
        if not variables:
            return Expr("div", (self._inside(above), self._inside(below)))
        if above.peek() != END:
            return leaves.differentiated(self._inside(above), variables)
        token = self.cursor.token
        with self.cursor.nested():
            operand = self.value(self.factor())
        if self.starts_factor():
            raise fault("it is ambiguous how far this derivative reaches; add brackets", token)
        return leaves.differentiated(operand, variables)

    def _function(self, name: str, token: Token) -> Expr:
        cursor = self.cursor
        base = self._argument() if name == "log" and cursor.accept("_") else None
        power = self._argument() if cursor.accept("^") else None
        if power is not None and power.op == "neg":
            raise fault(f"a negative power of {name} may be its inverse or its reciprocal", token)
        opener = cursor.peek(1) if cursor.peek() == "{" else cursor.peek()
        if cursor.peek() in _BRACKETS:
            arguments = [*map(self.value, self._bracketed(single=name not in ("max", "min")))]
        elif name in ("max", "min"):
            raise fault(f"{name} needs its arguments in brackets", token)
        elif opener in _BRACKETS or (name == "exp" and cursor.peek() == "{"):
            arguments = [self._argument()]
        else:
            arguments = [self._bare_argument(name)]
        formula = call(name, *arguments)
        if cursor.peek() == "^" and name not in ("max", "min"):
            raise cursor.fault(
                f"this power is ambiguous: it may be of {plain(formula)} or of "
                f"{plain(arguments[0])}; add brackets"
            )
        if base is not None and base is not leaves.E:
            formula = Expr("div", (formula, call("log", base)))
        return formula if power is None else Expr("pow", (formula, power))

    def _bare_argument(self, name: str) -> Expr:
        """`\\cosh \\sqrt{ab}t`: the argument is the product up to the next function or sign."""
        cursor = self.cursor
        braced = cursor.peek() == "{"
        factors = [self._argument() if braced else self.value(self.factor())]
        while cursor.peek() == "/" or (self.starts_factor() and cursor.peek() not in _FUNCTIONS):
            token, slash = cursor.token, cursor.accept("/")
            factor = self.value(self.factor() if slash else self.next_factor(factors[-1]))
            rate = factor.op in ("dot", "diff") or (factor.op, factor.atom) == ("call", "exp")
            if slash or braced or rate or token.text in _BRACKETS:
                op, so_far = "div" if slash else "mul", joined(factors)
                within = call(name, Expr(op, (so_far, factor)))
                without = Expr(op, (call(name, so_far), factor))
                raise fault(
                    f"the argument of {name} is ambiguous: it may be {plain(within)} or "
                    f"{plain(without)}; add brackets",
                    token,
                )
            factors.append(factor)
        return joined(factors)


def _is_one_bracket(texts: list[str]) -> bool:
    level = 0
    for text in texts[:-1]:
        level += (text in CLOSERS) - (text in CLOSERS.values())
        if not level:
            return False
    return True
