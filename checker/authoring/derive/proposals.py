"""Each part of an analysis, worked out by algebra. Nothing here has been checked yet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from checker import calculus
from checker.authoring.derive.conditions import all_positive, grouped
from checker.authoring.derive.point_names import names_of
from checker.authoring.derive.site import Conditions, Site, View, free_stem, shortest_first
from checker.budget import Budget
from checker.errata import flows
from checker.errata.naming import Namer
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    abbreviate,
    compare,
    nodes,
    product,
    symbol,
    total,
)
from checker.model import Claim, Paper
from checker.obligations import Attracts
from checker.printing import plain
from checker.symbolic import linear_flow, matrices, prover, spectrum
from checker.symbolic.algebra import Algebra
from checker.symbolic.equilibria import Unsolved, solve_equilibria
from checker.symbolic.lyapunov.facts import Means
from checker.symbolic.lyapunov.search import find_certificate
from checker.symbolic.shapes import is_branching


@dataclass(frozen=True)
class Proposal:
    claims: Sequence[Sequence[Claim]] = ()
    """For each result, its forms in order of preference."""
    gaps: Sequence[str] = ()
    points: Mapping[str, tuple[Expr, ...]] = field(default_factory=dict)
    conditions: Conditions = ()
    """Under which the point exists, or is stable."""
    unstable: bool = False


def equilibria(source: Paper, paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, None, (), budget)
    found = solve_equilibria(site.region, site.context.system, budget)
    algebra = Algebra(site.region, thorough=False)
    points = {
        name: tuple(grouped(algebra, _upright(value)) for value in point)
        for name, point in zip(names_of(found.points, source, algebra), found.points, strict=True)
    }
    points = {name: points[name] for name in (*source.points, *points) if name in points}
    gaps = [_described(unsolved) for unsolved in found.unsolved]
    if found.stopped:
        gaps.append(f"there may be more, but {found.stopped}")
    listing = Claim("equilibria", "equilibria", points=tuple(points))
    return Proposal([[listing]] if found.complete else [], gaps, points)


def _upright(value: Expr) -> Expr:
    """a/(c − b) for −a/(b − c)."""
    top, bottom = (
        value.args[0].args if value.op == "neg" and value.args[0].op == "div" else (value, ONE)
    )
    factors = list(bottom.args if bottom.op == "mul" else (bottom,))
    for place, factor in enumerate(factors):
        if factor.op == "add" and any(term.op == "neg" for term in factor.args):
            factors[place] = total(-term for term in reversed(factor.args))
            return top / product(factors)
    return value


def _described(unsolved: Unsolved) -> str:
    place = f"({', '.join(map(plain, unsolved.point))})"
    if not unsolved.equations:
        return f"every state {place} is at rest, and this continuum is not analysed"
    equations = " and ".join(f"{plain(equation)} = 0" for equation in unsolved.equations)
    return f"no formula was found for any at {place} with {equations}"


def general_jacobian(paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, None, (), budget)
    algebra = Algebra(site.region.including(site.context.system.interior))
    system = site.context.system
    matrix = tuple(
        tuple(_slope(rate, state, algebra) for state in system.states) for rate in system.field
    )
    return Proposal([[Claim("jacobian", "jacobian", matrix=matrix)]])


def _slope(rate: Expr, state: str, algebra: Algebra) -> Expr:
    """Simplified term by term, or as a whole: whichever is shorter."""
    slopes = [
        calculus.derivative(term, state) for term in (rate.args if rate.op == "add" else (rate,))
    ]
    options = [total(slopes)]
    with suppress(Unsupported):
        options = [total(map(algebra.simplify, slopes)), algebra.simplify(total(slopes)), *options]
    return min(options, key=lambda option: len(plain(option)))


def existence(name: str, paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, name, (), budget)
    point = site.context.point
    claims = [[site.claim("equilibrium")]]
    radicands = [node.args[0] for node in nodes(*point) if is_branching(node)]
    if not site.context.system.nonnegative:
        return Proposal(claims, conditions=all_positive(site.region, radicands, budget))
    present = [value for value in point if value is not ZERO]
    real = all_positive(site.region, radicands, budget)
    conditions = (*real, *all_positive(site.region.where(*real), present, budget))
    # A double root exists too, though the analysis that follows leaves it out.
    closed = (*(compare(c.args[0], ">=", c.args[1]) for c in real), *conditions[len(real) :])
    literal = tuple(compare(value, ">", 0) for value in present)
    forms = dict.fromkeys((conditions, closed, literal))
    claims.append([site.claim("feasible", iff=iff or None) for iff in forms])
    return Proposal(claims, conditions=conditions)


def jacobian(name: str, given: Conditions, paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, name, given, budget)

    def written(view: View) -> Claim:
        matrix = tuple(
            tuple(grouped(view.algebra, view.algebra.simplify(e)) for e in row)
            for row in view.matrix
        )
        return site.claim("jacobian", matrix=matrix)

    return Proposal([site.in_each_view(written)])


def eigenvalues(name: str, given: Conditions, paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, name, given, budget)
    variable = free_stem("lambda", site.context.declared)

    def values(view: View) -> Claim:
        return site.claim(
            "eigenvalues", values=tuple(spectrum.eigenvalues(view.algebra, view.matrix))
        )

    def polynomial(view: View) -> Claim:
        blocks = matrices.blocks(matrices.forms_of(view.algebra, view.matrix))
        factors = (f for block in blocks for f in matrices.irreducible_factors(view.algebra, block))
        written = product(
            total(c.expr * symbol(variable) ** (len(monic) - 1 - k) for k, c in enumerate(monic))
            for monic in factors
        )
        return site.claim("charpoly", polynomial=written, variable=variable)

    try:
        return Proposal([site.in_each_view(values, named_entries=True)])
    except Unsupported as gap:
        return Proposal(
            [site.in_each_view(polynomial, named_entries=True)],
            [f"{gap}, so their polynomial is given"],
        )


def stability(name: str, given: Conditions, paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, name, given, budget)
    needs = [
        (view, spectrum.stability_conditions(view.algebra, view.matrix)) for view in site.views()
    ]
    options = []
    for view, conditions in needs:
        if prover.conflict(view.region.where(*conditions), budget) is not None:
            verdicts = [site.claim("stability", is_=word) for word in ("unstable", "neutral")]
            never = site.claim("stability", is_="stable", iff=(compare(0, ">", 0),))
            return Proposal([[*verdicts, never]], unstable=True)
        options.append(all_positive(view.region, (c.args[0] for c in conditions), budget))
        if not options[-1]:
            break
    claims = shortest_first([site.claim("stability", is_="stable", iff=o or None) for o in options])
    return Proposal([claims], conditions=claims[0].iff or ())


def solution(name: str, given: Conditions, paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, name, given, budget)
    if "t" in site.context.declared:
        raise Unsupported("t is a name in the model, so time has none")
    flow = site.context.flow()
    unknowns = site.context.region((), "flow").variables
    stem = free_stem("w", site.context.declared)

    def written(view: View) -> Claim:
        algebra = Algebra(view.region.including(v for v in unknowns if v.role == "initial"))
        formulas = linear_flow.closed_form(algebra, replace(flow, matrix=view.matrix))
        radicals = [node for node in nodes(*formulas) if node.atom == "sqrt" and node.args[0].args]
        names = {radical: f"{stem}{place}" for place, radical in enumerate(radicals, start=1)}
        u = {u: abbreviate(formula, names) for u, formula in zip(flow.names, formulas, strict=True)}
        return site.claim("solution", u=u, define={name: part for part, name in names.items()})

    try:
        return Proposal([site.in_each_view(written, named_entries=True)])
    except Unsupported:
        return _solution_in_roots(site)


def _solution_in_roots(site: Site) -> Proposal:
    """A claim for each perturbation, since each may name the roots of another polynomial."""
    namer = Namer(site.context, site.context.region((), "flow"), site.bars.values())
    claims = []
    for place, name in enumerate(site.context.perturbations):
        found = flows.solution(namer, place)
        claim = site.claim("solution", u={name: found.formula}, roots=found.roots)
        variable = namer.unknown.atom if found.roots else claim.variable
        claims.append(shortest_first([replace(claim, id=f"{claim.id}-{name}", variable=variable)]))
    return Proposal(claims)


def global_stability(name: str, given: Conditions, paper: Paper, budget: Budget) -> Proposal:
    site = Site(paper, name, given, budget)
    context = site.context
    certificate = find_certificate(
        Attracts(site.region, context.system, context.point), Means(budget)
    )
    if certificate is None:
        raise Unsupported("no Lyapunov function was found; the point need not attract every start")
    claims = [[site.claim("global_stability")]]
    if certificate.function is not None:
        function = symbol(free_stem("V", context.declared))
        define = {function.atom: abbreviate(certificate.function, site.bars)}
        rate = Expr("dot", (function,))
        signs = {"V": (function, ("positive",)), "dV": (rate, ("negative", "nonpositive"))}
        for label, (expression, words) in signs.items():
            own = site.claim("definiteness", define=define, expression=expression)
            claims.append([replace(own, id=f"{name}-{label}-{word}", is_=word) for word in words])
    return Proposal(claims)
