"""Proofs that a formula is positive away from a centre, by taking it apart.

Each method shows that the formula is non-negative, and returns the variables that it pins: those
that must equal the centre wherever the formula is zero. A formula that is never zero pins all.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from checker.calculus import derivative
from checker.errors import Unsupported
from checker.formula import (
    ONE,
    ZERO,
    Expr,
    all_of,
    any_of,
    call,
    compare,
    product,
    rewrite,
    substitute,
    symbol,
)
from checker.symbolic.quadratic import Squares, complete_squares
from checker.symbolic.questions import Questions
from checker.symbolic.shapes import (
    coefficients_in,
    divisors,
    factors_of,
    irrational_parts,
    is_branching,
)

Pinned = frozenset[str]
_NONE: Pinned = frozenset()


class Definiteness:
    """`questions` ranges over the parameters and over the variables that `centre` names."""

    def __init__(self, questions: Questions, centre: Mapping[str, Expr]) -> None:
        self.questions, self.algebra, self.centre = questions, questions.algebra, centre
        self.everything = frozenset(centre)
        self.methods: dict[str, None] = {}
        self._domains = {variable.name: variable.domain for variable in questions.region.variables}
        self._one_sided = frozenset(
            name
            for name, value in centre.items()
            if self._domains[name] != "real" and self.algebra.is_zero(value)
        )

    def proves(self, formula: Expr, strict: bool) -> bool:
        pinned = _NONE
        while True:
            found = self._pins(self._fixing(formula, pinned))
            if found is None or not strict:
                return found is not None
            if found <= pinned:
                return False
            pinned |= found
            if pinned == self.everything:
                return True

    def _fixing(self, formula: Expr, names: frozenset[str]) -> Expr:
        return substitute(formula, {name: self.centre[name] for name in names})

    def _moving(self, formula: Expr) -> list[str]:
        return [name for name in self.centre if name in formula.names]

    def _pins(self, formula: Expr) -> Pinned | None:
        methods = (
            self._by_sign, self._by_crossings, self._by_tangents, self._by_squares, self._by_means,
            self._by_pieces, self._by_factors, self._by_solver,
        )  # fmt: skip
        for method in methods:
            try:
                found = method(formula)
            except (Unsupported, ZeroDivisionError):
                continue
            if found is not None:
                return found
        return None

    def _by_sign(self, formula: Expr) -> Pinned | None:
        sign = self.questions.evident_sign(formula)
        return _NONE if sign == 0 else self.everything if sign == 1 else None

    def _by_crossings(self, formula: Expr) -> Pinned | None:
        """A monotonic factor that is zero at the centre has the sign of a linear one."""
        linear = self._with_linear_factors(formula)
        found = None if linear is formula else self._pins(linear)
        if found is not None:
            self.methods["monotonic factors"] = None
        return found

    def _with_linear_factors(self, formula: Expr) -> Expr:
        if formula.op in ("mul", "neg"):
            return formula.with_args(map(self._with_linear_factors, formula.args))
        names = self._moving(formula)
        parts = irrational_parts([formula], names)
        if len(names) != 1 or not parts or not self._zero_at_centre(formula):
            return formula
        slope, name = derivative(formula, names[0]), names[0]
        sign, centre = self.questions.evident_sign(slope), self.centre[name]
        needs = [compare(divisor, "!=", 0) for divisor in divisors([formula, slope], names)]
        needs += [compare(part.args[0], ">", 0) for part in parts if is_branching(part)]
        if not sign or any(part.atom == "tan" for part in parts):
            return formula
        # The centre must lie in the interval on which that is known.
        needs += [compare(centre, ">", 0)] if self._domains[name] != "real" else []
        return sign * (symbol(name) - centre) if all(map(self.questions.holds, needs)) else formula

    def _by_tangents(self, formula: Expr) -> Pinned | None:
        """1 − 1/z ≤ log z ≤ z − 1, with equality only at z = 1."""
        logs = [part for part in irrational_parts([formula], self.centre) if part.atom == "log"]
        stand_ins = {part: symbol(f"log'{place}") for place, part in enumerate(logs)}
        opened = rewrite(formula, lambda node: stand_ins.get(node, node))
        names = frozenset(stand_in.atom for stand_in in stand_ins.values())
        bounds: dict[str, Expr] = {}
        pinned = _NONE
        for part, stand_in in stand_ins.items():
            weight, inner = derivative(opened, stand_in.atom), part.args[0]
            if weight.names & names or irrational_parts([inner], self.centre):
                return None
            if self.algebra.is_zero(weight):
                bounds[stand_in.atom] = ZERO
                continue
            base = self._fixing(inner, self.everything)
            if not (self.questions.positive(inner) and self.questions.positive(base)):
                return None
            if self.questions.nonnegative(-weight):
                weight, bound = -weight, inner / base - 1
            elif self.questions.nonnegative(weight):
                bound = 1 - base / inner
            else:
                return None
            bounds[stand_in.atom] = call("log", base) + bound
            if self.questions.positive(weight) and self._injective(inner, base):
                pinned |= frozenset(self._moving(inner))
        rest = substitute(opened, bounds)
        left = {part for part in irrational_parts([rest], self.centre) if part.atom == "log"}
        found = self._pins(rest) if logs and not left else None
        if found is None:
            return None
        self.methods["tangents to the logarithms"] = None
        return pinned | found

    def _injective(self, inner: Expr, base: Expr) -> bool:
        moving = self._moving(inner)
        return (
            len(moving) == 1
            and self.algebra.solve_linear(inner - base, moving[0]) is not None
            and self.questions.holds(compare(derivative(inner, moving[0]), "!=", 0))
        )

    def _by_squares(self, formula: Expr) -> Pinned | None:
        """A quadratic. Terms that the orthant keeps non-negative are set aside."""
        simple = self.algebra.simplify(formula)
        names = self._moving(simple)
        if irrational_parts([simple], names) or not self._zero_at_centre(simple):
            return None
        slopes = [derivative(simple, name) for name in names]
        matrix = []
        for slope in slopes:
            matrix.append([self.algebra.simplify(derivative(slope, name)) for name in names])
            if any(map(self._moving, matrix[-1])):
                return None
        pinned = set()
        for row, (name, slope) in enumerate(zip(names, slopes, strict=True)):
            linear = self._fixing(slope, self.everything)
            if not self.algebra.is_zero(linear):
                if name not in self._one_sided or not self.questions.nonnegative(linear):
                    return None
                if self.questions.positive(linear):
                    pinned.add(name)
            for column, other in enumerate(names[:row]):
                both = {name, other} <= self._one_sided
                if both and self.questions.nonnegative(matrix[row][column]):
                    matrix[row][column] = matrix[column][row] = ZERO
        squares = complete_squares(self.questions, matrix)
        if squares is None:
            return None
        self.methods["a quadratic form's minors"] = None
        return self._closure(_pinned_by(squares, names, pinned))

    def _closure(self, pinned: Pinned) -> Pinned:
        """A variable that is positive never reaches a centre of zero."""
        unreachable = (name for name in pinned & self._one_sided)
        never = any(self.questions.evident_sign(symbol(name)) == 1 for name in unreachable)
        return self.everything if never else pinned

    def _zero_at_centre(self, formula: Expr) -> bool:
        return self.algebra.is_zero(self._fixing(formula, self.everything))

    def _by_means(self, formula: Expr) -> Pinned | None:
        """The weighted inequality of means, for a sum of monomials that is flat at the centre.

        With z the states over the centre's, the sum is then Σ c·(z^a − 1 − log z^a).
        """
        simple = self.algebra.simplify(formula)
        names = self._moving(simple)
        flat = (simple, *(derivative(simple, name) for name in names))
        if not names or irrational_parts([simple], names):
            return None
        below = [(f, -power) for f, power in factors_of(simple) if power < 0 and self._moving(f)]
        if any(factor.op != "sym" for factor, _ in below) or not all(
            map(self._zero_at_centre, flat)
        ):
            return None
        signed = (*map(symbol, names), *(self.centre[name] for name in names))
        if not all(map(self.questions.positive, signed)):
            return None
        lowered = {factor.atom: power for factor, power in below}
        cleared = self.algebra.simplify(simple * product(f**power for f, power in below))
        exponents = []
        for powers, coefficient in self._terms(cleared, names):
            exponent = [p - lowered.get(name, 0) for p, name in zip(powers, names, strict=True)]
            if any(exponent) and self.questions.positive(coefficient):
                exponents.append(exponent)
            elif any(exponent) and not self.questions.nonnegative(coefficient):
                return None
        self.methods["the inequality of means"] = None
        return frozenset(names[place] for place in _forced_to_zero(exponents))

    def _terms(self, polynomial: Expr, names: Sequence[str]) -> Iterator[tuple[list[int], Expr]]:
        if self.algebra.is_zero(polynomial):
            return
        if not names:
            yield [], polynomial
            return
        coefficients = coefficients_in(self.algebra, polynomial, names[0])
        if coefficients is None:
            raise Unsupported("the formula is not a polynomial")
        for power, coefficient in enumerate(reversed(coefficients)):
            for powers, rest in self._terms(coefficient, names[1:]):
                yield [power, *powers], rest

    def _by_pieces(self, formula: Expr) -> Pinned | None:
        """A sum of formulas in separate variables is judged piece by piece."""
        groups: list[frozenset[str]] = []
        for name in self._moving(formula):
            slope = self.algebra.simplify(derivative(formula, name))
            linked = frozenset((name, *self._moving(slope)))
            joined = linked.union(*(group for group in groups if group & linked))
            groups = [*(group for group in groups if not group & linked), joined]
        pieces = [self._fixing(formula, self.everything - group) for group in groups]
        if len(pieces) < 2 or not self.algebra.is_zero(formula - sum(pieces, ZERO)):
            return None
        pinned = _NONE
        for piece in pieces:
            found = self._pins(piece)
            if found is None:
                return None
            pinned |= found
        return pinned

    def _by_factors(self, formula: Expr) -> Pinned | None:
        """Factors of one sign are dropped."""
        simple = self.algebra.simplify(formula)
        factors = [(factor, power) for factor, power in factors_of(simple) if self._moving(factor)]
        open_ = [(f, power) for f, power in factors if not self.questions.evident_sign(f)]
        if len(open_) == len(factors) or not open_:
            return None
        kept = product(factor**power for factor, power in open_)
        for sign in (ONE, -ONE):
            if self.questions.positive(sign * self.algebra.simplify(simple / kept)):
                return self._pins(sign * kept)
        return None

    def _by_solver(self, formula: Expr) -> Pinned | None:
        if not self.questions.nonnegative(formula):
            return None
        self.methods["sign reasoning"] = None
        names = self._moving(formula)
        if self.questions.positive(formula):
            return self.everything

        def pins(*some: str) -> bool:
            there = all_of(compare(symbol(name), "=", self.centre[name]) for name in some)
            return self.questions.holds(any_of([compare(formula, ">", 0), there]))

        return frozenset(names if pins(*names) else filter(pins, names))


def _pinned_by(squares: Squares, names: Sequence[str], known: set[str]) -> Pinned:
    """Each square with a positive weight is zero, and pins its variable once the rest are."""
    for place, others in reversed(squares):
        if all(names[other] in known for other in others):
            known.add(names[place])
    return frozenset(known)


def _forced_to_zero(rows: list[list[int]]) -> list[int]:
    """The components that are zero in every vector which all the rows annihilate."""
    reduced: dict[int, list[Fraction]] = {}
    for entries in rows:
        row = list(map(Fraction, entries))
        for place, pivot in reduced.items():
            row = [a - row[place] * b for a, b in zip(row, pivot, strict=True)]
        lead = next((place for place, entry in enumerate(row) if entry), None)
        if lead is not None:
            row = [entry / row[lead] for entry in row]
            for place, old in reduced.items():
                reduced[place] = [a - old[lead] * b for a, b in zip(old, row, strict=True)]
            reduced[lead] = row
    return [place for place, row in reduced.items() if sum(map(bool, row)) == 1]
