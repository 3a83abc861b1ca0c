"""Lists of inequalities, made short enough to read."""

from __future__ import annotations

from collections.abc import Iterable

from checker.budget import Budget
from checker.formula import Expr, compare, product, rewrite, total
from checker.obligations import Region
from checker.printing import plain
from checker.symbolic import prover
from checker.symbolic.algebra import Algebra
from checker.symbolic.shapes import factors_of

_EFFORT = 0.02


def all_positive(region: Region, formulas: Iterable[Expr], budget: Budget) -> tuple[Expr, ...]:
    """Conditions that say so, without those that the others imply. The simplest stay longest."""
    kept = sorted(dict.fromkeys(formulas), key=lambda formula: -len(formula.names))
    for formula in list(kept):
        place = kept.index(formula)
        others = region.where(
            *(compare(other, ">", 0) for other in kept[:place] + kept[place + 1 :])
        )
        if prover.holds_throughout(others, compare(formula, ">", 0), budget, _EFFORT):
            del kept[place]
        else:
            kept[place] = _without_signed_factors(Algebra(others), formula)
    algebra = Algebra(region, thorough=False)
    sides = (_sides(algebra, formula) for formula in reversed(kept))
    return tuple(dict.fromkeys(compare(gains, ">", losses) for gains, losses in sides))


def _without_signed_factors(algebra: Algebra, formula: Expr) -> Expr:
    simple = algebra.simplify(formula)
    doubtful = [(f, power) for f, power in factors_of(simple) if not algebra.sign(algebra.form(f))]
    rest = algebra.sign(algebra.form(simple / product(f**power for f, power in doubtful)))
    if not rest:
        return simple
    # A divisor is not zero wherever the formula is defined, so only its parity matters.
    powers = ((f, power % 2 or (2 if power > 0 else 0)) for f, power in doubtful)
    return algebra.simplify(rest * product(f**power for f, power in powers))


def grouped(algebra: Algebra, formula: Expr) -> Expr:
    """Each sum as its positive terms less its negative ones, both factored, if that is shorter."""

    def rule(node: Expr) -> Expr:
        if node.op != "add":
            return node
        gains, losses = _sides(algebra, node)
        return _shorter(node, gains - losses)

    return rewrite(formula, rule)


def _shorter(first: Expr, second: Expr) -> Expr:
    return min(first, second, key=lambda option: len(plain(option)))


def _sides(algebra: Algebra, formula: Expr) -> tuple[Expr, Expr]:
    terms = formula.args if formula.op == "add" else (formula,)
    gains = total(term for term in terms if term.op != "neg")
    losses = total(-term for term in terms if term.op == "neg")
    return _shorter(gains, algebra.simplify(gains)), _shorter(losses, algebra.simplify(losses))
