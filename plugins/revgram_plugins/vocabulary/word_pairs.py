"""How likely a word is after another: a bigram model, from counts in a treebank."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Final

PAIRS: Final = Path(__file__).with_name("pairs.txt")
"""Each line has a token and its count, and then the words that often follow it, each with its count."""

FEWEST: Final = 3
"""A token or a pair is listed if it occurs so often."""

START: Final = "<s>"
"""The token before the first word of a sentence."""


@cache
def _lines() -> dict[str, tuple[int, str]]:
    lines = [f"{line} " for line in PAIRS.read_text(encoding="utf-8").splitlines() if line[:2] != "# "]
    return {token: (int(count), rest) for token, count, rest in (line.split(" ", 2) for line in lines)}


@cache
def _total() -> int:
    return sum(count for count, _ in _lines().values())


def likelihoods_after(previous: str, tokens: Iterable[str]) -> list[float]:
    """The share of the pairs that were too rare to list goes to all words, by how common each is.

    Yet no such pair counts for as much as a listed one, or "the" would be likely after "the".
    """
    lines = _lines()
    count, rest = lines.get(previous) or lines.get(previous.lower(), (0, ""))
    cells = rest.split()
    following = dict(zip(cells[::2], map(int, cells[1::2]), strict=True))
    unlisted = (count + 1 - sum(following.values())) / _total()

    def times(token: str) -> float:
        expected = unlisted * lines.get(token, (1, ""))[0]
        return following.get(token) or 1 / (1 / expected + 1 / FEWEST)

    return [times(token) / (count + 1) for token in tokens]
