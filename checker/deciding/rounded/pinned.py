"""Decides a rounded claim once its point is pinned: the other figures are searched for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.budget import Budget
from checker.deciding import run_evidence as evidence
from checker.deciding.dispatch import decide_all
from checker.deciding.rounded import guessing
from checker.deciding.rounded.anchors import Pin
from checker.deciding.rounded.escape import escape
from checker.deciding.rounded.instances import Instances
from checker.deciding.rounded.search import Answer, search, whole_box
from checker.errors import Unsupported
from checker.formula import Expr, Point, all_of, compare, names_in, nodes, substitute
from checker.numeric import grading
from checker.numeric.runs.algebraic import approximant, guess
from checker.numeric.runs.balls import enclose, truth
from checker.numeric.runs.boxes import Box
from checker.numeric.sampling import simple_points
from checker.numeric.survey import Survey
from checker.obligations import (
    Attracts,
    Definite,
    Eventually,
    Holds,
    Invariant,
    Obligation,
    Part,
    Possible,
    Presumed,
)
from checker.printing import plain
from checker.run_obligations import Rounded
from checker.verdicts import Finding, Verdict, merge
from checker.witness.confirm import completions, confirm
from checker.witness.exact import admits

METHOD = "interval arithmetic within the rounding"
UNSETTLED = Finding(
    Verdict.UNDECIDED, METHOD, "no values within the rounding were shown to fit, nor all to fail"
)
_ROUNDS = 6


class Pinned:
    def __init__(self, claim: Rounded, pin: Pin, budget: Budget) -> None:
        self.claim, self.pin, self.budget = claim, pin, budget
        self.figures = [f for f in claim.figures if f.name not in {*pin.exact, *pin.balls}]
        self.needed = claim.restate(pin.exact)

    def decide(self) -> Finding:
        if not self.figures and not self.pin.balls:
            return decide_all(self.needed, self.budget.inner())
        try:
            if self.claim.listed:
                return self._eigenvalues() or UNSETTLED
            if all(isinstance(o, Holds | Eventually | Possible | Presumed) for o in self.needed):
                found = self._by_samples()
                return found if found.verdict is not Verdict.UNDECIDED else self._by_guessing()
        except Unsupported:
            pass
        return self._by_guessing()

    def refutation(self) -> Finding | None:
        """For a pin of wide balls: a finding only if the claim fails throughout them."""
        try:
            if self.claim.listed:
                return self._eigenvalues(thorough=False)
            statements = [_statement(o) for o in self.needed if isinstance(o, Holds | Eventually)]
            samples = [(s, point) for s in statements for point in self._samples(s)]
            instances = self._instances()
            for statement, point in samples:
                instances.add(statement, point)
        except Unsupported:
            return None
        values = instances.known | instances.box
        false = tuple(c for c in instances.conditions if truth(c, values) is False)
        return self._refuted(instances, Answer(False, culprits=false)) if false else None

    def _instances(self, hopeful: bool = False) -> Instances:
        met = [substitute(equation, self.pin.exact) for equation in self.pin.met]
        return Instances(self.pin.balls, whole_box(self.figures), met, hopeful)

    def _closed(self, answer: Answer) -> Finding:
        if answer.certain and self.pin.certain:
            return Finding(Verdict.PROVED, METHOD, samples=1)
        reason = "it rests on an equality that holds to many digits, but was not proved"
        return Finding(Verdict.SUPPORTED, METHOD, reason, samples=1)

    def _eigenvalues(self, thorough: bool = True) -> Finding | None:
        listed, instances = self.claim.listed, self._instances()
        assert listed is not None
        values = [substitute(value, self.pin.exact) for value in listed.values]
        matrix = tuple(tuple(substitute(x, self.pin.exact) for x in row) for row in listed.matrix)
        answers = []
        for conditions in instances.assignments(values, matrix):
            if not thorough:
                return None
            answers.append(search(conditions, self.figures, instances.known))
            if answers[-1].truth:
                return self._closed(answers[-1])
        if any(answer.truth is None for answer in answers):
            return None
        pairs = [enclose(pair, instances.known) for pair in instances.eigenvalues(matrix)]
        true = ", ".join(_complex(*pair) for pair in sorted([*map(float, p)] for p in pairs))
        printed = ", ".join(plain(substitute(value, self._printed())) for value in values)
        reason = f"the eigenvalues are {true}, which no rounding turns into the printed values"
        shown = ("the eigenvalues", printed, true)
        return evidence.refutation(self.claim.parameters, reason, shown, METHOD, {})

    def _by_samples(self) -> Finding:
        """Figures that fit the samples get the full test, whose counterexample joins them."""
        statements = [_statement(o) for o in self.needed if isinstance(o, Holds | Eventually)]
        samples = [(s, point) for s in statements for point in self._samples(s)]
        closed = not any(s.region.variables or s.region.roots for s in statements)
        for _ in range(_ROUNDS * bool(samples)):
            answer, instances = self._search(samples)
            if answer.truth is False:
                return self._refuted(instances, answer)
            if answer.truth is None and self.pin.balls:
                answer = replace(self._search(samples, hopeful=True)[0], certain=False)
            if not answer.truth:
                break
            if closed:
                return merge([self._closed(answer), *self._side_questions(answer.values)])
            found = self._tested(answer.values)
            if not (example := found.counterexample):
                return UNSETTLED if found.verdict.fails else found
            samples += [(s, example.point) for s in statements if admits(s.region, example.point)]
        return UNSETTLED

    def _search(
        self, samples: Sequence[tuple[Holds, Point]], hopeful: bool = False
    ) -> tuple[Answer, Instances]:
        instances = self._instances(hopeful)
        for statement, point in samples:
            instances.add(statement, point)
        return search(list(instances.conditions), self.figures, instances.known), instances

    def _samples(self, statement: Holds) -> list[Point]:
        region = statement.region
        unknown = names_in(region.roots.coefficients if region.roots else ()) - set(region.names)
        if unknown:
            raise Unsupported("named roots depend on a rounded figure")
        if not region.variables:
            return list(completions(region, {}))
        points = simple_points(region, self.budget.seed, 12 + 2 * len(self.figures))
        return [p for point in points for p in completions(region, point) if admits(region, p)]

    def _approximants(self, values: Box) -> dict[str, Expr]:
        close = {name: approximant(value) for name, value in (self.pin.balls | values).items()}
        return {**self._printed(), **self.pin.exact, **close}

    def _printed(self) -> dict[str, Expr]:
        return {figure.name: figure.printed for figure in self.claim.figures}

    def _side_questions(self, values: Box) -> list[Finding]:
        """Those that are inequalities, which a change in the 24th digit does not disturb."""
        needed = self.claim.restate(self._approximants(values))
        asked = [o for o in needed if isinstance(o, Possible | Presumed)]
        return [decide_all(asked, self.budget.inner())] if asked else []

    def _tested(self, values: Box) -> Finding:
        exact = {name: found for name, x in values.items() if (found := guess(x)) is not None}
        if len(exact) == len(values) and not self.pin.balls:
            everything = {**self._printed(), **self.pin.exact, **exact}
            return decide_all(self.claim.restate(everything), self.budget.inner())
        needed = self.claim.restate(self._approximants(values))
        surveys = [Survey(o, self.budget.seed) for o in needed if isinstance(o, Holds)]
        if not surveys or any(survey.count(grading.FALSE) for survey in surveys):
            return UNSETTLED
        samples = min(survey.agreeing for survey in surveys)
        reason = "values within the rounding fit every sample, but have no exact form"
        fitted = Finding(Verdict.SUPPORTED, f"{METHOD}, and sampling", reason, samples=samples)
        return merge([fitted, *self._side_questions(values)])

    def _refuted(self, instances: Instances, answer: Answer) -> Finding:
        statement, part, point = instances.conditions[answer.culprits[0]]
        reason = f"no values within the rounding of the figures make {part.label} right"
        near = self._approximants({})
        shown = (part.label, "", "")
        place = [isinstance(o, Holds) and o is statement for o in self.needed]
        culprit = answer.culprits[0]
        if culprit.op == "cmp" and not any(node.op == "count" for node in nodes(part.condition)):
            sides = sorted(culprit.args, key=lambda side: side.names.isdisjoint(instances.box))
            printed, true = enclose([substitute(side, near) for side in sides], instances.known)
            shown = (part.label, f"{float(printed):.7g}", f"{float(true):.7g}")
        elif True in place:
            fixed = _statement(self.claim.restate(near)[place.index(True)])
            alone = replace(fixed, parts=(fixed.parts[statement.parts.index(part)],))
            if example := confirm(alone, point):
                shown = (part.label, example.printed, example.true)
        values = {**self.claim.parameters, **point}
        return evidence.refutation(values, reason, shown, METHOD, {})

    def _by_guessing(self) -> Finding:
        """For the kinds that no finite set of samples can show to hold."""
        found = guessing.decide(self.claim, self.pin, self.figures, self.budget)
        if found.verdict.holds or (found.verdict.fails and not self.figures):
            return found
        for obligation in self.needed:
            if isinstance(obligation, Definite) and not obligation.local:
                sign = Part("the sign", compare(obligation.expression, ">=", 0))
                statement = Holds(obligation.region, (sign,))
                points = self._samples(statement)
                if found.counterexample and admits(statement.region, found.counterexample.point):
                    points.append(found.counterexample.point)
                answer, instances = self._search([(statement, point) for point in points])
                if answer.truth is False:
                    return self._refuted(instances, answer)
            if isinstance(obligation, Attracts) and self._always_fails(obligation, found):
                return found
            if isinstance(obligation, Invariant):
                box = self.pin.balls | whole_box(self.figures)
                if escaped := escape(obligation, box, self.claim.parameters, self.budget):
                    return escaped
        return UNSETTLED

    def _always_fails(self, claim: Attracts, found: Finding) -> bool:
        """Whether one guess's refutation needs no start, or one that every rounding allows."""
        box = whole_box(self.figures)
        if found.counterexample is None or names_in(claim.point) & box.keys():
            return False
        start = found.counterexample.point
        if start.keys().isdisjoint(claim.system.states):
            return True
        allowed = substitute(all_of(claim.starts), start)
        return allowed.names <= box.keys() and truth(allowed, box) is True


def _statement(obligation: Obligation) -> Holds:
    statement = obligation.statement if isinstance(obligation, Eventually) else obligation
    assert isinstance(statement, Holds)
    return statement


def _complex(real: float, imaginary: float) -> str:
    real, imaginary = np.where(np.abs([real, imaginary]) < 1e-30, 0.0, [real, imaginary])
    sign = "+" if imaginary > 0 else "-"
    return f"{real:.6g} {sign} {abs(imaginary):.6g}*sqrt(-1)" if imaginary else f"{real:.6g}"
