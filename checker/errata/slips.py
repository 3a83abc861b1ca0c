"""The slips that would turn a part's printed value into the value that it needs, in words."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.errata.bench import Scales, agree
from checker.errata.drafts import Slot
from checker.errata.monomials import Monomial, Vocabulary, middle
from checker.errata.trees import scaled, size, without_factor
from checker.errata.wording import quoted
from checker.formula import ONE, ZERO, Expr
from checker.numeric.evaluate import Array
from checker.printing import plain

_MAX_COST = 4.0
"""One wrong sign costs 1."""


class Site(NamedTuple):
    """A part of a printed formula, and the values that would make the whole formula right."""

    slot: Slot
    node: Expr
    needed: Array
    put: Callable[[Expr], Expr]
    """The slot's formula with another part in this place."""
    role: str = "whole"
    """whole, left side, right side, term, factor, exponent or part"""
    note: str = ""


class Edit(NamedTuple):
    cost: float
    slot: Slot
    formula: Expr
    words: str


Slip = tuple[float, Expr, str]
"""The cost, the new part, and the words."""


def edits_at(sites: Sequence[Site], scales: Scales, vocabulary: Vocabulary) -> Iterator[Edit]:
    if not sites:
        return
    needed = np.array([site.needed for site in sites])
    printed = np.array([scales(site.node) for site in sites])
    readings = (vocabulary.read(rows) for rows in (needed / printed, needed - printed, needed))
    vanishes = middle(abs(needed) / abs(printed)) < 1e-9
    inverted = agree(needed * printed, np.ones(1))
    for place, (site, ratio, gap, whole) in enumerate(zip(sites, *readings, strict=True)):
        found: list[Slip] = []
        if vanishes[place]:
            found += _vanishing(site)
        elif ratio is None or ratio.size:
            found += _replacements(site, whole, vocabulary)
            found += _factors(site, ratio) if ratio else ()
            found += _terms(site, gap) if gap else ()
            if inverted[place] and site.role != "factor":
                found.append((1.1, inverse(site.node), f"{named(site)} is inverted"))
        for cost, new, words in found:
            if cost <= _MAX_COST:
                yield Edit(cost, site.slot, site.put(new), words + site.note)


def named(site: Site) -> str:
    node = site.node.args[0] if site.node.op == "neg" and site.role == "term" else site.node
    if site.role == "whole":
        return "it"
    if site.role.endswith("side"):
        return f"the {site.role}"
    return quoted(node) if site.role == "part" else f"the {site.role} {quoted(node)}"


def inverse(node: Expr) -> Expr:
    if node.op == "neg":
        return -inverse(node.args[0])
    if node.op == "call" and node.atom == "sqrt" and node.args[0].op == "div":
        return node.with_args([inverse(node.args[0])])
    if node.op == "pow":
        return node.args[0] ** -node.args[1]
    return node.args[1] / node.args[0] if node.op == "div" else ONE / node


def likeness(old: Expr, new: Expr) -> float:
    """A small bonus for names that look alike, as a12 and a21 do."""
    first, second = plain(old), plain(new)
    return 0.05 * (first[0] == second[0]) + 0.02 * (len(first) == len(second))


def _vanishing(site: Site) -> Iterator[Slip]:
    if site.role == "term":
        yield 1.4, ZERO, f"{named(site)} does not belong"
    elif site.role == "whole":
        yield 1.5, ZERO, "it should be 0"


def _replacements(site: Site, whole: Monomial | None, vocabulary: Vocabulary) -> Iterator[Slip]:
    node = site.node
    if node.op == "sym":
        for atom in vocabulary.same_as(site.needed):
            if atom.op == "sym":
                yield 1.1 - likeness(node, atom), atom, f"{plain(node)} should be {plain(atom)}"
    if whole is not None and node.op != "neg" and (site.role != "factor" or not node.args):
        number = node.op == "num" and not whole.powers
        cost = 1.05 if number else 0.7 + (size(node) + 1.5 * max(whole.size, 1)) / 2
        yield cost, whole.expr, f"{named(site)} should be {quoted(whole.expr)}"


def _factors(site: Site, ratio: Monomial) -> Iterator[Slip]:
    """A factor is put on a whole product, never on one of its factors."""
    if site.role == "factor":
        return
    if not ratio.powers and ratio.constant == -1:
        yield 1.0, -site.node, f"{named(site)} has the wrong sign"
        return
    term, powers, extra = site.node, dict(ratio.powers), []
    for atom in ratio.powers:
        above = powers[atom] < 0
        while abs(powers[atom]) >= 1 and (left := without_factor(term, atom, above)) is not None:
            term, powers[atom] = left, powers[atom] + (1 if above else -1)
            extra.append(f"the {'factor' if above else 'divisor'} {quoted(atom)}")
    missing = Monomial(abs(ratio.constant), {a: p for a, p in powers.items() if p})
    top, bottom = missing.side(True), missing.side(False)
    faults = ["has the wrong sign"] if ratio.constant < 0 else []
    if top is not ONE and extra == [f"the divisor {quoted(missing.expr)}"]:
        faults.append(f"should be multiplied by {quoted(top)}, not divided")
    elif extra:
        faults.append(f"should not have {' or '.join(extra)}")
    if top is not ONE and extra != [f"the divisor {quoted(missing.expr)}"]:
        faults.append(f"lacks the factor {quoted(missing.expr)}")
    elif bottom is not ONE:
        faults.append(f"lacks the divisor {quoted(bottom)}")
    if top is ONE and extra == [f"the factor {quoted(bottom)}"]:
        faults[-2:] = [f"should be divided by {quoted(bottom)}, not multiplied"]
    new = scaled(term, top, bottom)
    words = f"{named(site)} {', and '.join(faults)}"
    yield 0.4 + 0.8 * ratio.size, -new if ratio.constant < 0 else new, words


def _terms(site: Site, gap: Monomial) -> Iterator[Slip]:
    if site.role == "term" or (site.role == "factor" and site.node.op in ("neg", "num")):
        return
    if site.slot.key == "define" and abs(gap.constant) == 2:
        return  # Adding 2*b to g only hides the wrong sign in g - b.
    cost = 1.3 + 0.6 * max(gap.size - (gap.constant < 0), 1) + 0.3 * (site.node.op != "add")
    new = site.node + gap.expr
    if site.role == "factor" and not site.node.args:
        yield cost, new, f"{named(site)} should be {quoted(new)}"
    else:
        yield cost, new, f"{named(site)} lacks the term {quoted(gap.expr)}"
