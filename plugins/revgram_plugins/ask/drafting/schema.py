"""A database's tables, keys and references, as far as its schema and its data tell."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby
from typing import Final, NamedTuple

from revgram_plugins.ask.database.connection import Database, QueryError, quoted
from revgram_plugins.ask.database.contents import Contents, contents
from revgram_plugins.ask.domain.naming import is_a, singular, words_of

_WRAPPING: Final = re.compile(r"^(?:tbl|vw|[tv]|dim) | (?:list|table|tbl|data|info|master)$")


class Field(NamedTuple):
    name: str
    words: str
    declared: str
    contents: Contents
    distinct: int
    is_unique: bool
    """Each row has a value of its own."""
    longest: int


class Reference(NamedTuple):
    columns: tuple[str, ...]
    target: Table
    target_columns: tuple[str, ...]


@dataclass(eq=False)
class Table:
    name: str
    noun: str
    is_view: bool
    fields: dict[str, Field]
    key: tuple[str, ...]
    """Empty if nothing but their order tells the rows apart."""
    references: list[Reference] = field(default_factory=list, repr=False)

    def spelt(self, column: str) -> str | None:
        """SQLite takes a column's name in any case."""
        return next((name for name in self.fields if name.lower() == column.lower()), None)


def tables(database: Database) -> tuple[list[Table], list[str]]:
    """Those that can be read, and a remark on each of the others."""
    rows = partial(database.rows, loading=True)
    listed = rows(
        "SELECT name, type, sql LIKE 'CREATE VIRTUAL%' FROM sqlite_master "
        "WHERE type IN ('table', 'view') AND substr(name, 1, 7) <> 'sqlite_' ORDER BY rowid"
    )
    virtual = tuple(f"{name}_" for name, _, is_virtual in listed if is_virtual)
    found, remarks = [], []
    for name, kind, _ in listed:
        try:
            if not f"{name}_".startswith(virtual):
                found.append(_table(database, name, kind == "view"))
        except QueryError as error:
            remarks.append(f"{name!r} is left out: {error}")
    for table in found:
        table.references += _declared(database, table, found)
        table.references += _evident(database, table, found)
    return found, remarks


def are_unique(database: Database, table: str, columns: Sequence[str]) -> bool:
    names, source = ", ".join(map(quoted, columns)), quoted(table)
    known = " AND ".join(f"{quoted(column)} IS NOT NULL" for column in columns)
    distinct = f"SELECT count(*) FROM (SELECT DISTINCT {names} FROM {source} WHERE {known})"
    return database.rows(f"SELECT ({distinct}) = (SELECT count(*) FROM {source})", loading=True) == [(1,)]


def _table(database: Database, name: str, is_view: bool) -> Table:
    rows, source = partial(database.rows, loading=True), f"FROM {quoted(name)}"
    fields, primary = {}, []
    for _, column, declared, _, _, place, _ in rows(f"PRAGMA table_xinfo({quoted(name)})"):
        value = quoted(column)
        figures = f"count(*), count(DISTINCT {value}), max(length({value})), max(typeof({value}) = 'blob')"
        ((count, distinct, longest, is_binary),) = rows(f"SELECT {figures} {source}")
        primary += [(place, column)] if place else []
        if column and (place or not is_binary):
            found = contents(rows, value, source)
            is_unique = distinct == count
            fields[column] = Field(
                column, words_of(column), declared, found, distinct, is_unique, longest or 0
            )
    noun = singular(_WRAPPING.sub("", words_of(name))) or "row"
    noun += " record" * (noun.endswith("ed") and not is_a(noun.rpartition(" ")[2], "noun") and len(noun) > 5)
    key = tuple(column for _, column in sorted(primary))
    if not (key and all(key)) or not are_unique(database, name, key):
        own = ("id", "code", "key", "no", "number")
        likely = (x for x in fields.values() if x.is_unique and x.words.removeprefix(f"{noun} ") in own)
        key = tuple(each.name for each in likely)[:1]
    return Table(name, noun, is_view, fields, key)


def _declared(database: Database, table: Table, others: Sequence[Table]) -> Iterator[Reference]:
    listed = database.rows(f"PRAGMA foreign_key_list({quoted(table.name)})")
    for _, group in groupby(sorted(listed, key=lambda row: (-row[0], row[1])), key=lambda row: row[0]):
        rows = list(group)
        for target in (other for other in others if other.name.lower() == rows[0][2].lower()):
            near = tuple(filter(None, (table.spelt(row[3]) for row in rows)))
            far = tuple(filter(None, (target.spelt(row[4]) for row in rows if row[4])))
            far = far if rows[0][4] else target.key
            if len(near) == len(far) == len(rows):
                yield Reference(near, target, far)


def _evident(database: Database, table: Table, others: Sequence[Table]) -> Iterator[Reference]:
    """A column that is named after another table, and most of whose values pick out a row there."""
    taken = {column for reference in table.references for column in reference.columns}
    for own in (each for each in table.fields.values() if each.name not in taken):
        for target in (other for other in others if other is not table and not other.is_view):
            if f" {target.noun} " not in f" {singular(own.words)} ":
                continue
            is_id = own.words.endswith(
                (" id", " no", " code", " key", f"{target.noun} number", " fk", " ref")
            )
            if own.contents.type != "text" and not is_id and own.words != target.noun:
                continue
            keys = [
                x
                for x in target.fields.values()
                if x.is_unique and ((x.name,) == target.key or x.contents.texts)
            ]
            far = next((x for x in keys if _mostly_in(database, table, own, target, x)), None)
            if far is not None:
                yield Reference((own.name,), target, (far.name,))
                break


def _mostly_in(database: Database, table: Table, own: Field, target: Table, far: Field) -> bool:
    values = f"SELECT {quoted(far.name)} FROM {quoted(target.name)}"
    column = quoted(own.name)
    sql = f"SELECT count(DISTINCT {column}) FROM {quoted(table.name)} WHERE {column} IN ({values})"
    return bool(database.rows(sql, loading=True)[0][0] > own.distinct / 2)
