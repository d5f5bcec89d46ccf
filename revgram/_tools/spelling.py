"""The known names that a wrong one may have been meant as."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

_MOST_SUGGESTIONS: Final = 3
_LONGEST: Final = 100


def distance(left: str, right: str) -> int:
    """The fewest letters to add, drop or change, or neighbours to swap, to turn one text into the other."""
    before: list[int] = []
    above = list(range(len(right) + 1))
    for i, ours in enumerate(left):
        row = [i + 1]
        for j, theirs in enumerate(right):
            row.append(min(above[j + 1] + 1, row[j] + 1, above[j] + (ours != theirs)))
            if i and j and ours == right[j - 1] and theirs == left[i - 1]:
                row[-1] = min(row[-1], before[j - 1] + 1)
        before, above = above, row
    return above[-1]


def suggestions(word: str, known: Iterable[str]) -> list[str]:
    """The closest few, all equally close. Case is free, and a longer word may have more slips."""
    if len(word) > _LONGEST:
        return []
    folded = word.casefold()
    letters = set(folded)
    allowed = (len(word) > 1) + (len(word) > 4)
    near = [
        (distance(folded, other.casefold()), other)
        for other in known
        if other != word
        and abs(len(other) - len(word)) <= allowed
        and len(letters.difference(other.casefold())) <= allowed
    ]
    least = min([allowed, *[slips for slips, _ in near]])
    closest = {other for slips, other in near if slips == least}
    likeliest = sorted(closest, key=lambda other: (len(letters ^ set(other.casefold())), other))
    return likeliest[:_MOST_SUGGESTIONS]


def did_you_mean(names: list[str]) -> str:
    """The end of a message, which offers these names if there are any."""
    return f"; did you mean {' or '.join(names)}?" if names else ""
