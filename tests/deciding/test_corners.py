"""x·|x| has the slope 0 at 0, where the chain rule divides by |x|."""

from checker.budget import Budget
from checker.engine import check_claim
from checker.parsing.claim_file import from_data


def test_a_derivative_on_a_corner_is_not_refuted_as_undefined():
    model = {"equations": {"x": "a"}, "states": "real", "parameters": {"positive": ["a"]}}
    claims = [
        {"id": name, "kind": "relation", "given": "x = 0", "holds": holds}
        for name, holds in [
            ("dot", "dot(x*abs(x)) = 0"),
            ("diff", "diff(x*abs(x), x) = 0"),
            ("printed", "x/abs(x) = 0"),
        ]
    ]
    paper = from_data({"format": "1", "paper": {"title": "T"}, "model": model, "claims": claims})
    failing = [c.id for c in paper.claims if check_claim(paper, c, Budget.start()).verdict.fails]
    assert failing == ["printed"]
