"""A claim of any other kind that names a run: its decimals are rounded figures."""

from __future__ import annotations

from collections.abc import Callable

from checker import calculus
from checker.formula import ZERO, Expr, Point, conjuncts, names_in, substitute
from checker.kinds.context import Context
from checker.kinds.figures import Loosened
from checker.obligations import Obligation
from checker.run_obligations import Anchor, Anchored, Listed, Rounded

_ANCHORED: dict[str, Anchored] = {
    **dict.fromkeys(("equilibrium", "equilibria", "global_stability", "hopf"), "always"),
    **dict.fromkeys(("stability", "spectrum", "feasible", "definiteness"), "if possible"),
}
"""A class or a sign belongs to the true equilibrium. A printed number may come from the rounded
one, so for the other kinds the true equilibrium is only the first point to try."""


def has_figures(context: Context) -> bool:
    return bool(Loosened(context).figures)


def obligations(
    context: Context, restate: Callable[[Context], list[Obligation]]
) -> list[Obligation]:
    loosened, claim = Loosened(context), context.claim
    settings = _settings(loosened.context())

    def at(values: Point) -> Context:
        settled = {name: substitute(value, values) for name, value in settings.items()}
        return loosened.context({**values, **settled})

    general = at({})
    points = [general.point] if claim.at else list(map(general.coordinates, general.claim.points))
    figures = {figure.name for figure in loosened.figures}
    anchors = (Anchor(point, _equations(general, point)) for point in points)
    values = tuple(map(general.resolve, general.claim.values))
    listed = Listed(values, general.linearisation.matrix) if values else None
    anchored = _ANCHORED.get(claim.kind, "first guess")
    return [
        Rounded(
            context.region(),
            context.fixed,
            tuple(loosened.figures),
            tuple(a for a in anchors if (names := names_in(a.equations)) and names <= figures),
            "always" if claim.kind == "stability" and claim.iff is None else anchored,
            lambda values: restate(at(values)),
            listed if listed and not general.region(values).variables and not claim.roots else None,
        )
    ]


def _settings(context: Context) -> Point:
    """Initial values and free names that `given` sets, and a Hopf parameter at its threshold."""
    claim = context.claim
    open_ = {*context.perturbations.values(), *claim.free} - context.fixed.keys()
    found = {}
    for condition in (part for given in claim.given for part in conjuncts(given)):
        name, value = _assignment(condition)
        if name in open_ and not (resolved := context.resolve(value)).names:
            found[name] = resolved
    name, value = _assignment(claim.threshold or ZERO)
    if name is not None and name == claim.parameter:
        found[name] = context.resolve(value)
    return found


def _assignment(condition: Expr) -> tuple[str | None, Expr]:
    if (condition.op, condition.atom) == ("cmp", "=") and condition.args[0].op == "sym":
        return condition.args[0].atom, condition.args[1]
    return None, condition


def _equations(context: Context, point: tuple[Expr, ...]) -> tuple[Expr, ...]:
    centre = dict(zip(context.states, point, strict=True))
    rates = tuple(substitute(rate, centre) for rate in context.system.field)
    if context.claim.threshold is None:
        return rates
    # Where a pair of eigenvalues is on the imaginary axis, the last Hurwitz minor is zero.
    monic = calculus.characteristic_coefficients(context.linearisation.matrix)
    minor = calculus.determinant(calculus.hurwitz_matrix(monic, len(point) - 1, ZERO))
    left, right = map(context.resolve, context.claim.threshold.args)
    return (*rates, minor, left - right)
