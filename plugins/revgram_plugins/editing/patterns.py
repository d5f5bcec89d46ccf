"""Matching the patterns of a file of edits against one reading of a text."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import TypeAlias

from revgram import Phrase, Reading
from revgram.plugin import Term, features, locate
from revgram_plugins.editing.notation import Part
from revgram_plugins.editing.places import Dispute

Bindings: TypeAlias = dict[str, range]
"""The tokens that each variable stands for."""


class Matcher:
    """A reading's phrases by their places. With no `dispute`, parts that refer to a point match nothing."""

    def __init__(self, text: str, reading: Reading, dispute: Dispute | None = None) -> None:
        offsets = dispute.offsets if dispute else locate(text, reading.tokens)
        self._typed = [text[start:end] for start, end in offsets]
        self._tokens = [token.casefold() for token in reading.tokens]
        self._disputed = dispute.phrases if dispute else set()
        words = [place for place, token in enumerate(self._tokens) if any(map(str.isalnum, token))]
        self._places: dict[str, Container[int]] = {
            "^": [0],
            "$": range(words[-1] + 1 if words else 0, len(self._tokens) + 1),
        }
        if dispute:
            self._places |= {"@": dispute.pivots, "[": [dispute.tokens.start], "]": [dispute.tokens.stop]}
        self._phrases: dict[int, dict[int, list[Phrase]]] = {}
        for phrase in reading.phrases():
            if phrase.start < phrase.end:
                self._phrases.setdefault(phrase.start, {}).setdefault(phrase.end, []).append(phrase)
        self._known: dict[tuple[int, int], list[tuple[int, Bindings]]] = {}

    def phrases(self, tokens: range) -> list[Phrase]:
        """Those that have just these tokens, daughters first."""
        return self._phrases.get(tokens.start, {}).get(tokens.stop, [])

    def overlapping(self, pattern: Sequence[Part], tokens: range) -> list[tuple[range, Bindings]]:
        """The matches that share a token with these, shortest first."""
        matches = [
            (range(start, end), bindings)
            for start in range(tokens.stop)
            for end, bindings in self._sequence(pattern, start, len(self._tokens))
            if end > max(start, tokens.start)
        ]
        return sorted(matches, key=lambda match: len(match[0]))

    def covering(self, pattern: Sequence[Part], tokens: range) -> Bindings | None:
        """The first match of just these tokens."""
        matches = self._sequence(pattern, tokens.start, tokens.stop)
        return next((bindings for end, bindings in matches if end == tokens.stop), None)

    def count(self, pattern: Sequence[Part]) -> int:
        """At how many places the pattern matches."""
        size = len(self._tokens)
        return sum(next(self._sequence(pattern, start, size), None) is not None for start in range(size))

    def _sequence(self, parts: Sequence[Part], start: int, limit: int) -> Iterator[tuple[int, Bindings]]:
        for end, first in self._part(parts[0], start):
            if end <= limit:
                if len(parts) == 1:
                    yield end, first
                else:
                    yield from ((last, first | rest) for last, rest in self._sequence(parts[1:], end, limit))

    def _part(self, part: Part, start: int) -> list[tuple[int, Bindings]]:
        """Where the part can end. Rules are read once and kept, so a part is known by its identity."""
        if (found := self._known.get((id(part), start))) is None:
            found = [match for match in self._matches(part, start) if match[0] - start < part.shorter_than]
            if part.optional:
                found.append((start, {}))
            if part.variable:
                found = [(end, inner | {part.variable: range(start, end)}) for end, inner in found]
            self._known[id(part), start] = found
        return found

    def _matches(self, part: Part, start: int) -> Iterable[tuple[int, Bindings]]:
        if part.shape == "either":
            return [match for one in part.parts for match in self._part(one, start)]
        if part.shape == "both":
            ends = {end for end, _ in self._part(part.parts[0], start)}
            return [match for match in self._part(part.parts[1], start) if match[0] in ends]
        if part.shape in ("phrase", "group", "disputed") and part.parts:
            return [
                match
                for end in self._ends(part, start)
                for match in self._sequence(part.parts, start, end)
                if match[0] == end
            ]
        return [(end, {}) for end in self._ends(part, start)]

    def _ends(self, part: Part, start: int) -> Iterable[int]:
        here, size = self._phrases.get(start, {}), len(self._tokens)
        match part.shape:
            case "words":
                choices = _by_first_word(part.names).get(self._tokens[start], ()) if start < size else ()
                return [start + len(one) for one in choices if self._tokens[start : start + len(one)] == one]
            case "spelling":
                return [start + 1] * (start < size and bool(re.fullmatch(part.names[0], self._typed[start])))
            case "phrase" if part.names == ("*",) and not part.features:  # a word on its own will do too
                return sorted({start + 1, *here}) if start < size else ()
            case "phrase":
                return [end for end, phrases in here.items() if any(fits(part, one) for one in phrases)]
            case "group":
                return here
            case "disputed":
                return [end for end in here if (start, end) in self._disputed]
            case "stretch":
                stops = (at for at in range(start, size) if part.parts and self._part(part.parts[0], at))
                return range(start, next(stops, size) + 1)
            case "place":
                return [start] * (start in self._places.get(part.names[0], ()))
        return [start] * (not self._part(part.parts[0], start))


@lru_cache(maxsize=1024)
def _by_first_word(names: tuple[str, ...]) -> dict[str, list[list[str]]]:
    found: dict[str, list[list[str]]] = {}
    for words in filter(None, map(str.split, names)):
        found.setdefault(words[0], []).append(words)
    return found


@lru_cache(maxsize=1024)
def _labels(names: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(".*".join(map(re.escape, name.split("*"))) for name in names))


def fits(part: Part, phrase: Phrase) -> bool:
    if not _labels(part.names).fullmatch(phrase.label):
        return False
    return not part.features or has_features(phrase.category, part.features)


def has_features(category: Term, wanted: Iterable[tuple[str, str]]) -> bool:
    return all(_value(category, path) == value for path, value in wanted)


def _value(category: Term, path: str) -> Term:
    for name in path.split("."):
        category = features(category).get(name, 0)
    return category
