"""Reads a file of edits. `docs/ambiguity.md` describes the notation."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Final, Literal

from revgram import GrammarError
from revgram.plugin import Source

VERSION: Final = 1
KINDS: Final = ("attachment", "coordination", "scope", "word")
AVOID: Final = "avoid"

_MOST_PARTS: Final = 100
_TOKEN: Final = re.compile(r"""[^\S\n]*(?:\#.*)?("[^"\n]+"|=>|\.\.\.|\??[\w*+-]+(?:\.\w+)*|\n|\S|\Z)""")


@dataclass(frozen=True)
class Part:
    """One part of a pattern. If it has a `variable`, the replacement can use its words."""

    shape: Literal["words", "phrase", "stretch", "group", "disputed", "start", "end", "not"]
    variable: str | None = None
    names: tuple[str, ...] = ()
    """The words, or the categories, of which it must be one. A name may have `*` for any letters."""
    features: tuple[tuple[str, str], ...] = ()
    parts: tuple[Part, ...] = ()
    shorter_than: float = math.inf


@dataclass(frozen=True)
class EditRule:
    kinds: tuple[str, ...]
    pattern: tuple[Part, ...]
    replacement: tuple[str, ...]
    """Variables, with their `?`, and words in their quotes."""


@lru_cache(maxsize=16)
def read_edits(file: str, text: str) -> tuple[EditRule, ...]:
    """The rules of one file, in order; raises `GrammarError`."""
    return _Reader(Source(text, file)).rules()


class _Reader:
    """A statement ends with its line, unless the next one is indented."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._end = 0
        self._token, self._start = "", 0
        self._variables: set[str] = set()
        self._size = 0
        self._advance()

    def _advance(self) -> str:
        passed, text = self._token, self._source.text
        while match := _TOKEN.match(text, self._end):
            self._token, self._start, self._end = match[1], match.start(1), match.end()
            if passed in ("", "\n") or not re.match(
                r"\n[^\S\n]+[^\s#]", text[self._start : self._start + 200]
            ):
                break
        return passed

    def _skip(self, token: str) -> bool:
        return self._token == token and self._advance() == token

    def _expected(self, what: str) -> GrammarError:
        found = repr(self._token) if self._token.strip() else "the end of the line"
        return self._source.error(GrammarError, self._start, f"expected {what}, found {found}")

    def _need(self, token: str) -> None:
        if not self._skip(token):
            raise self._expected(repr(token))

    def rules(self) -> tuple[EditRule, ...]:
        rules = []
        while self._token:
            if self._skip("%"):
                self._need("version")
                if not self._skip(str(VERSION)):
                    raise self._expected(f"{VERSION}, the only version that this release reads")
            elif not self._skip("\n"):
                rules.append(self._rule())
        return tuple(rules)

    def _rule(self) -> EditRule:
        self._variables, self._size = set(), 0
        if self._token.lower() == AVOID:
            self._advance()
            self._need(":")
            parts = [self._part()]
            while self._token.strip():
                parts.append(self._part())
            return EditRule((AVOID,), tuple(parts), ())
        kinds: list[str] = []
        while not kinds or self._skip(","):
            if self._token.lower() not in KINDS:
                raise self._expected(f"a kind of ambiguity ({', '.join(KINDS)}) or {AVOID!r}")
            kinds.append(self._advance().lower())
        self._need(":")
        pattern = self._parts("=>")
        replacement = []
        while self._token.strip():
            if not (self._is_word() or self._token in self._variables):
                raise self._expected("a word in quotes, or a variable of the pattern")
            replacement.append(self._advance())
        return EditRule(tuple(kinds), pattern, tuple(replacement))

    def _is_word(self) -> bool:
        return len(self._token) > 2 and self._token[0] == '"'

    def _parts(self, closing: str) -> tuple[Part, ...]:
        parts = [self._part()]
        while not self._skip(closing):
            if not self._token.strip():
                raise self._expected(repr(closing))
            parts.append(self._part())
        return tuple(parts)

    def _part(self) -> Part:
        part = self._unbounded_part()
        if not self._skip("<"):
            return part
        if not re.fullmatch("[0-9]{1,6}", self._token):
            raise self._expected("a number of tokens")
        return replace(part, shorter_than=int(self._advance()))

    def _unbounded_part(self) -> Part:
        self._size += 1
        if self._size > _MOST_PARTS:
            raise self._expected(f"at most {_MOST_PARTS} parts in a pattern")
        variable = None
        if self._token.startswith("?"):
            variable = self._advance()
            self._variables.add(variable)
            if not self._skip("="):
                return Part("phrase", variable, ("*",))
        if self._token in ("^", "$"):
            return Part("start" if self._advance() == "^" else "end", variable)
        if self._skip("!"):
            return Part("not", variable, parts=(self._part(),))
        if self._skip("..."):
            return Part("stretch", variable)
        if self._skip("("):
            return Part("group", variable, parts=self._parts(")"))
        if self._skip("{"):
            return Part("disputed", variable, parts=self._parts("}"))
        if self._is_word():
            return Part("words", variable, tuple(name.strip('"').casefold() for name in self._names(True)))
        names, features = self._names(False), self._features()
        is_opened = not self._source.text[self._start - 1].isspace() and self._skip("(")
        return Part("phrase", variable, names, features, self._parts(")") if is_opened else ())

    def _names(self, quoted: bool) -> tuple[str, ...]:
        names: list[str] = []
        while not names or self._skip("|"):
            if not (self._is_word() if quoted else re.fullmatch(r"[\w*+.-]+", self._token)):
                raise self._expected(
                    "a word in quotes" if quoted else "a word in quotes, a category or a variable"
                )
            names.append(self._advance())
        return tuple(names)

    def _features(self) -> tuple[tuple[str, str], ...]:
        features: list[tuple[str, str]] = []
        while self._skip("," if features else "["):
            [name] = self._names(False)[:1]
            self._need("=")
            features.append((name, self._names(False)[0]))
        if features:
            self._need("]")
        return tuple(features)
