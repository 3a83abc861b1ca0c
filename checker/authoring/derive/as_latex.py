"""An analysis as text for a manuscript. It needs the package amsmath."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from checker.authoring.derive.analysis import Analysis, Section
from checker.authoring.derive.as_claims import comment
from checker.formula import Expr, symbol
from checker.latex_printing import latex, latex_name
from checker.model import Claim, Paper
from checker.verdicts import Finding, Verdict

_STABILITY = {
    "stable": "locally asymptotically stable",
    "unstable": "unstable",
    "neutral": "neutral: no eigenvalue has a positive real part, and one has a zero real part",
}
_DEFINITENESS = {
    "positive": "positive definite",
    "negative": "negative definite",
    "nonpositive": "negative semi-definite",
}


def manuscript(analysis: Analysis) -> str:
    paper = analysis.paper
    parts = [comment("%", "Written by errata derive. It needs the package amsmath."), _model(paper)]
    return "\n".join([*parts, *(_section(paper, section) for section in analysis.sections)])


def _display(rows: Iterable[tuple[str, str]]) -> str:
    body = " \\\\\n".join(f"  {left} &= {right}" for left, right in rows)
    return f"\\begin{{align*}}\n{body}\n\\end{{align*}}\n"


def _tuple(values: Iterable[Expr]) -> str:
    return f"\\left({', '.join(map(latex, values))}\\right)"


def _listed(formulas: Sequence[Expr]) -> str:
    *first, last = (f"${latex(formula)}$" for formula in formulas)
    return f"{', '.join(first)} and {last}" if first else last


def _definitions(define: Iterable[tuple[str, Expr]]) -> list[tuple[str, str]]:
    return [(latex_name(name), latex(value)) for name, value in define]


def _model(paper: Paper) -> str:
    model = paper.model
    rates = ((f"\\frac{{d{latex_name(s)}}}{{dt}}", latex(f)) for s, f in model.equations.items())
    text = "\\section*{The model}\n" + _display([*rates, *_definitions(paper.define.items())])
    for domain in ("positive", "nonnegative", "real"):
        if names := [symbol(name) for name, own in model.parameters.items() if own == domain]:
            verb = "are" if len(names) > 1 else "is"
            text += f"Here {_listed(names)} {verb} {domain.replace('non', 'non-')}.\n"
    if model.assume:
        text += f"We assume {_listed(model.assume)}.\n"
    return text


def _section(paper: Paper, section: Section) -> str:
    if section.point is None:
        text = "\\section*{Equilibria}\n"
        if paper.points:
            text += _display((latex_name(name), _tuple(at)) for name, at in paper.points.items())
    else:
        text = f"\\subsection*{{The equilibrium ${latex_name(section.point)}$}}\n"
    stated: tuple[Expr, ...] = ()
    for claim, finding in section.results:
        if new := [condition for condition in claim.given if condition not in stated]:
            text += f"Suppose from here on that {_listed(new)}.\n"
            stated = claim.given
        if finding.verdict is not Verdict.PROVED:
            text += comment("%", "What follows is supported by sampling, but not proved.")
        text += _sentence(paper, claim, finding)
    return text + "".join(comment("%", f"Not derived: {gap}.") for gap in section.gaps)


def _sentence(paper: Paper, claim: Claim, finding: Finding) -> str:
    where = f" if and only if {_listed(claim.iff)}" if claim.iff else ""
    named = _definitions(claim.define.items())
    match claim.kind:
        case "equilibria":
            which = "real" if paper.model.state_domain == "real" else "non-negative"
            other = "other " if claim.points else ""
            return f"For generic parameters there is no {other}{which} equilibrium.\n"
        case "equilibrium":
            bars = (symbol(f"{state}_bar") for state in paper.model.states)
            return f"We write its coordinates as ${_tuple(bars)}$.\n"
        case "feasible":
            return f"It is feasible{where or ' for all values of the parameters'}.\n"
        case "jacobian":
            rows = " \\\\ ".join(" & ".join(map(latex, row)) for row in claim.matrix)
            return "The Jacobian is\n" + _display(
                [("J", f"\\begin{{pmatrix}} {rows} \\end{{pmatrix}}")]
            )
        case "eigenvalues":
            values = [(f"\\lambda_{{{k}}}", latex(v)) for k, v in enumerate(claim.values, start=1)]
            return "Its eigenvalues are\n" + _display([*values, *named])
        case "charpoly" if claim.polynomial is not None:
            return "Its characteristic equation is\n" + _display(
                [("0", latex(claim.polynomial)), *named]
            )
        case "stability":
            if claim.iff and not claim.iff[0].names:
                return "The point is never linearly stable.\n"
            return f"The point is {_STABILITY[str(claim.is_)]}{where}.\n"
        case "solution":
            shown = _display([*_definitions(claim.u.items()), *named])
            if claim.roots:
                names = _listed([symbol(name) for name in claim.roots.names])
                shown += f"where {names} are the roots of ${latex(claim.roots.of)}$.\n"
            return (
                f"Wherever no denominator is zero, the linearised system has the solution\n{shown}"
            )
        case "global_stability":
            return comment("%", f"Method: {finding.method}. Certificate: {finding.certificate}") + (
                "The point is stable, and attracts every solution from the domain's interior.\n"
            )
    assert claim.expression is not None
    word = _DEFINITENESS[str(claim.is_)]
    if claim.expression.op == "dot":
        return f"Along solutions, ${latex(claim.expression)}$ is {word}.\n"
    return f"The function\n{_display(named)}is {word}.\n"
