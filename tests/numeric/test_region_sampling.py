import os
import subprocess
import sys
from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.formula import ONE, compare, number, symbol
from checker.numeric.sampling import Sampler, admissible, simple_points
from checker.numeric.spectra import counts
from checker.numeric.strategies import recipes
from checker.obligations import Region, Roots, Variable
from checker.parsing.plain import parse_condition
from checker.witness.exact import admits

VARIABLES = (
    *(Variable(name, "positive") for name in "abc"),
    Variable("n", "nonnegative"),
    Variable("p", "real"),
)


def region(*conditions, roots=None):
    return Region(VARIABLES, tuple(map(parse_condition, conditions)), roots)


def test_samples_keep_their_signs_and_span_many_magnitudes_with_ties_and_zeros():
    found = admissible(region(), 0, 300)
    assert len(found["a"]) >= 280
    assert 0 < found["a"].min() < 1e-6 < 1e6 < found["a"].max()
    assert found["n"].min() == 0
    assert found["p"].min() < 0 < found["p"].max()
    assert (found["a"] == found["b"]).any()


@pytest.mark.parametrize(
    ("conditions", "test"),
    [
        (["a = 2*b", "b*c = 1 + a"], lambda a, b, c: np.allclose([a, b * c], [2 * b, 1 + a])),
        (["a^2 + b^2 = 1"], lambda a, b, c: np.allclose(a**2 + b**2, 1)),
        (["exp(a*b) = 2"], lambda a, b, c: np.allclose(a * b, np.log(2))),
        (["a*exp(a) = b*exp(b) + 1"], lambda a, b, c: np.allclose(a * np.e**a, b * np.e**b + 1)),
        (["a > 10^6*b", "b > 10^6*c"], lambda a, b, c: ((a > 1e6 * b) & (b > 1e6 * c)).all()),
        (["3.14159 < a < 3.1416"], lambda a, b, c: (abs(a - 3.141595) < 5e-6).all()),
        (["a = b or a = 7*b"], lambda a, b, c: set(np.round(a / b, 9)) == {1, 7}),
        (["a >= 7.3*b"], lambda a, b, c: (a / b).min() == pytest.approx(7.3, rel=1e-14)),
    ],
)
def test_thin_and_narrow_regions_are_sampled(conditions, test):
    found = admissible(region(*conditions), 1, 300)
    assert len(set(zip(*found.values(), strict=True))) >= 200
    assert test(found["a"], found["b"], found["c"])


def test_an_empty_region_has_no_samples():
    assert len(admissible(region("a^2 + b^2 < 2*a*b"), 0, 50)["a"]) == 0


def test_a_walk_starts_from_a_hint():
    needle = region("max(0, 1 - 10^9*abs(a - 7.7)) > 0")
    hint = {**dict.fromkeys(needle.names, ONE), "a": number(Fraction(77, 10))}
    found = admissible(needle, 0, 250, [hint])
    assert len(found["a"]) >= 200
    assert abs(found["a"] - 7.7).max() < 1e-9


def test_named_roots_are_different_and_come_in_every_order():
    roots = Roots(("r", "s"), (ONE, -symbol("a") - symbol("b"), symbol("a") * symbol("b")))
    found = admissible(region(roots=roots), 0, 200)
    assert found["r"] * found["s"] == pytest.approx(found["a"] * found["b"], rel=1e-6)
    assert (found["a"] != found["b"]).all()
    assert {True, False} == set(found["r"].real < found["s"].real)


@pytest.mark.parametrize(
    "conditions", [[], ["3*a = b"], ["a^2 + b^2 = 3"], ["a^5 + a = 3"], ["a > 100*b", "p < 0"]]
)
def test_simple_points_meet_the_conditions_exactly(conditions):
    points = simple_points(region(*conditions), 0, 10)
    assert len(points) == 10
    assert all(admits(region(*conditions), point) for point in points)


def test_the_simplest_point_comes_first():
    assert simple_points(region(), 5, 3)[0] == dict.fromkeys("abcnp", ONE)


def test_counts_take_rounding_for_zero():
    matrices = np.array([[[0.1, 0.3], [-0.7, -0.1]], [[-1, 1], [0, -1]], [[2, 0], [0, -3]]])
    found = counts(matrices, np.zeros_like(matrices))
    assert found["count(zero)"].value.tolist() == [2, 0, 0]
    assert found["count(negative)"].value.tolist() == [0, 2, 1]
    assert found["count(complex)"].value.tolist() == [2, 0, 0]


@settings(max_examples=2, database=None, deadline=None)
@given(st.booleans())
def test_sampling_works_inside_a_property_test(choice):
    assert len(admissible(region(), 987_654 + choice, 20)["a"]) == 20


@pytest.mark.slow
def test_draws_ignore_profiles_and_local_modules_and_leave_no_files(tmp_path):
    (tmp_path / "local.py").write_text("NUMBERS = [101, 202, 303, 123456]\n")
    script = (
        "import hypothesis, local\n"
        "hypothesis.settings.register_profile('mine', max_examples=1, verbosity=3)\n"
        "hypothesis.settings.load_profile('mine')\n"
        "from checker.numeric.strategies import recipes\n"
        "print([recipes(seed) for seed in range(20)])\n"
    )
    done = subprocess.run(
        [sys.executable, "-B", "-c", script],
        cwd=tmp_path,
        env={**os.environ, "CI": "1"},
        capture_output=True,
        text=True,
        check=True,
    )
    assert done.stdout.strip() == str([recipes(seed) for seed in range(20)])
    assert [path.name for path in tmp_path.iterdir()] == ["local.py"]


def test_a_long_chain_of_orderings_is_sampled_over_many_magnitudes():
    """One draw in 40,320 is in order by chance."""
    names = "abcdefgh"
    variables = tuple(Variable(name, "positive") for name in names)
    chain = tuple(compare(symbol(a), ">", symbol(b)) for a, b in pairwise(names))
    with np.errstate(all="ignore"):
        (batch,) = Sampler(Region(variables, chain), 0).draw(300, descending=False)
    assert len(batch) >= 200
    assert (np.diff(batch.rows) < 0).all()
    assert np.ptp(np.log10(batch.rows[:, 0])) > 10
