"""The systems of differential equations in a manuscript."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.glossary import Definition, definitions_in
from checker.authoring.draft.statements import Statement, Unplaced
from checker.formula import Expr, names_in, nodes, product

_OTHER_TIME = re.compile(r"(d\s*\}?\s*)(?:\\tau|T|s|\\(?:bar|tilde|hat)\s*\{?t\}?)(?=\s*\}?\s*\Z)")
_DIFFERENTIAL = re.compile(r"\\d?dot|['′]|\\partial|d\}?\s*t|\bD[_^]")
_NEARBY, _FAR = 300, 3000
"""Characters of prose between two equations of one system."""


class Rate(NamedTuple):
    """`scale` d(state)/dt = …"""

    state: str
    scale: Expr
    statement: Statement


@dataclass(eq=False)
class System:
    rates: list[Rate]
    stray: Statement | None = None
    """An equation that is printed with these, but is not of the form d(state)/dt = …"""
    omitted: tuple[str, ...] = ()

    @property
    def states(self) -> list[str]:
        return [rate.state for rate in self.rates]

    @property
    def first(self) -> Statement:
        return self.rates[0].statement

    def field(self, functions: shapes.Functions) -> list[Expr]:
        if self.stray:
            raise Unplaced(f"the equation on line {self.stray.line} is not of the form x' = …")
        return [_right_side(rate, functions) for rate in self.rates]

    def reduced(self) -> System | None:
        """Without the states that no other equation mentions, which manuscripts often drop."""
        kept = [
            rate
            for rate in self.rates
            if any(rate.state in _mentioned(other) for other in self.rates if other is not rate)
        ]
        omitted = tuple(rate.state for rate in self.rates if rate not in kept)
        return System(kept, self.stray, omitted) if omitted and len(kept) > 1 else None


def systems_in(statements: Sequence[Statement]) -> list[System]:
    definitions = definitions_in(statements, {})
    systems: list[System] = []
    prose = 0
    for statement in statements:
        prose += len(statement.before)
        rate = _rate(statement)
        if rate is None:
            continue
        if systems and _belongs(rate, systems[-1], prose, definitions):
            systems[-1].rates.append(rate)
        else:
            systems.append(System([rate]))
        prose = 0
    for system in systems:
        system.stray = next(_strays(system, statements), None)
    return systems


def _strays(system: System, statements: Sequence[Statement]) -> Iterator[Statement]:
    own = {rate.statement for rate in system.rates}
    start, stop = max(system.first.index - 1, 0), system.rates[-1].statement.index + 2
    for earlier, later in pairwise(statements[start:stop]):
        if (earlier in own) != (later in own) and later.is_listed:
            other = later if earlier in own else earlier
            differential = _DIFFERENTIAL.search(other.sides[0]) and other.is_equation
            if differential and other.row and not _rate(other):
                yield other


def _mentioned(rate: Rate) -> frozenset[str]:
    return names_in(filter(None, map(shapes.value_or_none, rate.statement.sides[1:])))


def _rate(statement: Statement) -> Rate | None:
    if not statement.is_equation or not re.search(r"d|['′]|prime|partial", statement.sides[0]):
        return None
    try:
        left = shapes.read(_OTHER_TIME.sub(r"\1 t", statement.sides[0]))
    except Unplaced:
        return None
    factors = left.args if left.op == "mul" else (left,)
    *scale, last = factors
    if last.op != "dot" or last.args[0].op != "sym" or statement.equal_sides[-1] == "0":
        return None
    if any(node.op in ("dot", "diff", "limit", "trace", "det") for node in nodes(*scale)):
        return None
    return Rate(last.args[0].atom, product(scale), statement)


def _right_side(rate: Rate, functions: shapes.Functions) -> Expr:
    reasons = []
    for side in rate.statement.equal_sides[1:]:
        try:
            value = shapes.read_value(side, functions)
        except Unplaced as reason:
            reasons.append(reason)
            continue
        # In `x' = f_1 = …` the first side only names the second.
        if value.op != "sym" or side == rate.statement.equal_sides[-1]:
            return value / rate.scale
    raise Unplaced(f"in the equation for {rate.state}, {reasons[0]}")


def _belongs(
    rate: Rate, system: System, prose: int, definitions: Mapping[str, list[Definition]]
) -> bool:
    last, own = system.rates[-1].statement, rate.statement
    if rate.state in system.states or prose > _FAR:
        return False
    bodies = (body for each in definitions.get(rate.state, []) for body in each.bodies)
    sums, states = [body.names for body in bodies if body.op == "add"], set(system.states)
    if own.sentence is last.sentence and prose < 10:
        return not any(names <= states for names in sums)
    if any(len(names & states) > 1 for names in sums):
        return False  # A total, or a Lyapunov function.
    if any(rate.state in _mentioned(each) for each in system.rates):
        return True
    alike = (own.row is None) == (last.row is None) and own.section is last.section
    derived = cues.DERIVED.search(own.before) or cues.SCALING.search(own.before)
    return alike and bool(_mentioned(rate) & states) and prose < _NEARBY and not derived
