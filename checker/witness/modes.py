"""A linear flow at an exact point as a sum of modes, weight·t^power·exp(rate·t), in balls.

Use it at `BITS` of precision. Numbers that 200 digits cannot tell apart count as equal.
"""

from __future__ import annotations

from collections.abc import Iterable
from math import factorial
from typing import Any, NamedTuple

from flint import acb, acb_mat, acb_poly, arb, fmpq_mat

from checker.errors import Unsupported
from checker.formula import Point
from checker.obligations import Flow
from checker.witness.evaluator import Evaluator
from checker.witness.values import is_rational, to_ball

BITS = 1536
_MAX_TERMS = 200


class Mode(NamedTuple):
    weight: Any
    power: int
    rate: Any


Sum = list[Mode]


class Solution:
    def __init__(self, flow: Flow, point: Point) -> None:
        evaluator = Evaluator(point)
        entries = [[evaluator.value(entry) for entry in row] for row in flow.matrix]
        self._matrix = acb_mat([list(map(to_ball, row)) for row in entries])
        self._start = acb_mat([[to_ball(evaluator.value(value))] for value in flow.initial])
        if all(is_rational(entry) for row in entries for entry in row):
            rates = fmpq_mat(entries).charpoly().complex_roots()
        else:
            rates = _clusters(self._matrix.eig(algorithm="approx"))
        monic, vector = self._matrix.charpoly().coeffs()[::-1], self._start
        tops = []
        for coefficient in monic[1:]:
            tops.append(vector.entries())
            vector = self._matrix * vector + self._start * coefficient
        self.components = [
            _fractions(acb_poly(top[::-1]), rates) for top in map(list, zip(*tops, strict=True))
        ]

    def is_confirmed(self) -> bool:
        """Whether the modes agree with Arb's matrix exponential, which knows no eigenvalues."""
        size = sum(map(abs, self._matrix.entries()), arb(1))
        for time in (1 / size.mid(), 7 / size.mid()):
            true = ((self._matrix * time).exp() * self._start).entries()
            scale = sum(abs(entry) for entry in true) * arb(2) ** -200
            pairs = zip(self.components, true, strict=True)
            if any(not abs(value_at(own, time) - other).mid() <= scale for own, other in pairs):
                return False
        return True


def _clusters(values: list[Any]) -> list[tuple[Any, int]]:
    """A repeated eigenvalue comes out scattered, but the mean of its copies is accurate."""
    scale = 1 + max(abs(value).mid() for value in values)
    groups: list[list[Any]] = []
    for value in values:
        group = next((g for g in groups if abs(g[0] - value) < scale * arb(2) ** -120), None)
        if group is None:
            groups.append([value])
        else:
            group.append(value)
    blur = arb(0, scale * arb(2) ** (200 - BITS))
    return [(sum(group) / len(group) + acb(blur, blur), len(group)) for group in groups]


def _fractions(top: Any, rates: list[tuple[Any, int]]) -> Sum:
    """The inverse Laplace transform of `top` over the characteristic polynomial."""
    found = []
    for place, (rate, repeats) in enumerate(rates):
        series = [*top(acb_poly([rate, 1])).coeffs(), *[acb(0)] * repeats][:repeats]
        for other, times in (*rates[:place], *rates[place + 1 :]):
            for _ in range(times):
                for k in range(repeats):
                    series[k] = (series[k] - (series[k - 1] if k else 0)) / (rate - other)
        found += [Mode(c / factorial(k), k, rate) for k, c in enumerate(reversed(series))]
    return collected(found)


def is_nil(value: Any) -> bool:
    if not value.is_finite() or (value.contains(0) and not value.rad() < arb(2) ** -700):
        raise Unsupported("the precision does not settle the flow's modes")
    return bool(value.contains(0))


def collected(terms: Iterable[Mode]) -> Sum:
    kept: Sum = []
    for term in terms:
        for place, old in enumerate(kept):
            if old.power == term.power and is_nil(old.rate - term.rate):
                kept[place] = old._replace(weight=old.weight + term.weight)
                break
        else:
            kept.append(term)
    if len(kept) > _MAX_TERMS:
        raise Unsupported("the expanded formula is too large")
    return [term for term in kept if not is_nil(term.weight)]


def product(left: Sum, right: Sum) -> Sum:
    return collected(
        Mode(a.weight * b.weight, a.power + b.power, a.rate + b.rate) for a in left for b in right
    )


def slope(terms: Sum) -> Sum:
    lowered = (Mode(m.weight * m.power, m.power - 1, m.rate) for m in terms if m.power)
    return collected([*(m._replace(weight=m.weight * m.rate) for m in terms), *lowered])


def value_at(terms: Sum, time: Any) -> Any:
    values = (m.weight * (time**m.power if m.power else 1) * (m.rate * time).exp() for m in terms)
    return sum(values, acb(0))


def order(first: Mode, second: Mode) -> int:
    """Positive if the first outgrows the second, and zero if neither does."""
    gap = (first.rate - second.rate).real
    return first.power - second.power if is_nil(gap) else 1 if gap > 0 else -1


def leading(terms: Sum) -> Sum:
    """The modes that no other outgrows."""
    best = terms[:1]
    for term in terms[1:]:
        ahead = order(term, best[0])
        best = [term] if ahead > 0 else best if ahead else [*best, term]
    return best
