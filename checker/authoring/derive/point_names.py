"""Names for derived equilibria that agree with the paper's."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import count

from checker.errors import Unsupported
from checker.formula import Expr, names_in
from checker.kinds.context import Context
from checker.model import Claim, Paper
from checker.symbolic.algebra import Algebra

_SAFE_IN_LATEX = re.compile(r"[\w*'+-]+", re.ASCII)


def names_of(points: Sequence[Sequence[Expr]], source: Paper, algebra: Algebra) -> list[str]:
    """The source's name where it lists the point, or else a name that the source does not use."""
    unmatched = [name for name in source.points if _SAFE_IN_LATEX.fullmatch(name)]
    fresh = (name for place in count(1) if (name := f"E{place}") not in source.points)
    names = []
    for point in points:
        own = next((name for name in unmatched if _is_at(point, name, source, algebra)), None)
        if own is not None:
            unmatched.remove(own)
        names.append(next(fresh) if own is None else own)
    return names


def _is_at(point: Sequence[Expr], name: str, source: Paper, algebra: Algebra) -> bool:
    # A listed point may rest on names that only one of the paper's claims declares.
    with suppress(Unsupported, ZeroDivisionError):
        listed = Context(source, Claim("", "equilibrium", at=name)).point
        if names_in(listed) <= source.model.parameters.keys():
            return all(algebra.is_zero(a - b) for a, b in zip(point, listed, strict=True))
    return False
