"""Formulas at one exact point and one precision.

Rationals stay exact. Everything else is a ball that contains the true value, and a ball around
zero becomes an exact zero only where a separation bound or a cancellation shows that it is one.
"""

from __future__ import annotations

import operator
from collections.abc import Sequence
from functools import reduce
from typing import Any

from flint import acb, acb_poly, arb, ctx, fmpq, fmpz_poly

from checker.errors import Unsupported
from checker.formula import ZERO, Expr, Point, number
from checker.witness.cancelling import Cancelling
from checker.witness.separation import Separation
from checker.witness.values import (
    Imprecise,
    Undefined,
    Value,
    from_fraction,
    is_rational,
    rational_power,
    to_ball,
    upwards,
)

_HALF = number(1) / 2
_AT_ZERO = {"exp": 1, "sin": 0, "cos": 1, "tan": 0, "sinh": 0, "cosh": 1, "tanh": 0}


def conjugate(formula: Expr) -> Expr:
    return Expr("conjugate", (formula,))


class Evaluator:
    """Use it while flint's precision is set, as `precision.rising` does."""

    def __init__(self, point: Point) -> None:
        self.point = point
        self.wanted_bits = 0
        """A precision that would settle an algebraic tie met so far."""
        self._values: dict[Expr, Value] = {}
        self._same: dict[Expr, Expr] = {}
        self._separation = Separation(self._values, self._same)
        self._cancelling = Cancelling(self._values, self._same)

    def value(self, formula: Expr) -> Value:
        """Raises Undefined or Imprecise."""
        values = self._values
        for node in upwards(formula, _arguments, values):
            value = self._compute(node, [values[arg] for arg in node.args])
            if is_rational(value):
                values[node] = value
            elif value.is_finite():
                values[node] = value
                if value.contains(0) and self._is_zero(node):
                    values[node] = fmpq(0)
            else:
                raise Imprecise
        return values[formula]

    def assign(self, formula: Expr, value: Value) -> None:
        """Let a name stand for any number in a ball."""
        self._values[formula] = value

    def is_zero(self, formula: Expr) -> bool:
        value = self.value(formula)
        if is_rational(value):
            return bool(value == 0)
        if value.contains(0):
            raise Imprecise
        return False

    def is_real(self, formula: Expr) -> bool:
        value = self.value(formula)
        if is_rational(value) or value.imag.is_zero():
            return True
        if not value.imag.contains(0) or not self.is_zero(formula - conjugate(formula)):
            return False
        self._values[formula] = acb(value.real)
        return True

    def sign(self, formula: Expr) -> int:
        """Of a formula that is known to be real."""
        if self.is_zero(formula):
            return 0
        value = self.value(formula)
        real = value if is_rational(value) else value.real
        if real > 0 or real < 0:
            return 1 if real > 0 else -1
        raise Imprecise

    def leaf(self, node: Expr) -> Value:
        """The value of a name or a count."""
        if node.op != "sym" or node.atom not in self.point:
            raise Unsupported(f"{node.atom} has no value at this point")
        return self.same_as(node, self.point[node.atom])

    def same_as(self, node: Expr, other: Expr) -> Value:
        value = self.value(other)
        self._same[node] = other
        return value

    def _is_zero(self, node: Expr) -> bool:
        value = self._values[node]
        if value.is_zero():
            return True
        bits = self._separation.bits(node)
        if bits is not None and bits < 2**30 and value.abs_upper() < arb(2) ** -bits:
            return True
        if self._cancelling.cancels(node):
            return True
        self.wanted_bits = max(self.wanted_bits, bits or 0)
        return False

    def _compute(self, node: Expr, args: list[Value]) -> Value:
        match node.op:
            case "mul":
                return reduce(operator.mul, _alike(args))
            case "add":
                return reduce(operator.add, _alike(args))
            case "neg":
                return -args[0]
            case "num":
                return from_fraction(node.atom)
            case "sym" | "count":
                return self.leaf(node)
            case "div":
                if self.is_zero(node.args[1]):
                    raise Undefined(node.args[1])
                return operator.truediv(*_alike(args))
            case "pow":
                return self._power(*node.args)
            case "call":
                return self._call(node, args[0])
            case "const":
                return acb(arb.const_e() if node.atom == "e" else arb.pi())
            case "conjugate":
                if is_rational(args[0]) or args[0].imag.is_zero():
                    return self.same_as(node, node.args[0])
                return args[0].conjugate()
            case "root":
                polynomial = fmpz_poly(list(node.atom.coefficients[::-1]))
                return _nearest([root for root, _ in polynomial.complex_roots()], *node.atom[1:])
            case "root_of":
                return _nearest(simple_roots(args), *node.atom)
        raise Unsupported(f"{node.op}(…) has no exact value")

    def _power(self, base: Expr, exponent: Expr) -> Value:
        value, power = self.value(base), self.value(exponent)
        if is_rational(value) and value == 0:
            if is_rational(power) and power == 0:
                return power + 1
            if self.sign(exponent + conjugate(exponent)) <= 0:
                raise Undefined(None if exponent.names else base)
            return value
        if is_rational(value) and value == 1:
            return value
        if is_rational(power):
            if is_rational(value) and (exact := rational_power(value, power)) is not None:
                return exact
            if power == 0:
                return fmpq(not self.is_zero(base))
            if power.q == 1:
                return to_ball(value) ** power.p
            if power.q == 2:
                return self._off_the_cut(base).sqrt() ** power.p
        return (self._off_the_cut(base).log() * to_ball(power)).exp()

    def _off_the_cut(self, formula: Expr) -> Any:
        """A ball that straddles the negative axis would never give a sharp root or logarithm."""
        if not to_ball(self.value(formula)).real > 0:
            self.is_real(formula)
        return to_ball(self.value(formula))

    def _call(self, node: Expr, value: Value) -> Value:
        inner = node.args[0]
        match node.atom:
            case "sqrt":
                return self.same_as(node, inner**_HALF)
            case "abs":
                return self._absolute(node, value)
            case "max" | "min":
                return self._extreme(node)
            case "log":
                if self.is_zero(inner):
                    raise Undefined(inner)
                if to_ball(value).contains(1) and self.value(inner - 1) == 0:
                    return fmpq(0)
                return self._off_the_cut(inner).log()
        if is_rational(value) and value == 0:
            return fmpq(_AT_ZERO[node.atom])
        return getattr(to_ball(value), node.atom)()

    def _absolute(self, node: Expr, value: Value) -> Value:
        inner = node.args[0]
        if is_rational(value):
            return abs(value)
        if value.contains(0):
            return acb(abs(value))
        if value.imag.is_zero():
            return self.same_as(node, inner if self.sign(inner) > 0 else ZERO - inner)
        self.same_as(node, (inner * conjugate(inner)) ** _HALF)
        return acb(abs(value))

    def _extreme(self, node: Expr) -> Value:
        if not all(self.is_real(arg) for arg in node.args):
            raise Undefined
        best, direction = node.args[0], 1 if node.atom == "max" else -1
        try:
            for other in node.args[1:]:
                best = other if self.sign(other - best) == direction else best
        except Imprecise:
            balls = [to_ball(self.value(arg)).real for arg in node.args]
            return acb(reduce(arb.max if direction > 0 else arb.min, balls))
        return self.same_as(node, best)


def simple_roots(coefficients: Sequence[Value]) -> list[Any]:
    """Balls for the roots of a polynomial that has no repeated one, highest power first."""
    polynomial = acb_poly([to_ball(coefficient) for coefficient in coefficients[::-1]])
    try:
        return list(polynomial.roots(tol=arb(2) ** (-ctx.prec // 2), maxprec=4 * ctx.prec))
    except ValueError:
        raise Imprecise from None


def _nearest(roots: list[Any], real: Any, imaginary: Any) -> Any:
    near = acb(arb(from_fraction(real)), arb(from_fraction(imaginary)))
    distances = [abs(root - near) for root in roots]
    for root, distance in zip(roots, distances, strict=True):
        if all(other is distance or distance < other for other in distances):
            return root
    raise Imprecise


def _arguments(node: Expr) -> Sequence[Expr]:
    return node.args


def _alike(values: list[Value]) -> list[Value]:
    return values if all(map(is_rational, values)) else list(map(to_ball, values))
