"""A SQLite database that can only be read, and only for so long."""

from __future__ import annotations

import os
import sqlite3
import threading
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from time import monotonic
from typing import Any, Final

from revgram import LimitExceeded, OptionError
from revgram.plugin import Source

_READING: Final = frozenset(
    {sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_FUNCTION, sqlite3.SQLITE_RECURSIVE}
)
_SCHEMA_PRAGMAS: Final = frozenset({"table_xinfo", "foreign_key_list", "data_version"})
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


def _no_other_files(action: int, *_: object) -> int:
    return {sqlite3.SQLITE_ATTACH: sqlite3.SQLITE_DENY, sqlite3.SQLITE_PRAGMA: sqlite3.SQLITE_IGNORE}.get(
        action, sqlite3.SQLITE_OK
    )


class Database:
    """A database file, or a `.sql` script that is run in memory."""

    def __init__(self, file: str | os.PathLike[str], timeout: float) -> None:
        if not timeout > 0:
            raise OptionError(f"timeout: expected a number of seconds above 0, not {timeout!r}")
        path = Path(file)
        if not os.path.isfile(path):
            raise OptionError(f"{os.fspath(file)}: there is no such database file")
        self._timeout = timeout
        self._lock = threading.Lock()
        is_script = path.suffix.lower() == ".sql"
        address = "file::memory:" if is_script else f"{path.resolve().as_uri()}?mode=ro"
        try:
            self._connection = sqlite3.connect(address, min(timeout, 5.0), uri=True, check_same_thread=False)
            self._connection.text_factory = lambda data: data.decode("utf-8", "replace")
            if is_script:
                self._connection.set_authorizer(_no_other_files)
                self._limit(max(timeout, _LEAST_LOADING_SECONDS))
                self._connection.executescript(Source.open(path).text)
                self._connection.set_authorizer(None)
            self._connection.execute("PRAGMA query_only = ON")
            self._connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
        except sqlite3.Error as error:
            raise OptionError(f"{os.fspath(file)}: cannot read the database: {error}") from None
        self._connection.set_authorizer(_only_reading)

    def _limit(self, seconds: float) -> None:
        deadline = monotonic() + seconds
        self._connection.set_progress_handler(lambda: monotonic() > deadline, _STEPS_BETWEEN_CHECKS)

    def rows(
        self, sql: str, parameters: Mapping[str, object] | None = None, *, loading: bool = False
    ) -> list[tuple[Any, ...]]:
        """The result of a query. One for `loading` a domain may take longer than one for a question."""
        seconds = max(self._timeout, _LEAST_LOADING_SECONDS) if loading else self._timeout
        with self._lock:
            self._limit(seconds)
            started = monotonic()
            try:
                return self._connection.execute(sql, dict(parameters or {})).fetchall()
            except (sqlite3.Error, OverflowError) as error:
                if str(error) != "interrupted":
                    raise QueryError(f"the database refused a query: {error}") from None
                if monotonic() - started < seconds * 0.99:
                    raise KeyboardInterrupt from None  # sqlite3 swallows one that comes in the handler
                raise LimitExceeded(f"the query took more than {seconds:g} seconds") from None

    def close(self) -> None:
        self._connection.close()
