"""A point given by a real root of a polynomial, such as an endemic level.

As a variable with an equation, the root lets a parameter be solved for, and no radical is left.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from checker.errors import Unsupported
from checker.formula import Expr, any_of, compare, names_in, symbol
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
    positive = [n for n in names if compare(n, ">", 0) in orders or compare(0, "<", n) in orders]
    variables = (Variable(name.atom, "positive" if name in positive else "real") for name in names)
    *conditions, not_zero = root_conditions(roots)
    conditions += [] if _has_nonzero_coefficient(region, roots) else [not_zero]
    return replace(region, roots=None).including(variables).where(*conditions)


def root_conditions(roots: Roots) -> list[Expr]:
    """The names are different roots; and, last, the polynomial is not zero."""
    names = list(map(symbol, roots.names))
    return [
        *(compare(polynomial_value(roots.coefficients, name), "=", 0) for name in names),
        *(compare(first, "!=", second) for first, second in combinations(names, 2)),
        any_of(compare(coefficient, "!=", 0) for coefficient in roots.coefficients),
    ]


def _has_nonzero_coefficient(region: Region, roots: Roots) -> bool:
    algebra = Algebra(Region(region.variables), thorough=False)
    try:
        return any(algebra.sign(algebra.form(c)) in (1, -1) for c in roots.coefficients)
    except (Unsupported, ZeroDivisionError):
        return False
