"""A SQLite database that can only be read, and only for so long."""

from __future__ import annotations

import os
import sqlite3
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Final

from revgram import OptionError
from revgram.plugin import Source
from revgram_plugins.ask.database.scripts import own_collations, run_script
from revgram_plugins.ask.database.spelling import folded, value_key
from revgram_plugins.ask.deadline import Deadline

_READING: Final = frozenset(
    {sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_FUNCTION, sqlite3.SQLITE_RECURSIVE}
)
_SCHEMA_PRAGMAS: Final = frozenset({"table_xinfo", "foreign_key_list", "data_version", "page_size"})
_STEPS_BETWEEN_CHECKS: Final = 10_000
_LEAST_LOADING_SECONDS: Final = 60.0


class QueryError(OptionError):
    """SQLite refused a query."""


def quoted(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def is_database(path: Path) -> bool:
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(16) == b"SQLite format 3\0"
    return False


def _only_reading(action: int, subject: str | None, *_: object) -> int:
    allowed = action in _READING or (action == sqlite3.SQLITE_PRAGMA and subject in _SCHEMA_PRAGMAS)
    # SQLite asks this as it sets up a table-valued function such as json_each. Nothing is written.
    allowed |= action == sqlite3.SQLITE_UPDATE and subject == "sqlite_master"
    return sqlite3.SQLITE_OK if allowed else sqlite3.SQLITE_DENY


class Database:
    """A database file, or a `.sql` script that is run in memory.

    Its SQL has two more functions: `folded(x)` drops case and accents, and `value_key(x)` punctuation too.
    """

    def __init__(self, file: str | os.PathLike[str], timeout: float) -> None:
        if not timeout > 0:
            raise OptionError(f"timeout: expected a number of seconds above 0, not {timeout!r}")
        path = Path(file)
        if not os.path.isfile(path):
            raise OptionError(f"{os.fspath(file)}: there is no such database file")
        self._timeout = timeout
        self._deadline: Deadline | None = None
        self._lock = threading.Lock()
        self.recollated: list[str] = []
        """The columns that have an application's own collation, and are read without regard to case."""
        is_script = path.suffix.lower() == ".sql"
        address = "file::memory:" if is_script else f"{path.resolve().as_uri()}?mode=ro"
        try:
            self._connection = sqlite3.connect(
                address, min(timeout, 5.0), uri=True, check_same_thread=False, isolation_level=None
            )
            self._connection.text_factory = lambda data: data.decode("utf-8", "replace")
            self._connection.set_progress_handler(self._loading().has_passed, _STEPS_BETWEEN_CHECKS)
            if is_script:
                run_script(self._connection, Source.open(path).text)
            else:
                self._replace_collations()
            self._connection.execute("PRAGMA query_only = ON")
            self._connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
        except (sqlite3.Error, ValueError) as error:
            raise OptionError(f"{os.fspath(file)}: cannot read the database: {error}") from None
        self.define("folded", lambda value: None if value is None else folded(str(value)))
        self.define("value_key", value_key)
        self._connection.set_authorizer(_only_reading)

    def _replace_collations(self) -> None:
        """A temporary view hides each such table. Its indexes are in an order that we cannot know."""
        run = self._connection.execute
        for name, sql in run("SELECT name, sql FROM sqlite_master WHERE type = 'table'").fetchall():
            if not own_collations(sql or ""):
                continue
            source, shown = f"main.{quoted(name)} NOT INDEXED", []
            columns = run(f"PRAGMA table_xinfo({quoted(name)})").fetchall()
            for _, column, *_ in columns:
                try:
                    run(f"SELECT 1 FROM {source} WHERE {quoted(column)} < '' LIMIT 0")
                    shown.append(quoted(column))
                except sqlite3.OperationalError:
                    shown.append(f"{quoted(column)} COLLATE NOCASE AS {quoted(column)}")
                    self.recollated.append(f"{name}.{column}")
            shown += [] if "WITHOUT ROWID" in " ".join(sql.upper().split()) else ["rowid AS rowid"]
            run(f"CREATE TEMP VIEW {quoted(name)} AS SELECT {', '.join(shown)} FROM {source}")

    def define(self, name: str, function: Callable[[Any], Any]) -> None:
        """Give SQL a function of one value."""
        self._connection.create_function(name, 1, function)

    def _loading(self) -> Deadline:
        return Deadline(max(self._timeout, _LEAST_LOADING_SECONDS), "a query")

    @contextmanager
    def question(self) -> Iterator[Deadline]:
        """All the queries inside share one deadline. Any other is for loading, and may take longer."""
        self._deadline = Deadline(self._timeout)
        try:
            yield self._deadline
        finally:
            self._deadline = None

    def rows(self, sql: str, parameters: Mapping[str, object] | None = None) -> list[tuple[Any, ...]]:
        deadline = self._deadline or self._loading()
        with self._lock:
            deadline.left()
            self._connection.set_progress_handler(deadline.has_passed, _STEPS_BETWEEN_CHECKS)
            try:
                return self._connection.execute(sql, dict(parameters or {})).fetchall()
            except (sqlite3.Error, OverflowError, UnicodeError) as error:
                if str(error) not in ("interrupted", "user-defined function raised exception"):
                    raise QueryError(f"the database refused a query: {error}") from None
                deadline.left()
                raise KeyboardInterrupt from None  # sqlite3 swallows one that comes in a callback

    def close(self) -> None:
        self._connection.close()
