"""Whether a real sum of modes is zero at some t > 0, by intervals that cover all of time."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flint import arb, ctx

from checker.errors import Unsupported
from checker.witness.modes import Mode, Sum, is_nil, leading, order, slope, value_at

_MAX_INTERVALS = 1500
_MAX_SCALINGS = 300
_ORDER = 4


def has_zero(terms: Sum) -> bool:
    if not terms:
        return True
    front = leading(terms)
    steady = next((mode for mode in front if is_nil(mode.rate.imag)), None)
    if steady is None:
        return True
    margin = abs(steady.weight) - sum(abs(mode.weight) for mode in front if mode is not steady)
    if margin < 0 and len(front) == 3:
        return True
    scaled = [Mode(m.weight / steady.weight, m.power, m.rate - steady.rate.real) for m in terms]
    slopes = [scaled]
    while is_nil(value_at(slopes[-1], arb(0))):
        slopes.append(slope(slopes[-1]))
    if value_at(slopes[-1], arb(0)).real < 0:
        return True
    if not margin > 0:
        raise Unsupported("an oscillation is as large as the leading mode")
    speeds = [abs(mode.rate).upper() for mode in scaled if not is_nil(mode.rate)]
    speed = max(speeds, default=arb(1))
    first = last = (1 / speed).mid()
    # Up to `first` a derivative is positive, and all before it start at zero.
    rising = _slopes(slopes[-1])
    first = _scaled_until(lambda time: _enclosure(rising, arb(0), time) > 0, first, 0.25)
    rest = [m for m in scaled if order(m, Mode(1, steady.power, scaled[terms.index(steady)].rate))]
    room = margin / abs(steady.weight)
    last = _scaled_until(lambda time: _tail(rest, steady.power, time) < room, last, 2)
    return _search(scaled, first, last)


def _scaled_until(enough: Callable[[Any], bool], time: Any, factor: float) -> Any:
    for _ in range(_MAX_SCALINGS):
        if enough(time):
            return time
        time *= factor
    raise Unsupported("the flow's time scales are too far apart")


def _tail(rest: Sum, power: int, time: Any) -> Any:
    """A bound on the other modes, relative to the leading one, from this time on."""
    bound = arb(0)
    for mode in rest:
        excess, rate = mode.power - power, mode.rate.real
        if excess > 0 and not time * rate < -excess:
            return arb.pos_inf()
        bound += abs(mode.weight) * time**excess * (rate * time).exp()
    return bound


def _slopes(terms: Sum) -> list[Sum]:
    found = [terms]
    for _ in range(_ORDER):
        found.append(slope(found[-1]))
    return found


def _enclosure(slopes: list[Sum], low: Any, high: Any) -> Any:
    """The better of the plain enclosure and Taylor's, which sees cancellation."""
    with ctx.workprec(256):
        centre, offset = (low + high) / 2, arb(0, (high - low) / 2)
        plain = sum((_range(mode, low, high) for mode in slopes[0]), arb(0))
        if plain > 0:
            return plain
        value = sum((_range(mode, low, high) for mode in slopes[-1]), arb(0))
        for place in range(_ORDER - 1, -1, -1):
            value = value_at(slopes[place], centre).real + value * offset / (place + 1)
        return value


def _range(mode: Mode, low: Any, high: Any) -> Any:
    growth = (mode.rate.real * low).exp().union((mode.rate.real * high).exp())
    angle = mode.rate.imag * low.union(high)
    wave = mode.weight.real * angle.cos() - mode.weight.imag * angle.sin()
    if not abs(wave) < abs(mode.weight) and angle.rad() > 1:
        wave = arb(0, abs(mode.weight))
    return wave * growth * (low**mode.power).union(high**mode.power)


def _search(terms: Sum, first: Any, last: Any) -> bool:
    slopes, pending = _slopes(terms), [(first, last)]
    for _ in range(_MAX_INTERVALS):
        if not pending:
            return False
        low, high = pending.pop(0)
        if _enclosure(slopes, low, high) > 0:
            continue
        with ctx.workprec(256):
            middle = ((low * high).sqrt() if high > 4 * low else (low + high) / 2).mid()
            if value_at(terms, middle).real < 0:
                return True
        pending += [(low, middle), (middle, high)]
    raise Unsupported("the curves come too close to tell whether they touch")
