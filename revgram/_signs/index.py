"""The lexicon by meaning: which entries may say a predication, and which say none."""

from __future__ import annotations

import re
from typing import NamedTuple

from revgram._errors import GrammarError
from revgram._signs.lexicon import Entry, Lexicon, filled
from revgram._signs.mrs import normal_predicate
from revgram._signs.semantics import Semantics
from revgram._signs.signs import Schema
from revgram._structures.definitions import Definition
from revgram._structures.structure import Structure, Type
from revgram._structures.unification import Cell, Workspace


class Relation(NamedTuple):
    """What an entry or a rule settles about one of its predications."""

    predicate: Type
    constant: str | None


class Trigger(NamedTuple):
    """A word without meaning is likely to be needed if the input has a predication like each of these."""

    entry: str
    conditions: list[tuple[Type, Structure]]


def relation_at(semantics: Semantics, space: Workspace, cell: Cell) -> Relation:
    predicate, constant = space.get(cell, semantics.predicate), space.get(cell, semantics.constant)
    return Relation(
        space.hierarchy.top if predicate is None else predicate.type,
        constant.type.name if constant is not None and constant.type.is_string else None,
    )


def matches_pattern(pattern: Type, predicate: str) -> bool:
    """Whether a string in a transfer rule names a predicate. After `~`, it is a regular expression."""
    if not pattern.name.startswith("~"):
        return normal_predicate(pattern.name) == predicate
    try:
        return re.search(pattern.name[1:], predicate + "_rel") is not None
    except re.error:
        return False


class Index:
    """Each entry is filed under the most telling part of its meaning: a constant, a string, or a type."""

    def __init__(self, lexicon: Lexicon, semantics: Semantics) -> None:
        self.lexicon = lexicon
        self.semantics = semantics
        self.tables = tables = lexicon.tables
        self.word_rels = list(tables.path("lex-rels-path", "SYNSEM LOCAL CONT RELS"))
        self.rule_rels = tables.path("rule-rels-path", "C-CONT RELS")
        self.ungenerated = set(tables.specification.ungenerated)
        self.relations: dict[Entry, list[Relation]] = {}
        self.by_constant: dict[str, list[Entry]] = {}
        self.by_string: dict[str, list[Entry]] = {}
        self.by_type: dict[Type, list[Entry]] = {}
        self.empty: list[Entry] = []
        self.strings: set[str] = set()
        names = tables.names("generic-les-for-semantic-index")
        self.generics = [e for e in [*lexicon.entries, *lexicon.generics] if e.definition.name in names]
        left_out = self.ungenerated.union(names)
        entries = [entry for entry in lexicon.entries if entry.stem and entry.definition.name not in left_out]
        shapes = lexicon.shapes(entries)
        space = tables.system.borrow()
        for structure, group in shapes:
            relations = self.relations_of(space, structure, self.word_rels)
            for entry in group:
                self._file(entry, relations)
        self.triggers = [t for t in [self._trigger(space, d) for d in tables.instances("trigger")] if t]
        lexical = [rule for rule in tables.lexical_rules if rule.name not in self.ungenerated]
        self.of_rules = {
            rule: self.relations_of(space, rule.structure, self.rule_rels)
            for rule in [*tables.rules, *lexical]
        }
        self.has_ignored_rules = any(rule.name in self.ungenerated for rule in tables.rules)
        self.plain_rules: dict[Schema, Schema] = {}  # the chart's copies of rules that say nothing
        tables.system.give_back(space)

    def relations_of(self, space: Workspace, structure: Structure, path: list[int]) -> list[Relation]:
        space.clear()
        cells = self.tables.members(space, space.get(space.load(structure), path))
        return [relation_at(self.semantics, space, cell) for cell in cells]

    def _file(self, entry: Entry, shape: list[Relation]) -> None:
        text = self.tables.hierarchy.text
        relations = self.relations[entry] = [
            Relation(
                text(filled(predicate.name, entry)) if predicate.is_string else predicate,
                None if constant is None else filled(constant, entry),
            )
            for predicate, constant in shape
        ]
        constants = [relation.constant for relation in relations if relation.constant is not None]
        strings = [normal_predicate(r.predicate.name) for r in relations if r.predicate.is_string]
        self.strings.update(strings)
        if constants:
            self.by_constant.setdefault(constants[0], []).append(entry)
        elif strings:
            self.by_string.setdefault(strings[0], []).append(entry)
        elif relations:
            self.by_type.setdefault(relations[0].predicate, []).append(entry)
        else:
            self.empty.append(entry)

    def _trigger(self, space: Workspace, definition: Definition) -> Trigger | None:
        """A trigger rule only orders the search, so a faulty one is passed over."""
        tables, system = self.tables, self.tables.system
        space.clear()
        try:
            root = system.describe(space, definition)
        except GrammarError:
            return None
        entry = space.get(root, system.path("FLAGS.TRIGGER"))
        conditions: list[tuple[Type, Structure]] = []
        for cell in tables.members(space, space.get(root, system.path("CONTEXT.RELS"))):
            predicate = relation_at(self.semantics, space, cell).predicate
            structure = space.store(cell, system.restrictor(["PRED"]))
            if structure is not None:
                conditions.append((predicate, structure))
        return None if entry is None else Trigger(entry.type.name.lower(), conditions)
