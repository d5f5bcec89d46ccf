"""The choice between "a" and "an", which goes by the sound of the next word."""

from __future__ import annotations

import re
from typing import Final

_VOWEL_SOUND: Final = re.compile(r"[aeiouàáâäåæèéêëìíîïòóôöø]|h(?:our|onest|onou?r|eir)|x(?:ml|\b)|yt")
_CONSONANT_SOUND: Final = re.compile(
    r"e[uw]|once|one(?:\b|self)|u[bfkrstv][aeiou]|uk|unani|uni(?!n|m|d[el]|ss|r)|u\b"
)
_LETTER_WITH_VOWEL: Final = "aefhilmnorsx"
_NUMBER_WITH_VOWEL: Final = re.compile(r"8|1[18](?:[0-9]{3})*(?![0-9])")


def article_before(word: str) -> str:
    """The indefinite article that is written before this word."""
    word = word.lstrip("\"'($£€") or word
    if word[0].isdigit():
        vowel = bool(_NUMBER_WITH_VOWEL.match(word.replace(",", "")))
    elif re.match(r"[A-Z]{2,3}(?![A-Z])|[A-Z](?![A-Z]?[AEIOU])[A-Z]|[A-Za-z](?![^\W\d])", word):
        vowel = word[0].lower() in _LETTER_WITH_VOWEL
    else:
        vowel = bool(_VOWEL_SOUND.match(word.lower())) and not _CONSONANT_SOUND.match(word.lower())
    return "an" if vowel else "a"


def may_precede(article: str, word: str) -> bool:
    """Whether a writer may put this article here. Spelling does not tell how every word is said."""
    unsure = not word[:2].isalpha() or word[1:2].isupper() or word.lower().startswith(("herb", "histor"))
    return unsure or not re.search("[aeiouy]", word.lower()) or article == article_before(word)
