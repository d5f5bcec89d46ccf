"""What is parsed: a graph of words. A sentence is a lattice with one path."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from revgram._errors import OptionError


class Arc(NamedTuple):
    """A word between two nodes. Scores add up along a path, and higher is better."""

    start: int
    end: int
    word: str
    score: float = 0.0


class Lattice:
    """Alternative words as `(start, end, word)` or `(start, end, word, score)` arcs.

    Nodes are numbered so that every arc leads to a higher one. Paths run from the lowest to the highest.
    """

    __slots__ = ("arcs",)

    def __init__(self, arcs: Iterable[tuple[int, int, str] | tuple[int, int, str, float]]) -> None:
        self.arcs = tuple([Arc(*arc) for arc in arcs])
        for arc in self.arcs:
            if not isinstance(arc.word, str):
                raise OptionError(f"a word must be a string, not {arc.word!r}")
            if arc.start >= arc.end:
                raise OptionError(
                    f"the arc for {arc.word!r} runs from node {arc.start} to node {arc.end}; "
                    "every arc must lead to a higher node"
                )

    def __repr__(self) -> str:
        return f"Lattice({[tuple(arc) for arc in self.arcs]})"
