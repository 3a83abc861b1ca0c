"""Corrections of an invariant region such as S + I <= L/mu, whose bound is misprinted."""

from __future__ import annotations

from collections.abc import Iterator

from checker.errata import bench
from checker.errata.case import Case
from checker.errata.drafts import Correction
from checker.errata.slips import inverse
from checker.errata.trees import scaled, walk, with_part
from checker.errata.wording import quoted
from checker.formula import ONE, Expr, conjuncts, symbol
from checker.printing import plain

_MAX_GUESSES = 200
_PROPOSED = 2


def invariant(case: Case) -> Iterator[Correction]:
    stated = [part for condition in case.claim.region for part in conjuncts(condition)]
    for place, part in enumerate(stated):
        if part.op != "cmp" or part.atom not in ("<", "<=", ">", ">="):
            continue
        side = int(part.atom[0] == "<")
        bound, amount = part.args[side], part.args[1 - side]
        if case.resolve(bound).names.isdisjoint(case.context.states):
            for new, words in _better_bounds(case, amount, bound):
                region = [*stated[:place], with_part(part, (side,), new), *stated[place + 1 :]]
                yield Correction({"region": list(map(plain, region))}, words, is_edit=True)


def _better_bounds(case: Case, amount: Expr, bound: Expr) -> list[tuple[Expr, str]]:
    """Small edits of the bound at which the amount cannot grow; the tightest first."""
    rate = Expr("dot", (amount,))

    def is_wall(height: Expr) -> bool:
        stretch = case.scales(height) / case.scales(amount)
        moved = {state: case.values[state] * stretch for state in case.context.states}
        scales = bench.Scales(case.context, "states", {**case.values, **moved})
        on_it = (stretch.real > 0).all() and scales.equal(amount, height)
        return bool(on_it and (scales(rate).real <= 1e-9).all())

    if is_wall(bound):
        return []
    names = [symbol(name) for name in case.paper.model.parameters]
    guesses = [(inverse(bound), "is inverted")] + [
        (with_part(bound, path, other), f"has {node.atom} for {other.atom}")
        for path, node in walk(bound)
        if node.op == "sym"
        for other in names
    ]
    for name in names:
        guesses.append((scaled(bound, ONE, name), f"lacks the divisor {name.atom}"))
        guesses.append((scaled(bound, name, ONE), f"lacks the factor {name.atom}"))
    found = [(new, words) for new, words in guesses[:_MAX_GUESSES] if is_wall(new)]
    found.sort(key=lambda pair: float(case.scales(pair[0]).real.mean()))
    return [(new, f"The bound {quoted(bound)} {words}.") for new, words in found[:_PROPOSED]]
