"""Readers of the option values that the command and the pytest plugin share."""

from __future__ import annotations

import math
from argparse import ArgumentTypeError
from contextlib import suppress


def count(text: str) -> int:
    with suppress(ValueError):
        if int(text) >= 1:
            return int(text)
    raise ArgumentTypeError(f"expected a whole number, 1 or more, not {text!r}")


def seconds(text: str) -> float:
    with suppress(ValueError):
        if 0 < float(text) < math.inf:
            return float(text)
    raise ArgumentTypeError(f"expected a positive number of seconds, not {text!r}")
