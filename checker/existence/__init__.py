"""Decides `for: some`: values of the parameters exist for which the claim holds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import product

from checker import calculus
from checker.budget import Budget
from checker.deciding import dispatch, holds
from checker.deciding.emptiness import is_inhabited
from checker.existence.necessities import instances, necessities, universal_in
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    Point,
    all_of,
    any_of,
    compare,
    negation,
    nodes,
    number,
    substitute,
    symbol,
)
from checker.kinds import table
from checker.kinds.context import Context
from checker.numeric.sampling import admissible, simple_points
from checker.obligations import Eventually, Holds, Obligation, Part, Region, Variable
from checker.printing import plain
from checker.symbolic import prover, quantified
from checker.verdicts import Finding, Verdict
from checker.witness.bracketing import CHANGE_OF_SIGN
from checker.witness.exact import admits

_FIRST_CHOICES = 6
_SAMPLED_CHOICES = 60
_FAR_CHOICES = 300
_SUPPORTED_CHOICES = 5
_SECONDS_A_CHOICE = 5
_SCALES = (Fraction(100), Fraction(1, 100), Fraction(10**6), Fraction(1, 10**6))
_ROUNDS = 8
_ROUND_EFFORT = 0.1


def decide(context: Context, needed: list[Obligation], budget: Budget) -> Finding:
    region = needed[0].region
    chosen = tuple(v for v in region.variables if v.role in ("parameter", "initial"))
    if not chosen:
        return dispatch.decide_all(needed, budget)
    names = {variable.name for variable in chosen}
    choices = Region(chosen, tuple(c for c in region.conditions if c.names <= names))
    search = _Search(context, needed, choices, budget)
    for found in search.findings():
        if found.verdict in (Verdict.PROVED, Verdict.REFUTED):
            return found
        if not budget.remaining or search.supported >= _SUPPORTED_CHOICES:
            break
    return search.best


class _Search:
    def __init__(
        self, context: Context, needed: list[Obligation], choices: Region, budget: Budget
    ) -> None:
        self.context, self.needed, self.choices, self.budget = context, needed, choices, budget
        self.best = Finding(Verdict.UNDECIDED, reason="no values were found for which it holds")
        self.supported = 0
        self._tried: set[tuple[Expr, ...]] = set()

    def findings(self) -> Iterator[Finding]:
        """What each method says of the whole claim, the cheapest first."""
        direct = [o for o in self.needed if isinstance(o, Holds | Eventually)]
        for obligation in direct:
            yield from self._by_opposite(obligation, exact=True)
        # Before the samples, each of which costs a long search if it holds but has no proof.
        for obligation in direct:
            yield from self._along_modes(obligation)
        sampled = simple_points(self.choices, self.budget.seed, _SAMPLED_CHOICES)
        yield from self._trying(sampled[:_FIRST_CHOICES])
        implied = necessities(self.needed)
        if not self.supported:
            for statement in implied:
                if statement not in direct and not universal_in(statement):
                    yield from self._by_opposite(statement)
            yield from self._by_quantifiers(implied)
            for statement in implied:
                for instance in instances(statement):
                    yield from self._by_opposite(instance)
        yield from self._trying(self._scaled(sampled[:1]))
        yield from self._trying(sampled[_FIRST_CHOICES:])
        yield from self._trying(filter(None, [prover.find_point(self.choices, self.budget)]))
        for statement in () if self.supported else implied[:1]:
            yield from self._by_counterexamples(statement)
        if not self.supported:
            yield from self._trying(self._far_flung())

    def _far_flung(self) -> Iterator[Point]:
        """In a paper's units, the values that work may be nowhere near 1."""
        drawn = admissible(self.choices, self.budget.seed, _FAR_CHOICES)
        for row in zip(*drawn.values(), strict=True):
            values = (number(Fraction(f"{value:.1e}")) for value in row)
            yield dict(zip(drawn, values, strict=True))

    def _scaled(self, points: list[Point]) -> Iterator[Point]:
        """A paper's free weight or bound is often just "large enough" or "small enough"."""
        free = [name for name in self.context.claim.free if name in self.choices.names]
        for point, scale, names in product(points, _SCALES, [*([name] for name in free), free]):
            yield {**point, **dict.fromkeys(names, number(scale))}

    def _trying(self, points: Iterable[Point], screened: bool = True) -> Iterator[Finding]:
        for point in points:
            choice = {name: point.get(name, ONE) for name in self.choices.names}
            if (key := tuple(choice.values())) not in self._tried and admits(self.choices, choice):
                self._tried.add(key)
                found = self._at(choice, screened)
                yield found if found.verdict.holds else self.best

    def _at(self, choice: Point, screened: bool) -> Finding:
        budget = self.budget
        needed = table.obligations(Context(self.context.paper, self.context.claim, choice))
        plainly_false = screened and any(
            isinstance(o, Holds) and not holds.screen(o, budget.seed) for o in needed
        )
        if plainly_false or not is_inhabited(needed[0].region):
            return Finding(Verdict.UNDECIDED)
        found = dispatch.decide_all(needed, budget.inner(_SECONDS_A_CHOICE))
        values = ", ".join(f"{name} = {plain(value)}" for name, value in choice.items())
        found = replace(found, notes=(f"It holds at {values}.", *found.notes))
        if found.verdict is Verdict.SUPPORTED:
            self._support(found)
        return found

    def _support(self, found: Finding) -> None:
        self.supported += 1
        if self.supported == 1:
            self.best = found
            self.budget.fallback(found)

    def _opposite(self, obligation: Holds | Eventually) -> Finding:
        statement = obligation if isinstance(obligation, Holds) else obligation.statement
        denied = replace(statement, parts=(Part("the opposite", negation(statement.condition)),))
        opposite = denied if isinstance(obligation, Holds) else Eventually(denied.region, denied)
        return dispatch.decide(opposite, self.budget.inner(self.budget.remaining / 3))

    def _by_opposite(
        self, obligation: Holds | Eventually, exact: bool = False
    ) -> Iterator[Finding]:
        """Unless it is `exact`ly what the claim says, it excludes nothing where it is undefined."""
        opposite = self._opposite(obligation)
        if opposite.verdict is Verdict.PROVED and (exact or not opposite.side_conditions):
            yield self._never(opposite)
        elif (example := opposite.counterexample) is not None:
            yield from self._trying([example.point])
            # A root that only a change of sign confirms has no exact value to try.
            alone = exact and len(self.needed) == 1 and not obligation.region.roots
            if alone and obligation.region.variables == self.choices.variables:
                yield from self._by_example(opposite)

    def _by_example(self, opposite: Finding) -> Iterator[Finding]:
        example = opposite.counterexample
        if example is not None and example.confirmed_by.startswith(CHANGE_OF_SIGN):
            values = ", ".join(f"{name} = {value}" for name, value in example.values.items())
            note = f"It holds next to {values}."
            yield Finding(Verdict.PROVED, example.confirmed_by, samples=1, notes=(note,))

    def _never(self, proof: Finding) -> Finding:
        reason = "it holds for no allowed values"
        found = replace(proof, verdict=Verdict.REFUTED, reason=reason)
        self.budget.fallback(found)
        example = dispatch.decide_all(self.needed, self.budget.inner()).counterexample
        return replace(found, counterexample=example)

    def _by_quantifiers(self, implied: list[Holds]) -> Iterator[Finding]:
        if not any(map(universal_in, implied)):
            return
        answer = quantified.solve(self.choices, implied, self.budget)
        if answer.solution is not None:
            yield from self._trying([answer.solution], screened=False)
        elif answer.impossible:
            yield self._never(Finding(Verdict.PROVED, "z3", samples=len(self._tried)))

    def _along_modes(self, obligation: Holds | Eventually) -> Iterator[Finding]:
        """From an eigenvector the perturbations keep their ratios, so a first order lasts."""
        if not isinstance(obligation, Holds) or (flow := obligation.flow) is None:
            return
        rate = Variable("mode'", "real")
        start = {**dict(zip(flow.names, flow.initial, strict=True)), "t": ZERO}
        on_mode = [
            compare(calculus.inner(row, flow.initial), "=", symbol(rate.name) * value)
            for row, value in zip(flow.matrix, flow.initial, strict=True)
        ]
        conditions = (*on_mode, substitute(obligation.condition, start))
        region = self.choices.including([rate]).where(*conditions)
        if all(condition.names <= region.known for condition in conditions):
            yield from self._trying(filter(None, [prover.find_point(region, self.budget)]))

    def _by_counterexamples(self, statement: Holds) -> Iterator[Finding]:
        """Solve for values that survive every counterexample so far, until some hold or none do."""
        universal = Region(tuple(universal_in(statement)))
        if not universal.variables or statement.flow or statement.region.roots:
            return
        if any(node.op == "count" for node in nodes(statement.condition)):
            return
        implication = any_of((negation(all_of(statement.region.conditions)), statement.condition))
        places: list[Point] = [
            {
                name: number(Fraction(2 * row + column + 2, column + 3))
                for column, name in enumerate(universal.names)
            }
            for row in range(2)
        ]
        for _ in range(_ROUNDS):
            parts = tuple(Part("", substitute(implication, place)) for place in places)
            survives = Holds(self.choices, parts)
            attempt = prover.prove(
                self.choices, negation(survives.condition), self.budget, _ROUND_EFFORT
            )
            if attempt.proof is not None:
                yield from self._by_opposite(survives)
                return
            choice = next((p for p in attempt.candidates if admits(self.choices, p)), None)
            if choice is None:
                return
            found = self._at(choice, screened=False)
            yield found if found.verdict.holds else self.best
            if found.counterexample is None:
                return
            places.append({n: found.counterexample.point.get(n, ONE) for n in universal.names})
            if not admits(universal, places[-1]):
                return
