"""Markdown, CSV and `explain`."""

import csv
import io
from dataclasses import replace

import pytest
from markdown_it import MarkdownIt

from checker.errors import InputError
from checker.reporting import explain, markdown, table
from checker.verdicts import Finding, Verdict


def test_markdown_gives_conclusions_then_errata(commensal):
    text = markdown.render([commensal])
    expected = [
        "**This is true, but 1 step of its proof fails.**",
        "A Lyapunov function that works: `N2 - a2*log(N2)`",
        "`E` is unstable. **This is false.**",
        "### Errata",
        "Counterexample: `a1 = 1, a2 = 1, a12 = 2, u10 = 1, u20 = 1, t = 1`",
        "Corrected: `R = a12*tau*u20/(tau - a2)`",
        "Follows from `u1`.",
        "`hard` (eq. 9), undecided: It ran out of time.",
    ]
    places = [text.index(part) for part in expected]
    assert places == sorted(places)


def test_markdown_is_the_same_on_any_machine(commensal):
    claims = tuple(
        replace(claim, seconds=9.5, finding=replace(claim.finding, samples=3, max_error=1e-9))
        for claim in commensal.claims
    )
    moved = replace(commensal, file=r"C:\papers\host.claims.yaml", versions={}, claims=claims)
    assert markdown.render([moved]) == markdown.render([commensal])


def test_markup_stays_text_in_markdown(commensal, markup):
    tokens = MarkdownIt("commonmark").enable("table").parse(markdown.render([commensal]))
    inline = [child for token in tokens for child in token.children or ()]
    types = {token.type for token in [*tokens, *inline]}
    assert not types & {"html_block", "html_inline", "link_open", "image", "em_open"}
    shown = "".join(child.content for child in inline)
    for lead in ("Host", "A.", "Note", "eq. 5", "Smudged", "Recorded", "Illegible"):
        assert f"{lead} {markup}" in shown


def test_table_has_a_row_for_each_claim(commensal):
    frame = table.frame([commensal]).set_index("id")
    assert len(frame) == 11
    assert frame.loc["path", "caused_by"] == "u1"
    assert frame.loc["u1", "correction"] == '{"define": {"R": "a12*tau*u20/(tau - a2)"}}'
    assert frame["seconds"].sum() == 1.25


def test_summary_keeps_papers_of_one_title_apart(commensal):
    summary = table.summary([commensal, replace(commensal, claims=())])
    assert summary[["refuted", "proved", "supported"]].values.tolist() == [[4, 4, 0], [0, 0, 0]]


def test_no_results_give_a_header_alone():
    assert table.csv([]) == ",".join(table.COLUMNS) + "\n"


@pytest.mark.parametrize("title", ["=1+1", "+1", "-a2", "@SUM(A1)", "\t=1", " =1", "a;=1", "a\r=1"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_no_csv_cell_is_a_formula(commensal, title, delimiter):
    text = table.csv([replace(commensal, title=title)])
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]


def test_csv_keeps_ordinary_text(commensal, markup):
    rows = list(csv.DictReader(io.StringIO(table.csv([commensal]))))
    assert rows[2]["where"] == f"eq. 5 {markup}"
    assert rows[1]["true"] == "'-2, -1"


def test_explain_shows_all_the_evidence(commensal):
    text = " ".join(explain.render(commensal, "u1").split())
    for part in (
        "u1: refuted",
        "Given tau != a2",
        "Printed 0.526926 True 1.00406",
        "Leads to path",
        "As read R = tau*u20/(tau - a2) Corrected R = a12*tau*u20/(tau - a2)",
        "import sympy as sp",
    ):
        assert part in text


def test_explain_cannot_drive_the_terminal(commensal):
    claim = replace(commensal.claims[0], finding=Finding(Verdict.PROVED, "a\x1b[2J\x9b\u202eb"))
    text = explain.render(replace(commensal, claims=(claim,)), claim.id)
    assert text.replace("\n", "").isprintable()


def test_explain_suggests_a_near_id(commensal):
    with pytest.raises(InputError, match="did you mean 'theorem'"):
        explain.render(commensal, "theorm")
