"""Real interval arithmetic for tapes, at flint's working precision. No real value is NaN."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from operator import eq, ge, gt, le, lt, methodcaller, ne
from typing import Any

from flint import arb, fmpq, fmpz_poly

from checker.formula import Expr
from checker.numeric.runs.tape import FLOATS, Numbers, Tape

Ball = Any
"""flint's `arb`. Its comparisons are true only where they are certain."""
_RELATIONS = {"=": eq, "!=": ne, "<": lt, "<=": le, ">": gt, ">=": ge}
_OPPOSITES = {"=": "!=", "!=": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def ball(value: Fraction) -> Ball:
    return arb(fmpq(value.numerator, value.denominator))


def middle(value: Ball) -> Fraction:
    mantissa, exponent = value.mid().man_exp()
    return int(mantissa) * Fraction(2) ** int(exponent)


def simple_fraction(value: Ball) -> Fraction | None:
    """The fraction of modest height that lies in a narrow ball, if there is one."""
    if not value.is_finite() or not abs(value) < 1e100:
        return None
    if value.contains(0):
        return Fraction(0)
    if not abs(value) > 1e-100:
        return None
    guess = middle(value).limit_denominator(10**40)
    return guess if value.overlaps(ball(guess)) else None


def _literal(node: Expr) -> Ball:
    if node.op == "const":
        return arb.pi() if node.atom == "pi" else arb.const_e()
    if node.op == "num":
        return ball(node.atom)
    near = complex(node.atom.real, node.atom.imaginary)
    roots = fmpz_poly(list(node.atom.coefficients[::-1])).complex_roots()
    root = min((root for root, _ in roots), key=lambda root: abs(complex(root) - near))
    return root.real if root.imag.is_zero() else arb.nan()


BALLS = Numbers(
    _literal,
    pow,
    {name: methodcaller(name) for name in FLOATS.functions}
    | {"abs": abs, "max": arb.max, "min": arb.min},
)


def enclose(formulas: Sequence[Expr], values: Mapping[str, Ball] | None = None) -> list[Ball]:
    known = values or {}
    return Tape(formulas, list(known), BALLS)(list(known.values()))


def truth(condition: Expr, values: Mapping[str, Ball], tie: float = 0.0) -> bool | None:
    """Whether the condition holds for every choice from the balls, or for none; else None.

    Sides that cannot be told apart count as equal if they agree to the relative error `tie`.
    """
    if condition.op == "cmp":
        left, right = enclose(condition.args, values)
        gap = arb(left - right)
        if tie and gap.contains(0) and gap.rad() <= tie * (1 + abs(left).mid()):
            gap = arb(0)
        if _RELATIONS[condition.atom](gap, 0):
            return True
        return False if _RELATIONS[_OPPOSITES[condition.atom]](gap, 0) else None
    parts = [truth(part, values, tie) for part in condition.args]
    decisive = {"and": False, "or": True}.get(condition.op)
    if decisive is not None and decisive in parts:
        return decisive
    if None in parts:
        return None
    if decisive is not None:
        return not decisive
    return not parts[0] if condition.op == "not" else parts[0] == parts[1]
