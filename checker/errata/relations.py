"""Corrections of relations and trajectories, one conjunct at a time."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from checker.errata import formulas, orderings, trajectories
from checker.errata.case import Case
from checker.errata.conditions import conditional
from checker.errata.drafts import Correction, Slot
from checker.errata.editing import Goal, edited
from checker.errata.guesses import stray_parts
from checker.errata.naming import MIRRORED
from checker.errata.trees import OPAQUE, size
from checker.errata.wording import faults, quoted, reordered, revalued, should_be
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, compare, nodes, product
from checker.symbolic.forms import Form
from checker.symbolic.shapes import factors_of

_MAX_GUESSES = 60
_TRUE_SIGNS = {"=": {0}, "!=": {-1, 1}, "<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}}


def relation(case: Case) -> Iterator[Correction]:
    stated = {slot: f for slot, f in case.slots.items() if slot.key == "holds"}
    limits = [f for f in stated.values() if any(node.op == "limit" for node in nodes(f))]
    parts = {slot: f for slot, f in stated.items() if f.op == "cmp" and f not in limits}
    signs = {slot: _signs(case, part) for slot, part in parts.items()}
    wrong = {slot: f for slot, f in parts.items() if not signs[slot] <= _TRUE_SIGNS[f.atom]}
    if case.claim.iff is None:
        if all(part.atom == "=" and not _never_vanishes(case, part) for part in wrong.values()):
            yield from _edited(case, parts, list(wrong))
        # Without a sample that fails, the fault lies on a thin set or in a last digit.
        suspects = wrong or parts
        with suppress(Unsupported, ZeroDivisionError):
            changes = {slot: _restated(case, part, signs[slot]) for slot, part in suspects.items()}
            yield from _proposed(case, changes)
    if len(wrong) == 1 and case.claim.iff is None:
        yield from islice(_slightly_changed(case, *next(iter(wrong.items()))), 2)
    if case.claim.kind == "relation":
        yield from _exactly_where(
            case, list((parts if case.claim.iff else wrong or parts).values())
        )
    for part in wrong.values() if case.claim.kind == "trajectory" else ():
        if part.atom not in ("=", "!="):
            yield from orderings.lasting(case, part)
    for slot, statement in stated.items():
        if statement in limits:
            yield from orderings.limit(case, slot, statement)


def _edited(case: Case, parts: dict[Slot, Expr], wrong: list[Slot]) -> Iterator[Correction]:
    equations = [Goal(slot) for slot, part in parts.items() if part.atom == "="]
    edit = edited(case, equations)
    if edit is None and case.claim.kind == "trajectory" and len(wrong) == 1:
        with suppress(Unsupported, ZeroDivisionError):
            edit = edited(case, trajectories.by_terms(case, wrong[0]))
    if edit:
        yield edit


def _never_vanishes(case: Case, part: Expr) -> bool:
    """For a sum of terms of one sign. To force it to zero by an edit would change the subject."""
    left, right = part.args
    if right is not ZERO or left.op != "add" or case.claim.kind != "relation":
        return False
    plus = all(node.op not in ("neg", *OPAQUE) for node in nodes(left))
    return plus and left.names.isdisjoint(case.bars) and _signs(case, part) == {1}


def _proposed(case: Case, changes: dict[Slot, Expr | None]) -> Iterator[Correction]:
    new = {slot: part for slot, part in changes.items() if part and part is not case.slots[slot]}
    if new and None not in changes.values():
        pairs = [(case.slots[slot], part) for slot, part in new.items()]
        is_edit = all(old.args == part.args for old, part in pairs)
        subject = case.label(next(iter(new)))
        sentences = (
            should_be(subject, part) if case.reading == "flow" else revalued(subject, old, part)
            for old, part in pairs
        )
        words = reordered(pairs) if is_edit else " ".join(sentences)
        keys = case.keys(new) | ({"for": "all"} if case.claim.for_ == "some" else {})
        yield Correction(keys, words, is_edit, is_guess=True)


def _slightly_changed(case: Case, slot: Slot, part: Expr) -> Iterator[Correction]:
    """An inequality with one slip undone; but not so that its sign is plain to see, and idle."""
    algebra = case.namer.algebra
    for _, new, words in islice(stray_parts(part), _MAX_GUESSES * (part.atom[0] in "<>")):
        if (
            _signs(case, new) <= _TRUE_SIGNS[part.atom]
            and _subject(case, new) == _subject(case, part)
            and algebra.sign(algebra.form(case.resolve(new.args[0] - new.args[1]))) is None
        ):
            words = faults([(case.label(slot), words)])
            yield Correction(case.keys({slot: new}), words, is_edit=True, is_guess=True)


def _subject(case: Case, part: Expr) -> frozenset[str]:
    return case.resolve(part).names & {*case.context.states, *case.context.perturbations}


def _signs(case: Case, part: Expr) -> set[int]:
    """Of the left side less the right, over the samples; 2 where it is not real."""
    left, right = map(case.scales, part.args)
    if case.scales.equal(*part.args):
        return {0}
    gap = (left - right)[np.isfinite(left - right)]
    signs = np.where(abs(gap.imag) > 1e-9 * abs(gap), 2, np.sign(gap.real))
    return {int(sign) for sign in signs} or {2}


def _restated(case: Case, part: Expr, signs: set[int]) -> Expr | None:
    left, right = part.args
    if part.atom == "=" and case.claim.kind == "trajectory":
        return trajectories.curve(case, part) or _evaluated(case, part)
    if part.atom == "=" and (evaluated := _evaluated(case, part)):
        return evaluated
    if signs <= _TRUE_SIGNS[part.atom]:
        return compare(left, f"{part.atom}=", right) if part.atom in "<>" else part
    weak = "=" * (part.atom in ("<=", ">="))
    true = next((r for r in ("=", f"<{weak}", f">{weak}") if signs <= _TRUE_SIGNS[r]), None)
    return compare(left, true, right) if true else None


def _evaluated(case: Case, part: Expr) -> Expr | None:
    """The side that names the subject, and its true value."""

    def is_computed(side: Expr) -> bool:
        return any(node.op in OPAQUE for node in nodes(side))

    sides = [side for side in part.args if side.names or is_computed(side)]
    if not sides:
        return None
    subject = max(sides, key=lambda side: (is_computed(side), side.op == "sym"))
    if len(sides) == 1 and subject.op != "sym" and not is_computed(subject):
        return None  # To write a condition's own formula on its other side would say nothing.
    value = formulas.in_states(case, subject)
    if value is subject:
        form = case.namer.algebra.form(case.resolve(subject))
        value = form.expr if subject.op == "sym" else _expanded(form)
    if value is subject:
        return None
    return compare(subject, "=", value) if subject is part.args[0] else compare(value, "=", subject)


def _expanded(form: Form) -> Expr:
    return form.ring.expanded(form.num) / form.ring.factored(form.den)


def _exactly_where(case: Case, parts: list[Expr]) -> Iterator[Correction]:
    """The statement's own sign condition, if setting known signs aside says something new."""
    found = []
    for part in parts:
        form = case.namer.algebra.form(case.resolve(part.args[0] - part.args[1]))
        condition = case.namer.sign_condition(form, part.atom)
        if condition is None:
            continue
        gap = case.namer.algebra.form(case.resolve(condition.args[0] - condition.args[1]))
        is_explicit = all(case.resolve(side) is side for side in part.args)
        if is_explicit and (gap / form).rational is not None:
            return
        found.append(min(_as_written(case, part) or condition, condition, key=size))
    if found or case.claim.iff:
        subject = f"{quoted(parts[0])} holds" if len(parts) == 1 else "The relation holds"
        yield from conditional(case, found, subject, exactly=True)


def _as_written(case: Case, part: Expr) -> Expr | None:
    """The same condition for `name > 0`, from the factors of that name's own definition."""
    left, right = part.args
    if right is not ZERO or left.atom not in case.context.definitions or part.atom not in "<>":
        return None
    algebra, written = case.namer.algebra, case.context.definitions[left.atom]
    factors = [(f, power) for f, power in factors_of(written) if power % 2]
    rest = product(f for f, _ in factors if not algebra.sign(algebra.form(case.resolve(f))))
    ratio = case.scales(written * rest).real
    if rest.op != "mul" or not ((ratio > 0).all() or (ratio < 0).all()):
        return None
    return compare(rest, part.atom if ratio[0] > 0 else MIRRORED[part.atom], 0)
