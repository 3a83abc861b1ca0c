"""Conditions, sums and products. `factors` reads what they are made of."""

from __future__ import annotations

from checker.formula import RELATIONS, Expr, all_of, any_of, nodes
from checker.parsing.formula_error import FormulaError
from checker.parsing.latex.cursor import Cursor
from checker.parsing.latex.factors import CONDITIONS, FactorReader, joined
from checker.parsing.latex.names import Vocabulary
from checker.parsing.latex.tokens import END, fault, tokenize
from checker.printing import plain

_TALLEST_TREE = 100
_TIMES = (r"\cdot", r"\times", "*")


def parse(text: str, vocabulary: Vocabulary) -> Expr:
    reader = Reader(Cursor(tokenize(text)), vocabulary)
    start = reader.cursor.token
    parts = [reader.expression()]
    while parts[-1].op in CONDITIONS and reader.cursor.peek() in (",", ";"):
        reader.cursor.take()
        reader.cursor.accept(r"\and")
        parts.append(reader.condition(reader.expression()))
    reader.finish()
    formula = all_of(parts)
    heights: dict[Expr, int] = {}
    for node in nodes(formula):
        heights[node] = 1 + max((heights[arg] for arg in node.args), default=0)
    if heights[formula] > _TALLEST_TREE:
        raise fault(f"the formula is nested more than {_TALLEST_TREE} deep", start)
    return formula


class Reader(FactorReader):
    def expression(self) -> Expr:
        with self.cursor.nested():
            parts = [self._conjunction()]
            while self.cursor.accept(r"\or"):
                parts.append(self._conjunction())
        return parts[0] if len(parts) == 1 else any_of(self._flat("or", parts))

    def condition(self, part: Expr) -> Expr:
        if part.op not in CONDITIONS:
            raise self.cursor.fault("a condition, such as a < b, is expected before this")
        return part

    def _flat(self, op: str, parts: list[Expr]) -> list[Expr]:
        conditions = map(self.condition, parts)
        return [leaf for part in conditions for leaf in (part.args if part.op == op else (part,))]

    def _conjunction(self) -> Expr:
        parts = [self._negation()]
        while self.cursor.accept(r"\and"):
            parts.append(self._negation())
        return parts[0] if len(parts) == 1 else all_of(self._flat("and", parts))

    def _negation(self) -> Expr:
        if not self.cursor.accept(r"\not"):
            return self._chain()
        with self.cursor.nested():
            return Expr("not", (self.condition(self._negation()),))

    def _chain(self) -> Expr:
        left = self._sum()
        links = []
        while self.cursor.peek() in RELATIONS:
            self.value(left)
            relation, right = self.cursor.take().text, self.value(self._sum())
            links.append(Expr("cmp", (left, right), relation))
            left = right
        return all_of(links) if links else left

    def _sum(self) -> Expr:
        terms = [self._signed()]
        while self.cursor.peek() in ("+", "-"):
            terms.append(self._signed())
        return terms[0] if len(terms) == 1 else Expr("add", tuple(map(self.value, terms)))

    def _signed(self) -> Expr:
        if self.cursor.peek() not in ("+", "-"):
            return self.term()
        sign = self.cursor.take().text
        with self.cursor.nested():
            operand = self.value(self._signed())
        return Expr("neg", (operand,)) if sign == "-" else operand

    def term(self) -> Expr:
        factors = [self.factor()]
        quotients = 0
        while True:
            if self.cursor.peek() in _TIMES:
                self.cursor.take()
                factors.append(self._operand())
            elif self.cursor.accept("/"):
                quotients += 1
                if quotients > _TALLEST_TREE:
                    raise self.cursor.fault(f"more than {_TALLEST_TREE} divisions in a row")
                dividend = self.value(self._product(factors))
                divisor = self.value(self._operand())
                if self.starts_factor() or (divisor.text and "e" in divisor.text):
                    raise self._ambiguous_quotient(dividend, divisor)
                factors = [Expr("div", (dividend, divisor))]
            elif self.starts_factor():
                factors.append(self.next_factor(factors[-1]))
            else:
                return self._product(factors)

    def _operand(self) -> Expr:
        if self.cursor.accept("-"):
            return Expr("neg", (self.value(self.factor()),))
        return self.factor()

    def _product(self, factors: list[Expr]) -> Expr:
        return factors[0] if len(factors) == 1 else joined([*map(self.value, factors)])

    def _ambiguous_quotient(self, dividend: Expr, divisor: Expr) -> FormulaError:
        if not self.starts_factor():
            return self.cursor.fault(r"a power of ten after / is ambiguous; use \frac")
        token, rest = self.cursor.token, self.value(self.factor())
        below = Expr("div", (dividend, joined([divisor, rest])))
        beside = joined([Expr("div", (dividend, divisor)), rest])
        return fault(
            rf"this product after / is ambiguous: it may be {plain(below)} or {plain(beside)}; "
            r"use \frac",
            token,
        )

    def finish(self) -> None:
        if self.cursor.peek() != END:
            raise self.unexpected()
