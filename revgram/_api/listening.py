"""Listening to oneself: what a monitor works with, and the proof that no monitor can skip."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TypeAlias

from revgram._api.parsing import parse
from revgram._api.results import Reading, Utterance
from revgram._api.search import Search


class Listener:
    """Offers a monitor the wordings of one meaning, and tells it how each can be read."""

    def __init__(self, search: Search, max_length: float) -> None:
        self._search = search
        self._max_length = max_length
        self._verdicts: dict[str, bool] = {}
        self._first: Utterance | None = None

    def wordings(self) -> Iterator[Utterance]:
        """All wordings, best first."""
        for utterance in self._search.wordings(self._max_length):
            self._first = self._first or utterance
            yield utterance

    def _readings(self, utterance: Utterance) -> Iterator[Reading]:
        search = self._search
        return iter(parse(search.setup, utterance.text, search.budget, search.stats))

    def rivals(self, utterance: Utterance) -> Iterator[Reading]:
        """The readings of a wording's text other than the intended one."""
        return (reading for reading in self._readings(utterance) if reading.meaning != utterance.meaning)

    def is_clear(self, utterance: Utterance) -> bool:
        """Whether a complete parse of the text has the intended reading and no other."""
        if utterance.text not in self._verdicts:
            self._search.stats.candidates += 1
            meanings = [reading.meaning for reading in islice(self._readings(utterance), 2)]
            self._verdicts[utterance.text] = meanings == [utterance.meaning]
        return self._verdicts[utterance.text]


Monitor: TypeAlias = Callable[[Listener], Iterable[Utterance]]
"""Yields every unambiguous wording, in any fair order. The engine drops what it cannot prove, and repeats."""


def proved_wordings(listener: Listener, monitor: Monitor) -> Iterator[Utterance]:
    """What the monitor finds, each wording once and with its proof."""
    texts: set[str] = set()
    for utterance in monitor(listener):
        if utterance.text not in texts and listener.is_clear(utterance):
            texts.add(utterance.text)
            utterance.proved = True
            yield utterance
