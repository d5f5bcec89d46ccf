"""Drafts from the grammar's own other wordings: mark and revise (Neumann 1994, sections 5.5 and 5.6)."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Final

from rapidfuzz.distance import Indel

from revgram import Ambiguity, Engine, LimitExceeded, NoWording, Phrase, Reading, RevgramError, Utterance
from revgram.plugin import Term, locate
from revgram_plugins.editing.drafts import Pieces
from revgram_plugins.preferences import like

_WORDINGS: Final = 4
_STEPS_FOR_A_WORD: Final = 20_000
_STEPS_BESIDE_EDITS: Final = 4_000


def is_about_a_sense(point: Ambiguity) -> bool:
    """Whether its readings have the same rules, and differ only in their words' entries."""
    ours, theirs = (
        [(phrase.start, phrase.end, phrase.rule.lexical or phrase.label) for phrase in reading.phrases()]
        for reading in point.readings
    )
    return point.kind == "word" and ours == theirs


def revisions(engine: Engine, point: Ambiguity, side: int, longest: float) -> Iterator[Pieces]:
    """Other wordings of the smallest phrases round a point, and then of the whole text, if so short."""
    reading, rival = point.readings[side], point.readings[1 - side]
    offsets, (first, last) = locate(point.text, reading.tokens), point.span
    outside = {place for place, (start, end) in enumerate(offsets) if end <= first or last <= start}
    numbers = {place for place, token in enumerate(reading.tokens) if any(map(str.isdigit, token))}
    entries = _entries(reading)
    if point.kind == "word":  # there a synonym is what is wanted
        entries = [
            entry if place in outside else reading.tokens[place] for place, entry in enumerate(entries)
        ]
    *parts, whole = {
        (phrase.start, phrase.end): phrase
        for phrase in reading.phrases()
        if outside.issuperset([*range(phrase.start), *range(phrase.end, len(offsets))])
    }.values()
    phrases, steps = [*parts[:1], whole], _STEPS_FOR_A_WORD
    if engine.grammar.edits:  # they do better on a part of the text, unless a word needs a synonym
        phrases, steps = phrases if point.kind == "word" else [whole], _STEPS_BESIDE_EDITS
    engine = engine.using(max_steps=min(engine.options["max_steps"], steps * len(offsets)))
    for phrase in phrases:
        if phrase.end - phrase.start <= longest:
            wordings = (
                _without(engine, reading, rival) if phrase is whole else _of_part(engine, reading, phrase)
            )
            for wording in wordings:
                draft = (
                    *range(phrase.start),
                    *_reusing(entries, phrase, wording),
                    *range(phrase.end, len(offsets)),
                )
                if numbers.issubset(draft):
                    yield draft


def _of_part(engine: Engine, reading: Reading, phrase: Phrase) -> list[Utterance]:
    """The two that are nearest to the phrase's own words."""
    found: list[Utterance] = []
    # A kind need not cover every piece of its meanings, and what has been found at a limit stands.
    with suppress(RevgramError):
        if (meaning := engine.meaning_of(phrase)) is not None:
            wordings = engine.using(start=f"{phrase.label}[]").generate(meaning, True, prefer=like([reading]))
            for wording in islice(wordings, _WORDINGS):
                found.append(wording)
    return sorted(found, key=lambda wording: Indel.distance(phrase.tokens, wording.tokens))[:2]


def _without(engine: Engine, reading: Reading, rival: Reading) -> Iterator[Utterance]:
    """A wording that lacks the rival, and then one that lacks all rivals."""
    assert reading.meaning is not None
    # A kind of meaning with preferred sources knows best what reads well, which nearness would undo.
    prefer = like([reading]) if engine.generate(reading.meaning).best_first else None
    for matters in (rival.meaning.__eq__, None):
        with suppress(LimitExceeded, NoWording):
            yield engine.say(reading.meaning, matters=matters, prefer=prefer)


def _reusing(entries: list[Term], phrase: Phrase, wording: Utterance) -> list[int | str]:
    """The new tokens, as the numbers of old ones wherever they stay or have only moved.

    The writer's word also stays where the generator has merely chosen a synonym or another spelling.
    """
    old, new = entries[phrase.start : phrase.end], _entries(wording)
    draft: list[int | str] = [
        phrase.start + old.index(entry) if entry in old else token
        for entry, token in zip(new, wording.tokens, strict=True)
    ]
    for kept in Indel.opcodes(old, new).as_matching_blocks():
        draft[kept.b : kept.b + kept.size] = range(phrase.start + kept.a, phrase.start + kept.a + kept.size)
    return draft


def _entries(result: Reading | Utterance) -> list[Term]:
    """For each token the category of its lexical entry, or else the token itself."""
    entries: list[Term] = list(result.tokens)
    for phrase in result.phrases():
        if phrase.rule.lexical and phrase.end - phrase.start == 1:
            entries[phrase.start] = phrase.rule.mother
    return entries
