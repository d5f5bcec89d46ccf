"""Running a query, and checking what it presupposes."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from typing import Any, Final, NamedTuple, TypeAlias

from revgram_plugins.ask.answering.statements import statement
from revgram_plugins.ask.database.connection import Database
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.queries import (
    FIGURES,
    Count,
    Defined,
    Each,
    Output,
    Query,
    Related,
    Summary,
    Table,
    Things,
    Values,
    Which,
    mentioned,
)

Value: TypeAlias = str | int | float

_SAMPLE: Final = 5


def plain_value(value: Any) -> Value:
    """JSON has neither bytes nor infinity."""
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    return value if isinstance(value, str | int) else bytes(value).hex()


class Failure(NamedTuple):
    """Things that a question speaks of, and how many there are: none, or several where it needs one."""

    things: Things
    found: int


class Outcome(NamedTuple):
    query: Query
    rows: list[tuple[Any, ...]]
    failure: Failure | None = None

    @property
    def _pairs(self) -> list[tuple[Any, ...]]:
        """Each value first, and then its owner, in the order of the owners' names."""
        query = self.query
        if isinstance(query, Table):
            return [row[::-1] for row in self.rows] if len(query.outputs) == 1 or self._is_for_each else []
        things = query.owner if isinstance(query, Values) else query
        is_ranked = isinstance(things, Things) and things.top is not None and things.top.places > 1
        return sorted(self.rows, key=lambda row: str(row[-1])) if is_ranked else self.rows

    @property
    def _is_for_each(self) -> bool:
        if isinstance(self.query, Table):
            return [each.function is not None for each in self.query.outputs] == [False, True]
        return isinstance(self.query, Each)

    @property
    def answer(self) -> list[Value]:
        """Each value once, unless there is one for each of some things. A wider table has none."""
        values = [plain_value(row[0]) for row in self._pairs if row[0] is not None]
        return values if self._is_for_each else list(dict.fromkeys(values))

    @property
    def owners(self) -> list[tuple[Value, Value]]:
        """Each value with the thing that has it, if that is not plain from the question."""
        pairs = self._pairs
        if not self._is_for_each and (len(pairs) < 2 or len(pairs[0]) < 2):
            return []
        return [(plain_value(row[1]), plain_value(row[0])) for row in pairs if None not in row]

    @property
    def table(self) -> list[list[Value | None]]:
        """The rows, with the columns that were asked for."""
        part = {Each: slice(None, None, -1), Table: slice(None)}.get(type(self.query), slice(1))
        return [[None if value is None else plain_value(value) for value in row[part]] for row in self.rows]

    @property
    def gist(self) -> Hashable:
        """The same for readings that have the same answer."""
        if isinstance(self.query, Table) and self.query.order:
            return tuple(self.rows)
        if isinstance(self.query, Each) or (isinstance(self.query, Table) and len(self.query.outputs) > 1):
            return frozenset(map(tuple, self.table))
        return frozenset(self.answer)


class Evaluator:
    def __init__(self, senses: Senses, database: Database) -> None:
        self.senses, self.database = senses, database

    def rows(self, query: Query) -> list[tuple[Any, ...]]:
        return self.database.rows(*statement(self.senses, query))

    def count(self, things: Things) -> int:
        return int(self.rows(Count(things))[0][0])

    def sample(self, things: Things) -> str:
        names = [str(plain_value(name)) for (name,) in self.rows(things) if name is not None]
        return ", ".join(names[:_SAMPLE]) + f" and {len(names) - _SAMPLE:,} more" * (len(names) > _SAMPLE)

    def outcome(self, query: Query) -> Outcome:
        # A list shows that "the" fits several things. One figure for them all would hide it.
        is_figure = isinstance(query, Count) or (isinstance(query, Values) and query.aggregate is not None)
        is_figure |= isinstance(query, Table) and not query.groups and any(x.function for x in query.outputs)
        for things in dict.fromkeys(mentioned(query)):
            # To ask for "the rivers in Maine" is not to take it that there are any.
            if things.article == "a" or (things == query and things.article == "all"):
                continue
            if things.is_whole_sort and things.sort in self.senses.implied and things.article == "all":
                continue
            count = self.count(things)
            is_bare = things.top is None and all(isinstance(each, Defined) for each in things.conditions)
            if count == 0:
                return self._lacking(query, things)
            if count > 1 and things.article == "the" and (is_figure or is_bare):
                return Outcome(query, [], Failure(things, count))
        rows = self.rows(query)
        if isinstance(query, Which) and not rows and self.count(query.candidates) == 0:
            return self._lacking(query, query.candidates)
        return Outcome(query, rows)

    def alike(self, outcomes: Sequence[Outcome]) -> list[list[Outcome]]:
        """Those that have one answer, together. Eight clerks are not the same answer as eight customers."""
        sorts = [self._counted(outcome.query) for outcome in outcomes]
        groups: dict[Hashable, list[Outcome]] = {}
        for outcome, sort in zip(outcomes, sorts, strict=True):
            groups.setdefault((outcome.gist, sort if len({*sorts} - {None}) > 1 else None), []).append(
                outcome
            )
        return list(groups.values())

    def _counted(self, query: Query) -> str | None:
        """The sort that a figure is about, or a list of numbers: two of those can agree by chance."""
        match query:
            case Count(Things(sort)) | Values(_, Things(sort), "sum" | "avg" | "max" | "min"):
                pass
            case Each(_, Related(_, Things(sort)) | Summary(Related(_, Things(sort)))):
                pass
            case Table(Things(sort), outputs) if any(output.function for output in outputs):
                pass
            case Things(sort) | Which(Things(sort)) if not self.senses.has_names(sort):
                pass
            case _:
                return None
        return self.senses.sorts[sort].is_a or sort

    def headings(self, query: Query) -> list[str]:
        """One for each column of `Outcome.table`."""
        match query:
            case Things(sort) | Which(Things(sort)):
                return [self.senses.noun(sort)]
            case Count(things):
                return [self._heading(things.sort, Output(None, None, "count"))]
            case Values(column, things, function):
                return [self._heading(things.sort, Output(column, None, function))]
            case Each(groups, Summary(related, column, function)):
                return self.headings(groups) + self.headings(Values(column, related.others, function))
            case Each(groups, Related(_, others)):
                return self.headings(groups) + self.headings(Count(others))
            case Table(things, outputs):
                return [self._heading(things.sort, output) for output in outputs]
        return ["answer"]

    def _heading(self, sort: str, output: Output) -> str:
        sort = output.via.others.sort if output.via else sort
        if output.column is None or sort in self.senses.implied:
            return self.senses.noun(sort) + " count" * (output.column is None)
        noun = self.senses.noun(sort, output.column)
        if output.function:
            return f"{noun} count" if output.function == "count" else f"{FIGURES[output.function]} {noun}"
        is_plain = output.via is None or noun.startswith(self.senses.noun(sort))
        return noun if is_plain else f"{self.senses.noun(sort)} {noun}"

    def _lacking(self, query: Query, things: Things) -> Outcome:
        unranked = Things(things.sort, things.conditions)
        is_empty = things.top is not None and self.count(unranked) == 0
        return Outcome(query, [], Failure(unranked if is_empty else things, 0))
