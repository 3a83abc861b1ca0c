from dataclasses import replace

import pytest

from checker.errors import InputError
from checker.reporting.conclusions import Standing
from checker.reporting.digest import Digest
from checker.reporting.statement import text
from checker.verdicts import Diagnosis, Finding, Verdict


def changed(result, claim_id, **fields):
    claims = (replace(c, **fields) if c.id == claim_id else c for c in result.claims)
    return replace(result, claims=tuple(claims))


def judged(result, claim_id, verdict):
    return changed(result, claim_id, finding=Finding(verdict))


def test_theorems_lead_unless_a_stability_verdict_fares_worse(commensal):
    sound = Digest(judged(commensal, "E-unstable", Verdict.PROVED))
    assert sound.answer[:2] == [
        "Both theorems are true, but their proofs are faulty.",
        "Both stability verdicts stand.",
    ]
    digest = Digest(commensal)
    assert (sound.standing, digest.standing) == (Standing.FAULTY_PROOF, Standing.FALSE)
    assert [found.entry.id for found in digest.at_stake] == ["E-unstable"]
    assert digest.answer == [
        "Of 2 stability verdicts, 1 is false and 1 stands.",
        "Both theorems are true, but their proofs are faulty.",
        "5 of 10 checked claims fail: 4 root errors and 1 consequence.",
    ]
    assert digest.coverage == ["1 claim could not be decided.", "1 statement went unchecked."]
    assert [found.entry.id for found in digest.theorems] == ["theorem", "lemma"]


@pytest.mark.parametrize(
    ("theorem", "step", "standing", "predicate"),
    [
        ("proved", "proved", Standing.STANDS, "is true"),
        ("proved", "refuted", Standing.FAULTY_PROOF, "is true, but 1 step of its proof fails"),
        ("proved", "undecided", Standing.STANDS, "is true; 1 step of its proof went unverified"),
        ("supported", "proved", Standing.STANDS, "is supported by numerical tests only"),
        ("refuted", "refuted", Standing.FALSE, "is false"),
        ("undecided", "refuted", Standing.OPEN, "is undecided, and 1 step of its proof fails"),
    ],
)
def test_theorem_is_judged_apart_from_its_proof(commensal, theorem, step, standing, predicate):
    """The step is one of a lemma that the theorem uses."""
    result = judged(judged(commensal, "theorem", Verdict(theorem)), "weight", Verdict(step))
    conclusion = Digest(result).theorems[0]
    assert (conclusion.standing, conclusion.predicate) == (standing, predicate)


def test_a_partial_run_does_not_vouch_for_the_rest(commensal):
    chosen = tuple(claim for claim in commensal.claims if claim.id in ("theorem", "path"))
    digest = Digest(replace(commensal, claims=chosen))
    assert digest.answer[0] == "The theorem is true; 3 steps of its proof went unverified."
    assert digest.coverage == ["9 claims of the file had no part in this run."]
    assert [root.entry.id for root in digest.root_errors] == ["path"]


@pytest.mark.parametrize("cause", [None, "cross"], ids=["chain", "cycle"])
def test_consequences_gather_under_one_root(commensal, cause):
    result = changed(commensal, "cross", diagnosis=Diagnosis(caused_by="path"))
    result = changed(result, "u1", diagnosis=Diagnosis(caused_by=cause))
    roots = {r.entry.id: [e.id for e in r.consequences] for r in Digest(result).root_errors}
    assert roots == {"E-unstable": [], "u1": ["path", "cross"], "weight": []}


def test_statement_carries_just_the_abbreviations_it_uses(commensal):
    said = Digest(commensal).entries["u1"].statement
    assert list(said.names) == ["E", "tau", "R"]
    assert text(said.conditions) == "tau != a2"


def test_the_checkers_correction_is_told_from_the_recorded_one(commensal):
    own, recorded = Digest(commensal).entries["u1"].repairs
    assert "checker" in own.title
    assert "claim file" in recorded.title
    assert [tuple(map(text, change)) for change in own.changes + recorded.changes] == [
        ("R = tau*u20/(tau - a2)", "R = a12*tau*u20/(tau - a2)"),
        ("R = tau*u20/(tau - a2)", "R = tau*a12*u20/(tau - a2)"),
    ]


@pytest.mark.parametrize(
    "fields", [{"corrected_verdict": Verdict.REFUTED}, {"finding": Finding(Verdict.PROVED)}]
)
def test_a_recorded_erratum_that_is_not_borne_out_says_so(commensal, fields):
    digest = Digest(changed(commensal, "u1", **fields))
    recorded = digest.entries["u1"].repairs[-1]
    assert recorded.status.startswith("not confirmed")
    assert not recorded.verified
    assert "1 recorded erratum could not be confirmed." in digest.coverage


def test_results_that_do_not_match_their_source_are_bad_input(commensal):
    with pytest.raises(InputError, match="stray"):
        Digest(changed(commensal, "u1", id="stray"))
