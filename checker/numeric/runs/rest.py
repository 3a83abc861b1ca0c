"""Equilibria near a run, within the affine subspace that it never leaves."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from flint import arb, arb_mat, ctx

from checker import calculus
from checker.formula import Expr, substitute, symbol
from checker.numeric.runs.balls import BALLS, Ball
from checker.numeric.runs.chart import Array
from checker.numeric.runs.hull import ties
from checker.numeric.runs.tape import UNDEFINED, Tape
from checker.obligations import System

_BITS = 256
_FAILURES = (*UNDEFINED, np.linalg.LinAlgError)


class Subsystem:
    """`field` and `jacobian` are of the free states; the other methods take all the system's."""

    def __init__(self, system: System, start: Sequence[Expr]) -> None:
        tied = ties(system, start)
        symbols = [symbol(name) for name in system.states]
        known = {system.states[place]: tie.formula(symbols) for place, tie in tied.items()}
        self.free = [place for place in range(len(start)) if place not in tied]
        names = [system.states[place] for place in self.free]
        field = [substitute(system.field[place], known) for place in self.free]
        slopes = [entry for row in calculus.jacobian(field, names) for entry in row]
        self.field, self._slopes = Tape(field, names), Tape(slopes, names)
        with ctx.workprec(_BITS):
            self._ball_field = Tape(field, names, BALLS)
            self._ball_slopes = Tape(slopes, names, BALLS)
            self._ball_states = Tape([known.get(s.atom, s) for s in symbols], names, BALLS)

    def eigenvalues(self, state: Array) -> np.ndarray[tuple[int, ...], np.dtype[np.complex128]]:
        """The Jacobian's; none where it is undefined."""
        try:
            return np.linalg.eigvals(self.jacobian(state[self.free])).astype(complex)
        except _FAILURES:
            return np.zeros(0, complex)

    def is_unstable(self, state: Array) -> bool:
        values = self.eigenvalues(state)
        return bool(len(values) and values.real.max() > 1e-7 * np.abs(values).max() + 1e-12)

    def trap(self, state: Array) -> Array | None:
        """The stable equilibrium that is certain to attract the state, if one is close enough."""
        if not self.free:
            return state
        try:
            with np.errstate(all="ignore"), ctx.workprec(_BITS):
                here = state[self.free]
                centre = self._newton(here)
                if centre is None or not self._contracts(centre, here):
                    return None
                exact = self._ball_states(self._polished(centre))
        except _FAILURES:
            return None
        return np.array([0.0 if abs(value) < 1e-60 else float(value) for value in exact])

    def jacobian(self, point: Array) -> Array:
        return np.array(self._slopes(point.tolist()), float).reshape(len(point), len(point))

    def _newton(self, point: Array) -> Array | None:
        scale = np.abs(point) + 1e-300
        for _ in range(8):
            change = np.linalg.solve(self.jacobian(point), self.field(point.tolist()))
            point = point - change
            if (np.abs(change) <= 1e-10 * (np.abs(point) + scale) + 1e-15 * scale.max()).all():
                return point
        return None

    def _polished(self, centre: Array) -> list[Ball]:
        point, size = [arb(value) for value in centre.tolist()], len(centre)
        for _ in range(8):
            slopes = arb_mat(size, size, self._ball_slopes(point))
            change = slopes.solve(arb_mat(size, 1, self._ball_field(point))).entries()
            point = [(a - b).mid() for a, b in zip(point, change, strict=True)]
        if not all(abs(value) < 1e-50 * (1 + np.abs(centre).max()) for value in change):
            raise ArithmeticError
        return point

    def _contracts(self, centre: Array, here: Array) -> bool:
        """Whether, in the eigenbasis, every Jacobian of a polydisc through `here` shrinks it."""
        matrix, size = self.jacobian(centre), len(centre)
        slowest = -np.linalg.eigvals(matrix).real.max()
        if not slowest > 0:
            return False
        # The second basis serves a repeated eigenvalue with too few eigenvectors.
        for split in (0, 0.2):
            basis = np.linalg.eig(matrix + np.diag(split * slowest * np.arange(size) / size))[1]
            if np.linalg.cond(basis) > 1e14:
                continue
            inverse = np.linalg.inv(basis)
            modes = inverse @ matrix @ basis
            bound = np.abs(modes)
            np.fill_diagonal(bound, modes.diagonal().real)
            slack = 1e-8 * np.abs(centre) + 1e-3 * np.abs(here - centre) + 1e-100
            reach = np.abs(inverse @ (here - centre)) + np.abs(inverse) @ slack
            pull = slowest * reach / 2 - np.minimum(bound @ reach, 0)
            radii = 2 * np.linalg.solve(-bound, pull)
            widths = np.abs(basis) @ np.abs(radii)
            box = [arb(a, b) for a, b in zip(centre.tolist(), widths.tolist(), strict=True)]
            entries = zip(self._ball_slopes(box), matrix.ravel().tolist(), strict=True)
            spread = np.array([float(abs(arb(a) - b).upper()) for a, b in entries])
            bound += np.abs(inverse) @ spread.reshape(size, size) @ np.abs(basis)
            needed = np.linalg.solve(-bound, -np.minimum(bound.diagonal(), 0) * reach)
            if (needed >= 0.99 * reach).all() and (needed <= radii).all():
                return bool(bound.diagonal().max() < 0)
        return False
