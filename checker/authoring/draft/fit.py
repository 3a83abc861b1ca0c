"""At which point a Jacobian is printed, where its label does not say."""

from __future__ import annotations

import cmath
import random
from collections.abc import Sequence

from checker import calculus
from checker.authoring.draft import shapes
from checker.authoring.draft.ledger import Ledger
from checker.authoring.draft.points import Point
from checker.authoring.draft.statements import Statement, Unplaced
from checker.formula import Expr, names_in, substitute, symbol
from checker.numeric.evaluate import evaluate

Rows = Sequence[Sequence[Expr]]


class Fit:
    """Words decide first. Failing them, the matrix is compared with each point's Jacobian."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.model = ledger, ledger.model
        field = [*map(ledger.glossary.written_out, self.model.equations.values())]
        self._true = [entry for row in calculus.jacobian(field, self.model.states) for entry in row]
        generator = random.Random(1)
        names = [*self.model.parameters, *self.model.states]
        self._sample = {name: generator.uniform(0.5, 2) for name in names}

    def placed(self, rows: Rows, statement: Statement, argument: str) -> tuple[Point | None, str]:
        """Where an unlabelled matrix holds (None is everywhere), and a note if that is inferred."""
        focus, points = self.ledger.focus, list(self.ledger.atlas.points.values())
        shape = shapes.applied(argument)
        if shape and [*map(shapes.name_of, shape.items)] != self.model.states:
            marked = (self.ledger.glossary.coordinate(shapes.name_of(k) or "") for k in shape.items)
            if len(shape.items) > 1 and not all(marked):
                focus.settle(None, statement)
                raise Unplaced("it is not at one of the equilibria that were found")
        label = shapes.label_of(argument) or ""
        if len(label) > 1 and any(point.name[0] == label[0] for point in points):
            focus.settle(None, statement)
            raise Unplaced(f"no equilibrium {label} was found")
        general = self.misfits(rows, statement, None)
        if general == 0:
            return None, ""
        if focus.is_firm(statement):
            return focus.point, ""
        misfits = {point: self.misfits(rows, statement, point) for point in points}
        ranked = sorted((count, k) for k, count in enumerate(misfits.values()) if count is not None)
        best = points[ranked[0][1]] if ranked else None
        least = ranked[0][0] if ranked else len(self._true)
        varying = sum(not entry.names.isdisjoint(self.model.states) for entry in self._true)
        printed = names_in(entry for row in rows for entry in row)
        if focus.point and printed.isdisjoint(self.model.states):
            own = misfits[focus.point]
            if least if own is None else own == least <= (varying + 1) // 2:
                return focus.point, ""
        if general is not None and least and not focus.lost:
            owners = [point for point in points if printed & point.notation.keys()]
            if len(owners) == 1:
                return owners[0], ""
            if owners or printed & {*self.model.states}:
                return None, ""
        unique = len(ranked) == 1 or (len(ranked) > 1 and least < ranked[1][0])
        complete = all(point.coordinates for point in points) and not focus.lost
        if best and unique and least <= (varying // 2 if complete else 0):
            return best, f"The text does not name the point; the matrix fits {best.name} best."
        focus.settle(None, statement)
        self.resolved(rows, statement, None)
        raise Unplaced("it is not clear at which equilibrium it holds")

    def resolved(self, rows: Rows, statement: Statement, point: Point | None) -> list[list[Expr]]:
        local, glossary = self.ledger.coordinates(point), self.ledger.glossary
        return [[glossary.resolve(entry, statement, local) for entry in row] for row in rows]

    def misfits(self, rows: Rows, statement: Statement, point: Point | None) -> int | None:
        """How many entries differ from the Jacobian's at one sample; None if it cannot apply."""
        glossary, states = self.ledger.glossary.scratch(), self.model.states
        local = self.ledger.coordinates(point)
        centre = point.coordinates if point else tuple(map(symbol, states))
        if centre is None:
            return None
        printed: list[Expr | None] = []
        for entry in (entry for row in rows for entry in row):
            try:
                printed.append(glossary.written_out(glossary.resolve(entry, statement, local)))
            except Unplaced:
                printed.append(None)
        values = dict(zip(states, map(glossary.written_out, centre), strict=True))
        values |= {f"{state}_bar": value for state, value in values.items()}
        if point is None and names_in(filter(None, printed)).isdisjoint(values):
            return None if names_in(self._true) & {*states} or self.ledger.atlas.points else 0
        return sum(
            entry is None or not self._agree(substitute(entry, values), substitute(true, values))
            for entry, true in zip(printed, self._true, strict=True)
        )

    def _agree(self, left: Expr, right: Expr) -> bool:
        if not names_in((left, right)) <= self._sample.keys():
            return False
        first, second = map(complex, evaluate([left, right], self._sample))
        return cmath.isclose(first, second, rel_tol=1e-8, abs_tol=1e-10)
