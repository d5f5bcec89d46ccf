"""Matching the rules of a file of edits against one reading of a text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from typing import TypeAlias

from revgram import Phrase, Reading
from revgram.plugin import Term, features, locate
from revgram_plugins.editing.notation import EditRule, Part

Draft: TypeAlias = tuple[int | str, ...]
"""The tokens of a new text: each is the number of one of the old, or else a new word."""

_Bindings: TypeAlias = dict[str | None, range]


class Matcher:
    """A reading's phrases. Those are disputed whose words make no phrase in the rival."""

    def __init__(self, text: str, reading: Reading, rival: Reading) -> None:
        self._tokens = [token.casefold() for token in reading.tokens]
        self._offsets = locate(text, reading.tokens)
        self._phrases: dict[int, dict[int, list[Phrase]]] = {}
        for phrase in reading.phrases():
            if phrase.start < phrase.end:
                self._phrases.setdefault(phrase.start, {}).setdefault(phrase.end, []).append(phrase)
        theirs = locate(text, rival.tokens)
        self._shared = {
            (theirs[p.start][0], theirs[p.end - 1][1]) for p in rival.phrases() if p.start < p.end
        }

    def drafts(self, rule: EditRule, span: tuple[int, int]) -> Iterator[Draft]:
        """What the rule makes of each match that overlaps this slice of the text, shortest match first."""
        size = len(self._tokens)
        matches = [
            (end - start, start, end, bindings)
            for start in range(size)
            if self._offsets[start][0] < span[1]
            for end, bindings in self._sequence(rule.pattern, start, size, {})
            if end > start and self._offsets[end - 1][1] > span[0]
        ]
        for _, start, end, bindings in sorted(matches, key=lambda match: match[:2]):
            new: list[int | str] = []
            for piece in rule.replacement:
                new += bindings[piece] if piece in bindings else piece.strip('"').split()
            yield (*range(start), *new, *range(end, size))

    def count(self, rule: EditRule) -> int:
        """At how many places the rule's pattern matches."""
        size = len(self._tokens)
        return sum(
            next(self._sequence(rule.pattern, start, size, {}), None) is not None for start in range(size)
        )

    def _sequence(
        self, parts: Sequence[Part], start: int, limit: int, bindings: _Bindings
    ) -> Iterator[tuple[int, _Bindings]]:
        if not parts:
            yield start, bindings
            return
        for end, inner in self._part(parts[0], start, limit, bindings):
            if end - start < parts[0].shorter_than:
                yield from self._sequence(
                    parts[1:], end, limit, inner | {parts[0].variable: range(start, end)}
                )

    def _part(
        self, part: Part, start: int, limit: int, bindings: _Bindings
    ) -> Iterator[tuple[int, _Bindings]]:
        if part.parts and part.shape != "not":
            for end in (
                self._ends(part, start, limit) if part.shape == "phrase" else self._phrases.get(start, ())
            ):
                if end <= limit and (part.shape != "disputed" or self._is_disputed(start, end)):
                    matches = self._sequence(part.parts, start, end, bindings)
                    yield from (match for match in matches if match[0] == end)
        else:
            yield from ((end, bindings) for end in self._ends(part, start, limit) if end <= limit)

    def _ends(self, part: Part, start: int, limit: int) -> Sequence[int]:
        match part.shape:
            case "stretch":
                return range(start, limit + 1)
            case "words":
                choices = (name.split() for name in part.names)
                return [
                    start + len(words)
                    for words in choices
                    if self._tokens[start : start + len(words)] == words
                ]
            case "start":
                return [start] * (start == 0)
            case "end":
                return [start] * (not any(map(str.isalnum, "".join(self._tokens[start:]))))
            case "not":
                return [start] * (next(self._part(part.parts[0], start, len(self._tokens), {}), None) is None)
        ends = [
            end
            for end, phrases in self._phrases.get(start, {}).items()
            if any(_fits(part, p) for p in phrases)
        ]
        is_open = part.names == ("*",) and not part.features  # then a word on its own will do too
        return [start + 1, *ends] if is_open and start + 1 not in ends else ends

    def _is_disputed(self, start: int, end: int) -> bool:
        return (self._offsets[start][0], self._offsets[end - 1][1]) not in self._shared


def _fits(part: Part, phrase: Phrase) -> bool:
    if not any(fnmatchcase(phrase.label, name) for name in part.names):
        return False
    return all(_value(phrase.category, path) == value for path, value in part.features)


def _value(category: Term, path: str) -> Term:
    for name in path.split("."):
        category = features(category).get(name, 0)
    return category
