"""A change of symbols that makes an equilibrium's coordinates variables of their own.

The coordinates of a food chain's equilibrium are quotients of long determinants. With them as
symbols, and one parameter per equation solved for in exchange, the Jacobian is short and most of
its signs are plain. Every value of the old region at which the point is defined has its image in
the new region, so what is proved there holds in the old one. The converse is not promised.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from checker.budget import Budget
from checker.calculus import derivative, polynomial_coefficients
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    abbreviate,
    compare,
    names_in,
    nodes,
    number,
    product,
    rational_value,
    substitute,
    symbol,
    total,
)
from checker.obligations import Region, System, Variable
from checker.symbolic.algebra import Algebra
from checker.symbolic.prover import holds_throughout

_DECLARED = {"positive": ">", "nonnegative": ">="}


@dataclass(frozen=True)
class Chart:
    region: Region
    system: System
    point: tuple[Expr, ...]
    named: Mapping[str, Expr] = field(default_factory=dict)
    """Each fresh symbol's formula in the old symbols. Empty if nothing changed."""
    solved: Mapping[str, Expr] = field(default_factory=dict)
    """Each eliminated parameter's formula in the new symbols."""

    def convert(self, formula: Expr) -> Expr:
        """A formula or condition of the old region in the new symbols."""
        return substitute(_with_names(formula, self.named), self.solved)


def name_coordinates(
    region: Region,
    system: System,
    point: Sequence[Expr],
    budget: Budget,
    signs_first: bool = False,
) -> Chart:
    """The chart at the point; one that changes nothing unless the point is proved at rest.

    Growth rates are eliminated first, which keeps the Jacobian short. With `signs_first`, the
    first choice is a parameter whose formula is plainly positive, which leaves no condition.
    """
    unchanged = Chart(region, system, tuple(point))
    try:
        return _chart(unchanged, budget, signs_first) or unchanged
    except (Unsupported, ZeroDivisionError):
        return unchanged


def per_capita(rate: Expr, state: str) -> Expr | None:
    """`rate` over `state`, if each of its terms shows that factor."""
    if state not in rate.names:
        return ZERO if rate is ZERO else None
    args = rate.args
    match rate.op:
        case "sym":
            return ONE
        case "add" | "neg":
            parts = [part for arg in args if (part := per_capita(arg, state)) is not None]
            if len(parts) == len(args):
                return total(parts) if rate.op == "add" else -parts[0]
        case "mul":
            for place, arg in enumerate(args):
                if (part := per_capita(arg, state)) is not None:
                    return product((*args[:place], part, *args[place + 1 :]))
        case "div" if (part := per_capita(args[0], state)) is not None:
            return part / args[1]
        case "pow" if (part := per_capita(args[0], state)) is not None:
            power = rational_value(args[1])
            if power is not None and power >= 1:
                return part * args[0] ** number(power - 1)
    return None


def is_rational(formula: Expr, names: frozenset[str] | None = None) -> bool:
    """Whether it is a quotient of polynomials: in `names`, or else in everything."""
    for node in nodes(formula):
        if names is not None and node.names.isdisjoint(names):
            continue
        if node.op == "pow":
            power = rational_value(node.args[1])
            if power is None or power.denominator != 1:
                return False
        elif node.op not in ("num", "sym", "add", "neg", "mul", "div"):
            return False
    return True


def _chart(old: Chart, budget: Budget, signs_first: bool) -> Chart | None:
    algebra, system = Algebra(old.region, not all(map(is_rational, old.point))), old.system
    point = [ZERO if algebra.is_zero(value) else value for value in old.point]
    if not names_in(point).isdisjoint(system.states):
        return None
    named = _fresh_names(old, point)
    equations = _equations(algebra, system, point) if named else None
    if equations is None:
        return None

    positive = set()
    for name, value in named.items():
        claim = compare(value, ">", 0)
        if claim in old.region.conditions or algebra.sign(algebra.form(value)) == 1:
            positive.add(name)
        elif old.region.roots or not is_rational(value):
            # A fresh symbol is real, and here only its sign can show that the formula is.
            if not holds_throughout(old.region, claim, budget):
                return None
            positive.add(name)

    def build() -> Chart:
        return _solve(replace(old, point=tuple(point)), named, positive, equations, signs_first)

    chart = build()
    known = len(positive)
    while found := _plainly_positive(chart, positive):
        positive |= found
    if system.nonnegative:
        for name in named:
            if name not in positive:
                if not holds_throughout(old.region, compare(named[name], ">", 0), budget):
                    break
                positive.add(name)
                while found := _plainly_positive(chart, positive):
                    positive |= found
    chart = build() if len(positive) > known else chart
    return chart if chart.solved else None


def _fresh_names(old: Chart, point: Sequence[Expr]) -> dict[str, Expr]:
    named: dict[str, Expr] = {}
    taken = {*old.region.names, *old.system.states}
    taken.update(old.region.roots.names if old.region.roots else ())
    for state, value in zip(old.system.states, point, strict=True):
        if value.names and value.op != "sym" and value not in named.values():
            name = f"{state}_bar"
            while name in taken or name in named:
                name += "_"
            named[name] = value
    return named


def _equations(algebra: Algebra, system: System, point: Sequence[Expr]) -> list[Expr] | None:
    """What is proved zero at the point: each rate, per head where that is zero too."""
    centre = dict(zip(system.states, point, strict=True))
    equations = []
    for state, rate in zip(system.states, system.field, strict=True):
        growth = per_capita(rate, state) if centre[state] is not ZERO else None
        if growth is not None and algebra.is_zero(substitute(growth, centre)):
            equations.append(growth)
        elif algebra.is_zero(substitute(rate, centre)):
            equations.append(rate)
        else:
            return None
    return equations


def _solve(
    old: Chart,
    named: Mapping[str, Expr],
    positive: set[str],
    equations: Sequence[Expr],
    signs_first: bool,
) -> Chart:
    fresh = [Variable(name, "positive" if name in positive else "real") for name in named]
    variables = (*old.region.variables, *fresh)
    bare = Algebra(Region(variables, roots=old.region.roots))
    point = tuple(_with_names(value, named) for value in old.point)
    centre = dict(zip(old.system.states, point, strict=True))
    domains = {v.name: v.domain for v in old.region.variables if v.role == "parameter"}
    open_names = [name for name in domains if name not in names_in(point)]

    solved: dict[str, Expr] = {}
    unsolved = []
    for equation in equations:
        at_rest = substitute(substitute(equation, centre), solved)
        if bare.is_zero(at_rest):
            continue
        choices = []
        for name in open_names:
            if name in at_rest.names and (value := _solution(bare, at_rest, name)) is not None:
                is_rate = derivative(equation, name).names.isdisjoint(centre)
                shared = sum(name in other.names for other in equations) > 1
                signed = domains[name] == "real" or bare.sign(bare.form(value)) == 1
                short = is_rate and not shared and equation not in old.system.field
                rank = (signed, short) if signs_first else (short, signed)
                choices.append(((*rank, not shared, is_rate, -len(nodes(value))), name, value))
        if not choices:
            unsolved.append(compare(at_rest, "=", 0))
            continue
        _, name, value = max(choices, key=lambda choice: choice[0])
        solved = {other: substitute(known, {name: value}) for other, known in solved.items()}
        solved[name] = value

    conditions = [_with_names(condition, named) for condition in old.region.conditions]
    conditions += [
        compare(symbol(name), _DECLARED[domains[name]], 0)
        for name in solved
        if domains[name] in _DECLARED
    ]
    # The equations alone would not tell one root from another.
    conditions += [
        compare(symbol(name), "=", value)
        for name, value in named.items()
        if not is_rational(value) and value.names.isdisjoint(solved)
    ]
    region = Region(variables, (*conditions, *unsolved), old.region.roots).fixing(solved)
    kept = (tidy for condition in region.conditions if (tidy := _tidied(bare, condition)))
    rates = tuple(substitute(rate, solved) for rate in old.system.field)
    region = replace(region, conditions=tuple(dict.fromkeys(kept)))
    return Chart(region, replace(old.system, field=rates), point, named, solved)


def _solution(bare: Algebra, equation: Expr, name: str) -> Expr | None:
    """The parameter's value, if it occurs linearly with a coefficient that is never zero."""
    for candidate in (equation, _numerator(bare.simplify(equation))):
        line = _line(candidate, name)
        if line and bare.sign(bare.form(line[0])) in (1, -1):
            return bare.simplify(-line[1] / line[0])
    return None


def _numerator(formula: Expr) -> Expr:
    formula = formula.args[0] if formula.op == "neg" else formula
    return formula.args[0] if formula.op == "div" else formula


def _line(formula: Expr, name: str) -> list[Expr] | None:
    try:
        coefficients = polynomial_coefficients(formula, name)
    except Unsupported:
        return None
    return coefficients if len(coefficients) == 2 else None


def _tidied(bare: Algebra, condition: Expr) -> Expr | None:
    """An inequality as `formula > 0` or `formula >= 0`; None if it says nothing."""
    if condition.op != "cmp" or condition.atom in ("=", "!=") or not is_rational(condition.args[0]):
        return condition
    left, right = condition.args
    if not is_rational(right):
        return condition
    gap = bare.form(left - right if condition.atom[0] == ">" else right - left)
    if bare.sign(gap) == 1:
        return None
    return compare(bare.expr(gap), condition.atom.replace("<", ">"), 0)


def _plainly_positive(chart: Chart, positive: set[str]) -> set[str]:
    """The fresh symbols x with a condition a·x > b, where a > 0 and b ≥ 0."""
    unknown = [name for name in chart.named if name not in positive]
    if not unknown:
        return set()
    variables = tuple(
        replace(variable, domain="positive") if variable.name in positive else variable
        for variable in chart.region.variables
    )
    bare = Algebra(Region(variables, roots=chart.region.roots))
    found = set()
    for condition in chart.region.conditions:
        if condition.op != "cmp" or condition.atom not in (">", ">="):
            continue
        for name in unknown:
            line = name in condition.names and _line(condition.args[0] - condition.args[1], name)
            if line and bare.sign(bare.form(line[0])) == 1:
                rest = bare.sign(bare.form(line[1]))
                if rest == -1 or (rest == 0 and condition.atom == ">"):
                    found.add(name)
    return found


def _with_names(formula: Expr, named: Mapping[str, Expr]) -> Expr:
    """Outermost first, since one coordinate is often written in terms of another."""
    return abbreviate(formula, {value: name for name, value in named.items()})
