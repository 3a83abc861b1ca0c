"""A confirmed failure in words and numbers that a person can check."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Any

from checker.errors import Unsupported
from checker.formula import ZERO, Expr, abbreviate, nodes, rational_value, rewrite, symbol, total
from checker.obligations import Holds, Part
from checker.printing import plain
from checker.verdicts import Counterexample
from checker.witness.evaluator import Evaluator
from checker.witness.exact import grade
from checker.witness.scene import Scene
from checker.witness.values import Imprecise, Undefined, height_bits, is_rational, to_ball

_SHORT_BITS = 34
_SHORT_TEXT = 60
_SHORT_NODES = 60
_DIGITS = 6
_MAX_DIGITS = 300
_BOUNDS = {"=": "", ">=": "at least ", ">": "more than ", "<=": "at most ", "<": "fewer than "}
_COUNTED = {
    "positive": "with a positive real part",
    "negative": "with a negative real part",
    "zero": "with real part zero",
    "complex": "off the real axis",
}


def describe(scene: Scene, holds: Holds, part: Part, condition: Expr) -> Counterexample:
    """`condition` is the conjunct of the part that is false in the scene."""
    printed = true = ""
    with suppress(Undefined, Imprecise, Unsupported):
        if part.printed is not None and part.true is not None:
            printed, true = _apart(scene, part.printed, part.true)
        elif part.printed is not None:
            printed = _printed(scene, part.printed)
            true = _eigenvalues(scene) if holds.linearisation else ""
        else:
            printed, true = _failure(scene, condition)
    method = "exact arithmetic" if scene.exactly(condition) else "interval arithmetic"
    return Counterexample(_values(scene), part.label, printed, true, method, scene.point)


def describe_undefined(scene: Scene, part: Part, divisor: Expr | None) -> Counterexample:
    true = ""
    with suppress(Undefined, Imprecise, Unsupported):
        true = "" if part.true is None else shown(scene, part.true)
    printed = "undefined"
    if divisor is not None and divisor is not ZERO:
        printed += f", as {_brief(scene, divisor, 'a divisor')} is zero"
    return Counterexample(
        _values(scene), part.label, printed, true, "exact arithmetic", scene.point
    )


def describe_tie(scene: Scene, part: Part, condition: Expr, equation: Expr) -> Counterexample:
    printed = _brief(scene, condition, "the sides differ" if condition is equation else "true")
    true = f"both sides are {shown(scene, equation.args[0])}"
    return Counterexample(_values(scene), part.label, printed, true, "", scene.point)


def shown(evaluator: Evaluator, formula: Expr, digits: int = _DIGITS) -> str:
    """A short fraction as it is, and anything else as a decimal."""
    value = evaluator.value(formula)
    if is_rational(value) and height_bits(value) <= _SHORT_BITS:
        return str(value)
    ball = to_ball(value)
    real = "0" if ball.real.contains(0) else _decimal(ball.real, digits)
    if ball.imag.contains(0):
        return real
    imaginary = f"{_decimal(abs(ball.imag), digits)}*sqrt(-1)".removeprefix("1*")
    if real == "0":
        return imaginary if ball.imag > 0 else f"-{imaginary}"
    return f"{real} {'+' if ball.imag > 0 else '-'} {imaginary}"


def _decimal(value: Any, digits: int) -> str:
    mantissa, _, exponent = value.mid().str(digits, radius=False, more=True).partition("e")
    if "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    if exponent and abs(int(exponent)) < digits:
        return f"{Decimal(f'{mantissa}e{exponent}'):f}"
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def _apart(scene: Scene, first: Expr, second: Expr) -> tuple[str, str]:
    """With enough digits to show how they differ."""
    left, right = to_ball(scene.value(first)), to_ball(scene.value(second))
    gap, digits = to_ball(scene.value(first - second)).abs_lower(), _DIGITS
    size = abs(left) + abs(right)
    while gap > 0 and digits < _MAX_DIGITS and gap * 10 ** (digits - 3) < size:
        digits += 1
    return shown(scene, first, digits), shown(scene, second, digits)


def _failure(scene: Scene, condition: Expr) -> tuple[str, str]:
    """What the statement says, and what is so."""
    comparisons = [node for node in nodes(condition) if node.op == "cmp"]
    plainer = [node for node in comparisons if all(n.op != "count" for n in nodes(node))]
    telling = [node for node in plainer if node.atom != "=" or grade(scene, node) < 0] or plainer
    found = (_fact(scene, node) for node in _deciding(scene, condition) if node in telling)
    facts = [fact for fact in dict.fromkeys(found) if fact][:3]
    if len(plainer) < len(comparisons):
        facts.insert(0, f"the eigenvalues are {_eigenvalues(scene)}")
    if condition.op == "iff":
        claimed = grade(scene, condition.args[1]) > 0
        if claimed:
            return "it holds, since its conditions are met", f"it fails: {'; '.join(facts)}"
        return "it fails, since its conditions are not met", f"it holds: {'; '.join(facts)}"
    if condition.op == "cmp" and condition.atom == "=" and plainer:
        return _apart(scene, condition.args[1], condition.args[0])
    return _statement(scene, condition), "; ".join(facts) or "it fails"


def _statement(scene: Scene, condition: Expr) -> str:
    if condition.op != "cmp":
        counts = any(node.op == "count" for node in nodes(condition))
        return "it holds" if counts else _brief(scene, condition, "it holds")
    left, right = condition.args
    if left.op == "count" and condition.atom in _BOUNDS:
        noun = "eigenvalue" if rational_value(right) == 1 else "eigenvalues"
        return f"{_BOUNDS[condition.atom]}{plain(right)} {noun} {_COUNTED[left.atom]}"
    said = _brief(scene, left, "the left side"), _brief(scene, right, "the right side")
    return f" {condition.atom} ".join(said)


def _deciding(scene: Scene, condition: Expr) -> Sequence[Expr]:
    """The comparisons that give the condition its truth value."""
    if condition.op == "cmp":
        return [condition]
    parts = condition.args
    if condition.op in ("and", "or"):
        parts = tuple(arg for arg in parts if grade(scene, arg) == grade(scene, condition))
    return [node for part in parts for node in _deciding(scene, part)]


def _fact(scene: Scene, comparison: Expr) -> str:
    """The value of each side that is not a plain number."""
    sides = zip(comparison.args, _apart(scene, *comparison.args), ("left", "right"), strict=True)
    return ", ".join(
        f"{_brief(scene, side, f'the {which} side')} = {text}"
        for side, text, which in sides
        if rational_value(side) is None
    )


def _printed(scene: Scene, formula: Expr) -> str:
    known = formula.names <= scene.point.keys()
    return shown(scene, formula) if known else _brief(scene, formula, "")


def _eigenvalues(scene: Scene) -> str:
    with suppress(Imprecise):
        return ", ".join(shown(scene, root) for root in scene.eigenvalues())
    return "not resolved"


def _brief(scene: Scene, formula: Expr, fallback: str) -> str:
    formula = abbreviate(formula, scene.abbreviations)
    # A small graph can still print at great length, so count before printing.
    lengths: dict[Expr, int] = {}
    for node in nodes(formula):
        lengths[node] = 1 + sum(lengths[arg] for arg in node.args)
    text = plain(formula) if lengths[formula] <= _SHORT_NODES else fallback
    return text if len(text) <= _SHORT_TEXT else fallback


def _values(scene: Scene) -> dict[str, str]:
    return {name: plain(rewrite(value, _spelt)) for name, value in scene.point.items()}


def _spelt(node: Expr) -> Expr:
    """A root of a polynomial with irrational coefficients, printed like any other root."""
    if node.op != "root_of":
        return node
    powers = enumerate(reversed(node.args))
    polynomial = total(reversed([c * symbol("x") ** power for power, c in powers]))
    near = f"{float(node.atom[0]):.12g}"
    if abs(node.atom[1]) > 1e-15 * abs(node.atom[0]):
        near += f" {'+' if node.atom[1] > 0 else '-'} {abs(float(node.atom[1])):.12g}*sqrt(-1)"
    return Expr("call", (polynomial, symbol(near)), "root")
