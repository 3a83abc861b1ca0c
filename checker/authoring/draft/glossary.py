"""The abbreviations that a manuscript defines, and which meaning a name has where."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from itertools import count

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.statements import Statement, Unplaced
from checker.formula import FUNCTIONS, Expr, nodes, substitute, symbol

Local = Mapping[str, Expr]
"""Names that a claim gives its own meaning: a point's coordinates, t, a polynomial's variable."""
_RESERVED = {*FUNCTIONS, "ln", "dot", "diff", "limit", "trace", "det", "and", "or", "not", "t"}
_DEEPEST, _LARGEST = 30, 5000


class Circular(Unplaced):
    """A definition that needs itself."""


@dataclass(frozen=True, eq=False)
class Definition:
    name: str
    bodies: tuple[Expr, ...]
    """The readable sides of `name = … = …`, the last first."""
    statement: Statement


def definitions_in(
    statements: Sequence[Statement], functions: shapes.Functions
) -> dict[str, list[Definition]]:
    found: dict[str, list[Definition]] = defaultdict(list)
    for statement in statements:
        sides = statement.equal_sides
        if len(sides) < 2 or any(map(_is_array, sides)) or sides[0].endswith("(0)"):
            continue
        names = [*map(shapes.name_of, sides)]
        leading = next((place for place, name in enumerate(names) if name is None), len(names) - 1)
        if leading == 0 and names[-1] and not cues.is_conditional(statement):
            defined, rest = names[-1:], sides[:-1]  # S + I + R = N
        else:
            defined, rest = names[:leading], sides[leading:]
        bodies = (shapes.value_or_none(side, functions) for side in reversed(rest))
        kept = tuple(body for body in bodies if body is not None)
        for name in filter(None, defined):
            if found[name] and cues.is_conditional(statement):
                continue  # "if R_0 = 1" does not define R_0 anew.
            found[name].append(Definition(name, kept, statement))
    return dict(found)


def _is_array(side: str) -> bool:
    shape = shapes.applied(side)
    return "matrix}" in side or bool(shape and not shape.head and len(shape.items) > 1)


class Glossary:
    """`define` gains each abbreviation as it is needed; a second meaning gets a second name."""

    def __init__(self, definitions: Mapping[str, list[Definition]], states: Sequence[str]) -> None:
        self.definitions = dict(definitions)
        self.states = tuple(states)
        self.declared = set(states)
        self.settled: dict[str, Expr] = {}
        """Names in the model's equations, which have one meaning throughout."""
        self.define: dict[str, Expr] = {}
        self.origins: dict[str, Definition] = {}
        self.used: set[Statement] = set()
        self._reserved = _RESERVED | {f"{state}_bar" for state in states}
        self._open: list[Definition] = []
        self._known: dict[object, Expr] = {}

    def knows(self, name: str) -> bool:
        return name in self.declared or bool(self.definitions.get(name))

    def is_abbreviation(self, name: str) -> bool:
        """Whether it has a formula of its own, as R_0 has even where a state is called R."""
        marked = name.endswith(("_bar", "star", "_hat", "_tilde"))
        return not marked and any(map(_is_general, self.definitions.get(name, [])))

    def is_coordinate(self, name: str) -> bool:
        return self.coordinate(name) is not None and not self.is_abbreviation(name)

    def coordinate(self, name: str) -> tuple[str, str] | None:
        """The state and the mark, if the name is a marked state such as `S_star` or `x0`."""
        if name in self.declared:
            return None
        marks = r"[0-9]?_(?:bar|hat|tilde|(?:star)+)|[0-9]|_?(?:e|eq|s|ss|inf)"
        for state in sorted(self.states, key=len, reverse=True):
            for mark in ("bar", "hat", "tilde"):
                if state.endswith("_star") and name == state.replace("_star", f"_{mark}star"):
                    return state, f"_{mark}"
            if name.startswith(state) and re.fullmatch(marks, name[len(state) :]):
                return state, name[len(state) :]
        return None

    def resolve(self, formula: Expr, at: Statement, local: Local | None = None) -> Expr:
        """The formula in the claim file's names; raises Unplaced for a name with no meaning."""
        meanings = {name: self._meaning(name, at, local or {}) for name in sorted(formula.names)}
        sizes: dict[Expr, int] = {}
        for node in nodes(formula):
            sizes[node] = 1 + sum(sizes[arg] for arg in node.args)
        if sizes[formula] > _LARGEST:
            raise Unplaced(f"written out, it has more than {_LARGEST} parts")
        return substitute(formula, meanings)

    def scratch(self) -> Glossary:
        """A copy for trying a reading out, so that `define` gains nothing by it."""
        other = copy(self)
        other.define, other.origins, other.used = dict(self.define), {}, set()
        other._known = dict(self._known)
        return other

    def adopt(self, definition: Definition, local: Local | None = None) -> Expr:
        """The name under which `define` holds this definition."""
        key = (definition, tuple((local or {}).items()))
        if key in self._known:
            return self._known[key]
        if definition in self._open or len(self._open) > _DEEPEST:
            raise Circular(f"{definition.name} is given only implicitly")
        reason = Unplaced(f"the definition of {definition.name} could not be read")
        self._open.append(definition)
        try:
            for body in definition.bodies:
                try:
                    body = self.resolve(body, definition.statement, local)
                except Circular:
                    raise
                except Unplaced as error:
                    reason = error
                    continue
                self._known[key] = self._enter(definition, body)
                return self._known[key]
        finally:
            self._open.pop()
        raise reason

    def written_out(self, formula: Expr) -> Expr:
        while abbreviations := formula.names & self.define.keys():
            formula = substitute(formula, {name: self.define[name] for name in abbreviations})
        return formula

    def forget(self, statements: Iterable[Statement]) -> None:
        """These formulas turned out to be something other than abbreviations."""
        dropped = set(statements)
        self.definitions = {
            name: [each for each in meanings if each.statement not in dropped]
            for name, meanings in self.definitions.items()
        }

    def _meaning(self, name: str, at: Statement, local: Local) -> Expr:
        if name in local:
            return local[name]
        if name in self.settled:
            return self.settled[name]
        meanings = self.definitions.get(name, [])
        if name in self.declared:
            if name not in self.states and any(_explains(each, at) for each in meanings):
                raise Unplaced(f"{name} is a parameter, and is also given another meaning here")
            return symbol(name)
        if not self.coordinate(name) or self.is_abbreviation(name):
            # A bare number is an example's value, unless it comes with the formula.
            meanings = [each for each in meanings if _is_general(each) or _explains(each, at)]
        if meanings:
            return self.adopt(_nearest(meanings, at), local)
        if name in ("e", "pi"):
            return Expr("const", atom=name)
        total, _, mark = name.rpartition("_")
        if mark in ("star", "bar") and total in self.settled:
            marked = {state: symbol(f"{state}_{mark}") for state in self.states}
            return self.resolve(
                substitute(self.written_out(self.settled[total]), marked), at, local
            )
        raise Unplaced(f"{name} is not defined in the source")

    def _enter(self, definition: Definition, body: Expr) -> Expr:
        self.used.add(definition.statement)
        # x_bar means a coordinate of the claim's point, so it cannot be defined.
        stem = definition.name
        stem = stem.replace("_bar", "bar") if stem in self._reserved else stem
        names = (stem + (f"_{k}" if k > 1 else "") for k in count(1))
        name = next(
            name
            for name in names
            if name not in self._reserved
            and name not in self.declared
            and self.define.get(name, body) is body
        )
        self.define[name] = body
        self.origins.setdefault(name, definition)
        return symbol(name)


def _is_general(definition: Definition) -> bool:
    return not definition.bodies or any(body.names for body in definition.bodies)


def _explains(definition: Definition, at: Statement) -> bool:
    """Whether it stands in a "where" that follows the formula."""
    own = definition.statement
    return own.sentence is at.sentence and own.index > at.index and cues.is_explanation(own, at)


def _nearest(meanings: list[Definition], at: Statement) -> Definition:
    def distance(definition: Definition) -> tuple[int, int]:
        own = definition.statement
        later = own.index > at.index
        if own.sentence is at.sentence:
            rank = 0 if later else 1
        else:
            rank = (2 if own.section is at.section else 4) + later
        return (6 if own is at else rank), abs(own.index - at.index)

    return min(meanings, key=distance)
