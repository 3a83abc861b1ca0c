"""Formulas as forms."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from operator import mul

from checker.calculus import divided
from checker.errors import Unsupported
from checker.formula import Algebraic, Expr, compare, conjuncts, symbol
from checker.obligations import Region, Roots
from checker.symbolic.elementary import Elementary
from checker.symbolic.forms import (
    COMPLEX,
    NEGATIVE,
    NONNEGATIVE,
    POSITIVE,
    REAL,
    Form,
    Generator,
    Poly,
    Ring,
    coefficients_in,
    summed,
)
from checker.symbolic.signs import Knowledge

DOMAIN_SIGNS = {"positive": POSITIVE, "nonnegative": NONNEGATIVE, "real": REAL}
_SPARE_GENERATORS = 24


class Undefined(ZeroDivisionError):
    """A formula divides by, or takes the logarithm of, something that is always zero."""

    def __init__(self, divisor: Expr) -> None:
        super().__init__(divisor)
        self.divisor = divisor


class Split(Unsupported):
    """The formula has one form where `condition` holds, and another where it does not."""

    def __init__(self, condition: Expr) -> None:
        super().__init__("the formula needs a case distinction")
        self.condition = condition


class Translation:
    """`solved` gives formulas for variables that equalities have eliminated."""

    def __init__(self, region: Region, solved: Mapping[str, Expr], max_terms: int) -> None:
        self.region, declared = region, region.variables
        self.ring = Ring(2 * len(declared) + _SPARE_GENERATORS, max_terms)
        self.knowledge = Knowledge(self.ring)
        self.elementary = Elementary(self.ring, self.knowledge)
        self.variables: dict[str, Generator] = {
            v.name: self.ring.add("variable", symbol(v.name), DOMAIN_SIGNS[v.domain])
            for v in declared
            if v.name not in solved
        }
        self._solved, self._roots = solved, region.roots
        self.vieta: list[Poly] = []
        """Zero, once every root has a name: each coefficient less its value in the roots."""
        self._forms: dict[Expr, Form] = {
            generator.meaning: self.ring.whole(generator.poly)
            for generator in self.variables.values()
        }

    def form(self, formula: Expr) -> Form:
        if formula not in self._forms:
            try:
                self._forms[formula] = self._translate(formula)
            except Undefined:
                raise
            except ZeroDivisionError:
                raise Undefined(formula.args[formula.op == "div"]) from None
        return self._forms[formula]

    def name(self, form: Form) -> Expr:
        """A stand-in for a form, for use in conditions that only this translation will read."""
        stand_in = symbol(f"#{len(self._forms)}")
        self._forms[stand_in] = form
        return stand_in

    def _translate(self, node: Expr) -> Form:
        match node.op:
            case "num":
                return self.ring.constant(node.atom)
            case "const":
                return (
                    self.elementary.pi if node.atom == "pi" else self.elementary.exp(self.ring.one)
                )
            case "sym" if node.atom in self._solved:
                return self.form(self._solved[node.atom])
            case "sym" if self._roots and node.atom in self._roots.names:
                self._name_roots(self._roots)
                return self._forms[node]
            case "add":
                return summed([self.form(arg) for arg in node.args])
            case "mul":
                return reduce(mul, map(self.form, node.args))
            case "neg":
                return -self.form(node.args[0])
            case "div":
                return self.form(node.args[0]) / self.form(node.args[1])
            case "pow":
                return self._power(*node.args)
            case "call":
                return self._call(node.atom, [self.form(arg) for arg in node.args])
            case "root":
                return self._algebraic_number(node)
        raise Unsupported(f"{node.atom or node.op} has no normal form")

    def _power(self, base: Expr, exponent: Expr) -> Form:
        power = self.form(exponent)
        if base.op == "const" and base.atom == "e":
            return self.elementary.exp(power)
        value = self.form(base)
        if power.rational is not None:
            return self.elementary.power(value, power.rational)
        signs = self.knowledge.of_form(power)
        if value.is_zero:
            if signs not in (POSITIVE, NEGATIVE):
                raise Unsupported("a power of zero whose exponent has no known sign")
            return value if signs == POSITIVE else 1 / value
        # 0^p is defined although log 0 is not.
        if signs != NEGATIVE and 0 in self.knowledge.searched(value.num):
            raise Split(compare(base, "=", 0))
        return self.elementary.exp(power * self.elementary.log(value))

    def _call(self, function: str, args: list[Form]) -> Form:
        elementary, x = self.elementary, args[0]
        match function:
            case "exp":
                return elementary.exp(x)
            case "log":
                return elementary.log(x)
            case "sqrt":
                return elementary.power(x, Fraction(1, 2))
            case "abs":
                return elementary.absolute(x)
            case "max" | "min":
                side = 1 if function == "max" else -1
                return reduce(lambda a, b: (a + b + elementary.absolute(a - b) * side) / 2, args)
        unit = self.ring.one if function.endswith("h") else elementary.imaginary_unit
        rising = elementary.exp(x * unit)
        even, odd = (rising + 1 / rising) / 2, (rising - 1 / rising) / (unit * 2)
        return even if function.startswith("cos") else odd / even if "tan" in function else odd

    def _name_roots(self, roots: Roots) -> None:
        """Each next name is a root of what is left after dividing out the earlier ones."""
        coefficients = [self.form(coefficient) for coefficient in roots.coefficients]
        while coefficients and coefficients[0].is_zero:
            del coefficients[0]
        if len(coefficients) <= len(roots.names):
            raise Unsupported("the polynomial has too few roots")
        if 0 in self.knowledge.searched(coefficients[0].num):
            raise Split(compare(coefficients[0].expr, "=", 0))
        monic = [coefficient / coefficients[0] for coefficient in coefficients]
        real = all(map(self.knowledge.is_real, monic)) and (
            len(monic) == 2 or (len(monic) == 3 and self._has_real_roots(monic))
        )
        scale = self.ring.one
        for coefficient in monic:
            scale = scale * self.ring.whole((coefficient * scale).den)
        left = [coefficient * scale**place for place, coefficient in enumerate(monic)]
        scaled, by_roots = left, [self.ring.unit]
        ordered = self._ordered_sides()
        for name in map(symbol, roots.names):
            signs = REAL if (real or name in ordered) and self.knowledge.is_real(scale) else COMPLEX
            made = self.ring.add("root", name * scale.expr, signs)
            left, relation = divided(left, self.ring.whole(made.poly))
            self.ring.relate(made, len(left), relation.num)
            self._forms[name] = self.ring.quotient(made.poly, scale.num)
            by_roots = [
                a - b * made.poly for a, b in zip([*by_roots, 0], [0, *by_roots], strict=True)
            ]
        if len(by_roots) == len(scaled):
            self.vieta = [c.num - own for c, own in zip(scaled[1:], by_roots[1:], strict=True)]

    def _ordered_sides(self) -> set[Expr]:
        """The sides of the region's inequalities, which are therefore real."""
        parts = (part for condition in self.region.conditions for part in conjuncts(condition))
        orders = (part for part in parts if part.op == "cmp" and part.atom not in ("=", "!="))
        return {side for order in orders for side in order.args}

    def _has_real_roots(self, monic: list[Form]) -> bool:
        discriminant = monic[1] * monic[1] - monic[2] * 4
        self.knowledge.searched(discriminant.num)
        return self.knowledge.of_form(discriminant) <= NONNEGATIVE

    def _algebraic_number(self, node: Expr) -> Form:
        """It stands for any root of its polynomial, so what is proved holds for this one too."""
        root: Algebraic = node.atom
        lead, *rest = root.coefficients
        made = self.ring.add("root", node * lead, COMPLEX if root.imaginary else REAL)
        scaled = [1, *(weight * lead**place for place, weight in enumerate(rest))]
        _, relation = divided(list(map(self.ring.constant, scaled)), self.ring.whole(made.poly))
        self.ring.relate(made, len(rest), relation.num)
        return self.ring.whole(made.poly) / lead

    def coefficients(self, form: Form, name: str) -> list[Form] | None:
        """Of the numerator in a variable, lowest power first; None if it also occurs indirectly."""
        variable = self.variables.get(name)
        if variable is None:
            return None
        others = [g.poly for g in self.ring.used(form.num) if g is not variable]
        if any(g is variable for g in self.ring.support(others)):
            return None
        return [self.ring.whole(poly) for poly in coefficients_in(form.num, variable)]
