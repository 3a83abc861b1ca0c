"""Run `errata check` as a user does, and see what it costs. Needs Linux or macOS."""

from __future__ import annotations

import compileall
import json
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil

import checker

CLAIMS = Path(__file__).parents[1] / "claims"
_POLL_SECONDS = 0.1
_MEGABYTE = 10**6


@dataclass(frozen=True)
class Run:
    papers: list[dict[str, Any]]
    """From the JSON."""
    wall: float
    cpu: float
    """User and system seconds of the command and its workers, start-up included."""
    parent_megabytes: float
    worker_megabytes: list[float]
    """The most resident memory seen in each worker that the command started."""

    @property
    def claims(self) -> list[dict[str, Any]]:
        return [claim for paper in self.papers for claim in paper["claims"]]


def compile_checker() -> None:
    """As pip does when it installs; an editable install might compile on the clock."""
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)


def check(*arguments: object) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "results.json")
        command = [sys.executable, "-m", "checker", "check", *map(str, arguments)]
        before, started = os.times(), time.perf_counter()
        process = subprocess.Popen([*command, "--json", str(output)], stdout=subprocess.DEVNULL)
        peaks = _watch_memory(process)
        wall, after = time.perf_counter() - started, os.times()
        if process.returncode not in (0, 1):
            raise SystemExit(f"errata check ended with exit code {process.returncode}")
        papers = json.loads(output.read_text(encoding="utf-8"))["papers"]
    cpu = after.children_user - before.children_user
    cpu += after.children_system - before.children_system
    return Run(papers, wall, cpu, peaks.pop(process.pid), list(peaks.values()))


def _watch_memory(process: subprocess.Popen[bytes]) -> dict[int, float]:
    parent, peaks = psutil.Process(process.pid), {process.pid: 0.0}
    while process.poll() is None:
        with suppress(psutil.Error):
            for each in (parent, *parent.children()):
                resident = each.memory_info().rss / _MEGABYTE
                peaks[each.pid] = max(peaks.get(each.pid, 0), resident)
        time.sleep(_POLL_SECONDS)
    return peaks


class Targets:
    """Prints whether each is met, and gives the exit code."""

    def __init__(self) -> None:
        self.exit_code = 0

    def report(self, figure: str, target: str, met: bool) -> None:
        print(f"  {figure} (target: {target}): {'met' if met else 'MISSED'}", flush=True)
        self.exit_code |= not met
