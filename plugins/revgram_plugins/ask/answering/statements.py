"""The SQL statement for a whole query."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, assert_never

from revgram_plugins.ask.answering.sql import Writer, numbered
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.queries import (
    Count,
    Each,
    Output,
    Query,
    Related,
    Table,
    Things,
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
    """A table's columns are its outputs. Otherwise the first is the answer, and a second names its owner."""
    writer = Writer(senses)
    return _finished(writer, _select(writer, query))


def undecided(senses: Senses, things: Things) -> Statement:
    """The number of those of the sort for which the conditions neither hold nor fail, for lack of a value."""
    writer, sort = Writer(senses), things.sort
    rows, test = writer.rows(Things(sort)), writer.all(sort, things.conditions)
    keys = f"SELECT DISTINCT {writer.key(sort)} FROM {rows} WHERE ({test}) IS NULL"
    return _finished(writer, f"SELECT count(*) FROM ({keys})")


def _finished(writer: Writer, select: str) -> Statement:
    tables = ",\n".join(f"{name} AS ({body})" for body, name in writer.tables.items())
    return Statement(f"WITH {tables}\n{select}" if tables else select, writer.parameters)


def _select(writer: Writer, query: Query) -> str:
    senses = writer.senses
    match query:
        case Things(sort):
            return _listing(writer, query, [senses.label_sql(sort)], "1")
        case Which():
            return _select(writer, query.things)
        case Count(things):
            return f"SELECT {writer.count(things)}"
        case Values(measure, things, None) | Each(things, measure):
            columns = [writer.measure(things.sort, measure, shown=True), senses.label_sql(things.sort)]
            return _listing(writer, things, columns, "2, 1")
        case Values(column, things, function):
            figure = writer.figure(things.sort, column, str(function), "compared", "shown")
            return f"SELECT {figure} FROM {writer.values(query)}"
        case Whether(subject, ()):
            return f"SELECT CASE WHEN {writer.count(subject)} THEN 'yes' ELSE 'no' END"
        case Whether(subject, conditions):
            # Where a value is missing, neither the conditions nor their negation hold.
            passing, failing = (writer.count(narrowed(subject, x)) for x in (conditions, negated(conditions)))
            needed = writer.count(subject) if subject.article == "all" else "1"
            return f"SELECT CASE WHEN {passing} >= {needed} THEN 'yes' WHEN {failing} THEN 'no' END"
        case Table():
            return _TableWriter(writer, query).select()
    assert_never(query)


def _ranking(writer: Writer, things: Things) -> str | None:
    """What puts the top few in their order."""
    top = things.top
    return f"{'-' * top.most}{_position(writer, things)}" if top and top.places > 1 else None


def _position(writer: Writer, things: Things) -> str:
    assert things.top is not None
    measure = writer.measure(things.sort, things.top.measure)
    return f"(CASE typeof({measure}) WHEN 'text' THEN julianday({measure}) ELSE {measure} END)"


def _listing(writer: Writer, things: Things, columns: Sequence[str], order: str) -> str:
    """A row for each thing, though two may have one name."""
    groups = ", ".join([writer.key(things.sort), *map(str, range(1, len(columns) + 1))])
    order = ", ".join(filter(None, [_ranking(writer, things), order]))
    return f"SELECT {', '.join(columns)} FROM {writer.rows(things)} GROUP BY {groups} ORDER BY {order}"


class _TableWriter:
    """Each set of things in the table is a *part*, t0, t1..., with its key and the columns that are used.

    The output at place n of `Table.used` is cn as it is compared, and sn as it is shown.
    """

    def __init__(self, writer: Writer, table: Table) -> None:
        self._writer, self._senses, self._table = writer, writer.senses, table

    def select(self) -> str:
        table = self._table
        order = [f"{self._sorted(each.output)}{' DESC' * each.descending} NULLS LAST" for each in table.order]
        if any(each.function for each in table.used):
            groups = [self._key(each) for each in table.groups]
        elif table.distinct:
            groups = [f"c{table.used.index(each)}" for each in table.outputs]
        else:
            groups = []
        if not table.groups and _ranking(self._writer, table.things):
            order.append("t0.rank")
        order += map(str, range(1, len(table.outputs) + 1))
        grouping = f" GROUP BY {', '.join(groups)}" if groups else ""
        shown = ", ".join(map(self._shown, table.outputs))
        return f"SELECT {shown} FROM {self._rows()}{grouping} ORDER BY {', '.join(order)}"

    def _sort(self, via: Related | None) -> str:
        return (via.others if via else self._table.things).sort

    def _name(self, via: Related | None) -> str:
        return f"t{0 if via is None else self._table.joined.index(via) + 1}"

    def _key(self, via: Related | None) -> str:
        return numbered("a", self._senses.sorts[self._sort(via)].key, self._name(via))

    def _part(self, via: Related | None) -> str:
        things, writer = via.others if via else self._table.things, self._writer
        columns = [writer.key_as(things.sort, "a")]
        for place, output in enumerate(self._table.used):
            if output.via == via and output.column is not None:
                columns.append(f"{self._senses.compared_sql(things.sort, output.column)} AS c{place}")
                columns.append(f"{self._senses.shown_sql(things.sort, output.column)} AS s{place}")
        columns += [f"{rank} AS rank"] if (rank := _ranking(writer, things)) else []
        rows = writer.table(f"SELECT DISTINCT {', '.join(columns)} FROM {writer.rows(things)}")
        return f"{rows} AS {self._name(via)}"

    def _rows(self) -> str:
        rows = self._part(None)
        for via in self._table.joined:
            link = f"to_{self._name(via)}"
            near = numbered("a", self._senses.sorts[self._sort(None)].key, link)
            far = numbered("b", self._senses.sorts[via.others.sort].key, link)
            rows += f" JOIN {self._writer.pairs(via)} AS {link} ON ({near}) = ({self._key(None)})"
            rows += f" JOIN {self._part(via)} ON ({far}) = ({self._key(via)})"
        return rows

    def _shown(self, output: Output) -> str:
        place = self._table.used.index(output)
        if output.column is None:
            return "count(*)"
        if output.function is None:
            return f"s{place}"
        return self._writer.figure(self._sort(None), output.column, output.function, f"c{place}", f"s{place}")

    def _sorted(self, output: Output) -> str:
        place = self._table.used.index(output)
        if output.column is None or output.function == "count":
            return self._shown(output)
        if self._senses.is_text(self._sort(output.via), output.column):
            return f"folded(s{place})"
        return f"{output.function or ''}(c{place})"
