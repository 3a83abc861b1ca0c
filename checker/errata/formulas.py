"""Corrections of formulas that the model determines: first small edits, then the true formula."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from checker import calculus
from checker.errata import flows
from checker.errata.case import Case
from checker.errata.drafts import Correction, Slot, roots_keys
from checker.errata.editing import Goal, edited
from checker.errata.matching import matched
from checker.errata.trees import names_behind, size
from checker.errata.wording import quoted, should_be
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    call,
    compare,
    nodes,
    product,
    substitute,
    symbol,
    total,
)
from checker.kinds import thresholds
from checker.model import NamedRoots
from checker.printing import plain
from checker.symbolic import matrices
from checker.symbolic.forms import Form, coefficients_in


def towards(case: Case, goals: Sequence[Goal]) -> Iterator[Correction]:
    """The second proposal needs no sampling, so it also mends slips too fine for floats."""
    if correction := edited(case, goals):
        yield correction
    changes = {goal.slot: goal.derived() for goal in goals if goal.derived and _differs(case, goal)}
    if changes:
        words = (should_be(case.label(slot), new) for slot, new in changes.items())
        yield Correction(case.keys(changes), " ".join(words))


def jacobian(case: Case) -> Iterator[Correction]:
    matrix = case.context.linearisation.matrix
    barred = any(not entry.names.isdisjoint(case.bars) for entry in case.slots.values())
    bars = {bar.removesuffix("_bar"): symbol(bar) for bar in case.bars if barred}

    def derived(true: Expr) -> Expr:
        return substitute(case.namer.short(true), bars)

    goals = [
        Goal(Slot("matrix", (row, column)), true, derived=partial(derived, true))
        for row, entries in enumerate(matrix)
        for column, true in enumerate(entries)
    ]
    return towards(case, goals)


def charpoly(case: Case) -> Iterator[Correction]:
    name, slot = case.claim.variable, Slot("polynomial")
    true = calculus.characteristic_coefficients(case.context.linearisation.matrix)
    try:
        printed = calculus.polynomial_coefficients(case.resolve(case.slots[slot]), name)
    except Unsupported:
        printed = []
    leads = [printed[0]] if len(printed) == len(true) else []
    for lead in dict.fromkeys([*leads, ONE, -ONE]):
        if correction := edited(case, [Goal(slot, lead * calculus.divided(true, symbol(name))[1])]):
            yield correction
    whole = product(flows.polynomial(case.namer, monic) for monic in flows.factors(case.namer))
    yield Correction({"polynomial": plain(whole)}, should_be(case.label(slot), whole))


def eigenvalues(case: Case) -> Iterator[Correction]:
    true, roots = flows.eigenvalues(case.namer)
    yield from named_roots(case, roots)
    if roots is None or roots == case.claim.roots:
        pairs = matched(case.scales, case.claim.values, true).items()
        if len(pairs) == len(case.claim.values):
            goals = [Goal(Slot("values", i), true[j], derived=given(true[j])) for i, j in pairs]
            yield from towards(case, goals)
    words = f"The eigenvalues are {', '.join(map(plain, true))}.{naming(roots)}"
    keys = roots_keys(case.claim, roots, case.namer.unknown)
    yield Correction({**keys, "values": list(map(plain, true))}, words)


def named_roots(case: Case, true: NamedRoots | None) -> Iterator[Correction]:
    """For formulas that are right in terms of the roots of a misprinted polynomial."""
    own = case.claim.roots
    if own and true and true != own and true.names == own.names:
        for sign in (ONE, -ONE):
            derived = given(true.of) if sign is not ONE else None
            if correction := edited(case, [Goal(Slot("roots"), sign * true.of, derived=derived)]):
                yield Correction(correction.keys, correction.words, correction.is_edit, True)
                return


def naming(roots: NamedRoots | None) -> str:
    return f" Here {', '.join(roots.names)} are the roots of {plain(roots.of)}." if roots else ""


def lyapunov_derivative(case: Case) -> Iterator[Correction]:
    true = Expr("dot", (case.slots[Slot("function")],))
    return towards(case, [Goal(Slot("derivative"), true, derived=partial(in_states, case, true))])


def in_states(case: Case, formula: Expr) -> Expr:
    """A formula of the states: by powers of their distances from the point, if that is shorter."""
    namer, context = case.namer, case.context
    resolved = context.resolve(formula)
    direct = namer.short(resolved, avoid=formula.names if formula.op == "sym" else ())
    if case.claim.at is None or resolved.names.isdisjoint(context.states):
        return direct
    pairs = list(zip(context.states, context.point, strict=True))
    form = namer.algebra.form(substitute(resolved, {s: centre + symbol(s) for s, centre in pairs}))
    ring, moving = namer.algebra.ring, [namer.algebra.variables.get(s) for s in context.states]
    inner = [g.poly for g in ring.used(form.num) if g.kind != "variable"]
    if None in moving or any(g in moving for g in ring.support([form.den, *inner])):
        return direct
    terms = [(form.num, ONE)]
    for generator, offset in zip(moving, _offsets(case), strict=True):
        assert generator is not None
        terms = [
            (share, written * offset**power)
            for poly, written in terms
            for power, share in reversed(list(enumerate(coefficients_in(poly, generator))))
            if not share.is_zero()
        ]
    centred = total(namer.short(ring.quotient(poly, form.den)) * part for poly, part in terms)
    return centred if size(centred) <= 2 * size(direct) else direct


def reproduction_number(case: Case) -> Iterator[Correction]:
    algebra, matrix = case.namer.algebra, thresholds.next_generation(case.context)
    values = matrices.eigenvalue_forms(algebra, matrices.forms_of(algebra, matrix))
    true = [value.expr for value in values if not value.is_zero]
    largest = [value for value in true if _is_ever_largest(case, value, true)]
    if largest:
        whole = largest[0] if len(largest) == 1 else Expr("call", tuple(largest), "max")

        def derived() -> Expr:
            parts = tuple(_under_one_root(case, value) for value in largest)
            return parts[0] if len(parts) == 1 else Expr("call", parts, "max")

        yield from towards(case, [Goal(Slot("value"), whole, derived=derived)])


def hopf(case: Case) -> Iterator[Correction]:
    """The threshold is a factor of the last Hurwitz minor."""
    namer, slot, parameter = case.namer, Slot("threshold"), str(case.claim.parameter)
    algebra, printed = namer.algebra, case.slots[slot]
    monic = calculus.characteristic_coefficients(case.context.linearisation.matrix)
    minor = calculus.determinant(calculus.hurwitz_matrix(monic, len(monic) - 2, ZERO))
    for factor, _ in algebra.ring.factor(algebra.form(minor).num)[1]:
        form = algebra.ring.whole(factor)
        if algebra.sign(form) or parameter not in form.expr.names:
            continue
        for place, side in enumerate(printed.args):
            if side.op == "sym" and (true := algebra.solve_linear(form.expr, side.atom)):
                goal = Goal(slot, true, (1 - place,), partial(_without, case, true, side.atom))
                if correction := edited(case, [goal]):
                    yield Correction(correction.keys, correction.words, correction.is_edit, True)
        threshold = _solved_for(case, form, parameter)
        words = f"The threshold should be {quoted(threshold)}."
        yield Correction({"threshold": plain(threshold)}, words, is_guess=True)


def given(formula: Expr) -> Callable[[], Expr]:
    return lambda: formula


def _under_one_root(case: Case, value: Expr) -> Expr:
    """sqrt(a*b/c) rather than sqrt(a)*sqrt(b)/sqrt(c), for a value that is not negative."""
    short = case.namer.short(value)
    if sum(node.atom == "sqrt" for node in nodes(short)) < 2:
        return short
    return min(call("sqrt", case.namer.short(value**2)), short, key=lambda f: len(plain(f)))


def _solved_for(case: Case, form: Form, name: str) -> Expr:
    if true := case.namer.algebra.solve_linear(form.expr, name):
        return compare(symbol(name), "=", _without(case, true, name))
    return case.namer.sign_condition(form, "=") or compare(form.expr, "=", 0)


def _without(case: Case, true: Expr, name: str) -> Expr:
    """A value of `name` must not hide that name in an abbreviation."""
    short = case.namer.short(true)
    return true if name in case.resolve(short).names else short


def _is_ever_largest(case: Case, value: Expr, values: Sequence[Expr]) -> bool:
    radius = np.max([abs(case.scales(other)) for other in values], axis=0)
    return bool((case.scales(value).real >= radius * (1 - 1e-9)).any())


def _offsets(case: Case) -> list[Expr]:
    """Written as the claim writes them: u1, or N1 - N1_bar."""
    context = case.context
    printed = names_behind(total(case.slots.values()), context.definitions)
    if not printed.isdisjoint(context.perturbations):
        return list(map(symbol, context.perturbations))
    return [
        symbol(state)
        - (symbol(bar) if bar in case.bars and centre.args else case.namer.short(centre))
        for state, centre in zip(context.states, context.point, strict=True)
        for bar in [f"{state}_bar"]
    ]


def _differs(case: Case, goal: Goal) -> bool:
    try:
        return not case.namer.algebra.is_zero(case.resolve(case.slots[goal.slot] - goal.true))
    except (Unsupported, ZeroDivisionError):
        return True
