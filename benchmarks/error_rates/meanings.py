"""What each kind of claim says at one sample, written from the format's table of kinds.

False always shows the claim false. For the kinds in POINTWISE the converse holds too: a false claim
is false at some sample. Of the others only a necessary condition is tested.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable

from mpmath import mp

from checker.formula import ZERO, Expr, conjuncts, nodes, symbol
from error_rates import arithmetic, runs
from error_rates.arithmetic import Beyond, Number, Undefined, related
from error_rates.reading import Sample

_SIGNS = {"positive": ">", "negative": "<", "nonnegative": ">=", "nonpositive": "<="}


def holds_at(sample: Sample) -> bool:
    claim = sample.reading.claim
    if claim.kind not in _MEANINGS:
        raise Beyond(claim.kind)
    rounded = any(node.text for node in nodes(*claim.holds)) or claim.tolerance
    if claim.run and claim.kind != "run_crossing" and rounded:
        raise Beyond("rounded figures")
    found = _MEANINGS[claim.kind](sample)
    return found if claim.iff is None else found == _all(sample, claim.iff)


def _value(sample: Sample, printed: Expr | None) -> Number:
    assert printed is not None
    return sample(sample.reading.expand(printed))


def _all(sample: Sample, conditions: Iterable[Expr]) -> bool:
    # A list, so that an undefined condition is never hidden behind a false one.
    found = [_value(sample, condition) for condition in conditions]
    return all(found)


def _at_rest(sample: Sample, point: list[Expr] | None = None) -> bool:
    return not any(sample(sample.reading.at(rate, point)) for rate in sample.reading.field)


def _equilibria(sample: Sample) -> bool:
    reading = sample.reading
    points = [reading.coordinates(at) for at in reading.claim.points]
    return all(_at_rest(sample, point) for point in points)


def _feasible(sample: Sample) -> bool:
    generic = sample.moved({n: mp.log(k + 3) for k, n in enumerate(sample.values)})
    kept = [sample(coordinate) for coordinate in sample.reading.centre if generic(coordinate)]
    return all(related(value, ">", mp.zero) for value in kept)


def _jacobian(sample: Sample) -> bool:
    reading = sample.reading
    printed = [sample(reading.at(reading.expand(e))) for row in reading.claim.matrix for e in row]
    true = [entry for row in sample.jacobian for entry in row]
    return all(related(a, "=", b) for a, b in zip(printed, true, strict=True))


def _charpoly(sample: Sample) -> bool:
    claim, matrix = sample.reading.claim, mp.matrix(sample.jacobian)
    ratios = [
        _value(sample.moved({claim.variable: x}), claim.polynomial)
        / mp.det(matrix - x * mp.eye(matrix.rows))
        for x in (mp.pi, -mp.e, mp.euler)
    ]
    return bool(ratios[0]) and all(related(ratio, "=", ratios[0]) for ratio in ratios)


def _spectrum_of(sample: Sample) -> tuple[list[Number], Number]:
    """With the distance that counts as none: a triple root keeps only a third of the digits."""
    size = max(abs(entry) for row in sample.jacobian for entry in row)
    return list(arithmetic.eigenvalues(sample.jacobian, mp.prec)), mp.ldexp(size, -mp.prec // 4)


def _eigenvalues(sample: Sample) -> bool:
    left, noise = _spectrum_of(sample)
    for printed in [_value(sample, each) for each in sample.reading.claim.values]:
        near = [place for place, value in enumerate(left) if abs(value - printed) <= noise]
        if not near:
            return False
        del left[near[0]]
    return True


def _counts(sample: Sample) -> dict[str, int]:
    values, noise = _spectrum_of(sample)
    return {
        "positive": sum(value.real > noise for value in values),
        "negative": sum(value.real < -noise for value in values),
        "zero": sum(abs(value.real) <= noise for value in values),
        "complex": sum(abs(value.imag) > noise for value in values),
    }


def _spectrum(sample: Sample) -> bool:
    claim, true = sample.reading.claim, _counts(sample)
    return all(true[k] >= n if claim.at_least else true[k] == n for k, n in claim.counts.items())


def _stability(sample: Sample) -> bool:
    counts = _counts(sample)
    true = "unstable" if counts["positive"] else "neutral" if counts["zero"] else "stable"
    return _at_rest(sample) and true == sample.reading.claim.is_


def _solution(sample: Sample) -> bool:
    printed = sample.reading.claim.u
    return all(related(_value(sample, u), "=", sample(symbol(n))) for n, u in printed.items())


def _relation(sample: Sample) -> bool:
    return _all(sample, sample.reading.claim.holds)


def _crossing(sample: Sample) -> bool:
    claim = sample.reading.claim
    if claim.time is None:
        raise Beyond("a crossing at any time")
    then = sample.moved({"t": _value(sample, claim.time)})
    first, second = (then(symbol(name)) for name in claim.between)
    return related(first, "=", second)


def _lyapunov_derivative(sample: Sample) -> bool:
    claim = sample.reading.claim
    true = _value(sample, Expr("dot", (claim.function or ZERO,)))
    return related(_value(sample, claim.derivative), "=", true)


def _definiteness(sample: Sample) -> bool:
    reading, claim = sample.reading, sample.reading.claim
    centre = dict(zip(reading.states, map(sample, reading.centre), strict=True))
    step = mp.ldexp(1, -mp.prec // 5)
    try:
        if sample(reading.at(reading.expand(claim.expression or ZERO))):
            return False
    except Undefined:
        # A singularity at the point is harmless only if the formula tends to zero there.
        beside = sample.moved({name: x + step for name, x in centre.items()})
        if abs(_value(beside, claim.expression)) > 1:
            return False
    if all(related(sample.values[name], "=", value) for name, value in centre.items()):
        return True
    near = sample.moved({n: x + step * (sample.values[n] - x) for n, x in centre.items()})
    sign = _SIGNS[str(claim.is_)]
    places = [near] if claim.scope == "local" else [sample, near]
    inside = [p for p in places if all(related(p.values[n], ">", mp.zero) for n in centre)]
    kept = inside if reading.paper.model.state_domain == "nonnegative" else places
    return all(related(_value(place, claim.expression), sign, mp.zero) for place in kept)


def _global_stability(sample: Sample) -> bool:
    inside = all(related(sample(x), ">", mp.zero) for x in sample.reading.centre)
    return _at_rest(sample) and not (inside and _counts(sample)["positive"])


def _invariant(sample: Sample) -> bool:
    """False on one wall of the region, strictly within the others, where the flow points out."""
    reading = sample.reading
    walls = [wall for each in reading.claim.region for wall in conjuncts(reading.expand(each))]
    if any(wall.atom not in ("<", "<=", ">", ">=") for wall in walls):
        raise Beyond("a region that is not a list of inequalities")
    heights = [(w.args[0] - w.args[1]) * (1 if ">" in w.atom else -1) for w in walls]
    low = [height for height in heights if not related(sample(height), ">", mp.zero)]
    if len(low) != 1 or sample(low[0]):
        return True
    return not related(sample(reading.dot(low[0])), "<", mp.zero)


POINTWISE: dict[str, Callable[[Sample], bool]] = {
    "equilibrium": _at_rest,
    "feasible": _feasible,
    "jacobian": _jacobian,
    "charpoly": _charpoly,
    "eigenvalues": _eigenvalues,
    "spectrum": _spectrum,
    "stability": _stability,
    "solution": _solution,
    "trajectory": _relation,
    "crossing": _crossing,
    "relation": _relation,
    "lyapunov_derivative": _lyapunov_derivative,
    "definiteness": _definiteness,
    "run_crossing": runs.crosses,
    "run_state": runs.state_holds,
}
_MEANINGS = {
    **POINTWISE,
    "equilibria": _equilibria,
    "global_stability": _global_stability,
    "invariant": _invariant,
    "run_limit": _at_rest,
}
