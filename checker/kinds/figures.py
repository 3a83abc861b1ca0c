"""The decimals of a claim about a run, as unknowns that lie within their rounding."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from checker.formula import ZERO, Expr, names_in, symbol
from checker.kinds.context import Context
from checker.model import At, Claim, Paper
from checker.run_obligations import Figure


def last_digit(formula: Expr, definitions: Mapping[str, Expr]) -> Fraction | None:
    """One unit of the last printed digit, if the formula is just a number or a name for one."""
    while formula.op == "neg" or (formula.op == "sym" and formula.atom in definitions):
        formula = formula.args[0] if formula.args else definitions[formula.atom]
    if formula.op != "num":
        return None
    return Fraction(10) ** int(Decimal(formula.text or 1).as_tuple().exponent)


class Loosened:
    """The paper and the claim with a symbol for each printed decimal that the claim rests on.

    The model's decimals are exact, and so are those of the conditions in `given`. A whole number
    is exact too, unless it stands alone and the claim gives a `tolerance`.
    """

    def __init__(self, context: Context) -> None:
        self._context, self._tolerance = context, context.claim.tolerance
        self._exact = self._reached(context.model.equations.values())
        self._definitions: dict[str, Expr] = {}
        self.figures: list[Figure] = []
        self.claim = self._loosen_claim(context.claim)
        self.paper: Paper = replace(
            context.paper, define={**context.definitions, **self._definitions}
        )

    def context(self, values: Mapping[str, Expr] | None = None) -> Context:
        return Context(self.paper, self.claim, {**self._context.fixed, **(values or {})})

    def _loosen_claim(self, claim: Claim) -> Claim:
        def optional(formula: Expr | None) -> Expr | None:
            return formula and self._whole(formula)

        def each(formulas: Iterable[Expr]) -> tuple[Expr, ...]:
            return tuple(map(self._whole, formulas))

        return replace(
            claim,
            define={},
            at=claim.at and self._point(claim.at),
            points=tuple(map(self._point, claim.points)),
            roots=claim.roots and replace(claim.roots, of=self._loosen(claim.roots.of)),
            iff=claim.iff and each(claim.iff),
            matrix=tuple(map(each, claim.matrix)),
            u={name: self._whole(formula) for name, formula in claim.u.items()},
            values=each(claim.values),
            holds=each(claim.holds),
            region=each(claim.region),
            polynomial=optional(claim.polynomial),
            time=optional(claim.time),
            function=optional(claim.function),
            derivative=optional(claim.derivative),
            expression=optional(claim.expression),
            value=optional(claim.value),
            threshold=optional(claim.threshold),
        )

    def _point(self, at: At) -> tuple[Expr, ...]:
        printed = self._context.paper.points[at] if isinstance(at, str) else at
        return tuple(map(self._whole, printed))

    def _whole(self, formula: Expr) -> Expr:
        if formula.op in ("neg", "and", "or", "not") or (formula.op, formula.atom) == ("cmp", "="):
            return formula.with_args(map(self._whole, formula.args))
        # A zero marks a face of the state domain, except as the place that a run heads for.
        exact_zero = formula is ZERO and self._context.claim.kind != "run_limit"
        if formula.op == "num" and self._tolerance and not exact_zero:
            return self._figure(formula)
        return self._loosen(formula)

    def _loosen(self, formula: Expr) -> Expr:
        """Each occurrence gets its own symbol: equal figures need not be equal numbers."""
        definitions = self._context.definitions
        if formula.op == "num":
            return self._figure(formula) if formula.text and self._tolerance != 0 else formula
        name = formula.atom if formula.op == "sym" else None
        if name in definitions and name not in self._exact and name not in self._definitions:
            self._definitions[name] = self._whole(definitions[name])
        return formula.with_args(map(self._loosen, formula.args)) if formula.args else formula

    def _figure(self, printed: Expr) -> Expr:
        slack = self._tolerance or last_digit(printed, {})
        assert slack is not None
        self.figures.append(Figure(f"figure'{len(self.figures)}", printed, slack))
        return symbol(self.figures[-1].name)

    def _reached(self, formulas: Iterable[Expr]) -> set[str]:
        definitions, found = self._context.definitions, set[str]()
        new = names_in(formulas) & definitions.keys()
        while new:
            found |= new
            new = (names_in(definitions[name] for name in new) & definitions.keys()) - found
        return found
