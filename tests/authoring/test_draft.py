"""Drafts of manuscripts in several styles. Their mathematics is right but for planted errors."""

import random
from functools import cache
from pathlib import Path

import pytest

from checker.authoring.draft import draft
from checker.budget import Budget
from checker.engine import check_claim
from checker.errors import InputError
from checker.parsing.claim_file import loads
from checker.printing import plain

FOLDER = Path(__file__).parent / "manuscripts"
LOGISTIC = r"The model is $$\dot x = rx(1 - x/K), \quad \dot y = xy - my.$$" + "\n\n"
POINTS = LOGISTIC + "Its equilibria are $E_0 = (0, 0)$ and $E_1 = (K, 0)$.\n\n"

# By manuscript, the claims that it prints. A "!" marks a planted error.
PRINTED = {
    "seir.tex": "E0-equilibrium E_star-equilibrium jacobian E0-jacobian E0-eigenvalues E0-factor "
    "!E_star-jacobian E_star-charpoly",
    "sirs.tex": "E0-equilibrium E0-jacobian E0-eigenvalues E0-charpoly",
    "chemostat.md": "P0-equilibrium equilibria P1-equilibrium P0-jacobian P0-eigenvalues "
    "P1-charpoly !P1-eigenvalues",
    "predation.txt": "point1-equilibrium equilibria point2-equilibrium point3-equilibrium jacobian "
    "point1-eigenvalues point2-jacobian point2-eigenvalues point2-eta point2-xi point3-jacobian "
    "point3-charpoly point3-charpoly-2 !point3-eigenvalues",
    "oscillator.md": "O-equilibrium Q_plus-equilibrium Q_minus-equilibrium Q_plus-jacobian "
    "Q_plus-eigenvalues",
    "logistic.md": "N0-equilibrium N_star-equilibrium N_star-eigenvalues",
    "constant-population.tex": "E1-equilibrium E2-equilibrium E1-jacobian E1-eigenvalues "
    "E2-jacobian E2-eigenvalues E2-factor",
    "holling.md": "E0-equilibrium E1-equilibrium E2-equilibrium jacobian E0-jacobian "
    "E0-eigenvalues E1-jacobian E1-eigenvalues E2-jacobian E2-charpoly E2-eigenvalues "
    "E2-eigenvalues-2",
    "competition.txt": "point1-equilibrium point2-equilibrium point3-equilibrium "
    "point4-equilibrium jacobian point2-jacobian point2-eigenvalues point4-jacobian "
    "point4-eigenvalues",
    "virus.tex": "E_bar-equilibrium point2-equilibrium E_bar-jacobian E_bar-charpoly "
    "point2-charpoly",
    "mutualism.md": "S1-equilibrium S2-equilibrium S3-equilibrium S1-jacobian S1-eigenvalues S1-p "
    "S1-q S2-jacobian S2-eigenvalues S2-p S3-eigenvalues S3-p",
    "reduced.tex": "P0-equilibrium P_star-equilibrium P0-jacobian P0-eigenvalues",
    "crowding.tex": "E0-equilibrium E1-equilibrium E2-equilibrium E0-eigenvalues E1-eigenvalues "
    "E2-jacobian E2-charpoly",
    "tumour.tex": "P_tf-equilibrium jacobian P_tf-jacobian P_tf-eigenvalues",
    "equation-editor.tex": "point1-equilibrium equilibria point2-equilibrium point3-equilibrium "
    "point4-equilibrium point1-charpoly point1-eigenvalues point4-jacobian point4-eigenvalues",
    "own-macros.tex": "O-equilibrium A-equilibrium B-equilibrium A-jacobian A-eigenvalues "
    "B-jacobian",
    "braced.tex": "E0-equilibrium E1-equilibrium E1-jacobian E1-eigenvalues",
    "enzyme.tex": "point1-equilibrium",
    "bed-nets.tex": "E0-equilibrium E0-jacobian E0-charpoly E1-equilibrium",
    "expression.qmd": "!point1-equilibrium point1-jacobian point1-eigenvalues",
}


@cache
def drafted(name):
    return loads(draft((FOLDER / name).read_text(encoding="utf-8"), name))


def from_text(text):
    return loads(draft(text, "paper.md"))


def equations(paper):
    return {state: plain(rate) for state, rate in paper.model.equations.items()}


def verdicts(paper):
    return {
        claim.id: check_claim(paper, claim, Budget.start()).verdict
        for claim in paper.claims
        if claim.kind != "unchecked"
    }


@pytest.mark.parametrize("name", PRINTED)
def test_finds_the_claims_and_only_the_planted_errors(name):
    assert verdicts(drafted(name)) == {
        claim.lstrip("!"): "refuted" if claim[0] == "!" else "proved"
        for claim in PRINTED[name].split()
    }


def test_the_model_is_as_printed_with_macros_expanded():
    paper = drafted("seir.tex")
    assert equations(paper) == {
        "S": "Lambda - beta*S*I - mu*S",
        "E": "beta*S*I - k1*E",
        "I": "varepsilon*E - k2*I",
        "R": "gamma*I - mu*R",
    }
    assert set(paper.model.parameters) == {"Lambda", "beta", "mu", "varepsilon", "gamma"}
    assert plain(paper.define["k1"]) == "varepsilon + mu"
    assert paper.citation.title == "An SEIR model with births and deaths"


def test_where_has_the_number_that_latex_prints_and_the_line():
    lines = (FOLDER / "seir.tex").read_text(encoding="utf-8").splitlines()
    line = next(k for k, text in enumerate(lines, 1) if r"a_1\lambda^2" in text)
    places = {claim.id: claim.where for claim in drafted("seir.tex").claims}
    assert places["E_star-charpoly"] == f"§4.1, eq. 4.3, line {line}"
    assert drafted("predation.txt").claims[-1].where == "§2, eq. 7, line 38"


def test_a_display_that_is_not_placed_is_listed_with_its_line():
    (left,) = [claim for claim in drafted("chemostat.md").claims if claim.kind == "unchecked"]
    assert left.where.endswith("line 46")
    assert "YS + x = YS^0" in left.reason


@pytest.mark.parametrize(
    ("name", "assumption"),
    [
        ("chemostat.md", "These parameters are positive: D, S0, Y, m, a."),
        ("oscillator.md", "These parameters are real: c."),
        ("oscillator.md", "The states are real."),
        ("constant-population.tex", "N is a constant parameter"),
        ("reduced.tex", "leaves out R"),
    ],
)
def test_assumptions_are_stated_at_the_top(name, assumption):
    assert assumption in drafted(name).source.partition("format:")[0]


@pytest.mark.parametrize(
    "system",
    [
        r"\begin{align*} \dot{x}(t) &= -ay, & \dot{y}(t) &= x - y \end{align*}",
        r"$x^{\prime} = -ay$ and $y'(t) = x - y$",
        r"\[ \dv{x}{t} = -ay \] \[ \frac{d}{dt}y = x \] \[ - y \]",
        r"$$\frac{dx}{d\tau} = -ay \quad \text{(prey)} \\ \frac{dy}{d\tau} = x - y \quad (2)$$",
        r"\begin{empheq}[left=\empheqlbrace]{align} x' &= -ay \\ y' &= x - y \end{empheq}",
        r"$$\left\{\begin{aligned} x' &= f_1 = -ay, \\ y' &= f_2 = x - y. \end{aligned}\right.$$",
        r"\newcommand{\D}[2][t]{\frac{d#2}{d#1}} $$\D{x} = -ay; \D[t]{y} = x - y$$",
    ],
)
def test_ways_to_print_a_system(system):
    assert equations(from_text(system)) == {"x": "-a*y", "y": "x - y"}


def test_an_indexed_formula_is_spelled_out():
    paper = from_text(r"$$\dot N_i = r_i N_i - a_{ii} N_i^2, \quad i = 1, 2$$")
    assert equations(paper) == {"N1": "r1*N1 - a11*N1^2", "N2": "r2*N2 - a22*N2^2"}


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "no model was found"),
        ("Prose, and $a = b$.", 1, "no model was found"),
        ("\n\n$$x' = rx(t)(1 - x(t - \\tau))$$", 3, "delay"),
        ("$$x' = -\\beta(t)x$$", 1, "beta(t) depends on time"),
        ("$$x' = f(x), y' = x$$", 1, "f(x) is ambiguous"),
        ("$$x' = a_12 x$$", 1, "needs braces"),
        ("$$x' = a/bx, y' = x$$", 1, "a/(b*x) or a/b*x"),
        ("$$x' = y \\\\\n \\ddot z = x \\\\\n y' = z$$", 1, "line 2"),
    ],
)
def test_a_source_with_no_usable_model_is_an_error(text, line, words):
    with pytest.raises(InputError) as caught:
        draft(text, "paper.md")
    assert caught.value.problems[0].line == line
    assert words in str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        r"At $E_1$ the eigenvalues are $-r$ and $k - m$.",
        r"At $E_2$ the eigenvalues are $r$ and $m$.",
        r"At the interior equilibrium the eigenvalues are $r$ and $m$.",
        r"At $E_1$ the product of the eigenvalues is $r(m - K)$.",
        r"At $E_1$ the eigenvalues are $-0.31$ and $1.7$.",
        r"At $E_1$ with $K$ small, if $\int K = m$ the eigenvalues are $-r$ and $0$.",
        r"At $E_1$ the next-generation matrix has the eigenvalue $K/m$.",
        r"Row reduction gives $J(E_1) = \begin{pmatrix} 1 & 0 \\ 0 & 1 \end{pmatrix}$.",
        r"The point $(1, 1)$ is not an equilibrium.",
        r"An equilibrium is reached from the initial point $(1, 2)$.",
        r"There is an equilibrium $E_2 = (y^*, x^*) = (0, K)$.",
        "# Simulations\n\nThe equilibrium $E_1 = (33, 0)$ attracts.",
        r"Harvested, $$x' = rx(1 - x/K) - x, y' = xy - my$$ has equilibrium $(K - K/r, 0)$.",
    ],
)
def test_what_is_not_a_claim_about_the_model_raises_no_alarm(text):
    assert verdicts(from_text(POINTS + text)) == {
        "E0-equilibrium": "proved",
        "E1-equilibrium": "proved",
    }


@pytest.mark.parametrize(
    ("text", "given"),
    [
        (r"If $K = m$, then at $E_1$ the eigenvalues are $-r$ and $0$.", ["K = m"]),
        (r"At $E_1$ the eigenvalues are $-r$ and $0$ when $K = m$.", ["K = m"]),
        (
            "Case 1: $K > m$. Nothing.\n\nCase 2: $K = m$ and $r < 1$.\n\n"
            "So at $E_1$ the eigenvalues are $-r$ and $0$.",
            ["K = m", "r < 1"],
        ),
        (r"If $K < m$ it is stable. At $E_1$ the eigenvalues are $-r$ and $K - m$.", []),
        (r"Put $K^* = m$. At $E_1$ the eigenvalues are $-r$ and $K^* - m$.", ["K = K_star"]),
    ],
)
def test_a_claim_keeps_its_conditions(text, given):
    paper = from_text(POINTS + text)
    assert [*map(plain, paper.claims[-1].given)] == given
    assert verdicts(paper)["E1-eigenvalues"] == "proved"


def test_a_wrong_jacobian_is_refuted_at_the_point_that_its_heading_names():
    matrix = r"\begin{pmatrix} r & 0 \\ 0 & -m \end{pmatrix}"
    paper = from_text(POINTS + f"## Near $E_1$\n\nThe Jacobian is $${matrix}$$")
    assert verdicts(paper)["E1-jacobian"] == "refuted"


@pytest.mark.parametrize(
    "text",
    [
        r"\def\a{\a\a} $$\a$$",
        "$$E_2 = (" + "(" * 3000 + "1" + ")" * 3000 + ", 0)$$",
        r"An equilibrium is $$E_2 = (9^{9^{9^9}}, 0).$$",
        r"An equilibrium is $$E_2 = (a, 0),$$ where $a = b$ and $b = a + K$.",
        '$$\x1b[2J: "# \u2028 \x85 {\\$$',
    ],
    ids=["macro", "brackets", "tower", "cycle", "controls"],
)
def test_odd_text_is_left_unchecked(text):
    paper = from_text(POINTS + text + " $$z$$")
    assert [claim.kind for claim in paper.claims[:2]] == ["equilibrium"] * 2
    assert {claim.kind for claim in paper.claims[2:]} == {"unchecked"}
    assert "\x1b" not in paper.source


@pytest.mark.parametrize(
    "printed",
    [
        r"\frac{{d{x}}}{{dt}} = {a}{x} - {x}^2 \ldots\ldots (2.1)",
        r"\frac{{{\rm{d}}x}}{{{\rm{d}}t}} = ax - x^2 ------ (3)",
        r"\frac{{\mathrm{d}}x}{{\mathrm{d}}t} = ax - x^2",
        r"\frac{\mathrm{dx}}{\mathrm{dt}} = ax - x^2",
        r"\mathop x\limits^ \bullet = ax \underbrace{- x^2}_{\text{crowding}}",
        r"\overset{\cdot}{x} = \overbrace{ax}^\text{births} - x^2",
        r"\partial_t x = \textcolor[rgb]{1,0,0}{ax} - {\color{red} x^2}",
        r"\dot x ={}& ax \\ & {} - \phantom{+} x^2 \vspace{2mm} \hfill",
        r"\od{x}{t} = \replaced[id=A]{a}{b}x \deleted{+ 1} \added{- x^2}",
    ],
)
def test_notations_of_packages_and_equation_editors(printed):
    assert equations(from_text(f"The model is $${printed}$$")) == {"x": "a*x - x^2"}


@pytest.mark.parametrize(
    "rates",
    [r"\frac{d}{dt}\begin{pmatrix} x \\ y", r"\begin{pmatrix} \dot x \\ \dot y"],
)
def test_a_model_in_vector_form(rates):
    paper = from_text(
        rf"$${rates} \end{{pmatrix}} = \begin{{bmatrix}} a - xy \\ x \end{{bmatrix}}$$"
    )
    assert equations(paper) == {"x": "a - x*y", "y": "x"}


def test_a_labelled_sum_is_not_silently_grouped():
    with pytest.raises(InputError, match="may or may not group"):
        from_text(r"$$\dot x = ax - \underbrace{bx + x^2}_{\text{deaths}}$$")


@pytest.mark.parametrize(
    ("words", "assumed"),
    [
        (r"where $0 \le c < 1$ and $a > c$.", ["c < 1", "a > c"]),
        (r"with $a > 0$, $x < 1$ and $c < 0$.", []),
        (r"which decays if $a < c$.", []),
        (r"where $a < c$ or $c < 1$.", []),
        (r"as usual. One case is: $c < 1$.", []),
    ],
)
def test_bounds_printed_with_the_model_are_assumed(words, assumed):
    paper = from_text(rf"The model is $$\dot x = a - (1 - c)x,$$ {words}")
    assert [*map(plain, paper.model.assume)] == assumed


def test_a_quoted_title_may_be_followed_by_spaces():
    assert from_text('title: "Growth"  \n\n' + LOGISTIC).citation.title == "Growth"


def test_a_main_file_that_only_includes_others_gets_advice():
    with pytest.raises(InputError, match="join the files"):
        draft(r"\begin{document}\input{model}\end{document}", "main.tex")


def test_the_manual_s_claim_file_holds():
    manual = (Path(__file__).parents[2] / "docs" / "latex.md").read_text(encoding="utf-8")
    example = manual.partition("```yaml\n")[2].partition("```")[0]
    assert verdicts(loads(example)) == {"eigenvalue": "proved"}


def damaged(text, generator):
    for _ in range(generator.randint(1, 5)):
        start, other = generator.randrange(len(text)), generator.randrange(len(text))
        piece = text[other : other + generator.choice([0, 0, 1, 3, 30])]
        text = text[:start] + piece + text[start + generator.choice([0, 1, 1, 4, 40]) :]
    return text


def test_a_damaged_manuscript_gives_an_accepted_file_or_an_input_error():
    generator, accepted = random.Random(5), 0
    for name in [*PRINTED] * 5:
        try:
            text = draft(damaged((FOLDER / name).read_text(encoding="utf-8"), generator), name)
        except InputError as error:
            assert error.problems[0].file == name
        else:
            accepted += bool(loads(text).model.equations)
    assert accepted > 30
