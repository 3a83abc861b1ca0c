"""`errata report` and `errata explain`."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence

from checker.cli import display, streams
from checker.cli.saving import requested_outputs, save
from checker.cli.status import Status
from checker.errors import InputError, Problem
from checker.reporting import json_results
from checker.reporting.outputs import guard
from checker.verdicts import PaperResult


def report(arguments: Namespace) -> Status:
    outputs = requested_outputs(arguments)
    results: list[PaperResult] = []
    problems: list[Problem] = []
    for path in dict.fromkeys(arguments.paths):
        try:
            results += json_results.load(path)
        except InputError as error:
            problems += error.problems
    streams.complain(*problems)
    guard(outputs.values(), arguments.paths)
    if results and outputs:
        save(outputs, results)
    elif results:
        display.show(results)
    return Status.BAD_INPUT if problems else Status.OK


def explain(arguments: Namespace) -> Status:
    from checker.reporting import explain

    saved = arguments.file.lower().endswith(".json")
    results = json_results.load(arguments.file) if saved else [_checked(arguments)]
    holders = [paper for paper in results if any(each.id == arguments.id for each in paper.claims)]
    if not holders:
        ids = [claim.id for paper in results for claim in paper.claims]
        raise _unknown(arguments.file, arguments.id, ids)
    streams.say("\n".join(explain.render(paper, arguments.id) for paper in holders))
    return Status.OK


def _checked(arguments: Namespace) -> PaperResult:
    """The claim, with the steps on which it rests and the claim that explains it."""
    from checker.parsing.claim_file import load
    from checker.workers.pool import Settings, check_claim, paper_result

    paper = load(arguments.file)
    streams.complain(*paper.warnings)
    claims = {claim.id: claim for claim in paper.claims}
    if arguments.id not in claims:
        raise _unknown(arguments.file, arguments.id, list(claims))
    settings = Settings(arguments.seed, arguments.timeout)
    results, waiting = {}, [arguments.id]
    with settings.worker() as worker:
        while waiting:
            name = waiting.pop()
            if name in claims and name not in results:
                result = results[name] = check_claim(worker, paper, claims[name], settings)
                waiting += [*claims[name].uses, result.diagnosis.caused_by]
    return paper_result(paper, (results[name] for name in claims if name in results), settings.seed)


def _unknown(file: str, claim_id: str, ids: Sequence[str]) -> InputError:
    from difflib import get_close_matches

    hint = "".join(f"; did you mean {near!r}?" for near in get_close_matches(claim_id, ids, n=1))
    return InputError([Problem(file, 1, f"no claim has the id {claim_id!r}{hint}")])
