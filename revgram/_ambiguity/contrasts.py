"""How two readings of one text differ: the kind of the difference, its words, and a question about it."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property
from typing import Final, Literal, NamedTuple, TypeAlias

from revgram._grammar.rules import Grammar
from revgram._input.offsets import Span
from revgram._search.phrases import Phrase
from revgram._search.results import Reading
from revgram._terms.term import Compound, Term, feature, subterms
from revgram._terms.writing import write_term

Kind: TypeAlias = Literal["attachment", "coordination", "scope", "word"]

_WORDS_QUOTED: Final = 7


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

    def span(self, phrase: Phrase) -> Span:
        return self._offsets[phrase.start][0], self._offsets[phrase.end - 1][1]

    def own_words(self, phrase: Phrase) -> list[Span]:
        """The words that a phrase's rule spells out itself."""
        if phrase.rule.lexical:
            return [self.span(phrase)]
        below = [range(child.start, child.end) for child in phrase.children if isinstance(child, Phrase)]
        return [
            self._offsets[i] for i in range(phrase.start, phrase.end) if not any(i in part for part in below)
        ]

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
        conjunction = "|".join(map(re.escape, grammar.conjunctions)) or "(?!)"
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
            return self._of_brackets(crossings[0], frozenset(pivots))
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

    def _of_brackets(self, crossing: _Crossing, places: frozenset[Hashable]) -> Contrast:
        start, (left, right), end = crossing
        middle = self._quoted((left, right))
        after, before = (
            self._leading.match(self._text, right, end),
            self._trailing.search(self._text, start, left),
        )
        first = self._quoted((start, before.start() if before else left))
        last = self._quoted((after.end() if after else right, end))
        kind: Kind = "coordination" if before or after else "attachment"
        if before and after:
            question = f"Does {middle} belong with {first} or with {last}?"
        elif before or after:
            modifier, other = (last, first) if before else (first, last)
            question = f"Does {modifier} apply to {other} too, or only to {middle}?"
        elif len(self._text[right:end].split()) == 1 == len(self._text[start:left].split()):
            question = f"Does {first} go with {middle} or with {self._quoted((left, end))}?"
        else:
            question = f"Does {last} go with {middle} or with {self._quoted((start, right))}?"
        return Contrast(kind, (start, end), question, places)

    def _of_word(self, words: Sequence[Span], ours: Phrase, theirs: Phrase) -> Contrast:
        word, names = self._quoted(words[0]), [_part_of_speech(ours), _part_of_speech(theirs)]
        if names[0] != names[1]:
            question = f"Is {word} meant as {names[0]} or as {names[1]}?"
        else:
            question = f"Does {word} mean {self._sense(ours)} or {self._sense(theirs)}?"
        return Contrast("word", (words[0][0], words[-1][1]), question, frozenset(words))

    def _sense(self, entry: Phrase) -> str:
        meaning = feature(entry.rule.mother, self._meaning_feature)
        return entry.label if meaning is None else write_term(meaning)

    def of_scopes(self, ours: Bracketing, rival: Reading) -> Contrast:
        """For two meanings of one tree. The words at issue are those whose symbols have changed places."""
        meanings = [reading.meaning.term for reading in (ours.reading, rival) if reading.meaning is not None]
        operators, nouns = _moved_symbols(meanings[0], meanings[1]) if meanings else (set(), set())
        found: list[Span] = []
        for phrase in ours.phrases:
            meaning = feature(phrase.rule.mother, self._meaning_feature)
            symbols = set() if meaning is None else _symbols(meaning)
            if symbols & operators:
                found += ours.own_words(phrase)
            elif symbols & nouns and phrase.rule.lexical:
                nouns -= symbols
                found.append(
                    ours.span(next((p for p in ours.phrases if p.start < phrase.start < p.end), phrase))
                )
        spans: list[Span] = []
        for start, end in sorted(set(found)):
            if spans and start < spans[-1][1]:
                spans[-1] = spans[-1][0], max(end, spans[-1][1])
            else:
                spans.append((start, end))
        if len(spans) > 1:
            question = f"Which has the wider scope, {self._quoted(spans[0])} or {self._quoted(spans[-1])}?"
        else:
            question = f"How far does {self._quoted(spans[0])} reach?" if spans else "Which scope is meant?"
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


def _symbols(term: Term) -> set[str]:
    names = (part.functor.name if type(part) is Compound else part for part in subterms(term))
    return {name for name in names if isinstance(name, str)}


def _moved_symbols(ours: Term, theirs: Term) -> tuple[set[str], set[str]]:
    """The symbols at the highest place where two meanings part, with those that only one of them has.

    Then the nouns of those that are quantifiers, which have a variable, a restriction and a scope.
    """
    while type(ours) is Compound and type(theirs) is Compound and ours.functor is theirs.functor:
        pairs = [(a, b) for a, b in zip(ours.args, theirs.args, strict=False) if a != b]
        if not pairs:
            break
        ours, theirs = pairs[0]
    quantifiers = [
        t for t in (ours, theirs) if type(t) is Compound and len(t.args) > 2 and type(t.args[0]) is int
    ]
    nouns = {_top(quantifier.args[1]) for quantifier in quantifiers}
    return {_top(ours), _top(theirs)} | (_symbols(ours) ^ _symbols(theirs)), nouns


def _top(term: Term) -> str:
    return term.functor.name if type(term) is Compound else str(term)
