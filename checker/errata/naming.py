"""Results written with the paper's own abbreviations, where that is shorter."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import cached_property

from checker.errata.trees import size, without_factor
from checker.errors import Unsupported
from checker.formula import ZERO, Expr, compare, product, symbol, total
from checker.kinds.context import Context, Reading
from checker.obligations import Region, Variable
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import Form, Generator, coefficients_in

Rule = tuple[Generator, Form]
"""A parameter or a radical, in terms of an abbreviation that is linear in it."""

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}
_RULES_A_NAME = 3
_MAX_TERMS = 120
_ALGEBRA_TERMS = 4000


class Namer:
    """`names` are the abbreviations and bars that it may use. Its algebra knows `unknown` too."""

    def __init__(
        self, context: Context, region: Region, names: Iterable[str], reading: Reading = "states"
    ) -> None:
        self.context = context
        self.unknown = symbol(unused_name(context, context.claim.variable))
        meanings = {name: context.resolve(symbol(name), reading) for name in names}
        self._meanings = {n: m for n, m in meanings.items() if m.args and m.names <= region.known}
        extra = (Variable(name, "real") for name in (*self._meanings, self.unknown.atom))
        self.algebra = Algebra(region.including(extra), False, _ALGEBRA_TERMS)

    def short(self, value: Expr | Form, avoid: Collection[str] = ()) -> Expr:
        form = self.algebra.form(value) if isinstance(value, Expr) else value
        ring = self.algebra.ring
        if _terms(form) > _MAX_TERMS or (least := _size(form)) < 2:
            return form.expr
        for rules in (own for name, own in self._rules if name not in avoid):
            used, start = {g.index for p in (form.num, form.den) for g in ring.used(p)}, form
            for generator, solved in rules:
                if generator.index in used:
                    with suppress(Unsupported, ZeroDivisionError):
                        trial = start.replacing(generator, solved)
                        if _terms(trial) <= 2 * _terms(form) and (own := _size(trial)) < least:
                            form, least = trial, own
        return form.expr

    def sign_condition(self, form: Form, relation: str) -> Expr | None:
        """`form relation 0` with every factor of known sign left out; None if all are known."""
        ring, known, open_factors = self.algebra.ring, 1, []
        divisors = []
        for poly in (form.num, form.den):
            content, factors = ring.factor(poly)
            known *= 1 if content > 0 else -1
            for factor, power in factors:
                if sign := self.algebra.sign(ring.whole(factor)):
                    known *= sign**power
                elif poly is form.num or (power % 2 and relation not in ("=", "!=")):
                    open_factors.append(ring.whole(factor) ** (2 - power % 2))
                    divisors += [open_factors[-1]] * (poly is not form.num)
        if not open_factors:
            return None
        written = product(map(self.short, open_factors))
        for divisor in map(self.short, divisors):
            # Abbreviating can bring a divisor out of the numerator, and the two then cancel.
            once = without_factor(written, divisor, above=True)
            written = (once and without_factor(once, divisor, above=True)) or written
        relation = relation if known > 0 else MIRRORED[relation]
        found = _sides(self._without_positive(written), relation)
        return found.with_args(min(s, self._factored(s), key=size) for s in found.args)

    def _factored(self, written: Expr) -> Expr:
        return self.algebra.form(written).expr if written.op == "add" else written

    def _without_positive(self, written: Expr) -> Expr:
        """Abbreviating can bring out factors, as in a22*(tau - a2)."""
        if written.op == "neg":
            return -self._without_positive(written.args[0])
        if written.op == "div" and self._is_positive(written.args[1]):
            return self._without_positive(written.args[0])
        if written.op == "div":
            return self._without_positive(written.args[0]) / written.args[1]
        if written.op == "mul":
            return product(part for part in written.args if not self._is_positive(part))
        return written

    def _is_positive(self, written: Expr) -> bool:
        return self.algebra.sign(self.algebra.form(self.context.resolve(written))) == 1

    @cached_property
    def _rules(self) -> list[tuple[str, list[Rule]]]:
        """The longest abbreviations come first, since the others may be parts of them."""
        found = []
        for name, meaning in self._meanings.items():
            with suppress(Unsupported, ZeroDivisionError):
                form = self.algebra.form(meaning)
                found.append((_terms(form), name, self._solved(name, form)))
        return [(name, rules) for _, name, rules in sorted(found, key=lambda row: -row[0])]

    def _solved(self, name: str, form: Form) -> list[Rule]:
        ring, options = self.algebra.ring, []
        zero = (self.algebra.form(symbol(name)) - form).num
        for generator in ring.used(form.num)[::-1]:
            rising = coefficients_in(zero, generator)
            if len(rising) == 2 and generator.kind in ("variable", "radical"):
                cost = (generator.kind != "radical", len(rising[1]))
                options.append((cost, (generator, ring.quotient(-rising[0], rising[1]))))
        return [rule for _, rule in sorted(options, key=lambda option: option[0])[:_RULES_A_NAME]]


def unused_name(context: Context, wanted: str) -> str:
    while wanted in context.declared:
        wanted += "_"
    return wanted


def _terms(form: Form) -> int:
    return len(form.num) + len(form.den)


def _size(form: Form) -> int:
    """About the names and numbers that it takes to write the form in factors."""
    ring, count = form.ring, 0
    for poly in (form.num, form.den):
        for factor, power in ring.factor(poly)[1]:
            for generator in ring.used(factor):
                count += len(factor.derivative(generator.index)) * size(generator.meaning)
            count += (
                len(factor) - 1 + (power > 1) + (factor.total_degree() > len(ring.used(factor)))
            )
    return count


def _sides(gap: Expr, relation: str) -> Expr:
    """a > b rather than a - b > 0."""
    if gap.op == "neg":
        return _sides(gap.args[0], MIRRORED[relation])
    terms = gap.args if gap.op == "add" else (gap,)
    left = total(term for term in terms if term.op != "neg")
    right = total(-term for term in terms if term.op == "neg")
    if left is ZERO:
        return compare(right, MIRRORED[relation], ZERO)
    return compare(left, relation, right)
