"""Matrices and linearised equations as `jacobian` claims."""

from __future__ import annotations

import cmath
import random
import re
from collections.abc import Sequence

from checker import calculus
from checker.authoring.draft import cues, markup, shapes
from checker.authoring.draft.ledger import Ledger, usable
from checker.authoring.draft.points import Point
from checker.authoring.draft.statements import Statement, Unplaced
from checker.authoring.draft.system import System
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, names_in, substitute, symbol
from checker.numeric.evaluate import evaluate

Rows = Sequence[Sequence[Expr]]
_HEAD = re.compile(r"(?:\\(?:math\w+|bm|boldsymbol)\s*)?\{?\s*(D\s*[fF]|[A-Za-z])\s*\}?")


class Jacobians:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.model = ledger, ledger.model
        self.letters = {"J", "Df", "DF"}
        field = [*map(ledger.glossary.written_out, self.model.equations.values())]
        self._true = [entry for row in calculus.jacobian(field, self.model.states) for entry in row]
        generator = random.Random(1)
        names = [*self.model.parameters, *self.model.states]
        self._sample = {name: generator.uniform(0.5, 2) for name in names}
        self._announced = False

    def read_name(self, statement: Statement) -> None:
        """`dU/dt = AU` makes A the Jacobian's letter, and `J(E_1)` names a point."""
        self._announced = bool(cues.JACOBIAN.search(statement.before)) or (
            self._announced and len(statement.before) < 80
        )
        linear = re.fullmatch(
            r"(?:\\\w+\{)?([A-Z])\}?\s*(?:\\\w+\{)?[A-Za-z]\}?", statement.sides[-1]
        )
        if linear and re.search(r"\\dot|dt|'", statement.sides[0]) and self._announced:
            self.letters.add(linear[1])
        if re.search(r"V\s*\}?\^\{?-1", statement.text) or cues.OTHER_MATRIX.search(statement.lead):
            self.ledger.other_matrix = True
        inner = re.sub(
            r"\A(?:\\det\s*[(\[]|\|)|-\s*\\[a-z]+\s*I.*", "", shapes.unsized(statement.sides[0])
        )
        letter, argument = _parts(inner)
        if letter in self.letters and (point := self.ledger.atlas.named(argument)):
            self.ledger.focus.settle(point, statement)
            self.ledger.other_matrix = False

    def read_matrix(self, statement: Statement) -> bool:
        grids = [grid for grid in map(shapes.grid, statement.equal_sides) if grid]
        if (
            not grids
            or grids[0].is_determinant
            or len(grids[0].cells[0]) == 1 < len(grids[0].cells)
        ):
            return False
        label = "" if shapes.grid(statement.sides[0]) else statement.sides[0]
        letter, argument = _parts(label)
        is_named = letter in self.letters and not re.search(r"\[2\]|\^\{?-1|\^\{?T|-", label)
        own = statement.words
        is_announced = (self._announced or cues.JACOBIAN.search(statement.lead)) and not (
            cues.OTHER_MATRIX.search(own) or self.ledger.other_matrix or letter in ("F", "V")
        )
        size = len(self.model.states)
        self.ledger.other_matrix = True
        if not is_named and not (is_announced and (not label or letter) and "-" not in label):
            self._announced = False
            return True
        self._announced = False
        for grid in grids:
            try:
                self.ledger.other_matrix = len(grid.cells[0]) != size
                if [len(row) for row in grid.cells] != [size] * size:
                    raise Unplaced(f"it is not a matrix of {size} rows and {size} columns")
                rows = [[shapes.read_value(c, self.model.functions) for c in r] for r in grid.cells]
                self._claim(rows, [statement], argument)
                self.letters.add(letter or "J")
            except Unplaced as reason:
                # The sides of `J = (general) = (at a point)` are claims of their own.
                if statement not in self.ledger.placed:
                    self.ledger.fail([statement], reason)
        return True

    def read_linear(self, system: System) -> None:
        """Equations that are linear in the perturbations."""
        statements = [rate.statement for rate in system.rates]
        try:
            rates = dict(zip(system.states, system.field(self.model.functions), strict=True))
            names = list(self.model.perturbations)
            rows = [[_coefficient(rates[row], name, names) for name in names] for row in names]
            self.ledger.other_matrix = False
            self._claim(rows, statements, "")
        except Unplaced as reason:
            self.ledger.fail(statements, reason)

    def _claim(self, rows: Rows, statements: list[Statement], argument: str) -> None:
        ledger, statement = self.ledger, statements[0]
        point, reading = ledger.atlas.named(argument), ""
        if point is None:
            point, reading = self._placed(rows, statement, argument)
        if point:
            ledger.focus.settle(point, statement)
            usable(point)
        matrix = self._resolved(rows, statement, point)
        claim = ledger.add("jacobian", "jacobian", statements, point, matrix=matrix)
        if reading:
            claim.keys["reading"] = reading

    def _placed(self, rows: Rows, statement: Statement, argument: str) -> tuple[Point | None, str]:
        """Where an unlabelled matrix holds (None is everywhere), and a note if that is inferred."""
        focus, points = self.ledger.focus, list(self.ledger.atlas.points.values())
        shape = shapes.applied(argument)
        if shape and [*map(shapes.name_of, shape.items)] != self.model.states:
            marked = (self.ledger.glossary.coordinate(shapes.name_of(k) or "") for k in shape.items)
            if len(shape.items) > 1 and not all(marked):
                focus.settle(None, statement)
                raise Unplaced("it is not at one of the equilibria that were found")
        elif not shape and len(label := shapes.label_of(argument) or "") > 1:
            if any(point.name[0] == label[0] for point in points):
                focus.settle(None, statement)
                raise Unplaced(f"no equilibrium {label} was found")
        general = self._misfits(rows, statement, None)
        if general == 0:
            return None, ""
        if focus.is_firm(statement):
            return focus.point, ""
        misfits = {point: self._misfits(rows, statement, point) for point in points}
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
        self._resolved(rows, statement, None)
        raise Unplaced("it is not clear at which equilibrium it holds")

    def _resolved(self, rows: Rows, statement: Statement, point: Point | None) -> list[list[Expr]]:
        local, glossary = self.ledger.coordinates(point), self.ledger.glossary
        return [[glossary.resolve(entry, statement, local) for entry in row] for row in rows]

    def _misfits(self, rows: Rows, statement: Statement, point: Point | None) -> int | None:
        """How many entries differ from the Jacobian's at one sample; None if it cannot apply."""
        glossary, states = self.ledger.glossary, self.model.states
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


def _parts(label: str) -> tuple[str, str]:
    """`J(E_1)`, `J_{E_1}` and `J|_{E_1}` as the letter and the point's text."""
    label = re.sub(r"\\[lr]?vert|\\mid|\|", "", shapes.unsized(label)).strip()
    head = _HEAD.match(label)
    if head is None:
        return "", ""
    letter, rest = head[1].replace(" ", ""), label[head.end() :].strip()
    shape = shapes.applied(rest)
    if shape:
        items = shape.items
        return letter, items[0] if len(items) == 1 else f"({', '.join(items)})"
    if subscript := re.match(r"(?:\([^()]*\))?\s*_", rest):
        return letter, markup.argument(rest, subscript.end())[0].strip()
    return (letter, "") if not rest or rest[0] == "^" else ("", "")


def _coefficient(rate: Expr, name: str, names: list[str]) -> Expr:
    """Of `name`, as printed, in a rate that must be linear in `names`."""
    try:
        coefficients = calculus.polynomial_coefficients(rate, name)
    except Unsupported:
        coefficients = [rate] * 3
    slope = coefficients[0] if len(coefficients) > 1 else ZERO
    terms = rate.args if rate.op == "add" else (rate,)
    constant = rate is not ZERO and any(term.names.isdisjoint(names) for term in terms)
    if len(coefficients) > 2 or slope.names & {*names} or constant:
        raise Unplaced("these equations are not linear in the perturbations")
    return slope
