"""Claims on random models, with answers from integrators and solvers that the checker lacks."""

import random

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.linalg import expm
from scipy.optimize import brentq

from checker.budget import Budget
from checker.engine import check_claim
from checker.parsing.claim_file import from_data
from checker.verdicts import Verdict

SEEDS = (1, 4)
STATES = ["x", "y", "z"]


def verdict(model, claim, **sections):
    data = {"format": "1", "paper": {"title": "Generated"}, "model": model, **sections}
    paper = from_data({**data, "claims": [{"id": "claim", **claim}]})
    return check_claim(paper, paper.claims[0], Budget.start())


def community(seed):
    """Diagonally dominant Lotka–Volterra, whose interior equilibrium attracts every start."""
    chance = random.Random(seed)
    matrix = np.array([[chance.randint(-9, 9) / 10 for _ in STATES] for _ in STATES])
    np.fill_diagonal(matrix, [-chance.randint(20, 40) / 10 for _ in STATES])
    growth = np.round(-matrix @ [chance.uniform(0.5, 2) for _ in STATES], 2)
    start = [chance.randint(1, 300) / 100 for _ in STATES]
    equations = {
        name: f"{name}*({rate} + " + " + ".join(map("({})*{}".format, row, STATES)) + ")"
        for name, rate, row in zip(STATES, growth, matrix, strict=True)
    }

    def check(**claim):
        runs = {"r": {"parameters": {}, "start": list(map(str, start))}}
        return verdict({"equations": equations, "parameters": {}}, {"run": "r", **claim}, runs=runs)

    return matrix, growth, start, check


@pytest.mark.parametrize("seed", SEEDS)
def test_crossings_and_states_match_another_integrator(seed):
    matrix, growth, start, check = community(seed)
    solution = solve_ivp(
        lambda _, y: y * (growth + matrix @ y),
        (0, 3),
        start,
        rtol=1e-11,
        atol=1e-13,
        dense_output=True,
    ).sol
    times = np.linspace(1e-3, 3, 3000)
    for first, second in ((0, 1), (0, 2), (1, 2)):
        gaps = solution(times)[first] - solution(times)[second]
        for place in np.flatnonzero(gaps[:-1] * gaps[1:] < 0)[:1]:
            true = brentq(
                lambda t, a=first, b=second: np.diff(solution(t)[[a, b]])[0],
                *times[place : place + 2],
            )
            claim = {"kind": "run_crossing", "between": [STATES[first], STATES[second]]}
            leader = STATES[first if gaps[place] > 0 else second]
            assert check(**claim, time=f"{true:.4f}", leader=leader).verdict is Verdict.SUPPORTED
            late = check(**claim, time=f"{true + 2e-4:.4f}")
            assert late.verdict is Verdict.REFUTED
            assert min(abs(time - true) for time in late.figures["crossings"]) < 1e-6
    state = solution(1.5)
    assert check(kind="run_state", time="1.5", holds=f"y = {state[1]:.6f}").verdict.holds
    wrong = check(kind="run_state", time="1.5", holds=f"y = {state[1] + 2e-6:.6f}")
    assert wrong.verdict is Verdict.REFUTED
    assert wrong.figures["state"] == pytest.approx(state, rel=1e-7)


@pytest.mark.parametrize("seed", SEEDS)
def test_rounded_equilibria_and_eigenvalues_match_linear_algebra(seed):
    matrix, growth, _, check = community(seed)
    point = np.linalg.solve(matrix, -growth)
    at, off = ([f"{x:.5f}" for x in point + shift] for shift in (0, [0, 2e-5, 0]))
    values = np.linalg.eigvals(point[:, None] * matrix).astype(complex)

    def printed(values):
        return [f"{v.real:.3f}" + (f" + ({v.imag:.3f})*sqrt(-1)" if v.imag else "") for v in values]

    assert check(kind="stability", at=at, **{"is": "stable"}).verdict is Verdict.PROVED
    assert check(kind="eigenvalues", at=at, values=printed(values)).verdict is Verdict.PROVED
    assert check(kind="run_limit", at=at).verdict is Verdict.SUPPORTED
    assert check(kind="equilibrium", at=off).verdict is Verdict.REFUTED
    wrong = printed(values + np.array([0, 0.003, 0]))
    assert check(kind="eigenvalues", at=at, values=wrong).verdict is Verdict.REFUTED
    elsewhere = check(kind="run_limit", at=off)
    assert elsewhere.verdict is Verdict.REFUTED
    assert elsewhere.figures["limit"] == pytest.approx(point, rel=1e-7)


@pytest.mark.parametrize("seed", range(15))
def test_linear_crossings_match_the_matrix_exponential(seed):
    chance = random.Random(seed)
    matrix = np.array([[chance.choice([-2, -1, -1, 0, 0, 0, 1]) for _ in STATES] for _ in STATES])
    start = chance.sample(range(-4, 5), 3)
    model = {
        "equations": {
            name: " + ".join(map("({})*{}".format, row, STATES))
            for name, row in zip(STATES, matrix, strict=True)
        },
        "states": "real",
        "parameters": {},
        "perturbations": {"u1": "u10", "u2": "u20", "u3": "u30"},
    }
    given = [f"u{place}0 = {value}" for place, value in enumerate(start, start=1)]
    claim = {"kind": "crossing", "at": ["0", "0", "0"], "between": ["u1", "u2"], "given": given}
    step, state, signs = expm(matrix / 100), np.array(start, float), set()
    for _ in range(4000):
        if abs(state[0] - state[1]) > 1e-9 * abs(state).max():
            signs.add(state[0] > state[1])
        state = step @ state
    found = verdict(model, claim).verdict
    assert found.holds if len(signs) == 2 else found is Verdict.REFUTED


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rates", "start", "limit", "other"),
    [
        # At the predator's threshold it dies out like 1/t.
        (["x*(1 - x) - x*y/(1 + x)", "x*y/(1 + x) - y/2"], ["2", "1"], ["1", "0"], ["0", "0"]),
        # Energy zero: x = sqrt(2)/cosh(t), along the saddle's curved stable manifold.
        (["y", "x - x^3"], ["sqrt(2)", "0"], ["0", "0"], ["1", "0"]),
    ],
)
def test_limits_that_no_stable_equilibrium_traps(rates, start, limit, other):
    model = {"equations": dict(zip("xy", rates, strict=True)), "states": "real", "parameters": {}}
    runs = {"r": {"parameters": {}, "start": start}}
    claim = {"kind": "run_limit", "run": "r"}
    assert verdict(model, {**claim, "at": limit}, runs=runs).verdict is Verdict.SUPPORTED
    assert verdict(model, {**claim, "at": other}, runs=runs).verdict is Verdict.REFUTED


@pytest.mark.slow
def test_a_chaotic_run_is_undecided_past_its_horizon():
    equations = {"x": "10*(y - x)", "y": "x*(28 - z) - y", "z": "x*y - 8/3*z"}
    model = {"equations": equations, "states": "real", "parameters": {}}
    runs = {"r": {"parameters": {}, "start": ["1", "1", "1"]}}
    claim = {"kind": "run_state", "run": "r", "time": "35", "holds": "x = 1.0"}
    found = verdict(model, claim, runs=runs)
    assert found.verdict is Verdict.UNDECIDED
    assert "too sensitive" in found.reason
