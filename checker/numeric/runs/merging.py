"""Two states that tend to the same value keep their order once the slowest mode rules the gap."""

from __future__ import annotations

import numpy as np

from checker.formula import Expr, names_in
from checker.numeric.runs.rest import Subsystem
from checker.numeric.runs.trajectory import Trajectory
from checker.obligations import System

_LOOKS = 300


def settled_order(
    run: Trajectory, start: tuple[Expr, ...], between: tuple[str, str]
) -> float | None:
    """A time after which the two never cross, by the linearisation at the run's stable limit."""
    whole = run.chart.system
    places = _drivers(whole, between)
    names = tuple(whole.states[place] for place in places)
    system = System(names, tuple(whole.field[place] for place in places), whole.nonnegative)
    subsystem = Subsystem(system, [start[place] for place in places])
    times = run.times[run.times <= run.horizon]
    limit = subsystem.trap(run.at(times[-1:])[0, places])
    pair = [names.index(name) for name in between]
    if limit is None or not set(pair) <= set(subsystem.free):
        return None
    if np.ptp(limit[pair]) > 1e-15 * abs(limit[pair[0]]):
        return None
    matrix = subsystem.jacobian(limit[subsystem.free])
    rates, basis = np.linalg.eig(matrix)
    if np.linalg.cond(basis) > 1e8:
        return None
    first, second = map(subsystem.free.index, pair)
    shares = (basis[first] - basis[second])[:, None] * np.linalg.inv(basis)
    visible = np.abs(shares).max(axis=1) > 1e-13
    slowest = rates.real[visible].max()
    leading = visible & (rates.real > slowest * (1 + 1e-12))
    # A slower mode that the gap does not see still reaches it through squared terms.
    if rates.imag[leading].any() or 2 * rates.real.max() >= slowest:
        return None
    times = times[:: 1 + len(times) // _LOOKS]
    free = [places[place] for place in subsystem.free]
    offsets, errors = run.at(times)[:, free] - limit[subsystem.free], run.error(times)[:, free]
    lead = np.abs(offsets @ shares[leading].sum(axis=0))
    others = np.abs(offsets @ shares[~leading].T).sum(axis=1) + errors @ np.abs(shares).sum(axis=0)
    scale = np.abs(limit[subsystem.free]) + np.ptp(run.states[:, free], axis=0)
    pushes = [subsystem.field(state) for state in run.at(times)[:, free].tolist()]
    squares = np.abs((np.array(pushes) - offsets @ matrix.T) @ shares.T / rates.real).sum(axis=1)
    close = (np.abs(offsets) <= 0.01 * scale).all(axis=1)
    ruled = np.flatnonzero(close & (lead > 1.5 * others + 20 * squares))
    return float(times[ruled[-1]]) if len(ruled) else None


def _drivers(system: System, names: tuple[str, str]) -> list[int]:
    rates, found = dict(zip(system.states, system.field, strict=True)), set(names)
    while new := names_in(rates[name] for name in found) - found:
        found |= new
    return [place for place, name in enumerate(system.states) if name in found]
