"""The oracle's own reading of a claim: names written out, and values at one sample."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from mpmath import mp

from checker.formula import ZERO, Expr, rewrite, substitute, symbol, total
from checker.model import At, Claim, Paper
from error_rates import arithmetic
from error_rates.arithmetic import Beyond, Number, Rows, slope, summed

ALONG_FLOW = ("solution", "trajectory", "crossing")


class Reading:
    def __init__(self, paper: Paper, claim: Claim) -> None:
        self.paper, self.claim, self.states = paper, claim, paper.model.states
        self.perturbations = tuple(paper.model.perturbations)
        self._meanings = {**paper.define, **claim.define}
        centre = self._printed(claim.at) if claim.at else map(symbol, self.states)
        for state, coordinate in zip(self.states, centre, strict=True):
            self._meanings.setdefault(f"{state}_bar", coordinate)
        self._expanded: dict[Expr, Expr] = {}

    def _printed(self, at: At) -> tuple[Expr, ...]:
        return self.paper.points[at] if isinstance(at, str) else at

    def coordinates(self, at: At) -> list[Expr]:
        return [self.expand(coordinate) for coordinate in self._printed(at)]

    @cached_property
    def centre(self) -> list[Expr]:
        return [self.expand(symbol(f"{state}_bar")) for state in self.states]

    @cached_property
    def field(self) -> list[Expr]:
        return [self.expand(rate) for rate in self.paper.model.equations.values()]

    @cached_property
    def jacobian(self) -> list[list[Expr]]:
        return [[self.at(slope(rate, {state})) for state in self.states] for rate in self.field]

    @cached_property
    def conditions(self) -> list[Expr]:
        return [self.expand(each) for each in (*self.paper.model.assume, *self.claim.given)]

    def at(self, expanded: Expr, point: list[Expr] | None = None) -> Expr:
        there = dict(zip(self.states, point or self.centre, strict=True))
        return substitute(expanded, {**dict.fromkeys(self.perturbations, ZERO), **there})

    def expand(self, formula: Expr) -> Expr:
        if formula not in self._expanded:
            self._expanded[formula] = rewrite(formula, self._expand_node)
        return self._expanded[formula]

    def _expand_node(self, node: Expr) -> Expr:
        match node.op:
            case "sym" if node.atom in self._meanings:
                return self.expand(self._meanings[node.atom])
            case "dot":
                return self.dot(node.args[0])
            case "diff":
                return slope(node.args[0], self._moving_with(node.args[1].atom))
            case "trace":
                return total(row[place] for place, row in enumerate(self.jacobian))
            case "det":
                return arithmetic.determinant(self.jacobian)
            case "entry":
                return self.jacobian[int(node.atom[0]) - 1][int(node.atom[1]) - 1]
        return node

    def _moving_with(self, name: str) -> set[str]:
        pairs = zip(self.states, self.perturbations, strict=False)
        return {name, *(offset for state, offset in pairs if state == name)}

    def dot(self, expanded: Expr) -> Expr:
        rates = self.field
        if self.claim.flow == "linear":
            offsets = [symbol(name) for name in self.perturbations]
            rates = [total(a * u for a, u in zip(r, offsets, strict=True)) for r in self.jacobian]
        slopes = (slope(expanded, self._moving_with(state)) for state in self.states)
        return slope(expanded, {"t"}) + total(s * r for s, r in zip(slopes, rates, strict=True))


class Sample:
    """Values for the free names. Calling it evaluates an expanded formula or condition."""

    def __init__(self, reading: Reading, values: Mapping[str, Number]) -> None:
        self.reading, self.values = reading, dict(values)
        self._known: dict[Expr, Number] = {}

    def __call__(self, node: Expr) -> Number:
        if node not in self._known:
            self._known[node] = (
                self._named(node.atom)
                if node.op == "sym"
                else arithmetic.apply(node, [self(arg) for arg in node.args])
            )
        return self._known[node]

    def moved(self, values: Mapping[str, Number]) -> Sample:
        return Sample(self.reading, {**self.values, **values})

    def _named(self, name: str) -> Number:
        reading = self.reading
        flowing = reading.claim.kind in ALONG_FLOW
        if name in reading.perturbations and reading.claim.at:
            place = reading.perturbations.index(name)
            if flowing:
                return self._flow[place]
            return self(symbol(reading.states[place]) - reading.centre[place])
        if name in reading.states and flowing:
            place = reading.states.index(name)
            return summed([self(reading.centre[place]), self._flow[place]])
        if name not in self.values:
            raise Beyond(f"no value for {name}")
        return self.values[name]

    @cached_property
    def jacobian(self) -> Rows:
        return tuple(tuple(map(self, row)) for row in self.reading.jacobian)

    @cached_property
    def _flow(self) -> list[Number]:
        start = [self.values[name] for name in self.reading.paper.model.perturbations.values()]
        rows = arithmetic.exponential(self.jacobian, self.values["t"], mp.prec)
        return [summed([a * u for a, u in zip(row, start, strict=True)]) for row in rows]
