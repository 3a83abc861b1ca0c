"""Formulas as plain text that the formula grammar reads back."""

from __future__ import annotations

from fractions import Fraction

from checker.formula import Algebraic, Expr, number, symbol, total

_IFF, _OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(9)


def plain(formula: Expr) -> str:
    return _printed(formula)[0]


def _within(formula: Expr, level: int) -> str:
    text, own = _printed(formula)
    return text if own >= level else f"({text})"


def _printed(node: Expr) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    args = node.args
    match node.op:
        case "num":
            whole = node.text or node.atom.denominator == 1
            return node.text or str(node.atom), _ATOM if whole else _PRODUCT
        case "sym" | "const":
            return node.atom, _ATOM
        case "add":
            rest = (
                f" - {_within(term.args[0], _PRODUCT)}"
                if term.op == "neg"
                else f" + {_within(term, _PRODUCT)}"
                for term in args[1:]
            )
            first = _within(args[0], _SUM if args[0].op == "neg" else _PRODUCT)
            return first + "".join(rest), _SUM
        case "neg":
            return f"-{_within(args[0], _PRODUCT)}", _SUM
        case "mul":
            factors = [_within(args[0], _PRODUCT), *(_within(arg, _POWER) for arg in args[1:])]
            return "*".join(factors), _PRODUCT
        case "div":
            return f"{_within(args[0], _PRODUCT)}/{_within(args[1], _POWER)}", _PRODUCT
        case "pow":
            return f"{_within(args[0], _ATOM)}^{_within(args[1], _ATOM)}", _POWER
        case "cmp":
            return f"{plain(args[0])} {node.atom} {plain(args[1])}", _RELATION
        case "and":
            return " and ".join(_within(arg, _AND) for arg in args) or "0 = 0", _AND
        case "or":
            return " or ".join(_within(arg, _OR) for arg in args) or "0 = 1", _OR
        case "not":
            return f"not {_within(args[0], _NOT)}", _NOT
        case "iff":
            return " exactly where ".join(_within(arg, _OR) for arg in args), _IFF
        case "trace" | "det":
            return f"{node.op}(J)", _ATOM
        case "entry":
            return f"J[{node.atom[0]}, {node.atom[1]}]", _ATOM
        case "count":
            return f"count({node.atom})", _ATOM
        case "root":
            return _root_text(node.atom), _ATOM
    return f"{node.atom or node.op}({', '.join(map(plain, args))})", _ATOM


def _root_text(root: Algebraic) -> str:
    x, degree = symbol("x"), len(root.coefficients) - 1
    polynomial = total(
        number(Fraction(coefficient)) * x ** (degree - place)
        for place, coefficient in enumerate(root.coefficients)
    )
    near = f"{float(root.real):.12g}"
    if root.imaginary:
        near += f" {'+' if root.imaginary > 0 else '-'} {abs(float(root.imaginary)):.12g}*sqrt(-1)"
    return f"root({plain(polynomial)}, {near})"
