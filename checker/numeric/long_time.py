"""Statements about t → ∞, tried on a batch of RK4 solutions that span seventeen decades."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from checker.formula import Expr, nodes, rewrite, symbol
from checker.numeric.evaluate import Array, evaluate, real_part, spread
from checker.numeric.rk4 import linear_increment
from checker.obligations import Flow

_FIRST_OCTAVE, _LAST_OCTAVE = -20, 36
_PER_OCTAVE = 4
_TOLERANCE = 1e-6


def agrees(condition: Expr, flow: Flow, values: Mapping[str, Array], size: int) -> Array:
    """Which samples bear the condition out. The others are unclear, or likely counterexamples."""
    times, states = _solve(flow, values, size)
    along = {**values, flow.time.atom: times, **dict(zip(flow.names, states, strict=True))}
    return _Grader(flow, values, along, states).grade(condition) > 0


def _solve(flow: Flow, values: Mapping[str, Array], size: int) -> tuple[Array, Array]:
    """Times by step and sample; states by component, step and sample."""
    count = len(flow.names)

    def stacked(formulas: list[Expr]) -> Array:
        return np.stack([real_part(spread(x, (size,))) for x in evaluate(formulas, values)], axis=1)

    matrix = stacked([entry for row in flow.matrix for entry in row]).reshape(size, count, count)
    state = stacked(list(flow.initial))[:, :, None]
    norm = abs(matrix).sum(axis=2).max(axis=1)
    step = 2.0**_FIRST_OCTAVE / np.where(norm > 0, norm, 1)
    increment = linear_increment(matrix * step[:, None, None], 0)
    times, states = [np.zeros(size)], [state]
    for octave in range(_FIRST_OCTAVE, _LAST_OCTAVE):
        if octave <= 0:
            power = np.eye(count) + increment
            increment = 2 * increment + increment @ increment
        else:
            power = power @ power
        for _ in range(_PER_OCTAVE):
            states.append(power @ states[-1])
            times.append(times[-1] + step)
        step = 2 * step
    return np.array(times), np.array(states)[..., 0].transpose(2, 0, 1)


class _Grader:
    """Grades are 1 for true, -1 for false and 0 for unclear."""

    def __init__(
        self, flow: Flow, values: Mapping[str, Array], along: Mapping[str, Array], states: Array
    ) -> None:
        self.flow, self.values, self.along, self.states = flow, dict(values), along, states
        self.shape = states.shape[1:]

    def grade(self, condition: Expr) -> Array:
        if condition.op == "meets":
            return self._meets(condition.args[0])
        if condition.op == "cmp":
            return self._compare(condition)
        parts = np.array([self.grade(part) for part in condition.args])
        if condition.op == "not":
            return np.asarray(-parts[0])
        return np.asarray(parts.min(axis=0) if condition.op == "and" else parts.max(axis=0))

    def _curve(self, formula: Expr) -> Array:
        return real_part(spread(evaluate([formula], self.along)[0], self.shape))

    def _meets(self, gap: Expr) -> Array:
        curve = self._curve(gap)
        used = [place for place, name in enumerate(self.flow.names) if name in gap.names]
        noise = 1e-9 * abs(self.states[used]).sum(axis=0) + 1e-290
        return np.asarray((curve > noise).any(axis=0) & (curve < -noise).any(axis=0), dtype=int)

    def _compare(self, comparison: Expr) -> Array:
        size = self.shape[1]
        limits = [node for node in nodes(comparison) if node.op == "limit"]
        if any(inner.op == "limit" for node in limits for inner in nodes(node.args[0])):
            return np.zeros(size, int)
        absent, noise = np.zeros(size, bool), np.zeros(size)
        for place, node in enumerate(limits):
            self.values[f"limit'{place}"], missing, blur = self._limit(node.args[0])
            absent, noise = absent | missing, noise + blur
        named = {node: symbol(f"limit'{place}") for place, node in enumerate(limits)}
        sides = [rewrite(side, lambda node: named.get(node, node)) for side in comparison.args]
        # A side that still moves is followed along the whole solution.
        known = {**self.along, **self.values, self.flow.time.atom: self.along[self.flow.time.atom]}
        left, right = (real_part(spread(x, self.shape)) for x in evaluate(sides, known))
        gap, slack = left - right, _TOLERANCE * (abs(left) + abs(right)) + noise
        sign = np.where(abs(gap) <= slack, 0, np.sign(gap))
        wanted = {"=": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
        true = np.isin(sign, wanted[comparison.atom])
        false = ~true & np.isfinite(sign)
        return np.where(absent | false.all(axis=0), -1, true.all(axis=0).astype(int))

    def _limit(self, formula: Expr) -> tuple[Array, Array, Array]:
        """The value where the curve ends level; whether it ends far away; and the value's blur."""
        curve = self._curve(formula)
        sizes = abs(self.states)
        # A quotient loses its digits once its terms underflow, but a sum does not.
        faded = ((sizes < 1e-140) & (sizes.max(axis=1, keepdims=True) > 0))[:, 1:]
        used = [place for place, name in enumerate(self.flow.names) if name in formula.names]
        divides = any(
            n.op in ("div", "pow") and n.names & set(self.flow.names) for n in nodes(formula)
        )
        lost = ~np.isfinite(curve[1:])
        if divides or self.flow.time.atom in formula.names:
            lost |= (
                faded[used] & (np.arange(len(lost)) > -_FIRST_OCTAVE * _PER_OCTAVE)[:, None]
            ).any(0)
        last = np.where(lost.any(axis=0), lost.argmax(axis=0), len(lost))
        rows = np.maximum(last - np.arange(_PER_OCTAVE + 1)[:, None], 1)
        ending = np.take_along_axis(curve, rows, axis=0)
        scale = abs(curve[-_FIRST_OCTAVE * _PER_OCTAVE])
        blur = 1e-12 * scale
        level = np.ptp(ending, axis=0) <= _TOLERANCE * abs(ending[0]) + blur
        level &= last > -_FIRST_OCTAVE * _PER_OCTAVE
        return np.where(level, ending[0], np.nan), ~level & (abs(ending[0]) > 1e9 * scale), blur
