"""Signs on a region, for formulas of our own making.

The prover's statements hold wherever they are defined. A weight or a pivot that is undefined for
some parameters would leave those unproved, so here each divisor must be non-zero as well.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import (
    ZERO,
    Expr,
    compare,
    nodes,
    product,
    rational_value,
    rewrite,
    substitute,
    total,
)
from checker.obligations import Region, Variable
from checker.symbolic.algebra import Algebra
from checker.symbolic.prover import prove

_MAX_TERMS = 250


@dataclass(frozen=True)
class Means:
    budget: Budget
    effort: float = 0.02
    """The solver's, for each question. With none, it is not asked."""
    looks_false: Callable[[Region, Expr], bool] | None = None
    """Spares the prover a hopeless question. It can lose a proof, but never make one."""


class Facts:
    def __init__(self, region: Region, means: Means) -> None:
        self.region, self.means = region, means
        self._simple: dict[Expr, Expr] = {}
        self._holds: dict[Expr, bool] = {}
        self._narrowed: dict[Region, Facts] = {region: self}

    @cached_property
    def algebra(self) -> Algebra:
        return Algebra(self.region)

    def narrowed(self, variables: Iterable[Variable], conditions: Iterable[Expr] = ()) -> Facts:
        region = self.region.including(variables).where(*conditions)
        if region not in self._narrowed:
            self._narrowed[region] = Facts(region, self.means)
        return self._narrowed[region]

    def where(self, *conditions: Expr) -> Facts:
        return self.narrowed((), conditions)

    def simple(self, formula: Expr) -> Expr:
        if formula not in self._simple:
            self._keep_time()
            form = self.algebra.form(formula)
            if len(form.num) + len(form.den) > _MAX_TERMS:
                raise Unsupported("the formula is too long to be part of a certificate")
            self._simple[formula] = ZERO if form.is_zero else self.algebra.expr(form)
        return self._simple[formula]

    def is_zero(self, formula: Expr) -> bool:
        return formula is ZERO or self.algebra.is_zero(formula)

    def plain_sign(self, formula: Expr) -> int | None:
        """A guide for the search: it says nothing of where the formula is defined."""
        return self.algebra.sign(self.algebra.form(formula))

    def holds(self, condition: Expr) -> bool:
        """The caller answers for the condition being defined."""
        if condition not in self._holds:
            self._keep_time()
            means = self.means
            self._holds[condition] = (
                not (means.looks_false and means.looks_false(self.region, condition))
                and prove(self.region, condition, means.budget, means.effort).proof is not None
            )
        return self._holds[condition]

    def positive(self, formula: Expr) -> bool:
        return self._compares(formula, ">", (1,))

    def nonnegative(self, formula: Expr) -> bool:
        return self._compares(formula, ">=", (0, 1))

    def nonzero(self, formula: Expr) -> bool:
        return self._compares(formula, "!=", (-1, 1))

    def defined(self, formula: Expr) -> bool:
        return all(self.nonzero(part) for whole in divisors(formula) for part in factors(whole))

    def _compares(self, formula: Expr, relation: str, signs: tuple[int, ...]) -> bool:
        tidy = self.simple(formula)
        sign = self.plain_sign(tidy)
        true = self.holds(compare(tidy, relation, 0)) if sign is None else sign in signs
        return true and self.defined(tidy)

    def _keep_time(self) -> None:
        if not self.means.budget.remaining:
            raise Unsupported("the time for the search ran out")


def divisors(*formulas: Expr) -> list[Expr]:
    found = []
    for node in nodes(*formulas):
        if node.op == "div":
            found.append(node.args[1])
        elif node.op == "pow" and (rational_value(node.args[1]) or 0) < 0:
            found.append(node.args[0])
    return [divisor for divisor in dict.fromkeys(found) if not rational_value(divisor)]


def factors(formula: Expr) -> list[Expr]:
    """Where the formula is zero, so is one of these."""
    if formula.op in ("neg", "div"):
        return factors(formula.args[0])
    if formula.op == "mul":
        return [factor for part in formula.args for factor in factors(part)]
    if formula.op == "pow" and (power := rational_value(formula.args[1])) is not None:
        return factors(formula.args[0]) if power > 0 else []
    return [] if rational_value(formula) else [formula]


def fixed(formula: Expr, values: Mapping[str, Expr]) -> Expr:
    """`substitute`, dropping the terms that become zero. The formula must be defined there."""
    if formula.names.isdisjoint(values):
        return formula
    return rewrite(substitute(formula, values), _without_zeros)


def _without_zeros(node: Expr) -> Expr:
    if ZERO not in node.args:
        return node
    if node.op == "add":
        return total(node.args)
    if node.op == "mul":
        return product(node.args)
    return ZERO if node.op == "neg" or (node.op == "div" and node.args[1] is not ZERO) else node
