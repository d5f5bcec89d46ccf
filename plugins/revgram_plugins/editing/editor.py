"""Trying drafts until a parse shows that one keeps the chosen reading and loses its rival."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Final, NamedTuple

from revgram import Ambiguity, Edit, Engine, LimitExceeded, Paraphrase, Reading, Readings
from revgram_plugins.editing.notation import read_edits
from revgram_plugins.editing.patterns import Draft, Matcher
from revgram_plugins.editing.revision import revisions
from revgram_plugins.editing.splicing import Splicer, changes

_DRAFTS_PARSED: Final = 8
_READINGS_SEARCHED: Final = 8
_MOST_EDITS: Final = 12


class _Checked(NamedTuple):
    """A new text, with the points at which the chosen reading still has a rival."""

    text: str
    points: list[Ambiguity]


def edit(engine: Engine, point: Ambiguity, side: int) -> Edit | None:
    """The first edit that clears the point and makes no new one, or else the best that removes the rival."""
    found = _settle(engine, point, side, None)
    return found and Edit(found.text, True, changes(point.text, found.text))


def paraphrase(engine: Engine, text: str, reading: Reading, max_length: int | None) -> Paraphrase:
    """Edit one point after another, the closest rival's first, until the reading has none left."""
    with suppress(LimitExceeded):  # the edits that have been checked by then stand
        readings = engine.parse(text)
        same = next((other for other in readings if other.meaning == reading.meaning), None)
        if same is None:
            return Paraphrase(text, False, False)
        points = engine.ambiguities(readings, of=same)
        texts = {text}
        while points and len(texts) <= _MOST_EDITS:
            tries = (_settle(engine, point, 0, max_length) for point in points)
            found = next((one for one in tries if one is not None and one.text not in texts), None)
            if found is None:
                break
            text, points = found
            texts.add(text)
        return Paraphrase(text, not points, not points)
    return Paraphrase(text, False, False)


def _settle(engine: Engine, point: Ambiguity, side: int, max_length: int | None) -> _Checked | None:
    chosen, rival = point.readings[side], point.readings[1 - side]
    if chosen.meaning is None or not chosen.tokens:
        return None
    splicer = Splicer(engine, point.text, chosen.tokens)
    texts, fallback = {point.text}, None
    for draft in _drafts(engine, point, chosen, rival):
        if (max_length is not None and len(draft) > max_length) or (text := splicer.text(draft)) in texts:
            continue
        texts.add(text)
        readings = engine.parse(text)
        first = list(islice(readings, _READINGS_SEARCHED + 1))
        if (points := _points_left(engine, readings, first, chosen, rival)) is not None:
            stays = any(_is_same(point, other) for other in points)
            if not stays and len(points) < point.total:
                return _Checked(text, points)
            is_sure = not stays or len(first) <= _READINGS_SEARCHED  # a third reading could hide the rival
            if is_sure and (fallback is None or len(points) < len(fallback.points)):
                fallback = _Checked(text, points)
        if len(texts) > _DRAFTS_PARSED:
            break
    return fallback


def _drafts(engine: Engine, point: Ambiguity, chosen: Reading, rival: Reading) -> Iterator[Draft]:
    """A grammar that has edits knows better than its generator what an editor would accept."""
    if not engine.grammar.edits:
        yield from revisions(engine, point.text, chosen, point.span)
    matcher = Matcher(point.text, chosen, rival)
    for file, text in engine.grammar.edits:
        for rule in read_edits(file, text):
            if point.kind in rule.kinds:
                yield from matcher.drafts(rule, point.span)


def _points_left(
    engine: Engine, readings: Readings, first: list[Reading], chosen: Reading, rival: Reading
) -> list[Ambiguity] | None:
    """None unless the readings have the chosen meaning and lack the rival's."""
    kept = next((reading for reading in first if reading.meaning == chosen.meaning), None)
    if kept is None or kept.corrections or any(reading.meaning == rival.meaning for reading in first):
        return None
    points = engine.ambiguities(readings, of=kept) if len(first) > 1 else []
    return None if any(point.readings[1].meaning == rival.meaning for point in points) else points


def _is_same(old: Ambiguity, new: Ambiguity) -> bool:
    """Whether a point of the new text is about the words that the old one was about."""
    ours, theirs = (set(point.words.casefold().replace(",", " ").split()) for point in (old, new))
    made = changes(old.text, new.text)
    start, end = (
        place + sum(len(words) - (b - a) for a, b, words in made if b <= place) for place in old.span
    )
    return old.kind == new.kind and ours <= theirs and new.span[0] < end and start < new.span[1]
