import re

import numpy as np
import pytest

from checker.kinds.context import Context
from checker.reporting import html, plots
from checker.reporting.digest import Digest
from checker.reporting.example import example
from checker.reporting.plots.figure import Curve, Figure
from checker.reporting.plots.linear import linear_figure
from checker.reporting.plots.portrait import portrait_figure
from checker.reporting.plots.runs import run_figure
from checker.reporting.plots.svg import draw


@pytest.fixture(scope="module")
def entries(commensal):
    return Digest(commensal).entries


def test_printed_solution_is_drawn_against_the_true_one(entries):
    entry = entries["u1"]
    true, printed = linear_figure(Context(entry.paper, entry.claim), example(entry)).curves
    t = true.xs
    assert t[0] == 0 and t[-1] > 1
    assert true.ys == pytest.approx(3 * np.exp(-t) - 2 * np.exp(-3 * t))
    assert printed.ys == pytest.approx(1.5 * np.exp(-t) - 0.5 * np.exp(-3 * t))


def test_run_shows_printed_and_true_crossing_times(entries):
    entry = entries["cross"]
    figure = run_figure(entry.paper, "fig1", [entry])
    assert [(mark.style, mark.x) for mark in figure.marks] == [("printed", 0.5), ("true", 2.25)]
    host = figure.curves[1]
    assert host.xs[-1] > 2.25
    assert host.ys == pytest.approx(6 / (3 - np.exp(-2 * host.xs)), rel=1e-5)


def test_portrait_follows_the_flow_and_shades_the_region(entries):
    entry = entries["lemma"]
    context = Context(entry.paper, entry.claim, entry.paper.runs["fig1"].parameters)
    with np.errstate(all="ignore"):
        figure = portrait_figure(context, None, "")
    assert figure.window == ((0, 4), (0, 4))
    assert figure.shaded[:47].all() and not figure.shaded[48:].any()
    for orbit in figure.curves:
        last = np.flatnonzero(np.isfinite(orbit.xs))[-1]
        assert (orbit.xs[last], orbit.ys[last]) == pytest.approx((2, 2), abs=0.15)


def test_curve_breaks_where_it_is_undefined():
    curve = Curve((), "true", np.arange(5.0), np.array([0, 1, np.nan, 1, 0]))
    with np.errstate(all="ignore"):
        path = re.search('class="line true" d="([^"]*)"', draw(Figure("", (curve,))))[1]
    # The plot spans x = 50 to 386 and y = 208 to 18, with a margin of 5% of the values.
    assert path == "M50.0 199.4 134.0 26.6M302.0 26.6 386.0 199.4"


def test_a_plot_that_fails_does_not_cost_the_report(commensal, monkeypatch):
    def fail(figure):
        raise FloatingPointError

    monkeypatch.delenv("ERRATA_DEBUG", raising=False)
    assert html.render([commensal]).count("<figure>") == 6
    monkeypatch.setattr(plots, "draw", fail)
    page = html.render([commensal])
    assert "<figure>" not in page
    assert "R lacks the factor a12." in page
