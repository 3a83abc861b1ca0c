"""Formulas as parsed, on batches of floats, with principal complex values."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.errors import Unsupported
from checker.formula import Expr, nodes

Array = NDArray[Any]


def evaluate(formulas: Sequence[Expr], values: Mapping[str, Any]) -> list[Array]:
    """Each formula in the values' common shape: NaN where undefined, complex only if need be."""
    done: dict[Expr, Any] = {}
    with np.errstate(all="ignore"):
        for node in schedule(tuple(formulas)):
            if node.op == "sym":
                done[node] = floats(values[node.atom])
            else:
                done[node] = apply(node, [done[arg] for arg in node.args])
    shape = np.broadcast_shapes(*{np.shape(value) for value in values.values()})
    return [spread(done[formula], shape) for formula in formulas]


@lru_cache(maxsize=64)
def schedule(formulas: tuple[Expr, ...]) -> list[Expr]:
    return nodes(*formulas)


def floats(value: Any) -> Array:
    array = np.asarray(value)
    return array if array.dtype.kind in "fc" else array.astype(float)


def spread(value: Any, shape: tuple[int, ...]) -> Array:
    return np.asarray(value) if np.shape(value) == shape else np.full(shape, value)


def real_part(value: Array) -> Array:
    """The value where it is real but for rounding, and NaN elsewhere."""
    if value.dtype.kind != "c":
        return value
    return np.where(abs(value.imag) <= 1e-12 * abs(value.real), value.real, np.nan)


def to_float(value: Fraction) -> float:
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def apply(node: Expr, args: Sequence[Any]) -> Any:
    """The value of one node, given those of its arguments."""
    match node.op:
        case "mul":
            return reduce(np.multiply, args)
        case "add":
            return reduce(np.add, args)
        case "neg":
            return -args[0]
        case "div":
            return args[0] / _nonzero(args[1])
        case "num":
            return np.float64(to_float(node.atom))
        case "pow":
            return _power(args[0], args[1])
        case "call":
            return _call(node.atom, args)
        case "const":
            return np.float64(math.e if node.atom == "e" else math.pi)
        case "root":
            return _polished_root(node)
    raise Unsupported(f"{node.op}(…) has no numerical value")


def _nonzero(value: Any) -> Any:
    return value if value.all() else np.where(value == 0, np.nan, value)


def _principal(value: Any) -> Any:
    """Ready for a root or logarithm: a negative number lies on the upper side of the cut."""
    if value.dtype.kind == "c":
        return np.where(abs(value.imag) <= 1e-14 * abs(value.real), value.real + 0j, value)
    return value + 0j if (value < 0).any() else value


def _power(base: Any, exponent: Any) -> Any:
    if exponent.ndim == 0 and exponent.dtype.kind == "f" and float(exponent).is_integer():
        if exponent > 0:
            return base ** float(exponent)
        return (_nonzero(base) if exponent < 0 else base) ** float(exponent) + 0 * base
    # NumPy makes 1 of NaN^0 and of 1^NaN, which would hide a singularity.
    undefined = (
        np.isnan(base) | np.isnan(exponent) | ((base == 0) & (exponent.real <= 0) & (exponent != 0))
    )
    return np.where(undefined, np.nan, _principal(base) ** exponent)


def _call(function: str, args: Sequence[Any]) -> Any:
    match function:
        case "sqrt":
            return np.sqrt(_principal(args[0]))
        case "log":
            return np.log(_principal(_nonzero(args[0])))
        case "max" | "min":
            return reduce(np.maximum if function == "max" else np.minimum, map(real_part, args))
    return getattr(np, function)(args[0])


def _polished_root(node: Expr) -> Any:
    largest = max(map(abs, node.atom.coefficients))
    roots = np.roots([float(Fraction(c, largest)) for c in node.atom.coefficients])
    near = complex(to_float(node.atom.real), to_float(node.atom.imaginary))
    root = roots[np.argmin(abs(roots - near))]
    # A stated value that is this close is the more accurate of the two.
    value = near if abs(root - near) <= 1e-13 * abs(near) else complex(root)
    return np.complex128(value) if node.atom.imaginary else np.float64(value.real)
