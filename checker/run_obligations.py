"""What a claim about a numerical example asks for. The parameters are fixed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from checker.calculus import Matrix
from checker.formula import Expr, Point
from checker.obligations import Obligation, Part, Region, System

Anchored = Literal["always", "if possible", "first guess"]


@dataclass(frozen=True)
class Figure:
    """A rounded number. In formulas the symbol `name` stands for its true value."""

    name: str
    printed: Expr
    slack: Fraction

    @property
    def value(self) -> Fraction:
        return Fraction(self.printed.atom)

    @property
    def bounds(self) -> tuple[Fraction, Fraction]:
        return self.value - self.slack, self.value + self.slack


@dataclass(frozen=True)
class Example:
    system: System
    parameters: Point
    start: tuple[Expr, ...]
    until: Fraction

    @property
    def values(self) -> Point:
        return {**self.parameters, **dict(zip(self.system.states, self.start, strict=True))}


@dataclass(frozen=True)
class RunCrossing(Obligation):
    """Two states change order within `tolerance` of `time`, with `leader` the larger before."""

    region: Region
    example: Example
    between: tuple[str, str]
    time: Expr
    tolerance: Expr
    leader: str | None


@dataclass(frozen=True)
class RunState(Obligation):
    """The parts, which name only states, are true at that time."""

    region: Region
    example: Example
    time: Expr
    parts: tuple[Part, ...]


@dataclass(frozen=True)
class RunLimit(Obligation):
    """The run converges to the point, for some values of its figures."""

    region: Region
    example: Example
    point: tuple[Expr, ...]
    figures: tuple[Figure, ...]


@dataclass(frozen=True)
class Listed:
    """The values are eigenvalues of the matrix, counted with multiplicity."""

    values: tuple[Expr, ...]
    matrix: Matrix


@dataclass(frozen=True)
class Anchor:
    """A rounded equilibrium: the true values of its figures make `equations` zero."""

    point: tuple[Expr, ...]
    equations: tuple[Expr, ...]


@dataclass(frozen=True)
class Rounded(Obligation):
    """For some values of the figures, all that `restate` gives for those values holds.

    A figure that `restate` is given no value for stays a symbol. The anchors are met `always`,
    `if possible` within their rounding, or only as a `first guess`.
    """

    region: Region
    parameters: Point
    figures: tuple[Figure, ...]
    anchors: tuple[Anchor, ...]
    anchored: Anchored
    restate: Callable[[Point], list[Obligation]]
    listed: Listed | None = None
