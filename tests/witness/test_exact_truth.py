import random
from fractions import Fraction

import flint
import pytest

from checker.formula import ONE, ZERO, Algebraic, Expr, number, symbol
from checker.obligations import Region, Roots, Variable
from checker.parsing.plain import parse_condition, parse_formula
from checker.witness.exact import admits, ball, truth

RAMANUJAN = "(2^(1/3) - 1)^(1/3) = (1/9)^(1/3) - (2/9)^(1/3) + (4/9)^(1/3)"


def point(**texts):
    return {name: parse_formula(text) for name, text in texts.items()}


@pytest.mark.parametrize(
    "text",
    [
        "0.1 + 0.2 = 0.3",
        "sqrt(2)*sqrt(3) = sqrt(6)",
        "sqrt(5 + 2*sqrt(6)) = sqrt(2) + sqrt(3)",
        RAMANUJAN,
        "(-8)^(1/3) = 1 + sqrt(-3)",
        "sqrt(-2)*sqrt(-2) < 0",
        "(1 + sqrt(-3))^3 <= -8",
        "sqrt((1 + sqrt(-3))^3) = sqrt(-8)",
        "abs(1 + sqrt(-2)) = sqrt(3)",
        "max(sqrt(8), 2*sqrt(2)) = min(3, sqrt(8))",
        "exp(0) = 1 and log(sqrt(2)*sqrt(2)/2) = 0",
        "exp(1)*exp(3) = exp(2)^2",
        "exp(log(6)/2) = sqrt(2)*sqrt(3)",
        "log(e^2/4) = 2 - 2*log(2)",
        "cosh(1) - sinh(1) = 1/e",
        "sin(pi) = 0 and cos(3*pi) = -1",
        "exp(1) + 10^(-200) > e",
        "sqrt(10^80 + 1) > 10^40",
        "exp(-10^9) > 0",
        "0^sqrt(2) = 0",
    ],
)
def test_true_and_its_negation_false(text):
    assert truth(parse_condition(text), {}) is True
    assert truth(parse_condition(f"not ({text})"), {}) is False


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(2)*sqrt(3) > sqrt(6)",
        RAMANUJAN + " + 10^(-400)",
        "sqrt(-1) >= 0",
        "sqrt(-1) <= sqrt(-1)",
        "(-8)^(1/3) = -2",
        "sqrt(-2)*sqrt(-3) = sqrt(6)",
        "log(exp(4*sqrt(-1))) = 4*sqrt(-1)",
        "log(-2) + log(-3) = log(6)",
        "exp(pi*sqrt(163)) = 262537412640768744",
    ],
)
def test_false(text):
    assert truth(parse_condition(text), {}) is False


@pytest.mark.parametrize(
    "text",
    [
        "1/(sqrt(2)^2 - 2) > 0",
        "0*log(0) = 0",
        "0^(-1) > 0",
        "tan(pi/2) > 0",
        "1 > 2 and 1/0 = 1",
        "max(sqrt(-1), 1) = 1",
        "sin(1)^2 + cos(1)^2 = 1",
        "sin(1)^2 + cos(1)^2 < 1",
        "1/(sin(1)^2 + cos(1)^2 - 1) != 0",
        "exp(-10^9) + 1 = 1",
    ],
)
def test_neither_a_singularity_nor_an_unsettled_tie_is_guessed(text):
    assert truth(parse_condition(text), {}) is None


def test_a_root_is_exact_however_roughly_it_is_located():
    x = {"x": Expr("root", atom=Algebraic((1, 0, 0, 0, -1, -1), Fraction(1)))}
    assert truth(parse_condition("x^6 = x^2 + x"), x) is True
    assert truth(parse_condition("(x^5 - x - 1)^2 > 0"), x) is False
    assert truth(parse_condition("1.1673 < x < 1.1674"), x) is True


def test_near_ties_of_radicals_are_told_from_ties():
    draw = random.Random(0)
    for _ in range(25):
        a, b = (number(Fraction(draw.randrange(1, 10**9), draw.randrange(1, 99))) for _ in "ab")
        values = {"a": a, "b": b, "d": number(Fraction(1, 10 ** draw.randrange(20, 600)))}
        square = "(sqrt(a) + sqrt(b))^2 = a + b + 2*sqrt(a*b"
        assert truth(parse_condition(square + ")"), values) is True
        assert truth(parse_condition(square + " + d)"), values) is False


def test_balls_enclose_and_leave_the_precision_alone():
    before = flint.ctx.prec
    found = ball(parse_formula("exp(x)"), point(x="1/2"), 300)
    assert float(found.real) == pytest.approx(1.6487212707001282)
    assert found.rad() < 1e-85
    assert not ball(parse_formula("1/x"), point(x="0")).is_finite()
    assert truth(parse_condition("e > 2"), {})
    assert flint.ctx.prec == before


@pytest.mark.parametrize(
    ("a", "n", "p", "expected"),
    [
        ("1", "0", "-1", True),
        ("0", "0", "-1", False),
        ("1", "-1/10^50", "-1", False),
        ("1", "0", "sqrt(-1)", False),
        ("1", "0", "0", False),
        ("1", "1", "-1", False),
    ],
)
def test_admission_checks_signs_and_conditions(a, n, p, expected):
    variables = (Variable("a", "positive"), Variable("n", "nonnegative"), Variable("p", "real"))
    region = Region(
        variables, (parse_condition("1/p != 2"), parse_condition("n < a^2 + 10^(-60)*p"))
    )
    assert admits(region, point(a=a, n=n, p=p)) is expected


def test_admission_checks_named_roots():
    region = Region((Variable("a", "real"),), roots=Roots(("r", "s"), (ONE, ZERO, -symbol("a"))))
    assert admits(region, point(a="-2", r="sqrt(-2)", s="-sqrt(-2)"))
    assert not admits(region, point(a="2", r="sqrt(2)", s="2/sqrt(2)"))
    assert not admits(region, point(a="2", r="sqrt(2)", s="-1.41421356237"))
    assert not admits(region, point(a="2"))
