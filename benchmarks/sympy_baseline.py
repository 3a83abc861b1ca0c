"""What a careful user does without the checker: ask SymPy to simplify each claim's residuals.

Symbols carry their declared signs, each equality among the conditions is solved for one symbol,
named roots are written in radicals, and a flow is `Matrix.exp`. A claim is true if every residual
simplifies to zero, and false at the first that does not. SymPy's own cache stays warm throughout.
"""

from __future__ import annotations

import operator
import signal
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy

from checker.formula import ZERO, Expr, all_of, conjuncts
from checker.model import Claim, Paper

CAP_SECONDS = 10.0
_FUNCTIONS = {"abs": "Abs", "max": "Max", "min": "Min"}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "add": sympy.Add,
    "mul": sympy.Mul,
    "neg": operator.neg,
    "div": operator.truediv,
    "pow": operator.pow,
    "cmp": operator.sub,
}


@dataclass(frozen=True)
class Answer:
    holds: bool | None
    """None if SymPy ran out of time or gave up."""
    seconds: float


class _OutOfTime(BaseException):
    """Not an Exception, so that SymPy cannot swallow it."""


def answer(paper: Paper, claim: Claim, cap: float = CAP_SECONDS) -> Answer:
    """The cap is on CPU time, so a busy machine does not cut SymPy short."""

    def stop(*_details: object) -> None:
        # The timer is coarse, so it only says when to look at the clock.
        if time.process_time() - started >= cap:
            raise _OutOfTime

    previous = signal.signal(signal.SIGPROF, stop)
    started = time.process_time()
    holds: bool | None
    try:
        signal.setitimer(signal.ITIMER_PROF, cap / 2, 0.05)
        holds = all(sympy.simplify(each) == 0 for each in _Worksheet(paper, claim).residuals())
    # SymPy gives up with errors of many types.
    except (_OutOfTime, Exception):
        holds = None
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)
    return Answer(holds, time.process_time() - started)


class _Worksheet:
    def __init__(self, paper: Paper, claim: Claim) -> None:
        self.paper, self.claim, self.model = paper, claim, paper.model
        self.definitions = {**paper.define, **claim.define}
        self.conditions = conjuncts(all_of((*self.model.assume, *claim.given)))
        self.domains = {"t": "nonnegative", **self.model.parameters, **claim.free}
        if self.model.state_domain == "nonnegative":
            self.domains.update(dict.fromkeys(self.model.states, "positive"))
        for condition in self.conditions:
            if (
                condition.atom == ">"
                and condition.args[0].op == "sym"
                and condition.args[1] is ZERO
            ):
                self.domains[condition.args[0].atom] = "positive"
        self.states = sympy.Matrix([self.symbol(state) for state in self.model.states])
        self.variable = sympy.Symbol(claim.variable)
        self.solved: dict[Any, Any] = {}
        self._solve_conditions()

    def residuals(self) -> Iterator[Any]:
        claim = self.claim
        match claim.kind:
            case "equilibrium":
                yield from self.at_point(self.field)
            case "jacobian":
                printed = sympy.Matrix([list(map(self.read, row)) for row in claim.matrix])
                yield from self.at_point(printed) - self.jacobian
            case "charpoly":
                ratio = self.read(claim.polynomial) / self.characteristic
                yield sympy.simplify(ratio).diff(self.variable)
            case "eigenvalues":
                values = list(map(self.read, claim.values))
                for place, value in enumerate(values):
                    repeats = values[:place].count(value)
                    slope = self.characteristic.diff(self.variable, repeats)
                    yield slope.subs(self.variable, value)
            case "solution":
                for name, formula in claim.u.items():
                    yield self.along_flow(self.read(formula) - self.symbol(name))
            case "trajectory":
                yield from map(self.along_flow, map(self.read, conjuncts(all_of(claim.holds))))
            case "crossing":
                first, second = map(self.symbol, claim.between)
                yield self.along_flow(first - second).subs(self.symbol("t"), self.read(claim.time))
            case "relation":
                yield from map(self.in_states, map(self.read, conjuncts(all_of(claim.holds))))
            case "lyapunov_derivative":
                rate = self.dot(self.read(claim.function))
                yield rate - self.in_states(self.read(claim.derivative))

    def symbol(self, name: str) -> Any:
        return sympy.Symbol(name, **{self.domains.get(name, "real"): True})

    def read(self, formula: Expr | None) -> Any:
        """A comparison reads as the difference of its sides."""
        assert formula is not None
        args = list(map(self.read, formula.args))
        match formula.op:
            case "num":
                return sympy.Rational(formula.atom.numerator, formula.atom.denominator)
            case "sym":
                return self._meaning(formula.atom)
            case "const":
                return sympy.pi if formula.atom == "pi" else sympy.E
            case "call":
                return getattr(sympy, _FUNCTIONS.get(formula.atom, formula.atom))(*args)
            case "dot":
                return self.dot(args[0])
            case "diff":
                return self.in_states(args[0]).diff(args[1])
            case "trace":
                return self.jacobian.trace()
            case "det":
                return self.jacobian.det()
            case "entry":
                return self.jacobian[formula.atom[0] - 1, formula.atom[1] - 1]
        return _OPERATORS[formula.op](*args)

    def _meaning(self, name: str) -> Any:
        if name in self.definitions:
            return self.read(self.definitions[name])
        if name.endswith("_bar") and name.removesuffix("_bar") in self.model.states:
            return self.point[self.model.states.index(name.removesuffix("_bar"))]
        if self.claim.roots and name in self.claim.roots.names:
            return self.roots[self.claim.roots.names.index(name)]
        if name == self.claim.variable and name not in self.domains:
            return self.variable
        return self.solved.get(self.symbol(name), self.symbol(name))

    def _solve_conditions(self) -> None:
        for condition in self.conditions:
            if condition.op == "cmp" and condition.atom == "=":
                gap = self.read(condition)
                top = sympy.numer(sympy.together(gap))
                unknown = min(top.free_symbols, key=lambda s: (sympy.degree(top, s), s.name))
                value = sympy.solve(top, unknown, check=False, simplify=False)[0]
                earlier = {name: old.subs(unknown, value) for name, old in self.solved.items()}
                self.solved = {**earlier, unknown: value}
                for stale in ("point", "field", "jacobian"):
                    vars(self).pop(stale, None)

    @cached_property
    def point(self) -> Any:
        at = self.claim.at
        if at is None:
            return self.states
        coordinates = self.paper.points[at] if isinstance(at, str) else at
        return sympy.Matrix(list(map(self.read, coordinates)))

    @cached_property
    def field(self) -> Any:
        return sympy.Matrix(list(map(self.read, self.model.equations.values())))

    @cached_property
    def jacobian(self) -> Any:
        return self.at_point(self.field.jacobian(self.states))

    @cached_property
    def characteristic(self) -> Any:
        return (self.jacobian - self.variable * sympy.eye(len(self.states))).det()

    @cached_property
    def roots(self) -> Any:
        assert self.claim.roots is not None
        return sympy.roots(self.read(self.claim.roots.of), self.variable, multiple=True)

    @cached_property
    def flow(self) -> Any:
        start = sympy.Matrix(list(map(self._meaning, self.model.perturbations.values())))
        return (self.jacobian.applyfunc(sympy.simplify) * self.symbol("t")).exp() * start

    def at_point(self, formula: Any) -> Any:
        return formula.xreplace(dict(zip(self.states, self.point, strict=True)))

    def in_states(self, formula: Any) -> Any:
        offsets = map(self.symbol, self.model.perturbations)
        return formula.xreplace(dict(zip(offsets, self.states - self.point, strict=False)))

    def along_flow(self, formula: Any) -> Any:
        moved = dict(zip(self.states, self.point + self.flow, strict=True))
        offsets = map(self.symbol, self.model.perturbations)
        return formula.xreplace({**moved, **dict(zip(offsets, self.flow, strict=True))})

    def dot(self, function: Any) -> Any:
        linear = self.claim.flow == "linear"
        field = self.jacobian * (self.states - self.point) if linear else self.field
        return (sympy.Matrix([self.in_states(function)]).jacobian(self.states) * field)[0]
