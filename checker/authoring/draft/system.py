"""The systems of differential equations in a manuscript, and one of them as the model."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.glossary import Definition, Glossary, definitions_in
from checker.authoring.draft.statements import Statement, Unplaced
from checker.formula import Expr, names_in, nodes, product, symbol
from checker.parsing.latex.names import Function

_OTHER_TIME = re.compile(r"(d\s*\}?\s*)(?:\\tau|T|s|\\(?:bar|tilde|hat)\s*\{?t\}?)(?=\s*\}?\s*\Z)")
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

    @property
    def states(self) -> list[str]:
        return [rate.state for rate in self.rates]

    @property
    def first(self) -> Statement:
        return self.rates[0].statement

    def field(self, functions: shapes.Functions) -> list[Expr]:
        return [_right_side(rate, functions) for rate in self.rates]


@dataclass
class DraftModel:
    system: System
    equations: dict[str, Expr]
    parameters: list[str]
    functions: shapes.Functions
    glossary: Glossary
    notes: list[str] = field(default_factory=list)
    perturbations: dict[str, str] = field(default_factory=dict)

    @property
    def states(self) -> list[str]:
        return self.system.states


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
    return systems


def model_of(system: System, statements: Sequence[Statement]) -> DraftModel:
    """Raises Unplaced unless every equation is explicit and autonomous."""
    found = list(_functions(system, statements))
    model = _Settler(system, statements, {name: function for name, function, _ in found}).model()
    model.glossary.used |= {statement for _, _, statement in found}
    return model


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
    if own.sentence is last.sentence and prose < 10:
        return True
    bodies = (body for each in definitions.get(rate.state, []) for body in each.bodies)
    if any(body.op == "add" and len(body.names & {*system.states}) > 1 for body in bodies):
        return False  # A total, or a Lyapunov function.
    sides = (side for each in system.rates for side in each.statement.sides[1:])
    if rate.state in names_in(filter(None, map(shapes.value_or_none, sides))):
        return True
    alike = (own.row is None) == (last.row is None) and own.section is last.section
    coupled = names_in(filter(None, map(shapes.value_or_none, own.sides[1:]))) & {*system.states}
    derived = cues.DERIVED.search(own.before) or cues.SCALING.search(own.before)
    return alike and bool(coupled) and prose < _NEARBY and not derived


def _functions(
    system: System, statements: Sequence[Statement]
) -> Iterator[tuple[str, Function, Statement]]:
    """Functions of the states, such as f(S), that the equations call; the nearest comes last."""
    printed = "".join(shapes.unsized(rate.statement.text) for rate in system.rates).replace(" ", "")
    for statement in sorted(statements, key=lambda each: -abs(each.index - system.first.index)):
        call = shapes.applied(statement.sides[0]) if statement.is_equation else None
        name = shapes.name_of(call.head) if call else None
        if not call or not name or name in system.states:
            continue
        parameters = tuple(filter(None, map(shapes.name_of, call.items)))
        body = shapes.value_or_none(statement.equal_sides[-1])
        called = call.head.replace(" ", "") + "(" in printed and len(parameters) == len(call.items)
        if called and body is not None and "t" not in parameters and body.names & {*parameters}:
            yield name, Function(parameters, body), statement


class _Settler:
    """Decides, for each name in the equations, whether it is a parameter or an abbreviation."""

    def __init__(
        self, system: System, statements: Sequence[Statement], functions: shapes.Functions
    ) -> None:
        self.system, self.statements, self.functions = system, statements, functions
        self.rates = system.field(functions)
        self.states = set(system.states)
        self.printed = names_in(self.rates)
        self.glossary = Glossary(definitions_in(statements, functions), system.states)
        self.parameters: list[str] = []
        self.chosen: dict[str, Definition] = {}
        self.inverses: list[Definition] = []
        self.notes: list[str] = []

    def model(self) -> DraftModel:
        waiting = [name for rate in self.rates for name in _names_in_order(rate)]
        for name in waiting:
            if name == "t":
                raise Unplaced("the equations hold t, as a delay or a forcing does")
            if name in self.states or name in self.parameters or name in self.chosen:
                continue
            if definition := self._definition(name):
                self.chosen[name] = definition
                waiting += _names_in_order(definition.bodies[0])
            else:
                self.parameters.append(name)
        glossary, start = self.glossary, self.system.first
        glossary.declared |= set(self.parameters)
        near = [each for name in self.parameters for each in glossary.definitions.get(name, [])]
        glossary.forget(each.statement for each in near if self._is_near(each.statement))
        for definition in [*self.chosen.values(), *self.inverses]:
            if definition.name not in glossary.declared:
                glossary.definitions[definition.name] = [definition]
        glossary.settled = {name: glossary.adopt(each) for name, each in self.chosen.items()}
        rates = [glossary.resolve(rate, start) for rate in self.rates]
        if self.states.isdisjoint(names_in(map(glossary.written_out, rates))):
            raise Unplaced("the right-hand sides do not depend on the states")
        equations = dict(zip(self.system.states, rates, strict=True))
        return DraftModel(
            self.system, equations, self.parameters, self.functions, glossary, self.notes
        )

    def _is_near(self, statement: Statement) -> bool:
        last = self.system.rates[-1].statement
        if statement.index < last.index or statement.sentence is last.sentence:
            return True
        return statement.section is last.section and (
            statement.sentence.paragraph <= last.sentence.paragraph + 2
        )

    def _definition(self, name: str) -> Definition | None:
        meanings = self.glossary.definitions.get(name, [])
        for each in sorted(
            meanings, key=lambda d: abs(d.statement.index - self.system.first.index)
        ):
            own = each.statement
            if cues.is_conditional(own) or not self._is_near(own):
                continue
            if not each.bodies and own.sentence is self.system.rates[-1].statement.sentence:
                raise Unplaced(f"the definition of {name} could not be read")
            for body in each.bodies:
                if body.names and name not in body.names and body.op != "sym":
                    return self._judged(Definition(name, (body,), own))
        return None

    def _judged(self, definition: Definition) -> Definition | None:
        """The definition, unless the manuscript goes on to treat its name as a parameter."""
        name, (body,), own = definition.name, definition.bodies, definition.statement
        if body.names & self.states:
            if body.op == "add" and body.names <= self.states and self._is_constant(definition):
                self.notes.append(
                    f"{name} is a constant parameter, not the sum on line {own.line}."
                )
                return None
            return definition
        if any(self.glossary.coordinate(each) for each in body.names - self.printed):
            return None
        new = body.names - self.printed
        nearby = self.statements[
            max(min(own.index, self.system.first.index) - 12, 0) : own.index + 1
        ]
        if new and any(cues.SCALING.search(each.before) for each in nearby):
            return None
        if not new or any(node.op not in ("sym", "mul", "div", "num") for node in nodes(body)):
            return definition
        # K = r/a only renames a parameter, so K stays one and a becomes r/K.
        if len(new) == 1 and (inverse := _solved(body, symbol(*new), symbol(name))):
            self.inverses.append(Definition(min(new), (inverse,), own))
            return None
        return definition

    def _is_constant(self, total: Definition) -> bool:
        """Whether a total is called constant, or is a coordinate of a point."""
        if cues.CONSTANT.search(total.statement.sentence.text):
            return True
        tuples = (shapes.applied(each.sides[-1]) for each in self.statements)
        return any(
            shapes.name_of(shape.items[0]) == total.name
            for shape in tuples
            if shape and len(shape.items) == len(self.states)
        )


def _names_in_order(formula: Expr) -> list[str]:
    return [node.atom for node in nodes(formula) if node.op == "sym"]


def _solved(body: Expr, unknown: Expr, value: Expr) -> Expr | None:
    """`unknown`, where a product or quotient that holds it once equals `value`."""
    if body is unknown:
        return value
    inside = [arg for arg in body.args if unknown.names <= arg.names]
    if len(inside) != 1:
        return None
    rest = product(arg for arg in body.args if arg is not inside[0])
    if body.op == "mul":
        return _solved(inside[0], unknown, value / rest)
    return _solved(inside[0], unknown, value * rest if inside[0] is body.args[0] else rest / value)
