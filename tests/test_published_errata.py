"""reports/ERRATA.md is what the checker says of claims/ today."""

from pathlib import Path

import pytest

from checker.cli import main

ROOT = Path(__file__).parents[1]
# Which counterexample is found depends on the versions of NumPy and Hypothesis.
SAMPLED = ("- Counterexample", "- For example", "- Values there")


def findings(markdown):
    return [line for line in markdown.splitlines() if not line.startswith(SAMPLED)]


@pytest.mark.slow
def test_the_committed_errata_are_fresh(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    fresh = tmp_path / "ERRATA.md"
    assert main(["check", "claims", "--markdown", str(fresh), "--timeout", "120"]) == 0
    committed = (ROOT / "reports" / "ERRATA.md").read_text("utf-8")
    assert findings(committed) == findings(fresh.read_text("utf-8")), (
        "run: errata check claims --markdown reports/ERRATA.md"
    )
