"""The LaTeX grammar, against the same formulas in plain text."""

import random
from pathlib import Path

import pytest

from checker.errors import InputError
from checker.formula import Expr, call, names_in, rewrite
from checker.latex_printing import latex
from checker.parsing.claim_file import load, loads
from checker.parsing.formula_error import FormulaError
from checker.parsing.latex import parse_latex
from checker.parsing.plain import parse_condition, parse_formula

ROOT = Path(__file__).parents[2]
NAMES = (
    "a b c d x x_bar y y_bar a1 a11 a_12 K1 K3 C N1 N1_bar u1 u10 V R0 S I S0 beta_h gamma "
    "epsilon omega Vmax Km Astar lambda"
)
DECLARED = frozenset(NAMES.split())


def from_plain(text, names=DECLARED):
    return (parse_condition if set(text) & set("<=>") else parse_formula)(text, names)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (r"$a_{11}(K_1 + CK_3)\bar{N}_1$", "a11*(K1 + C*K3)*N1_bar"),
        (r"a_{12} + a_{1,2}", "a_12 + a_12"),
        (r"\overline{N_1} \bar N_1 N_1^* N^{*}_1 {N_1}^\ast", "N1_bar*N1_bar*N1_bar*N1_bar*N1_bar"),
        (r"{x^*}^2 + x^{*2} + \bar{x}^2 + (x^*)^2", "x_bar^2 + x_bar^2 + x_bar^2 + x_bar^2"),
        (r"A^* N^2_1", "Astar*N1^2"),
        (r"\gamma SI - \beta_{\mathrm{h}} I", "gamma*S*I - beta_h*I"),
        (r"\mathcal{R}_0 \varepsilon {\rm Km} V_{\max} K_m", "R0*epsilon*Km*Vmax*Km"),
        (r"S^0 - S(0) + x^0", "S0 - S0 + x^0"),
        (r"\dot{V} + \frac{dV}{dt} + dV/dt + V'", "dot(V) + dot(V) + dot(V) + dot(V)"),
        (r"\frac{\mathrm{d}}{\mathrm{d}t}(xy) + \dot N_1(t)", "dot(x*y) + dot(N1)"),
        (r"\ddot x - \frac{d^2x}{dt^2}", "dot(dot(x)) - dot(dot(x))"),
        (r"\frac{\partial V}{\partial N_1}", "diff(V, N1)"),
        (r"\frac{\partial^2 V}{\partial x \partial y}", "diff(diff(V, x), y)"),
        (r"\frac{da}{db}", "d*a/(d*b)"),
        (r"u_1(t) + x(t)y(t)", "u1 + x*y"),
        (r"\frac12 + \tfrac ab + \dfrac{a}2x + {a \over b}", "1/2 + a/b + a/2*x + a/b"),
        (r"x^23 + a_11", "x^2*3 + a1*1"),
        (r"\sqrt ab + \sqrt[3]{x}", "sqrt(a)*b + x^(1/3)"),
        (r"u_{10}e^{-a_1 t} \mathrm{e}^x \exp\{at\}", "u10*exp(-a1*t)*exp(x)*exp(a*t)"),
        (r"\cosh \sqrt{ab}t + \sinh\sqrt{ab}\,t", "cosh(sqrt(a*b)*t) + sinh(sqrt(a*b)*t)"),
        (r"\sin^2 x \cos \omega t", "sin(x)^2*cos(omega*t)"),
        (r"\ln\frac{x}{y} - \ln(x)y + \log_{10} x", "log(x/y) - log(x)*y + log(x)/log(10)"),
        (r"\max\{a, b\} \operatorname{min}(a, b, c)", "max(a, b)*min(a, b, c)"),
        (r"a|x - y||b| + \left|x|y|\right|", "a*abs(x - y)*abs(b) + abs(x*abs(y))"),
        (r"\left\{ a\bigl[b + c\bigr] \right\}\,\; \! \quad x.", "a*(b + c)*x"),
        (r"\left( a \right. \\ &+ \left. b \right) \tag{3}", "a + b"),
        (r"-ab \cdot c \times -x + a/b \cdot c", "-a*b*c*(-x) + a/b*c"),
        (r"1.5\times10^{-3} + 3e7 + 0.10 + 2\pi", "1.5e-3 + 3e7 + 0.10 + 2*pi"),
        (r"λ² − γ", "lambda^2 - gamma"),
        (r"\operatorname{tr}(J) \det J - J_{12}", "trace(J)*det(J) - J[1, 2]"),
        (r"\lim_{t \to \infty} u_1 = 0", "limit(u1) = 0"),
        (r"0 < a \le b \text{ and } c \neq 1", "0 < a <= b and c != 1"),
        (r"a > 0, \quad b \geq 0", "a > 0 and b >= 0"),
        (r"\neg (a < b \lor a > c)", "not (a < b or a > c)"),
    ],
)
def test_reads_what_is_printed(written, meant):
    assert parse_latex(written, DECLARED) is from_plain(meant)


@pytest.mark.parametrize(
    ("written", "spot", "words"),
    [
        (r"a + \foo b", r"\foo", r"unknown command \foo"),
        (r"a + k_1", "k_1", "'k1'; did you mean 'K1'"),
        (r"abzc", "zc", "'z'"),
        (r"a/bc", "c", "a/(b*c) or a/b*c"),
        (r"1/2x", "x", "1/(2*x) or 1/2*x"),
        (r"\ln x/y", "/y", "log(x/y) or log(x)/y"),
        (r"\sin x (a + b)", "(a", "sin(x*(a + b)) or sin(x)*(a + b)"),
        (r"\ln(x)^2", "^2", "of log(x) or of x"),
        (r"\sin^{-1} x", r"\sin", "inverse"),
        (r"2\frac{1}{2}", r"\frac", "2 + 1/2 or 2*(1/2)"),
        (r"V(t)", "(t)", "V*t"),
        (r"{a + b}c", "{a", "braces"),
        (r"c - {a + b}", "{a", "braces"),
        (r"{ab}^2", "{a", "braces"),
        (r"x^2^3", "^3", "double superscript"),
        (r"x^-1", "-1", "ends too early"),
        (r"a \pm b", r"\pm", "two readings"),
        (r"(a + b]", "(a", "no matching )"),
        (r"\frac{a}{b", "{b", "never closed"),
        (r"a \\ b", r"\\", "unexpected"),
        (r"1 000", "000", "two numbers"),
        (r"a, b > 0", ", b", "unexpected"),
        (r"\overline{a + b}", r"\over", "single name"),
        (r"\frac{d}{dt} x y", "x y", "how far"),
    ],
)
def test_an_error_points_at_the_spot(written, spot, words):
    with pytest.raises(FormulaError) as caught:
        parse_latex(written, DECLARED)
    assert written[caught.value.column - 1 :].startswith(spot)
    assert words in caught.value.message


def test_letters_that_divide_in_two_ways_give_both_readings():
    with pytest.raises(FormulaError, match=r"K\*m or Km"):
        parse_latex("Km", {"K", "m", "Km"})
    with pytest.raises(FormulaError, match="a11 or a_11"):
        parse_latex("a_{11}", {"a11", "a_11"})
    assert parse_latex("aKm", {"a", "Km"}) is from_plain("a*Km")


def test_declared_names_beat_constants_and_look_alikes():
    assert parse_latex(r"e^2 \pi", {"e", "pi"}) is from_plain("e^2*pi", {"e", "pi"})
    assert parse_latex(r"\pi", {"p_i"}) is from_plain("pi")
    assert parse_latex(r"x^*", {"x_star", "x_bar"}).atom == "x_star"


def test_a_claim_file_reports_the_line():
    text = "format: 1\npaper: {title: T}\nmodel:\n  parameters: {positive: [r]}\n  equations:\n"
    paper = loads(text + "    x: $rx(1 - x)$\n")
    assert paper.model.equations["x"] is from_plain("r*x*(1 - x)", {"r", "x"})
    with pytest.raises(InputError, match=r":6: .*unknown command \\sum"):
        loads(text + "    x: $r\\sum x$\n")


@pytest.mark.parametrize(
    "piece", ["(", "{", "-", r"\sqrt", r"\frac", r"\sin", r"\bar", r"\neg", "x^{", "a/", "|", "ab"]
)
def test_deep_or_long_text_is_an_input_error(piece):
    for count in (1500, 30_000):
        with pytest.raises(FormulaError):
            parse_latex(piece * count + " x" + "}" * (piece.count("{") * count), DECLARED)


def test_any_text_gives_a_value_or_an_input_error():
    pieces = (
        r"a x N d t e J 0 1 2 . , _ _ ^ ^ { { } } ( ) [ ] | + - * / = < ' & \\ \ $ é ² ٣ \frac "
        r"\sqrt \bar \dot \left \right \sin \ln \max \lim \partial \mathrm \text \det \over \neg "
        r"\land \times \beta \prime {} {a} (x) dt \mathrm{d} {\rm"
    )
    choices, generator, read = [*pieces.split(), " ", "\n"], random.Random(7), 0
    for attempt in range(8000):
        text = "".join(generator.choices(choices, k=generator.randint(0, 7)))
        try:
            read += isinstance(parse_latex(text, DECLARED if attempt % 2 else None), Expr)
        except FormulaError as error:
            assert 1 <= error.column <= len(text) + 1
    assert read > 100


def formulas_in(value):
    if isinstance(value, Expr):
        yield value
    elif isinstance(value, dict):
        yield from formulas_in(list(value.values()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from formulas_in(item)
    elif hasattr(value, "__dataclass_fields__"):
        yield from formulas_in(vars(value))


def with_exp(node):
    """e^x and exp(x) are printed alike."""
    power_of_e = node.op == "pow" and node.args[0] is Expr("const", atom="e")
    return call("exp", node.args[1]) if power_of_e else node


@pytest.mark.parametrize(
    "path",
    sorted([*ROOT.glob("claims/*.claims.yaml"), *ROOT.glob("tests/examples/*.claims.yaml")]),
    ids=lambda path: path.name,
)
def test_every_transcribed_formula_survives_printing(path):
    formulas = set(formulas_in(load(path)))
    names = names_in(formulas)
    assert formulas
    for formula in formulas:
        assert parse_latex(latex(formula), names) is rewrite(formula, with_exp), latex(formula)


def test_random_formulas_survive_printing():
    generator = random.Random(3)
    names = ["d", "e", "x", "x0", "N1_bar", "Abar1", "beta_h", "Is", "S_star", "k_on_2", "J1"]
    forms = (
        "(#+#) (#-#) (#*#) (#*#*#) (#/#) (#^#) (-#) exp(#) log(#) sqrt(#) abs(#) sin(#) max(#,#) "
        "dot(#) diff(#,x) limit(#)"
    )

    def grown(depth):
        if not depth:
            return generator.choice([*names, "t", "pi", "0", "2", "10", "0.10", "3e7", "det(J)"])
        first, *rest = generator.choice(forms.split()).split("#")
        return first + "".join(grown(generator.randrange(depth)) + text for text in rest)

    for _ in range(1500):
        formula = parse_formula(grown(4), names)
        assert parse_latex(latex(formula), names) is formula, latex(formula)


def test_printing_follows_the_conventions_of_print():
    formula = parse_formula("-a11*N1_bar^2/(beta_h + 1) + 2*exp(-tau*t)")
    assert latex(formula) == (
        r"-\frac{a_{11} \bar{N}_{1}^{2}}{\beta_{h} + 1} + 2 \mathrm{e}^{-\tau t}"
    )
