"""Each mistake gives one message, on its own line, that names the cause."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.authoring.starter import STARTER
from checker.errors import InputError
from checker.parsing.claim_file import loads

FILE = """\
format: 1
paper: {title: Test}
model:
  equations:
    x: a*x - x*y
    y: x*y - rate*y
  parameters: {positive: [a, b]}
  perturbations: {u: u0, v: v0}
define:
  rate: b
  V: u^2 + x_bar
  spare: 1
points:
  E1: [b, a]
runs:
  fig: {parameters: {a: 1, b: 2}, start: [1, 1]}
claims:
  - id: first
    kind: relation
    holds: a > 0
"""


def problems(text):
    with pytest.raises(InputError) as caught:
        loads(text, "f.yaml")
    return caught.value.problems


def assert_one(text, line, advice):
    found = problems(text)
    assert [(p.line, advice in p.message) for p in found] == [(line, True)], found


@pytest.mark.parametrize(
    ("old", "new", "line", "advice"),
    [
        ("format: 1", "format: 2", 1, "write format: 1"),
        ("{title: Test}", "{year: 2020}", 2, "needs the key 'title'"),
        ("{title: Test}", "{title: Hosts, guests}", 2, "an unquoted ','"),
        ("{title: Test}", "{title: Hosts: a study}", 2, "an unquoted ':'"),
        ("{title: Test}", "{title: 'Test}", 2, "quote is never closed"),
        ("equations:", "equation:", 4, "did you mean 'equations'?"),
        ("    x: a*x", "\tx: a*x", 5, "a tab"),
        ("    y: x*y", "   y: x*y", 6, "indentation"),
        ("a*x -", "a*x*t -", 5, "cannot depend on the time t"),
        ("a*x -", "a*x(t) -", 5, "write 'x' without '(t)'"),
        ("V: u^2", "V: u(0)^2", 11, "an initial value has its own name"),
        ("a*x -", "dot(y) -", 5, "cannot depend on dot(…)"),
        ("a*x -", "u0 -", 5, "'u0', which is an initial value"),
        ("a*x -", "0,5*x -", 5, "write '0.5'"),
        ("rate: b", "rate: trace(J)", 10, "cannot depend on trace(J) (used in 'rate')"),
        ("rate: b", "rate: x_bar", 10, "cannot depend on 'x_bar'"),
        ("[a, b]}", "[a, b], real: [a]}", 7, "declared twice"),
        ("[a, b]}", "[a, b, x]}", 7, "'x' is a state, and cannot also be a parameter"),
        ("{u: u0, v: v0}", "{u: u0}", 8, "give one for each"),
        ("spare: 1", "spare: rte", 12, "did you mean 'rate'?"),
        ("spare: 1", "spare: w\n  w: 2*spare", 12, "spare → w → spare"),
        ("spare: 1", "rate: 1", 12, "already on line 10"),
        ("spare: 1", "β: 1\n  beta: 2", 13, "repeats the name 'beta'"),
        ("spare: 1", "2k: 1", 12, "cannot be a name"),
        ("spare: 1", "spare: J[1, 3]", 12, "2 by 2"),
        ("spare: 1", "spare: - a", 12, "list item"),
        ("spare: 1", 'spare: "$\\sqrt{a}$"', 12, "single quotes"),
        ("spare: 1", "spare: [a + b]*a", 12, "in quotes"),
        ("spare: 1", "spare: \x07", 12, "U+0007"),
        ("spare: 1", "spare: !!python/name:os.getcwd 1", 12, "for a tag"),
        ("spare: 1", "spare: *a", 12, "alias"),
        ("[b, a]", "[b]", 14, "for a model with 2 states"),
        ("[b, a]", "[0,5, a]", 14, "write '0.5'"),
        ("[b, a]", "[max(a, b), a]", 14, "an unquoted ',' cuts 'max(a, b)'"),
        ("[b, a]", "[b, a", 14, "not closed"),
        ("a: 1, b: 2", "a: 1", 16, "no value for b"),
        ("a: 1, b: 2", "a: 1,5, b: 2", 16, "write '1.5'"),
        ("a: 1, b: 2", "a: 0, b: 2", 16, "declared positive"),
        ("a: 1, b: 2", "a: 1/0, b: 2", 16, "real number"),
        ("a: 1, b: 2", "a: 1, b: 2, c: 3", 16, "unknown parameter 'c'"),
        ("start: [1, 1]", "start: [1, -1e-400]", 16, "declared nonnegative"),
        ("start: [1, 1]", "start: [1, t]", 16, "depends on t"),
        ("start: [1, 1]", "start: [1, 1], until: 0", 16, "must be positive"),
        ("kind: relation", "kind: relatoin", 19, "did you mean 'relation'?"),
        ("holds: a > 0", "hold: a > 0", 20, "did you mean 'holds'?"),
        ("holds: a > 0", "holds:a > 0", 20, "a space after the ':'"),
        ("holds: a > 0", "holds: a > 0, b > 0", 20, "put a list in [ ]"),
        ("holds: a > 0", "holds: [a > 0,5]", 20, "write 'a > 0.5'"),
        ("holds: a > 0", "holds: [J[1, 2] > 0]", 20, "an unquoted '['"),
        ("holds: a > 0", "holds: a > 0\n    where: Theorem 1: proof", 21, "an unquoted ':'"),
        ("holds: a > 0", "holds: a > 0\n---\nformat: 1", 22, "one paper per file"),
    ],
)
def test_a_mistake_in_the_file(old, new, line, advice):
    assert old in FILE
    assert_one(FILE.replace(old, new, 1), line, advice)


@pytest.mark.parametrize(
    ("claim", "advice"),
    [
        ("equilibrium", "needs the key 'at'"),
        ("equilibrium, at: e1", "did you mean 'E1'?"),
        ("equilibrium, at: E1, iff: a > b", "unknown key 'iff'"),
        ("equilibrium, at: [x_bar, 0]", "x_bar → x_bar"),
        ("equilibrium, at: [w, 0], define: {w: 2*x_bar}", "w → x_bar → w"),
        ("equilibrium, at: [det(J), 0]", "a point cannot depend on det(J)"),
        ("equilibrium, at: [u, 0]", "'u', which is a perturbation"),
        ("equilibrium, at: E1, define: {rate: t}", "cannot depend on the time t"),
        ("equilibrium, at: E1, define: {a: 1}", "'a' is a parameter"),
        ("equilibrium, at: E1, free: [rate]", "cannot also be a free name"),
        ("equilibrium, at: E1, run: fig1", "did you mean 'fig'?"),
        ("equilibrium, at: E1, tolerance: 0.1", "needs a 'run'"),
        ("equilibrium, at: E1, run: fig, tolerance: -1", "not negative"),
        ("equilibrium, at: E1, uses: frist", "did you mean 'first'?"),
        ("equilibrium, at: E1, uses: c", "cannot use itself"),
        ("equilibrium, at: E1, erratum: {note: A, corrected: {uses: frist}}", "mean 'first'?"),
        ("equilibrium, at: E1, erratum: {note: A, corrected: {uses: [c]}}", "cannot use itself"),
        ("equilibrium, at: E1, for: any", "all, some"),
        ("jacobian, matrix: [[a, b]]", "for a model with 2 states"),
        ("jacobian, matrix: [[a, b], [a, b, a]]", "3 entries in a row"),
        ("eigenvalues, at: E1, values: [a, b, a]", "3 values"),
        ("eigenvalues, at: E1, values: []", "0 values"),
        ("charpoly, at: E1, polynomial: lambda^2 = 0", "write one side alone"),
        ("charpoly, at: E1, polynomial: lambda, free: [lambda]", "'variable: s'"),
        ("charpoly, at: E1, polynomial: lambda, given: lambda > 0", "only for 'polynomial'"),
        ("spectrum, at: E1", "at least one of"),
        ("spectrum, at: E1, zero: two", "whole number"),
        ("spectrum, at: E1, zero: 1, at_least: 1", "true or false"),
        ("stability, at: E1, is: positive", "stable, unstable, neutral"),
        ("solution, at: E1, u: {x: 0}", "unknown perturbation 'x'"),
        ("solution, at: E1, u: {}", "'u' is empty"),
        ("crossing, at: E1, between: [u, u]", "two different names"),
        ("run_crossing, run: fig, between: [x, u], time: 1", "unknown state 'u'"),
        ("run_crossing, run: fig, between: [x, y], time: 1, leader: a", "unknown leader"),
        ("run_state, run: fig, time: x, holds: x > 0", "time cannot depend on 'x'"),
        ("run_state, run: fig, time: -1, holds: x > 0", "not negative"),
        ("hopf, at: E1, parameter: x, threshold: a = b", "unknown parameter 'x'"),
        ("hopf, at: E1, parameter: a, threshold: a > b", "one equation"),
        ("reproduction_number, at: E1, new_infections: {a: 0}, value: 1", "unknown state 'a'"),
        ("relation, holds: a + b", "found a formula"),
        ("relation, holds: []", "'holds' is empty"),
        ("relation, holds: V > 0", "needs 'at' (used in 'V')"),
        ("relation, holds: dot(u) > 0", "needs 'at'"),
        ("relation, holds: dot(x) > 0, flow: linear", "needs 'at'"),
        ("relation, holds: limit(x) > 0", "kind trajectory"),
        ("relation, holds: 'diff(x, rate) > 0'", "by a state or a parameter"),
        ("relation, holds: r > 0, roots: {names: [r, s], of: 0*lambda^2 + lambda}", "degree 1"),
        ("relation, holds: r > 0, roots: {names: r, of: exp(lambda)}", "must be a polynomial"),
        ("relation, holds: r > 0, roots: {names: r, of: r^2 - a}", "in 'lambda'"),
        ("relation, holds: a < 0, erratum: {corrected: {holds: a > 0}}", "needs the key 'note'"),
        ("relation, holds: a < 0, erratum: {note: n, corrected: {holds: z > 0}}", "name 'z'"),
        ("relation, holds: a < 0, erratum: {note: n, corrected: {is: stable}}", "key 'is'"),
    ],
)
def test_a_mistake_in_a_claim(claim, advice):
    assert_one(f"{FILE}  - {{id: c, kind: {claim}}}\n", 21, advice)


@pytest.mark.parametrize(
    ("old", "new", "advice"),
    [
        ("x: a*x", "dx/dt: a*x", "write the state alone, as 'x: …'"),
        ("y: x*y", "y': x*y", "write the state alone, as 'y: …'"),
        ("x: a*x - x*y\n    y:", "x = a*x - x*y\n    y =", "with ':' in place of '='"),
        ("x: a*x - x*y\n    y:", "- x: a*x - x*y\n    - y:", "with no '-' before it"),
        (" {positive: [a, b]}", "\n    positive: a, b", "put a list of names in [ ]"),
        ("relation\n    holds: a > 0", "stability\n    at: E1\n    is: saddle", "stable, unstable"),
    ],
)
def test_a_newcomer_s_notation_gets_advice(old, new, advice):
    assert any(advice in problem.message for problem in problems(FILE.replace(old, new)))


def test_an_abbreviation_is_judged_by_the_claim_that_uses_it():
    text = FILE.replace("spare: 1", "spare: k + e")
    text += "  - {id: declares, kind: relation, free: k, holds: spare > 0}\n"
    assert len(loads(text).claims) == 2
    assert_one(text + "  - {id: c, kind: relation, holds: spare > 0}", 22, "unknown name 'k'")
    ambiguous = "  - {id: c, kind: relation, free: [k, e], holds: spare > 0}"
    assert_one(text + ambiguous, 22, "both the constant and")


def test_every_mistake_is_reported_at_once_in_order():
    text = FILE.replace("a*x", "2x").replace("[b, a]", "[b]").replace("spare: 1", "spare: spare")
    found = problems(text + "  - {id: first, kind: feasible, at: E2}\n")
    assert [problem.line for problem in found] == [5, 12, 14, 21, 21]
    assert str(found[0]).startswith("f.yaml:5: missing '*'")


def chain(step, length):
    links = [f"w{n}: {step.replace('w', f'w{n + 1}')}" for n in range(length)]
    return "\n  ".join([*links, f"w{length}: 9"])


def aliases(levels):
    rows = [f"w{n + 1}: &w{n + 1} [{', '.join([f'*w{n}'] * 9)}]" for n in range(levels)]
    return "\n  ".join(["w0: &w0 1", *rows])


TOO_LARGE = {
    "tower": "w: 9^9^9^9",
    "symbolic power": "w: a^(10^9)",
    "powers of powers": "w: ((a^999)^999)^999",
    "tower by abbreviations": chain("9^w", 3),
    "tower by functions": "w: 2^exp(exp(exp(9)))",
    "repeated squaring": chain("w*w", 60),
    "doubling": chain("w + sin(w)", 60),
    "long chain": chain("w", 3000),
    "deep chain": chain("sin(sin(sin(w)))", 90),
    "derivatives": "w: " + "dot(" * 40 + "x" + ")" * 40,
    "nested lists": "w: " + "[" * 100_000 + "]" * 100_000,
    "aliases": aliases(20),
    "long formula": "w: " + "a + " * 60_000 + "a",
    "large file": "w: 1 #" + " " * 5_000_000,
}


@pytest.mark.parametrize("name", TOO_LARGE)
def test_past_a_limit_the_file_is_refused(name):
    (problem,) = problems(FILE.replace("spare: 1", TOO_LARGE[name]))
    assert "over the limit of" in problem.message


def test_too_many_states():
    states = "".join(f"    z{n}: 0\n" for n in range(49))
    assert_one(FILE.replace("    x: a*x", states + "    x: a*x"), 5, "limit of 50 states")


def test_the_list_of_mistakes_is_bounded():
    found = problems(FILE.replace("[b, a]", "[max(" + "a, " * 50_000 + "]"))
    assert len(found) <= 201
    assert max(len(problem.message) for problem in found) < 700


def test_a_message_never_carries_control_characters():
    (problem,) = problems(FILE + '    "\\e[2J\\nx": 1\n')
    assert problem.message.isprintable()


@pytest.mark.parametrize("text", ["", "# nothing\n", "words", "- a\n- b", "{}", "\ud800"])
def test_something_that_is_no_claim_file(text):
    assert {problem.line for problem in problems(text)} == {1}


PIECES = [*"[]{},:-#&*!|>'\"\n\t$ ", "", "[]", "{}", "{a: b}", "[[1]]", "<<: ", "x_bar", "lambda"]
EDITS = st.tuples(st.integers(0, 2000), st.integers(0, 12), st.sampled_from(PIECES) | st.text())


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(st.sampled_from([FILE, STARTER, ""]), st.lists(EDITS, min_size=1, max_size=3))
def test_any_text_gives_a_paper_or_an_input_error(text, edits):
    for place, length, piece in edits:
        place %= len(text) + 1
        text = text[:place] + piece + text[place + length :]
    try:
        assert loads(text).model.states
    except InputError as error:
        assert error.problems
        assert all(1 <= problem.line <= len(text.splitlines()) + 1 for problem in error.problems)
