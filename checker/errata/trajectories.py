"""The curves that perturbations follow, with the time eliminated."""

from __future__ import annotations

from checker.errata import flows, orderings
from checker.errata.case import Case
from checker.errata.drafts import Slot
from checker.errata.editing import Goal
from checker.errata.matching import matched
from checker.errata.trees import size
from checker.formula import ONE, ZERO, Expr, compare, substitute, symbol, total
from checker.symbolic.linear_flow import Mode


def by_terms(case: Case, slot: Slot) -> list[Goal]:
    """For u = a sum: each term against the mode that starts with the same value."""
    left, right = case.slots[slot].args
    context = case.context
    if left.atom not in context.perturbations or right.op != "add":
        return []
    modes = orderings.modes_of(case, left.atom)
    if len(modes) != len(right.args):
        return []
    starts = {name: symbol(start) for name, start in context.perturbations.items()}
    weights = [mode.weight.expr for mode in modes]
    pairs = matched(case.scales, [substitute(term, starts) for term in right.args], weights)
    true = [flows.Term(m.weight.expr, m.power, m.rate.expr).at(context.time) for m in modes]
    return [Goal(slot, true[theirs], (1, mine), role="term") for mine, theirs in pairs.items()]


def curve(case: Case, part: Expr) -> Expr | None:
    """An equation in the perturbations that `part` names."""
    context = case.context
    names = [name for name in context.perturbations if name in case.resolve(part).names]
    if not names:
        return None
    lone = part.args[0].atom if part.args[0].atom in names else None
    modes = {name: orderings.modes_of(case, name) for name in names}
    if len(names) == 1 or context.time.atom in case.resolve(part).names:
        subject = lone or names[0]
        true = flows.solution(case.namer, list(context.perturbations).index(subject), True)
        return None if true.roots else compare(symbol(subject), "=", true.formula)
    clocks = [n for n in names if len(modes[n]) == 1 and _is_pure(modes[n][0]) and n != lone]
    rest = [name for name in names if name not in clocks]
    if not rest and len(clocks) == 2:
        first, second = (_growth(case, n, modes[n][0]) ** _over(case, modes[n][0]) for n in clocks)
        return compare(first, "=", second)
    if len(names) == 2 and not clocks:
        return _planar(case, names, modes)
    subject = lone or (rest or names)[0]
    others = {name: modes[name][0] for name in clocks if name != subject}
    if not others or len(rest) > 1:
        return None
    return compare(symbol(subject), "=", total(_term(case, m, others) for m in modes[subject]))


def _is_pure(mode: Mode) -> bool:
    return not mode.power and not mode.rate.is_zero


def _growth(case: Case, name: str, mode: Mode) -> Expr:
    """exp(rate·t), for a perturbation that has a single mode."""
    return symbol(name) / flows.weight(case.namer, mode.weight)


def _over(case: Case, mode: Mode) -> Expr:
    rate = case.namer.short(mode.rate)
    return -(ONE / -rate) if rate.op == "neg" else ONE / rate


def _term(case: Case, mode: Mode, clocks: dict[str, Mode]) -> Expr:
    """The mode in terms of the perturbation whose rate is most like its own."""
    short = case.namer.short
    name = min(clocks, key=lambda name: size((mode.rate / clocks[name].rate).expr))
    growth = _growth(case, name, clocks[name])
    time = Expr("call", (growth,), "log") / short(clocks[name].rate)
    power = ZERO if mode.rate.is_zero else short(mode.rate / clocks[name].rate)
    return flows.weight(case.namer, mode.weight) * time**mode.power * growth**power


def _planar(case: Case, names: list[str], modes: dict[str, list[Mode]]) -> Expr | None:
    """Two perturbations with the same two modes: a combination of them isolates each mode."""
    first, second = (modes[name] for name in names)
    if len(first) != 2 or len(second) != 2 or not all(map(_is_pure, (*first, *second))):
        return None
    if not (first[0].rate - second[0].rate).is_zero:
        second = second[::-1]
    starts = {name: symbol(case.context.perturbations[name]) for name in names}
    sides = []
    for kept, (mine, theirs) in zip(first[::-1], zip(first, second, strict=True), strict=True):
        share = case.namer.short(-mine.weight / theirs.weight)
        now = symbol(names[0]) + share * symbol(names[1])
        sides.append((now / (starts[names[0]] + share * starts[names[1]])) ** _over(case, kept))
    return compare(sides[0], "=", sides[1])
