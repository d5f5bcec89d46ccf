"""How tokens are set as text: where no space comes between them, and where a sentence has its capital."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Final
from unicodedata import normalize

STRAIGHT: Final = str.maketrans("“”„‟«»‘’‚ʼ´‐‑−", '""""""\'\'\'\'\'---')
"""Typographic quotes, apostrophes and hyphens, as a keyboard has them."""

STOPS: Final = frozenset(".?!…։؟।۔")
CLOSING: Final = STOPS | frozenset(",;:)]}،؛")
OPENING: Final = frozenset("([{¿¡")
AFTER_NUMBER: Final = frozenset("%‰°")
BEFORE_NUMBER: Final = frozenset("$£€¥₹#")

_QUOTES: Final = {**dict.fromkeys('"“”„', '"'), **dict.fromkeys("'‘’‚", "'")}
_CLITIC: Final = re.compile(r"n't|'[^\W\d_]{1,2}|(?:-[^\W\d_]+)+'?")
_ELIDED: Final = re.compile(r"(?:.*[^\W\d_s]|-?s)'")
_VOWELS: Final = frozenset("aeiouyhæœ")


def _leans(left: str, right: str) -> bool:
    """Whether one is a clitic of the other: "l'" "eau", "do" "n't", "allume" "-la"."""
    left, right = left.translate(STRAIGHT).lower(), right.translate(STRAIGHT).lower()
    if _ELIDED.fullmatch(left):
        return normalize("NFD", right)[:1] in _VOWELS
    return left[-1:].isalnum() and bool(_CLITIC.fullmatch(right))


class Typesetter:
    """Joins tokens as ordinary writing does. A language's tokeniser overrides what it knows better."""

    def join(self, tokens: Sequence[str]) -> str:
        parts = []
        for place, (word, is_tight) in enumerate(zip(self.written(tokens), self.gaps(tokens), strict=True)):
            parts.append(word if is_tight or not place or not word else " " + word)
        return "".join(parts)

    def written(self, tokens: Sequence[str]) -> list[str]:
        """Each token as it stands in the text. An empty one is left out."""
        words, is_first = [], True
        for token in tokens:
            words.append(capital(token) if is_first and self.takes_capital(token) else token)
            is_first = token in STOPS or (is_first and not any(map(str.isalnum, token)))
        return words

    def takes_capital(self, token: str) -> bool:
        """Whether the token is given a capital at the start of a sentence."""
        return True

    def gaps(self, tokens: Sequence[str]) -> list[bool]:
        """For each token, whether it follows the one before with no space."""
        tight = [bool(place) and self.closes_up(tokens, place) for place in range(len(tokens))]
        opened: dict[str, int] = {}
        for place, token in enumerate(tokens):
            if (quote := _QUOTES.get(token)) is None:
                continue
            if quote in opened:
                tight[opened.pop(quote) + 1] = tight[place] = True
            else:
                opened[quote] = place
        if "'" in opened:  # with no partner it is an apostrophe
            tight[opened["'"]] = True
        return tight

    def closes_up(self, tokens: Sequence[str], place: int) -> bool:
        """Whether no space comes before the token at this place, quotation marks aside."""
        left, right = tokens[place - 1], tokens[place]
        if CLOSING.issuperset(right) or left in OPENING:
            return True
        after_number = place > 1 and tokens[place - 2][-1:].isdigit()
        if right[:1].isdigit():
            return after_number if left == ":" else left in BEFORE_NUMBER and not after_number
        return left[-1:].isdigit() if right[:1] in AFTER_NUMBER else _leans(left, right)


def capital(token: str) -> str:
    """A word with a capital of its own inside, such as iPhone, stays as it is."""
    return token[:1].title() + token[1:] if token.islower() else token
