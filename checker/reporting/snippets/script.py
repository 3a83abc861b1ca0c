"""A snippet under construction: whatever a line names is defined above it, once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

from checker.errors import Unsupported
from checker.formula import Expr, Point, nodes, rational_value
from checker.kinds.context import Context
from checker.model import At, Domain
from checker.reporting.snippets.python import Identifiers, Printer


class Script:
    """Parameters are numbers from the start. States, perturbations and time stay symbols."""

    def __init__(self, context: Context, values: Point, printed: Iterable[Expr]) -> None:
        self.context, self.claim, self.values = context, context.claim, values
        self.identifiers = Identifiers()
        self.printer = Printer(self.name, self.need)
        self.code, self.exact = self.printer.code, self.printer.exact
        self.parts = nodes(*printed)
        """Every node of the claim's formulas and abbreviations."""
        varied = {node.args[1].atom for node in self.parts if node.op == "diff"}
        varied.add(self.claim.parameter)
        self.varied = sorted(name for name in context.model.parameters if name in varied)
        self.open_names: Mapping[str, Domain] = {}
        """Names that have no value and stay symbols, with their signs."""
        self._imports = ["import sympy as sp"]
        self._numbers: dict[str, Expr] = {}
        self._model: list[str] = []
        self._tools: list[str] = []
        self._lines: list[str] = []
        self._defined: set[tuple[str, str]] = set()

    def add(self, *lines: str) -> None:
        self._lines += lines

    def text(self, heading: str) -> str:
        order = [name for name in self.values if name in self._numbers]
        rational = {name: rational_value(self.values[name]) for name in order}
        simple = {self.identifiers[n]: str(v) for n, v in rational.items() if v is not None}
        numbers = [
            f"{self.identifiers[name]} = {self.exact(self.values[name])}"
            for name in order
            if rational[name] is None
        ]
        if simple:
            values = " ".join(simple.values())
            numbers.insert(0, f'[{", ".join(simple)}] = map(sp.Rational, "{values}".split())')
        blocks = [[f"# {heading}", *numbers], ["# The paper's model and names", *self._model]]
        # An abbreviation may take a limit, and then the tools must precede it.
        blocks.insert(1 if any(node.op == "limit" for node in self.parts) else 2, self._tools)
        blocks = [self._imports, *blocks, ["# The claim against the truth", *self._lines]]
        kept = (block for block in blocks if any(not line.startswith("#") for line in block))
        return "\n\n".join("\n".join(block) for block in kept) + "\n"

    def listed(self, formulas: Iterable[Expr]) -> str:
        return f"[{', '.join(map(self.exact, formulas))}]"

    def coordinates(self, at: At) -> str:
        return self.listed(self.context.paper.points[at] if isinstance(at, str) else at)

    def name(self, name: str) -> str:
        """A name of the paper in Python, defined if it was not yet."""
        identifier, context = self.identifiers[name], self.context
        if not self._first_use("name", name):
            return identifier
        state = name.removesuffix("_bar")
        if name in context.definitions:
            self._model.append(f"{identifier} = {self.exact(context.definitions[name])}")
        elif name in context.states:
            self.need("states")
        elif name in self._symbols:
            self._model.append(f'{identifier} = sp.Symbol("{identifier}")')
        elif name not in context.declared and state in context.states:
            self._model.append(f"{identifier} = {self.need('point')}[{self.name(state)}]")
        elif name in self.values:
            self._numbers[name] = self.values[name]
        elif name in self.open_names:
            domain = self.open_names[name]
            self._model.append(f'{identifier} = sp.Symbol("{identifier}", {domain}=True)')
        else:
            raise Unsupported(f"the counterexample gives {name} no value")
        return identifier

    def need(self, helper: str) -> str:
        """One of the snippet's own variables or functions, defined if it was not yet."""
        if self._first_use("helper", helper):
            lines = (_MODEL.get(helper) or _TOOLS[helper])(self)
            (self._model if helper in _MODEL else self._tools).extend(lines)
        return helper

    def uses(self, module: str) -> None:
        if module not in self._imports:
            self._imports.append(module)

    def fixed(self, code: str) -> str:
        """The code with values for the parameters that stayed symbols to be differentiated by."""
        return f"({code}).xreplace({self.need('chosen')})" if self.varied else code

    def bindings(self, names: Iterable[str]) -> str:
        pairs = (f"{self.name(name)}: {self.exact(self.values[name])}" for name in names)
        return f"{{{', '.join(pairs)}}}"

    def mentions(self, names: Iterable[str]) -> list[str]:
        used = {node.atom for node in self.parts if node.op == "sym"}
        return [name for name in names if name in used]

    @cached_property
    def _symbols(self) -> set[str]:
        context = self.context
        variable = [self.claim.variable] if self.claim.polynomial or self.claim.roots else []
        return {*context.perturbations, context.time.atom, *self.varied, *variable}

    def _first_use(self, sort: str, name: str) -> bool:
        new = (sort, name) not in self._defined
        self._defined.add((sort, name))
        return new


def _states(script: Script) -> list[str]:
    names = [script.identifiers[state] for state in script.context.states]
    quoted = " ".join(names) + "," * (len(names) == 1)
    interior = "positive" in map(script.open_names.get, script.context.states)
    domain = "positive" if interior else "real"
    return [f'[{", ".join(names)}] = states = sp.symbols("{quoted}", {domain}=True)']


def _field(script: Script) -> list[str]:
    script.need("states")
    return [f"field = sp.Matrix({script.listed(script.context.model.equations.values())})"]


def _point(script: Script) -> list[str]:
    script.need("states")
    at = script.claim.at
    return [f"point = dict(zip(states, {'states' if at is None else script.coordinates(at)}))"]


def _jacobian(script: Script) -> list[str]:
    field, point = script.need("field"), script.need("point")
    return [f"jacobian = {field}.jacobian(states).xreplace({point})"]


def _in_states(script: Script) -> str:
    """`formula`, with each perturbation written as its state's distance from the point."""
    context = script.context
    used = script.mentions(context.perturbations) if script.claim.at else []
    pairs = [
        f"{script.name(name)}: {script.name(state)} - {script.need('point')}[{script.name(state)}]"
        for name, state in zip(context.perturbations, context.states, strict=True)
        if name in used
    ]
    return f"formula.xreplace({{{', '.join(pairs)}}})" if pairs else "formula"


def _dot(script: Script) -> list[str]:
    rates = script.need("field")
    if script.claim.flow == "linear":
        rates = f"{script.need('jacobian')}*sp.Matrix([each - point[each] for each in states])"
    time = script.mentions([script.context.time.atom])
    explicit = "".join(f" + formula.diff({script.name(name)})" for name in time)
    slope = f"sp.Matrix([{_in_states(script)}]).jacobian(states)"
    return ["def dot(formula):  # along the flow", f"    return ({slope}*{rates})[0]{explicit}"]


def _value(script: Script) -> list[str]:
    formula = script.fixed(f"sp.S(formula).xreplace({script.need('here')})")
    return ["def value(formula):", f"    return sp.N({formula}, 50, chop=True)"]


def _gap(script: Script) -> list[str]:
    script.need("value")
    slack = rounding(script)
    apart = f"(0 if abs(apart) <= {slack:g} else apart)" if slack else "apart"
    return [
        "def gap(left, right):  # nan, which compares as false, unless it is real",
        "    apart = value(left - right)",
        f'    return {apart} if apart.is_real else float("nan")',
    ]


def rounding(script: Script) -> float:
    """How far a figure that is printed for a run may be off."""
    if not script.claim.run or script.claim.kind.startswith("run_"):
        return 0
    return tolerance(script, script.parts)


def tolerance(script: Script, parts: Iterable[Expr]) -> float:
    """The claim's own, or one unit of the finest digit among these printed decimals."""
    if script.claim.tolerance is not None:
        return float(script.claim.tolerance)
    return min((last_digit(node) for node in parts if node.op == "num" and node.text), default=0)


def last_digit(figure: Expr) -> float:
    digits, _, exponent = (figure.text or "").lower().partition("e")
    return float(f"1e{int(exponent or 0) - len(digits.partition('.')[2])}")


def _precise(script: Script) -> list[str]:
    script.uses("from mpmath import mp  # comes with SymPy")
    return ["mp.dps = 80"]


def _spectrum(script: Script) -> list[str]:
    script.need("precise")
    return [
        "def spectrum(matrix):",
        f"    roots = mp.eig(mp.matrix({script.fixed('matrix')}.evalf(80)))[0]",
        "    return [complex(mp.chop(root, 1e-18)) for root in roots]",
    ]


def _flow(script: Script) -> list[str]:
    script.need("precise")
    start = ", ".join(map(script.name, script.context.perturbations.values()))
    exponent = script.fixed(f"({script.need('jacobian')}*time)")
    return [
        "def flow(time):  # the true solution of the linearised model, exp(J*time)*u(0)",
        f"    return sp.Matrix(mp.expm(mp.matrix({exponent}.evalf(80))))*sp.Matrix([{start}])",
    ]


def _along(script: Script) -> list[str]:
    context = script.context
    script.need("flow")
    pairs = [f"{script.name(context.time.atom)}: sp.S(time)"]
    for place, (name, state) in enumerate(zip(context.perturbations, context.states, strict=True)):
        if script.mentions([name]):
            pairs.append(f"{script.name(name)}: moved[{place}]")
        if script.mentions([state]) or any(node.op in ("dot", "diff") for node in script.parts):
            pairs.append(f"{script.name(state)}: point[{script.name(state)}] + moved[{place}]")
    return ["def along(time):", "    moved = flow(time)", f"    return {{{', '.join(pairs)}}}"]


def _limit(script: Script) -> list[str]:
    value, along = script.need("value"), script.need("along")
    return [
        "def limit(formula):  # nan unless it has settled",
        f"    early, late = ({value}(formula.xreplace({along}(10**power))) for power in (6, 7))",
        "    return late if late.is_finite and abs(late - early) < 1e-9 else sp.nan",
    ]


def _simulate(script: Script) -> list[str]:
    script.uses("from scipy.integrate import solve_ivp")
    return [
        "def simulate(start, until):  # or until it escapes to infinity",
        f"    rates = sp.lambdify([states], list({script.fixed(script.need('field'))}))",
        "    escape = lambda time, state: 1e12 - max(map(abs, state))",
        "    escape.terminal = True",
        "    return solve_ivp(lambda time, state: rates(state), (0, until), [*map(float, start)],",
        '                     "LSODA", dense_output=True, events=escape, rtol=1e-11, atol=1e-18)',
    ]


def _here(script: Script) -> list[str]:
    """The counterexample's states and time, with the perturbations that go with them."""
    context = script.context
    moving = (*context.states, *context.perturbations, context.time.atom)
    lines = [f"here = {script.bindings(name for name in moving if name in script.values)}"]
    for name, state in zip(context.perturbations, context.states, strict=True):
        linked = script.claim.at is not None and state in script.values
        if linked and name not in script.values and script.mentions([name]):
            own = script.name(state)
            lines.append(f"here[{script.name(name)}] = here[{own}] - {script.need('point')}[{own}]")
    return lines


_MODEL: dict[str, Callable[[Script], list[str]]] = {
    "states": _states,
    "field": _field,
    "point": _point,
    "jacobian": _jacobian,
    "dot": _dot,
    "partial": lambda script: [
        "def partial(formula, name):",
        f"    return {_in_states(script)}.diff(name)",
    ],
    "chosen": lambda script: [f"chosen = {script.bindings(script.varied)}"],
    "here": _here,
}
_TOOLS: dict[str, Callable[[Script], list[str]]] = {
    "value": _value,
    "gap": _gap,
    "precise": _precise,
    "spectrum": _spectrum,
    "flow": _flow,
    "along": _along,
    "limit": _limit,
    "simulate": _simulate,
}
