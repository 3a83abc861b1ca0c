import random
from dataclasses import replace

import pytest
from flint import fmpz_mat

from checker.formula import ONE, ZERO, Expr, number, symbol
from checker.obligations import Flow, Holds, Linearisation, Part, Region, Roots, System, Variable
from checker.parsing.plain import parse_condition, parse_formula
from checker.witness.bracketing import confirm_nearby
from checker.witness.confirm import confirm
from checker.witness.exact import rising
from checker.witness.scene import Scene

WHICH = ("positive", "negative", "zero", "complex")
BLOCKS = [
    ([[2]], (1, 0, 0, 0)),
    ([[-1]], (0, 1, 0, 0)),
    ([[1]], (1, 0, 0, 0)),
    ([[0]], (0, 0, 1, 0)),
    ([[0, 1], [0, 0]], (0, 0, 2, 0)),
    ([[0, 1], [-2, 0]], (0, 0, 2, 2)),
    ([[0, 1], [2, 0]], (1, 1, 0, 0)),
    ([[1, 1], [-1, 1]], (2, 0, 0, 2)),
    ([[-1, 1], [-1, -1]], (0, 2, 0, 2)),
]


def formulas(rows):
    return tuple(tuple(parse_formula(entry) for entry in row) for row in rows)


def counted(matrix):
    holds = Holds(Region(()), (), Linearisation(System((), (), False), (), matrix))
    scenes = rising(lambda: Scene(holds, {}), (20_000,))
    scene = next(scenes)
    found = tuple(int(scene.value(Expr("count", atom=which))) for which in WHICH)
    scenes.close()
    return found


@pytest.mark.parametrize("seed", range(40))
def test_counts_of_disguised_block_matrices(seed):
    draw = random.Random(seed)
    irrational = seed % 4 == 0
    blocks = draw.choices(BLOCKS, k=2 if irrational else draw.randint(1, 4))
    size = sum(len(block) for block, _ in blocks)
    matrix, corner = fmpz_mat(size, size), 0
    for block, _ in blocks:
        for i, row in enumerate(block):
            for j, entry in enumerate(row):
                matrix[corner + i, corner + j] = entry
        corner += len(block)
    upper = fmpz_mat([[int(i <= j) for j in range(size)] for i in range(size)])
    change = upper * upper.transpose()
    scale = parse_formula("sqrt(2)" if irrational else "1")
    disguised = (change * matrix * change.inv()).tolist()
    found = counted(tuple(tuple(scale * int(entry) for entry in row) for row in disguised))
    assert found == tuple(map(sum, zip(*(counts for _, counts in blocks), strict=True)))


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([["sqrt(-1)", "1"], ["0", "-1 + sqrt(-2)"]], (0, 1, 1, 2)),
        ([["1", "sqrt(-1)"], ["-sqrt(-1)", "1"]], (1, 0, 1, 0)),
        ([["-e", "pi"], ["0", "-e"]], (0, 2, 0, 0)),
        ([["10^(-60)", "1"], ["-1", "0"]], (2, 0, 0, 2)),
    ],
)
def test_counts_of_complex_transcendental_and_nearly_neutral_matrices(rows, expected):
    assert counted(formulas(rows)) == expected


def along(rows, text):
    flow = Flow(("u", "v"), (ONE, symbol("b")), formulas(rows), symbol("t"))
    region = Region((Variable("b", "real"), Variable("t", "nonnegative", "time")))
    return Holds(region, (Part("it", parse_condition(text)),), flow=flow)


def test_a_flow_is_the_matrix_exponential():
    turn, at = [["0", "1"], ["-1", "0"]], {"b": ZERO, "t": ONE}
    assert confirm(along(turn, "u = cos(t) and v = -sin(t)"), at) is None
    found = confirm(along(turn, "u = cos(t) + 10^(-30)"), at)
    assert found.true.startswith("0.54030230586813971740093660744297")
    assert found.printed.startswith("0.54030230586813971740093660744397")


def test_exact_ties_along_a_flow():
    coupled = [["-1", "2"], ["2", "-1"]]
    assert confirm(along(coupled, "u > v"), {"b": ONE, "t": number(3)})
    assert confirm(along(coupled, "u < exp(t)"), {"b": ONE, "t": number(3)})
    assert confirm(along(coupled, "u > 1"), {"b": number(5), "t": ZERO})
    assert not confirm(along(coupled, "u >= v"), {"b": ONE, "t": number(3)})


def test_a_crossing_is_confirmed_by_a_change_of_sign_but_a_pole_is_not():
    turn, near = [["0", "1"], ["-1", "0"]], {"b": ZERO, "t": parse_formula("1.570796326794897")}
    assert confirm_nearby(along(turn, "u != 0"), near, "t")
    assert not confirm_nearby(along(turn, "1/u != 0"), near, "t")
    assert not confirm_nearby(along(turn, "u^2 + 10^(-40) != 0"), near, "t")
    holds = along(turn, "u != 0")
    before = replace(holds, region=holds.region.where(parse_condition("t < pi/2")))
    assert not confirm_nearby(before, near, "t")


@pytest.mark.parametrize("constant", ["-2", "-sqrt(2)"])
def test_every_assignment_of_roots_is_tried(constant):
    region = Region((), roots=Roots(("r",), (ONE, ZERO, ZERO, parse_formula(constant))))

    def refuted(text):
        return confirm(Holds(region, (Part("it", parse_condition(text)),)), {}) is not None

    assert refuted("r > 0")
    assert refuted("not r > 0")
    assert refuted(f"r^3 + {constant} != 0")
    assert not refuted(f"r^3 + {constant} = 0")
