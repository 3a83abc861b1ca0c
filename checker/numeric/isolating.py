"""Closed forms for one variable of an equation, found by rearranging it and tested on floats."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from checker.calculus import polynomial_coefficients
from checker.errors import Unsupported
from checker.formula import ONE, ZERO, Expr, call, nodes, product, rational_value, symbol, total
from checker.numeric.bounded import Bounded, bounded
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.obligations import Variable

OFFSET = Variable("offset from a surface", "real")
"""A variable that is never solved for."""

_PROBES = 48
_PI = Expr("const", atom="pi")


class Isolator:
    def __init__(self, variables: Sequence[Variable]) -> None:
        self._variables = variables
        random = np.random.default_rng(0)
        self._probes: dict[str, Array] = {}
        for variable in variables:
            signs = random.choice([-1, 1], _PROBES) if variable.domain == "real" else 1
            self._probes[variable.name] = signs * 10 ** random.uniform(-1, 1, _PROBES)

    def vanishes(self, formula: Expr) -> bool:
        """Whether it looks identically zero."""
        (found,) = bounded([formula], {name: Bounded(v) for name, v in self._probes.items()})
        return bool(
            np.isfinite(found.error).any() and not np.any(abs(found.value) > 4 * found.error)
        )

    def solutions(self, zero: Expr, turn: int) -> list[tuple[str, Expr]]:
        """Branches of `zero` = 0, each a variable and its value. Rational ones come first."""
        factors = _factors(zero)
        if len(factors) > 1:
            return [found for factor in factors for found in self.solutions(factor, turn)]
        zero = factors[0] if factors else zero
        options: list[tuple[tuple[bool, bool, float], str, list[Expr]]] = []
        for variable in reversed(self._variables):
            if variable.name not in zero.names or variable is OFFSET:
                continue
            values, rational = self._values(zero, variable.name)
            shares = [self._share(value, variable) for value in values]
            if any(shares):
                values = [value for value, share in zip(values, shares, strict=True) if share]
            if values:
                rank = (not any(shares), not rational, -round(max(shares), 1))
                options.append((rank, variable.name, values))
                if rank == (False, False, -1) and not turn:
                    break
        if not options:
            return []
        _, name, values = sorted(options, key=lambda option: option[0])[turn % len(options)]
        return [(name, value) for value in values]

    def _share(self, value: Expr, variable: Variable) -> float:
        """How often the value has the variable's declared sign."""
        found = real_part(evaluate([value], self._probes)[0])
        if variable.domain == "real":
            return float(np.isfinite(found).mean())
        return float((found > 0 if variable.domain == "positive" else found >= 0).mean())

    def _values(self, zero: Expr, name: str) -> tuple[list[Expr], bool]:
        try:
            coefficients = polynomial_coefficients(numerator(zero, name), name)
        except Unsupported:
            return _inverted(zero, ZERO, name), False
        while coefficients and self.vanishes(coefficients[0]):
            del coefficients[0]
        at_zero = []
        while len(coefficients) > 1 and self.vanishes(coefficients[-1]):
            at_zero = [ZERO]
            del coefficients[-1]
        if len(coefficients) < 2:
            return at_zero, True
        if len(coefficients) == 2:
            return [-coefficients[1] / coefficients[0], *at_zero], True
        if len(coefficients) > 3:
            return _inverted(zero, ZERO, name), False
        a, b, c = coefficients
        discriminant = b * b - 4 * a * c
        if self.vanishes(discriminant):
            return [-b / (2 * a), *at_zero], True
        root = call("sqrt", discriminant)
        return [(root - b) / (2 * a), (-root - b) / (2 * a), *at_zero], False


def _factors(formula: Expr) -> list[Expr]:
    """Formulas of which one is zero wherever this one is."""
    if not formula.names:
        return []
    if formula.op == "mul":
        return [factor for arg in formula.args for factor in _factors(arg)]
    power = formula.op == "pow" and (rational_value(formula.args[1]) or 0) > 0
    if power or formula.op in ("neg", "div") or (formula.atom in ("abs", "sqrt") and formula.args):
        return _factors(formula.args[0])
    return [formula]


def numerator(formula: Expr, name: str) -> Expr:
    """The formula with the divisors that hold `name` multiplied out."""
    parts: dict[Expr, tuple[Expr, Expr]] = {}
    for node in nodes(formula):
        args = [parts[arg] for arg in node.args]
        parts[node] = _quotient(node, args) if name in node.names else (node, ONE)
    return parts[formula][0]


def _quotient(node: Expr, args: list[tuple[Expr, Expr]]) -> tuple[Expr, Expr]:
    match node.op:
        case "neg":
            return -args[0][0], args[0][1]
        case "mul":
            return product(top for top, _ in args), product(bottom for _, bottom in args)
        case "div":
            return args[0][0] * args[1][1], args[0][1] * args[1][0]
        case "add":
            bottoms = list(dict.fromkeys(bottom for _, bottom in args))
            terms = (product([top, *(b for b in bottoms if b is not own)]) for top, own in args)
            return total(terms), product(bottoms)
        case "pow":
            power = rational_value(node.args[1])
            if power is not None and power.denominator == 1:
                top, bottom = args[0] if power > 0 else args[0][::-1]
                return top ** abs(power), ONE if bottom is ONE else bottom ** abs(power)
    return node, ONE


def _inverted(formula: Expr, target: Expr, name: str) -> list[Expr]:
    """Values of `name` that make the formula equal the target, where it occurs only once."""
    if formula is symbol(name):
        return [target]
    holders = [arg for arg in formula.args if name in arg.names]
    if len(holders) != 1:
        return []
    inner = holders[0]
    targets = _undone(formula, inner, target)
    return [value for goal in targets for value in _inverted(inner, goal, name)]


def _undone(node: Expr, inner: Expr, target: Expr) -> list[Expr]:
    others = [arg for arg in node.args if arg is not inner]
    first = node.args[0] is inner
    match node.atom if node.op == "call" else node.op:
        case "neg":
            return [-target]
        case "add":
            return [target - total(others)]
        case "mul":
            return [target / product(others)]
        case "div":
            return [target * others[0] if first else others[0] / target]
        case "pow" if first:
            power = rational_value(others[0])
            if power is None or power == 0:
                return [target ** (1 / others[0])]
            if power.denominator > 1:
                return [target ** (1 / power)]
            root = call("abs", target) ** (1 / power)
            return [root, -root] if power % 2 == 0 else [root, -((-target) ** (1 / power))]
        case "pow":
            return [call("log", target) / call("log", others[0])]
        case "exp":
            return [call("log", target)]
        case "log":
            return [call("exp", target)]
        case "sqrt":
            return [target**2]
        case "abs":
            return [target, -target]
        case "max" | "min":
            return [target]
        case "sin" | "cos" if (level := _folded(target)) in (-1, 0, 1):
            turns = Fraction(1 - level, 2) if node.atom == "cos" else Fraction(level or 0, 2)
            return [_PI * (turns + shift) for shift in ((0, 1) if level == 0 else (0, 2))]
    return []


def _folded(formula: Expr) -> Fraction:
    value = rational_value(formula)
    return Fraction(2) if value is None else value
