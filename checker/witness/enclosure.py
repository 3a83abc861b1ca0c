"""Krawczyk's test: a box that certainly holds an equilibrium, which may have no formula."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from flint import acb, arb, arb_mat, ctx, fmpq

from checker.calculus import jacobian
from checker.errors import Unsupported
from checker.formula import Expr, Point, symbol
from checker.obligations import System
from checker.witness.evaluator import Evaluator
from checker.witness.exact import Grade, grade
from checker.witness.values import Imprecise, Undefined, to_ball

_BITS = 192
_RADII = (1e-9, 1e-6, 1e-12)


def encloses_equilibrium(
    system: System, parameters: Point, state: Sequence[float], condition: Expr, orthant: bool
) -> bool:
    """Whether an equilibrium that meets the condition is within a part in a million of `state`.

    On the orthant, zeros are exact. The test shows the Jacobian on that face to be regular, so the
    equilibrium is also there for all nearby parameters.
    """
    for radius in _RADII:
        box = {
            name: arb(value, (abs(value) or 1) * radius)
            for name, value in zip(system.states, state, strict=True)
            if value or not orthant
        }
        with ctx.workprec(_BITS), suppress(Imprecise, Undefined, Unsupported, ZeroDivisionError):
            inside = grade(_evaluator(system, parameters, box), condition) is Grade.TRUE
            if (
                inside
                and _face_is_kept(system, parameters, box)
                and _maps_in(system, parameters, box)
            ):
                return True
    return False


def _evaluator(system: System, parameters: Point, box: Mapping[str, Any]) -> Evaluator:
    evaluator = Evaluator(parameters)
    for name in system.states:
        evaluator.assign(symbol(name), fmpq(0))
    for name, ball in box.items():
        evaluator.assign(symbol(name), acb(ball))
    return evaluator


def _face_is_kept(system: System, parameters: Point, box: Mapping[str, Any]) -> bool:
    """The absent states' rates are exactly zero, and not just at these parameters."""
    exact = Evaluator(parameters)
    wider = {name: _real(exact, value) + arb(0, 1e-40) for name, value in parameters.items()}
    evaluator = _evaluator(system, {}, {**wider, **box})
    rates = zip(system.states, system.field, strict=True)
    return all(evaluator.is_zero(rate) for name, rate in rates if name not in box)


def _maps_in(system: System, parameters: Point, box: Mapping[str, Any]) -> bool:
    if not box:
        return True
    field = [rate for name, rate in zip(system.states, system.field, strict=True) if name in box]
    centre = {name: ball.mid() for name, ball in box.items()}
    at_centre, over_box = (_evaluator(system, parameters, where) for where in (centre, box))
    rates = arb_mat([[_real(at_centre, rate)] for rate in field])
    slopes = arb_mat([[_real(over_box, f) for f in row] for row in jacobian(field, list(box))])
    inverse = slopes.mid().inv().mid()
    offsets = arb_mat([[box[name] - centre[name]] for name in box])
    shrinking = -inverse * slopes
    for place in range(len(box)):
        shrinking[place, place] += 1
    image = shrinking * offsets - inverse * rates
    return all(
        box[name].contains_interior(centre[name] + image[place, 0])
        for place, name in enumerate(box)
    )


def _real(evaluator: Evaluator, formula: Expr) -> Any:
    ball = to_ball(evaluator.value(formula))
    if not ball.imag.is_zero():
        raise Imprecise
    return ball.real
