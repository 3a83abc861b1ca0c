"""What floats and exact arithmetic have seen of one statement so far."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import islice

from checker.budget import Budget
from checker.deciding.parameter_space import tidy
from checker.formula import ONE, ZERO, Expr, Point, conjuncts, number
from checker.numeric import rates
from checker.numeric.grading import FALSE, LIKELY_FALSE, UNKNOWN, has_counts
from checker.numeric.sampling import simplest
from checker.numeric.survey import REQUIRED_SAMPLES, Survey
from checker.obligations import Holds
from checker.printing import plain
from checker.verdicts import Counterexample, Finding, Verdict
from checker.witness.bracketing import confirm_between, confirm_nearby
from checker.witness.confirm import Examination, confirm, examine
from checker.witness.exact import DEEP_PRECISIONS, PRECISIONS, Grade, ball

_SURE_SUSPECTS = 40
_MODERATE = 16
_TIED_SUSPECTS = 3
_MAX_MISSES = 12
_NEAR_TIES = 8
_SHORT_TEXT = 24
_EASY_VALUES = (ONE, number(2), number(Fraction(1, 2)), number(3))


class Inquiry:
    """Samples the statement, and has the witness look at the suspects. NumPy's warnings are off."""

    def __init__(self, holds: Holds, budget: Budget, hints: Sequence[Point] = ()) -> None:
        self.holds, self.hints, self._budget = holds, hints, budget
        self.survey = Survey(holds, budget.seed, hints)
        self.counterexample: Counterexample | None = None
        self.samples = self.survey.agreeing
        self.doubtful: Point | None = None
        self._seen: dict[tuple[tuple[Expr, ...], tuple[int, ...]], Examination] = {}
        if self.survey.count(FALSE):
            self._examine_failures()
        if self.survey.count(LIKELY_FALSE) and not self.counterexample:
            tied = self.survey.simplest(self.survey.graded(LIKELY_FALSE), _TIED_SUSPECTS)
            self.examine(single.exact() for single in tied)
        self.examine(hints)
        self._top_up()
        if found := self.counterexample:
            # A zero makes it look like a special case, even where only floats needed one.
            timeless = (each.name for each in holds.region.variables if each.role != "time")
            self.simplify(name for name in timeless if found.point[name] is ZERO)
        self._rates_agree = bool(self.counterexample) or not any(
            rates.disagrees(rate, found.batch)
            for rate in holds.rates
            for found in self.survey.trials[:1]
        )

    @property
    def agrees(self) -> bool:
        return self.finding().verdict.holds

    @property
    def is_constant(self) -> bool:
        """Whether one admissible point speaks for all."""
        region = self.holds.region
        return not region.roots and len(self.survey.idle) == len(region.variables)

    def examine(self, points: Iterable[Point], precisions: tuple[int, ...] = PRECISIONS) -> None:
        """Until one is a counterexample."""
        if self.counterexample:
            return
        for point in map(self._complete, points):
            # Far out, a true inequality such as tanh(a) < 1 is a tie at any precision.
            likely = self._examine(point, precisions).grade is Grade.LIKELY_FALSE
            if likely and self.doubtful is None and _is_moderate(point):
                still = self._examine(point, DEEP_PRECISIONS).grade is Grade.LIKELY_FALSE
                self.doubtful = point if still else None
            if self.counterexample or not self._budget.remaining:
                return

    def _examine(self, point: Point, precisions: tuple[int, ...] = PRECISIONS) -> Examination:
        key = (tuple(point.values()), precisions)
        if key not in self._seen:
            self._seen[key] = examine(self.holds, point, precisions)
        self.counterexample = self._seen[key].counterexample
        return self._seen[key]

    def _refutes(self, point: Point) -> bool:
        return self._examine(self._complete(point)).counterexample is not None

    def examine_near(self, ties: Iterable[tuple[Point, str]]) -> None:
        for point, name in islice(ties, 0 if self.counterexample else _NEAR_TIES):
            self.counterexample = confirm_nearby(self.holds, self._complete(point), name)
            if self.counterexample:
                return

    def examine_between(self, ladders: Iterable[list[Point]]) -> None:
        unequal = any(part.atom == "!=" for part in conjuncts(self.holds.condition))
        if unequal and not self.counterexample and not self.holds.region.roots:
            found = (confirm_between(self.holds, [*map(self._complete, each)]) for each in ladders)
            self.counterexample = next(filter(None, found), None)

    def simplify(self, names: Iterable[str]) -> None:
        """Give these variables easier values, where the counterexample survives it."""
        for name in names:
            for value in _EASY_VALUES:
                if not self.counterexample or self.counterexample.point[name] is value:
                    break
                if easier := confirm(self.holds, {**self.counterexample.point, name: value}):
                    self.counterexample = easier
                    break

    def shorten(self) -> None:
        """A value that was solved for is the whole formula with numbers put in."""
        found = self.counterexample
        if found and any(len(text) > _SHORT_TEXT for text in found.values.values()):
            shorter = {name: tidy(value) for name, value in found.point.items()}
            self.counterexample = confirm(self.holds, shorter) or found

    def _complete(self, point: Point) -> Point:
        """With 1 for each variable that it lacks, or that does not matter."""
        idle = self.survey.idle
        return {n: ONE if n in idle else point.get(n, ONE) for n in self.holds.region.names}

    def finding(self, proved: bool = False) -> Finding:
        if found := self.counterexample:
            reason = f"{found.subject or 'the statement'} is wrong at the values shown"
            return Finding(Verdict.REFUTED, "counterexample", reason, counterexample=found)
        if reason := self._obstacle(proved):
            return Finding(Verdict.UNDECIDED, self._method(), reason, samples=self.samples)
        return Finding(
            Verdict.PROVED if proved else Verdict.SUPPORTED,
            self._method(),
            "" if proved else "no proof was found",
            samples=self.samples,
            max_error=self.survey.max_error,
        )

    def _obstacle(self, proved: bool) -> str:
        if self.doubtful is not None and not proved:
            values = ", ".join(f"{name} = {plain(value)}" for name, value in self.doubtful.items())
            where = f" at {values}" if values else ""
            return f"it seems to fail{where}, which exact arithmetic could not confirm"
        if not self._rates_agree:
            return "a time derivative disagrees with the function's change along RK4"
        if self.samples:
            return ""
        if self.survey.trials:
            return "the statement could not be evaluated at any admissible sample"
        return "no admissible sample was found"

    def _method(self) -> str:
        if self.holds.flow or self.holds.rates:
            return "sampling against RK4"
        return "sampling of eigenvalues" if has_counts(self.holds.condition) else "sampling"

    def _examine_failures(self) -> None:
        """What floats show false is a counterexample, is cleared, or stays in doubt."""
        failures = self.survey.simplest(self.survey.graded(FALSE), _SURE_SUSPECTS)
        for place, single in enumerate(failures):
            if place < 2 and self._refutes(self.survey.shrunk(single).exact()):
                return
            point = self._complete(single.exact())
            found = self._examine(point)
            if found.counterexample:
                return
            cleared = found.grade > 0 or (found.skipped and not single.chart.implicit)
            if not cleared and self.doubtful is None:
                self.doubtful = point

    def _top_up(self) -> None:
        """Where floats are too coarse for enough samples, the witness evaluates the rest."""
        if self.counterexample or self.samples >= REQUIRED_SAMPLES:
            return
        misses, before = 0, self.samples
        blurred = self.survey.graded(FALSE, LIKELY_FALSE, UNKNOWN)
        for single in simplest(blurred, 2 * REQUIRED_SAMPLES):
            found = examine(self.holds, single.exact())
            self.counterexample = found.counterexample
            self.samples += found.grade > 0
            misses += found.grade <= 0
            hopeless = misses > _MAX_MISSES + 2 * (self.samples - before)
            if self.counterexample or hopeless or self.samples >= REQUIRED_SAMPLES:
                return
        if not self.samples:
            self.samples = sum(examine(self.holds, hint).grade > 0 for hint in self.hints)


def _is_moderate(point: Point) -> bool:
    sizes = (abs(complex(ball(value, {}))) for value in point.values())
    return all(size == 0 or 1 / _MODERATE <= size <= _MODERATE for size in sizes)
