"""Solving for each part of a wrong formula: the value that it would need, were it the only slip."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from checker.errata.bench import SAMPLES, Scales
from checker.errata.drafts import Slot
from checker.errata.slips import Site
from checker.errata.trees import OPAQUE, size, walk, with_arg
from checker.formula import Expr, nodes, symbol
from checker.kinds.context import Context
from checker.numeric.evaluate import Array, evaluate, spread

_STEPS = 7
_MAX_UNKNOWNS = 40


def within(site: Site, scales: Scales, single: Collection[str]) -> Iterator[Site]:
    """The site and the parts in it, through the abbreviations that occur a `single` time."""
    node = site.node
    if not np.isfinite(site.needed).all():
        return
    yield site
    if node.op == "sym" and node.atom in single:
        yield from within(definition(scales, node.atom, site.needed), scales, single)
    for place, arg in enumerate(() if node.op in OPAQUE else node.args):
        if (needed := _needed(node, place, site.needed, scales)) is not None:
            put = partial(_put, site, place)
            inner = site._replace(node=arg, needed=needed, put=put, role=_role(node, place))
            yield from within(inner, scales, single)


def definition(scales: Scales, name: str, needed: Array) -> Site:
    return Site(Slot("define", name), scales.context.definitions[name], needed, lambda new: new)


def occurrences(formula: Expr, definitions: Mapping[str, Expr]) -> Counter[str]:
    """Of each abbreviation, once all are written out. Within `dot` one counts as many."""
    counts: dict[Expr, Counter[str]] = {}

    def count(whole: Expr) -> Counter[str]:
        for node in nodes(whole):
            if node not in counts:
                own: Counter[str] = Counter()
                if node.op == "sym" and node.atom in definitions:
                    own = Counter([node.atom]) + count(definitions[node.atom])
                for arg in node.args * (2 if node.op in OPAQUE else 1):
                    own.update(counts[arg])
                counts[node] = own
        return counts[whole]

    return count(formula)


def shared(
    whole: Site, true: Expr, scales: Scales, names: Collection[str], single: Collection[str]
) -> Iterator[Site]:
    """Within abbreviations and parts that occur several times, each with one unknown for all."""
    written = Counter(node for _, node in walk(whole.node) if node.op not in ("num", "neg", "cmp"))
    parts = [
        node
        for node, count in written.items()
        if count > 1 and node is not scales.context.time and node.atom not in names
    ]
    unknowns = [*map(symbol, names), *sorted(parts, key=size, reverse=True)][:_MAX_UNKNOWNS]
    if not unknowns:
        return
    shifts = _shifts(_gap(whole.node, true, unknowns, names, scales), unknowns, scales)
    for node, shift in zip(unknowns, shifts, strict=True):
        needed = scales(node) + shift
        if node.atom in names:
            yield from within(definition(scales, node.atom, needed), scales, single)
        else:
            put = partial(_put_everywhere, whole, node)
            site = Site(whole.slot, node, needed, put, "part", ", each time")
            yield from within(site, scales, ())


def _gap(
    printed: Expr, true: Expr, unknowns: list[Expr], names: Collection[str], scales: Scales
) -> Expr:
    """printed − true, resolved, with the symbol #k added to the kth unknown."""
    shifts = {node: symbol(f"#{place}") for place, node in enumerate(unknowns)}
    context = scales.context

    def shifted(node: Expr) -> Expr:
        new = node if node.op in OPAQUE else node.with_args(map(shifted, node.args))
        return (
            Expr("add", (new, shifts[node])) if node in shifts and node.atom not in names else new
        )

    define = {n.atom: context.definitions[n.atom] + s for n, s in shifts.items() if n.atom in names}
    claim = replace(context.claim, define={**context.claim.define, **define})
    marked = shifted(printed)
    gap = marked.args[0] - marked.args[1] if marked.op == "cmp" else marked - true
    return Context(context.paper, claim).resolve(gap, scales.reading)


def _shifts(gap: Expr, unknowns: list[Expr], scales: Scales) -> Array:
    """A row for each unknown. Three points fit a Möbius map, so most settle in one step."""
    if not gap.names <= {*scales.values, *(f"#{place}" for place in range(len(unknowns)))}:
        return np.full((len(unknowns), SAMPLES), np.nan)
    masks = np.eye(len(unknowns))[:, :, None]

    def at(shift: Array) -> Array:
        shifts = {f"#{place}": np.where(mask, shift, 0) for place, mask in enumerate(masks)}
        return spread(evaluate([gap], {**scales.values, **shifts})[0], shift.shape)

    scale = np.array([scales(node) for node in unknowns])
    scale = np.where(scale == 0, 1, scale)
    xs = [0 * scale, 0.2 * scale, -0.3 * scale]
    ys = list(map(at, xs))
    settled = np.zeros(scale.shape, dtype=bool)
    for _ in range(_STEPS):
        (a, b, c), (fa, fb, fc) = xs[-3:], ys[-3:]
        step = (
            (c - a)
            * (c - b)
            * fc
            * (fa - fb)
            / ((c - a) * (fb - fc) * fa - (c - b) * (fa - fc) * fb)
        )
        xs.append(np.where(settled, c, c + step))
        ys.append(at(xs[-1]))
        settled = abs(ys[-1]) <= 1e-11 * abs(ys[0]) + 1e-14
        if (settled | ~np.isfinite(ys[-1])).all():
            break
    return np.where(abs(ys[-1]) <= 1e-8 * abs(ys[0]) + 1e-13, xs[-1], np.nan)


def _needed(node: Expr, place: int, needed: Array, scales: Scales) -> Array | None:
    """The argument's value that gives the node its own, on the branch nearest the printed one."""
    own, value = scales(node.args[place]), scales(node)
    others = [scales(arg) for other, arg in enumerate(node.args) if other != place]
    solved: dict[str, Callable[[], Array]] = {
        "add": lambda: needed - sum(others),
        "neg": lambda: -needed,
        "mul": lambda: needed / np.prod(others, axis=0),
        "div": lambda: others[0] / needed if place else needed * others[0],
        "exp": lambda: own + np.log(needed / value + 0j),
        "log": lambda: np.exp(needed),
        "sqrt": lambda: needed**2,
        "pow": lambda: (
            own + np.log(needed / value + 0j) / np.log(others[0] + 0j)
            if place
            else own * (needed / value + 0j) ** (1 / others[0])
        ),
    }
    solve = solved.get(node.atom if node.op == "call" else node.op)
    return solve() if solve else None


def _role(node: Expr, place: int) -> str:
    if node.op == "add":
        return "term"
    if node.op in ("mul", "div", "neg"):
        return "factor"
    return "exponent" if node.atom == "exp" or (node.op == "pow" and place) else "part"


def _put(site: Site, place: int, new: Expr) -> Expr:
    return site.put(with_arg(site.node, place, new))


def _put_everywhere(whole: Site, old: Expr, new: Expr) -> Expr:
    def changed(node: Expr) -> Expr:
        if node is old:
            return new
        args = node.args if node.op in OPAQUE else tuple(map(changed, node.args))
        return node if args == node.args else with_arg(node.with_args(args), 0, args[0])

    return whole.put(changed(whole.node))
