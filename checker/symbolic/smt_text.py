"""Sign conditions, and what is known of their generators, as SMT-LIB text."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from flint import arb

from checker.errors import Unsupported
from checker.symbolic.forms import NIL, NONZERO, REAL, Form, Generator, Poly, Signs
from checker.symbolic.logic import All, Either, Logic, Order, Sign, is_zero_test, leaves
from checker.symbolic.translation import Translation

_OPERATORS = {(-1,): "<", (0,): "=", (1,): ">", (-1, 0): "<=", (0, 1): ">=", (-1, 1): "distinct"}
_MAX_TERMS = 5_000
_MAX_PAIRED_CALLS = 6
_MAX_DEGREE = 2000
"""Powers are written as products, and 1.000000000001·log x can bring in a degree of 10¹²."""
_BELOW_PI = Fraction(333, 106)


class _Pair(NamedTuple):
    re: str
    im: str = "0"


def problem_text(logic: Logic, translation: Translation) -> str:
    return _Writer(translation).problem(logic)


def _join(operator: str, parts: Iterable[str], empty: str) -> str:
    kept = [part for part in parts if part != empty]
    return f"({operator} {' '.join(kept)})" if len(kept) > 1 else kept[0] if kept else empty


def _product(*factors: str) -> str:
    return "0" if "0" in factors else _join("*", factors, "1")


def _numeral(value: Fraction | int) -> str:
    text = f"{abs(value.numerator)}.0"
    text = text if value.denominator == 1 else f"(/ {text} {value.denominator}.0)"
    return f"(- {text})" if value < 0 else text


def _test(term: str, allowed: Signs) -> str:
    key = tuple(sorted(allowed & REAL))
    return f"({_OPERATORS[key]} {term} 0)" if key in _OPERATORS else str(bool(key)).lower()


class _Writer:
    def __init__(self, translation: Translation) -> None:
        self.ring, self.translation = translation.ring, translation
        self.lines: list[str] = []
        self.pairs: dict[int, _Pair] = {}

    def problem(self, logic: Logic) -> str:
        polys = [
            poly
            for leaf in leaves(logic)
            for poly in (
                [factor for factor, _ in leaf.factors]
                if isinstance(leaf, Sign)
                else [leaf.left.num, leaf.left.den, leaf.right.num, leaf.right.den]
            )
        ]
        for generator in self.ring.support(polys):
            self._declare(generator)
        self._bound_transcendentals()
        self._require(self._logic(logic))
        return "\n".join(self.lines)

    def _require(self, condition: str) -> None:
        self.lines.append(f"(assert {condition})")

    def _named(self, term: str) -> str:
        if not term.startswith("("):
            return term
        name = f"d{len(self.lines)}"
        self.lines.append(f"(define-fun {name} () Real {term})")
        return name

    def _times(self, a: _Pair, b: _Pair) -> _Pair:
        re = _join("+", (_product(a.re, b.re), _product("(- 1)", a.im, b.im)), "0")
        im = _join("+", (_product(a.re, b.im), _product(a.im, b.re)), "0")
        return _Pair(self._named(re), self._named(im))

    def _poly(self, poly: Poly) -> _Pair:
        if len(poly) > _MAX_TERMS or poly.total_degree() > _MAX_DEGREE:
            raise Unsupported("the condition is too large for the solver")
        used, terms = self.ring.used(poly), []
        for powers, weight in poly.terms():
            factors = [self.pairs[g.index] for g in used for _ in range(int(powers[g.index]))]
            term = _Pair(_product(_numeral(int(weight)), *(f.re for f in factors if f.im == "0")))
            for factor in factors:
                if factor.im != "0":
                    term = self._times(term, factor)
            terms.append(term)
        re, im = (_join("+", (term[side] for term in terms), "0") for side in (0, 1))
        return _Pair(self._named(re), self._named(im))

    def _form(self, form: Form) -> tuple[_Pair, str]:
        """A numerator, and a real denominator."""
        num, den = self._poly(form.num), self._poly(form.den)
        if den.im == "0":
            return num, den.re
        conjugate = _Pair(den.re, f"(- {den.im})")
        return self._times(num, conjugate), self._times(den, conjugate).re

    def _logic(self, logic: Logic) -> str:
        if isinstance(logic, bool):
            return str(logic).lower()
        if isinstance(logic, All | Either):
            operator = "and" if isinstance(logic, All) else "or"
            return f"({operator} {' '.join(map(self._logic, logic.parts))})"
        if isinstance(logic, Order):
            (left, below), (right, under) = self._form(logic.left), self._form(logic.right)
            gap = f"(* (- (* {left.re} {under}) (* {right.re} {below})) {below} {under})"
            holds = f"(and (= {left.im} 0) (= {right.im} 0) {_test(gap, logic.allowed)})"
            return holds if logic.expected else f"(not {holds})"
        values = [(self._poly(poly), power) for poly, power in logic.factors]
        if is_zero_test(logic.allowed):
            zero = _join("or", (f"(and (= {v.re} 0) (= {v.im} 0))" for v, _ in values), "false")
            return zero if logic.allowed == NIL else f"(not {zero})"
        return _test(_product(*(v.re for v, power in values for _ in range(power))), logic.allowed)

    def _declare(self, generator: Generator) -> None:
        name, argument = f"g{generator.index}", generator.argument
        square_root = generator.kind == "radical" and generator.order == 2
        if square_root and argument is not None and argument.rational == -1:
            self.pairs[generator.index] = _Pair("0", "1")
            return
        pair = self.pairs[generator.index] = _Pair(
            name, "0" if generator.signs <= REAL else f"{name}i"
        )
        self.lines += [f"(declare-const {part} Real)" for part in pair if part != "0"]
        if pair.im == "0":
            self._require(_test(name, generator.signs))
        elif 0 not in generator.signs:
            self._require(f"(or {_test(pair.re, NONZERO)} {_test(pair.im, NONZERO)})")
        if generator.relation is not None:
            relation = self._poly(generator.relation)
            self._require(f"(and (= {relation.re} 0) (= {relation.im} 0))")
        if generator.kind == "pi":
            self._enclose(name, arb.pi())
        elif argument is not None:
            self._constrain(generator, pair, argument)

    def _constrain(self, generator: Generator, pair: _Pair, argument: Form) -> None:
        (x, y), below = self._form(argument)
        value, (re, im) = argument.rational, pair
        if generator.kind == "modulus" and generator.relation is None:
            squares = f"(= (* {re} {re} {below} {below}) (+ (* {x} {x}) (* {y} {y})))"
            self._require(f"(or (= {below} 0) {squares})")
        elif generator.kind == "radical" and im != "0":
            self._require(f"(or (> {re} 0) (and (= {re} 0) (>= {im} 0)))")
            self._require(f"(= (= {im} 0) (and (= {y} 0) (>= {x} 0)))")
        elif generator.kind == "log" and im != "0":
            self._require(f"(= (= {im} 0) (and (= {y} 0) (> (* {x} {below}) 0)))")
        elif generator.kind == "exp" and im != "0":
            length = f"(+ (* {re} {re}) (* {im} {im}))"
            self._require(f"(or (= {below} 0) {_same_sign(f'(- {length} 1)', f'(* {x} {below})')})")
            self._require(f"(or (= {below} 0) (distinct {y} 0) (and (= {im} 0) (> {re} 0)))")
            # |sin y| < |y| unless y = 0, and cos y ≥ 1 − y²/2.
            sine = f"(< (* {im} {im} {below} {below}) (* {y} {y}))"
            cosine = f"(>= (* 2 (- {re} 1) {below} {below}) (- (* {y} {y})))"
            self._require(f"(or (= {below} 0) (distinct {x} 0) (= {y} 0) (and {sine} {cosine}))")
            self._quadrants(pair, _Pair(x, y), below)
        elif generator.kind in ("exp", "log") and value is not None and abs(value) < 500:
            exact = arb(value.numerator) / value.denominator
            self._enclose(re, exact.exp() if generator.kind == "exp" else exact.log())

    def _quadrants(self, value: _Pair, exponent: _Pair, below: str) -> None:
        """sin y has the sign of y where |y| < π, and cos y > 0 where |y| < π/2."""
        declared = (g for g in self.ring.generators.values() if g.index in self.pairs)
        pi = next((self.pairs[g.index].re for g in declared if g.kind == "pi"), _numeral(_BELOW_PI))
        angle, limit = f"(* {exponent.im} {exponent.im})", f"(* {pi} {pi} {below} {below})"
        sine = _same_sign(value.im, f"(* {exponent.im} {below})")
        self._require(f"(or (>= {angle} {limit}) {sine})")
        self._require(f"(or (>= (* 4 {angle}) {limit}) (> {value.re} 0))")

    def _enclose(self, name: str, ball: arb) -> None:
        low, high = (
            Fraction(int(mantissa)) * Fraction(2) ** int(exponent)
            for mantissa, exponent in (ball.lower().man_exp(), ball.upper().man_exp())
        )
        self._require(f"(<= {_numeral(low)} {name} {_numeral(high)})")

    def _bound_transcendentals(self) -> None:
        """Tangent bounds and monotonicity, for each real pair with y = exp(x)."""
        elementary, is_real = self.translation.elementary, self.translation.knowledge.is_real
        calls = [*elementary.exp_calls, *((x, y) for y, x in elementary.log_calls)]
        for generator in self.ring.generators.values():
            if generator.argument is not None and generator.kind in ("exp", "log"):
                own = self.ring.whole(generator.poly)
                pair = (generator.argument, own)
                calls.append(pair if generator.kind == "exp" else (own, generator.argument))
        known = {
            (x.key, y.key): (x, y)
            for x, y in calls
            if is_real(x) and is_real(y) and self._declared(x) and self._declared(y)
            if x.rational is None or y.rational is None
        }
        for x, y in known.values():
            lower, upper = self._sign(y - 1 - x), self._sign(1 - y + x * y)
            bounds = f"(ite (= {self._sign(x)} 0) (= {lower} 0) (and (> {lower} 0) (> {upper} 0)))"
            self._where_defined(bounds, (x, y))
        if len(known) <= _MAX_PAIRED_CALLS:
            for (x, y), (other_x, other_y) in combinations(known.values(), 2):
                ordered = _same_sign(self._sign(x - other_x), self._sign(y - other_y))
                self._where_defined(ordered, (x, y), (other_x, other_y))

    def _declared(self, form: Form) -> bool:
        return all(g.index in self.pairs for p in (form.num, form.den) for g in self.ring.used(p))

    def _sign(self, real: Form) -> str:
        return _product(self._poly(real.num).re, self._poly(real.den).re)

    def _where_defined(self, bound: str, *calls: tuple[Form, Form]) -> None:
        singular = [f"(= {self._poly(x.den).re} 0) (<= {self._sign(y)} 0)" for x, y in calls]
        self._require(f"(or {' '.join(singular)} {bound})")


def _same_sign(left: str, right: str) -> str:
    return f"(and (= (> {left} 0) (> {right} 0)) (= (= {left} 0) (= {right} 0)))"
