"""Conditions as and/or trees over the signs of polynomials."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeAlias

from checker.formula import Expr, call, nodes
from checker.symbolic.forms import (
    COMPLEX,
    NEGATIVE,
    NIL,
    NONNEGATIVE,
    NONPOSITIVE,
    NONZERO,
    POSITIVE,
    REAL,
    Form,
    Poly,
    Ring,
    Signs,
)
from checker.symbolic.signs import flipped, manifest_signs, power_signs, product_signs
from checker.symbolic.translation import Translation, Undefined

RELATION_SIGNS = {
    "=": NIL,
    "!=": COMPLEX - NIL,
    "<": NEGATIVE,
    "<=": NONPOSITIVE,
    ">": POSITIVE,
    ">=": NONNEGATIVE,
}


@dataclass(frozen=True, eq=False)
class Sign:
    """The product of the factors' powers has one of the `allowed` signs.

    Factors that may not be real appear only in tests for being zero.
    """

    factors: tuple[tuple[Poly, int], ...]
    allowed: Signs


@dataclass(frozen=True, eq=False)
class Order:
    """Whether both sides are real and their difference has an allowed sign is `expected`."""

    left: Form
    right: Form
    allowed: Signs
    expected: bool


@dataclass(frozen=True, eq=False)
class All:
    parts: tuple[Logic, ...]


@dataclass(frozen=True, eq=False)
class Either:
    parts: tuple[Logic, ...]


Logic: TypeAlias = bool | Sign | Order | All | Either
SignsOf: TypeAlias = Callable[[Poly], Signs]


def every(parts: Iterable[Logic]) -> Logic:
    kept: list[Logic] = []
    for part in parts:
        if part is False:
            return False
        if part is not True:
            kept.extend(part.parts if isinstance(part, All) else (part,))
    return All(tuple(kept)) if len(kept) > 1 else kept[0] if kept else True


def either(parts: Iterable[Logic]) -> Logic:
    kept: list[Logic] = []
    for part in parts:
        if part is True:
            return True
        if part is not False:
            kept.extend(part.parts if isinstance(part, Either) else (part,))
    return Either(tuple(kept)) if len(kept) > 1 else kept[0] if kept else False


def members(logic: Logic) -> tuple[Logic, ...]:
    return logic.parts if isinstance(logic, All) else () if logic is True else (logic,)


def leaves(logic: Logic) -> list[Sign | Order]:
    if isinstance(logic, All | Either):
        return [leaf for part in logic.parts for leaf in leaves(part)]
    return [] if isinstance(logic, bool) else [logic]


def map_signs(logic: Logic, change: Callable[[Sign], Logic]) -> Logic:
    if isinstance(logic, All | Either):
        combine = every if isinstance(logic, All) else either
        return combine(map_signs(part, change) for part in logic.parts)
    return change(logic) if isinstance(logic, Sign) else logic


def sign_test(ring: Ring, polys: Iterable[tuple[Poly, int]], allowed: Signs, of: SignsOf) -> Logic:
    """The test on a product of powers, factored, without the factors whose sign is known."""
    unknown: list[tuple[Poly, int]] = []
    possible: list[tuple[Signs, int]] = []
    for poly, power in polys:
        if poly.is_zero():
            return 0 in allowed
        settled = of(poly) in (POSITIVE, NEGATIVE)
        content, factors = (1, [(poly, 1)]) if settled else ring.factor(poly)
        if content < 0 and power % 2:
            allowed = flipped(allowed)
        for part, multiplicity in factors:
            signs = power_signs(of(part), multiplicity * power)
            if signs == NEGATIVE:
                allowed = flipped(allowed)
            elif signs != POSITIVE and (0 in signs or not is_zero_test(allowed)):
                unknown.append((part, 2 - multiplicity * power % 2))
                possible.append((signs, 1))
    reachable = product_signs(possible)
    if reachable <= allowed or reachable.isdisjoint(allowed):
        return reachable <= allowed
    if is_zero_test(allowed):
        tests = (Sign(((part, 1),), allowed) for part, _ in unknown)
        return either(tests) if allowed == NIL else every(tests)
    return Sign(tuple(unknown), allowed)


def is_zero_test(allowed: Signs) -> bool:
    return allowed & REAL in (NIL, NONZERO)


def divisors(
    formula: Expr, translation: Translation, within: frozenset[str] | None = None
) -> list[Expr]:
    """What must not be zero for the formula to be defined; only those `within` these names."""
    found = []
    for node in nodes(formula):
        if node.op == "div":
            found.append(node.args[1])
        elif node.op == "pow" and (within is None or node.names <= within):
            if translation.knowledge.of_form(translation.form(node.args[1])) == NEGATIVE:
                found.append(node.args[0])
        elif node.op == "call" and node.atom in ("log", "tan"):
            found.append(node.args[0] if node.atom == "log" else call("cos", node.args[0]))
    return [d for d in dict.fromkeys(found) if within is None or d.names <= within]


def where_defined(formula: Expr, translation: Translation) -> Logic:
    ring = translation.ring
    return every(
        sign_test(
            ring, [(translation.form(d).num, 1)], COMPLEX - NIL, lambda p: manifest_signs(ring, p)
        )
        for d in divisors(formula, translation)
    )


def to_logic(
    condition: Expr, translation: Translation, truth: bool, assumed: bool = False
) -> Logic:
    """Where the condition has this truth value.

    An `assumed` condition is one of the region's own: it is false where it is undefined, and the
    region's facts, which came from it, are not used to simplify it.
    """

    def convert(node: Expr, wanted: bool) -> Logic:
        match node.op:
            case "not":
                return convert(node.args[0], not wanted)
            case "and" | "or":
                combine = every if (node.op == "and") == wanted else either
                return combine([convert(arg, wanted) for arg in node.args])
            case "iff":
                return either(
                    every((convert(node.args[0], side), convert(node.args[1], side == wanted)))
                    for side in (True, False)
                )
        if not assumed:
            return _comparison(node, translation, wanted, translation.knowledge.of_factor)
        try:
            test = _comparison(node, translation, wanted, manifest)
            defined = where_defined(node, translation)
        except Undefined:
            return not wanted
        return every((defined, test)) if wanted else test if defined is True else True

    def manifest(poly: Poly) -> Signs:
        return manifest_signs(translation.ring, poly)

    return convert(condition, truth)


def _comparison(node: Expr, translation: Translation, wanted: bool, of: SignsOf) -> Logic:
    left, right = map(translation.form, node.args)
    allowed, gap = RELATION_SIGNS[node.atom], left - right
    if is_zero_test(allowed):
        return sign_test(gap.ring, [(gap.num, 1)], allowed if wanted else COMPLEX - allowed, of)
    if not (translation.knowledge.is_real(left) and translation.knowledge.is_real(right)):
        return Order(left, right, allowed, wanted)
    polys = [(gap.num, 1), (gap.den, 1)]
    test = sign_test(gap.ring, polys, allowed if wanted else REAL - allowed, of)
    return every((test, sign_test(gap.ring, [(gap.den, 1)], NONZERO, of)))
