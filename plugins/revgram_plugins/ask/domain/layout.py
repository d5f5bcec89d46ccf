"""Where a domain's sorts, columns and joins lie in its database, as SQL."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, Final

from revgram_plugins.ask.database.connection import Database, QueryError, quoted
from revgram_plugins.ask.database.contents import Contents, Type, comparable, contents, typed
from revgram_plugins.ask.domain.file import Column, DomainFile, Join, Sort, stems
from revgram_plugins.ask.queries import Link

_LABEL: Final = "_name"


def source_of(name: str, section: Sort | Join) -> str:
    """A table or a subquery, for a FROM clause."""
    if section.select:
        return f"({section.select.strip().rstrip(';')}\n)"
    table = quoted(section.table or name)
    keys = section.key if isinstance(section, Sort) else (*section.subject_key, *section.object_key)
    return f"(SELECT rowid AS rowid, * FROM {table})" if "rowid" in keys else table


class Layout:
    """A domain, checked against its database. In its SQL, a row is named after its sort.

    Two things are added to what the file says. Each sort has a column for what its things go by. And each
    column *implies* a sort whose things are its values, as in "the city with the most shops".
    """

    def __init__(self, file: DomainFile, database: Database) -> None:
        self.sorts = {name: sort.model_copy(deep=True) for name, sort in file.domain.sorts.items()}
        self.joins = dict(file.domain.joins)
        self.types: dict[tuple[str, str], Type] = {}
        self.numbered: dict[str, str] = {}
        """For a sort whose things go by numbers, the column that has them."""
        self.labels: dict[str, str] = {}
        """For each sort, the column that its things go by."""
        self.implied: dict[str, tuple[str, str]] = {}
        """The sort and column of each implied sort. Its join has the same name as itself."""
        self._raw: dict[tuple[str, str], str] = {}
        self._single: dict[Link, bool] = {}
        self._is_plain: dict[str, bool] = {}
        self._between: dict[tuple[str, str], list[Link]] = {}
        self._references: dict[str, list[str]] = {}
        self._file, self._database = file, database
        for name in file.domain.sorts:
            self._add_sort(name)
        for name in self.joins:
            self._check_join(name)
            for step in filter(self.is_own, (Link(name), Link(name, False))):
                self._references.setdefault(self.ends(step)[0], []).extend(self.keys(step)[1])
        for sort, column in list(self._raw):
            if not self.is_key(sort, column):
                self._imply_sort(sort, column)
        for name in self.joins:
            self._between.setdefault(self.ends(Link(name)), []).append(Link(name))

    def source(self, sort: str) -> str:
        return source_of(sort, self.sorts[sort])

    def join_source(self, name: str) -> str:
        join = self.joins[name]
        return source_of(name, join) if join.table or join.select else self.source(join.subject)

    def name_sql(self, sort: str) -> str:
        section = self.sorts[sort]
        parts = [f"{quoted(sort)}.{quoted(part)}" for part in section.name or section.key[:1]]
        if len(parts) == 1:
            return parts[0]
        return "trim(" + " || ".join(f"coalesce({part} || ' ', '')" for part in parts) + ")"

    def label_sql(self, sort: str) -> str:
        """What an answer calls a thing: its name or, if it has none, its key."""
        name, key = self.name_sql(sort), f"{quoted(sort)}.{quoted(self.sorts[sort].key[0])}"
        return name if name == key else f"coalesce(nullif({name}, ''), {key})"

    def shown_sql(self, sort: str, column: str) -> str:
        """The column as an answer gives it."""
        return typed(self._raw[sort, column], self.types[sort, column])

    def compared_sql(self, sort: str, column: str) -> str:
        """The column as it is compared: equal for values that are the same."""
        return comparable(self.shown_sql(sort, column), self.types[sort, column])

    def is_text(self, sort: str, column: str) -> bool:
        return self.types[sort, column] == "text"

    def is_time(self, sort: str, column: str) -> bool:
        return self.types[sort, column] in ("date", "year")

    def is_key(self, sort: str, column: str) -> bool:
        return self._is_among(sort, column, self.sorts[sort].key) and len(self.sorts[sort].key) == 1

    def identifies(self, sort: str, column: str) -> bool:
        """Whether the column is the key, the name, or part of the name."""
        is_named = column == self.labels[sort] or self._is_among(sort, column, self.sorts[sort].name)
        return is_named or self.is_key(sort, column)

    def is_reference(self, sort: str, column: str) -> bool:
        """Whether the column holds the key of something else."""
        return self._is_among(sort, column, self._references.get(sort, ())) and not self.is_key(sort, column)

    def _is_among(self, sort: str, column: str, names: Sequence[str]) -> bool:
        return any(self._raw[sort, column] == f"{quoted(sort)}.{quoted(name)}" for name in names)

    def has_names(self, sort: str) -> bool:
        """False if its things go only by numbers, or by a compound key."""
        section = self.sorts[sort]
        is_compound = len(section.key) > 1 and section.name == section.key
        return self.numbered.get(sort) != self.name_sql(sort) and not is_compound

    def real(self, sort: str) -> str:
        """The sort itself or, for an implied one, that of its column."""
        return self.implied[sort][0] if sort in self.implied else sort

    def implied_by(self, sort: str, column: str) -> str | None:
        return f"{sort}.{column}" if f"{sort}.{column}" in self.implied else None

    def is_own(self, step: Link) -> bool:
        """Whether the join's rows are those of the sort that it starts from, as with a foreign key."""
        sort = self.ends(step)[0]
        if step.join in self.implied:
            return step.forward
        is_here = self.join_source(step.join) == self.source(sort)
        return is_here and tuple(self.keys(step)[0]) == self.sorts[sort].key

    def is_single(self, link: Link) -> bool:
        """Whether nothing in the data has this link to two things."""
        if link.then is not None:
            return all(map(self.is_single, link.steps))
        if link not in self._single and self.is_own(link) and self._has_one_row_each(self.ends(link)[0]):
            self._single[link] = True
        if link not in self._single:
            near, far = (", ".join(map(quoted, key)) for key in self.keys(link))
            known = " AND ".join(f"{quoted(column)} IS NOT NULL" for key in self.keys(link) for column in key)
            pairs = f"SELECT DISTINCT {near}, {far} FROM {self.join_source(link.join)} WHERE {known}"
            twice = f"SELECT 1 FROM ({pairs}) GROUP BY {near} HAVING count(*) > 1 LIMIT 1"
            self._single[link] = not self._database.rows(twice)
        return self._single[link]

    def _has_one_row_each(self, sort: str) -> bool:
        if sort not in self._is_plain:
            key = ", ".join(map(quoted, self.sorts[sort].key))
            twice = f"SELECT 1 FROM {self.source(sort)} GROUP BY {key} HAVING count(*) > 1 LIMIT 1"
            self._is_plain[sort] = not self._database.rows(twice)
        return self._is_plain[sort]

    def ends(self, link: Link) -> tuple[str, str]:
        join = self.joins[link.join]
        near, far = (join.subject, join.object) if link.forward else (join.object, join.subject)
        return near, far if link.then is None else self.ends(link.then)[1]

    def keys(self, step: Link) -> tuple[Sequence[str], Sequence[str]]:
        """The columns of a join's rows that hold the keys of its two ends."""
        join = self.joins[step.join]
        subject_key = join.subject_key or self.sorts[join.subject].key
        return (subject_key, join.object_key) if step.forward else (join.object_key, subject_key)

    def links(self, sort: str, other: str) -> Iterator[Link]:
        """The joins that have these as their subject and object."""
        return iter(self._between.get((sort, other), ()))

    def lenders(self, sort: str, column: str, other: str) -> list[Link]:
        """The joins by which the other sort has this sort's column."""
        return [link for link in self.links(sort, other) if column in self.joins[link.join].lends]

    def is_lent(self, sort: str, column: str) -> bool:
        return any(join.subject == sort and column in join.lends for join in self._file.domain.joins.values())

    def are_akin(self, sort: str, other: str) -> bool:
        """Whether one thing can be of both sorts."""
        return (self.sorts[sort].is_a or sort) == (self.sorts[other].is_a or other)

    def _rows(self, place: Sequence[str], sql: str) -> list[tuple[Any, ...]]:
        try:
            return self._database.rows(sql)
        except QueryError as error:
            problem = str(error).removeprefix("the database refused a query: ")
            raise self._file.error(place, f"the database says: {problem}") from None

    def _contents(self, place: Sequence[str], value: str, sort: str) -> Contents:
        return contents(partial(self._rows, place), value, f"FROM {self.source(sort)} AS {quoted(sort)}")

    def _add_sort(self, name: str) -> None:
        sort, place = self.sorts[name], ["sorts", name]
        rows = f"FROM {self.source(name)} AS {quoted(name)}"
        self._rows([*place, "select" if sort.select else "table"], f"SELECT 1 {rows} LIMIT 0")
        keys = ", ".join(f"{quoted(name)}.{quoted(key)}" for key in sort.key)
        self._rows([*place, "key"], f"SELECT {keys} {rows} LIMIT 0")
        self._rows([*place, "name"], f"SELECT {self.name_sql(name)} {rows} LIMIT 0")
        for columns in dict.fromkeys([sort.name or sort.key[:1], sort.key]):
            value = f"{quoted(name)}.{quoted(columns[0])}"
            if len(columns) == 1 and self._contents([*place, "name"], value, name).are_integers:
                self.numbered.setdefault(name, value)
        for label in sort.columns:
            self._add_column(name, label)
        self._add_label(name)
        for label, definition in sort.definitions.items():
            test = f"SELECT 1 {rows} WHERE ({definition.where}\n) LIMIT 0"
            self._rows([*place, "definitions", label, "where"], test)

    def _add_column(self, name: str, label: str) -> None:
        place, column = ["sorts", name, "columns", label], self.sorts[name].columns[label]
        value = f"({column.sql}\n)" if column.sql else f"{quoted(name)}.{quoted(label)}"
        found = self._contents([*place, "sql"] if column.sql else place, value, name)
        type = column.type or ("text" if column.values else found.type)
        if type == "text" and (column.more or column.less or column.counts or column.units):
            example = found.misfit("number") or next(iter(found.texts), found.least)
            raise self._file.error(place, f"only numbers and dates can be compared, and here is {example!r}")
        if (misfit := found.misfit(type)) is not None:
            expected = "dates such as 2024-12-31" if type == "date" else "plain numbers"
            problem = f"expected {expected}, not {misfit!r}; 'sql' can convert it"
            raise self._file.error([*place, "type"], problem)
        self.types[name, label], self._raw[name, label] = type, value

    def _add_label(self, name: str) -> None:
        columns, value = self.sorts[name].columns, self.name_sql(name)
        label = self.labels[name] = next((x for x in columns if self._raw[name, x] == value), _LABEL)
        taken = {noun for column in columns.values() for noun in stems(column.nouns)}
        words = ("name", "full name") if self.has_names(name) else ("identifier",)
        nouns = tuple(word for word in words if word not in taken)
        if label == _LABEL:
            columns[label] = Column(nouns=nouns or ("label",))
            self.types[name, label] = "number" if self.numbered.get(name) == value else "text"
            self._raw[name, label] = value
        else:
            columns[label].nouns += nouns

    def _imply_sort(self, sort: str, label: str) -> None:
        name, section = f"{sort}.{label}", self.sorts[sort]
        if name in self.sorts or name in self.joins:
            return
        column, rows = section.columns[label], f"FROM {self.source(sort)} AS {quoted(sort)}"
        same, shown = self.compared_sql(sort, label), self.shown_sql(sort, label)
        # Of the spellings of one value, one with both small and capital letters is shown.
        is_mixed = "(_value <> upper(_value) AND _value <> lower(_value))"
        spelling = f"substr(max({is_mixed} || _value), 2)" if self.is_text(sort, label) else "min(_value)"
        spellings = f"SELECT DISTINCT {shown} COLLATE BINARY AS _value {rows} LIMIT -1"
        values = f"SELECT {comparable('_value', self.types[sort, label])} AS _key, _value FROM ({spellings})"
        self.sorts[name] = Sort.model_construct(
            nouns=column.nouns,
            select=f"SELECT _key, {spelling} AS _value FROM ({values}) WHERE _key IS NOT NULL GROUP BY _key",
            key=("_key",),
            name=("_value",),
            columns={_LABEL: Column.model_construct(nouns=("name",))},
        )
        keys = ", ".join(f"{quoted(sort)}.{quoted(key)}" for key in section.key)
        self.joins[name] = Join.model_construct(
            subject=sort,
            object=name,
            select=f"SELECT {keys}, {same} AS _key {rows}",
            object_key=("_key",),
            verbs=column.verbs if column.values else (),
            prepositions=column.prepositions or ("with",),
        )
        self.implied[name], self.labels[name] = (sort, label), _LABEL
        self.types[name, _LABEL], self._raw[name, _LABEL] = self.types[sort, label], self.name_sql(name)

    def _check_join(self, name: str) -> None:
        rows = f"FROM {self.join_source(name)} AS {quoted(name)} LIMIT 0"
        self._rows(["joins", name, "select" if self.joins[name].select else "table"], f"SELECT 1 {rows}")
        for label, key in zip(("subject_key", "object_key"), self.keys(Link(name)), strict=True):
            columns = ", ".join(f"{quoted(name)}.{quoted(column)}" for column in key)
            self._rows(["joins", name, label], f"SELECT {columns} {rows}")
