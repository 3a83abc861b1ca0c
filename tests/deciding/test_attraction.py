"""What the decider of global stability reports, and that its cross-checks can fail."""

from dataclasses import replace
from pathlib import Path

import pytest

from checker.budget import Budget
from checker.deciding import attraction
from checker.errors import ConflictError
from checker.formula import rational_value
from checker.kinds.context import Context
from checker.kinds.dynamics import global_stability
from checker.parsing.claim_file import load
from checker.parsing.plain import parse_formula
from checker.symbolic.lyapunov.search import Certificate
from checker.verdicts import Verdict

FAMILIES = Path(__file__).parent.parent / "families"


def decide(family, claim_id, budget=None):
    paper = load(FAMILIES / f"attraction-{family}.claims.yaml")
    claim = next(claim for claim in paper.claims if claim.id == claim_id)
    (attracts,) = global_stability(Context(paper, claim))
    return attraction.decide(attracts, budget or Budget.start(60))


def numbers(finding):
    return {name: rational_value(value) for name, value in finding.counterexample.point.items()}


def plant(monkeypatch, certificate):
    monkeypatch.setattr(attraction, "find_certificate", lambda *_: certificate)


@pytest.mark.parametrize(
    ("family", "claim_id"),
    [
        ("competition", "coexistence"),
        ("food-chain", "no-top-predator"),
        ("virus", "chronic"),
        ("virus", "cleared"),
        ("lorenz", "at-one-too"),
    ],
)
def test_a_proof_shows_its_function_and_has_been_run(family, claim_id):
    finding = decide(family, claim_id)
    assert finding.verdict is Verdict.PROVED
    assert finding.samples >= 200
    assert parse_formula(finding.certificate).names


def test_a_failure_on_a_thin_set_is_found_on_that_set():
    assert 1 < numbers(decide("lorenz", "a-little-above"))["rho"] < 1 + 1e-9


def test_a_centre_is_refuted_where_the_damping_is_zero():
    finding = decide("predation", "undamped-too")
    assert finding.method == "a conserved quantity"
    assert numbers(finding)["c"] == 0


def test_the_start_shown_really_escapes():
    # (xy)' = xy(axy − 2), so exactly the starts with axy ≥ 2 fail to converge.
    values = numbers(decide("escape", "origin"))
    assert values["a"] * values["x"] * values["y"] >= 2


def test_the_start_shown_meets_the_region():
    values = numbers(decide("allee", "from-the-threshold"))
    assert values["x"] == values["A"]


def test_without_a_proof_runs_support_it_and_that_is_the_fallback(monkeypatch):
    plant(monkeypatch, None)
    kept = []
    finding = decide("mutualism", "weak", replace(Budget.start(60), fallback=kept.append))
    assert finding.verdict is Verdict.SUPPORTED
    assert finding.samples >= 200
    assert {each.verdict for each in kept} == {Verdict.SUPPORTED}


def test_a_function_that_rises_is_not_believed(monkeypatch):
    plant(monkeypatch, Certificate("a planted fault", "x + y", parse_formula("x + y")))
    assert decide("mutualism", "weak").verdict is Verdict.UNDECIDED


def test_a_proof_of_a_false_claim_stops_loudly(monkeypatch):
    plant(monkeypatch, Certificate("a planted fault", ""))
    with pytest.raises(ConflictError):
        decide("allee", "everywhere")
