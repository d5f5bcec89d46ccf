"""The choice between "a" and "an", which goes by the sound of the next word."""

from __future__ import annotations

import re
from typing import Final

_VOWEL_SOUND: Final = re.compile(r"[aeiouàáâäåæèéêëìíîïòóôöø]|h(?:our|onest|onou?r|eir)|x(?:ml|\b)|yt")
_CONSONANT_SOUND: Final = re.compile(
    r"e[uw]|once|one(?:\b|self)|u[bfkrstv][aeiou]|uk|unani|uni(?!n|m|d[el]|ss|r)|u\b|uu"
)
_SPELT_OUT: Final = re.compile(r"[A-Z]{2,}|[A-Za-z](?![^\W\d])")
_SAID_AS_A_WORD: Final = re.compile(
    r"(?:[^AEIOU][AEIOU][B-DF-HJ-NP-TV-Z]|(?:[^AEIOU]|S[CHKLMNPTW]|F[LR]|S[CPT]R)[AEIOU][A-Z]{2}|[AEIOU][A-Z]{3})"
)
"""Capitals that make a syllable, as in "SIM", "SCADA" and "UNIX". A table can tell otherwise."""

_LETTER_WITH_VOWEL: Final = "aefhilmnorsx"
_NUMBER_WITH_VOWEL: Final = re.compile(r"8|1[18](?:[0-9]{3})*(?![0-9])")


def article_before(word: str) -> str:
    """The indefinite article that is written before this word."""
    word = word.lstrip("\"'`($£€") or word
    if word[0].isdigit():
        vowel = bool(_NUMBER_WITH_VOWEL.match(word.replace(",", "")))
    elif _SPELT_OUT.match(word) and not _SAID_AS_A_WORD.match(word):
        vowel = word[0].lower() in _LETTER_WITH_VOWEL
    else:
        vowel = bool(_VOWEL_SOUND.match(word.lower())) and not _CONSONANT_SOUND.match(word.lower())
    return "an" if vowel else "a"


def may_precede(article: str, word: str, listed: str = "") -> bool:
    """Whether a writer may put this article here. Spelling does not tell how every word is said."""
    if article == listed:
        return True
    unsure = not word[:2].isalpha() or word[1:2].isupper() or word.lower().startswith(("herb", "histor"))
    return unsure or not re.search("[aeiouy]", word.lower()) or article == article_before(word)
