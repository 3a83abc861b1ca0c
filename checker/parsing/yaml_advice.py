"""A YAML syntax error, in terms of what its writer did."""

from __future__ import annotations

import re

import yaml

from checker.parsing import limits

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_TAB = re.compile(r" *(- *)?\t\s*[^\s#]")
_INNER_BRACKET = re.compile(r"\bJ\[[\d, ]*\]?[^'\"]{0,3}$")


def explain(error: Exception, text: str) -> list[tuple[int, str]]:
    """One or more lines, each with what is wrong on it."""
    lines = text.split("\n")
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return [
            (number, f"the control character U+{ord(found[0]):04X} is not allowed")
            for number, line in enumerate(lines, 1)
            if (found := _UNPRINTABLE.search(line))
        ][:5] or [(1, "the file is not YAML text")]
    place = min(error.problem_mark.line, len(lines) - 1)
    if _TAB.match(lines[place]):
        return [
            (number, "a tab is used to indent; YAML needs spaces")
            for number, line in enumerate(lines, 1)
            if _TAB.match(line)
        ]
    place, advice = _cause(error, lines, place, error.problem_mark.column)
    return [(place + 1, advice or f"not valid YAML: {error.problem}")]


def _cause(
    error: yaml.MarkedYAMLError, lines: list[str], place: int, column: int
) -> tuple[int, str | None]:
    """The index of the line at fault, and what is wrong there."""
    problem, context = error.problem or "", error.context or ""
    opened = min(error.context_mark.line, place) if error.context_mark else place
    before, at = lines[place][:column], lines[place][column : column + 1]
    if "nesting" in problem:
        return place, f"the nesting is over the limit of {limits.YAML_NESTING} levels"
    if _INNER_BRACKET.search(before + at) and ("flow" in context or "any token" in problem):
        return place, "an unquoted '[' inside [ ] or { }; put the whole formula in quotes"
    if "escape" in problem or "hexdecimal" in problem or "hexadecimal" in problem:
        return place, 'a backslash is an escape inside "…"; put LaTeX in single quotes'
    if "quoted scalar" in context:
        return opened, "a quote is never closed"
    if "simple key" in context:
        return opened, "expected 'key: value', with a space after the ':'"
    if "flow" in context:
        if at in ("[", "{") and opened == place:
            return place, f"an unquoted '{at}' inside [ ] or {{ }}; put the whole value in quotes"
        if at == ":" and opened == place:
            return place, "an unquoted ':' inside [ ] or { }; put the whole value in quotes"
        bracket = "[" if "sequence" in context else "{"
        return opened, f"the '{bracket}' here is not closed, or a ',' or quotes are missing in it"
    if "mapping values" in problem:
        if ": " in before:
            return place, "an unquoted ':' in a value; put the whole value in quotes"
        return place, "check the indentation here, and that the line above has ': ' after its key"
    if "sequence entries" in problem:
        return place, "YAML takes '- ' for a list item; write '-a' with no space, or use quotes"
    if "block" in context and before.strip(" -"):
        return place, "text follows a closing bracket or quote; put the whole value in quotes"
    if "block" in context:
        return place, "the indentation does not match the lines above"
    if "cannot start any token" in problem or "alias" in context or "anchor" in context:
        return place, f"YAML cannot read this value ({problem}); put it in quotes"
    return place, None
