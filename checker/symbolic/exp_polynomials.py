"""Sums of polynomials times exponentials in one variable: their derivatives and their signs."""

from __future__ import annotations

from functools import reduce
from itertools import pairwise, permutations
from operator import mul

from checker.errors import Unsupported
from checker.formula import Expr, all_of, any_of, compare
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import NONNEGATIVE, POSITIVE, Form, Generator, Poly, cleared

_MAX_PERMUTED_RATES = 4
_MAX_RATES = 12


class Along:
    """Calculus in one variable, for forms that are entire functions of it.

    The variable may occur in the numerator, and in exponents that are linear in it.
    """

    def __init__(self, algebra: Algebra, variable: Generator) -> None:
        self.algebra, self.ring, self.variable = algebra, algebra.ring, variable

    def derivative(self, form: Form) -> Form:
        result = form.partial(self.variable)
        for generator, rate in self._exponentials(form):
            result = result + form.partial(generator) * self.ring.whole(generator.poly) * rate
        return result

    def cleared_derivatives(self, form: Form, order: int) -> tuple[list[Form], Form]:
        """Polynomials Nₖ for k up to `order`, and q: the k-th derivative is Nₖ/(qᵏ·form.den).

        With no fractions there is nothing to cancel, which is most of the cost of `derivative`.
        """
        ring, exponentials, below = self.ring, self._exponentials(form), form.den.degrees()
        rates, scale = cleared(ring, [rate for _, rate in exponentials])
        found = [ring.whole(form.num)]
        for _ in range(order):
            top = found[-1].num
            slope = scale * top.derivative(self.variable.index)
            for (g, _), rate in zip(exponentials, rates, strict=True):
                slope += rate * (g.poly * top.derivative(g.index) - below[g.index] * top)
            found.append(ring.whole(slope))
        return found, ring.whole(scale)

    def at_zero(self, form: Form) -> Form:
        starts = []
        for generator, _ in self._exponentials(form):
            assert generator.argument is not None
            exponent = generator.argument.replacing(self.variable, self.ring.zero)
            starts.append((generator, self.algebra.elementary.exp(exponent)))
        if self.moves(*(start for _, start in starts)):
            # exp(b) may be known as exp(t + b)/exp(t), and must then be put in all at once.
            values = {g.index: start for g, start in starts} | {self.variable.index: self.ring.zero}
            return self._at(form.num, values) / self._at(form.den, values)
        for generator, start in starts:
            form = form.replacing(generator, start)
        return form.replacing(self.variable, self.ring.zero)

    def moves(self, *forms: Form) -> bool:
        return self._moves(*(poly for form in forms for poly in (form.num, form.den)))

    def _at(self, poly: Poly, values: dict[int, Form]) -> Form:
        ring, result = self.ring, self.ring.zero
        used = [(g.index, values.get(g.index, ring.whole(g.poly))) for g in ring.used(poly)]
        for powers, weight in poly.terms():
            factors = (value ** int(powers[index]) for index, value in used)
            result = result + reduce(mul, factors, ring.constant(int(weight)))
        return result

    def rates(self, form: Form) -> list[Form]:
        """Each term's exponential rate, repeated once more than its degree in the variable."""
        exponentials = self._exponentials(form)
        below = form.den.degrees()
        degrees: dict[tuple[int, ...], int] = {}
        for powers in form.num.monoms():
            key = tuple(int(powers[g.index] - below[g.index]) for g, _ in exponentials)
            degrees[key] = max(degrees.get(key, 0), int(powers[self.variable.index]))
        return [
            sum((rate * k for k, (_, rate) in zip(key, exponentials, strict=True)), self.ring.zero)
            for key, degree in degrees.items()
            for _ in range(degree + 1)
        ]

    def _moves(self, *polys: object) -> bool:
        return any(generator is self.variable for generator in self.ring.support(polys))

    def _exponentials(self, form: Form) -> list[tuple[Generator, Form]]:
        used = {g.index: g for poly in (form.num, form.den) for g in self.ring.used(poly)}
        found = []
        for generator in used.values():
            if generator is self.variable or not self._moves(generator.poly):
                continue
            if generator.kind != "exp" or generator.argument is None:
                raise Unsupported("the formula is no sum of exponentials")
            rate = generator.argument.partial(self.variable)
            offset = generator.argument - rate * self.ring.whole(self.variable.poly)
            if self._moves(rate.num, rate.den, offset.num, offset.den):
                raise Unsupported("an exponent is not linear")
            found.append((generator, rate))
        if form.den.degrees()[self.variable.index] or self._moves(
            form.den / form.den.term_content()
        ):
            raise Unsupported("the formula may have a pole")
        return found


def without_growth(algebra: Algebra, condition: Expr) -> Expr:
    """A condition that implies this one, with inequalities between exponentials replaced."""
    if condition.op in ("and", "or"):
        return condition.with_args(without_growth(algebra, part) for part in condition.args)
    if condition.op != "cmp" or condition.atom == "=":
        return condition
    left, right = map(algebra.form, condition.args)
    gap = left - right if condition.atom in (">", ">=") else right - left
    exponents = [g.poly for g in algebra.ring.used(gap.num) if g.kind == "exp"]
    if not (exponents and algebra.knowledge.is_real(left) and algebra.knowledge.is_real(right)):
        return condition
    ways = []
    for variable in algebra.ring.support(exponents):
        if variable.kind == "variable" and variable.signs <= NONNEGATIVE:
            try:
                for side in (gap, -gap) if condition.atom == "!=" else (gap,):
                    ways += _stays_positive(
                        Along(algebra, variable),
                        side,
                        "=" not in condition.atom or condition.atom == "!=",
                    )
            except Unsupported:
                continue
    times = [way for way in ways if way[0]]
    return any_of(way[1] for way in times or ways) if ways else condition


def _stays_positive(along: Along, gap: Form, strict: bool) -> list[tuple[bool, Expr]]:
    """Conditions at 0, each enough for gap ≥ 0 from there on, and whether the variable is time.

    If y′ − ry ≥ 0 then y·exp(−rt) never falls. Removing one rate after another ends in zero, so
    it is enough that every function on the way starts non-negative.
    """
    algebra, rates = along.algebra, along.rates(gap)
    if len(rates) > _MAX_RATES or not all(map(algebra.knowledge.is_real, rates)):
        return []
    moments, slope = [], gap
    for _ in rates:
        moments.append(along.at_zero(slope))
        slope = along.derivative(slope)
    orders = [rates, rates[::-1]] if len(rates) > _MAX_PERMUTED_RATES else permutations(rates)
    after_zero = algebra.knowledge.of_factor(along.variable.poly) == POSITIVE
    roles = {variable.name: variable.role for variable in algebra.region.variables}
    ways = []
    for order in {tuple(rate.key for rate in order): order for order in orders}.values():
        starts, current = [], moments
        for rate in order:
            starts.append(algebra.name(current[0]))
            current = [later - now * rate for now, later in pairwise(current)]
        tests = [compare(start, ">=", 0) for start in starts]
        if strict:
            tests.append(any_of(compare(s, ">", 0) for s in (starts if after_zero else starts[:1])))
        ways.append((roles[along.variable.meaning.atom] == "time", all_of(tests)))
    return ways
