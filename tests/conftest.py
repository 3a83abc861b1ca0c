"""Fixtures for running the command on claim files made up in a test."""

from pathlib import Path
from typing import NamedTuple

import pytest

from checker.cli import main

# test_labelled_claims.py checks these, more strictly than the plugin would.
collect_ignore = ["families"]

LOGISTIC = """\
format: 1
paper: {title: Logistic growth}
model:
  equations: {x: a*x - b*x^2}
  parameters: {positive: [a, b]}
claims:
"""


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def errata(folder, capsys):
    """Run the command in `folder`."""

    def run(*words):
        try:
            code = main([str(word) for word in words])
        except SystemExit as stop:
            code = stop.code
        return Ran(code, *capsys.readouterr())

    return run


@pytest.fixture
def logistic_file(folder):
    """Write claims on dx/dt = a*x - b*x^2, each the inside of a YAML mapping, from line 7 on."""

    def write(*claims, name="paper.claims.yaml"):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(LOGISTIC + "".join(f"  - {{{claim}}}\n" for claim in claims), "utf-8")
        return name

    return write


@pytest.fixture
def scripted_file(logistic_file, monkeypatch):
    """Write claims for the engine in front/scripted, as id="script, more keys"."""
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parent / "front" / "scripted"))

    def write(name="paper.claims.yaml", **scripts):
        claims = (
            f"id: {claim}, kind: relation, holds: a > 0, where: {script}"
            for claim, script in scripts.items()
        )
        return logistic_file(*claims, name=name)

    return write
