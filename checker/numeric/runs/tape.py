"""Formulas as a flat list of operations on single numbers: floats, balls or power series."""

from __future__ import annotations

import builtins
import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.errors import Unsupported
from checker.formula import FUNCTIONS, ONE, Expr, nodes, rational_value

_ARITHMETIC = {"add": operator.add, "mul": operator.mul, "div": operator.truediv}


@dataclass(frozen=True)
class Numbers:
    """A kind of number: its literals, its real powers, and its functions by name."""

    literal: Callable[[Expr], Any]
    power: Callable[[Any, Any], Any]
    functions: Mapping[str, Callable[..., Any]]


def _float_literal(node: Expr) -> float:
    if node.op == "const":
        return math.pi if node.atom == "pi" else math.e
    return float(node.atom.real if node.op == "root" else node.atom)


FLOATS = Numbers(
    _float_literal,
    math.pow,
    {name: getattr(math if hasattr(math, name) else builtins, name) for name in FUNCTIONS},
)
UNDEFINED = (ArithmeticError, ValueError)
"""What a tape of floats raises where a formula has no real value."""


class Tape:
    """Call it with the values of `names`. Parts without names are computed once, here."""

    def __init__(
        self, formulas: Sequence[Expr], names: Sequence[str], numbers: Numbers = FLOATS
    ) -> None:
        self._numbers = numbers
        self._inputs = {name: place for place, name in enumerate(names)}
        self._slots: list[Any] = [None] * len(names)
        self._steps: list[tuple[Callable[[Any, Any], Any], int, int, int]] = []
        self._places: dict[Expr, int] = {}
        try:
            for node in nodes(*formulas):
                self._places[node] = self._record(node)
        except UNDEFINED as error:
            raise Unsupported("a constant has no real value in range") from error
        self._outputs = [self._places[formula] for formula in formulas]

    def __call__(self, values: Sequence[Any]) -> list[Any]:
        slots = self._slots
        slots[: len(values)] = values
        for operation, left, right, result in self._steps:
            slots[result] = operation(slots[left], slots[right])
        return [slots[place] for place in self._outputs]

    def _record(self, node: Expr) -> int:
        args = [self._places[arg] for arg in node.args]
        fixed = not node.names
        operation: Callable[[Any, Any], Any]
        match node.op:
            case "sym" if node.atom in self._inputs:
                return self._inputs[node.atom]
            case "num" | "const" | "root":
                return self._store(self._numbers.literal(node))
            case "neg":
                return self._apply(operator.mul, args[0], self._store(-1), fixed)
            case "pow":
                exponent = rational_value(node.args[1])
                if exponent is not None and exponent.denominator == 1:
                    return self._whole_power(args[0], int(exponent), fixed)
                operation = self._numbers.power
            case "add" | "mul" | "div":
                operation = _ARITHMETIC[node.op]
            case "call" if node.atom in self._numbers.functions:
                operation = function = self._numbers.functions[node.atom]
                if node.atom not in ("max", "min"):
                    return self._apply(lambda value, _: function(value), args[0], args[0], fixed)
            case _:
                raise Unsupported(f"{node.atom or node.op} has no numerical value here")
        result = args[0]
        for arg in args[1:]:
            result = self._apply(operation, result, arg, fixed)
        return result

    def _whole_power(self, base: int, exponent: int, fixed: bool) -> int:
        """By products, since the power of a ball around zero may be undefined."""
        if exponent <= 0:
            divisor = self._whole_power(base, -exponent, fixed) if exponent else self._store(1)
            one = self._store(self._numbers.literal(ONE))
            return self._apply(operator.truediv, one, divisor, fixed or not exponent)
        result = base
        for bit in bin(exponent)[3:]:
            result = self._apply(operator.mul, result, result, fixed)
            if bit == "1":
                result = self._apply(operator.mul, result, base, fixed)
        return result

    def _store(self, value: Any) -> int:
        self._slots.append(value)
        return len(self._slots) - 1

    def _apply(
        self, operation: Callable[[Any, Any], Any], left: int, right: int, fixed: bool
    ) -> int:
        if fixed:
            return self._store(operation(self._slots[left], self._slots[right]))
        result = self._store(None)
        self._steps.append((operation, left, right, result))
        return result


def as_float(formula: Expr) -> float:
    """The value of a formula without names."""
    return float(Tape([formula], ())(())[0])
