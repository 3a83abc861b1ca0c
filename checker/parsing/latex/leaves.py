"""Numbers, names and the notations for derivatives: the parts that hold no other formula."""

from __future__ import annotations

import re

from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import FUNCTIONS, Expr, substitute, symbol
from checker.parsing.formula_error import FormulaError
from checker.parsing.latex.cursor import Cursor
from checker.parsing.latex.names import (
    Function,
    Spelling,
    Vocabulary,
    accept_zero,
    is_digit,
    is_entry,
    is_letter,
    read_from_run,
    read_spelling,
)
from checker.parsing.latex.tokens import END, FONT, UPRIGHT_D, Token, fault
from checker.parsing.plain import printed_number

E = Expr("const", atom="e")
_TIME = symbol("t")
_MOST_DIGITS = 100
_DIFFERENTIALS = ("d", UPRIGHT_D, r"\partial")
_POWER_OF_TEN = re.compile(r"\\times10\^(?:([0-9])|\{([-+]?[0-9]{1,3})\})")


def read_number(cursor: Cursor) -> Expr:
    first, text = cursor.token, ""
    while (not text or not cursor.token.spaced) and (
        is_digit(cursor.peek()) or (cursor.peek() == "." and is_digit(cursor.peek(1)))
    ):
        text += cursor.take().text
    if len(text) > _MOST_DIGITS or text.count(".") > 1 or text.endswith("."):
        raise fault(f"this is not a number of at most {_MOST_DIGITS} digits", first)
    ahead = cursor.tokens[cursor.place : cursor.place + 10]
    touching = "".join(" " * token.spaced + token.text for token in ahead)
    if exponent := re.match(r"e[-+]?[0-9]{1,3}(?![0-9.])", touching):
        text += exponent[0]
        cursor.place += len(exponent[0])
    elif power := _POWER_OF_TEN.match(touching.replace(" ", "")):
        text += f"e{power[1] or power[2]}"
        cursor.place += 5 if power[1] else 6 + len(power[2])
    return printed_number(text, first.start + 1)


def read_function_name(cursor: Cursor, vocabulary: Vocabulary) -> str | None:
    """`\\exp`, or `exp(` where its letters are not all declared."""
    if cursor.peek()[1:] in FUNCTIONS and cursor.peek() != r"\sqrt":
        return cursor.take().text[1:]
    word = ""
    while len(word) < 5 and is_letter(cursor.peek(len(word))):
        word += cursor.peek(len(word))
    if word not in (*FUNCTIONS, "ln") or cursor.peek(len(word)) not in ("(", "["):
        return None
    if vocabulary.names is not None and all(vocabulary.knows(Spelling(each)) for each in word):
        raise cursor.fault(rf"{word} is ambiguous: it may be \{word} or {'*'.join(word)}")
    cursor.place += len(word)
    return "log" if word == "ln" else word


def read_name(cursor: Cursor, vocabulary: Vocabulary) -> Spelling | None:
    if vocabulary.names is not None and is_letter(cursor.peek()):
        return read_from_run(cursor, vocabulary)
    return read_spelling(cursor)


def named(spelling: Spelling, cursor: Cursor, vocabulary: Vocabulary, token: Token) -> Expr:
    """What a name stands for, with a following `^0`, `(0)` or `(t)` and its dots or primes."""
    start = cursor.place
    initial = accept_zero(cursor) or cursor.accept("(", "0", ")")
    if initial and vocabulary.matches(spelling.at_zero()):
        spelling = spelling.at_zero()
    else:
        cursor.place = start
    unbraced = cursor.place > 1 and cursor.tokens[cursor.place - 2].text == "_"
    if (
        vocabulary.names is None
        and unbraced
        and is_digit(cursor.peek())
        and not cursor.token.spaced
    ):
        # Without declarations, nothing would show that a_12 was meant as a_{12}.
        raise cursor.fault("a subscript of several digits needs braces")
    formula = _looked_up(spelling, vocabulary, token)
    order = sum({"dot": 1, "ddot": 2, "prime": 1}.get(mark, 0) for mark in spelling.marks)
    if order or vocabulary.varies(str(formula.atom)):
        cursor.accept("(", "t", ")")
    if "prime" in spelling.marks and cursor.peek() == "(" and cursor.peek(2) == ")":
        raise fault(r"a prime is a derivative by t; write others as \frac{\partial …}{…}", token)
    return differentiated(formula, [_TIME] * order)


def _looked_up(spelling: Spelling, vocabulary: Vocabulary, token: Token) -> Expr:
    found = vocabulary.matches(spelling)
    if len(found) > 1:
        readings = " or ".join(found)
        raise fault(
            rf"this name is ambiguous: it may be {readings}; spell it in \mathit{{…}}", token
        )
    if found:
        return symbol(found[0])
    if spelling.name in ("t", "e", "pi"):
        return _TIME if spelling.name == "t" else Expr("const", atom=spelling.name)
    if is_entry(spelling) and not vocabulary.declares("J"):
        indices = spelling.subscript.split(",") if "," in spelling.subscript else spelling.subscript
        return Expr("entry", atom=tuple(map(int, indices)))
    raise fault(vocabulary.undeclared(spelling), token)


def applied(function: Function, spelling: Spelling, arguments: list[Expr], token: Token) -> Expr:
    """A function's body, or with primes its derivative, at these arguments."""
    primes, body = spelling.marks.count("prime"), function.body
    if len(arguments) != len(function.parameters) or (primes and len(arguments) > 1) or primes > 2:
        raise fault(f"{spelling.name} is not defined with these arguments", token)
    try:
        for _ in range(primes):
            body = derivative(body, function.parameters[0])
    except Unsupported as error:
        raise fault(str(error), token) from error
    return substitute(body, dict(zip(function.parameters, arguments, strict=True)))


def read_invariant(cursor: Cursor, vocabulary: Vocabulary) -> Expr:
    """The trace or determinant of J."""
    token = cursor.take()
    forms = (("J",), ("(", "J", ")"), ("[", "J", "]"), ("{", "J", "}"), (FONT, "{", "J", "}"))
    if vocabulary.declares("J") or not any(cursor.accept(*form) for form in forms):
        raise fault("a trace or determinant must be of J, the model's Jacobian", token)
    return Expr("trace" if token.text == r"\tr" else "det")


def differentiated(formula: Expr, variables: list[Expr]) -> Expr:
    for variable in variables:
        formula = (
            Expr("dot", (formula,)) if variable is _TIME else Expr("diff", (formula, variable))
        )
    return formula


def read_slashed_rate(cursor: Cursor, vocabulary: Vocabulary) -> Expr | None:
    """`dN/dt`. None leaves the cursor alone."""
    start, sign = cursor.place, cursor.peek()
    if sign not in _DIFFERENTIALS:
        return None
    cursor.take()
    try:
        function = _variable(cursor, vocabulary)
        if cursor.accept("/", sign):
            variable = _variable(cursor, vocabulary)
            if _differentiates(sign, variable, vocabulary):
                return differentiated(function, [variable])
    except FormulaError:
        pass  # Not a derivative: the ordinary rules read it, or report the fault.
    cursor.place = start
    return None


def read_differentials(above: Cursor, below: Cursor, vocabulary: Vocabulary) -> list[Expr]:
    """A fraction's variables of differentiation, if it has any; `above` is left after its d."""
    sign = above.peek()
    if sign not in _DIFFERENTIALS or below.peek() != sign or above.peek(1) in ("_", "+", "-"):
        return []
    variables: list[Expr] = []
    try:
        while below.accept(sign):
            variables += [_variable(below, vocabulary)] * _order(below)
    except FormulaError:
        if sign != "d":
            raise
        variables = []
    if variables and below.peek() == END and _differentiates(sign, variables[0], vocabulary):
        above.take()
        if _order(above) != len(variables):
            raise above.fault("the orders above and below this derivative's line differ")
        return variables
    below.place = 0
    return []


def _differentiates(sign: str, variable: Expr, vocabulary: Vocabulary) -> bool:
    """An italic d is a factor wherever it could be one, except in dt."""
    may_be_factor = vocabulary.names is None or vocabulary.declares("d")
    return sign != "d" or variable is _TIME or not may_be_factor


def _variable(cursor: Cursor, vocabulary: Vocabulary) -> Expr:
    token, spelling = cursor.token, read_spelling(cursor)
    if spelling is None:
        raise fault("a name is expected here", token)
    variable = named(spelling, cursor, vocabulary, token)
    if variable.op != "sym":
        raise fault("a name is expected here", token)
    return variable


def _order(cursor: Cursor) -> int:
    if not cursor.accept("^"):
        return 1
    token, order = cursor.token, cursor.argument().spelled()
    if order not in ("1", "2", "3", "4"):
        raise fault("a derivative's order must be from 1 to 4", token)
    return int(order)
