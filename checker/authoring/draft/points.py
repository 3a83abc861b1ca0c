"""The equilibria that a manuscript prints, and the names by which it refers to them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.glossary import Definition
from checker.authoring.draft.model import DraftModel
from checker.authoring.draft.statements import FORMULA, Statement, Unplaced
from checker.formula import ZERO, Expr, names_in, substitute

_UNNAMED = "point"
_RECENT = 400
"""Characters of prose within which a word such as "equilibria" still introduces a point."""


@dataclass(eq=False)
class Printing:
    """One place where a point's coordinates are printed."""

    statements: list[Statement]
    coordinates: tuple[Expr, ...] = ()
    fault: str = ""
    is_symbolic: bool = False
    """Whether it only names the coordinates, as in (S*, I*)."""


@dataclass(eq=False)
class Point:
    name: str
    printings: list[Printing] = field(default_factory=list)
    notation: dict[str, str] = field(default_factory=dict)
    """The names of its coordinates, such as S_star, with their states."""
    descriptions: set[str] = field(default_factory=set)
    coordinates: tuple[Expr, ...] | None = None
    source: Printing | None = None
    fault: str = "its coordinates are not given"
    given: tuple[Expr, ...] = ()
    exists: tuple[Expr, ...] = ()


class Atlas:
    def __init__(self, model: DraftModel, statements: Sequence[Statement]) -> None:
        self.model, self.glossary = model, model.glossary
        self.points: dict[str, Point] = {}
        self.mentions: dict[Statement, Point] = {}
        self.printed_at: dict[Statement, Printing] = {}
        self._varying = {*model.states, *model.perturbations, "t"}
        recent, taken = "", 0
        for place, statement in enumerate(statements):
            recent = f"{recent} {statement.before}"[-_RECENT:]
            if place >= taken and not self._tuple(statement, recent):
                taken = place + self._assignments(statements, place, recent)
        self._drop_generic_points()
        for statement in statements:
            if not statement.relations and (point := self.named(statement.text)):
                self.mentions.setdefault(statement, point)
        for statement, point in self.mentions.items():
            words = re.split(r"[.;] (?=\S{3})", statement.before[-160:])[-1]
            point.descriptions |= {phrase for phrase, _ in cues.descriptions(words)[-2:]}
            if item := re.search(r"(?:\A|[-.;] )([A-Z][\w -]{3,30}) ?: ?\Z", words):
                point.descriptions.add(item[1].lower().replace("-", " ").strip())

    def named(self, text: str) -> Point | None:
        """The point that a label, a label with a tuple, or a tuple refers to."""
        shape = shapes.applied(text)
        if shape is None or len(shape.items) != len(self.model.states) or text.endswith("(0)"):
            return self.points.get(shapes.label_of(text) or "")
        if shape.head:
            return self.points.get(shapes.label_of(shape.head) or "")
        return self._with_coordinates(tuple(map(shapes.value_or_none, shape.items)))

    def described(self, phrase: str) -> Point | None:
        if phrase == "origin":
            return self._with_coordinates((ZERO,) * len(self.model.states))
        found = [point for point in self.points.values() if phrase in point.descriptions]
        return found[0] if len(found) == 1 else None

    def resolve(self, printing: Printing) -> tuple[Expr, ...]:
        if printing.fault:
            raise Unplaced(printing.fault)
        at = printing.statements[-1]
        coordinates = tuple(self.glossary.resolve(part, at) for part in printing.coordinates)
        if names_in(map(self.glossary.written_out, coordinates)) - {*self.model.parameters}:
            raise Unplaced("its coordinates are given only implicitly")
        return coordinates

    def _drop_generic_points(self) -> None:
        """(x*, y*) stands for any equilibrium, if several others are written with those names."""
        for point in list(self.points.values()):
            others = [each for each in self.points.values() if each is not point]
            sharing = sum(not each.notation.keys().isdisjoint(point.notation) for each in others)
            if sharing > 1 and all(each.is_symbolic for each in point.printings):
                del self.points[point.name]
                for printing in point.printings:
                    del self.printed_at[printing.statements[0]]
                self.mentions = {key: p for key, p in self.mentions.items() if p is not point}
        for place, point in enumerate(list(self.points.values()), 1):
            if point.name.startswith(_UNNAMED):
                del self.points[point.name]
                point.name = f"{_UNNAMED}{place}"
                self.points[point.name] = point

    def _with_coordinates(self, coordinates: tuple[Expr | None, ...]) -> Point | None:
        names = {part.atom for part in coordinates if part is not None and part.op == "sym"}
        found = [
            point
            for point in self.points.values()
            if any(each.coordinates == coordinates for each in point.printings)
            or (len(names) == len(coordinates) and names <= point.notation.keys())
        ]
        return found[0] if len(found) == 1 else None

    def _tuple(self, statement: Statement, recent: str) -> bool:
        """`E = (a, b)`, `E(a, b)`, `(x*, y*) = (a, b)` or `(a, b)`."""
        sides = statement.equal_sides
        label = shapes.label_of(sides[0]) if len(sides) > 1 else None
        tuples = [shapes.applied(side) for side in sides[bool(label) :]]
        kept = [each for each in tuples if each and len(each.items) == len(self.model.states)]
        if len(kept) < len(tuples) or any(each.head for each in kept[1:]):
            return False
        if kept[0].head and not (label := shapes.label_of(kept[0].head)):
            return False
        if len(self.model.states) == 1 or label in self.model.functions or label in ("J", "V", "L"):
            return False
        printing = Printing([statement])
        try:
            printing.coordinates = tuple(
                shapes.read_value(item, self.model.functions) for item in kept[-1].items
            )
        except Unplaced as reason:
            printing.fault = str(reason)
        if names_in(printing.coordinates) & self._varying:
            return False
        if label not in self.points and not self._is_introduced(statement, label, recent):
            return False
        names = [shapes.name_of(item) or "" for item in kept[0].items]
        notation = self._notation(names)
        order = [(self.glossary.coordinate(name) or (name,))[0] for name in names]
        if order != self.model.states and sorted(order) == sorted(self.model.states):
            printing.fault = "its coordinates are not in the order of the equations"
        printing.is_symbolic = bool(notation) and all(
            part is ZERO or part.atom in notation for part in printing.coordinates
        )
        self._add(label, printing, notation)
        if not printing.is_symbolic:
            for name, value in zip(names, printing.coordinates, strict=False):
                if name in notation and not self.glossary.is_abbreviation(name):
                    meanings = self.glossary.definitions.setdefault(name, [])
                    meanings += [Definition(name, (value,), statement)] * (name not in value.names)
        return True

    def _is_introduced(self, statement: Statement, label: str | None, recent: str) -> bool:
        own = statement.words
        if cues.NOT_A_POINT.search(own[-60:]) or cues.DENIAL.match(statement.after):
            return False
        if label is None and re.search(r"\b(?:in|on|from|to)\s*\Z", own):
            return False
        if cues.EQUILIBRIUM.search(statement.sentence.text):
            return not (statement.is_listed and cues.NOT_A_POINT.search(statement.lead))
        usual = label is not None and label[0] in {"E", "P", *(each[0] for each in self.points)}
        listed = bool(re.fullmatch(r"[\W\d]*(?:\(?[a-z]{1,4}\))?\s*", statement.lead))
        context = recent + statement.section.title * usual
        return (usual or listed) and bool(cues.EQUILIBRIUM.search(context))

    def _notation(self, names: list[str]) -> dict[str, str]:
        pairs = zip(names, self.model.states, strict=True)
        return {
            name: state
            for name, state in pairs
            if name and (self.glossary.coordinate(name) or ("",))[0] == state
        }

    def _assignments(self, statements: Sequence[Statement], start: int, recent: str) -> int:
        """`x* = a, y* = b`, with a value for each state. Gives how many formulas that takes."""
        values: dict[str, tuple[str, str, str]] = {}
        run: list[Statement] = []
        for statement in statements[start : start + len(self.model.states)]:
            *lefts, right = statement.equal_sides
            targets = [self._target(side) for side in lefts]
            targets = targets[: targets.index(None)] if None in targets else targets
            if not targets or (run and not statement.is_listed):
                break
            if any(target and target[0] in values for target in targets):
                break
            for side, (state, mark) in zip(lefts, filter(None, targets), strict=False):
                values[state] = (shapes.name_of(side) or state, mark, right)
            run.append(statement)
        marks = {mark for _, mark, _ in values.values()}
        if len(values) < len(self.model.states) or len(marks) > 1:
            return 0
        first, marked = run[0], bool(re.search("bar|star|hat|tilde", marks.pop()))
        previous = statements[start - 1] if start and FORMULA in first.lead else None
        label = self._label(previous, first)
        if not marked and not self._is_introduced(first, label, recent):
            return 0
        printing = Printing(run)
        try:
            printing.coordinates = self._in_order(values)
        except Unplaced as reason:
            printing.fault = str(reason)
        if names_in(printing.coordinates) & self._varying:
            return 0
        notation = {name: state for state, (name, _, _) in values.items() if name != state}
        if len(values) == 1:
            label = label or next(iter(notation), None)
        point = self._add(label, printing, notation)
        if previous and label and not previous.relations:
            self.mentions[previous] = point
        return len(run)

    def _target(self, side: str) -> tuple[str, str] | None:
        name = shapes.name_of(side) if "(" not in side else None
        return (name, "") if name in self.model.states else self.glossary.coordinate(name or "")

    def _label(self, previous: Statement | None, first: Statement) -> str | None:
        if previous is None or len(first.before) > 60:
            return None
        if point := self.mentions.get(previous):
            return point.name if point.printings[-1].is_symbolic else None
        label = None if previous.relations else shapes.label_of(previous.text)
        is_new = label and label not in self.glossary.declared and not self.glossary.knows(label)
        return label if is_new or first.before == ":" else None

    def _in_order(self, values: dict[str, tuple[str, str, str]]) -> tuple[Expr, ...]:
        """The coordinates, with those that one of them mentions written out."""
        own = {
            values[state][0]: shapes.read_value(values[state][2], self.model.functions)
            for state in self.model.states
        }
        for _ in own:
            if names_in(own.values()).isdisjoint(own):
                return tuple(own.values())
            own = {name: substitute(value, own) for name, value in own.items()}
            if any(name in value.names for name, value in own.items()):
                break
        raise Unplaced("its coordinates are given only implicitly")

    def _add(self, label: str | None, printing: Printing, notation: dict[str, str]) -> Point:
        point = self.points.get(label or "")
        if label is None and printing.coordinates:
            point = self._with_coordinates(printing.coordinates)
        if label is None and point is None:
            waiting = (each for each in self.points.values() if each.printings[-1].is_symbolic)
            point = next((each for each in waiting if notation and each.notation == notation), None)
        if point is None:
            name = label or f"{_UNNAMED}{len(self.points) + 1}"
            point = self.points[name] = Point(name)
        point.printings.append(printing)
        point.notation |= notation
        self.mentions[printing.statements[0]] = point
        self.printed_at[printing.statements[0]] = printing
        return point
