"""Floating-point values with a running bound on their rounding error.

The bound is of first order, so it is an estimate and never evidence: it only tells a mismatch
worth confirming from the noise of cancellation.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from checker.formula import Expr
from checker.numeric.evaluate import Array, apply, schedule, spread

EPSILON = 2.0**-52
UNDERFLOW = 1e-290
NO_ERROR = np.float64(0)


class Bounded(NamedTuple):
    value: Any
    error: Any = NO_ERROR


def bounded(formulas: Sequence[Expr], values: Mapping[str, Bounded]) -> list[Bounded]:
    """Each formula with its error. Constants stay scalars. Call it with NumPy's warnings off."""
    done: dict[Expr, Bounded] = {}
    for node in schedule(tuple(formulas)):
        if node.op == "sym":
            done[node] = values[node.atom]
        elif node.op == "count":
            done[node] = values[count_key(node.atom)]
        else:
            done[node] = _step(node, [done[arg] for arg in node.args])
    return [done[formula] for formula in formulas]


def count_key(which: str) -> str:
    """The name under which a `count` node finds its value."""
    return f"count({which})"


def stacked(entries: Sequence[Bounded], size: int) -> tuple[Array, Array]:
    """Values and errors, each with a row per sample and a column per entry."""
    values = np.stack([spread(entry.value, (size,)) for entry in entries], axis=1)
    return values, np.stack([spread(entry.error, (size,)) for entry in entries], axis=1)


def _step(node: Expr, args: list[Bounded]) -> Bounded:
    match node.op:
        case "mul":
            return reduce(_times, args)
        case "add":
            return reduce(_plus, args)
        case "neg":
            return Bounded(-args[0].value, args[0].error)
    value = apply(node, [arg.value for arg in args])
    if node.op == "num":
        denominator = node.atom.denominator
        if denominator & (denominator - 1) == 0 and max(node.atom.numerator, denominator) < 2**53:
            return Bounded(value)
    size = abs(value)
    return Bounded(value, _inherited(node, args, size) + 2 * EPSILON * size + UNDERFLOW)


def _plus(left: Bounded, right: Bounded) -> Bounded:
    value = left.value + right.value
    return Bounded(value, _sum(_sum(EPSILON * abs(value), left.error), right.error))


def _sum(error: Any, other: Any) -> Any:
    return error if other is NO_ERROR else error + other


def _times(left: Bounded, right: Bounded) -> Bounded:
    value = left.value * right.value
    error = EPSILON * abs(value) + UNDERFLOW
    if left.error is not NO_ERROR:
        error = error + left.error * _sum(abs(right.value), right.error)
    if right.error is not NO_ERROR:
        error = error + right.error * abs(left.value)
    return Bounded(value, error)


def _inherited(node: Expr, args: list[Bounded], size: Any) -> Any:
    """What the arguments' errors do to a value of this size."""
    if not args:
        return 8 * EPSILON * size if node.op == "root" else NO_ERROR
    value, error = args[0]
    if node.op == "div":
        return (error + size * args[1].error) / _clearance(args[1])
    if node.op == "pow":
        return _power_error(args[0], args[1], size)
    match node.atom:
        case "exp":
            return (size + UNDERFLOW) * np.expm1(error)
        case "log":
            return error / _clearance(args[0])
        case "sqrt":
            return np.fmin(error / size, 2 * np.sqrt(error))
        case "abs" | "max" | "min":
            return reduce(np.maximum, (arg.error for arg in args))
        case "tan" | "tanh":
            return np.where(error * size < 0.1, 2 * (1 + size**2) * error, np.inf)
    growth = value.imag if node.atom in ("sin", "cos") else value.real
    return np.cosh(growth) * np.expm1(error)


def _clearance(divisor: Bounded) -> Any:
    """How far the divisor surely is from zero."""
    if divisor.error is NO_ERROR:
        return abs(divisor.value)
    return np.maximum(abs(divisor.value) - 4 * divisor.error, 0)


def _power_error(base: Bounded, exponent: Bounded, size: Any) -> Any:
    magnitude, power = abs(base.value), exponent.value
    if exponent.error is NO_ERROR and power.ndim == 0 and power.real >= 1:
        return (
            abs(power)
            * (magnitude + base.error) ** (power.real - 1)
            * (base.error + EPSILON * magnitude)
        )
    logarithm = abs(np.log(magnitude)) + np.pi
    drift = abs(power) * base.error / _clearance(base)
    drift = drift + logarithm * (exponent.error + EPSILON * abs(power))
    near_zero = (magnitude <= 4 * base.error) & (power.real > 0)
    error = np.where(
        near_zero, (5 * base.error) ** power.real, (size + UNDERFLOW) * np.expm1(drift)
    )
    # Anything to the power of an exact zero is 1, and so is 0^0, the slope of x^1 at 0.
    return np.where((power == 0) & (exponent.error == 0), 0, error)
