"""Collect `*.claims.yaml` under pytest, one item a claim.

This module loads with every pytest run of its user, so it imports the rest only when needed.
"""

from __future__ import annotations

from pathlib import Path

import pytest

from checker.options import seconds
from checker.parsing.discovery import is_claim_file


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("errata", "claim files (ode-errata)").addoption
    add("--as-printed", action="store_true", help="make recorded errata plain failures")
    add("--errata-html", metavar="FILE", help="write the report on the claims that were checked")
    add("--errata-json", metavar="FILE", help="write their results with all the evidence")
    add("--errata-seed", type=int, default=0, metavar="N", help="for sampling (default: 0)")
    add(
        "--errata-timeout",
        type=seconds,
        metavar="SECONDS",
        help="the time allowed for each claim (default: 30)",
    )


def pytest_configure(config: pytest.Config) -> None:
    outputs = {
        form: str(config.invocation_params.dir / path)
        for form in ("json", "html")
        if (path := config.getoption(f"errata_{form}")) is not None
    }
    is_xdist_worker = hasattr(config, "workerinput")
    if outputs and not is_xdist_worker:
        from checker.pytest_plugin.gathering import Gatherer

        config.pluginmanager.register(Gatherer(outputs), "errata-gatherer")


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if not is_claim_file(file_path):
        return None
    from checker.pytest_plugin.items import ClaimFile

    return ClaimFile.from_parent(parent, path=file_path)
