"""Drafts from the grammar's own other wordings: mark and revise (Neumann 1994, sections 5.5 and 5.6)."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Final

from rapidfuzz.distance import Indel, Levenshtein

from revgram import Engine, LimitExceeded, Phrase, Reading, RevgramError
from revgram.plugin import locate
from revgram_plugins.editing.patterns import Draft
from revgram_plugins.preferences import like

_WORDINGS: Final = 12
_PHRASES: Final = 3


def revisions(engine: Engine, text: str, reading: Reading, span: tuple[int, int]) -> Iterator[Draft]:
    """Other wordings of the smallest phrases round a slice of the text, those with fewest changes first."""
    offsets = locate(text, reading.tokens)
    around = {
        (phrase.start, phrase.end): phrase
        for phrase in reading.phrases()
        if phrase.start < phrase.end
        and offsets[phrase.start][0] <= span[0]
        and span[1] <= offsets[phrase.end - 1][1]
    }
    outside = {place for place, (start, end) in enumerate(offsets) if end <= span[0] or span[1] <= start}
    phrases = list(around.values())
    for phrase in dict.fromkeys([*phrases[: _PHRASES - 1], *phrases[-1:]]):
        wordings = _wordings(engine, reading, phrase, phrase is phrases[-1])
        for tokens in sorted(wordings, key=lambda tokens: Indel.distance(phrase.tokens, tokens)):
            for restored in (outside, ()):
                yield (
                    *range(phrase.start),
                    *_reusing(phrase, tokens, restored),
                    *range(phrase.end, len(offsets)),
                )


def _wordings(engine: Engine, reading: Reading, phrase: Phrase, is_whole: bool) -> list[tuple[str, ...]]:
    found: list[tuple[str, ...]] = []
    # A kind need not cover every piece of its meanings, and what has been found at a limit stands.
    with suppress(LimitExceeded if is_whole else RevgramError):
        meaning = reading.meaning if is_whole else engine.meaning_of(phrase)
        if meaning is not None:
            engine = engine if is_whole else engine.using(start=f"{phrase.label}[]")
            for wording in islice(engine.generate(meaning, prefer=like([reading])), _WORDINGS):
                found.append(wording.tokens)
    return found


def _reusing(phrase: Phrase, tokens: Sequence[str], restored: Container[int]) -> list[int | str]:
    """The new tokens, as the numbers of old ones wherever they stay or have only moved.

    The `restored` ones are put back where the generator has merely chosen another word.
    """
    old = phrase.tokens
    draft: list[int | str] = [phrase.start + old.index(token) if token in old else token for token in tokens]
    for step in Levenshtein.opcodes(old, tokens):
        places = range(phrase.start + step.src_start, phrase.start + step.src_end)
        if step.tag == "equal" or (step.tag == "replace" and all(place in restored for place in places)):
            draft[step.dest_start : step.dest_end] = places
    return draft
