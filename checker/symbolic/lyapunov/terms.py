"""Formulas as sums of terms: a coefficient free of states, times powers of atoms.

An atom is a state, a divisor, or a function of states. Unlike a normal form, this keeps apart
the flows that a model prints, which is what weights must cancel and inequalities must bound.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable

from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    names_in,
    nodes,
    number,
    product,
    rational_value,
    total,
)
from checker.printing import plain
from checker.symbolic.lyapunov.facts import Facts

Monomial = tuple[tuple[Expr, int], ...]
Terms = dict[Monomial, Expr]
_MAX_TERMS = 2000
_MAX_POWER = 24


def expand(formula: Expr, states: Collection[str], facts: Facts) -> Terms:
    """The terms whose coefficients are not identically zero."""
    raw = _expand(formula, states, facts)
    tidy = {monomial: facts.simple(coefficient) for monomial, coefficient in raw.items()}
    return {monomial: value for monomial, value in tidy.items() if value is not ZERO}


def written(monomial: Monomial) -> Expr:
    above = product(atom ** number(power) for atom, power in monomial if power > 0)
    return above / product(atom ** number(-power) for atom, power in monomial if power < 0)


def states_of(monomial: Monomial, states: Collection[str]) -> frozenset[str]:
    return names_in(atom for atom, _ in monomial).intersection(states)


def _expand(formula: Expr, states: Collection[str], facts: Facts) -> Terms:
    done: dict[Expr, Terms] = {}
    for node in nodes(formula):
        parts = [done[arg] for arg in node.args]
        power = rational_value(node.args[1]) if node.op == "pow" else None
        if node.names.isdisjoint(states):
            done[node] = {(): node}
        elif node.op == "add":
            done[node] = _collected(term for part in parts for term in part.items())
        elif node.op == "neg":
            done[node] = {monomial: -value for monomial, value in parts[0].items()}
        elif node.op == "mul":
            done[node] = _multiplied(parts)
        elif node.op == "div":
            done[node] = _multiplied([parts[0], _inverse(node.args[1], states, facts)])
        elif power is not None and power.denominator == 1 and abs(power) <= _MAX_POWER:
            base = parts[0] if power > 0 else _inverse(node.args[0], states, facts)
            done[node] = _multiplied([base] * abs(int(power)))
        else:
            done[node] = {((node, 1),): ONE}
    return done[formula]


def _inverse(divisor: Expr, states: Collection[str], facts: Facts) -> Terms:
    if divisor.names.isdisjoint(states):
        return {(): 1 / divisor}
    coefficient, powers = ONE, []
    for atom, power in _powers(facts.simple(divisor), -1):
        if atom.names.isdisjoint(states):
            coefficient = coefficient * written(((atom, power),))
        else:
            powers.append((atom, power))
    return {_monomial(powers): coefficient}


def _powers(formula: Expr, power: int) -> list[tuple[Expr, int]]:
    args = formula.args
    if formula.op == "neg":
        return [(number(-1), power), *_powers(args[0], power)]
    if formula.op == "mul":
        return [pair for arg in args for pair in _powers(arg, power)]
    if formula.op == "div":
        return [*_powers(args[0], power), *_powers(args[1], -power)]
    inner = rational_value(args[1]) if formula.op == "pow" else None
    if inner is not None and inner.denominator == 1:
        return _powers(args[0], power * int(inner))
    return [(formula, power)]


def _multiplied(parts: Iterable[Terms]) -> Terms:
    result: Terms = {(): ONE}
    for part in parts:
        if len(result) * len(part) > _MAX_TERMS:
            raise Unsupported("the formula has too many terms")
        result = _collected(
            (_monomial((*left, *right)), a * b)
            for left, a in result.items()
            for right, b in part.items()
        )
    return result


def _collected(terms: Iterable[tuple[Monomial, Expr]]) -> Terms:
    groups: dict[Monomial, list[Expr]] = {}
    for monomial, coefficient in terms:
        groups.setdefault(monomial, []).append(coefficient)
    return {monomial: total(group) for monomial, group in groups.items()}


def _monomial(powers: Iterable[tuple[Expr, int]]) -> Monomial:
    merged: dict[Expr, int] = {}
    for atom, power in powers:
        merged[atom] = merged.get(atom, 0) + power
    return tuple(sorted((pair for pair in merged.items() if pair[1]), key=lambda p: plain(p[0])))
