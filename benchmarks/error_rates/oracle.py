"""An independent opinion on a claim. It shares only the parser and its trees with the checker."""

from __future__ import annotations

import random
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import permutations

from mpmath import mp

from checker.formula import Expr, Point, conjuncts, nodes
from checker.model import Claim, Paper
from error_rates import arithmetic
from error_rates.arithmetic import Beyond, Number, Undefined, related, slope
from error_rates.meanings import holds_at
from error_rates.reading import ALONG_FLOW, Reading, Sample

DIGITS = 80
MORE_DIGITS = 500
_SAMPLES = 18
_DRAWS = 240
_FAR = 10**4
_SIMPLE = (1, 1, 1, 2, 2, 3, 0.5)


@dataclass
class Survey:
    admissible: int = 0
    undefined: int = 0
    true: int = 0
    false_at: dict[str, str] | None = None

    @property
    def shows_false(self) -> bool:
        return self.false_at is not None or self.undefined == _SAMPLES


def survey(paper: Paper, claim: Claim, digits: int = DIGITS) -> Survey:
    """Evaluate the claim at samples, as if it were `for: all`, until one shows it false."""
    found = Survey()
    with mp.workdps(digits), suppress(Beyond):
        for sample in _admissible(Reading(paper, claim)):
            found.admissible += 1
            try:
                if not holds_at(sample):
                    found.false_at = {n: mp.nstr(v, 25) for n, v in sample.values.items()}
                    break
                found.true += 1
            except Undefined:
                found.undefined += 1
            except Beyond:
                pass
            if found.admissible >= (1 if claim.run and claim.kind != "relation" else _SAMPLES):
                break
    return found


def replay(paper: Paper, claim: Claim, point: Point, digits: int = DIGITS) -> bool | None:
    """Whether the point is allowed and the claim false there; None if the oracle cannot tell."""
    reading = Reading(paper, claim)
    with mp.workdps(digits):
        try:
            blank = Sample(reading, {**dict.fromkeys(_domains(reading), mp.one), **_run(reading)})
            sample = blank.moved({name: blank(value) for name, value in point.items()})
            return _is_allowed(sample) and _names_roots(sample) and not holds_at(sample)
        except Undefined:
            return False
        except Beyond:
            return None


def is_inhabited(paper: Paper, claim: Claim) -> bool:
    """Whether a sample meets the claim's conditions and starts in its `region`."""
    reading = Reading(paper, claim)
    with mp.workdps(DIGITS), suppress(Beyond):
        for sample in _admissible(reading):
            with suppress(Undefined):
                if all(sample(reading.expand(wall)) for wall in claim.region):
                    return True
    return False


def time_is_ever_positive(paper: Paper, claim: Claim) -> bool:
    reading = Reading(paper, claim)
    with mp.workdps(DIGITS):
        for sample in _admissible(reading):
            with suppress(Undefined, Beyond):
                if claim.time and related(sample(reading.expand(claim.time)), ">", mp.zero):
                    return True
    return False


def _run(reading: Reading) -> dict[str, Number]:
    run = reading.claim.run
    fixed = reading.paper.runs[run].parameters if run else {}
    return {name: Sample(reading, {})(value) for name, value in fixed.items()}


def _domains(reading: Reading) -> dict[str, str]:
    model = reading.paper.model
    inside = "positive" if model.state_domain == "nonnegative" else "real"
    return {
        **model.parameters,
        **dict.fromkeys((*model.perturbations.values(), *model.perturbations), "real"),
        **dict.fromkeys(model.states, inside),
        "t": "nonnegative",
        **reading.claim.free,
    }


def _is_allowed(sample: Sample) -> bool:
    if not all(map(sample, sample.reading.conditions)):
        return False
    values = ((sample.values[name], domain) for name, domain in _domains(sample.reading).items())
    return all(
        not value.imag and (domain == "real" or value > 0 or (domain != "positive" and not value))
        for value, domain in values
    )


def _admissible(reading: Reading) -> Iterator[Sample]:
    """Random values, moved onto the claim's equalities and, every other time, onto a boundary."""
    claim, fixed = reading.claim, _run(reading)
    domains = {name: domain for name, domain in _domains(reading).items() if name not in fixed}
    stated = map(reading.expand, (*claim.holds, *(claim.iff or ()), *claim.region))
    boundaries = [
        node
        for node in nodes(*map(reading.expand, claim.given), *stated)
        if node.op == "cmp" and (node.atom != "=" or claim.iff is not None)
    ]
    equalities = [c for each in reading.conditions for c in conjuncts(each) if c.atom == "="]
    positive = {
        c.args[0].atom for c in reading.conditions if c.atom == ">" and c.args[0].op == "sym"
    }
    for draw in range(_DRAWS):
        # The same draws serve every mutant of a claim, so exponentials are computed once.
        rng = random.Random(draw)
        drawn = {
            n: _draw(rng, draw, "positive" if n in positive else d) for n, d in domains.items()
        }
        sample = Sample(reading, {**drawn, **fixed})
        with suppress(Undefined, Beyond):
            edge = [rng.choice(boundaries)] if draw % 2 and boundaries else []
            # Solved to spare digits, so that what follows from a tie is a tie too.
            with mp.extraprec(mp.prec // 2):
                for comparison in (*edge, *equalities):
                    sample = _onto(sample, comparison, domains, rng)
            yield from filter(_is_allowed, _with_roots(sample.moved({})))


def _draw(rng: random.Random, draw: int, domain: str) -> Number:
    spread = 5 if draw % 3 == 1 else 1.5
    simple, generic = rng.choice(_SIMPLE), 2 ** rng.uniform(-spread, spread)
    size, chance = mp.mpf(simple if draw % 3 == 2 else generic), rng.random()
    if domain != "positive" and draw % 3 == 2 and chance > 0.8:
        return mp.zero
    return -size if domain == "real" and chance < 0.3 else size


def _onto(sample: Sample, comparison: Expr, free: dict[str, str], rng: random.Random) -> Sample:
    """Solve for one name by secants. If that fails, the sample stays where it is."""
    gap, reading = comparison.args[0] - comparison.args[1], sample.reading
    derived = {
        *reading.perturbations,
        *(reading.states if reading.claim.kind in ALONG_FLOW else ()),
    }
    names = sorted(gap.names & free.keys() - derived)
    if not names or (reading.claim.kind in ALONG_FLOW and gap.names & derived):
        return sample
    name = rng.choice(names)
    old, new = sample, sample.moved({name: sample.values[name] * 9 / 8})
    for _ in range(2 * mp.prec.bit_length()):
        if not old(gap):
            return old
        if abs(new.values[name]) > _FAR:
            break
        if new(gap) == old(gap) or new(gap).imag:
            break
        step = new(gap) * (new.values[name] - old.values[name]) / (new(gap) - old(gap))
        old, new = new, new.moved({name: arithmetic.summed([new.values[name], -step])})
    return sample


def _roots(sample: Sample) -> list[Number]:
    claim = sample.reading.claim
    assert claim.roots is not None
    polynomial, origin = (
        sample.reading.expand(claim.roots.of),
        sample.moved({claim.variable: mp.zero}),
    )
    coefficients = []
    for order in range(len(sample.reading.states) + 3):
        coefficients.append(origin(polynomial) / mp.factorial(order))
        polynomial = slope(polynomial, {claim.variable})
    while coefficients and not coefficients[-1]:
        coefficients.pop()
    return arithmetic.roots(coefficients[::-1]) if len(coefficients) > 1 else []


def _with_roots(sample: Sample) -> Iterator[Sample]:
    named = sample.reading.claim.roots
    if named is None:
        yield sample
        return
    for chosen in permutations(_roots(sample), len(named.names)):
        if _are_distinct(chosen):
            yield sample.moved(dict(zip(named.names, chosen, strict=True)))


def _are_distinct(values: tuple[Number, ...]) -> bool:
    return not any(related(a, "=", b) for a, b in permutations(values, 2))


def _names_roots(sample: Sample) -> bool:
    claim = sample.reading.claim
    if claim.roots is None:
        return True
    polynomial = sample.reading.expand(claim.roots.of)
    chosen = tuple(sample.values[name] for name in claim.roots.names)
    residues = (sample.moved({claim.variable: root})(polynomial) for root in chosen)
    return _are_distinct(chosen) and not any(residues)
