"""A database's tables, keys and references, as far as its schema and its data tell."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Final, NamedTuple

from revgram_plugins.ask.database.connection import Database, QueryError, quoted
from revgram_plugins.ask.database.contents import Contents, contents
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.naming import deed_of, is_a, singular, verb_of
from revgram_plugins.ask.drafting.identifiers import abbreviates, words_of

_WRAPPING: Final = re.compile(r"^(?:tbl|vw|[tv]|dim) | (?:list|table|tbl|data|info|master)$")
_SAMPLE: Final = 5_000
_SHADOWS: Final = {
    "fts5": ("data", "idx", "content", "docsize", "config"),
    "fts4": ("content", "segments", "segdir", "docsize", "stat"),
    "fts3": ("content", "segments", "segdir", "stat"),
    "rtree": ("node", "parent", "rowid"),
    "geopoly": ("node", "parent", "rowid"),
}
"""The endings of the tables in which each of SQLite's modules keeps a virtual table."""
_ID: Final = re.compile(r" (?:id|number|code|key|fk|ref)$")


class Field(NamedTuple):
    """A column. Its figures are those of the table's first rows."""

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

    @property
    def sample(self) -> str:
        """Its first rows, for a FROM clause."""
        return _sample(self.name)

    def spelt(self, column: str) -> str | None:
        """SQLite takes a column's name in any case."""
        return next((name for name in self.fields if name.lower() == column.lower()), None)


def _sample(table: str) -> str:
    return f"(SELECT * FROM {quoted(table)} LIMIT {_SAMPLE})"


def tables(database: Database) -> tuple[list[Table], list[str]]:
    """Those that can be read, and a remark on each of the others."""
    listed = database.rows(
        "SELECT name, type, sql FROM sqlite_master "
        "WHERE type IN ('table', 'view') AND substr(name, 1, 7) <> 'sqlite_' ORDER BY rowid"
    )
    shadows = {
        f"{name}_{ending}".lower()
        for name, _, sql in listed
        if (module := re.match(r"(?is)CREATE\s+VIRTUAL\s.*?\bUSING\s+\W?([a-z0-9]+)", sql or ""))
        for ending in _SHADOWS.get(module[1].lower(), ())
    }
    found = []
    remarks = [
        f"{x!r} has an application's own collation, and is read without regard to case"
        for x in database.recollated
    ]
    for name, kind, _ in listed:
        try:
            found += [] if name.lower() in shadows else [_table(database, name, kind == "view")]
        except QueryError as error:
            remarks.append(f"{name!r} is left out: {error}")
    for table in found:
        table.references += _declared(database, table, found)
        table.references += _evident(database, table, found)
    for table in found:
        table.references = list(dict.fromkeys(map(_followed, table.references)))
    return found, remarks


def are_unique(database: Database, table: str, columns: Sequence[str]) -> bool:
    names, known = ", ".join(map(quoted, columns)), " AND ".join(f"{quoted(x)} IS NOT NULL" for x in columns)
    for source in (_sample(table), quoted(table)):  # most that are not show it early
        distinct = f"SELECT count(*) FROM (SELECT DISTINCT {names} FROM {source} WHERE {known})"
        if database.rows(f"SELECT ({distinct}) = (SELECT count(*) FROM {source})") != [(1,)]:
            return False
    return True


def _table(database: Database, name: str, is_view: bool) -> Table:
    fields, primary = {}, []
    for _, column, declared, _, _, place, hidden in database.rows(f"PRAGMA main.table_xinfo({quoted(name)})"):
        if hidden == 1:  # a virtual table's own
            continue
        value = quoted(column)
        figures = f"count(*), count(DISTINCT {value}), max(length({value})), max(typeof({value}) = 'blob')"
        ((count, distinct, longest, is_binary),) = database.rows(f"SELECT {figures} FROM {_sample(name)}")
        primary += [(place, column)] if place else []
        if column and (place or not is_binary):
            found = contents(database.rows, value, f"FROM {quoted(name)}")
            distinct = distinct or len(found.texts) + (found.least is not None)
            fields[column] = Field(
                column, words_of(column), declared, found, distinct, distinct == count, longest or 0
            )
    words = _WRAPPING.sub("", words_of(name)) or "row"
    last = words.rpartition(" ")[2]
    is_verbal = last in LISTS["particles"] or (
        verb_of(last) is not None and last.endswith(("s", "ed")) and not is_a(singular(last), "noun")
    )
    noun = f"{words} record" if is_verbal else singular(words)
    key = tuple(column for _, column in sorted(primary))
    # A primary key is unique, but SQLite lets it be missing.
    missing = f"SELECT 1 FROM {quoted(name)} WHERE {' OR '.join(f'{quoted(x)} IS NULL' for x in key)} LIMIT 1"
    if not (key and all(key)) or database.rows(missing):
        own = [x for x in fields.values() if x.is_unique and _ID.search(f" {x.words}")]
        own = [x for x in own if " " not in x.words or abbreviates(_ID.sub("", x.words), noun)]
        key = tuple(x.name for x in own[:1] if are_unique(database, name, [x.name]))
    return Table(name, noun, is_view, fields, key)


def _followed(reference: Reference) -> Reference:
    """A reference to a column that is no key, but itself a reference, is to what that refers to."""
    onward = (x for x in reference.target.references if x.columns == reference.target_columns)
    further = next(onward, None) if reference.target_columns != reference.target.key else None
    return reference if further is None else further._replace(columns=reference.columns)


def _declared(database: Database, table: Table, others: Sequence[Table]) -> Iterator[Reference]:
    listed = database.rows(f"PRAGMA main.foreign_key_list({quoted(table.name)})")
    for _, group in groupby(sorted(listed, key=lambda row: (-row[0], row[1])), key=lambda row: row[0]):
        rows = list(group)
        for target in (other for other in others if other.name.lower() == rows[0][2].lower()):
            near = tuple(filter(None, (table.spelt(row[3]) for row in rows)))
            far = tuple(filter(None, (target.spelt(row[4]) for row in rows if row[4])))
            far = far if rows[0][4] else target.key
            if len(near) == len(far) == len(rows):
                yield Reference(near, target, far)


def _evident(database: Database, table: Table, others: Sequence[Table]) -> Iterator[Reference]:
    """A column that is named after another table or its key, and whose values mostly pick out a row."""
    taken = {column for reference in table.references for column in reference.columns}
    targets = [other for other in others if other is not table and not other.is_view]
    for own in (each for each in table.fields.values() if each.name not in taken):
        found = (
            Reference((own.name,), target, (far.name,))
            for target in targets
            for far in _candidates(table, own, target)
            if _share_in(database, table, own, target, far) > 0.5
            and are_unique(database, target.name, [far.name])
        )
        if first := next(found, None):
            yield first
        elif own.contents.are_integers and (own.name,) != table.key and _is_role(_ID.sub("", own.words)):
            # An "advisor" is in the one table of people that has nearly all its numbers.
            people = [x for x in others if is_person(x) and len(x.key) == 1 and own.distinct > 2]
            fitting = [x for x in people if _share_in(database, table, own, x, x.fields[x.key[0]]) > 0.9]
            yield from [Reference((own.name,), fitting[0], fitting[0].key)] if len(fitting) == 1 else []


def _is_role(noun: str) -> bool:
    return is_a(noun, "person noun") or deed_of(noun) is not None


def is_person(table: Table) -> bool:
    is_named_so = any(each.words.endswith(tuple(LISTS["last_names"])) for each in table.fields.values())
    return (
        is_named_so
        or table.noun in LISTS["collectives"]
        or is_a(table.noun.rpartition(" ")[2], "person noun")
    )


def _candidates(table: Table, own: Field, target: Table) -> list[Field]:
    """The columns there that this one may refer to, by its name."""
    named = singular(_ID.sub("", own.words.removeprefix("id ").removesuffix(" name")))
    if f" {named}".endswith(f" {target.noun}"):
        if own.contents.type != "text" and not _ID.search(own.words) and own.words != target.noun:
            return []
        return [
            x for x in target.fields.values() if x.is_unique and ((x.name,) == target.key or x.contents.texts)
        ]
    key = [target.fields[x] for x in target.key if len(target.key) == 1]
    return [x for x in key if x.words == own.words and " " in own.words and (own.name,) != table.key]


def _share_in(database: Database, table: Table, own: Field, target: Table, far: Field) -> float:
    values = f"SELECT {quoted(far.name)} FROM {quoted(target.name)}"
    column = quoted(own.name)
    sql = f"SELECT count(DISTINCT {column}) FROM {table.sample} WHERE {column} IN ({values})"
    return float(database.rows(sql)[0][0] / max(own.distinct, 1))
