"""A claim file as a pytest collector, and a claim as an item."""

from __future__ import annotations

import json
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import Any

import pytest

from checker.budget import DEFAULT_TIMEOUT
from checker.errors import ConflictError, InputError
from checker.model import Claim, Paper
from checker.parsing.claim_file import load
from checker.pytest_plugin.gathering import PARCEL
from checker.reporting import json_results, terminal
from checker.safe_text import one_line, printable, printable_lines
from checker.verdicts import ClaimResult, Verdict
from checker.workers.pool import Settings, check_claim, paper_result

_CHECKING = "errata-checking"


class ClaimFailure(Exception):
    """A claim needs attention. The message says all there is to say."""


class RecordedErratum(ClaimFailure):
    """A claim fails just as its recorded erratum says."""


class Checking:
    """One pytest process's worker. It sends each result on with the item's report."""

    def __init__(self, config: pytest.Config) -> None:
        timeout = config.getoption("errata_timeout") or DEFAULT_TIMEOUT
        self.settings = Settings(config.getoption("errata_seed"), timeout)
        self.as_printed = bool(config.getoption("as_printed"))
        self.worker = self.settings.worker()
        self._wanted = config.getoption("errata_json") or config.getoption("errata_html")
        self._introduced: set[str] = set()
        config.add_cleanup(self.worker.close)

    @classmethod
    def of(cls, config: pytest.Config) -> Checking:
        if not config.pluginmanager.has_plugin(_CHECKING):
            config.pluginmanager.register(cls(config), _CHECKING)
        checking = config.pluginmanager.get_plugin(_CHECKING)
        assert isinstance(checking, cls)
        return checking

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if isinstance(item, ClaimItem) and item.result and report.when == "call":
            if isinstance(report.longrepr, tuple):  # A skip points at the claim, not at us.
                report.longrepr = (str(item.path), item.claim.line, report.longrepr[2])
            if self._wanted:
                setattr(report, PARCEL, self._parcel(item, item.result))
        return report

    def _parcel(self, item: ClaimItem, result: ClaimResult) -> str:
        """The paper, with its long source, travels only with its first claim from here."""
        paper, parcel = item.paper, {}
        if paper.file not in self._introduced:
            self._introduced.add(paper.file)
            parcel["paper"] = json_results.paper_data(paper_result(paper, (), self.settings.seed))
        claim = json_results.claim_data(result)
        return json.dumps({**parcel, "file": paper.file, "place": item.place, "claim": claim})


class ClaimFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        here = Path.cwd()
        path = self.path.relative_to(here) if self.path.is_relative_to(here) else self.path
        try:
            paper = load(path.as_posix())
        except InputError as error:
            raise self.CollectError(printable_lines(str(error))) from None
        for warning in paper.warnings:
            self.warn(UserWarning(one_line(warning)))
        for place, claim in enumerate(paper.claims):
            name = printable(claim.id)
            yield ClaimItem.from_parent(self, name=name, paper=paper, claim=claim, place=place)


class ClaimItem(pytest.Item):
    def __init__(self, *, paper: Paper, claim: Claim, place: int, **node: Any) -> None:
        super().__init__(**node)
        self.paper, self.claim, self.place = paper, claim, place
        self.result: ClaimResult | None = None
        self._checking = Checking.of(self.config)
        if claim.erratum and not self._checking.as_printed:
            reason = one_line(claim.erratum.note)
            self.add_marker(pytest.mark.xfail(reason=reason, raises=RecordedErratum, strict=True))

    def runtest(self) -> None:
        checking = self._checking
        try:
            result = self.result = check_claim(
                checking.worker, self.paper, self.claim, checking.settings
            )
        except ConflictError as error:
            self.session.shouldfail = "a proof met a counterexample: a bug in ode-errata"
            raise ClaimFailure(f"{self.session.shouldfail}\n{error}") from None
        if not result.passes(checking.as_printed):
            raise ClaimFailure(self._account(result))
        if result.verdict.fails:
            raise RecordedErratum(self._account(result))
        if result.verdict is Verdict.UNCHECKED:
            pytest.skip(one_line(self.claim.reason))

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, ClaimFailure):
            return printable_lines(str(excinfo.value))
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.claim.line - 1, f"claim {self.name}"

    def _account(self, result: ClaimResult) -> str:
        place = ", ".join(filter(None, (result.kind, result.where)))
        head = f"{self.paper.file}:{result.line}: {result.id} is {result.verdict} ({place})"
        lines = [terminal.erratum_status(result), *terminal.evidence(result)]
        return "\n  ".join([one_line(head), *filter(None, lines)])
