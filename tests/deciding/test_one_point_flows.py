"""u′ = −r·u with u(0) = 1, where no variable is left to sample."""

import pytest

from checker.budget import Budget
from checker.deciding.eventually import decide
from checker.formula import ONE, Expr, compare, symbol
from checker.obligations import Eventually, Flow, Holds, Part, Region
from checker.parsing.plain import parse_formula
from checker.verdicts import Verdict


def verdict(rate, limit):
    flow = Flow(("u",), (ONE,), ((-parse_formula(rate),),), symbol("t"))
    part = Part("the limit", compare(Expr("limit", (symbol("u"),)), "=", limit))
    statement = Holds(Region(()), (part,), flow=flow)
    return decide(Eventually(statement.region, statement), Budget.start()).verdict


@pytest.mark.parametrize("rate", ["1", "sqrt(2)"])
def test_a_decaying_flow_is_proved_to_vanish(rate):
    assert verdict(rate, 0) is Verdict.PROVED


def test_a_rate_that_balls_cannot_tell_from_zero_proves_no_limit():
    # The rate is about 1e-600 and positive, so the limit is 0.
    assert verdict("sqrt(1 + 2*10^-600) - 1", 1) is not Verdict.PROVED
