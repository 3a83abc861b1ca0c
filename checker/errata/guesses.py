"""Slips that solving for one part cannot find: two at once, or one under a square."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations

from checker.errata.slips import Slip, inverse, likeness
from checker.errata.trees import part_at, walk, with_part
from checker.errata.wording import quoted
from checker.formula import ONE, ZERO, Expr, rational_value, substitute, symbol

_MAX_SWAPPED_PARTS = 60


def guesses(formula: Expr, names: Sequence[Expr], kept: Collection[str]) -> Iterator[Slip]:
    """The likeliest first. `names` may stand in for a printed name, unless that is `kept`."""
    parts = list(walk(formula))
    covers = [path for path, node in parts if _hides(node)]
    hidden = [(p, node) for p, node in parts if any(p[: len(c) + 1] == (*c, 0) for c in covers)]
    for path, node in hidden:
        if part_at(formula, path[:-1]).op == "add":
            term = _unsigned(node)
            cost = 1.0 + 0.01 * (path[-1] == 0)
            yield cost, with_part(formula, path, -node), f"the term {term} has the wrong sign"
    exponents = [path for path, node in parts if node.op == "pow" and node.args[1].names]
    if len(exponents) == 2:
        changed = formula
        for path in reversed(exponents):
            changed = with_part(changed, (*path, 1), inverse(part_at(changed, (*path, 1))))
        yield 1.4, changed, "both exponents are inverted"
    own = sorted(formula.names.difference(kept))
    pairs = (pair for pair in combinations(own, 2) if len(own) < 5 or pair[0][0] == pair[1][0])
    for first, second in pairs if len(parts) <= _MAX_SWAPPED_PARTS else ():
        swapped = substitute(formula, {first: symbol(second), second: symbol(first)})
        yield 1.5, swapped, f"{first} and {second} are swapped"
    for path, node in hidden:
        for other in names if node.op == "sym" and node.atom not in kept else ():
            if other is not node:
                words = f"{node.atom} should be {other.atom}"
                yield 1.1 - likeness(node, other), with_part(formula, path, other), words


def stray_parts(formula: Expr) -> Iterator[Slip]:
    """For an inequality, which fixes no part's value: a wrong sign, or a part too many."""
    parts = [(path, node, part_at(formula, path[:-1]).op) for path, node in walk(formula) if path]
    terms = [(path, node) for path, node, parent in parts if parent == "add"]
    yield from wrong_signs(formula)
    for path, node, parent in parts:
        if parent == "mul" and node.op == "sym":
            yield 1.2, with_part(formula, path, ONE), f"the factor {node.atom} does not belong"
    for path, node in terms:
        yield 1.4, with_part(formula, path, ZERO), f"the term {_unsigned(node)} does not belong"


def wrong_signs(formula: Expr) -> Iterator[Slip]:
    for path, node in walk(formula):
        if path and part_at(formula, path[:-1]).op == "add":
            place = "" if node.names else f" of {quoted(part_at(formula, path[:-1]))}"
            words = f"the term {_unsigned(node)}{place} has the wrong sign"
            yield 1.0, with_part(formula, path, -node), words


def _unsigned(term: Expr) -> str:
    return quoted(term.args[0] if term.op == "neg" else term)


def _hides(node: Expr) -> bool:
    """Whether it is a function with no single inverse."""
    if node.op == "pow":
        return bool(node.args[0].args) and rational_value(node.args[1]) in (2, 4)
    return node.op == "call" and node.atom not in ("exp", "log", "sqrt")
