"""The manual's commands and examples, followed in order in an empty folder.

An `sh` block is run: each command exits with 0, unless its comment says otherwise. A `text` block
quotes the last command's output. A `latex` or `diff` block saves or edits the file named before it.
"""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from checker.authoring.starter import STARTER
from checker.cli.arguments import build

DOCS = Path(__file__).parents[1] / "docs"
MANUSCRIPTS = Path(__file__).parent / "authoring" / "manuscripts"
BLOCK = re.compile(r"(?P<words>.*?)^```(?P<language>\w*)\n(?P<body>.*?)^```\n", re.M | re.S)
# These need an index or other machines. front/test_packaging.py and test_plugin.py cover them.
ELSEWHERE = re.compile(r"pip install|execnet|^ssh ", re.M)


def page(name):
    return (DOCS / name).read_text("utf-8")


def python(*words):
    command = [sys.executable, *words]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=600)


def edit(path, diff):
    text = path.read_text("utf-8")
    for hunk in diff.split("@@\n"):
        lines = hunk.splitlines(keepends=True)
        old, new = ("".join(line[1:] for line in lines if line[0] != sign) for sign in "+-")
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    path.write_text(text, "utf-8")


@pytest.fixture
def run(errata, monkeypatch):
    """Run one line of a shell block, and give its output."""
    # Starting a process costs more than checking these claims does.
    monkeypatch.setenv("PYTEST_XDIST_AUTO_NUM_WORKERS", "1")
    monkeypatch.setattr("checker.workers.pool.available_cores", lambda: 1)

    def line(command):
        program, *words = shlex.split(command, comments=True)
        if program == "errata":
            code, out, err = errata(*words)
        else:
            ran = python("-m", program, *words)
            code, out, err = ran.returncode, ran.stdout, ran.stderr
        stated = re.search(r"# exits with (\d)", command)
        assert code == (int(stated[1]) if stated else 0), f"{command}\n{out}{err}"
        return out

    return line


@pytest.fixture
def follow(run):
    def blocks(name):
        output = ""
        for words, language, body in BLOCK.findall(page(name)):
            files = re.findall(r"`([\w.]+\.(?:tex|yaml))`", words)
            if language == "latex":
                Path(files[-1]).write_text(body, "utf-8")
            elif language == "diff":
                edit(Path(files[-1]), body)
            elif language == "sh" and not ELSEWHERE.search(body):
                for command in body.splitlines():
                    output = run(command)
            elif language == "text":
                for excerpt in re.split(r" *…\n", body):
                    assert excerpt in output
            elif language == "python":
                Path("example.py").write_text(body, "utf-8")
                ran = python("example.py")
                assert ran.returncode == 0, ran.stderr
                output = ran.stdout
        return output

    return blocks


def claims_folder(text):
    Path("claims").mkdir(exist_ok=True)
    Path("claims/mine.claims.yaml").write_text(text, "utf-8")


def written(name):
    return Path(name).read_text("utf-8")


@pytest.mark.slow
def test_the_tutorial(follow):
    follow("tutorial.md")
    assert "The harvest h has the wrong sign." in written("report.html")
    assert "The harvest h has the wrong sign." in written("errata.md")
    coexistence = written("analysis.tex").partition("The equilibrium $E_{2}$")[2]
    for promised in ("feasible if and only if", "eigenvalues", "attracts every", "V &="):
        assert promised in coexistence


@pytest.mark.slow
def test_the_command_s_page(follow):
    follow("command.md")
    (paper,) = json.loads(written("results.json"))["papers"]
    keys = {*paper, *paper["claims"][0]}
    tables = page("command.md").partition("| key of a paper |")[2]
    cells = " ".join(re.findall(r"(?m)^\| (`.*?) \|", tables))
    assert set(re.findall(r"`(\w+)`", cells)) == keys
    assert paper["title"] in written("report.html")


@pytest.mark.slow
def test_the_plugin_s_page(follow):
    claims_folder(STARTER)
    assert "3 passed, 1 xfailed" in follow("pytest.md")
    assert "extinction-eigenvalue" in written("report.html")


@pytest.mark.slow
def test_the_api_s_page(follow):
    assert "root refuted" in follow("api.md")
    assert "Logistic growth" in written("report.html")


@pytest.mark.slow
def test_the_latex_page(follow):
    shutil.copy(MANUSCRIPTS / "logistic.md", "paper.tex")
    assert "3 claims: 3 proved" in follow("latex.md")


@pytest.mark.slow
def test_the_ci_recipe_passes_a_right_paper_and_fails_a_known_mistake(follow, run):
    shutil.copy(MANUSCRIPTS / "logistic.md", "paper.tex")
    claims_folder(STARTER.partition("  - id: extinction-eigenvalue")[0])
    assert "2 papers, 6 claims: 6 proved" in follow("ci.md")

    claims_folder(STARTER)
    (workflow,) = (body for _, kind, body in BLOCK.findall(page("ci.md")) if kind == "yaml")
    _install, check = (
        step["run"] for step in yaml.safe_load(workflow)["jobs"]["check"]["steps"] if "run" in step
    )
    run(f"{check}  # exits with 1")
    assert "extinction-eigenvalue" in written("report.html")


def test_every_subcommand_and_option_is_on_the_command_s_page(errata):
    text = page("command.md")
    names = re.findall(r"(?m)^    (\w+) ", build().format_help())
    assert "check" in names
    for name in names:
        assert f"`errata {name}" in text
        for option in set(re.findall(r"--[a-z-]+", errata(name, "--help").out)) - {"--help"}:
            assert option in text


def test_the_command_alone_prints_its_help(errata):
    ran = errata()
    assert ran.code == 2
    assert "To begin: errata init" in ran.err


@pytest.mark.parametrize("name", sorted(path.name for path in DOCS.glob("*.md")))
def test_links_lead_somewhere(name):
    prose = re.sub(r"(?ms)^```.*?^```|`[^`\n]*`", "", page(name))
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        assert (DOCS / file).exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", page(file or name).lower())
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_the_readme_example_does_what_it_says(folder, errata):
    readme = (DOCS.parent / "README.md").read_text("utf-8")
    (example,) = (block["body"] for block in BLOCK.finditer(readme) if block["language"] == "yaml")
    Path("paper.claims.yaml").write_text(example, "utf-8")
    assert errata("check", "paper.claims.yaml", "--json", "out.json").code == 1
    attracts, root = json.loads(Path("out.json").read_text("utf-8"))["papers"][0]["claims"]
    assert (attracts["verdict"], root["verdict"]) == ("proved", "refuted")
    assert root["correction"] == {"values": ["-r"]}
