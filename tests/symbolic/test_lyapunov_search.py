"""The certificate search by itself: no sampling is there to stop a wrong proof."""

import random

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from checker.budget import Budget
from checker.calculus import along
from checker.formula import substitute
from checker.kinds.context import Context
from checker.kinds.dynamics import global_stability
from checker.numeric.evaluate import evaluate
from checker.parsing.claim_file import from_data
from checker.parsing.plain import parse_formula
from checker.symbolic.algebra import Algebra
from checker.symbolic.coordinates import name_coordinates
from checker.symbolic.lyapunov.facts import Means
from checker.symbolic.lyapunov.search import find_certificate


def claim(rates, at, positive="", states="nonnegative", **keys):
    equations = dict(zip("xyzw", rates.split(";"), strict=False))
    model = {"equations": equations, "states": states}
    if positive:
        model["parameters"] = {"positive": positive.split()}
    one = {"id": "it", "kind": "global_stability", "at": at.split(";"), **keys}
    paper = from_data(
        {"format": "1", "paper": {"title": "A test"}, "model": model, "claims": [one]}
    )
    return global_stability(Context(paper, paper.claims[0]))[0]


def certify(attracts, effort=0.002):
    return find_certificate(attracts, Means(Budget.start(60), effort))


# Each breaks one hypothesis of a theorem that would otherwise apply.
NEAR_MISSES = {
    "not an equilibrium": claim("1 - x", "2"),
    "outside the orthant": claim("-1 - x", "-1"),
    "a centre": claim("x*(1 - y); y*(x - 1)", "1; 1"),
    "a line of equilibria": claim("x*(2 - x - y); y*(2 - x - y)", "1; 1"),
    "a second zero that only touches": claim("-x*(x - 3)^2", "0"),
    "a pole on the way": claim("(1 - x)/(x - 2)^2", "1"),
    "a rate that is not real": claim("-x*(1 + sqrt(x))", "0", states="real"),
    "a coefficient that is not real": claim("-x*sqrt(a - 1)", "0", "a"),
    "one side only": claim("-x^2", "0", states="real", region="x > 0"),
    "a cascade that blows up first": claim("-x; -y + x*y^2", "0; 0"),
    "a loss that comes too late": claim("2 - x; y*(1 - (x - 1)*y)", "2; 1"),
    "a face that is left": claim("-x; -x - y - y^2", "0; 0"),
    "a follower that may die out": claim("-x^3; y*(y*(1 - y) - x)", "0; 1"),
    "a driven centre": claim("-x; y*(1 - z + x); z*(y - 1)", "0; 1; 1"),
    "an undamped pair behind a damped state": claim("-x; z; -y", "0; 0; 0", states="real"),
    "a weight that may vanish": claim("x*(2 - x - y); (a - 1)^2*y*(x - 1)", "1; 1", "a"),
    "a rival on the boundary": claim("x*(1 - x - 2*y); y*(1 - 2*x - y)", "1; 0"),
    "a cycle around a focus": claim("x*(1 - x/4) - x*y/(1 + x); y*(x/(1 + x) - 1/2)", "1; 3/2"),
    "starts on another level": claim("y - x; x - y", "1; 1", region="x + y = 3"),
    "starts that are not kept": claim("-x + y*x^2; -y", "0; 0", region="x < 1/2"),
    "a threshold among the starts": claim("x*(x - 1)*(2 - x)", "2", region="x >= 1"),
    "mutual help that outweighs": claim(
        "x*(y + z - 2*x); y*(x + z - 2*y); z*(x + y - 2*z)", "1; 1; 1"
    ),
}


@pytest.mark.parametrize("name", NEAR_MISSES)
def test_a_false_claim_has_no_certificate(name):
    assert certify(NEAR_MISSES[name]) is None


def test_the_function_shown_for_a_cascade_works_for_the_whole_system():
    rates = "x*(r - a*x + b*y); y*(s - c*y); z*(u - f*z + g*x + h*y)"
    bars = {"x_bar": "(r + b*s/c)/a", "y_bar": "s/c", "z_bar": "(u + g*(r + b*s/c)/a + h*s/c)/f"}
    attracts = claim(rates, ";".join(bars.values()), "r a b s c u f g h")
    shown = parse_formula(certify(attracts).text)
    function = substitute(shown, {name: parse_formula(text) for name, text in bars.items()})
    change = along(function, attracts.system.states, attracts.system.field)
    draw = np.random.default_rng(1)
    values = {name: 10 ** draw.uniform(-1, 1, 5000) for name in sorted(change.names)}
    height, slope = evaluate([function, change], values)
    assert (height > 0).all() and (slope < 0).all()


def test_named_coordinates_give_back_the_parameters_that_they_replace():
    point = "(r*f + b*d)/(a*f + b*c); (r*c - a*d)/(a*f + b*c)"
    attracts = claim(
        "x*(r - a*x - b*y); y*(c*x - d - f*y)", point, "r a b c d f", given="r*c > a*d"
    )
    chart = name_coordinates(attracts.region, attracts.system, attracts.point, Budget.start())
    domains = {variable.name: variable.domain for variable in chart.region.variables}
    assert domains == dict.fromkeys(["a", "b", "c", "f", "x_bar", "y_bar"], "positive")
    algebra = Algebra(attracts.region)
    for name in "rd":
        assert algebra.is_zero(substitute(chart.solved[name], chart.named) - parse_formula(name))


def test_a_point_that_is_not_at_rest_gets_no_names():
    attracts = claim("x*(r - a*x)", "a/r", "r a")
    chart = name_coordinates(attracts.region, attracts.system, attracts.point, Budget.start())
    assert not chart.named and chart.region == attracts.region


def random_community(draw):
    """Lotka–Volterra rates with an equilibrium of ones and zeros."""
    size = draw.choice([2, 3, 3])
    matrix = np.array(
        [[draw.choice([-2, -1, 0, 0, 1, 2]) for _ in range(size)] for _ in range(size)]
    )
    np.fill_diagonal(matrix, [draw.choice([-3, -2, -1, 0]) for _ in range(size)])
    point = np.array([draw.choice([1, 1, 1, 0]) for _ in range(size)])
    growth = -matrix @ point - (1 - point) * draw.choice([0, 1])
    return growth, matrix, point


@pytest.mark.slow
def test_communities_with_a_certificate_converge():
    draw, count, proved = random.Random(0), 25, 0
    for _ in range(count):
        growth, matrix, point = random_community(draw)
        rates = [
            f"{state}*({r}"
            + "".join(f" + ({a})*{x}" for a, x in zip(row, "xyz", strict=False) if a)
            + ")"
            for state, r, row in zip("xyz", growth, matrix, strict=False)
        ]
        if certify(claim(";".join(rates), ";".join(map(str, point))), effort=0) is None:
            continue
        proved += 1
        start = [draw.uniform(-4, 2) for _ in point]
        run = solve_ivp(
            lambda _, logs, r=growth, a=matrix: r + a @ np.exp(logs),
            (0, 1e5),
            start,
            "LSODA",
            rtol=1e-7,
        )
        assert np.exp(run.y[:, -1]) == pytest.approx(point, abs=0.02), rates
    assert proved >= count // 5
