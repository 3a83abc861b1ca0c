"""Runs to dozens of digits, by Taylor series, for what floating point cannot tell apart."""

from __future__ import annotations

import bisect
import math
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import methodcaller
from typing import Any

from flint import arb, arb_poly, arb_series, ctx

from checker.formula import Expr, nodes
from checker.numeric.runs.balls import BALLS, Ball, enclose
from checker.numeric.runs.hull import is_smooth
from checker.numeric.runs.tape import UNDEFINED, Numbers, Tape
from checker.obligations import System

BITS = 512
_MAX_OPERATIONS = 700_000
_SERIES = Numbers(
    BALLS.literal,
    lambda base, exponent: (base.log() * exponent).exp(),
    {name: methodcaller(name) for name in ("exp", "log", "sqrt", "sin", "cos", "tan")}
    | {
        "sinh": lambda x: (x.exp() - (-x).exp()) / 2,
        "cosh": lambda x: (x.exp() + (-x).exp()) / 2,
        "tanh": lambda x: 1 - 2 / ((2 * x).exp() + 1),
        "abs": abs,
        "max": arb.max,
        "min": arb.min,
    },
)


@dataclass(frozen=True)
class Expansion:
    times: list[float]
    polynomials: list[list[Any]]

    def at(self, moment: Ball) -> list[Ball]:
        step = bisect.bisect_right(self.times, float(moment)) - 1
        step = max(0, min(step, len(self.polynomials) - 1))
        return [polynomial(moment - self.times[step]) for polynomial in self.polynomials[step]]


@dataclass(frozen=True)
class PreciseRun:
    digits: int
    fine: Expansion
    coarse: Expansion

    @property
    def method(self) -> str:
        return f"Taylor series to {self.digits} digits"

    def at(self, moment: Ball) -> list[Ball]:
        """The states, with radii that estimate their errors. Call it at `BITS` of precision."""
        pairs = zip(self.fine.at(moment), self.coarse.at(moment), strict=True)
        floor = arb(10) ** -self.digits
        return [a + arb(0, 2 * abs(a - b) + floor * abs(a)) for a, b in pairs]


def precise_runs(
    system: System, start: Sequence[Expr], until: float, deadline: float = math.inf
) -> Iterator[PreciseRun]:
    """Ever more precise runs, for as long as the work is modest. A stiff or kinked one has none."""
    for digits in (30, 55, 110):
        coarse = expand(system, start, until, digits, deadline)
        fine = coarse and expand(system, start, until, digits + 8, deadline)
        if coarse is None or fine is None:
            return
        yield PreciseRun(digits, fine, coarse)


def expand(
    system: System, start: Sequence[Expr], until: float, digits: int, deadline: float = math.inf
) -> Expansion | None:
    if not is_smooth(system.field):
        return None
    order = 16 + digits // 2
    cap, ctx.cap = ctx.cap, order + 1
    try:
        with ctx.workprec(4 * digits + 32):
            field = Tape(system.field, system.states, _SERIES)
            state = enclose(start)
            times, polynomials = [0.0], []
            allowed = _MAX_OPERATIONS // (order * len(nodes(*system.field)))
            for count in range(allowed):
                if count > allowed // 10 and times[-1] < until * count / (3 * allowed):
                    return None
                series = _series(field, state, order)
                step = min(until / 30, *(_reach(terms, order, digits) for terms in series))
                after = min(until, times[-1] + step)
                if not after > times[-1] or time.monotonic() > deadline:
                    return None
                polynomials.append([arb_poly(terms) for terms in series])
                state = [part(arb(after) - times[-1]).mid() for part in polynomials[-1]]
                times.append(after)
                if after == until:
                    return Expansion(times, polynomials)
            return None
    except UNDEFINED:
        return None
    finally:
        ctx.cap = cap


def _series(field: Tape, state: list[Ball], order: int) -> list[list[Ball]]:
    """Picard's iteration: each pass gains one coefficient."""
    series = [arb_series([value], prec=1) for value in state]
    for length in range(1, order + 1):
        zero = arb_series([], prec=length)
        rates = field(series)
        series = [(zero + a).integral() + b for a, b in zip(rates, state, strict=True)]
    if not all(term.is_finite() for part in series for term in part.coeffs()):
        raise ArithmeticError
    return [[term.mid() for term in part.coeffs()] for part in series]


def _reach(terms: list[Ball], order: int, digits: int) -> float:
    """The step at which the last terms are negligible beside one of the first."""
    logs = {power: float(abs(term).log()) for power, term in enumerate(terms) if term != 0}
    first = [power for power in logs if power < order // 2][:2]
    reaches = [
        max((logs[low] - logs[high] - digits * math.log(10)) / (high - low) for low in first)
        for high in logs
        if high > order - 4 and first
    ]
    return math.exp(min(700.0, *reaches, math.inf))
