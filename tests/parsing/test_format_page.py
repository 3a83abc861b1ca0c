"""docs/format.md, the starter file and `show` keep in step with the reader."""

import re
from pathlib import Path

import pytest

from checker.authoring.show import show
from checker.authoring.starter import STARTER
from checker.budget import DEFAULT_TIMEOUT, Budget
from checker.engine import check_claim
from checker.parsing import keys, limits
from checker.parsing.claim_file import loads

PAGE = (Path(__file__).parents[2] / "docs" / "format.md").read_text("utf-8")
BLOCKS = "".join(re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL))
PAPERS = [loads(text) for text in re.split(r"(?m)^(?=format:)", BLOCKS)[1:]]
CLAIMS = [(paper, claim) for paper in [*PAPERS, loads(STARTER)] for claim in paper.claims]


def test_each_kind_has_an_example():
    assert {claim.kind for paper in PAPERS for claim in paper.claims} == set(keys.KINDS)


@pytest.mark.parametrize("kind", keys.KINDS)
def test_each_kinds_row_lists_its_keys(kind):
    (listed,) = re.findall(rf"(?m)^\| `{kind}` \| (.*?) \|", PAGE)
    assert set(re.findall(r"`(\w+)`", listed)) == set(keys.KINDS[kind].allowed)


def test_each_shared_key_has_a_row():
    assert set(keys.EVERY_CLAIM.allowed) <= set(re.findall(r"(?m)^\| `(\w+)` \|", PAGE))


def test_the_stated_limits_are_the_real_ones():
    stated = re.findall(r"\| ([\d,]+) \|", PAGE.partition("## Limits")[2])
    real = [f"{value:,}" for name, value in vars(limits).items() if name.isupper()]
    assert sorted(stated) == sorted(real)


@pytest.mark.slow
@pytest.mark.parametrize(("paper", "claim"), CLAIMS, ids=[claim.id for _, claim in CLAIMS])
def test_each_example_gets_its_verdict(paper, claim):
    budget = Budget.start(DEFAULT_TIMEOUT, 0, claim.id)
    verdict = check_claim(paper, claim, budget).verdict.value
    if claim.erratum:
        assert verdict == "refuted"
        verdict = check_claim(paper, claim.erratum.corrected, budget).verdict.value
    assert verdict in (("unchecked",) if claim.kind == "unchecked" else ("proved", "supported"))


def test_show_prints_formulas_as_they_were_read():
    text = STARTER.replace("[r + h]", r"['$\frac{rK}{K} + h$']").replace("N/K) - h*N", "N÷K) − h·N")
    lines = show(loads(text.replace("eq. 5", '"eq. 5\\e[2J"'))).splitlines()
    assert "  dN/dt = r*N*(1 - N/K) - h*N" in lines
    assert lines[-5:] == [
        r"extinction-eigenvalue (eigenvalues, eq. 5\x1b[2J; line 40)",
        "  at: Extinct",
        "  values: [r*K/K + h]",
        "  corrected:",
        "    values: [r - h]",
    ]
