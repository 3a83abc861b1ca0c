"""A claim as words and formulas, which each report format then sets in its own way.

Besides the nodes of `checker.formula`, a line may hold a `tuple` or a `matrix` of tuples.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from checker.formula import Expr, all_of, compare, names_in, symbol
from checker.model import At, Claim, Paper
from checker.printing import plain

Line = tuple[str | Expr, ...]


@dataclass(frozen=True)
class Statement:
    says: Line
    conditions: Line
    """What the claim is restricted to, or empty."""
    names: Mapping[str, Line]
    """The points and abbreviations that it uses, directly or through one another."""


def statement(paper: Paper, claim: Claim) -> Statement:
    says = _SAYS[claim.kind](claim)
    if claim.iff is not None:
        says += (" exactly where ", *_listed(claim.iff, " and "))
    conditions = _conditions(claim)
    return Statement(says, conditions, _names(paper, claim, (*says, *conditions)))


def model_lines(paper: Paper) -> list[Line]:
    """The equations, then the abbreviations in them and in the assumptions."""
    model = paper.model
    rates = [compare(Expr("dot", (symbol(x),)), "=", rate) for x, rate in model.equations.items()]
    used = _abbreviations(paper.define, [*rates, *model.assume])
    return [(line,) for line in (*rates, *map(equation, used, used.values()))]


def text(line: Line, word: Callable[[str], str] = str, code: Callable[[str], str] = str) -> str:
    return "".join(word(piece) if isinstance(piece, str) else code(_plain(piece)) for piece in line)


def equation(name: str, value: Expr) -> Expr:
    return compare(symbol(name), "=", value)


def _plain(formula: Expr) -> str:
    if formula.op == "cmp":
        return f" {formula.atom} ".join(map(_plain, formula.args))
    if formula.op == "tuple":
        return f"({', '.join(map(plain, formula.args))})"
    if formula.op == "matrix":
        rows = (f"[{', '.join(map(plain, row.args))}]" for row in formula.args)
        return f"[{', '.join(rows)}]"
    return plain(formula)


def _listed(pieces: Iterable[Expr], separator: str = ", ") -> Line:
    return tuple(part for piece in pieces for part in (separator, piece))[1:]


def _point(at: At | None) -> Expr:
    return symbol(at) if isinstance(at, str) else Expr("tuple", at or ())


def _at(claim: Claim, words: str = "At ") -> Line:
    return () if claim.at is None else (words, _point(claim.at), ": ")


def _present(*formulas: Expr | None) -> Line:
    return tuple(formula for formula in formulas if formula is not None)


def _conditions(claim: Claim) -> Line:
    clauses: list[Line] = []
    if claim.given:
        clauses.append(_listed(claim.given))
    if claim.roots:
        names = _listed(map(symbol, claim.roots.names))
        clauses.append((*names, " among the distinct roots of ", claim.roots.of))
    for domain in dict.fromkeys(claim.free.values()):
        free = (symbol(name) for name, own in claim.free.items() if own == domain)
        clauses.append((*_listed(free), f" {domain}, left to be chosen"))
    if claim.run and not claim.kind.startswith("run_"):
        clauses.append((f"the parameters of run {claim.run}",))
    if claim.tolerance is not None:
        clauses.append((f"a tolerance of {float(claim.tolerance):g}",))
    if claim.flow == "linear":
        clauses.append(("derivatives along the linearised flow",))
    if claim.for_ == "some":
        clauses.append(("claimed for some values only",))
    return tuple(piece for clause in clauses for piece in ("; ", *clause))[1:]


def _names(paper: Paper, claim: Claim, line: Line) -> dict[str, Line]:
    points = [at for at in (claim.at, *claim.points) if isinstance(at, str)]
    found = {name: Expr("tuple", paper.points[name]) for name in points}
    formulas = [piece for piece in line if isinstance(piece, Expr)] + list(found.values())
    found |= _abbreviations({**paper.define, **claim.define}, formulas)
    return {name: (equation(name, value),) for name, value in found.items()}


def _abbreviations(definitions: Mapping[str, Expr], formulas: Iterable[Expr]) -> dict[str, Expr]:
    used: set[str] = set()
    while new := (names_in(formulas) & definitions.keys()) - used:
        used |= new
        formulas = [definitions[name] for name in new]
    return {name: value for name, value in definitions.items() if name in used}


def _equilibria(claim: Claim) -> Line:
    scope = "real equilibria" if claim.within == "real" else "equilibria"
    return (f"The only {scope} are ", *_listed(map(_point, claim.points)))


def _jacobian(claim: Claim) -> Line:
    matrix = Expr("matrix", tuple(Expr("tuple", row) for row in claim.matrix))
    where = () if claim.at is None else (" at ", _point(claim.at))
    return ("The Jacobian", *where, " is ", matrix)


def _spectrum(claim: Claim) -> Line:
    def counted() -> Iterator[str]:
        for sort, count in claim.counts.items():
            one = count == 1
            what = "is not real" if one else "are not real"
            if sort != "complex":
                what = f"has a {sort} real part" if one else f"have a {sort} real part"
            yield f"{'at least ' * claim.at_least}{count} {what}"

    return ("Of the eigenvalues at ", _point(claim.at), f", {' and '.join(counted())}")


def _crossing(claim: Claim) -> Line:
    when = ("some ", compare(symbol("t"), ">", 0))
    return (
        *_at(claim, "Near "),
        *_listed(map(symbol, claim.between), " meets "),
        " at ",
        *(when if claim.time is None else (equation("t", claim.time),)),
    )


def _derivative(claim: Claim) -> Line:
    return (
        *_at(claim),
        "the time derivative of " if claim.at else "The time derivative of ",
        *_present(claim.function),
        " is ",
        *_present(claim.derivative),
    )


def _definiteness(claim: Claim) -> Line:
    sign = {"nonnegative": "positive semi-definite", "nonpositive": "negative semi-definite"}
    what = sign.get(claim.is_ or "", f"{claim.is_} definite")
    scope = "near" if claim.scope == "local" else "globally, about"
    return (*_present(claim.expression), f" is {what} {scope} ", _point(claim.at))


def _global_stability(claim: Claim) -> Line:
    if not claim.region:
        return (_point(claim.at), " is globally asymptotically stable")
    starts = _listed(claim.region, " and ")
    return (_point(claim.at), " is stable and attracts every solution that starts where ", *starts)


def _reproduction_number(claim: Claim) -> Line:
    inflows = (
        piece
        for state, inflow in claim.new_infections.items()
        for piece in (", ", inflow, " into ", symbol(state))
    )
    return (
        *("The reproduction number at ", _point(claim.at), " is ", *_present(claim.value)),
        *(", with new infections ", *tuple(inflows)[1:]),
    )


def _run_crossing(claim: Claim) -> Line:
    pair = _listed(map(symbol, claim.between), " and ")
    leader = (", with ", symbol(claim.leader), " ahead before") if claim.leader else ()
    return (f"In run {claim.run}, ", *pair, " cross at ", *_time(claim), *leader)


def _time(claim: Claim) -> Line:
    return () if claim.time is None else (equation("t", claim.time),)


_SAYS: dict[str, Callable[[Claim], Line]] = {
    "equilibrium": lambda claim: (_point(claim.at), " is an equilibrium"),
    "equilibria": _equilibria,
    "feasible": lambda claim: (_point(claim.at), " is feasible"),
    "jacobian": _jacobian,
    "charpoly": lambda claim: (
        *("The characteristic polynomial at ", _point(claim.at), " is "),
        *_present(claim.polynomial),
    ),
    "eigenvalues": lambda claim: (
        *("Eigenvalues at ", _point(claim.at), ": "),
        *_listed(claim.values),
    ),
    "spectrum": _spectrum,
    "stability": lambda claim: (_point(claim.at), f" is {claim.is_}"),
    "solution": lambda claim: (
        *_at(claim, "Near "),
        *_listed(equation(name, value) for name, value in claim.u.items()),
    ),
    "trajectory": lambda claim: (*_at(claim, "Along solutions near "), all_of(claim.holds)),
    "crossing": _crossing,
    "relation": lambda claim: (*_at(claim), all_of(claim.holds)),
    "lyapunov_derivative": _derivative,
    "definiteness": _definiteness,
    "global_stability": _global_stability,
    "reproduction_number": _reproduction_number,
    "hopf": lambda claim: (
        *(_point(claim.at), " has a Hopf bifurcation in ", symbol(claim.parameter or "")),
        *(" where ", *_present(claim.threshold)),
    ),
    "invariant": lambda claim: ("No solution leaves the region ", *_listed(claim.region)),
    "run_crossing": _run_crossing,
    "run_limit": lambda claim: (f"Run {claim.run} converges to ", _point(claim.at)),
    "run_state": lambda claim: (
        *(f"In run {claim.run}, at ", *_time(claim), ": "),
        all_of(claim.holds),
    ),
    "unchecked": lambda claim: (claim.reason,),
}
