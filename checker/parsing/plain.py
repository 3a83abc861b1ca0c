"""The plain formula grammar. Trees come out as printed: nothing is folded or simplified.

either  = both {"or" both}
both    = denial {"and" denial}
denial  = "not" denial | sum {relation sum}
sum     = term {("+" | "-") term}
term    = ("+" | "-") term | factor {("*" | "/") factor}
factor  = ("+" | "-") factor | atom ["^" factor]
atom    = number | name | name "(" sum {"," sum} ")" | "J[" row "," column "]" | "(" either ")"
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from fractions import Fraction
from itertools import pairwise

from checker.formula import FUNCTIONS, RELATIONS, Expr, all_of, any_of, nodes, symbol
from checker.parsing import limits
from checker.parsing.formula_error import FormulaError
from checker.parsing.names import CONSTANTS, did_you_mean, unknown_name
from checker.parsing.tokens import Token, spellings, tokens

__all__ = ["FormulaError", "is_condition", "parse_condition", "parse_formula", "printed_number"]

_CALLS = (*FUNCTIONS, "ln", "dot", "diff", "limit", "trace", "det")
_NOT_A_FUNCTION = {
    "(t)": "write '{0}' without '(t)', or '{0}*t' for the product",
    "(0)": "'{0}(0)' is not read; an initial value has its own name, under 'perturbations'",
}


def parse_formula(text: str, names: Collection[str] | None = None) -> Expr:
    """`names` are the declared names; with None, any name is accepted."""
    return require_formula(_Parser(text, names).whole())


def parse_condition(text: str, names: Collection[str] | None = None) -> Expr:
    return require_condition(_Parser(text, names).whole())


def is_condition(tree: Expr) -> bool:
    return tree.op in ("cmp", "and", "or", "not")


def require_formula(tree: Expr, column: int = 1) -> Expr:
    if is_condition(tree):
        advice = "; write one side alone" if tree.atom == "=" else ""
        raise FormulaError(f"expected a formula, found a condition{advice}", column)
    return tree


def require_condition(tree: Expr, column: int = 1) -> Expr:
    if not is_condition(tree):
        raise FormulaError("expected a condition such as 'a < b', found a formula", column)
    return tree


def printed_number(text: str, column: int = 1) -> Expr:
    """An exact number. Unless it is a plain integer it keeps its text, and so its precision."""
    digits, _, power = text.lower().partition("e")
    if len(text) > limits.NUMBER_DIGITS or abs(int(power or 0)) > limits.NUMBER_DIGITS:
        limit = f"{limits.NUMBER_DIGITS:,} digits"
        raise FormulaError(f"this number is over the limit of {limit}", column)
    if digits.isdigit() and not power:
        return Expr("num", (), Fraction(int(text)))
    return Expr("num", (), Fraction(text), text)


class _Parser:
    def __init__(self, text: str, names: Collection[str] | None) -> None:
        if len(text) > limits.FORMULA_CHARACTERS:
            limit = f"{limits.FORMULA_CHARACTERS:,} characters"
            raise FormulaError(f"the formula is over the limit of {limit}")
        self.names = names
        self.tokens = tokens(text)
        self.place = 0
        self.next = self.tokens[0]
        self.nesting = 0
        self.unknown: dict[str, int] = {}

    def whole(self) -> Expr:
        if self.next.kind == "end":
            raise FormulaError("the formula is empty")
        tree = self.either()
        if self.next.text:
            raise self.unexpected()
        if self.unknown:
            listed = (unknown_name(name, self.names or ()) for name in list(self.unknown)[:10])
            raise FormulaError(" and ".join(listed), min(self.unknown.values()))
        if len(self.tokens) > limits.FORMULA_DEPTH and _depth(tree) > limits.FORMULA_DEPTH:
            raise FormulaError(f"the formula is over the limit of {limits.FORMULA_DEPTH} levels")
        return tree

    def take(self) -> Token:
        token = self.next
        self.place += 1
        self.next = self.tokens[self.place]
        return token

    def accept(self, sign: str) -> bool:
        return self.next.text == sign and bool(self.take())

    def nested(self, rule: Callable[[], Expr]) -> Expr:
        self.nesting += 1
        if self.nesting > limits.BRACKET_NESTING:
            limit = f"{limits.BRACKET_NESTING} levels"
            raise FormulaError(f"the nesting is over the limit of {limit}", self.next.column)
        tree = rule()
        self.nesting -= 1
        return tree

    def either(self) -> Expr:
        parts = [self.both()]
        while self.accept("or"):
            parts.append(self.both())
        return any_of(self.joined("or", parts))

    def both(self) -> Expr:
        parts = [self.denial()]
        while self.accept("and"):
            parts.append(self.denial())
        return all_of(self.joined("and", parts))

    def joined(self, op: str, parts: list[Expr]) -> list[Expr]:
        if len(parts) > 1 and not all(map(is_condition, parts)):
            raise FormulaError(f"'{op}' needs a condition on each side", self.next.column)
        return [leaf for part in parts for leaf in (part.args if part.op == op else (part,))]

    def denial(self) -> Expr:
        if self.accept("not"):
            return Expr("not", (require_condition(self.nested(self.denial), self.next.column),))
        sides, relations = [self.sum()], []
        while self.next.text in RELATIONS:
            relations.append(self.take().text)
            sides.append(self.sum())
        if not relations:
            return sides[0]
        pairs = zip(pairwise(sides), relations, strict=True)
        return all_of(self.node("cmp", *pair, atom=relation) for pair, relation in pairs)

    def sum(self) -> Expr:
        terms = [self.term()]
        while self.next.text in ("+", "-"):
            terms.append(self.signed(self.term))
        return self.node("add", *terms) if len(terms) > 1 else terms[0]

    def signed(self, rule: Callable[[], Expr]) -> Expr:
        sign = self.take().text
        operand = self.nested(rule) if self.next.text in ("+", "-") else rule()
        return self.node("neg", operand) if sign == "-" else require_formula(operand)

    def term(self) -> Expr:
        if self.next.text in ("+", "-"):
            return self.signed(self.term)
        factors = [self.factor()]
        while self.next.text in ("*", "/"):
            if self.take().text == "*":
                factors.append(self.factor())
            else:
                factors = [self.node("div", self.product(factors), self.factor())]
        return self.product(factors)

    def product(self, factors: list[Expr]) -> Expr:
        first, *rest = factors
        if not rest:
            return first
        return self.node("mul", *(first.args if first.op == "mul" else (first,)), *rest)

    def factor(self) -> Expr:
        if self.next.text in ("+", "-"):
            return self.signed(self.factor)
        base = self.atom()
        return self.node("pow", base, self.nested(self.factor)) if self.accept("^") else base

    def atom(self) -> Expr:
        token = self.next
        if token.kind == "number":
            return printed_number(self.take().text, token.column)
        if token.kind == "name":
            return self.named(self.take())
        if self.accept("("):
            tree = self.nested(self.either)
            self.close(token)
            return tree
        if token.text == "[":
            raise FormulaError("use round brackets in a formula", token.column)
        found = f"before '{token.text}'" if token.text else "at the end"
        raise FormulaError(f"a number, a name or '(' is missing {found}", token.column)

    def named(self, token: Token) -> Expr:
        readings = spellings(token.text)
        name = readings[0]
        if self.next.text == "(" and name in _CALLS:
            return self.call(name, token)
        for reading in readings:
            if self.names is not None and reading in self.names:
                return symbol(reading)
        if name in CONSTANTS:
            return Expr("const", atom=name)
        if name == "J" and self.accept("["):
            return self.entry(token)
        if self.names is None or name == "t":
            return symbol(name)
        if name in _CALLS:
            raise FormulaError(f"{name} needs brackets: write {name}(…)", token.column)
        if self.next.text == "(":
            hint = did_you_mean(name, _CALLS)
            message = f"unknown function '{name}'{hint}" if hint else unknown_name(name, self.names)
            raise FormulaError(message, token.column)
        self.unknown.setdefault(name, token.column)
        return symbol(name)

    def call(self, name: str, token: Token) -> Expr:
        opening = self.take()
        if name in ("trace", "det"):
            if self.names is not None and "J" in self.names:
                raise FormulaError(f"{name}(J) cannot be used, since J is declared", token.column)
            if not self.accept("J"):
                raise FormulaError(f"{name} is only of the Jacobian: {name}(J)", token.column)
            self.close(opening)
            return Expr(name)
        args = [self.nested(self.sum)]
        while (name in ("max", "min", "diff") or not self.at_decimal_comma()) and self.accept(","):
            args.append(self.nested(self.sum))
        self.close(opening)
        if name == "diff":
            if len(args) != 2 or args[1].op != "sym":
                raise FormulaError("write diff(F, x), with x a state or parameter", token.column)
        elif name not in ("max", "min") and len(args) > 1:
            raise FormulaError(f"{name} takes one argument", token.column)
        if name in ("dot", "diff", "limit"):
            return self.node(name, *args)
        return self.node("call", *args, atom="log" if name == "ln" else name)

    def entry(self, token: Token) -> Expr:
        words = [later.text for later in self.tokens[self.place : self.place + 4]]
        indices = [int(word) for word in words[::2] if word.isdecimal() and len(word) < 9]
        if words[1::2] != [",", "]"] or len(indices) != 2 or 0 in indices:
            raise FormulaError("write J[row, column], counting from 1", token.column)
        for _ in words:
            self.take()
        return Expr("entry", atom=tuple(indices))

    def node(self, op: str, *args: Expr, atom: str | None = None) -> Expr:
        for arg in args:
            if is_condition(arg):
                raise FormulaError("a condition cannot be used as a number", self.next.column)
        return Expr(op, args, atom)

    def close(self, opening: Token) -> None:
        if self.next.kind == "end":
            raise FormulaError("'(' is never closed", opening.column)
        if not self.accept(")"):
            raise self.unexpected()

    def at_decimal_comma(self) -> bool:
        if self.next.text != ",":
            return False
        before, _, after = self.tokens[self.place - 1 : self.place + 2]
        touching = after.column == before.column + len(before.text) + 1
        return before.kind == after.kind == "number" and touching

    def unexpected(self) -> FormulaError:
        """Why the next token cannot follow a finished formula."""
        before, token = self.tokens[self.place - 1], self.next
        if self.at_decimal_comma():
            after = self.tokens[self.place + 1].text
            message = f"a decimal comma is not read; write '{before.text}.{after}'"
        elif token.text == ",":
            message = "unexpected ','; put a list in [ ], or join conditions with 'and'"
        elif token.text == ")":
            message = "')' has no '(' before it"
        elif token.text in ("[", "]"):
            message = "use round brackets in a formula; [ ] is only for the Jacobian's J[1, 2]"
        elif token.kind != "sign" or token.text == "(":
            message = f"missing '*'; did you mean '{before.text}*{token.text}'?"
            if token.text == "(":
                message = f"missing '*'; did you mean '{before.text}*{self.bracket()}'?"
            if before.kind == "name" and token.text == "(" and self.bracket() in ("(t)", "(0)"):
                message = _NOT_A_FUNCTION[self.bracket()].format(before.text)
        else:
            message = f"unexpected '{token.text}'"
        return FormulaError(message, token.column)

    def bracket(self) -> str:
        """The bracket that opens at the next token, if it is short."""
        text = ""
        for token in self.tokens[self.place : self.place + 12]:
            text += f" {token.text} " if token.text in "+-" and text[-1] != "(" else token.text
            if text.count("(") == text.count(")"):
                return text
        return "(…)"


def _depth(tree: Expr) -> int:
    depths: dict[Expr, int] = {}
    for node in nodes(tree):
        depths[node] = 1 + max((depths[arg] for arg in node.args), default=0)
    return depths[tree]
