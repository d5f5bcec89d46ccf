"""The default tokeniser."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from unicodedata import normalize

from revgram import Lattice
from revgram.plugin import Grammar


class Whitespace:
    """Splits at white space, keeps case, and joins with one space.

    Unicode can spell "ü" as one character or as two. Either way, a token comes out as the grammar spells it.
    Where the text has a word of the grammar with spaces in it, that word is offered beside its parts.
    """

    def __init__(self, grammar: Grammar) -> None:
        self._rules = grammar.rules

    @cached_property
    def _words(self) -> list[str]:
        daughters = (daughter for rule in self._rules for daughter in rule.daughters)
        return list(dict.fromkeys(word for word in daughters if type(word) is str))

    @cached_property
    def _spellings(self) -> dict[str, str]:
        words = [word for word in self._words if not word.isascii()]
        return {normalize("NFC", word): word for word in words} | {word: word for word in words}

    @cached_property
    def _spaced_words(self) -> dict[str, list[tuple[list[str], str]]]:
        """The words that hold white space, each with its parts, by the first part."""
        found: dict[str, list[tuple[list[str], str]]] = {}
        for word in self._words:
            if word.split() not in ([word], []):
                parts = self._tokens(word)
                found.setdefault(parts[0], []).append((parts, word))
        return found

    def _spell(self, token: str) -> str:
        composed = normalize("NFC", token)
        return self._spellings.get(token) or self._spellings.get(composed, composed)

    def _tokens(self, text: str) -> list[str]:
        return text.split() if text.isascii() else [self._spell(token) for token in text.split()]

    def split(self, text: str) -> list[str] | Lattice:
        tokens = self._tokens(text)
        if not self._spaced_words:
            return tokens
        spaced = [
            (start, start + len(parts), word)
            for start, token in enumerate(tokens)
            for parts, word in self._spaced_words.get(token, ())
            if tokens[start : start + len(parts)] == parts
        ]
        return Lattice([(i, i + 1, token) for i, token in enumerate(tokens)] + spaced) if spaced else tokens

    def join(self, tokens: Sequence[str]) -> str:
        return " ".join(tokens)
