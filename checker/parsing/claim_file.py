"""A claim file as a `Paper`, validated once so that later code can trust it."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.errors import InputError, Problem
from checker.files import decode
from checker.formula import names_in
from checker.model import Claim, Paper
from checker.parsing import keys, limits
from checker.parsing.claims import ClaimReader, check_ids
from checker.parsing.declarations import names_in_any
from checker.parsing.document import node_of, read_document
from checker.parsing.reader import Reader
from checker.parsing.runs import read_runs
from checker.parsing.sections import read_sections
from checker.parsing.usage import Usage
from checker.parsing.writer import claim_data, dump

_DRAFT = "make one from a manuscript with `errata draft`"
_OTHER_FILES = {
    **dict.fromkeys((".tex", ".md", ".qmd", ".rmd"), _DRAFT),
    **dict.fromkeys((".pdf", ".doc", ".docx"), "`errata init` writes one to type the paper into"),
}


def load(path: str | os.PathLike[str]) -> Paper:
    """Read a claim file. Raises InputError with every mistake in it."""
    file = os.fspath(path)
    try:
        return _load(file)
    except InputError:
        advice = _OTHER_FILES.get(os.path.splitext(file)[1].lower())
        if advice is None or not os.path.isfile(file):
            raise
        raise InputError([Problem(file, 1, f"this is not a claim file; {advice}")]) from None


def _load(file: str) -> Paper:
    try:
        with open(file, "rb") as stream:
            data = stream.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InputError([Problem(file, 1, f"cannot be read: {error.strerror}")]) from None
    _check_size(len(data), file)
    try:
        text, warning = decode(data)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = "this is not text in one known encoding; save the file as UTF-8"
        raise InputError([Problem(file, line, message)]) from None
    paper = loads(text, file)
    warnings = (f"{file}: {warning}", *paper.warnings) if warning else paper.warnings
    return replace(paper, sha256=hashlib.sha256(data).hexdigest(), warnings=warnings)


def loads(text: str, file: str = "<text>") -> Paper:
    _check_size(len(text), file)
    reader = Reader(file)
    root = read_document(text, reader)
    entries = reader.section(root, "a claim file", keys.FILE)
    if "format" in entries and (version := reader.text(entries["format"], "'format'")) != "1":
        reader.complain(entries["format"].line, f"format '{version}' is not known; write format: 1")
    nodes = reader.items(entries.get("claims"))
    elsewhere = names_in_any(nodes)
    paper = read_sections(reader, entries, elsewhere)
    lines = reader.take_lines()
    Usage(reader, paper, lines).check_file()
    paper = replace(paper, runs=read_runs(reader, entries.get("runs"), paper))
    claim_reader = ClaimReader(Usage(reader, paper, lines), elsewhere)
    claims = tuple(filter(None, map(claim_reader.read, nodes)))
    check_ids(reader, nodes)
    reader.finish()
    digest = hashlib.sha256(text.encode()).hexdigest()
    return replace(paper, claims=claims, source=text, sha256=digest, warnings=(*reader.warnings,))


def from_data(data: Mapping[str, Any], file: str = "<dict>") -> Paper:
    """Read a claim file's content from Python values. Lines refer to the YAML in `source`."""
    try:
        text = dump(data)
    except ValueError as error:
        raise InputError([Problem(file, 1, str(error))]) from None
    return loads(text, file)


def amend(paper: Paper, claim: Claim, keys: Mapping[str, Any]) -> Claim:
    """The claim, without its erratum, after changes shaped like `erratum.corrected`."""
    reader = Reader(paper.file)
    own = node_of(claim_data(replace(claim, erratum=None)), claim.line)
    claim_reader = ClaimReader(Usage(reader, paper, {}), names_in(claim.define.values()))
    amended = claim_reader.corrected(own, node_of(dict(keys), claim.line))
    reader.finish()
    assert amended is not None  # A claim is only ever missing along with a complaint.
    return amended


def _check_size(size: int, file: str) -> None:
    if size > limits.FILE_BYTES:
        message = f"the file is over the limit of {limits.FILE_BYTES:,} bytes"
        raise InputError([Problem(file, 1, message)])
