"""Decides `RunCrossing`: in floating point, or at high precision where the curves are close."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.budget import Budget
from checker.deciding import run_evidence as evidence
from checker.formula import compare, substitute, symbol
from checker.numeric.runs import Trajectory, integrate
from checker.numeric.runs.crossings import Crossing, Survey, float_gap, precise_gap, survey
from checker.numeric.runs.merging import settled_order
from checker.numeric.runs.tape import as_float
from checker.numeric.runs.taylor import precise_runs
from checker.printing import plain
from checker.run_obligations import RunCrossing
from checker.verdicts import Finding, Verdict
from checker.witness.exact import truth

_MAX_LISTED = 8


@dataclass(frozen=True)
class _Window:
    """The times at which the crossing may lie, and who must lead before it."""

    opens: float
    closes: float
    first_leads: bool | None
    equal_start: bool

    def judge(self, found: Survey, precise: bool = False) -> bool | None:
        touching = [c for c in found.crossings if self._meets(c.earliest, c.latest)]
        sharp = [c for c in touching if c.latest - c.earliest <= 1e-5 * c.latest]
        inside = [c for c in touching if self.opens <= c.earliest and c.latest <= self.closes]
        if any(self.first_leads in (None, c.first_leads) for c in (*sharp, *inside)):
            return True
        for early, late in found.blurred:
            parting = self.equal_start and early == 0 and late < 1e-3 * self.closes
            grazing = precise and late - early < 1e-9 * early
            if self._meets(early, late) and not parting and not grazing:
                return None
        return False if len(sharp) == len(touching) else None

    def _meets(self, early: float, late: float) -> bool:
        return early <= self.closes and self.opens <= late


@evidence.numerical
def decide(claim: RunCrossing, budget: Budget) -> Finding:
    example, system = claim.example, claim.example.system
    evidence.require_closed([claim.time, claim.tolerance])
    time, tolerance = as_float(claim.time), as_float(claim.tolerance)
    first, second = map(system.states.index, claim.between)
    leads = None if claim.leader is None else claim.leader == claim.between[0]
    equal_start = truth(compare(example.start[first], "=", example.start[second]), {}) is True
    window = _Window(max(0.0, time - tolerance), time + tolerance, leads, equal_start)
    span = (window.opens, max(window.opens, window.closes))
    reach = 1.05 * window.closes if window.closes > 0 else float(example.until)

    run = integrate(system, example.start, reach)
    found = survey(float_gap(run, first, second), span)
    if window.judge(found):
        return _supported(found, run.method)
    if example.until > reach:
        longer = integrate(system, example.start, example.until)
        run = longer if longer.horizon >= run.horizon else run
    run = run.confirmed
    if run.blow_up is not None and run.horizon > 0.999 * run.blow_up:
        window = replace(window, closes=min(window.closes, 0.999 * run.horizon))
    found, method = survey(float_gap(run, first, second), span), run.method
    verdict = window.judge(found) if window.opens <= window.closes else False
    if verdict is None and _never_cross(claim):
        found, verdict = replace(found, crossings=()), False
        method += "; where the two states are equal, so are their rates"
    if verdict is None and (settled := settled_order(run, example.start, claim.between)):
        found = replace(found, blurred=tuple(b for b in found.blurred if b[0] < settled))
        verdict = window.judge(found)
        method += "" if verdict is None else "; the slowest mode at the limit keeps their order"
    if verdict is None:
        later = tuple(c for c in found.crossings if c.earliest > reach)
        for precise in precise_runs(system, example.start, reach, budget.deadline):
            found = survey(precise_gap(precise, first, second), span)
            verdict = window.judge(found, precise=True)
            if verdict is not None:
                found = replace(found, crossings=found.crossings + later)
                method += f", then {precise.method}"
                break
    if verdict is None:
        return Finding(Verdict.UNDECIDED, method, evidence.obstacle(run, window.closes))
    return _supported(found, method) if verdict else _refuted(claim, found, run, window, method)


def _never_cross(claim: RunCrossing) -> bool:
    """They are equal throughout, or the set on which they are equal is invariant."""
    system = claim.example.system
    first, second = claim.between
    rates = [system.field[system.states.index(name)] for name in claim.between]
    on_diagonal = substitute(rates[0] - rates[1], {first: symbol(second)})
    return any(
        evidence.vanishes_along(claim.example, formula)
        for formula in (symbol(first) - symbol(second), on_diagonal)
    )


def _times(crossings: Sequence[Crossing]) -> evidence.Figures:
    return {"crossings": tuple(evidence.figure(crossing.time) for crossing in crossings)}


def _supported(found: Survey, method: str) -> Finding:
    times = _times(found.crossings)
    return Finding(Verdict.SUPPORTED, method, samples=found.samples, figures=times)


def _refuted(
    claim: RunCrossing, found: Survey, run: Trajectory, window: _Window, method: str
) -> Finding:
    pair = " and ".join(claim.between)
    times, time = [crossing.time for crossing in found.crossings], as_float(claim.time)
    nearest = sorted(sorted(times, key=lambda other: abs(other - time))[:_MAX_LISTED])
    more = f" and {len(times) - len(nearest)} more times" if len(times) > len(nearest) else ""
    subject, printed = f"the crossing of {pair}", f"t = {plain(claim.time)}"
    true = f"t = {evidence.listed(nearest)}{more}"
    if inside := [other for other in times if window.opens <= other <= window.closes]:
        subject, printed = f"the leader before the crossing of {pair}", claim.leader or ""
        true = next((name for name in claim.between if name != claim.leader), "")
        reason = f"{pair} cross at t = {evidence.listed(inside)}, but {true} leads until then"
    elif times:
        reason = f"{pair} cross at {true}, not at {printed}"
    else:
        true = "no crossing"
        reason = f"{pair} do not change order up to t = {max(run.horizon, window.closes):.4g}"
    if run.blow_up is not None:
        reason += f"; the run blows up at t = {run.blow_up:.6g}"
    shown = (subject, printed, true)
    return evidence.refutation(claim.example.values, reason, shown, method, _times(found.crossings))
