"""Trying drafts until a parse shows that one keeps the chosen reading and loses its rival."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Final, NamedTuple

from revgram import Ambiguity, Edit, Engine, LimitExceeded, Paraphrase, Reading, Readings
from revgram_plugins.editing.notation import AVOID, EditRule, read_edits
from revgram_plugins.editing.patterns import Draft, Matcher
from revgram_plugins.editing.revision import revisions
from revgram_plugins.editing.splicing import Splicer, changes

_DRAFTS_PARSED: Final = 8
_LONGEST_REVISED: Final = 14
_READINGS_SEARCHED: Final = 6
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
        same = readings.like(reading) if readings else None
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
        points = _points_left(engine, readings, chosen, rival)
        if points is not None and not _is_clumsy(engine, point.text, chosen, text, readings):
            if len(points) < point.total and not any(_is_same(point, other) for other in points):
                return _Checked(text, points)
            if fallback is None or len(points) < len(fallback.points):
                fallback = _Checked(text, points)
    return fallback


def _rules(engine: Engine, kind: str) -> list[EditRule]:
    return [
        rule for file, text in engine.grammar.edits for rule in read_edits(file, text) if kind in rule.kinds
    ]


def _is_clumsy(engine: Engine, old: str, chosen: Reading, new: str, readings: Readings) -> bool:
    """Whether the new text has more of something that the grammar's edits say to avoid."""
    kept = readings.like(chosen) or next(iter(readings))
    before, after = Matcher(old, chosen, chosen), Matcher(new, kept, kept)
    return any((count := after.count(rule)) and count > before.count(rule) for rule in _rules(engine, AVOID))


def _drafts(engine: Engine, point: Ambiguity, chosen: Reading, rival: Reading) -> Iterator[Draft]:
    """A grammar's edits are cheap and read well. The generator gets its turn after them, on short phrases."""
    matcher = Matcher(point.text, chosen, rival)
    drafts = (draft for rule in _rules(engine, point.kind) for draft in matcher.drafts(rule, point.span))
    yield from islice(_distinct(drafts), _DRAFTS_PARSED)
    longest = _LONGEST_REVISED if engine.grammar.edits else math.inf
    yield from islice(_distinct(revisions(engine, point, chosen, rival, longest)), _DRAFTS_PARSED)


def _distinct(drafts: Iterator[Draft]) -> Iterator[Draft]:
    seen = set()
    for draft in drafts:
        if draft not in seen:
            seen.add(draft)
            yield draft


def _points_left(
    engine: Engine, readings: Readings, chosen: Reading, rival: Reading
) -> list[Ambiguity] | None:
    """None unless the chosen meaning is within the margin of the best reading, and the rival's is not."""
    first = list(islice(readings, 2))
    if len(first) < 2:
        return [] if first and first[0].meaning == chosen.meaning and not first[0].corrections else None
    margin = math.inf if engine.options["margin"] is None else engine.options["margin"]
    likeliest = (
        reading for reading in islice(readings, _READINGS_SEARCHED) if reading.meaning == chosen.meaning
    )
    kept = readings.like(chosen) or next(likeliest, None)
    if kept is None or first[0].corrections or kept.score < first[0].score - margin:
        return None
    if (lost := readings.like(rival)) is not None and lost.score >= kept.score - margin:
        return None
    points = engine.ambiguities(readings, of=kept)
    return None if any(point.readings[1].meaning == rival.meaning for point in points) else points


def _is_same(old: Ambiguity, new: Ambiguity) -> bool:
    """Whether a point of the new text is about the words that the old one was about."""
    ours, theirs = (set(point.words.casefold().replace(",", " ").split()) for point in (old, new))
    made = changes(old.text, new.text)
    start, end = (
        place + sum(len(words) - (b - a) for a, b, words in made if b <= place) for place in old.span
    )
    return old.kind == new.kind and ours <= theirs and new.span[0] < end and start < new.span[1]
