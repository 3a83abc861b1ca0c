"""Whether each formula makes sense where it is used, with its abbreviations written out.

A file's abbreviation may mention bars, perturbations or names that only some claims declare, so
it is judged by the claims that use it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from checker.calculus import polynomial_coefficients
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, symbol
from checker.model import At, Claim, NamedRoots, Paper
from checker.parsing.abbreviations import Abbreviations, Cycle, Mentions
from checker.parsing.declarations import file_roles
from checker.parsing.magnitude import TooLarge
from checker.parsing.names import unknown_name
from checker.parsing.reader import UNREAD, Lines, Reader
from checker.printing import plain

_OF_THE_FLOW = ("dot", "limit", "trace", "det", "entry")
_SCOPES_KEPT = 64


class Usage:
    """`lines` locates the formulas outside the claims."""

    def __init__(self, reader: Reader, paper: Paper, lines: Lines) -> None:
        self.reader, self.paper, self.model, self.lines = reader, paper, paper.model, lines
        self.roles = file_roles(paper)
        self.bars = {
            f"{state}_bar": place
            for place, state in enumerate(self.model.states)
            if f"{state}_bar" not in self.roles
        }
        self._scopes: dict[object, Abbreviations] = {}

    def check_file(self) -> None:
        judge = _Judge(self, Claim("", "unchecked"), {})
        judge.any_use(self.paper.define.values())
        judge.any_use(part for point in self.paper.points.values() for part in point)
        judge.any_use(self.model.assume)
        judge.equations()

    def check_claim(self, claim: Claim, lines: Mapping[str, Lines]) -> None:
        """`lines` has the claim's formulas, key by key."""
        merged = {formula: line for own in lines.values() for formula, line in own.items()}
        _Judge(self, claim, merged).statement(lines)

    def scope(self, claim: Claim, at: At | None) -> Abbreviations:
        """The claim's abbreviations, with the bars standing for the point's coordinates."""
        key = (tuple(claim.define.items()), at)
        if key not in self._scopes:
            if len(self._scopes) == _SCOPES_KEPT:
                self._scopes.clear()
            point = self.coordinates(at)
            bars = {bar: point[place] for bar, place in self.bars.items() if place < len(point)}
            self._scopes[key] = Abbreviations({**bars, **self.paper.define, **claim.define})
        return self._scopes[key]

    def coordinates(self, at: At | None) -> tuple[Expr, ...]:
        return self.paper.points[at] if isinstance(at, str) else at or ()


class _Judge:
    def __init__(self, usage: Usage, claim: Claim, lines: Lines) -> None:
        self.usage, self.claim, self.lines = usage, claim, lines
        self.model, self.complain = usage.model, usage.reader.complain
        self.scope = usage.scope(claim, claim.at)
        self.local = {*claim.define, *claim.free, *(claim.roots.names if claim.roots else ())}

    def statement(self, formulas: Mapping[str, Lines]) -> None:
        claim = self.claim
        self.any_use(claim.define.values())
        if claim.kind == "unchecked":
            self.any_use(self.lines)
            return
        if claim.define:
            self.equations()
        for at in claim.points if claim.at is None else (claim.at,):
            self.point(at)
        for condition in self.model.assume:
            self.stated("assume", condition, self.usage.lines.get(condition, claim.line))
        for key in sorted(formulas.keys() - {"define", "at", "points"}):
            for formula, line in formulas[key].items():
                self.stated(key, formula, line)
        if claim.flow == "linear" and claim.at is None and claim.kind != "jacobian":
            self.complain(claim.line, "'flow: linear' needs 'at', the point to linearise about")
        if claim.roots:
            self.roots(claim.roots)
        if claim.time and claim.kind.startswith("run_"):
            self.run_time(claim.time)

    def line(self, formula: Expr) -> int:
        return self.lines.get(formula) or self.usage.lines.get(formula) or self.claim.line

    def mentions(self, formula: Expr, scope: Abbreviations | None = None) -> Mentions:
        scope = scope or self.scope
        try:
            return scope.mentions(formula)
        except Cycle as cycle:
            members = [scope.definitions[name] for name in cycle.names]
            own = [member for member in members if member in self.lines]
            self.complain(min(map(self.line, own or members)), str(cycle))
        except TooLarge as error:
            self.complain(self.line(formula), str(error))
            self.usage.reader.finish()
        return {}

    def fault(self, line: int, within: str, message: str | None) -> None:
        if message:
            self.complain(line, f"{message} (used in '{within}')" if within else message)

    def any_use(self, formulas: Iterable[Expr]) -> None:
        """Faults that a formula has wherever it stands, and even if nothing uses it."""
        for formula in formulas:
            for node, within in self.mentions(formula).items():
                if not within:
                    self.fault(self.line(formula), "", self.index_fault(node))

    def equations(self) -> None:
        for formula in self.model.equations.values():
            for node, within in self.mentions(formula).items():
                line = self.line(self.scope.definitions.get(within, formula))
                if node.op in _OF_THE_FLOW or not self.may_be_in_equations(node):
                    message = f"an equation cannot depend on {self.described(node)}"
                    self.fault(line, within, message)
                else:
                    self.fault(line, within, self.derivative_fault(node))
            self.any_use([formula])

    def may_be_in_equations(self, node: Expr) -> bool:
        known = (self.model.equations, self.model.parameters, self.usage.paper.define, self.local)
        return node.op != "sym" or any(node.atom in names for names in known)

    def point(self, at: At) -> None:
        scope = self.usage.scope(self.claim, at)
        for formula in self.usage.coordinates(at):
            line = self.claim.line if isinstance(at, str) else self.line(formula)
            for node, within in self.mentions(formula, scope).items():
                within = within or (at if isinstance(at, str) else "")
                if node.op in _OF_THE_FLOW or self.is_perturbation(node) or self.is_time(node):
                    message = f"a point cannot depend on {self.described(node)}"
                    self.fault(self.line(formula), within, message)
                elif node.atom not in self.usage.bars:
                    self.fault(line, within, self.use_fault("at", node, within))

    def stated(self, key: str, formula: Expr, line: int) -> None:
        for node, within in self.mentions(formula).items():
            self.fault(line, within, self.use_fault(key, node, within))
            if not within:
                self.fault(line, "", self.index_fault(node))

    def use_fault(self, key: str, node: Expr, within: str) -> str | None:
        if node.op == "sym":
            return self.name_fault(key, node.atom)
        if node.op == "const" and within and node.atom in self.local:
            return f"'{node.atom}' is both the constant and this claim's own name; rename it"
        if node.op == "limit" and self.claim.kind != "trajectory":
            return "limit(…) can only be used in a claim of kind trajectory"
        return self.derivative_fault(node)

    def name_fault(self, key: str, name: str) -> str | None:
        claim = self.claim
        if name in self.usage.roles or name in self.local:
            return None
        if name in self.usage.bars:
            if claim.at is None and claim.kind != "jacobian":
                return f"'{name}' is a coordinate of the claim's point, so the claim needs 'at'"
            return None
        if name == "t" or (name == claim.variable and key in ("polynomial", "roots")):
            return None
        if name == claim.variable:
            return f"'{name}' is a polynomial's variable, only for 'polynomial' and 'roots'"
        return unknown_name(name, {*self.usage.roles, *self.local})

    def index_fault(self, node: Expr) -> str | None:
        size = len(self.model.equations)
        if node.op == "entry" and max(node.atom) > size:
            return f"{plain(node)} is outside the Jacobian, which is {size} by {size}"
        return None

    def derivative_fault(self, node: Expr) -> str | None:
        if node.op == "diff":
            name = node.args[1].atom
            variables = (self.model.equations, self.model.parameters, self.claim.free)
            if not any(name in names for names in variables):
                return f"diff(…, {name}) must be by a state or a parameter"
        linked = self.claim.at is not None or node.op not in ("dot", "diff")
        if not linked and any(map(self.is_perturbation, self.mentions(node.args[0]))):
            return f"{node.op}(…) of a perturbation needs 'at', which links it to its state"
        return None

    def roots(self, roots: NamedRoots) -> None:
        variable, line = self.claim.variable, self.line(roots.of)
        mentions = self.mentions(roots.of)
        if any(symbol(name) in mentions for name in roots.names):
            self.complain(line, f"write the polynomial in '{variable}', not in its roots' names")
        elif mentions and UNREAD not in self.scope.definitions.values():
            try:
                coefficients = polynomial_coefficients(self.scope.written_out(roots.of), variable)
            except Unsupported as error:
                self.complain(line, f"'of' must be a polynomial in '{variable}': {error}")
                return
            degree = len(coefficients) - 1
            while degree and coefficients[-1 - degree] is ZERO:
                degree -= 1
            if degree < len(roots.names):
                found = f"a polynomial of degree {degree} in '{variable}'"
                self.complain(line, f"{len(roots.names)} roots are named for {found}")
        elif roots.of is not UNREAD and not roots.of.names:
            self.complain(line, f"'of' must be a polynomial in '{variable}'")

    def run_time(self, time: Expr) -> None:
        mentions = self.mentions(time)
        for node, within in mentions.items():
            fixed = node.atom in self.model.parameters or node.atom in self.scope.definitions
            if node.op != "const" and not fixed:
                message = f"a run's time cannot depend on {self.described(node)}"
                self.fault(self.line(time), within, message)
        value = None if time.names else self.scope.gauge.measure(time).value
        if value is not None and not (value.imag == 0 and 0 <= value.real < 1e308):
            self.complain(self.line(time), "a run's time must be a real number, and not negative")

    def is_perturbation(self, node: Expr) -> bool:
        return node.op == "sym" and node.atom in self.model.perturbations

    def is_time(self, node: Expr) -> bool:
        return node.atom == "t" and "t" not in self.usage.roles and "t" not in self.local

    def described(self, node: Expr) -> str:
        if node.op != "sym":
            return f"{node.op}(…)" if node.args else plain(node)
        if self.is_time(node):
            return "the time t"
        role = self.usage.roles.get(node.atom)
        return f"'{node.atom}', which is {role}" if role else f"'{node.atom}'"
