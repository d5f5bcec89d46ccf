"""The tokeniser of the `german` grammar: `text`, for a language whose nouns have capitals."""

from __future__ import annotations

from collections.abc import Sequence

from revgram import Lattice
from revgram.plugin import Grammar
from revgram_plugins.tokenisers import TextTokeniser


class _AnyCase(TextTokeniser):
    def spellings(self, piece: str, is_first: bool) -> list[str]:
        return list(dict.fromkeys([*super().spellings(piece, is_first), *self.listed(piece)]))


class GermanTokeniser(TextTokeniser):
    """Writes a sentence with a capital if it has a noun with one; a sentence in lower case stays so."""

    def __init__(self, grammar: Grammar) -> None:
        super().__init__(grammar)
        self._any_case = _AnyCase(grammar)

    def split(self, text: str) -> Sequence[str] | Lattice:
        """A writer who has one word in the wrong case may have others so too: "essen" may then be "Essen"."""
        words = [word.strip(",.") for word in text.split()]
        words[:1] = [word for word in words[:1] if word.lower() not in self.listed(word)]
        is_careful = all(word in listed for word in words if (listed := self.listed(word)))
        return super().split(text) if is_careful else self._any_case.split(text)

    def written(self, tokens: Sequence[str]) -> list[str]:
        return list(tokens) if "".join(tokens).islower() else super().written(tokens)
