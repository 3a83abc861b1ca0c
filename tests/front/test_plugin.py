import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

ERRATUM = "erratum: {note: A slip., corrected: {where: %s}}"


def run_pytest(*words, python=()):
    """With no plugin but ours and xdist, so that it starts quickly."""
    return subprocess.run(
        [sys.executable, *python, "-m", "pytest", "-p", "errata", "-p", "xdist", *words],
        env={**os.environ, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_ADDOPTS": ""},
        capture_output=True,
        text=True,
        timeout=300,
    )


def outcomes():
    cases = ElementTree.parse("junit.xml").iter("testcase")
    return {
        case.get("name"): next((each.get("type", each.tag) for each in case), "passed")
        for case in cases
    }


def timeless(path):
    papers = json.loads(Path(path).read_text())["papers"]
    for paper in papers:
        for claim in paper["claims"]:
            del claim["seconds"]
    return papers


@pytest.fixture
def papers(scripted_file, logistic_file):
    scripted_file(
        "claims/a.claims.yaml",
        holds="fine",
        wrong="refuted",
        open="raise",
        known="refuted, " + ERRATUM % "fine",
        stale="fine, " + ERRATUM % "fine",
        miscorrected="refuted, " + ERRATUM % "refuted",
    )
    logistic_file("id: blurred, kind: unchecked, reason: Illegible.", name="claims/b.claims.yml")


def test_each_claim_is_an_item(papers):
    ran = run_pytest("--junitxml=junit.xml", "-rsf")
    assert ran.returncode == 1
    assert outcomes() == {
        "holds": "passed",
        "wrong": "failure",
        "open": "failure",
        "known": "pytest.xfail",
        "stale": "failure",
        "miscorrected": "failure",
        "blurred": "pytest.skip",
    }
    assert "FAILED claims/a.claims.yaml::wrong" in ran.stdout
    assert "claims/a.claims.yaml:8: wrong is refuted" in ran.stdout
    assert "Counterexample: a = 1/2" in ran.stdout
    assert "b.claims.yml:7: Illegible." in ran.stdout
    assert ".py:" not in ran.stdout

    run_pytest("--junitxml=junit.xml", "--lf", "-k", "not open")
    assert set(outcomes()) == {"wrong", "stale", "miscorrected"}


def test_as_printed_fails_a_recorded_erratum(papers):
    run_pytest("claims/a.claims.yaml::known", "--as-printed", "--junitxml=junit.xml")
    assert outcomes() == {"known": "failure"}


def test_a_bad_file_is_an_error_at_its_line(logistic_file):
    ran = run_pytest(logistic_file("id: x, kind: equilibrum, at: [0]"))
    assert ran.returncode == 2
    assert "paper.claims.yaml:7: " in ran.stdout
    assert ".py:" not in ran.stdout


def test_an_unwritable_report_is_refused_before_the_work(scripted_file):
    ran = run_pytest(scripted_file(one="announce"), "--errata-html=.")
    assert ran.returncode == pytest.ExitCode.USAGE_ERROR
    assert not Path("worker.pid").exists()


def test_a_conflict_is_no_expected_failure_and_stops_the_run(scripted_file):
    file = scripted_file(bug="conflict, erratum: {note: N}", later="fine")
    assert "a bug in ode-errata" in run_pytest(file, "--junitxml=junit.xml").stdout
    assert outcomes() == {"bug": "failure"}


def test_an_unrelated_run_imports_next_to_nothing(folder):
    Path("test_unrelated.py").write_text(
        "import sys\n"
        "def test_modules():\n"
        "    assert 'checker.pytest_plugin' in sys.modules\n"
        "    heavy = 'checker.model flint hypothesis numpy pandas rich scipy sympy yaml z3'\n"
        "    assert not sys.modules.keys() & heavy.split()\n"
    )
    assert "1 passed" in run_pytest().stdout


@pytest.mark.parametrize("jobs", ["0", pytest.param("2", marks=pytest.mark.slow)])
def test_the_reports_are_those_of_the_command(papers, errata, jobs):
    errata("check", "claims", "--seed=3", "--json=expected.json")
    run_pytest("-n", jobs, "--errata-seed=3", "--errata-json=r.json", "--errata-html=r.html")
    assert timeless("r.json") == timeless("expected.json")
    page = Path("r.html").read_text("utf-8")
    assert "miscorrected" in page
    assert "blurred" in page


@pytest.fixture
def socket_workers(papers):
    """Two of execnet's servers, each on a free loopback port."""
    code = (
        "import socket\n"
        "from execnet.gateway_base import get_execmodel\n"
        "from execnet.script import socketserver\n"
        "listener = socket.create_server(('127.0.0.1', 0))\n"
        "print(listener.getsockname()[1], flush=True)\n"
        "socketserver.execmodel = get_execmodel('main_thread_only')\n"
        "socketserver.startserver(listener)\n"
    )
    command = [sys.executable, "-c", code]
    servers = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(2)]
    try:
        yield [int(server.stdout.readline()) for server in servers]
    finally:
        for server in servers:
            server.kill()
            server.communicate()


@pytest.mark.slow
def test_socket_workers_give_one_merged_report(socket_workers, errata, folder):
    errata("check", "claims", "--json=expected.json")
    workers = [f"--tx=socket=127.0.0.1:{port}//chdir={folder}" for port in socket_workers]
    ran = run_pytest("-d", *workers, "--errata-json=r.json", "--errata-html=r.html")
    assert "2 workers [7 items]" in ran.stdout, ran.stdout
    assert timeless("r.json") == timeless("expected.json")
    assert "blurred" in Path("r.html").read_text("utf-8")
