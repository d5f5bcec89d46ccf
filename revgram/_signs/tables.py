"""A specification made ready for use: its type system, its settings as paths, and its rules."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram._errors import GrammarError
from revgram._signs.signs import Schema, production
from revgram._signs.specification import Specification
from revgram._structures.definitions import Definition
from revgram._structures.quick_check import Learner
from revgram._structures.structure import BOTTOM, Structure, Type
from revgram._structures.type_system import TypeSystem
from revgram._structures.unification import Cell, Workspace, find

_LONGEST_LIST: Final = 100_000

# Leaving a feature out of the chart is always safe, as unpacking checks all. These would stop most packing:
# the first three hold the meaning, and the others the operands from which the Matrix computes a value.
_ALWAYS_RESTRICTED: Final = ("RELS", "HCONS", "ICONS", "APPEND", "AND", "OR")


class Tables:
    """What parsing and generation share. The constraints of types are expanded when first needed."""

    def __init__(self, specification: Specification) -> None:
        self.specification = specification
        types = list(specification.types)
        if not any(definition.name == "string" for definition in types):
            types.append(Definition("string", [], specification.file, None))
        self.system = system = TypeSystem(types, self.word("top-type", "*top*"))
        self.hierarchy = system.hierarchy
        self.first, self.rest = system.path("FIRST"), system.path("REST")
        self._list, self._last = system.path("LIST"), system.path("LAST")
        self.arguments = system.path("ARGS")
        self.semantics = self.path("semantics-path", "SYNSEM LOCAL CONT")
        self.named = {d.name: d for d in self.instances("instance")}

        deleted = self.features("deleted-daughters")
        always = [*_ALWAYS_RESTRICTED, *self.features("orth-path")[:1]]
        parsing = [*always, *self.features("parsing-packing-restrictor")]
        generation = [*always, *self.features("generation-packing-restrictor")]
        self.deleted = system.restrictor(deleted)
        self.parsing_restrictor = system.restrictor(parsing)
        self.generation_restrictor = system.restrictor(generation)
        self.unchecked = system.restrictor([*deleted, *parsing, *generation])

        self.slots: list[tuple[Structure, int]] = []
        self._rules = 0
        space = system.borrow()
        unused = self.names("fragment-only-rules")
        self.rules = [self._schema(space, d) for d in self.instances("rule") if d.name not in unused]
        self.lexical_rules = [self._schema(space, d) for d in self.instances("lex-rule")]
        for schema in self.lexical_rules:
            if schema.arity != 1:
                rule = schema.production.rule
                raise GrammarError(f"{schema.name}: a lexical rule takes one daughter", rule.file, rule.line)
        self.learner = Learner(self.slots, space)
        self.fits: dict[int, bytes] = {}
        system.give_back(space)

    def instances(self, status: str) -> Sequence[Definition]:
        return self.specification.instances.get(status, ())

    def names(self, setting: str) -> list[str]:
        return [value.lower() for value in self.specification.settings.get(setting, ())]

    def word(self, setting: str, default: str) -> str:
        return (self.names(setting) or [default])[0]

    def enabled(self, setting: str) -> bool:
        return self.word(setting, "no") in ("enabled", "on", "yes", "true", "t")

    def features(self, setting: str, default: str = "") -> list[str]:
        return (" ".join(self.names(setting)) or default).upper().replace(".", " ").split()

    def path(self, setting: str, default: str) -> list[int]:
        return self.system.path(".".join(self.features(setting, default)))

    def type_named(self, name: str) -> Type:
        return self.hierarchy.named.get(name, BOTTOM)

    def root(self, name: str, setting: str) -> Structure:
        if name not in self.named:
            raise GrammarError(f"{setting}: there is no instance {name}", self.specification.file)
        return self.system.instance(self.named[name])

    def members(self, space: Workspace, cell: Cell | None) -> list[Cell]:
        """What is known to be on a list, or on the list inside a difference list or another wrapper."""
        last = space.get(cell, self._last)
        cell = space.get(cell, self._list) or cell
        members: list[Cell] = []
        while cell is not None and (last is None or find(cell) is not find(last)):
            member = space.get(cell, self.first)
            if member is None or len(members) > _LONGEST_LIST:
                break
            members.append(member)
            cell = space.get(cell, self.rest)
        return members

    def _schema(self, space: Workspace, definition: Definition) -> Schema:
        space.clear()
        root = self.system.describe(space, definition)
        daughters = self.members(space, space.get(root, self.arguments))
        if not daughters:
            raise definition.fault("a rule must list its daughters under ARGS")
        marks = [space.get(daughter, self.system.path("KEY-ARG")) for daughter in daughters]
        keys = [place for place, mark in enumerate(marks) if mark is not None and mark.type.name == "+"]
        structure = space.store(root)
        if structure is None:
            raise definition.fault("the structure is cyclic")
        nodes = [find(daughter).number for daughter in daughters]
        self._rules += 1
        made = production(definition, self._rules, tuple(range(1, len(nodes) + 1)))
        schema = Schema(made, structure, nodes, keys[0] if keys else 0, len(self.slots))
        schema.spanning = definition.name in self.names("spanning-only-rules")
        self.slots += [(structure, node) for node in nodes]
        return schema

    def restricted(self, space: Workspace, whole: Schema, root: Cell, restrictor: bytes) -> Schema | None:
        """A copy of a rule for the chart, from an instance of it that may have been made more specific."""
        structure = space.store(root, restrictor)
        if structure is None:
            return None
        nodes = [space.at(root, node).number for node in whole.daughters]
        schema = Schema(whole.production, structure, nodes, whole.key, whole.slot)
        schema.whole, schema.spanning = whole, whole.spanning
        return schema
