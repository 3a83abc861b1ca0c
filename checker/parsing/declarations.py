"""Which names a file and its claims declare, and as what."""

from __future__ import annotations

from collections.abc import Iterable

from checker.model import Paper
from checker.parsing.document import Node
from checker.parsing.names import CONSTANTS, normalise_name
from checker.parsing.reader import Names, Reader


def declare(reader: Reader, roles: dict[str, str], name: str, role: str, line: int) -> bool:
    """Give a name its role, unless it has one."""
    if name in roles:
        again = "is declared twice" if roles[name] == role else f"cannot also be {role}"
        reader.complain(line, f"'{name}' is {roles[name]}, and {again}")
        return False
    roles[name] = role
    return True


def file_roles(paper: Paper) -> dict[str, str]:
    model = paper.model
    return {
        **dict.fromkeys(paper.define, "an abbreviation"),
        **dict.fromkeys(model.perturbations.values(), "an initial value"),
        **dict.fromkeys(model.perturbations, "a perturbation"),
        **dict.fromkeys(model.parameters, "a parameter"),
        **dict.fromkeys(model.states, "a state"),
    }


def visible_names(declared: Iterable[str], states: Iterable[str]) -> Names:
    """What a formula may mention. Whether it may do so where it stands is judged by its use."""
    return frozenset((*declared, *(f"{state}_bar" for state in states)))


def local_names(claim: Node, with_variable: bool = False) -> Names:
    """The names that a claim's mapping declares, looked up before it is validated."""
    found = [*_words(part(claim, "free")), *_words(part(part(claim, "roots"), "names"))]
    define = part(claim, "define").value
    found += define if isinstance(define, dict) else ()
    if with_variable and (part(claim, "roots").value or part(claim, "polynomial").value):
        found += _words(part(claim, "variable")) or ["lambda"]
    return frozenset(map(normalise_name, found))


def names_in_any(claims: Iterable[Node]) -> Names:
    """What any claim or correction declares, except the words that have a meaning undeclared."""
    found = {"lambda"}
    for claim in claims:
        for keyed in (claim, part(part(claim, "erratum"), "corrected")):
            found |= local_names(keyed, with_variable=True)
            found.update(map(normalise_name, _words(part(keyed, "variable"))))
    return frozenset(found - {*CONSTANTS, "J"})


def part(node: Node, key: str) -> Node:
    """A mapping's value, or an empty node."""
    return node.value[key] if isinstance(node.value, dict) and key in node.value else Node("", 1)


def _words(node: Node) -> list[str]:
    if isinstance(node.value, str):
        return [node.value] if node.value else []
    children = node.value.values() if isinstance(node.value, dict) else node.value
    return [word for child in children for word in _words(child)]
