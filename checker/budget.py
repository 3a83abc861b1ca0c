"""The time and randomness that one claim may use."""

from __future__ import annotations

import time
import zlib
from collections.abc import Callable
from dataclasses import dataclass, replace

from checker.verdicts import Finding

DEFAULT_TIMEOUT = 30.0


def _ignore(_finding: Finding) -> None:
    return None


@dataclass(frozen=True)
class Budget:
    """Methods stop themselves by counting steps, so that results repeat; the clock is a backstop.

    `fallback` receives the finding that should stand if the worker is killed from now on:
    `supported`, once sampling has finished and agreed.
    """

    seed: int
    deadline: float
    fallback: Callable[[Finding], None] = _ignore
    run_seed: int = 0
    """The user's seed, from which another claim's own can be found."""

    @classmethod
    def start(cls, seconds: float = DEFAULT_TIMEOUT, seed: int = 0, name: str = "") -> Budget:
        """Seeded by the claim's id, so that neither order nor jobs change a result."""
        return cls(zlib.crc32(f"{seed}:{name}".encode()), time.monotonic() + seconds, run_seed=seed)

    @property
    def remaining(self) -> float:
        return max(0.0, self.deadline - time.monotonic())

    def inner(self, seconds: float | None = None) -> Budget:
        """For a side question, whose findings say nothing of the claim."""
        deadline = self.deadline if seconds is None else time.monotonic() + seconds
        return replace(self, deadline=min(self.deadline, deadline), fallback=_ignore)
