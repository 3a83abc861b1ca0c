"""Which true value a wrong one was meant to be."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from checker.errata.bench import Scales, agree
from checker.formula import Expr


def distance(scales: Scales, printed: Expr, true: Expr) -> float:
    """0 for equal values, and up to 1 for those that share neither names nor size."""
    first, second = scales(printed), scales(true)
    if agree(first, second):
        return 0
    if agree(first, -second):
        return 0.2
    mine, theirs = (scales.context.resolve(f, scales.reading).names for f in (printed, true))
    apart = np.nan_to_num(abs(first - second) / (abs(first) + abs(second)), nan=1).mean()
    return 0.3 + 0.5 * len(mine ^ theirs) / max(len(mine | theirs), 1) + 0.2 * float(apart)


def matched(scales: Scales, printed: Sequence[Expr], true: Sequence[Expr]) -> dict[int, int]:
    """Places in `true` by places in `printed`: the nearest pairs first, and each value once."""
    pairs = sorted(
        (distance(scales, old, new), mine, theirs)
        for mine, old in enumerate(printed)
        for theirs, new in enumerate(true)
    )
    found: dict[int, int] = {}
    for _, mine, theirs in pairs:
        if mine not in found and theirs not in found.values():
            found[mine] = theirs
    return dict(sorted(found.items()))
