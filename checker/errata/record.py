"""What is known of a paper's other claims, found on demand and whatever the order of asking."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from checker.budget import Budget
from checker.engine import check_claim
from checker.errata import drafts
from checker.errata.trees import reached
from checker.errata.verification import sampled
from checker.formula import names_in
from checker.kinds.context import Context
from checker.model import Claim, Paper
from checker.verdicts import Verdict

FORMULA_KINDS = (
    "equilibrium", "jacobian", "eigenvalues", "charpoly", "solution", "crossing",
    "lyapunov_derivative", "reproduction_number", "hopf",
)  # fmt: skip
_MAX_VOUCHERS = 4


class Record:
    def __init__(self, paper: Paper) -> None:
        self.paper = paper
        self.claims = [replace(claim, erratum=None) for claim in paper.claims]
        self.repairs: dict[str, drafts.Correction | None] = {}
        self._verdicts: dict[str, Verdict] = {}
        self._sampled: dict[str, bool | None] = {}
        self._used: dict[str, frozenset[str]] = {}
        self.in_conditions = names_in(
            c for claim in paper.claims for c in claim.given if c.atom != "!="
        )

    def before(self, claim: Claim) -> list[Claim]:
        ids = [other.id for other in self.claims]
        return self.claims[: ids.index(claim.id)] if claim.id in ids else []

    def note(self, claim: Claim, verdict: Verdict) -> None:
        """The verdict of a claim's own check spares a second one."""
        if claim in self.claims:
            self._verdicts[claim.id] = verdict

    def verdict(self, claim: Claim, budget: Budget) -> Verdict:
        if claim.id not in self._verdicts:
            verdict = check_claim(self.paper, claim, own_budget(claim, budget)).verdict
            if not budget.remaining:
                return verdict
            self._verdicts[claim.id] = verdict
        return self._verdicts[claim.id]

    def sampled(self, claim: Claim, budget: Budget) -> bool | None:
        if claim.id not in self._sampled:
            context = Context(self.paper, claim)
            self._sampled[claim.id] = sampled(context, own_budget(claim, budget).seed)
        return self._sampled[claim.id]

    def abbreviations(self, claim: Claim) -> frozenset[str]:
        """Those that its formulas, its point and, if they are its substance, conditions use."""
        if claim.id not in self._used:
            formulas = [*drafts.slots(self.paper, claim).values(), *(claim.iff or ())]
            formulas += () if claim.kind in (*FORMULA_KINDS, "trajectory") else claim.given
            self._used[claim.id] = frozenset(
                reached(formulas, {**self.paper.define, **claim.define})
            )
        return self._used[claim.id]

    def vouches_for(self, name: str, budget: Budget) -> bool:
        """Whether a formula that sampling finds right uses this abbreviation of the paper."""
        users = self._users.get(name, [])[:_MAX_VOUCHERS]
        return any(self.sampled(claim, budget) for claim in users)

    def misdefined(self, budget: Budget) -> set[str]:
        """Names of reproduction numbers that are wrong as printed. To use one would mislead."""
        return {
            claim.value.atom
            for claim in self.claims
            if claim.value is not None
            and claim.value.atom in self.paper.define.keys() - claim.define.keys()
            and self.sampled(claim, budget) is False
            and not self.vouches_for(claim.value.atom, budget)
        }

    @cached_property
    def _users(self) -> dict[str, list[Claim]]:
        found: dict[str, list[Claim]] = {}
        for claim in (claim for claim in self.claims if claim.kind in FORMULA_KINDS):
            formulas = drafts.slots(self.paper, claim).values()
            for name in reached(formulas, {**self.paper.define, **claim.define}):
                if name not in claim.define:
                    found.setdefault(name, []).append(claim)
        return found


_latest: list[Record] = []


def record_of(paper: Paper) -> Record:
    """Only the latest paper's is kept, so that memory stays flat."""
    if not _latest or _latest[0].paper is not paper:
        _latest[:] = [Record(paper)]
    return _latest[0]


def own_budget(claim: Claim, budget: Budget) -> Budget:
    """Seeded as that claim's own check is, so that it does not matter who asks."""
    return Budget.start(budget.remaining, budget.run_seed, claim.id)
