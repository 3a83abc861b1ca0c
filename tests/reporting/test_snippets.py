"""Each snippet runs on a false claim and on its true twin, so it must compute the truth itself."""

import ast
import math
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from checker.budget import Budget
from checker.engine import check_claim
from checker.parsing.claim_file import load
from checker.parsing.keys import KINDS
from checker.reporting.digest import Digest
from checker.reporting.snippets import BUILDERS, snippet
from checker.reporting.snippets.python import Identifiers
from checker.verdicts import Finding, Verdict

EXAMPLES = [
    path
    for path in sorted((Path(__file__).parents[1] / "examples").glob("*.claims.yaml"))
    if "erratum" in path.read_text(encoding="utf-8")
]

# J at E is [[-a, a], [0, -b]].
HOST = """
model:
  equations: {x: a*(y - x), y: y*(b - y)}
  parameters: {positive: [a, b]}
  perturbations: {u: u0, v: v0}
define: {R: a*v0/(a - b)}
points: {O: [0, 0], E: [b, b]}
runs:
  rest: {parameters: {a: 1, b: 2}, start: [4, 2]}
"""
# x = t and y = 1 + t/2 cross at t = 2.
RACE = """
model: {equations: {x: 1, y: k}, parameters: {positive: [k]}}
runs: {race: {parameters: {k: 0.5}, start: [0, 1]}}
"""
SPIRAL = """
model:
  equations: {x: (m - 1)*x - y, y: x + (m - 1)*y}
  states: real
  parameters: {real: [m]}
"""
SIR = """
model:
  equations: {S: 1 - beta*S*I - S, I: beta*S*I - gamma*I}
  parameters: {positive: [beta, gamma]}
"""
BISTABLE = "model: {equations: {x: x*(x - 1)*(2 - x)}, parameters: {}}"
AWKWARD = """
model:
  equations: {print: -lambda*print*sp}
  parameters: {positive: [lambda, sp, value, None, α]}
"""
AT = "a = 3; b = 2; u0 = 1; v0 = 1/2"
SOLVED = "(u0 - R)*exp(-a*t) + R*exp(-b*t)"

# The model, the claim with a gap, a false and a true filling, and the values.
CASES = [
    (HOST, "equilibrium, at: [%s, b]", "a", "b", AT),
    (HOST, "equilibria, points: [%s]", "O", "O, E", f"{AT}; x = 2; y = 2"),
    (HOST, "equilibria, points: [%s]", "E", "O, E", AT),
    (HOST, "equilibria, points: [O, E%s]", ", [a, b]", "", AT),
    (HOST, "feasible, at: [0, a - b], iff: %s", "a < b", "a > b", AT),
    (HOST, "jacobian, matrix: [[-a, a], [0, b - %s]]", "y", "2*y_bar", f"{AT}; x = 1; y = 5"),
    (HOST, "jacobian, at: E, matrix: [[-a, a], [0, %s]]", "b", "-y", AT),
    (HOST, "charpoly, at: E, polynomial: 2*(lambda + a)*(%s)", "lambda - b", "lambda + b", AT),
    (HOST, "charpoly, at: E, polynomial: (lambda + a)*(lambda + b)*%s", "lambda", "a", AT),
    (HOST, "eigenvalues, at: E, values: [-a, %s]", "-a", "-b", AT),
    (HOST, "eigenvalues, at: E, run: rest, values: [%s]", "-2.02", "-2.00, -1.0", ""),
    (HOST, "spectrum, at: O, %s", "positive: 2", "positive: 1, complex: 0", AT),
    (HOST, "stability, at: E, is: %s", "unstable", "stable", AT),
    (HOST, "stability, at: [%s, b], is: stable", "a", "b", AT),
    (HOST, "solution, at: E, given: a > b, u: {u: %s}", "u0*exp(-a*t)", SOLVED, f"{AT}; t = 1"),
    (HOST, f"solution, at: E, u: {{u: {SOLVED}%s}}", " + t/10^30", "", f"{AT}; t = 1"),
    (HOST, "trajectory, at: E, holds: %s = (y - b)/v0", "exp(-a*t)", "exp(-b*t)", f"{AT}; t = 1"),
    (HOST, "trajectory, at: E, holds: v/v0 > %s", "1/2", "-1/2", AT),
    (HOST, "trajectory, at: %s, holds: limit(v) = 0", "O", "E", AT),
    (HOST, "trajectory, at: E, flow: linear, holds: dot(v) = %s*v", "b", "-b", f"{AT}; t = 1"),
    # u = 3/2·exp(−2t) − 5/4·exp(−3t) meets v = exp(−2t)/2 where exp(t) = 5/4.
    (HOST, "crossing, at: E, between: [u, v], time: log(%s)", "2", "5/4", f"{AT}; u0 = 1/4"),
    # With u0 = 0 they meet where exp(t) = 3/2. Values this large need a precise time.
    (HOST, "crossing, at: E, between: [u, v], time: log(%s)", "2", "3/2", f"{AT}; u0=0; v0=10^9"),
    # With u0 = 1 they meet where exp(t) = 1/2, which is in the past.
    (HOST, "crossing, at: E, between: [u, v], time: log(3/2 - u0)", "1", "1/4", f"{AT}; u0 = %s"),
    (HOST, "crossing, at: %s, between: [u, v]", "E", "O", AT),
    (HOST, "relation, holds: %s", "a < b or not a != 3", "a > b > 1", "a = 4; b = 2"),
    (HOST, "relation, holds: sqrt(b - a) %s", "< 1", "= sqrt(-1)", AT),
    (HOST, "relation, given: a = b, holds: %s = a + b", "(a^2 - b^2)/(a - b)", "2*a", "a=1;b=1"),
    (HOST, "relation, at: E, holds: %s", "trace(J) > 0", "det(J) = -b*J[1, 1]", AT),
    (HOST, "relation, holds: diff(a^2*x, a) = %s*x", "a", "2*a", f"{AT}; x = 5"),
    (HOST, "relation, holds: a^%s = 2", "2", "3", "a = root(x^3 - 2, 1.25992104989)"),
    (HOST, "relation, holds: a^3 = %s", "2", "4", "a = root(x^3 - 2, 1.25992104989)^2"),
    (HOST, "relation, holds: a^2 = %s", "2", "-2", "a = root(x^2 + 2, 0 - 1.41421356*sqrt(-1))"),
    (
        HOST,
        "lyapunov_derivative, at: E, function: y - b*log(y), derivative: %s",
        "v^2",
        "-v^2",
        f"{AT}; x = 1; y = 5",
    ),
    (HOST, "definiteness, at: E, expression: (u - v)^2, is: %s", "positive", "nonnegative",
     f"{AT}; x = 1; y = 1"),
    (HOST, "definiteness, at: E, expression: u^2 + v^2%s, is: positive", " + 1", "", AT),
    (HOST, "global_stability, at: %s", "O", "E", AT),
    (BISTABLE, "global_stability, at: [%s]", "2", "0", "x = 1/2"),
    (HOST, "invariant, region: y < %s", "1", "b + 1", f"{AT}; x = 1; y = 1"),
    (SIR, "reproduction_number, at: [1, 0], new_infections: {I: beta*S*I}, value: %s",
     "beta", "beta/gamma", "beta = 3; gamma = 2"),
    (SPIRAL, "hopf, at: [0, 0], parameter: m, threshold: m = %s", "0", "1", "m = %s"),
    (RACE, "run_crossing, run: race, between: [x, y], time: %s", "2.03", "2.00", ""),
    (RACE, "run_crossing, run: race, between: [x, y], time: 2.0, leader: %s", "x", "y", ""),
    (HOST, "run_limit, run: rest, at: %s", "O", "E", ""),
    # x = 2 + 2·exp(−t), which is 2.7358 at t = 1.
    (HOST, "run_state, run: rest, time: 1, holds: x = %s", "2.76", "2.74", ""),
    (HOST, "run_state, run: rest, time: 0, holds: dot(x) %s 0", ">", "<", ""),
    (AWKWARD, "relation, holds: dot(print) = %s*value*None*α", "print", "-print",
     "lambda = 2; sp = 15; value = 2; None = 3; alpha = 5; print = 1"),
]  # fmt: skip


def written(results, model, claim, finding):
    source = f"format: 1\npaper: {{title: T}}\n{model}\nclaims: [{{id: c, kind: {claim}}}]"
    source = re.sub(r"holds: (.*(J\[|diff).*)(?=}])", r'holds: "\1"', source)
    return snippet(Digest(results(source, {"c": finding})).entries["c"])


def run(code):
    variables = {}
    exec(code, variables)
    return variables


@pytest.mark.parametrize(
    ("model", "claim", "false", "true", "values"), CASES, ids=[case[1] for case in CASES]
)
def test_snippet_tells_a_false_claim_from_its_twin(
    results, refuted, model, claim, false, true, values
):
    for filling, expected in ((false, False), (true, True)):
        finding = refuted(values.replace("%s", filling))
        code = written(results, model, claim.replace("%s", filling), finding)
        assert run(code)["holds"] is expected, code
        imported = set(re.findall(r"^(?:from|import) (\w+)", code, re.MULTILINE))
        assert imported <= {"sympy", "mpmath", "scipy", "itertools"}


def test_every_kind_that_can_be_refuted_has_a_tested_snippet():
    assert {case[1].split(",")[0] for case in CASES} == set(BUILDERS) == set(KINDS) - {"unchecked"}


def test_snippet_recomputes_both_values(commensal):
    variables = run(snippet(Digest(commensal).entries["u1"]))
    assert float(variables["true"][0]) == pytest.approx(3 / math.e - 2 / math.e**3)
    printed = variables["value"](variables["printed"][0])
    assert float(printed) == pytest.approx(1.5 / math.e - 0.5 / math.e**3)


@pytest.mark.slow
def test_snippet_runs_in_a_fresh_interpreter(commensal):
    code = snippet(Digest(commensal).entries["u1"])
    done = subprocess.run([sys.executable, "-"], input=code, text=True, capture_output=True)
    assert done.stdout.endswith("The claim holds here: False\n"), done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_snippets_replay_the_checkers_own_counterexamples(results, path):
    paper = load(path)
    findings = {
        claim.id: check_claim(paper, claim, Budget.start(name=claim.id))
        for claim in paper.claims
        if claim.erratum
    }
    errata = Digest(results(paper.source, findings)).errata
    assert [entry.id for entry in errata] == list(findings)
    for entry in errata:
        variables = run(snippet(entry))
        assert variables.get("vacuous") or variables["holds"] is False, entry.id


def test_snippet_rejects_values_outside_the_claims_conditions(results, refuted):
    code = written(results, HOST, "relation, given: a < b, holds: a = 1", refuted(AT))
    with pytest.raises(AssertionError):
        run(code)


def test_refutation_by_argument_is_shown_at_allowed_values(results):
    claim = "crossing, at: O, given: [u0 > 0, v0 = 0], between: [u, v], for: some"
    code = written(results, HOST, claim, Finding(Verdict.REFUTED))
    assert "as an example" in code
    assert run(code)["holds"] is False


@pytest.mark.parametrize(
    ("given", "vacuous"),
    [
        ("a^2 + b^2 < 2*a*b", True),
        ("a^2 + b^2 <= 2*a*b", False),
        ("[a + 1 < a*b, b = 1]", True),
        ("[a + 1 < a*b, b = 2]", False),
        ("[R > 0, v0 > 0, a < b]", True),
        ("[R > 0, a < b]", False),
        ("x + y < 0", True),
        ("[p < 0, q < 0], roots: {names: [p, q], of: lambda^2 + a*lambda - b}", True),
        ("[p < 0, q < 0], roots: {names: [p, q], of: lambda^2 + a*lambda + b}", False),
    ],
)
def test_snippet_shows_that_conditions_contradict(results, given, vacuous):
    code = written(
        results, HOST, f"relation, given: {given}, holds: a = 1", Finding(Verdict.VACUOUS)
    )
    assert run(code)["vacuous"] is vacuous, code


def test_no_text_of_a_file_or_a_result_becomes_code(commensal, refuted):
    values = "a1 = 1; a2 = 1; a12 = 1; alert = __import__('os').getcwd()"
    claims = [replace(c, finding=refuted(values)) for c in commensal.claims if c.id == "E-unstable"]
    for result in (commensal, replace(commensal, claims=tuple(claims))):
        codes = [code for entry in Digest(result).errata if (code := snippet(entry))]
        assert codes
        for code in codes:
            ast.parse(code)
            assert not re.search("alert|__|eq[.]|fig1", code)


def test_missing_values_cost_only_the_snippet(results, refuted):
    assert written(results, HOST, "stability, at: E, is: unstable", refuted("a = 1")) is None


def test_identifiers_are_distinct_and_harmless():
    names = ["λ", "lambda", "lambda_", "sp", "all", "δx(0)", "x'", "x_", "__import__", "变", "量"]
    identifiers = Identifiers()
    safe = [identifiers[name] for name in names]
    assert len(set(safe)) == len(names)
    assert all(re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) for name in safe)
    assert not {"lambda", "sp", "all"} & set(safe)
