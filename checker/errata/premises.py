"""Checking a claim against what the paper printed earlier, instead of against the model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from checker import calculus
from checker.calculus import Matrix
from checker.deciding import dispatch
from checker.engine import check_claim
from checker.errata.bench import Scales
from checker.errata.case import Case
from checker.errata.drafts import printed_point
from checker.errata.matching import matched
from checker.errata.record import Record
from checker.errata.verification import all_sampled, sampled
from checker.formula import ONE, ZERO, Expr, all_of, names_in, nodes, rewrite, substitute, symbol
from checker.kinds import table
from checker.kinds.context import Context
from checker.kinds.identities import stated
from checker.model import Claim, Paper
from checker.obligations import Eventually, Holds, Obligation
from checker.symbolic import prover
from checker.verdicts import Verdict

_MAX_PROVED_MODES = 2
_BY_SPECTRUM = ("charpoly", "eigenvalues", "spectrum", "stability")
_BY_MATRIX = (*_BY_SPECTRUM, "jacobian", "solution", "trajectory", "crossing", "relation")


class _Misprinted(Context):
    """The claim, with another matrix for the model's Jacobian."""

    def __init__(self, paper: Paper, claim: Claim, matrix: Matrix) -> None:
        super().__init__(paper, claim)
        self._matrix = matrix

    @cached_property
    def _written_jacobian(self) -> Matrix:
        return self._matrix


def implying(case: Case, record: Record, earlier: list[Claim]) -> Iterator[Claim]:
    """The earlier claims from which, as they are printed, this one follows."""
    claim = case.claim
    related = [other for other in earlier if other.run == claim.run and other.for_ == "all"]
    yield from _derivatives(case, related)
    related = [
        other
        for other in related
        if claim.kind in _BY_MATRIX
        and _bears_on(other, claim)
        and (same_point(case, other) or (other.kind == "jacobian" and other.at is None))
        and applies(case, other)
        and _differs(case, record, other)
    ]
    for other in related:
        matrix = None if other.kind == "solution" else _matrix(case, other)
        if matrix and _follows(case, table.obligations(_Misprinted(case.paper, claim, matrix))):
            yield other
    solutions = [other for other in related if other.kind == "solution"]
    for chosen in [*([one] for one in solutions), *([solutions] if solutions[1:] else [])]:
        if _follows(case, list(_along(case, chosen))):
            yield chosen[0]


def _follows(case: Case, needed: list[Obligation]) -> bool:
    """Samples settle an identity, but an inequality may fail in a corner that they miss."""
    seed = case.budget.seed
    if any(isinstance(one, Eventually) for one in needed):
        return dispatch.decide_all(
            needed, case.budget.inner(case.budget.remaining / 3)
        ).verdict.holds
    if case.claim.kind in ("stability", "spectrum"):
        # Floats are often unsure of a count of eigenvalues, and then see no fault either way.
        if not all_sampled(needed, seed):
            return False
        verdict = dispatch.decide_all(needed, case.budget.inner(case.budget.remaining / 3)).verdict
        return verdict is Verdict.PROVED or (verdict.holds and sampled(case.context, seed) is False)
    # Floats must see this claim's own fault, or they have not seen it go.
    if not all_sampled(needed, seed) or sampled(case.context, seed) is not False:
        return False
    if all(part.atom == "=" for part in stated(case.claim.holds)):
        return True
    statements = [one for one in needed if isinstance(one, Holds)]
    if any(_modes(one) > _MAX_PROVED_MODES for one in statements):
        return False
    return all(prover.prove_holds(one, case.budget.inner(), effort=0).proof for one in statements)


def _modes(statement: Holds) -> int:
    moving = statement.flow.names if statement.flow else ()
    return sum(node.atom == "exp" or node.atom in moving for node in nodes(statement.condition))


def same_point(case: Case, other: Claim) -> bool:
    own = printed_point(case.paper, case.claim)
    return bool(own) and printed_point(case.paper, other) == own


def applies(case: Case, other: Claim) -> bool:
    """Whether its conditions hold at every sample of this claim's."""
    if set(other.given) <= set(case.claim.given):
        return True
    condition = all_of(map(Context(case.paper, other).resolve, other.given))
    return bool(case.where(condition).all())


def _differs(case: Case, record: Record, other: Claim) -> bool:
    """Whether what it prints is wrong where this claim is made."""
    if other.kind != "solution":
        return record.sampled(other, case.budget) is False
    scales = Scales(Context(case.paper, other), "flow", case.values)
    return not all(scales.equal(formula, symbol(name)) for name, formula in other.u.items())


def _bears_on(other: Claim, claim: Claim) -> bool:
    if other.kind == "solution":
        named = {*claim.u, *claim.between, *names_in(claim.holds)}
        return claim.kind != "relation" and not named.isdisjoint(other.u)
    if other.kind in ("charpoly", "spectrum"):
        return claim.kind in _BY_SPECTRUM[_BY_SPECTRUM.index(other.kind) :]
    return other.kind == "jacobian" or (other.kind == "eigenvalues" and claim.kind != "jacobian")


def _matrix(case: Case, other: Claim) -> Matrix | None:
    """One that has what the other claim prints, in names that this claim knows."""
    context = Context(case.paper, replace(other, at=case.claim.at))
    order = len(context.states)
    matrix: Matrix | None = None
    if other.kind == "jacobian":
        matrix = tuple(tuple(context.resolve(e, "point") for e in row) for row in other.matrix)
    elif other.polynomial is not None:
        falling = calculus.polynomial_coefficients(
            context.resolve(other.polynomial), other.variable
        )
        matrix = _companion(falling) if len(falling) == order + 1 else None
    elif other.kind == "spectrum":
        rising, sinking = other.counts.get("positive", 0), other.counts.get("negative", 0)
        if rising + sinking + other.counts.get("zero", 0) == order:
            matrix = _diagonal(
                [ONE] * rising + [-ONE] * sinking + [ZERO] * (order - rising - sinking)
            )
    elif not other.roots or other.roots == case.claim.roots:
        matrix = _with_eigenvalues(case, list(map(context.resolve, other.values)))
    known = case.region.known
    return matrix if matrix and all(names_in(row) <= known for row in matrix) else None


def _with_eigenvalues(case: Case, values: list[Expr]) -> Matrix | None:
    """A triangular Jacobian keeps its couplings, and gets the printed values on its diagonal."""
    matrix = case.context.linearisation.matrix
    if not names_in(values) <= case.region.known:
        return None
    if case.claim.kind in _BY_SPECTRUM and len(values) == len(matrix):
        return _diagonal(values)
    places = matched(case.scales, [row[k] for k, row in enumerate(matrix)], values)
    return tuple(
        tuple(values[places[i]] if i == j and i in places else e for j, e in enumerate(row))
        for i, row in enumerate(matrix)
    )


def _diagonal(values: Sequence[Expr]) -> Matrix:
    places = range(len(values))
    return tuple(tuple(values[i] if i == j else ZERO for j in places) for i in places)


def _companion(falling: Sequence[Expr]) -> Matrix:
    top = tuple(-weight / falling[0] for weight in falling[1:])
    return (top, *_diagonal([ONE] * len(top))[:-1])


def _along(case: Case, solutions: Sequence[Claim]) -> Iterator[Obligation]:
    """The claim's statements, with the printed formulas for the perturbations."""
    printed: dict[str, Expr] = {}
    for other in reversed(solutions):
        resolve = Context(case.paper, other).resolve
        if not other.roots or other.roots == case.claim.roots:
            printed |= {name: resolve(formula, "flow") for name, formula in other.u.items()}
    for statement in table.obligations(case.context):
        known = case.region.known
        if isinstance(statement, Holds) and statement.flow and names_in(printed.values()) <= known:
            time = {case.context.time.atom: statement.flow.time}
            values = {name: substitute(formula, time) for name, formula in printed.items()}
            parts = (replace(p, condition=substitute(p.condition, values)) for p in statement.parts)
            region = statement.region.including(case.region.variables)
            yield replace(statement, parts=tuple(parts), region=region)


def _derivatives(case: Case, earlier: list[Claim]) -> Iterator[Claim]:
    """A sign that `dot(V)` would have, if the printed derivative of V were right."""
    claim = case.claim
    if claim.kind not in ("definiteness", "relation"):
        return
    for other in earlier:
        is_here = same_point(case, other) or other.at is None
        if other.function is None or other.derivative is None or not is_here:
            continue
        rate, printed = Expr("dot", (other.function,)), other.derivative

        def as_printed(formula: Expr, rate: Expr = rate, printed: Expr = printed) -> Expr:
            return rewrite(formula, lambda node: printed if node is rate else node)

        expression = claim.expression and as_printed(claim.expression)
        changed = replace(claim, expression=expression, holds=tuple(map(as_printed, claim.holds)))
        alike = (other.define, other.free, other.flow) == (claim.define, claim.free, claim.flow)
        if changed != claim and alike and applies(case, other):
            budget = case.budget.inner(case.budget.remaining / 3)
            yield from [other] * check_claim(case.paper, changed, budget).verdict.holds
