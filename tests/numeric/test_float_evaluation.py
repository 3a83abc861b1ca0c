import cmath
import math
from fractions import Fraction

import numpy as np
import pytest

from checker.formula import Algebraic, Expr
from checker.numeric.bounded import Bounded, bounded
from checker.numeric.evaluate import evaluate
from checker.numeric.grading import FALSE, LIKELY_FALSE, LIKELY_TRUE, TRUE, UNKNOWN, Grading
from checker.parsing.plain import parse_condition, parse_formula


def value(text, **values):
    return evaluate([parse_formula(text)], {k: np.array([v]) for k, v in values.items()})[0]


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("sqrt(x)", -4, 2j),
        ("log(x)", -1, math.pi * 1j),
        ("x^(1/3)", -8, 2 * cmath.exp(math.pi / 3 * 1j)),
        ("x^3", -2, -8),
        ("x^(-2)", 2, 0.25),
        ("sqrt(-(sqrt(x)^4))", -1, 1j),
        ("max(x, 2, -x) - min(x, 0)", -3, 6),
        ("abs(3 + 4*sqrt(x))", -1, 5),
    ],
)
def test_values_are_principal(text, x, expected):
    assert value(text, x=x)[0] == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["1/x", "1/(1/x)", "exp(log(x))", "x^(-1)", "(1/x)^0", "1^(1/x)", "max(sqrt(x - 1), 0)"]
)
def test_a_singularity_is_never_lost(text):
    assert np.isnan(value(text, x=0)[0])


def test_constants_take_the_shape_of_the_batch():
    cube_root = Expr("root", atom=Algebraic((1, 0, 0, -2), Fraction(5, 4)))
    (found,) = evaluate([cube_root], {"x": np.zeros(3)})
    assert found.tolist() == pytest.approx([2 ** (1 / 3)] * 3)


@pytest.mark.parametrize(
    ("text", "exact"),
    [
        ("(x + 10^9)^2 - 10^18 - 2*10^9*x", lambda x: x * x),
        ("1/(1/x - 1/(x + 0.001))", lambda x: 1000 * x * (x + Fraction(1, 1000))),
        ("(x - 1)*(x + 1) - x*x", lambda x: Fraction(-1)),
        ("log(exp(x/10^8))*10^8", lambda x: x),
        ("sqrt(x^2 + 2*x + 1) - 1", lambda x: x),
        ("(x^0.3)^(10/3)", lambda x: x),
    ],
)
def test_the_error_bound_covers_the_true_error(text, exact):
    xs = 10 ** np.random.default_rng(0).uniform(-4, 3, 200)
    (found,) = bounded([parse_formula(text)], {"x": Bounded(xs)})
    for x, got, bound in zip(xs, found.value, found.error, strict=True):
        assert abs(Fraction(got) - exact(Fraction(x))) <= bound


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1*x + 0.2*x = 0.3*x", LIKELY_TRUE),
        ("0.1*x + 0.2*x > 0.3*x", LIKELY_FALSE),
        ("1.000000000001*x = x", FALSE),
        ("(x + 10^20)^2 - 10^40 - 2*10^20*x = x^2", UNKNOWN),
        ("exp(1000*x) = exp(1001*x)", UNKNOWN),
        ("1/(x - 3) > 0", UNKNOWN),
        ("x = 3 or 1/(x - 3) > 0", TRUE),
        ("sqrt(-x) >= 0", FALSE),
        ("not sqrt(-x) < 0", TRUE),
    ],
)
def test_grades(text, expected):
    condition = parse_condition(text)
    with np.errstate(all="ignore"):
        grading = Grading([condition], {"x": Bounded(np.array([3.0]))}, 1)
    assert grading.grade(condition).tolist() == [expected]


def test_the_slope_of_a_first_power_at_zero_is_resolved_by_floats():
    condition = parse_condition("n*x^(n - 1) = 1")
    values = {"n": Bounded(np.ones(2)), "x": Bounded(np.array([0.0, 2.0]))}
    with np.errstate(all="ignore"):
        assert (Grading([condition], values, 2).grade(condition) > UNKNOWN).all()
