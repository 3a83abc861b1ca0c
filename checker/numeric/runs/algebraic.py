"""Exact values that narrow balls suggest, and the real and imaginary parts of formulas."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from flint import arb, fmpz_mat, fmpz_poly

from checker.errors import Unsupported
from checker.formula import ZERO, Expr, call, number, rational_value
from checker.numeric.runs.balls import Ball, enclose, middle, simple_fraction
from checker.polynomial_roots import nearest_root

_MAX_DEGREE = 8


def guess(value: Ball) -> Expr | None:
    """An algebraic number of low degree and height in the ball, by lattice reduction."""
    if not value.rad() < 1e-120:
        return None
    if (simple := simple_fraction(value)) is not None:
        return number(simple)
    bits = min(value.rel_accuracy_bits(), 2000) - 60
    for degree in range(2, _MAX_DEGREE + 1):
        powers = [value**power for power in range(degree + 1)]
        scale = arb(2) ** bits / max(abs(power).mid() for power in powers)
        rows = [
            [*(int(i == j) for j in range(degree + 1)), round(middle(power * scale))]
            for i, power in enumerate(powers)
        ]
        rising = [int(entry) for entry in fmpz_mat(rows).lll().tolist()[0][:-1]]
        short = max(map(abs, rising)).bit_length() * (degree + 1) < 0.8 * bits
        if short and fmpz_poly(rising)(value).contains(0):
            while not rising[-1]:
                rising.pop()
            return nearest_root([Fraction(c) for c in rising[::-1]], complex(float(value)))
    return None


def approximant(value: Ball) -> Expr:
    """A fraction that agrees with it beyond floating point."""
    close = Fraction(0) if value.contains(0) and value.rad() < 1e-20 else middle(value)
    return number(close.limit_denominator(10**24 + int(10**24 / (abs(close) or 1))))


def parts(formula: Expr, values: Mapping[str, Ball]) -> tuple[Expr, Expr]:
    """Real and imaginary, as formulas that are real throughout the balls."""
    if enclose([formula], values)[0].is_finite():
        return formula, ZERO
    half = formula.op == "pow" and rational_value(formula.args[1]) == Fraction(1, 2)
    if (half or formula.atom == "sqrt") and enclose(formula.args[:1], values)[0] < 0:
        return ZERO, call("sqrt", -formula.args[0])
    if formula.op not in ("neg", "add", "mul", "div"):
        raise Unsupported("a complex figure could not be split into its parts")
    (real, imaginary), *rest = (parts(arg, values) for arg in formula.args)
    for a, b in rest:
        if formula.op == "add":
            real, imaginary = real + a, imaginary + b
            continue
        if formula.op == "div":
            a, b = (1 / a, ZERO) if b is ZERO else (a / (a * a + b * b), -b / (a * a + b * b))
        real, imaginary = real * a - imaginary * b, real * b + imaginary * a
    return (-real, -imaginary) if formula.op == "neg" else (real, imaginary)
