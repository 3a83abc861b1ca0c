"""Polynomials built from their roots, so that every count is known."""

from itertools import combinations_with_replacement

import pytest

from checker.budget import Budget
from checker.formula import ONE, ZERO, number, symbol
from checker.kinds.spectral import count
from checker.obligations import Holds, Linearisation, Part, Region, System, Variable
from checker.symbolic.algebra import Algebra
from checker.symbolic.logic import to_logic
from checker.symbolic.prover import prove_holds
from checker.symbolic.root_counting import RootCounter

ROOTS = [(-2,), (-1,), (0,), (1,), (-1 + 1j, -1 - 1j), (1j, -1j), (1 + 2j, 1 - 2j)]
SPECTRA = [
    roots
    for size in (1, 2, 3, 4)
    for groups in combinations_with_replacement(ROOTS, size)
    if len(roots := [complex(root) for group in groups for root in group]) <= 5
]


def monic(roots):
    coefficients = [1]
    for root in roots:
        coefficients = [
            a - root * b for a, b in zip([*coefficients, 0], [0, *coefficients], strict=True)
        ]
    return [round(complex(coefficient).real) for coefficient in coefficients]


def counts(roots):
    return {
        "positive": sum(root.real > 0 for root in roots),
        "negative": sum(root.real < 0 for root in roots),
        "zero": sum(root.real == 0 for root in roots),
        "complex": sum(root.imag != 0 for root in roots),
    }


def test_the_cases_cover_each_polynomial_and_allow_its_true_counts():
    algebra = Algebra(Region(()))

    def holds(condition):
        return to_logic(condition, algebra, True) is True

    for roots in SPECTRA:
        counter = RootCounter(algebra, [algebra.ring.constant(c) for c in monic(roots)])
        true = counts(roots)
        for which, number_of_roots in true.items():
            met = [case.counts for case in counter.cases(which) if holds(case.condition)]
            assert met, (roots, which)
            assert all(number_of_roots in allowed for allowed in met), (roots, which)
            assert len(roots) > 3 or met == [{number_of_roots}], (roots, which)
        assert holds(counter.stable) == (true["negative"] == len(roots)), roots
        assert not (holds(counter.surely_unstable) and true["positive"] == 0), roots
        assert not (holds(counter.surely_not_unstable) and true["positive"] > 0), roots


@pytest.mark.parametrize(("damped", "stable"), [(0, True), (1, False)])
def test_a_chain_damped_only_in_its_middle_is_not_called_stable(damped, stable):
    # With the middle of three damped, the mode (1, 0, 1) is at rest for ever.
    rows = [[ZERO, -ONE, ZERO], [ONE, ZERO, -ONE], [ZERO, ONE, ZERO]]
    rows[damped][damped] = -symbol("a")
    linear = Linearisation(
        System(("x", "y", "z"), (ZERO,) * 3, False), (number(0),) * 3, tuple(map(tuple, rows))
    )
    statement = Holds(
        Region((Variable("a", "positive"),)), (Part("", count("negative", "=", 3)),), linear
    )
    assert (prove_holds(statement, Budget.start()).proof is not None) == stable
