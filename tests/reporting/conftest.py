"""Results spelt out in full, so that these tests depend on no prover."""

import pytest

from checker.parsing.claim_file import loads
from checker.verdicts import (
    ClaimResult,
    Counterexample,
    Diagnosis,
    Finding,
    PaperResult,
    Verdict,
)

MARKUP = "<img src=x onerror=alert(1)></title><script>alert(2)</script> *a* [b](c) `d` | &amp;"

COMMENSAL = f"""
format: 1
paper: {{title: "Host {MARKUP}", authors: ["A. {MARKUP}"], note: "Note {MARKUP}"}}
model:
  equations: {{N1: a1*N1 - N1^2 + a12*N1*N2, N2: a2*N2 - N2^2}}
  parameters: {{positive: [a1, a2, a12]}}
  perturbations: {{u1: u10, u2: u20}}
define:
  tau: a1 + a12*a2
  R: tau*u20/(tau - a2)
  unused: a1^7
points: {{O: [0, 0], E: [tau, a2]}}
runs:
  fig1: {{parameters: {{a1: 1, a2: 2, a12: 0.5}}, start: [0.5, 3], until: 10}}
claims:
  - {{id: O-unstable, kind: stability, where: eq. 3, at: O, is: unstable}}
  - {{id: E-unstable, kind: stability, where: eq. 4, at: E, is: unstable}}
  - id: u1
    kind: solution
    where: "eq. 5 {MARKUP}"
    at: E
    given: tau != a2
    u: {{u1: (u10 - R)*exp(-tau*t) + R*exp(-a2*t)}}
    reading: "Smudged {MARKUP}"
    erratum:
      note: "Recorded {MARKUP}"
      corrected: {{define: {{R: tau*a12*u20/(tau - a2)}}}}
  - id: path
    kind: trajectory
    where: eq. 6
    at: E
    holds: u1 = (u10 - R)*(u2/u20)^(tau/a2) + R*u2/u20
  - {{id: u2, kind: solution, where: eq. 7, at: E, u: {{u2: u20*exp(-a2*t)}}}}
  - {{id: weight, kind: relation, where: eq. 8, given: a1 < 0, holds: a1 > 1}}
  - {{id: lemma, kind: invariant, where: lemma, region: N2 <= a2, uses: [weight]}}
  - {{id: theorem, kind: global_stability, where: theorem, at: E, uses: [lemma, u2]}}
  - {{id: cross, kind: run_crossing, where: fig. 1, run: fig1, between: [N1, N2], time: 0.50}}
  - {{id: hard, kind: relation, where: eq. 9, holds: exp(a1) > a1^2}}
  - {{id: blot, kind: unchecked, where: eq. 10, reason: "Illegible {MARKUP}"}}
"""


def _results(source, findings, file="paper.claims.yaml", **extras):
    """A claim that `findings` leaves out is proved. `extras` adds to a claim's result, by id."""
    paper = loads(source, file)
    claims = tuple(
        ClaimResult(
            claim.id,
            claim.kind,
            claim.where,
            claim.line,
            findings.get(claim.id, Finding(Verdict.PROVED, "normal form", samples=256)),
            erratum_note=claim.erratum and claim.erratum.note,
            **extras.get(claim.id, {}),
        )
        for claim in paper.claims
    )
    return PaperResult(file, paper.citation.title, "ab12" * 16, source, claims, 7, {"numpy": "9.9"})


def _refuted(values, **texts):
    pairs = (pair.split("=") for pair in values.split(";") if pair)
    witness = Counterexample({name.strip(): value.strip() for name, value in pairs}, **texts)
    return Finding(Verdict.REFUTED, counterexample=witness)


@pytest.fixture(scope="session")
def results():
    return _results


@pytest.fixture(scope="session")
def refuted():
    return _refuted


@pytest.fixture(scope="session")
def markup():
    return MARKUP


@pytest.fixture(scope="session")
def commensal():
    values = "a1 = 1; a2 = 1; a12 = 2; u10 = 1; u20 = 1; t = 1"
    # 3/e − 2/e³ is true there, and 3/(2e) − 1/(2e³) is printed.
    wrong = _refuted(values, subject="u1", printed="0.526926", true="1.00406")
    findings = {
        "E-unstable": _refuted("a1 = 1; a2 = 1; a12 = 1", true="-2, -1"),
        "u1": wrong,
        "path": wrong,
        "u2": Finding(Verdict.PROVED, "normal form", side_conditions=("a2 != 0",), samples=256),
        "weight": Finding(Verdict.VACUOUS, reason="No positive a1 is negative."),
        "theorem": Finding(Verdict.PROVED, "Volterra", certificate="N2 - a2*log(N2)"),
        "cross": Finding(Verdict.REFUTED, figures={"crossings": (2.25,)}),
        "hard": Finding(Verdict.UNDECIDED, reason="It ran out of time."),
        "blot": Finding(Verdict.UNCHECKED, reason=f"Illegible {MARKUP}"),
    }
    repair = Diagnosis({"define": {"R": "a12*tau*u20/(tau - a2)"}}, "R lacks the factor a12.")
    return _results(
        COMMENSAL,
        findings,
        file="/home/someone/host.claims.yaml",
        u1={"diagnosis": repair, "corrected_verdict": Verdict.PROVED, "seconds": 1.25},
        path={"diagnosis": Diagnosis(caused_by="u1")},
    )
