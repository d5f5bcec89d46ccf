import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from revgram_plugins.ask import connect
from revgram_plugins.ask.drafting.draft import draft

SCRIPTS = Path(__file__).parent / "databases"


@pytest.fixture(scope="session")
def drafted(tmp_path_factory):
    """A folder with each database, and the domain file that is drafted for it."""
    folder = tmp_path_factory.mktemp("drafted")
    for script in SCRIPTS.glob("*.sql"):
        database = folder / f"{script.stem}.db"
        with closing(sqlite3.connect(database)) as connection:
            connection.executescript(script.read_text(encoding="utf-8"))
        database.with_suffix(".toml").write_text(draft(database), encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def start(drafted):
    """A fresh dialogue about a bundled or a drafted domain."""
    opened = {}

    def start(name, db=None):
        if name not in opened:
            opened[name] = connect(name if name in ("fleet", "geography") else drafted / f"{name}.toml", db)
        opened[name].forget()
        return opened[name]

    yield start
    for conversation in opened.values():
        conversation.close()


@pytest.fixture(scope="session")
def checked():
    """Ask a question on its own, and check that what is said back is the same query."""

    def checked(conversation, question):
        conversation.forget()
        reply = conversation.ask(question)
        for said in reply.choices or [reply] * bool(reply.understood):
            conversation.forget()
            again = conversation.ask(said.understood)
            assert (again, again._levels["query"]) == (said, said._levels["query"])
        return reply

    return checked


@pytest.fixture
def made(tmp_path):
    """A dialogue about the database that a script makes, with the domain that is drafted for it."""
    opened = []

    def made(script, prepare=lambda connection: None, **options):
        database = tmp_path / f"made{len(opened)}.db"
        with closing(sqlite3.connect(database)) as connection:
            prepare(connection)
            connection.executescript(script)
        database.with_suffix(".toml").write_text(draft(database), encoding="utf-8")
        opened.append(connect(database.with_suffix(".toml"), **options))
        return opened[-1]

    yield made
    for conversation in opened:
        conversation.close()
