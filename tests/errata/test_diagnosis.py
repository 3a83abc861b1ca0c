"""Planted slips. Each expected formula was worked out from the model's equations."""

import random
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from checker.budget import Budget
from checker.engine import check_claim
from checker.errata import corrections, drafts, trees
from checker.errata.diagnosis import diagnose
from checker.errata.drafts import Correction
from checker.formula import ZERO, symbol
from checker.model import Erratum
from checker.numeric.evaluate import evaluate
from checker.parsing.claim_file import amend, from_data, load
from checker.parsing.plain import parse_formula
from checker.verdicts import Verdict

HERE = Path(__file__).parent


@cache
def paper_of(name):
    return load(HERE / f"{name}.yaml")


def claim_of(paper, claim_id):
    return next(claim for claim in paper.claims if claim.id == claim_id)


def diagnosis_of(paper, claim):
    finding = check_claim(paper, claim, Budget.start(name=claim.id))
    assert finding.verdict.fails
    return diagnose(paper, claim, finding, Budget.start(name=claim.id))


@cache
def diagnosed(path):
    name, claim_id = path.split("/")
    return diagnosis_of(paper_of(name), claim_of(paper_of(name), claim_id))


def small_paper(claims, define=None):
    model = {
        "equations": {"x": "-a*x + c*y + d*z", "y": "-b*y", "z": "e*z"},
        "states": "real",
        "parameters": {"positive": list("abcde")},
        "perturbations": {"u": "u0", "v": "v0", "w": "w0"},
    }
    data = {"format": "1", "paper": {"title": "T"}, "model": model, "define": define or {}}
    return from_data({**data, "points": {"O": ["0", "0", "0"]}, "claims": claims})


def same_formula(first, second):
    formulas = [parse_formula(first), parse_formula(second)]
    names = sorted(formulas[0].names | formulas[1].names)
    values = dict(zip(names, np.random.default_rng(1).uniform(1, 2, (len(names), 5)), strict=True))
    return np.allclose(*evaluate(formulas, values), rtol=1e-13, atol=0)


@pytest.mark.parametrize(
    ("path", "keys", "words"),
    [
        (
            "prey/point",
            {"define": {"yw": "r*(1 - xs/K)/a"}},
            "yw: the term xs/K has the wrong sign",
        ),
        ("prey/point-inline", {"at": ["d/b", "ys"]}, "inverted"),
        ("prey/point-garbled", {"at": ["xs", "ys"]}, "should be xs"),
        ("prey/list-short", {"points": ["E0", "E1", "E2"]}, "E2 is missing"),
        ("prey/list-misprinted", {"points": ["E0", ["K", "0"], "E2"]}, "r should be K"),
        (
            "prey/jacobian-two-slips",
            {"matrix": [["r - 2*r*x/K - a*y", "-a*x"], ["b*y", "b*x - d"]]},
            "lacks the factor 2. J[2, 1]: x should be y",
        ),
        ("prey/E0-eigenvalues", {"values": ["r", "-d"]}, "wrong sign"),
        ("prey/E0-v", {"u": {"v": "v0*exp(-d*t)"}}, "b should be d"),
        ("prey/E0-trajectory", {"holds": "(u/u0)^(1/r) = (v/v0)^(-1/d)"}, "exponents are inverted"),
        ("prey/E0-crossing", {"time": "log(u0/v0)/(-r - d)"}, "the term r has the wrong sign"),
        ("prey/E1-u", {"define": {"W": "-a*K*v0/(m + r)"}}, "W: the term r"),
        ("prey/E1-curve", {"define": {"W": "-a*K*v0/(m + r)"}}, "W: the term r"),
        ("prey/E2-polynomial", {"polynomial": "lambda^2 + r*xs/K*lambda + a*b*xs*ys"}, "sign"),
        ("prey/E2-eigenvalues", {"define": {"D": "p^2 - 4*a*b*xs*ys"}}, "2 should be 4"),
        ("prey/E2-trace", {"holds": "trace(J) = -r*xs/K"}, "lacks the divisor K"),
        ("prey/square", {"holds": "(a + b)^2 = a^2 + 2*a*b + b^2"}, "lacks the factor 2"),
        ("prey/weight", {"define": {"w": "a/b"}}, "inverted"),
        ("prey/derivative-garbled", {"derivative": "-r/K*(x - x_bar)^2"}, "should be"),
        ("epidemic/R0-garbled", {"value": "R0"}, "should be R0"),
        ("epidemic/bound", {"region": ["S + E + I <= L/mu"]}, "gamma for mu"),
        ("loop/hopf-garbled", {"threshold": "c = a*b"}, "threshold"),
        ("prey/E0-stable", {"is": "unstable"}, "unstable, not stable"),
        ("prey/E1-stable", {"iff": ["m < 0"]}, "stable exactly where"),
        ("prey/E1-unstable", {"iff": ["m > 0"]}, "unstable exactly where"),
        ("loop/stable", {"iff": ["c < a*b"]}, "exactly where"),
        ("epidemic/threshold", {"iff": ["R0 < 1"]}, "R0 > 1 should be R0 < 1"),
        ("prey/feasible-always", {"iff": ["m > 0"]}, "feasible exactly where"),
        ("prey/E1-counts", {"positive": "1", "negative": "1"}, "1 with a positive real part"),
        ("prey/E1-counts-sometimes", {"given": ["m < 0"]}, "where m < 0"),
        ("prey/touching", {"holds": "(a - b)^2 >= 0"}, ">="),
        ("prey/W-negative", {"iff": ["r < m"]}, "exactly where"),
        ("prey/definite", {"is": "nonpositive"}, "semi-definite"),
        ("prey/form", {"given": ["m > 0", "a*d > b^2"]}, "a*d > b^2"),
        ("prey/E0-attracts", {"at": "E1"}, "tend to E1"),
        ("prey/E1-attracts", {"given": ["m < 0"]}, "globally stable where"),
        ("prey/E0-never", {"kind": "trajectory", "holds": "u > v"}, "never cross"),
        # The run's equilibrium is (10/7, 22/21), and its trace there is -10/21.
        ("prey/rounded-point", {"at": ["1.43", "1.05"]}, "1.05, not 1.25"),
        ("prey/rounded-eigenvalues", {"values": ["-1.00", "1.10"]}, "1.10"),
        ("prey/rounded-polynomial", {"polynomial": "lambda^2 + 0.476*lambda + 0.524"}, "0.524"),
        ("prey/rounded-trace", {"holds": "trace(J) = -0.476"}, "-0.476"),
        ("prey/limit-named", {"at": "E2"}, "converges to E2"),
        ("prey/start", {"holds": ["x = 1.00", "y = 2.00"]}, "y should be 2.00, not 2.50"),
        ("prey/order", {"holds": "x < y"}, "x is less than y, not greater"),
    ],
)
def test_correction(path, keys, words):
    assert diagnosed(path).correction == keys
    assert words in diagnosed(path).explanation


def test_a_slip_too_fine_for_floats_is_mended_and_the_other_entries_stay():
    matrix = diagnosed("prey/jacobian-last-digit").correction["matrix"]
    assert same_formula(matrix[0][0], "r - 2*r*x/K - a*y")
    assert [matrix[0][1], *matrix[1]] == ["-a*x", "b*y", "b*x - d"]


def test_an_irreducible_cubic_gets_named_roots():
    roots = {
        "names": ["lambda1", "lambda2", "lambda3"],
        "of": "lambda^3 + a*lambda^2 + b*lambda + c",
    }
    assert diagnosed("loop/eigenvalues").correction == {"roots": roots, "values": roots["names"]}
    assert diagnosed("loop/u").correction["roots"] == roots


def test_two_abbreviations_with_a_slip_each():
    formula = "(u0 - P - Q)*exp(-a*t) + P*exp(-b*t) + Q*exp(e*t)"
    claim = {"id": "u", "kind": "solution", "at": "O", "u": {"u": formula}}
    paper = small_paper([claim], {"P": "c*v0/(a + b)", "Q": "w0/(a + e)"})
    define = diagnosis_of(paper, paper.claims[0]).correction["define"]
    assert same_formula(define["P"], "c*v0/(a - b)")
    assert same_formula(define["Q"], "d*w0/(a + e)")


def test_a_perturbation_that_has_no_limit():
    claim = {"id": "c", "kind": "trajectory", "at": "O", "given": "w0 > 0", "holds": "limit(w) = 0"}
    paper = small_paper([claim])
    assert diagnosis_of(paper, paper.claims[0]).correction == {"holds": "limit(1/w) = 0"}


def test_a_misprinted_special_start():
    # u - v has the rates -a, -b and e. The first is absent if u0 = c*v0/(a - b) + d*w0/(a + e).
    given = ["v0 > 0", "w0 > 0", "u0 = c*v0/(a - b) + d*w0/a"]
    claim = {"id": "c", "kind": "crossing", "at": "O", "given": given, "between": ["u", "v"]}
    paper = small_paper([{**claim, "time": "log((a + e)*(a - b - c)*v0/((a - b)*d*w0))/(b + e)"}])
    found = diagnosis_of(paper, paper.claims[0]).correction
    name, value = found["given"][-1].split(" = ")
    true = {"u0": "c*v0/(a - b) + d*w0/(a + e)", "w0": "(u0 - c*v0/(a - b))*(a + e)/d"}
    assert list(found) == ["given"]
    assert same_formula(value, true[name])


def test_a_true_crossing_time_of_a_run():
    # x = exp(t) and y = 3*exp(-t) meet at t = log(3)/2 = 0.549, and y leads until then.
    model = {"equations": {"x": "a*x", "y": "-a*y"}, "parameters": {"positive": ["a"]}}
    claim = {"id": "c", "kind": "run_crossing", "run": "f", "between": ["x", "y"], "leader": "x"}
    data = {"format": "1", "paper": {"title": "T"}, "model": model}
    data["runs"] = {"f": {"parameters": {"a": "1"}, "start": ["1", "3"], "until": "2"}}
    paper = from_data({**data, "claims": [{**claim, "time": "0.8"}]})
    assert diagnosis_of(paper, paper.claims[0]).correction == {"time": "0.549", "leader": "y"}


@pytest.mark.parametrize(
    "claim",
    [
        {"kind": "relation", "holds": "a > b"},
        {"kind": "relation", "holds": "a*b - c*d > 0"},
        {"kind": "relation", "given": ["a > b", "b > a"], "holds": "a = c"},
    ],
)
def test_no_correction_restates_or_empties_the_claim(claim):
    paper = small_paper([{"id": "c", **claim}])
    assert diagnosis_of(paper, paper.claims[0]).correction is None


def test_a_trajectory_is_not_edited_into_an_identity():
    holds = "(v/v0)^a*(v/v0)^a = 1"
    claim = {"id": "c", "kind": "trajectory", "at": "O", "given": "v0 > 0", "holds": holds}
    paper = small_paper([claim])
    assert diagnosis_of(paper, paper.claims[0]).correction == {"holds": "v = v0*exp(-b*t)"}


def test_a_false_proposal_is_never_returned(monkeypatch):
    false = [Correction({"values": ["r", "d"]}, ""), Correction({"values": ["unknown"]}, "")]
    monkeypatch.setattr(corrections, "proposals", lambda *_: iter(false))
    paper = paper_of("prey")
    assert diagnosis_of(paper, claim_of(paper, "E0-eigenvalues")).correction is None


def test_a_recorded_erratum_is_not_read():
    paper = paper_of("prey")
    claim = claim_of(paper, "E0-eigenvalues")
    keys = {"values": ["-d"]}
    recorded = replace(claim, erratum=Erratum("note", amend(paper, claim, keys), keys))
    assert diagnosis_of(paper, recorded).correction == {"values": ["r", "-d"]}


@pytest.mark.parametrize(
    ("claim_id", "cause"),
    [
        ("point-stable", "point"),
        ("E0-eigenvalues", "E0-jacobian"),
        ("E0-stable", "E0-jacobian"),
        ("E0-u", "E0-jacobian"),
        ("E1-curve", "E1-u"),
        ("definite", "derivative-garbled"),
        # These are wrong in ways of their own.
        ("E0-jacobian", None),
        ("E0-v", None),
        ("E0-trajectory", None),
        ("E1-u", None),
        ("W-negative", None),
        ("point-inline", None),
    ],
)
def test_cause(claim_id, cause):
    assert diagnosed(f"prey/{claim_id}").caused_by == cause


def test_a_misdefined_threshold_is_mended_once_for_all_that_use_it():
    model = {"equations": {"I": "b*I*(1 - I) - g*I"}, "parameters": {"positive": ["b", "g"]}}
    claims = [
        {"id": "R0", "kind": "reproduction_number", "at": ["0"], "value": "R0"},
        {"id": "dies", "kind": "stability", "at": ["0"], "given": "R0 < 1", "is": "stable"},
    ]
    claims[0]["new_infections"] = {"I": "b*I*(1 - I)"}
    data = {"format": "1", "paper": {"title": "T"}, "model": model, "claims": claims}
    paper = from_data({**data, "define": {"R0": "b/(2*g)"}})
    first, second = (diagnosis_of(paper, claim) for claim in paper.claims)
    assert same_formula(first.correction["define"]["R0"], "b/g")
    assert (second.correction, second.caused_by) == (first.correction, "R0")


def test_a_limit_that_follows_from_a_misprinted_eigenvalue():
    claims = [
        {"id": "roots", "kind": "eigenvalues", "at": "O", "values": ["-a", "-b", "-e"]},
        {"id": "limit", "kind": "trajectory", "at": "O", "holds": "limit(w) = 0"},
    ]
    paper = small_paper(claims)
    assert diagnosis_of(paper, paper.claims[1]).caused_by == "roots"


def test_causes_do_not_depend_on_the_order_of_asking():
    at = {"at": "O", "given": ["0 < w0", "w0 < v0"]}
    claims = [
        {"id": "roots", "kind": "eigenvalues", "at": "O", "values": ["-a", "-b", "-e"]},
        {"id": "stable", "kind": "stability", "at": "O", "is": "stable"},
        {"id": "v", "kind": "solution", "at": "O", "u": {"v": "v0*exp(-c*t)"}},
        {"id": "t", "kind": "crossing", **at, "between": ["v", "w"], "time": "log(v0/w0)/(c + e)"},
        {"id": "empty", "kind": "relation", "given": "a + b < 0", "holds": "a = b"},
        {"id": "again", "kind": "relation", "given": ["a + b < 0", "c > 1"], "holds": "a = c"},
    ]
    for step in (1, -1):
        paper = small_paper(claims)
        found = {c.id: diagnosis_of(paper, c).caused_by for c in paper.claims[::step]}
        links = {claim_id: cause for claim_id, cause in found.items() if cause}
        assert links == {"stable": "roots", "t": "v", "again": "empty"}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_a_random_slip_in_a_true_solution_is_undone(seed):
    formula = "(u0 - P - Q)*exp(-a*t) + P*exp(-b*t) + Q*exp(e*t)"
    claim = {"id": "u", "kind": "solution", "at": "O", "u": {"u": formula}}
    paper = small_paper([claim], {"P": "c*v0/(a - b)", "Q": "d*w0/(a + e)"})
    chance, true = random.Random(seed), paper.claims[0]
    slots = {drafts.Slot("define", name): body for name, body in paper.define.items()}
    slot, body = chance.choice([*slots.items(), (drafts.Slot("u", "u"), true.u["u"])])
    path, node = chance.choice([found for found in trees.walk(body) if found[1] is not ZERO])
    slip = chance.choice([-node, 2 * node, node * symbol("d")])
    wrong = amend(
        paper, true, drafts.keys_for(paper, true, {slot: trees.with_part(body, path, slip)})
    )
    found = diagnosis_of(paper, wrong)
    assert not re.search("simple misprint|no term in|right exponents", found.explanation)
    mended = amend(paper, wrong, found.correction)
    assert check_claim(paper, mended, Budget.start()).verdict is Verdict.PROVED


@pytest.mark.slow
def test_the_missing_factor_in_rekha_and_its_consequence():
    paper = load(HERE.parent.parent / "claims" / "rekha2022.claims.yaml")
    found = diagnosis_of(paper, claim_of(paper, "E8-u3"))
    assert found.correction == {"define": {"R7": "(a13*mu*R5 + a23*mu*u20)/(a2 + psi)"}}
    assert found.explanation == "R7: the term R5 lacks the factor a13*mu."
    assert diagnosis_of(paper, claim_of(paper, "E8-trajectory-u2-u3")).caused_by == "E8-u3"
