"""Claims on a numerical example, by mpmath's Taylor integrator."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from functools import cache
from itertools import pairwise

from mpmath import mp

from checker.formula import Expr, conjuncts, substitute
from error_rates import arithmetic
from error_rates.arithmetic import Beyond, Number, rational
from error_rates.reading import Reading, Sample

_DIGITS = 12
_GRID = 20


def _evaluate(node: Expr, values: dict[str, Number]) -> Number:
    if node.op == "sym":
        return values[node.atom]
    return arithmetic.apply(node, [_evaluate(arg, values) for arg in node.args])


@cache
def _solution(
    states: tuple[str, ...], field: tuple[Expr, ...], start: tuple[Expr, ...]
) -> Callable[[Number], list[Number]]:
    def rates(_time: Number, values: list[Number]) -> list[Number]:
        return [_evaluate(rate, dict(zip(states, values, strict=True))) for rate in field]

    solution: Callable[[Number], list[Number]]
    solution = mp.odefun(rates, 0, [_evaluate(value, {}) for value in start])
    return solution


def _state(reading: Reading, time: Number) -> dict[str, Number]:
    run = reading.paper.runs[str(reading.claim.run)]
    values = [_evaluate(value, {}) for value in run.start]
    if time:
        field = tuple(substitute(rate, run.parameters) for rate in reading.field)
        with mp.workdps(_DIGITS):
            values = _solution(reading.states, field, run.start)(time)
    return dict(zip(reading.states, values, strict=True))


def crosses(sample: Sample) -> bool:
    claim = sample.reading.claim
    if claim.time is None or claim.time.op != "num":
        raise Beyond("a time that is not a printed number")
    unit = mp.mpf(10) ** int(Decimal(claim.time.text or "1").as_tuple().exponent)
    time, reach = sample(claim.time), rational(claim.tolerance) if claim.tolerance else unit
    states = [
        _state(sample.reading, t) for t in mp.linspace(max(0, time - reach), time + reach, _GRID)
    ]
    first, second = claim.between
    leaders = [first if s[first] > s[second] else second for s in states if s[first] != s[second]]
    return any(old != new and claim.leader in (None, old) for old, new in pairwise(leaders))


def state_holds(sample: Sample) -> bool:
    reading = sample.reading
    assert reading.claim.time is not None
    then = sample.moved(_state(reading, sample(reading.claim.time)))
    parts = [part for each in reading.claim.holds for part in conjuncts(reading.expand(each))]
    return all(
        mp.almosteq(*map(then, part.args), 1e-6, 0) if part.atom == "=" else then(part)
        for part in parts
    )
