"""Reading sampled values as products of the quantities that a paper names."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import compress
from typing import NamedTuple

import numpy as np

from checker.errata.bench import SAMPLES, Scales, agree
from checker.errata.trees import size
from checker.formula import Expr, call, number, product
from checker.numeric.evaluate import Array

_MAX_BASIS = SAMPLES - 16
_MAX_POWER = 4
_MAX_FACTORS = 4
_MAX_DENOMINATOR = 1000


class Monomial(NamedTuple):
    constant: Fraction
    powers: dict[Expr, Fraction]

    @property
    def size(self) -> float:
        odd = (abs(self.constant) != 1) + (self.constant < 0)
        weights = (0.9 + 0.1 * size(a) + 0.5 * (abs(p) != 1) for a, p in self.powers.items())
        return odd + sum(weights)

    def side(self, above: bool) -> Expr:
        """The numerator, with the sign, or the denominator."""
        whole = self.constant.numerator if above else self.constant.denominator
        own = [_raised(a, abs(p)) for a, p in self.powers.items() if (p > 0) == above]
        return product((number(whole), *own))

    @property
    def expr(self) -> Expr:
        top = self.side(True)
        return -(-top / self.side(False)) if top.op == "neg" else top / self.side(False)


class Vocabulary:
    """In logarithms a product is linear, so one least-squares fit finds all its exponents."""

    def __init__(self, scales: Scales, atoms: Sequence[Expr]) -> None:
        distinct = list(dict.fromkeys(atoms))
        values = np.array(list(map(scales, distinct))).reshape(-1, SAMPLES)
        logs = _centred(values)
        usable = np.asarray(np.isfinite(logs).all(axis=1))
        self.atoms = list(compress(distinct, usable))
        self._values, logs = values[usable], logs[usable]
        self._basis = _independent(logs)
        self._logs = logs[self._basis]
        self._inverse = np.linalg.pinv(self._logs)
        # An abbreviation such as k1 = a1/a11 is itself a product, and may stand for one.
        self._exponents = np.round(2 * logs @ self._inverse) / 2

    def same_as(self, value: Array) -> list[Expr]:
        return [self.atoms[place] for place in np.flatnonzero(agree(self._values, value))]

    def read(self, values: Array) -> list[Monomial | None]:
        """Each row as a monomial with a rational constant, where it is one."""
        logs = _centred(values)
        exponents = np.round(2 * logs @ self._inverse) / 2
        misfit = middle(abs(exponents @ self._logs - logs))
        fits = (misfit < 1e-4) & (abs(exponents).max(axis=1, initial=0) <= _MAX_POWER)
        return [
            self._monomial(row, own) if fit else None
            for row, own, fit in zip(values, exponents, fits, strict=True)
        ]

    def _monomial(self, value: Array, exponents: Array) -> Monomial | None:
        powers = self._shortened(exponents)
        if len(powers) > _MAX_FACTORS:
            return None
        rest = value.astype(complex)
        for place, power in powers.items():
            rest = rest / self._values[place].astype(complex) ** float(power)
        typical = float(middle(rest.real))
        if not np.isfinite(typical):
            return None
        constant = Fraction(typical).limit_denominator(_MAX_DENOMINATOR)
        if not 0 < abs(constant) < 10**6 or middle(abs(rest / float(constant) - 1)) > 1e-9:
            return None
        if (abs(rest / float(constant) - 1) > 1e-3).any():
            return None
        return Monomial(constant, {self.atoms[place]: powers[place] for place in sorted(powers)})

    def _shortened(self, exponents: Array) -> dict[int, Fraction]:
        powers: dict[int, Fraction] = {}
        while len(self.atoms) and np.count_nonzero(exponents) > 1:
            left = np.array([abs(exponents - s * self._exponents).sum(axis=1) for s in (1, -1)])
            below, place = divmod(int(left.argmin()), len(self.atoms))
            if left.min() + 1 >= abs(exponents).sum():
                break
            exponents = exponents - (-1) ** below * self._exponents[place]
            powers[place] = powers.get(place, Fraction(0)) + (-1) ** below
        for place, power in zip(self._basis, exponents.tolist(), strict=True):
            if power:
                powers[place] = powers.get(place, Fraction(0)) + Fraction(power)
        return {place: power for place, power in powers.items() if power}


def middle(values: Array) -> Array:
    """The median along the last axis, at a fraction of the cost of NumPy's."""
    return np.sort(values)[..., SAMPLES // 2]


def _centred(values: Array) -> Array:
    logs = np.log(abs(values))
    return np.asarray(logs - logs.mean(axis=1, keepdims=True))


def _independent(logs: Array) -> list[int]:
    """The first rows that span the rest, by Gram and Schmidt's method."""
    chosen: list[int] = []
    frame = np.empty((0, SAMPLES))
    for place, row in enumerate(logs):
        rest = row - (frame @ row) @ frame
        if (length := float(np.sqrt(rest @ rest))) > 1e-4 and len(chosen) < _MAX_BASIS:
            chosen.append(place)
            frame = np.vstack([frame, rest / length])
    return chosen


def _raised(atom: Expr, power: Fraction) -> Expr:
    if power == Fraction(1, 2):
        return call("sqrt", atom)
    return atom ** (number(power.numerator) / number(power.denominator))
