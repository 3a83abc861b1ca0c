"""Standard output and error, safe for any text, any encoding and a reader that has left."""

from __future__ import annotations

import io
import os
import sys
from typing import TextIO

from checker.errors import InputError, Problem
from checker.safe_text import one_line, printable_lines


def tolerate_any_text() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def say(text: str = "") -> None:
    _write(sys.stdout, printable_lines(text.removesuffix("\n")) + "\n")


def complain(*messages: object) -> None:
    _write(sys.stderr, "".join(printable_lines(str(message)) + "\n" for message in messages))


def hand_over(document: str) -> None:
    """Print a file's content. Redirected, it is UTF-8 whatever the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    say(document)


def wrote(path: str) -> None:
    say(f"Wrote {one_line(path)}")


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:
        return
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        with open(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        # After `errata check … | head`, the output files and the exit code still matter.
        if stream is sys.stdout and not isinstance(error, BrokenPipeError):
            problem = Problem("standard output", 1, f"cannot be written: {error.strerror}")
            raise InputError([problem]) from None
