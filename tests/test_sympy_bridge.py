"""SymPy's proposals, against zeros that are known from mathematics."""

import math
import sys

import pytest

from checker import sympy_bridge
from checker.parsing.plain import parse_formula
from checker.witness.exact import ball

pytestmark = pytest.mark.slow


def zeros(text, **values):
    domains = {"x": "real", **dict.fromkeys(values, "positive")}
    point = {name: parse_formula(value) for name, value in values.items()}
    found = sympy_bridge.zeros(parse_formula(text, set(domains)), "x", domains)
    return [complex(ball(zero, point)) for zero in found]


@pytest.mark.parametrize(
    ("text", "values", "zero"),
    [
        ("cos(x) - sin(x)", {}, math.pi / 4),
        ("log(x) + 1", {}, 1 / math.e),
        ("exp(E*x) - I", {"E": "2", "I": "3"}, math.log(3) / 2),
        ("2^x - sqrt(pi)", {}, math.log2(math.pi) / 2),
    ],
)
def test_a_closed_form_is_proposed(text, values, zero):
    assert any(abs(found - zero) < 1e-12 for found in zeros(text, **values))


@pytest.mark.parametrize("text", ["x*exp(x) - 1", "cos(x) - x"])
def test_nothing_is_proposed_that_a_claim_file_cannot_write(text):
    assert zeros(text) == []


def test_the_search_stops_when_its_steps_are_used_up(monkeypatch):
    profiler = sys.getprofile()
    with monkeypatch.context() as patch:
        patch.setattr(sympy_bridge, "_MAX_CALLS", 50)
        assert zeros("exp(x) - 5") == []
    assert sys.getprofile() is profiler
    assert zeros("exp(x) - 7") == [pytest.approx(math.log(7))]
