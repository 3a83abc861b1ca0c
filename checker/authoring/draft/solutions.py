"""The perturbations' names, and their formulas in time as `solution` claims."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.glossary import Local
from checker.authoring.draft.ledger import Ledger
from checker.authoring.draft.model import DraftModel
from checker.authoring.draft.spectra import Spectra
from checker.authoring.draft.statements import Statement, Unplaced
from checker.authoring.draft.system import System
from checker.formula import IMAGINARY_UNIT, Expr, symbol


def find_perturbations(
    model: DraftModel, systems: Sequence[System], statements: Sequence[Statement]
) -> dict[str, str]:
    """Each state's perturbation, with its initial value's name; or none."""
    taken = model.glossary.declared | model.glossary.settled.keys() | {"t"}
    for names in _candidates(model, systems, statements):
        initial = {name: f"{name}0" for name in names if name}
        every = {*initial, *initial.values()}
        if len(every) == 2 * len(model.states) and len(names) == len(initial) and not every & taken:
            return initial
    return {}


def _candidates(
    model: DraftModel, systems: Sequence[System], statements: Sequence[Statement]
) -> Iterator[Sequence[str | None]]:
    """The surest first: links such as x = x* + u, a vector, linear equations, numbered names."""
    links: dict[str, str] = {}
    solved: set[str] = set()
    vectors = []
    for statement in statements:
        if not statement.is_equation:
            continue
        left, right = shapes.name_of(statement.sides[0]), shapes.value_or_none(statement.sides[1])
        if left and right is not None and right.op == "add" and len(right.args) == 2:
            names = right.names | {left}
            states = names & {*model.states}
            rest = [name for name in names - states if not model.glossary.coordinate(name)]
            rest = [name for name in rest if name not in model.parameters]
            simple = all(arg.op == "sym" or arg.op == "neg" for arg in right.args)
            spoken = cues.PERTURBATION.search(statement.sentence.text)
            if simple and len(states) == len(rest) == 1 and (spoken or len(names) == 3):
                links.setdefault(min(states), rest[0])
        if left and right is not None and {"t", f"{left}0"} <= right.names:
            solved.add(left)
        shape = shapes.applied(statement.sides[1])
        if shape and not shape.head and cues.PERTURBATION.search(statement.sentence.text):
            vectors.append([*map(shapes.name_of, shape.items)])
    yield [links.get(state) for state in model.states]
    for vector in vectors:
        if not any(model.glossary.coordinate(name or "") for name in vector):
            yield vector
    for system in systems:
        if cues.LINEARISED.search(system.first.before + system.first.lead):
            yield system.states
    for stem in sorted({name.rstrip("0123456789") for name in solved if name[-1].isdigit()}):
        yield [f"{stem}{place}" for place in range(1, len(model.states) + 1)]


def read_solution(ledger: Ledger, spectra: Spectra, statement: Statement) -> bool:
    model = ledger.model
    name = shapes.name_of(statement.sides[0]) if statement.is_equation else None
    if name is None or name not in model.perturbations:
        return False
    try:
        formula = shapes.read_value(statement.sides[1], model.functions)
        if formula.names & {*model.perturbations, *model.states}:
            return False  # A trajectory, or the perturbation's definition.
        if formula.names.isdisjoint({"t", *model.perturbations.values()}):
            return False
        if "t" not in formula.names and cues.is_conditional(statement):
            return False
        point = ledger.point_for(statement)
        local = ledger.coordinates(point) | {"t": symbol("t")}
        local |= {} if model.glossary.knows("i") else {"i": IMAGINARY_UNIT}
        roots, keys = _roots(ledger, spectra, formula, local)
        u = {name: model.glossary.resolve(formula, statement, local | roots)}
        ledger.add(name, "solution", [statement], point, **keys, u=u)
    except Unplaced as reason:
        ledger.fail([statement], reason)
    return True


def _roots(
    ledger: Ledger, spectra: Spectra, formula: Expr, local: Local
) -> tuple[dict[str, Expr], dict[str, Any]]:
    """What lambda_1 and its kin mean: printed values, or else the roots of a printed factor."""
    letters = "|".join(sorted({*spectra.letters, "lambda"}))
    wanted = {name for name in formula.names if re.fullmatch(rf"(?:{letters})(?:[1-9]|_\w+)", name)}
    wanted -= ledger.glossary.declared
    given, episode = ledger.conditions.given()[0], ledger.focus.episode
    meanings = {
        name: ledger.glossary.adopt(root.definition, local)
        for name, root in spectra.roots.items()
        if name in wanted and root.episode == episode
        if all(each in given for each in root.given if each.atom == "=")
    }
    missing, polynomial = sorted(wanted - meanings.keys()), spectra.polynomial
    if not missing:
        return meanings, {}
    if polynomial is None or polynomial.episode != episode:
        raise Unplaced(f"{missing[0]} is not given at this equilibrium")
    whole, variable = polynomial.formula, polynomial.variable
    parts = whole.args if whole.op == "mul" else (whole,)
    curved = [part for part in parts if spectra.degree(part, variable) > 1]
    if len(curved) != 1 or spectra.degree(curved[0], variable) < len(missing):
        raise Unplaced(f"it is not clear which root {missing[0]} is")
    keys: dict[str, Any] = {"roots": {"names": missing, "of": curved[0]}}
    keys |= {} if variable == "lambda" else {"variable": variable}
    return meanings | {name: symbol(name) for name in missing}, keys
