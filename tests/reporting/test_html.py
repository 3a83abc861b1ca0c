import re
from dataclasses import replace
from html import unescape
from pathlib import Path

import pytest

from checker.reporting import html
from checker.verdicts import Finding, Verdict

EXAMPLES = sorted((Path(__file__).parents[1] / "examples").glob("*.claims.yaml"))


@pytest.fixture(scope="module")
def page(commensal):
    return html.render([commensal, commensal])


def test_markup_stays_text(page, markup):
    assert "<img" not in page
    assert page.count("<script") == 1
    assert f"Smudged {markup}" in unescape(page)


def test_every_link_has_one_target_even_where_files_share_a_name(page):
    targets = re.findall(r' id="([^"]*)"', page)
    assert len(targets) == len(set(targets))
    assert {"host", "host.u1", "host_.u1"} <= set(targets)
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(targets)


def test_footer_says_what_was_checked_without_naming_folders(page):
    footer = page[page.index("<footer>") :]
    assert all(part in footer for part in ("ab12" * 16, "Seed 7", "numpy 9.9"))
    assert "someone" not in page


def test_nothing_to_report(commensal):
    assert "No paper was checked." in html.render([])
    assert "No claim was checked." in html.render([replace(commensal, claims=())])


@pytest.mark.slow
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_every_example_claim_can_be_shown_as_an_erratum(results, path):
    result = results(path.read_text(encoding="utf-8"), {})
    claims = tuple(replace(claim, finding=Finding(Verdict.VACUOUS)) for claim in result.claims)
    page = html.render([replace(result, claims=claims)])
    assert page.count('class="claim erratum"') == len(claims)
