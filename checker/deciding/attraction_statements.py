"""Statements that must hold if a point is globally stable. Each failure refutes it exactly."""

from __future__ import annotations

from dataclasses import dataclass

from checker.calculus import jacobian
from checker.formula import ZERO, Expr, all_of, any_of, compare, negation, substitute, symbol
from checker.obligations import Attracts, Holds, Linearisation, Part, Region, Variable
from checker.symbolic.coordinates import per_capita
from checker.symbolic.lyapunov.domain import is_smooth


@dataclass(frozen=True)
class Need:
    holds: Holds
    method: str
    reason: str
    """Why the claim is false where `holds` is."""
    nudged: bool = True
    """Whether the start to show lies beside the state in question, not on it."""


def with_starts(attracts: Attracts) -> Region:
    return attracts.region.including(attracts.system.interior).where(*attracts.starts)


def at_rest(attracts: Attracts) -> Need:
    system = attracts.system
    centre = dict(zip(system.states, attracts.point, strict=True))
    parts = []
    for state, rate in zip(system.states, system.field, strict=True):
        value = substitute(rate, centre)
        parts.append(Part(f"d{state}/dt at the point", compare(value, "=", 0), ZERO, value))
    region = attracts.region
    if any(not value.names.isdisjoint(centre) for value in attracts.point):
        region = region.including(system.interior)
    return Need(Holds(region, tuple(parts)), "counterexample", "the point is not an equilibrium")


def in_domain(attracts: Attracts) -> Need:
    system = attracts.system
    # Only a real number is at least itself.
    parts = tuple(
        Part(f"the point's {state}", compare(value, ">=", 0 if system.nonnegative else value))
        for state, value in zip(system.states, attracts.point, strict=True)
    )
    holds = Holds(at_rest(attracts).holds.region, parts)
    return Need(holds, "counterexample", "the point lies outside the state domain")


def not_unstable(attracts: Attracts) -> Need:
    """A growing mode takes a start in any open cone away, so a point on a face is no exception."""
    reason = "the point is unstable: an eigenvalue has a positive real part"
    return Need(_counting(attracts, "positive", 0), "linearisation", reason)


def heads_home(attracts: Attracts) -> Need | None:
    """A state whose rate depends on no other cannot pass a value at which it moves away."""
    system, parts = attracts.system, []
    for state, rate, value in zip(system.states, system.field, attracts.point, strict=True):
        if rate.names.isdisjoint(set(system.states) - {state}):
            away = compare((symbol(state) - value) * rate, ">", 0)
            parts.append(Part(f"d{state}/dt", negation(away)))
    reason = "a state that no other drives moves away from the point at the start shown"
    holds = Holds(with_starts(attracts), tuple(parts))
    return Need(holds, "the phase line", reason, nudged=False) if parts else None


def decays(attracts: Attracts) -> Holds:
    """No necessity, but where it fails the claim is most likely to."""
    return _counting(attracts, "negative", len(attracts.point))


def no_rival(attracts: Attracts) -> Need:
    region = with_starts(attracts)
    part = Part("another equilibrium", negation(_rests_elsewhere(attracts)))
    reason = "the start shown is another equilibrium, so it stays where it is"
    return Need(Holds(region, (part,)), "another equilibrium", reason, nudged=False)


def no_rival_on_a_face(attracts: Attracts) -> Need | None:
    """If every absent state declines at an equilibrium, its stable manifold enters the interior."""
    system = attracts.system
    growths = list(map(per_capita, system.field, system.states))
    if attracts.starts or not (system.nonnegative and any(growths)):
        return None
    if not is_smooth(system.field, system.states):
        return None
    closed = [Variable(state, "nonnegative", "state") for state in system.states]
    saturated = [
        any_of([compare(symbol(state), ">", 0), *([compare(growth, "<", 0)] if growth else [])])
        for state, growth in zip(system.states, growths, strict=True)
    ]
    on_face = any_of(compare(symbol(state), "=", 0) for state in system.states)
    rival = all_of([_rests_elsewhere(attracts), on_face, *saturated])
    holds = Holds(
        attracts.region.including(closed), (Part("another equilibrium", negation(rival)),)
    )
    reason = "solutions near the start shown converge to another equilibrium, on the boundary"
    return Need(holds, "another equilibrium", reason)


def _rests_elsewhere(attracts: Attracts) -> Expr:
    system = attracts.system
    pairs = zip(system.states, attracts.point, strict=True)
    elsewhere = any_of(compare(symbol(state), "!=", value) for state, value in pairs)
    return all_of([*(compare(rate, "=", 0) for rate in system.field), elsewhere])


def _counting(attracts: Attracts, which: str, count: int) -> Holds:
    system = attracts.system
    centre = dict(zip(system.states, attracts.point, strict=True))
    general = jacobian(system.field, system.states)
    matrix = tuple(tuple(substitute(entry, centre) for entry in row) for row in general)
    part = Part("the eigenvalues", compare(Expr("count", atom=which), "=", count))
    return Holds(attracts.region, (part,), Linearisation(system, attracts.point, matrix))
