"""A finding's texts read back as formulas, since saved results keep only the texts."""

from __future__ import annotations

import re
from fractions import Fraction

from checker.calculus import polynomial_coefficients
from checker.errors import Unsupported
from checker.formula import (
    IMAGINARY_UNIT,
    ONE,
    ZERO,
    Algebraic,
    Expr,
    all_of,
    rational_value,
    rewrite,
    substitute,
)
from checker.model import Claim
from checker.parsing.plain import FormulaError, parse_condition, parse_formula
from checker.printing import plain
from checker.reporting.statement import Line
from checker.verdicts import Counterexample, Finding, Verdict

_ROOT = re.compile(r"root\(([^,]+), ((?:[^()]|\(-1\))+)\)")
# A reason that opens with a word, and not with one of the paper's names.
_OPENING_WORD = re.compile(r"(the|no|an|it|its|there|every|this|along|a(?= [a-z]{3})) ")

MEANINGS = {
    Verdict.REFUTED: "false as transcribed, by a confirmed counterexample or an exact argument",
    Verdict.VACUOUS: "no values meet the conditions under which it is made",
    Verdict.UNDECIDED: "the checker could not tell",
    Verdict.SUPPORTED: "every numerical test agreed, but no proof was found",
    Verdict.PROVED: "an exact argument covers every allowed value",
    Verdict.UNCHECKED: "illegible in the source, or not a statement about the model",
}


def as_line(text: str) -> Line:
    """The text, with each clause that is a formula or a condition read as one."""
    return tuple(map(_clause, re.split("([;:] )", text)))


def _clause(text: str) -> str | Expr:
    for parse in (parse_condition, parse_formula):
        try:
            return parse(text)
        except FormulaError:
            continue
    return text


def exact_point(counterexample: Counterexample) -> dict[str, Expr]:
    """The counterexample's values, without any that is not a closed formula."""
    point = {}
    for name, text in counterexample.values.items():
        try:
            point[name] = _exact_value(text)
        except (FormulaError, Unsupported):
            continue
    return point


def grounds(finding: Finding) -> str:
    """The method and the numerical evidence, in one line."""
    parts = [finding.method] if finding.method else []
    if finding.samples:
        parts.append(f"{finding.samples:,} sample{'s' * (finding.samples != 1)}")
    if finding.max_error is not None:
        parts.append(f"largest error {finding.max_error:.1e}")
    return "; ".join(parts)


def why(finding: Finding) -> str:
    """The reason as a sentence, unless it only points to the counterexample."""
    reason = finding.reason
    if not reason or (finding.counterexample and reason.endswith("wrong at the values shown")):
        return ""
    return sentence(reason)


def sentence(clause: str) -> str:
    if _OPENING_WORD.match(clause):
        clause = clause[0].upper() + clause[1:]
    return clause if clause.endswith((".", "?")) else f"{clause}."


def subject(claim: Claim, counterexample: Counterexample) -> str:
    """What the two values are values of, unless they or the claim say so already."""
    named = counterexample.subject
    return "" if named in counterexample.printed or named == plain(all_of(claim.holds)) else named


def sides(counterexample: Counterexample) -> list[tuple[str, str]]:
    both = (("Printed", counterexample.printed), ("True", counterexample.true))
    return [(label, value) for label, value in both if value]


def values_name(claim: Claim) -> str:
    """No single counterexample refutes a claim that is made for some values only."""
    return "For example" if claim.for_ == "some" else "Counterexample"


def certificate_name(claim: Claim) -> str:
    if claim.for_ == "some":
        return "It holds for"
    return "A Lyapunov function that works" if claim.kind == "global_stability" else "Certificate"


def figures(finding: Finding) -> list[str]:
    return [
        f"{name}: {', '.join(f'{value:.5g}' for value in values) or 'none'}"
        for name, values in finding.figures.items()
    ]


def _exact_value(text: str) -> Expr:
    """The formula grammar has no `root`, so a name stands in for each while it is read."""
    roots: dict[str, Expr] = {}

    def stand_in(root: re.Match[str]) -> str:
        name = f"root{len(roots)}"
        roots[name] = _algebraic(root)
        return name

    return substitute(parse_formula(_ROOT.sub(stand_in, text), roots), roots)


def _algebraic(root: re.Match[str]) -> Expr:
    coefficients = polynomial_coefficients(parse_formula(root[1], ("x",)), "x")
    near = parse_formula(root[2], ())
    real, both = _with_unit(near, ZERO), _with_unit(near, ONE)
    whole = tuple(int(_rational(coefficient)) for coefficient in coefficients)
    return Expr("root", atom=Algebraic(whole, real, both - real))


def _with_unit(formula: Expr, unit: Expr) -> Fraction:
    return _rational(rewrite(formula, lambda node: unit if node is IMAGINARY_UNIT else node))


def _rational(formula: Expr) -> Fraction:
    value = rational_value(formula)
    if value is None:
        raise Unsupported("not a rational number")
    return value
