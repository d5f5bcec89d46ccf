"""The likeliest reading of some words, with the place of each of its phrases in the sentence."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from revgram import Phrase, Reading
from revgram.plugin import locate
from revgram_plugins.lint.checking.verdicts import Span


class PlacedTree:
    """`reading` is one of `text`, which counts as standing at `start` in the sentence."""

    def __init__(self, text: str, start: int, reading: Reading) -> None:
        self._text = text
        self.start = start
        self.reading = reading

    @cached_property
    def phrases(self) -> list[Phrase]:
        """Those that have words, daughters before their mother."""
        return [phrase for phrase in self.reading.phrases() if phrase.end > phrase.start]

    @cached_property
    def _tokens(self) -> list[Span]:
        found = locate(self._text, self.reading.tokens)
        return [(self.start + start, self.start + end) for start, end in found]

    @cached_property
    def _mothers(self) -> dict[Phrase, Phrase]:
        return {
            child: phrase for phrase in self.phrases for child in phrase.children if isinstance(child, Phrase)
        }

    def span(self, phrase: Phrase) -> Span:
        return self._tokens[phrase.start][0], self._tokens[phrase.end - 1][1]

    def text(self, phrase: Phrase) -> str:
        start, end = self.span(phrase)
        return self._text[start - self.start : end - self.start]

    def above(self, phrase: Phrase) -> Iterator[Phrase]:
        """The phrases that hold this one, innermost first."""
        while phrase in self._mothers:
            phrase = self._mothers[phrase]
            yield phrase

    def holding(self, start: int, end: int) -> Iterator[Phrase]:
        """The phrases that hold a slice of the sentence, innermost first."""
        return (
            phrase for phrase in self.phrases if self.span(phrase)[0] <= start and end <= self.span(phrase)[1]
        )
