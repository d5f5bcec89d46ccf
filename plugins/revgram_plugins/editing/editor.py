"""Trying drafts until a parse shows that one keeps the chosen reading and loses its rival."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Final

from rapidfuzz.distance import Levenshtein

from revgram import Ambiguity, Edit, Engine, LimitExceeded, Paraphrase, Reading
from revgram_plugins.editing.checks import Checked, Checks
from revgram_plugins.editing.drafts import Draft, Drafter
from revgram_plugins.editing.revision import is_about_a_sense, revisions
from revgram_plugins.editing.splicing import Splicer, changes

_DRAFTS_PARSED: Final = 6
_LONGEST_REVISED: Final = 14
_MOST_REVISED: Final = 5
_MOST_EDITS: Final = 12


def edit(engine: Engine, point: Ambiguity, side: int) -> Edit | None:
    """The first edit that has the chosen reading at this point, and clears it."""
    for stiff in (False, True):
        if found := _settle(engine, point, side, None, exact=False, stiff=stiff):
            return Edit(found.text, True, changes(point.text, found.text), stiff)
    return None


def paraphrase(engine: Engine, text: str, reading: Reading, max_length: int | None) -> Paraphrase:
    """Edit one point after another, the closest rival's first, until the reading has none left."""
    with suppress(LimitExceeded):  # the edits that have been checked by then stand
        readings = engine.parse(text)
        same = readings.like(reading) if readings else None
        if same is None:
            return Paraphrase(text, False, False)
        points = engine.ambiguities(readings, of=same)
        texts, unsettled = {text}, set()
        while len(texts) <= _MOST_EDITS:
            point = next((one for one in points if one.question not in unsettled), None)
            if point is None:
                break
            found = _settle(engine, point, 0, max_length, exact=True)
            if found is None or found.text in texts:
                unsettled.add(point.question)
            else:
                text, points = found
                texts.add(text)
        return Paraphrase(text, not points, not points)
    return Paraphrase(text, False, False)


def _settle(
    engine: Engine, point: Ambiguity, side: int, max_length: int | None, exact: bool, stiff: bool = False
) -> Checked | None:
    """If `exact`, the new text must have the very meaning of the chosen reading."""
    chosen = point.readings[side]
    if chosen.meaning is None or not chosen.tokens:
        return None
    drafter = Drafter(engine, point, side)
    if drafter.is_far_fetched():
        return None
    splicer = Splicer(engine, point.text, chosen.tokens)
    checks = Checks(engine, point, side, drafter.dispute)
    sources = [drafter.proposals(exact, stiff)]
    for drafts in sources if stiff else [*sources, _from_generator(engine, point, side, exact)]:
        short = (draft for draft in drafts if max_length is None or len(draft.pieces) <= max_length)
        for draft in islice(_distinct(short), _DRAFTS_PARSED):
            if found := checks.passed(splicer.spliced(draft.pieces), draft, exact):
                return found
    return None


def _from_generator(engine: Engine, point: Ambiguity, side: int, exact: bool) -> Iterator[Draft]:
    """It is slower than a grammar's edits and reads less well, so beside them it gets only short phrases.

    There it may find a synonym for a word with two senses, make a small change to a scope, or finish the
    paraphrase of a short text, which goes into no document.
    """
    old = range(len(point.readings[side].tokens))
    drafts = revisions(engine, point, side, _LONGEST_REVISED if engine.grammar.edits else math.inf)
    finishes = point.kind == "scope" or (point.kind != "word" and point.total == 1)
    if not engine.grammar.edits or (exact and finishes):
        yield from map(Draft, drafts)
    elif point.kind == "scope":
        yield from (Draft(new) for new in drafts if Levenshtein.distance(old, new) <= _MOST_REVISED)
    elif is_about_a_sense(point):
        yield from (Draft(new) for new in drafts if not set(old) <= set(new))


def _distinct(drafts: Iterator[Draft]) -> Iterator[Draft]:
    seen = set()
    for draft in drafts:
        if draft.pieces not in seen:
            seen.add(draft.pieces)
            yield draft
