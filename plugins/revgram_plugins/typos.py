"""The repair `typos`: the grammar's words that are a slip or two of the fingers away."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Final

from revgram.plugin import Grammar, Repair, hookimpl
from revgram_plugins import vocabulary

_SLIP: Final = math.log(0.01)
_OTHER_CASE: Final = math.log(0.5)
_LONGEST: Final = 60


class Typos:
    """A slip adds, drops or changes a letter, swaps two neighbours, or leaves out a space."""

    def __init__(self, grammar: Grammar) -> None:
        self._spellings: dict[str, list[str]] = {}
        self._next_letters: dict[str, dict[str, None]] = {}
        words = [part for rule in grammar.rules for part in rule.daughters if type(part) is str]
        if "dictionary" in grammar.lexicons:
            words += vocabulary.dictionary_of(grammar).tokens()
        for word in dict.fromkeys(words):
            folded = word.casefold()
            if any(map(str.isalpha, folded)) and len(folded) <= _LONGEST:
                self._spellings.setdefault(folded, []).append(word)
                for place, letter in enumerate(folded):
                    self._next_letters.setdefault(folded[:place], {})[letter] = None

    def __call__(self, token: str) -> Iterator[tuple[list[str], float]]:
        typed = token.casefold()
        if len(typed) > _LONGEST or not any(map(str.isalpha, typed)):  # no number or sign is guessed at
            return
        for folded, slips in self._near(typed, 1 if len(typed) < 5 else 2).items():
            for word in self._spellings[folded]:
                if word != token:
                    yield [word], slips * _SLIP or _OTHER_CASE
        for place in range(1, len(typed)):
            for left in self._spellings.get(typed[:place], ()):
                for right in self._spellings.get(typed[place:], ()):
                    yield [left, right], _SLIP

    def _near(self, typed: str, most: int) -> dict[str, int]:
        """Spells the known words letter by letter, for as long as the slips last."""
        found: dict[str, int] = {}
        states = [("", typed)]
        for slips in range(most + 1):
            slipped: dict[tuple[str, str], None] = {}
            for spelt, rest in states:
                while spelt in self._next_letters or spelt in self._spellings:
                    if slips < most:
                        slipped[spelt, rest[1:]] = slipped[spelt + rest[1::-1], rest[2:]] = None
                        for letter in self._next_letters.get(spelt, ()):
                            slipped[spelt + letter, rest] = slipped[spelt + letter, rest[1:]] = None
                    if not rest:
                        if spelt in self._spellings:
                            found.setdefault(spelt, slips)
                        break
                    spelt, rest = spelt + rest[0], rest[1:]
            states = list(slipped)
        return found


@hookimpl
def revgram_repairs() -> dict[str, Callable[[Grammar], Repair]]:
    return {"typos": Typos}
