"""One pass through a manuscript, with one of its systems taken as the model."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from checker.authoring.draft import cues
from checker.authoring.draft.jacobians import Jacobians
from checker.authoring.draft.ledger import DraftClaim, Ledger
from checker.authoring.draft.model import DraftModel
from checker.authoring.draft.points import Point, Printing
from checker.authoring.draft.solutions import find_perturbations, read_solution
from checker.authoring.draft.spectra import Spectra
from checker.authoring.draft.statements import Statement, Unplaced
from checker.authoring.draft.system import System
from checker.formula import names_in

_COUNTS = ("two", "three", "four", "five", "six", "seven", "eight", "nine")


def read_claims(
    model: DraftModel, systems: Sequence[System], statements: Sequence[Statement]
) -> Ledger:
    printed = range(
        model.system.first.index - len(model.system.omitted), model.system.first.index + 1
    )
    others = [each for each in systems if each.first.index not in printed]
    model.perturbations = find_perturbations(model, others, statements)
    model.glossary.declared |= {*model.perturbations, *model.perturbations.values()}
    own, elsewhere = _about_the_model(model, others, statements)
    model.glossary.forget(elsewhere)
    ledger = Ledger(model, own)
    ledger.placed.update(rate.statement for rate in model.system.rates)
    for point in ledger.atlas.points.values():
        _locate(ledger, point)
    jacobians, spectra = Jacobians(ledger), Spectra(ledger)
    linear = {each.first: each for each in others if {*each.states} == {*model.perturbations}}
    taken: set[Statement] = set()
    section = None
    for statement in own:
        if statement.section is not section:
            section, ledger.other_matrix = statement.section, False
        ledger.focus.follow(statement)
        jacobians.read_name(statement)
        if statement in taken or statement in ledger.placed:
            continue
        if printing := ledger.atlas.printed_at.get(statement):
            ledger.conditions.follow(statement, ledger.focus.point, only_words=True)
            _claim_equilibrium(ledger, ledger.atlas.mentions[statement], printing)
            taken.update(printing.statements)
        elif ledger.conditions.follow(statement, ledger.focus.point):
            continue
        elif statement in linear:
            jacobians.read_linear(linear[statement])
        elif not (
            jacobians.read_matrix(statement)
            or read_solution(ledger, spectra, statement)
            or spectra.read_polynomial(statement)
        ):
            taken.update(spectra.read_values(statement))
    ledger.placed.update(each for each in ledger.atlas.mentions if each not in ledger.reasons)
    _claim_completeness(ledger)
    return ledger


def _about_the_model(
    model: DraftModel, others: Sequence[System], statements: Sequence[Statement]
) -> tuple[list[Statement], list[Statement]]:
    """The formulas from the model up to a rival of its size, and those that follow a rival."""
    turns = {model.system.first: True}
    printed = dict(zip(model.states, model.system.field(model.functions), strict=True))
    for system in others:
        if len(system.states) < len(model.states) or {*system.states} == {*model.perturbations}:
            continue
        try:
            rates = dict(zip(system.states, system.field(model.functions), strict=True))
        except Unplaced:
            # Unreadable, it is a rival only as a variant: with a delay, a control or noise.
            if len(system.states) > 1 and {*model.states} <= {*system.states}:
                turns[system.first] = False
            continue
        is_alone = len(rates) == 1 and rates.keys() != printed.keys()
        if not is_alone and not cues.LINEARISED.search(system.first.lead):
            turns[system.first] = rates == printed
    own, elsewhere, state = [], [], None
    for statement in statements:
        state = turns.get(statement, state)
        if state:
            own.append(statement)
        elif state is not None and statement.index > model.system.first.index:
            elsewhere.append(statement)
    return own, elsewhere


def _locate(ledger: Ledger, point: Point) -> None:
    """Take the point's coordinates from its first printing that is explicit and exact."""
    definitions = ledger.glossary.definitions

    def is_doubtful(printing: Printing) -> bool:
        names = names_in(printing.coordinates)
        return printing.is_symbolic and any(len(definitions.get(name, [])) > 1 for name in names)

    shared = sum(
        bool(point.notation.keys() & p.notation.keys()) for p in ledger.atlas.points.values()
    )
    for printing in sorted(point.printings, key=is_doubtful):
        try:
            if printing.is_symbolic and shared > 1 and not _is_explained(ledger, printing):
                raise Unplaced("its coordinates are not given")
            coordinates = ledger.atlas.resolve(printing)
            ledger.refuse_decimals(coordinates)
        except Unplaced as reason:
            point.fault = str(reason)
            continue
        point.coordinates, point.source = coordinates, printing
        return


def _is_explained(ledger: Ledger, printing: Printing) -> bool:
    """Whether the coordinates that it names are defined in its own sentence."""
    sentence = printing.statements[0].sentence
    return all(
        any(
            each.statement.sentence is sentence
            for each in ledger.glossary.definitions.get(name, [])
        )
        for name in names_in(printing.coordinates)
    )


def _claim_equilibrium(ledger: Ledger, point: Point, printing: Printing) -> None:
    statements = printing.statements
    try:
        if printing is point.source:
            claim = ledger.add("equilibrium", "equilibrium", statements, None, at=point.coordinates)
            claim.stem, claim.keys["at"] = f"{point.name}-equilibrium", point.name
            point.given = tuple(each for each in claim.keys.get("given", ()) if each.atom == "=")
        elif point.coordinates is None:
            raise Unplaced(point.fault)
        elif printing.is_symbolic or _agrees(ledger, point, printing):
            ledger.placed.update(statements)
        else:
            at = ledger.atlas.resolve(printing)
            ledger.add(f"{point.name}-restated", "equilibrium", statements, None, at=at)
    except Unplaced as reason:
        ledger.fail(statements, reason)
        if printing is point.source:
            point.coordinates, point.fault = None, str(reason)


def _agrees(ledger: Ledger, point: Point, printing: Printing) -> bool:
    pairs = zip(ledger.atlas.resolve(printing), point.coordinates or (), strict=True)
    return all(ledger.glossary.written_out(a) is ledger.glossary.written_out(b) for a, b in pairs)


def _claim_completeness(ledger: Ledger) -> None:
    """ "The system has four equilibria", where just four were found."""
    points = list(ledger.atlas.points.values())
    if any(point.coordinates is None or point.given for point in points):
        return
    for statement in ledger.statements:
        with suppress(ValueError):
            match = cues.COUNTED.search(statement.before)
            word = match[1].lower() if match else ""
            if (int(word) if word.isdigit() else _COUNTS.index(word) + 2) == len(points):
                parts = [part for point in points for part in point.coordinates or ()]
                signed = (part.args[0] if part.op == "div" else part for part in parts)
                keys = {"within": "real"} if any(part.op == "neg" for part in signed) else {}
                names = [point.name for point in points]
                ledger.claims.append(
                    DraftClaim("equilibria", "equilibria", [statement], {"points": names, **keys})
                )
                return
