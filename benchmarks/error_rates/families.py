"""Random models built around their answers, as the data of claim files. Every claim is true."""

from __future__ import annotations

import math
import random
import re
from collections.abc import Sequence
from typing import Any

import sympy
from sympy import Matrix, Rational, cos, exp, log, sin

Data = dict[str, Any]

a, b, c, level, t = sympy.symbols("a b c level t", positive=True)
_RATES = (a, b, a + b, a * b, a / b, 2 * a, Rational(1), Rational(3, 2), Rational(1, 1000))


def _text(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _text(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [_text(part) for part in value]
    return re.sub(r"\bI\b", "sqrt(-1)", str(value))


def _paper(model: Data, claims: Sequence[Data], point: Any = None, **more: Any) -> Data:
    at = {} if point is None else {"at": list(point)}
    named = [{"id": f"{k}-{claim['kind']}", **at, **claim} for k, claim in enumerate(claims)]
    data: Data = _text({"format": 1, "paper": {"title": "Made up"}, "model": model, **more})
    return {**data, "claims": _text(named)}


def _model(states: Any, rates: Any, positive: Sequence[Any], domain: str = "real") -> Data:
    equations = dict(zip(states, rates, strict=True))
    return {"equations": equations, "states": domain, "parameters": {"positive": list(positive)}}


def _names(stem: str, size: int, suffix: str = "") -> Any:
    return Matrix([sympy.Symbol(f"{stem}{k + 1}{suffix}") for k in range(size)])


def _invertible(rng: random.Random, size: int, entries: Sequence[Any] = (-2, -1, 1, 1, 2)) -> Any:
    """A product of shears, so its determinant is 1."""
    matrix = sympy.eye(size)
    for _ in range(size + 1):
        row, other = rng.sample(range(size), 2)
        matrix[row, :] += rng.choice(entries) * matrix[other, :]
    return matrix


def _blocks(rng: random.Random, size: int) -> tuple[Any, Any, list[Any]]:
    """A real Jordan form, its exponential and its eigenvalues."""
    signs = rng.choice(((-1,), (-1, -1, 0), (-1, -1, 0, 1)))
    forms, flows, values = [], [], list[Any]()
    while len(values) < size:
        real, turn = rng.choice(signs) * rng.choice(_RATES), rng.choice(_RATES)
        shape = rng.choice(("single", "pair", "chain", "twice")) if size - len(values) > 1 else ""
        if shape == "pair":
            extra = Matrix([[0, -turn], [turn, 0]])
            flow = cos(turn * t) * sympy.eye(2) + sin(turn * t) * extra / turn
            values += [real + sympy.I * turn, real - sympy.I * turn]
        else:
            width = 2 if shape in ("chain", "twice") else 1
            extra = Matrix([[0, 1], [0, 0]]) if shape == "chain" else sympy.zeros(width)
            flow = sympy.eye(width) + t * extra
            values += [real] * width
        forms.append(real * sympy.eye(extra.rows) + extra)
        flows.append(exp(real * t) * flow)
    return sympy.diag(*forms), sympy.diag(*flows), values


def prescribed_spectrum(rng: random.Random) -> Data:
    """J = P D P^-1 at the point, so its eigenvalues are D's and exp(Jt) = P exp(Dt) P^-1."""
    size = rng.choice((2, 3, 3, 4))
    form, flow, values = _blocks(rng, size)
    basis = _invertible(rng, size, (-2, -1, 1, 2, c) if size < 4 else (-1, 1))
    inverse = basis.adjugate().expand()
    matrix = (basis * form * inverse).expand()
    x, u, start = _names("x", size), _names("u", size), _names("u", size, "0")
    point = Matrix([rng.choice((0, 1, c, -a, b / c)) for _ in range(size)])
    offset, linear = x - point, rng.random() < 0.4
    bends = [0 if linear else offset[k] * offset[rng.randrange(size)] for k in range(size)]
    model = _model(x, (matrix * offset + Matrix(bends)).expand(), (a, b, c))
    model["perturbations"] = dict(zip(u, start, strict=True))
    signs = [sympy.sign(sympy.re(value)) for value in values]
    counts = {"positive": signs.count(1), "negative": signs.count(-1), "zero": signs.count(0)}
    stability = {1: "unstable", 0: "neutral", -1: "stable"}[max(signs)]
    polynomial = sympy.prod(sympy.Symbol("lambda") - value for value in values).expand()
    claims: list[Data] = [
        {"kind": "jacobian", "matrix": matrix.tolist()},
        {"kind": "charpoly", "polynomial": polynomial},
        {"kind": "eigenvalues", "values": rng.sample(values, size)},
        {"kind": "spectrum", **counts, "complex": sum(v.has(sympy.I) for v in values)},
        {"kind": "stability", "is": stability},
        {"kind": "relation", "holds": [f"trace(J) = {form.trace()}", f"det(J) = {form.det()}"]},
        {"kind": "solution", "u": dict(zip(u, basis * flow * inverse * start, strict=True))},
        {"kind": "trajectory", "holds": f"{(inverse * u)[0]} = {(flow * inverse * start)[0]}"},
    ]
    if stability == "stable":
        claims.append({"kind": "trajectory", "holds": "limit(u1) = 0"})
        claims += [{"kind": "global_stability"}] if linear else []
    return _paper(model, claims, point)


def hopf_point(rng: random.Random) -> Data:
    """The pair is (c - threshold) ± i turn, and every other eigenvalue is negative."""
    size, threshold, turn = rng.choice((2, 3, 4)), rng.choice(_RATES), rng.choice(_RATES)
    pair = Matrix([[c - threshold, -turn], [turn, c - threshold]])
    form = sympy.diag(pair, *(-rng.choice(_RATES) for _ in range(size - 2)))
    basis, x = _invertible(rng, size), _names("x", size)
    rates = (basis * form * basis.inv() * x - x * x.dot(x)).expand()
    claims: list[Data] = [
        {"kind": "hopf", "parameter": c, "threshold": f"c = {threshold}"},
        {"kind": "stability", "is": "stable", "iff": f"c < {threshold}"},
        {"kind": "stability", "is": "neutral", "given": f"c = {threshold}"},
        {"kind": "stability", "is": "unstable", "for": "some"},
    ]
    return _paper(_model(x, rates, (a, b, c)), claims, [0] * size)


def listed_equilibria(rng: random.Random) -> Data:
    """An invertible mix of products of linear factors, each in one more state than the last."""
    size = rng.choice((2, 2, 3))
    x, rates, points = _names("x", size), [], list[dict[Any, Any]]([{}])
    for place, state in enumerate(x):
        slope = rng.choice((0, 1, -2, a)) * x[place - 1] if place else 0
        roots = [slope + root for root in rng.sample((0, 1, a, -b, a + b), rng.choice((1, 2, 2)))]
        no_root = rng.choice((1, 1, state**2 + c))
        rates.append(no_root * sympy.prod(state - root for root in roots))
        points = [{**p, state: (root + Rational(0)).subs(p)} for p in points for root in roots]
    listed = [list(point.values()) for point in points]
    claims: list[Data] = [
        {"kind": "equilibria", "points": listed, "within": "real"},
        {"kind": "equilibrium", "at": rng.choice(listed)},
    ]
    return _paper(_model(x, (_invertible(rng, size) * Matrix(rates)).expand(), (a, b, c)), claims)


def _lyapunov_claims(function: Any, derivative: Any) -> list[Data]:
    return [
        {"kind": "definiteness", "expression": function, "is": "positive"},
        {"kind": "lyapunov_derivative", "function": function, "derivative": derivative},
        {"kind": "definiteness", "expression": f"dot({function})", "is": "negative"},
        {"kind": "invariant", "free": [level], "region": f"{function} < level"},
        {"kind": "global_stability"},
    ]


def gradient_system(rng: random.Random) -> Data:
    """x' = -grad V, where V is strictly convex with its minimum 0 at the point."""
    size = rng.choice((2, 2, 3))
    x, point = _names("x", size), Matrix([rng.choice((0, 0, 1, c)) for _ in range(size)])
    axes = _invertible(rng, size, (-1, 1)) * (x - point)
    wells = (rng.choice((y**2, y**2, y**2, y**2 + y**4, y**4)) for y in axes)
    potential = sum(rng.choice((1, 3, a, b)) * well for well in wells)
    gradient = Matrix([sympy.diff(potential, state) for state in x])
    claims = _lyapunov_claims(potential, -gradient.dot(gradient))
    return _paper(_model(x, (-gradient).expand(), (a, b, c)), claims, point)


def lotka_volterra(rng: random.Random) -> Data:
    """Weighted interactions are skew but for a negative diagonal, so Volterra's function falls."""
    size = rng.choice((2, 3, 3, 4))
    x, point, crowding = _names("x", size), _names("s", size), _names("d", size)
    weights = [Rational(1), *(rng.choice((Rational(1), Rational(2), c)) for _ in range(size - 1))]
    links = Matrix(size, size, lambda i, j: rng.choice((0, 1, a, -a, b)) if i < j else 0)
    offset = x - point
    pulls = (links - links.T - sympy.diag(*crowding)) * offset
    rates = [x[k] * (pulls[k] / weights[k]).expand() for k in range(size)]
    wells = (y - s - s * log(y / s) for y, s in zip(x, point, strict=True))
    function = sum(weight * well for weight, well in zip(weights, wells, strict=True))
    claims = [
        *_lyapunov_claims(function, -crowding.dot(offset.multiply_elementwise(offset))),
        {"kind": "feasible"},
        {"kind": "stability", "is": "stable"},
    ]
    return _paper(_model(x, rates, (a, b, c, *point, *crowding), "nonnegative"), claims, point)


def staged_infection(rng: random.Random) -> Data:
    """R0 adds, over the stages, the chance to reach one times the cases caused while in it."""
    size, s = rng.choice((1, 2, 3)), sympy.Symbol("S")
    stages, exits, contacts = _names("I", size), _names("g", size), _names("beta", size)
    infectious = [k for k in range(size) if k == size - 1 or rng.random() < 0.6]
    incidence = sum(contacts[k] * s * stages[k] for k in infectious) / rng.choice(
        (1, 1 + c * stages[0])
    )
    inflows = [incidence, *(exits[k] * stages[k] for k in range(size - 1))]
    rates = [a - b * s - incidence, *(inflows[k] - (b + exits[k]) * stages[k] for k in range(size))]
    reached = [sympy.prod(g / (b + g) for g in exits[:k]) for k in range(size)]
    r0 = sum(reached[k] * contacts[k] * a / b / (b + exits[k]) for k in infectious)
    new = {**dict.fromkeys(stages, 0), stages[0]: incidence}
    claims: list[Data] = [
        {"kind": "reproduction_number", "new_infections": new, "value": r0},
        {"kind": "stability", "is": "stable", "iff": f"{r0} < 1"},
        {"kind": "invariant", "region": f"{s + sum(stages)} <= a/b"},
        {"kind": "global_stability", "given": f"{r0} < 1"},
    ]
    model = _model((s, *stages), rates, (a, b, c, *exits, *contacts), "nonnegative")
    return _paper(model, claims, [a / b, *[0] * size])


def logistic_run(rng: random.Random) -> Data:
    """x is logistic and rises through y, which rests; the closed form gives the figures."""
    rate, start, height = (
        rng.choice((0.2, 1, 3, 40)),
        rng.choice((0.001, 0.2, 0.5)),
        rng.randint(1, 4),
    )
    odds = 5 / start - 1
    crossing = math.log(odds / (5 / height - 1)) / rate
    later = 5 / (1 + odds * math.exp(-rate))
    claims: list[Data] = [
        {"kind": "run_crossing", "between": ["x", "y"], "time": f"{crossing:.4f}", "leader": "y"},
        {"kind": "run_state", "time": 1, "holds": f"x = {later:.6f}"},
        {"kind": "run_limit", "at": [5, b]},
    ]
    run = {"parameters": {a: rate, b: height}, "start": [start, height], "until": 60}
    model = _model("xy", ("a*x*(1 - x/5)", "x*(b - y)"), (a, b), "nonnegative")
    return _paper(model, [{**claim, "run": "one"} for claim in claims], runs={"one": run})


FAMILIES = {
    prescribed_spectrum: 40,
    hopf_point: 10,
    listed_equilibria: 20,
    gradient_system: 12,
    lotka_volterra: 12,
    staged_infection: 6,
    logistic_run: 8,
}
"""How many models of each family a full run makes."""
