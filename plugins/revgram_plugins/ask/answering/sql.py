"""SQL for sets of things. Names and numbers are parameters; all else comes from the domain file."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Final, assert_never

from revgram_plugins.ask.database.connection import quoted
from revgram_plugins.ask.database.contents import INSTANT_LENGTH
from revgram_plugins.ask.domain.names import Bearer
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.queries import (
    Among,
    Anchored,
    Compared,
    Condition,
    Defined,
    Either,
    Known,
    Link,
    Matches,
    Measure,
    Named,
    Not,
    Numbered,
    Related,
    Separately,
    Summary,
    Things,
    Top,
    Values,
)

_DAY_LENGTH: Final = len("2024-12-31")


def columns_of(row: str, columns: Iterable[str]) -> str:
    return ", ".join(f"{quoted(row)}.{quoted(column)}" for column in columns)


def numbered(prefix: str, columns: Sequence[str], row: str = "_link") -> str:
    return ", ".join(f"{row}.{prefix}{place}" for place in range(len(columns)))


class Writer:
    """Each set of things is a common table with the rows of its sort, so that nothing nests deeply.

    A thing may have several rows, so whatever counts or adds takes distinct keys first.
    """

    def __init__(self, senses: Senses) -> None:
        self.senses = senses
        self.tables: dict[str, str] = {}
        self.parameters: dict[str, object] = {}
        self._rows_of: dict[Things, str] = {}

    def table(self, body: str) -> str:
        return self.tables.setdefault(body, f"_{len(self.tables) + 1}")

    def _parameter(self, value: object) -> str:
        name = f"p{len(self.parameters) + 1}"
        self.parameters[name] = value
        return f":{name}"

    def key(self, sort: str) -> str:
        return columns_of(sort, self.senses.sorts[sort].key)

    def key_as(self, sort: str, prefix: str) -> str:
        key = self.senses.sorts[sort].key
        return ", ".join(f"{columns_of(sort, [x])} AS {prefix}{place}" for place, x in enumerate(key))

    def _keys(self, things: Things) -> str:
        return f"SELECT DISTINCT {self.key(things.sort)} FROM {self.rows(things)}"

    def count(self, things: Things) -> str:
        return f"(SELECT count(*) FROM ({self._keys(things)}))"

    def figure(self, sort: str, column: str, function: str, compared: str, shown: str) -> str:
        """A function over the values of a column, given as they are compared and as they are shown."""
        if function == "count":
            return f"count(DISTINCT {compared})"
        if self.senses.types[sort, column] == "date":
            return f"substr({function}({compared} || {shown}), {INSTANT_LENGTH + 1})"
        return f"{function}({compared})"

    def values(self, values: Values) -> str:
        """A table with a row for each thing: its value as it is `compared`, and as it is `shown`."""
        sort, column = values.owner.sort, values.column
        compared, shown = self.senses.compared_sql(sort, column), self.senses.shown_sql(sort, column)
        both = f"{compared} AS compared, {shown} AS shown"
        return self.table(f"SELECT DISTINCT {self.key_as(sort, 'a')}, {both} FROM {self.rows(values.owner)}")

    def rows(self, things: Things) -> str:
        """What follows FROM, with the row named after the sort."""
        if things not in self._rows_of:
            sort, top = things.sort, things.top
            rows = f"{self.senses.source(sort)} AS {quoted(sort)}"
            if things.conditions:
                rows = self._filtered(sort, rows, self.all(sort, things.conditions))
            self._rows_of[things] = (
                rows if top is None else self._filtered(sort, rows, self._top(sort, rows, top))
            )
        return self._rows_of[things]

    def _filtered(self, sort: str, rows: str, test: str) -> str:
        return f"{self.table(f'SELECT * FROM {rows} WHERE {test}')} AS {quoted(sort)}"

    def _top(self, sort: str, rows: str, top: Top) -> str:
        """Things that tie share a place."""
        key = self.senses.sorts[sort].key
        own = self.key_as(sort, "a")
        measured = self.table(f"SELECT DISTINCT {own}, {self.measure(sort, top.measure)} AS m FROM {rows}")
        groups = ""
        if top.per is not None:
            groups = f"PARTITION BY {numbered('b', self.senses.sorts[top.per.others.sort].key)} "
            measured += f" NATURAL JOIN {self.pairs(top.per)}"
            measured = self.table(f"SELECT * FROM {measured}")
        function, test = ("rank", "<=") if top.rank == 1 else ("dense_rank", "=")
        rank = f"{function}() OVER ({groups}ORDER BY m {'DESC' if top.most else 'ASC'})"
        ranked = self.table(f"SELECT *, {rank} AS place FROM {measured} AS _link WHERE m IS NOT NULL")
        places = self._parameter(max(top.places, top.rank))
        first = f"SELECT {numbered('a', key)} FROM {ranked} AS _link WHERE place {test} {places}"
        return f"({self.key(sort)}) IN ({first})"

    def pairs(self, related: Related) -> str:
        """A table of the links to the others: the keys a0... of this end, and b0... of theirs."""
        link, others = related.link, related.others
        key = self.senses.sorts[others.sort].key
        if link.then is None:
            rows, far = f"{self._step(link)} AS _link", numbered("b", key)
        else:
            first, rest = self._step(link.steps[0]), self.pairs(Related(link.then, others))
            middle = self.senses.sorts[self.senses.ends(link.then)[0]].key
            meeting = f"({numbered('b', middle)}) = ({numbered('a', middle, '_rest')})"
            rows, far = f"{first} AS _link JOIN {rest} AS _rest ON {meeting}", numbered("b", key, "_rest")
        near = numbered("a", self.senses.sorts[self.senses.ends(link)[0]].key)
        test = "" if others.is_whole_sort or link.then else f" WHERE ({far}) IN ({self._keys(others)})"
        return self.table(f"SELECT DISTINCT {near}, {far} FROM {rows}{test}")

    def _step(self, step: Link) -> str:
        """The pairs of one join, with each key as its own sort spells it.

        As for a foreign key, the parent's collation and affinity decide what matches: its column is on the
        left, and a plus sign takes the child's affinity away.
        """
        rows, keys, tests = f"{self.senses.join_source(step.join)} AS _join", [], ["1"]
        for prefix, side in (("a", step), ("b", step.inverse)):
            sort, held = self.senses.ends(side)[0], self.senses.keys(side)[0]
            if step.join in self.senses.implied or self.senses.is_own(side):
                own = [columns_of("_join", [column]) for column in held]
                tests += [f"{column} IS NOT NULL" for column in own]
            else:
                own = [columns_of(f"_{prefix}", [column]) for column in self.senses.sorts[sort].key]
                rows += f", {self.senses.source(sort)} AS _{prefix}"
                tests += [f"{x} = +{columns_of('_join', [y])}" for x, y in zip(own, held, strict=True)]
            keys += [f"{column} AS {prefix}{place}" for place, column in enumerate(own)]
        return self.table(f"SELECT {', '.join(keys)} FROM {rows} WHERE {' AND '.join(tests[1:])}")

    def measure(self, sort: str, measure: Measure, shown: bool = False) -> str:
        if isinstance(measure, str):
            return (self.senses.shown_sql if shown else self.senses.compared_sql)(sort, measure)
        near = numbered("a", self.senses.sorts[sort].key)
        if isinstance(measure, Summary):
            others, function = measure.related.others, measure.aggregate
            values, far = self.values(Values(measure.column, others)), self.senses.sorts[others.sort].key
            meeting = f"({numbered('b', far)}) = ({numbered('a', far, '_other')})"
            rows = f"{self.pairs(measure.related)} AS _link JOIN {values} AS _other ON {meeting}"
            figure = f"{function}(compared)"
            if shown:
                figure = self.figure(others.sort, measure.column, function, "compared", "shown")
            sums = self.table(f"SELECT {near}, {figure} AS n FROM {rows} GROUP BY {near}")
            return f"(SELECT n FROM {sums} AS _link WHERE ({near}) = ({self.key(sort)}))"
        counts = self.table(
            f"SELECT {near}, count(*) AS n FROM {self.pairs(measure)} AS _link GROUP BY {near}"
        )
        return f"coalesce((SELECT n FROM {counts} AS _link WHERE ({near}) = ({self.key(sort)})), 0)"

    def all(self, sort: str, conditions: Sequence[Condition]) -> str:
        return " AND ".join(self._condition(sort, condition) for condition in conditions) or "1"

    def _condition(self, sort: str, condition: Condition) -> str:
        match condition:
            case Named(name, column):
                spellings = self.senses.names[name].get(Bearer(sort, column), {})
                tests = [
                    f"{x} IN ({', '.join(map(self._parameter, found))})" for x, found in spellings.items()
                ]
                return f"({' OR '.join(tests) or '0'})"
            case Matches(column, place, text):
                value, part = f"folded({self.senses.shown_sql(sort, column)})", self._parameter(text)
                if place == "contain":
                    return f"instr({value}, {part}) > 0"
                return f"substr({value}, {1 if place == 'start' else -len(text)}, {len(text)}) = {part}"
            case Anchored() | Separately():
                raise AssertionError("the query is not finished")
            case Numbered(number):
                return f"{self.senses.numbered[sort]} = {self._parameter(number)}"
            case Known(column):
                return f"{self.senses.shown_sql(sort, column)} IS NOT NULL"
            case Defined(definition):
                return f"({self.senses.sorts[sort].definitions[definition].where}\n)"
            case Related(_, _, None):
                near = numbered("a", self.senses.sorts[sort].key)
                return f"({self.key(sort)}) IN (SELECT {near} FROM {self.pairs(condition)} AS _link)"
            case Related(_, others, count):
                bound = f"{count[0]} {self._parameter(count[1])}" if isinstance(count, tuple) else None
                return f"{self.measure(sort, condition)} {bound or f'= {self.count(others)}'}"
            case Compared(measure, operator, str(period)):
                # A day is the one that is written, whatever its time zone.
                date = self.measure(sort, measure, shown=len(period) <= _DAY_LENGTH)
                value = f"substr({date}, 1, {len(period)})"
                return f"{value} {operator} {self._parameter(period)}"
            case Compared(measure, operator, standard):
                return f"{self.measure(sort, measure)} {self._comparison(measure, operator, standard)}"
            case Among(others):
                return f"({self.key(sort)}) IN ({self._keys(others)})"
            case Not(conditions):
                return f"NOT ({self.all(sort, conditions)})"
            case Either(alternatives):
                return f"({' OR '.join(self.all(sort, each) for each in alternatives)})"
        assert_never(condition)

    def _comparison(self, measure: Measure, operator: str, standard: float | str | Values | Things) -> str:
        """To be more than several is to be more than each."""
        extreme = {">": "max", "<": "min", "=": None}[operator[0]]
        if isinstance(standard, Values):
            function = standard.aggregate or extreme
            values = f"SELECT {function or ''}(compared) FROM {self.values(standard)}"
            return f"{operator if extreme else 'IN'} ({values})"
        if isinstance(standard, Things):
            counts = f"SELECT {self.measure(standard.sort, measure)} AS n FROM {self.rows(standard)}"
            return f"{operator} (SELECT {extreme}(n) FROM {self.table(counts)})"
        return f"{operator} {self._parameter(standard)}"
