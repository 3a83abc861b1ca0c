"""One Lyapunov function for a whole cascade, from a function for each of its blocks.

Let each block have dV/dt ≤ −uᵀQu when those before it rest at the point, and let their motion add
only terms b·u·v, where v is an offset further up. A block with k such links lends each a share
1/(k + 1) of its uᵀQu, which is at least m·u². A link is then harmless if the two shares' product
is at least b²/4, and that fixes each block's weight from those further down. The last share of
each block is left over, so LaSalle's step goes through one block after another.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from checker.calculus import derivative
from checker.formula import ONE, ZERO, Expr, total
from checker.symbolic.lyapunov.decrease import margin
from checker.symbolic.lyapunov.domain import is_regular, keeps_signs
from checker.symbolic.lyapunov.scene import Block, Scene, Step
from checker.symbolic.lyapunov.separable import Separable, proper_function, term_change
from checker.symbolic.lyapunov.terms import expand

Link = tuple[str, str, Expr]
"""The driving state, the driven state, and b."""


def cascade_function(scene: Scene, chain: Sequence[Block]) -> Step | None:
    states, facts = tuple(scene.field), scene.domain()
    if not (is_regular(scene, states, facts) and keeps_signs(scene, states, facts)):
        return None
    parts: dict[Block, Separable] = {}
    links: list[Link] = []
    resting = scene
    for block in chain:
        alone = replace(scene, field={**scene.field, **{s: resting.rate(s) for s in block}})
        part = proper_function(alone, block)
        own = _links(scene, alone, part) if part else None
        if part is None or own is None:
            return None
        parts[block] = part
        links += own
        resting = replace(resting, pinned=resting.pinned.union(block))

    home = {state: block for block in chain for state in block}
    ends = [state for link in links for state in link[:2]]
    shares = Counter(home[state] for state in ends)
    inner = scene.domain([s for s in states if parts[home[s]].shapes[s] == "Volterra"])
    spare: dict[str, Expr] = {}
    for state in dict.fromkeys(ends):
        matrix = parts[home[state]].matrix
        varying = matrix and margin(inner, matrix, state)
        if not varying:
            return None
        least = expand(varying, states, inner).get((), ZERO)
        if not (scene.parameters.positive(least) and inner.nonnegative(varying - least)):
            return None
        spare[state] = least / (shares[home[state]] + 1)

    scale: dict[Block, Expr] = {}
    for block in reversed(chain):
        needs = [
            scale[home[driven]] * facts.simple(b**2 / (4 * spare[driver] * spare[driven]))
            for driver, driven, b in links
            if driver in block
        ]
        certain = any(scene.parameters.nonzero(b) for driver, _, b in links if driver in block)
        scale[block] = total(needs if certain else [ONE, *needs])
    whole = Separable(
        {state: parts[home[state]].shapes[state] for state in states},
        {state: scale[home[state]] * parts[home[state]].weights[state] for state in states},
        "weights that rise up the cascade",
        None,
    )
    return whole.step(scene)


def _links(scene: Scene, alone: Scene, part: Separable) -> list[Link] | None:
    """What the motion of earlier blocks adds to the derivative, if it is all of the form b·u·v."""
    facts, links = scene.domain(), []
    for state, shape in part.shapes.items():
        if shape == "reciprocal":
            return None
        if shape == "Volterra" and scene.growth(state) is None and not _same(scene, alone, state):
            return None
        added = term_change(scene, state, shape) - term_change(alone, state, shape)
        rest = facts.simple(part.weights[state] * added / scene.offset(state))
        for driver in scene.field:
            if driver in rest.names and driver not in part.shapes:
                b = facts.simple(derivative(rest, driver))
                if not b.names.isdisjoint(scene.field):
                    return None
                links.append((driver, state, b))
                rest = facts.simple(rest - b * scene.offset(driver))
        if rest is not ZERO:
            return None
    return links


def _same(scene: Scene, alone: Scene, state: str) -> bool:
    return scene.field[state] is alone.field[state]
