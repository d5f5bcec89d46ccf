"""The points of ambiguity of a parsed text."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import islice
from typing import Final

from revgram._ambiguity.contrasts import Bracketing, Contrast, Contrasts, Kind
from revgram._ambiguity.marginals import Departures
from revgram._forest.derivation import Derivation
from revgram._input.offsets import Span, locate
from revgram._parsing.distinct import ROUNDING
from revgram._parsing.readings import Readings
from revgram._search.results import Reading
from revgram._search.setup import Setup

_SCOPES_COMPARED: Final = 24
_TRIES_AT_ONE_PLACE: Final = 4


@dataclass(frozen=True)
class Edit:
    """A text with the words at one point changed, and all else as it was typed."""

    text: str
    checked: bool
    """Whether a parse of `text` has the chosen reading and not its rival, within the margin."""
    changes: tuple[tuple[int, int, str], ...]
    """What makes `text` of the original: slices of that, from left to right, with what replaces each."""
    stiff: bool = False
    """Whether it is a last resort, which says the right thing but will want polishing."""


class Ambiguity:
    """One point at which a text can be read in two ways."""

    text: str
    kind: Kind
    """One of `attachment`, `coordination`, `scope` and `word`."""
    span: Span
    """The words at issue, as a slice of `text`."""
    question: str
    readings: tuple[Reading, Reading]
    """The likeliest reading of the text, and the likeliest of those that differ from it here."""
    answers: tuple[str, str]
    """What each of the two readings says to the question, in plain words."""
    marks: tuple[Span | None, Span | None]
    """For each, the slice of `text` that it alone takes as a phrase, or that has the wider scope in it."""
    total = 1
    """How many points the text has, with this one."""

    def __init__(
        self,
        text: str,
        contrast: Contrast,
        readings: tuple[Reading, Reading],
        edit: Callable[[Ambiguity, int], Edit | None],
    ) -> None:
        self.text = text
        self.kind, self.span, self.question, self.answers, self.marks, _ = contrast
        self.readings = readings
        self._edit = edit
        self._edits: dict[int, Edit | None] = {}

    @property
    def words(self) -> str:
        return self.text[self.span[0] : self.span[1]]

    @property
    def gap(self) -> float:
        """How much lower the second reading scores. The smaller it is, the likelier that readers differ."""
        return round(self.readings[0].score - self.readings[1].score, 9) + 0.0

    def edit(self, side: int) -> Edit | None:
        """An edit that keeps `readings[side]` and removes the other; None if none was found."""
        if side not in self._edits:
            self._edits[side] = self._edit(self, side)
        return self._edits[side]

    @property
    def edits(self) -> tuple[Edit | None, Edit | None]:
        """One for each of the two readings. They are looked for on first use."""
        return self.edit(0), self.edit(1)

    def __repr__(self) -> str:
        return f"<Ambiguity of {self.kind} in {self.words!r}>"


def ambiguities(
    setup: Setup, readings: Readings, base: Reading | None, edit: Callable[[Ambiguity, int], Edit | None]
) -> list[Ambiguity]:
    """The points at which other readings depart from `base`, or else from the best, smallest gap first."""
    if base is None and (base := next(iter(readings), None)) is None:
        return []
    text = setup.language.tokeniser.join(base.tokens) if readings._text is None else readings._text
    if (found := readings._rivals.get(key := (base, setup.options.margin))) is None:
        rivals = _Rivals(setup, readings, base, text)
        found = readings._rivals[key] = rivals.budget.run(
            lambda: [*rivals.of_scope(), *rivals.of_structure()] or [*rivals.any_other()]
        )
    points = [Ambiguity(text, contrast, (base, rival), edit) for contrast, rival in found]
    for point in points:
        point.total = len(points)
    return sorted(points, key=lambda point: (point.gap, point.span))


class _Rivals:
    """Finds the best rival of one reading at each place."""

    def __init__(self, setup: Setup, readings: Readings, base: Reading, text: str) -> None:
        self.budget = setup.budget()
        self._setup = setup
        self._readings = readings
        self._base = base
        self._locate = cache(partial(locate, text))
        self._contrasts = Contrasts(text, setup.language.source)
        margin = setup.options.margin
        self._floor = -math.inf if margin is None else base.score - margin - ROUNDING
        self._meanings = {base.meaning}
        self._places: set[Hashable] = set()

    @cached_property
    def _bracketing(self) -> Bracketing:
        return Bracketing(self._base, self._locate)

    def _interpreted(self, derivation: Derivation) -> Iterator[Reading]:
        """The readings of a derivation that are within the margin."""
        meanings = self._base._meanings
        if self._base.meaning is None:
            yield from [Reading(derivation, meanings, None)] * (derivation.score >= self._floor)
            return
        for meaning, weight in self._setup.language.scored_meanings(meanings.value(derivation)[0]):
            if derivation.score + weight < self._floor:
                return
            yield Reading(derivation, meanings, meaning, weight)

    def of_scope(self) -> Iterator[tuple[Contrast, Reading]]:
        for rival in islice(self._interpreted(self._base._derivation), _SCOPES_COMPARED):
            if rival.meaning not in self._meanings:
                self._meanings.add(rival.meaning)
                contrast = self._contrasts.of_scopes(self._bracketing, rival)
                if self._places.isdisjoint(contrast.places):
                    self._places |= contrast.places
                    yield contrast, rival

    def of_structure(self) -> Iterator[tuple[Contrast, Reading]]:
        """Trees are compared first, since that is cheaper than working out what they mean."""
        base = self._base
        tries: Counter[frozenset[Hashable]] = Counter()
        departures = Departures(self._readings._answers, base._derivation, self._floor, self.budget)
        settled: set[int] = set()
        for derivation in departures:
            pivots = departures.pivots(derivation)
            if not settled.isdisjoint(pivots):
                continue
            self.budget.spend(derivation.length)
            tree = Bracketing(Reading(derivation, base._meanings, base.meaning), self._locate)
            contrast = self._contrasts.of_trees(self._bracketing, tree)
            tries[contrast.places] += 1
            is_new = contrast.kind != "scope" and self._places.isdisjoint(contrast.places)
            if is_new and tries[contrast.places] <= _TRIES_AT_ONE_PLACE:
                for rival in islice(self._interpreted(derivation), 1):
                    if rival.meaning is None or rival.meaning not in self._meanings:
                        self._meanings.add(rival.meaning)
                        self._places |= contrast.places
                        settled |= set() if contrast.kind == "word" else pivots
                        yield contrast, rival

    def any_other(self) -> Iterator[tuple[Contrast, Reading]]:
        """A rival may need two departures at once, so a text is clear only if it has no second reading."""
        for rival in islice(self._readings, 2):
            differs = rival.meaning != self._base.meaning or (
                rival.meaning is None and rival is not self._base
            )
            if differs and rival.score >= self._floor:
                yield self._contrasts.of_trees(self._bracketing, Bracketing(rival, self._locate)), rival
                return
