"""The known names that a wrong one may have been meant as."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

_MOST_SUGGESTIONS: Final = 3
_LONGEST: Final = 100


def suggestions(word: str, known: Iterable[str]) -> list[str]:
    """The closest few, all equally close. Case is free, and a longer word may have more slips.

    A slip adds, drops or changes a letter, or swaps two neighbours.
    """
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    if len(word) > _LONGEST:
        return []
    folded = word.casefold()
    letters = set(folded)
    allowed = (len(word) > 1) + (len(word) > 4)
    others = [other for other in known if abs(len(other) - len(word)) <= allowed + 1 and other != word]
    found = extract(
        folded, others, scorer=OSA.distance, processor=str.casefold, limit=None, score_cutoff=allowed
    )
    near = [(int(slips), other) for other, slips, _ in found]
    least = min([allowed, *[slips for slips, _ in near]])
    closest = {other for slips, other in near if slips == least}
    likeliest = sorted(closest, key=lambda other: (len(letters ^ set(other.casefold())), other))
    return likeliest[:_MOST_SUGGESTIONS]


def did_you_mean(names: list[str]) -> str:
    """The end of a message, which offers these names if there are any."""
    return f"; did you mean {' or '.join(names)}?" if names else ""
