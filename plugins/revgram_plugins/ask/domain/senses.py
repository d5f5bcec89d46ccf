"""What each word of a domain can mean, and the names in its data."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Final, NamedTuple

from revgram_plugins.ask.database.connection import Database, QueryError, quoted
from revgram_plugins.ask.database.contents import Contents, Type, contents, typed
from revgram_plugins.ask.database.spelling import name_key
from revgram_plugins.ask.domain.file import DomainFile, Join, Sort, stems
from revgram_plugins.ask.queries import (
    Compared,
    Defined,
    Known,
    Link,
    Named,
    Query,
    Summary,
    Things,
    Top,
    Values,
    walk,
)

GENERAL_ADJECTIVES: Final = dict.fromkeys(["large", "big", "great", "high", "much"], True)
GENERAL_ADJECTIVES.update(small=False, low=False, little=False)
"""Those that any column can have, and whether they say that it is high."""

DATE_ADJECTIVES: Final = {"late": True, "recent": True, "early": False}
"""Likewise for dates."""

MAX_NAMES: Final = 1_000_000
"""For one column."""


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
        self.sorts, self.joins = dict(file.domain.sorts), dict(file.domain.joins)
        self.nouns: dict[str, list[Sense]] = defaultdict(list)
        self.adjectives: dict[str, list[Sense]] = defaultdict(list)
        self.relations: dict[str, list[Sense]] = defaultdict(list)
        """Verbs and prepositions, by the sort of their subject."""
        self.names: dict[str, dict[Bearer, list[object]]] = {}
        """By `name_key`: the values that are spelt so."""
        self.aliases: dict[str, list[str]] = defaultdict(list)
        self.spellings: dict[str, str] = {}
        self.types: dict[tuple[str, str], Type] = {}
        self.numbered: dict[str, str] = {}
        """For a sort whose things go by numbers, the column that has them."""
        self.implied: set[str] = set()
        """The sorts that stand for the values of a column: "the city with the most shops"."""
        self._values: dict[tuple[str, str], str] = {}
        self._single: dict[Link, bool] = {}
        self._articles: set[tuple[str, str]] = set()
        self._file, self._database = file, database
        for name, sort in file.domain.sorts.items():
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
        if column is not None:
            return self._values[sort, column]
        section = self.sorts[sort]
        parts = [f"{quoted(sort)}.{quoted(part)}" for part in section.name or section.key[:1]]
        if len(parts) == 1:
            return parts[0]
        return "trim(" + " || ".join(f"coalesce({part} || ' ', '')" for part in parts) + ")"

    def label_sql(self, sort: str) -> str:
        """What an answer calls a thing: its name or, if it has none, its key."""
        section, name = self.sorts[sort], self.column_sql(sort, None)
        key = f"{quoted(sort)}.{quoted(section.key[0])}"
        return name if name == key else f"coalesce(nullif({name}, ''), {key})"

    def is_text(self, sort: str, column: str) -> bool:
        return self.types[sort, column] == "text"

    def is_time(self, sort: str, column: str) -> bool:
        return self.types[sort, column] in ("date", "year")

    def takes_article(self, sort: str, name: str) -> bool:
        return self.sorts[sort].article is True or (sort, name) in self._articles

    def is_single(self, link: Link) -> bool:
        """Whether nothing in the data has this link to two things."""
        if link not in self._single:
            near, far = (", ".join(map(quoted, key)) for key in self.keys(link))
            known = " AND ".join(f"{quoted(column)} IS NOT NULL" for key in self.keys(link) for column in key)
            rows = f"{self.join_source(link.join)} WHERE {known}"
            sizes = [
                f"(SELECT count(*) FROM (SELECT DISTINCT {x} FROM {rows}))" for x in (near, f"{near}, {far}")
            ]
            self._single[link] = self._database.rows(f"SELECT {' = '.join(sizes)}") == [(1,)]
        return self._single[link]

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

    def is_lent(self, sort: str, column: str) -> bool:
        return any(join.subject == sort and column in join.lends for join in self.joins.values())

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
                case Values(column) | Known(column) | Top(str(column)) | Compared(str(column)):
                    used.append(Sense(sort, column))
                case Summary(related, column):
                    used.append(Sense(related.others.sort, column))
        return set(map(str, used))

    def _rows(self, place: Sequence[str], sql: str) -> list[tuple[Any, ...]]:
        try:
            return self._database.rows(sql, loading=True)
        except QueryError as error:
            problem = str(error).removeprefix("the database refused a query: ")
            raise self._file.error(place, f"the database says: {problem}") from None

    def _add_sort(self, name: str, sort: Sort) -> None:
        place, rows = ["sorts", name], f"FROM {self.source(name)} AS {quoted(name)}"
        self._rows([*place, "select" if sort.select else "table"], f"SELECT 1 {rows} LIMIT 0")
        keys = ", ".join(f"{quoted(name)}.{quoted(key)}" for key in sort.key)
        self._rows([*place, "key"], f"SELECT {keys} {rows} LIMIT 0")
        _enter(self.nouns, sort.nouns, Sense(name))
        self._add_identity(name, sort, rows)
        for label in sort.columns:
            self._add_column(name, label, rows)
        for value, aliases in sort.aliases.items():
            key = self._known_name([*place, "aliases", value], name, value)
            self.spellings[key] = value
            for alias in aliases:
                self.aliases[name_key(alias)].append(key)
        for value in () if isinstance(sort.article, bool) else sort.article:
            self._articles.add((name, self._known_name([*place, "article"], name, value)))
        for label, definition in sort.definitions.items():
            self._rows(
                [*place, "definitions", label, "where"],
                f"SELECT 1 {rows} WHERE ({definition.where}\n) LIMIT 0",
            )
            _enter(self.nouns, definition.nouns, Sense(name, definition=label))
            _enter(self.adjectives, definition.adjectives, Sense(name, definition=label))

    def _known_name(self, place: Sequence[str], sort: str, name: str) -> str:
        key = name_key(name)
        if not any(bearer.sort == sort for bearer in self.names.get(key, ())):
            raise self._file.error(place, f"no {sort} has the name or value {name!r}")
        return key

    def _contents(self, place: Sequence[str], value: str, rows: str) -> Contents:
        return contents(partial(self._rows, place), value, rows)

    def _add_identity(self, name: str, sort: Sort, rows: str) -> None:
        """Whole numbers are looked up when they are asked for; any other name must be known beforehand."""
        place = ["sorts", name, "name"]
        for columns in dict.fromkeys([sort.name or sort.key[:1], sort.key]):
            value = f"{quoted(name)}.{quoted(columns[0])}"
            if len(columns) == 1 and self._contents(place, value, rows).are_integers:
                self.numbered.setdefault(name, value)
        if self.numbered.get(name) != self.column_sql(name, None):
            parts = [f"{quoted(name)}.{quoted(part)}" for part in sort.name if len(sort.name) > 1]
            self._add_names(place, Bearer(name), rows, parts)

    def _add_column(self, name: str, label: str, rows: str) -> None:
        place, column = ["sorts", name, "columns", label], self.sorts[name].columns[label]
        value = f"({column.sql}\n)" if column.sql else f"{quoted(name)}.{quoted(label)}"
        found = self._contents([*place, "sql"] if column.sql else place, value, rows)
        type = column.type or ("text" if column.values else found.type)
        if type == "text" and (column.more or column.less or column.counts or column.units):
            example = found.misfit("number") or next(iter(found.texts), found.least)
            raise self._file.error(place, f"only numbers and dates can be compared, and here is {example!r}")
        if (misfit := found.misfit(type)) is not None:
            expected = "dates such as 2024-12-31" if type == "date" else "plain numbers"
            raise self._file.error(
                [*place, "type"], f"expected {expected}, not {misfit!r}; 'sql' can convert it"
            )
        self.types[name, label], self._values[name, label] = type, typed(value, type, found)
        _enter(self.nouns, column.nouns + column.counts, Sense(name, label))
        _enter(self.adjectives, column.more, Sense(name, label))
        _enter(self.adjectives, column.less, Sense(name, label, more=False))
        _enter(self.relations, column.verbs + column.prepositions, Sense(name, label))
        if column.values:
            self._add_names(place, Bearer(name, label), rows)
            self._imply_sort(name, label, rows)

    def _imply_sort(self, sort: str, label: str, rows: str) -> None:
        name, section = f"{sort}.{label}", self.sorts[sort]
        column, value = section.columns[label], self.column_sql(sort, label)
        keys = ", ".join(f"{quoted(sort)}.{quoted(key)}" for key in section.key)
        select = f"SELECT {keys}, {value} AS _value {rows} WHERE _value IS NOT NULL"
        self.sorts[name] = Sort(nouns=column.nouns, select=select, key=("_value",))
        self.joins[name] = Join(
            subject=sort,
            object=name,
            select=select,
            object_key=("_value",),
            verbs=column.verbs,
            prepositions=column.prepositions or ("with",),
        )
        self.implied.add(name)
        _enter(self.nouns, column.nouns, Sense(name))

    def _add_names(self, place: Sequence[str], bearer: Bearer, rows: str, parts: Sequence[str] = ()) -> None:
        """Each of the `parts` of a name stands for the whole, as a surname does."""
        columns = ", ".join([self.column_sql(*bearer), *parts])
        found = self._rows(place, f"SELECT DISTINCT {columns} {rows} ORDER BY 1 LIMIT {MAX_NAMES + 1}")
        if len(found) > MAX_NAMES:
            raise self._file.error(place, f"there are more than {MAX_NAMES:,} names")
        for row in found:
            for spelling in row:
                if isinstance(spelling, str | int | float) and (key := name_key(str(spelling))):
                    self.names.setdefault(key, {}).setdefault(bearer, []).append(row[0])
                    self.spellings.setdefault(key, " ".join(str(spelling).split()))

    def _add_join(self, name: str, join: Join) -> None:
        link = Link(name)
        rows = f"FROM {self.join_source(name)} AS {quoted(name)} LIMIT 0"
        self._rows(["joins", name, "select" if join.select else "table"], f"SELECT 1 {rows}")
        for label, key in zip(("subject_key", "object_key"), self.keys(link), strict=True):
            columns = ", ".join(f"{quoted(name)}.{quoted(column)}" for column in key)
            self._rows(["joins", name, label], f"SELECT {columns} {rows}")
        _enter(self.nouns, join.nouns, Sense(join.subject, link=link))
        _enter(self.adjectives, join.adjectives, Sense(join.subject, link=link))
        _enter(self.relations, join.verbs + join.prepositions, Sense(join.subject, link=link))
        _enter(self.relations, join.inverse_verbs, Sense(join.object, link=link.inverse))


def _enter(index: dict[str, list[Sense]], words: Sequence[str], sense: Sense) -> None:
    for word in dict.fromkeys(stems(words)):
        index[word].append(sense)
