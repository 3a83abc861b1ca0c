"""Matrices and linearised equations as `jacobian` claims."""

from __future__ import annotations

import re

from checker import calculus
from checker.authoring.draft import cues, markup, shapes
from checker.authoring.draft.fit import Fit, Rows
from checker.authoring.draft.ledger import Ledger, usable
from checker.authoring.draft.statements import Statement, Unplaced
from checker.authoring.draft.system import System
from checker.errors import Unsupported
from checker.formula import ZERO, Expr

_RATE = re.compile(r"\\dot|d\}?\s*t|'")
_LINEAR = re.compile(
    r"(\\begin\{[pb]matrix\}.*?\\end\{[pb]matrix\})\s*(?:\\begin\{[pb]matrix\}[^&]*|\S{1,12})"
)
_HEAD = re.compile(r"(?:\\(?:math\w+|bm|boldsymbol)\s*)?\{?\s*(D\s*[fF]|[A-Za-z])\s*\}?")


class Jacobians:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.model = ledger, ledger.model
        self.letters = {"J", "Df", "DF"}
        self.fit = Fit(ledger)
        self._announced = False

    def read_name(self, statement: Statement) -> None:
        """`dU/dt = AU` makes A the Jacobian's letter, and `J(E_1)` names a point."""
        self._announced = bool(cues.JACOBIAN.search(statement.before)) or (
            self._announced and len(statement.before) < 80
        )
        linear = re.fullmatch(
            r"(?:\\\w+\{)?([A-Z])\}?\s*(?:\\\w+\{)?[A-Za-z]\}?", statement.sides[-1]
        )
        if linear and _RATE.search(statement.sides[0]) and self._announced:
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
        linear = _LINEAR.fullmatch(statement.sides[-1])
        if linear and _RATE.search(statement.sides[0]):  # d/dt (u, v) = M (u, v)
            grid = shapes.grid(linear[1])
            return self._read_grids([grid] if grid else [], statement, "", "")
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
        self._announced = False
        plain_label = (not label or letter) and not re.search(r"-|\[2\]", label)
        is_implied = plain_label and (is_announced or self._resembles(grids[0], statement))
        if (is_named or is_implied) and not cues.REWORKED.search(own):
            return self._read_grids(grids, statement, letter, argument)
        self.ledger.other_matrix = True
        return True

    def _resembles(self, grid: shapes.Grid, statement: Statement) -> bool:
        """Whether a matrix that no word announces is, but for a few entries, a Jacobian."""
        size = len(self.model.states)
        if [len(row) for row in grid.cells] != [size] * size:
            return False
        try:
            rows = [[shapes.read_value(c, self.model.functions) for c in row] for row in grid.cells]
        except Unplaced:
            return False
        places = [None, *self.ledger.atlas.points.values()]
        counts = [self.fit.misfits(rows, statement, place) for place in places]
        near = any(count is not None and count <= size // 2 for count in counts)
        return near and not cues.OTHER_MATRIX.search(statement.lead)

    def _read_grids(
        self, grids: list[shapes.Grid], statement: Statement, letter: str, argument: str
    ) -> bool:
        size = len(self.model.states)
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
            point, reading = self.fit.placed(rows, statement, argument)
        if point:
            ledger.focus.settle(point, statement)
            usable(point)
        matrix = self.fit.resolved(rows, statement, point)
        claim = ledger.add("jacobian", "jacobian", statements, point, matrix=matrix)
        if reading:
            claim.keys["reading"] = reading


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
        return letter, markup.argument(rest, subscript.end())[0].rpartition("=")[2].strip()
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
