"""Where a statement is undefined: on a thin set, which is a side condition, or everywhere."""

from __future__ import annotations

from checker.budget import Budget
from checker.formula import Expr, call, compare, nodes
from checker.obligations import Region
from checker.symbolic import smt
from checker.symbolic.algebra import Algebra
from checker.symbolic.forms import COMPLEX, NIL
from checker.symbolic.logic import Sign, divisors, every, leaves
from checker.symbolic.translation import Undefined


def always_zero(algebra: Algebra, singular: list[Expr], budget: Budget) -> Expr | None:
    """An equality that could not be solved may still force a divisor to zero."""
    if any(isinstance(leaf, Sign) and 0 in leaf.allowed for leaf in leaves(algebra.hypotheses)):
        for divisor in singular:
            nonzero = Sign(((algebra.form(divisor).num, 1),), COMPLEX - NIL)
            question = every((algebra.hypotheses, nonzero))
            if smt.solve(question, algebra, budget, smt.BRIEF).impossible:
                return divisor
    return None


def set_aside(algebra: Algebra, stated: Expr) -> list[Expr]:
    """The statement's divisors that may vanish. From here on the algebra takes them as non-zero."""
    doubtful = []
    for divisor in divisors(stated, algebra, algebra.region.known):
        form = algebra.form(divisor)
        if form.is_zero:
            raise Undefined(divisor)
        if 0 in algebra.knowledge.of_poly(form.num):
            doubtful += [
                f for f in _factors(divisor) if 0 in algebra.knowledge.of_poly(algebra.form(f).num)
            ]
            for factor, _ in algebra.ring.factor(form.num)[1]:
                algebra.knowledge.record(factor, COMPLEX - NIL)
    return list(dict.fromkeys(doubtful))


def along_flow(region: Region, stated: Expr) -> list[Expr]:
    """The divisors that name a perturbation, of which the algebra knows nothing."""
    found = []
    for node in nodes(stated, naming=stated.names - region.known):
        if node.op == "div":
            found.append(node.args[1])
        elif node.op == "pow" and node.args[1].op != "num":
            found.append(node.args[0])
        elif node.op == "call" and node.atom in ("log", "tan"):
            found.append(node.args[0] if node.atom == "log" else call("cos", node.args[0]))
    return [f for divisor in found for f in _factors(divisor) if not f.names <= region.known]


def _factors(formula: Expr) -> list[Expr]:
    if formula.op in ("neg", "div", "pow") or (formula.op == "call" and formula.atom == "sqrt"):
        return _factors(formula.args[0])
    return [f for arg in formula.args for f in _factors(arg)] if formula.op == "mul" else [formula]


def inequations(region: Region, divisors: list[Expr]) -> tuple[str, ...]:
    """Each as "tau != a2" where it is a difference, or else as "… != 0"."""
    texts = []
    for divisor in divisors:
        if divisor.op == "add" and len(divisor.args) == 2 and divisor.args[1].op == "neg":
            texts.append(region.show(compare(divisor.args[0], "!=", divisor.args[1].args[0])))
        else:
            texts.append(region.show(compare(divisor, "!=", 0)))
    return tuple(dict.fromkeys(texts))
