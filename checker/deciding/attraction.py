"""Decides `Attracts`: a certificate of our own, or a counterexample, with RK4 runs beside both."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from checker.budget import Budget
from checker.deciding import attraction_statements as statements
from checker.deciding import holds
from checker.deciding.attraction_refutation import Case, refuted_by, violated
from checker.deciding.attraction_trials import Trials, with_starts
from checker.deciding.inquiry import Inquiry
from checker.errors import ConflictError
from checker.formula import Point
from checker.numeric.survey import REQUIRED_SAMPLES
from checker.obligations import Attracts
from checker.symbolic import prover
from checker.symbolic.lyapunov.search import Certificate, find_certificate
from checker.verdicts import Finding, Verdict

_EFFORT = 0.03
_SUSPECTS = 3
_RISES_BY_ROUNDING = 4
_METHOD = "RK4 runs from sampled parameters and starts"


def decide(attracts: Attracts, budget: Budget) -> Finding:
    with np.errstate(all="ignore"):
        return _decide(attracts, budget)


def _decide(attracts: Attracts, budget: Budget) -> Finding:
    basics = (statements.at_rest(attracts), statements.in_domain(attracts))
    trials = Trials(attracts, budget.seed)
    hints = [] if trials.size else _hints(attracts, budget)
    for need in basics:
        if found := Inquiry(need.holds, budget, hints).counterexample:
            return refuted_by(attracts, need, found)
    if any(not value.names.isdisjoint(attracts.system.states) for value in attracts.point):
        return Finding(Verdict.UNDECIDED, reason="the point's coordinates depend on the states")
    trials = Trials(attracts, budget.seed, hints) if hints else trials
    if not trials.size:
        return _without_samples(attracts, budget)

    certificate = find_certificate(attracts, budget.inner(budget.remaining / 3), effort=0)
    need = statements.not_unstable(attracts)
    if found := Inquiry(need.holds, budget, hints).counterexample:
        return _unless_proved(refuted_by(attracts, need, found), certificate)
    if certificate is None:
        if finding := _at_samples(trials, trials.marginal(), budget):
            return finding
        certificate = find_certificate(attracts, budget.inner(budget.remaining / 3))
    trials.begin(certificate and certificate.function)
    if certificate is not None:
        return _proved(trials, certificate, budget)

    if finding := _at_samples(trials, trials.strays(), budget):
        return finding
    trials.finish()
    finding = _by_runs(trials, budget)
    if finding.verdict is Verdict.REFUTED:
        return finding
    budget.fallback(finding)
    for need in basics:
        basic = holds.decide(need.holds, budget.inner(budget.remaining / 4))
        if basic.counterexample:
            return refuted_by(attracts, need, basic.counterexample)
        finding = finding if basic.verdict.holds else basic
    return _by_solver(attracts, budget) or finding


def _hints(attracts: Attracts, budget: Budget) -> list[Point]:
    point = prover.find_point(with_starts(attracts), budget)
    return [] if point is None else [point]


def _without_samples(attracts: Attracts, budget: Budget) -> Finding:
    region = with_starts(attracts)
    if (clash := prover.conflict(region, budget)) is not None:
        reason = f"no start meets {' and '.join(map(region.show, clash))}"
        return Finding(Verdict.VACUOUS, "the conditions conflict", reason)
    finding = holds.decide(statements.at_rest(attracts).holds, budget.inner())
    if finding.verdict is Verdict.REFUTED:
        return finding
    return Finding(Verdict.UNDECIDED, _METHOD, "no admissible sample was found")


def _unless_proved(refutation: Finding, certificate: Certificate | None) -> Finding:
    if certificate is not None and refutation.counterexample:
        values = ", ".join(f"{n} = {v}" for n, v in refutation.counterexample.values.items())
        raise ConflictError(f"{certificate.method} proved global stability, false at {values}")
    return refutation


def _proved(trials: Trials, certificate: Certificate, budget: Budget) -> Finding:
    """The certificate stands unless its function rises on the runs, or one goes elsewhere."""
    if trials.rises > _RISES_BY_ROUNDING:
        reason = f"the Lyapunov function that was found rises along {trials.rises} runs"
        return Finding(Verdict.UNDECIDED, certificate.method, reason, samples=trials.size)
    finding = Finding(
        Verdict.PROVED,
        certificate.method,
        side_conditions=certificate.side_conditions,
        samples=trials.size,
        certificate=certificate.text,
    )
    budget.fallback(finding)
    for run in trials.strays()[:1]:
        start = next(trials.exact(run))
        outcome = Case(trials.attracts, start, budget).follow(start)
        if isinstance(outcome, Finding):
            return _unless_proved(outcome, certificate)
    return finding


def _at_samples(trials: Trials, runs: list[int], budget: Budget) -> Finding | None:
    marginal = trials.marginal()
    for run in runs[:2]:
        case = Case(trials.attracts, next(trials.exact(run)), budget)
        if finding := case.exactly(marginal=run in marginal):
            return finding
    return None


def _by_runs(trials: Trials, budget: Budget) -> Finding:
    """Runs that did not arrive are followed one by one, the plainest first."""
    strays, doubts = trials.strays(), 0
    if finding := _at_samples(trials, strays, budget):
        return finding
    enough = trials.arrived >= REQUIRED_SAMPLES
    for run in (strays if strays or enough else trials.unfinished())[:_SUSPECTS]:
        outcome = False
        for start in trials.exact(run):
            found = Case(trials.attracts, start, budget).follow(start)
            if isinstance(found, Finding):
                return found
            outcome = found
        doubts += not outcome
    finding = Finding(Verdict.UNDECIDED, _METHOD, samples=trials.arrived)
    if doubts and strays:
        return replace(finding, reason="a run seems not to converge, which could not be confirmed")
    if not enough:
        return replace(finding, reason=f"only {trials.arrived} of {trials.size} runs were finished")
    return replace(finding, verdict=Verdict.SUPPORTED, reason="no certificate was found")


def _by_solver(attracts: Attracts, budget: Budget) -> Finding | None:
    """Failures on a thin or far part of the parameters, which no sample would hit."""
    unstable = statements.not_unstable(attracts)
    for need in (unstable, statements.no_rival(attracts), statements.no_rival_on_a_face(attracts)):
        if need is None:
            continue
        candidates = prover.prove_holds(need.holds, budget.inner(budget.remaining / 4), _EFFORT)
        if finding := violated(attracts, need, candidates.candidates):
            return finding
    for values in islice(_marginal_values(attracts, budget), _SUSPECTS):
        case = Case(attracts, values, budget)
        if finding := case.exactly(marginal=True):
            return finding
        for start in case.starts()[:_SUSPECTS] if case.admitted else ():
            if isinstance(outcome := case.follow(start), Finding):
                return outcome
    return None


def _marginal_values(attracts: Attracts, budget: Budget) -> Iterator[Point]:
    inner = budget.inner(budget.remaining / 4)
    yield from prover.prove_holds(statements.decays(attracts), inner, _EFFORT).candidates
