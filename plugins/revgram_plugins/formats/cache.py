"""Keeps a large grammar on disk as it was read, since reading it is most of a command's start-up.

An entry is a line that says what it was made from, and a line of JSON that holds the grammar's data. It is
used only while those files and the readers' code are unchanged. Any fault in it makes it be written anew.
"""

from __future__ import annotations

import json
import os
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import fields
from functools import cache
from hashlib import blake2b
from typing import Any, Final

import revgram
from revgram.plugin import Compound, Grammar, Rule, Source, Term, compound, functor, subterms

VERSION: Final = 1
FOLDER_VARIABLE: Final = "REVGRAM_CACHE"

_FEWEST_RULES: Final = 400  # a smaller grammar is read about as fast
_MOST_RULES: Final = 200_000
_MOST_ENTRIES: Final = 32
_SUFFIX: Final = ".grammar"


class _NotData(Exception):
    """The grammar holds something that only code can make, such as a plugin's own kind of term."""


def cached(source: Source, read: Callable[[Source, list[Source]], Grammar]) -> Grammar:
    """The grammar that `read` makes of a source. `read` appends each other file that it opens to its list."""
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        return _decoded(*fetch(source))
    opened: list[Source] = []
    grammar = read(source, opened)
    is_large = len(grammar.rules) < _MOST_RULES and (grammar.tables or len(grammar.rules) >= _FEWEST_RULES)
    if is_large and _path(source):
        with suppress(_NotData):
            keep(source, _Encoder().grammar(grammar), opened)
    return grammar


def fetch(source: Source) -> Any:
    """The data that is kept for a file, if that and the files that it named are unchanged; or else None."""
    path = _path(source)
    with suppress(OSError, ValueError, LookupError, TypeError, RecursionError, revgram.GrammarError):
        return _load(path, source) if path else None
    return None


def keep(source: Source, data: object, others: Sequence[Source]) -> None:
    """Keep what was read from a file and from some others, if it can be written."""
    if path := _path(source):
        with suppress(OSError):
            _store(path, json.dumps(data, separators=(",", ":")).encode(), [source, *others])


def _path(source: Source) -> str | None:
    folder = _folder()
    if not folder or source.file is None:
        return None
    return os.path.join(folder, _digest(source.file, os.path.abspath(source.file)) + _SUFFIX)


def _folder() -> str:
    """An empty name turns the cache off."""
    if FOLDER_VARIABLE in os.environ:
        return os.environ[FOLDER_VARIABLE]
    home = (
        os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    )
    return os.path.join(home, "revgram") if os.path.isabs(home) else ""


def _digest(*texts: str) -> str:
    return blake2b("\0".join(texts).encode(errors="surrogatepass"), digest_size=16).hexdigest()


def _content(source: Source) -> str:
    return _digest(source.text, *[sheet.text for sheet in source.sheets])


@cache
def _code() -> str:
    """What tells one release of the readers from another, or from an edited copy."""
    formats = os.path.dirname(__file__)
    folders = [os.path.join(os.path.dirname(formats), name) for name in ("delphin", "meanings", "vocabulary")]
    folders += [formats, os.path.join(formats, "rg"), os.path.join(revgram.__path__[0], "_terms")]
    files = [entry for folder in folders for entry in os.scandir(folder) if entry.name.endswith(".py")]
    return _digest(*sorted(f"{one.path} {one.stat().st_size} {one.stat().st_mtime_ns}" for one in files))


def _load(path: str, source: Source) -> Any:
    with open(path, "rb") as stream:
        version, code, checksum, (_, own), *others = json.loads(stream.readline())
        if (version, code, own) != (VERSION, _code(), _content(source)):
            raise ValueError("stale")
        if any(_content(Source.open(file)) != content for file, content in others):
            raise ValueError("stale")
        data = stream.read()
    if zlib.crc32(data) != checksum:
        raise ValueError("damaged")
    return json.loads(data)


def _store(path: str, data: bytes, sources: Sequence[Source]) -> None:
    """A finished file takes the entry's name in one step, so a process never sees half of another's work."""
    heading = [VERSION, _code(), zlib.crc32(data), *[(one.file, _content(one)) for one in sources]]
    folder = os.path.dirname(path)
    os.makedirs(folder, mode=0o700, exist_ok=True)
    unfinished = f"{path}.{os.urandom(8).hex()}{_SUFFIX}"
    try:
        with open(unfinished, "xb") as stream:
            stream.write(json.dumps(heading).encode() + b"\n" + data)
        os.replace(unfinished, path)
    finally:
        with suppress(FileNotFoundError):
            os.remove(unfinished)
    entries = [entry for entry in os.scandir(folder) if entry.name.endswith(_SUFFIX)]
    for entry in sorted(entries, key=lambda entry: entry.stat().st_mtime)[:-_MOST_ENTRIES]:
        os.remove(entry.path)


class _Encoder:
    """Terms go into one table, each after its arguments, and everything else refers to them by number.

    There an atom is a string, a variable a number, and a compound a list of its functor and arguments.
    """

    def __init__(self) -> None:
        self._functors: dict[tuple[str, str, tuple[str, ...]], int] = {}
        self._numbers: dict[Term, int] = {}
        self._terms: list[object] = []

    def grammar(self, grammar: Grammar) -> list[object]:
        values = {field.name: self._value(getattr(grammar, field.name)) for field in fields(grammar)}
        return [list(self._functors), self._terms, values]

    def _value(self, value: object) -> object:
        if value is None or isinstance(value, str | int | float):
            return value
        if isinstance(value, Compound):
            return {"term": self._term(value)}
        if type(value) is tuple and value and all(type(rule) is Rule for rule in value):
            return {"rules": list(self._rules(value))}
        if type(value) is tuple:
            return [self._value(part) for part in value]
        from revgram_plugins.vocabulary import Table

        if type(value) is Table:
            return {"table": value.as_data()}
        raise _NotData

    def _rules(self, rules: Sequence[Rule]) -> Iterator[object]:
        for rule in rules:
            daughters = [self._term(daughter) for daughter in rule.daughters]
            yield (
                self._term(rule.mother),
                daughters,
                rule.label,
                rule.score,
                rule.file,
                rule.line,
                rule.left_open,
            )

    def _term(self, term: Term) -> int:
        numbers = self._numbers
        for part in () if term in numbers else subterms(term):
            if part not in numbers:
                numbers[part] = len(self._terms)
                self._terms.append(self._compound(part) if isinstance(part, Compound) else part)
        return numbers[term]

    def _compound(self, term: Compound) -> list[int]:
        head = term.functor
        if head.flags or head.write:
            raise _NotData
        number = self._functors.setdefault((head.kind, head.name, head.keys), len(self._functors))
        return [number, *[self._numbers[argument] for argument in term.args]]


def _decoded(heads: list[Any], rows: list[Any], values: dict[str, Any]) -> Grammar:
    functors = [functor(kind, name, tuple(keys)) for kind, name, keys in heads]
    terms: list[Term] = []
    term = terms.__getitem__
    for row in rows:
        terms.append(compound(functors[row[0]], tuple(map(term, row[1:]))) if type(row) is list else row)

    def value(data: Any) -> Any:
        match data:
            case list():
                return tuple(map(value, data))
            case {"term": number}:
                return term(number)
            case {"rules": rules}:
                return tuple(
                    [Rule(term(mother), tuple(map(term, some)), *rest) for mother, some, *rest in rules]
                )
            case {"table": table}:
                from revgram_plugins.vocabulary import Table

                return Table.from_data(table)
        return data

    return Grammar(**{name: value(data) for name, data in values.items()})
