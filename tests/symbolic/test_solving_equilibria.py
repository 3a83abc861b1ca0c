"""Equilibria of systems that were built from their answers."""

import random
from fractions import Fraction

import pytest

from checker.budget import Budget
from checker.formula import rational_value
from checker.obligations import Region, System, Variable
from checker.parsing.plain import parse_formula
from checker.symbolic.algebra import Algebra
from checker.symbolic.equilibria import solve_equilibria

REGION = Region((Variable("a", "positive"), Variable("b", "positive")))


def solve(*rates, nonnegative=True):
    system = System(("x", "y")[: len(rates)], tuple(map(parse_formula, rates)), nonnegative)
    return solve_equilibria(REGION, system, Budget.start(60))


@pytest.mark.parametrize("nonnegative", [True, False])
@pytest.mark.parametrize("seed", range(4))
def test_a_grid_that_mixing_the_equations_hides(seed, nonnegative):
    draw = random.Random(seed)
    sums, gaps = draw.sample(range(-2, 7), 3), draw.sample(range(-3, 4), 2)
    first = "*".join(f"(x + y - ({value}))" for value in sums)
    second = "*".join(f"(x - y - ({value}))" for value in gaps)
    found = solve(f"{first} + a*{second}", f"{second} - b*{first}", nonnegative=nonnegative)
    grid = {(Fraction(s + g, 2), Fraction(s - g, 2)) for s in sums for g in gaps}
    assert found.complete
    assert {tuple(map(rational_value, point)) for point in found.points} == {
        point for point in grid if min(point) >= 0 or not nonnegative
    }


@pytest.mark.parametrize(
    ("rate", "roots"),
    [
        ("a + b*x - x^2", ["(b + sqrt(b^2 + 4*a))/2"]),
        ("x*(1 - (x/a)^1.37)", ["0", "a"]),
        ("x*(a*exp(-x) - b)", ["0", "ln(a/b)"]),
        ("x*ln(a/x)", ["a"]),
        ("a + x^2", []),
    ],
)
def test_formulas_for_one_state(rate, roots):
    found, algebra = solve(rate), Algebra(REGION)
    assert found.complete
    assert len(found.points) == len(roots)
    for (value,), root in zip(found.points, roots, strict=True):
        assert algebra.is_zero(value - parse_formula(root))


@pytest.mark.parametrize(
    ("rates", "equations"),
    [(("a - x - x^5",), 1), (("sin(x)",), 1), (("y - a*x", "a*x - y"), 0)],
    ids=["quintic", "periodic", "continuum"],
)
def test_what_has_no_list_of_formulas_is_told(rates, equations):
    found = solve(*rates)
    assert not found.complete
    assert [len(unsolved.equations) for unsolved in found.unsolved] == [equations]
