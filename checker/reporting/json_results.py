"""Results as JSON, format 1. Keys may be added, so reading ignores those it does not know."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

from checker.errors import InputError, Problem
from checker.verdicts import ClaimResult, Counterexample, Diagnosis, Finding, PaperResult, Verdict

T = TypeVar("T")

FORMAT = 1
_NOT_FINITE = ("inf", "-inf", "nan")
_TYPE_NAMES: dict[type, str] = {
    str: "text",
    int: "a whole number",
    list: "a list",
    dict: "an object",
}


def dumps(results: Sequence[PaperResult]) -> str:
    data = {"format": FORMAT, "papers": [paper_data(result) for result in results]}
    # ASCII reads the same whatever encoding its reader assumes.
    return json.dumps(data, indent=1, allow_nan=False) + "\n"


def paper_data(result: PaperResult) -> dict[str, Any]:
    return {
        "file": result.file,
        "title": result.title,
        "sha256": result.sha256,
        "seed": result.seed,
        "versions": dict(result.versions),
        "claims": [claim_data(claim) for claim in result.claims],
        "source": result.source,
    }


def claim_data(result: ClaimResult) -> dict[str, Any]:
    finding, example = result.finding, result.finding.counterexample
    erratum = {"note": result.erratum_note, "corrected_verdict": result.corrected_verdict}
    return {
        "id": result.id,
        "kind": result.kind,
        "where": result.where,
        "line": result.line,
        "verdict": finding.verdict.value,
        "seconds": result.seconds,
        "method": finding.method,
        "reason": finding.reason,
        "side_conditions": list(finding.side_conditions),
        "samples": int(finding.samples),
        "max_error": None if finding.max_error is None else _number_data(finding.max_error),
        "certificate": finding.certificate,
        "notes": list(finding.notes),
        "figures": {name: list(map(_number_data, row)) for name, row in finding.figures.items()},
        "counterexample": example and dict(example.values),
        "discrepancy": example
        and {
            "subject": example.subject,
            "printed": example.printed,
            "true": example.true,
            "confirmed_by": example.confirmed_by,
        },
        "correction": result.diagnosis.correction,
        "explanation": result.diagnosis.explanation,
        "caused_by": result.diagnosis.caused_by,
        "erratum": None if result.erratum_note is None else erratum,
    }


def _number_data(value: float) -> float | str:
    return float(value) if math.isfinite(value) else str(float(value))


def load(path: str | os.PathLike[str]) -> list[PaperResult]:
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise _error(os.fspath(path), f"cannot read this file: {error.strerror}") from None
    return loads(content, os.fspath(path))


def loads(text: str | bytes, file: str = "<text>") -> list[PaperResult]:
    advice = "results are written by `errata check --json`"
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        raise _error(file, f"not JSON ({error.msg}); {advice}", error.lineno) from None
    except (ValueError, RecursionError):
        raise _error(file, f"not JSON; {advice}") from None
    if not isinstance(data, dict) or "format" not in data or "papers" not in data:
        raise _error(file, f"not a file of results; {advice}")
    if data["format"] != FORMAT:
        raise _error(file, f"results of format {data['format']!r}; this version reads {FORMAT}")
    try:
        return [_paper(paper) for paper in _Object(data, "").objects("papers")]
    except _Malformed as error:
        raise _error(file, str(error)) from None


def _error(file: str, message: str, line: int = 1) -> InputError:
    return InputError([Problem(file, line, message)])


class _Malformed(Exception):
    pass


def _typed(value: object, expected: type[T], place: str) -> T:
    if not isinstance(value, expected) or isinstance(value, bool):
        raise _Malformed(f"{place} must be {_TYPE_NAMES[expected]}")
    return value


def _number(value: object, place: str) -> float:
    if type(value) is float or (type(value) is int and abs(value) < 1e308) or value in _NOT_FINITE:
        return float(value)
    raise _Malformed(f"{place} must be a number")


class _Object:
    """A JSON object that checks each value as it is taken, and says where a bad one is."""

    def __init__(self, data: object, place: str) -> None:
        self.data: dict[str, Any] = _typed(data, dict, place)
        self._prefix = f"{place}." if place else ""

    def need(self, key: str, expected: type[T]) -> T:
        if key not in self.data:
            raise _Malformed(f"{self._prefix}{key} is missing")
        return _typed(self.data[key], expected, self._prefix + key)

    def maybe(self, key: str, expected: type[T]) -> T | None:
        return None if self.data.get(key) is None else self.need(key, expected)

    def text(self, key: str) -> str:
        return self.maybe(key, str) or ""

    def number(self, key: str) -> float | None:
        value = self.data.get(key)
        return None if value is None else _number(value, self._prefix + key)

    def numbers(self, key: str) -> tuple[float, ...]:
        return tuple(_number(value, self._prefix + key) for value in self.need(key, list))

    def texts(self, key: str) -> tuple[str, ...]:
        place = f"each of {self._prefix}{key}"
        return tuple(_typed(value, str, place) for value in self.maybe(key, list) or ())

    def named_texts(self) -> Mapping[str, str]:
        return {name: self.need(name, str) for name in self.data}

    def verdict(self, key: str) -> Verdict:
        try:
            return Verdict(self.need(key, str))
        except ValueError:
            known = ", ".join(Verdict)
            raise _Malformed(f"{self._prefix}{key} must be one of {known}") from None

    def child(self, key: str) -> _Object:
        return _Object(self.maybe(key, dict) or {}, self._prefix + key)

    def objects(self, key: str) -> list[_Object]:
        return [
            _Object(value, f"{self._prefix}{key}[{place}]")
            for place, value in enumerate(self.need(key, list))
        ]


def _paper(paper: _Object) -> PaperResult:
    return PaperResult(
        paper.need("file", str),
        paper.need("title", str),
        paper.text("sha256"),
        paper.need("source", str),
        tuple(map(_claim, paper.objects("claims"))),
        paper.maybe("seed", int) or 0,
        paper.child("versions").named_texts(),
    )


def _claim(claim: _Object) -> ClaimResult:
    erratum = claim.child("erratum")
    return ClaimResult(
        claim.need("id", str),
        claim.need("kind", str),
        claim.text("where"),
        claim.maybe("line", int) or 1,
        _finding(claim),
        Diagnosis(
            claim.maybe("correction", dict),
            claim.text("explanation"),
            claim.maybe("caused_by", str),
        ),
        erratum.text("note") if erratum.data else None,
        erratum.verdict("corrected_verdict") if erratum.text("corrected_verdict") else None,
        claim.number("seconds") or 0.0,
    )


def _finding(claim: _Object) -> Finding:
    example, figures = None, claim.child("figures")
    if claim.maybe("counterexample", dict) is not None:
        discrepancy = claim.child("discrepancy")
        example = Counterexample(
            claim.child("counterexample").named_texts(),
            discrepancy.text("subject"),
            discrepancy.text("printed"),
            discrepancy.text("true"),
            discrepancy.text("confirmed_by"),
        )
    return Finding(
        claim.verdict("verdict"),
        claim.text("method"),
        claim.text("reason"),
        claim.texts("side_conditions"),
        claim.maybe("samples", int) or 0,
        claim.number("max_error"),
        example,
        claim.text("certificate"),
        claim.texts("notes"),
        {name: figures.numbers(name) for name in figures.data},
    )
