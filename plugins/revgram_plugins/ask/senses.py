"""What each word of a domain can mean, and the names in its data."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Final, NamedTuple

from revgram_plugins.ask.database import Database, QueryError, quoted
from revgram_plugins.ask.domain import DomainFile, Join, Sort, stems
from revgram_plugins.ask.queries import Compared, Defined, Link, Named, Query, Things, Top, Values, walk

GENERAL_ADJECTIVES: Final = dict.fromkeys(["large", "big", "great", "high", "much"], True)
GENERAL_ADJECTIVES.update(small=False, low=False, little=False)
"""Those that any column can have, and whether they say that it is high."""

MAX_NAMES: Final = 1_000_000
"""For one column."""

PIECE: Final = re.compile(
    r"(?<![\w.])-?\d+(?:,\d{3})*(?:\.\d+)?(?![^\W_])|n't\b|'s\b|[^\W_]+?(?=n't\b)|[^\W_]+|\S"
)
SILENT: Final = frozenset(".,;:?!\"'-_")
"""Punctuation that a name is the same without."""

_TYPOGRAPHY: Final = str.maketrans("’‘ʼ´`“”„«»‐‑–—−", "'''''\"\"\"\"\"-----", "\u200b\u200e\u200f\ufeff\xad")


def pieces(text: str) -> list[str]:
    """The words and signs of a text, in lower case and without accents."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_TYPOGRAPHY))
        text = "".join(letter for letter in letters if not unicodedata.category(letter).startswith("M"))
    return PIECE.findall(text.casefold().replace("`", "'"))


def name_key(text: str) -> str:
    """What is left of a name however it is typed."""
    return " ".join(piece for piece in pieces(text) if piece not in SILENT)


@dataclass(frozen=True)
class Sense:
    """A sort, or one of its columns or definitions, or its end of a join."""

    sort: str
    column: str | None = None
    definition: str | None = None
    link: Link | None = None
    more: bool = True
    """For an adjective of a column: whether it grows with the column."""

    def __str__(self) -> str:
        if self.link:
            return f"join {self.link.join}{'' if self.link.forward else ', inverted'}"
        part = self.column or self.definition
        return (
            f"{'column' if self.column else 'definition'} {self.sort}.{part}" if part else f"sort {self.sort}"
        )


class Bearer(NamedTuple):
    """Where a name stands in the data: as the name of a thing, or in another of its columns."""

    sort: str
    column: str | None = None

    def __str__(self) -> str:
        return f"value of {self.sort}.{self.column}" if self.column else f"name in {self.sort}"


def source_of(name: str, section: Sort | Join) -> str:
    """A table or a subquery, for a FROM clause."""
    if section.select:
        return f"({section.select.strip().rstrip(';')}\n)"
    table = quoted(section.table or name)
    keys = section.key if isinstance(section, Sort) else section.subject_key
    return f"(SELECT rowid AS rowid, * FROM {table})" if "rowid" in keys else table


class Senses:
    """A domain, checked against its database and indexed by word."""

    def __init__(self, file: DomainFile, database: Database) -> None:
        self.sorts, self.joins = file.domain.sorts, file.domain.joins
        self.nouns: dict[str, list[Sense]] = defaultdict(list)
        self.adjectives: dict[str, list[Sense]] = defaultdict(list)
        self.relations: dict[str, list[Sense]] = defaultdict(list)
        """Verbs and prepositions, by the sort of their subject."""
        self.names: dict[str, dict[Bearer, list[object]]] = {}
        """By `name_key`: the values that are spelt so."""
        self.aliases: dict[str, list[str]] = defaultdict(list)
        self.spellings: dict[str, str] = {}
        self.texts: set[tuple[str, str]] = set()
        """The columns that hold no numbers."""
        self._file, self._database = file, database
        for name, sort in self.sorts.items():
            self._add_sort(name, sort)
        for name, join in self.joins.items():
            self._add_join(name, join)

    def source(self, sort: str) -> str:
        return source_of(sort, self.sorts[sort])

    def join_source(self, name: str) -> str:
        join = self.joins[name]
        return source_of(name, join) if join.table or join.select else self.source(join.subject)

    def column_sql(self, sort: str, column: str | None) -> str:
        """A column of the row that is named after its sort; for None, the thing's name."""
        section = self.sorts[sort]
        if column is None:
            return f"{quoted(sort)}.{quoted(section.name or section.key[0])}"
        sql = section.columns[column].sql
        return f"({sql}\n)" if sql else f"{quoted(sort)}.{quoted(column)}"

    def ends(self, link: Link) -> tuple[str, str]:
        join = self.joins[link.join]
        return (join.subject, join.object) if link.forward else (join.object, join.subject)

    def keys(self, link: Link) -> tuple[Sequence[str], Sequence[str]]:
        join = self.joins[link.join]
        subject_key = join.subject_key or self.sorts[join.subject].key
        return (subject_key, join.object_key) if link.forward else (join.object_key, subject_key)

    def links(self, sort: str, other: str) -> Iterator[Link]:
        """The joins that have these as their subject and object."""
        return (Link(name) for name in self.joins if self.ends(Link(name)) == (sort, other))

    def lenders(self, sort: str, column: str, other: str) -> list[Link]:
        """The joins by which the other sort has this sort's column."""
        return [link for link in self.links(sort, other) if column in self.joins[link.join].lends]

    def are_akin(self, sort: str, other: str) -> bool:
        """Whether one thing can be of both sorts."""
        return (self.sorts[sort].is_a or sort) == (self.sorts[other].is_a or other)

    def of_word(self, word: str) -> list[str]:
        """Every sense of a word or name, for people to read."""
        senses = [
            str(sense)
            for index in (self.nouns, self.adjectives, self.relations)
            for sense in index.get(word, ())
        ]
        return list(dict.fromkeys([*senses, *map(str, self.names.get(word, ()))]))

    def used_by(self, query: Query) -> set[str]:
        """The senses in a query, as `of_word` writes them."""
        used: list[Sense | Bearer] = []
        for part, sort in walk(query):
            match part:
                case Things():
                    used.append(Sense(sort))
                case Link():
                    used += [Sense(sort, link=part), Sense(sort, link=part.inverse)]
                case Defined(definition):
                    used.append(Sense(sort, definition=definition))
                case Named(_, column):
                    used += [Bearer(sort, column), Sense(sort, column)]
                case Values(column) | Top(str(column)) | Compared(str(column)):
                    used.append(Sense(sort, column))
        return set(map(str, used))

    def _rows(self, place: Sequence[str], sql: str) -> list[tuple[object, ...]]:
        try:
            return self._database.rows(sql, loading=True)
        except QueryError as error:
            raise self._file.error(place, str(error)) from None

    def _add_sort(self, name: str, sort: Sort) -> None:
        place, rows = ["sorts", name], f"FROM {self.source(name)} AS {quoted(name)}"
        self._rows([*place, "select" if sort.select else "table"], f"SELECT 1 {rows} LIMIT 0")
        keys = ", ".join(f"{quoted(name)}.{quoted(key)}" for key in sort.key)
        self._rows([*place, "key"], f"SELECT {keys} {rows} LIMIT 0")
        _enter(self.nouns, sort.nouns, Sense(name))
        self._add_names([*place, "name"], Bearer(name), rows)
        for value, aliases in sort.aliases.items():
            if Bearer(name) not in self.names.get(name_key(value), ()):
                raise self._file.error([*place, "aliases", value], f"no {name} has this name")
            for alias in aliases:
                self.aliases[name_key(alias)].append(name_key(value))
        for label, column in sort.columns.items():
            at, sql = [*place, "columns", label], self.column_sql(name, label)
            sample = self._rows(at, f"SELECT typeof({sql}) {rows} WHERE {sql} <> '' LIMIT 1")
            if sample in ([("text",)], [("blob",)]):
                self.texts.add((name, label))
            _enter(self.nouns, column.nouns + column.counts, Sense(name, label))
            _enter(self.adjectives, column.more, Sense(name, label))
            _enter(self.adjectives, column.less, Sense(name, label, more=False))
            _enter(self.relations, column.prepositions, Sense(name, label))
            if column.values:
                self._add_names(at, Bearer(name, label), rows)
        for label, definition in sort.definitions.items():
            self._rows(
                [*place, "definitions", label], f"SELECT 1 {rows} WHERE ({definition.where}\n) LIMIT 0"
            )
            _enter(self.nouns, definition.nouns, Sense(name, definition=label))
            _enter(self.adjectives, definition.adjectives, Sense(name, definition=label))

    def _add_names(self, place: Sequence[str], bearer: Bearer, rows: str) -> None:
        sql = self.column_sql(*bearer)
        values = self._rows(place, f"SELECT DISTINCT {sql} {rows} ORDER BY 1 LIMIT {MAX_NAMES + 1}")
        if len(values) > MAX_NAMES:
            raise self._file.error(place, f"there are more than {MAX_NAMES:,} names")
        for (value,) in values:
            if isinstance(value, str | int | float) and (key := name_key(str(value))):
                self.names.setdefault(key, {}).setdefault(bearer, []).append(value)
                self.spellings.setdefault(key, " ".join(str(value).split()))

    def _add_join(self, name: str, join: Join) -> None:
        link = Link(name)
        keys = ", ".join(f"{quoted(name)}.{quoted(key)}" for side in self.keys(link) for key in side)
        self._rows(["joins", name], f"SELECT {keys} FROM {self.join_source(name)} AS {quoted(name)} LIMIT 0")
        _enter(self.nouns, join.nouns, Sense(join.subject, link=link))
        _enter(self.adjectives, join.adjectives, Sense(join.subject, link=link))
        _enter(self.relations, join.verbs + join.prepositions, Sense(join.subject, link=link))
        _enter(self.relations, join.inverse_verbs, Sense(join.object, link=link.inverse))


def _enter(index: dict[str, list[Sense]], words: Sequence[str], sense: Sense) -> None:
    for word in dict.fromkeys(stems(words)):
        index[word].append(sense)
