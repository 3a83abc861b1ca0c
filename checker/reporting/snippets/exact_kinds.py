"""Snippets that need only SymPy. Each adds its lines, and returns the code of its verdict."""

from __future__ import annotations

from checker.errors import Unsupported
from checker.formula import ZERO, Expr, all_of, names_in, nodes
from checker.reporting.snippets.script import Script, rounding

_COUNTED = {
    "positive": "root.real > 0",
    "negative": "root.real < 0",
    "zero": "root.real == 0",
    "complex": "root.imag != 0",
}
_CLASSES = {"stable": "< 0", "unstable": "> 0", "neutral": "== 0"}
_TIMES = "[sp.Rational(5, 4)**power for power in range(-40, 41)]"


def present(formula: Expr | None) -> Expr:
    if formula is None:
        raise Unsupported("the claim lacks a formula")
    return formula


def _shown(script: Script, label: str, listed: str) -> str:
    return f'print("{label}:", [{script.need("value")}(each).n(15) for each in {listed}])'


def _compare(script: Script, printed: str, true: str) -> str:
    gap = script.need("gap")
    script.add(f"printed = {printed}", f"true = {true}")
    script.add(_shown(script, "printed", "printed"), _shown(script, "true", "true"))
    script.add(
        f"errors = [{gap}(*pair) for pair in zip(printed, true)]",
        'print("printed - true:", [float(error) for error in errors])',
    )
    return "all(error == 0 for error in errors)"


def equilibrium(script: Script) -> str:
    gap = script.need("gap")
    script.add(f"motion = {script.need('field')}.xreplace({script.need('point')})")
    script.add(_shown(script, "right-hand sides at the point", "motion"))
    return f"all({gap}(rate, 0) == 0 for rate in motion)"


def equilibria(script: Script) -> str:
    states, field, gap = script.context.states, script.need("field"), script.need("gap")
    found = f"sp.solve({field}, states, dict=True)"
    if all(state in script.values for state in states):
        found = "[here]"
    elif any(state in script.values for state in states):
        raise Unsupported("the missing equilibrium is not given in full")
    others = f"[[sp.S(each).subs(one).subs(ones) for each in states] for one in {found}]"
    allowed = "value(each).is_real"
    if script.claim.within == "states" and script.context.system.nonnegative:
        allowed = f"{gap}(each, 0) >= 0"
    script.add(
        f"listed = [{', '.join(map(script.coordinates, script.claim.points))}]",
        "def rests(place):",
        f"    return all({gap}(rate, 0) == 0 for rate in field.xreplace(dict(zip(states, place))))",
        "def known(place):",
        f"    return any(all({gap}(*pair) == 0 for pair in zip(place, one)) for one in listed)",
        "ones = dict.fromkeys(states, 1)  # for a coordinate that is left free",
        f"others = {others}",
        f"others = [place for place in others if all({allowed} for each in place)]",
        "missing = [place for place in others if rests(place) and not known(place)]",
        "moving = [place for place in listed if not rests(place)]",
        'print("equilibria not listed:", missing, " listed, but no equilibria:", moving)',
    )
    return "not missing and not moving"


def feasible(script: Script) -> str:
    context, gap = script.context, script.need("gap")
    at = script.claim.at
    printed = context.paper.points[at] if isinstance(at, str) else at or ()
    script.add(f"coordinates = {script.listed(each for each in printed if each is not ZERO)}")
    script.add(_shown(script, "coordinates that must be positive", "coordinates"))
    return f"all({gap}(each, 0) > 0 for each in coordinates)"


def jacobian(script: Script) -> str:
    rows = ", ".join(map(script.listed, script.claim.matrix))
    true = script.need("jacobian")
    return _compare(script, f"sp.Matrix([{rows}]).xreplace(point)", true)


def charpoly(script: Script) -> str:
    variable = script.name(script.claim.variable)
    printed = script.fixed(script.exact(present(script.claim.polynomial)))
    true = f"sp.Matrix({script.need('jacobian')}).charpoly().all_coeffs()"
    script.add(
        f"terms = sp.Poly({printed}, {variable}).all_coeffs()",
        "# Both are scaled to a leading coefficient of 1.",
    )
    same = _compare(script, "[term/terms[0] for term in terms]", true)
    return f"len(printed) == len(true) and {same}"


def true_eigenvalues(script: Script) -> None:
    matrix = f"{script.need('jacobian')}.xreplace({script.need('here')})"
    if not any(state in script.values for state in script.context.states):
        matrix = "jacobian"
    script.add(f"true = {script.need('spectrum')}({matrix})", 'print("true eigenvalues:", true)')


def eigenvalues(script: Script) -> str:
    script.uses("from itertools import permutations")
    values = script.listed(script.claim.values)
    script.add(f"printed = [complex({script.need('value')}(each)) for each in {values}]")
    script.add('print("printed:", printed)')
    true_eigenvalues(script)
    slack = rounding(script) or "1e-14*abs(root)"
    match = f"all(abs(one - root) <= {slack} for one, root in zip(printed, order))"
    return f"any({match} for order in permutations(true, len(printed)))"


def spectrum(script: Script) -> str:
    true_eigenvalues(script)
    relation = ">=" if script.claim.at_least else "=="
    return " and ".join(
        f"sum({_COUNTED[sort]} for root in true) {relation} {int(count)}"
        for sort, count in script.claim.counts.items()
    )


def stability(script: Script) -> str:
    at_rest = equilibrium(script)
    true_eigenvalues(script)
    return f"{at_rest} and max(root.real for root in true) {_CLASSES[script.claim.is_ or '']}"


def _time(script: Script) -> str:
    name = script.context.time.atom
    return f"{script.need('here')}[{script.name(name)}]" if name in script.values else "1"


def _component(script: Script, name: str) -> int:
    return list(script.context.perturbations).index(name)


def solution(script: Script) -> str:
    flow = script.need("flow")
    context, printed = script.context, script.claim.u
    named = names_in(context.resolve(formula, "flow") for formula in printed.values())
    if not named.isdisjoint(context.perturbations):
        script.add(f"here = {script.need('along')}({_time(script)})")
    true = (f"{flow}({_time(script)})[{_component(script, name)}]" for name in printed)
    return _compare(script, script.listed(printed.values()), f"[{', '.join(true)}]")


def comparisons(script: Script, condition: Expr) -> str:
    """Lists the sides of each comparison as `sides`, and returns the condition on them."""
    found = [node for node in nodes(condition) if node.op == "cmp"]
    pairs = (f"({script.code(node.args[0])}, {script.code(node.args[1])})" for node in found)
    script.add(f"sides = [{', '.join(pairs)}]")
    return script.printer.condition(condition, lambda node: f"*sides[{found.index(node)}]")


def show_sides(script: Script) -> None:
    value = script.need("value")
    script.add(
        "for left, right in sides:",
        f'    print("left:", {value}(left).n(15), " right:", {value}(right).n(15))',
    )


def relation(script: Script) -> str:
    verdict = comparisons(script, all_of(script.claim.holds))
    show_sides(script)
    return verdict


def trajectory(script: Script) -> str:
    along = script.need("along")
    verdict = comparisons(script, all_of(script.claim.holds))
    if script.context.time.atom in script.values:
        script.add(f"here = {along}({_time(script)})")
    else:
        script.add(
            f"for time in [0, *{_TIMES}]:",
            f"    here = {along}(time)",
            f"    if not ({verdict}):",
            "        break",
        )
    show_sides(script)
    return verdict


def crossing(script: Script) -> str:
    flow, gap = script.need("flow"), script.need("gap")
    first, second = (_component(script, name) for name in script.claim.between)
    if script.claim.time is None:
        script.add(
            f"apart = [moved[{first}] - moved[{second}] for moved in map({flow}, {_TIMES})]",
            'print("their difference lies in", min(apart).n(6), "to", max(apart).n(6))',
        )
        return "min(apart) <= 0 <= max(apart)"
    time = script.exact(script.claim.time)
    script.add(
        f"time = sp.N({script.fixed(time)}, 80)",
        f"moved = {flow}(time) if time.is_finite else [sp.nan]*len(states)",
        'print("printed time:", time.n(15))',
        _shown(script, "the two perturbations then", f"(moved[{first}], moved[{second}])"),
    )
    return f"{gap}(moved[{first}], moved[{second}]) == 0 and {gap}(time, 0) > 0"


def lyapunov_derivative(script: Script) -> str:
    claim = script.claim
    true = script.listed([Expr("dot", (present(claim.function),))])
    return _compare(script, script.listed([present(claim.derivative)]), true)


def definiteness(script: Script) -> str:
    claim, context, gap = script.claim, script.context, script.need("gap")
    relation = {"positive": ">", "negative": "<", "nonnegative": ">=", "nonpositive": "<="}
    script.add(f"expression = {script.exact(present(claim.expression))}")
    zeros = "".join(
        f", {script.name(name)}: sp.S(0)" for name in script.mentions(context.perturbations)
    )
    script.add(f"centre = sp.S(expression.xreplace({{**{script.need('point')}{zeros}}}))")
    script.add('print("at the point:", value(centre).n(15))')
    verdict = f"{gap}(centre, 0) == 0"
    if not any(name in script.values for name in (*context.states, *context.perturbations)):
        return verdict
    script.add('print("at", here, ":", value(expression).n(15))')
    centred = f"all({gap}(each, point[each]) == 0 for each in states)"
    return f"{verdict} and ({gap}(expression, 0) {relation[claim.is_ or '']} 0 or {centred})"


def reproduction_number(script: Script) -> str:
    claim, states = script.claim, script.context.states
    infected = [states.index(state) for state in claim.new_infections]
    inflows = script.listed(claim.new_infections.values())
    script.need("jacobian")
    script.add(
        f"infected = {infected}",
        f"new = sp.Matrix({inflows}).jacobian(states).xreplace(point)[:, infected]",
        "transfer = new - jacobian.extract(infected, infected)",
    )
    script.add(
        f"true = max(map(abs, {script.need('spectrum')}(new*transfer.inv())))",
        f"printed = complex({script.need('value')}({script.exact(present(claim.value))}))",
        'print("printed:", printed, " true:", true)',
    )
    return f"abs(printed - true) <= {rounding(script) or '1e-14*true'}"


def hopf(script: Script) -> str:
    parameter = script.name(script.claim.parameter or "")
    threshold = script.printer.condition(present(script.claim.threshold))
    at_rest = equilibrium(script)
    true_eigenvalues(script)
    script.add(
        "pair = [root for root in true if root.real == 0]",
        "def drift(step):  # the real part of the pair, once the parameter has moved",
        f"    moved = spectrum(jacobian.xreplace({{{parameter}: {parameter} + step}}))",
        "    return min(moved, key=lambda root: abs(root - pair[0])).real",
        "step = sp.Rational(1, 10**10)",
        "crosses = len(pair) == 2 and pair[0] != 0 and drift(step)*drift(-step) < 0",
    )
    return f"{threshold} and {at_rest} and crosses"
