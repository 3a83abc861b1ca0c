"""One slip and its consequences. Expected values are worked out from each model's equations."""

from functools import cache
from pathlib import Path

import pytest

from checker.budget import Budget
from checker.engine import check_claim
from checker.errata.diagnosis import diagnose
from checker.parsing.claim_file import amend, load

HERE = Path(__file__).parent


@cache
def paper_of(name):
    return load(HERE / f"{name}.yaml")


@cache
def diagnosed(path):
    name, claim_id = path.split("/")
    paper = paper_of(name)
    claim = next(claim for claim in paper.claims if claim.id == claim_id)
    finding = check_claim(paper, claim, Budget.start(name=claim_id))
    assert finding.verdict.fails
    found = diagnose(paper, claim, finding, Budget.start(name=claim_id))
    if found.correction:
        pasted = amend(paper, claim, found.correction)
        assert check_claim(paper, pasted, Budget.start()).verdict.holds
    return found


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("holling/threshold", "roots"),
        ("holling/attracts", "origin-jacobian"),
        ("threshold/derivative", "R0"),
        ("weights/cross-term", "weights-exist"),
        ("weights/square", "weights-exist"),
        ("weights/v", "u"),
        # These are wrong in ways of their own.
        ("holling/other-threshold", None),
        ("holling/two-faulty-steps", None),
        ("weights/other-term", None),
        ("weights/wider-range", None),
        ("weights/square-with-a-slip", None),
        ("weights/v-other-rate", None),
    ],
)
def test_cause(path, cause):
    assert diagnosed(path).caused_by == cause


R0 = {"define": {"R0": "beta*L/(mu*(gamma + mu))"}}


@pytest.mark.parametrize(
    ("path", "keys"),
    [
        ("threshold/R0", R0),
        ("threshold/derivative", R0),
        ("threshold/two-signs", {"polynomial": "(lambda + mu)*(lambda - beta*L/mu + gamma + mu)"}),
        ("threshold/two-entries", {"matrix": [["-mu", "-g"], ["0", "g - gamma - mu"]]}),
        ("threshold/bound", {"region": ["S + I <= L/mu"]}),
        (
            "holling/point",
            {"at": ["d*h/(c*a - d)", "r*(1 - d*h/(c*a - d)/K)*(h + d*h/(c*a - d))/a"]},
        ),
    ],
)
def test_correction(path, keys):
    assert diagnosed(path).correction == keys


def test_a_wrong_sign_is_not_hidden_in_an_abbreviation():
    # The roots are -mu and g - mu; the printed polynomial has g + mu.
    assert list(diagnosed("threshold/carried-sign").correction) == ["polynomial"]


def test_a_misprinted_reproduction_number_is_kept_out_of_other_corrections():
    (condition,) = diagnosed("threshold/always-stable").correction["iff"]
    assert "beta" in condition
    assert "R0" not in condition


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("threshold/R0", "R0 lacks the divisor mu."),
        ("holling/origin-roots", "The first eigenvalue has the wrong sign."),
        ("holling/roots", "In the second eigenvalue, the factor h should be h + K."),
        ("weights/cross-term", "l*b + c is positive, not zero."),
    ],
)
def test_words(path, words):
    assert diagnosed(path).explanation == words
