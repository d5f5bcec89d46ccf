"""Saying a reading again, unambiguously and with few changes (Neumann 1994, section 5.6)."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import count, islice
from typing import Final

from rapidfuzz.distance import Levenshtein

from revgram import Engine, LimitExceeded, Meaning, Paraphrase, Reading, Utterance
from revgram_plugins.preferences import like

_SHORTLIST: Final = 4
_SHORTLIST_TRIES: Final = 12
_GUIDED_PATIENCE: Final = 5
_RIVALS_TRIED: Final = 24
_READINGS_COUNTED: Final = 300


def regenerate(engine: Engine, text: str, reading: Reading, max_length: int | None) -> Paraphrase:
    """The paraphraser that generates the whole sentence anew, as like the text as a clear wording can be."""
    assert reading.meaning is not None
    return Rewriter(engine, reading.meaning, reading, reading.tokens, max_length).reword()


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
        # A kind of meaning with preferred sources knows best what reads well, which nearness would undo.
        self._is_guided = not engine.generate(meaning).best_first
        self._prefer = None if self._is_guided else like([reading])

    def closest(self, tolerated: frozenset[Meaning] = frozenset()) -> tuple[Utterance | None, bool]:
        """The closest wording with no rivals but the `tolerated`, and whether the search was complete.

        Costs, which know nothing of word order, make a shortlist; the edit distance picks from it.
        """
        found: list[Utterance] = []
        tries, later_tries = count(), count()
        # Wordings may have no end, and all be ambiguous. Only a caller's own bound is searched to the last.
        patience = (40 + 4 * len(self._tokens)) * (_GUIDED_PATIENCE if self._is_guided else 1)

        def stop() -> bool:
            if found:
                return next(later_tries) > _SHORTLIST_TRIES
            return self._max_length is None and next(tries) > patience

        def matters(rival: Meaning) -> bool:
            return rival not in tolerated

        engine = self._engine.using(monitor="revise")
        wordings = engine.generate(
            self._meaning, True, self._max_length, matters=matters, prefer=self._prefer, stop=stop
        )
        complete = False
        with suppress(LimitExceeded):  # it is reported as a search that was given up
            for wording in islice(wordings, 1 if self._is_guided else _SHORTLIST):
                found.append(wording)
            complete = wordings.complete
        best = min(
            found,
            key=lambda wording: Levenshtein.distance(self._tokens, wording.tokens, processor=_folded),
            default=None,
        )
        return best, complete or bool(found)

    def reword(self) -> Paraphrase:
        wording, complete = self.closest()
        tokens = self._tokens if wording is None else wording.tokens
        with suppress(LimitExceeded):  # what has been found by then stands
            if wording is None:
                tokens = self._least_ambiguous()
            if wording is None or not self._is_guided:
                tokens = self._restored(tokens)
        return Paraphrase(self._engine.join(tokens), wording is not None, complete)

    def _least_ambiguous(self) -> Sequence[str]:
        """Take the best of the first wordings, and shed its rivals one by one as far as that can be done."""
        wordings = self._engine.generate(self._meaning, False, self._max_length, prefer=self._prefer)
        shortlist = [wording.tokens for wording in islice(wordings, _SHORTLIST)]
        if self._max_length is None or len(self._tokens) <= self._max_length or not shortlist:
            shortlist.insert(0, tuple(self._tokens))
        tokens, left = min(((one, self._meanings(one)) for one in shortlist), key=lambda pair: len(pair[1]))
        for rival in left[:_RIVALS_TRIED] if len(left) < _READINGS_COUNTED else ():
            if rival != self._meaning and rival in left:
                wording, _ = self.closest(frozenset(left) - {rival})
                if wording is not None:
                    tokens, left = wording.tokens, self._meanings(wording.tokens)
        return tokens

    def _restored(self, tokens: Sequence[str]) -> Sequence[str]:
        """Take back each change to the user's words that no reading depends on."""
        allowed = set(self._meanings(tokens))
        for changed, original in (
            _differences(tokens, self._tokens) if len(allowed) < _READINGS_COUNTED else ()
        ):
            tries = [(changed, original)]
            if changed.stop - changed.start == original.stop - original.start > 1:
                pairs = zip(range(changed.start, changed.stop), count(original.start))
                tries += [(slice(i, i + 1), slice(j, j + 1)) for i, j in pairs]
            for here, there in tries:
                trial = (*tokens[: here.start], *self._tokens[there], *tokens[here.stop :])
                if trial != tokens and (self._max_length is None or len(trial) <= self._max_length):
                    meanings = self._meanings(trial, len(allowed) + 1)
                    if self._meaning in meanings and allowed.issuperset(meanings):
                        tokens = trial
        return tokens

    def _meanings(self, tokens: Sequence[str], most: int = _READINGS_COUNTED) -> list[Meaning]:
        readings = islice(self._engine.parse(self._engine.join(tokens)), most)
        return [
            reading.meaning for reading in readings if reading.meaning is not None and not reading.corrections
        ]


def _folded(tokens: Sequence[str]) -> list[str]:
    return [token.casefold() for token in tokens]


def _differences(first: Sequence[str], second: Sequence[str]) -> list[tuple[slice, slice]]:
    """The stretches of `first` that give way to stretches of `second`, from right to left."""
    found, here, there = [], 0, 0
    for kept in Levenshtein.opcodes(first, second, processor=_folded).as_matching_blocks():
        if (kept.a, kept.b) != (here, there):
            found.append((slice(here, kept.a), slice(there, kept.b)))
        here, there = kept.a + kept.size, kept.b + kept.size
    return found[::-1]
