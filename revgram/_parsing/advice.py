"""Why a text has no reading, told to its writer: where it goes wrong, and what would mend it.

Every text that is one change away is parsed at once, as a lattice with two copies of the input. A path
begins in the first copy and ends in the second, and the only arcs between them are the changes.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Final, NamedTuple

from rapidfuzz.distance import Indel

from revgram._deduction.limits import Budget
from revgram._errors import LimitExceeded
from revgram._input.offsets import locate
from revgram._input.paths import Arc
from revgram._parsing.distinct import Margin, each_reading
from revgram._parsing.inflections import inflected
from revgram._search.parsing import ParseSearch
from revgram._search.results import Stats
from revgram._search.scorers import first_path
from revgram._search.setup import Setup
from revgram._tools.explaining import Explanation, unknown_words

# As log weights. A wrong form is the commonest slip. Where the text is good English that the grammar lacks,
# a far-fetched reading with another form must still lose to a plain one that leaves the hard words out.
_OTHER_FORM: Final = -3.0
_PER_LETTER: Final = -0.75  # that the other form adds or drops
_ADDED: Final = -5.0
_LEFT_OUT: Final = -7.0
_PER_WORD_LEFT_OUT: Final = -1.5
_WORDS_QUOTED: Final = 4
_CONTEXT: Final = 2
_WINDOW: Final = 2
_FEW: Final = 3
_SHORT: Final = 12
_LONGEST: Final = 200
_FORMS_TRIED: Final = 6

_UNKNOWN: Final = (
    "put a name in quotes; add any other word to a table for --words, or have it guessed with --guess"
)
_TOO_LONG: Final = "the text is too long for advice; split it into shorter sentences"
_NOTHING_HELPS: Final = "no single change makes it readable"


class _Change(NamedTuple):
    """An arc from a node of the first copy to one of the second."""

    arc: Arc
    advice: str


def advise(
    setup: Setup, text: str | None, arcs: Sequence[Arc], unknown: Sequence[str], furthest: int | None
) -> Explanation:
    """`furthest` is the node at which the parse stuck, if it found no tree."""
    explanation = unknown_words(setup, unknown)
    if unknown:
        explanation.lines.append(_UNKNOWN)
        return explanation
    if not 0 < len(arcs) <= _LONGEST:
        return Explanation([_TOO_LONG if arcs else "there are no words"])
    changes = _Changes(setup, text, arcs, furthest)
    budget = setup.budget()
    try:
        for some in (changes.small(), changes.large()):
            tried: list[_Change] = budget.run(partial(list, some))
            if tried and (change := budget.run(partial(_best, setup, arcs, tried, budget))):
                return Explanation([change.advice])
    except LimitExceeded as limit:
        return Explanation([f"the explanation was cut short: {limit}"])
    return Explanation([changes.last_resort()])


def _best(setup: Setup, arcs: Sequence[Arc], changes: Sequence[_Change], budget: Budget) -> _Change | None:
    forest = ParseSearch(setup, _lattice(arcs, changes), budget, Stats(), pausing=True)
    reading = next(each_reading(setup, forest, None, budget, Margin(None)), None)
    return None if reading is None else _change_behind(reading.tokens, arcs, changes)


class _Changes:
    """The changes that are tried, each with the advice to give if it leads to the best reading."""

    def __init__(self, setup: Setup, text: str | None, arcs: Sequence[Arc], furthest: int | None) -> None:
        """In a long text, words are added and dropped only near the `furthest` node of its parse."""
        self._language = setup.language
        self._setup = setup
        self._leaving: dict[int, list[Arc]] = defaultdict(list)
        for arc in arcs:
            self._leaving[arc.start].append(arc)
        tokens, self._nodes = first_path(arcs)
        self._tokens = tokens
        self._text = self._language.tokeniser.join(tokens) if text is None else text
        self._offsets = locate(self._text, tokens)
        self._nodes.append(max(arc.end for arc in arcs))
        # The chart looks one word ahead, so the word that does not fit may be the next but one.
        last = len(tokens) if furthest is None else bisect_left(self._nodes, furthest) + 1
        last = min(last, len(tokens) - 1)
        self._stuck = None if furthest is None else last
        self._near = range(len(tokens)) if len(tokens) <= _SHORT else range(max(0, last - _WINDOW), last + 1)

    def small(self) -> Iterator[_Change]:
        """Changes of a word or two, near the place where the parse stuck. They are enough for most texts."""
        for way, token, advice in self._language.source.advice:
            spans = self._names() if way == "name" else [(place, place) for place in self._near]
            for start, end in spans:
                places = {
                    "before": self._quoted(start - 1, start),
                    "words": self._quoted(start, end),
                    "after": self._quoted(end, end + 1),
                }
                if all(words or f"{{{name}}}" not in advice for name, words in places.items()):
                    told = advice
                    for name, words in places.items():
                        told = told.replace(f"{{{name}}}", words)
                    yield _Change(Arc(self._nodes[start], self._nodes[end], token, _ADDED), told)
        for place in range(max(0, self._near.start - _WINDOW), self._near.stop):
            yield from self._other_forms(place)
            for length in range(1, _FEW):
                yield from self._left_out(place, place + length)

    def large(self) -> Iterator[_Change]:
        """Leaving out a few words anywhere, or any words up to a sign or a conjunction."""
        joints = self._language.source.conjunctions
        breaks = {p for p, token in enumerate(self._tokens) if token in joints or not token[:1].isalnum()}
        edges, last = {0, *breaks, *(place + 1 for place in breaks)}, len(self._tokens) - 1
        for start in range(self._near.stop):
            for end in range(start + 1, last + 1):
                is_cut = end in edges and (start in edges or start in self._near or end == last)
                if is_cut or end - start <= _FEW:
                    yield from self._left_out(start, end)

    def last_resort(self) -> str:
        if self._stuck is None or self._stuck >= len(self._tokens) - _WINDOW:
            return f"split the sentence into shorter ones; {_NOTHING_HELPS}"
        words = self._quoted(self._stuck - _WORDS_QUOTED, self._stuck + 1)
        return f"reword {words}, and split the sentence if it is long; {_NOTHING_HELPS}"

    def _left_out(self, start: int, end: int) -> Iterator[_Change]:
        """At least half of the text stays."""
        if end < len(self._tokens) and 2 * (end - start) <= len(self._tokens) and self._words(start, end):
            score = _LEFT_OUT + _PER_WORD_LEFT_OUT * (end - start)
            for arc in self._leaving[self._nodes[end]]:
                yield _Change(Arc(self._nodes[start], arc.end, arc.word, score), self._without(start, end))

    def _without(self, start: int, end: int) -> str:
        words = self._quoted(start, end)
        if end - start > _FEW:
            return f"reword {words}, or make a sentence of it; the rest can be read"
        around = self._words(start - _CONTEXT, end + _CONTEXT).strip(" ,.;:")
        return f'reword "{around}"; the sentence can be read without {words}'

    def _words(self, start: int, end: int) -> str:
        offsets = self._offsets[max(0, start) : end]
        return self._text[offsets[0][0] : offsets[-1][1]] if offsets else ""

    def _quoted(self, start: int, end: int) -> str:
        typed = self._words(start, end)
        words = (typed.strip(" ,;:") or typed).split()
        if len(words) > 2 * _WORDS_QUOTED + 1:
            words[_WORDS_QUOTED:-_WORDS_QUOTED] = ["…"]
        return f'"{" ".join(words)}"' if words else ""

    def _names(self) -> Iterator[tuple[int, int]]:
        """The stretches that begin and end with a capitalised word, after the first word."""
        capitals = [
            place
            for place, (start, _) in enumerate(self._offsets)
            if place and self._text[start : start + 1].isupper()
        ]
        return (
            (first, last + 1)
            for first in capitals
            for last in capitals
            if 0 <= last - first < _WORDS_QUOTED and first < self._near.stop and last >= self._near.start - 1
        )

    def _other_forms(self, place: int) -> Iterator[_Change]:
        start, end = self._nodes[place : place + 2]
        word, before = self._quoted(place, place + 1), self._quoted(place - _CONTEXT, place)
        where = f"after {before}" if before else "at the start"
        for arc in self._leaving[start] if word else ():
            for form in inflected(self._setup, arc.word)[:_FORMS_TRIED] if arc.end == end else ():
                score = _OTHER_FORM + _PER_LETTER * Indel.distance(arc.word, form)
                yield _Change(Arc(start, end, form, score), f'{word} does not fit {where}; try "{form}"')


def _lattice(typed: Sequence[Arc], changes: Sequence[_Change]) -> list[Arc]:
    """The two copies and the changes, without the arcs that are on no path through the whole."""
    copies = [
        arc._replace(start=2 * arc.start + copy, end=2 * arc.end + copy) for arc in typed for copy in (0, 1)
    ]
    arcs = sorted(copies + [arc._replace(start=2 * arc.start, end=2 * arc.end + 1) for arc, _ in changes])
    reached, leading = {arcs[0].start}, {max(arc.end for arc in arcs)}
    for arc, other in zip(arcs, reversed(arcs), strict=True):
        if arc.start in reached:
            reached.add(arc.end)
        if other.end in leading:
            leading.add(other.start)
    return [arc for arc in arcs if arc.start in reached and arc.end in leading]


def _change_behind(tokens: Sequence[str], arcs: Sequence[Arc], changes: Sequence[_Change]) -> _Change | None:
    """The likeliest change that makes these tokens of the input."""
    ahead, behind = [{min(arc.start for arc in arcs)}], [{max(arc.end for arc in arcs)}]
    for token, other in zip(tokens, reversed(tokens), strict=True):
        ahead.append({arc.end for arc in arcs if arc.start in ahead[-1] and arc.word == token})
        behind.append({arc.start for arc in arcs if arc.end in behind[-1] and arc.word == other})
    fitting = [
        change
        for place, token in enumerate(tokens)
        for change in changes
        if change.arc.word == token
        and change.arc.start in ahead[place]
        and change.arc.end in behind[-2 - place]
    ]
    return max(fitting, key=lambda change: change.arc.score, default=None)
