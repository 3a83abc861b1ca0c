"""The search for a certificate of global stability. It never looks at a paper's own function."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from checker.budget import Budget
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, Point, compare, conjuncts, nodes, product, substitute, total
from checker.obligations import Attracts, Region
from checker.printing import plain
from checker.symbolic.algebra import Algebra
from checker.symbolic.coordinates import Chart, name_coordinates
from checker.symbolic.lyapunov.domain import is_real
from checker.symbolic.lyapunov.ellipsoids import within_ellipsoid
from checker.symbolic.lyapunov.facts import Facts, Means, divisors, fixed
from checker.symbolic.lyapunov.level_sets import on_level_sets
from checker.symbolic.lyapunov.logarithmic import converges_in_logarithms
from checker.symbolic.lyapunov.scene import Scene, Step
from checker.symbolic.lyapunov.stages import converges
from checker.symbolic.prover import conflict

_MAX_SPLITS = 3
_LONG_WEIGHT = 200
_BRIEF_EFFORT = 0.005


@dataclass(frozen=True)
class Certificate:
    method: str
    text: str
    """The function as a plain formula; for a proof in stages or cases, a line of text."""
    function: Expr | None = None
    """In the claim's own symbols, where one function never rises along any solution."""
    side_conditions: tuple[str, ...] = ()


def find_certificate(attracts: Attracts, means: Means) -> Certificate | None:
    """A proof of the whole obligation. With no effort, only the quickest arguments are tried."""
    system, states = attracts.system, attracts.system.states
    if attracts.region.roots or any(not value.names.isdisjoint(states) for value in attracts.point):
        return None
    facts = Facts(attracts.region, replace(means, effort=_BRIEF_EFFORT))
    bare = Facts(Region(attracts.region.variables), means)
    try:
        singular = [
            compare(divisor, "!=", 0)
            for divisor in divisors(*system.field, *attracts.point)
            if divisor.names.isdisjoint(states) and bare.plain_sign(divisor) not in (1, -1)
        ]
        regular = replace(attracts, region=attracts.region.where(*singular))
        found = _by_cases(_with_numbers(regular), means, _MAX_SPLITS if means.effort else 0)
        open_conditions = [facts.region.show(c) for c in singular if found and not facts.holds(c)]
    except (Unsupported, ZeroDivisionError):
        return None
    return found and replace(found, side_conditions=tuple(open_conditions))


def _by_cases(attracts: Attracts, means: Means, splits: int) -> Certificate | None:
    for chart in islice(_charts(attracts, means.budget), None if means.effort else 1):
        try:
            scene = _scene(chart, Facts(chart.region, means))
            starts = [chart.convert(bound) for bound in attracts.starts]
            steps = scene and _steps(scene, starts)
        except (Unsupported, ZeroDivisionError):
            continue
        if steps:
            return _certificate(attracts, chart, steps)
    cases = _cases(attracts) if splits else []
    found = []
    for label, case in cases:
        if conflict(case.region, means.budget) is None:
            certificate = _by_cases(case, means, splits - 1)
            if certificate is None:
                return None
            found.append((label, certificate))
    if not found:
        return None
    methods = dict.fromkeys(certificate.method for _, certificate in found)
    texts = [
        f"where {label}: {certificate.text}" for label, certificate in found if certificate.text
    ]
    return Certificate("; ".join(methods), "; ".join(texts))


def _steps(scene: Scene, starts: Sequence[Expr]) -> Sequence[Step] | None:
    for smaller in on_level_sets(scene, starts):
        if steps := converges(smaller, ()):
            method = f"a conserved total, and {steps[0].method}"
            return (replace(steps[0], method=method), *steps[1:])
    return (
        converges(scene, starts)
        or within_ellipsoid(scene, starts)
        or converges_in_logarithms(scene)
    )


def _charts(attracts: Attracts, budget: Budget) -> Iterator[Chart]:
    region, system, point = attracts.region, attracts.system, attracts.point
    first = name_coordinates(region, system, point, budget)
    yield first
    if first.named:
        second = name_coordinates(region, system, point, budget, signs_first=True)
        if second.solved != first.solved:
            yield second
        yield Chart(region, system, point)


def _scene(chart: Chart, facts: Facts) -> Scene | None:
    """The start of a proof, if the point is an equilibrium in the state domain."""
    system, states = chart.system, chart.system.states
    point = [ZERO if facts.is_zero(value) else value for value in chart.point]
    constants = [node for node in nodes(*system.field) if node.names.isdisjoint(states)]
    if not is_real(facts, [*constants, *point]):
        return None
    if system.nonnegative and not all(value is ZERO or facts.positive(value) for value in point):
        return None
    centre = dict(zip(states, point, strict=True))
    for rate in system.field:
        residual = substitute(rate, centre)
        if not (facts.is_zero(residual) or facts.holds(compare(residual, "=", 0))):
            return None
    signed = frozenset(states if system.nonnegative else ())
    return Scene(facts, dict(zip(states, system.field, strict=True)), centre, signed)


def _cases(attracts: Attracts) -> list[tuple[str, Attracts]]:
    """One split of the region: at an `or`, or at the edge of a weak inequality."""
    region = attracts.region
    for place, condition in enumerate(region.conditions):
        options: Sequence[Expr] = ()
        if condition.op == "or":
            options = condition.args
        elif condition.op == "cmp" and condition.atom in ("<=", ">="):
            left, right = condition.args
            options = [compare(left, relation, right) for relation in (condition.atom[0], "=")]
        if options:
            rest = (*region.conditions[:place], *region.conditions[place + 1 :])
            wider = replace(region, conditions=rest)
            return [
                (region.show(option), replace(attracts, region=wider.where(*conjuncts(option))))
                for option in options
            ]
    used = {name for rate in attracts.system.field for name in rate.names}
    for variable in region.variables:
        if variable.domain == "nonnegative" and variable.name in used:
            strict = replace(variable, domain="positive")
            variables = tuple(strict if other is variable else other for other in region.variables)
            positive = replace(attracts, region=replace(region, variables=variables))
            name = variable.name
            return [(f"{name} > 0", positive), (f"{name} = 0", _fixing(attracts, {name: ZERO}))]
    return []


def _with_numbers(attracts: Attracts) -> Attracts:
    """With `n = 2` or `h = 0` written into the field, whose shape then shows."""
    numbers = {
        condition.args[0].atom: condition.args[1]
        for condition in attracts.region.conditions
        if (condition.op, condition.atom) == ("cmp", "=")
        and (condition.args[0].op, condition.args[1].op) == ("sym", "num")
    }
    return _fixing(attracts, numbers) if numbers else attracts


def _fixing(attracts: Attracts, values: Point) -> Attracts:
    system = attracts.system
    return Attracts(
        attracts.region.fixing(values),
        replace(system, field=tuple(fixed(rate, values) for rate in system.field)),
        tuple(fixed(value, values) for value in attracts.point),
        tuple(substitute(bound, values) for bound in attracts.starts),
    )


def _certificate(attracts: Attracts, chart: Chart, steps: Sequence[Step]) -> Certificate:
    bars = {f"{state}_bar" for state in attracts.system.states}
    clashing = {name: value for name, value in chart.named.items() if name not in bars}

    algebra = Algebra(Region(attracts.region.variables))

    def shown(function: Expr) -> str:
        terms = function.args if function.op == "add" else (function,)
        tidy = total(_with_short_weight(algebra, chart, term) for term in terms)
        return plain(substitute(tidy, clashing))

    if len(steps) == 1:
        step = steps[0]
        if step.function is None:
            return Certificate(step.method, "")
        whole = None if attracts.starts else substitute(step.function, chart.named)
        return Certificate(step.method, shown(step.function), whole)
    methods = [f"{', '.join(step.states)} by {step.method}" for step in steps]
    texts = [f"for {', '.join(s.states)}: {shown(s.function)}" for s in steps if s.function]
    return Certificate("; then ".join(methods), "; then ".join(texts))


def _with_short_weight(algebra: Algebra, chart: Chart, term: Expr) -> Expr:
    """A weight is often shorter in the model's parameters than in the point's coordinates."""
    if term.op != "mul":
        return term
    fixed_parts = [part for part in term.args if part.names.isdisjoint(chart.system.states)]
    weight = product(fixed_parts)
    if len(plain(weight)) > _LONG_WEIGHT or weight.names.isdisjoint(chart.named):
        return term
    with suppress(Unsupported, ZeroDivisionError):
        options = (weight, algebra.simplify(substitute(weight, chart.named)))
        weight = min(options, key=lambda option: len(plain(option)))
    return product((weight, *(part for part in term.args if part not in fixed_parts)))
