"""A JSON Schema of the claim file, for completion in editors.

It covers keys and shapes. Names, counts and formulas are the parser's to check. An editor's YAML
reader retypes `0` and `no`, so any scalar passes as text.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from checker.parsing import keys
from checker.parsing.keys import Key, Keys

Schema = dict[str, Any]


def schema() -> Schema:
    fields = {name: _field(key) for name, key in keys.CLAIM_KEYS.items()}
    changes = {name: field for name, field in fields.items() if name != "erratum"}
    claim = _section(Keys(keys.EVERY_CLAIM.required, tuple(fields)), fields)
    model = {
        "equations": {**_each(_ref("text")), "type": "object", "minProperties": 1},
        "states": {"enum": list(keys.STATE_DOMAINS)},
        "parameters": _ref("domains"),
        "perturbations": _each(_ref("text")),
        "assume": _ref("texts"),
    }
    run = {"parameters": _each(_ref("text")), "start": _ref("texts"), "until": _ref("text")}
    paper = {**dict.fromkeys(keys.PAPER.allowed, _ref("text")), "authors": _ref("texts")}
    file = {
        "format": {"enum": [1, "1"]},
        "paper": _section(keys.PAPER, paper),
        "model": _section(keys.MODEL, model),
        "define": _each(_ref("text")),
        "points": _each(_ref("texts")),
        "runs": _each(_section(keys.RUN, run)),
        "claims": _one_or_many(_ref("claim"), {"type": "null"}),
    }
    signs = _section(Keys(optional=keys.DOMAINS), dict.fromkeys(keys.DOMAINS, _ref("texts")))
    corrected = {**_section(Keys(optional=tuple(changes)), changes), "type": ["object", "null"]}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "ode-errata claim file, format 1",
        **_section(keys.FILE, file),
        "definitions": {
            "text": {"type": ["string", "number", "boolean", "null"]},
            "texts": _one_or_many(_ref("text")),
            "domains": {"anyOf": [signs, _ref("texts")]},
            "roots": _section(keys.ROOTS, {"names": _ref("texts"), "of": _ref("text")}),
            "erratum": _section(keys.ERRATUM, {"note": _ref("text"), "corrected": corrected}),
            "claim": {
                **claim,
                "dependencies": {"tolerance": ["run"]},
                "allOf": [_rule(kind) for kind in keys.KINDS],
            },
        },
    }


def _rule(kind: str) -> Schema:
    own = keys.keys_of(kind)
    rule: Schema = {"required": list(own.required), "propertyNames": {"enum": list(own.allowed)}}
    if kind in keys.IS_CHOICES:
        rule["properties"] = {"is": {"enum": list(keys.IS_CHOICES[kind])}}
    if kind == "spectrum":
        rule["anyOf"] = [{"required": [count]} for count in keys.COUNTS]
    return {"if": {"required": ["kind"], "properties": {"kind": {"const": kind}}}, "then": rule}


def _field(key: Key) -> Schema:
    return {"description": key.meaning, **_shape(key)}


def _shape(key: Key) -> Schema:
    match key.shape:
        case "choice":
            return {"enum": list(key.choices)}
        case "flag":
            return {"enum": [True, False, *keys.FLAGS]}
        case "count":
            return {"type": ["integer", "string"], "minimum": 0, "pattern": "^[0-9]+$"}
        case "named_formulas":
            return _each(_ref("text"))
        case "matrix" | "points":
            return _one_or_many(_ref("texts"))
        case "domains" | "roots" | "erratum":
            name: str = key.shape
        case "text" | "name" | "amount" | "formula":
            name = "text"
        case _:
            name = "texts"
    # Draft 7 ignores a description that stands beside a bare $ref.
    return {"allOf": [_ref(name)]}


def _section(own: Keys, properties: Mapping[str, Schema]) -> Schema:
    return {
        "type": "object",
        "required": list(own.required),
        "properties": {name: properties[name] for name in own.allowed},
        "additionalProperties": False,
    }


def _each(value: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": value}


def _one_or_many(item: Schema, *others: Schema) -> Schema:
    return {"anyOf": [{"type": "array", "items": item}, item, *others]}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}
