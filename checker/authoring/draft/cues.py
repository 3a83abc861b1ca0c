"""The English phrases by which a manuscript says what a formula is."""

from __future__ import annotations

import re

from checker.authoring.draft.statements import FORMULA, Statement


def _phrase(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern.replace("@", FORMULA), re.IGNORECASE)


_POINT = r"equilibri\w+|steady.states?|(?:fixed|critical|stationary|singular|rest) points?"
_EIGENVALUE = r"(?:eigen.?values?|(?:characteristic|latent) (?:roots?|values?))"
_IF = (
    r"if|iff|when|whenever|provided|suppose|supposing|assume|assuming|for|at|setting|choosing"
    r"|choose|taking|case|conditions?|cas\w \S{1,6}"
)

EQUILIBRIUM = _phrase(rf"{_POINT}|\bDFE\b|\borigin\b")
NOT_A_POINT = _phrase(r"eigen.?vector|initial|start|direction|interval|through")
DENIAL = _phrase(r"\W*(?:is not|is never|cannot be|is no longer) an? ")
COUNTED = _phrase(
    r"(?:has|have|admits|possesses|are) (?:exactly |only |the following )?"
    rf"(two|three|four|five|six|seven|eight|nine|[2-9]) (?:possible )?(?:{_POINT})"
)
DESCRIBED = _phrase(rf"((?:[\w-]+ ){{1,5}})(?:{_POINT}|state)\b|\b(origin|DFE)\b")
PLACED_AT = _phrase(r"\b(?:at|for|about|around|near) (?:the )?(?:[\w-]+ ){0,3}\Z")
JACOBIAN = _phrase(r"jacobi|variational|lineari[sz]|community matrix|stability matrix")
OTHER_MATRIX = _phrase(
    r"next.generation|hurwitz matri|compound|new infection|transition|spectral radius|hessian"
    r"|dominant eigenvalue|transformation|change of (?:variables|coordinates)"
)
CHARACTERISTIC = _phrase(r"(?:characteristic|secular|auxiliary) (?:equation|polynomial)")
EIGENVALUES = _phrase(_EIGENVALUE)
ROOTS = _phrase(r"\broots?\b")
VALUES_FOLLOW = _phrase(
    rf"(?:{_EIGENVALUE}|\broots?)(?: (?:of|at|for|in|corresponding|associated)\b[^.;]{{0,80}}?)?,?"
    r"(?: (?:are|is)(?: then| therefore| thus| clearly| simply)?| namely| being| equal to)?"
    r"(?: given by| found to be| equal to| as follows| obtained as)?[ :,]*\Z"
)
VALUES_PRECEDE = _phrase(rf"(?:are|is) (?:the |an |a |one |two |three |its )*{_EIGENVALUE}")
ABOUT_VALUES = _phrase(
    r"(?:sum|product|parts?|signs?|modulus|number|multiplicity|ratio) of (?:[\w-]+ ){0,3}"
    rf"(?:{_EIGENVALUE}|roots?)|respectively.*@|@.* and @ (?:are|have) .*respectively"
)
REWORKED = _phrase(r"row.(?:operation|reduc|transform)|echelon|(?:sub.?matrix|block)\b")
AMOUNTS = _phrase(r"populat|species|\bprey|infect|disease|concentrat|densit|biomass|non.?negative")
EXAMPLES = _phrase(r"numeri|simulat|example|illustrat|experiment")
OTHERWISE = _phrase(r"(?:both|all) cases|otherwise|in general")
REMAINING = _phrase(r"remaining|other|jacobi")
PERTURBATION = _phrase(r"perturb|deviation|displacement|disturbance")
DERIVED = _phrase(r"\b(?:adding|summing|hence|therefore|thus|so that|total|lyapunov|liapunov)\b")
CONSTANT = _phrase(r"\b(?:is|remains|stays|the|a) (?:\w+ ){0,3}(?:constant|fixed|conserved)\b")
LINEARISED = _phrase(r"lineari[sz]|perturb|linear (?:system|approximation)")
ANALYSIS = _phrase(rf"{_POINT}|jacobi|eigen|bifurcat")
SCALING = _phrase(r"dimensionless|non.?dimension|\b(?:re)?scal(?:e|ed|ing)\b")
CASE = _phrase(
    r"(?<!this )(?<!that )\bcas[et]\b[ –-]*\(?([ivx]{1,4}|[a-h]|[0-9]{1,2})\b(?![ ][a-z]{3})\)?"
)
SUPPOSING = _phrase(r"suppos|assum|\bcase\b|\blet\b|consider|choos|setting|taking")
EXISTENCE = _phrase(r"exist|feasible|meaningful|is positive|admissible")
TRAILING_IF = _phrase(r"[ ,]*(?:if|when|whenever|provided(?: that)?|for)\s*\Z")
_CONDITIONAL = _phrase(rf"\b(?:{_IF})(?: that| where| of)?[ :,.)]*\Z")
_WHERE = _phrase(r"\b(?:where|with|here|in which)\b")
_FILLERS = (
    "the a an of at for and or is are has have this that these its their each one unique only "
    "about around near to in stability system model two three four following which called as "
    "always exists there also we be by no any all such stable unstable above same "
    "corresponding other"
)


def is_conditional(statement: Statement) -> bool:
    """Whether it follows "if" or its kin, perhaps with other formulas between."""
    lead = re.sub(rf"(?:{FORMULA}[\s,;]*(?:(?:and|or)\b\s*)?)+\Z", "", statement.lead)
    if lead != statement.lead and not re.search(r"\b(?:and|or)\b", statement.lead[len(lead) :]):
        # "If a < b, x = c" gives a condition and then its consequence.
        return False
    return bool(_CONDITIONAL.search(lead[-40:]))


def is_explanation(statement: Statement, of: Statement | None = None) -> bool:
    """Whether a "where" comes before it in its sentence, and after the formula `of`."""
    since = len(of.lead) if of and statement.lead.startswith(of.lead) else 0
    return bool(_WHERE.search(statement.lead, since))


def descriptions(words: str) -> list[tuple[str, int]]:
    """The words that describe a point, such as "disease free", and where each starts."""
    found = []
    for match in DESCRIBED.finditer(words):
        kept: list[str] = []
        for word in reversed((match[1] or match[2]).lower().split()):
            if word in _FILLERS.split() or word.isdigit():
                break
            kept.insert(0, word.replace("-", " "))
        start = match.end(1) - len(" ".join(kept)) - 1 if match[1] else match.start()
        if kept and kept[-1] == "steady":
            kept.pop()
        if phrase := " ".join(kept):
            found.append(("disease free" if phrase == "dfe" else phrase, start))
    return found
