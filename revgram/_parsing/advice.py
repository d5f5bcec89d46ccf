"""Why a text has no reading, told to its writer: where it goes wrong, and what would mend it.

Every text that is one change away is parsed at once, as a lattice with two copies of the input. A path
begins in the first copy and ends in the second, and the only arcs between them are the changes.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from revgram._errors import LimitExceeded
from revgram._grammar.rules import Rule, category_name
from revgram._input.offsets import locate
from revgram._input.paths import Arc
from revgram._parsing.distinct import Margin, each_reading
from revgram._search.parsing import ParseSearch
from revgram._search.results import Stats
from revgram._search.scorers import first_path
from revgram._search.setup import Setup
from revgram._terms.term import feature, is_ground
from revgram._tools.explaining import Explanation, unknown_words

# As log weights. A change of form is the commonest slip, and breaking off is the last resort.
_OTHER_FORM: Final = -2.0
_ADDED: Final = -5.0
_DROPPED: Final = -9.0
_BROKEN_OFF: Final = -30.0
_PER_WORD_CUT: Final = -10.0
_WORDS_QUOTED: Final = 4
_WINDOW: Final = 2
_SHORT: Final = 12
_LONGEST: Final = 200
_FORMS_TRIED: Final = 6

_UNKNOWN: Final = "put a name in quotes, and add any other word to a word table"
_NOTHING_HELPS: Final = "no single change makes a sentence of these words; try shorter, plainer sentences"


class _Change(NamedTuple):
    """An arc from a node of the first copy to one of the second."""

    arc: Arc
    advice: str


def advise(setup: Setup, text: str | None, arcs: Sequence[Arc], unknown: Sequence[str]) -> Explanation:
    explanation = unknown_words(setup, unknown)
    if unknown:
        explanation.lines.append(_UNKNOWN)
        return explanation
    if not 0 < len(arcs) <= _LONGEST:
        return Explanation([_NOTHING_HELPS if arcs else "there are no words"])
    budget, stats = setup.budget(), Stats()
    try:
        with budget:
            typed = ParseSearch(setup, arcs, budget, stats, pausing=False)
            changes = list(_Changes(setup, text, arcs, None if typed.roots() else typed.furthest))
            forest = ParseSearch(setup, _lattice(arcs, changes), budget, stats, pausing=True)
            reading = next(each_reading(setup, forest, None, budget, Margin(None)), None)
    except LimitExceeded as limit:
        return Explanation([f"the explanation was cut short: {limit}"])
    change = reading and _change_behind(reading.tokens, arcs, changes)
    return Explanation([change.advice if change else _NOTHING_HELPS])


class _Changes:
    """The changes that are tried, each with the advice to give if it leads to the best reading."""

    def __init__(self, setup: Setup, text: str | None, arcs: Sequence[Arc], furthest: int | None) -> None:
        """In a long text, words are added and dropped only near the `furthest` node of its parse."""
        self._language = setup.language
        self._arcs = arcs
        tokens, self._nodes = first_path(arcs)
        self._text = self._language.tokeniser.join(tokens) if text is None else text
        self._offsets = locate(self._text, tokens)
        self._nodes.append(max(arc.end for arc in arcs))
        # The chart looks one word ahead, so the word that does not fit may be the next but one.
        last = len(tokens) if furthest is None else bisect_left(self._nodes, furthest) + 1
        last = min(last, len(tokens) - 1)
        self._near = range(len(tokens)) if len(tokens) <= _SHORT else range(max(0, last - _WINDOW), last + 1)

    def __iter__(self) -> Iterator[_Change]:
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
        for place in range(self._near.stop):
            yield from self._at(place)

    def _at(self, place: int) -> Iterator[_Change]:
        start, end = self._nodes[place : place + 2]
        word, before = self._quoted(place, place + 1), self._quoted(place - 2, place)
        where = f"after {before}" if before else "at the start"
        for arc in self._arcs:
            if not word:
                return
            if (arc.start, arc.end) == (start, end):
                for form in self._other_forms(arc.word):
                    yield _Change(
                        Arc(start, end, form, _OTHER_FORM), f'{word} does not fit {where}; try "{form}"'
                    )
            if arc.start == end and place in self._near:
                advice = f"{word} does not fit {where}; leave it out, or reword the sentence there"
                yield _Change(Arc(start, arc.end, arc.word, _DROPPED), advice)
            cut = len(self._offsets) - place - 1
            if arc.end == self._nodes[-1] and not arc.word.isalnum() and 1 < cut <= place:
                rest = self._quoted(place, place + _WORDS_QUOTED)
                advice = f"the sentence can be read up to {before}; reword the part that begins {rest}"
                yield _Change(Arc(start, arc.end, arc.word, _BROKEN_OFF + _PER_WORD_CUT * cut), advice)

    def _quoted(self, start: int, end: int) -> str:
        offsets = self._offsets[max(0, start) : end]
        words = self._text[offsets[0][0] : offsets[-1][1]] if offsets else ""
        return words and f'"{words}"'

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

    def _other_forms(self, word: str) -> list[str]:
        """The words that have the meaning and the category of one of this word's entries."""
        lexicons, key = self._language.grammar.lexicons, self._language.source.meaning_feature
        rules = [rule for rule in self._language.source.rules if len(rule.daughters) == 1 and rule.lexical]
        own = [
            *(rule for rule in rules if rule.daughters == (word,)),
            *(e for each in lexicons for e in each.by_word(word)),
        ]
        forms: dict[str, None] = {}
        for name, meaning in dict.fromkeys((category_name(e.mother), feature(e.mother, key)) for e in own):
            if meaning is not None and is_ground(meaning):
                alike: list[Rule] = [
                    *rules,
                    *(entry for each in lexicons for entry in each.by_meaning(meaning)),
                ]
                for entry in alike:
                    fits = (category_name(entry.mother), feature(entry.mother, key)) == (name, meaning)
                    if fits and len(entry.daughters) == 1 and entry.daughters[0] != word:
                        forms[str(entry.daughters[0])] = None
        return list(forms)[:_FORMS_TRIED]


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
