"""The solution exp(Jt)·u(0) of a linear system, without a matrix exponential."""

from __future__ import annotations

from math import factorial
from typing import NamedTuple

from checker.calculus import derivative, shifted
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    TRUE,
    ZERO,
    Expr,
    call,
    compare,
    conjuncts,
    names_in,
    nodes,
    substitute,
    total,
)
from checker.obligations import Flow
from checker.symbolic import matrices
from checker.symbolic.algebra import Algebra
from checker.symbolic.exp_polynomials import Along
from checker.symbolic.forms import COMPLEX, NIL, Form, cleared
from checker.symbolic.translation import Split


class Mode(NamedTuple):
    """weight · t^power · exp(rate·t)"""

    weight: Form
    power: int
    rate: Form


def modes(algebra: Algebra, flow: Flow, place: int) -> list[Mode]:
    """One component, by the resolvent's partial fractions; valid where the weights are finite."""
    matrix, moments = _subsystem(algebra, flow, {place: ONE})
    monic = matrices.characteristic(algebra, matrix)
    zero = algebra.ring.zero
    top = [sum((monic[j] * moments[k - j] for j in range(k + 1)), zero) for k in range(len(matrix))]
    rates = matrices.eigenvalue_forms(algebra, matrix)
    found = []
    for index, rate in enumerate(rates):
        gaps = [rate - other for other in rates]
        if any(gap.is_zero for gap in gaps[:index]):
            continue
        repeats = sum(gap.is_zero for gap in gaps)
        series = shifted(top, rate)[:repeats]
        for gap in gaps:
            if not gap.is_zero:
                for k in range(repeats):
                    series[k] = (series[k] - (series[k - 1] if k else zero)) / gap
        for power, weight in enumerate(reversed(series)):
            if not weight.is_zero:
                found.append(Mode(weight / factorial(power), power, rate))
    return found


def closed_form(algebra: Algebra, flow: Flow) -> tuple[Expr, ...]:
    """Every component, for parameters at which different rates do not coincide."""
    return tuple(
        _written(modes(algebra, flow, place), flow.time) for place in range(len(flow.names))
    )


def without_flow(algebra: Algebra, condition: Expr, flow: Flow) -> tuple[Expr, str]:
    """An equivalent condition that names no perturbation, and how it was found."""
    if all(_is_solution(algebra, part, flow) for part in conjuncts(condition)):
        return TRUE, "the characteristic polynomial annihilates it, and its initial values agree"
    values = {}
    for place, name in enumerate(flow.names):
        if name in condition.names:
            found = modes(algebra, flow, place)
            require_finite(algebra, flow, found)
            values[name] = _written(found, flow.time)
    return substitute(condition, values), "closed form of the linear flow"


def require_finite(algebra: Algebra, flow: Flow, found: list[Mode]) -> None:
    """Where two rates meet, the closed form changes: that case needs a proof of its own."""
    ring, knowledge = algebra.ring, algebra.knowledge
    for row in matrices.forms_of(algebra, flow.matrix):
        for entry in row:
            for factor, _ in ring.factor(entry.den)[1]:
                knowledge.record(factor, COMPLEX - NIL)
    for mode in found:
        for factor, _ in ring.factor(mode.weight.den * mode.rate.den)[1]:
            if 0 in knowledge.of_factor(factor):
                raise Split(compare(ring.expanded(factor), "=", 0))


def _written(found: list[Mode], time: Expr) -> Expr:
    return total(
        mode.weight.expr * time**mode.power
        if mode.rate.is_zero
        else mode.weight.expr * time**mode.power * call("exp", mode.rate.expr * time)
        for mode in found
    )


def _subsystem(
    algebra: Algebra, flow: Flow, weights: dict[int, Expr]
) -> tuple[matrices.Forms, list[Form]]:
    """The part of the matrix that drives a weighted sum, and the sum's derivatives at t = 0."""
    whole = matrices.forms_of(algebra, flow.matrix)
    drivers = sorted({driver for place in weights for driver in matrices.influences(whole, place)})
    matrix = matrices.restricted(whole, drivers)
    vectors = [[algebra.form(flow.initial[driver]) for driver in drivers]]
    while len(vectors) < len(drivers):
        vectors.append(matrices.applied(matrix, vectors[-1]))
    row = [algebra.form(weights.get(driver, ZERO)) for driver in drivers]
    return matrix, matrices.applied(vectors, row)


def _as_combination(part: Expr, flow: Flow) -> tuple[Expr, dict[int, Expr]] | None:
    """An equation as y = Σ wᵢuᵢ, if y names no perturbation and the weights are constant."""
    if part.op != "cmp" or part.atom != "=":
        return None
    left, right = part.args
    if right.op == "sym" and right.atom in flow.names and left.names.isdisjoint(flow.names):
        return left, {flow.names.index(right.atom): ONE}
    gap, names = right - left, frozenset(flow.names)
    if not all(_keeps_linear(node, names) for node in nodes(gap) if node.names & names):
        return None
    weights = {k: derivative(gap, name) for k, name in enumerate(flow.names) if name in gap.names}
    if not weights or names_in(weights.values()) & (names | flow.time.names):
        return None
    return -substitute(gap, dict.fromkeys(names, ZERO)), weights


def _keeps_linear(node: Expr, names: frozenset[str]) -> bool:
    if node.op == "div":
        return node.args[1].names.isdisjoint(names)
    return node.op in ("sym", "add", "neg", "mul")


def _is_solution(algebra: Algebra, part: Expr, flow: Flow) -> bool:
    """y is w·u exactly when χ(d/dt)y = 0 and y⁽ᵏ⁾(0) = w·Jᵏu(0) for k below χ's degree."""
    time = algebra.variables.get(flow.time.atom) if flow.time.op == "sym" else None
    if time is None or (combination := _as_combination(part, flow)) is None:
        return False
    formula, shares = combination
    matrix, moments = _subsystem(algebra, flow, shares)
    ring, along, form = algebra.ring, Along(algebra, time), algebra.form(formula)
    # An equality may have written a parameter in terms of the time.
    if algebra.solved and along.moves(*moments, *(entry for row in matrix for entry in row)):
        return False
    try:
        slopes, scale = along.cleared_derivatives(form, len(moments))
        below = along.at_zero(ring.whole(form.den))
        for slope, moment in zip(slopes, moments, strict=False):
            if not (along.at_zero(slope) - moment * below).is_zero:
                return False
            below = below * scale
    except Unsupported:
        return False
    monic = matrices.characteristic(algebra, matrix)
    weights, _ = cleared(ring, [weight * scale**place for place, weight in enumerate(monic)])
    pairs = zip(weights, reversed(slopes), strict=True)
    return sum((ring.whole(weight) * slope for weight, slope in pairs), ring.zero).is_zero
