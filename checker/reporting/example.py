"""The values at which a claim is replayed in a plot or a snippet."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from checker.errors import Unsupported
from checker.formula import Expr, Point, all_of, nodes
from checker.kinds.context import Context, Reading
from checker.numeric.evaluate import Array, evaluate, real_part
from checker.numeric.sampling import simple_points
from checker.reporting.entry import Entry
from checker.reporting.evidence import exact_point

FLOW_KINDS = ("solution", "trajectory", "crossing")
_CANDIDATES = 12
_TESTS: dict[str, Any] = {
    "<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal,
    "=": np.isclose, "!=": lambda left, right: ~np.isclose(left, right),
}  # fmt: skip


class Example(NamedTuple):
    values: Point
    illustrative: bool
    """The values are merely allowed ones: the verdict rests on an argument, not on them."""


def example(entry: Entry) -> Example:
    """The counterexample where there is one, and otherwise simple values that the claim allows."""
    context = Context(entry.paper, entry.claim)
    witness = entry.finding.counterexample
    values = {**context.fixed, **(exact_point(witness) if witness else {})}
    if witness is not None or entry.claim.kind.startswith("run_"):
        return Example(values, illustrative=entry.claim.for_ == "some")
    return Example({**values, **_allowed(context)}, illustrative=True)


def as_floats(point: Point) -> dict[str, Array]:
    return dict(zip(point, evaluate(list(point.values()), {}), strict=True))


def roughly_true(condition: Expr, values: Mapping[str, Any]) -> Array:
    """In floating point, which is enough to draw a region or to choose an example."""
    if condition.op == "cmp":
        sides = map(real_part, evaluate(condition.args, values))
        return np.asarray(_TESTS[condition.atom](*sides))
    parts = [roughly_true(part, values) for part in condition.args]
    if condition.op == "not":
        return ~parts[0]
    return np.asarray(np.all(parts, axis=0) if condition.op == "and" else np.any(parts, axis=0))


def _allowed(context: Context) -> Point:
    claim = context.claim
    reading: Reading = "flow" if claim.kind in FLOW_KINDS else "states"
    printed = [*claim.holds, *filter(None, (claim.time, claim.expression))]
    formulas = [context.resolve(formula, reading) for formula in printed]
    region = context.region(() if reading == "flow" else formulas, reading)
    points = simple_points(region, 0, _CANDIDATES)
    if not points:
        raise Unsupported("no allowed values were found")
    divisors = [node.args[1] for node in nodes(*formulas, *context.point) if node.op == "div"]

    def flaws(point: Point) -> tuple[bool, bool]:
        values = as_floats(point)
        known = [divisor for divisor in divisors if divisor.names <= values.keys()]
        singular = not all(abs(value) > 1e-12 for value in evaluate(known, values))
        return singular, claim.kind == "relation" and bool(roughly_true(all_of(formulas), values))

    return min(points, key=flaws)
