"""YAML as text, lists and mappings that remember their lines.

The tree is built from the C parser's events, not by its composer, so that nesting and aliases
are refused at their limits before they can exhaust the stack or the memory.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from checker.parsing import limits
from checker.parsing.problems import Problems
from checker.parsing.yaml_advice import explain

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# Pasted text brings spaces that YAML takes for letters, and breaks that editors do not count.
_ODD_SPACE = re.compile("[\f\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")


@dataclass(slots=True, eq=False)
class Node:
    value: str | list[Node] | dict[str, Node]
    line: int
    key_lines: dict[str, int] = field(default_factory=dict)
    bare: bool = False
    """Unquoted inside [ ] or { }, where a comma ends it."""
    span: tuple[int, int] = (0, 0)
    """A text's first column, and the one after its last."""

    def key(self, name: str) -> Node:
        return Node(name, self.key_lines.get(name, self.line))

    def data(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.data() for key, node in self.value.items()}
        return self.value if isinstance(self.value, str) else [node.data() for node in self.value]


def node_of(data: Any, line: int) -> Node:
    """Plain data as if it were all written on one line."""
    if isinstance(data, dict):
        return Node({str(key): node_of(value, line) for key, value in data.items()}, line)
    if isinstance(data, list | tuple):
        return Node([node_of(value, line) for value in data], line)
    return Node(str(data), line)


def read_document(text: str, problems: Problems) -> Node:
    text = _ODD_SPACE.sub(" ", text)
    try:
        return _Builder(yaml.parse(text, _LOADER), problems).document()
    except (yaml.YAMLError, UnicodeError) as error:
        *others, last = explain(error, text)
        for line, message in others:
            problems.complain(line, message)
        problems.refuse(*last)


def _split_by_comma(first: Node, second: Node) -> str | None:
    """What went wrong, if YAML has cut one formula into these two neighbours."""
    text, rest = first.value, second.value
    if not (first.bare and second.bare and isinstance(text, str) and isinstance(rest, str)):
        return None
    open_latex = text.startswith("$") and text.count("$") == 1
    if open_latex or (text.count("(") > text.count(")") and rest.count("(") <= rest.count(")")):
        return f"an unquoted ',' cuts '{text}, {rest}' in two; put the whole formula in quotes"
    return None


def decimal_comma(first: Node, second: Node) -> str | None:
    """The advice for neighbours that were written like `0,5`."""
    text, rest = first.value, second.value
    if not (first.bare and second.bare and isinstance(text, str) and isinstance(rest, str)):
        return None
    touching = first.line == second.line and second.span[0] == first.span[1] + 1
    if touching and text[-1:].isdigit() and rest[:1].isdigit():
        return f"a decimal comma is not read; write '{text}.{rest}' for '{text},{rest}'"
    return None


class _Builder:
    def __init__(self, events: Iterator[Any], problems: Problems) -> None:
        self.events, self.problems = events, problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def document(self) -> Node:
        events = self.events
        next(events)
        if isinstance(next(events), yaml.StreamEndEvent):
            self.problems.refuse(1, "the file is empty; 'errata init' writes an example")
        root = self.node(next(events), 0, False)
        for event in events:
            if isinstance(event, yaml.NodeEvent) and getattr(event, "value", None) != "":
                self.problems.refuse(_line(event), "a second document; keep one paper per file")
        return root

    def node(self, event: Any, depth: int, in_flow: bool) -> Node:
        line = _line(event)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), depth, line)
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":seq", ":map")):
            message = f"YAML takes '{event.tag}' for a tag; put the value in quotes"
            self.problems.complain(line, message)
        size_before, deepest_outside = self.size, self.deepest
        self.deepest = 0
        self.grow(1, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            start, end = event.start_mark, event.end_mark
            span = (start.column, end.column) if start and end else (0, 0)
            node = Node(event.value.strip(), line, bare=in_flow and not event.style, span=span)
            self.size += len(event.value) // 100
        else:
            children = []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                children.append(self.node(child, depth + 1, bool(event.flow_style)))
            is_list = isinstance(event, yaml.SequenceStartEvent)
            node = self.sequence(children, line) if is_list else self.mapping(children, line)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_outside)
        return node

    def alias(self, anchor: str, depth: int, line: int) -> Node:
        if anchor not in self.anchors:
            self.problems.refuse(line, f"the alias '*{anchor}' needs a whole '&{anchor}' above")
        node, size, height = self.anchors[anchor]
        self.grow(size, depth + height, line)
        return node

    def grow(self, size: int, depth: int, line: int) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_NESTING:
            self.problems.refuse(
                line, f"the nesting is over the limit of {limits.YAML_NESTING} levels"
            )
        if self.size > limits.YAML_VALUES:
            limit = f"{limits.YAML_VALUES:,} values"
            self.problems.refuse(line, f"counting aliases, the file is over the limit of {limit}")

    def sequence(self, children: list[Node], line: int) -> Node:
        items: list[Node] = []
        for child in children:
            if items and (cut := _split_by_comma(items[-1], child)):
                items[-1] = self.rejoined(items[-1], child, cut)
            else:
                items.append(child)
        return Node(items, line)

    def rejoined(self, first: Node, second: Node, message: str, glue: str = ", ") -> Node:
        """Report the cut, and mend it so that it causes no further messages."""
        self.problems.complain(first.line, message)
        return Node(f"{first.value}{glue}{second.value}"[-10_000:], first.line, bare=True)

    def mapping(self, children: list[Node], line: int) -> Node:
        entries: dict[str, Node] = {}
        lines: dict[str, int] = {}
        merged: list[Node] = []
        last = None
        for key, value in zip(children[::2], children[1::2], strict=True):
            name = key.value
            if not isinstance(name, str):
                message = "a key must be plain text; quote a value that has { } or [ ] in it"
                self.problems.complain(key.line, message)
            elif name == "<<":
                merged += value.value if isinstance(value.value, list) else [value]
            elif last and _is_leftover(entries[last], key, value):
                entries[last] = self.mended(entries[last], key)
            elif name in entries:
                message = f"the key '{name}' is repeated; it is already on line {lines[name]}"
                self.problems.complain(key.line, message)
            else:
                entries[name], lines[name], last = value, key.line, name
        for source in merged:
            if not isinstance(source.value, dict):
                self.problems.refuse(source.line, "'<<' can only merge a mapping")
            entries = {**source.value, **entries}
            lines = {**source.key_lines, **lines}
        return Node(entries, line, lines)

    def mended(self, value: Node, leftover: Node) -> Node:
        if advice := decimal_comma(value, leftover):
            return self.rejoined(value, leftover, advice, ".")
        text = f"{value.value}, {leftover.value}"
        message = f"an unquoted ',' cuts '{text}' in two; put text in quotes, or a list in [ ]"
        return self.rejoined(value, leftover, message)


def _is_leftover(previous: Node, key: Node, value: Node) -> bool:
    """In `{a: x, y}` YAML reads y as a key, whose empty value starts where y ends."""
    no_colon = value.value == "" and value.bare and value.span[0] <= key.span[1]
    return no_colon and key.bare and previous.bare and previous.value != ""


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
