"""The claims that say that two formulas are equal, which `simplify` can be asked about."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from checker.formula import all_of, conjuncts, nodes
from checker.model import Claim, Paper
from checker.parsing.claim_file import load
from checker.parsing.writer import dump, paper_data

_IDENTITIES = ("equilibrium", "jacobian", "charpoly", "eigenvalues", "solution")


def is_identity(claim: Claim) -> bool:
    if claim.run or claim.for_ == "some" or claim.iff is not None:
        return False
    if claim.kind in ("trajectory", "relation"):
        holds = all_of(claim.holds)
        has_limit = any(node.op == "limit" for node in nodes(holds))
        return not has_limit and all(part.atom == "=" for part in conjuncts(holds))
    if claim.kind == "crossing":
        return claim.time is not None
    return claim.kind in (*_IDENTITIES, "lyapunov_derivative")


def identities(file: Path) -> Paper:
    """The paper with its identity claims alone."""
    paper = load(file)
    claims = [claim for claim in paper.claims if is_identity(claim)]
    ids = {claim.id for claim in claims}
    kept = (replace(c, uses=tuple(step for step in c.uses if step in ids)) for c in claims)
    return replace(paper, claims=tuple(kept))


def write_as_printed(paper: Paper, folder: Path) -> None:
    """As a claim file with no recorded errata."""
    bare = replace(paper, claims=tuple(replace(claim, erratum=None) for claim in paper.claims))
    (folder / Path(paper.file).name).write_text(dump(paper_data(bare)), encoding="utf-8")
