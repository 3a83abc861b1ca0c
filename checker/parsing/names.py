"""One spelling for each name, and guesses at what a wrong one was meant to be."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterable
from difflib import get_close_matches

_SPELLED = (  # noqa: SIM905
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
).split()
_SMALL = dict(zip("αβγδεζηθικλμνξοπρστυφχψω", _SPELLED, strict=True))
GREEK = {
    **_SMALL,
    **{letter.upper(): word.capitalize() for letter, word in _SMALL.items()},
    "ς": "sigma",
    "ɛ": "epsilon",
    "∆": "Delta",
}
KEYWORDS = ("and", "or", "not")
CONSTANTS = ("e", "pi")
INVISIBLE = "\u00ad\u200b\u200c\u200d\u2060\u2061\ufeff"
BARS = "\u0304\u0305"
_MOST_COMPARED = 1000
_RESPELL = str.maketrans({**GREEK, **dict.fromkeys(INVISIBLE + BARS)})


def normalise_name(name: str) -> str:
    """`λ₁` is `lambda1`, a mathematical italic `𝑎` is `a`, and `N̄1` is `N1_bar`."""
    if name.isascii():
        return name
    parts = unicodedata.normalize("NFKD", name)
    suffix = "_bar" if any(bar in parts for bar in BARS) else ""
    return unicodedata.normalize("NFC", parts.translate(_RESPELL)).strip() + suffix


def find_label(written: str, labels: Collection[str]) -> str | None:
    """A point's or a run's name, however its Greek letters and subscripts are typed."""
    if written in labels:
        return written
    wanted = normalise_name(written)
    return next((label for label in labels if normalise_name(label) == wanted), None)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of a message that offers the nearest known word, if any is near."""
    choices = sorted(known)
    alike = [choice for choice in choices if _loosely(choice) == _loosely(word)]
    near = alike or get_close_matches(word[:100], choices[:_MOST_COMPARED], n=1, cutoff=0.6)
    return f"; did you mean '{near[0]}'?" if near else ""


def unknown_name(name: str, known: Collection[str]) -> str:
    factors = _factors(name, known) if len(name) <= 40 else None
    hint = did_you_mean(name, known)
    if factors:
        product = "*".join(factors)
        hint = f"{hint[:-1]} or '{product}'?" if hint else f"; did you mean '{product}'?"
    elif name in ("i", "I") and not hint:
        hint = "; the imaginary unit is sqrt(-1)"
    return f"unknown name '{name}'{hint}"


def _loosely(word: str) -> str:
    return word.casefold().replace("_", "").replace("-", "").replace(" ", "")


def _factors(word: str, known: Collection[str]) -> list[str] | None:
    """The fewest known names that spell `word` when they are written side by side."""
    spelled: dict[int, list[str]] = {0: []}
    for end in range(1, len(word) + 1):
        ways = [
            [*before, word[start:end]]
            for start, before in spelled.items()
            if word[start:end] in known or word[start:end] == "t"
        ]
        if ways:
            spelled[end] = min(ways, key=len)
    return spelled.get(len(word))
