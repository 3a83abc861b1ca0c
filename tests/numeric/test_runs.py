import math

import numpy as np
import pytest

from checker.errors import Unsupported
from checker.formula import number
from checker.numeric.runs import integrate
from checker.numeric.runs.crossings import float_gap, survey
from checker.numeric.runs.fate import fate
from checker.numeric.runs.stepping import rk4_change
from checker.numeric.runs.tape import Tape
from checker.obligations import System
from checker.parsing.plain import parse_formula


def system(nonnegative=True, **rates):
    return System(tuple(rates), tuple(map(parse_formula, rates.values())), nonnegative)


def exact(*values):
    return [parse_formula(str(value)) for value in values]


def test_a_step_has_fifth_order_error():
    rate = Tape([parse_formula("x")], ["x"])
    errors = [
        abs(1 + rk4_change(rate, [1.0], [1.0], step)[0] - math.exp(step)) for step in (0.02, 0.01)
    ]
    assert errors[0] / errors[1] == pytest.approx(32, rel=0.01)


def test_the_error_estimate_covers_the_error_between_steps():
    run = integrate(system(False, x="y", y="-x"), [0, 1], 30)
    times = np.linspace(0, 30, 777)
    true = np.column_stack([np.sin(times), np.cos(times)])
    assert (abs(run.at(times) - true) <= run.error(times)).all()
    assert run.error(times).max() < 1e-5


def test_a_population_recovers_from_below_the_smallest_float():
    # ln x = t^2/2 - 50t, which falls to -1250 and is zero again at t = 100.
    run = integrate(system(s="1", x="(s - 50)*x"), [0, 1], 100)
    assert run.enclosure(50.0)[1] > 0
    assert run.states[-1, 1] == pytest.approx(1, rel=1e-8)


def test_a_brief_pulse_is_not_stepped_over():
    run = integrate(system(s="1", x="exp(-100*(s - 30)^2)"), [0, 1], 50)
    assert run.states[-1, 1] == pytest.approx(1 + math.sqrt(math.pi) / 10)


def test_a_stiff_run_falls_to_two_of_scipys_methods():
    run = integrate(system(False, x="1e6*(y - x)", y="1 - y"), [0, 0], 5)
    assert run.method == "SciPy's LSODA and SciPy's Radau"
    assert run.states[-1, 0] == pytest.approx(1 - math.exp(-5) / (1 - 1e-6), rel=1e-9)


@pytest.mark.parametrize(("rate", "end"), [("x^2", 1), ("x^3", 0.5), ("exp(x)", 1 / math.e)])
def test_blow_up_is_timed(rate, end):
    assert integrate(system(x=rate), [1], 5).confirmed.blow_up == pytest.approx(end)


def test_a_jump_too_fast_for_the_clock_is_no_blow_up():
    found = fate(system(x="x^2 - 1e-30*x^3"), exact(1))
    assert found.limit == pytest.approx([1e30])


@pytest.mark.slow
def test_a_stiff_spike_is_no_blow_up():
    # x + y grows no faster than 2e-6.
    brusselator = system(x="2e-6 - 1.4*x + x^2*y", y="0.4*x - x^2*y")
    run = integrate(brusselator, exact("2.2e-7", "1e8"), 1)
    assert run.blow_up is None
    assert run.end == 1


def test_a_tank_empties_in_finite_time_and_stays_empty():
    run = integrate(system(x="-sqrt(x)"), [1], 3)
    assert run.at([1, 3])[:, 0] == pytest.approx([0.25, 0], abs=1e-9)


def test_a_start_at_an_unstable_equilibrium_stays_there():
    run = integrate(system(x="3*x - 0.3"), exact("0.1"), 100)
    assert run.states[-1, 0] == 0.1


def test_two_crossings_a_thousandth_apart_are_both_found():
    # x - y = (t - 3)^2 - 2.5e-7
    run = integrate(system(s="1", x="2*(s - 3)", y="0"), exact(0, "9.99999975", 1), 50)
    found = survey(float_gap(run, 1, 2), (40, 41)).crossings
    assert [crossing.time for crossing in found] == pytest.approx([2.9995, 3.0005], abs=1e-6)
    assert [crossing.first_leads for crossing in found] == [True, False]


def test_a_name_without_a_value_is_refused():
    with pytest.raises(Unsupported):
        integrate(system(x="a*x"), [number(1)], 1)
