"""A first claim file from a manuscript, by rules.

`source`, `displays` and `statements` cut the text into formulas with their surrounding words.
`system` and `model` find the model, `reading` places the other formulas, and `output` writes
the file.
"""

from __future__ import annotations

import re

from checker.authoring.draft import cues
from checker.authoring.draft.ledger import Ledger
from checker.authoring.draft.model import model_of
from checker.authoring.draft.output import Output
from checker.authoring.draft.reading import read_claims
from checker.authoring.draft.source import Source
from checker.authoring.draft.statements import Unplaced, statements_of
from checker.authoring.draft.system import System, systems_in
from checker.errors import InputError, Problem
from checker.parsing.limits import STATES

_MOST_SYSTEMS = 8
_NO_MODEL = (
    r"no model was found: draft looks for equations such as $\frac{dx}{dt} = …$, "
    r"$\dot{x} = …$ or $x' = …$ in LaTeX mathematics"
)
_JOIN_FILES = r"; it does not follow \input, so join the files first, as latexpand does"


def draft(text: str, file: str) -> str:
    """The claim file's text. Raises InputError if the manuscript has no readable model."""
    source = Source(text, file)
    statements = statements_of(source.pieces())
    systems = systems_in(statements)
    # A lone equation beside a system is a total, a bound or a Lyapunov function's derivative.
    candidates = [system for system in systems if len(system.rates) > 1] or systems
    candidates[1:] = [
        each for each in candidates[1:_MOST_SYSTEMS] if not cues.LINEARISED.search(each.first.lead)
    ]
    readings: list[Ledger] = []
    refusals: list[tuple[System, str]] = []
    for system in candidates:
        try:
            if len(system.rates) > STATES:
                raise Unplaced(f"it has more than {STATES} states")
            readings.append(read_claims(model_of(system, statements), systems, statements))
            if not readings[-1].atlas.points and (reduced := system.reduced()):
                readings.append(read_claims(model_of(reduced, statements), systems, statements))
        except Unplaced as reason:
            refusals.append((system, str(reason)))
    problems = [
        Problem(file, system.first.line, f"this system cannot be the model: {reason}")
        for system, reason in refusals
    ]
    if not readings:
        advice = _JOIN_FILES if re.search(r"\\(?:input|include|subfile)\b", source.text) else ""
        raise InputError(problems or [Problem(file, 1, _NO_MODEL + advice)])
    best = max(readings, key=lambda reading: len(reading.claims))
    for system, why in refusals:
        best.model.notes.append(f"The system at {system.first.where} is not the model: {why}.")
    return Output(best, statements, source.title(), file).accepted()
