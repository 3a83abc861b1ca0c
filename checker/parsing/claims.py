"""One claim, and its corrected form, out of its YAML mapping."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from checker.formula import Expr
from checker.model import At, Claim, Erratum, NamedRoots
from checker.parsing import keys
from checker.parsing.corrections import with_changes
from checker.parsing.declarations import declare, local_names, part, visible_names
from checker.parsing.document import Node
from checker.parsing.keys import CLAIM_KEYS, COUNTS, KINDS, Keys
from checker.parsing.names import did_you_mean, find_label
from checker.parsing.reader import Names, Reader
from checker.parsing.usage import Usage


class ClaimReader:
    """Reads claims against a paper's model, abbreviations, points and runs."""

    def __init__(self, usage: Usage, elsewhere: Names) -> None:
        """`elsewhere` is what other claims declare: shared abbreviations may mention it."""
        self.usage, self.reader, self.paper = usage, usage.reader, usage.paper
        self.size = len(self.paper.model.equations)
        self.names = visible_names(usage.roles, self.paper.model.states)
        self.elsewhere = elsewhere

    def read(self, node: Node) -> Claim | None:
        claim = self._statement(node)
        if claim is None or not isinstance(node.value, dict) or "erratum" not in node.value:
            return claim
        entries = self.reader.section(node.value["erratum"], "an erratum", keys.ERRATUM)
        note = self.reader.text(entries.get("note"), "a note")
        changes = entries.get("corrected")
        if changes is None or not self.reader.mapping(changes, "'corrected'"):
            return replace(claim, erratum=Erratum(note))
        return replace(claim, erratum=Erratum(note, self.corrected(node, changes), changes.data()))

    def corrected(self, node: Node, changes: Node) -> Claim | None:
        """The claim with `changes` added to its keys, or replacing them."""
        if "erratum" in self.reader.mapping(changes, "'corrected'"):
            self.reader.complain(changes.key("erratum").line, "a correction has no erratum")
        claim = self._statement(with_changes(node, changes))
        return claim and replace(claim, line=node.line)

    def _statement(self, node: Node) -> Claim | None:
        reader = self.reader
        written = reader.mapping(node, "a claim")
        kind = reader.choice(written["kind"], "kind", KINDS) if "kind" in written else None
        if kind is None:
            if written or not node.value:
                reader.section(node, "a claim", Keys(("id", "kind"), tuple(CLAIM_KEYS)))
            entries = {key: value for key, value in written.items() if key in CLAIM_KEYS}
        else:
            entries = reader.section(node, f"a claim of kind {kind}", keys.keys_of(kind))
        entries.pop("erratum", None)
        entries.pop("kind", None)
        names = self.names | local_names(node, with_variable=True)
        values, lines = {}, {}
        reader.take_lines()
        for key, value in entries.items():
            values[key] = self._value(key, value, names)
            lines[key] = reader.take_lines()
        if kind is None:
            return None
        self._check_references(kind, values, entries, node)
        fields = {keys.field_name(k): v for k, v in values.items() if v is not None}
        counts = {key: fields.pop(key) for key in COUNTS if key in fields}
        claim = Claim(**{"id": "", **fields}, kind=kind, line=node.line, counts=counts)
        self._check_declarations(claim, entries, node)
        if "at" in KINDS[kind].required and claim.at is None:
            return None  # Its bars would only repeat the complaint.
        self.usage.check_claim(claim, lines)
        return claim

    def _value(self, key: str, node: Node, names: Names) -> Any:
        reader, what = self.reader, f"'{key}'"
        match CLAIM_KEYS[key].shape:
            case "text":
                return reader.text(node, what)
            case "texts":
                return reader.texts(node, what)
            case "name":
                return reader.name(node)
            case "names":
                return tuple(map(reader.name, reader.items(node)))
            case "choice" if key == "is":
                return reader.text(node, what)
            case "choice":
                return reader.choice(node, f"value of {what}:", CLAIM_KEYS[key].choices)
            case "flag":
                word = reader.text(node, what).lower()
                if word not in keys.FLAGS:
                    reader.complain(node.line, f"{what} must be true or false")
                return keys.FLAGS.get(word)
            case "count":
                word = reader.text(node, what)
                if word.isdecimal() and len(word) < 9:
                    return int(word)
                return reader.complain(node.line, f"{what} must be a whole number of eigenvalues")
            case "amount":
                return reader.amount(node, what)
            case "formula":
                return reader.formula(node, names)
            case "formulas":
                items = reader.counted(node, "values", self.size, at_most=True)
                return tuple(reader.formula(item, names) for item in items)
            case "matrix":
                rows = reader.counted(node, "rows", self.size)
                return tuple(self._row(row, "entries in a row", names) for row in rows)
            case "named_formulas":
                entries = reader.named(node, what).items()
                wider = names | self.elsewhere if key == "define" else None
                return {name: reader.formula(value, names, wider) for name, (_, value) in entries}
            case "conditions":
                return reader.conditions(node, names)
            case "equation":
                return self._equation(node, what, names)
            case "point":
                return self._point(node, names)
            case "points":
                return tuple(self._point(item, names) for item in reader.items(node))
            case "domains":
                return {name: domain for name, domain, _ in reader.domains(node, what)}
        return self._roots(node, names)

    def _row(self, node: Node, what: str, names: Names) -> tuple[Expr, ...]:
        items = self.reader.counted(node, what, self.size)
        return tuple(self.reader.formula(item, names) for item in items)

    def _point(self, node: Node, names: Names) -> At:
        if isinstance(node.value, str):
            if found := find_label(node.value, self.paper.points):
                return found
            if self.size != 1 or (node.value.isidentifier() and node.value not in names):
                self.reader.not_among(node.line, node.value, "point", self.paper.points)
                return ()
        return self._row(node, "coordinates", names)

    def _equation(self, node: Node, what: str, names: Names) -> Expr | None:
        found = self.reader.conditions(node, names)
        if len(found) == 1 and found[0].op == "cmp" and found[0].atom == "=":
            return found[0]
        if found or not node.value:
            self.reader.complain(node.line, f"{what} must be one equation, such as 'K = 2*h'")
        return None

    def _roots(self, node: Node, names: Names) -> NamedRoots | None:
        entries = self.reader.section(node, "'roots'", keys.ROOTS)
        if len(entries) < 2:
            return None
        named = tuple(map(self.reader.name, self.reader.items(entries["names"])))
        if not named:
            self.reader.complain(node.line, "'roots' needs at least one name")
        return NamedRoots(named, self.reader.formula(entries["of"], names))

    def _check_references(
        self, kind: str, values: dict[str, Any], entries: Mapping[str, Node], node: Node
    ) -> None:
        """Words that must name something in the paper, and lists that must not be empty."""
        model, complain = self.paper.model, self.reader.complain

        def among(key: str, words: Collection[str], what: str, known: Collection[str]) -> None:
            for word in words:
                if word not in known:
                    line = entries[key].key(word).line
                    self.reader.not_among(line, word, what, known)

        for key in ("id", "holds", "u", "new_infections"):
            if key in entries and not entries[key].value:
                complain(entries[key].line, f"'{key}' is empty")
        if "run" in values:
            values["run"] = find_label(values["run"], self.paper.runs) or values["run"]
            among("run", [values["run"]], "run", self.paper.runs)
        elif "tolerance" in values and "run" not in KINDS[kind].required:
            complain(entries["tolerance"].line, "'tolerance' needs a 'run'")
        if "is" in values and values["is"] not in keys.IS_CHOICES[kind]:
            # No guess: the nearest spelling may mean the opposite, as `stable` does for `saddle`.
            listed = ", ".join(keys.IS_CHOICES[kind])
            message = f"unknown value of 'is': '{values['is']}'; expected one of: {listed}"
            complain(entries["is"].line, message)
        if "parameter" in values:
            among("parameter", [values["parameter"]], "parameter", model.parameters)
        if kind == "spectrum" and entries.keys().isdisjoint(COUNTS):
            complain(node.line, f"a spectrum needs at least one of: {', '.join(COUNTS)}")
        among("u", values.get("u", ()), "perturbation", model.perturbations)
        among("new_infections", values.get("new_infections", ()), "state", model.states)
        if "between" in values:
            pair = values["between"]
            if kind == "crossing":
                among("between", pair, "perturbation", model.perturbations)
            else:
                among("between", pair, "state", model.states)
            if len(pair) != 2 or pair[0] == pair[1]:
                complain(entries["between"].line, "'between' needs two different names")
            elif "leader" in values:
                among("leader", [values["leader"]], "leader", pair)

    def _check_declarations(self, claim: Claim, entries: Mapping[str, Node], node: Node) -> None:
        reader = self.reader
        overridden = claim.define.keys() & self.paper.define.keys()
        roles = {name: role for name, role in self.usage.roles.items() if name not in overridden}
        for name, (line, _) in reader.named(entries.get("define"), "'define'").items():
            declare(reader, roles, name, "an abbreviation", line)
        for name, _, line in reader.domains(entries.get("free"), "'free'"):
            declare(reader, roles, name, "a free name", line)
        for name in claim.roots.names if claim.roots else ():
            declare(reader, roles, name, "a root", entries["roots"].line)
        if (claim.roots or claim.kind == "charpoly") and claim.variable in roles:
            taken = f"'{claim.variable}' is {roles[claim.variable]}"
            message = f"{taken}, so name the polynomial's variable with 'variable: s'"
            reader.complain(entries.get("variable", node).line, message)


def check_ids(reader: Reader, claims: list[Node]) -> None:
    """Ids are unique, and `uses` names other claims."""
    mappings = [node.value for node in claims if isinstance(node.value, dict)]
    lines: dict[str, int] = {}
    for entries in mappings:
        if "id" in entries and (name := reader.text(entries["id"], "'id'")):
            if name in lines:
                message = f"the id '{name}' is repeated; it is already on line {lines[name]}"
                reader.complain(entries["id"].line, message)
            lines.setdefault(name, entries["id"].line)
    for entries in mappings:
        corrected = part(entries["erratum"], "corrected") if "erratum" in entries else None
        lists = (entries.get("uses"), corrected and part(corrected, "uses"))
        for item in (item for uses in lists for item in reader.items(uses)):
            name = reader.text(item, "'uses'")
            if name not in lines:
                reader.complain(item.line, f"unknown id '{name}'{did_you_mean(name, lines)}")
            elif "id" in entries and name == entries["id"].value:
                reader.complain(item.line, "a claim cannot use itself")
