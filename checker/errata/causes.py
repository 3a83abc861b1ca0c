"""The earlier wrong claim that explains a wrong one: it would be right if that one were."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from checker.deciding.emptiness import vacuity
from checker.errata import corrections, premises, solutions, steps
from checker.errata.case import Case
from checker.errata.drafts import Correction, Keys
from checker.errata.record import FORMULA_KINDS, Record, own_budget, record_of
from checker.errata.trees import size
from checker.errata.verification import amended, holds, sampled
from checker.errors import Unsupported
from checker.formula import all_of, conjuncts, negation
from checker.kinds.context import Context
from checker.model import Claim
from checker.verdicts import Finding, Verdict

_MAX_REPAIRS = 4


class Cause(NamedTuple):
    id: str
    repair: Correction | None = None
    """That claim's edit of an abbreviation, where it is verified to put this one right too."""


def cause(case: Case, finding: Finding, correction: Correction | None) -> Cause | None:
    record = record_of(case.paper)
    record.note(case.claim, finding.verdict)
    earlier = [claim for claim in record.before(case.claim) if claim.kind != "unchecked"]
    repairs: dict[str, Correction] = {}
    if finding.verdict is Verdict.VACUOUS:
        searches = [_same_conditions(case, earlier)]
    else:
        searches = [
            _mended_alike(case, record, earlier, correction),
            premises.implying(case, record, earlier),
            _repeated(case, earlier, correction),
            _sharing_an_abbreviation(case, record, earlier, correction, repairs),
            steps.resting_on(case, earlier),
            _same_constants(case, record, earlier, correction),
            _faulty_step(case, record, earlier),
        ]
    for suspects in searches:
        with suppress(Unsupported, ZeroDivisionError):
            for suspect in suspects:
                if not case.budget.remaining:
                    return None
                if record.verdict(suspect, case.budget) is finding.verdict:
                    if finding.verdict is Verdict.REFUTED and suspect.id not in repairs:
                        list(_sharing_an_abbreviation(case, record, [suspect], correction, repairs))
                    return Cause(suspect.id, repairs.get(suspect.id))
    return None


def _same_conditions(case: Case, earlier: list[Claim]) -> Iterator[Claim]:
    """Those whose conditions are among its own, which are then empty for the same reason."""
    own = {part for c in case.claim.given for part in conjuncts(case.context.resolve(c))}
    for claim in earlier:
        if claim.given and claim.run == case.claim.run and claim.roots == case.claim.roots:
            resolve = Context(case.paper, claim).resolve
            if {part for c in claim.given for part in conjuncts(resolve(c))} <= own:
                yield claim


def _mended_alike(
    case: Case, record: Record, earlier: list[Claim], correction: Correction | None
) -> Iterator[Claim]:
    """Those that the same change of an abbreviation, or of the point, puts right."""
    if correction is None or not correction.keys.keys() <= {"define", "at"}:
        return
    keys, names = correction.keys, correction.keys.get("define", {}).keys()
    for claim in earlier:
        if "at" in keys:
            if premises.same_point(case, claim) and claim.kind == "equilibrium":
                yield from [claim] * _is_mended(case, record, claim, keys)
            elif claim.kind == "equilibria" and case.claim.at in claim.points:
                yield from [claim] * (record.sampled(claim, case.budget) is False and _moves(case))
        elif shared := _shared(case, record, claim) & names:
            define = {name: keys["define"][name] for name in shared}
            yield from [claim] * _is_mended(case, record, claim, {"define": define})


def _moves(case: Case) -> bool:
    """Whether `at` changes because it is no equilibrium, not because another point attracts."""
    own = replace(case.claim, kind="equilibrium", for_="all")
    return sampled(Context(case.paper, own), case.budget.seed) is False


def _is_mended(case: Case, record: Record, claim: Claim, keys: Keys) -> bool:
    if record.sampled(claim, case.budget) is not False:
        return False
    mended = amended(case.paper, claim, keys)
    return bool(mended and sampled(Context(case.paper, mended), case.budget.seed))


def _shared(case: Case, record: Record, claim: Claim) -> frozenset[str]:
    """The abbreviations that both use, and define alike."""
    both = record.abbreviations(claim) & record.abbreviations(case.claim)
    return frozenset(n for n in both if claim.define.get(n) is case.claim.define.get(n))


def _repeated(case: Case, earlier: list[Claim], correction: Correction | None) -> Iterator[Claim]:
    """The same statement, made under fewer conditions or put right in the same way."""

    def statement(claim: Claim) -> Claim:
        return replace(claim, id="", line=0, where="", reading="", uses=(), given=())

    for claim in earlier:
        if claim.kind == case.claim.kind and statement(claim) == statement(case.claim):
            if premises.applies(case, claim) and not _reaches_beyond(case, claim):
                yield claim
            elif correction and "given" not in correction.keys and "iff" not in correction.keys:
                mended = amended(case.paper, claim, correction.keys)
                if mended and sampled(Context(case.paper, mended), case.budget.seed):
                    yield claim


def _reaches_beyond(case: Case, other: Claim) -> bool:
    """Whether it may be made where the other is not, which tame samples may miss."""
    if set(other.given) <= set(case.claim.given):
        return False
    outside = replace(case.claim, given=(*case.claim.given, negation(all_of(other.given))))
    return (
        vacuity(Context(case.paper, outside).region((), case.reading), case.budget.inner()) is None
    )


def _sharing_an_abbreviation(
    case: Case,
    record: Record,
    earlier: list[Claim],
    correction: Correction | None,
    repairs: dict[str, Correction],
) -> Iterator[Claim]:
    """Those whose own edit of an abbreviation puts this claim right too; kept in `repairs`.

    A claim that is put right by an edit of its abbreviations alone keeps that edit.
    """
    if correction and correction.keys.keys() == {"define"}:
        return
    tried = 0
    for claim in earlier:
        shared = _shared(case, record, claim) if claim.kind in FORMULA_KINDS else frozenset()
        suspect = (name for name in sorted(shared) if not _is_notation(case, name))
        if all(record.vouches_for(name, case.budget) for name in suspect):
            continue
        if record.sampled(claim, case.budget) is False and (tried := tried + 1) <= _MAX_REPAIRS:
            repair = _repair(case, record, claim)
            define = repair.keys.get("define", {}) if repair else {}
            if keys := {name: define[name] for name in sorted(shared & define.keys())}:
                words = " ".join(f"{name} should be {text}." for name, text in keys.items())
                words = repair.words if repair and repair.keys == {"define": keys} else words
                guess = Correction({"define": keys}, words, is_edit=True, is_guess=True)
                if holds(case.paper, case.claim, guess, case.budget):
                    repairs[claim.id] = guess
                    yield claim


def _same_constants(
    case: Case, record: Record, earlier: list[Claim], correction: Correction | None
) -> Iterator[Claim]:
    """Components of one solution, whose only possible fault is in the constants that they share.

    Neither writes a parameter outside its exponents, and no small edit mends either.
    """
    claim = case.claim
    if claim.kind != "solution" or (correction and correction.is_edit):
        return
    for other in earlier:
        if other.kind != "solution" or not premises.same_point(case, other):
            continue
        constants = record.abbreviations(other)
        if not constants or constants != _shared(case, record, other):
            continue
        own = Case(case.paper, other, own_budget(other, case.budget))
        if premises.applies(case, other) and all(map(solutions.rests_on_constants, (case, own))):
            repair = (
                _repair(case, record, other)
                if record.sampled(other, case.budget) is False
                else None
            )
            yield from [other] * bool(repair and not repair.is_edit)


def _is_notation(case: Case, name: str) -> bool:
    return size(case.context.definitions[name]) < 3


def _repair(case: Case, record: Record, claim: Claim) -> Correction | None:
    if claim.id not in record.repairs:
        own = Case(case.paper, claim, own_budget(claim, case.budget))
        repair = next(corrections.proposals(own, Finding(Verdict.REFUTED)), None)
        if not case.budget.remaining:
            return repair
        record.repairs[claim.id] = repair
    return record.repairs[claim.id]


def _faulty_step(case: Case, record: Record, earlier: list[Claim]) -> Iterator[Claim]:
    """The first step of its proof that fails, if the other failing steps follow from it."""
    used = [claim for claim in record.claims if claim.id in case.claim.uses]
    failing = [step for step in used if record.verdict(step, case.budget).fails]
    if not failing or not all(step in earlier for step in failing):
        return
    for place, step in enumerate(failing[1:], start=1):
        own = Case(case.paper, step, own_budget(step, case.budget))
        if next(premises.implying(own, record, failing[:place]), None) is None:
            return
    yield failing[0]
