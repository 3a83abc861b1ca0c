"""The versions on which a result depends."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from functools import cache
from importlib import metadata

_DISTRIBUTIONS = (
    "ode-errata",
    "python-flint",
    "z3-solver",
    "numpy",
    "scipy",
    "sympy",
    "hypothesis",
)


def version(distribution: str = "ode-errata") -> str:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return "unknown"


@cache
def versions() -> Mapping[str, str]:
    python = ".".join(map(str, sys.version_info[:3]))
    return {**{name: version(name) for name in _DISTRIBUTIONS}, "python": python}
