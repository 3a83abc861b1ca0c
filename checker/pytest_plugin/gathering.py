"""Merge the results that arrive with test reports, from this process or from xdist's workers."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import pytest

from checker.errors import InputError
from checker.reporting import json_results, outputs
from checker.safe_text import one_line, printable_lines
from checker.verdicts import PaperResult

PARCEL = "errata_parcel"
"""The attribute of a test report that holds a claim's result, as JSON."""


class Gatherer:
    def __init__(self, paths: Mapping[str, str]) -> None:
        try:
            outputs.guard(paths.values())
        except InputError as error:
            raise pytest.UsageError(printable_lines(str(error))) from None
        self._paths = paths
        self._papers: dict[str, dict[str, Any]] = {}
        self._claims: dict[str, dict[int, Any]] = defaultdict(dict)
        self._interrupted = False
        self._messages: list[str] = []

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if text := getattr(report, PARCEL, None):
            parcel = json.loads(text)
            self._claims[parcel["file"]][parcel["place"]] = parcel["claim"]
            if "paper" in parcel:
                self._papers.setdefault(parcel["file"], parcel["paper"])

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        # Its subclasses are how pytest and xdist stop after -x.
        self._interrupted = excinfo.type is KeyboardInterrupt

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self._interrupted or not self._papers:
            why = "the run was interrupted" if self._interrupted else "no claim was checked"
            self._messages = [f"wrote no report, since {why}"]
            return
        try:
            outputs.write(self._paths, self._results())
        except InputError as error:
            self._messages = list(map(str, error.problems))
            session.exitstatus = pytest.ExitCode.USAGE_ERROR
        else:
            self._messages = [f"wrote {path}" for path in self._paths.values()]

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        for message in self._messages:
            terminalreporter.write_line(one_line(f"errata: {message}"))

    def _results(self) -> list[PaperResult]:
        papers = [
            {**paper, "claims": [claim for _, claim in sorted(self._claims[file].items())]}
            for file, paper in sorted(self._papers.items())
        ]
        return json_results.loads(json.dumps({"format": json_results.FORMAT, "papers": papers}))
