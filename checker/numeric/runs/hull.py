"""The smallest affine subspace that a run never leaves.

It holds the invariant faces, linear conservation laws and lines of symmetry that the start lies
on. Rounding would push a run off such a set, and off a saddle's stable line for good. The span
of the field is found from random points of the subspace, at 600 digits.
"""

from __future__ import annotations

import random
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from flint import arb, ctx

from checker.formula import ONE, ZERO, Expr, nodes, number, product, rational_value, total
from checker.numeric.runs.balls import BALLS, Ball, enclose, middle, simple_fraction
from checker.numeric.runs.tape import Tape
from checker.obligations import System

_BITS = 2048
_REACHES = (1e-3, 0.3, 3.0, -0.5, 100.0, -100.0, 1e4)


@dataclass(frozen=True)
class Tie:
    """A state equals `offset` plus `weights` times the free states with those places."""

    offset: Fraction
    weights: tuple[tuple[int, Fraction], ...] = ()

    @property
    def cancels(self) -> bool:
        """Whether a tiny value would be lost in the sum."""
        return len(self.weights) + bool(self.offset) > 1

    def formula(self, states: Sequence[Expr]) -> Expr:
        terms = (number(weight) * states[place] for place, weight in self.weights)
        return total((number(self.offset), *terms))


def per_capita(rate: Expr, name: str) -> Expr | None:
    """rate/name without the division, where every term has that factor."""
    quotients: dict[Expr, Expr | None] = {}
    for node in nodes(rate):
        parts = [quotients[arg] for arg in node.args]
        quotients[node] = _quotient(node, parts, name)
    return quotients[rate]


def _quotient(node: Expr, parts: list[Expr | None], name: str) -> Expr | None:
    args = node.args
    found = [(place, part) for place, part in enumerate(parts) if part is not None]
    if node.op == "sym" and node.atom == name:
        return ONE
    if rational_value(node) == 0:
        return ZERO
    if not found:
        return None
    place, part = found[0]
    match node.op:
        case "add" if len(found) == len(args):
            return total(part for _, part in found)
        case "neg":
            return -part
        case "mul":
            return product((*args[:place], part, *args[place + 1 :]))
        case "div" if place == 0:
            return part / args[1]
        case "pow" if place == 0 and (power := rational_value(args[1])) and power >= 1:
            return part * args[0] ** number(power - 1)
    return None


def is_smooth(formulas: Sequence[Expr]) -> bool:
    kinks = ("abs", "max", "min")
    return not any(n.op == "call" and n.atom in kinks and n.names for n in nodes(*formulas))


def ties(system: System, start: Sequence[Expr]) -> dict[int, Tie]:
    """By place, the states that are affine functions of the others throughout the run."""
    with ctx.workprec(_BITS):
        origin = enclose(start)
        field = Tape(system.field, system.states, BALLS)
        # Random points can miss the piece of a kinked field that matters.
        trusted = is_smooth(system.field) or all(map(_vanishes, field(origin)))
        basis = _span(field, origin) if trusted else None
        if basis is None:
            return {
                place: Tie(Fraction(0))
                for place, (name, rate) in enumerate(zip(system.states, system.field, strict=True))
                if origin[place].is_zero() and per_capita(rate, name) is not None
            }
        return {
            place: _tie(place, origin, basis) for place in range(len(origin)) if place not in basis
        }


def _vanishes(value: Ball) -> bool:
    return bool(value.contains(0) and value.rad() < 1e-300)


def _span(field: Tape, origin: list[Ball]) -> dict[int, list[Ball]] | None:
    """Directions in reduced echelon form, by pivot. None if too few points could be tried."""
    chance = random.Random(0)
    basis: dict[int, list[Ball]] = {}
    while len(basis) < len(origin):
        tried = 0
        for reach in _REACHES:
            point = origin
            for pivot, row in basis.items():
                step = reach * chance.uniform(0.5, 1) * (abs(float(origin[pivot])) or 1)
                point = _plus(point, arb(step), row)
            rate = field(point)
            if not all(value.is_finite() for value in rate):
                continue
            for pivot, row in basis.items():
                rate = _plus(rate, -rate[pivot], row)
            new = next((place for place, value in enumerate(rate) if not value.contains(0)), None)
            if new is not None:
                row = [value / rate[new] for value in rate]
                basis = {pivot: _plus(old, -old[new], row) for pivot, old in basis.items()}
                basis[new] = row
                break
            tried += all(map(_vanishes, rate))
        else:
            return basis if tried > 2 else None
    return basis


def _plus(vector: list[Ball], factor: Ball, other: list[Ball]) -> list[Ball]:
    return [a + factor * b for a, b in zip(vector, other, strict=True)]


def _tie(place: int, origin: list[Ball], basis: dict[int, list[Ball]]) -> Tie:
    offset = origin[place] - sum(row[place] * origin[pivot] for pivot, row in basis.items())
    weights = ((pivot, _fraction(row[place])) for pivot, row in sorted(basis.items()))
    return Tie(_fraction(offset), tuple(pair for pair in weights if pair[1]))


def _fraction(value: Ball) -> Fraction:
    simple = simple_fraction(value)
    return middle(value) if simple is None else simple
