import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ERRATUM = "erratum: {note: A slip., corrected: {where: %s}}"
HEAVY = {"flint", "hypothesis", "jinja2", "numpy", "pandas", "rich", "scipy", "sympy", "z3"}


def saved(path="out.json"):
    return json.loads(Path(path).read_text())["papers"]


def in_subprocess(*words, **options):
    return subprocess.run([sys.executable, "-m", "checker", *words], timeout=120, **options)


@pytest.mark.parametrize(
    ("script", "code", "as_printed", "remark"),
    [
        ("fine", 0, 0, "1 proved"),
        ("sample raise", 0, 0, "1 supported"),
        ("raise", 1, 1, "internal error"),
        ("refuted", 1, 1, "1 claim needs attention (marked !): one."),
        ("refuted", 1, 1, "Counterexample: a = 1/2"),
        ("refuted, erratum: {note: A slip.}", 0, 1, "Recorded erratum: A slip."),
        ("refuted, " + ERRATUM % "fine", 0, 1, "1 claim fails as its erratum records"),
        ("refuted, " + ERRATUM % "refuted", 1, 1, "but its corrected form is refuted."),
        ("fine, " + ERRATUM % "fine", 1, 1, "An erratum is recorded, but the claim holds"),
        ("raise, " + ERRATUM % "fine", 1, 1, "The recorded erratum was not confirmed"),
    ],
)
def test_exit_codes(scripted_file, errata, script, code, as_printed, remark):
    file = scripted_file(one=script)
    ran = errata("check", file)
    assert (ran.code, ran.err) == (code, "")
    assert remark in ran.out
    assert errata("check", file, "--as-printed").code == as_printed


def test_bad_files_do_not_hide_the_others(scripted_file, logistic_file, errata):
    logistic_file("id: x, kind: equilibrum, at: [0]", name="many papers/a.claims.yaml")
    good = scripted_file("many papers/é.claims.yml", one="refuted")
    ran = errata("check", "many papers", "--json", "new/out.json", "missing.claims.yaml", good)
    assert ran.code == 2
    assert f"{Path('many papers/a.claims.yaml')}:7: " in ran.err
    assert "missing.claims.yaml:1: " in ran.err
    assert "1 paper, 1 claim: 1 refuted" in ran.out
    assert [Path(paper["file"]) for paper in saved("new/out.json")] == [Path(good)]


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ([], "needs a claim file"),
        ([""], "an argument is empty"),
        (["empty"], "no claim files"),
        ([".", "--only", "E8"], "did you mean '*E8*'?"),
        ([".", "--only", "E8u", "--only", "E9u"], "'E9u' matches no claim's id"),
        ([".", "--jobs", "0"], "1 or more"),
        ([".", "--timeout", "nan"], "positive number of seconds"),
        ([".", "--jsno", "x"], "unrecognized arguments"),
        ([".", "--html", "empty"], "it is a folder"),
        ([".", "--csv", "paper.claims.yaml/out.csv"], "cannot be written"),
        ([".", "--html", "./paper.claims.yaml"], "also an input"),
        ([".", "--html", "other.claims.yaml"], "a claim file's name"),
        ([".", "--html", "out.json"], "also another output"),
    ],
)
def test_bad_requests_are_refused_before_any_work(scripted_file, errata, words, complaint):
    file = Path(scripted_file(E8u="announce"))
    Path("empty").mkdir()
    before = file.read_text()
    ran = errata("check", "--json", "out.json", *words)
    assert ran.code == 2
    assert complaint in ran.err
    assert file.read_text() == before
    assert sorted(os.listdir()) == ["empty", file.name]


def test_an_output_never_follows_a_link_to_a_claim_file(scripted_file, errata):
    other = Path(scripted_file("other.claims.yaml", one="fine"))
    Path("out.html").symlink_to(other)
    assert errata("check", scripted_file(one="fine"), "--html", "out.html").code == 2
    assert other.read_text().startswith("format: 1")


def test_only_selects_by_pattern_and_leaves_out_other_papers(scripted_file, errata):
    scripted_file("a.claims.yaml", E1="refuted", E8u="fine", E8v="fine", F="fine", FF="refuted")
    scripted_file("b.claims.yaml", G="refuted")
    assert errata("check", ".", "--only", "E8*", "--only", "F", "--json", "out.json").code == 0
    assert [[claim["id"] for claim in paper["claims"]] for paper in saved()] == [
        ["E8u", "E8v", "F"]
    ]


def test_the_seed_reaches_each_claim_whatever_the_jobs(scripted_file, errata):
    file = scripted_file(one="fine", two="fine", three="fine")

    def methods(*words):
        errata("check", file, "--json", "out.json", *words)
        return [claim["method"] for claim in saved()[0]["claims"]]

    assert methods("--seed", 5, "--jobs", 1) == methods("--seed", 5, "--jobs", 3) != methods()


HOSTILE = r'id: "[bold]λ\e[2J:smile:", kind: unchecked, reason: "[/red] \e]0;title\a \u202e"'


def test_text_stays_text_in_an_ascii_pipe(scripted_file, logistic_file):
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    ran = in_subprocess("check", logistic_file(HOSTILE), capture_output=True, env=environment)
    assert ran.returncode == 0
    assert rb"[bold]\u03bb\x1b[2J:smile:" in ran.stdout
    assert b"\x1b" not in ran.stdout


@pytest.mark.skipif(sys.platform != "linux", reason="needs a pseudo-terminal")
@pytest.mark.parametrize("encoding", ["utf-8", "ascii"])
def test_text_stays_text_on_a_terminal(scripted_file, logistic_file, encoding):
    ours, theirs = os.openpty()
    environment = {**os.environ, "TERM": "xterm", "COLUMNS": "160", "PYTHONIOENCODING": encoding}
    command = [sys.executable, "-m", "checker", "check", logistic_file(HOSTILE)]
    shown = b""
    with subprocess.Popen(command, stdout=theirs, env=environment) as process:
        os.close(theirs)
        with pytest.raises(OSError), open(ours, "rb", buffering=0) as screen:
            while True:
                shown += screen.read(4096)
    assert process.returncode == 0
    assert b"1/1" in shown
    assert b"[1/1]" not in shown
    assert rb"\x1b[2J:smile:" in shown
    assert rb"[/red] \x1b]0;title\x07 \u202e" in shown


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX pipes")
def test_outputs_are_written_after_the_reader_has_left(scripted_file):
    reading, writing = os.pipe()
    os.close(reading)
    words = ("check", scripted_file(one="refuted"), "--json", "out.json")
    ran = in_subprocess(*words, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (ran.returncode, ran.stderr) == (1, b"")
    assert saved()[0]["claims"][0]["verdict"] == "refuted"


@pytest.mark.parametrize("words", [["--help"], ["--version"], ["check", ".", "--json=out.json"]])
def test_the_command_itself_imports_nothing_heavy(scripted_file, words):
    scripted_file(one="refuted")
    command = [sys.executable, "-X", "importtime", "-m", "checker", *words]
    lines = subprocess.run(command, capture_output=True, text=True).stderr.splitlines()
    imported = {line.split("|")[-1].strip() for line in lines}
    assert "checker.cli" in imported
    assert not imported & HEAVY


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_under_standard_output_is_an_error():
    with open("/dev/full", "w") as full:
        ran = in_subprocess("schema", stdout=full, stderr=subprocess.PIPE, text=True)
    assert ran.returncode == 2
    assert ran.stderr.startswith("standard output:1: cannot be written")
