"""Formulas as LaTeX that the LaTeX grammar reads back."""

from __future__ import annotations

import re

from checker.formula import Expr
from checker.printing import plain

_SMALL = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega varepsilon vartheta varkappa varpi varrho varsigma varphi ell"
)
_CAPITAL = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
GREEK = dict(
    zip(f"{_SMALL} {_CAPITAL}".split(), "αβγδεζηθικλμνξπρστυφχψωϵϑϰϖϱςϕℓΓΔΘΛΞΠΣΥΦΨΩ", strict=True)
)
"""Each letter that LaTeX writes as a command, and its character."""
GREEK_NAMES = {character: name for name, character in GREEK.items()}

_LETTER = "|".join([*sorted(GREEK, key=len, reverse=True), *GREEK_NAMES, "[A-Za-z]"])
_MARK = "bar|star|hat|tilde"
_NAME = re.compile(
    rf"(?P<base>{_LETTER}|[A-Za-z]+?)(?P<early>{_MARK})?"
    rf"(?:(?P<digits>[0-9]+)|_(?!(?:{_MARK})$)(?P<label>[A-Za-z0-9]+))??(?:_(?P<late>{_MARK}))?"
)
_RELATIONS = {"!=": r"\neq", "<=": r"\leq", ">=": r"\geq"}
_IFF, _OR, _AND, _NOT, _RELATION, _SUM, _LIMIT, _PRODUCT, _POWER, _ATOM = range(10)


def latex(formula: Expr) -> str:
    """The formula, without `$` signs."""
    return _printed(formula)[0]


def latex_name(name: str) -> str:
    """`a11` as `a_{11}`, `N1_bar` as `\\bar{N}_{1}`, `beta_h` as `\\beta_{h}`."""
    parts = _NAME.fullmatch(name)
    if parts is None or (parts["early"] and parts["late"]):
        return _word(name)
    text, mark = _word(parts["base"]), parts["early"] or parts["late"]
    if mark and mark != "star":
        text = rf"\{mark}{{{text}}}"
    if subscript := parts["digits"] or parts["label"]:
        text += f"_{{{_word(subscript) if subscript in GREEK else subscript}}}"
    return text + "^{*}" if mark == "star" else text


def _word(word: str) -> str:
    if word in GREEK or word in GREEK_NAMES:
        return "\\" + GREEK_NAMES.get(word, word)
    escaped = word.replace("_", r"\_")
    return word if len(word) == 1 else rf"\mathit{{{escaped}}}"


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"


def _within(formula: Expr, level: int) -> str:
    text, own = _printed(formula)
    return text if own >= level else _bracketed(text)


def _printed(node: Expr) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    args = node.args
    match node.op:
        case "num":
            return _number(node)
        case "sym":
            return latex_name(node.atom), _POWER if "star" in node.atom else _ATOM
        case "const":
            return r"\mathrm{e}" if node.atom == "e" else r"\pi", _ATOM
        case "add":
            rest = (
                f" - {_within(term.args[0], _LIMIT)}"
                if term.op == "neg"
                else f" + {_within(term, _LIMIT)}"
                for term in args[1:]
            )
            first = latex(args[0]) if args[0].op == "neg" else _within(args[0], _LIMIT)
            return first + "".join(rest), _SUM
        case "neg":
            return f"-{_within(args[0], _LIMIT)}", _SUM
        case "mul":
            return _product(args), _PRODUCT
        case "div":
            divisor = latex(args[1])
            if divisor.startswith("d "):  # A product with d, which must not look like dt.
                divisor = re.sub(r"^d (?![-+]|\\cdot)", r"d \\cdot ", divisor)
            return rf"\frac{{{latex(args[0])}}}{{{divisor}}}", _POWER
        case "pow":
            exponent = latex(args[1])
            # A bare letter with the superscript 0 may be a name.
            level = _ATOM + 1 if exponent == "0" else _ATOM
            return f"{_within(args[0], level)}^{{{exponent}}}", _POWER
        case "call":
            return _call(node)
        case "cmp":
            relation = _RELATIONS.get(node.atom, node.atom)
            return f"{latex(args[0])} {relation} {latex(args[1])}", _RELATION
        case "and":
            return r" \text{ and } ".join(_within(arg, _NOT) for arg in args) or "0 = 0", _AND
        case "or":
            return r" \text{ or } ".join(_within(arg, _AND) for arg in args) or "0 = 1", _OR
        case "not":
            return rf"\neg {_within(args[0], _ATOM)}", _NOT
        case "iff":
            return r" \iff ".join(_within(arg, _OR) for arg in args), _IFF
        case "dot":
            return _derivative(r"\mathrm{d}", args[0], "t")
        case "diff":
            return _derivative(r"\partial ", args[0], latex(args[1]))
        case "limit":
            return rf"\lim_{{t \to \infty}} {_within(args[0], _PRODUCT)}", _LIMIT
        case "trace" | "det":
            return r"\det(J)" if node.op == "det" else r"\operatorname{tr}(J)", _POWER
        case "entry":
            return f"J_{{{node.atom[0]},{node.atom[1]}}}", _ATOM
    return rf"\text{{{plain(node).replace('^', '**')}}}", _ATOM


def _number(node: Expr) -> tuple[str, int]:
    if node.text:
        digits, _, exponent = node.text.lower().partition("e")
        return (rf"{digits} \times 10^{{{exponent}}}", _PRODUCT) if exponent else (digits, _ATOM)
    if node.atom.denominator == 1:
        return str(node.atom), _ATOM
    return rf"\frac{{{node.atom.numerator}}}{{{node.atom.denominator}}}", _POWER


def _product(factors: tuple[Expr, ...]) -> str:
    parts: list[str] = []
    for factor in factors:
        text = latex(factor) if factor.op == "num" else _within(factor, _POWER)
        # Side by side, these would read as one number, a mixed number or a function's argument.
        if parts and re.match(r"[0-9.]|\\frac\{[0-9]+\}\{[0-9]+\}|.*\\right\)\^\{0\}$", text):
            parts.append(r"\cdot")
        parts.append(text)
    return " ".join(parts)


def _call(node: Expr) -> tuple[str, int]:
    inner = ", ".join(map(latex, node.args))
    match node.atom:
        case "exp":
            return rf"\mathrm{{e}}^{{{inner}}}", _POWER
        case "sqrt":
            return rf"\sqrt{{{inner}}}", _ATOM
        case "abs":
            return rf"\left|{inner}\right|", _ATOM
    return ("\\ln" if node.atom == "log" else f"\\{node.atom}") + _bracketed(inner), _POWER


def _derivative(sign: str, function: Expr, variable: str) -> tuple[str, int]:
    if function.op == "sym":
        return rf"\frac{{{sign}{latex(function)}}}{{{sign}{variable}}}", _POWER
    return rf"\frac{{{sign.strip()}}}{{{sign}{variable}}}{_bracketed(latex(function))}", _LIMIT
