"""An analysis as a commented claim file."""

from __future__ import annotations

import textwrap

from checker.authoring.derive.analysis import Analysis, Section
from checker.parsing import writer
from checker.safe_text import printable
from checker.verdicts import Verdict

_WIDTH = 100


def claim_file(analysis: Analysis) -> str:
    gaps = sum(len(section.gaps) for section in analysis.sections)
    opening = "Written by `errata derive`. Every claim here was checked, and holds."
    if gaps:
        opening += ' Comments that begin "Not derived" say what is missing.'
    any_results = any(section.results for section in analysis.sections)
    parts = [
        comment("#", opening),
        writer.dump(writer.paper_data(analysis.paper)),
        "claims:\n" if any_results else "claims: []\n",
        textwrap.indent("\n".join(map(_section, analysis.sections)), "  "),
    ]
    return "".join(parts)


def comment(mark: str, text: str) -> str:
    lines = textwrap.wrap(
        printable(text), _WIDTH - 4, break_long_words=False, break_on_hyphens=False
    )
    return "".join(f"{mark} {line}\n" for line in lines)


def _section(section: Section) -> str:
    parts = [comment("#", f"The equilibrium {section.point}")] if section.point else []
    for claim, finding in section.results:
        if finding.verdict is not Verdict.PROVED:
            parts.append(comment("#", "Supported by sampling, but not proved."))
        if finding.certificate:
            parts.append(
                comment("#", f"Method: {finding.method}. Certificate: {finding.certificate}")
            )
        parts.append(writer.dump([writer.claim_data(claim)]))
    parts += [comment("#", f"Not derived: {gap}.") for gap in section.gaps]
    return "".join(parts)
