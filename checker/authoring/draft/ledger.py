"""The claims drafted so far, and the formulas that they account for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.authoring.draft import cues
from checker.authoring.draft.focus import Conditions, Focus
from checker.authoring.draft.points import Atlas, Point
from checker.authoring.draft.statements import Statement, Unplaced
from checker.authoring.draft.system import DraftModel
from checker.formula import Expr, conjuncts, names_in, nodes, symbol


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
        local = {}
        for state in self.model.states:
            for name in (f"{state}_{mark}" for mark in ("bar", "star", "hat", "tilde")):
                owners = [each for each in self.atlas.points.values() if name in each.notation]
                is_own = len(owners) != 1 or point is None or owners[0] is point
                if is_own and name not in self.glossary.declared:
                    local[name] = symbol(f"{state}_bar")
            if states_too:
                local[state] = symbol(f"{state}_bar")
        own = point.notation if point else {}
        own = {
            name: state for name, state in own.items() if not self.glossary.is_abbreviation(name)
        }
        return local | {name: symbol(f"{state}_bar") for name, state in own.items()}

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
        formulas = [self.glossary.written_out(formula) for formula in formulas_in(keys)]
        numbers = {node for node in nodes(*formulas) if node.op == "num"}
        self.refuse_decimals(formulas)
        if names_in(formulas).isdisjoint(self.model.parameters) and any(
            number.atom > 1 for number in numbers
        ):
            values = self.conditions.values
            given += [values[name] for name in self.model.parameters if name in values]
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
