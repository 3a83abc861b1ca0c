"""Krawczyk's test accepts true equilibria, and no near miss."""

import pytest

from checker.formula import TRUE
from checker.obligations import System
from checker.parsing.plain import parse_condition, parse_formula
from checker.witness.enclosure import encloses_equilibrium

OMEGA = 0.5671432904097838  # x·exp(x) = 1


def encloses(rates, state, condition=TRUE):
    system = System(("x", "y"), tuple(map(parse_formula, rates)), True)
    return encloses_equilibrium(system, {"a": parse_formula("1")}, state, condition, orthant=True)


def test_an_equilibrium_with_no_formula():
    assert encloses(("a - x*exp(x)", "x - y"), (OMEGA, OMEGA))


def test_an_equilibrium_on_a_face():
    assert encloses(("a - x*exp(x)", "x*y"), (OMEGA, 0))


@pytest.mark.parametrize(
    ("rates", "state"),
    [
        (("a - x*exp(x)", "x - y"), (OMEGA, OMEGA + 1e-4)),
        (("(x - 1)^2 + 10^(-30)", "1 - y"), (1, 1)),
        (("a - x*exp(x)", "y + 10^(-30)"), (OMEGA, 0)),
        (("a - x*exp(x)", "y + a - 1"), (OMEGA, 0)),
    ],
    ids=["nearby", "almost-double", "just-outside", "on-the-face-for-one-value"],
)
def test_near_misses(rates, state):
    assert not encloses(rates, state)


def test_a_listed_point_is_not_found_again():
    assert not encloses(("a - x", "a - y"), (1, 1), parse_condition("x != a or y != a"))
