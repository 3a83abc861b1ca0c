"""The schema and the parser agree on keys and shapes."""

from dataclasses import fields
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from checker.errors import InputError
from checker.model import Claim
from checker.parsing import keys
from checker.parsing.claim_file import from_data
from checker.parsing.schema import schema

ROOT = Path(__file__).parents[2]
FILES = [*sorted(ROOT.glob("tests/examples/*.yaml")), min(ROOT.glob("claims/*.yaml"))]
VALIDATOR = Draft7Validator(schema())
PAPER = {
    "format": 1,
    "paper": {"title": "Test"},
    "model": {
        "equations": {"x": "-a*x", "y": "-y"},
        "parameters": {"positive": ["a"]},
        "perturbations": {"u": "u0", "v": "v0"},
    },
    "runs": {"r": {"parameters": {"a": 1}, "start": [1, 1]}},
}
VALUES = {
    **dict.fromkeys(["id", "where", "reason", "reading", "run"], "r"),
    **dict.fromkeys(["polynomial", "function", "derivative", "expression", "value", "time"], "a"),
    **dict.fromkeys(["given", "holds", "iff", "region", "threshold"], "a = 1"),
    **dict.fromkeys([*keys.COUNTS, "tolerance"], 1),
    **yaml.safe_load("""{
        at: [0, 0], free: [k], for: some, variable: s, roots: {names: [p], of: s}, define: {w: 1},
        flow: nonlinear, points: [[0, 0]], within: real, matrix: [[1, 0], [0, 1]], values: [1],
        at_least: true, u: {u: 0}, between: [x, y], leader: x, is: stable, scope: local,
        new_infections: {x: 0}, parameter: a, uses: [], erratum: {note: Wrong.}}"""),
}


def verdicts(data):
    try:
        from_data(data)
    except InputError:
        return False, VALIDATOR.is_valid(data)
    return True, VALIDATOR.is_valid(data)


def test_the_schema_is_a_schema():
    Draft7Validator.check_schema(schema())


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_real_files_are_valid(path):
    VALIDATOR.validate(yaml.safe_load(path.read_text("utf-8")))


def test_every_key_has_a_field_and_every_field_a_key():
    named = {keys.field_name(key) for key in keys.CLAIM_KEYS if key not in keys.COUNTS}
    assert named | {"line", "counts"} == {field.name for field in fields(Claim)}


@pytest.mark.parametrize("kind", keys.KINDS)
def test_both_take_a_kinds_keys_and_no_others(kind):
    own = keys.keys_of(kind)
    special = {"crossing": {"between": ["u", "v"]}, "definiteness": {"is": "positive"}}
    values = {**VALUES, "kind": kind, **special.get(kind, {})}
    full = {key: values[key] for key in own.allowed}
    assert verdicts({**PAPER, "claims": [full]}) == (True, True)
    foreign = next(key for key in ("iff", "matrix") if key not in own.allowed)
    wrong = [{key: full[key] for key in full if key != gone} for gone in own.required]
    for claim in [*wrong, {**full, foreign: values[foreign]}]:
        assert verdicts({**PAPER, "claims": [claim]}) == (False, False), claim


@pytest.mark.parametrize(
    "change",
    [
        "format: 2",
        "extra: 1",
        "paper: {year: 2020}",
        "model: {equations: {}}",
        "model: {equations: {x: 1}, states: complex}",
        "model: {equations: {x: 1}, parameters: {negative: [a]}}",
        "runs: {r: {parameters: {a: 1}}}",
        "claims: [{id: c, kind: lemma}]",
        "claims: [{id: c, kind: stability, at: [0, 0], is: positive}]",
        "claims: [{id: c, kind: spectrum, at: [0, 0]}]",
        "claims: [{id: c, kind: spectrum, at: [0, 0], zero: -1}]",
        "claims: [{id: c, kind: equilibrium, at: [0, 0], tolerance: 1}]",
        "claims: [{id: c, kind: equilibrium, at: {x: 0}}]",
        "claims: [{id: c, kind: unchecked, reason: r, erratum: {note: n, corrected: {z: 1}}}]",
    ],
)
def test_both_reject(change):
    assert verdicts({**PAPER, **yaml.safe_load(change)}) == (False, False)
