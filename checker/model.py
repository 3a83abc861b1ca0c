"""A claim file as frozen values, with every formula as it was printed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

from checker.formula import Expr

Domain = Literal["positive", "nonnegative", "real"]
At = str | tuple[Expr, ...]
"""A point's name, or its coordinates."""


@dataclass(frozen=True)
class Model:
    equations: Mapping[str, Expr]
    parameters: Mapping[str, Domain]
    state_domain: Literal["nonnegative", "real"] = "nonnegative"
    perturbations: Mapping[str, str] = field(default_factory=dict)
    """Each state's perturbation and its initial value's name, in the states' order; or empty."""
    assume: tuple[Expr, ...] = ()

    @property
    def states(self) -> tuple[str, ...]:
        return tuple(self.equations)


@dataclass(frozen=True)
class Run:
    """A numerical example. Its formulas are closed: they hold no names."""

    name: str
    parameters: Mapping[str, Expr]
    start: tuple[Expr, ...]
    until: Fraction = Fraction(50)


@dataclass(frozen=True)
class NamedRoots:
    names: tuple[str, ...]
    of: Expr


@dataclass(frozen=True)
class Erratum:
    note: str
    corrected: Claim | None = None
    """The claim with the corrected keys applied."""
    keys: Mapping[str, Any] = field(default_factory=dict)
    """The corrected keys as the file has them."""


@dataclass(frozen=True)
class Claim:
    """Fields carry the file's key names; `for` and `is` take a trailing underscore."""

    id: str
    kind: str
    line: int = 1
    where: str = ""
    reading: str = ""
    uses: tuple[str, ...] = ()
    erratum: Erratum | None = None

    given: tuple[Expr, ...] = ()
    define: Mapping[str, Expr] = field(default_factory=dict)
    roots: NamedRoots | None = None
    variable: str = "lambda"
    free: Mapping[str, Domain] = field(default_factory=dict)
    for_: Literal["all", "some"] = "all"
    run: str | None = None
    tolerance: Fraction | None = None
    flow: Literal["nonlinear", "linear"] = "nonlinear"

    at: At | None = None
    iff: tuple[Expr, ...] | None = None
    points: tuple[At, ...] = ()
    within: Literal["states", "real"] = "states"
    matrix: tuple[tuple[Expr, ...], ...] = ()
    polynomial: Expr | None = None
    values: tuple[Expr, ...] = ()
    counts: Mapping[str, int] = field(default_factory=dict)
    """A spectrum's `positive`, `negative`, `zero` and `complex`."""
    at_least: bool = False
    is_: str | None = None
    u: Mapping[str, Expr] = field(default_factory=dict)
    holds: tuple[Expr, ...] = ()
    between: tuple[str, ...] = ()
    time: Expr | None = None
    leader: str | None = None
    function: Expr | None = None
    derivative: Expr | None = None
    expression: Expr | None = None
    scope: Literal["global", "local"] = "global"
    region: tuple[Expr, ...] = ()
    new_infections: Mapping[str, Expr] = field(default_factory=dict)
    value: Expr | None = None
    parameter: str | None = None
    threshold: Expr | None = None
    reason: str = ""


@dataclass(frozen=True)
class Citation:
    title: str
    authors: tuple[str, ...] = ()
    year: str = ""
    venue: str = ""
    doi: str = ""
    note: str = ""


@dataclass(frozen=True)
class Paper:
    file: str
    citation: Citation
    model: Model
    define: Mapping[str, Expr] = field(default_factory=dict)
    points: Mapping[str, tuple[Expr, ...]] = field(default_factory=dict)
    runs: Mapping[str, Run] = field(default_factory=dict)
    claims: tuple[Claim, ...] = ()
    source: str = ""
    """The file's decoded text."""
    sha256: str = ""
    warnings: tuple[str, ...] = ()
