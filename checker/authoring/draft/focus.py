"""Which equilibrium the text is speaking of."""

from __future__ import annotations

from collections.abc import Sequence

from checker.authoring.draft import cues, shapes
from checker.authoring.draft.points import Atlas, Point
from checker.authoring.draft.statements import Section, Sentence, Statement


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
