"""The hypotheses that every theorem here shares: a regular field, and faces that hold."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from checker.formula import ZERO, Expr, compare, nodes, rational_value, symbol
from checker.symbolic.coordinates import per_capita
from checker.symbolic.lyapunov.facts import Facts, divisors, factors, fixed
from checker.symbolic.lyapunov.scene import Block, Scene
from checker.symbolic.lyapunov.terms import expand


def is_real(facts: Facts, formulas: Iterable[Expr]) -> bool:
    """Whether formulas of the parameters are real wherever they are defined."""
    for node in nodes(*formulas):
        if node.op == "root" and node.atom.imaginary:
            return False
        if _branches(node) and not facts.nonnegative(node.args[0]):
            return False
    return True


def is_regular(scene: Scene, block: Block, facts: Facts) -> bool:
    """Whether the block's rates are real and locally Lipschitz throughout `facts`."""
    return all(
        _is_regular(node, state, scene, facts)
        for state in block
        for node in nodes(scene.field[state])
    )


def is_smooth(formulas: Iterable[Expr], states: Collection[str]) -> bool:
    """Whether regular formulas also have continuous derivatives."""
    return not any(
        _branches(node) or (node.op == "call" and node.atom in ("abs", "max", "min"))
        for node in nodes(*formulas)
        if not node.names.isdisjoint(states)
    )


def keeps_signs(scene: Scene, block: Block, facts: Facts, skip: Collection[str] = ()) -> bool:
    """Whether a regular field points inwards, or along, on each face of the block."""
    return all(
        per_capita(scene.field[state], state) is not None
        or facts.nonnegative(fixed(scene.field[state], {state: ZERO}))
        or facts.where(compare(symbol(state), "=", 0)).holds(compare(scene.field[state], ">=", 0))
        for state in block
        if state in scene.signed and state not in skip
    )


def repelling_divisors(scene: Scene, block: Block) -> list[Expr]:
    """Conditions `N > 0` for totals N that divide a rate, and that grow wherever they are zero.

    A bounded solution stays clear of N = 0, so standard incidence β·S·I/N counts as regular.
    """
    facts, found = scene.domain(), []
    unfrozen = Scene(scene.parameters, scene.field, scene.point, scene.signed)
    for divisor in divisors(*(scene.field[state] for state in block)):
        for part in factors(divisor):
            members = [state for state in scene.field if state in part.names]
            if not members or not scene.signed.issuperset(members):
                continue
            terms = expand(part, members, facts)
            if terms.keys() != {((symbol(state), 1),) for state in members}:
                continue
            change = facts.simple(unfrozen.along(part))
            if (
                all(map(scene.parameters.positive, terms.values()))
                and is_smooth([change], scene.field)
                and facts.defined(change)
                and facts.positive(fixed(change, dict.fromkeys(members, ZERO)))
            ):
                found.append(compare(part, ">", 0))
    return list(dict.fromkeys(found))


def _branches(node: Expr) -> bool:
    if node.op == "pow":
        power = rational_value(node.args[1])
        return power is None or power.denominator != 1
    return node.op == "call" and node.atom in ("sqrt", "log")


def _is_regular(node: Expr, state: str, scene: Scene, facts: Facts) -> bool:
    args = node.args
    if node.names.isdisjoint(scene.field):
        return True
    if node.op == "div":
        return args[1].names.isdisjoint(scene.field) or facts.nonzero(args[1])
    if not _branches(node):
        if node.op == "pow":
            return (rational_value(args[1]) or 0) >= 0 or facts.nonzero(args[0])
        return node.op in ("sym", "add", "neg", "mul") or (node.op == "call" and node.atom != "tan")
    if facts.positive(args[0]):
        return True
    if node.atom == "log" or not facts.nonnegative(args[0]):
        return False
    exponent = args[1] if node.op == "pow" else None
    if exponent is not None and not exponent.names.isdisjoint(scene.field):
        return False
    if exponent is not None and facts.nonnegative(exponent - 1):
        return True
    # x·g(x^θ) is Lipschitz for each θ > 0, though x^θ is not.
    scale = per_capita(args[0], state)
    return (
        per_capita(scene.field[state], state) is not None
        and scale is not None
        and scale.names.isdisjoint(scene.field)
        and (exponent is None or facts.positive(exponent))
    )
