"""The truth of conditions at exact points: certain, or else not given."""

from __future__ import annotations

from collections.abc import Callable, Generator
from contextlib import closing, suppress
from enum import IntEnum
from functools import lru_cache
from typing import Any, TypeVar

from flint import acb, arb, ctx

from checker.errors import Unsupported
from checker.formula import ZERO, Expr, Point, any_of, compare, symbol
from checker.obligations import Region
from checker.polynomial_roots import polynomial_value
from checker.witness.evaluator import Evaluator, conjugate
from checker.witness.values import Imprecise, Undefined, is_rational, to_ball

PRECISIONS = (128, 1024)
DEEP_PRECISIONS = (8192,)
_MAX_BITS = 2**17
_TRUE_SIGNS = {"=": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
_Kind = TypeVar("_Kind", bound=Evaluator)


class Grade(IntEnum):
    """Only the two ends are certain. *Likely* takes sides that no ball separates to be equal."""

    FALSE = -2
    LIKELY_FALSE = -1
    UNKNOWN = 0
    LIKELY_TRUE = 1
    TRUE = 2

    @property
    def certain(self) -> bool:
        return abs(self) == 2


def truth(condition: Expr, point: Point) -> bool | None:
    """None if it is undefined there, or rests on a tie that cannot be settled."""
    return _settled(lambda evaluator: grade(evaluator, condition), point)


def admits(region: Region, point: Point) -> bool:
    """Whether the point certainly meets the declared signs, the conditions and the roots."""
    roots = region.roots.names if region.roots else ()
    if not {*region.names, *roots} <= point.keys():
        return False
    return _settled(lambda evaluator: admission(evaluator, region), point) is True


def ball(formula: Expr, point: Point, bits: int = 128) -> Any:
    """An `acb` that contains the value. Not finite where the value is undefined or unknown."""
    with ctx.workprec(bits):
        try:
            return to_ball(Evaluator(point).value(formula))
        except (Undefined, Imprecise):
            return acb(arb.nan(), arb.nan())


def rising(
    start: Callable[[], _Kind], precisions: tuple[int, ...] = PRECISIONS
) -> Generator[_Kind, None, None]:
    """Fresh evaluators at rising precision, and beyond these where an algebraic tie needs it.

    Each one's precision is in force until the next is asked for, so close the iterator.
    """
    pending, bits = list(precisions), 0
    while pending:
        bits = pending.pop(0)
        evaluator = start()
        with ctx.workprec(bits):
            yield evaluator
        wanted = 2 * evaluator.wanted_bits
        limit = _MAX_BITS if wanted <= _MAX_BITS else DEEP_PRECISIONS[0]
        if not pending and bits < min(4 * wanted, limit):
            pending.append(min(max(wanted, 2 * bits), 8 * bits, limit))


def _settled(question: Callable[[Evaluator], Grade], point: Point) -> bool | None:
    with suppress(Undefined, Unsupported), closing(rising(lambda: Evaluator(point))) as evaluators:
        for evaluator in evaluators:
            if (found := question(evaluator)).certain:
                return found > 0
    return None


def admission(evaluator: Evaluator, region: Region) -> Grade:
    worst = Grade.TRUE
    for condition in requirements(region):
        worst = min(worst, grade(evaluator, condition, undefined=Grade.FALSE))
        if worst is Grade.FALSE:
            break
    return worst


@lru_cache(maxsize=32)
def requirements(region: Region) -> list[Expr]:
    """All that the region asks of a point, as conditions."""
    found = []
    for variable in region.variables:
        name = symbol(variable.name)
        relation = ">" if variable.domain == "positive" else ">="
        # Only a real number is at least itself.
        found.append(compare(name, relation, name if variable.domain == "real" else ZERO))
    if region.roots:
        roots = [symbol(name) for name in region.roots.names]
        for place, root in enumerate(roots):
            value = polynomial_value(region.roots.coefficients, root)
            found.append(compare(value, "=", 0))
            found += [compare(root, "!=", other) for other in roots[:place]]
        found.append(any_of(compare(c, "!=", 0) for c in region.roots.coefficients))
    return [*found, *region.conditions]


def grade(evaluator: Evaluator, condition: Expr, undefined: Grade | None = None) -> Grade:
    """An undefined comparison gets the grade `undefined`, or without one raises Undefined.

    Without one, a comparison whose sides are not known to be defined leaves the whole unknown.
    """
    try:
        return _grade(evaluator, condition, undefined)
    except Imprecise:
        return Grade.UNKNOWN


def _grade(evaluator: Evaluator, condition: Expr, undefined: Grade | None) -> Grade:
    if condition.op == "cmp":
        try:
            return _compare(evaluator, condition)
        except (Undefined, Imprecise) as error:
            if undefined is None:
                raise
            return undefined if isinstance(error, Undefined) else Grade.UNKNOWN
    parts = [_grade(evaluator, arg, undefined) for arg in condition.args]
    match condition.op:
        case "not":
            return Grade(-parts[0])
        case "iff":
            return Grade(min(max(-parts[0], parts[1]), max(parts[0], -parts[1])))
        case "and":
            return min(parts, default=Grade.TRUE)
        case "or":
            return max(parts, default=Grade.FALSE)
    raise Unsupported(f"{condition.op}(…) is not decided at a point")


def _compare(evaluator: Evaluator, comparison: Expr) -> Grade:
    left, right = comparison.args
    first, second = evaluator.value(left), evaluator.value(right)
    signs = _TRUE_SIGNS[comparison.atom]
    if is_rational(first) and is_rational(second):
        return Grade.TRUE if (first > second) - (first < second) in signs else Grade.FALSE
    gap, ceiling = Expr("add", (left, Expr("neg", (right,)))), Grade.TRUE
    ordered = comparison.atom not in ("=", "!=")
    for side in comparison.args if ordered else ():
        try:
            if not evaluator.is_real(side):
                return Grade.FALSE
        except Imprecise:
            ceiling = Grade.LIKELY_TRUE
    if ceiling is not Grade.TRUE:
        # A side that may not be real can only make the inequality false.
        gap = gap + conjugate(gap)
    try:
        sign = evaluator.sign(gap) if ordered else int(not evaluator.is_zero(gap))
    except Imprecise:
        scale = 1 + to_ball(first).abs_lower()
        if not evaluator.value(gap).abs_upper() < scale * arb(2) ** -64:
            return Grade.UNKNOWN
        return Grade.LIKELY_TRUE if 0 in signs else Grade.LIKELY_FALSE
    return ceiling if sign in signs else Grade.FALSE
