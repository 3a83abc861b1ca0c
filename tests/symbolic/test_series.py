"""Expansions against Taylor series that are known by heart."""

from fractions import Fraction

import pytest

from checker.errors import Unsupported
from checker.formula import ONE, symbol
from checker.obligations import Region, Variable
from checker.parsing.plain import parse_formula
from checker.symbolic.algebra import Algebra
from checker.symbolic.series import Expansion
from checker.witness.exact import truth


def expand(text, depth=4):
    expansion = Expansion(Algebra(Region(())), lambda c: bool(truth(c, {})), Fraction(depth))
    return expansion.along(parse_formula(text), {"s": {Fraction(1): ONE}})


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("s - ln(1 + s)", {2: "1/2", 3: "-1/3", 4: "1/4"}),
        ("1 - cos(s)", {2: "1/2", 4: "-1/24"}),
        ("tanh(s)", {1: "1", 3: "-1/3"}),
        ("sqrt(4*s^2 + 4*s^3)", {1: "2", 2: "1", 3: "-1/4", 4: "1/8"}),
        ("s/(1 - s^2)", {1: "1", 3: "1"}),
        ("abs(s^2 - s)", {1: "1", 2: "-1"}),
        ("max(s^2, s^3) + min(s, -s)", {1: "-1", 2: "1"}),
        ("s^1.5", {Fraction(3, 2): "1"}),
    ],
)
def test_known_series(text, terms):
    found = {power: str(form.rational) for power, form in expand(text).terms.items()}
    assert found == terms


def test_division_gives_up_the_orders_that_it_cannot_know():
    series = expand("(exp(s) - 1 - s)/s^2")
    assert series.known == 2
    assert [series.terms[power].rational for power in range(3)] == [
        Fraction(1, factorial) for factorial in (2, 6, 24)
    ]


@pytest.mark.parametrize("text", ["ln(s)", "exp(1/s)", "sqrt(-s)"])
def test_what_has_no_real_series_is_refused(text):
    with pytest.raises(Unsupported):
        expand(text)


def test_a_divisor_that_vanishes_in_some_direction_has_no_uniform_expansion():
    algebra = Algebra(Region((Variable("d", "real"),)))
    expansion = Expansion(
        algebra, lambda c: bool(truth(c, {})) if not c.names else False, Fraction(4)
    )
    with pytest.raises(Unsupported):
        expansion.along(
            parse_formula("y^3/(x/y)"), {"x": {Fraction(1): symbol("d")}, "y": {Fraction(1): ONE}}
        )
