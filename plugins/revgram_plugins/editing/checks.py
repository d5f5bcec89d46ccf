"""Whether a new text has the chosen reading at a point, and no longer its rival."""

from __future__ import annotations

import math
from collections import Counter
from functools import cached_property
from itertools import combinations, islice
from typing import Final, NamedTuple

from revgram import Ambiguity, Engine, Reading, Readings
from revgram.plugin import Compound
from revgram_plugins.editing.drafts import Draft, rules_for
from revgram_plugins.editing.notation import AVOID
from revgram_plugins.editing.patterns import Matcher
from revgram_plugins.editing.places import Dispute, brackets, crosses
from revgram_plugins.editing.splicing import Spliced

_READINGS_SEARCHED: Final = 6


class Checked(NamedTuple):
    """A new text, with the points at which the chosen reading still has a rival."""

    text: str
    points: list[Ambiguity]


class Checks:
    def __init__(self, engine: Engine, point: Ambiguity, side: int, dispute: Dispute) -> None:
        self._engine = engine
        self._point = point
        self._chosen, self._rival = point.readings[side], point.readings[1 - side]
        self._dispute = dispute
        self._margin = math.inf if engine.options["margin"] is None else engine.options["margin"]

    def passed(self, new: Spliced, draft: Draft, exact: bool) -> Checked | None:
        """Unless it must be `exact` in meaning, a draft with groups need only be read with those groups."""
        if new.text == self._point.text:
            return None
        readings = self._engine.parse(new.text)
        best = next(iter(readings), None)
        if best is None or best.corrections:
            return None
        kept = self._grouped(readings, new, draft) if draft.groups and not exact else None
        kept = kept or self._synonymous(readings)
        if kept is None and not exact and self._point.kind == "scope":
            kept = self._scoped_alike(readings)
        if kept is None or kept.score < best.score - self._margin:
            return None
        if self._is_clumsy(new.text, kept):
            return None
        if len(list(islice(readings, 2))) == 1 and kept is best:
            return Checked(new.text, [])
        if (lost := readings.like(self._rival)) is not None and lost.score >= kept.score - self._margin:
            return None
        points = self._engine.ambiguities(readings, of=kept)
        return None if any(self._recurs(point, new, draft) for point in points) else Checked(new.text, points)

    def _synonymous(self, readings: Readings) -> Reading | None:
        """The reading that has the meaning of the chosen one."""
        likeliest = islice(readings, _READINGS_SEARCHED)
        return readings.like(self._chosen) or next(
            (reading for reading in likeliest if reading.meaning == self._chosen.meaning), None
        )

    def _grouped(self, readings: Readings, new: Spliced, draft: Draft) -> Reading | None:
        """The likeliest reading in which no phrase cuts across a group."""
        groups = [(new.spans[group[0]][0], new.spans[group[-1]][1]) for group in draft.groups]
        for reading in islice(readings, _READINGS_SEARCHED):
            if not any(crosses(span, group) for span in brackets(new.text, reading) for group in groups):
                return reading
        return None

    def _scoped_alike(self, readings: Readings) -> Reading | None:
        """The likeliest reading whose symbols have the chosen order wherever the rival has another.

        Among three quantifiers, a word that fixes the scope of one can move it past both of the others.
        """
        ours, theirs = _ranks(self._chosen), _ranks(self._rival)
        pairs = combinations(filter(theirs.__contains__, ours), 2)
        swapped = [(first, second) for first, second in pairs if theirs[first] > theirs[second]]
        for reading in islice(readings, _READINGS_SEARCHED) if swapped else ():
            ranks = _ranks(reading)
            if ranks.keys() == ours.keys() and all(ranks[first] < ranks[second] for first, second in swapped):
                return reading
        return None

    def _recurs(self, point: Ambiguity, new: Spliced, draft: Draft) -> bool:
        """Whether a point of the new text is the old one.

        It is if it has the same rival, or the same question, or the same pivot and either the same words or a
        rival that is likelier than the chosen reading.
        """
        if point.readings[1].meaning == self._rival.meaning:
            return True
        if point.kind != self._point.kind:
            return False
        first, last = point.span
        there = [draft.pieces[i] for i, (start, end) in enumerate(new.spans) if first <= start < last]
        if point.question == self._point.question and not set(there).isdisjoint(self._dispute.tokens):
            return True
        ends = [self._dispute.tokens[0], self._dispute.tokens[-1]]
        old = [piece for piece in draft.pieces if isinstance(piece, int)]
        # Words that were said again can be shared once more, but "activation loss loss" is not the old rival.
        if (there[:1] + there[-1:] != ends or len(set(old)) < len(old)) and point.gap >= 0:
            return False
        dispute = Dispute(point, 0)
        before = dict(zip((end for _, end in new.spans), draft.pieces, strict=True))
        after = dict(zip((start for start, _ in new.spans), draft.pieces, strict=True))
        return any(
            before.get(dispute.offsets[pivot - 1][1]) == old - 1 or after.get(start) == old
            for pivot in dispute.pivots
            for start, _ in dispute.offsets[pivot : pivot + 1]
            for old in self._dispute.pivots
        )

    @cached_property
    def _old(self) -> Matcher:
        return Matcher(self._point.text, self._chosen)

    def _is_clumsy(self, text: str, kept: Reading) -> bool:
        """Whether the new text has more of something that the grammar's edits say to avoid."""
        new = Matcher(text, kept)
        return any(
            (count := new.count(rule.pattern)) and count > self._old.count(rule.pattern)
            for rule in rules_for(self._engine, AVOID)
        )


def _ranks(reading: Reading) -> dict[str, int]:
    """The symbols that occur once in its meaning, from the outside in and from left to right."""
    names, waiting = [], [reading.meaning.term] if reading.meaning else []
    while waiting:
        term = waiting.pop()
        names.append(term.functor.name if isinstance(term, Compound) else term)
        waiting += reversed(term.args) if isinstance(term, Compound) else ()
    counts = Counter(names)
    return {name: rank for rank, name in enumerate(names) if isinstance(name, str) and counts[name] == 1}
