"""The smallest edits that give each printed formula its true value."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from checker.errata import sites, wording
from checker.errata.bench import Scales
from checker.errata.case import Case
from checker.errata.drafts import Correction, Slot, printed_point
from checker.errata.guesses import guesses, wrong_signs
from checker.errata.monomials import Vocabulary
from checker.errata.record import record_of
from checker.errata.slips import Edit, Site, edits_at
from checker.errata.trees import (
    OPAQUE,
    Path,
    changed_parts,
    names_behind,
    part_at,
    reached,
    size,
    walk,
    with_part,
)
from checker.formula import ZERO, Expr, names_in, nodes, rewrite, symbol, total
from checker.kinds.context import Context

_PLAIN_COST = 1.11
"""No search for two slips at once can do better than this."""
_MAX_GUESSES = 300
_MAX_SIZE = 600
_TRIED = 6
_MAX_SIZE_FOR_TWO = 40
_SECOND_SLIP_COST = 1.7
"""A sign, a symbol, a factor or a stray term. Two larger edits would fit almost anything."""


@dataclass(frozen=True)
class Goal:
    """The part of a slot at `path` should equal `true`. An equation's sides should agree."""

    slot: Slot
    true: Expr = ZERO
    path: Path = ()
    derived: Callable[[], Expr] | None = None
    """What to write there if no small edit will do."""
    role: str = "whole"

    def lies_within(self, other: Goal) -> bool:
        inside = self.path[: len(other.path)] == other.path and self.path != other.path
        return inside and self.slot == other.slot


def edited(case: Case, goals: Sequence[Goal]) -> Correction | None:
    """None if sampling finds nothing wrong, or if some goal can be neither edited nor derived."""
    draft, words, is_edit = Draft(case, {}), list[tuple[str, str]](), True
    for goal in list(goals):
        if draft.meets(goal):
            continue
        goals = [other for other in goals if not other.lies_within(goal)]
        if (
            edit := _best(draft, goal, goals)
            or _carried_over(draft, goal)
            or _two_slips(draft, goal)
        ):
            words.append((case.label(edit.slot), edit.words))
            draft = draft.changed(edit.slot, edit.formula)
        elif goal.derived:
            new, is_edit = goal.derived(), False
            words.append((case.label(goal.slot), wording.should_be("it", new)[:-1]))
            draft = draft.changed(goal.slot, draft.put(goal, new))
        else:
            return None
    changes = {s: total(f.args) if f.op == "add" else f for s, f in draft.changes.items()}
    return Correction(case.keys(changes), wording.faults(words), is_edit) if changes else None


class Draft:
    """The claim with some of its formulas changed."""

    def __init__(self, case: Case, changes: dict[Slot, Expr]) -> None:
        self.case, self.changes, self.scales = case, changes, case.scales
        if define := {slot.within: new for slot, new in changes.items() if slot.key == "define"}:
            claim = replace(case.claim, define={**case.claim.define, **define})
            self.scales = Scales(Context(case.paper, claim), case.reading, case.values)
        self.definitions = self.scales.context.definitions

    def changed(self, slot: Slot, formula: Expr) -> Draft:
        return Draft(self.case, {**self.changes, slot: formula})

    def formula(self, slot: Slot) -> Expr:
        if slot.key == "define":
            return self.definitions[slot.within]
        return self.changes.get(slot) or self.case.slots[slot]

    def printed(self, goal: Goal) -> Expr:
        return part_at(self.formula(goal.slot), goal.path)

    def put(self, goal: Goal, new: Expr) -> Expr:
        return with_part(self.formula(goal.slot), goal.path, new, tidy=False)

    def meets(self, goal: Goal, part: Expr | None = None) -> bool:
        part = part or self.printed(goal)
        return self.scales.equal(*(part.args if part.op == "cmp" else (part, goal.true)))

    def is_idle(self, goal: Goal) -> bool:
        """Whether it has become an equation that any other flow would meet as well."""
        part, case = self.printed(goal), self.case
        if part.op != "cmp" or case.reading != "flow":
            return False
        names = enumerate(case.context.perturbations, start=2)
        values = {**case.values, **{name: case.values[name] * k**0.5 for k, name in names}}
        return Scales(self.scales.context, "flow", values).equal(*part.args)


def _best(draft: Draft, goal: Goal, goals: Sequence[Goal]) -> Edit | None:
    """The cheapest edit; among those of about the same cost, the one that mends the most."""
    if size(draft.printed(goal)) > _MAX_SIZE:
        return None
    search = _Search(draft, goal)
    found = search.allowed(search.solved())
    if not found or found[0].cost > _PLAIN_COST or search.repeated:
        found = search.allowed([*found, *search.shared()])
    if not found or found[0].cost > 1.5:
        found = search.allowed([*found, *search.guessed()])
    right = [other for other in goals if other is goal or draft.meets(other)]
    scored: list[tuple[float, Edit]] = []
    for edit in found[:_TRIED]:
        if scored and edit.cost > min(score for score, _ in scored) + 1:
            break
        after = draft.changed(edit.slot, edit.formula)
        if all(map(after.meets, right)) and not after.is_idle(goal):
            mended = sum(map(after.meets, goals)) - len(right)
            doubt = search.reluctance(edit) + 0.5 * _leaves_users_wrong(after, edit, goals)
            scored.append((edit.cost - mended + doubt, edit))
    return min(scored, key=lambda pair: pair[0])[1] if scored else None


def _leaves_users_wrong(after: Draft, edit: Edit, goals: Sequence[Goal]) -> bool:
    """Whether another whole formula names the edited abbreviation, and is still wrong."""
    if edit.slot.key != "define" or after.case.reading == "flow":
        return False
    return any(edit.slot.within in after.printed(g).names and not after.meets(g) for g in goals)


def _carried_over(draft: Draft, goal: Goal) -> Edit | None:
    """A slip already found in another formula of the claim, undone wherever this one repeats it."""
    printed = draft.printed(goal)
    for slot in (slot for slot in draft.changes if slot.key != "define" and slot != goal.slot):
        for old, new in changed_parts(draft.case.slots[slot], draft.changes[slot]):
            mended = _replaced(printed, old, new)
            if old.args and mended is not printed and draft.meets(goal, mended):
                words = f"{wording.quoted(old)} should likewise be {wording.quoted(new)}"
                return Edit(1, goal.slot, draft.put(goal, mended), words)
    return None


def _two_slips(draft: Draft, goal: Goal) -> Edit | None:
    """A wrong sign, and one more slip in the same short formula."""
    printed = draft.printed(goal)
    if goal.path or printed.op == "cmp" or draft.case.reading == "flow":
        return None
    if size(printed) > _MAX_SIZE_FOR_TWO:
        return None
    search, found = _Search(draft, goal), []
    for cost, flipped, words in wrong_signs(printed):
        site = search.whole._replace(node=flipped)
        for edit in edits_at(
            list(sites.within(site, draft.scales, ())), draft.scales, search.vocabulary
        ):
            if edit.cost <= _SECOND_SLIP_COST and draft.meets(goal, edit.formula):
                found.append(edit._replace(cost=cost + edit.cost, words=f"{words}; {edit.words}"))
    return min(found, key=lambda edit: edit.cost, default=None)


def _replaced(formula: Expr, old: Expr, new: Expr) -> Expr:
    return rewrite(formula, lambda node: new if node is old else node)


class _Search:
    def __init__(self, draft: Draft, goal: Goal) -> None:
        self.draft, self.goal, self.scales = draft, goal, draft.scales
        case, printed = draft.case, draft.printed(goal)
        context = case.context
        self.printed = printed
        role = goal.role
        self.whole = Site(goal.slot, printed, self.scales(goal.true), self._put, role)
        fixed = [*case.paper.model.equations.values()]
        if goal.slot.key != "at":
            fixed += printed_point(case.paper, case.claim)
        frozen = reached(fixed, draft.definitions)
        counts = sites.occurrences(Expr("add", (printed, goal.true)), draft.definitions)
        own = [name for name in reached([printed], draft.definitions) if name not in frozen]
        function = case.claim.function
        self.weights = reached([function] if function else [], draft.definitions)
        own += [name for name in self.weights if name not in (*frozen, *own)]
        self.single = [name for name in own if counts[name] == 1]
        self.repeated = [name for name in own if counts[name] > 1]
        self.subject = {*context.perturbations, context.time.atom}
        self.vocabulary = Vocabulary(self.scales, self._atoms(own))

    def solved(self) -> list[Edit]:
        if self.printed.op != "cmp":
            return self._edits(list(sites.within(self.whole, self.scales, self.single)))
        found: list[Site] = []
        for place in (1, 0):
            found += self._side(place)
        return self._edits(found)

    def shared(self) -> list[Edit]:
        found = sites.shared(self.whole, self.goal.true, self.scales, self.repeated, self.single)
        return self._edits(list(found))

    def guessed(self) -> Iterator[Edit]:
        names = [atom for atom in self.vocabulary.atoms if atom.op == "sym"]
        for cost, new, words in islice(guesses(self.printed, names, self.subject), _MAX_GUESSES):
            if self.draft.meets(self.goal, new):
                yield Edit(cost, self.goal.slot, self._put(new), words)

    def allowed(self, edits: Sequence[Edit]) -> list[Edit]:
        kept = filter(self._keeps_subject, edits)
        return sorted(dict.fromkeys(kept), key=lambda edit: edit.cost)

    def reluctance(self, edit: Edit) -> float:
        """An abbreviation that serves a right formula is no suspect; any other is the first."""
        if edit.slot.key != "define":
            return 0
        case, name = self.draft.case, edit.slot.within
        record = record_of(case.paper)
        if name in case.claim.define:
            return -0.2
        if record.vouches_for(name, case.budget):
            return 3
        if self.printed is symbol(name):
            return -0.5
        # Notation such as k1 = a1/a11 is more often misused than misdefined.
        return 0.6 if name in record.in_conditions or size(case.paper.define[name]) < 3 else -0.2

    def _put(self, new: Expr) -> Expr:
        return self.draft.put(self.goal, new)

    def _edits(self, found: list[Site]) -> list[Edit]:
        return list(edits_at(found, self.scales, self.vocabulary))

    def _side(self, place: int) -> Iterator[Site]:
        """A side that only names the subject stays, though its definition may change."""
        side, other = self.printed.args[place], self.printed.args[1 - place]

        def put(new: Expr) -> Expr:
            return self._put(with_part(self.printed, (place,), new))

        site = Site(
            self.goal.slot, side, self.scales(other), put, ("left side", "right side")[place]
        )
        found = sites.within(site, self.scales, self.single)
        is_subject = side.op in OPAQUE or (side.op == "sym" and (not place or bool(other.args)))
        return islice(found, int(is_subject and not (place and other.op in OPAQUE)), None)

    def _atoms(self, own: list[str]) -> list[Expr]:
        case, definitions = self.draft.case, self.draft.definitions
        context = case.context
        names = [n for n in case.region.known - set(context.states) if n not in self.subject]
        names.sort(key=lambda name: (name not in self.printed.names, name))
        if case.reading == "flow":
            names += [context.time.atom] * (case.claim.kind != "crossing")
        elif case.claim.at is None or case.claim.kind in ("relation", "lyapunov_derivative"):
            barred = not self.printed.names.isdisjoint(case.bars) and case.claim.at is None
            names += [] if barred else context.states
            names += sorted(self.printed.names & context.perturbations.keys())
        usable = {*case.region.known, *case.bars, *definitions, *names}
        others = (n for n in definitions if names_behind(symbol(n), definitions) <= usable)
        formulas = [self.printed, *(definitions[name] for name in own)]
        parts = [n for f in formulas for _, n in walk(f) if n.op in ("add", "call", "pow")]
        sides = self.printed.args if self.printed.op == "cmp" else (self.printed,)
        bars = [bar for bar in case.bars if bar in names_in(formulas)]
        written = map(symbol, (*names, *bars, *own, *others, *case.bars))
        return [*written, *(part for part in parts if part not in sides)]

    def _keeps_subject(self, edit: Edit) -> bool:
        definitions, old = self.draft.definitions, self.draft.formula(edit.slot)
        if edit.slot.key == "define" and edit.slot.within in names_behind(
            edit.formula, definitions
        ):
            return False
        # An abbreviation serves other points too, so it must not come to depend on this one.
        gained = (edit.formula.names - old.names).intersection(self.draft.case.bars)
        if gained and edit.slot.key == "define" and old.names.isdisjoint(self.draft.case.bars):
            return False
        # A Lyapunov function with a weight turned negative would be of no use.
        is_weight = edit.slot.key == "define" and edit.slot.within in self.weights
        if is_weight and self.scales(old).real.min() > 0 > self.scales(edit.formula).real.max():
            return False
        if self.printed.op != "cmp":
            return True
        lost = names_behind(old, definitions) - names_behind(edit.formula, definitions)
        opaque = {node for node in nodes(old) if node.op in OPAQUE}
        if not lost.isdisjoint(self.subject) or not opaque <= set(nodes(edit.formula)):
            return False
        return edit.formula.op != "cmp" or edit.formula.args[0] is not edit.formula.args[1]
