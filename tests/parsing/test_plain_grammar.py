from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.formula import Expr, rational_value, substitute, symbol
from checker.parsing.magnitude import exact_value
from checker.parsing.plain import FormulaError, parse_condition, parse_formula
from checker.printing import plain

NAMES = {"a", "b", "c", "x", "N1", "N1_bar", "k_2", "beta", "lambda1", "mu", "S", "Delta"}
quick = settings(max_examples=200, derandomize=True, deadline=None, database=None)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", "-4"),
        ("(-2)^2", "4"),
        ("2^3^2", "512"),
        ("2**3**2", "512"),
        ("2^-1*4", "2"),
        ("2^-1^2", "1/2"),
        ("8/4/2", "1"),
        ("8/4*2", "4"),
        ("8/-4*2", "-4"),
        ("8 - 4 - 2", "2"),
        ("8 - -4*2", "16"),
        ("+1 + +2", "3"),
        ("0.1 + 0.2", "3/10"),
        (".5 + 5.", "11/2"),
        ("3e7", "30000000"),
        ("1.5E-3", "3/2000"),
        ("1.5e−3", "3/2000"),
        ("2 × 10⁻³", "1/500"),
        ("−3²·2", "-18"),
        ("2¹⁰ ÷ 4", "256"),
        ("½\u00a0+\u200b¾", "5/4"),
    ],
)
def test_arithmetic(text, value):
    assert exact_value(parse_formula(text)) == Fraction(value)


@pytest.mark.parametrize(
    ("pasted", "typed"),
    [
        ("β·S − μ", "beta*S - mu"),
        ("µ + Δ + ∆", "mu + Delta + Delta"),
        ("λ₁ + λ1", "lambda1 + lambda1"),
        ("N₁² – k₂", "N1^2 - k_2"),
        ("N̄1 + N̄₁", "N1_bar + N1_bar"),
        ("𝑎 ∗ 𝛽", "a*beta"),
        ("√(a) + π", "sqrt(a) + pi"),
        ("ln(a)", "log(a)"),
    ],
)
def test_pasted_text_reads_as_typed(pasted, typed):
    assert parse_formula(pasted, NAMES) is parse_formula(typed, NAMES)


@pytest.mark.parametrize(
    ("short", "explicit"),
    [
        ("a < b ≤ c", "(a < b) and (b <= c)"),
        ("a = b == c", "a = b and b = c"),
        ("a ≠ b or b ≥ c and c > 1", "a != b or (b >= c and c > 1)"),
        ("not a < b and b < c", "(not (a < b)) and b < c"),
        ("(a + b)*c > 1", "((a + b)*c > 1)"),
    ],
)
def test_conditions_group(short, explicit):
    assert parse_condition(short, NAMES) is parse_condition(explicit, NAMES)


def test_trees_keep_what_was_printed():
    assert repr(parse_formula("0*a - 1.50*b/c")) == "add(mul(0, a), neg(div(mul(1.50, b), c)))"
    assert parse_formula("J[1, 2]").atom == (1, 2)
    assert repr(parse_formula("diff(dot(x), a)*det(J)")) == "mul(diff(dot(x), a), det)"


@pytest.mark.parametrize("name", ["e", "pi", "J", "t", "max", "det", "lambda"])
def test_a_declared_name_is_an_ordinary_symbol(name):
    assert parse_formula(name, {name}) is symbol(name)


def test_undeclared_e_and_pi_are_constants_but_never_part_of_a_number():
    assert [parse_formula(name, NAMES).op for name in ("e", "pi", "t")] == ["const", "const", "sym"]
    assert rational_value(parse_formula("2e-3", {"e"})) == Fraction(1, 500)


@pytest.mark.parametrize(
    ("text", "column", "advice"),
    [
        ("2a", 2, "did you mean '2*a'?"),
        ("a(b + c)", 2, "did you mean 'a*(b + c)'?"),
        ("a b", 3, "did you mean 'a*b'?"),
        ("(a)(b)", 4, "missing '*'"),
        ("βS", 1, "'beta*S'"),
        ("1 + betta", 5, "did you mean 'beta'?"),
        ("n1 + zz", 1, "did you mean 'N1'? and unknown name 'zz'"),
        ("sqr(a)", 1, "did you mean 'sqrt'?"),
        ("sin a", 1, "write sin(…)"),
        ("1,5*a", 2, "write '1.5'"),
        ("exp(0,5)", 6, "write '0.5'"),
        ("log(a, 2)", 1, "one argument"),
        ("a*(b + c", 3, "never closed"),
        ("a)", 2, "no '('"),
        ("a*[b + c]", 3, "round brackets"),
        ("a +", 4, "missing at the end"),
        ("|a|", 1, "abs(x)"),
        (r"\frac{a}{b}", 1, "wrapped in $…$"),
        ("a = b", 1, "found a condition"),
        ("(a < b)*c", 10, "cannot be used as a number"),
        ("diff(a, 2*x)", 1, "diff(F, x)"),
        ("J[0, 1]", 1, "counting from 1"),
        ("trace(a)", 1, "trace(J)"),
        ("", 1, "empty"),
        ("1e99999999999", 1, "over the limit"),
        pytest.param("9" * 5000, 1, "over the limit", id="digits"),
        pytest.param("(" * 9000 + "a" + ")" * 9000, 52, "over the limit", id="brackets"),
        pytest.param("-" * 9000 + "a", 52, "over the limit", id="signs"),
        pytest.param("a" + "/a" * 900, 1, "over the limit", id="quotients"),
    ],
)
def test_a_mistake_is_located_and_explained(text, column, advice):
    with pytest.raises(FormulaError) as caught:
        parse_formula(text, NAMES)
    assert advice in caught.value.message
    assert caught.value.column == column


def test_the_deepest_allowed_nesting_fits_the_stack():
    assert parse_formula("(" * 50 + "a" + ")" * 50) is symbol("a")


@pytest.mark.parametrize("text", ["a + b", "a and b < c", "not a"])
def test_a_formula_is_not_a_condition(text):
    with pytest.raises(FormulaError, match="condition"):
        parse_condition(text, NAMES)


PIECES = [*"ab1.e+-*/^()[],<=>!²⁻½λ₁− Jt", "and ", "not ", "max(", "diff(", "det(", "J[", "\u0304"]


@quick
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_a_tree_that_prints_back_or_an_error(text):
    for parse in (parse_formula, parse_condition):
        try:
            tree = parse(text, NAMES)
        except FormulaError as error:
            assert 1 <= error.column <= len(text) + 1
        else:
            assert parse(plain(tree), NAMES) is tree


def _branches(parts):
    exponents = st.sampled_from(["2", "-1", "-2"]).map(parse_formula)
    return st.one_of(
        st.builds(Expr, st.sampled_from(["add", "mul", "div"]), st.tuples(parts, parts)),
        st.builds(Expr, st.just("neg"), st.tuples(parts)),
        st.builds(Expr, st.just("pow"), st.tuples(parts, exponents)),
    )


LEAVES = [symbol("a"), symbol("b"), Expr("num", atom=Fraction(2, 3)), parse_formula("0.10")]


@quick
@given(st.recursive(st.sampled_from(LEAVES), _branches, max_leaves=8))
def test_printing_any_tree_keeps_its_value(tree):
    point = {"a": parse_formula("7/11"), "b": parse_formula("-13/5")}
    again = parse_formula(plain(tree))
    assert exact_value(substitute(again, point)) == exact_value(substitute(tree, point))
