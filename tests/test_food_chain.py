"""The food chain of the scale benchmark."""

import pytest
from food_chain import food_chain

from checker.budget import Budget
from checker.engine import check_claim
from checker.parsing.claim_file import from_data
from checker.verdicts import Verdict


@pytest.mark.slow
def test_the_theory_of_eight_species_is_proved():
    paper = from_data(food_chain(8))
    assert (len(paper.model.states), len(paper.model.parameters)) == (8, 30)
    verdicts = [check_claim(paper, claim, Budget.start(120)).verdict for claim in paper.claims]
    assert verdicts == [Verdict.PROVED] * 5


def test_a_wrong_weight_leaves_cross_terms():
    data = food_chain(3)
    data["define"]["w3"] = "w2*b3/a2"
    paper = from_data(data)
    (claim,) = (claim for claim in paper.claims if claim.kind == "lyapunov_derivative")
    assert check_claim(paper, claim, Budget.start()).verdict is Verdict.REFUTED
