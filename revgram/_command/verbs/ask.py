"""Ask a SQLite database in English, and be told what was understood.

Without QUESTION, each line is a question in one dialogue. A new database needs a domain file; to draft one:

  revgram ask shop.toml --db shop.db --init
"""

from __future__ import annotations

import sys
import unicodedata
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import closing
from typing import Final

from revgram import OptionError, RevgramError
from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._command.batches import failure_record
from revgram._command.inputs import Input, is_typed, read_inputs
from revgram._hooks.discovery import discover
from revgram._hooks.verbs import DatabaseDialogue, verbs_of
from revgram._records import Record, Status, status_of

_FOUND: Final = ("answered", "ambiguous")
_CONTROLS: Final = {code: f"\\x{code:02x}" for code in (*range(32), *range(127, 160))}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("domain", metavar="DOMAIN", nargs="?", help="a bundled domain's name, or a file")
    shared.add_input(parser, "QUESTION")
    add = parser.add_argument
    add("--db", metavar="FILE", help="the database (default: the one that the domain names)")
    add("--init", action="store_true", help="draft the file DOMAIN from --db; without DOMAIN, print it")
    add("--no-context", dest="context", action="store_false", help="take each line on its own")
    add("--explain", action="store_true", help="show each level of meaning, down to the SQL")
    add("--timeout", metavar="SECONDS", type=float, default=10.0, help="for each question (default: 10)")


def run(arguments: Namespace) -> int:
    if arguments.init:
        return _init(arguments)
    if arguments.domain is None:
        raise OptionError("expected a DOMAIN, such as 'fleet'; --init drafts one for the database in --db")
    connect = verbs_of(discover())["ask"]
    worst: Status | None = None
    with closing(connect(arguments.domain, arguments.db, timeout=arguments.timeout)) as conversation:
        if arguments.input is None and is_typed(arguments.file) and not arguments.json:
            terminal.warn("type one question a line, and end with Ctrl-D")
        for input in read_inputs(arguments.input, arguments.file):
            if not arguments.context:
                conversation.forget()
            record, status = _reply(conversation, input, arguments.explain)
            if arguments.json:
                terminal.write_json(record if input.line is None else {"line": input.line} | record)
            else:
                _print(record, input, can_choose=arguments.context and input.line is not None)
            worst = max(status, worst or Status.FOUND)
    if worst is None:
        terminal.warn("there was no input")
    return Status.NONE if worst is None else worst


def _init(arguments: Namespace) -> int:
    """A lone argument is the database."""
    database, target = (arguments.db, arguments.domain) if arguments.db else (arguments.domain, None)
    if database is None or arguments.input is not None:
        raise OptionError("expected: revgram ask [DOMAIN] --db FILE --init")
    text = verbs_of(discover())["ask-init"](database, target)
    if target is None:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode())  # TOML is UTF-8, whatever the terminal takes
        sys.stdout.buffer.flush()
        return Status.FOUND
    try:
        with open(target, "x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise OptionError(f"{target} is there already, and --init replaces nothing") from None
    terminal.warn(f"wrote {target}")
    return Status.FOUND


def _reply(conversation: DatabaseDialogue, input: Input, explain: bool) -> tuple[Record, Status]:
    record: Record = {"input": input.text}
    try:
        if input.fault is not None:
            raise OptionError(input.fault)
        record |= conversation.ask(input.text)._as_data(explain)
    except RevgramError as error:
        record.update(
            status="not-understood", understood=None, answer=[], columns=[], rows=[], reason=str(error)
        )
        return record | {"error": failure_record(input.text, error)["error"]}, status_of(error)
    return record, Status.FOUND if record["status"] in _FOUND else Status.NONE


def _print(record: Record, input: Input, can_choose: bool) -> None:
    """The database's text is shown with its control characters spelt out."""
    if lines := list(_lines(record, can_choose)):
        terminal.write("\n".join(line.translate(_CONTROLS) for line in lines))
    if record["status"] == "not-understood":
        terminal.warn(
            ("" if input.line is None else f"line {input.line}: ") + record["reason"] + _advice(record)
        )


def _advice(record: Record) -> str:
    sections = [
        "\n".join(f"  {line.translate(_CONTROLS)}" for line in x.split("\n"))
        for x in record.get("additions", ())
    ]
    return " The domain file could have it here:\n" + "\nor here:\n".join(sections) if sections else ""


def _lines(record: Record, can_choose: bool) -> Iterator[str]:
    if record["status"] == "ambiguous":
        yield "Which do you mean?" + " Type its number." * can_choose
        for number, choice in enumerate(record["choices"], 1):
            yield f"  {number}. {choice['understood']}"
            below = _level_lines(choice) if can_choose else _body(choice)
            yield from (f"     {line}" for line in below)
    elif record["understood"]:
        yield record["understood"]
        yield from (f"  {line}" for line in _body(record))
    else:
        yield from (f"  {line}" for line in _level_lines(record))


def _body(record: Record) -> Iterator[str]:
    yield from _level_lines(record)
    if "reason" in record:
        yield record["reason"]
    elif len(record["columns"]) > 1 and record["rows"] and not _is_pairs(record):
        yield from _table(record["columns"], record["rows"])
    elif "owners" in record:
        yield from (f"{owner}: {_shown(value)}" for owner, value in record["owners"])
    else:
        values = dict.fromkeys(row[0] for row in record["rows"] if row[0] is not None)
        yield from map(_shown, values or ["(none)"])
    yield from (f"({note})" for note in record.get("notes", ()))


def _is_pairs(record: Record) -> bool:
    return len(record.get("owners", ())) == len(record["rows"])


def _table(columns: list[str], rows: list[list[object]]) -> Iterator[str]:
    """Numbers are set flush right, and a missing value is left blank."""
    cells = [columns, *(["" if x is None else _shown(x).translate(_CONTROLS) for x in row] for row in rows)]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    numeric = [not any(isinstance(x, str) for x in column) for column in zip(*rows, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        gaps = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        yield "  ".join(
            y + x if right else x + y for x, y, right in zip(row, gaps, numeric, strict=True)
        ).rstrip()


def _width(text: str) -> int:
    """The columns that it takes up in a terminal."""
    return sum(0 if unicodedata.combining(x) else 1 + (unicodedata.east_asian_width(x) in "WF") for x in text)


def _shown(value: object) -> str:
    """Fifteen digits leave out the noise of a float's last bits."""
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _level_lines(record: Record) -> Iterator[str]:
    levels = record.get("levels", {})
    lines = {
        "form": levels.get("forms", ()),
        **{
            name: [f"{word}: {'; '.join(senses)}" for word, senses in levels.get(name, {}).items() if senses]
            for name in ("senses", "kept")
        },
        "query": levels.get("query", "").splitlines(),
        "sql": levels.get("sql", "").splitlines(),
        "with": [f":{name} = {value!r}" for name, value in levels.get("parameters", {}).items()],
    }
    for name, texts in lines.items():
        yield from (f"{name * (place == 0):7} {text}" for place, text in enumerate(texts))
