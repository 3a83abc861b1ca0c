"""Sampling and the witness, with the prover replaced so that they must manage alone."""

from dataclasses import replace
from fractions import Fraction

import pytest

from checker.budget import Budget
from checker.deciding.holds import decide, screen
from checker.errors import ConflictError
from checker.formula import ONE, Expr, all_of, compare, symbol
from checker.kinds.context import Context
from checker.obligations import Part
from checker.parsing.claim_file import loads
from checker.parsing.plain import parse_formula
from checker.symbolic import prover
from checker.verdicts import Verdict

PAPER = """\
format: 1
paper: {title: A damped oscillator feeding a tank}
model:
  equations: {x: y, y: -a*x - b*y, z: x - c*z}
  states: real
  parameters: {positive: [a, b, c], real: [p, q], nonnegative: [n]}
  perturbations: {u1: u10, u2: u20, u3: u30}
points: {O: [0, 0, 0]}
claims:
  - {id: it, kind: %s}
"""
ROOTS = "roots: {names: [r, s], of: lambda^2 + b*lambda + a}"
CRITICAL = "at: O, given: b^2 = 4*a, holds: u1 = (u10 + (u20 + b*u10/2)*t%s)*exp(-b*t/2)"
STABLE = compare(Expr("count", atom="negative"), "=", 3)


def context(keys):
    paper = loads(PAPER % f"{'trajectory' if 'at: O' in keys else 'relation'}, {keys}")
    return Context(paper, paper.claims[0])


def statement(keys):
    found = context(keys)
    claim, reading = found.claim, "flow" if found.claim.at else "states"
    condition = all_of(found.resolve(each, reading) for each in claim.holds)
    if claim.iff:
        condition = Expr("iff", (condition, all_of(map(found.resolve, claim.iff))))
    return found.holds([Part("it", condition)], found.flow() if claim.at else None)


@pytest.fixture
def check(monkeypatch):
    """Decide with a prover that gives the stated attempt, by default none."""

    def run(holds, budget=None, **attempt):
        monkeypatch.setattr(prover, "prove_holds", lambda *_: prover.Attempt())
        monkeypatch.setattr(
            "checker.deciding.holds.prove_statement", lambda *_: prover.Attempt(**attempt)
        )
        monkeypatch.setattr(prover, "by_cancellation", lambda *_: prover.Attempt(**attempt))
        monkeypatch.setattr(prover, "find_point", lambda *_: None)
        holds = statement(holds) if isinstance(holds, str) else holds
        return decide(holds, budget or Budget.start())

    return run


@pytest.mark.parametrize(
    "keys",
    [
        "holds: (a + 10^20)^2 - 10^40 - 2*10^20*a = a^2",
        "holds: (a^2 - b^2)/(a - b) = a + b",
        "holds: sin(p)^2 + cos(p)^2 = 1",
        "holds: a*exp(-a) <= 1/e",
        "holds: tanh(a) < 1",
        "holds: a*b > 1, iff: a > 1/b",
        "given: a^2 + b^2 = 1, holds: a*b <= 1/2",
        "given: a*exp(a) = 1, holds: a < 0.6",
        "holds: dot(a*x^2 + y^2) = -2*b*y^2",
        "at: O, given: u1 > u3, holds: u1 + 1 > u3",
        CRITICAL % "",
        f"at: O, {ROOTS}, holds: u1 = ((u20 - s*u10)*exp(r*t) - (u20 - r*u10)*exp(s*t))/(r - s)",
    ],
)
def test_true_statements_are_supported_by_enough_samples(check, keys):
    found = check(keys)
    assert found.verdict is Verdict.SUPPORTED
    assert found.samples >= 200
    assert (found.max_error or 0) < 1e-6


@pytest.mark.parametrize(
    ("keys", "fails"),
    [
        ("holds: (a - 3*b)^2 > 0", lambda a, b, **_: a == 3 * b),
        ("holds: a != 7.3*b", lambda a, b, **_: 10 * a == 73 * b),
        ("holds: n > 0", lambda n, **_: n == 0),
        ("holds: sqrt(p) >= 0", lambda p, **_: p < 0),
        ("holds: log(p*q) = log(p) + log(q)", lambda p, q, **_: p < 0 and q < 0),
        ("holds: a/(1 + a/10^15) < 10^14", lambda a, **_: 9 * a >= 10**15),
        ("holds: a*exp(-a) < 1/e", lambda a, **_: a == 1),
        ("holds: exp(a) + exp(b) > 2*exp((a + b)/2)", lambda a, b, **_: a == b),
        ("holds: exp(-10^9*(a - 7.77)^2) < 1/2", lambda a, **_: abs(a - 7.77) < 3e-5),
        ("holds: a^2 - 6.28318*a + 3.14159^2 > 1e-12", lambda a, **_: abs(a - 3.14159) < 1.1e-6),
        ("holds: a*b > 1, iff: a*b > 1 + 1e-40", lambda a, b, **_: 0 < a * b - 1 < 2e-40),
        ("holds: a*b >= 1, iff: a*b > 1 - 1e-40", lambda a, b, **_: 0 < 1 - a * b < 1e-40),
        (
            "given: 7.3 <= a <= 7.3 + 1e-9, holds: (a - 7.3)*(7.3 + 1e-9 - a) = 0",
            lambda a, **_: 0 < 10 * a - 73 < 1e-8,
        ),
        ("given: p*a = p*b, holds: a = b", lambda a, b, p, **_: p == 0 and a != b),
        ("given: a >= 7.3*b, holds: a > 7.3*b", lambda a, b, **_: 10 * a == 73 * b),
        ("given: 3.14159 < a < 3.1416, holds: sin(a) > 0", lambda a, **_: 3.1415926 < a < 3.1416),
        ("given: a*exp(a) = 1, holds: a < 0.5", lambda a, **_: abs(a - 0.56714329041) < 1e-11),
        ("holds: a != exp(-a)", lambda a, **_: abs(a - 0.56714329041) < 1e-11),
        (CRITICAL % " + t^20/10^40", lambda a, b, t, **_: b * b == 4 * a and t > 0),
    ],
)
def test_false_statements_are_refuted_where_they_fail(check, keys, fails):
    found = check(keys)
    assert found.verdict is Verdict.REFUTED
    assert fails(**{name: Fraction(text) for name, text in found.counterexample.values.items()})


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        ("holds: sin(a) < 1", "pi/2"),
        ("holds: (exp(a) - 2)^2 > 0", "log(2)"),
        ("holds: (a^5 - a - 1)^2 > 0", "root(x^5 - x - 1, 1.16730397826)"),
    ],
)
def test_a_single_irrational_value_refutes(check, keys, value):
    assert check(keys).counterexample.values["a"] == value


def test_a_counterexample_is_small_and_shows_how_the_sides_differ(check):
    found = check("holds: a*b = 1.000000000001*a*b").counterexample
    assert found.values == dict.fromkeys("abcpqn", "1")
    assert (found.printed, found.true) == ("1.000000000001", "1")


def test_a_counterexample_names_the_roots(check):
    values = check(f"{ROOTS}, given: [a = 2, b = 3], holds: r < s").counterexample.values
    assert (values["r"], values["s"]) == ("-1", "-2")


@pytest.mark.parametrize(
    "keys",
    [
        "given: a^2 + b^2 < 2*a*b, holds: a = a",
        "holds: 1/(sin(a)^2 + cos(a)^2 - 1) = 1",
    ],
)
def test_zero_samples_never_pass_even_with_a_proof(check, keys):
    assert check(keys, proof=prover.Proof("planted")).verdict is Verdict.UNDECIDED


def test_a_tie_that_cannot_be_settled_is_undecided(check):
    found = check("holds: sin(a)^2 + cos(a)^2 + (a - 7)^2 > 1")
    assert found.verdict is Verdict.UNDECIDED
    assert "a = 7" in found.reason


def test_the_prover_settles_a_tie_that_no_ball_can():
    found = decide(statement("holds: sin(a)^2 + cos(a)^2 + (a - 7)^2 > 1"), Budget.start())
    assert found.counterexample.values["a"] == "7"


@pytest.mark.parametrize(("value", "verdict"), [("5/2", "supported"), ("1", "refuted")])
def test_a_region_of_one_point(check, value, verdict):
    holds = statement(f"given: a = 2.5, holds: a = {value}")
    alone = replace(holds.region, variables=holds.region.variables[:1])
    assert check(replace(holds, region=alone)).verdict.value == verdict


def test_undefined_throughout_needs_exact_grounds(check):
    keys = "given: a = b, holds: 1/(a - b) = 1"
    assert check(keys).verdict is Verdict.REFUTED
    unproved = "given: a = b, holds: 1/(sin(a)^2 + cos(b)^2 - 1) = 1"
    assert check(unproved).verdict is Verdict.UNDECIDED
    found = check(keys, undefined=symbol("a") - symbol("b"))
    assert found.counterexample.printed == "undefined, as a - b is zero"
    assert check("holds: 1/0 = 1").verdict is Verdict.REFUTED


def test_a_proof_of_a_false_statement_raises_the_alarm(check):
    with pytest.raises(ConflictError, match="planted"):
        check("holds: a + b = a*b", proof=prover.Proof("planted"))


def test_a_false_candidate_refutes_nothing(check):
    outside = {**dict.fromkeys("bcpqn", ONE), "a": -ONE}
    assert check("holds: a > 0", candidates=(outside,)).verdict is Verdict.SUPPORTED


def test_sampling_stands_if_the_prover_is_killed(check):
    fallbacks = []
    budget = replace(Budget.start(), fallback=fallbacks.append)
    found = check("holds: a + b = b + a", budget, proof=prover.Proof("planted", ("a != 0",)))
    assert [fallback.verdict for fallback in fallbacks] == [Verdict.SUPPORTED]
    assert (found.verdict, found.side_conditions) == (Verdict.PROVED, ("a != 0",))


def test_a_wrong_derivative_is_caught_by_rk4(check):
    holds = statement("holds: dot(a*x^2 + y^2) = -2*b*y^2")
    (rate,) = holds.rates
    wrong = replace(holds, rates=(replace(rate, derivative=rate.derivative * Fraction(101, 100)),))
    assert "RK4" in check(wrong, proof=prover.Proof("planted")).reason


def test_eigenvalue_counts(check):
    found = context("at: O, holds: a > 0")
    assert check(found.holds([Part("O", STABLE)], spectral=True)).verdict is Verdict.SUPPORTED
    spirals = compare(Expr("count", atom="complex"), "=", 2)
    closed = Expr("iff", (spirals, compare(symbol("b") ** 2, "<=", 4 * symbol("a"))))
    values = check(found.holds([Part("O", closed)], spectral=True)).counterexample.values
    assert Fraction(values["b"]) ** 2 == 4 * Fraction(values["a"])


@pytest.mark.parametrize(("gain", "verdict"), [("7.999", "supported"), ("8.001", "refuted")])
def test_descent_finds_a_narrow_instability(check, gain, verdict):
    """A loop of three decays is always stable if its gain is below 8: the secant condition."""
    rows = [["-a", "0", f"-{gain}*a"], ["7.3*b", "-7.3*b", "0"], ["0", "0.031*c", "-0.031*c"]]
    holds = context("at: O, holds: a > 0").holds([Part("O", STABLE)], spectral=True)
    matrix = tuple(tuple(map(parse_formula, row)) for row in rows)
    loop = replace(holds, linearisation=replace(holds.linearisation, matrix=matrix))
    assert check(loop).verdict.value == verdict


def test_a_sliver_along_the_border_of_the_region_is_searched(check):
    holds = context("at: O, given: b^2 < 4*a + 1e-30, holds: a > 0")
    spirals = Part("O", compare(Expr("count", atom="complex"), "=", 2))
    values = check(holds.holds([spirals], spectral=True)).counterexample.values
    assert 0 <= Fraction(values["b"]) ** 2 - 4 * Fraction(values["a"]) < Fraction(1, 10**30)


def test_the_same_seed_gives_the_same_finding(check):
    keys = "given: a > 3.7*b, holds: a > 3.8*b"
    assert check(keys, Budget.start(seed=3)) == check(keys, Budget.start(seed=3))


def test_screening():
    assert screen(statement(CRITICAL % ""), 0)
    assert not screen(statement(CRITICAL % " + t^2"), 0)
