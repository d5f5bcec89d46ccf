"""The domain file: its format, and reading it."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Annotated, Any, Final

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from revgram import GrammarError
from revgram.plugin import Source, close_names
from revgram_plugins.ask.database.connection import is_database
from revgram_plugins.ask.database.contents import Type
from revgram_plugins.vocabulary import plain

FORMAT: Final = 1
BUNDLED: Final = Path(__file__).parents[1] / "domains"

WORD_CLASSES: Final = dict.fromkeys(["adjectives", "more", "less"], "adjective")
WORD_CLASSES.update(nouns="noun", counts="noun", units="unit noun", prepositions="preposition")
WORD_CLASSES.update(verbs="verb", inverse_verbs="verb")
"""The keys that hold words."""

_EXPECTED: Final = {
    **dict.fromkeys(["missing", "too_short"], "this is needed, and must not be empty"),
    **dict.fromkeys(["dict_type", "model_type"], "expected a table, with keys of its own"),
    **dict.fromkeys(["bool_type", "bool_parsing"], "expected true or false"),
    "string_type": "expected a text in quotation marks",
    "tuple_type": "expected a text, or a list of texts",
}
_KEY: Final = re.compile(r"""[\w-]+|'[^'\n]*'|"(?:[^"\\\n]|\\.)*\"""")
_KEYED_LINE: Final = re.compile(r"(?m)^[ \t]*(\[)?([^=\]\n#]*)[=\]].*")
_WORD: Final = re.compile(r"\w+(?:[ '-]\w+)*(?: ?/ ?\w+(?:[ '-]\w+)*)*")


def _word(text: str) -> str:
    word = " ".join(plain(text).casefold().split())
    if not _WORD.fullmatch(word) or len(word) > 200:
        raise ValueError(f"expected a word or phrase of letters and digits, not {text!r}")
    return re.sub(" ?/ ?", "/", word.replace("-", " ").replace("_", " "))


_one_or_more = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
Texts = Annotated[tuple[str, ...], _one_or_more]
Words = Annotated[tuple[Annotated[str, AfterValidator(_word)], ...], _one_or_more]
"""Each is a word, and after slashes any irregular forms: "person/people"."""


def stems(words: Sequence[str]) -> list[str]:
    """The words without their irregular forms."""
    return [word.partition("/")[0] for word in words]


def written(path: Sequence[str], keys: Mapping[str, str | int | Sequence[str] | None]) -> str:
    """A section as the file has it, without the keys that are empty."""
    title = ".".join(part if re.fullmatch(r"[A-Za-z0-9_-]+", part) else _toml(part) for part in path)
    return "\n".join([f"[{title}]"] * bool(path) + [f"{x} = {_toml(y)}" for x, y in keys.items() if y])


def _toml(value: str | int | Sequence[str]) -> str:
    """JSON's strings, lists and truth values are TOML's too."""
    if isinstance(value, str) and '"' in value and "'" not in value and value.isprintable():
        return f"'{value}'"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f").replace("\xa0", "\\u00a0")


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Column(_Section):
    """Something that each thing of a sort has one of."""

    nouns: Words = Field(min_length=1)
    sql: str | None = None
    type: Type | None = None
    more: Words = ()
    less: Words = ()
    counts: Words = ()
    units: Words = ()
    values: bool = False
    verbs: Words = ()
    prepositions: Words = ()


class Definition(_Section):
    """Words for those things of a sort that meet a condition."""

    where: str
    nouns: Words = ()
    adjectives: Words = ()


class Sort(_Section):
    nouns: Words = Field(min_length=1)
    table: str | None = None
    select: str | None = None
    key: Texts = Field(min_length=1)
    name: Texts = ()
    aliases: dict[str, Texts] = {}
    article: Annotated[bool | tuple[str, ...], _one_or_more] = False
    place: bool = False
    whole: bool = False
    is_a: str | None = None
    columns: dict[str, Column] = {}
    definitions: dict[str, Definition] = {}


class Join(_Section):
    """A relation, whose table has a row with the keys of each subject and object that it holds between."""

    subject: str
    object: str
    table: str | None = None
    select: str | None = None
    subject_key: Texts = ()
    object_key: Texts = Field(min_length=1)
    verbs: Words = ()
    prepositions: Words = ()
    nouns: Words = ()
    adjectives: Words = ()
    inverse_verbs: Words = ()
    lends: Texts = ()


class Domain(_Section):
    format: int
    database: str | None = None
    sorts: dict[str, Sort] = Field(min_length=1)
    joins: dict[str, Join] = {}


class DomainFile:
    """A checked domain, and the text that it came from, to point at faults."""

    def __init__(self, name: str | os.PathLike[str]) -> None:
        bundled = {path.stem: path for path in sorted(BUNDLED.glob("*.toml"))}
        self.path = bundled.get(name, Path(name)) if isinstance(name, str) else Path(name)
        if not self.path.suffix and not os.path.exists(self.path):
            known = ", ".join(bundled)
            raise GrammarError(
                f"{os.fspath(name)!r} is neither a file nor a bundled domain; bundled: {known}"
            )
        if is_database(self.path):
            raise GrammarError("this is a database, and not a domain file; --init drafts one", str(self.path))
        self._source = Source.open(self.path)
        self.domain = self._validated(self._source.toml())
        for place, problem in _faults(self.domain):
            raise self.error(place, problem)

    def words(self) -> Iterator[tuple[list[str], str, tuple[str, ...]]]:
        """Each list of words, after the path of its section and its key."""
        sections: list[tuple[list[str], _Section]] = [(["joins", x], y) for x, y in self.domain.joins.items()]
        for name, sort in self.domain.sorts.items():
            sections.append((["sorts", name], sort))
            sections += [(["sorts", name, "columns", x], y) for x, y in sort.columns.items()]
            sections += [(["sorts", name, "definitions", x], y) for x, y in sort.definitions.items()]
        for place, section in sections:
            yield from ((place, key, words) for key, words in section if key in WORD_CLASSES)

    def error(self, place: Sequence[object], problem: str) -> GrammarError:
        """An error at the key with this path, or as near to it as the text goes."""
        path = [key for key in place if isinstance(key, str)]
        return self._source.error(
            GrammarError, _offset(self._source.text, path), f"{'.'.join(path)}: {problem}"
        )

    def _validated(self, table: dict[str, Any]) -> Domain:
        version = table.get("format")
        if type(version) is not int or version != FORMAT:
            newer = type(version) is int and version > FORMAT
            problem = (
                "the file needs a newer revgram" if newer else "expected just that, above the first section"
            )
            raise self.error(["format"], f"this revgram reads 'format = {FORMAT}'; {problem}")
        try:
            return Domain.model_validate(table)
        except ValidationError as error:
            # A misspelt key is also a missing one, and is the better thing to point at.
            first = min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
            problem = _EXPECTED.get(first["type"], first["msg"].removeprefix("Value error, "))
            if first["type"] == "extra_forbidden":
                keys = list(_section_at(first["loc"]).model_fields)
                hint = _suggestion(str(first["loc"][-1]), keys) or f"; known here: {', '.join(keys)}"
                problem = "unknown key" + hint

            place = [key for key in first["loc"] if key != "bool"]  # pydantic names the member of a union
            raise self.error(place, problem) from None


def _offset(text: str, path: Sequence[str]) -> int:
    """Where the most of a path is first spelt out. `tomllib` keeps no places."""
    depth, offset = 0, 0
    section: list[tuple[str, int]] = []
    for line in _KEYED_LINE.finditer(text):
        own = [(key[0].strip("'\""), key.start()) for key in _KEY.finditer(text, *line.span(2))]
        keys = own if line[1] else section + own
        section = own if line[1] else section
        names = [name for name, _ in keys]
        shared = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(names, path, strict=False))))
        if shared > depth:
            depth, offset = shared, keys[shared - 1][1]
            for name in path[shared:] if shared == len(keys) else ():  # in an inline table
                inner = re.compile(rf"""(?<![\w-]){re.escape(name)}["']?[ \t]*=""").search(
                    text, offset, line.end()
                )
                offset = inner.start() if inner else offset
    return offset


def _section_at(place: Sequence[object]) -> type[_Section]:
    """The section that has the key with this path."""
    if len(place) > 3:
        return Column if place[2] == "columns" else Definition
    return Domain if len(place) == 1 else Sort if place[0] == "sorts" else Join


def _suggestion(name: str, known: Sequence[str]) -> str:
    close = close_names(name, known)
    return f"; did you mean {close[0]!r}?" if close else ""


def _faults(domain: Domain) -> Iterator[tuple[list[str], str]]:
    """What is wrong between the parts of a domain. Each check relies on those before it."""
    sorts = domain.sorts
    for name, sort in sorts.items():
        if sort.table and sort.select:
            yield ["sorts", name, "select"], "give 'table' or 'select', not both"
        if sort.is_a is not None and (sort.is_a not in sorts or sort.is_a == name):
            yield ["sorts", name, "is_a"], "expected another sort" + _suggestion(sort.is_a, list(sorts))
        if sort.is_a is not None and len(sorts[sort.is_a].key) != len(sort.key):
            yield ["sorts", name, "key"], f"expected as many columns as the key of {sort.is_a!r} has"
        for label, column in sort.columns.items():
            if column.values and column.type not in (None, "text"):
                yield ["sorts", name, "columns", label, "values"], "only a column of text can have values"
        for label, definition in sort.definitions.items():
            if not (definition.nouns or definition.adjectives):
                yield ["sorts", name, "definitions", label], "expected 'nouns' or 'adjectives'"
    for name, join in domain.joins.items():
        for role, label, key in (
            ("subject", join.subject, join.subject_key),
            ("object", join.object, join.object_key),
        ):
            if label not in sorts:
                yield ["joins", name, role], f"there is no sort {label!r}" + _suggestion(label, list(sorts))
            if key and len(key) != len(sorts[label].key):
                yield ["joins", name, f"{role}_key"], f"expected as many columns as the key of {label!r} has"
        if join.table and join.select:
            yield ["joins", name, "select"], "give 'table' or 'select', not both"
        if not (join.verbs or join.prepositions or join.nouns or join.inverse_verbs):
            yield ["joins", name], "expected 'verbs', 'inverse_verbs', 'prepositions' or 'nouns'"
        for lent in join.lends:
            if lent not in sorts[join.subject].columns:
                yield ["joins", name, "lends"], f"the sort {join.subject!r} has no column {lent!r}"
