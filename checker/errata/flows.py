"""Eigenvalues and the linear flow, derived from the model and written for a reader."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul
from typing import NamedTuple

from checker.calculus import divided, polynomial_coefficients
from checker.errata.naming import Namer, unused_name
from checker.errata.trees import scaled, size
from checker.errors import Unsupported
from checker.formula import ONE, ZERO, Expr, call, product, substitute, symbol, total
from checker.model import NamedRoots
from checker.symbolic import linear_flow, matrices
from checker.symbolic.forms import Form, coefficients_in


class Term(NamedTuple):
    """weight · t^power · exp(rate·t)"""

    weight: Expr
    power: int
    rate: Expr

    def at(self, time: Expr) -> Expr:
        growth = ONE if self.rate is ZERO else call("exp", self.rate * time)
        return self.weight * time**self.power * growth


@dataclass(frozen=True)
class Solution:
    terms: tuple[Term, ...]
    formula: Expr
    roots: NamedRoots | None = None
    """The roots that it names, in the namer's `unknown`; the claim's own if they will do."""


def factors(namer: Namer, matrix: matrices.Forms | None = None) -> list[matrices.Monic]:
    """Of the characteristic polynomial; by default of the Jacobian at the claim's point."""
    algebra = namer.algebra
    matrix = matrix or matrices.forms_of(algebra, namer.context.linearisation.matrix)
    blocks = matrices.blocks(matrix)
    return [factor for block in blocks for factor in matrices.irreducible_factors(algebra, block)]


def polynomial(namer: Namer, monic: matrices.Monic) -> Expr:
    """In the namer's `unknown`."""
    powers = range(len(monic) - 1, -1, -1)
    pairs = zip(monic, powers, strict=True)
    return total(namer.short(weight) * namer.unknown**power for weight, power in pairs)


def eigenvalues(namer: Namer) -> tuple[list[Expr], NamedRoots | None]:
    found = factors(namer)
    if not _needs_roots(namer, found):
        return [value for monic in found for value in _zeros(namer, monic)], None
    roots = _named_roots(namer, [monic for monic in found if len(monic) > 2])
    simple = [namer.short(-monic[1]) for monic in found if len(monic) == 2]
    return [*map(symbol, roots.names), *simple], roots


def solution(namer: Namer, place: int, radicals: bool = False) -> Solution:
    """One component of exp(Jt)·u(0), for parameters at which different rates do not coincide.

    The roots of a quadratic get names, unless they are wanted as `radicals`.
    """
    algebra, flow = namer.algebra, namer.context.flow()
    whole = matrices.forms_of(algebra, flow.matrix)
    drivers = matrices.influences(whole, place)
    matrix = matrices.restricted(whole, drivers)
    found, roots = factors(namer, matrix), None
    if _needs_roots(namer, found) or (not radicals and _can_name(found)):
        roots = _named_roots(namer, [monic for monic in found if len(monic) > 2])
        starts = [flow.initial[driver] for driver in drivers]
        cofactors = _cofactors(namer, matrix, drivers.index(place))
        terms = _residues(namer, found, roots, list(zip(cofactors, starts, strict=True)))
    else:
        terms = [written(namer, mode) for mode in linear_flow.modes(algebra, flow, place)]
    return Solution(tuple(terms), total(term.at(flow.time) for term in terms), roots)


def written(namer: Namer, mode: linear_flow.Mode) -> Term:
    return Term(weight(namer, mode.weight), mode.power, namer.short(mode.rate))


def weight(namer: Namer, form: Form) -> Expr:
    """A form that is linear in the initial values, with a term for each."""
    ring, rest, terms = namer.algebra.ring, form.num, []
    for name in namer.context.perturbations.values():
        if generator := namer.algebra.variables.get(name):
            rising = coefficients_in(rest, generator)
            if len(rising) == 2:
                rest, share = rising[0], ring.quotient(rising[1], form.den)
                terms.append(_times(namer.short(share), symbol(name)))
    terms.append(namer.short(ring.quotient(rest, form.den)))
    return total(sorted(terms, key=lambda term: term.op == "neg"))


def _times(share: Expr, start: Expr) -> Expr:
    if share.op == "neg":
        return -_times(share.args[0], start)
    return share.args[0] * start / share.args[1] if share.op == "div" else share * start


def _zeros(namer: Namer, monic: matrices.Monic) -> list[Expr]:
    """Of a linear or quadratic factor."""
    if len(monic) == 2:
        return [namer.short(-monic[1])]
    if monic[1].is_zero:
        root = call("sqrt", namer.short(-monic[2]))
        return [root, -root]
    trace, determinant = namer.short(-monic[1]), namer.short(monic[2])
    written = (-trace if trace.op == "neg" else trace) ** 2 - 4 * determinant
    root = call("sqrt", min(written, namer.short(monic[1] ** 2 - monic[2] * 4), key=size))
    return [(trace + root) / 2, (trace - root) / 2]


def _needs_roots(namer: Namer, found: Sequence[matrices.Monic]) -> bool:
    degree = max(map(len, found)) - 1
    return degree > 2 or (degree == 2 and namer.context.claim.roots is not None)


def _can_name(found: Sequence[matrices.Monic]) -> bool:
    """Whether there is a quadratic factor, and no factor is repeated."""
    written = [tuple(weight.expr for weight in monic) for monic in found]
    return max(map(len, found)) > 2 and len(set(written)) == len(written)


def _named_roots(namer: Namer, found: Sequence[matrices.Monic]) -> NamedRoots:
    context, degree = namer.context, sum(len(monic) - 1 for monic in found)
    own = context.claim.roots
    if own and len(own.names) == degree:
        unknown = namer.algebra.form(namer.unknown)
        true = reduce(mul, (divided(monic, unknown)[1] for monic in found))
        printed = context.resolve(own.of)
        lead = polynomial_coefficients(printed, context.claim.variable)[0]
        if (namer.algebra.form(printed) - namer.algebra.form(lead) * true).is_zero:
            return own
        names = own.names
    else:
        names = tuple(unused_name(context, f"lambda{place + 1}") for place in range(degree))
    return NamedRoots(names, product(polynomial(namer, monic) for monic in found))


def _cofactors(namer: Namer, matrix: matrices.Forms, row: int) -> list[Form]:
    """One row of the adjugate of λI − matrix."""
    unknown, places = namer.algebra.form(namer.unknown), range(len(matrix))
    shifted = [[unknown * int(i == j) - matrix[i][j] for j in places] for i in places]
    minors = (
        [[shifted[i][j] for j in places if j != row] for i in places if i != column]
        for column in places
    )
    return [
        matrices.determinant(namer.algebra, minor) * (-1) ** (row + column)
        for column, minor in enumerate(minors)
    ]


def _residues(
    namer: Namer, found: Sequence[matrices.Monic], roots: NamedRoots, top: list[tuple[Form, Expr]]
) -> list[Term]:
    """Of the resolvent, at each of its simple poles."""
    algebra, name = namer.algebra, namer.unknown.atom
    unknown, simple = algebra.variables[name], [-monic[1] for monic in found if len(monic) == 2]
    if any((a - b).is_zero for place, a in enumerate(simple) for b in simple[:place]):
        raise Unsupported("a repeated eigenvalue lies beside a factor above degree 2")
    numerator = total(_times(_in_unknown(namer, share), start) for share, start in top)
    rates = [*map(symbol, roots.names), *map(namer.short, simple)]
    terms = []
    for rate in rates:
        gaps = product(rate - other for other in rates if other is not rate)
        if rate.op == "sym" and rate.atom in roots.names:
            above = substitute(numerator, {name: rate})
        else:
            pole = simple[rates.index(rate) - len(roots.names)]
            shares = (s.replacing(unknown, pole) * algebra.form(start) for s, start in top)
            above = weight(namer, sum(shares, algebra.ring.zero))
        if above is not ZERO:
            terms.append(Term(scaled(above, ONE, gaps), 0, rate))
    return terms


def _in_unknown(namer: Namer, form: Form) -> Expr:
    """Factor by factor, each by powers of the unknown; or as a whole, if that is shorter."""
    ring, unknown = namer.algebra.ring, namer.algebra.variables[namer.unknown.atom]
    if form.is_zero:
        return ZERO
    rest, parts = form, []
    for factor, power in ring.factor(form.num)[1]:
        falling = coefficients_in(factor, unknown)[::-1]
        if len(falling) > 1:
            rest = rest / ring.quotient(factor, falling[0]) ** power
            parts.append(
                polynomial(namer, [ring.quotient(c, falling[0]) for c in falling]) ** power
            )
    return min(product((namer.short(rest), *parts)), form.expr, key=size)
