"""A point given by a real root of a polynomial, such as an endemic level.

As a variable with an equation, the root lets a parameter be solved for, and no radical is left.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from checker.errors import Unsupported
from checker.formula import ZERO, any_of, compare, names_in, symbol
from checker.obligations import Region, Roots, Variable
from checker.polynomial_roots import polynomial_value
from checker.symbolic.algebra import Algebra


def with_real_roots(region: Region, roots: Roots) -> Region:
    """The same region with its roots as variables, if its inequalities make them all real."""
    orders = [c for c in region.conditions if c.op == "cmp" and c.atom not in ("=", "!=")]
    names = list(map(symbol, roots.names))
    parameters = {v.name for v in region.variables if v.role == "parameter"}
    if not names_in(roots.coefficients) <= parameters:
        return region
    if not all(any(name in order.args for order in orders) for name in names):
        return region
    variables, conditions = [], list(region.conditions)
    for name in names:
        positive = {compare(name, ">", ZERO), compare(ZERO, "<", name)} & set(orders)
        variables.append(Variable(name.atom, "positive" if positive else "real"))
        conditions.append(compare(polynomial_value(roots.coefficients, name), "=", 0))
    conditions += [compare(first, "!=", second) for first, second in combinations(names, 2)]
    if not _has_nonzero_coefficient(region, roots):
        conditions.append(any_of(compare(c, "!=", 0) for c in roots.coefficients))
    return replace(region, conditions=tuple(conditions), roots=None).including(variables)


def _has_nonzero_coefficient(region: Region, roots: Roots) -> bool:
    algebra = Algebra(Region(region.variables), thorough=False)
    try:
        return any(algebra.sign(algebra.form(c)) in (1, -1) for c in roots.coefficients)
    except (Unsupported, ZeroDivisionError):
        return False
