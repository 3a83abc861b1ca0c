"""Papers and claims as plain data, and plain data as readable YAML."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from fractions import Fraction
from itertools import count
from typing import Any

import yaml

from checker.formula import Expr
from checker.model import Claim, Domain, Erratum, NamedRoots, Paper, Run
from checker.parsing import keys, limits
from checker.printing import plain

_BLANK = Claim("", "")
_TAG = "tag:yaml.org,2002:"


def claim_data(claim: Claim) -> dict[str, Any]:
    """The claim's keys as a file has them, in plain text. Defaults are left out."""
    data: dict[str, Any] = {}
    required = keys.keys_of(claim.kind).required
    for key, (shape, _, _) in keys.CLAIM_KEYS.items():
        if shape == "count":
            value, default = claim.counts.get(key), None
        else:
            value, default = (getattr(source, keys.field_name(key)) for source in (claim, _BLANK))
        if value == default and key not in required:
            continue
        if shape == "domains" and isinstance(value, Mapping):
            groups = _by_domain(value)
            data[key] = groups["positive"] if list(groups) == ["positive"] else groups
        elif shape == "conditions" and isinstance(value, tuple) and len(value) == 1:
            data[key] = plain(value[0])
        else:
            data[key] = _data(value)
    return data


def paper_data(paper: Paper) -> dict[str, Any]:
    model = paper.model
    citation = {key: value for key, value in asdict(paper.citation).items() if value}
    sections = {
        "equations": model.equations,
        "states": model.state_domain,
        "parameters": _by_domain(model.parameters),
        "perturbations": model.perturbations,
        "assume": model.assume,
    }
    data = {
        "format": "1",
        "paper": {"title": "", **citation},
        "model": {key: value for key, value in sections.items() if value},
        "define": paper.define,
        "points": paper.points,
        "runs": paper.runs,
        "claims": [claim_data(claim) for claim in paper.claims],
    }
    return {key: _data(value) for key, value in data.items() if value}


def dump(data: Any) -> str:
    """YAML in which every scalar is text, and short lists stay on one line.

    Raises ValueError for data that is over the limits of a claim file.
    """
    node = _node(data, 0, count())
    return str(yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=100))


def dump_inline(data: Any) -> str:
    """As `dump`, on one line that can be pasted after a key."""
    node = yaml.SequenceNode(f"{_TAG}seq", [_node(data, 0, count())], flow_style=True)
    text = yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=sys.maxsize)
    return str(text).strip()[1:-1]


def _by_domain(domains: Mapping[str, Domain]) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name, domain in domains.items():
        groups.setdefault(domain, []).append(name)
    return groups


def _data(value: Any) -> Any:
    match value:
        case Expr():
            return plain(value)
        case bool():
            return str(value).lower()
        case Fraction():
            decimal = repr(float(value)) if value.denominator > 1 and value < 1e15 else None
            return decimal if decimal and Fraction(decimal) == value else str(value)
        case Mapping():
            return {key: _data(item) for key, item in value.items()}
        case tuple() | list():
            return [_data(item) for item in value]
        case NamedRoots():
            return _data({"names": value.names, "of": value.of})
        case Run():
            return _data(
                {"parameters": value.parameters, "start": value.start, "until": value.until}
            )
        case Erratum():
            return _data({"note": value.note, **({"corrected": value.keys} if value.keys else {})})
    return str(value)


class _Dumper(yaml.BaseDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _node(data: Any, depth: int, counter: Iterator[int]) -> yaml.Node:
    if depth > limits.YAML_NESTING or next(counter) > limits.YAML_VALUES:
        limit = f"{limits.YAML_NESTING} levels or {limits.YAML_VALUES:,} values"
        raise ValueError(f"the data is over the limit of {limit}")
    if isinstance(data, Mapping):
        pairs = [
            (_node(key, depth + 1, counter), _node(value, depth + 1, counter))
            for key, value in data.items()
            if value is not None
        ]
        return yaml.MappingNode(f"{_TAG}map", pairs, flow_style=False)
    if isinstance(data, list | tuple) or getattr(data, "ndim", 0) > 0:
        items = [_node(item, depth + 1, counter) for item in data]
        flat = all(isinstance(item, yaml.ScalarNode) for item in items)
        short = flat and sum(len(item.value) + 2 for item in items) <= 80
        return yaml.SequenceNode(f"{_TAG}seq", items, flow_style=short)
    return yaml.ScalarNode(f"{_TAG}str", _data(data))
