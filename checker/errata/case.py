"""One wrong claim under study, with the tools that every search for its correction shares."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from checker.budget import Budget
from checker.errata import bench, drafts
from checker.errata.naming import Namer
from checker.errata.record import record_of
from checker.errata.trees import names_behind, reached
from checker.formula import Expr, names_in, symbol
from checker.kinds.context import Context, Reading
from checker.model import Claim, Paper
from checker.numeric.bounded import Bounded
from checker.numeric.evaluate import Array
from checker.numeric.grading import UNKNOWN, Grading
from checker.obligations import Region, Variable

FLOW_KINDS = ("solution", "trajectory", "crossing")
_MAX_ABBREVIATIONS = 10


class Case:
    def __init__(self, paper: Paper, claim: Claim, budget: Budget) -> None:
        self.paper, self.claim, self.budget = paper, claim, budget
        self.context = Context(paper, claim)
        self.slots = drafts.slots(paper, claim)
        self.reading: Reading = "flow" if claim.kind in FLOW_KINDS else "states"
        if claim.kind == "jacobian":
            self.reading = "point"

    def resolve(self, formula: Expr) -> Expr:
        return self.context.resolve(formula, self.reading)

    def label(self, slot: drafts.Slot) -> str:
        return drafts.label(self.claim, self.context.states, slot)

    def keys(self, changes: dict[drafts.Slot, Expr]) -> drafts.Keys:
        return drafts.keys_for(self.paper, self.claim, changes)

    @cached_property
    def region(self) -> Region:
        """With every variable that a corrected formula might need."""
        context, claim = self.context, self.claim
        if self.reading == "flow":
            return context.region([context.time, *context.point], "flow")
        printed = [context.resolve(formula) for formula in self.slots.values()]
        printed += map(context.resolve, (*claim.region, *(claim.iff or ())))
        region = context.region([*printed, *map(symbol, context.states)])
        in_use = (claim.polynomial or claim.roots) and claim.variable not in context.declared
        return region.including([Variable(claim.variable, "real", "state")] if in_use else [])

    @cached_property
    def values(self) -> dict[str, Array]:
        values = bench.tame_samples(self.region, self.budget.seed)
        return bench.along(self.context.flow(), values) if self.reading == "flow" else values

    @cached_property
    def scales(self) -> bench.Scales:
        return bench.Scales(self.context, self.reading, self.values)

    def where(self, condition: Expr) -> Array:
        """The samples at which a resolved condition is true, or is but for rounding."""
        if not condition.names <= self.values.keys():
            return np.zeros(bench.SAMPLES, dtype=bool)
        values = {name: Bounded(v, 1e-13 * abs(v)) for name, v in self.values.items()}
        return Grading([condition], values, bench.SAMPLES).grade(condition) > UNKNOWN

    @cached_property
    def bars(self) -> list[str]:
        names = (f"{state}_bar" for state in self.context.states)
        usable = self.claim.at is not None or self.claim.kind == "jacobian"
        own_point = self.claim.kind in ("equilibrium", "feasible")
        return [n for n in names if usable and not own_point and n not in self.context.declared]

    @cached_property
    def namer(self) -> Namer:
        """With those of the claim's abbreviations that depend on the parameters alone."""
        context, claim = self.context, self.claim
        printed = [*self.slots.values(), *claim.given, *(claim.iff or ())]
        definitions = context.definitions
        moving = {*context.perturbations, *context.perturbations.values(), *context.states}
        moving |= {context.time.atom, *(claim.roots.names if claim.roots else ())}
        if claim.kind in ("equilibrium", "feasible"):
            moving |= {f"{state}_bar" for state in context.states}
        own = reached(printed, definitions)
        usable = {*self.region.known, *definitions, *self.bars} - moving
        usable -= record_of(self.paper).misdefined(self.budget) - claim.define.keys()
        # A long solution is slow to rewrite, and its own abbreviations serve it best.
        others = [n for n in definitions if n not in own and self.reading != "flow"]
        if claim.kind not in ("equilibrium", "equilibria"):
            elsewhere = names_in(
                c for point in self.paper.points.values() for c in point if not c.args
            )
            others = [name for name in others if name not in elsewhere]
        names = [n for n in (*own, *others) if names_behind(symbol(n), definitions) <= usable]
        written = names_in([*printed, *(definitions[name] for name in own)])
        bars = self.bars if not written.isdisjoint(self.bars) else []
        return Namer(context, self.region, [*bars, *names[:_MAX_ABBREVIATIONS]], self.reading)
