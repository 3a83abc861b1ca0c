"""The output options that `check` and `report` share."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Mapping, Sequence

from checker.cli import streams
from checker.reporting.outputs import FORMATS, write
from checker.verdicts import PaperResult


def requested_outputs(arguments: Namespace) -> dict[str, str]:
    return {form: path for form in FORMATS if (path := getattr(arguments, form)) is not None}


def save(outputs: Mapping[str, str], results: Sequence[PaperResult]) -> None:
    write(outputs, results)
    for path in outputs.values():
        streams.wrote(path)
