"""What a worker and its parent say to each other, pickled over a pair of private pipes."""

from __future__ import annotations

import pickle
from collections.abc import Callable
from dataclasses import dataclass
from typing import IO, Any

from checker.budget import Budget
from checker.model import Paper
from checker.review import Outcome

DEBUG_VARIABLE = "ERRATA_DEBUG"
"""Set in the environment, it lets workers' warnings and tracebacks through to standard error."""


@dataclass(frozen=True)
class Request:
    step: Callable[[Paper, Budget], Any]
    paper: Paper | None
    """None for the paper of the request before."""
    timeout: float
    seed: int
    name: str


@dataclass(frozen=True)
class Reply:
    """The end of a step. Before it come any number of `Finding`s to fall back on."""

    outcome: Outcome[Any]
    conflict: str | None = None
    worn_out: bool = False
    """Whether the worker should be replaced before the next step."""


def send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


def grace(timeout: float) -> float:
    """Seconds for a step that heeds its deadline to hand in what it has, before it is killed."""
    return min(1.0, 0.25 + timeout / 10)


def out_of_time(timeout: float) -> str:
    return f"ran out of time ({timeout:g} s)"
