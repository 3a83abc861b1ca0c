"""One system as the model: its parameters, and the abbreviations in its equations."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.glossary import Definition, Glossary, definitions_in
from checker.authoring.draft.statements import Statement, Unplaced
from checker.authoring.draft.system import System
from checker.formula import Expr, names_in, nodes, product, symbol
from checker.parsing.latex.names import Function

_OF_TIME = re.compile(r"\(\s*t\s*\)(?:\^(?:\{[^{}]*\}|.))?")
_REAL = re.compile(r"(.{1,30}?)\s*\\in\s*(?:\\mathbb\s*\{?\s*R\s*\}?|ℝ)")


@dataclass
class DraftModel:
    system: System
    equations: dict[str, Expr]
    parameters: list[str]
    functions: shapes.Functions
    glossary: Glossary
    notes: list[str] = field(default_factory=list)
    real: set[str] = field(default_factory=set)
    """The parameters that are not taken to be positive."""
    perturbations: dict[str, str] = field(default_factory=dict)

    @property
    def states(self) -> list[str]:
        return self.system.states


def model_of(system: System, statements: Sequence[Statement]) -> DraftModel:
    """Raises Unplaced unless every equation is explicit and autonomous."""
    found = list(_functions(system, statements))
    model = _Settler(system, statements, {name: function for name, function, _ in found}).model()
    model.real = _called_real(statements) & {*model.parameters}
    if system.omitted:
        model.notes.append(
            f"The analysis leaves out {', '.join(system.omitted)}, and so does this."
        )
    model.glossary.used |= {statement for _, _, statement in found}
    return model


def _called_real(statements: Sequence[Statement]) -> set[str]:
    found: set[str] = set()
    listed: list[str] = []
    for statement in statements:
        match = _REAL.fullmatch(statement.text)
        name = shapes.name_of(match[1] if match else statement.text) or ""
        listed = [*listed[-20:], name] if statement.is_listed else [name]
        found.update(listed if match else ())
    return found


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
        later = statements[system.rates[-1].statement.index + 1 :]
        analysis = (each.index for each in later if cues.ANALYSIS.search(each.before))
        self.analysis = next(analysis, len(statements))
        """Where the analysis starts. From there on, `b = 1 + a^2` is a special case."""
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
        for name in self._written_as_functions() & {*self.parameters}:
            raise Unplaced(f"{name}(t) depends on time, and has no equation")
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

    def _written_as_functions(self) -> set[str]:
        """The names that the equations follow with (t)."""
        sides = (side for rate in self.system.rates for side in rate.statement.sides[1:])
        raised = (_OF_TIME.sub("^{t}", shapes.unsized(side)) for side in sides)
        parts = nodes(*filter(None, map(shapes.value_or_none, raised)))
        return {
            each.args[0].atom for each in parts if each.op == "pow" and each.args[1].atom == "t"
        }

    def _is_near(self, statement: Statement) -> bool:
        last = self.system.rates[-1].statement
        if statement.index < last.index or statement.sentence is last.sentence:
            return True
        return statement.section is last.section and statement.index < self.analysis

    def _definition(self, name: str) -> Definition | None:
        meanings = self.glossary.definitions.get(name, [])
        for each in sorted(
            meanings, key=lambda d: abs(d.statement.index - self.system.first.index)
        ):
            own = each.statement
            total = any(body.op == "add" and body.names <= self.states for body in each.bodies)
            if cues.is_conditional(own) or not (total or self._is_near(own)):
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
