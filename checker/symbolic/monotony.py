"""Inequalities by the mean value theorem: true at one place, and improving away from it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from checker import calculus, sympy_bridge
from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    all_of,
    any_of,
    compare,
    conjuncts,
    names_in,
    nodes,
    rational_value,
    substitute,
    symbol,
)
from checker.model import Domain
from checker.obligations import Flow, Region, Variable
from checker.symbolic import linear_flow, prover, smt
from checker.symbolic.algebra import Algebra

_DEPTH = 3
_MAX_QUESTIONS = 80
_STATIONARY_NAMES = 2
_CORNERED = ("abs", "max", "min", "tan")


def proves(region: Region, condition: Expr, flow: Flow | None, budget: Budget) -> bool:
    """The condition's variables must be real, so it may name no roots."""
    if region.roots is not None:
        return False
    search = _Search(budget)
    try:
        return all(
            search.on_flow(region, part, flow) if flow else search.anchored(region, part)
            for part in conjuncts(condition)
        )
    except (Unsupported, ZeroDivisionError):
        return False


class _Search:
    def __init__(self, budget: Budget) -> None:
        self.budget, self.questions = budget, _MAX_QUESTIONS

    def plainly(self, region: Region, condition: Expr) -> bool:
        """Whether it is proved, and defined throughout."""
        self.questions -= 1
        if self.questions < 0 or not self.budget.remaining:
            raise Unsupported("no proof by monotony")
        proof = prover.prove(region, condition, self.budget, smt.BRIEF).proof
        return proof is not None and not proof.side_conditions

    def anchored(self, region: Region, condition: Expr) -> bool:
        """From the plain anchors or, failing that, from a point where the gap is stationary."""
        with suppress(Unsupported):
            if self.holds(region, condition, _DEPTH):
                return True
        if not _is_inequality(condition) or not self.budget.remaining:
            return False
        self.questions = _MAX_QUESTIONS // 2
        return any(
            # Only a real number has a square that is not negative.
            self.plainly(region, compare(anchor**2, ">=", 0))
            and self._from_anchor(region, condition, name, anchor, _DEPTH - 1)
            for name, anchor in _stationary_points(region, condition)
        )

    def on_flow(self, region: Region, goal: Expr, flow: Flow) -> bool:
        if self.along_flow(region, goal, flow):
            return True
        region = region.without_flow()
        written, _ = linear_flow.without_flow(Algebra(region, thorough=False), goal, flow)
        return self.anchored(region, written)

    def holds(self, region: Region, condition: Expr, depth: int) -> bool:
        if self.plainly(region, condition):
            return True
        if not depth or not _is_inequality(condition):
            return False
        return any(
            self._from_anchor(region, condition, name, anchor, depth)
            for name, anchor in _anchors(region, condition)
        )

    def _from_anchor(self, region: Region, goal: Expr, name: str, anchor: Expr, depth: int) -> bool:
        """gap(x) = gap(anchor) + (x − anchor)·gap′(s), for some s strictly between the two."""
        gap, x, s = _gap(goal), symbol(name), symbol(f"s#{depth}")
        start = substitute(gap, {name: anchor})
        relation = goal.atom.replace("<", ">")
        enough = compare(start, ">=", 0)
        if relation == ">":
            enough = any_of((compare(start, ">", 0), all_of((enough, compare(x, "!=", anchor)))))
        if not self.plainly(region, enough):
            return False
        wider = region.including([Variable(s.atom, "real")])
        path = wider.where(compare((s - anchor) * (x - s), ">=", 0))
        if not self.plainly(
            path, where_smooth([substitute(side, {name: s}) for side in goal.args])
        ):
            return False
        slope = substitute(calculus.derivative(gap, name), {name: s})
        signed = _nonnegative(region, x) and (
            _nonnegative(region, anchor) or self.plainly(region, compare(anchor, ">=", 0))
        )
        domain: Domain = "positive" if signed else "real"
        inside = region.including([Variable(s.atom, domain)])
        return all(
            self.holds(
                inside.where(compare(low, "<", s), compare(s, "<", high)),
                compare(rising, relation, 0),
                depth - 1,
            )
            for low, high, rising in ((anchor, x, slope), (x, anchor, -slope))
        )

    def along_flow(self, region: Region, goal: Expr, flow: Flow) -> bool:
        """It holds at t = 0, and its gap never shrinks, wherever the perturbations may be."""
        if not _is_inequality(goal) or flow.time.op != "sym":
            return False
        time = next((v for v in region.variables if v.name == flow.time.atom), None)
        if time is None or time.role != "time":
            return False
        always = tuple(c for c in region.without_flow().conditions if time.name not in c.names)
        anywhere = Region(region.variables, always).including(
            Variable(name, "real") for name in flow.names
        )
        offsets = list(map(symbol, flow.names))
        field = [calculus.inner(row, offsets) for row in flow.matrix]
        slope = calculus.along(_gap(goal), (*flow.names, time.name), (*field, ONE))
        start = {**dict(zip(flow.names, flow.initial, strict=True)), time.name: ZERO}
        real = [compare(entry**2, ">=", 0) for row in flow.matrix for entry in row]
        questions = (
            substitute(goal, start),
            compare(slope, ">=", 0),
            where_smooth(goal.args),
            *real,
        )
        return all(self.plainly(anywhere, question) for question in questions)


def _is_inequality(condition: Expr) -> bool:
    return condition.op == "cmp" and condition.atom not in ("=", "!=")


def _gap(inequality: Expr) -> Expr:
    left, right = inequality.args
    return left - right if inequality.atom[0] == ">" else right - left


def _nonnegative(region: Region, *ends: Expr) -> bool:
    signed = {symbol(v.name) for v in region.variables if v.domain != "real"}
    return all(end in signed or end.op == "num" for end in ends)


def _is_transcendental(node: Expr) -> bool:
    return node.op == "call" or (node.op == "pow" and rational_value(node.args[1]) is None)


def _inner_names(region: Region, condition: Expr) -> list[str]:
    inner = names_in(filter(_is_transcendental, nodes(condition)))
    return [name for name in reversed(region.names) if name in inner]


def _stationary_points(region: Region, inequality: Expr) -> Iterator[tuple[str, Expr]]:
    domains = {variable.name: variable.domain for variable in region.variables}
    for name in _inner_names(region, inequality)[:_STATIONARY_NAMES]:
        algebra = Algebra(region, thorough=False)
        slope = algebra.form(calculus.derivative(_gap(inequality), name))
        for factor, _ in () if slope.is_zero else algebra.ring.factor(slope.num)[1]:
            if 0 in algebra.knowledge.of_factor(factor):
                zeros = sympy_bridge.zeros(algebra.ring.whole(factor).expr, name, domains)
                yield from ((name, zero) for zero in zeros)


def _anchors(region: Region, condition: Expr) -> Iterator[tuple[str, Expr]]:
    names = _inner_names(region, condition)
    for name in names:
        for anchor in (ZERO, ONE, *(symbol(other) for other in names if other != name)):
            yield name, anchor


def where_smooth(formulas: Sequence[Expr]) -> Expr:
    """Where the formulas are real and differentiable."""
    needed = []
    for node in nodes(*formulas):
        power = rational_value(node.args[1]) if node.op == "pow" else None
        if node.op == "call" and node.atom in _CORNERED:
            raise Unsupported("no proof by monotony")
        if node.op == "div":
            needed.append(compare(node.args[1], "!=", 0))
        elif power is not None and power.denominator == 1:
            needed += [compare(node.args[0], "!=", 0)] if power < 0 else []
        elif node.op == "pow" or (node.op == "call" and node.atom in ("log", "sqrt")):
            needed.append(compare(node.args[0], ">", 0))
    return all_of(needed)
