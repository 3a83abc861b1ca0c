"""Formulas as SymPy source. Only numbers, fixed words and sanitised names are ever written."""

from __future__ import annotations

import keyword
import re
import unicodedata
from collections.abc import Callable

from checker.errors import Unsupported
from checker.formula import FUNCTIONS, IMAGINARY_UNIT, Expr
from checker.reporting.mathml import GREEK

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SYMPY_NAMES = {name: name.capitalize() if name in ("abs", "max", "min") else name
                for name in FUNCTIONS}  # fmt: skip
_OPERATORS = {"=": "==", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
_DECIMAL = re.compile(r"[0-9]+\.[0-9]+")
# A snippet's own variables, and the built-ins that it calls, are all of this shape.
_OURS = re.compile(r"[a-z]{3,}|sp|mp|solve_ivp")


class Identifiers:
    """A distinct, harmless Python name for each name of a paper."""

    def __init__(self) -> None:
        self._given: dict[str, str] = {}

    def __getitem__(self, name: str) -> str:
        if name not in self._given:
            safe = "".join(map(_ascii, name))
            if not safe[:1].isalpha():
                safe = f"v{safe}"
            while self._taken(safe):
                safe += "_"
            self._given[name] = safe
        return self._given[name]

    def _taken(self, safe: str) -> bool:
        ours = _OURS.fullmatch(safe) is not None and safe not in GREEK
        return ours or keyword.iskeyword(safe) or safe in self._given.values()


def _ascii(char: str) -> str:
    if char.isascii() and char.isalnum():
        return char
    words = unicodedata.name(char, "").replace("LAMDA", "LAMBDA").split()
    if words[:1] == ["GREEK"] and words[-1].isalpha():
        return words[-1].capitalize() if char.isupper() else words[-1].lower()
    return "_"


class Printer:
    """`name` gives a paper's name in Python, and `helper` defines one of the snippet's own."""

    def __init__(self, name: Callable[[str], str], helper: Callable[[str], str]) -> None:
        self._name, self._helper = name, helper

    def code(self, formula: Expr) -> str:
        return self._printed(formula)[0]

    def exact(self, formula: Expr) -> str:
        """Never a Python integer, which would divide into a float."""
        code = self.code(formula)
        return f"sp.S({code})" if _is_integer(formula) else code

    def condition(self, condition: Expr, sides: Callable[[Expr], str] | None = None) -> str:
        """A Python truth value. `sides` writes the arguments of each comparison's `gap`."""
        if condition.op == "cmp":
            pair = sides(condition) if sides else ", ".join(map(self.code, condition.args))
            return f"{self._helper('gap')}({pair}) {_OPERATORS[condition.atom]} 0"
        parts = [
            code if part.op == "cmp" else f"({code})"
            for part in condition.args
            for code in (self.condition(part, sides),)
        ]
        if condition.op == "not":
            return f"not {parts[0]}"
        if condition.op in ("and", "or"):
            return f" {condition.op} ".join(parts) or str(condition.op == "and")
        raise Unsupported(f"{condition.op} is not a condition")

    def _within(self, formula: Expr, level: int) -> str:
        code, own = self._printed(formula)
        return code if own >= level else f"({code})"

    def _printed(self, node: Expr) -> tuple[str, int]:
        args = node.args
        match node.op:
            case "num":
                if node.atom.denominator == 1:
                    return str(node.atom), _ATOM
                text = node.text if _DECIMAL.fullmatch(node.text or "") else node.atom
                return f'sp.Rational("{text}")', _ATOM
            case "sym":
                return self._name(node.atom), _ATOM
            case "const":
                return "sp.E" if node.atom == "e" else "sp.pi", _ATOM
            case "add":
                rest = (
                    f" - {self._within(term.args[0], _PRODUCT)}"
                    if term.op == "neg"
                    else f" + {self._within(term, _PRODUCT)}"
                    for term in args[1:]
                )
                return self._within(args[0], _SUM) + "".join(rest), _SUM
            case "neg":
                return f"-{self._within(args[0], _PRODUCT)}", _SUM
            case "mul":
                return "*".join(self._within(arg, _PRODUCT) for arg in args), _PRODUCT
            case "div" | "pow":
                sign, level = ("/", _PRODUCT) if node.op == "div" else ("**", _ATOM)
                whole = all(map(_is_integer, args))
                left = self.exact(args[0]) if whole else self._within(args[0], level)
                right = self._within(args[1], max(level, _POWER))
                return f"{left}{sign}{right}", min(level, _POWER)
        return self._applied(node), _ATOM

    def _applied(self, node: Expr) -> str:
        if node is IMAGINARY_UNIT:
            return "sp.I"
        inside = ", ".join(map(self.exact if node.op != "call" else self.code, node.args))
        match node.op:
            case "call":
                return f"sp.{_SYMPY_NAMES[node.atom]}({inside})"
            case "dot" | "limit":
                return f"{self._helper(node.op)}({inside})"
            case "diff":
                return f"{self._helper('partial')}({inside})"
            case "trace" | "det":
                return f"{self._helper('jacobian')}.{node.op}()"
            case "entry":
                return f"{self._helper('jacobian')}[{node.atom[0] - 1}, {node.atom[1] - 1}]"
            case "root":
                near = complex(node.atom.real, node.atom.imaginary)
                roots = f"sp.Poly({list(node.atom.coefficients)}, sp.Dummy()).nroots(80, 500)"
                return f"min({roots}, key=lambda root: abs(complex(root) - {near}))"
        raise Unsupported(f"{node.op} has no SymPy form")


def _is_integer(formula: Expr) -> bool:
    if formula.op == "num":
        return bool(formula.atom.denominator == 1)
    return formula.op in ("neg", "add", "mul") and all(map(_is_integer, formula.args))
