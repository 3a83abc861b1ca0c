"""Corrections of solutions of the linearised system, and of the times at which they cross."""

from __future__ import annotations

from collections.abc import Iterator

from checker.errata import flows, formulas, orderings
from checker.errata.case import Case
from checker.errata.drafts import Correction, Keys, Slot, roots_keys
from checker.errata.editing import Goal, edited
from checker.errata.matching import matched
from checker.errata.slips import should_be
from checker.errata.trees import Path, part_at, size, walk
from checker.formula import ZERO, Expr, call, symbol
from checker.printing import plain
from checker.symbolic.linear_flow import Mode


def solution(case: Case) -> Iterator[Correction]:
    slots = [Slot("u", name) for name in case.claim.u]
    if correction := edited(case, [Goal(slot, symbol(slot.within)) for slot in slots]):
        yield correction
    wrong = [s for s in slots if not case.scales.equal(case.slots[s], symbol(s.within))] or slots
    places = list(case.context.perturbations)
    true = {slot: flows.solution(case.namer, places.index(slot.within)) for slot in wrong}
    needed = {found.roots for found in true.values()} - {None}
    roots = next(iter(needed), None)
    if len(needed) > 1:
        return
    yield from formulas.named_roots(case, roots)
    if roots in (None, case.claim.roots):
        goals = [goal for slot in wrong for goal in _by_terms(case, slot, true[slot])]
        if (correction := edited(case, goals)) and (correction.is_edit or roots is None):
            yield correction
    keys: Keys = roots_keys(case.claim, roots, case.namer.unknown)
    words = " ".join(should_be(slot.within, true[slot].formula) for slot in wrong)
    words += formulas.naming(roots) if keys else ""
    yield Correction(keys | case.keys({slot: true[slot].formula for slot in wrong}), words)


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
    # With more rates there is no formula, except for the starts that lack one of them.
    for absent in modes if len(modes) == 3 else ():
        if condition := orderings.start_without(case, absent):
            narrowed = orderings.narrowed(case, condition)
            if narrowed and (found := next(_timed(narrowed), None)):
                words = (
                    f"The time has a formula only for special starts, such as {plain(condition)}."
                )
                keys = {"given": list(map(plain, narrowed.claim.given))}
                yield Correction(keys, words).then(found)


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
        return [Goal(slot, true.formula, derived=formulas.given(true.formula))]
    rates = [part_at(printed, found[0]) if found else ZERO for found in exponents]
    pairs = matched(case.scales, rates, [term.rate * time for term in true.terms])
    whole = [
        Goal(slot, value, paths[mine], formulas.given(value))
        for mine, theirs in pairs.items()
        for value in [true.terms[theirs].at(time)]
    ]
    inner = [
        Goal(slot, value, exponents[mine][0], formulas.given(value))
        for mine, theirs in pairs.items()
        if exponents[mine] and (value := true.terms[theirs].rate * time) is not ZERO
    ]
    return [*inner, *sorted(whole, key=lambda g: size(case.resolve(part_at(printed, g.path))))]


def _exponents(term: Expr, path: Path, time: Expr) -> list[Path]:
    return [
        (*own, len(node.args) - 1)
        for own, node in walk(term, path)
        if time.atom in node.names
        and (node.atom == "exp" or (node.op == "pow" and node.args[0].atom == "e"))
    ]
