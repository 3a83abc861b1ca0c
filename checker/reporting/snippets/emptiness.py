"""The snippet for a vacuous claim: elimination in SymPy, until a condition plainly cannot hold."""

from __future__ import annotations

from checker.errors import Unsupported
from checker.formula import Expr, all_of, conjuncts
from checker.reporting.snippets.script import Script

_SLACKS = {
    "<": "+ sp.Dummy(positive=True)",
    "<=": "+ sp.Dummy(nonnegative=True)",
    "=": "",
    ">=": "- sp.Dummy(nonnegative=True)",
    ">": "- sp.Dummy(positive=True)",
}


def emptiness(script: Script) -> None:
    conditions = conjuncts(all_of((*script.claim.given, *script.context.model.assume)))
    comparisons = [part for part in conditions if part.op == "cmp" and part.atom in _SLACKS]
    roots = _roots(script, comparisons)
    zeros = [
        f"    sp.factor({script.code(part.args[0] - part.args[1])}) {_SLACKS[part.atom]}".rstrip()
        for part in comparisons
    ]
    if not zeros:
        raise Unsupported("no condition is a plain comparison")
    script.add(
        "zeros = [  # each condition as an equation, with a slack for an inequality",
        *(f"{zero}," for zero in zeros),
        "]",
        *roots,
        "def impossible(zeros):",
        "    for zero in zeros:",
        "        if zero.is_zero is False or sp.factor(zero).is_zero is False:",
        '            print("The conditions require 0 =", zero)',
        "            return True",
        "    for zero in zeros:  # solve one for a name, and put that into the others",
        "        for name in sp.ordered(zero.free_symbols - zero.atoms(sp.Dummy)):",
        "            slope = sp.factor(zero.diff(name))",
        "            if not slope.has(name) and slope.is_zero is False:",
        "                solved = sp.expand(name - zero/slope)",
        "                if impossible([one.subs(name, solved) for one in zeros if one != zero]):",
        "                    return True",
        "    return False",
        "vacuous = impossible(zeros)",
        'print("No values meet them." if vacuous else "This elimination is too weak to tell.")',
    )


def _roots(script: Script, comparisons: list[Expr]) -> list[str]:
    """Named roots divide their polynomial. Only those that an inequality makes real are covered."""
    roots = script.claim.roots
    if roots is None:
        return []
    real = {side.atom for part in comparisons if part.atom != "=" for side in part.args}
    if not real.issuperset(roots.names):
        raise Unsupported("a named root may be complex")
    script.open_names = {**script.open_names, **dict.fromkeys(roots.names, "real")}
    variable = script.name(script.claim.variable)
    factors = "*".join(f"({variable} - {script.name(name)})" for name in roots.names)
    return [
        f"remainder = sp.rem({script.code(roots.of)}, {factors}, {variable})",
        f"zeros += sp.Poly(remainder, {variable}).all_coeffs()  # the named roots are roots",
    ]
