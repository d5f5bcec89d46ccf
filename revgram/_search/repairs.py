"""A text as a lattice of the words that may have been meant."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from revgram._deduction.limits import Budget
from revgram._input.lattice import Arc, Lattice

Repair: TypeAlias = Callable[[str], Iterable[tuple[Sequence[str], float]]]
"""For a token, the words that it may stand for, each time with a score below 0."""


class _Guess(NamedTuple):
    typed: Arc
    words: tuple[str, ...]
    score: float


class Repaired:
    """The arcs of a text and, beside each one that is a `suspect`, its repairs. None suspects them all."""

    def __init__(
        self, arcs: Sequence[Arc], repair: Repair, suspects: Container[str] | None, budget: Budget
    ) -> None:
        @cache
        def repairs(token: str) -> list[tuple[tuple[str, ...], float]]:
            budget.check()
            return [(tuple(words), score) for words, score in repair(token)]

        self._guesses = [
            _Guess(arc, words, arc.score + score)
            for arc in arcs
            for words, score in [
                ((arc.word,), 0.0),
                *(repairs(arc.word) if suspects is None or arc.word in suspects else ()),
            ]
        ]
        self.changed = len(self._guesses) > len(arcs)

    def lattice(self) -> Lattice:
        arcs = []
        for number, (typed, words, score) in enumerate(self._guesses):
            nodes = [typed.start, *[(number, place) for place in range(1, len(words))], typed.end]
            arcs += [(nodes[i], nodes[i + 1], word, 0.0 if i else score) for i, word in enumerate(words)]
        return Lattice(arcs)

    def corrections(self, tokens: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
        """What was typed and what was read, along the best path with these tokens."""
        first, last = self._guesses[0].typed.start, max(guess.typed.end for guess in self._guesses)
        best: dict[int, dict[int, tuple[float, tuple[tuple[str, str], ...]]]] = {first: {0: (0.0, ())}}
        for typed, words, score in self._guesses:
            change = () if words == (typed.word,) else ((typed.word, " ".join(words)),)
            reached = best.setdefault(typed.end, {})
            for place, (before, changes) in best.get(typed.start, {}).items():
                end = place + len(words)
                if tokens[place:end] == words and (end not in reached or before + score > reached[end][0]):
                    reached[end] = before + score, changes + change
        return best[last][len(tokens)][1]
