"""Characteristic equations and eigenvalues as claims."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from checker import calculus
from checker.authoring.draft import cues, shapes
from checker.authoring.draft.displays import signed
from checker.authoring.draft.glossary import Definition
from checker.authoring.draft.ledger import Ledger
from checker.authoring.draft.statements import Statement, Unplaced
from checker.errors import Unsupported
from checker.formula import IMAGINARY_UNIT, Expr, names_in, symbol

_NAMES_IT = re.compile(r"\\det|\||\\lvert|\\operatorname|[A-Za-z\\]+(?:_\S+)?\s*\(\\?[A-Za-z]+\)\Z")
_LARGEST_DETERMINANT = 6


class Polynomial(NamedTuple):
    formula: Expr
    variable: str
    episode: int


class Root(NamedTuple):
    definition: Definition
    given: list[Expr]
    episode: int


class Spectra:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.glossary, self.model = ledger, ledger.glossary, ledger.model
        self.polynomial: Polynomial | None = None
        self.roots: dict[str, Root] = {}
        """What `lambda_1` was last said to be."""
        self.letters = {"lambda"} - self.glossary.declared - self.glossary.settled.keys()
        meanings = [each.statement for each in self.glossary.definitions.get("lambda", [])]
        points = [each.index for each in ledger.atlas.printed_at]
        if meanings and points and meanings[0].index < min(points):
            self.letters.clear()  # An abbreviation, such as a break-even concentration.
        elif self.letters:
            self.glossary.forget(meanings)

    def degree(self, formula: Expr, variable: str) -> int:
        try:
            written = self.glossary.written_out(formula)
            return len(calculus.polynomial_coefficients(written, variable)) - 1
        except Unsupported:
            return 0

    def read_polynomial(self, statement: Statement) -> bool:
        sides = statement.equal_sides
        announced = cues.CHARACTERISTIC.search(statement.lead) or (
            cues.EIGENVALUES.search(statement.lead) and sides[-1] == "0"
        )
        is_determinant = re.search(r"\\det|\||vmatrix", sides[0]) and len(sides) > 1
        if not announced and not is_determinant and (sides[-1] != "0" or "lambda" not in sides[0]):
            return False
        if len(sides) < len(statement.sides) or self._root_names(sides[0]):
            return False
        found = False
        for side in sides:
            try:
                formula = self._side(side, sides)
                variable = self._variable(formula, bool(announced)) if formula else None
                if formula and variable:
                    found = True
                    self._claim_polynomial(formula, variable, statement)
            except Unplaced as reason:
                if announced and statement not in self.ledger.placed and len(sides) > 1:
                    self.ledger.fail([statement], reason)
        return found

    def _side(self, side: str, sides: list[str]) -> Expr | None:
        functions = self.model.functions
        if (grid := shapes.grid(side)) and grid.is_determinant:
            size = len(grid.cells)
            if size > _LARGEST_DETERMINANT or any(len(row) != size for row in grid.cells):
                raise Unplaced("the determinant is not of a small square matrix")
            rows = tuple(tuple(shapes.read_value(c, functions) for c in row) for row in grid.cells)
            return calculus.determinant(rows)
        if _NAMES_IT.match(shapes.unsized(side)):
            return None
        others = [each for each in sides if each is not side and not shapes.grid(each)]
        others = [each for each in others if not _NAMES_IT.match(shapes.unsized(each))]
        if others and sides[-1] != "0" and len(others) == len(sides) - 1:
            if side is not sides[0] or len(sides) > 2:
                return None
            return shapes.read_value(side, functions) - shapes.read_value(sides[1], functions)
        return shapes.read_value(side, functions)

    def _variable(self, formula: Expr, announced: bool) -> str | None:
        unknown = {
            name
            for name in formula.names
            if not self.glossary.knows(name) and not self.glossary.coordinate(name)
        }
        if formula.op == "sym" or re.search(r"\bI[0-9]?\b", " ".join(unknown)):
            return None
        if letters := formula.names & self.letters:
            return min(letters)
        return min(unknown) if announced and len(unknown) == 1 else None

    def _claim_polynomial(self, formula: Expr, variable: str, statement: Statement) -> None:
        ledger = self.ledger
        self._refuse_other_matrix(statement)
        self.letters.add(variable)
        self.polynomial = None
        point = ledger.point_for(statement)
        local = ledger.coordinates(point, states_too=True) | {variable: symbol(variable)}
        formula = self.glossary.resolve(formula, statement, local)
        degree, size = self.degree(formula, variable), len(self.model.states)
        keys: dict[str, Any] = {} if variable == "lambda" else {"variable": variable}
        if degree == size:
            ledger.add("charpoly", "charpoly", [statement], point, polynomial=formula, **keys)
        elif 1 < degree < size:
            # A factor of the characteristic polynomial: its roots are eigenvalues.
            names = [f"root{place}" for place in range(1, degree + 1)]
            keys |= {"roots": {"names": names, "of": formula}, "values": [*map(symbol, names)]}
            ledger.add("factor", "eigenvalues", [statement], point, **keys)
        else:
            raise Unplaced(f"it is not a polynomial of degree {size} in {variable}")
        ledger.focus.settle(point, statement)
        self.polynomial = Polynomial(formula, variable, ledger.focus.episode)

    def read_values(self, first: Statement) -> list[Statement]:
        """The list of eigenvalues that starts here, if one does."""
        run = [first]
        for after in self.ledger.following(first):
            repeats = re.fullmatch(r"\([^()]*\)[ ,]*(?:and)?", after.before)
            if not (after.is_listed or repeats) or not self._is_value(after, first):
                break
            subject = re.match(r"(?:is|are|exists?|has)\b", after.after) and "," in after.before
            if subject and not cues.VALUES_PRECEDE.match(after.after):
                break  # "…are a and b, and E is stable"
            run.append(after)
        if not self._is_value(first, first) or not self._are_announced(run):
            return []
        try:
            self._claim_values(run)
        except Unplaced as reason:
            self.ledger.fail(run, reason)
        return run

    def _root_names(self, side: str) -> list[str]:
        """`lambda_{1,2}` gives lambda1 and lambda2."""
        name = shapes.name_of(re.sub(r"_\s*\{?\s*\\pm\s*\}?", "_{+,-}", side)) or ""
        match = re.fullmatch(r"([A-Za-z]+?)([0-9]*|_(?:plus|minus)+)", name)
        if not match or match[1] not in {*self.letters, "lambda"} or name in self.glossary.declared:
            return []
        if name == "lambda" and name not in self.letters:
            return []
        if "," in side and match[2].isdigit():
            return [match[1] + digit for digit in match[2]]
        return [f"{match[1]}_plus", f"{match[1]}_minus"] if "plusminus" in name else [name]

    def _is_value(self, statement: Statement, first: Statement) -> bool:
        if statement in self.ledger.atlas.mentions or "matrix}" in statement.text:
            return False
        if statement.is_equation:
            if self._root_names(statement.sides[0]):
                return True
            name = shapes.name_of(statement.sides[0]) or ""
            stem = re.sub(r"[0-9]+", "", shapes.name_of(first.sides[0]) or "")
            indexed = bool(stem) and re.fullmatch(rf"{stem}[0-9]+", name) is not None
            return indexed and name not in self.glossary.declared and name != "R0"
        compared = statement.relations and statement.sides[-1] != "0"
        return not compared and not (first.is_equation and statement.relations)

    def _are_announced(self, run: list[Statement]) -> bool:
        first = run[0]
        last = self.ledger.claims[-1] if self.ledger.claims else None
        spectral = last is not None and last.kind in ("jacobian", "charpoly", "eigenvalues")
        recent = last is not None and spectral and last.statements[0].section is first.section
        spoken = cues.EIGENVALUES.search(first.lead) or cues.CHARACTERISTIC.search(first.lead)
        if cues.ABOUT_VALUES.search(first.lead) or cues.is_conditional(first):
            return False
        if first.is_equation and self._root_names(first.sides[0]):
            states = names_in(filter(None, map(shapes.value_or_none, first.sides)))
            near = recent or (spectral and self.ledger.focus.is_firm(first))
            near = near and states.isdisjoint(self.model.states)
            trial = re.search(r"(?i)\b(?:let|put\w*|substitut\w*|set)\s*\Z", first.lead)
            return (
                bool(spoken or near or cues.EIGENVALUES.search(first.sentence.text)) and not trial
            )
        if cues.VALUES_PRECEDE.match(run[-1].after):
            return True
        follows = cues.VALUES_FOLLOW.search(first.lead)
        if not follows or re.search(r"\b(?:of|at|for|in|with|to|the|matrix)\s*\Z", follows[0]):
            return bool(follows and follows[0].rstrip().endswith("equal to") and spoken)
        closed = re.search(r"(?:are|is|by|be|as|follows|namely|being|s|e|t)[ :,]*\Z", follows[0])
        return bool(closed and (spoken or recent))

    def _claim_values(self, run: list[Statement]) -> None:
        ledger = self.ledger
        listed: list[tuple[str, Expr, Statement]] = []
        for statement in run:
            sides = statement.equal_sides
            names: list[str] = []
            while len(sides) > 1 and (self._root_names(sides[0]) or not names):
                names += self._root_names(sides[0]) or [shapes.name_of(sides[0]) or ""]
                sides = sides[1:]
            if not names and self._root_names(sides[0]):
                continue  # "the eigenvalues lambda_1 and lambda_2" gives no values.
            values = [shapes.read_value(v, self.model.functions) for v in signed(sides[0])]
            values *= len(names) if len(values) == 1 and names else 1
            names = names if len(names) == len(values) else [""] * len(values)
            listed += [(name, value, statement) for name, value in zip(names, values, strict=True)]
        if all(
            not name and v.op == "sym" and not self.glossary.knows(v.atom) for name, v, _ in listed
        ):
            return
        self._refuse_other_matrix(run[0])
        point = ledger.point_for(run[-1])
        local = ledger.coordinates(point, states_too=True)
        local |= {} if self.glossary.knows("i") else {"i": IMAGINARY_UNIT}
        resolved = [self.glossary.resolve(value, own, local) for _, value, own in listed]
        if len(resolved) > len(self.model.states):
            raise Unplaced("more values are listed than the model has states")
        claim = ledger.add("eigenvalues", "eigenvalues", run, point, values=resolved)
        ledger.focus.settle(point, run[0])
        for name, value, own in listed:
            definition = Definition(name, (value,), own)
            self.roots[name] = Root(definition, claim.keys.get("given", []), ledger.focus.episode)

    def _refuse_other_matrix(self, statement: Statement) -> None:
        remaining = cues.REMAINING.search(statement.lead)
        if cues.OTHER_MATRIX.search(statement.lead) or (self.ledger.other_matrix and not remaining):
            raise Unplaced("it may be about a matrix other than the Jacobian")
