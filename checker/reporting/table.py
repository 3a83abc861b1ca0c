"""The results as a pandas table, one row for each claim."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from typing import Any

import pandas as pd

from checker.verdicts import ClaimResult, PaperResult, Verdict

COLUMNS = (
    "file", "title", "id", "kind", "where", "line", "verdict", "method", "reason",
    "side_conditions", "samples", "max_error", "counterexample", "printed", "true", "correction",
    "explanation", "caused_by", "erratum", "corrected_verdict", "seconds",
)  # fmt: skip

# A spreadsheet runs a cell that starts so. Where it splits on semicolons or tabs instead of
# commas, a cell also starts after each of those, and after each line break.
_FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])")


def frame(results: Sequence[PaperResult]) -> pd.DataFrame:
    rows = [_row(paper, claim) for paper in results for claim in paper.claims]
    numeric = {"line": int, "samples": int, "max_error": float, "seconds": float}
    return pd.DataFrame(rows, columns=COLUMNS).astype(numeric)


def summary(results: Sequence[PaperResult]) -> pd.DataFrame:
    """How many claims have each verdict: a row for each paper, a column for each verdict."""
    names = [verdict.value for verdict in Verdict]
    rows = [frame([paper])["verdict"].value_counts().to_dict() for paper in results]
    titles = [paper.title for paper in results]
    return pd.DataFrame(rows, index=titles, columns=names, dtype=float).fillna(0).astype(int)


def csv(results: Sequence[PaperResult]) -> str:
    """Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    text: str = frame(results).map(_defused).to_csv(index=False, lineterminator="\n")
    return text


def _defused(cell: Any) -> Any:
    if not isinstance(cell, str):
        return cell
    return _FORMULA_START.sub(r"\1'", re.sub(r"\r\n?", "\n", cell))


def _row(paper: PaperResult, claim: ClaimResult) -> tuple[Any, ...]:
    finding, diagnosis = claim.finding, claim.diagnosis
    witness = finding.counterexample
    values = witness and ", ".join(f"{name} = {value}" for name, value in witness.values.items())
    correction = diagnosis.correction and json.dumps(dict(diagnosis.correction), ensure_ascii=False)
    return (
        *(paper.file, paper.title, claim.id, claim.kind, claim.where, claim.line),
        *(claim.verdict.value, finding.method, finding.reason, "; ".join(finding.side_conditions)),
        *(finding.samples, finding.max_error),
        *(values, witness and witness.printed, witness and witness.true),
        *(correction or None, diagnosis.explanation, diagnosis.caused_by, claim.erratum_note),
        *(claim.corrected_verdict and claim.corrected_verdict.value, claim.seconds),
    )
