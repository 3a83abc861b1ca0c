"""Corrections of solutions of the linearised system, and of the times at which they cross."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from checker.errata import flows, formulas, orderings
from checker.errata.case import Case
from checker.errata.drafts import Correction, Keys, Slot, roots_keys
from checker.errata.editing import Goal, edited
from checker.errata.matching import matched
from checker.errata.trees import Path, names_behind, part_at, size, walk, with_part
from checker.errata.wording import is_short, listed, should_be
from checker.formula import ZERO, Expr, call, nodes, symbol, total
from checker.printing import plain
from checker.symbolic.linear_flow import Mode


def solution(case: Case) -> Iterator[Correction]:
    slots = [Slot("u", name) for name in case.claim.u]
    if correction := edited(case, [Goal(slot, symbol(slot.within)) for slot in slots]):
        yield correction
    wrong = [s for s in slots if not case.scales.equal(case.slots[s], symbol(s.within))] or slots
    places = list(case.context.perturbations)
    radicals = any(
        node.atom == "sqrt" for s in wrong for node in nodes(case.resolve(case.slots[s]))
    )
    true = {slot: flows.solution(case.namer, places.index(slot.within), radicals) for slot in wrong}
    needed = {found.roots for found in true.values()} - {None}
    roots = next(iter(needed), None)
    if len(needed) > 1:
        return
    yield from formulas.named_roots(case, roots)
    if roots in (None, case.claim.roots):
        goals = [goal for slot in wrong for goal in _by_terms(case, slot, true[slot])]
        if goals and (correction := edited(case, goals)):
            yield correction
    keys: Keys = roots_keys(case.claim, roots, case.namer.unknown)
    words = " ".join(_what_is_wrong(case, slot, true[slot]) for slot in wrong)
    words += formulas.naming(roots) if keys else ""
    yield Correction(keys | case.keys({slot: true[slot].formula for slot in wrong}), words)


def _what_is_wrong(case: Case, slot: Slot, true: flows.Solution) -> str:
    """Where the true formula is too long to quote: whether the fault is in the rates."""
    name, printed = slot.within, case.slots[slot]
    waves = any(node.atom in ("sin", "cos", "sinh", "cosh") for node in nodes(printed))
    if is_short(true.formula) or waves:
        return should_be(name, true.formula)
    if true.roots not in (None, case.claim.roots):
        return f"{name} should be a sum of {len(true.terms)} exponential terms."
    lacking, stray = _odd_exponents(case, printed, true)
    if lacking:
        return f"{name} has no term in {listed([plain(call('exp', rate)) for rate in lacking])}."
    if stray:
        return f"{name} should have no term in {plain(call('exp', stray[0]))}."
    return f"{name} has the right exponents, but the coefficients of its terms are wrong."


def rests_on_constants(case: Case) -> bool:
    """Whether the exponents are right, and each coefficient is made of abbreviations and starts."""
    context = case.context
    allowed = {*context.definitions, *context.perturbations.values()}
    for name, printed in case.claim.u.items():
        coefficients = printed
        for path in _exponents(printed, (), context.time)[::-1]:
            coefficients = with_part(coefficients, path, ZERO, tidy=False)
        if not coefficients.names <= allowed:
            return False
        true = flows.solution(case.namer, list(context.perturbations).index(name))
        if true.roots not in (None, case.claim.roots) or any(_odd_exponents(case, printed, true)):
            return False
    return True


def _odd_exponents(
    case: Case, printed: Expr, true: flows.Solution
) -> tuple[list[Expr], list[Expr]]:
    """Those that the printed formula lacks, and those that it should not have."""
    time, equal = case.context.time, case.scales.equal
    own = [part_at(printed, path) for path in _exponents(printed, (), time)]
    right = [term.rate * time for term in true.terms if term.rate is not ZERO]
    lacking = [r for r in right if not any(equal(r, other) for other in own)]
    return lacking, [o for o in own if not any(equal(o, other) for other in right)]


def crossing(case: Case) -> Iterator[Correction]:
    if case.claim.time is None:
        yield from orderings.never_crossing(case)
        return
    modes = orderings.gap_modes(case, *map(symbol, case.claim.between))
    if time := _crossing_time(case, modes):
        goal = Goal(Slot("time"), time, derived=formulas.given(time))
        if (case.scales(time).real > 0).any():
            yield from formulas.towards(case, [goal])
    yield from orderings.never_crossing(case)
    yield from _from_special_starts(case)


def _from_special_starts(case: Case) -> Iterator[Correction]:
    """With three rates there is no formula, except for the starts that lack one of them."""
    starts = case.context.perturbations.values()
    printed = [c for c in case.claim.given if c.atom == "=" and not c.names.isdisjoint(starts)]
    others = tuple(condition for condition in case.claim.given if condition not in printed)
    general = Case(case.paper, replace(case.claim, given=others), case.budget) if printed else case
    modes = orderings.gap_modes(general, *map(symbol, case.claim.between))
    for absent in modes if len(modes) == 3 and len(printed) < 2 else ():
        condition = orderings.start_without(general, absent)
        narrowed = condition and orderings.narrowed(general, condition)
        if condition and narrowed and (found := next(_timed(narrowed), None)):
            words = "The special start should be" if printed else "The time has a formula only if"
            keys = {"given": list(map(plain, narrowed.claim.given))}
            yield Correction(keys, f"{words} {plain(condition)}.").then(found)


def _timed(case: Case) -> Iterator[Correction]:
    time = _crossing_time(case, orderings.gap_modes(case, *map(symbol, case.claim.between)))
    if time and (case.scales(time).real > 0).any():
        goal = Goal(Slot("time"), time, derived=formulas.given(time))
        yield edited(case, [goal]) or Correction({}, "There it is as printed.")


def _crossing_time(case: Case, modes: list[Mode]) -> Expr | None:
    """Where two modes cancel."""
    if len(modes) != 2:
        return None
    short, (first, second) = case.namer.short, sorted(modes, key=lambda mode: mode.power)
    gap = first.rate - second.rate
    if first.power or second.power:
        linear = gap.is_zero and second.power == first.power + 1
        return short(-first.weight / second.weight) if linear else None
    options = [
        call("log", short(-b.weight / a.weight)) / short(a.rate - b.rate)
        for a, b in ((first, second), (second, first))
    ]
    return min(options, key=lambda time: (time.args[-1].op == "neg", _unlike(case, time)))


def _unlike(case: Case, time: Expr) -> bool:
    """Whether its logarithm differs from the printed one."""
    printed = [node for _, node in walk(case.slots[Slot("time")]) if node.atom == "log"]
    return not any(node in printed for _, node in walk(time))


def _by_terms(case: Case, slot: Slot, true: flows.Solution) -> list[Goal]:
    """Each printed term against the true term of its rate, so that separate slips stay apart."""
    printed, time = case.slots[slot], case.context.time
    paths: list[Path] = [(k,) for k in range(len(printed.args))] if printed.op == "add" else [()]
    exponents = [_exponents(part_at(printed, path), path, time) for path in paths]
    if len(paths) != len(true.terms) or any(len(found) > 1 for found in exponents):
        return []
    rates = [part_at(printed, found[0]) if found else ZERO for found in exponents]
    pairs = matched(case.scales, rates, [term.rate * time for term in true.terms])
    inner, whole = [], []
    for mine, theirs in pairs.items():
        term, path = true.terms[theirs], paths[mine]
        if exponents[mine] and term.rate is not ZERO:
            inner.append(Goal(slot, term.rate * time, exponents[mine][0], role="exponent"))
        inner += _constant(case, part_at(printed, path), term)
        whole.append(Goal(slot, term.at(time), path, role="term" if path else "whole"))
    return [*inner, *sorted(whole, key=lambda g: size(case.resolve(part_at(printed, g.path))))]


def _constant(case: Case, printed: Expr, true: flows.Term) -> list[Goal]:
    """In a term such as R*exp(r*t) it is R that stands for the weight, however it is misprinted."""
    positive = printed.args[0] if printed.op == "neg" else printed
    factors = [factor for factor in positive.args if case.context.time.atom not in factor.names]
    if positive.op != "mul" or len(factors) != 1 or true.power:
        return []
    definitions, name = case.context.definitions, factors[0].atom
    starts = case.context.perturbations.values()
    if name not in definitions or names_behind(factors[0], definitions).isdisjoint(starts):
        return []
    weight = true.weight if positive is printed else total(-term for term in _terms(true.weight))
    return [Goal(Slot("define", name), weight, derived=formulas.given(weight))]


def _terms(formula: Expr) -> tuple[Expr, ...]:
    return formula.args if formula.op == "add" else (formula,)


def _exponents(term: Expr, path: Path, time: Expr) -> list[Path]:
    return [
        (*own, len(node.args) - 1)
        for own, node in walk(term, path)
        if time.atom in node.names
        and (node.atom == "exp" or (node.op == "pow" and node.args[0].atom == "e"))
    ]
