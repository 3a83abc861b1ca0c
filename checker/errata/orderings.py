"""Corrections of claims about which of two perturbations is the larger, or where one ends."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.deciding.emptiness import is_inhabited
from checker.errata import flows
from checker.errata.case import Case
from checker.errata.conditions import conditional
from checker.errata.drafts import Correction, Slot
from checker.errata.wording import quoted, should_be
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, compare, substitute, symbol
from checker.printing import plain
from checker.symbolic import linear_flow
from checker.symbolic.linear_flow import Mode


def modes_of(case: Case, name: str) -> list[Mode]:
    place = list(case.context.perturbations).index(name)
    return linear_flow.modes(case.namer.algebra, case.context.flow(), place)


def gap_modes(case: Case, left: Expr, right: Expr) -> list[Mode]:
    """Of left − right, which must be linear in the perturbations."""
    algebra, names = case.namer.algebra, case.context.perturbations
    gap, found = case.resolve(left - right), list[Mode]()
    zeros = dict.fromkeys(names, ZERO)
    if case.context.time.atom in gap.names:
        raise Unsupported("the formula names the time")
    rest = algebra.form(substitute(gap, zeros))
    modes = [Mode(rest, 0, algebra.ring.zero)]
    for name in (name for name in names if name in gap.names):
        share = algebra.form(substitute(gap, {**zeros, name: ZERO + 1})) - rest
        modes += [mode._replace(weight=mode.weight * share) for mode in modes_of(case, name)]
    for mode in modes:
        like = [m for m in found if m.power == mode.power and (m.rate - mode.rate).is_zero]
        if like:
            found[found.index(like[0])] = mode._replace(weight=like[0].weight + mode.weight)
        else:
            found.append(mode)
    return [mode for mode in found if not mode.weight.is_zero]


def never_crossing(case: Case) -> Iterator[Correction]:
    first, second = map(symbol, case.claim.between)
    gap = case.scales(first - second).real
    for relation in [">"] * bool((gap > 0).all()) + ["<"] * bool((gap < 0).all()):
        holds = plain(compare(first, relation, second))
        words = f"{plain(first)} and {plain(second)} never cross: {holds} at all times."
        yield Correction({"kind": "trajectory", "holds": holds}, words, is_guess=True)
    if case.claim.time is None:
        modes = gap_modes(case, first, second)
        if len(modes) == 2 and not any(mode.power for mode in modes):
            # The gap starts with one sign, and the faster mode has the other.
            slow, fast = modes
            turns = fast.weight * (slow.weight + fast.weight)
            lead = case.namer.sign_condition(fast.rate - slow.rate, ">")
            turn = case.namer.sign_condition(turns, "<")
            yield from conditional(
                case, [c for c in (lead, turn) if c], f"{first.atom} and {second.atom} cross"
            )


def start_without(case: Case, mode: Mode) -> Expr | None:
    """The condition on the initial values under which the mode is absent."""
    weight = mode.weight.expr
    starts = [name for name in case.context.perturbations.values() if name in weight.names]
    for name in reversed(starts if len(starts) > 1 else []):
        if value := case.namer.algebra.solve_linear(weight, name):
            return compare(symbol(name), "=", case.namer.short(value))
    return None


def narrowed(case: Case, condition: Expr) -> Case | None:
    claim = replace(case.claim, given=(*case.claim.given, condition))
    found = Case(case.paper, claim, case.budget)
    return found if is_inhabited(found.region) else None


def lasting(case: Case, inequality: Expr) -> Iterator[Correction]:
    """Conditions under which an inequality between perturbations holds at all times."""
    left, right = inequality.args if inequality.atom[0] == ">" else inequality.args[::-1]
    if any(len(monic) > 2 for monic in flows.factors(case.namer)):
        return
    modes, condition = gap_modes(case, left, right), case.namer.sign_condition
    start = sum((mode.weight for mode in modes if not mode.power), case.namer.algebra.ring.zero)
    options: list[Sequence[Expr | None]] = []
    if len(modes) == 2:
        for fast, slow in (modes, modes[::-1]):
            signs = (start, fast.weight, fast.rate - slow.rate)
            if all(case.namer.algebra.sign(form) in (1, None) for form in signs):
                options.append([condition(form, ">") for form in signs])
    if all(case.namer.algebra.sign(mode.weight) != -1 for mode in modes):
        options.append([condition(mode.weight, ">") for mode in modes])
    for option in options:
        yield from conditional(case, [c for c in option if c], f"{quoted(inequality)} holds")


def limit(case: Case, slot: Slot, statement: Expr) -> Iterator[Correction]:
    """The true limit; or where the printed one is right; or that there is none."""
    subject = next((side for side in statement.args if side.op == "limit"), None)
    if statement.op != "cmp" or subject is None:
        yield from _decaying(case, statement)
        return
    moving, algebra = subject.args[0], case.namer.algebra
    modes = gap_modes(case, moving, ZERO)
    steady = [mode for mode in modes if mode.rate.is_zero and not mode.power]
    signs = {algebra.sign(mode.rate) for mode in modes if mode not in steady}
    universal = {"for": "all"} if case.claim.for_ == "some" else {}
    if signs <= {-1, None}:
        true = compare(subject, "=", flows.weight(case.namer, steady[0].weight) if steady else 0)
        if true is not statement:
            words = should_be(case.label(slot), true)
            yield Correction(case.keys({slot: true}) | universal, words)
        yield from _decaying(case, statement)
    else:
        keys = case.keys({slot: compare(Expr("limit", (1 / moving,)), "=", 0)})
        yield Correction(keys | universal, f"{plain(moving)} grows without bound.")


def _decaying(case: Case, statement: Expr) -> Iterator[Correction]:
    """A limit is as printed, if at all, where every mode dies away."""
    names = [name for name in case.context.perturbations if name in case.resolve(statement).names]
    rates = [mode.rate for name in names for mode in modes_of(case, name)]
    found = (case.namer.sign_condition(rate, "<") for rate in rates)
    yield from conditional(case, [c for c in found if c], f"{quoted(statement)} holds")
