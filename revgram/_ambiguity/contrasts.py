"""How two readings of one text differ: the kind of the difference, its words, and a question about it."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Final, Literal, NamedTuple, TypeAlias

from revgram._ambiguity.scopes import Operator, moved_operators, scope_question
from revgram._grammar.rules import Grammar
from revgram._input.offsets import Span
from revgram._search.phrases import Phrase
from revgram._search.results import Reading
from revgram._terms.term import feature
from revgram._terms.writing import write_term

Kind: TypeAlias = Literal["attachment", "coordination", "scope", "word"]

_WORDS_QUOTED: Final = 7
_WORDS_OF_A_MODIFIER: Final = 4


class Contrast(NamedTuple):
    kind: Kind
    span: Span
    question: str
    places: frozenset[Hashable]
    """What is in doubt. Two contrasts that share a place are about the same point."""


class Bracketing:
    """A reading's phrases by their slices of the text, which can be compared even if the tokens differ."""

    def __init__(self, reading: Reading, locate: Callable[[tuple[str, ...]], list[Span]]) -> None:
        self.reading = reading
        self._offsets = locate(reading.tokens)
        self.phrases = [phrase for phrase in reading.phrases() if phrase.start < phrase.end]
        self.brackets = {self.span(phrase) for phrase in self.phrases}

    def span(self, phrase: Phrase | Operator) -> Span:
        return self._offsets[phrase.start][0], self._offsets[phrase.end - 1][1]

    @cached_property
    def entries(self) -> dict[Span, Phrase]:
        return {self.span(phrase): phrase for phrase in self.phrases if phrase.rule.lexical}


class _Crossing(NamedTuple):
    """One reading groups the middle with what is before it, and the other with what is after it."""

    start: int
    middle: Span
    end: int


class Contrasts:
    """Compares readings of one text."""

    def __init__(self, text: str, grammar: Grammar) -> None:
        self._text = text
        self._meaning_feature = grammar.meaning_feature
        conjunction = "|".join(map(re.escape, sorted(grammar.conjunctions, key=len, reverse=True))) or "(?!)"
        # What goes on with a list begins with a conjunction, or with a comma and has one later.
        self._leading = re.compile(
            rf"\W*(?:{conjunction})(?!\w)|\s*,(?=.*\W(?:{conjunction})\W)", re.IGNORECASE
        )
        self._trailing = re.compile(rf"(?<!\w)(?:{conjunction})\W*$", re.IGNORECASE)

    def of_trees(self, ours: Bracketing, theirs: Bracketing) -> Contrast:
        """Words taken as other parts of speech come first, since the brackets then differ as a result."""
        crossings = _crossings(ours.brackets - theirs.brackets, theirs.brackets - ours.brackets)
        pivots = {crossing.middle[1] for crossing in crossings}
        words = [
            span
            for span in sorted(ours.entries.keys() & theirs.entries.keys())
            if _part_of_speech(ours.entries[span]) != _part_of_speech(theirs.entries[span])
            # A word that begins the phrase in doubt may take its class from where that is attached.
            and not any(pivot <= span[0] and not self._text[pivot : span[0]].strip() for pivot in pivots)
        ]
        if crossings and not words:
            worded = (one for one in crossings if self._text[slice(*one.middle)].strip(" ,;:"))
            return self._of_brackets(next(worded, crossings[0]), frozenset(pivots), ours, theirs)
        words = words or [
            span
            for span in sorted(ours.entries.keys() & theirs.entries.keys())
            if self._sense(ours.entries[span]) != self._sense(theirs.entries[span])
        ]
        if words:
            return self._of_word(words, ours.entries[words[0]], theirs.entries[words[0]])
        steps = [
            {(each.span(p), p.rule.mother, p.rule.daughters) for p in each.phrases} for each in (ours, theirs)
        ]
        spans = [span for span, *_ in steps[0] ^ steps[1]]
        if not spans:
            return self.of_scopes(ours, theirs.reading)
        span = min(ours.brackets ^ theirs.brackets or spans, key=lambda span: (span[1] - span[0], span))
        kind: Kind = (
            "attachment"
            if ours.brackets != theirs.brackets and ours.entries.keys() == theirs.entries.keys()
            else "word"
        )
        question = f"What part does {self._quoted(span)} play in the sentence?"
        return Contrast(kind, span, question, frozenset([span]))

    def _of_brackets(
        self, crossing: _Crossing, places: frozenset[Hashable], *readings: Bracketing
    ) -> Contrast:
        start, (left, right), end = crossing
        middle = self._quoted((left, right))
        after, before = (
            self._leading.match(self._text, right, end),
            self._trailing.search(self._text, start, left),
        )
        brackets = [span for each in readings for span in each.brackets]
        if (
            after
            and not after[0].strip(" ,")
            and all((after.end() + 1, end) in each.brackets for each in readings)
        ):
            after = None  # the comma sets off one phrase, with a list of its own somewhere in it
        # The list may be only the end of the phrase that crosses, as in "offer help and advice".
        stop = before.start() if before else start
        lists = [a for a, b in brackets if start <= a < stop and b == right and self._text[a] not in ",;"]
        first = self._quoted((max(lists, default=start), before.start() if before else left))
        last = self._quoted((after.end() if after else right, end))
        kind: Kind = "coordination" if before or after else "attachment"
        if before and after:
            question = f"Does {middle} belong with {first} or with {last}?"
        elif after and len(self._text[start:left].split()) > _WORDS_OF_A_MODIFIER:
            question = f"Is {last} joined to {middle}, or to all of {self._quoted((start, right))}?"
        elif before or after:
            modifier, other = (last, first) if before else (first, last)
            question = f"Does {modifier} apply to {other} too, or only to {middle}?"
        elif any((start, right) in each.entries for each in readings):
            question = f"Is {self._quoted((start, right))} one expression, or does {middle} go with {last}?"
        elif len(self._text[right:end].split()) == 1 == len(self._text[start:left].split()):
            question = f"Does {first} go with {middle} or with {self._quoted((left, end))}?"
        else:
            question = f"Does {last} go with {middle} or with {self._quoted((start, right))}?"
        return Contrast(kind, (start, end), question, places)

    def _of_word(self, words: Sequence[Span], ours: Phrase, theirs: Phrase) -> Contrast:
        word, names = self._quoted(words[0]), [_part_of_speech(ours), _part_of_speech(theirs)]
        if names[0] != names[1] and all(name.islower() for name in names):
            question = f"Is {word} meant as {_with_article(names[0])} or as {_with_article(names[1])}?"
        elif names[0] != names[1]:  # a grammar's own name for a category would tell a writer nothing
            question = f"What part does {word} play in the sentence?"
        elif "(" in self._sense(ours) + self._sense(theirs):
            question = f"In which of two senses is {word} meant?"
        else:
            question = f"Does {word} mean {self._sense(ours)} or {self._sense(theirs)}?"
        return Contrast("word", (words[0][0], words[-1][1]), question, frozenset(words))

    def _sense(self, entry: Phrase) -> str:
        meaning = feature(entry.rule.mother, self._meaning_feature)
        return entry.label if meaning is None else write_term(meaning)

    def of_scopes(self, ours: Bracketing, rival: Reading) -> Contrast:
        """For two meanings of one tree. The words at issue are those whose symbols have changed places."""
        meanings = [reading.meaning.term for reading in (ours.reading, rival) if reading.meaning is not None]
        operators = moved_operators(ours.phrases, self._meaning_feature, *meanings) if meanings else []
        question = scope_question(operators, lambda operator: self._quoted(ours.span(operator)))
        spans = [ours.span(operator) for operator in operators]
        spans = spans or [ours.span(ours.phrases[-1]) if ours.phrases else (0, 0)]
        span = spans[0][0], max(end for _, end in spans)
        return Contrast("scope", span, question, frozenset(("scope", each) for each in spans))

    def _quoted(self, span: Span) -> str:
        words = self._text[span[0] : span[1]].strip(" ,;:").split()
        return '"' + " ".join(words if len(words) <= _WORDS_QUOTED else [*words[:3], "…", *words[-2:]]) + '"'


def _crossings(ours: set[Span], theirs: set[Span]) -> list[_Crossing]:
    """For each place at which a bracket ends inside the other reading's, the two that show it best.

    They are the widest that ends there and the narrowest that goes on: in "log the attempts in time",
    "log the attempts" and "attempts in time". The shortest crossing comes first.
    """
    best: dict[int, _Crossing] = {}
    for lefts, rights in ((ours, theirs), (theirs, ours)):
        for start, pivot in lefts:
            for middle, end in rights:
                if start < middle < pivot < end:
                    crossing = _Crossing(start, (middle, pivot), end)
                    best[pivot] = min(best.get(pivot, crossing), crossing, key=_clumsiness)
    return sorted(best.values(), key=lambda crossing: (crossing.end - crossing.start, crossing))


def _clumsiness(crossing: _Crossing) -> tuple[int, int, int]:
    return crossing.start, -crossing.middle[0], crossing.end


def _part_of_speech(entry: Phrase) -> str:
    """A word class has it last in its name, as "person noun" does."""
    return re.split(r"[\s_]", entry.label)[-1]


def _with_article(name: str) -> str:
    return f"{'an' if name.startswith(tuple('aeio')) else 'a'} {name}"
