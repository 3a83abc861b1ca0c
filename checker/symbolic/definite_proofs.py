"""Prove a claim of definiteness: in the equilibrium's own coordinates first, then as it stands."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import ONE, Expr, Point, abbreviate, all_of, compare, names_in, nodes
from checker.obligations import Definite, Region, Variable
from checker.symbolic import prover
from checker.symbolic.coordinates import name_coordinates
from checker.symbolic.definite import Definiteness
from checker.symbolic.locally_definite import Neighbourhood
from checker.symbolic.questions import Questions
from checker.symbolic.series import Curve
from checker.symbolic.shapes import whole_power


@dataclass
class Outcome:
    proof: prover.Proof | None = None
    doubts: list[Point] = field(default_factory=list)
    """Unconfirmed values at which a step of the proof fails."""
    curves: list[tuple[Point, Curve]] = field(default_factory=list)
    """Curves into the point on which one fails, each with values for its symbols."""


def prove_definite(definite: Definite, parameters: Region, budget: Budget) -> Outcome:
    """Over all of the interior: conditions on the states are not used."""
    outcome = Outcome()
    if not names_in(definite.point).isdisjoint(definite.system.states):
        return outcome
    stated = replace(definite, region=parameters)
    for view in _views(stated, budget):
        own = outcome if view is stated else Outcome()
        method = _nearby(view, own, budget) if view.local else ""
        method = method or _everywhere(view, own, budget, effort=0.02 if view.local else 0.2)
        if method:
            return Outcome(prover.Proof(method, _side_conditions(definite, budget)))
    return outcome


def _views(definite: Definite, budget: Budget) -> Iterator[Definite]:
    chart = name_coordinates(definite.region, definite.system, definite.point, budget)
    # Bounds such as max(|A|, |B|) are slow to work with, and usually only their sign matters.
    sizes = [
        n
        for n in nodes(definite.expression)
        if _is_size(n) and n.names.isdisjoint(definite.system.states)
    ]
    names = {size: f"size'{place}" for place, size in enumerate(sizes)}
    if chart.named or names:
        expression = chart.convert(abbreviate(definite.expression, names))
        unknown = (
            Variable(name, "nonnegative") for name in names.values() if name in expression.names
        )
        region = chart.region.including(unknown)
        yield replace(definite, region=region, point=chart.point, expression=expression)
    yield definite


def _is_size(node: Expr) -> bool:
    if node.op != "call" or not node.names:
        return False
    return node.atom == "abs" or (node.atom == "max" and any(map(_is_size, node.args)))


def _everywhere(view: Definite, outcome: Outcome, budget: Budget, effort: float) -> str:
    states = view.system.states
    with suppress(Unsupported, ZeroDivisionError):
        questions = Questions(view.region.including(view.system.interior), budget, effort)
        proof = Definiteness(questions, dict(zip(states, view.point, strict=True)))
        real = questions.constants_are_real([view.expression, *view.point], states)
        if real and proof.proves(view.expression, view.strict):
            return "; ".join(proof.methods) or "signs of factors"
        outcome.doubts += [] if view.local else questions.doubts
    return ""


def _nearby(view: Definite, outcome: Outcome, budget: Budget) -> str:
    centre = dict(zip(view.system.states, view.point, strict=True))
    with suppress(Unsupported, ZeroDivisionError):
        proof = Neighbourhood(view.region, view.system, centre, budget)
        if proof.proves(view.expression, view.strict):
            return "; ".join(proof.methods) or "signs of factors"
        outcome.curves += proof.suspects
        outcome.doubts += [*(point for point, _ in proof.suspects), *proof.questions.doubts]
    return ""


def _side_conditions(definite: Definite, budget: Budget) -> tuple[str, ...]:
    """Where the expression is defined. Its divisors are far shorter than its normal form."""
    divisors = (
        node.args[1] if node.op == "div" else node.args[0]
        for node in nodes(definite.expression)
        if node.op == "div" or node.atom == "log" or (whole_power(node) or 0) < 0
    )
    defined = all_of(compare(ONE / d, "=", ONE / d) for d in dict.fromkeys(divisors) if d.names)
    proof = prover.prove(definite.region, defined, budget, effort=0).proof
    return proof.side_conditions if proof else ()
