import random
from math import prod

from flint import fmpz_mpoly_ctx

from checker.symbolic.factoring import factor

CONTEXT = fmpz_mpoly_ctx.get(("g", 12), "lex")
x, y, z, w = (CONTEXT.gen(place) for place in (1, 4, 5, 11))
IRREDUCIBLE = [
    x, z, w, x + y, x - y, 2 * x + 3, y * z - w, x * y + y * z + z * x, x**2 + y**2, w**2 - 2,
    x**2 * y**3 - z**2, x * w**2 - 7 * y + 1, y + 10**40 * z, y + 10**41 * z,
]  # fmt: skip


def test_a_product_of_irreducible_polynomials_is_taken_apart():
    draw = random.Random(0)
    for _ in range(100):
        parts = [(part, draw.choice((1, 1, 2, 3))) for part in draw.sample(IRREDUCIBLE, 4)]
        content = draw.choice((1, -1, 6, -(10**30)))
        found, factors = factor(content * prod(part**power for part, power in parts))
        assert found == content
        assert sorted(map(str, factors)) == sorted(map(str, parts))


def test_a_constant_has_no_factors():
    assert factor(CONTEXT.constant(-12)) == (-12, [])
