"""The coordinates in which a run is integrated.

A state whose rate has the state as a factor never changes sign, and is followed by its logarithm:
a population may then fall to 1e-1000 and recover. States that are tied to others are left out.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
from flint import arb
from numpy.typing import NDArray

from checker.calculus import jacobian
from checker.formula import (
    ZERO,
    Expr,
    call,
    nodes,
    product,
    rational_value,
    rewrite,
    substitute,
    symbol,
    total,
)
from checker.numeric.runs.balls import Ball, enclose
from checker.numeric.runs.hull import Tie, is_smooth, per_capita
from checker.numeric.runs.tape import Tape, as_float
from checker.obligations import System

Array = NDArray[np.float64]


class Chart:
    def __init__(self, system: System, start: Sequence[Expr], tied: Mapping[int, Tie]) -> None:
        self.system, self.tied = system, tied
        self.free = [place for place in range(len(start)) if place not in tied]
        symbols = [symbol(name) for name in system.states]
        known = {system.states[place]: tie.formula(symbols) for place, tie in tied.items()}
        self.start: list[float] = []
        self.logarithmic: list[bool] = []
        rates, decoded = [], {}
        self._offsets = np.zeros(len(start))
        self._weights = np.zeros((len(self.free), len(start)))
        for row, place in enumerate(self.free):
            name, value = system.states[place], as_float(start[place])
            rate = substitute(system.field[place], known)
            growth = per_capita(rate, name) if value else None
            self.logarithmic.append(growth is not None)
            self.start.append(value if growth is None else math.log(abs(value)))
            rates.append(rate if growth is None else growth)
            sign = -1 if growth is not None and value < 0 else 1
            self._weights[row, place] = sign
            if growth is not None:
                decoded[name] = sign * call("exp", symbols[place])
        for place, tie in tied.items():
            self._offsets[place] = tie.offset
            for source, weight in tie.weights:
                self._weights[:, place] += float(weight) * self._weights[:, source]
        names = [system.states[place] for place in self.free]
        self._states = [substitute(known.get(s.atom, s), decoded) for s in symbols]
        if system.nonnegative:
            rates = [rewrite(rate, _clamp) for rate in rates]
        rates = [substitute(rate, decoded) for rate in rates]
        self._names, self._rates = names, rates
        self.rate = Tape(rates, names)
        self.gross_rate = Tape([_gross(rate) for rate in rates], names)
        """The rates if no terms cancelled, which sets the size of their rounding errors."""
        sizes = [abs(value) for value in map(as_float, start) if value]
        self.smallest_start = min(sizes, default=1.0)

    @cached_property
    def slopes(self) -> Tape | None:
        """The Jacobian of `rate`, row after row; none if the field has a kink."""
        if not is_smooth(self._rates):
            return None
        return Tape([x for row in jacobian(self._rates, self._names) for x in row], self._names)

    def states(self, coordinates: Array) -> Array:
        """The last axis holds the chart's coordinates, and then the states."""
        return np.asarray(self._offsets + self._decoded(coordinates) @ self._weights)

    def state_errors(self, coordinates: Array, errors: Array) -> Array:
        spread = self._decoded(coordinates + errors) - self._decoded(coordinates)
        own = np.where(self.logarithmic, spread + 1e-300, errors)
        return np.asarray(own @ np.abs(self._weights) + 2e-16 * np.abs(self._offsets))

    def enclosure(self, coordinates: Array, errors: Array) -> list[Ball]:
        """The states at one time as balls, which never underflow."""
        names = (self.system.states[place] for place in self.free)
        balls = map(arb, coordinates.tolist(), errors.tolist())
        return enclose(self._states, dict(zip(names, balls, strict=True)))

    def _decoded(self, coordinates: Array) -> Array:
        return np.where(self.logarithmic, np.exp(np.minimum(coordinates, 700)), coordinates)


def _clamp(node: Expr) -> Expr:
    """A state may reach zero under a root in finite time, and a step then overshoots."""
    if not node.args or node.args[0].op != "sym":
        return node
    power = rational_value(node.args[1]) if node.op == "pow" else None
    if node.atom == "sqrt" or (power is not None and power > 0 and power.denominator > 1):
        return node.with_args((call("max", node.args[0], ZERO), *node.args[1:]))
    return node


def _gross(formula: Expr) -> Expr:
    sizes: dict[Expr, Expr] = {}
    for node in nodes(formula):
        parts = [sizes[arg] for arg in node.args]
        if node.op in ("add", "neg"):
            sizes[node] = total(parts)
        elif node.op == "mul":
            sizes[node] = product(parts)
        elif node.op == "div":
            sizes[node] = parts[0] / call("abs", node.args[1])
        else:
            sizes[node] = call("abs", node)
    return sizes[formula]
