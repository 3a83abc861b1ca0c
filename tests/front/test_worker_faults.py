import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

import checker
from checker.parsing.claim_file import load
from checker.workers import limits
from checker.workers.pool import Settings, check_papers
from checker.workers.process import Worker

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits")


def results_of(file, **settings):
    (paper,) = check_papers([load(file)], Settings(**settings))
    return {claim.id: claim for claim in paper.claims}


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        ("hang", "ran out of time"),
        ("raise", "TypeError"),
        ("exit", "exit code 7"),
        pytest.param("die", "SIGKILL", marks=posix),
        pytest.param("allocate", "ran out of memory", marks=linux),
    ],
)
def test_a_fault_costs_only_its_claim_and_sampling_stands(scripted_file, fault, reason):
    file = scripted_file(early=fault, late=f"sample {fault}", after="print")
    results = results_of(file, jobs=1, timeout=0.5 if fault == "hang" else 30)
    assert [claim.verdict for claim in results.values()] == ["undecided", "supported", "proved"]
    assert reason in results["early"].finding.reason
    assert reason in results["late"].finding.reason
    assert results["late"].finding.samples == 256


def test_one_claims_sampling_never_supports_the_next(scripted_file):
    results = results_of(scripted_file(first="sample", second="raise"), jobs=1)
    assert results["second"].verdict == "undecided"


def test_a_verdict_outlives_its_diagnosis_and_its_corrected_form(scripted_file):
    file = scripted_file(wrong="refuted hang, erratum: {note: N, corrected: {where: exit}}")
    result = results_of(file, timeout=0.5)["wrong"]
    assert result.verdict == "refuted"
    assert result.finding.counterexample.values == {"a": "1/2"}
    assert "correction ran out of time" in result.finding.notes[0]
    assert result.corrected_verdict == "undecided"
    assert not result.passes()


def test_a_conflict_stops_everything_loudly(scripted_file, errata):
    file = scripted_file(stuck="hang", bug="sample conflict")
    before = psutil.Process().children()
    ran = errata("check", file, "--jobs", 2, "--json", "out.json")
    assert ran.code == 3
    assert "paper.claims.yaml:8: bug: proved, yet false at a = 1" in ran.err
    assert not Path("out.json").exists()
    assert set(psutil.Process().children()) <= set(before)


def test_a_worker_that_cannot_start_is_never_a_pass(scripted_file, monkeypatch):
    monkeypatch.setattr(sys, "executable", "no-such-python")
    (result,) = checker.check(scripted_file(one="fine"))
    assert result.verdict == "undecided"
    assert "could not start a worker" in result.reason


def process_id(paper, budget):
    return os.getpid()


def grow(paper, budget):
    limits.MEMORY_TO_RETIRE = 1
    return os.getpid()


@linux
def test_a_worker_is_kept_until_it_has_grown(scripted_file):
    paper = load(scripted_file(one="fine"))
    with Worker(preload=()) as worker:
        first, second, third = (
            worker.run(step, paper, 30).value for step in (process_id, grow, process_id)
        )
    assert first == second != third
    assert not psutil.pid_exists(first)
    assert not psutil.pid_exists(third)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@linux
@pytest.mark.parametrize(
    ("command", "name", "code"),
    [
        ("checker check --timeout=600 --json=out.json", "SIGINT", 130),
        ("checker check --timeout=600 --json=out.json", "SIGTERM", 143),
        ("checker check --timeout=600 --json=out.json", "SIGKILL", -9),
        pytest.param(
            "pytest -p no:cacheprovider --errata-timeout=600 --errata-json=out.json",
            "SIGINT",
            2,
            marks=pytest.mark.slow,
        ),
    ],
)
def test_a_stopped_run_leaves_no_process_and_the_old_file(scripted_file, command, name, code):
    file = scripted_file(done="fine", stuck="announce hang")
    Path("out.json").write_text("old")
    with subprocess.Popen(
        [sys.executable, "-m", *command.split(), file],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,
        # A shell's background jobs inherit an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as parent:
        try:
            wait_until(Path("worker.pid").exists)
            # Ctrl-C reaches the whole group; `kill` reaches the parent alone.
            (os.killpg if name == "SIGINT" else os.kill)(parent.pid, getattr(signal, name))
            assert parent.wait(60) == code
        finally:
            parent.kill()
        assert b"Traceback" not in parent.stderr.read()
    wait_until(lambda: has_ended(int(Path("worker.pid").read_text())))
    assert Path("out.json").read_text() == "old"
    assert {path.name for path in Path().iterdir()} - {".hypothesis"} == {
        file,
        "out.json",
        "worker.pid",
    }


def test_a_script_needs_no_main_guard(scripted_file):
    file = scripted_file(one="fine", two="refuted")
    Path("script.py").write_text(
        f"import checker\nprint(*(each.verdict for each in checker.check({file!r}, jobs=2)))"
    )
    ran = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, check=True)
    assert ran.stdout == "proved refuted\n"


def test_workers_run_no_code_from_the_working_directory(scripted_file, errata):
    for module in ("signal", "pickle", "checker"):
        Path(f"{module}.py").write_text("raise SystemExit(9)")
    assert errata("check", scripted_file(one="fine")).code == 0


@pytest.mark.parametrize(
    ("files", "cores"),
    [
        ({}, 64),
        ({"cpu.max": "max 100000\n"}, 64),
        ({"cpu.max": "150000 100000\n"}, 2),
        ({"cpu/cpu.cfs_quota_us": "-1\n", "cpu/cpu.cfs_period_us": "100000\n"}, 64),
        ({"cpu/cpu.cfs_quota_us": "50000\n", "cpu/cpu.cfs_period_us": "100000\n"}, 1),
    ],
)
def test_a_containers_quota_bounds_the_jobs(tmp_path, monkeypatch, files, cores):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    (tmp_path / "cpu").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert limits.available_cores(tmp_path) == cores
