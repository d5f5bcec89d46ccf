"""The default tokeniser."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from unicodedata import normalize

from revgram.plugin import Grammar, Tokeniser, hookimpl


class Whitespace:
    """Splits at white space, keeps case, and joins with one space.

    Unicode can spell "ü" as one character or as two. Either way, a token comes out as the grammar spells it.
    """

    def __init__(self, grammar: Grammar) -> None:
        self._rules = grammar.rules

    @cached_property
    def _spellings(self) -> dict[str, str]:
        daughters = (daughter for rule in self._rules for daughter in rule.daughters)
        words = [word for word in daughters if type(word) is str and not word.isascii()]
        return {normalize("NFC", word): word for word in words} | {word: word for word in words}

    def _spell(self, token: str) -> str:
        composed = normalize("NFC", token)
        return self._spellings.get(token) or self._spellings.get(composed, composed)

    def split(self, text: str) -> list[str]:
        return text.split() if text.isascii() else [self._spell(token) for token in text.split()]

    def join(self, tokens: Sequence[str]) -> str:
        return " ".join(tokens)


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"whitespace": Whitespace}
