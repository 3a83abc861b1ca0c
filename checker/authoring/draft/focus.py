"""Which equilibrium the text is speaking of, and under which conditions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.points import Atlas, Point
from checker.authoring.draft.statements import Section, Sentence, Statement, Unplaced
from checker.authoring.draft.system import DraftModel
from checker.formula import Expr, conjuncts, names_in


class Focus:
    """A heading's point holds for its section, unless a sentence says "at" another."""

    def __init__(self, atlas: Atlas, statements: Sequence[Statement]) -> None:
        self.atlas = atlas
        self.point: Point | None = None
        self.episode = 0
        """Counts the changes of point and of section."""
        self.lost = False
        """Whether the text last spoke of a point that was not found."""
        self._titled: dict[Section, set[Point]] = {}
        for statement in statements:
            if statement.in_title and statement in atlas.mentions:
                self._titled.setdefault(statement.section, set()).add(atlas.mentions[statement])
        self._section: Section | None = None
        self._heading: Point | None = None
        self._named_in: Sentence | None = None
        self._unused = False

    def is_firm(self, statement: Statement) -> bool:
        """Whether the heading, or the formula's own sentence, names the point."""
        named = self._named_in is statement.sentence
        return self.point is not None and (named or self.point is self._heading)

    def follow(self, statement: Statement) -> None:
        if statement.section is not self._section:
            self._section, self._heading = statement.section, self._of_heading(statement.section)
            self.point, self._named_in, self.lost = self._heading, None, False
            self.episode += 1
        mentioned = self.atlas.mentions.get(statement)
        own = statement.words
        earlier = statement.before[: max(len(statement.before) - len(own.strip()), 0)]
        for words, sentence in ((earlier, None), (own, statement.sentence)):
            for phrase, start in cues.descriptions(words):
                point, pointed = self.atlas.described(phrase), cues.PLACED_AT.search(words[:start])
                if (point or pointed) and not (mentioned and sentence):
                    self._mention(point, sentence, bool(pointed))
        if mentioned:
            self._mention(mentioned, statement.sentence, bool(cues.PLACED_AT.search(own)))
        elif self._is_unknown_point(statement):
            self.settle(None, statement)
            self.lost, self._heading = True, None if statement.in_title else self._heading

    def _is_unknown_point(self, statement: Statement) -> bool:
        """`at E_3`, where no E_3 was found."""
        if statement.relations:
            return False
        shape, label = shapes.applied(statement.text), shapes.label_of(statement.text) or ""
        if shape and len(shape.items) == len(self.atlas.model.states) > 1:
            pointed = cues.PLACED_AT.search(statement.words)
            return bool(pointed) and shapes.name_of(shape.items[0]) not in self.atlas.model.states
        alike = any(name[0] == label[:1] for name in self.atlas.points) and len(label) > 1
        return alike and not self.atlas.glossary.knows(label)

    def settle(self, point: Point | None, statement: Statement) -> None:
        """A claim was made at this point."""
        self.episode += point is not self.point
        self.point, self._named_in, self._unused = point, statement.sentence, False

    def _mention(self, point: Point | None, sentence: Sentence | None, pointed: bool) -> None:
        if self._heading and point is not self._heading and not (pointed and point):
            return
        crowded = sentence is not None and sentence is self._named_in and self._unused
        if crowded and point is not self.point and not pointed:
            point = None
        self.episode += point is not self.point
        self.point, self._named_in, self._unused = point, sentence, True
        self.lost = point is None and pointed

    def _of_heading(self, section: Section | None) -> Point | None:
        while section:
            described = (self.atlas.described(each) for each, _ in cues.descriptions(section.title))
            points = self._titled.get(section) or set(filter(None, described))
            if points or cues.descriptions(section.title):
                return next(iter(points)) if len(points) == 1 else None
            section = section.parent
        return None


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
        moved = point is not None and self._point not in (None, point)
        self._point = point or self._point
        self._active = [each for each in self._active if _lasts(each, sentence, moved)]
        if labels := cues.CASE.findall(statement.before):
            self._case = self._cases.setdefault(labels[-1].lower(), [])
            if cues.is_conditional(statement) and self._is_condition(statement):
                self._case.clear()
            self._active = [each for each in self._active if each.span == "section"] + self._case
            self._claimed = False
        elif "both cases" in statement.before or "all cases" in statement.before:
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
        return list(parts), [statement for _, statement in read]

    def note_claim(self) -> None:
        self._claimed = True

    def _is_condition(self, statement: Statement) -> bool:
        """Conditions on the states or on time describe a derivation, not a case."""
        sides = [*map(shapes.value_or_none, statement.sides)]
        names = names_in(filter(None, sides))
        varying = {*self.model.states, *self.model.perturbations, "t"}
        coordinates = any(map(self.model.glossary.is_coordinate, names))
        left = sides[0] is not None and not sides[0].names & self.model.glossary.declared
        readable = bool(statement.relations) and sides[0] is not None
        return readable and not names & varying and not (coordinates and left)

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
