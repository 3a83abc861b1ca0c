"""A paper said another way. Each rewrite keeps every true claim true."""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from fractions import Fraction
from typing import Any

import sympy

from checker.formula import Expr, number, product, rewrite, substitute, symbol, total
from checker.model import Claim, Paper

_LARGEST_WRITTEN_OUT = 120
_UNITS = (Fraction(1, 10**6), Fraction(1, 1000), Fraction(3, 7), Fraction(12), Fraction(10**5))
# Names that mean something else to SymPy, Python, YAML or the checker's own output.
_AWKWARD = "S I E N C Q O gamma beta zeta pi e no on y n null inf nan x g J0 re im oo D"


def _mapped(value: Any, change: Callable[[Expr], Expr]) -> Any:
    """The value with `change` applied to every formula within it."""
    if isinstance(value, Expr):
        return change(value)
    if isinstance(value, tuple):
        return tuple(_mapped(part, change) for part in value)
    if isinstance(value, dict):
        return {key: _mapped(part, change) for key, part in value.items()}
    if is_dataclass(value) and not isinstance(value, type):
        parts = {field.name: _mapped(getattr(value, field.name), change) for field in fields(value)}
        return replace(value, **parts)
    return value


def _by_sympy(formula: Expr, method: Callable[[Any], Any]) -> Expr:
    """Apply `method` to each largest rational part. Anything else is a symbol to SymPy."""
    if not formula.names:
        return formula
    opaque: dict[Expr, Any] = {}

    def inward(node: Expr) -> Any:
        if node.op == "num":
            return sympy.Rational(node.atom.numerator, node.atom.denominator)
        if node.op in ("add", "mul"):
            return (sympy.Add if node.op == "add" else sympy.Mul)(*map(inward, node.args))
        if node.op == "neg":
            return -inward(node.args[0])
        if node.op == "div":
            return inward(node.args[0]) / inward(node.args[1])
        if node.op == "pow" and node.args[1].op == "num" and node.args[1].atom.denominator == 1:
            return inward(node.args[0]) ** inward(node.args[1])
        inner = node.with_args(_by_sympy(arg, method) for arg in node.args)
        return opaque.setdefault(inner, sympy.Symbol(f"x{len(opaque)}"))

    changed = method(inward(formula))
    return _from_sympy(changed, {name: node for node, name in opaque.items()})


def _from_sympy(node: Any, meanings: dict[Any, Expr]) -> Expr:
    if node.is_Symbol:
        return meanings[node]
    if node.is_Rational:
        return number(int(node.p)) / int(node.q)
    args = [_from_sympy(arg, meanings) for arg in node.args]
    if node.is_Pow:
        return 1 / args[0] ** -args[1] if node.exp < 0 else args[0] ** args[1]
    return total(args) if node.is_Add else product(args)


def _size(formula: Expr) -> int:
    return 1 + sum(map(_size, formula.args))


def _rearranged(paper: Paper, method: Callable[[Any], Any]) -> Paper:
    def rearrange(formula: Expr, meanings: dict[str, Expr]) -> Expr:
        """Abbreviations are written out as far as the result stays printable."""
        while formula.names & meanings.keys():
            if _size(longer := substitute(formula, meanings)) > _LARGEST_WRITTEN_OUT:
                break
            formula = longer
        return _by_sympy(formula, method)

    def restate(claim: Claim) -> Claim:
        meanings = {**paper.define, **claim.define}
        restated: Claim = _mapped(claim, lambda formula: rearrange(formula, meanings))
        return restated

    # A claim may override an abbreviation, so the shared parts keep theirs.
    shared: Paper = _mapped(replace(paper, claims=()), lambda formula: rearrange(formula, {}))
    return replace(shared, claims=tuple(map(restate, paper.claims)))


def expanded(paper: Paper, _rng: random.Random) -> Paper:
    return _rearranged(paper, sympy.expand)


def factored(paper: Paper, _rng: random.Random) -> Paper:
    return _rearranged(paper, sympy.factor)


def rescaled(paper: Paper, rng: random.Random) -> Paper:
    """Each parameter in another unit, and both sides of each comparison times a constant."""
    units = {name: number(rng.choice(_UNITS)) for name in paper.model.parameters}

    def rescale(node: Expr) -> Expr:
        if node.op == "cmp":
            factor = rng.choice(_UNITS)
            return node.with_args(factor * side for side in node.args)
        return units[node.atom] * node if node.op == "sym" and node.atom in units else node

    changed: Paper = _mapped(paper, lambda formula: rewrite(formula, rescale))
    runs = {
        name: replace(run, parameters={p: value / units[p] for p, value in run.parameters.items()})
        for name, run in paper.runs.items()
    }
    return replace(changed, runs=runs)


def renamed(paper: Paper, rng: random.Random) -> Paper:
    """Other names for the states, parameters and perturbations, and the states in reverse order."""
    model = paper.model
    old = [*model.states, *model.parameters, *model.perturbations, *model.perturbations.values()]
    taken = {*paper.define, *(n for claim in paper.claims for n in (*claim.define, *claim.free))}
    spare = [name for name in _AWKWARD.split() if name not in taken]
    new = dict(zip(old, rng.sample(spare, len(old)), strict=True))
    new |= {f"{state}_bar": f"{new[state]}_bar" for state in model.states}

    def rename(node: Expr) -> Expr:
        if node.op == "entry":
            return Expr("entry", atom=tuple(len(model.states) + 1 - place for place in node.atom))
        return symbol(new.get(node.atom, node.atom)) if node.op == "sym" else node

    def keyed(mapping: Any) -> dict[str, Any]:
        return {new[name]: value for name, value in reversed(mapping.items())}

    def turned(at: Any) -> Any:
        return at[::-1] if isinstance(at, tuple) else at

    def restate(claim: Claim) -> Claim:
        return replace(
            claim,
            at=turned(claim.at),
            points=tuple(map(turned, claim.points)),
            matrix=tuple(map(turned, claim.matrix[::-1])),
            u=keyed(claim.u),
            new_infections=keyed(claim.new_infections),
            between=tuple(new[name] for name in claim.between),
            leader=claim.leader and new[claim.leader],
            parameter=claim.parameter and new[claim.parameter],
        )

    changed: Paper = _mapped(paper, lambda formula: rewrite(formula, rename))
    return replace(
        changed,
        model=replace(
            changed.model,
            equations=keyed(changed.model.equations),
            parameters=keyed(model.parameters),
            perturbations={u: new[start] for u, start in keyed(model.perturbations).items()},
        ),
        points={name: turned(point) for name, point in changed.points.items()},
        runs={
            name: replace(run, parameters=keyed(run.parameters), start=turned(run.start))
            for name, run in changed.runs.items()
        },
        claims=tuple(map(restate, changed.claims)),
    )


REWRITES = (expanded, factored, rescaled, renamed)
