"""Finding the names and values that a question may mention. They stay in the database until then."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final, NamedTuple, TypeAlias

from revgram_plugins.ask.database.connection import Database, quoted
from revgram_plugins.ask.database.spelling import name_key
from revgram_plugins.ask.domain.layout import Layout

_REMEMBERED: Final = 50_000


class Bearer(NamedTuple):
    """Where a name stands in the data: as the name of a thing, or in another of its columns."""

    sort: str
    column: str | None = None

    def __str__(self) -> str:
        return f"value of {self.sort}.{self.column}" if self.column else f"name in {self.sort}"


Spellings: TypeAlias = dict[str, list[object]]
"""For each SQL expression that has the name, the values that spell it there."""


class Names:
    """By `name_key`: where a name stands. Each of the parts of a name stands for it, as a surname does."""

    def __init__(self, layout: Layout, database: Database) -> None:
        self._database = database
        self._found: dict[str, dict[Bearer, Spellings]] = {}
        self._wanted: set[str] = set()
        self._version: object = None
        self._places: dict[tuple[str, str], list[Bearer]] = {}
        for name, sort in layout.sorts.items():
            if name in layout.implied:
                continue
            values = [(layout.shown_sql(name, x), x) for x, column in sort.columns.items() if column.values]
            own = [layout.name_sql(name), *(f"{quoted(name)}.{quoted(part)}" for part in sort.name)]
            rows = f"{layout.source(name)} AS {quoted(name)}"
            for value in dict.fromkeys(own) if layout.has_names(name) else ():
                self._places.setdefault((value, rows), []).append(Bearer(name))
            for value, column in values:
                self._places.setdefault((value, rows), []).append(Bearer(name, column))
        database.define("is_wanted", lambda value: name_key(str(value)) in self._wanted)

    def __getitem__(self, key: str) -> dict[Bearer, Spellings]:
        self.look_up([key])
        return self._found[key]

    def spelling(self, key: str) -> str:
        """As the data has it."""
        values = [x for spellings in self[key].values() for found in spellings.values() for x in found]
        return " ".join(min(map(str, values), key=str.isupper, default=key).split())

    def refresh(self) -> None:
        """Forget what was found, if the data has changed since or there is too much of it."""
        version = self._database.rows("PRAGMA data_version")
        if version != self._version or len(self._found) > _REMEMBERED:
            self._found, self._version = {}, version

    def look_up(self, keys: Iterable[str]) -> None:
        """One pass over the data finds them all, so it pays to ask for many at once."""
        self._wanted = {key for key in keys if key not in self._found}
        if not self._wanted:
            return
        found: dict[str, dict[Bearer, Spellings]] = {key: {} for key in self._wanted}
        ends = {"starts": " ".join({x[:3] for x in found}), "ends": " ".join({x[-2:] for x in found})}
        # Plain letters at either end of a value are its key's too. That rules most out without Python.
        fits = " AND ".join(
            f"(instr(:{name}, lower({part})) OR {part} GLOB '*[^0-9A-Za-z]*')"
            for name, part in (("starts", "substr(x, 1, 3)"), ("ends", "substr(x, -2)"))
        )
        for (value, rows), bearers in self._places.items():
            values = f"SELECT {value} COLLATE BINARY AS x FROM {rows}"
            sql = (
                f"SELECT x FROM (SELECT DISTINCT x FROM ({values}) WHERE {fits} LIMIT -1) WHERE is_wanted(x)"
            )
            for (spelling,) in self._database.rows(sql, ends):
                for bearer in bearers if (key := name_key(str(spelling))) else ():
                    found[key].setdefault(bearer, {}).setdefault(value, []).append(spelling)
        self._found.update(found)
