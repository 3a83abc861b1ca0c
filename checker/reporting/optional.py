"""Plots and snippets only illustrate, so no failure of theirs may cost the report."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TypeVar

import numpy as np

from checker.errors import Unsupported

Made = TypeVar("Made")


def if_possible(make: Callable[[], Made]) -> Made | None:
    try:
        with np.errstate(all="ignore"):
            return make()
    except Exception as error:
        if os.environ.get("ERRATA_DEBUG") and not isinstance(error, Unsupported):
            raise
        return None
