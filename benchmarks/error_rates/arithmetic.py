"""The oracle's numbers and derivatives: mpmath on parsed trees, with none of the checker's."""

from __future__ import annotations

import operator
from collections.abc import Callable, Collection, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

from mpmath import mp

from checker.formula import ONE, ZERO, Expr, call, product, total

Number = Any
Rows = tuple[tuple[Number, ...], ...]

_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_LARGEST_EXPONENT = 10**9
_LARGEST_GROWTH = 3000


class Undefined(Exception):
    """The formula has no value here."""


class Beyond(Exception):
    """The oracle has no way to tell."""


def rational(value: Fraction) -> Number:
    return mp.mpf(value.numerator) / value.denominator


def summed(terms: Sequence[Number]) -> Number:
    """A sum that loses 70% of the working digits is zero. Ties are decided here and only here."""
    noise = max(map(mp.mag, terms)) - 7 * mp.prec // 10
    result = mp.fsum(terms)
    if isinstance(result, mp.mpf):
        return result if result and mp.mag(result) > noise else mp.zero
    real, imaginary = (
        part if mp.mag(part) > noise else mp.zero for part in (result.real, result.imag)
    )
    return mp.mpc(real, imaginary) if imaginary else real


def related(left: Number, relation: str, right: Number) -> bool:
    gap = summed([left, -right])
    if relation in ("=", "!="):
        return bool(gap == 0) == (relation == "=")
    real = all(isinstance(side, mp.mpf) or not summed([side]).imag for side in (left, right))
    return real and _ORDERS[relation](gap.real, 0)


def apply(node: Expr, args: Sequence[Number]) -> Number:
    """The value of any node but a name, from the values of its arguments."""
    match node.op:
        case "num":
            return rational(node.atom)
        case "const":
            return +getattr(mp, node.atom)
        case "neg":
            return -args[0]
        case "add":
            return summed(args)
        case "mul":
            return mp.fprod(args)
        case "div":
            if not args[1]:
                raise Undefined
            return args[0] / args[1]
        case "pow":
            return _power(summed(args[:1]), args[1])
        case "call":
            return _function(node.atom, [summed([arg]) for arg in args])
        case "cmp":
            return related(args[0], node.atom, args[1])
        case "and":
            return all(args)
        case "or":
            return any(args)
        case "not":
            return not args[0]
        case "root":
            near = mp.mpc(rational(node.atom.real), rational(node.atom.imaginary))
            return min(roots(node.atom.coefficients), key=lambda root: abs(root - near))
    raise Beyond(node.op)


def _power(base: Number, exponent: Number) -> Number:
    if not exponent:
        return mp.one
    if not base and exponent.real <= 0:
        raise Undefined
    if abs(exponent) > _LARGEST_EXPONENT:
        raise Beyond("a huge power")
    return base**exponent


def _function(name: str, args: Sequence[Number]) -> Number:
    if name in ("max", "min"):
        if any(arg.imag for arg in args):
            raise Undefined
        return max(args) if name == "max" else min(args)
    if name == "log" and not args[0]:
        raise Undefined
    if name == "log" and related(args[0], "=", mp.one):
        return mp.zero
    if name == "exp" and abs(args[0]) > _LARGEST_EXPONENT:
        raise Beyond("a huge exponential")
    return abs(args[0]) if name == "abs" else getattr(mp, name)(args[0])


def roots(coefficients: Sequence[Number]) -> list[Number]:
    try:
        return [summed([root]) for root in mp.polyroots(coefficients, 400, extraprec=mp.prec)]
    except (mp.NoConvergence, ZeroDivisionError) as error:
        raise Beyond("roots that do not converge") from error


@lru_cache(maxsize=4096)
def eigenvalues(rows: Rows, _precision: int) -> list[Number]:
    try:
        return list(mp.eig(mp.matrix(rows), right=False)) if len(rows) > 1 else [rows[0][0]]
    except RuntimeError as error:
        raise Beyond("eigenvalues that do not converge") from error


@lru_cache(maxsize=4096)
def exponential(rows: Rows, time: Number, _precision: int) -> list[list[Number]]:
    scaled = mp.matrix(rows) * time
    if max(abs(scaled[place, place]) for place in range(len(rows))) > _LARGEST_GROWTH * mp.dps:
        raise Beyond("a very late time")
    return list(mp.expm(scaled).tolist())


_SLOPES: dict[str, Callable[[Expr], Expr]] = {
    "exp": lambda x: call("exp", x),
    "log": lambda x: 1 / x,
    "sqrt": lambda x: 1 / (2 * call("sqrt", x)),
    "abs": lambda x: x / call("abs", x),
    "sin": lambda x: call("cos", x),
    "cos": lambda x: -call("sin", x),
}


def slope(node: Expr, names: Collection[str]) -> Expr:
    """The derivative as all of `names` rise together."""
    if node.names.isdisjoint(names):
        return ZERO
    args, slopes = node.args, [slope(arg, names) for arg in node.args]
    match node.op:
        case "sym":
            return ONE
        case "neg":
            return -slopes[0]
        case "add":
            return total(slopes)
        case "mul":
            return total(product((*args[:k], own, *args[k + 1 :])) for k, own in enumerate(slopes))
        case "div":
            return (slopes[0] - node * slopes[1]) / args[1]
        case "pow" if args[1].op == "num":
            return args[1] * args[0] ** (args[1].atom - 1) * slopes[0]
        case "pow":
            by_base = args[1] * args[0] ** (args[1] - 1)
            return by_base * slopes[0] + node * call("log", args[0]) * slopes[1]
        case "call" if node.atom in _SLOPES:
            return _SLOPES[node.atom](args[0]) * slopes[0]
    raise Beyond(f"the derivative of {node.atom or node.op}")


def determinant(rows: Sequence[Sequence[Expr]]) -> Expr:
    minors = ([[*row[:k], *row[k + 1 :]] for row in rows[1:]] for k in range(len(rows)))
    terms = [(-1) ** k * rows[0][k] * determinant(minor) for k, minor in enumerate(minors)]
    return total(terms) if rows else ONE
