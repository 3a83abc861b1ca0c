"""A claim in its paper: names resolved, and the region over which it is made."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Literal

from checker import calculus
from checker.calculus import Matrix
from checker.formula import (
    ZERO,
    Expr,
    conjuncts,
    names_in,
    nodes,
    rewrite,
    substitute,
    symbol,
    total,
)
from checker.kinds.real_roots import with_real_roots
from checker.model import At, Claim, Domain, Paper
from checker.obligations import Flow, Holds, Linearisation, Part, Rate, Region, Roots, System
from checker.obligations import Variable as Var

Reading = Literal["states", "flow", "point"]
"""What a state's name means: a free state, the point plus the linear flow, or the point itself."""


class Context:
    """`fixed` replaces parameters, `free` names or initial values. A claim's `run` adds to it."""

    def __init__(self, paper: Paper, claim: Claim, fixed: Mapping[str, Expr] | None = None) -> None:
        self.paper, self.claim, self.model = paper, claim, paper.model
        self.states = self.model.states
        self.fixed = {**(paper.runs[claim.run].parameters if claim.run else {}), **(fixed or {})}
        self.definitions = {**paper.define, **claim.define}
        self.perturbations = dict(self.model.perturbations) or {
            f"δ{state}": f"δ{state}(0)" for state in self.states
        }
        self.declared = {
            *self.states, *self.model.parameters, *self.definitions, *claim.free,
            *self.perturbations, *self.perturbations.values(),
            *(claim.roots.names if claim.roots else ()),
        }  # fmt: skip
        self.time = symbol("time'" if "t" in self.declared else "t")
        self._bars = {
            f"{state}_bar": place
            for place, state in enumerate(self.states)
            if f"{state}_bar" not in self.declared
        }
        self._abbreviations: dict[Expr, str] = {}
        self._corners: set[Expr] = set()
        self._written: dict[Expr, Expr] = {}
        self._rates: list[tuple[Expr, Expr]] = []

    @cached_property
    def system(self) -> System:
        field = tuple(map(self.resolve, self.model.equations.values()))
        return System(self.states, field, self.model.state_domain == "nonnegative")

    @cached_property
    def point(self) -> tuple[Expr, ...]:
        """The claim's `at`; without one, the states themselves."""
        return tuple(map(self._fix, self._written_point))

    def coordinates(self, at: At) -> tuple[Expr, ...]:
        """Bars within them are those of this point, which need not be the claim's."""
        return Context(self.paper, replace(self.claim, at=at), self.fixed).point

    def at_point(self, formula: Expr) -> Expr:
        """A resolved formula with the point's coordinates for the states."""
        return substitute(formula, dict(zip(self.states, self.point, strict=True)))

    @cached_property
    def linearisation(self) -> Linearisation:
        matrix = tuple(tuple(map(self._fix, row)) for row in self._written_jacobian)
        return Linearisation(self.system, self.point, matrix)

    def flow(self, time: Expr | None = None) -> Flow:
        initial = tuple(self._fix(symbol(name)) for name in self.perturbations.values())
        matrix = self.linearisation.matrix
        return Flow(tuple(self.perturbations), initial, matrix, time or self.time)

    def resolve(self, formula: Expr, reading: Reading = "states") -> Expr:
        """The formula with abbreviations, bars, perturbations, `dot`, `diff` and J written out."""
        if reading == "states":
            return self._fix(self._in_states(self._write(formula)))
        written = self._write(formula)
        offsets = map(symbol, self.perturbations)
        if reading == "point":
            return self.at_point(self._fix(self._in_states(written)))
        moved = (centre + offset for centre, offset in zip(self.point, offsets, strict=True))
        return substitute(self._fix(written), dict(zip(self.states, moved, strict=True)))

    @property
    def rates(self) -> tuple[Rate, ...]:
        """Each `dot` written out so far, for the numeric side to compare with RK4."""
        if not self._rates:
            return ()
        field = tuple(self._fix(self._in_states(rate)) for rate in self._written_field)
        system = System(self.states, field, self.system.nonnegative)
        return tuple(
            Rate(self._fix(self._in_states(function)), self._fix(self._in_states(rate)), system)
            for function, rate in self._rates
        )

    def region(self, formulas: Iterable[Expr] = (), reading: Reading = "states") -> Region:
        """Every parameter, and each other variable that `formulas` or the conditions name."""
        domains: dict[str, Domain] = dict.fromkeys(self.perturbations.values(), "real")
        conditions = [self.resolve(condition, reading) for condition in self.claim.given]
        for assumed in self._assumptions():
            name = assumed.args[0].atom if _says_positive(assumed) else None
            if name in domains and name not in self.fixed:
                domains[name] = "positive"
            else:
                conditions.append(self.resolve(assumed, reading))
        roots = self._roots(reading)
        used = names_in([*formulas, *conditions, *(roots.coefficients if roots else ())])
        if reading == "flow":
            used |= domains.keys()
        optional = [
            *(Var(name, domain, "initial") for name, domain in domains.items()),
            *self.system.interior,
            *(Var(name, "real", "state") for name in self.perturbations if reading != "flow"),
            Var(self.time.atom, "nonnegative", "time"),
        ]
        parameters = {**self.model.parameters, **self.claim.free}
        variables = [Var(name, domain) for name, domain in parameters.items()]
        variables += [variable for variable in optional if variable.name in used]
        region = Region(
            tuple(variable for variable in variables if variable.name not in self.fixed),
            tuple(part for condition in conditions for part in conjuncts(condition)),
            roots,
            self._abbreviations,
        )
        # Under `for: some` a root is not free to choose, and a run leaves nothing to solve for.
        universal = self.claim.for_ != "some" and not self.fixed
        if roots and universal and not names_in(self.point).isdisjoint(roots.names):
            return with_real_roots(region, roots)
        return region

    def holds(
        self, parts: Iterable[Part], flow: Flow | None = None, spectral: bool = False
    ) -> Holds:
        """The obligation that resolved `parts` hold throughout the claim's region."""
        kept = tuple(parts)
        formulas = [part.condition for part in kept]
        if flow or spectral:
            formulas += [entry for row in self.linearisation.matrix for entry in row]
        if flow:
            formulas.append(flow.time)
        region = self.region(formulas, "flow" if flow else "states")
        linearisation = self.linearisation if flow or spectral else None
        corners = frozenset(self._fix(self._in_states(corner)) for corner in self._corners)
        return Holds(region, kept, linearisation, flow, () if flow else self.rates, corners)

    def _assumptions(self) -> list[Expr]:
        return [part for condition in self.model.assume for part in conjuncts(condition)]

    def _roots(self, reading: Reading) -> Roots | None:
        if self.claim.roots is None:
            return None
        polynomial = self.resolve(self.claim.roots.of, reading)
        coefficients = calculus.polynomial_coefficients(polynomial, self.claim.variable)
        return Roots(self.claim.roots.names, tuple(coefficients))

    # Parameters are fixed last, so that `diff` by a parameter sees it as a symbol.
    def _fix(self, formula: Expr) -> Expr:
        return substitute(formula, self.fixed)

    def _write(self, formula: Expr) -> Expr:
        if formula not in self._written:
            self._written[formula] = rewrite(formula, self._write_node)
        return self._written[formula]

    def _write_node(self, node: Expr) -> Expr:
        match node.op:
            case "sym" if node.atom in self.definitions:
                written = self._write(self.definitions[node.atom])
                self._abbreviations.setdefault(written, node.atom)
                return written
            case "sym" if node.atom in self._bars:
                return self._write(self._printed_point[self._bars[node.atom]])
            case "dot":
                return self._noting_corners(self._dot(node.args[0]))
            case "diff":
                slope = calculus.derivative(self._in_states(node.args[0]), node.args[1].atom)
                return self._noting_corners(slope)
            case "trace":
                return total(row[place] for place, row in enumerate(self._written_jacobian))
            case "det":
                return calculus.determinant(self._written_jacobian)
            case "entry":
                row: int = node.atom[0] - 1
                column: int = node.atom[1] - 1
                return self._written_jacobian[row][column]
        return node

    def _noting_corners(self, slope: Expr) -> Expr:
        self._corners.update(n for n in nodes(slope) if n.op == "call" and n.atom == "abs")
        return slope

    def _dot(self, function: Expr) -> Expr:
        rate = calculus.along(self._in_states(function), self.states, self._written_field)
        if self.time.atom in function.names:
            return rate + calculus.derivative(function, self.time.atom)
        self._rates.append((function, rate))
        return rate

    def _in_states(self, written: Expr) -> Expr:
        if self.claim.at is None or written.names.isdisjoint(self.perturbations):
            return written
        return substitute(written, dict(zip(self.perturbations, self._offsets, strict=True)))

    @cached_property
    def _printed_point(self) -> tuple[Expr, ...]:
        at = self.claim.at
        if at is None:
            return tuple(map(symbol, self.states))
        return self.paper.points[at] if isinstance(at, str) else at

    @cached_property
    def _written_point(self) -> tuple[Expr, ...]:
        return tuple(map(self._write, self._printed_point))

    @cached_property
    def _offsets(self) -> list[Expr]:
        pairs = zip(self.states, self._written_point, strict=True)
        return [symbol(state) - centre for state, centre in pairs]

    @cached_property
    def _written_field(self) -> tuple[Expr, ...]:
        """What `dot` follows."""
        if self.claim.flow == "linear":
            return tuple(calculus.inner(row, self._offsets) for row in self._written_jacobian)
        return tuple(map(self._write, self.model.equations.values()))

    @cached_property
    def _written_jacobian(self) -> Matrix:
        field = tuple(map(self._write, self.model.equations.values()))
        matrix = calculus.jacobian_at(field, self.states, self._written_point)
        if self.claim.at is None or not calculus.rough_nodes(field, self.states):
            return matrix
        from checker.kinds import kinks

        parameters = {**self.model.parameters, **self.claim.free}
        region = Region(tuple(Var(name, domain) for name, domain in parameters.items()))
        system = System(self.states, field, self.model.state_domain == "nonnegative")
        return kinks.repaired(matrix, system, self._written_point, region)


def _says_positive(condition: Expr) -> bool:
    return (
        condition.op == "cmp"
        and condition.atom == ">"
        and condition.args[0].op == "sym"
        and condition.args[1] is ZERO
    )
