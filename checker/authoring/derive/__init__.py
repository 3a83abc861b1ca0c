"""The correct analysis of a model, as a claim file or as LaTeX."""

from __future__ import annotations

from checker.authoring.derive.analysis import analyse
from checker.authoring.derive.as_claims import claim_file
from checker.authoring.derive.as_latex import manuscript
from checker.budget import DEFAULT_TIMEOUT
from checker.model import Paper
from checker.workers.process import Worker


def derive(
    paper: Paper, timeout: float = DEFAULT_TIMEOUT, seed: int = 0, latex: bool = False
) -> str:
    """The paper's claims are not read. Each step, and each check of a result, has `timeout`."""
    with Worker() as worker:
        analysis = analyse(paper, worker.run, timeout, seed)
    return manuscript(analysis) if latex else claim_file(analysis)
