"""Slips that a paper might print, made in every formula of a true claim."""

from __future__ import annotations

import random
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from checker.errors import InputError
from checker.formula import ONE, ZERO, Expr, names_in, number, symbol
from checker.model import Claim, Paper
from checker.parsing.claim_file import amend
from checker.printing import plain

Slip = Callable[[Expr, Sequence[str]], list[Expr]]
"""What a node may become, given the names in the paper."""

_STRICTNESS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "!=": "="}
_CONDITIONS = ("cmp", "and", "or", "not")
_STATED = (
    "matrix", "polynomial", "values", "u", "holds", "iff", "time", "function", "derivative",
    "expression", "region", "value", "threshold",
)  # fmt: skip
_ABOUT_THE_POINT = ("equilibrium", "feasible", "stability", "global_stability", "run_limit")
_TINY = Fraction(1, 10**12)


@dataclass(frozen=True)
class Mutant:
    slip: str
    keys: dict[str, Any]
    claim: Claim


def _sign(node: Expr, _names: Sequence[str]) -> list[Expr]:
    if node.op == "cmp" and node.atom in _REVERSED:
        return [Expr("cmp", node.args, _REVERSED[node.atom])]
    return [] if node is ZERO or node.op in _CONDITIONS else [-node]


def _index(node: Expr, names: Sequence[str]) -> list[Expr]:
    if node.op != "sym":
        return []
    shape = re.sub(r"\d", "#", node.atom)
    return [symbol(n) for n in names if n != node.atom and re.sub(r"\d", "#", n) == shape]


def _factor(node: Expr, _names: Sequence[str]) -> list[Expr]:
    if node.op == "mul":
        return [2 * node, *_without_one(node)]
    return [ONE if node is ZERO else 2 * node] if node.op in ("sym", "num") else []


def _exponent(node: Expr, _names: Sequence[str]) -> list[Expr]:
    if node.op == "pow":
        return [node.args[0], node.args[0] ** (node.args[1] + 1)]
    return [node**2] if node.op == "sym" else []


def _dropped_term(node: Expr, _names: Sequence[str]) -> list[Expr]:
    return _without_one(node) if node.op == "add" else []


def _without_one(node: Expr) -> list[Expr]:
    rests = (node.args[:k] + node.args[k + 1 :] for k in range(len(node.args)))
    return [rest[0] if len(rest) == 1 else node.with_args(rest) for rest in rests]


def _strictness(node: Expr, _names: Sequence[str]) -> list[Expr]:
    changes = node.op == "cmp" and node.atom in _STRICTNESS
    return [Expr("cmp", node.args, _STRICTNESS[node.atom])] if changes else []


def _tiny(node: Expr, _names: Sequence[str]) -> list[Expr]:
    if node.op == "num":
        return [number(node.atom + _TINY)]
    return [number(1 + _TINY) * node] if node.op in ("sym", "mul") else []


SLIPS: dict[str, Slip] = {
    "sign": _sign,
    "index": _index,
    "factor": _factor,
    "exponent": _exponent,
    "dropped term": _dropped_term,
    "strictness": _strictness,
    "off by 1e-12": _tiny,
}


def true_claims(paper: Paper) -> list[Claim]:
    forms = (claim.erratum.corrected if claim.erratum else claim for claim in paper.claims)
    return [claim for claim in forms if claim and claim.kind != "unchecked"]


def mutants(paper: Paper, claim: Claim, rng: random.Random, seen: set[Any]) -> Iterator[Mutant]:
    """Each slip once in each key, and one at least in each formula.

    Abbreviations, conditions and points recur: each is taken once, and noted in `seen`.
    """
    model = paper.model
    names = [
        *model.parameters, *model.states, *(f"{state}_bar" for state in model.states),
        *model.perturbations, *model.perturbations.values(), *paper.define, *claim.define,
        *claim.free, *(claim.roots.names if claim.roots else ()),
    ]  # fmt: skip
    changes = list(_other_slips(claim))
    for key, value in _keys(paper, claim):
        if key not in _STATED:
            if (mark := (key, claim.kind if key == "at" else "", *_formulas(value))) in seen:
                continue
            seen.add(mark)
        changes += [(slip, {key: text}) for slip, text in _slips_in(value, names, rng)]
    for slip, keys in changes:
        with suppress(InputError):
            yield Mutant(slip, keys, amend(paper, claim, keys))


def _keys(paper: Paper, claim: Claim) -> list[tuple[str, Any]]:
    def coordinates(at: Any) -> Any:
        return paper.points[at] if isinstance(at, str) else at

    keys = [(key, getattr(claim, key)) for key in (*_STATED, "given")]
    keys = [(key, value) for key, value in keys if not (key == "time" and claim.run)]
    keys.append(("points", tuple(map(coordinates, claim.points))))
    if claim.kind in _ABOUT_THE_POINT:
        keys.append(("at", coordinates(claim.at)))
    if claim.roots:
        keys.append(("roots", {"names": claim.roots.names, "of": claim.roots.of}))
    meanings = {**paper.define, **claim.define}
    stated = _formulas(tuple(value for key, value in keys if key != "given"))
    used = sorted(names_in(stated) & meanings.keys())
    for name in used:
        used += sorted(meanings[name].names & meanings.keys() - set(used))
        keys.append(("define", {name: meanings[name]}))
    return [(key, value) for key, value in keys if _formulas(value)]


def _other_slips(claim: Claim) -> Iterator[tuple[str, dict[str, Any]]]:
    for which, count in claim.counts.items():
        yield "count or class", {which: str(count - 1 if count else 1)}
    if claim.kind == "stability":
        yield "count or class", {"is": "unstable" if claim.is_ == "neutral" else "neutral"}
    if claim.kind == "run_crossing" and claim.time is not None:
        time = Decimal(plain(claim.time))
        unit = Decimal(1).scaleb(int(time.as_tuple().exponent))
        yield from (("last digit", {"time": str(time + k * unit)}) for k in (-1, 1, 2))


def _slips_in(value: Any, names: Sequence[str], rng: random.Random) -> Iterator[tuple[str, Any]]:
    formulas = _formulas(value)
    options = {
        (label, place): found
        for label, slip in SLIPS.items()
        for place, formula in enumerate(formulas)
        if (found := list(_variants(formula, slip, names)))
    }
    chosen = [rng.choice(own) for label in SLIPS if (own := [o for o in options if o[0] == label])]
    for place in sorted({o[1] for o in options} - {o[1] for o in chosen}):
        chosen.append(rng.choice([option for option in options if option[1] == place]))
    for label, place in chosen:
        changed = [*formulas[:place], rng.choice(options[label, place]), *formulas[place + 1 :]]
        yield label, _as_text(value, iter(changed))


def _variants(node: Expr, slip: Slip, names: Sequence[str]) -> Iterator[Expr]:
    yield from slip(node, names)
    for place, arg in enumerate(node.args):
        for variant in _variants(arg, slip, names):
            yield node.with_args((*node.args[:place], variant, *node.args[place + 1 :]))


def _formulas(value: Any) -> list[Expr]:
    if isinstance(value, dict | tuple):
        parts = value.values() if isinstance(value, dict) else value
        return [formula for part in parts for formula in _formulas(part)]
    return [value] if isinstance(value, Expr) else []


def _as_text(value: Any, formulas: Iterator[Expr]) -> Any:
    if isinstance(value, dict):
        return {key: _as_text(part, formulas) for key, part in value.items()}
    if isinstance(value, tuple):
        return [_as_text(part, formulas) for part in value]
    return plain(next(formulas)) if isinstance(value, Expr) else value
