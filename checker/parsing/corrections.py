"""A claim's mapping with the keys of `erratum.corrected` applied."""

from __future__ import annotations

from collections.abc import Collection

from checker.parsing.declarations import local_names, part
from checker.parsing.document import Node
from checker.parsing.keys import KINDS, keys_of
from checker.parsing.names import normalise_name


def with_changes(claim: Node, changes: Node) -> Node:
    """Keys are replaced, except that `define` is merged name by name."""
    own, new = _entries(claim), _entries(changes)
    kind = part(changes, "kind").value
    if isinstance(kind, str) and kind in KINDS:
        own = {key: value for key, value in own.items() if key in keys_of(kind).allowed}
    _give_up(own, local_names(changes))
    if "define" in own and "define" in new:
        before, after = own["define"], new["define"]
        if isinstance(after.value, dict) or not after.value:
            merged = {**_entries(before), **_entries(after)}
            new["define"] = Node(merged, after.line, {**before.key_lines, **after.key_lines})
    return Node({**own, **new}, changes.line, {**claim.key_lines, **changes.key_lines})


def _give_up(own: dict[str, Node], names: Collection[str]) -> None:
    """A name that the correction declares loses its old role, as when a free name is defined."""
    if define := own.get("define"):
        kept = {k: v for k, v in _entries(define).items() if normalise_name(k) not in names}
        own["define"] = Node(kept, define.line, define.key_lines)
    if free := own.get("free"):
        own["free"] = _without(free, names)
    if (roots := own.get("roots")) and part(roots, "names").value:
        remaining = _without(part(roots, "names"), names)
        own["roots"] = Node({**_entries(roots), "names": remaining}, roots.line, roots.key_lines)
        if not remaining.value:
            del own["roots"]


def _without(node: Node, names: Collection[str]) -> Node:
    if isinstance(node.value, dict):
        groups = {key: _without(group, names) for key, group in node.value.items()}
        return Node(groups, node.line, node.key_lines)
    items = node.value if isinstance(node.value, list) else [node] * bool(node.value)
    kept = [
        item
        for item in items
        if not isinstance(item.value, str) or normalise_name(item.value) not in names
    ]
    return Node(kept, node.line)


def _entries(node: Node) -> dict[str, Node]:
    return dict(node.value) if isinstance(node.value, dict) else {}
