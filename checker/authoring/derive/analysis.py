"""Propose each result, check it like any paper's claim, and keep what holds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

from checker import engine
from checker.authoring.derive import proposals
from checker.authoring.derive.proposals import Proposal
from checker.authoring.derive.site import free_stem
from checker.budget import Budget
from checker.errors import InputError, Unsupported
from checker.formula import Expr, names_in
from checker.model import Citation, Claim, Paper
from checker.parsing import claim_file, writer
from checker.review import Runner
from checker.verdicts import Finding, Verdict

_MAX_POINTS = 64

Topic = Callable[[Paper, Budget], Proposal]


@dataclass
class Section:
    point: str | None
    """The equilibrium that it is about, if any."""
    results: list[tuple[Claim, Finding]] = field(default_factory=list)
    gaps: list[str] = field(default_factory=list)
    """What could not be derived, and why."""


@dataclass
class Analysis:
    paper: Paper
    """The model and its equilibria, with no claims."""
    sections: list[Section]


def analyse(source: Paper, run: Runner, timeout: float, seed: int) -> Analysis:
    analysis = Analysis(_model_alone(source), [Section(None)])

    def attempt(subject: str, topic: Topic) -> Proposal:
        section = analysis.sections[-1]
        outcome = run(partial(_propose, topic), analysis.paper, timeout, seed, subject)
        proposal = outcome.value or Proposal(gaps=(outcome.stopped,))
        if proposal.points:
            analysis.paper = replace(analysis.paper, points=proposal.points)
        section.gaps += [f"{subject}: {gap}" for gap in proposal.gaps]
        for choices in proposal.claims:
            for claim in choices:
                checked = run(partial(_check, claim), analysis.paper, timeout, seed, claim.id)
                if checked.value and checked.value.verdict.holds:
                    section.results.append((claim, checked.value))
                    break
            else:
                why = checked.value.reason if checked.value else checked.stopped
                section.gaps.append(f"{subject}: a result did not pass its check ({why})")
        return proposal

    attempt("the equilibria", partial(proposals.equilibria, replace(source, claims=())))
    attempt("the Jacobian", proposals.general_jacobian)
    names = list(analysis.paper.points)
    if len(names) > _MAX_POINTS:
        analysis.sections[0].gaps.append(f"the equilibria after the first {_MAX_POINTS}: too many")
    for name in names[:_MAX_POINTS]:
        analysis.sections.append(Section(name))
        given = attempt("existence", partial(proposals.existence, name)).conditions
        attempt("the Jacobian", partial(proposals.jacobian, name, given))
        attempt("the eigenvalues", partial(proposals.eigenvalues, name, given))
        stable = attempt("local stability", partial(proposals.stability, name, given))
        attempt("the perturbations", partial(proposals.solution, name, given))
        if not stable.unstable:
            conditions = (*given, *stable.conditions)
            attempt("global stability", partial(proposals.global_stability, name, conditions))
    return analysis


def _model_alone(source: Paper) -> Paper:
    """With the abbreviations that the model itself uses, and names for the perturbations."""
    model = source.model
    needed: dict[str, Expr] = {}
    used = names_in([*model.equations.values(), *model.assume])
    while new := {
        name: source.define[name] for name in used & source.define.keys() - needed.keys()
    }:
        needed |= new
        used = names_in(new.values())
    define = {name: value for name, value in source.define.items() if name in needed}
    if not model.perturbations:
        taken = {*model.states, *model.parameters, *define}
        stem = free_stem("u", taken)
        # With ten states, u10 would be both a perturbation and an initial value.
        zero = "0" if len(model.states) < 10 else "_0"
        names = (f"{stem}{place}" for place in range(1, len(model.states) + 1))
        model = replace(model, perturbations={name: name + zero for name in names})
    return Paper(source.file, Citation(f"Analysis of: {source.citation.title}"), model, define)


def _propose(topic: Topic, paper: Paper, budget: Budget) -> Proposal:
    try:
        return topic(paper, budget.inner())
    except Unsupported as gap:
        return Proposal(gaps=(str(gap),))
    except ZeroDivisionError:
        return Proposal(gaps=("a formula is undefined at this point",))


def _check(claim: Claim, paper: Paper, budget: Budget) -> Finding:
    """The claim as it will be read back from the file."""
    points = paper.points if claim.at is None else {str(claim.at): paper.points[str(claim.at)]}
    try:
        read = claim_file.from_data(
            writer.paper_data(replace(paper, points=points, claims=(claim,)))
        )
    except InputError as error:
        return Finding(Verdict.UNDECIDED, reason=error.problems[0].message)
    return engine.check_claim(read, read.claims[0], budget.inner())
