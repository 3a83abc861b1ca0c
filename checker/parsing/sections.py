"""A claim file's citation, model, abbreviations and points."""

from __future__ import annotations

from collections.abc import Mapping

from checker.model import Citation, Domain, Model, Paper
from checker.parsing import keys, limits
from checker.parsing.declarations import declare, visible_names
from checker.parsing.document import Node
from checker.parsing.reader import Names, Reader


def read_sections(reader: Reader, entries: Mapping[str, Node], elsewhere: Names) -> Paper:
    """`elsewhere` is what the claims declare, which abbreviations and points may mention."""
    citation = _citation(reader, entries.get("paper"))
    model = reader.section(entries.get("model"), "'model'", keys.MODEL)
    roles: dict[str, str] = {}
    equations = _declared(reader, roles, model.get("equations"), "'equations'", "a state")
    if "equations" in model and not model["equations"].value:
        reader.complain(model["equations"].line, "the model has no equations")
    if len(equations) > limits.STATES:
        message = f"the model is over the limit of {limits.STATES} states"
        reader.complain(model["equations"].line, message)
    if not 0 < len(equations) <= limits.STATES:
        reader.finish()  # Without the states, every other formula would be called wrong.
    parameters: dict[str, Domain] = {
        name: domain
        for name, domain, line in reader.domains(model.get("parameters"), "'parameters'")
        if declare(reader, roles, name, "a parameter", line)
    }
    perturbations = _perturbations(reader, roles, model.get("perturbations"), len(equations))
    define = _declared(reader, roles, entries.get("define"), "'define'", "an abbreviation")
    domain = model.get("states")
    real = domain and reader.choice(domain, "state domain", keys.STATE_DOMAINS) == "real"
    names = visible_names(roles, equations)
    wider = names | elsewhere
    return Paper(
        reader.file,
        citation,
        Model(
            {state: reader.formula(node, names) for state, node in equations.items()},
            parameters,
            "real" if real else "nonnegative",
            perturbations,
            reader.conditions(model.get("assume"), names),
        ),
        {name: reader.formula(node, names, wider) for name, node in define.items()},
        {
            name: tuple(
                reader.formula(item, names, wider)
                for item in reader.counted(node, "coordinates", len(equations))
            )
            for name, node in reader.mapping(entries.get("points"), "'points'").items()
        },
    )


def _citation(reader: Reader, node: Node | None) -> Citation:
    entries = reader.section(node, "'paper'", keys.PAPER)
    authors = reader.texts(entries.pop("authors", None), "an author")
    texts = {key: reader.text(value, f"'{key}'") for key, value in entries.items()}
    return Citation(authors=authors, **{"title": "", **texts})


def _declared(
    reader: Reader, roles: dict[str, str], node: Node | None, what: str, role: str
) -> dict[str, Node]:
    entries = reader.named(node, what).items()
    return {
        name: value for name, (line, value) in entries if declare(reader, roles, name, role, line)
    }


def _perturbations(
    reader: Reader, roles: dict[str, str], node: Node | None, size: int
) -> dict[str, str]:
    found = {}
    for name, (line, value) in reader.named(node, "'perturbations'").items():
        found[name] = reader.name(value)
        declare(reader, roles, name, "a perturbation", line)
        declare(reader, roles, found[name], "an initial value", value.line)
    if node and found and len(found) != size:
        message = f"{len(found)} perturbations for a model with {size} states; give one for each"
        reader.complain(node.line, message)
    return found
