"""Limits along a linear flow: by stability and continuity, or else by the dominant exponents."""

from __future__ import annotations

from itertools import combinations

from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, rational_value, substitute
from checker.obligations import Flow
from checker.symbolic import linear_flow, matrices
from checker.symbolic.forms import Form
from checker.symbolic.linear_flow import Mode
from checker.symbolic.long_time.cases import Case
from checker.symbolic.long_time.signals import final_value, require_real, signal

Sum = list[Mode]
_MAX_TERMS = 60
_CONTINUOUS = ("exp", "abs", "max", "min", "sin", "cos", "sinh", "cosh", "tanh")


class UndefinedThroughout(Exception):
    """The formula divides by something that is zero at all times."""


def limit(case: Case, flow: Flow, formula: Expr) -> Expr | None:
    """None if there is no finite limit."""
    if (found := _by_continuity(case, flow, formula)) is not None:
        return found
    above, below = _Expansion(case, flow).ratio(formula)
    if (bottom := _dominant(case, below)) is None:
        raise UndefinedThroughout
    if (top := _dominant(case, above)) is None:
        return ZERO
    growth = case.sign(top.rate - bottom.rate) or top.power - bottom.power
    if growth:
        return ZERO if growth < 0 else None
    value = top.weight / bottom.weight
    if not case.test(value.ring.whole(value.den), "!="):
        raise Unsupported("the formula for the limit is singular")
    return value.expr


def _by_continuity(case: Case, flow: Flow, formula: Expr) -> Expr | None:
    if formula.names.isdisjoint({*flow.names, *flow.time.names}):
        return formula
    if (y := signal(case, flow, formula)) is not None:
        value = final_value(case, y)
        return None if value is None else value.expr
    if formula.op == "sym":
        return None
    args = []
    for arg in formula.args:
        found = limit(case, flow, arg) if formula.op == "call" else _by_continuity(case, flow, arg)
        if found is None:
            return None
        args.append(found)
    form, power = case.algebra.form, rational_value(args[-1])
    match formula.op:
        case "div":
            smooth = case.test(form(args[1]), "!=")
        case "pow":
            fixed = power is not None and not formula.args[1].names
            smooth = (fixed and bool(power and power > 0)) or case.test(form(args[0]), ">")
        case "call":
            needs = {"sqrt": ">=", "log": ">"}.get(formula.atom)
            smooth = case.test(form(args[0]), needs) if needs else formula.atom in _CONTINUOUS
        case _:
            smooth = True
    return formula.with_args(args) if smooth else None


def _dominant(case: Case, terms: Sum) -> Mode | None:
    """The term that outgrows the rest; none if the sum is zero."""
    while terms:
        best, rest = terms[0], []
        for term in terms[1:]:
            order = case.sign(term.rate - best.rate) or term.power - best.power
            if order:
                rest.append(best if order > 0 else term)
                best = term if order > 0 else best
            else:
                best = best._replace(weight=best.weight + term.weight)
        if case.test(best.weight, "!="):
            return best
        terms = rest
    return None


class _Expansion:
    """Formulas as quotients of sums of real modes."""

    def __init__(self, case: Case, flow: Flow) -> None:
        self.case, self.flow, self.algebra = case, flow, case.algebra
        self.one = self._constant(self.algebra.ring.one)

    def ratio(self, formula: Expr) -> tuple[Sum, Sum]:
        flow, ring, args = self.flow, self.algebra.ring, formula.args
        if formula.names.isdisjoint({*flow.names, *flow.time.names}):
            return self._constant(self.algebra.form(formula)), self.one
        if formula is flow.time:
            return [Mode(ring.one, 1, ring.zero)], self.one
        if formula.op == "sym":
            return self._component(flow.names.index(formula.atom)), self.one
        if formula.atom == "exp" or (
            formula.op == "pow" and args[0].atom == "e" and not args[0].names
        ):
            return self._exponential(args[-1]), self.one
        top, bottom = self.ratio(args[0])
        power = rational_value(args[-1])
        if formula.op == "neg":
            return _product(top, self._constant(-ring.one)), bottom
        if formula.op == "pow" and power is not None and power.denominator == 1 and abs(power) < 9:
            above, below = self.one, self.one
            for _ in range(abs(int(power))):
                above, below = _product(above, top), _product(below, bottom)
            return (above, below) if power > 0 else (below, above)
        if formula.op not in ("add", "mul", "div"):
            raise Unsupported("the formula is no quotient of sums of exponentials")
        for above, below in map(self.ratio, args[1:]):
            if formula.op == "div":
                above, below = below, above
            crossed = _product(top, below) + _product(above, bottom)
            top = _collected(crossed) if formula.op == "add" else _product(top, above)
            bottom = _product(bottom, below)
        return top, bottom

    def _constant(self, value: Form) -> Sum:
        require_real(self.case, [value])
        return [Mode(value, 0, self.algebra.ring.zero)]

    def _exponential(self, exponent: Expr) -> Sum:
        time = self.flow.time.atom
        slope = derivative(exponent, time)
        if exponent.names & set(self.flow.names) or time in slope.names:
            raise Unsupported("an exponent is not linear")
        weight = self.algebra.elementary.exp(self.algebra.form(substitute(exponent, {time: ZERO})))
        require_real(self.case, [weight, self.algebra.form(slope)])
        return [Mode(weight, 0, self.algebra.form(slope))]

    def _component(self, place: int) -> Sum:
        whole = matrices.forms_of(self.algebra, self.flow.matrix)
        matrix = matrices.restricted(whole, matrices.influences(whole, place))
        for block in matrices.blocks(matrix):
            for factor in matrices.irreducible_factors(self.algebra, block):
                if len(factor) == 3 and not self.case.test(factor[1] ** 2 - factor[2] * 4, ">="):
                    raise Unsupported("the flow oscillates")
        for first, second in combinations(matrices.eigenvalue_forms(self.algebra, matrix), 2):
            if not (first - second).is_zero and self.case.test(first - second, "="):
                raise Unsupported("two rates meet where that cannot be solved for")
        found = linear_flow.modes(self.algebra, self.flow, place)
        require_real(self.case, [form for mode in found for form in (mode.weight, mode.rate)])
        return found


def _product(left: Sum, right: Sum) -> Sum:
    terms = [
        Mode(a.weight * b.weight, a.power + b.power, a.rate + b.rate) for a in left for b in right
    ]
    return _collected(terms)


def _collected(terms: Sum) -> Sum:
    kept: Sum = []
    for term in terms:
        for place, old in enumerate(kept):
            if old.power == term.power and (old.rate - term.rate).is_zero:
                kept[place] = old._replace(weight=old.weight + term.weight)
                break
        else:
            kept.append(term)
    if len(kept) > _MAX_TERMS:
        raise Unsupported("the expanded formula is too large")
    return [term for term in kept if not term.weight.is_zero]
