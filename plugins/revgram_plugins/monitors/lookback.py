"""Incremental monitoring (Neumann 1994, section 5.7): read each phrase back with its neighbours to the left.

The engine asks about each phrase as it is generated, and builds on a refused one only if it must.
A window can miss an ambiguity, and can show one that the rest of the sentence resolves. So every wording gets
the full check in the end, and one that a window refused is only postponed.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from typing import Final

from revgram import Phrase, RevgramError, Utterance
from revgram.plugin import Listener
from revgram_plugins.monitors.revision import check

_PATIENCE: Final = 500
"""How many phrases may be refused with no wording to show for it."""


class _OutOfPatience(RevgramError):
    """Ends a search that could refuse phrases for ever."""


class _Windows:
    """The wordings in which no window has two readings."""

    def __init__(self, listener: Listener) -> None:
        self._listener = listener
        self._verdicts: dict[tuple[str, ...], bool] = {}
        self._refused = 0

    def __iter__(self) -> Iterator[Utterance]:
        try:
            for wording in self._listener.wordings(self._accept):
                self._refused = 0
                yield wording
        except _OutOfPatience:
            return

    def _accept(self, phrase: Phrase) -> bool:
        if all(map(self._is_clear, self._windows(phrase))):
            return True
        self._refused += 1
        if self._refused > _PATIENCE:
            raise _OutOfPatience
        return False

    def _windows(self, phrase: Phrase) -> Iterator[tuple[str, ...]]:
        """The words of each watched daughter, after those of the sisters in its window."""
        daughters = phrase.children
        for place, daughter in enumerate(daughters):
            if isinstance(daughter, Phrase) and self._listener.watches(daughter):
                window = daughters[max(0, place - self._listener.window) : place + 1]
                yield tuple(
                    word for part in window for word in ((part,) if isinstance(part, str) else part.tokens)
                )

    def _is_clear(self, words: tuple[str, ...]) -> bool:
        if words and words not in self._verdicts:
            self._verdicts[words] = len(list(islice(self._listener.read(words), 2))) < 2
        return self._verdicts.get(words, True)


def lookback(listener: Listener) -> Iterator[Utterance]:
    """The wordings that pass every window, taking turns with all the others so that none is lost."""
    others = listener.wordings()
    waiting: Utterance | None = None
    for hopeful in _Windows(listener):
        clear, rank = check(listener, hopeful), listener.rank(hopeful)
        # Nothing ranks below 0, so the others can wait, and the chart need not be finished for them.
        while rank > 0 and (waiting := waiting or next(others, None)) and listener.rank(waiting) < rank:
            if check(listener, waiting):  # a better wording goes first, postponed or not
                yield waiting
            waiting = None
        if clear:
            yield hopeful
        if (waiting := waiting or next(others, None)) and listener.rank(waiting) <= rank:
            if check(listener, waiting):
                yield waiting
            waiting = None
    yield from (wording for wording in chain([waiting], others) if wording and check(listener, wording))
