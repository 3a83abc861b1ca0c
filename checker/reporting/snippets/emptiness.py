"""The snippet for a vacuous claim: elimination in SymPy, until a condition plainly cannot hold."""

from __future__ import annotations

from checker.errors import Unsupported
from checker.formula import all_of, conjuncts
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
    zeros = [
        f"    sp.factor({script.code(part.args[0] - part.args[1])}) {_SLACKS[part.atom]}".rstrip()
        for part in conditions
        if part.op == "cmp" and part.atom in _SLACKS
    ]
    if not zeros:
        raise Unsupported("no condition is a plain comparison")
    script.add(
        "zeros = [  # each condition as an equation, with a slack for an inequality",
        *(f"{zero}," for zero in zeros),
        "]",
        "def impossible(zeros):",
        "    for zero in zeros:",
        "        if zero.is_zero is False or sp.factor(zero).is_zero is False:",
        '            print("The conditions require 0 =", zero)',
        "            return True",
        "    for zero in zeros:  # solve one for a name, and put that into the others",
        "        for name in sp.ordered(zero.free_symbols):",
        "            slope = sp.factor(zero.diff(name))",
        "            if not slope.has(name) and slope.is_zero is False:",
        "                solved = sp.expand(name - zero/slope)",
        "                if impossible([one.subs(name, solved) for one in zeros if one != zero]):",
        "                    return True",
        "    return False",
        "vacuous = impossible(zeros)",
        'print("No values meet them." if vacuous else "This elimination is too weak to tell.")',
    )
