"""Running a query, and checking what it presupposes."""

from __future__ import annotations

import math
from typing import Any, Final, NamedTuple, TypeAlias

from revgram_plugins.ask.answering.sql import statement
from revgram_plugins.ask.database.connection import Database
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.queries import Count, Defined, Each, Query, Things, Values, Which, mentioned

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
    def answer(self) -> list[Value]:
        """Each value once, unless there is one for each of some things."""
        values = [plain_value(row[0]) for row in self.rows if row[0] is not None]
        return values if isinstance(self.query, Each) else list(dict.fromkeys(values))

    @property
    def owners(self) -> list[tuple[Value, Value]]:
        """Each value with the thing that has it, if that is not plain from the question."""
        if not isinstance(self.query, Each) and (len(self.rows) < 2 or len(self.rows[0]) < 2):
            return []
        return [(plain_value(row[1]), plain_value(row[0])) for row in self.rows if None not in row]

    @property
    def gist(self) -> frozenset[object]:
        """The same for readings that have the same answer."""
        return frozenset(self.owners if isinstance(self.query, Each) else self.answer)


class Evaluator:
    def __init__(self, senses: Senses, database: Database) -> None:
        self.senses, self._database = senses, database

    def rows(self, query: Query) -> list[tuple[Any, ...]]:
        return self._database.rows(*statement(self.senses, query))

    def count(self, things: Things) -> int:
        return int(self.rows(Count(things))[0][0])

    def sample(self, things: Things) -> str:
        names = [str(plain_value(name)) for (name,) in self.rows(things) if name is not None]
        return ", ".join(names[:_SAMPLE]) + f" and {len(names) - _SAMPLE:,} more" * (len(names) > _SAMPLE)

    def outcome(self, query: Query) -> Outcome:
        # A list shows that "the" fits several things. One figure for them all would hide it.
        is_figure = isinstance(query, Count) or (isinstance(query, Values) and query.aggregate is not None)
        for things in dict.fromkeys(mentioned(query)):
            # To ask for "the rivers in Maine" is not to take it that there are any.
            if things.article == "a" or (things == query and things.article == "all"):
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

    def _lacking(self, query: Query, things: Things) -> Outcome:
        unranked = Things(things.sort, things.conditions)
        is_empty = things.top is not None and self.count(unranked) == 0
        return Outcome(query, [], Failure(unranked if is_empty else things, 0))
