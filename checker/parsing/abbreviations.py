"""What a formula comes to depend on once its abbreviations are written out."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from checker.formula import Expr, rewrite
from checker.parsing import limits
from checker.parsing.magnitude import Gauge, TooLarge

Mentions = dict[Expr, str]
"""Names, constants, dot, diff, limit and J; each with the abbreviation that holds it, or ""."""
_NOTED = frozenset(("sym", "const", "dot", "diff", "limit", "trace", "det", "entry"))


class Cycle(Exception):
    def __init__(self, names: list[str]) -> None:
        # Starting from a fixed member, a cycle reads the same however it was reached.
        first = names.index(min(names))
        self.names = names[first:] + names[:first]
        path = " → ".join([*self.names, self.names[0]])
        super().__init__(f"a definition depends on itself: {path}")


class _Reach(NamedTuple):
    mentions: Mentions
    nesting: int


class Abbreviations:
    def __init__(self, definitions: Mapping[str, Expr]) -> None:
        self.definitions = definitions
        self.gauge = Gauge(definitions)
        self._reached: dict[Expr, _Reach] = {}
        self._open: list[str] = []
        self._written: dict[Expr, Expr] = {}

    def mentions(self, formula: Expr) -> Mentions:
        """Raises Cycle or TooLarge if the formula cannot be written out."""
        self._open = []
        return self._reach(formula).mentions

    def written_out(self, formula: Expr) -> Expr:
        """Of a formula that `mentions` has accepted."""
        if formula not in self._written:
            self._written[formula] = rewrite(formula, self._write_node)
        return self._written[formula]

    def _write_node(self, node: Expr) -> Expr:
        if node.op == "sym" and node.atom in self.definitions:
            return self.written_out(self.definitions[node.atom])
        return node

    def _reach(self, formula: Expr) -> _Reach:
        if formula in self._reached:
            return self._reached[formula]
        mentions, nesting = _own_mentions(formula), 0
        for name in sorted(name for name in formula.names if name in self.definitions):
            if name in self._open:
                raise Cycle(self._open[self._open.index(name) :])
            self._open.append(name)
            _check_nesting(len(self._open))
            inner = self._reach(self.definitions[name])
            self._open.pop()
            nesting = max(nesting, inner.nesting + 1)
            for node, within in inner.mentions.items():
                # Other abbreviations are passed over, or a long chain would take quadratic time.
                abbreviation = node.op == "sym" and node.atom in self.definitions
                if not abbreviation or node.atom.endswith("_bar"):
                    mentions.setdefault(node, within or name)
        _check_nesting(nesting)
        self.gauge.measure(formula)
        reach = self._reached[formula] = _Reach(mentions, nesting)
        return reach


def _check_nesting(nesting: int) -> None:
    if nesting > limits.ABBREVIATION_NESTING:
        limit = f"{limits.ABBREVIATION_NESTING} levels"
        raise TooLarge(f"the nesting of abbreviations is over the limit of {limit}")


def _own_mentions(formula: Expr) -> Mentions:
    found: Mentions = {}
    seen, stack = set(), [formula]
    while stack:
        node = stack.pop()
        if node.op in _NOTED:
            found[node] = ""
        if node.args and node not in seen:
            seen.add(node)
            stack += node.args
    return found
