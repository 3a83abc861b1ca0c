"""A seeded slice of both error-rate benchmarks, and checks that they can fail."""

from collections import Counter
from fractions import Fraction

import false_alarms
import misses
import pytest

from checker.formula import number
from checker.parsing.claim_file import loads
from checker.verdicts import Counterexample, Finding, Verdict

LOGISTIC = """\
format: 1
paper: {title: Logistic growth}
model:
  equations: {x: a*x - b*x^2}
  parameters: {positive: [a, b]}
  perturbations: {u: u0}
define: {k: a/b}
claims:
"""


def judged(claim, finding):
    paper = loads(f"{LOGISTIC}  - {{id: one, at: [k], {claim}}}\n")
    return misses.judge(paper, paper.claims[0], finding)


def refuted_at(**values):
    point = {name: number(Fraction(value)) for name, value in values.items()}
    return Finding(Verdict.REFUTED, counterexample=Counterexample({}, point=point))


@pytest.mark.slow
def test_no_mutant_is_missed():
    found = list(misses.outcomes(seed=0, share=0.015))
    assert [outcome for outcome in found if outcome.result in misses.FAULTS] == []
    assert Counter(outcome.result for outcome in found)["caught"] >= 20


@pytest.mark.slow
def test_no_true_claim_raises_an_alarm():
    found = list(false_alarms.outcomes(seed=0, share=0.02))
    assert [outcome for outcome in found if outcome.result not in ("proved", "supported")] == []
    assert len({outcome.group for outcome in found}) == 11


@pytest.mark.parametrize(
    ("true", "false"),
    [
        ("kind: jacobian, matrix: [[-a]]", "kind: jacobian, matrix: [[-a*(1 + 1e-12)]]"),
        ("kind: eigenvalues, values: [-a]", "kind: eigenvalues, values: [-a - 1e-12]"),
        ("kind: charpoly, polynomial: b*(lambda + a)", "kind: charpoly, polynomial: lambda + b"),
        ("kind: stability, is: stable", "kind: stability, is: neutral"),
        ("kind: solution, u: {u: u0*exp(-a*t)}", "kind: solution, u: {u: u0*exp(-a*t^2)}"),
        (
            "kind: relation, holds: dot(x) > 0, iff: x < k",
            "kind: relation, holds: dot(x) > 0, iff: x <= k",
        ),
        ("kind: invariant, region: x < 2*k", "kind: invariant, region: x < k/2"),
    ],
)
def test_the_oracle_sees_a_miss(true, false):
    assert judged(true, Finding(Verdict.PROVED)) == "holds"
    assert judged(false, Finding(Verdict.PROVED)) == "missed"


def test_the_oracle_sees_a_wrong_refutation():
    claim = "kind: relation, given: b < 2, holds: a < 1e9"
    assert judged(claim, refuted_at(a=10**9, b=1)) in ("caught", "replayed")
    assert judged(claim, refuted_at(a=10**9 - 1, b=1)) == "wrong"
    assert judged(claim, refuted_at(a=10**9, b=2)) == "wrong"
    assert judged(claim, Finding(Verdict.VACUOUS)) == "wrong"
