import csv
import json
from pathlib import Path

import pytest

MANUSCRIPT = r"""
\begin{equation} \frac{dx}{dt} = a x - b x^2 \end{equation}
"""


def test_report_merges_saved_results_without_the_claim_files(scripted_file, errata):
    for name in "ab":
        file = scripted_file(f"{name}.claims.yaml", **{f"claim-{name}": "refuted"})
        errata("check", file, "--json", f"{name}.json")
        Path(file).unlink()
    outputs = ["--html=r.html", "--markdown=r.md", "--csv=r.csv", "--json=r.json"]
    assert errata("report", "a.json", "b.json", *outputs).code == 0
    for output in ("r.html", "r.md", "r.json"):
        text = Path(output).read_text("utf-8").replace("\\-", "-")
        assert "claim-a" in text
        assert "claim-b" in text
    rows = csv.DictReader(Path("r.csv").read_text("utf-8").splitlines())
    assert [row["id"] for row in rows] == ["claim-a", "claim-b"]
    assert "2 papers, 2 claims: 2 refuted" in errata("report", "r.json").out
    assert "1/2" in errata("explain", "r.json", "claim-b").out

    ran = errata("report", "a.json", "missing.json", "--json", "b.json")
    assert ran.code == 2
    assert "missing.json:1: " in ran.err
    assert "also an input" in errata("report", "a.json", "--json", "a.json").err


def test_explain_checks_one_claim_and_the_steps_it_uses(scripted_file, errata):
    file = scripted_file(other="conflict", step="refuted", theorem="fine, uses: [step]")
    ran = errata("explain", file, "theorem")
    assert ran.code == 0
    assert "theorem: proved" in ran.out
    assert "step" in ran.out
    ran = errata("explain", file, "theorm")
    assert ran.code == 2
    assert "did you mean 'theorem'?" in ran.err


@pytest.mark.parametrize(
    "words",
    [["init"], ["draft", "paper.tex", "-o"], ["derive", "paper.claims.yaml", "-o"]],
    ids=lambda words: words[0],
)
def test_a_file_is_never_replaced_unasked(logistic_file, errata, words):
    logistic_file()
    Path("paper.tex").write_text(MANUSCRIPT)
    mine = Path("mine.claims.yaml")
    mine.write_text("an afternoon's work")
    ran = errata(*words, mine)
    assert ran.code == 2
    assert "--force" in ran.err
    assert mine.read_text() == "an afternoon's work"


def test_an_input_is_not_replaced_even_by_force(logistic_file, errata):
    file = logistic_file()
    before = Path(file).read_text()
    assert errata("derive", file, "-o", f"./{file}", "--force").code == 2
    assert Path(file).read_text() == before


@pytest.mark.parametrize("name", ["paper.tex", "paper.md"])
def test_a_report_never_replaces_a_manuscript(scripted_file, errata, name):
    Path(name).write_text(MANUSCRIPT + "$x$")
    ran = errata("check", scripted_file(one="fine"), "--markdown", name)
    assert (ran.code, "looks like a manuscript" in ran.err) == (2, True)
    assert Path(name).read_text() == MANUSCRIPT + "$x$"


def test_a_report_replaces_an_earlier_one(scripted_file, errata):
    file = scripted_file(one="refuted, erratum: {note: $x$ is wrong.}")
    assert errata("check", file, "--markdown=errata.md", "--json=out.json").code == 0
    assert "$" in Path("errata.md").read_text("utf-8")
    assert errata("report", "out.json", "--markdown=errata.md").code == 0


@pytest.mark.parametrize("command", ["check", "show", "derive"])
def test_a_manuscript_in_place_of_a_claim_file_points_to_draft(errata, command):
    Path("paper.tex").write_text(MANUSCRIPT)
    ran = errata(command, "paper.tex")
    assert (ran.code, "`errata draft`" in ran.err) == (2, True)


def test_a_name_that_a_folder_search_would_miss_is_pointed_out(errata):
    assert "must end in .claims.yaml" in errata("init", "mine.yaml").out
    assert "must end" not in errata("init", "mine.claims.yaml").out


def test_init_writes_a_file_that_show_reads(errata):
    Path("example.claims.yaml").write_text("old")
    assert errata("init", "--force").code == 0
    ran = errata("show", "example.claims.yaml")
    assert (ran.code, ran.err) == (0, "")
    assert "equilibrium" in ran.out


def test_draft_prints_or_writes_the_same_claim_file(errata):
    Path("paper.tex").write_text(MANUSCRIPT, "utf-16")
    printed = errata("draft", "paper.tex").out
    assert errata("draft", "paper.tex", "-o", "paper.claims.yaml").code == 0
    assert Path("paper.claims.yaml").read_text("utf-8") == printed
    assert "x^2" in errata("show", "paper.claims.yaml").out


@pytest.mark.parametrize("content", [b"%PDF-1.7\n", b"\xc3\xa9\xff", None])
def test_draft_refuses_what_is_not_a_manuscript(errata, content):
    if content:
        Path("paper").write_bytes(content)
    ran = errata("draft", "paper", "-o", "paper.claims.yaml")
    assert ran.code == 2
    assert ran.err.startswith("paper:1: ")
    assert not Path("paper.claims.yaml").exists()


@pytest.mark.slow
def test_derive_writes_claims_that_hold(logistic_file, errata):
    assert errata("derive", logistic_file(), "-o", "derived.claims.yaml").code == 0
    ran = errata("check", "derived.claims.yaml", "--as-printed")
    assert ran.code == 0
    assert "stability" in ran.out
    assert r"\frac{a}{b}" in errata("derive", "paper.claims.yaml", "--latex").out


def test_schema_is_json(errata):
    assert "claims" in json.loads(errata("schema").out)["properties"]


def test_a_failed_page_loses_no_results_and_is_not_a_verdict(scripted_file, errata, monkeypatch):
    monkeypatch.setattr("checker.reporting.html.render", lambda results: 1 / 0)
    ran = errata("check", scripted_file(one="fine"), "--html=out.html", "--json=out.json")
    assert ran.code == 3
    assert "ZeroDivisionError" in ran.err
    assert Path("out.json").exists()
    assert not Path("out.html").exists()
