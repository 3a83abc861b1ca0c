"""Limits and crossings of a linear flow at one exact point."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import Any

from flint import acb, arb, ctx

from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import (
    FALSE,
    TRUE,
    ZERO,
    Expr,
    Point,
    compare,
    nodes,
    number,
    rational_value,
    rewrite,
    substitute,
)
from checker.obligations import Flow, Holds, Part
from checker.polynomial_roots import midpoint
from checker.witness import modes
from checker.witness.confirm import Examination, completions, examine
from checker.witness.exact import Grade, ball
from checker.witness.modes import BITS, Mode, Solution, Sum, is_nil, leading, order, product
from checker.witness.values import Imprecise, Undefined
from checker.witness.zero_search import has_zero


def examine_eventually(statement: Holds, point: Point) -> Examination:
    """FALSE only with a counterexample, and only if the matrix exponential bears the modes out."""
    assert statement.flow is not None
    grades = []
    for full in completions(statement.region, point):
        try:
            with ctx.workprec(BITS):
                found = _Future(statement.flow, full).examine(statement)
        except Undefined:
            continue
        except (Unsupported, Imprecise):
            found = Examination(Grade.UNKNOWN)
        if found.counterexample:
            return found
        if not found.skipped:
            grades.append(found.grade)
    return Examination(min(grades)) if grades else Examination(Grade.UNKNOWN, skipped=True)


def limit_ball(flow: Flow, point: Point, formula: Expr) -> Any | None:
    """The limit as a real ball, or None if there is none. It may raise `Unsupported`."""
    try:
        with ctx.workprec(BITS):
            value = _Future(flow, point).limit(formula)
            return None if value is None else _real(value)
    except (Undefined, Imprecise) as error:
        raise Unsupported("the limit is undefined") from error


def _real(value: Any) -> Any:
    if not is_nil(value.imag):
        raise Unsupported("the limit is not real")
    return value.real


class _Future:
    def __init__(self, flow: Flow, point: Point) -> None:
        self.flow, self.point, self.solution = flow, point, Solution(flow, point)
        self.moving = {*flow.names, *flow.time.names}
        self.facts: list[str] = []
        self.inexact: set[Expr] = set()
        self.tied = False

    def examine(self, statement: Holds) -> Examination:
        worst = Grade.TRUE
        for part in statement.parts:
            self.facts = []
            settled = Part(part.label, rewrite(part.condition, self._settle))
            found = examine(replace(statement, parts=(settled,)), self.point)
            decisive = found.counterexample or not statement.region.variables
            if decisive and not self.solution.is_confirmed():
                return Examination(Grade.LIKELY_FALSE)
            if found.counterexample:
                example = replace(
                    found.counterexample,
                    subject=part.label,
                    printed="they meet" if part.condition.op == "meets" else part.label,
                    true="; ".join(dict.fromkeys(self.facts)),
                    confirmed_by="the flow's modes in ball arithmetic, and its matrix exponential",
                )
                return Examination(Grade.FALSE, example)
            if found.skipped:
                return found
            worst = min(worst, found.grade)
        return Examination(min(worst, Grade.LIKELY_TRUE) if self.tied else worst)

    def _settle(self, node: Expr) -> Expr:
        if node.op == "meets":
            meets = has_zero(self._ratio(node.args[0])[0])
            self.facts.append("they meet" if meets else "they are equal at no t > 0")
            return TRUE if meets else FALSE
        absent = any(inner.op == "limit" for arg in node.args for inner in nodes(arg))
        if node.op == "limit" and not absent:
            value = self.limit(node.args[0])
            shown = "does not exist" if value is None else f"is {float(_real(value)):.8g}"
            self.facts.append(f"the limit {shown}")
            return node if value is None else self._as_number(value)
        if node.op != "cmp":
            return node
        if absent:
            return FALSE
        if self.inexact.isdisjoint(nodes(node)):
            return node
        if node.names & self.moving and node.atom in ("=", "!="):
            raise Unsupported("an irrational limit is compared with the flow")
        if node.names & self.moving:
            return node
        left, right = map(self._constant, node.args)
        if abs(left - right) < arb(2) ** -500 * (1 + abs(left)):
            self.tied = True
            return compare(ZERO, node.atom, ZERO)
        return node

    def _as_number(self, value: Any) -> Expr:
        real = _real(value)
        close = Fraction(0) if is_nil(real) else midpoint(real)
        simple = close.limit_denominator(10**60)
        if is_nil(real - arb(simple.numerator) / simple.denominator):
            return number(simple)
        self.inexact.add(number(abs(close)))
        return number(close)

    def _constant(self, formula: Expr) -> Any:
        value = ball(formula, self.point, BITS)
        if not value.is_finite():
            raise Undefined
        return value

    def limit(self, formula: Expr) -> Any | None:
        try:
            top, bottom = self._ratio(formula)
        except Unsupported:
            return self._by_continuity(formula)
        if not top:
            return acb(0)
        above, below = leading(top), leading(bottom)
        if len(below) > 1:
            for mode in below:
                factor = Mode(-above[0].weight / mode.weight, 0, acb(0))
                if not modes.collected([*top, *product(bottom, [factor])]):
                    return -factor.weight
            if _keeps_changing(above, below):
                return None
            raise Unsupported("the divisor oscillates")
        if growth := order(above[0], below[0]):
            return acb(0) if growth < 0 else None
        same = len(above) == 1 and is_nil(above[0].rate - below[0].rate)
        return above[0].weight / below[0].weight if same else None

    def _by_continuity(self, formula: Expr) -> Any | None:
        values = [self.limit(arg) for arg in formula.args]
        if formula.atom == "abs" and values[0] is None:
            squared = self.limit(formula.args[0] ** 2)
            return None if squared is None else acb(abs(squared).sqrt())
        known = [self._as_number(value) for value in values if value is not None]
        if len(known) < len(values):
            lone = len(known) == len(values) - 1
            if formula.atom == "sqrt" or (lone and formula.op in ("add", "neg")):
                return None
            raise Unsupported("the limit of a part does not exist")
        value = ball(formula.with_args(known), {}, BITS)
        if formula.atom == "log" and known[0] is ZERO:
            return None
        if not value.is_finite() or (formula.op == "pow" and known == [ZERO, ZERO]):
            raise Unsupported("the limit is indeterminate")
        blur = arb(0, arb(2) ** -1000 * abs(value))
        return value + blur

    def _ratio(self, formula: Expr) -> tuple[Sum, Sum]:
        flow, args, one = self.flow, formula.args, [Mode(acb(1), 0, acb(0))]
        if formula.names.isdisjoint(self.moving):
            return modes.collected([Mode(self._constant(formula), 0, acb(0))]), one
        if formula is flow.time:
            return [Mode(acb(1), 1, acb(0))], one
        if formula.op == "sym":
            return self.solution.components[flow.names.index(formula.atom)], one
        if formula.atom == "exp" or (formula.op == "pow" and args[0].names.isdisjoint(self.moving)):
            return [self._exponential(formula)], one
        power = rational_value(args[-1])
        whole = formula.op == "pow" and power is not None and power.denominator == 1
        if formula.op not in ("neg", "add", "mul", "div") and not whole:
            raise Unsupported("the formula is no quotient of sums of exponentials")
        top, bottom = self._ratio(args[0])
        rest = [self._ratio(arg) for arg in args[1:]]
        if formula.op == "neg":
            rest = [([Mode(acb(-1), 0, acb(0))], one)]
        elif whole and power is not None:
            rest = [(top, bottom) if power > 0 else (bottom, top)] * abs(int(power))
            top, bottom = one, one
        elif formula.op == "div":
            rest = [rest[0][::-1]]
        for above, below in rest:
            if formula.op == "add":
                top = modes.collected(product(top, below) + product(above, bottom))
            else:
                top = product(top, above)
            bottom = product(bottom, below)
        if not bottom:
            raise Undefined
        return top, bottom

    def _exponential(self, formula: Expr) -> Mode:
        time, exponent = self.flow.time.atom, formula.args[-1]
        rate = derivative(exponent, time)
        if exponent.names & set(self.flow.names) or time in rate.names:
            raise Unsupported("an exponent is not linear")
        scale = self._constant(formula.args[0]).log() if formula.op == "pow" else 1
        return Mode(
            self._constant(substitute(formula, {time: ZERO})), 0, self._constant(rate) * scale
        )


def _keeps_changing(above: Sum, below: Sum) -> bool:
    """Whether a quotient with these leading modes certainly has no limit.

    With a limit L, the dividend less L times the divisor is outgrown by the divisor.
    """
    if len(above) == 1 and not any(is_nil(mode.rate.imag) for mode in below):
        # The divisor keeps passing through zero, and the dividend does not.
        return True
    if growth := order(above[0], below[0]):
        return growth > 0
    factors = (Mode(-above[0].weight / mode.weight, 0, acb(0)) for mode in below)
    return all(modes.collected([*above, *product(below, [factor])]) for factor in factors)
