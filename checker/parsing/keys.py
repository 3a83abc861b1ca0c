"""The keys of format 1. The reader, the writer and the JSON Schema all follow these tables."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple

from checker.model import Domain

Shape = Literal[
    "text", "texts", "name", "names", "choice", "flag", "count", "amount", "formula", "formulas",
    "matrix", "named_formulas", "conditions", "equation", "point", "points", "domains", "roots",
    "erratum",
]  # fmt: skip


class Key(NamedTuple):
    shape: Shape
    meaning: str
    choices: tuple[str, ...] = ()


class Keys(NamedTuple):
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()

    @property
    def allowed(self) -> tuple[str, ...]:
        return self.required + self.optional


DOMAINS: tuple[Domain, ...] = ("positive", "nonnegative", "real")
STATE_DOMAINS = ("nonnegative", "real")
COUNTS = ("positive", "negative", "zero", "complex")
FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}

FILE = Keys(("format", "paper", "model"), ("define", "points", "runs", "claims"))
PAPER = Keys(("title",), ("authors", "year", "venue", "doi", "note"))
MODEL = Keys(("equations",), ("states", "parameters", "perturbations", "assume"))
RUN = Keys(("start",), ("parameters", "until"))
ROOTS = Keys(("names", "of"))
ERRATUM = Keys(("note",), ("corrected",))
EVERY_CLAIM = Keys(
    ("id", "kind"),
    ("where", "given", "define", "roots", "variable", "free", "for", "run", "tolerance", "uses",
     "flow", "reading", "erratum"),
)  # fmt: skip

KINDS: Mapping[str, Keys] = {
    "equilibrium": Keys(("at",)),
    "equilibria": Keys(("points",), ("within",)),
    "feasible": Keys(("at",), ("iff",)),
    "jacobian": Keys(("matrix",), ("at",)),
    "charpoly": Keys(("at", "polynomial")),
    "eigenvalues": Keys(("at", "values")),
    "spectrum": Keys(("at",), (*COUNTS, "at_least")),
    "stability": Keys(("at", "is"), ("iff",)),
    "solution": Keys(("at", "u")),
    "trajectory": Keys(("at", "holds")),
    "crossing": Keys(("at", "between"), ("time",)),
    "relation": Keys(("holds",), ("at", "iff")),
    "lyapunov_derivative": Keys(("function", "derivative"), ("at",)),
    "definiteness": Keys(("at", "expression", "is"), ("scope",)),
    "global_stability": Keys(("at",), ("region",)),
    "reproduction_number": Keys(("at", "new_infections", "value")),
    "hopf": Keys(("at", "parameter", "threshold")),
    "invariant": Keys(("region",), ("at",)),
    "run_crossing": Keys(("run", "between", "time"), ("leader",)),
    "run_limit": Keys(("run", "at")),
    "run_state": Keys(("run", "time", "holds")),
    "unchecked": Keys(("reason",)),
}
IS_CHOICES = {
    "stability": ("stable", "unstable", "neutral"),
    "definiteness": ("positive", "negative", "nonnegative", "nonpositive"),
}

CLAIM_KEYS: Mapping[str, Key] = {
    "id": Key("text", "The claim's name, unique in the file."),
    "kind": Key("choice", "What sort of statement this is.", tuple(KINDS)),
    "where": Key("text", "The section, equation or figure in the paper."),
    "run": Key("text", "The numerical example that fixes the parameters."),
    "at": Key("point", "A point's name, or its coordinates."),
    "free": Key("domains", "Names that the paper leaves undefined; a list makes them positive."),
    "for": Key("choice", "Whether it holds for all values or only for some.", ("all", "some")),
    "variable": Key("name", "The polynomial's variable, in place of lambda."),
    "roots": Key("roots", "Names for distinct roots of a polynomial."),
    "define": Key("named_formulas", "Abbreviations for this claim, which override the file's."),
    "given": Key("conditions", "The conditions under which the paper makes the claim."),
    "flow": Key("choice", "The system that dot(F) follows.", ("nonlinear", "linear")),
    "points": Key("points", "Every equilibrium, by name or by coordinates."),
    "within": Key("choice", "Where no other equilibrium lies.", ("states", "real")),
    "matrix": Key("matrix", "The printed Jacobian, row by row."),
    "polynomial": Key("formula", "The printed characteristic polynomial."),
    "values": Key("formulas", "Some or all of the eigenvalues."),
    "positive": Key("count", "How many eigenvalues have a positive real part."),
    "negative": Key("count", "How many eigenvalues have a negative real part."),
    "zero": Key("count", "How many eigenvalues have a zero real part."),
    "complex": Key("count", "How many eigenvalues are not real."),
    "at_least": Key("flag", "Whether the counts are lower bounds."),
    "u": Key("named_formulas", "The printed solution for each listed perturbation."),
    "between": Key("names", "The two perturbations, or for a run the two states, that cross."),
    "time": Key("formula", "When it happens."),
    "leader": Key("name", "The state that is the larger just before the crossing."),
    "holds": Key("conditions", "The identity or inequality."),
    "function": Key("formula", "The function whose time derivative is printed."),
    "derivative": Key("formula", "The printed time derivative."),
    "expression": Key("formula", "The function whose sign is claimed."),
    "is": Key("choice", "The stability or the sign.", sum(IS_CHOICES.values(), ())),
    "scope": Key("choice", "Everywhere, or only near the point.", ("global", "local")),
    "region": Key("conditions", "Conditions on the states."),
    "new_infections": Key("named_formulas", "Each infected state and its inflow of new cases."),
    "value": Key("formula", "The printed reproduction number."),
    "parameter": Key("name", "The parameter that is varied."),
    "threshold": Key("equation", "The equation that holds at the bifurcation."),
    "iff": Key("conditions", "The claim holds exactly where these do."),
    "tolerance": Key("amount", "How far a rounded figure may be off. It needs a run."),
    "reason": Key("text", "Why the statement is not checked."),
    "uses": Key("texts", "The ids of the claims on which the paper's proof rests."),
    "reading": Key("text", "How an unclear source was read."),
    "erratum": Key("erratum", "A known mistake, and the keys that correct it."),
}


def keys_of(kind: str) -> Keys:
    own = KINDS[kind]
    shared = tuple(key for key in EVERY_CLAIM.optional if key not in own.required)
    return Keys(EVERY_CLAIM.required + own.required, own.optional + shared)


def field_name(key: str) -> str:
    """The field of `Claim` that holds a key. The counts share the field `counts`."""
    return f"{key}_" if key in ("for", "is") else key
