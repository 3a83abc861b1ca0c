import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.linalg import expm

from checker.numeric import rk4


def logistic(x):
    return x * (1 - x)


def test_steps_converge_at_fourth_order():
    starts = np.array([0.1, 0.3, 2.0])
    exact = 1 / (1 + (1 / starts - 1) * np.exp(-2))
    coarse, fine = (abs(rk4.integrate(logistic, starts, 2.0, n) - exact) for n in (64, 128))
    assert np.log2(coarse / fine) == pytest.approx([4] * 3, abs=0.15)


def test_steps_agree_with_scipy():
    def predation(state):
        return np.array([state[0] * (1 - state[1]), state[1] * (state[0] - 2)])

    reference = solve_ivp(lambda _, y: predation(y), (0, 3), [1, 2], rtol=1e-11, atol=1e-12)
    found = rk4.integrate(predation, np.array([1.0, 2.0]), 3.0, 600)
    assert found == pytest.approx(reference.y[:, -1], rel=1e-8)


def test_squaring_is_the_same_as_stepping_and_of_fourth_order():
    turn = np.array([[0.0, 1.0], [-1.0, 0.0]])
    stepped = rk4.integrate(lambda u: turn @ u, np.eye(2), 1.0, 8)
    assert np.eye(2) + rk4.linear_increment(turn, 3) == pytest.approx(stepped, abs=1e-15)
    exact = np.array([[np.cos(1), np.sin(1)], [-np.sin(1), np.cos(1)]]) - np.eye(2)
    coarse, fine = (abs(rk4.linear_increment(turn, k) - exact).max() for k in (4, 5))
    assert np.log2(coarse / fine) == pytest.approx(4, abs=0.1)


@pytest.mark.parametrize("unit", [1, 1j])
def test_the_propagator_agrees_with_scipy(unit):
    random = np.random.default_rng(1)
    generators = unit * random.normal(size=(40, 3, 3)) * 10 ** random.uniform(-3, 1, (40, 1, 1))
    found, _ = rk4.propagator(generators, np.zeros((40, 3, 3)))
    for generator, matrix in zip(generators, found, strict=True):
        reference = expm(generator)
        assert abs(matrix - reference).max() <= 1e-11 * abs(reference).max()


def test_each_entry_of_a_stiff_flow_is_within_a_tight_bound():
    (found,), (bound,) = rk4.propagator(np.array([[[-200.0, 1], [0, 3]]]), np.zeros((1, 2, 2)))
    exact = np.array([[np.exp(-200), (np.exp(3) - np.exp(-200)) / 203], [0, np.exp(3)]])
    assert (abs(found - exact) <= bound).all()
    assert (bound <= 1e-10 * exact + 1e-280).all()


def test_a_matrix_too_large_to_follow_spoils_only_itself():
    generators = np.array([[[1e30]], [[np.nan]], [[1.0]]])
    found, _ = rk4.propagator(generators, np.zeros((3, 1, 1)))
    assert found.ravel().tolist() == pytest.approx([np.nan, np.nan, np.e], nan_ok=True)
