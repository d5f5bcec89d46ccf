"""Saying a reading again, unambiguously and with few changes (Neumann 1994, section 5.6)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import count, islice
from typing import Final, NamedTuple

from revgram import Engine, LimitExceeded, Meaning, Reading, Utterance
from revgram_plugins.preferences import like

_SHORTLIST: Final = 6
_SHORTLIST_TRIES: Final = 24
_RIVALS_TRIED: Final = 24
_READINGS_COUNTED: Final = 1000


class Rewording(NamedTuple):
    text: str
    unambiguous: bool
    complete: bool


def distance(first: Sequence[str], second: Sequence[str]) -> int:
    """How many words must be added, dropped or replaced to make one from the other."""
    row = list(range(len(second) + 1))
    for place, word in enumerate(first, 1):
        above, row = row, [place]
        for column, other in enumerate(second):
            same = word.casefold() == other.casefold()
            row.append(min(above[column] + (not same), above[column + 1] + 1, row[-1] + 1))
    return row[-1]


class Rewriter:
    """Looks for wordings of a meaning that are like `tokens`, which are all or part of those of `reading`."""

    def __init__(
        self,
        engine: Engine,
        meaning: Meaning,
        reading: Reading,
        tokens: Sequence[str],
        max_length: int | None,
    ) -> None:
        self._engine = engine
        self._meaning = meaning
        self._tokens = tokens
        self._max_length = max_length
        self._prefer = like([reading])

    def closest(self, matters: Callable[[Meaning], bool] | None = None) -> tuple[Utterance | None, bool]:
        """The closest clear wording, if any, and whether the search for one ran to its end.

        Costs, which know nothing of word order, make a shortlist; the edit distance picks from it.
        """
        found: list[Utterance] = []
        tries, later_tries = count(), count()
        # Wordings may have no end, and all be ambiguous. Only a caller's own bound is searched to the last.
        patience = 40 + 4 * len(self._tokens)

        def stop() -> bool:
            if found:
                return next(later_tries) > _SHORTLIST_TRIES
            return self._max_length is None and next(tries) > patience

        engine = self._engine.using(monitor="revise")
        wordings = engine.generate(
            self._meaning, True, self._max_length, matters=matters, prefer=self._prefer, stop=stop
        )
        complete = False
        with suppress(LimitExceeded):  # it is reported as a search that was given up
            for wording in islice(wordings, _SHORTLIST):
                found.append(wording)
            complete = wordings.complete
        best = min(found, key=lambda wording: distance(self._tokens, wording.tokens), default=None)
        return best, complete or bool(found)

    def least_ambiguous(self, text: str) -> str:
        """Starting from an ambiguous text, shed its rivals one by one for as long as that can be done."""
        tried = {self._meaning}
        shed: set[Meaning] = set()
        best = rivals = self._meanings(text)
        while len(tried) <= _RIVALS_TRIED and (rival := next((m for m in rivals if m not in tried), None)):
            tried.add(rival)
            wording, _ = self.closest((shed | {rival}).__contains__)
            if wording is not None:
                shed.add(rival)
                rivals = self._meanings(wording.text)
                if len(rivals) < len(best):
                    text, best = wording.text, rivals
        return text

    def _meanings(self, text: str) -> list[Meaning]:
        readings = islice(self._engine.parse(text), _READINGS_COUNTED)
        return [reading.meaning for reading in readings if reading.meaning is not None]

    def reword(self) -> Rewording:
        wording, complete = self.closest()
        if wording is not None:
            return Rewording(wording.text, True, True)
        text = " ".join(self._tokens)
        with suppress(LimitExceeded):
            for plain in islice(
                self._engine.generate(self._meaning, False, self._max_length, prefer=self._prefer), 1
            ):
                text = self.least_ambiguous(plain.text)
        return Rewording(text, False, complete)
