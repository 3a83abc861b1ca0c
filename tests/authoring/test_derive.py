"""`derive` writes what the textbooks say, and only what passes its check."""

from functools import cache
from pathlib import Path

import pytest

from checker.authoring.derive import proposals
from checker.authoring.derive.analysis import analyse
from checker.authoring.derive.as_claims import claim_file
from checker.authoring.derive.as_latex import manuscript
from checker.budget import Budget
from checker.engine import check_claim
from checker.formula import ONE
from checker.model import Claim
from checker.parsing.claim_file import from_data, load, loads
from checker.parsing.plain import parse_formula
from checker.printing import plain
from checker.review import Outcome
from checker.witness.exact import truth

EXAMPLES = Path(__file__).parents[1] / "examples"


def in_process(step, paper, timeout, seed, name):
    return Outcome(step(paper, Budget.start(timeout, seed, name)))


def model(equations, positive, **keys):
    sections = {"equations": equations, "parameters": {"positive": positive}, **keys}
    return from_data({"format": "1", "paper": {"title": "t"}, "model": sections})


def derived(paper, run=in_process):
    return claim_file(analyse(paper, run, 60, 0))


def values(**numbers):
    return {name: parse_formula(str(value)) for name, value in numbers.items()}


@cache
def sir():
    paper = model({"S": "A - b*S*I - m*S", "I": "b*S*I - g*I"}, ["A", "b", "m", "g"])
    return analyse(paper, in_process, 60, 0)


@pytest.mark.slow
def test_the_sir_model_has_its_threshold_theorem():
    paper = loads(claim_file(sir()))
    claims = {claim.id: claim for claim in paper.claims}
    assert len(paper.points) == 2
    for b, endemic in (("1.01", True), ("0.99", False)):
        at = values(A=6, m=2, g=3, b=b, S_bar=3)
        assert all(truth(c, at) for c in claims["E2-feasible"].iff) == endemic
        assert all(truth(c, at) for c in claims["E1-stability"].iff) != endemic
    assert (claims["E2-stability"].is_, claims["E2-stability"].iff) == ("stable", None)
    assert {"E1-global-stability", "E2-global-stability", "E2-V-positive"} <= claims.keys()


def test_equilibria_keep_the_paper_s_names():
    source = loads(
        """
        format: 1
        paper: {title: Allee effect}
        model: {equations: {x: x*(x - a)*(2*b - x)}, parameters: {positive: [a, b]}}
        define: {K: b + b}
        points: {Full: [K], E1: [a/2], Again: [2*b], Line: [x], 50%: [a], E0: [0]}
        """
    )
    found = proposals.equilibria(source, source, Budget.start()).points
    names = {plain(x): name for name, (x,) in found.items()}
    assert names == {"0": "E0", "2*b": "Full", "a": "E2"}
    assert list(found) == ["Full", "E0", "E2"]


@pytest.mark.slow
def test_the_manuscript_is_balanced_latex():
    text = manuscript(sir())
    assert r"E_{1} &= \left(\frac{A}{m}, 0\right)" in text
    assert "is locally asymptotically stable if and only if" in text
    assert text.count("{") == text.count("}")
    assert text.count(r"\begin{align*}") == text.count(r"\end{align*}")
    assert text.count("$") % 2 == 0


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["irreducible-cubic", "lotka-volterra", "quintic-equilibrium", "theta-logistic"]
)
def test_every_claim_holds_under_another_seed(name):
    paper = loads(derived(load(EXAMPLES / f"{name}.claims.yaml")))
    assert {"equilibrium", "jacobian", "stability", "solution"} <= {c.kind for c in paper.claims}
    for claim in paper.claims:
        assert check_claim(paper, claim, Budget.start(60, 7, claim.id)).verdict.holds


def test_an_equilibrium_with_no_formula_is_told_and_the_list_is_not_called_complete():
    text = derived(model({"x": "a - x - x^5"}, ["a"]))
    assert "# Not derived: the equilibria: no formula was found" in text
    assert [claim.kind for claim in loads(text).claims] == ["jacobian"]


def test_a_wrong_result_is_left_out(monkeypatch):
    wrong = proposals.Proposal([[Claim("jacobian", "jacobian", matrix=((ONE,),))]])
    monkeypatch.setattr(proposals, "general_jacobian", lambda paper, budget: wrong)
    text = derived(model({"x": "a + x^2"}, ["a"]))
    assert "# Not derived: the Jacobian: a result did not pass its check" in text
    assert [claim.kind for claim in loads(text).claims] == ["equilibria"]


def test_steps_that_run_out_of_time_still_leave_a_claim_file():
    text = derived(model({"x": "-a*x"}, ["a"]), lambda *_: Outcome(stopped="ran out of time"))
    assert "# Not derived: the equilibria: ran out of time." in text
    assert loads(text).claims == ()


@pytest.mark.slow
def test_new_names_avoid_those_of_the_model():
    paper = loads(derived(model({"u1": "lambda*u1*(1 - u1/V)"}, ["lambda", "V"])))
    assert {"E2-solution", "E2-V-positive"} <= {claim.id for claim in paper.claims}


@pytest.mark.slow
def test_the_command_writes_a_file_that_passes(errata, logistic_file):
    source = logistic_file("id: rest, kind: equilibrium, at: [0]")
    assert errata("derive", source, "-o", "derived.claims.yaml").code == 0
    assert errata("check", "derived.claims.yaml", "--jobs", "1").code == 0
    assert len(load("derived.claims.yaml").points) == 2
