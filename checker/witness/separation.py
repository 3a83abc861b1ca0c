"""How small a non-zero algebraic formula can be.

The bound is that of Burnikel, Funke, Mehlhorn, Schirra and Schmitt. The value is written as U/L
with algebraic integers whose conjugates are at most 2^upper and 2^lower in size. If U is not zero,
the product of its D conjugates is at least 1, so |U/L| >= 2^−((D − 1)·upper + lower).
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from checker.formula import Expr
from checker.witness.values import Value, is_rational, upwards


class Generator(NamedTuple):
    """A radical or root, which multiplies the degree D by at most `degree`."""

    identity: Hashable
    degree: int
    real: bool
    conjugated: bool = False


class Height(NamedTuple):
    upper: int
    lower: int
    generators: frozenset[Generator] = frozenset()


class Separation:
    """Reads an evaluator's values, and its `same`: nodes that equal another formula."""

    def __init__(self, values: Mapping[Expr, Value], same: Mapping[Expr, Expr]) -> None:
        self._values, self._same = values, same
        self._heights: dict[Expr, Height | None] = {}

    def bits(self, formula: Expr) -> int | None:
        """The formula is zero if it is below 2^−bits. None if it is not seen to be algebraic."""
        for node in upwards(formula, self._below, self._heights):
            self._heights[node] = self._height(node)
        height = self._heights[formula]
        if height is None:
            return None
        degree = math.prod(generator.degree for generator in height.generators)
        return (degree - 1) * height.upper + height.lower + 1

    def _below(self, node: Expr) -> Sequence[Expr]:
        if is_rational(self._values[node]):
            return ()
        return (self._same[node],) if node in self._same else node.args

    def _height(self, node: Expr) -> Height | None:
        value = self._values[node]
        if is_rational(value):
            return Height(int(value.p.bit_length()), int(value.q.bit_length()))
        below = [self._heights[arg] for arg in self._below(node)]
        parts = [height for height in below if height is not None]
        if len(parts) < len(below):
            return None
        if node in self._same or node.op == "neg":
            return parts[0]
        generators = frozenset(g for part in parts for g in part.generators)
        lower = sum(part.lower for part in parts)
        match node.op:
            case "add":
                largest = max(part.upper - part.lower for part in parts) + lower
                return Height(largest + len(parts).bit_length(), lower, generators)
            case "mul":
                return Height(sum(part.upper for part in parts), lower, generators)
            case "div":
                top, bottom = parts
                return Height(top.upper + bottom.lower, top.lower + bottom.upper, generators)
            case "conjugate":
                mirrored = (
                    g if g.real else g._replace(conjugated=not g.conjugated) for g in generators
                )
                return parts[0]._replace(generators=frozenset(mirrored))
            case "pow" if is_rational(self._values[node.args[1]]):
                return self._power(node, parts[0])
            case "root":
                sizes = [coefficient.bit_length() for coefficient in node.atom.coefficients]
                own = Generator(node, len(sizes) - 1, value.imag.is_zero())
                return Height(max(sizes) + 1, sizes[0], frozenset({own}))
            case "root_of":
                # With the coefficients over one denominator, Cauchy's bound applies as above.
                upper = max(part.upper - part.lower for part in parts) + lower
                own = Generator(node, len(parts) - 1, value.imag.is_zero())
                return Height(upper + 1, upper, generators | {own})
        return None

    def _power(self, node: Expr, base: Height) -> Height:
        upper, lower, generators = base
        radicand, exponent = (self._values[arg] for arg in node.args)
        power, order = int(exponent.p), int(exponent.q)
        if order > 1:
            upper = -(-(upper + (order - 1) * lower) // order)
            if is_rational(radicand):
                own = Generator(str(radicand), order, radicand > 0)
            else:
                own = Generator(node.args[0], order, radicand.imag.is_zero() and radicand.real > 0)
            generators |= {own}
        if power < 0:
            upper, lower = lower, upper
        return Height(upper * abs(power), lower * abs(power), generators)
