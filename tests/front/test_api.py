import json
from html.parser import HTMLParser
from pathlib import Path

import pytest

import checker


def logistic(*claims, title="Logistic growth"):
    return {
        "format": 1,
        "paper": {"title": title},
        "model": {"equations": {"x": "a*x - b*x^2"}, "parameters": {"positive": ["a", "b"]}},
        "claims": list(claims),
    }


def test_every_public_name_exists_and_no_other():
    assert all(getattr(checker, name) for name in checker.__all__)
    assert not hasattr(checker, "Settings")


def test_a_dict_is_checked_by_the_real_engine():
    results = checker.check(
        logistic(
            {"id": "capacity", "kind": "equilibrium", "at": ["a/b"]},
            {"id": "inverted", "kind": "equilibrium", "at": ["b/a"]},
        ),
        jobs=1,
    )
    assert [(each.id, each.verdict) for each in results] == [
        ("capacity", checker.Verdict.PROVED),
        ("inverted", checker.Verdict.REFUTED),
    ]
    values = results["inverted"].counterexample
    assert values["a"] != values["b"]  # b/a is the equilibrium a/b exactly where a = b.
    assert not results.passes()


def test_files_folders_and_papers_mix(scripted_file):
    scripted_file("folder/a.claims.yaml", same="fine", known="refuted, erratum: {note: N}")
    paper = checker.load(Path(scripted_file("b.claims.yaml", same="fine")))
    results = checker.check(Path("folder"), paper)
    assert len(results) == 3
    assert results.passes()
    assert not results.passes(as_printed=True)
    assert results["b.claims.yaml::same"].file == "b.claims.yaml"
    with pytest.raises(KeyError, match="several papers"):
        results["same"]
    with pytest.raises(KeyError, match="did you mean 'known'"):
        results["knwon"]
    with pytest.raises(TypeError, match=r"check\(\*sources\)"):
        checker.check(["folder"])
    assert list(results.to_frame()["verdict"]) == ["proved", "refuted", "proved"]
    assert [each.id for each in checker.check("folder", only="kn*")] == ["known"]


def test_results_are_written_by_ending_and_never_over_a_claim_file(scripted_file):
    file = scripted_file("paper.json", one="refuted")
    results = checker.check(file)
    results.write("out.JSON")
    results.write(Path("out.html"))
    assert json.loads(Path("out.JSON").read_text())["papers"][0]["claims"][0]["id"] == "one"
    assert "Logistic growth" in Path("out.html").read_text("utf-8")
    with pytest.raises(ValueError, match="must end in"):
        results.write("out.claims.yaml")
    with pytest.raises(checker.InputError, match="also an input"):
        results.write(file)


def test_markup_stays_text_in_a_notebook(scripted_file):
    markup = "<script>alert(1)</script>"
    paper = logistic({"id": "<b>", "kind": "unchecked", "reason": markup}, title=markup)
    tags, texts = set(), []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.add(tag)
    parser.handle_data = texts.append
    parser.feed(checker.check(paper)._repr_html_())
    assert not tags & {"script", "b"}
    assert {markup, "<b>", "unchecked"} <= set(texts)


def test_every_bad_source_is_reported_at_once(logistic_file):
    bad = logistic_file("id: x, kind: equilibrum, at: [0]")
    with pytest.raises(checker.InputError) as caught:
        checker.check(bad, "missing.claims.yaml", logistic({"id": "x"}))
    files = {problem.file for problem in caught.value.problems}
    assert files == {bad, "missing.claims.yaml", "<dict>"}


@pytest.mark.parametrize("setting", [{"jobs": 0}, {"timeout": 0}, {"only": "nothing"}])
def test_bad_settings(setting):
    with pytest.raises(ValueError, match=next(iter(setting))):
        checker.check(logistic(), **setting)
