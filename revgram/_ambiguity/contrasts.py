"""How two readings of one text differ: the kind of the difference, its words, and a question about it."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Final, Literal, NamedTuple, TypeAlias

from revgram._ambiguity.scopes import Operator, moved_operators, parting, scope_question, widest
from revgram._grammar.rules import Grammar
from revgram._input.offsets import Span
from revgram._search.phrases import Phrase
from revgram._search.results import Reading
from revgram._terms.term import Term, feature
from revgram._terms.writing import write_term

Kind: TypeAlias = Literal["attachment", "coordination", "scope", "word"]

_WORDS_QUOTED: Final = 7
_WORDS_OF_A_MODIFIER: Final = 4


class Contrast(NamedTuple):
    kind: Kind
    span: Span
    question: str
    answers: tuple[str, str]
    marks: tuple[Span | None, Span | None]
    """For each reading, the words that it alone takes together, or that have the wider scope in it."""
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

    @cached_property
    def steps(self) -> dict[tuple[Span, Term, Hashable], Phrase]:
        """Each phrase under its place and its rule."""
        return {(self.span(p), p.rule.mother, p.rule.daughters): p for p in self.phrases}

    def telling_phrase(self, span: Span, other: Bracketing) -> Phrase:
        """A small phrase at or beside these words that the other reading lacks; best, one with a label."""
        theirs = {_name(phrase) for phrase in other._steps_at(span, self)}
        return min(
            reversed(self._steps_at(span, other) or self.phrases),
            key=lambda one: (
                _name(one) in theirs,
                one.rule.lexical or not one.rule.label,
                one.end - one.start,
            ),
        )

    def _steps_at(self, span: Span, other: Bracketing) -> list[Phrase]:
        own = ((step[0], phrase) for step, phrase in self.steps.items() if step not in other.steps)
        return [phrase for (start, end), phrase in own if start <= span[1] + 1 and span[0] < end]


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
            return self._of_word(words, ours, theirs)
        if ours.steps.keys() == theirs.steps.keys():
            return self.of_scopes(ours, theirs.reading)
        if ours.brackets != theirs.brackets and ours.entries.keys() == theirs.entries.keys():
            span = min(ours.brackets ^ theirs.brackets, key=_size)
            words_there = self._quoted(span)
            answers = f"{words_there} is one phrase", f"{words_there} is not one phrase"
            contrast = Contrast(
                "attachment", span, f"Is {words_there} one phrase?", answers, (span, None), frozenset([span])
            )
            return contrast if span in ours.brackets else _reversed(contrast)
        spans = ours.brackets ^ theirs.brackets or [
            span for span, *_ in ours.steps.keys() ^ theirs.steps.keys()
        ]
        span = min(spans, key=_size)
        return self._of_part(span, frozenset([span]), ours, theirs)

    def _of_part(
        self, span: Span, places: frozenset[Hashable], ours: Bracketing, theirs: Bracketing
    ) -> Contrast:
        """For a difference that only the grammar's own names can tell."""

        def answer(reading: Bracketing, other: Bracketing) -> str:
            phrase = reading.telling_phrase(span, other)
            words = span if reading.span(phrase)[0] == span[0] else reading.span(phrase)
            return f"{self._quoted(words)} is read as {_with_article(_name(phrase))}"

        question = f"What part does {self._quoted(span)} play in the sentence?"
        return Contrast(
            "word", span, question, (answer(ours, theirs), answer(theirs, ours)), (None, None), places
        )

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
        whole, rest = self._quoted((start, right)), self._quoted((left, end))
        # The answers are first for the reading that groups the middle with what is before it.
        if before and after:
            question = f"Does {middle} belong with {first} or with {last}?"
            answers = f"{middle} belongs with {first}", f"{middle} belongs with {last}"
        elif after and len(self._text[start:left].split()) > _WORDS_OF_A_MODIFIER:
            question = f"Is {last} joined to {middle}, or to all of {whole}?"
            answers = f"{last} is joined to all of {whole}", f"{last} is joined to {middle}"
        elif after:
            question = f"Does {first} apply to {last} too, or only to {middle}?"
            answers = f"{first} applies only to {middle}", f"{first} applies to {last} too"
        elif before:
            question = f"Does {last} apply to {first} too, or only to {middle}?"
            answers = f"{last} applies to {first} too", f"{last} applies only to {middle}"
        elif any((start, right) in each.entries for each in readings):
            question = f"Is {whole} one expression, or does {middle} go with {last}?"
            answers = f"{whole} is one expression", f"{middle} goes with {last}"
        elif len(self._text[right:end].split()) == 1 == len(self._text[start:left].split()):
            question = f"Does {first} go with {middle} or with {rest}?"
            answers = f"{first} goes with {middle}", f"{first} goes with {rest}"
        else:
            question = f"Does {last} go with {middle} or with {whole}?"
            answers = f"{last} goes with {whole}", f"{last} goes with {middle}"
        contrast = Contrast(kind, (start, end), question, answers, ((start, right), (left, end)), places)
        return contrast if (start, right) in readings[0].brackets else _reversed(contrast)

    def _of_word(self, words: Sequence[Span], *readings: Bracketing) -> Contrast:
        entries = [each.entries[words[0]] for each in readings]
        word, span, places = self._quoted(words[0]), (words[0][0], words[-1][1]), frozenset(words)
        names, senses = list(map(_part_of_speech, entries)), list(map(self._sense, entries))
        if names[0] != names[1] and all(name.islower() for name in names):
            first, second = map(_with_article, names)
            question = f"Is {word} meant as {first} or as {second}?"
            answers = f"{word} is {first}", f"{word} is {second}"
        elif names[0] != names[1]:  # a grammar's own name for a category would tell a writer nothing
            return self._of_part(words[0], places, *readings)._replace(span=span)
        else:
            question = f"Does {word} mean {senses[0]} or {senses[1]}?"
            question = f"In which of two senses is {word} meant?" if "(" in "".join(senses) else question
            answers = f"{word} means {senses[0]}", f"{word} means {senses[1]}"
        return Contrast("word", span, question, answers, (None, None), places)

    def _sense(self, entry: Phrase) -> str:
        meaning = feature(entry.rule.mother, self._meaning_feature)
        return entry.label if meaning is None else write_term(meaning)

    def of_scopes(self, ours: Bracketing, rival: Reading) -> Contrast:
        """For two meanings of one tree. The words at issue are those whose symbols have changed places."""
        meanings = [reading.meaning.term for reading in (ours.reading, rival) if reading.meaning is not None]
        terms = parting(*meanings) if meanings else ("", "")
        operators = moved_operators(ours.phrases, self._meaning_feature, *terms)
        (question, first), (_, second) = (
            scope_question(operators, term, lambda operator: self._quoted(ours.span(operator)))
            for term in terms
        )
        wide, other = (widest(operators, term) for term in terms)
        spans = [ours.span(operator) for operator in operators]
        spans = spans or [ours.span(ours.phrases[-1]) if ours.phrases else (0, 0)]
        return Contrast(
            "scope",
            (spans[0][0], max(end for _, end in spans)),
            question,
            (first, second),
            (wide and ours.span(wide), other and ours.span(other)),
            frozenset(("scope", each) for each in spans),
        )

    def _quoted(self, span: Span) -> str:
        typed = self._text[span[0] : span[1]]
        words = (typed.strip(" ,;:") or typed).split()
        return '"' + " ".join(words if len(words) <= _WORDS_QUOTED else [*words[:3], "…", *words[-2:]]) + '"'


def _reversed(contrast: Contrast) -> Contrast:
    return contrast._replace(answers=contrast.answers[::-1], marks=contrast.marks[::-1])


def _size(span: Span) -> tuple[int, Span]:
    return span[1] - span[0], span


def _name(phrase: Phrase) -> str:
    return re.sub("[-_]", " ", phrase.rule.label or phrase.label).lower()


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
