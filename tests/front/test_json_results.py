import json
import math
from pathlib import Path

import pytest

from checker.errors import InputError
from checker.reporting import json_results, outputs
from checker.verdicts import ClaimResult, Counterexample, Diagnosis, Finding, PaperResult, Verdict

FINDING = Finding(
    Verdict.REFUTED,
    "sampling",
    "It fails at λ.",
    ("a != b",),
    256,
    math.inf,
    Counterexample({"a": "1/2"}, "u3", "1", "2", "rationals"),
    "x^2",
    ("A note.",),
    {"crossings": (0.1, 1e-300, -math.inf)},
)
DIAGNOSIS = Diagnosis({"define": {"R7": "a*b"}}, "A factor is missing.", "earlier")
PAPER = PaperResult(
    "é.claims.yaml",
    "<Title>",
    "00ff",
    "format: 1\n",
    (
        ClaimResult("full", "solution", "§4", 9, FINDING, DIAGNOSIS, "", Verdict.PROVED, 0.25),
        ClaimResult("bare", "relation", "", 3, Finding(Verdict.PROVED)),
        ClaimResult(
            "closed", "relation", "", 4, Finding(Verdict.REFUTED, counterexample=Counterexample({}))
        ),
    ),
    7,
    {"python": "3.10.0"},
)


def test_nothing_is_lost_on_the_way_through_strict_json():
    text = json_results.dumps([PAPER])
    json.loads(text, parse_constant=pytest.fail)
    assert json_results.loads(text) == [PAPER]


def test_the_keys_of_the_contract():
    data = json.loads(json_results.dumps([PAPER]))
    (paper,) = data["papers"]
    assert (data["format"], paper["file"], paper["title"]) == (1, "é.claims.yaml", "<Title>")
    expected = {
        "id": "full",
        "kind": "solution",
        "where": "§4",
        "verdict": "refuted",
        "seconds": 0.25,
        "counterexample": {"a": "1/2"},
        "correction": {"define": {"R7": "a*b"}},
        "caused_by": "earlier",
    }
    assert {key: paper["claims"][0][key] for key in expected} == expected
    assert [paper["claims"][1][key] for key in list(expected)[-3:]] == [None] * 3


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ('{"format": 1,\n "papers": [', "r.json:2: not JSON"),
        (b"\xff\xff\xff", "not JSON"),
        pytest.param("[" * 200_000, "not JSON", id="deep"),
        ("[]", "not a file of results"),
        ('{"format": 2, "papers": []}', "format 2"),
        ('{"format": 1, "papers": [{"file": "x"}]}', "papers[0].title is missing"),
        (
            json_results.dumps([PAPER]).replace('"refuted"', '"true"'),
            "papers[0].claims[0].verdict must be one of",
        ),
    ],
    ids=lambda value: None if len(value) < 40 else "long",
)
def test_bad_results_get_a_clear_error(text, complaint):
    with pytest.raises(InputError) as caught:
        json_results.loads(text, "r.json")
    assert complaint in str(caught.value)


def test_a_value_of_any_wrong_type_is_an_input_error():
    data = json.loads(json_results.dumps([PAPER]))
    paper = data["papers"][0]
    claim = paper["claims"][0]
    inner = ("counterexample", "discrepancy", "erratum", "figures")
    for holder in (paper, paper["versions"], claim, *(claim[key] for key in inner)):
        for key, good in holder.items():
            for bad in (True, [[]]):
                holder[key] = bad
                with pytest.raises(InputError, match=key):
                    json_results.loads(json.dumps(data))
            holder[key] = good


# These files were written by past releases. Add to them, and never regenerate one.
@pytest.mark.parametrize(
    "path", sorted(Path(__file__).with_name("saved").glob("*.json")), ids=lambda path: path.stem
)
def test_results_saved_by_every_release_still_open(path):
    results = json_results.load(path)
    claims = {claim.id: claim for claim in results[0].claims}
    assert claims["capacity"].verdict == "proved"
    assert claims["root"].verdict == "refuted"
    assert claims["root"].corrected_verdict == "proved"
    for form in outputs.FORMATS:
        assert "root" in outputs.render(form, results)
