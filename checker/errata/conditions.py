"""Corrections that say under which conditions a claim does hold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.deciding.emptiness import is_inhabited
from checker.errata.case import Case
from checker.errata.drafts import Correction
from checker.errata.naming import MIRRORED
from checker.errata.trees import size
from checker.errata.wording import quoted
from checker.formula import Expr, all_of, compare, conjuncts, nodes
from checker.kinds.context import Context
from checker.printing import plain

_STRICTNESS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_MAX_REVERSED = 2
_LONGEST = 250
"""In names and numbers. A longer condition tells a reader nothing."""


def conditional(
    case: Case, conditions: Sequence[Expr], subject: str, exactly: bool = False
) -> Iterator[Correction]:
    """With `iff` if that is `exactly` where it holds, and otherwise with more in `given`."""
    claim, distinct = case.claim, list(dict.fromkeys(map(_subject_first, conditions)))
    if sum(map(size, distinct)) > _LONGEST:
        return
    given = (*claim.given, *distinct)
    if not (distinct or claim.iff) or not _can_hold(case, distinct):
        return
    texts = list(map(plain, distinct))
    joined = " and ".join(
        f"({plain(c)})" if c.op == "or" and distinct[1:] else plain(c) for c in distinct
    )
    if exactly:
        words = f"{subject} exactly where {joined}." if texts else f"{subject} with no condition."
        yield Correction({"iff": texts}, words, is_guess=True)
    if distinct and claim.iff is None:
        keys = {"given": list(map(plain, given))}
        yield Correction(keys, f"{subject} where {joined}.", is_guess=True)


def _subject_first(condition: Expr) -> Expr:
    """R0 < 1 rather than 1 > R0."""
    if condition.op == "cmp" and condition.atom in MIRRORED and not condition.args[0].names:
        return compare(condition.args[1], MIRRORED[condition.atom], condition.args[0])
    return condition


def reversed_iff(case: Case) -> Iterator[Correction]:
    """One inequality of `iff` that points the wrong way, or is wrongly strict."""
    stated = [part for condition in case.claim.iff or () for part in conjuncts(condition)]
    for place, part in enumerate(stated[:_MAX_REVERSED]):
        if part.op == "cmp" and part.atom[0] in "<>":
            for relation in (MIRRORED[part.atom], _STRICTNESS[part.atom]):
                new = compare(part.args[0], relation, part.args[1])
                whole = (*stated[:place], new, *stated[place + 1 :])
                if _can_hold(case, whole):
                    words = f"The condition {quoted(part)} should be {quoted(new)}."
                    yield Correction({"iff": list(map(plain, whole))}, words, True, is_guess=True)


def _can_hold(case: Case, conditions: Sequence[Expr]) -> bool:
    """`iff` with a condition that nothing meets would make the claim say nothing."""
    if case.where(case.resolve(all_of(conditions))).any():
        return True
    claim = replace(case.claim, given=(*case.claim.given, *conditions))
    return is_inhabited(Context(case.paper, claim).region((), case.reading))


def feasibility(case: Case) -> list[Expr] | None:
    """That each coordinate is real, and positive or absent; None if one never is."""
    namer, found = case.namer, list[Expr | None]()
    point = case.context.point
    for node in nodes(*point):
        if node.op == "call" and node.atom == "sqrt":
            found.append(namer.sign_condition(namer.algebra.form(node.args[0]), ">="))
    for form in map(namer.algebra.form, point):
        if namer.algebra.sign(form) == -1:
            return None
        found.append(None if form.is_zero else namer.sign_condition(form, ">"))
    return [condition for condition in found if condition]


def feasible(case: Case) -> Iterator[Correction]:
    if (found := feasibility(case)) is not None:
        yield from conditional(case, found, "The point is feasible", exactly=True)
        return
    algebra = case.namer.algebra
    for state, value in zip(case.context.states, case.context.point, strict=True):
        if algebra.sign(algebra.form(value)) == -1 and case.claim.iff is None:
            words = f"The point is never feasible: its {state} coordinate is negative."
            yield Correction({"kind": "relation", "holds": f"{state}_bar < 0"}, words)
