"""The report's plots. They illustrate a verdict and never decide one."""

from __future__ import annotations

from collections.abc import Callable

from markupsafe import Markup

from checker.kinds.context import Context
from checker.printing import plain
from checker.reporting.digest import Digest
from checker.reporting.entry import Entry
from checker.reporting.example import FLOW_KINDS, example
from checker.reporting.optional import if_possible
from checker.reporting.plots.figure import Figure
from checker.reporting.plots.linear import linear_figure
from checker.reporting.plots.portrait import portrait_figure
from checker.reporting.plots.runs import escape_figure, run_figure
from checker.reporting.plots.svg import draw
from checker.verdicts import Verdict

_REGION_KINDS = ("global_stability", "invariant")


def claim_plot(entry: Entry) -> Markup:
    """Empty where the claim has nothing to show, or it cannot be drawn."""
    return _drawn(lambda: _claim_figure(entry))


def run_plot(digest: Digest, name: str) -> Markup:
    entries = [entry for entry in digest.entries.values() if entry.claim.run == name]
    return _drawn(lambda: run_figure(digest.paper, name, entries))


def _drawn(make: Callable[[], Figure | None]) -> Markup:
    figure = if_possible(make)
    return (figure and if_possible(lambda: draw(figure))) or Markup()


def _claim_figure(entry: Entry) -> Figure | None:
    paper, claim, refuted = entry.paper, entry.claim, entry.verdict is Verdict.REFUTED
    if refuted and claim.kind in FLOW_KINDS:
        return linear_figure(Context(paper, claim), example(entry))
    if refuted and claim.run and claim.kind.startswith("run_"):
        return run_figure(paper, claim.run, [entry])
    planar = len(paper.model.states) == 2 and entry.verdict is not Verdict.VACUOUS
    if claim.kind not in _REGION_KINDS or not (planar or refuted):
        return None
    states, values = paper.model.states, example(entry).values
    fixed = {name: value for name, value in values.items() if name not in states}
    start = tuple(values[name] for name in states) if values.keys() >= set(states) else None
    context = Context(paper, claim, fixed)
    if planar:
        shown = ", ".join(f"{name} = {plain(value)}" for name, value in fixed.items())
        return portrait_figure(context, start if refuted else None, shown)
    return escape_figure(context, start) if start and claim.kind == "global_stability" else None
