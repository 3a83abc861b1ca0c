"""The report for a referee: one file that needs no network, and no JavaScript to be read."""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterable, Sequence
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from checker.formula import symbol
from checker.reporting import evidence, mathml, plots, table
from checker.reporting.conclusions import Standing, counted
from checker.reporting.digest import Digest
from checker.reporting.entry import Entry
from checker.reporting.snippets import snippet
from checker.reporting.statement import model_lines
from checker.verdicts import PaperResult, Verdict

_SIGNS = {
    Verdict.REFUTED: "✗",
    Verdict.VACUOUS: "∅",
    Verdict.UNDECIDED: "?",
    Verdict.UNCHECKED: "–",
    Verdict.SUPPORTED: "≈",
    Verdict.PROVED: "✓",
}
_STANDINGS = {
    Standing.FALSE: ("✗", "false"),
    Standing.VACUOUS: ("∅", "vacuous"),
    Standing.FAULTY_PROOF: ("!", "faulty proof"),
    Standing.OPEN: ("?", "not settled"),
    Standing.STANDS: ("✓", "stands"),
}


def render(results: Sequence[PaperResult]) -> str:
    digests = [Digest(result) for result in results]
    environment = Environment(
        loader=PackageLoader("checker.reporting"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(math=mathml.typeset, line=evidence.as_line, counted=counted)
    environment.globals.update(
        anchors=_anchors(digests),
        compared=mathml.compared,
        evidence=evidence,
        model_lines=model_lines,
        plots=plots,
        signs=_SIGNS,
        snippet=snippet,
        standings=_STANDINGS,
        symbol=symbol,
    )
    script = _asset("report.js")
    return environment.get_template("report.html").render(
        digests=digests,
        counts=table.summary(results).to_dict("records"),
        kinds=sorted({claim.kind for result in results for claim in result.claims}),
        style=_asset("report.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _asset(name: str) -> Markup:
    return Markup((files("checker.reporting") / "templates" / name).read_text(encoding="utf-8"))


def _anchors(digests: Iterable[Digest]) -> dict[Digest | Entry, str]:
    """Fragment names that are readable, distinct, and the same from one run to the next."""
    anchors: dict[Digest | Entry, str] = {}
    taken = {"top", "filters", "key"}

    def add(owner: Digest | Entry, wanted: str) -> None:
        name = re.sub(r"[^\w.-]+", "-", wanted)
        while name in taken:
            name += "_"
        taken.add(name)
        anchors[owner] = name

    for digest in digests:
        add(digest, digest.file_name.partition(".")[0] or "paper")
        for entry in digest.entries.values():
            add(entry, f"{anchors[digest]}.{entry.id}")
    return anchors
