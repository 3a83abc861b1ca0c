"""Check the mathematics printed in papers on differential-equation models.

The names in `__all__` are the whole public API. They load when first used, so that the command
and the pytest plugin start quickly.

PYTEST_DONT_REWRITE spares a warning to programs that import this package and then run pytest.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.api import (
        ConflictError,
        InputError,
        Paper,
        Result,
        Results,
        Verdict,
        check,
        load,
    )

__all__ = ["ConflictError", "InputError", "Paper", "Result", "Results", "Verdict", "check", "load"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from checker import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return __all__
