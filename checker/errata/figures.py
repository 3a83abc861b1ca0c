"""The true figures of a numerical example."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction

import numpy as np

from checker.errata.case import Case
from checker.errata.drafts import Correction, Slot
from checker.errata.naming import MIRRORED
from checker.errata.trees import OPAQUE, with_part
from checker.errata.wording import revalued
from checker.errors import Unsupported
from checker.formula import IMAGINARY_UNIT, ZERO, Expr, compare, names_in, nodes
from checker.kinds.figures import last_digit
from checker.numeric.evaluate import evaluate
from checker.printing import plain
from checker.verdicts import Finding

_LEAST_DIGITS = 3


def decimal(value: complex, like: Expr = ZERO, tolerance: Fraction | None = None) -> Expr:
    """With the printed figure's decimals, or more if the tolerance or its own size needs them."""
    if abs(value.imag) > 1e-9 * abs(value):
        real, imaginary = (decimal(part, like, tolerance) for part in (value.real, value.imag))
        return real + imaginary * IMAGINARY_UNIT
    if abs(value) < 1e-12:
        return ZERO
    printed = [-int(Decimal(n.text).as_tuple().exponent) for n in nodes(like) if n.text]
    wanted = [_LEAST_DIGITS - 1 - Decimal(value.real).adjusted(), 1, *printed]
    wanted += [1 - Decimal(float(tolerance)).adjusted()] if tolerance else []
    text = f"{abs(value.real):.{max(wanted)}f}"
    figure = Expr("num", atom=Fraction(text), text=text)
    return -figure if value.real < 0 else figure


def run_crossing(case: Case, finding: Finding) -> Iterator[Correction]:
    claim, printed = case.claim, case.slots[Slot("time")]
    stated = value_of(case.resolve(printed)).real
    times = sorted(finding.figures.get("crossings", ()), key=lambda time: abs(time - stated))
    other = [name for name in claim.between if claim.leader not in (None, name)]
    for leader in other:
        words = f"{leader} leads before the crossing, not {claim.leader}."
        if times and not is_off(case, printed, times[0], whole_numbers=True):
            yield Correction({"leader": leader}, words, is_edit=True)
    for time in times[:1]:
        text = plain(decimal(time, printed, claim.tolerance))
        pair = " and ".join(claim.between)
        words = f"The crossing time of {pair} should be {text}, not {plain(printed)}"
        yield Correction({"time": text}, f"{words}.")
        for leader in other:
            yield Correction(
                {"time": text, "leader": leader}, f"{words}, and {leader} leads before."
            )


def run_state(case: Case, finding: Finding) -> Iterator[Correction]:
    if state := finding.figures.get("state"):
        values = dict(zip(case.context.states, state, strict=True))
        time = value_of(case.resolve(case.slots[Slot("time")])).real
        yield from restated(case, compared(case, {**values, case.context.time.atom: time}))


def run_limit(case: Case, finding: Finding) -> Iterator[Correction]:
    if limit := finding.figures.get("limit"):
        for name in case.paper.points:
            point = case.context.coordinates(name)
            if not names_in(point) and np.allclose(list(map(value_of, point)), limit, 1e-4, 1e-7):
                yield Correction({"at": name}, f"The run converges to {name}.")
        figures = [
            plain(
                decimal(
                    value if abs(value) > 1e-7 else 0,
                    case.slots[Slot("at", place)],
                    case.claim.tolerance,
                )
            )
            for place, value in enumerate(limit)
        ]
        yield Correction({"at": figures}, f"The run converges to ({', '.join(figures)}).")


def value_of(formula: Expr, values: Mapping[str, float] | None = None) -> complex:
    if not formula.names <= (values or {}).keys():
        raise Unsupported("the formula is not a figure")
    return complex(evaluate([formula], values or {})[0])


def is_off(case: Case, printed: Expr, true: complex, whole_numbers: bool = False) -> bool:
    """Whether it is further from the truth than its rounding allows."""
    units = (last_digit(node, case.context.definitions) for node in nodes(printed))
    slack = case.claim.tolerance or min(
        (u for u in units if u and (u < 1 or whole_numbers)), default=1e-9
    )
    return abs(value_of(case.resolve(printed)) - true) > slack


def compared(case: Case, values: Mapping[str, float]) -> dict[Slot, Expr]:
    """Each false comparison, with the true figure or the true relation."""
    changes = {}
    for slot, part in case.slots.items():
        if slot.key != "holds" or part.op != "cmp":
            continue
        left, right = (value_of(case.resolve(side), values) for side in part.args)
        place = int(_is_figure(part.args[1]) or not _is_figure(part.args[0]))
        figure, true = part.args[place], (right, left)[place]
        if part.atom == "=" and _is_figure(part.args[1 - place]):
            continue
        if part.atom == "=" and (not _is_figure(figure) or is_off(case, figure, true)):
            changes[slot] = with_part(part, (place,), decimal(true, figure, case.claim.tolerance))
        elif part.atom[0] in "<>" and (left.real > right.real) != (part.atom[0] == ">"):
            changes[slot] = compare(part.args[0], MIRRORED[part.atom], part.args[1])
    return changes


def restated(case: Case, changes: dict[Slot, Expr]) -> Iterator[Correction]:
    if changes:
        words = (revalued(case.label(slot), case.slots[slot], new) for slot, new in changes.items())
        yield Correction(case.keys(changes), " ".join(words))


def _is_figure(side: Expr) -> bool:
    return not side.names and not any(node.op in OPAQUE for node in nodes(side))
