"""Exact points where a statement that plain sampling accepts is most likely to fail.

Use it with NumPy's warnings off.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import combinations

import numpy as np

from checker.formula import ZERO, Expr, Point, nodes, number, symbol
from checker.numeric.batches import Batch
from checker.numeric.charts import charts
from checker.numeric.descent import descend
from checker.numeric.exact_points import exact_point
from checker.numeric.grading import FALSE, LIKELY_FALSE, comparisons_in, has_counts
from checker.numeric.isolating import OFFSET
from checker.numeric.sampling import rounded, roundings
from checker.numeric.statement import margins, trial
from checker.numeric.survey import Survey
from checker.obligations import Holds

_MAX_SURFACES = 16
_OFFSETS = (ZERO, *(number(Fraction(s, 10**power)) for power in (6, 13, 60) for s in (1, -1)))


def easy_points(survey: Survey, count: int) -> Iterator[Point]:
    batches = [found.batch for found in survey.trials]
    return (rounded(single).exact() for single in survey.simplest(batches, count))


def generic_points(survey: Survey, count: int) -> Iterator[Point]:
    """Samples of every size, for errors that floats cannot see."""
    for batch in (found.batch for found in survey.trials):
        share = max(count // len(survey.trials), 2)
        for row in np.unique(np.linspace(len(batch) // 8, len(batch) - 1, share).astype(int)):
            yield rounded(batch.row(row)).exact()


def wider_samples(survey: Survey) -> Iterator[Point]:
    """Many more samples, on other branches of the region's equations too."""
    for turn in range(3):
        for batch in survey.sampler.on_charts(charts(survey.sampler.region, (), turn), 1500):
            yield from _suspects(survey, batch)


def surface_points(survey: Survey) -> Iterator[Point]:
    """On and just off where a comparison turns, a factor vanishes or the region ends."""
    holds, sampler = survey.holds, survey.sampler
    surfaces = _surfaces(holds)
    for surface in surfaces:
        for chart in charts(sampler.region, (surface,))[:3]:
            for batch in sampler.on_charts([chart], 80):
                yield from _suspects(survey, batch)
                yield from (single.exact() for single in survey.simplest([batch], 2))
    for several in [*combinations(surfaces[:5], 2), *([tuple(surfaces)] * (len(surfaces) > 2))]:
        for batch in sampler.on_charts(charts(sampler.region, several)[:2], 40):
            yield from _suspects(survey, batch)
    for surface in [*surfaces, *_borders(survey)]:
        for points in _offset_points(survey, surface, 2):
            yield from points


def border_ladders(survey: Survey, count: int) -> Iterator[list[Point]]:
    """Lists of points that differ only in how very near the region's end they are."""
    for border in _borders(survey):
        yield from _offset_points(survey, border, count)


def _borders(survey: Survey) -> list[Expr]:
    conditions = survey.sampler.region.conditions
    bounds = [node for node in comparisons_in(*conditions) if node.atom != "="]
    return [node.args[0] - node.args[1] for node in bounds][:_MAX_SURFACES]


def lowest_points(survey: Survey) -> Iterator[Point]:
    """Where the statement comes nearest to failing, as found and rounded."""
    holds = survey.holds
    if all(node.atom == "=" for node in comparisons_in(holds.condition)) and not has_counts(
        holds.condition
    ):
        return
    for found in survey.trials[:3]:
        for relative in (True, False):
            score = partial(margins, holds, relative=relative)
            lowest = descend(found.batch, score, survey.sampler.source)
            lowest = lowest.admissible()
            yield from _suspects(survey, lowest)
            for row in range(min(len(lowest), 3)):
                options = roundings(lowest.row(row))
                yield from (options.exact(place) for place in range(len(options)))
                yield _fractions(options.row(-1))


def _suspects(survey: Survey, batch: Batch) -> Iterator[Point]:
    if not len(batch):
        return
    grades = trial(survey.holds, batch).grades
    for single in survey.simplest([batch.take(grades == FALSE)], 3):
        yield survey.shrunk(single).exact()
        yield single.exact()
    yield from (
        single.exact() for single in survey.simplest([batch.take(grades == LIKELY_FALSE)], 3)
    )


def _surfaces(holds: Holds) -> list[Expr]:
    comparisons = comparisons_in(holds.condition)
    identity = all(node.atom == "=" for node in comparisons) and holds.condition.op != "iff"
    found = [] if identity else [node.args[0] - node.args[1] for node in comparisons]
    matrix = holds.linearisation.matrix if holds.linearisation else ()
    diagonal = [row[place] for place, row in enumerate(matrix)]
    found += diagonal if has_counts(holds.condition) else []
    for node in nodes(holds.condition):
        if node.op == "call" and node.atom in ("max", "min"):
            found += [first - second for first, second in combinations(node.args, 2)]
        elif (
            node.op == "pow" or node.atom in ("abs", "sqrt") or (node.op == "mul" and not identity)
        ):
            bases = node.args[:1] if node.op == "pow" else node.args
            found += [base for base in bases if base.op == "add"]
        elif node.op == "call" and node.atom in ("sin", "cos"):
            found += [node, node - 1, node + 1]
    known = set(holds.region.names)
    return [s for s in dict.fromkeys(found) if s.names and s.names <= known][:_MAX_SURFACES]


def _offset_points(survey: Survey, surface: Expr, count: int) -> Iterator[list[Point]]:
    region, name = survey.sampler.region, OFFSET.name
    wider = replace(region, variables=(OFFSET, *region.variables))
    for chart in charts(wider, (surface - symbol(name),))[:2]:
        if chart.implicit:
            continue
        rows = survey.sampler.source.mixed(chart.variables, 100)
        rows[:, 0] = survey.sampler.source.random.choice([0, 1e-9, -1e-9], len(rows))
        batch = Batch.place(wider, chart, rows, np.zeros(len(rows))).admissible()
        batch = replace(batch, rows=np.where(np.arange(rows.shape[1]) == 0, 0.0, batch.rows))
        for single in survey.simplest([batch], count):
            yield [exact_point(chart, single.rows[0], {name: offset}) for offset in _OFFSETS]


def _fractions(single: Batch) -> Point:
    """A minimum found to half the digits of a float may well be at a simple fraction."""
    simple = {
        name: number(Fraction(value).limit_denominator(1000))
        for name, value in zip(single.chart.names, single.rows[0].tolist(), strict=True)
    }
    return exact_point(single.chart, single.rows[0], simple)
