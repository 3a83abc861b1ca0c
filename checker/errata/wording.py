"""Corrections in words. Each sentence may stand alone, as the summary of an error."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from checker.formula import ZERO, Expr
from checker.printing import plain

_LONGEST_QUOTE = 60
_SIGNS = {
    "=": "zero", "!=": "non-zero", ">": "positive", "<": "negative",
    ">=": "positive or zero", "<=": "negative or zero",
}  # fmt: skip
_ORDERS = {
    "=": "equal to", "!=": "different from", ">": "greater than", "<": "less than",
    ">=": "at least", "<=": "at most",
}  # fmt: skip


def quoted(formula: Expr) -> str:
    text = plain(formula)
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 2].rstrip() + " …"


def is_short(formula: Expr) -> bool:
    return len(plain(formula)) <= 2 * _LONGEST_QUOTE


def should_be(subject: str, formula: Expr) -> str:
    if is_short(formula):
        return f"{subject} should be {plain(formula)}."
    return f"{subject} differs from what the model gives, by more than a simple misprint."


def listed(parts: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))


def faults(found: Sequence[tuple[str, str]]) -> str:
    """A sentence for each subject, from its faults; "it" in a fault is the subject as a whole."""
    sentences = []
    for subject, group in groupby(found, key=lambda pair: pair[0]):
        counts = Counter(fault for _, fault in group)
        text = "; ".join(f if n == 1 else f"{f}, in {n} places" for f, n in counts.items())
        if text.startswith("it "):
            sentences.append(f"{subject}{text[2:]}.")
        elif subject.startswith("The "):
            sentences.append(f"In the{subject[3:]}, {text}.")
        else:
            sentences.append(f"{subject}: {text}.")
    return " ".join(sentences)


def reordered(changes: Sequence[tuple[Expr, Expr]]) -> str:
    """For comparisons that keep their sides: each as printed, and as it should be."""
    sentences = []
    for (old, new, right), group in groupby(
        changes, lambda c: (c[0].atom, c[1].atom, c[0].args[1])
    ):
        subjects = [quoted(printed.args[0]) for printed, _ in group]
        start = f"{listed(subjects)} {'are' if subjects[1:] else 'is'}"
        if new == f"{old}=":
            equal = "be zero" if right is ZERO else f"equal {quoted(right)}"
            sentences.append(f"{listed(subjects)} can {equal}, so {old} should be {new}.")
        elif right is ZERO:
            sentences.append(f"{start} {_SIGNS[new]}, not {_SIGNS[old]}.")
        else:
            sentences.append(f"{start} {_ORDERS[new]} {quoted(right)}, not {_ORDERS[old]} it.")
    return " ".join(sentences)


def revalued(subject: str, old: Expr, new: Expr) -> str:
    """For a figure, or a comparison with one."""
    if old.op == "cmp" and old.args == new.args:
        return reordered([(old, new)])
    if old.op == "cmp" and old.args[0] is new.args[0]:
        subject, old, new = quoted(old.args[0]), old.args[1], new.args[1]
    if not is_short(new):
        return should_be(subject, new)
    was = f", not {plain(old)}" if quoted(old) == plain(old) else ""
    return f"{subject} should be {plain(new)}{was}."
