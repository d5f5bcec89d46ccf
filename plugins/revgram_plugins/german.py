"""The tokeniser of the `german` grammar: capitals, commas and the full stop."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence

from revgram import Lattice
from revgram.plugin import Grammar, Tokeniser, hookimpl


class GermanTokeniser:
    """Writes a sentence with a capital if it has a noun with one; a sentence in lower case stays so."""

    def __init__(self, grammar: Grammar) -> None:
        self._words = dict.fromkeys(
            part for rule in grammar.rules for part in rule.daughters if isinstance(part, str)
        )
        self._spellings: dict[str, list[str]] = {}
        for word in self._words:
            self._spellings.setdefault(word.lower(), []).append(word)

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
