"""SQL for a query. Names and numbers are parameters; all else comes from the domain file."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, assert_never

from revgram_plugins.ask.database.connection import quoted
from revgram_plugins.ask.domain.senses import Bearer, Senses
from revgram_plugins.ask.queries import (
    Among,
    Compared,
    Condition,
    Count,
    Defined,
    Each,
    Either,
    Known,
    Measure,
    Named,
    Not,
    Numbered,
    Query,
    Related,
    Summary,
    Things,
    Top,
    Values,
    Whether,
    Which,
    narrowed,
    negated,
)


class Statement(NamedTuple):
    sql: str
    parameters: dict[str, object]


def statement(senses: Senses, query: Query) -> Statement:
    """The first column of its rows is the answer. A second names the thing that each value belongs to."""
    writer = _Writer(senses)
    select = writer.query(query)
    tables = ",\n".join(f"{name} AS ({body})" for body, name in writer.tables.items())
    return Statement(f"WITH {tables}\n{select}" if tables else select, writer.parameters)


def _columns(row: str, columns: Iterable[str]) -> str:
    return ", ".join(f"{quoted(row)}.{quoted(column)}" for column in columns)


def _numbered(prefix: str, columns: Sequence[str]) -> str:
    return ", ".join(f"_link.{prefix}{place}" for place in range(len(columns)))


class _Writer:
    """Each set of things is a common table with the rows of its sort, so that nothing nests deeply.

    A thing may have several rows, so whatever counts or adds takes distinct keys first.
    """

    def __init__(self, senses: Senses) -> None:
        self._senses = senses
        self.tables: dict[str, str] = {}
        self.parameters: dict[str, object] = {}
        self._rows_of: dict[Things, str] = {}

    def query(self, query: Query) -> str:
        match query:
            case Things(sort):
                return self._listing(query, [self._senses.label_sql(sort)], "1")
            case Which():
                return self.query(query.things)
            case Count(things):
                return f"SELECT {self._count(things)}"
            case Values(measure, things, None) | Each(things, measure):
                columns = [self._measure(things.sort, measure), self._senses.label_sql(things.sort)]
                return self._listing(things, columns, "2, 1")
            case Values():
                return self._aggregate(query, query.aggregate)
            case Whether(subject, ()):
                return f"SELECT CASE WHEN {self._count(subject)} THEN 'yes' ELSE 'no' END"
            case Whether(subject, conditions):
                # Where a value is missing, neither the conditions nor their negation hold.
                passing, failing = (
                    self._count(narrowed(subject, x)) for x in (conditions, negated(conditions))
                )
                needed = self._count(subject) if subject.article == "all" else "1"
                return f"SELECT CASE WHEN {passing} >= {needed} THEN 'yes' WHEN {failing} THEN 'no' END"
        assert_never(query)

    def _listing(self, things: Things, columns: Sequence[str], order: str) -> str:
        """A row for each thing, though two may have one name."""
        groups = ", ".join([self._key(things.sort), *map(str, range(1, len(columns) + 1))])
        return f"SELECT {', '.join(columns)} FROM {self._rows(things)} GROUP BY {groups} ORDER BY {order}"

    def _table(self, body: str) -> str:
        return self.tables.setdefault(body, f"_{len(self.tables) + 1}")

    def _parameter(self, value: object) -> str:
        name = f"p{len(self.parameters) + 1}"
        self.parameters[name] = value
        return f":{name}"

    def _key(self, sort: str) -> str:
        return _columns(sort, self._senses.sorts[sort].key)

    def _keys(self, things: Things) -> str:
        return f"SELECT DISTINCT {self._key(things.sort)} FROM {self._rows(things)}"

    def _count(self, things: Things) -> str:
        return f"(SELECT count(*) FROM ({self._keys(things)}))"

    def _aggregate(self, values: Values, function: str | None) -> str:
        sort = values.owner.sort
        value = self._senses.column_sql(sort, values.column)
        each = f"SELECT DISTINCT {self._key(sort)}, {value} AS _value FROM {self._rows(values.owner)}"
        result = {None: "_value", "count": "count(DISTINCT _value)"}.get(function, f"{function}(_value)")
        return f"SELECT {result} FROM {self._table(each)}"

    def _rows(self, things: Things) -> str:
        """What follows FROM, with the row named after the sort."""
        if things not in self._rows_of:
            sort, top = things.sort, things.top
            rows = f"{self._senses.source(sort)} AS {quoted(sort)}"
            if things.conditions:
                rows = self._filtered(sort, rows, self._all(sort, things.conditions))
            self._rows_of[things] = (
                rows if top is None else self._filtered(sort, rows, self._top(sort, rows, top))
            )
        return self._rows_of[things]

    def _filtered(self, sort: str, rows: str, test: str) -> str:
        return f"{self._table(f'SELECT * FROM {rows} WHERE {test}')} AS {quoted(sort)}"

    def _top(self, sort: str, rows: str, top: Top) -> str:
        """Things that tie share a place."""
        key = self._senses.sorts[sort].key
        own = ", ".join(f"{_columns(sort, [column])} AS a{place}" for place, column in enumerate(key))
        measured = self._table(f"SELECT DISTINCT {own}, {self._measure(sort, top.measure)} AS m FROM {rows}")
        groups = ""
        if top.per is not None:
            groups = f"PARTITION BY {_numbered('b', self._senses.keys(top.per.link)[1])} "
            measured += f" NATURAL JOIN {self._pairs(top.per)}"
            measured = self._table(f"SELECT * FROM {measured}")
        function, test = ("rank", "<=") if top.rank == 1 else ("dense_rank", "=")
        rank = f"{function}() OVER ({groups}ORDER BY m {'DESC' if top.most else 'ASC'})"
        ranked = self._table(f"SELECT *, {rank} AS place FROM {measured} AS _link WHERE m IS NOT NULL")
        places = self._parameter(max(top.places, top.rank))
        first = f"SELECT {_numbered('a', key)} FROM {ranked} AS _link WHERE place {test} {places}"
        return f"({self._key(sort)}) IN ({first})"

    def _pairs(self, related: Related) -> str:
        """A table of the links to the others: the keys a0... of this end, and b0... of theirs."""
        join = related.link.join
        near, far = self._senses.keys(related.link)
        ends = [
            f"{_columns(join, [column])} AS {prefix}{place}"
            for prefix, key in (("a", near), ("b", far))
            for place, column in enumerate(key)
        ]
        known = " AND ".join(f"{_columns(join, [column])} IS NOT NULL" for column in near)
        return self._table(
            f"SELECT DISTINCT {', '.join(ends)} FROM {self._senses.join_source(join)} AS {quoted(join)} "
            f"WHERE {known} AND ({_columns(join, far)}) IN ({self._keys(related.others)})"
        )

    def _measure(self, sort: str, measure: Measure) -> str:
        if isinstance(measure, str):
            return self._senses.column_sql(sort, measure)
        near = _numbered("a", self._senses.sorts[sort].key)
        if isinstance(measure, Summary):
            others = measure.related.others
            far = self._senses.sorts[others.sort].key
            keys = ", ".join(f"{_columns(others.sort, [key])} AS b{place}" for place, key in enumerate(far))
            value = self._senses.column_sql(others.sort, measure.column)
            values = self._table(f"SELECT DISTINCT {keys}, {value} AS m FROM {self._rows(others)}")
            rows = f"{self._pairs(measure.related)} AS _link NATURAL JOIN {values}"
            sums = self._table(f"SELECT {near}, {measure.aggregate}(m) AS n FROM {rows} GROUP BY {near}")
            return f"(SELECT n FROM {sums} AS _link WHERE ({near}) = ({self._key(sort)}))"
        counts = self._table(f"SELECT *, count(*) AS n FROM {self._pairs(measure)} AS _link GROUP BY {near}")
        return f"coalesce((SELECT n FROM {counts} AS _link WHERE ({near}) = ({self._key(sort)})), 0)"

    def _all(self, sort: str, conditions: Sequence[Condition]) -> str:
        return " AND ".join(self._condition(sort, condition) for condition in conditions) or "1"

    def _condition(self, sort: str, condition: Condition) -> str:
        match condition:
            case Named(name, column):
                values = map(self._parameter, self._senses.names[name][Bearer(sort, column)])
                return f"{self._senses.column_sql(sort, column)} IN ({', '.join(values)})"
            case Numbered(number):
                return f"{self._senses.numbered[sort]} = {self._parameter(number)}"
            case Known(column):
                return f"{self._senses.column_sql(sort, column)} IS NOT NULL"
            case Defined(definition):
                return f"({self._senses.sorts[sort].definitions[definition].where}\n)"
            case Related(_, _, None):
                near = _numbered("a", self._senses.sorts[sort].key)
                return f"({self._key(sort)}) IN (SELECT {near} FROM {self._pairs(condition)} AS _link)"
            case Related(_, others, count):
                bound = f"{count[0]} {self._parameter(count[1])}" if isinstance(count, tuple) else None
                return f"{self._measure(sort, condition)} {bound or f'= {self._count(others)}'}"
            case Compared(str(column), operator, str(period)):
                value = f"substr({self._measure(sort, column)}, 1, {len(period)})"
                return f"{value} {operator} {self._parameter(period)}"
            case Compared(measure, operator, standard):
                return f"{self._measure(sort, measure)} {self._comparison(measure, operator, standard)}"
            case Among(others):
                return f"({self._key(sort)}) IN ({self._keys(others)})"
            case Not(conditions):
                return f"NOT ({self._all(sort, conditions)})"
            case Either(alternatives):
                return f"({' OR '.join(self._all(sort, each) for each in alternatives)})"
        assert_never(condition)

    def _comparison(self, measure: Measure, operator: str, standard: float | str | Values | Things) -> str:
        """To be more than several is to be more than each."""
        extreme = {">": "max", "<": "min", "=": None}[operator[0]]
        if isinstance(standard, Values):
            values = self._aggregate(standard, standard.aggregate or extreme)
            return f"{operator if extreme else 'IN'} ({values})"
        if isinstance(standard, Things):
            counts = f"SELECT {self._measure(standard.sort, measure)} AS n FROM {self._rows(standard)}"
            return f"{operator} (SELECT {extreme}(n) FROM {self._table(counts)})"
        return f"{operator} {self._parameter(standard)}"
