"""Claim files in which a claim with an `erratum` is false and every other is true."""

from pathlib import Path

import pytest

from checker.budget import Budget
from checker.engine import check_claim
from checker.parsing.claim_file import load
from checker.verdicts import Verdict

HERE = Path(__file__).parent


def cases(folder, *marks):
    return [
        pytest.param(paper, claim, id=f"{path.name.split('.')[0]}-{claim.id}", marks=marks)
        for path in sorted((HERE / folder).glob("*.claims.yaml"))
        for paper in [load(path)]
        for claim in paper.claims
    ]


def verdict(paper, claim):
    return check_claim(paper, claim, Budget.start(60, name=claim.id)).verdict


@pytest.mark.parametrize(
    ("paper", "claim"), cases("examples") + cases("families", pytest.mark.slow)
)
def test_the_verdict_is_the_label(paper, claim):
    found = verdict(paper, claim)
    if claim.erratum is None:
        assert found is Verdict.PROVED or (found.holds and may_lack_proof(claim))
        return
    vacuous = claim.erratum.note.startswith("Vacuous")
    assert found is (Verdict.VACUOUS if vacuous else Verdict.REFUTED)
    if claim.erratum.corrected:
        assert verdict(paper, claim.erratum.corrected).holds


def may_lack_proof(claim):
    return claim.run is not None or claim.id.endswith("-unproved")
