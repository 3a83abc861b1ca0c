"""Exact rationals and Arb balls, and the arithmetic that keeps the first exact while it can."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import Any

from flint import acb, arb, fmpq

from checker.formula import Expr

Value = Any
"""An `fmpq`, or an `acb` whose imaginary part is exactly zero where it is known to be real."""

_MAX_EXACT_BITS = 200_000


class Undefined(Exception):
    """The formula certainly has no value at the point."""

    def __init__(self, zero: Expr | None = None) -> None:
        super().__init__()
        self.zero = zero
        """A part of it whose vanishing is enough, such as a divisor."""


class Imprecise(Exception):
    """The working precision does not settle the question."""


def is_rational(value: Value) -> bool:
    return type(value) is fmpq


def to_fraction(value: Value) -> Fraction:
    return Fraction(int(value.p), int(value.q))


def from_fraction(value: Fraction) -> Value:
    return fmpq(value.numerator, value.denominator)


def to_ball(value: Value) -> Any:
    return acb(arb(value)) if is_rational(value) else value


def height_bits(value: Value) -> int:
    return int(max(value.p.bit_length(), value.q.bit_length()))


def rational_power(base: Value, exponent: Value) -> Value | None:
    """The principal power of non-zero rationals, if it is a rational of moderate length."""
    if base == 1:
        return base
    if abs(exponent) * height_bits(base) > _MAX_EXACT_BITS:
        return None
    if exponent.q > 1:
        if base < 0 or exponent.q > height_bits(base):
            return None
        root = fmpq(base.p.root(int(exponent.q)), base.q.root(int(exponent.q)))
        if root ** int(exponent.q) != base:
            return None
        base = root
    return base ** int(exponent.p)


def upwards(
    start: Expr, below: Callable[[Expr], Sequence[Expr]], done: dict[Expr, Any]
) -> Iterator[Expr]:
    """The nodes that `start` needs, each after its own needs. The caller enters each in `done`."""
    stack = [start]
    while stack:
        node = stack[-1]
        if node in done:
            stack.pop()
        elif missing := [arg for arg in below(node) if arg not in done]:
            stack.extend(missing)
        else:
            yield stack.pop()
