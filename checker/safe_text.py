"""Users' text, made safe to print."""

from __future__ import annotations

import re

# Control codes, the marks that reorder a line, break it or hide in it, and what is no character.
_UNPRINTABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2060-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """One line that cannot steer a terminal: each such character is written as its escape."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def printable_lines(text: str) -> str:
    """As `printable`, but line breaks and tabs stay."""
    return re.sub("[^\n\t]+", lambda run: printable(run[0]), text)


def one_line(text: str) -> str:
    """As `printable`, with each run of white space as one space."""
    return printable(" ".join(text.split()))
