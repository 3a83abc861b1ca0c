"""Lotka–Volterra blocks in which self-limitation outweighs the interactions (Goh's theorem).

Let M have each state's self-limitation on its diagonal, and minus the interactions' sizes off it.
If M·s > 0 for some s > 0, then q = adj(Mᵀ)·1 is positive, and with weights W = q/s the matrix
WM + MᵀW is positive definite. So Volterra's function with those weights falls. The same goes for
the columns of M, with the weights inverted.
"""

from __future__ import annotations

from checker.calculus import Matrix, derivative, determinant, inner
from checker.formula import ONE, Expr, call
from checker.symbolic.lyapunov.linear import is_affine
from checker.symbolic.lyapunov.scene import Block, Scene, Step
from checker.symbolic.lyapunov.separable import Separable

_LARGEST_SHOWN = 4
_METHOD = "diagonal dominance"


def self_limited(scene: Scene, block: Block) -> Step | None:
    """For a block that nothing drives."""
    facts = scene.parameters
    growths = {state: growth for state in block if (growth := scene.growth(state))}
    if len(growths) < len(block) or not is_affine(growths, block):
        return None
    if not all(facts.nonnegative(-scene.at_point(growth)) for growth in growths.values()):
        return None
    matrix = tuple(
        tuple(_entry(scene, derivative(growths[row], column), row == column) for column in block)
        for row in block
    )
    transposed = tuple(zip(*matrix, strict=True))
    ones = (ONE,) * len(block)
    sizes = tuple(scene.point[state] if scene.persists(state) else ONE for state in block)
    for rows, scale in ((matrix, sizes), (matrix, ones), (transposed, ones)):
        if all(facts.positive(inner(row, scale)) for row in rows):
            if len(block) > _LARGEST_SHOWN:
                return Step(block, f"a Volterra Lyapunov function, by {_METHOD}")
            ratios = [facts.simple(_cofactor_sum(rows, at) / s) for at, s in enumerate(scale)]
            weights = ratios if rows is matrix else [1 / ratio for ratio in ratios]
            return Separable(
                {state: "Volterra" if scene.persists(state) else "linear" for state in block},
                dict(zip(block, weights, strict=True)),
                _METHOD,
                None,
            ).step(scene)
    return None


def _entry(scene: Scene, slope: Expr, on_diagonal: bool) -> Expr:
    if on_diagonal or scene.parameters.nonnegative(slope):
        return -slope
    return slope if scene.parameters.nonnegative(-slope) else -call("abs", slope)


def _cofactor_sum(matrix: Matrix, row: int) -> Expr:
    return determinant((*matrix[:row], (ONE,) * len(matrix), *matrix[row + 1 :]))
