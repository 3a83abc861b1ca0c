"""The parent's side of one worker.

A worker is a fresh interpreter, not a fork or a `multiprocessing` child: it behaves alike on
every platform, and never imports the user's main script.
"""

from __future__ import annotations

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from checker.budget import Budget
from checker.errors import ConflictError
from checker.model import Paper
from checker.review import Outcome
from checker.verdicts import Finding
from checker.workers.limits import ONE_THREAD
from checker.workers.messages import DEBUG_VARIABLE, Reply, Request, grace, out_of_time, send

T = TypeVar("T")

ENGINE = ("checker.engine", "checker.deciding.holds", "hypothesis")
LONGEST_TIMEOUT = 1e6
_STARTUP_SECONDS = 120.0
_BOOTSTRAP = """\
import sys
sys.path[:] = sys.argv[2:]
import signal
signal.signal(signal.SIGINT, signal.SIG_IGN)
from checker.workers.child import serve
serve(sys.argv[1].split())
"""
_ENVIRONMENT = {**ONE_THREAD, "PYTHONHASHSEED": "0"}


class WorkerClosed(Exception):
    """The worker was closed, perhaps by another thread."""


class Worker:
    """Runs steps one at a time in a process that is started, and replaced, as needed.

    A step is a module's function, or a `partial` of one, that takes the paper and a budget.
    """

    def __init__(self, preload: Sequence[str] = ENGINE) -> None:
        self._preload = preload
        self._process: subprocess.Popen[bytes] | None = None
        self._paper: Paper | None = None
        self._lock = threading.Lock()
        self._closed = False

    def __enter__(self) -> Worker:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def run(
        self,
        step: Callable[[Paper, Budget], T],
        paper: Paper,
        timeout: float,
        seed: int = 0,
        name: str = "",
    ) -> Outcome[T]:
        """Raises ConflictError; any other fault in the step is told in the outcome."""
        try:
            reply = self._exchange(Request(step, paper, min(timeout, LONGEST_TIMEOUT), seed, name))
        except BaseException:
            self._retire()
            raise
        if reply.worn_out:
            self._retire()
        if reply.conflict is not None:
            raise ConflictError(reply.conflict)
        return reply.outcome

    def interrupt(self) -> None:
        """End the process for good. Unlike `close`, any thread may call this at any time."""
        with self._lock:
            self._closed = True
            if self._process:
                self._process.kill()

    def close(self) -> None:
        self.interrupt()
        self._retire()

    def _exchange(self, request: Request) -> Reply:
        try:
            process = self._running()
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            cause = getattr(error, "strerror", None) or "it ended at once"
            return Reply(Outcome(stopped=f"could not start a worker ({cause})"), worn_out=True)
        assert process.stdin is not None
        known, self._paper = self._paper is request.paper, request.paper
        fallback, reply, started = None, None, time.perf_counter()
        with (
            _killed_after(request.timeout + grace(request.timeout), process) as expired,
            suppress(OSError, EOFError, pickle.UnpicklingError),
        ):
            send(process.stdin, replace(request, paper=None) if known else request)
            while isinstance(message := _receive(process), Finding):
                fallback = message
            reply = message
        if not isinstance(reply, Reply):
            stopped = out_of_time(request.timeout) if expired.is_set() else _death(process)
            reply = Reply(Outcome(stopped=stopped), worn_out=True)
        seconds = reply.outcome.seconds or time.perf_counter() - started
        outcome = replace(reply.outcome, fallback=fallback, seconds=seconds)
        return Reply(outcome, reply.conflict, reply.worn_out or expired.is_set())

    def _running(self) -> subprocess.Popen[bytes]:
        if self._process and self._process.poll() is None:
            return self._process
        self._retire()
        with self._lock:
            if self._closed:
                raise WorkerClosed
            process = self._process = _launch(self._preload)
        with _killed_after(_STARTUP_SECONDS, process):
            _receive(process)
        return process

    def _retire(self) -> None:
        with self._lock:
            process, self._process, self._paper = self._process, None, None
        if process:
            process.kill()
            # Leaving the block closes the pipes and reaps the process.
            with suppress(OSError), process:
                pass


def _launch(preload: Sequence[str]) -> subprocess.Popen[bytes]:
    # A script may have changed directory since it found this package by a relative path.
    path = [*(entry for entry in sys.path if entry), str(Path(__file__).parents[2])]
    return subprocess.Popen(
        [sys.executable, "-c", _BOOTSTRAP, " ".join(preload), *path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=None if os.environ.get(DEBUG_VARIABLE) else subprocess.DEVNULL,
        env={**os.environ, **_ENVIRONMENT},
    )


def _receive(process: subprocess.Popen[bytes]) -> Any:
    assert process.stdout is not None
    return pickle.load(process.stdout)


@contextmanager
def _killed_after(seconds: float, process: subprocess.Popen[bytes]) -> Iterator[threading.Event]:
    expired = threading.Event()

    def expire() -> None:
        expired.set()
        process.kill()

    timer = threading.Timer(seconds, expire)
    timer.daemon = True
    timer.start()
    try:
        yield expired
    finally:
        timer.cancel()
        timer.join()


def _death(process: subprocess.Popen[bytes]) -> str:
    try:
        code = process.wait(5)
    except subprocess.TimeoutExpired:
        return "lost its worker"
    if code >= 0:
        return f"lost its worker (exit code {code})"
    name = next((known.name for known in signal.Signals if known == -code), f"signal {-code}")
    hint = ", perhaps for lack of memory" if name in ("SIGKILL", "SIGABRT") else ""
    return f"lost its worker ({name}{hint})"
