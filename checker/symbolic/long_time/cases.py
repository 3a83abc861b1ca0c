"""Questions about signs, each answered on a whole region or else by splitting it."""

from __future__ import annotations

from dataclasses import dataclass, field

from checker.budget import Budget
from checker.formula import Expr, compare, negation
from checker.obligations import Region
from checker.symbolic import prover
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import Form
from checker.symbolic.logic import RELATION_SIGNS

_EFFORT = 0.1
_OPPOSITES = {"=": "!=", "!=": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}


class Fork(Exception):
    """The answer may differ within the region."""

    def __init__(self, condition: Expr) -> None:
        super().__init__()
        self.condition = condition


@dataclass
class Case:
    """A part of the region, with the answers that are known to hold throughout it."""

    region: Region
    budget: Budget
    stable: bool
    """Whether the flow's whole matrix is known to be stable."""
    answers: dict[Expr, bool] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.algebra = Algebra(self.region)

    @property
    def nonzero(self) -> list[Expr]:
        """What has been shown not to vanish, and so needs no side condition."""
        return [asked for asked, answer in self.answers.items() if answer and asked.atom == "!="]

    def holds(self, condition: Expr) -> bool:
        if condition not in self.answers:
            if prover.holds_throughout(self.region, condition, self.budget, _EFFORT):
                self.answers[condition] = True
            elif prover.holds_throughout(self.region, _opposite(condition), self.budget, _EFFORT):
                self.answers[condition] = False
            else:
                raise Fork(condition)
        return self.answers[condition]

    def test(self, form: Form, relation: str) -> bool:
        """Of a real form against zero."""
        signs, wanted = set(self.algebra.knowledge.of_form(form)), set(RELATION_SIGNS[relation])
        if signs <= wanted or signs.isdisjoint(wanted):
            return signs <= wanted
        shown = form.ring.whole(form.num) if relation in ("=", "!=") else form
        return self.holds(compare(shown.expr, relation, 0))

    def sign(self, form: Form) -> int:
        if self.test(form, ">"):
            return 1
        return -1 if self.test(form, "<") else 0

    def sides(self, condition: Expr) -> list[Case]:
        return [
            Case(
                self.region.where(side),
                self.budget,
                self.stable,
                {**self.answers, condition: answer},
            )
            for side, answer in ((condition, True), (_opposite(condition), False))
        ]


def _opposite(condition: Expr) -> Expr:
    if condition.op != "cmp":
        return negation(condition)
    return compare(condition.args[0], _OPPOSITES[condition.atom], condition.args[1])
