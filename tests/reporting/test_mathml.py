import re
from html import unescape
from xml.etree import ElementTree

import pytest

from checker.parsing.plain import parse_condition, parse_formula
from checker.reporting.mathml import compared, typeset


def tree(markup):
    return ElementTree.fromstring(f"<p>{re.sub('<wbr>|&ensp;|&nbsp;', ' ', str(markup))}</p>")


def visible(markup):
    return re.sub(r"\s", "", unescape(re.sub("<[^>]*>", "", str(markup))))


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("a - (b - c)", "a−(b−c)"),
        ("a*(-b)", "a(−b)"),
        ("-(a + b)", "−(a+b)"),
        ("(-a)^2", "(−a)2"),
        ("(a*b)^c", "(ab)c"),
        ("exp(a)^2", "(ea)2"),
        ("2*3*a", "2·3a"),
        ("a^(1/(b*c))", "a1/(bc)"),
        ("0.10*tau", "0.10τ"),
        ("dot(x)", "dxdt"),
    ],
)
def test_brackets_keep_the_meaning(formula, shown):
    markup = typeset((parse_formula(formula),))
    tree(markup)
    assert visible(markup) == shown


@pytest.mark.parametrize(
    ("condition", "shown"),
    [("a < b <= c", "a<b≤c"), ("(a > 0 or b > 0) and c != 1", "(a>0orb>0)andc≠1")],
)
def test_conditions(condition, shown):
    assert visible(typeset((parse_condition(condition),))) == shown


def test_names_get_their_subscripts_and_bars():
    subscripted = tree(typeset((parse_formula("N1_bar"),))).find("math/msub")
    assert [(child.tag, "".join(child.itertext())) for child in subscripted] == [
        ("mover", "N¯"),
        ("mn", "1"),
    ]


@pytest.mark.parametrize(
    ("before", "after", "removed", "added"),
    [
        ("(R5 + a23*mu)/psi", "(a13*R5 + a23*mu)/psi", "", "a13"),
        ("a + b*c", "a - b*c", "+", "−"),
        ("K2*a21 - K1*a11", "K2*a22 - K1*a11", "a21", "a22"),
        ("a + b", "a + b", "", ""),
    ],
)
def test_only_the_difference_is_marked(before, after, removed, added):
    sides = compared((parse_formula(before),), (parse_formula(after),))
    marked = [tree(side).findall(".//*[@class='changed']") for side in sides]
    texts = ["".join(text for node in side for text in node.itertext()) for side in marked]
    assert texts == [removed, added]


def test_a_changed_subscript_is_marked_under_a_power():
    _, after = compared((parse_formula("c + a12^2"),), (parse_formula("c + a13^2"),))
    parts = [(node.text, node.get("class")) for node in tree(after).find("math/msubsup")]
    assert parts == [("a", "changed"), ("13", "changed"), (None, None)]


def test_words_are_escaped_and_compared():
    _, after = compared(("it is <b>stable",), ("it is <b>unstable",))
    assert after == 'it is <mark class="changed">&lt;b&gt;unstable</mark>'
