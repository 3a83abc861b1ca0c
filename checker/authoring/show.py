"""A paper's formulas as they were read, to hold against the printed page."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from checker.model import Claim, Paper
from checker.parsing.writer import claim_data, paper_data
from checker.safe_text import printable

_PROSE = ("id", "kind", "where", "reading", "reason", "uses", "erratum")
_BY_NAME = ("define", "u", "new_infections")


def show(paper: Paper) -> str:
    """Plain text. LaTeX and pasted symbols appear in the plain grammar, with every `*`."""
    lines = [*_model(paper), *(line for claim in paper.claims for line in _claim(claim))]
    return "".join(f"{printable(line)}\n" for line in lines)


def _model(paper: Paper) -> Iterator[str]:
    data = paper_data(replace(paper, claims=()))
    model = data["model"]
    yield f"{paper.file}: {' '.join(paper.citation.title.split())}"
    yield from ("", "model")
    yield from (f"  d{state}/dt = {rate}" for state, rate in model.pop("equations").items())
    yield from _entries(model, "  ")
    for section in ("define", "points", "runs"):
        if section in data:
            yield from ("", section)
            for name, value in data[section].items():
                if section == "runs":
                    yield from (f"  {name}", *_entries(value, "    "))
                else:
                    yield f"  {name} = {_inline(value)}"


def _claim(claim: Claim) -> Iterator[str]:
    where = f", {' '.join(claim.where.split())}" if claim.where else ""
    yield from ("", f"{claim.id} ({claim.kind}{where}; line {claim.line})")
    data = claim_data(claim)
    yield from _entries({key: data[key] for key in data if key not in _PROSE}, "  ")
    if claim.erratum and claim.erratum.corrected:
        fixed = claim_data(claim.erratum.corrected)
        yield "  corrected:"
        yield from _entries({key: fixed.get(key, []) for key in claim.erratum.keys}, "    ")


def _entries(data: Mapping[str, Any], indent: str) -> Iterator[str]:
    for key, value in data.items():
        if key in _BY_NAME and value:
            yield f"{indent}{key}:"
            yield from (f"{indent}  {name} = {formula}" for name, formula in value.items())
        elif key == "matrix":
            yield f"{indent}{key}:"
            yield from (f"{indent}  {_inline(row)}" for row in value)
        else:
            yield f"{indent}{key}: {_inline(value)}"


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_inline(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(_inline, value))}]" if isinstance(value, list) else str(value)
