"""Share papers' claims among workers, and gather the results in the files' order."""

from __future__ import annotations

import math
import queue
import threading
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from fnmatch import fnmatchcase

from checker.budget import DEFAULT_TIMEOUT
from checker.errors import ConflictError
from checker.model import Claim, Paper
from checker.review import review
from checker.verdicts import ClaimResult, PaperResult
from checker.versions import versions
from checker.workers.limits import available_cores
from checker.workers.process import ENGINE, Worker

Listener = Callable[[Paper, ClaimResult], None]

_SHORT_TIMEOUT = 5.0
_SLOW_TO_IMPORT = ("z3", "scipy.integrate")


@dataclass(frozen=True)
class Settings:
    seed: int = 0
    timeout: float = DEFAULT_TIMEOUT
    jobs: int | None = None
    """None for as many as there are cores."""
    only: tuple[str, ...] = ()
    """Shell patterns for claims' ids; none selects every claim."""

    def __post_init__(self) -> None:
        if not 0 < self.timeout < math.inf:
            raise ValueError(f"timeout must be a positive number of seconds, not {self.timeout}")
        if self.jobs is not None and self.jobs < 1:
            raise ValueError(f"jobs must be at least 1, not {self.jobs}")

    def worker(self) -> Worker:
        # A short budget could go wholly on an import, and again in each replaced worker.
        return Worker(ENGINE + _SLOW_TO_IMPORT if self.timeout < _SHORT_TIMEOUT else ENGINE)

    def selected(self, paper: Paper) -> list[Claim]:
        return [
            claim
            for claim in paper.claims
            if not self.only or any(_matches(claim.id, pattern) for pattern in self.only)
        ]

    def unmatched(self, papers: Iterable[Paper]) -> list[str]:
        """A complaint about each pattern that selects nothing."""
        ids = [claim.id for paper in papers for claim in paper.claims]
        complaints = []
        for pattern in self.only:
            if not any(_matches(claim_id, pattern) for claim_id in ids):
                near = get_close_matches(pattern, ids, n=1)
                if any(pattern in claim_id for claim_id in ids):
                    near = [f"*{pattern}*"]
                hint = f"; did you mean {near[0]!r}?" if near else ""
                complaints.append(f"{pattern!r} matches no claim's id{hint}")
        return complaints


def _matches(claim_id: str, pattern: str) -> bool:
    return claim_id == pattern or fnmatchcase(claim_id, pattern)


def check_claim(worker: Worker, paper: Paper, claim: Claim, settings: Settings) -> ClaimResult:
    try:
        return review(paper, claim, settings.seed, settings.timeout, worker.run)
    except ConflictError as error:
        raise ConflictError(f"{paper.file}:{claim.line}: {claim.id}: {error}") from None


def paper_result(paper: Paper, claims: Iterable[ClaimResult], seed: int) -> PaperResult:
    title = paper.citation.title
    return PaperResult(
        paper.file, title, paper.sha256, paper.source, tuple(claims), seed, dict(versions())
    )


def check_papers(
    papers: Sequence[Paper], settings: Settings, listener: Listener | None = None
) -> list[PaperResult]:
    """`listener` hears of each claim as it is finished, in the calling thread."""
    selection = [settings.selected(paper) for paper in papers]
    tasks = [
        (paper, claim) for paper, claims in zip(papers, selection, strict=True) for claim in claims
    ]
    results = iter(_check_all(tasks, settings, listener))
    return [
        paper_result(paper, [next(results) for _ in claims], settings.seed)
        for paper, claims in zip(papers, selection, strict=True)
        if claims or not settings.only
    ]


def _check_all(
    tasks: Sequence[tuple[Paper, Claim]], settings: Settings, listener: Listener | None
) -> list[ClaimResult]:
    waiting = deque(enumerate(tasks))
    finished: queue.SimpleQueue[tuple[int, ClaimResult] | BaseException] = queue.SimpleQueue()

    def drive(worker: Worker) -> None:
        with worker:
            try:
                while task := _next(waiting):
                    place, (paper, claim) = task
                    finished.put((place, check_claim(worker, paper, claim, settings)))
            except BaseException as error:
                finished.put(error)

    workers = [
        settings.worker() for _ in range(min(settings.jobs or available_cores(), len(tasks)))
    ]
    threads = [threading.Thread(target=drive, args=(worker,), daemon=True) for worker in workers]
    results: dict[int, ClaimResult] = {}
    try:
        for thread in threads:
            thread.start()
        while len(results) < len(tasks):
            try:
                # An endless wait would not notice Ctrl-C on Windows.
                message = finished.get(timeout=0.5)
            except queue.Empty:
                continue
            if isinstance(message, BaseException):
                raise message
            place, results[place] = message
            if listener:
                listener(tasks[place][0], results[place])
    finally:
        waiting.clear()
        for worker in workers:
            worker.interrupt()
        for thread in threads:
            if thread.is_alive():
                thread.join()
    return [results[place] for place in range(len(tasks))]


def _next(
    waiting: deque[tuple[int, tuple[Paper, Claim]]],
) -> tuple[int, tuple[Paper, Claim]] | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None
