"""How rare each part of speech is for a word that has several, by counts from a treebank."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Final

from revgram_plugins.vocabulary.table import Word

COUNTED: Final = ("noun", "verb", "adjective", "adverb")
COUNTS: Final = Path(__file__).with_name("counts.txt")

_PRIOR: Final = 3
"""Added to each count, since a treebank of other text says little about a word that it has seldom."""

_RAREST: Final = 0.05
"""A part of speech is never so rare that its count alone puts a reading outside the usual margins."""


@cache
def _counts() -> dict[str, str]:
    lines = COUNTS.read_text(encoding="utf-8").splitlines()
    return {word: rest for word, _, rest in (line.partition(" ") for line in lines if line[0] != "#")}


def rarity(words: Sequence[Word]) -> dict[str, float]:
    """A factor for the weights of each part of speech of one spelling, where the counts make it rarer.

    It is the same for every form and class, and it goes by the meaning where that is a word. So it is the
    same for the active and the passive, and for "color" and "colour", and does not reorder wordings.
    """
    present = {word.part_of_speech for word in words}.intersection(COUNTED)
    line = _counts().get(words[0].meaning) if len(present) > 1 else None
    if line is None:
        return {}
    counts = {name: int(count) + _PRIOR for name, count in zip(COUNTED, line.split(), strict=True)}
    most = max(counts[name] for name in present)
    listed = {name: max(word.weight for word in words if word.part_of_speech == name) for name in present}
    return {name: min(1.0, max(_RAREST, counts[name] / most) / listed[name]) for name in present}
