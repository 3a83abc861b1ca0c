"""Curves out of a point along which a claim of definiteness is most likely to fail."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import combinations, islice

from checker.calculus import derivative, jacobian
from checker.deciding.parameter_space import tidy
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    Point,
    any_of,
    compare,
    number,
    substitute,
    symbol,
    total,
)
from checker.obligations import Definite, Holds, Part, Region
from checker.symbolic.algebra import Algebra
from checker.symbolic.quadratic import weak_directions
from checker.symbolic.series import Curve
from checker.witness.exact import truth

_MAX_SUBSETS = 32
_GRAZING = Fraction(9)
"""The order at which a curve leaves a face along which it runs."""


def sign_statement(definite: Definite) -> Holds:
    """The claim of sign at the states other than the point, with the expression as printed."""
    shown, relation = definite.expression, ">" if definite.strict else ">="
    if definite.negated:
        shown, relation = -shown, relation.replace(">", "<")
    pairs = zip(definite.system.states, definite.point, strict=True)
    away = any_of(compare(symbol(state), "!=", centre) for state, centre in pairs)
    region = definite.region.where(away) if definite.strict else definite.region
    part = Part("the sign of the expression", compare(shown, relation, 0))
    return Holds(region, (part,), rates=definite.rates)


class Probes:
    """At one exact value of the parameters."""

    def __init__(self, definite: Definite, parameters: Point) -> None:
        self.states, self.parameters = definite.system.states, parameters
        self.definite = definite
        self.centre = {
            state: substitute(value, parameters)
            for state, value in zip(self.states, definite.point, strict=True)
        }
        self.edge = [
            definite.system.nonnegative and bool(truth(compare(value, "=", 0), {}))
            for value in self.centre.values()
        ]

    def ray(self, direction: Sequence[Expr], grazing: Fraction = Fraction(1)) -> Curve:
        """Turned into the interior, if the direction runs along a face or out of it."""
        curve = {}
        for (state, centre), step, edge in zip(
            self.centre.items(), direction, self.edge, strict=True
        ):
            order = Fraction(1)
            if edge and not truth(compare(step, ">", 0), {}):
                order, step = (grazing, ONE) if step is ZERO else (order, -step)
            curve[state] = {Fraction(0): centre, order: step}
        return curve

    def inward(self) -> Iterator[list[Expr]]:
        for shift in range(3):
            yield [number(1 + (place + shift) % 3) for place in range(len(self.states))]

    def curves(self) -> Iterator[Curve]:
        seen = []
        for direction in self._directions():
            for sign in (ONE, -ONE):
                for grazing in (Fraction(1), _GRAZING):
                    curve = self.ray([sign * step for step in direction], grazing)
                    if curve not in seen:
                        seen.append(curve)
                        yield curve

    def _directions(self) -> Iterator[list[Expr]]:
        """Where the Hessian is weakest; along the axes; and with some states scaled alike."""
        expression = substitute(self.definite.expression, self.parameters)
        size = range(len(self.states))
        with suppress(Unsupported, ZeroDivisionError):
            algebra = Algebra(Region(()))
            hessian = jacobian([derivative(expression, s) for s in self.states], self.states)
            matrix = [[substitute(entry, self.centre) for entry in row] for row in hessian]
            yield from weak_directions(algebra, matrix)
        for place in size:
            yield [ONE if other == place else ZERO for other in size]
        centre = list(self.centre.values())
        subsets = (chosen for count in size[1:] for chosen in combinations(size, count + 1))
        for chosen in islice(subsets, _MAX_SUBSETS):
            yield [centre[place] if place in chosen else ZERO for place in size]

    def point_on(self, curve: Curve, distance: Fraction) -> dict[str, Expr]:
        """The parameters, and the states at s = `distance`."""
        states = path(curve, number(distance))
        return {**self.parameters, **{state: tidy(states[state]) for state in self.states}}


def path(curve: Curve, distance: Expr) -> dict[str, Expr]:
    return {
        state: total(step * distance ** number(order) for order, step in steps.items())
        for state, steps in curve.items()
    }
