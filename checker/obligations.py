"""What a claim asks for, in terms that know no kind and no paper.

Formulas here have their abbreviations, `dot`, `diff` and `J` written out, and name only the
variables of their region, its roots and, where there is one, the flow's perturbations.

A comparison of the region that is undefined at a point is false there. A statement that is
undefined at a point is neither true nor false there. An inequality with a side that is not real
is false, and `=` and `!=` compare complex values.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.calculus import Matrix
from checker.formula import Expr, abbreviate, all_of, substitute
from checker.model import Domain
from checker.printing import plain

Role = Literal["parameter", "initial", "state", "time"]
"""`free` names are parameters. Under `for: some`, states and time stay universal."""


@dataclass(frozen=True)
class Variable:
    name: str
    domain: Domain
    role: Role = "parameter"


@dataclass(frozen=True)
class Roots:
    """Names for pairwise different complex roots of a polynomial, highest power first."""

    names: tuple[str, ...]
    coefficients: tuple[Expr, ...]


@dataclass(frozen=True)
class Region:
    variables: tuple[Variable, ...]
    conditions: tuple[Expr, ...] = ()
    roots: Roots | None = None
    abbreviations: Mapping[Expr, str] = field(default_factory=dict, compare=False, repr=False)
    """The paper's names for written-out formulas, for messages alone."""

    def show(self, formula: Expr) -> str:
        return plain(abbreviate(formula, self.abbreviations))

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(variable.name for variable in self.variables)

    @property
    def known(self) -> frozenset[str]:
        """The variables' names and the roots'. A condition on a flow names others too."""
        return frozenset((*self.names, *(self.roots.names if self.roots else ())))

    def without_flow(self) -> Region:
        known = self.known
        return replace(self, conditions=tuple(c for c in self.conditions if c.names <= known))

    def where(self, *conditions: Expr) -> Region:
        return replace(self, conditions=(*self.conditions, *conditions))

    def including(self, variables: Iterable[Variable]) -> Region:
        new = (variable for variable in variables if variable.name not in self.names)
        return replace(self, variables=(*self.variables, *new))

    def fixing(self, values: Mapping[str, Expr]) -> Region:
        """The region with some variables replaced. Their declared signs are not checked."""
        roots = self.roots and replace(
            self.roots, coefficients=tuple(substitute(c, values) for c in self.roots.coefficients)
        )
        return Region(
            tuple(variable for variable in self.variables if variable.name not in values),
            tuple(substitute(condition, values) for condition in self.conditions),
            roots,
            self.abbreviations,
        )


@dataclass(frozen=True)
class System:
    """d(states)/dt = field, on the non-negative orthant or on all of real space."""

    states: tuple[str, ...]
    field: tuple[Expr, ...]
    nonnegative: bool

    @property
    def interior(self) -> tuple[Variable, ...]:
        domain: Domain = "positive" if self.nonnegative else "real"
        return tuple(Variable(state, domain, "state") for state in self.states)


@dataclass(frozen=True)
class Linearisation:
    """The system's Jacobian at a point. `count` nodes count its eigenvalues."""

    system: System
    point: tuple[Expr, ...]
    matrix: Matrix


@dataclass(frozen=True)
class Flow:
    """Binds `names` to exp(matrix·time)·initial. The time may be any formula, even complex."""

    names: tuple[str, ...]
    initial: tuple[Expr, ...]
    matrix: Matrix
    time: Expr


@dataclass(frozen=True)
class Part:
    """One condition of a statement, and what a counterexample to it should show.

    With `printed` alone, the true values are the linearisation's eigenvalues. With neither, the
    counterexample shows the sides of the comparison that fails.
    """

    label: str
    condition: Expr
    printed: Expr | None = None
    true: Expr | None = None


@dataclass(frozen=True)
class Rate:
    """A written-out `dot`: `derivative` is the change of `function` along `system`."""

    function: Expr
    derivative: Expr
    system: System


class Obligation:
    """The base of every obligation. Each has one decider, listed in `deciding.dispatch`."""

    region: Region


@dataclass(frozen=True)
class Holds(Obligation):
    """Every part is true throughout the region, wherever it is defined."""

    region: Region
    parts: tuple[Part, ...]
    linearisation: Linearisation | None = None
    flow: Flow | None = None
    rates: tuple[Rate, ...] = ()
    corners: frozenset[Expr] = frozenset()
    """The `abs` terms of written-out derivatives, which may exist where these vanish."""

    @property
    def condition(self) -> Expr:
        return all_of(part.condition for part in self.parts)


@dataclass(frozen=True)
class Presumed(Obligation):
    """What a method takes for granted. If it fails, the claim is undecided, never refuted."""

    region: Region
    statement: Holds
    otherwise: str


@dataclass(frozen=True)
class Possible(Obligation):
    """The condition is true somewhere in the region."""

    region: Region
    condition: Expr
    label: str


@dataclass(frozen=True)
class Eventually(Obligation):
    """A statement about a flow as t → ∞: it has `limit` or `meets` nodes."""

    region: Region
    statement: Holds


@dataclass(frozen=True)
class Complete(Obligation):
    """For generic parameters the system has no other equilibrium, in its domain or real."""

    region: Region
    system: System
    points: tuple[tuple[Expr, ...], ...]
    all_real: bool


@dataclass(frozen=True)
class Definite(Obligation):
    """`expression` is zero at the point, and positive (if not `strict`: non-negative) elsewhere.

    Elsewhere is the region, which includes the interior states; if `local`, its part near the
    point. A claim of negativity arrives negated, with `negated` set for the sake of its messages.
    """

    region: Region
    system: System
    point: tuple[Expr, ...]
    expression: Expr
    strict: bool
    local: bool
    negated: bool = False
    rates: tuple[Rate, ...] = ()


@dataclass(frozen=True)
class Attracts(Obligation):
    """The point is Lyapunov-stable, and attracts each interior start that meets `starts`."""

    region: Region
    system: System
    point: tuple[Expr, ...]
    starts: tuple[Expr, ...] = ()


@dataclass(frozen=True)
class Invariant(Obligation):
    """No solution from an interior start that meets `conditions` ever stops meeting them."""

    region: Region
    system: System
    conditions: tuple[Expr, ...]
