"""The tokeniser of the `german` grammar: capitals, commas and the full stop."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence

from revgram import Lattice
from revgram.plugin import Grammar, Tokeniser, hookimpl
from revgram_plugins.spellings import by_lower_case, words_of


class GermanTokeniser:
    """Writes a sentence with a capital if it has a noun with one; a sentence in lower case stays so."""

    def __init__(self, grammar: Grammar) -> None:
        self._words = words_of(grammar)
        self._spellings = by_lower_case(self._words)

    def split(self, text: str) -> Sequence[str] | Lattice:
        """The words as they are written, if the grammar has them all; else in every case that it has."""
        words = re.findall(r",|[^\s,]+", unicodedata.normalize("NFC", text).rstrip().removesuffix("."))
        if words and words[0] not in self._words and words[0].lower() in self._words:
            words[0] = words[0].lower()
        if all(word in self._words for word in words):
            return words
        choices = [self._spellings.get(word.lower(), [word]) for word in words]
        if all(len(spellings) == 1 for spellings in choices):
            return [spellings[0] for spellings in choices]
        return Lattice((i, i + 1, word) for i, spellings in enumerate(choices) for word in spellings)

    def join(self, tokens: Sequence[str]) -> str:
        text = " ".join(tokens).replace(" ,", ",")
        return text if text.islower() else text[:1].upper() + text[1:]


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"german": GermanTokeniser}
