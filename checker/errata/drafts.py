"""A claim's formulas, place by place, and changes to them as the keys of a correction."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.formula import Expr, conjuncts
from checker.model import Claim, NamedRoots, Paper
from checker.printing import plain

Keys = dict[str, Any]
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
_SINGLE = ("polynomial", "time", "derivative", "value", "threshold", "function", "expression")


class Slot(NamedTuple):
    """A key, and within it a name, a place, or a row and a column."""

    key: str
    within: Any = None


@dataclass(frozen=True)
class Correction:
    """A proposal until `verification` has accepted it."""

    keys: Keys
    words: str
    is_edit: bool = False
    """Whether small edits of the printed text are all that it takes."""
    is_guess: bool = field(default=False, compare=False)
    """Whether sampling should look at it first."""

    def then(self, other: Correction) -> Correction:
        define = {**self.keys.get("define", {}), **other.keys.get("define", {})}
        keys = {**self.keys, **other.keys, **({"define": define} if define else {})}
        return Correction(keys, f"{self.words} {other.words}", self.is_edit and other.is_edit)


def printed_point(paper: Paper, claim: Claim) -> tuple[Expr, ...]:
    return paper.points[claim.at] if isinstance(claim.at, str) else claim.at or ()


def slots(paper: Paper, claim: Claim) -> dict[Slot, Expr]:
    """What the claim prints, apart from its conditions and abbreviations."""
    found = {Slot(key): formula for key in _SINGLE if (formula := getattr(claim, key))}
    found |= {Slot("u", name): formula for name, formula in claim.u.items()}
    for row, entries in enumerate(claim.matrix):
        found |= {Slot("matrix", (row, column)): entry for column, entry in enumerate(entries)}
    holds = [part for condition in claim.holds for part in conjuncts(condition)]
    lists = {"at": printed_point(paper, claim), "values": claim.values, "holds": holds}
    for key, formulas in lists.items():
        found |= {Slot(key, place): formula for place, formula in enumerate(formulas)}
    if claim.roots:
        found[Slot("roots")] = claim.roots.of
    return found


def keys_for(paper: Paper, claim: Claim, changes: Mapping[Slot, Expr]) -> Keys:
    """A key is restated whole, except `define`, which is merged name by name."""
    texts = {
        slot: plain(formula) for slot, formula in (slots(paper, claim) | dict(changes)).items()
    }
    keys: Keys = {}
    for key in dict.fromkeys(slot.key for slot in changes):
        own = {slot.within: text for slot, text in texts.items() if slot.key == key}
        if key in ("u", "define"):
            keys[key] = own
        elif key == "matrix":
            places = range(len(claim.matrix))
            keys[key] = [[own[row, column] for column in places] for row in places]
        elif key == "roots" and claim.roots:
            keys[key] = {"names": list(claim.roots.names), "of": own[None]}
        elif key in _SINGLE or (key == "holds" and len(own) == 1):
            (keys[key],) = own.values()
        else:
            keys[key] = list(own.values())
    return keys


def roots_keys(claim: Claim, roots: NamedRoots | None, unknown: Expr) -> Keys:
    """What a formula that names these roots needs beside it."""
    if roots is None or roots == claim.roots:
        return {}
    keys: Keys = {"roots": {"names": list(roots.names), "of": plain(roots.of)}}
    return keys if unknown.atom == claim.variable else {**keys, "variable": unknown.atom}


def label(claim: Claim, states: tuple[str, ...], slot: Slot) -> str:
    match slot.key:
        case "u" | "define":
            return str(slot.within)
        case "matrix":
            return f"J[{slot.within[0] + 1}, {slot.within[1] + 1}]"
        case "at":
            return f"The {states[slot.within]} coordinate"
        case "values":
            return _eigenvalue(claim, slot.within)
        case "holds":
            return "The trajectory" if claim.kind == "trajectory" else "The relation"
        case "roots":
            return "The polynomial of the roots"
        case "time" if claim.kind == "crossing":
            return "The crossing time"
        case "value":
            return "The reproduction number"
        case "polynomial":
            return "The characteristic polynomial"
    return f"The {slot.key}"


def _eigenvalue(claim: Claim, place: int) -> str:
    if len(claim.values) == 1:
        return "The eigenvalue"
    ordinal = _ORDINALS[place] if place < len(_ORDINALS) else None
    return f"The {ordinal} eigenvalue" if ordinal else f"Eigenvalue {place + 1}"
