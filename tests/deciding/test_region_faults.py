"""The numeric side of each decider catches a fault that is planted in its prover."""

import pytest

from checker.budget import Budget
from checker.deciding import local_definiteness
from checker.engine import check_claim
from checker.errors import ConflictError
from checker.parsing.claim_file import from_data
from checker.symbolic.definite_proofs import Outcome
from checker.symbolic.elimination import Elimination
from checker.symbolic.invariance import Invariance
from checker.symbolic.prover import Proof
from checker.verdicts import Verdict


def check(equations, **claim):
    model = {"equations": equations, "parameters": {"positive": ["a"]}}
    data = {"format": "1", "paper": {"title": "t"}, "model": model}
    paper = from_data({**data, "claims": [{"id": "c", **claim}]})
    return check_claim(paper, paper.claims[0], Budget.start(60))


def test_newton_finds_what_elimination_drops(monkeypatch):
    monkeypatch.setattr(Elimination, "branches", lambda self: iter(()))
    with pytest.raises(ConflictError):
        check({"x": "x*(a - x)"}, kind="equilibria", points=[["0"]])


@pytest.mark.slow
def test_a_run_leaves_a_region_that_was_wrongly_proved(monkeypatch):
    monkeypatch.setattr(Invariance, "proves", lambda *_: True)
    with pytest.raises(ConflictError):
        check({"x": "-a", "y": "x"}, kind="invariant", region="y > 0")


def test_a_flat_direction_is_probed_before_any_proof_counts(monkeypatch):
    monkeypatch.setattr(local_definiteness, "prove_definite", lambda *_: Outcome(Proof("wrong")))
    claim = {"at": ["1", "1"], "expression": "(x - 1 - pi*(y - 1))^2", "is": "positive"}
    found = check({"x": "0", "y": "0"}, kind="definiteness", scope="local", **claim)
    assert found.verdict is Verdict.REFUTED


@pytest.mark.slow
def test_a_tank_that_empties_in_finite_time_does_not_pass():
    found = check({"x": "-a*sqrt(x)"}, kind="invariant", region="x > 0")
    assert not found.verdict.holds


def test_a_point_outside_the_domain_has_no_neighbourhood_to_check():
    claim = {"at": ["-a"], "expression": "-(x + a)^2", "is": "positive", "scope": "local"}
    assert check({"x": "0"}, kind="definiteness", **claim).verdict is Verdict.VACUOUS


@pytest.mark.parametrize(("expression", "holds"), [("x*sqrt(1 + ln(x)^2)", True), ("1/x", False)])
def test_a_formula_that_is_singular_at_the_point_must_tend_to_zero(expression, holds):
    found = check(
        {"x": "0"}, kind="definiteness", at=["0"], expression=expression, **{"is": "positive"}
    )
    assert (found.verdict.holds, found.verdict.fails) == (holds, not holds)
