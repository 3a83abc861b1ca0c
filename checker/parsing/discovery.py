"""Finding the claim files that some paths name."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.errors import InputError, Problem

SUFFIXES = (".claims.yaml", ".claims.yml")


def is_claim_file(path: Path) -> bool:
    """Hidden files are left out: editors and macOS keep their own copies under such names."""
    return path.name.lower().endswith(SUFFIXES) and not path.name.startswith(".")


def claim_files(paths: Iterable[str | os.PathLike[str]]) -> list[Path]:
    """Each named file, and the claim files anywhere in each named folder, once each.

    Raises InputError for a path that does not exist or holds no claim file.
    """
    found: dict[str, Path] = {}
    problems: list[Problem] = []
    for path in map(Path, paths):
        try:
            files = sorted(_within(path)) if path.is_dir() else [path]
            path.stat()
        except OSError as error:
            name = str(error.filename or path)
            problems.append(Problem(name, 1, f"cannot be read: {error.strerror}"))
            continue
        if not files:
            problems.append(Problem(str(path), 1, "no claim files (NAME.claims.yaml) here"))
        for file in files:
            found.setdefault(os.path.realpath(file), file)
    if problems:
        raise InputError(problems)
    return list(found.values())


def _within(folder: Path) -> Iterator[Path]:
    for path in folder.iterdir():
        if not path.is_dir():
            if is_claim_file(path):
                yield path
        elif not path.name.startswith(".") and not path.is_symlink():
            yield from _within(path)
