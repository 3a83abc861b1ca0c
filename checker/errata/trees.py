"""Measuring and rebuilding printed formulas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from checker.formula import ONE, Expr, names_in, nodes, product, total

Path = tuple[int, ...]
OPAQUE = ("dot", "diff", "trace", "det", "entry", "limit")
"""Nodes whose value does not follow from their arguments' values."""


def size(formula: Expr) -> int:
    """The names and numbers in it, as often as they are written."""
    counts: dict[Expr, int] = {}
    for node in nodes(formula):
        counts[node] = sum(counts[arg] for arg in node.args) or 1
    return counts[formula]


def reached(formulas: Iterable[Expr], definitions: Mapping[str, Expr]) -> list[str]:
    """The abbreviations that the formulas use, the directly named ones first."""
    found: list[str] = []
    new = names_in(formulas)
    while fresh := sorted((new & definitions.keys()).difference(found)):
        found += fresh
        new = names_in(definitions[name] for name in fresh)
    return found


def names_behind(formula: Expr, definitions: Mapping[str, Expr]) -> frozenset[str]:
    """Its own names, and those in the abbreviations that it uses."""
    return names_in([formula, *(definitions[name] for name in reached([formula], definitions))])


def walk(formula: Expr, path: Path = ()) -> Iterator[tuple[Path, Expr]]:
    yield path, formula
    if formula.op not in OPAQUE:
        for place, arg in enumerate(formula.args):
            yield from walk(arg, (*path, place))


def part_at(formula: Expr, path: Path) -> Expr:
    for place in path:
        formula = formula.args[place]
    return formula


def with_arg(node: Expr, place: int, new: Expr) -> Expr:
    """The node with one argument replaced, and no idle zero, one or double sign."""
    args = (*node.args[:place], new, *node.args[place + 1 :])
    match node.op:
        case "add":
            return total(args)
        case "mul":
            return product(args)
        case "neg":
            return -new
        case "div":
            return args[0] / args[1]
        case "pow" if args[1] is ONE:
            return args[0]
    return node.with_args(args)


def with_part(formula: Expr, path: Path, new: Expr, tidy: bool = True) -> Expr:
    """Unless it is to `tidy`, every other part keeps its path."""
    if not path:
        return new
    place, args = path[0], formula.args
    inner = with_part(args[place], path[1:], new, tidy)
    if tidy:
        return with_arg(formula, place, inner)
    return formula.with_args((*args[:place], inner, *args[place + 1 :]))


def without_factor(term: Expr, factor: Expr, above: bool) -> Expr | None:
    """The term less one written factor of its numerator, or else of its denominator."""
    if term is factor:
        return ONE if above else None
    if term.op not in ("mul", "neg", "div"):
        return None
    for place, arg in enumerate(term.args):
        left = without_factor(arg, factor, above != (term.op == "div" and place == 1))
        if left is not None:
            return with_arg(term, place, left)
    return None


def scaled(term: Expr, above: Expr, below: Expr) -> Expr:
    """term·above/below, with one fraction bar."""
    if term.op == "neg":
        return -scaled(term.args[0], above, below)
    top, bottom = term.args if term.op == "div" else (term, ONE)
    top = top * above if above.op in ("call", "pow") or top.op == "num" else above * top
    top, bottom = _squared(top, above), _squared(below * bottom, below)
    return -(-top / bottom) if top.op == "neg" else top / bottom


def _squared(whole: Expr, factor: Expr) -> Expr:
    """A product in which the factor is now written twice."""
    if whole.op != "mul" or whole.args.count(factor) != 2 or factor.op == "num":
        return whole
    rest = list(whole.args)
    rest.remove(factor)
    return product(part**2 if part is factor else part for part in rest)


def changed_parts(old: Expr, new: Expr) -> Iterator[tuple[Expr, Expr]]:
    """The nested parts that hold the whole difference, from the outside in."""
    yield old, new
    if (old.op, old.atom, len(old.args)) == (new.op, new.atom, len(new.args)):
        pairs = [(a, b) for a, b in zip(old.args, new.args, strict=True) if a is not b]
        if len(pairs) == 1:
            yield from changed_parts(*pairs[0])
