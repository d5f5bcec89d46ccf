"""Capitalised words that name something by being shown, as if they stood in quotes: "click Save As"."""

from __future__ import annotations

from typing import Final

from revgram_plugins.vocabulary import Dictionary

_MOST_WORDS: Final = 8
_NEVER_TITLES: Final = frozenset({"I", "MUST", "SHALL", "SHOULD", "MAY", "WILL", "NOT", "AND", "OR"})


def is_capitalised(piece: str) -> bool:
    """Whether a piece can be part of a title. The "MUST" and "NOT" of a specification cannot."""
    return piece[0].isupper() and piece.replace("-", "").isalpha() and piece not in _NEVER_TITLES


def is_title(text: str, dictionary: Dictionary) -> bool:
    """Names and capitalised terms such as "System Administrator" are no titles: the rules read those."""
    words = text.split(" ")
    if not dictionary.is_open or len(words) > _MOST_WORDS or not all(w and is_capitalised(w) for w in words):
        return False
    lowered = [dictionary.uncapitalised(word) for word in words]
    if len(words) == 1 and text.isupper():
        return lowered != words or text == "A"
    if len(words) == 1 and dictionary.is_function_word(lowered[0]):
        return False
    if len(words) == 1 and lowered != words and not dictionary.listing.is_in_tables(lowered[0]):
        return True  # a rare word with a capital may well be a name: "Khan"
    kinds = [{row.part_of_speech for row in dictionary.rows_of(word) if row.weight > 0.1} for word in lowered]
    modifies = [
        bool(kind & {"noun", "name", "adjective"}) or word.endswith(("ed", "ing"))
        for word, kind in zip(lowered, kinds, strict=True)
    ]
    return not (all(modifies) and (kinds[-1] & {"noun", "name"} or lowered[-1].endswith("ing")))
