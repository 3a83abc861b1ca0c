"""Typed values out of YAML nodes. A mistake is noted and reading goes on, to find them all."""

from __future__ import annotations

import re
from collections.abc import Collection
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from checker.formula import Expr
from checker.model import Domain
from checker.parsing import plain
from checker.parsing.document import Node, decimal_comma
from checker.parsing.formula_error import FormulaError
from checker.parsing.keys import DOMAINS, Keys
from checker.parsing.magnitude import Gauge, TooLarge, exact_value
from checker.parsing.names import KEYWORDS, did_you_mean, normalise_name
from checker.parsing.problems import Problems, abridged
from checker.parsing.tokens import tokens

Names = frozenset[str]
Lines = dict[Expr, int]
UNREAD = Expr("num", atom=Fraction(1), text="?")
"""Stands for a formula whose mistake has been noted, so that it causes no second message."""


class Reader(Problems):
    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.warnings: dict[str, None] = {}
        self._lines: Lines = {}

    def take_lines(self) -> Lines:
        """The formulas read since the last call, each with the line on which it first stood."""
        lines, self._lines = self._lines, {}
        return lines

    def mapping(self, node: Node | None, what: str) -> dict[str, Node]:
        if node is None or not node.value:
            return {}
        if isinstance(node.value, dict):
            return node.value
        advice = ""
        if isinstance(node.value, list):
            advice = " with no '-' before it"
        elif "=" in node.value:
            advice = " with ':' in place of '='"
        self.complain(node.line, f"{what} must be a mapping, written 'key: value'{advice}")
        return {}

    def section(self, node: Node | None, what: str, keys: Keys) -> dict[str, Node]:
        """A mapping with known keys. A misspelt key is not also reported as missing."""
        entries = self.mapping(node, what)
        if node is None or (node.value and not entries):
            return {}
        allowed, hints = keys.allowed, ""
        for key in entries:
            if key not in allowed:
                hint = did_you_mean(key, (name for name in allowed if name not in entries))
                hints += hint
                hint = hint or f"; it takes {', '.join(allowed)}"
                self.complain(node.key(key).line, f"unknown key '{key}' in {what}{hint}")
        for key in keys.required:
            if key not in entries and f"'{key}'" not in hints:
                self.complain(node.line, f"{what} needs the key '{key}'")
        return {key: value for key, value in entries.items() if key in allowed}

    def items(self, node: Node | None) -> list[Node]:
        """A list, where one item may stand alone."""
        if node is None or not node.value:
            return []
        return node.value if isinstance(node.value, list) else [node]

    def counted(self, node: Node, what: str, count: int, at_most: bool = False) -> list[Node]:
        """A list with an item for each state."""
        items = self.items(node)
        commas = [advice for pair in pairwise(items) if (advice := decimal_comma(*pair))]
        if len(items) != count and not (at_most and 0 < len(items) < count):
            advice = f"; {commas[0]}" if commas and len(items) > count else ""
            states = "1 state" if count == 1 else f"{count} states"
            self.complain(node.line, f"{len(items)} {what} for a model with {states}{advice}")
        elif commas and _unevenly_spaced(items):
            doubt = f"read as {len(items)} {what}, since {commas[0]} if it is one number"
            self.warnings[f"{self.file}:{node.line}: {abridged(doubt)}"] = None
        return items

    def text(self, node: Node | None, what: str) -> str:
        if node is None:
            return ""
        if isinstance(node.value, str):
            return node.value
        if isinstance(node.value, dict):
            self.complain(node.line, f"{what} must be text; quote it if it has a ':' or a '{{'")
        else:
            self.complain(node.line, f"{what} must be a single value, not a list in [ ]")
        return ""

    def texts(self, node: Node | None, what: str) -> tuple[str, ...]:
        return tuple(self.text(item, what) for item in self.items(node))

    def choice(self, node: Node, what: str, choices: Collection[str]) -> str | None:
        word = self.text(node, what)
        if word in choices:
            return word
        if isinstance(node.value, str):
            self.not_among(node.line, word, what, choices)
        return None

    def not_among(self, line: int, word: str, what: str, choices: Collection[str]) -> None:
        listed = f"; expected one of: {', '.join(choices)}" if choices else "; the file has none"
        hint = did_you_mean(word, choices) or (listed if len(choices) < 25 else "")
        self.complain(line, f"unknown {what} '{word}'{hint}")

    def name(self, node: Node) -> str:
        written = self.text(node, "a name")
        if isinstance(node.value, str) and not _is_name(written):
            self.complain(node.line, f"'{written}' cannot be a name: {_why_no_name(written)}")
        return normalise_name(written)

    def named(self, node: Node | None, what: str) -> dict[str, tuple[int, Node]]:
        """A mapping whose keys are names: each with its line and its value."""
        found: dict[str, tuple[int, Node]] = {}
        for written, value in self.mapping(node, what).items():
            key = (node or value).key(written)
            name = self.name(key)
            if name in found:
                self.complain(key.line, f"'{written}' repeats the name '{name}' in {what}")
            found[name] = (key.line, value)
        return found

    def domains(self, node: Node | None, what: str) -> list[tuple[str, Domain, int]]:
        """Names with their signs and lines. A bare list makes them positive."""
        groups: dict[str, Node | None] = {"positive": node}
        if node is not None and isinstance(node.value, dict):
            groups = {**self.section(node, what, Keys(optional=DOMAINS))}
        return [
            (self.name(item), domain, item.line)
            for written, group in groups.items()
            for domain in DOMAINS
            if domain == written
            for item in self.items(group)
        ]

    def formula(self, node: Node, names: Names, wider: Names | None = None) -> Expr:
        """`wider` names are tried only if `names` do not read the formula."""
        return self._read(node, False, names, wider) or UNREAD

    def conditions(self, node: Node | None, names: Names) -> tuple[Expr, ...]:
        items = self.items(node)
        for first, second in pairwise(items):
            if str(second.value).isdigit() and (advice := decimal_comma(first, second)):
                self.complain(first.line, advice)
                return ()
        return tuple(filter(None, (self._read(item, True, names) for item in items)))

    def amount(self, node: Node, what: str) -> Fraction | None:
        """A rational number that is not negative."""
        formula = self.formula(node, frozenset())
        try:
            Gauge().measure(formula)
        except TooLarge as error:
            self.complain(node.line, str(error))
            return None
        value = exact_value(formula)
        if value is None or value < 0:
            self.complain(node.line, f"{what} must be a plain number, and not negative")
            return None
        return value

    def _read(
        self, node: Node, condition: bool, names: Names, wider: Names | None = None
    ) -> Expr | None:
        text = self.text(node, "a condition" if condition else "a formula")
        if not isinstance(node.value, str):
            return None
        try:
            tree = _parse(text, names, condition)
        except FormulaError as error:
            if wider is not None:
                return self._read(node, condition, wider)
            self.complain(node.line, _located(error, text))
            return None
        self._lines.setdefault(tree, node.line)
        return tree


@lru_cache(maxsize=256)  # Aliases and corrections repeat their formulas.
def _parse(text: str, names: Names, condition: bool) -> Expr:
    if len(text) < 2 or text[0] != "$" or text[-1] != "$":
        return (plain.parse_condition if condition else plain.parse_formula)(text, names)
    from checker.parsing.latex import parse_latex

    tree = parse_latex(text, names)
    return plain.require_condition(tree) if condition else plain.require_formula(tree)


def _unevenly_spaced(items: list[Node]) -> bool:
    """Whether some commas have a space after them, as in `[0,5, 1]`."""
    return any(second.span[0] > first.span[1] + 1 for first, second in pairwise(items))


def _is_name(text: str) -> bool:
    try:
        return [token.kind for token in tokens(text)] == ["name", "end"]
    except FormulaError:
        return False


def _why_no_name(text: str) -> str:
    if text in KEYWORDS:
        return "it joins conditions"
    if rate := re.fullmatch(r"d ?(\w+) ?/ ?dt|(\w+)['′]|dot\((\w+)\)", text):
        return f"for its derivative, write the state alone, as '{rate[rate.lastindex or 0]}: …'"
    if "," in text:
        return "put a list of names in [ ]"
    return "a name is a letter and then letters, digits or '_'"


def _located(error: FormulaError, text: str) -> str:
    """The message, with the stretch of the formula in which the fault lies."""
    start, end = max(error.column - 30, 0), error.column + 30
    excerpt = "…" * (start > 0) + " ".join(text[start:end].split()) + "…" * (end < len(text))
    return f"{error.message} (column {error.column} of '{excerpt}')" if text else error.message
