"""A file's numerical examples, with every value written out as a number."""

from __future__ import annotations

import cmath

from checker.formula import Expr
from checker.model import Domain, Paper, Run
from checker.parsing import keys
from checker.parsing.abbreviations import Abbreviations, Cycle
from checker.parsing.document import Node
from checker.parsing.magnitude import TooLarge, exact_value
from checker.parsing.names import find_label
from checker.parsing.reader import UNREAD, Reader


def read_runs(reader: Reader, node: Node | None, paper: Paper) -> dict[str, Run]:
    entries = reader.mapping(node, "'runs'")
    return {name: _run(reader, name, value, paper) for name, value in entries.items()}


def _run(reader: Reader, name: str, node: Node, paper: Paper) -> Run:
    model = paper.model
    entries = reader.section(node, f"the run '{name}'", keys.RUN)
    names = frozenset((*model.parameters, *paper.define))
    written = reader.named(entries.get("parameters"), "a run's 'parameters'")
    for parameter, (line, _) in written.items():
        if parameter not in model.parameters:
            reader.not_among(line, parameter, "parameter", model.parameters)
    missing = [parameter for parameter in model.parameters if parameter not in written]
    if missing and entries:
        message = f"the run '{name}' gives no value for {', '.join(missing)}"
        reader.complain(entries.get("parameters", node).line, message)
    given = {key: reader.formula(value, names) for key, (_, value) in written.items()}
    known = Abbreviations({**paper.define, **given, **dict.fromkeys(missing, UNREAD)})

    def number(formula: Expr, what: str, domain: Domain, line: int) -> Expr:
        if fault := _fault(known, formula, domain):
            reader.complain(line, f"in the run '{name}', {what} {fault}")
            return UNREAD
        return known.written_out(formula)

    parameters = {
        key: number(given[key], key, domain, written[key][1].line)
        for key, domain in model.parameters.items()
        if key in given
    }
    start = tuple(
        number(formula, f"the start of {state}", model.state_domain, line)
        for state, (formula, line) in zip(
            model.states, _start(reader, entries.get("start"), paper, names), strict=False
        )
    )
    until = reader.amount(entries["until"], "'until'") if "until" in entries else None
    if until == 0:
        reader.complain(entries["until"].line, "'until' must be positive")
    return Run(name, parameters, start, until) if until else Run(name, parameters, start)


def _start(
    reader: Reader, node: Node | None, paper: Paper, names: frozenset[str]
) -> list[tuple[Expr, int]]:
    if node is None:
        return []
    if isinstance(node.value, str) and (point := find_label(node.value, paper.points)):
        return [(coordinate, node.line) for coordinate in paper.points[point]]
    items = reader.counted(node, "starting values", len(paper.model.states))
    return [(reader.formula(item, names), item.line) for item in items]


def _fault(known: Abbreviations, formula: Expr, domain: Domain) -> str | None:
    try:
        known.mentions(formula)
    except (Cycle, TooLarge) as error:
        return f"has no value: {error}"
    value, formula = known.gauge.measure(formula).value, known.written_out(formula)
    if value is None:
        names = ", ".join(sorted(formula.names))
        return f"must be a number, but depends on {names or 'the flow'}"
    if not cmath.isfinite(value) or abs(value.imag) > 1e-12 * abs(value.real):
        return "must be a real number, below 1e308"
    exact = exact_value(formula)
    size = value.real if exact is None else exact
    if domain != "real" and (size < 0 or (size == 0 and domain == "positive")):
        return f"is {value.real:g}, but is declared {domain}"
    return None
