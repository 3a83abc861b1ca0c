"""The same seed gives the same results, from the real engine."""

from dataclasses import replace
from pathlib import Path

import pytest

from checker.parsing.claim_file import load
from checker.workers.pool import Settings, check_papers

EXAMPLES = Path(__file__).parents[1] / "examples"


def timeless(papers, jobs):
    return {
        (paper.file, claim.id): replace(claim, seconds=0)
        for paper in check_papers(papers, Settings(seed=11, jobs=jobs))
        for claim in paper.claims
    }


@pytest.mark.slow
def test_neither_jobs_nor_order_change_a_result(folder):
    papers = [load(EXAMPLES / f"{name}.claims.yaml") for name in ("algebra", "seir")]
    backwards = [replace(paper, claims=paper.claims[::-1]) for paper in papers[::-1]]
    forwards = timeless(papers, jobs=1)
    assert {"proved", "refuted"} <= {claim.verdict for claim in forwards.values()}
    assert timeless(backwards, jobs=2) == forwards
    assert not list(folder.iterdir())
