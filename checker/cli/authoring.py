"""The subcommands that help to write a claim file."""

from __future__ import annotations

import json
import os
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from checker.cli import streams
from checker.cli.status import Status
from checker.errors import InputError, Problem
from checker.files import check_writable, decode, write_atomically
from checker.model import Paper
from checker.parsing.discovery import is_claim_file
from checker.parsing.limits import FILE_BYTES


def draft(arguments: Namespace) -> Status:
    from checker.authoring import draft

    def drafted() -> str:
        return draft.draft(_manuscript(arguments.file), arguments.file)

    return _deliver(drafted, arguments, arguments.file)


def derive(arguments: Namespace) -> Status:
    from checker.authoring import derive

    def derived() -> str:
        paper = _paper(arguments.file)
        return derive.derive(
            paper, timeout=arguments.timeout, seed=arguments.seed, latex=arguments.latex
        )

    return _deliver(derived, arguments, arguments.file)


def init(arguments: Namespace) -> Status:
    from checker.authoring.starter import STARTER

    if os.path.isdir(arguments.output):
        arguments.output = os.path.join(arguments.output, "example.claims.yaml")
    return _deliver(lambda: STARTER, arguments)


def show(arguments: Namespace) -> Status:
    from checker.authoring import show

    streams.say(show.show(_paper(arguments.file)))
    return Status.OK


def schema(_arguments: Namespace) -> Status:
    from checker.parsing import schema

    streams.hand_over(json.dumps(schema.schema(), indent=2))
    return Status.OK


def _paper(path: str) -> Paper:
    from checker.parsing.claim_file import load

    paper = load(path)
    streams.complain(*paper.warnings)
    return paper


def _manuscript(path: str) -> str:
    try:
        with open(path, "rb") as stream:
            data = stream.read(FILE_BYTES + 1)
    except OSError as error:
        raise InputError([Problem(path, 1, f"cannot be read: {error.strerror}")]) from None
    if data.startswith((b"%PDF", b"PK\x03\x04")):
        message = "this is not text; draft reads LaTeX, or Markdown or text with $ formulas"
        raise InputError([Problem(path, 1, message)])
    if len(data) > FILE_BYTES:
        raise InputError([Problem(path, 1, f"the file is over the limit of {FILE_BYTES:,} bytes")])
    try:
        text, warning = decode(data)
    except UnicodeDecodeError as error:
        message = "this is not text in one known encoding; save the file as UTF-8"
        raise InputError([Problem(path, data.count(b"\n", 0, error.start) + 1, message)]) from None
    if warning:
        streams.complain(f"{path}: {warning}")
    return text


def _deliver(make: Callable[[], str], arguments: Namespace, source: str | None = None) -> Status:
    output = arguments.output
    if output is None:
        streams.hand_over(make())
        return Status.OK
    _guard(output, source, arguments.force)
    document = make()
    _guard(output, source, arguments.force)  # The file may have appeared during the work.
    write_atomically(output, document)
    streams.wrote(output)
    if output.lower().endswith((".yaml", ".yml")) and not is_claim_file(Path(output)):
        streams.say("To be found in a folder or by pytest, its name must end in .claims.yaml.")
    return Status.OK


def _guard(output: str, source: str | None, force: bool) -> None:
    if os.path.isfile(output):
        if source and os.path.exists(source) and os.path.samefile(output, source):
            raise InputError([Problem(output, 1, "this file is the input; choose another output")])
        if not force:
            raise InputError([Problem(output, 1, "this file exists; add --force to replace it")])
    check_writable(output)
