"""`--write-words`: saving the words that were made from the names of the inputs' symbols."""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from revgram import Engine, Meaning, MeaningError, OptionError


def add_write_words(parser: ArgumentParser) -> None:
    help = "save the words made from symbols' names as a new table, to edit and give to --words"
    parser.add_argument("--write-words", metavar="FILE", help=help)


@contextmanager
def writing_words(arguments: Namespace, engine: Engine) -> Iterator[Callable[[str], None] | None]:
    """Gives a function to note each input with, and saves one table for all of them at the end."""
    path = arguments.write_words
    if path is None:
        yield None
        return
    engine.guessed_table()  # a grammar that makes no words says so before any input is read
    refuse_overwriting(path)
    meanings: dict[Meaning, None] = {}

    def note(text: str) -> None:
        with suppress(MeaningError):  # its answer reports it
            meanings[engine.meaning(text)] = None

    yield note
    save_words(path, engine.guessed_table(*meanings))


def refuse_overwriting(path: str | None) -> None:
    if path is not None and os.path.isfile(path) and os.path.getsize(path):
        raise OptionError(
            f"--write-words: {path} exists, and may hold your edits; remove it or name another file"
        )


def save_words(path: str, table: str) -> None:
    try:
        Path(path).write_text(table, encoding="utf-8")
    except OSError as error:
        raise OptionError(f"--write-words: cannot write {path}: {error.strerror}") from None
