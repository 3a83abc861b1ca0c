"""The claims drafted so far, and the formulas that they account for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.conditions import Conditions
from checker.authoring.draft.focus import Focus
from checker.authoring.draft.model import DraftModel
from checker.authoring.draft.points import Atlas, Point
from checker.authoring.draft.statements import Section, Statement, Unplaced
from checker.formula import Expr, compare, conjuncts, names_in, nodes, symbol


@dataclass(eq=False)
class DraftClaim:
    stem: str
    """Its id, but for a number that makes it unique."""
    kind: str
    statements: Sequence[Statement]
    keys: dict[str, Any] = field(default_factory=dict)


class Ledger:
    def __init__(self, model: DraftModel, statements: Sequence[Statement]) -> None:
        self.model, self.glossary, self.statements = model, model.glossary, statements
        self.atlas = Atlas(model, statements)
        self.focus, self.conditions = Focus(self.atlas, statements), Conditions(model)
        self.claims: list[DraftClaim] = []
        self.placed: set[Statement] = set()
        self.reasons: dict[Statement, str] = {}
        self.other_matrix = False
        """Whether the last matrix was not a Jacobian, so that "its eigenvalues" are not J's."""
        self._places = {statement: place for place, statement in enumerate(statements)}

    def following(self, statement: Statement) -> Sequence[Statement]:
        start = self._places[statement] + 1
        return self.statements[start : start + 50]

    def point_for(self, last: Statement) -> Point:
        """The point of the claim that ends with this formula, which may be named just after it."""
        point = self.focus.point
        for after in self.following(last)[:1]:
            if after.sentence is last.sentence and after.before in ("at", "for"):
                point = self.atlas.mentions.get(after, point)
        if point is None:
            raise Unplaced("it is not clear at which equilibrium it holds")
        return usable(point)

    def coordinates(self, point: Point | None, states_too: bool = False) -> dict[str, Expr]:
        """The names that stand for the coordinates of the point at hand."""
        glossary, points = self.glossary, self.atlas.points.values()
        marks = ("bar", "star", "hat", "tilde")
        names = {f"{state}_{mark}": state for state in self.model.states for mark in marks}
        local = {}
        for name, state in (names | (point.notation if point else {})).items():
            owners = [each for each in points if name in each.notation]
            meanings = len(glossary.definitions.get(name, []))
            # A name with one meaning stays an abbreviation, as it is printed.
            generic = point is None or len(owners) > 1 or (not owners and not meanings)
            if glossary.is_coordinate(name) and (generic or (owners == [point] and meanings != 1)):
                local[name] = symbol(f"{state}_bar")
        return local | {state: symbol(f"{state}_bar") for state in self.model.states if states_too}

    def add(
        self,
        stem: str,
        kind: str,
        statements: Sequence[Statement],
        point: Point | None,
        **keys: Any,
    ) -> DraftClaim:
        """Raises Unplaced where the claim could be a false alarm."""
        given, sources = self.conditions.given(self._trailing(statements[-1]))
        given += self._implied([*formulas_in(keys)], statements[0])
        if point and kind != "jacobian" and not self.focus.is_firm(statements[0]):
            sides = (side for statement in statements for side in statement.sides)
            for name in sorted(names_in(filter(None, map(shapes.value_or_none, sides)))):
                if self.glossary.is_coordinate(name) and not self._may_name(point, name):
                    raise Unplaced(f"{name} may belong to an equilibrium other than {point.name}")
        if point:
            given += point.given
            equilibrium = kind == "equilibrium"
            given += () if given or equilibrium else point.exists
            keys = {"at": point.name, **keys}
        given = list(dict.fromkeys(part for each in given for part in conjuncts(each)))
        claim = DraftClaim(f"{point.name}-{stem}" if point else stem, kind, statements, keys)
        if given:
            keys["given"] = given
        self.claims.append(claim)
        self.placed.update(statements, sources)
        self.conditions.note_claim()
        return claim

    def fail(self, statements: Iterable[Statement], reason: Unplaced) -> None:
        self.reasons.update(dict.fromkeys(statements, str(reason)))
        self.conditions.note_claim()

    def refuse_decimals(self, formulas: Iterable[Expr]) -> None:
        """Decimals other than the model's own."""
        exact = set(nodes(*map(self.glossary.written_out, self.model.equations.values())))
        if any(node.text for node in set(nodes(*map(self.glossary.written_out, formulas))) - exact):
            raise Unplaced("its decimals may be rounded, which only a claim with `run` allows for")

    def _implied(self, printed: list[Expr], statement: Statement) -> list[Expr]:
        """Values of parameters that the formulas take for granted."""
        self.refuse_decimals(printed)
        parameters, names = self.model.parameters, names_in(printed)
        formulas = [*map(self.glossary.written_out, printed)]
        figures = any(node.op == "num" and node.atom > 1 for node in nodes(*formulas))
        if parameters and figures and names_in(formulas).isdisjoint(parameters):
            section: Section | None = statement.section
            while section and not cues.EXAMPLES.search(section.title):
                section = section.parent
            if section:
                raise Unplaced("it is a numerical example, which needs a `run`")
            return [value for name, value in self.conditions.values.items() if name in parameters]
        # At a bifurcation, beta* is printed in the place of beta.
        starred = [name for name in parameters if f"{name}_star" in names and name not in names]
        return [compare(symbol(name), "=", symbol(f"{name}_star")) for name in starred]

    def _may_name(self, point: Point, name: str) -> bool:
        owners = [each for each in self.atlas.points.values() if name in each.notation]
        with_jacobian = (claim.keys.get("at") for claim in self.claims if claim.kind == "jacobian")
        return point in owners or len(owners) > 1 or point.name in with_jacobian

    def _trailing(self, last: Statement) -> list[Statement]:
        """The conditions in "…, if a < b and c < d"."""
        found: list[Statement] = []
        for after in self.following(last):
            follows = after.is_listed if found else cues.TRAILING_IF.match(after.before)
            if not follows or after.sentence is not last.sentence or not after.relations:
                break
            found.append(after)
        return [] if found and re.match(r"\W*(?:then|where)", found[-1].after) else found


def usable(point: Point) -> Point:
    if point.coordinates is None:
        raise Unplaced(f"it is at {point.name}, and {point.fault}")
    return point


def formulas_in(value: Any) -> Iterator[Expr]:
    if isinstance(value, Expr):
        yield value
    elif isinstance(value, Mapping | list | tuple):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from formulas_in(item)
