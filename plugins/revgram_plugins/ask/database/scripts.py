"""Running a `.sql` script, such as a dump, into a database in memory."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from typing import Final

_COLLATION: Final = re.compile(r"""(?i)\bCOLLATE\s+["'`\[]?(\w+)""")
_BUILT_IN: Final = frozenset({"binary", "nocase", "rtrim"})


def own_collations(sql: str) -> set[str]:
    """Those that the text names and SQLite lacks, since they belong to some application."""
    return {name for name in _COLLATION.findall(sql) if name.lower() not in _BUILT_IN}


def run_script(connection: sqlite3.Connection, script: str) -> None:
    """The script can reach no file. An application's own collation is taken to ignore case."""
    for name in own_collations(script):
        connection.create_collation(name, _without_case)
    connection.set_authorizer(_no_other_files)
    if "writable_schema" not in script.lower():
        connection.executescript(script)
    else:
        _run_dump(connection, script)
    connection.set_authorizer(None)


def _run_dump(connection: sqlite3.Connection, script: str) -> None:
    """A dump writes a virtual table straight into the schema, and its rows into ordinary tables."""
    for statement in _statements(script):
        try:
            connection.execute(statement)
        except sqlite3.OperationalError as error:
            # Python's dump also inserts those rows into the virtual table, which is not there yet.
            missing = str(error).removeprefix("no such table: ")
            virtual = "SELECT 1 FROM sqlite_master WHERE name = ? AND rootpage = 0"
            if not connection.execute(virtual, [missing]).fetchall():
                raise
    connection.commit()
    connection.execute("PRAGMA writable_schema = RESET")


def _statements(script: str) -> Iterator[str]:
    start = 0
    for end in re.finditer(";", script):
        if sqlite3.complete_statement(script[start : end.end()]):
            yield script[start : end.end()]
            start = end.end()
    yield script[start:]


def _without_case(one: str, other: str) -> int:
    return (one.casefold() > other.casefold()) - (one.casefold() < other.casefold())


def _no_other_files(action: int, subject: str | None, *_: object) -> int:
    if action == sqlite3.SQLITE_PRAGMA and (subject or "").lower() not in ("writable_schema", "data_version"):
        return sqlite3.SQLITE_IGNORE
    return sqlite3.SQLITE_DENY if action == sqlite3.SQLITE_ATTACH else sqlite3.SQLITE_OK
