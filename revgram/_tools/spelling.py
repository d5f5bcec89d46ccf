"""The known names that a wrong one may have been meant as."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Final

_MOST_SUGGESTIONS: Final = 3
_LONGEST: Final = 100
_SHORTEST_BEGINNING: Final = 3


def suggestions(word: str, known: Iterable[str], slips: int = 2) -> list[str]:
    """The closest few, all equally close. Case is free, and a longer word may have more slips, up to `slips`.

    A slip adds, drops or changes a letter, or swaps two neighbours.
    """
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    if len(word) > _LONGEST:
        return []
    folded = word.casefold()
    letters = set(folded)
    allowed = min(slips, (len(word) > 1) + (len(word) > 4))
    others = [other for other in known if abs(len(other) - len(word)) <= allowed + 1 and other != word]
    found = extract(
        folded, others, scorer=OSA.distance, processor=str.casefold, limit=None, score_cutoff=allowed
    )
    near = [(int(count), other) for other, count, _ in found]
    least = min([allowed, *[count for count, _ in near]])
    closest = {other for count, other in near if count == least}
    likeliest = sorted(closest, key=lambda other: (len(letters ^ set(other.casefold())), other))
    return likeliest[:_MOST_SUGGESTIONS]


def close_names(name: str, known: Collection[str], slips: int | None = None) -> list[str]:
    """The few known names that a wrong one may have been meant as, for a "did you mean" in a message.

    They differ from it by a slip of the pen or two, or else one begins the other. With `slips`, only names
    within so many slips count.
    """
    if slips is not None:
        return suggestions(name, known, slips)

    def overlaps(other: str) -> bool:
        short, long = sorted((name.casefold(), other.casefold()), key=len)
        return other != name and len(short) >= _SHORTEST_BEGINNING and long.startswith(short)

    return suggestions(name, known) or list(filter(overlaps, known))[:_MOST_SUGGESTIONS]


def did_you_mean(names: list[str]) -> str:
    """The end of a message, which offers these names if there are any."""
    return f"; did you mean {' or '.join(names)}?" if names else ""
