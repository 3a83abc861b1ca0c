"""A Lotka–Volterra food chain with self-limitation, whose theory is known at every length.

Species i has a growth or death rate r, a self-limitation s, a loss a to its predator and a gain b
from its prey. Where the interior equilibrium X exists, Volterra's function with weights
w[i] = w[i-1]·a[i-1]/b[i] has no cross terms in its derivative, so X is globally stable.
"""

from __future__ import annotations

from typing import Any


def food_chain(length: int) -> dict[str, Any]:
    """A claim file's data, with 4·length − 2 parameters and five true claims."""
    species = range(1, length + 1)
    equations, parameters, define = {}, [], {}
    for i in species:
        gain = "r1" if i == 1 else f"-r{i} + b{i}*x{i - 1}"
        loss = f" - a{i}*x{i + 1}" if i < length else ""
        equations[f"x{i}"] = f"x{i}*({gain} - s{i}*x{i}{loss})"
        parameters += [f"r{i}", f"s{i}"] + [f"a{i}"] * (i < length) + [f"b{i}"] * (i > 1)
        # Elimination from the bottom of the chain gives X[i] = p[i] - q[i]·X[i+1].
        pivot = "s1" if i == 1 else f"(s{i} + b{i}*q{i - 1})"
        define[f"p{i}"] = "r1/s1" if i == 1 else f"(b{i}*p{i - 1} - r{i})/{pivot}"
        define[f"X{i}"] = f"p{i} - q{i}*X{i + 1}" if i < length else f"p{i}"
        define[f"w{i}"] = "1" if i == 1 else f"w{i - 1}*a{i - 1}/b{i}"
        if i < length:
            define[f"q{i}"] = f"a{i}/{pivot}"
    define["V"] = " + ".join(f"w{i}*(x{i} - X{i} - X{i}*log(x{i}/X{i}))" for i in species)
    squares = " + ".join(f"w{i}*s{i}*(x{i} - X{i})^2" for i in species)
    feasible = {"given": [f"X{i} > 0" for i in species]}
    claims: list[dict[str, Any]] = [
        {"kind": "equilibrium"},
        {"kind": "stability", "is": "stable", **feasible},
        {"kind": "lyapunov_derivative", "function": "V", "derivative": f"-({squares})", **feasible},
        {"kind": "definiteness", "expression": "V", "is": "positive", **feasible},
        {"kind": "global_stability", **feasible},
    ]
    return {
        "format": 1,
        "paper": {"title": f"A food chain of {length} species"},
        "model": {"equations": equations, "parameters": {"positive": parameters}},
        "define": define,
        "points": {"E": [f"X{i}" for i in species]},
        "claims": [{"id": claim["kind"], "at": "E", **claim} for claim in claims],
    }
