"""Pointwise statements that a claim implies. Values that fail one cannot make the claim true."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, islice, product

from checker import calculus
from checker.deciding import attraction_statements
from checker.deciding.parameter_space import strictly, without_states
from checker.deciding.probes import sign_statement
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
    negation,
    number,
    substitute,
)
from checker.kinds.real_roots import root_conditions
from checker.numeric.grading import has_counts
from checker.obligations import (
    Attracts,
    Definite,
    Holds,
    Invariant,
    Obligation,
    Part,
    Region,
    Variable,
)
from checker.symbolic.algebra import Algebra
from checker.symbolic.monotony import where_smooth

_MAX_INSTANCES = 8
_MAX_MINOR = 3


def necessities(needed: Sequence[Obligation]) -> list[Holds]:
    found: list[Holds] = []
    for obligation in needed:
        with suppress(Unsupported, ZeroDivisionError):
            match obligation:
                case Holds():
                    found += [obligation, *_at_real_roots(obligation), *_uncounted(obligation)]
                    found += _term_by_term(obligation)
                case Attracts():
                    found.append(_locally_stable(obligation))
                    found += _unrivalled(obligation)
                case Definite():
                    found += [] if obligation.local else [sign_statement(obligation)]
                    found += _least_at_point(obligation)
                case Invariant():
                    found += _not_outward(obligation)
    return found


def universal_in(statement: Holds) -> list[Variable]:
    return [v for v in statement.region.variables if v.role in ("state", "time")]


def instances(statement: Holds) -> Iterator[Holds]:
    """The statement at simple states and times."""
    universal, linear = universal_in(statement), statement.linearisation
    names = {variable.name for variable in universal}
    entries = [entry for row in linear.matrix for entry in row] if linear else []
    if not names or not names.isdisjoint(names_in([*statement.region.conditions, *entries])):
        return
    if statement.region.without_flow() != statement.region:
        return
    for values in islice(product(*map(_simple_values, universal)), _MAX_INSTANCES):
        fixed = {v.name: value for v, value in zip(universal, values, strict=True)}
        flow = statement.flow and replace(
            statement.flow, time=substitute(statement.flow.time, fixed)
        )
        parts = (Part("", substitute(statement.condition, fixed)),)
        yield Holds(statement.region.fixing(fixed), parts, linear, flow)


def _simple_values(variable: Variable) -> tuple[Expr, ...]:
    positive = (ONE, number(2))
    return positive if variable.domain == "positive" else (ZERO, *positive)


def _at_real_roots(statement: Holds) -> Iterator[Holds]:
    """What holds for every root holds for each real one, which is then as universal as a state."""
    region = statement.region
    if region.roots is not None and statement.flow is None:
        real = (Variable(name, "real", "state") for name in region.roots.names)
        named = replace(region, roots=None).including(real).where(*root_conditions(region.roots))
        yield replace(statement, region=named)


def _uncounted(statement: Holds) -> Iterator[Holds]:
    """The parts that need no eigenvalues, which cannot be counted at a point that is not real."""
    parts = tuple(part for part in statement.parts if not has_counts(part.condition))
    if 0 < len(parts) < len(statement.parts):
        yield replace(statement, parts=parts)


def _term_by_term(statement: Holds) -> Iterator[Holds]:
    """A rational identity in the states needs every coefficient of its numerator to vanish."""
    names = [variable.name for variable in universal_in(statement)]
    region, on_states = without_states(statement.region, names)
    equations = [c for c in conjuncts(statement.condition) if (c.op, c.atom) == ("cmp", "=")]
    if not (names and equations) or on_states or statement.flow or region.roots:
        return
    algebra = Algebra(Region(statement.region.variables), thorough=False)
    forms = [algebra.form(equation.args[0] - equation.args[1]) for equation in equations]
    for name in names:
        split = [algebra.coefficients(form, name) for form in forms]
        if None in split:
            return
        forms = [part for parts in split for part in parts or () if not part.is_zero]
    yield Holds(region, (Part("", all_of(compare(form.expr, "=", 0) for form in forms)),))


def _locally_stable(attracts: Attracts) -> Holds:
    if not names_in(attracts.point).isdisjoint(attracts.system.states):
        raise Unsupported("the point's coordinates depend on the states")
    at_rest = attraction_statements.at_rest(attracts).holds
    in_domain = attraction_statements.in_domain(attracts).holds
    spectral = attraction_statements.not_unstable(attracts).holds
    return replace(spectral, parts=(*at_rest.parts, *in_domain.parts, *spectral.parts))


def _unrivalled(attracts: Attracts) -> list[Holds]:
    needs = (
        attraction_statements.no_rival_on_a_face(attracts),
        attraction_statements.no_rival(attracts),
    )
    return [need.holds for need in needs if need]


def _least_at_point(definite: Definite) -> Iterator[Holds]:
    """At a smooth interior minimum the slopes vanish, and no principal minor is negative."""
    states, expression = definite.system.states, definite.expression
    region, on_states = without_states(definite.region, states)
    if on_states or not names_in(definite.point).isdisjoint(states):
        return
    centre = dict(zip(states, definite.point, strict=True))
    # Only a real number is at least itself.
    inside = [
        compare(value, ">", 0) if definite.system.nonnegative else compare(value, ">=", value)
        for value in definite.point
    ]
    premise = all_of((*inside, where_smooth([expression])))
    slopes = [calculus.derivative(expression, state) for state in states]
    hessian = calculus.jacobian(slopes, states)
    demands = [compare(formula, "=", 0) for formula in (expression, *slopes)]
    for size in range(1, _MAX_MINOR + 1):
        for places in combinations(range(len(states)), size):
            minor = tuple(tuple(hessian[row][column] for column in places) for row in places)
            demands.append(compare(calculus.determinant(minor), ">=", 0))
    condition = any_of((negation(premise), all_of(demands)))
    yield Holds(region, (Part("", substitute(condition, centre)),))


def _not_outward(invariant: Invariant) -> Iterator[Holds]:
    """A solution that passes outwards through one smooth wall was inside a moment before."""
    system, walls = invariant.system, invariant.conditions
    region, on_states = without_states(invariant.region, system.states)
    if on_states or any(variable.role == "time" for variable in region.variables):
        return
    if any(wall.op != "cmp" or wall.atom in ("=", "!=") for wall in walls):
        return
    smooth = where_smooth([*system.field, *(side for wall in walls for side in wall.args)])
    for wall in walls:
        left, right = wall.args
        gap = left - right if wall.atom[0] == ">" else right - left
        others = [strictly(other) for other in walls if other is not wall]
        on_wall = region.including(system.interior).where(compare(gap, "=", 0), *others)
        outward = compare(calculus.along(gap, system.states, system.field), "<", 0)
        yield Holds(on_wall, (Part("", negation(all_of((smooth, outward)))),))
