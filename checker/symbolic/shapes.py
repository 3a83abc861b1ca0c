"""The shape of a formula in the states: its factors, its terms and where it is not smooth."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from checker.calculus import polynomial_coefficients
from checker.errors import Unsupported
from checker.formula import Expr, nodes, rational_value, rewrite
from checker.symbolic.algebra import Algebra


def whole_power(node: Expr) -> int | None:
    """The exponent, if the node is a power with an integer one."""
    power = rational_value(node.args[1]) if node.op == "pow" else None
    return int(power) if power is not None and power.denominator == 1 else None


def is_branching(node: Expr) -> bool:
    """Whether it is a root, fractional power or logarithm: not real for a negative argument."""
    if node.op == "pow":
        return whole_power(node) is None
    return node.op == "call" and node.atom in ("sqrt", "log")


def factors_of(formula: Expr, power: int = 1) -> Iterator[tuple[Expr, int]]:
    """Each written factor with its power, negative in a denominator. The sign is left out."""
    inner = whole_power(formula)
    if formula.op in ("neg", "mul"):
        for factor in formula.args:
            yield from factors_of(factor, power)
    elif formula.op == "div":
        yield from factors_of(formula.args[0], power)
        yield from factors_of(formula.args[1], -power)
    elif inner is not None:
        yield from factors_of(formula.args[0], power * inner)
    else:
        yield formula, power


def coefficients_in(algebra: Algebra, formula: Expr, name: str) -> list[Expr] | None:
    """Highest power first, the first not zero; None unless it is written as a polynomial."""
    try:
        coefficients = polynomial_coefficients(formula, name)
    except Unsupported:
        return None
    while len(coefficients) > 1 and algebra.is_zero(coefficients[0]):
        del coefficients[0]
    return coefficients


def divisors(formulas: Collection[Expr], states: Collection[str]) -> list[Expr]:
    """The denominators that move with the states."""
    found = [
        node.args[1] if node.op == "div" else node.args[0]
        for node in nodes(*formulas)
        if node.op == "div" or (whole_power(node) or 0) < 0
    ]
    return [divisor for divisor in dict.fromkeys(found) if not divisor.names.isdisjoint(states)]


def irrational_parts(formulas: Collection[Expr], states: Collection[str]) -> list[Expr]:
    """The functions and fractional powers that move with the states, innermost first."""
    return [
        node
        for node in nodes(*formulas)
        if (node.op == "call" or (node.op == "pow" and whole_power(node) is None))
        and not node.names.isdisjoint(states)
    ]


def replace_part(formula: Expr, part: Expr, by: Expr) -> Expr:
    return rewrite(formula, lambda node: by if node is part else node)


def comparisons_in(*conditions: Expr) -> list[Expr]:
    return [node for node in nodes(*conditions) if node.op == "cmp"]
