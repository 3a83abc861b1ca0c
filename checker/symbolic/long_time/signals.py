"""A linear combination y(t) of perturbations, through its Laplace transform N(s)/D(s).

The transform has no singularity where two rates meet, so these arguments cover resonance too.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, nodes, substitute
from checker.obligations import Flow
from checker.symbolic import matrices
from checker.symbolic.forms import Form
from checker.symbolic.long_time.cases import Case
from checker.symbolic.matrices import Monic
from checker.symbolic.root_counting import RootCounter


@dataclass(frozen=True)
class Signal:
    """N has its highest power first, and no factor of D divides it. It is empty if y is zero."""

    numerator: list[Form]
    factors: list[Monic]


def signal(case: Case, flow: Flow, formula: Expr) -> Signal | None:
    """None unless the formula is affine in the perturbations, with constant real weights."""
    algebra, zero = case.algebra, case.algebra.ring.zero
    slopes = [derivative(formula, name) for name in flow.names]
    moving = {*flow.names, *flow.time.names}
    nested = any(node.op == "limit" for node in nodes(formula))
    if nested or flow.time.names & formula.names or any(slope.names & moving for slope in slopes):
        return None
    offset = algebra.form(substitute(formula, dict.fromkeys(flow.names, ZERO)))
    # The offset is one more component, which never changes.
    whole = [[*row, zero] for row in matrices.forms_of(algebra, flow.matrix)]
    whole.append([zero] * (len(whole) + 1))
    weights = [*map(algebra.form, slopes), offset]
    start = [*map(algebra.form, flow.initial), algebra.ring.one]
    used = (place for place, weight in enumerate(weights) if not weight.is_zero)
    drivers = sorted({driver for place in used for driver in matrices.influences(whole, place)})
    if not drivers:
        return Signal([], [])
    matrix, vector = matrices.restricted(whole, drivers), [start[place] for place in drivers]
    require_real(case, [*weights, *(entry for row in matrix for entry in row), *vector])
    moments = []
    for _ in drivers:
        moments += matrices.applied([[weights[place] for place in drivers]], vector)
        vector = matrices.applied(matrix, vector)
    monic = matrices.characteristic(algebra, matrix)
    top = [sum((monic[j] * moments[k - j] for j in range(k + 1)), zero) for k in range(len(matrix))]
    if all(coefficient.is_zero for coefficient in top):
        return Signal([], [])
    factors = []
    for block in matrices.blocks(matrix):
        for factor in matrices.irreducible_factors(algebra, block):
            quotient, remainder = _divided(top, factor)
            if all(coefficient.is_zero for coefficient in remainder):
                top = quotient
            else:
                factors.append(factor)
    return Signal(top, factors)


def require_real(case: Case, forms: list[Form]) -> None:
    if not all(map(case.algebra.knowledge.is_real, forms)):
        raise Unsupported("the flow may not be real")


def _divided(falling: list[Form], monic: Monic) -> tuple[list[Form], list[Form]]:
    rest, steps = list(falling), max(0, len(falling) - len(monic) + 1)
    for place in range(steps):
        for shift, coefficient in enumerate(monic[1:], start=1):
            rest[place + shift] = rest[place + shift] - rest[place] * coefficient
    return rest[:steps], rest[steps:]


def final_value(case: Case, y: Signal) -> Form | None:
    """The limit if every pole, but for one at zero, is stable. None says nothing."""
    factors = list(y.factors)
    at_zero = next((f for f in factors if len(f) == 2 and f[1].is_zero), None)
    factors = [factor for factor in factors if factor is not at_zero]
    if at_zero is not None and len(factors) < len(y.factors) - 1:
        return None
    tests = (form for f in factors for form in RootCounter(case.algebra, f).stability_forms)
    if not case.stable and not all(case.test(form, ">") for form in tests):
        return None
    if at_zero is None:
        return case.algebra.ring.zero
    value = y.numerator[-1]
    for factor in factors:
        value = value / factor[-1]
    return value


def meets(case: Case, y: Signal) -> bool:
    """Whether y is zero at some t > 0.

    By Landau's theorem, a y of one sign has a real pole furthest to the right, and N has that
    sign there. So y changes sign if N does not, if it has no real pole, or if a pair leads them.
    """
    top = y.numerator
    first = next((sign for coefficient in top if (sign := case.sign(coefficient))), 0)
    if not first:
        return True
    roots, pairs = _poles(case, y.factors)
    while roots:
        last = _largest(case, roots)
        quotient, remainder = _divided(top, [case.algebra.ring.one, -last])
        sign = case.sign(remainder[0])
        if sign == -first:
            return True
        if sign:
            break
        top = quotient
        roots.remove(last)
    else:
        return True
    for pair in pairs:
        if case.test(-pair[1] / 2 - last, ">") and any(map(case.sign, _divided(top, pair)[1])):
            return True
    if pairs or len(roots) > 2:
        raise Unsupported("the curves may cross and cross back")
    # Two real exponentials have at most one zero, and it is a change of sign.
    return False


def _poles(case: Case, factors: list[Monic]) -> tuple[list[Form], list[Monic]]:
    """The real ones, and the quadratics of the others."""
    roots, pairs = [], []
    for factor in factors:
        if len(factor) > 3:
            raise Unsupported("the characteristic polynomial has a factor above degree 2")
        if len(factor) == 2:
            roots.append(-factor[1])
        elif case.test(discriminant := factor[1] ** 2 - factor[2] * 4, ">="):
            root = case.algebra.elementary.power(discriminant, Fraction(1, 2))
            roots += [(root - factor[1]) / 2, (-root - factor[1]) / 2]
        else:
            pairs.append(factor)
    return roots, pairs


def _largest(case: Case, roots: list[Form]) -> Form:
    best = roots[0]
    for root in roots[1:]:
        if not case.test(best - root, ">="):
            best = root
    return best
