"""Exact zeros among transcendental numbers, such as exp(1)·exp(3) − exp(2)^2 or sin(pi).

A value is expanded into a sum of rational multiples of products of atoms. An atom is π, a
logarithm, the exponential of one product, or any other value taken whole. A sum that cancels is
zero; one that does not cancel says nothing.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from fractions import Fraction
from functools import reduce
from typing import Any

from flint import fmpz

from checker.formula import Expr
from checker.witness.values import Value, height_bits, is_rational, to_fraction, upwards

Product = frozenset[tuple[Any, Fraction]]
"""Atoms with their powers. Only ("exp", p) has fractional ones: its power c means exp(c·p)."""
Sum = dict[Product, Fraction]

_UNIT: Product = frozenset()
_PI: Product = frozenset({(("pi",), Fraction(1))})
_MAX_TERMS = 400
_MAX_POWER = 64
_MAX_BITS = 4096


class _TooLong(Exception):
    pass


class Cancelling:
    """Reads an evaluator's values, and its `same`: nodes that equal another formula."""

    def __init__(self, values: Mapping[Expr, Value], same: Mapping[Expr, Expr]) -> None:
        self._values, self._same = values, same
        self._sums: dict[Expr, Sum] = {}

    def cancels(self, formula: Expr) -> bool:
        for node in upwards(formula, self._below, self._sums):
            try:
                self._sums[node] = self._expand(node, [self._sums[a] for a in self._below(node)])
            except _TooLong:
                self._sums[node] = _atom(("whole", node))
        return not self._sums[formula]

    def _below(self, node: Expr) -> Sequence[Expr]:
        if is_rational(self._values[node]):
            return ()
        return (self._same[node],) if node in self._same else node.args

    def _expand(self, node: Expr, args: list[Sum]) -> Sum:
        value = self._values[node]
        if is_rational(value):
            if height_bits(value) > _MAX_BITS:
                raise _TooLong
            return _constant(to_fraction(value))
        if node in self._same:
            return args[0]
        match node.atom if node.op in ("call", "const") else node.op:
            case "add":
                return reduce(_add, args)
            case "neg":
                return _scale(args[0], -1)
            case "mul":
                return reduce(_multiply, args)
            case "div":
                return _multiply(args[0], _inverse(args[1]))
            case "pow":
                return _power(args[0], args[1])
            case "e":
                return _exp(_constant(Fraction(1)))
            case "pi":
                return {_PI: Fraction(1)}
            case "exp":
                return _exp(args[0])
            case "log":
                return _log(args[0])
            case "sinh" | "cosh" | "tanh":
                return _hyperbolic(node.atom, args[0])
            case "sin" | "cos" | "tan":
                return _circular(node.atom, args[0])
        return _atom(("whole", node))


def _constant(value: Fraction) -> Sum:
    return {_UNIT: value} if value else {}


def _atom(atom: Hashable) -> Sum:
    return {frozenset({(atom, Fraction(1))}): Fraction(1)}


def _scale(value: Sum, factor: Fraction | int) -> Sum:
    return {term: factor * coefficient for term, coefficient in value.items()}


def _add(left: Sum, right: Sum) -> Sum:
    result = dict(left)
    for term, coefficient in right.items():
        result[term] = result.get(term, 0) + coefficient
    return {term: coefficient for term, coefficient in result.items() if coefficient}


def _term(powers: Mapping[Any, Fraction], coefficient: Fraction) -> Sum:
    """With whole powers of integers, as in exp(3/2·log 2), moved into the coefficient."""
    kept = dict(powers)
    for atom, power in powers.items():
        if atom[0] == "exp" and (integer := _logarithm_of(atom[1])):
            if abs(power) * integer.bit_length() > _MAX_BITS:
                raise _TooLong
            coefficient *= Fraction(integer) ** math.floor(power)
            kept[atom] = power - math.floor(power)
    return {frozenset(item for item in kept.items() if item[1]): coefficient}


def _logarithm_of(term: Product) -> int | None:
    """The integer n, if the product is just log n."""
    if len(term) != 1:
        return None
    ((atom, power),) = term
    return atom[1] if atom[0] == "log of integer" and power == 1 else None


def _multiply(left: Sum, right: Sum) -> Sum:
    if len(left) * len(right) > _MAX_TERMS:
        raise _TooLong
    result: Sum = {}
    for first, a in left.items():
        for second, b in right.items():
            powers = dict(first)
            for atom, power in second:
                powers[atom] = powers.get(atom, 0) + power
            ((term, coefficient),) = _term(powers, a * b).items()
            result[term] = result.get(term, 0) + coefficient
    return {term: coefficient for term, coefficient in result.items() if coefficient}


def _inverse(value: Sum) -> Sum:
    if len(value) != 1:
        return _atom(("inverse", frozenset(value.items())))
    ((term, coefficient),) = value.items()
    return _term({atom: -power for atom, power in term}, 1 / coefficient)


def _power(base: Sum, exponent: Sum) -> Sum:
    power = exponent.get(_UNIT) if len(exponent) == 1 else None
    if power is None or power.denominator > 1 or abs(power) > _MAX_POWER:
        return _exp(_multiply(exponent, _log(base)))
    return reduce(_multiply, [base if power > 0 else _inverse(base)] * abs(power.numerator))


def _exp(value: Sum) -> Sum:
    if len(value) == 1:
        ((term, power),) = value.items()
        atoms = [atom for atom, own in term if atom[0] == "log" and own == 1]
        if len(atoms) == len(term) == 1 and power.denominator == 1 and abs(power) <= _MAX_POWER:
            return _power(dict(atoms[0][1]), _constant(power))
    return _term({("exp", term): coefficient for term, coefficient in value.items()}, Fraction(1))


def _log(value: Sum) -> Sum:
    """It splits only a positive rational times exponentials that are plainly of real numbers."""
    if len(value) == 1:
        ((term, coefficient),) = value.items()
        if coefficient > 0 and all(atom[0] == "exp" and _is_real(atom[1]) for atom, _ in term):
            exponents = {atom[1]: power for atom, power in term}
            bottom = _scale(_log_of_integer(coefficient.denominator), -1)
            return reduce(_add, (exponents, _log_of_integer(coefficient.numerator), bottom))
    return _atom(("log", frozenset(value.items())))


def _is_real(term: Product) -> bool:
    return all(
        atom[0] in ("pi", "log of integer") or (atom[0] == "exp" and _is_real(atom[1]))
        for atom, _ in term
    )


def _log_of_integer(integer: int) -> Sum:
    factors = fmpz(integer).factor() if integer < 2**48 else [(integer, 1)]
    logs = (_scale(_atom(("log of integer", int(prime))), int(power)) for prime, power in factors)
    return reduce(_add, logs, {})


def _hyperbolic(function: str, value: Sum) -> Sum:
    rising, falling = _exp(value), _exp(_scale(value, -1))
    sinh = _scale(_add(rising, _scale(falling, -1)), Fraction(1, 2))
    cosh = _scale(_add(rising, falling), Fraction(1, 2))
    if function == "tanh":
        return _multiply(sinh, _inverse(cosh))
    return sinh if function == "sinh" else cosh


def _circular(function: str, value: Sum) -> Sum:
    if function == "tan":
        return _multiply(_circular("sin", value), _inverse(_circular("cos", value)))
    if value.keys() <= {_PI}:
        quarters = 2 * value.get(_PI, Fraction(0)) + (function == "cos")
        if quarters.denominator == 1:
            return _constant(Fraction((0, 1, 0, -1)[quarters.numerator % 4]))
    return _atom((function, frozenset(value.items())))
