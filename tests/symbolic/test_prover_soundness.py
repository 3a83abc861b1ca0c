"""The prover alone, with no sampling behind it, against Python's own arithmetic."""

import cmath
import operator
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.budget import Budget
from checker.formula import compare, number, symbol
from checker.obligations import Region, Variable
from checker.parsing.plain import parse_condition, parse_formula
from checker.symbolic.algebra import Algebra
from checker.symbolic.prover import conflict, prove

VARIABLES = (
    Variable("a", "positive"),
    Variable("b", "positive"),
    Variable("n", "nonnegative"),
    Variable("p", "real"),
)
HALF = Fraction(1, 2)
GRID = [
    dict(zip("abnp", values, strict=True))
    for values in product((HALF, 1, 2), (HALF, 1, 3), (0, 1, 2), (-2, -1, 0, HALF, 1))
]
RELATIONS = {"<": operator.lt, "<=": operator.le, "=": operator.eq, "!=": operator.ne}
LEAVES = st.sampled_from([*map(symbol, "abnp"), number(1), number(2)])
POLYNOMIALS = st.recursive(
    LEAVES,
    lambda inner: st.builds(
        lambda combine, x, y: combine(x, y),
        st.sampled_from([operator.add, operator.sub, operator.mul]),
        inner,
        inner,
    ),
    max_leaves=4,
)
CONDITIONS = st.builds(compare, POLYNOMIALS, st.sampled_from(list(RELATIONS)), POLYNOMIALS)


def value(node, point):
    args = [value(arg, point) for arg in node.args]
    match node.op:
        case "num":
            return node.atom
        case "sym":
            return point[node.atom]
        case "const":
            return getattr(cmath, node.atom)
        case "neg":
            return -args[0]
        case "add":
            return sum(args)
        case "mul":
            return args[0] * value(node.with_args(node.args[1:]), point) if args else 1
        case "div":
            return args[0] / args[1]
        case "cmp":
            return RELATIONS[node.atom](*args)
    # Adding zero turns -0.0 into 0.0, which keeps a negative number on the principal branch.
    x = complex(args[0]) + 0j
    if node.op == "pow":
        return x ** complex(args[1])
    return abs(x) if node.atom == "abs" else getattr(cmath, node.atom)(x)


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.lists(CONDITIONS, max_size=3), CONDITIONS)
def test_what_is_proved_holds_on_a_grid(hypotheses, goal):
    inside = [point for point in GRID if all(value(h, point) for h in hypotheses)]
    proved = prove(Region(VARIABLES, tuple(hypotheses)), goal, Budget.start(), effort=0).proof
    assert not proved or all(value(goal, point) for point in inside)


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(p^3*a)", "sqrt(1/p)", "sqrt(-a/(p - 3)^2)", "(p*(a - 3*b))^(2/3)", "(-8*a)^(1/3)",
        "log(p/(a - 5))", "log(p^2*a)", "log(-a*exp(p))", "exp(log(p)/2)", "exp(a/2)*exp(a/3)",
        "(a*b)^p*b^(1 - p)", "abs(p*(a - b))/abs(p)", "sqrt(sqrt(p))", "log(sqrt(p))",
        "tan(p)*cosh(a)", "exp(sqrt(-1)*pi/3)", "sqrt(exp(3*sqrt(-1)*a))", "log(12/5)",
    ],
)  # fmt: skip
def test_the_normal_form_keeps_the_principal_value(text):
    formula = parse_formula(text)
    simplified = Algebra(Region(VARIABLES)).simplify(formula)
    for point in GRID:
        if point["p"] != 0:
            assert value(simplified, point) == pytest.approx(value(formula, point), abs=1e-9)


def test_a_conflict_names_only_the_conditions_that_clash():
    conditions = tuple(map(parse_condition, ["a > 2*b", "p > 1", "b > a"]))
    assert conflict(Region(VARIABLES, conditions), Budget.start()) == conditions[::2]
    assert conflict(Region(VARIABLES, conditions[:2]), Budget.start()) is None


def test_a_proof_names_where_the_formula_is_singular():
    identity = parse_condition("(a^2 - b^2)/(a*(a - b)) = 1 + b/a")
    assert prove(Region(VARIABLES), identity, Budget.start()).proof.side_conditions == ("a != b",)


def test_an_exponent_known_only_as_a_quotient_starts_at_its_own_value():
    # At a = 2 and p = 0 the conditions hold, and exp(2) < 2·exp(2).
    region = Region(VARIABLES, tuple(map(parse_condition, ["exp(a) > 1", "exp(a + p) > 2"])))
    assert not prove(region, parse_condition("exp(a + p) >= 2*exp(a)"), Budget.start()).proof


def test_a_proof_by_cases_keeps_the_side_conditions_of_each_case():
    region = Region((*VARIABLES, Variable("m", "nonnegative")))
    assert prove(region, parse_condition("n^a/(n + m) >= 0"), Budget.start()).proof.side_conditions
