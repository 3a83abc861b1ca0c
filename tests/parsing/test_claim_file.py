"""What a valid file may say, and what it then means."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from checker.errors import InputError
from checker.formula import rational_value
from checker.parsing.claim_file import amend, from_data, load, loads
from checker.parsing.plain import parse_condition, parse_formula
from checker.parsing.writer import dump, paper_data

EXAMPLES = sorted((Path(__file__).parents[1] / "examples").glob("*.yaml"))
HEAD = """\
format: 1
paper: {title: Test, year: 2020, authors: A. Author}
model:
  equations: {x: a*x - x*y, y: x*y - b*y}
  parameters: {positive: [a, b]}
  perturbations: {u: u0, v: v0}
points: {E: [b, a]}
"""


def claim_of(text, more=""):
    return loads(f"{HEAD}{more}\nclaims:\n  - {{id: c, {text}}}\n").claims[0]


def test_a_model_alone_is_valid():
    paper = loads(HEAD)
    assert paper.claims == ()
    assert paper.model.states == ("x", "y")
    assert (paper.citation.year, paper.citation.authors) == ("2020", ("A. Author",))
    assert loads(HEAD + "claims:\n").claims == ()


def test_scalars_are_never_retyped():
    paper = loads(
        "format: 1\npaper: {title: no}\n"
        "model: {equations: {N: on*null - 0.10}, parameters: {real: [on, null]}}"
    )
    assert paper.citation.title == "no"
    assert repr(paper.model.equations["N"]) == "add(mul(on, null), neg(0.10))"


def test_anchors_and_merge_keys():
    claims = loads(
        HEAD
        + """claims:
  - &first {id: one, kind: stability, at: E, is: neutral, given: &small [a < 1]}
  - {<<: *first, id: two, is: stable}
  - {id: three, kind: relation, holds: *small}
"""
    ).claims
    assert [(c.id, c.is_, c.line) for c in claims[:2]] == [
        ("one", "neutral", 9),
        ("two", "stable", 10),
    ]
    assert claims[1].given == claims[2].holds == (parse_condition("a < 1"),)


def test_greek_letters_are_spelled_out_wherever_a_name_stands():
    paper = loads("""
format: 1
paper: {title: Greek}
model:
  equations: {θ: -α*theta}
  parameters: {positive: alpha}
  perturbations: {ξ: ξ₀}
define: {τ: 1/α}
points: {E₀: [0]}
runs: {r: {parameters: {α: 2}, start: 1}}
claims:
  - {id: a, kind: solution, at: E0, roots: {names: λ₁, of: λ + α}, u: {xi: xi0*exp(lambda1*t)}}
  - {id: b, kind: hopf, at: E₀, parameter: α, free: [κ], threshold: tau = kappa}
""")
    assert paper.model.perturbations == {"xi": "xi0"}
    assert list(paper.runs["r"].parameters) == ["alpha"]
    assert paper.claims[0].roots.names == ("lambda1",)
    assert paper.claims[0].at in paper.points
    assert (paper.claims[1].parameter, paper.claims[1].free) == ("alpha", {"kappa": "positive"})


@pytest.mark.parametrize(
    ("more", "claim"),
    [
        ("define: {V: u^2 + x_bar*exp(-t)}", "kind: relation, at: E, holds: V > 0"),
        ("define: {V: u^2 + x_bar}", "kind: relation, holds: a > 0"),
        ("define: {p: lambda^2 + a*b}", "kind: charpoly, at: E, polynomial: p"),
        ("define: {p: s^2 + a*b}", "kind: charpoly, at: E, variable: s, polynomial: p"),
        ("define: {w: k*a}", "kind: relation, free: {real: k}, holds: w = w"),
        ("define: {w: k*a}", "kind: relation, define: {k: 2}, holds: w = 2*a"),
        (
            "define: {w: r + s, n: 2}",
            "kind: relation, roots: {names: [r, s], of: lambda^n}, holds: w = 0",
        ),
        ("define: {w: a, k: w}", "kind: relation, define: {k: 1, w: k}, holds: w = 1"),
        ("define: {x_bar: b}", "kind: relation, holds: x_bar = b"),
        ("define: {J: 2}", "kind: relation, holds: J = 2"),
        ("define: {w: e^a}", "kind: relation, free: [e], holds: e > 0"),
        ("", "kind: jacobian, matrix: [[a - y_bar, -x], [y, x_bar - b]]"),
        ("", "kind: equilibrium, at: [b*y_bar/a, a]"),
        ("", "kind: equilibria, points: []"),
        ("", "kind: eigenvalues, at: [0,0], values: a"),
        ("", "kind: trajectory, at: E, holds: limit(u) = 0"),
        ("", "kind: relation, holds: 'J[2, 2] = diff(dot(y), y)'"),
        ("", "kind: relation, holds: e^(-10^6*a) < 10^400"),
        ("", "kind: unchecked, reason: illegible, given: x_bar > 0"),
    ],
)
def test_accepted(more, claim):
    assert claim_of(claim, more).id == "c"


def test_a_run_is_written_out_as_numbers():
    more = "define: {k: 2*a}\nruns: {r: {parameters: {b: k + 1, a: 1/4}, start: E, until: 1e2}}"
    run = loads(HEAD + more).runs["r"]
    assert list(map(rational_value, run.start)) == [Fraction(3, 2), Fraction(1, 4)]
    assert (list(run.parameters), run.until) == (["a", "b"], 100)
    claim = claim_of("kind: equilibrium, at: E, run: r, tolerance: 10^-3", more)
    assert claim.tolerance == Fraction(1, 1000)


def test_a_correction_replaces_keys_and_merges_define():
    claim = claim_of(
        "kind: relation, define: {p: 1, q: 2}, holds: p = q, given: a > 1,"
        " erratum: {note: n, corrected: {define: {q: 1}, given: []}}"
    )
    fixed = claim.erratum.corrected
    assert {name: rational_value(value) for name, value in fixed.define.items()} == {"p": 1, "q": 1}
    assert (fixed.given, fixed.holds, fixed.erratum) == ((), claim.holds, None)
    assert claim.erratum.keys == {"define": {"q": "1"}, "given": []}


def test_a_correction_may_change_the_kind():
    fixed = claim_of(
        "kind: stability, at: E, is: stable,"
        " erratum: {note: n, corrected: {kind: spectrum, zero: 2}}"
    ).erratum.corrected
    assert (fixed.kind, fixed.at, fixed.is_, fixed.counts) == ("spectrum", "E", None, {"zero": 2})


def test_a_correction_may_define_a_name_that_was_free_or_a_root():
    fixed = claim_of(
        "kind: relation, free: [k, m], roots: {names: r, of: lambda - 1}, holds: k = m*r,"
        " erratum: {note: n, corrected: {define: {k: m, r: 1}}}"
    ).erratum.corrected
    assert (list(fixed.free), list(fixed.define), fixed.roots) == (["m"], ["k", "r"], None)


def test_amend_validates_like_a_file():
    paper = loads(
        HEAD + "claims: [{id: c, kind: eigenvalues, at: E, values: a, erratum: {note: n}}]"
    )
    claim = paper.claims[0]
    expected = replace(claim, values=(parse_formula("-b"),), erratum=None)
    assert amend(paper, claim, {"values": ["-b"]}) == expected
    with pytest.raises(InputError, match="<text>:8: unknown name 'z'"):
        amend(paper, claim, {"values": ["z"]})


def _without_lines(claim):
    erratum = claim.erratum
    if erratum and erratum.corrected:
        erratum = replace(erratum, corrected=_without_lines(erratum.corrected))
    return replace(claim, line=1, erratum=erratum)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_a_written_paper_reads_back_the_same(path):
    paper = load(path)
    again = loads(dump(paper_data(paper)))
    for field in ("citation", "model", "define", "points", "runs"):
        assert getattr(again, field) == getattr(paper, field)
    assert list(map(_without_lines, again.claims)) == list(map(_without_lines, paper.claims))


def test_python_values_are_read_as_their_text():
    data = {
        "format": 1,
        "paper": {"title": "a: b, #c", "doi": None},
        "model": {"equations": {"x": "max(-x, 0.1)"}},
        "claims": [{"id": 1, "kind": "spectrum", "at": (1e-05,), "zero": 1, "at_least": True}],
    }
    paper = from_data(data)
    claim = paper.claims[0]
    assert (paper.citation.title, claim.id, claim.at_least) == ("a: b, #c", "1", True)
    assert rational_value(claim.at[0]) == Fraction(1, 100000)
    assert loads(paper.source).claims == paper.claims
    data["claims"].append(data)
    with pytest.raises(InputError, match="over the limit"):
        from_data(data)


def test_latex_values_are_read_against_the_declared_names():
    claim = claim_of(r"kind: relation, at: E, holds: '$ab\bar{x} > 0$'")
    assert claim.holds == (parse_condition("a*b*x_bar > 0"),)
    with pytest.raises(InputError, match="found a formula"):
        claim_of("kind: relation, holds: $ab$")


def test_a_doubtful_comma_that_fits_the_count_is_a_warning():
    text = "format: 1\npaper: {title: T}\nmodel: {equations: {x: 0, y: 0, z: 0}}\npoints: {P: %s}"
    assert loads(text % "[0,5,1]").warnings == ()
    (warning,) = loads(text % "[0,5, 1]").warnings
    assert warning.startswith("<text>:4: read as 3 coordinates") and "'0.5'" in warning
