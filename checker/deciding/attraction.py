"""Decides `Attracts`: a certificate of our own, or a counterexample, with RK4 runs beside both."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from checker.budget import Budget
from checker.deciding import attraction_statements as statements
from checker.deciding import holds
from checker.deciding.attraction_refutation import Case, refuted_by, violated
from checker.deciding.attraction_trials import TAME, Screen, Trials
from checker.deciding.inquiry import Inquiry
from checker.errors import ConflictError
from checker.formula import Point, compare, symbol
from checker.numeric.survey import REQUIRED_SAMPLES
from checker.obligations import Attracts
from checker.symbolic import prover
from checker.symbolic.lyapunov.facts import Means
from checker.symbolic.lyapunov.search import Certificate, find_certificate
from checker.verdicts import Finding, Verdict

_BRIEF_EFFORT, _FULL_EFFORT = 0.005, 0.1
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

    need = statements.not_unstable(attracts)
    if found := Inquiry(need.holds, budget, hints).counterexample:
        return refuted_by(attracts, need, found)
    means = Means(budget.inner(), looks_false=Screen(budget.seed))
    certificate = find_certificate(attracts, _share(means, effort=0))
    if certificate is None:
        finding = _at_samples(trials, trials.marginal(), means)
        if finding := finding or _by_solver(attracts, _share(means, _BRIEF_EFFORT)):
            return finding
        certificate = find_certificate(attracts, _share(means, means.effort))
    trials.begin(certificate.function if certificate else None)
    if certificate is not None:
        return _proved(trials, certificate, means)

    trials.finish()
    if trials.arrived >= REQUIRED_SAMPLES and all(run >= TAME for run in trials.strays()):
        budget.fallback(_supported(trials))
    finding = _by_runs(trials, _share(means, means.effort))
    if finding.verdict is Verdict.REFUTED:
        return finding
    budget.fallback(finding)
    for need in filter(None, (*basics, statements.heads_home(attracts))):
        basic = holds.decide(need.holds, budget.inner(budget.remaining / 4))
        if basic.counterexample:
            return refuted_by(attracts, need, basic.counterexample)
        finding = finding if basic.verdict.holds else basic
    refutation = _by_solver(attracts, _share(means, _FULL_EFFORT))
    return refutation or _at_the_margin(attracts, _share(means, means.effort)) or finding


def _share(means: Means, effort: float) -> Means:
    """No one search may use up the time that the runs need."""
    return replace(means, budget=means.budget.inner(means.budget.remaining / 3), effort=effort)


def _hints(attracts: Attracts, budget: Budget) -> list[Point]:
    point = prover.find_point(statements.with_starts(attracts), budget)
    return [] if point is None else [point]


def _without_samples(attracts: Attracts, budget: Budget) -> Finding:
    region = statements.with_starts(attracts)
    if (clash := prover.conflict(region, budget)) is not None:
        reason = f"no start meets {' and '.join(map(region.show, clash))}"
        return Finding(Verdict.VACUOUS, "the conditions conflict", reason)
    finding = holds.decide(statements.at_rest(attracts).holds, budget.inner())
    if finding.verdict is Verdict.REFUTED:
        return finding
    return Finding(Verdict.UNDECIDED, _METHOD, "no admissible sample was found")


def _proved(trials: Trials, certificate: Certificate, means: Means) -> Finding:
    """The certificate stands unless its function rises on the runs, or they go elsewhere."""
    if certificate.function is None:
        trials.finish(briefly=True)
    strays = [run for run in trials.strays() if run < TAME]
    if refutation := _at_samples(trials, strays[:1], replace(means, effort=0)):
        raise ConflictError(
            f"{certificate.method} proved global stability, but {refutation.reason}"
        )
    finding = Finding(Verdict.UNDECIDED, certificate.method, samples=trials.size)
    if trials.rises > _RISES_BY_ROUNDING:
        return replace(finding, reason=f"the function that was found rises on {trials.rises} runs")
    if len(strays) > TAME // 2:
        return replace(finding, reason=f"a proof was found, but {len(strays)} runs disagree")
    return replace(
        finding,
        verdict=Verdict.PROVED,
        side_conditions=certificate.side_conditions,
        certificate=certificate.text,
    )


def _at_samples(trials: Trials, runs: list[int], means: Means) -> Finding | None:
    marginal = trials.marginal()
    for run in runs[:2]:
        case = Case(trials.attracts, next(trials.exact(run)), means)
        if finding := case.exactly(marginal=run in marginal):
            return finding
    return None


def _by_runs(trials: Trials, means: Means) -> Finding:
    """Runs that did not arrive are followed one by one, the plainest first."""
    strays, doubts = trials.strays(), 0
    if refutation := _at_samples(trials, strays, means):
        return refutation
    enough = trials.arrived >= REQUIRED_SAMPLES
    for run in (strays if strays or enough else trials.unfinished())[:_SUSPECTS]:
        outcome = _look_into(trials, run, means)
        if isinstance(outcome, Finding):
            return outcome
        doubts += not outcome and run < TAME
    finding = Finding(Verdict.UNDECIDED, _METHOD, samples=trials.arrived)
    if doubts and strays:
        return replace(finding, reason="a run seems not to converge, which could not be confirmed")
    if enough:
        return _supported(trials)
    if not (strays or doubts) and 2 * trials.arrived > REQUIRED_SAMPLES:
        # The rest are only slow, as in a weak spiral, so a second draw makes up the number.
        more = Trials(trials.attracts, means.budget.seed + 1)
        if more.size:
            more.begin(None)
            more.finish()
            arrived = trials.arrived + more.arrived
            if arrived >= REQUIRED_SAMPLES and all(run >= TAME for run in more.strays()):
                return replace(_supported(trials), samples=arrived)
    return replace(finding, reason=f"only {trials.arrived} of {trials.size} runs were finished")


def _supported(trials: Trials) -> Finding:
    return Finding(Verdict.SUPPORTED, _METHOD, "no certificate was found", samples=trials.arrived)


def _look_into(trials: Trials, run: int, means: Means) -> Finding | bool:
    """A refutation, or else whether the run is seen to arrive after all."""
    for start in trials.exact(run):
        case = Case(trials.attracts, start, means)
        if case.is_start(start):
            if finding := case.trapped(trials.passed(run)):
                return finding
            affordable = (run < TAME or trials.stalled[run]) and means.budget.remaining
            return bool(affordable) and case.follow(start)
    return False


def _by_solver(attracts: Attracts, means: Means) -> Finding | None:
    """Failures on a thin or far part of the parameters, which no sample would hit."""
    rivals = (statements.no_rival(attracts), statements.no_rival_on_a_face(attracts))
    for need in filter(None, (statements.not_unstable(attracts), *rivals)):
        candidates = prover.prove_holds(need.holds, means.budget, means.effort).candidates
        if finding := violated(attracts, need, candidates):
            return finding
    return None


def _at_the_margin(attracts: Attracts, means: Means) -> Finding | None:
    """Parameters at which the linearisation says nothing, if the solver knows of any."""
    decays = statements.decays(attracts)
    for values in prover.prove_holds(decays, means.budget, means.effort).candidates:
        case = Case(attracts, values, means)
        if finding := case.exactly(marginal=True):
            return finding
        if not case.admitted:
            continue
        ties = (compare(symbol(name), "=", value) for name, value in case.values.items())
        trials = Trials(replace(attracts, region=attracts.region.where(*ties)), means.budget.seed)
        if trials.size:
            trials.begin(None)
            trials.finish()
            # With no linear decay no run is ever overdue, so a closed orbit only fails to arrive.
            suspect = trials.strays() or trials.arrived < REQUIRED_SAMPLES
            if suspect and (finding := _by_runs(trials, means)).verdict.fails:
                return finding
    return None
