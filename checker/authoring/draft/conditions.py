"""The conditions under which the text is making its claims."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.model import DraftModel
from checker.authoring.draft.points import Point
from checker.authoring.draft.statements import Section, Sentence, Statement, Unplaced
from checker.formula import Expr, conjuncts, names_in, rational_value
from checker.printing import plain


@dataclass
class _Condition:
    statement: Statement
    span: Literal["sentence", "paragraph", "case", "section"]
    formula: Expr | None
    """None if it could not be read."""


class Conditions:
    """The "if", "when" and "Case 2" in force. One that is missed could cause a false alarm."""

    def __init__(self, model: DraftModel) -> None:
        self.model = model
        self.values: dict[str, Expr] = {}
        """The latest `parameter = number` for each parameter."""
        self._active: list[_Condition] = []
        self._cases: dict[str, list[_Condition]] = {}
        self._case: list[_Condition] | None = None
        self._section: Section | None = None
        self._point: Point | None = None
        self._claimed = False

    def follow(self, statement: Statement, point: Point | None, only_words: bool = False) -> bool:
        """Take in a formula and the words before it. True if the formula is a condition."""
        sentence = statement.sentence
        if statement.section is not self._section:
            self._section, self._active, self._cases, self._case = statement.section, [], {}, None
        moved = self._claimed and point is not None and self._point not in (None, point)
        self._point = point or self._point
        self._active = [each for each in self._active if _lasts(each, sentence, moved)]
        if labels := cues.CASE.findall(statement.before):
            self._case = self._cases.setdefault(labels[-1].lower(), [])
            if cues.is_conditional(statement) and self._is_condition(statement):
                self._case.clear()
            self._active = [each for each in self._active if each.span == "section"] + self._case
            self._claimed = False
        elif cues.OTHERWISE.search(statement.before):
            self._active = [each for each in self._active if each.span == "section"]
        if only_words or not statement.relations:
            return False
        if cues.is_conditional(statement) and self._is_condition(statement):
            self._add(statement, point, in_case=bool(labels))
            return True
        return self._sets_parameter(statement)

    def given(self, trailing: Sequence[Statement] = ()) -> tuple[list[Expr], list[Statement]]:
        """The conditions in force with their formulas; raises Unplaced for an unread equality."""
        active = self._active + [
            _Condition(each, "sentence", self._read(each))
            for each in trailing
            if self._is_condition(each)
        ]
        for each in active:
            if each.formula is None and {*each.statement.relations} == {"="}:
                raise Unplaced(f"its condition on line {each.statement.line} could not be read")
        read = [(each.formula, each.statement) for each in active if each.formula is not None]
        parts = dict.fromkeys(part for formula, _ in read for part in conjuncts(formula))
        for part in parts:
            if self._is_not_positive(part):
                raise Unplaced(
                    f"it is made where {plain(part)}, and that parameter is taken as positive"
                )
        return list(parts), [statement for _, statement in read]

    def note_claim(self) -> None:
        self._claimed = True

    def _is_not_positive(self, condition: Expr) -> bool:
        if condition.atom not in ("=", "<", "<="):
            return False
        name, value = condition.args[0].atom, rational_value(condition.args[1])
        positive = name in self.model.parameters and name not in self.model.real
        return positive and value is not None and value <= 0

    def _is_condition(self, statement: Statement) -> bool:
        """Conditions on the states or on time describe a derivation, not a case."""
        sides = [*map(shapes.value_or_none, statement.sides)]
        names = names_in(filter(None, sides))
        varying = {*self.model.states, *self.model.perturbations, "t"}
        coordinates = any(map(self.model.glossary.is_coordinate, names))
        left = sides[0] is not None and not sides[0].names & self.model.glossary.declared
        other = re.search(r"matrix\}|\\dot|d\}?\s*t\b|'|,", statement.text)
        return (
            bool(statement.relations)
            and not (other and None in sides)
            and not names & varying
            and not (coordinates and left)
        )

    def _read(self, statement: Statement) -> Expr | None:
        try:
            formula = shapes.read(statement.text, self.model.functions)
            return self.model.glossary.resolve(formula, statement)
        except Unplaced:
            return None

    def _add(self, statement: Statement, point: Point | None, in_case: bool) -> None:
        formula = self._read(statement)
        if point and "=" not in statement.relations and cues.EXISTENCE.search(statement.lead[-60:]):
            denied = re.search(r"\b(?:not|no|never)\b", statement.lead[-60:])
            if formula is not None and not point.exists and not denied:
                point.exists = (formula,)
            return
        joined = statement.is_listed and self._active and not self._claimed
        if re.fullmatch(r"\W*or\W*", statement.before):
            self._active = self._active[:-1]  # Neither alternative need hold.
            return
        if joined:
            span = self._active[-1].span
        else:
            span = "case" if in_case or cues.SUPPOSING.search(statement.words) else "sentence"
            if span == "sentence" and (
                statement.is_equation or re.match(r"(?i)\W*when", statement.words)
            ):
                span = "paragraph"
            lasting = ("section",) if span == "case" else ("section", "case")
            self._active = [each for each in self._active if each.span in lasting]
        condition = _Condition(statement, span, formula)
        if self._case is not None and (in_case or (joined and self._active[-1] in self._case)):
            self._case.append(condition)
        self._place(condition)
        self._claimed = False

    def _sets_parameter(self, statement: Statement) -> bool:
        """`beta = 0.3` or `beta = beta^*`, with no "if", holds for the rest of its section."""
        name = shapes.name_of(statement.sides[0]) if statement.is_equation else None
        if name not in self.model.parameters or not self._is_condition(statement):
            return False
        value = shapes.value_or_none(statement.equal_sides[-1])
        if value is None:
            return False
        if value.names:
            meanings = self.model.glossary.definitions.get(str(name), [])
            if cues.is_explanation(statement) or all(
                d.statement is not statement for d in meanings
            ):
                return False
            if any(map(self.model.glossary.is_coordinate, value.names)):
                return False
        self._place(_Condition(statement, "section", self._read(statement)))
        return True

    def _place(self, condition: _Condition) -> None:
        """A condition on a name replaces the earlier ones on it, lest they contradict."""
        subject, formula = condition.statement.sides[0], condition.formula
        self._active = [
            each
            for each in self._active
            if each.statement.sides[0] != subject
            or (each.statement.sentence is condition.statement.sentence and not self._claimed
                and not condition.statement.is_equation)
        ]  # fmt: skip
        self._active.append(condition)
        if formula is not None and formula.atom == "=" and not formula.args[1].names:
            self.values[formula.args[0].atom] = formula


def _lasts(condition: _Condition, sentence: Sentence, moved: bool) -> bool:
    own = condition.statement.sentence
    if condition.span == "sentence":
        return own is sentence
    same = own.paragraph == sentence.paragraph
    return same or condition.span == "section" or (condition.span == "case" and not moved)
