"""A grammar of signs, ready to run in both directions."""

from __future__ import annotations

from typing import Final

from revgram._errors import GrammarError
from revgram._signs.combining import Combiner
from revgram._signs.index import Index
from revgram._signs.labels import Labels
from revgram._signs.lexicon import Lexicon, Words
from revgram._signs.lookup import Lookup, Reader
from revgram._signs.matching import Idioms
from revgram._signs.semantics import Semantics
from revgram._signs.signs import Schema
from revgram._signs.specification import Specification
from revgram._signs.tables import Tables
from revgram._structures.structure import Structure

_MOST_REMEMBERED: Final = 25_000_000  # numbers, of about 10 bytes each


class Memory:
    """The words and the steps of parsing that earlier calls have worked out. None depends on a sentence."""

    def __init__(self, lexicon: Lexicon, reader: Reader, schemata: list[Schema]) -> None:
        self.words = Words(lexicon)
        self.lookup = Lookup(reader, self.words)
        self.combiner = Combiner(lexicon.tables, schemata, lexicon.tables.parsing_restrictor)


class Processor:
    """What only generation or a tree needs is made when it is first asked for."""

    def __init__(self, specification: Specification) -> None:
        self.tables = tables = Tables(specification)
        self.lexicon = Lexicon(tables)
        self.semantics = Semantics(tables)
        self._reader = Reader(tables)
        self.parsing_roots = self.roots(tables.names("parsing-roots"), "parsing-roots")
        generation = tables.names("generation-roots")
        self.generation_roots = (
            self.roots(generation, "generation-roots") if generation else self.parsing_roots
        )
        space = tables.system.borrow()
        self.idioms = Idioms(self.semantics, space)
        self._schemata: list[Schema] = []
        for rule in tables.rules:
            space.clear()
            schema = tables.restricted(space, rule, space.load(rule.structure), tables.parsing_restrictor)
            assert schema is not None
            self._schemata.append(schema)
        tables.system.give_back(space)
        self._memory = Memory(self.lexicon, self._reader, self._schemata)
        self._index: Index | None = None
        self._labels: Labels | None = None

    def roots(self, names: list[str], setting: str) -> list[Structure]:
        if not names:
            raise GrammarError(f"the setting {setting} is missing", self.tables.specification.file)
        return [self.tables.root(name, setting) for name in names]

    def memory(self) -> Memory:
        """It is replaced when it passes its bound. A running call keeps the one that it began with."""
        if self._memory.words.size + self._memory.combiner.size > _MOST_REMEMBERED:
            self._memory = Memory(self.lexicon, self._reader, self._schemata)
        return self._memory

    def index(self) -> Index:
        if self._index is None:
            self._index = Index(self.lexicon, self.semantics)
        return self._index

    def labels(self) -> Labels:
        if self._labels is None:
            self._labels = Labels(self.tables)
        return self._labels

    def check(self) -> None:
        """Expand every type and entry, so that a fault shows now and not in some later call."""
        for type_ in self.tables.hierarchy.declared:
            self.tables.system.constraint(type_)
        self.lexicon.shapes([*self.lexicon.entries, *self.lexicon.generics])
