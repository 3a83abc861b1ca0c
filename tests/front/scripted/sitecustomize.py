"""With this folder on PYTHONPATH, workers get an engine that does what a claim's `where` says.

Real claims cannot be made to crash, hang or contradict themselves on demand.
"""

import os
import signal
import sys
import types

_kept = []


def check_claim(paper, claim, budget):
    from checker.verdicts import Counterexample, Finding, Verdict

    if claim.kind == "unchecked":
        return Finding(Verdict.UNCHECKED, reason=claim.reason)
    for word in claim.where.split():
        if word == "refuted":
            example = Counterexample({"a": "1/2"}, "x", "1", "2", "rationals")
            return Finding(Verdict.REFUTED, reason="The sides differ.", counterexample=example)
        _act(word, budget)
    return Finding(Verdict.PROVED, method=f"script, seed {budget.seed}")


def diagnose(paper, claim, finding, budget):
    from checker.verdicts import Diagnosis

    for word in claim.where.partition("refuted")[2].split():
        _act(word, budget)
    return Diagnosis({"holds": "a = a"}, "A sign is wrong.")


def _act(word, budget):
    from checker.errors import ConflictError
    from checker.verdicts import Finding, Verdict

    if word == "sample":
        budget.fallback(Finding(Verdict.SUPPORTED, method="sampling", samples=256))
    elif word == "announce":
        with open("worker.tmp", "w") as file:
            file.write(str(os.getpid()))
        os.replace("worker.tmp", "worker.pid")
    elif word == "hang":
        sum(range(10**15))  # One native call, which holds the GIL and heeds no signal handler.
    elif word == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    elif word == "exit":
        sys.exit(7)
    elif word == "raise":
        raise TypeError("planted")
    elif word == "allocate":
        _kept.append(bytes(3 * 2**30))
    elif word == "print":
        os.write(1, b"noise from native code\n")
    elif word == "conflict":
        raise ConflictError("proved, yet false at a = 1")


# A worker's first argument lists the modules that it preloads. None of them is needed here.
if len(sys.argv) > 1 and sys.argv[1].startswith("checker.engine"):
    for _name in (*sys.argv[1].split(), "checker.errata.diagnosis"):
        _module = sys.modules[_name] = types.ModuleType(_name)
        _module.check_claim, _module.diagnose = check_claim, diagnose
