"""Decides `Rounded`: first at the true equilibria within the rounding, then anywhere in it."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import reduce
from itertools import islice, product
from operator import or_

from flint import ctx

from checker.budget import Budget
from checker.deciding import run_evidence as evidence
from checker.deciding.rounded.anchors import Anchoring, Pin, anchor_figures, nearest, settle
from checker.deciding.rounded.pinned import METHOD, UNSETTLED, Pinned
from checker.deciding.rounded.search import is_within, whole_box
from checker.formula import number, substitute
from checker.numeric.runs.balls import enclose, middle
from checker.numeric.runs.boxes import halves
from checker.obligations import Holds
from checker.printing import plain
from checker.run_obligations import Anchor, Figure, Rounded
from checker.verdicts import Finding

_BITS = 768
_MAX_PINS = 8
_MAX_BOXES = 60


@evidence.numerical
def decide(claim: Rounded, budget: Budget) -> Finding:
    with ctx.workprec(_BITS):
        return _as_printed(claim, _decide(claim, budget))


def _decide(claim: Rounded, budget: Budget) -> Finding:
    anchorings = [settle(anchor, claim.figures) for anchor in claim.anchors]
    for anchor, anchoring in zip(claim.anchors, anchorings, strict=True):
        if not anchoring.pins and anchoring.unsettled is None:
            always = claim.anchored == "always"
            return _no_equilibrium(claim, anchor) if always else _anywhere(claim, budget)
    found = _at_equilibria(claim, anchorings, budget)
    if found.verdict.holds or not claim.anchors or claim.anchored != "first guess":
        return found
    elsewhere = _anywhere(claim, budget)
    if not elsewhere.verdict.holds:
        return found if found.verdict.fails else elsewhere
    note = "It holds within the rounding of the point, but was not found to at the equilibrium."
    return replace(elsewhere, notes=(*elsewhere.notes, note))


def _at_equilibria(claim: Rounded, anchorings: list[Anchoring], budget: Budget) -> Finding:
    choices = list(islice(product(*(a.pins for a in anchorings)), _MAX_PINS + 1))
    findings = []
    for pins in choices:
        pin = reduce(or_, pins, Pin())
        findings.append(_naming_points(claim, pin, Pinned(claim, pin, budget).decide()))
        if findings[-1].verdict.holds:
            return findings[-1]
    if len(choices) > _MAX_PINS:
        return UNSETTLED
    if any(anchoring.unsettled is not None for anchoring in anchorings):
        hulls = {name: side for a in anchorings for name, side in (a.unsettled or {}).items()}
        everywhere = Pinned(claim, Pin({}, hulls, certain=False), budget).refutation()
        findings.append(everywhere or UNSETTLED)
    return next((finding for finding in findings if not finding.verdict.fails), findings[0])


def _anywhere(claim: Rounded, budget: Budget) -> Finding:
    """The point's figures are as free as the others."""
    own = [f for anchor in claim.anchors for f in anchor_figures(anchor, claim.figures)]
    printed = Pinned(claim, Pin({f.name: number(f.value) for f in own}), budget).decide()
    if printed.verdict.holds:
        return printed
    first = claim.restate({})[0]
    if claim.listed:
        return _by_halving(claim, own, printed, budget)
    if isinstance(first, Holds) and first.flow is None:
        return Pinned(claim, Pin(), budget).decide()
    return Pinned(claim, Pin({}, whole_box(own), certain=False), budget).refutation() or UNSETTLED


def _by_halving(claim: Rounded, own: list[Figure], printed: Finding, budget: Budget) -> Finding:
    whole = whole_box(own)
    pending = [whole]
    for _ in range(_MAX_BOXES):
        if not pending:
            return printed
        box = pending.pop(0)
        if Pinned(claim, Pin({}, box, certain=False), budget).refutation():
            continue
        if all(is_within(figure, box[figure.name].mid()) for figure in own):
            centre = {name: number(middle(side)) for name, side in box.items()}
            if (found := Pinned(claim, Pin(centre), budget).decide()).verdict.holds:
                return found
        pending += halves(box, whole)
    return UNSETTLED


def _point(claim: Rounded, anchor: Anchor) -> str:
    printed = {figure.name: figure.printed for figure in claim.figures}
    return f"({', '.join(plain(substitute(value, printed)) for value in anchor.point)})"


def _no_equilibrium(claim: Rounded, anchor: Anchor) -> Finding:
    point, near = _point(claim, anchor), nearest(anchor, claim.figures)
    what = "equilibrium" if len(anchor.equations) == len(anchor.point) else "Hopf point"
    reason = f"no {what} lies within the rounding of the printed figures"
    true = f"({evidence.listed(near)})" if near else f"no {what}"
    if near and what == "equilibrium":
        reason += f"; there is one at {true}"
    figures = {"state": tuple(map(evidence.figure, near))} if near else {}
    return evidence.refutation(
        claim.parameters, reason, (f"the {what}", point, true), METHOD, figures
    )


def _naming_points(claim: Rounded, pin: Pin, found: Finding) -> Finding:
    notes = []
    for anchor in claim.anchors:
        values = enclose(anchor.point, pin.enclosure())
        true = evidence.listed([0.0 if value.contains(0) else float(value) for value in values])
        notes.append(f"{_point(claim, anchor)} stands for the equilibrium ({true}).")
    return replace(found, notes=(*found.notes, *notes))


def _as_printed(claim: Rounded, found: Finding) -> Finding:
    """With the printed figures for their symbols, and the run's parameters in a counterexample."""
    printed = {figure.name: plain(figure.printed) for figure in claim.figures}

    def text(words: str) -> str:
        return re.sub(r"figure'\d+", lambda match: printed[match[0]], words)

    if (example := found.counterexample) is not None:
        values = {name: plain(value) for name, value in claim.parameters.items()}
        example = replace(
            example,
            values=values | {k: v for k, v in example.values.items() if k not in printed},
            point={**claim.parameters, **example.point},
            subject=text(example.subject),
            printed=text(example.printed),
            true=text(example.true),
        )
    return replace(
        found,
        reason=text(found.reason),
        certificate=text(found.certificate),
        side_conditions=tuple(map(text, found.side_conditions)),
        counterexample=example,
    )
