"""Asking which reading of a sentence is meant."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import Final

from revgram import (
    Ambiguity,
    Answer,
    Choice,
    Clarification,
    Engine,
    Lattice,
    LimitExceeded,
    Paraphrase,
    Phrase,
    Point,
    Readings,
    RevgramError,
)
from revgram.plugin import locate, write_term
from revgram_plugins.conversation.differences import Analysis, Span, innermost, partings
from revgram_plugins.conversation.points import Split, best_split, sides
from revgram_plugins.conversation.rewording import Rewriter

_MOST_READINGS: Final = 5000
_MOST_OF_ENDLESS: Final = 50
_MOST_EDITED: Final = 16
_FEW: Final = 3


def clarify(engine: Engine, text: str | Sequence[str] | Lattice, max_length: int | None) -> Clarification:
    readings = engine.parse(text)
    # A text that is edited can be settled one point at a time, so its readings need not all be listed.
    by_edits = isinstance(text, str) and (engine.options["paraphrase"] or engine.grammar.paraphrase) == "edit"
    most = _MOST_EDITED if by_edits else _MOST_OF_ENDLESS
    found = list(islice(readings, most + 1))
    if len(found) > most and not by_edits and readings.count_trees() < math.inf:
        most = _MOST_READINGS
        found = list(islice(readings, most + 1))
    typed = text if isinstance(text, str) else None
    if not isinstance(text, str):
        text = engine.join(found[0].tokens if found else () if isinstance(text, Lattice) else text)
    analyses = [Analysis(engine, reading) for reading in found[:most]]
    wording = _Wording(engine, typed, max_length, analyses)
    if by_edits and len(found) > most:
        return _Unlisted(wording, text, analyses, False, readings)
    complete = readings.complete and len(found) <= most
    return (
        _Edited(wording, text, analyses, complete, readings)
        if by_edits
        else _Open(wording, text, analyses, complete)
    )


def _either(texts: Sequence[str]) -> str:
    return texts[0] if len(texts) == 1 else f"{', '.join(texts[:-1])} or {texts[-1]}"


def _bracketed(phrases: Sequence[Phrase]) -> str:
    shown: dict[Phrase | str, str] = {}
    for phrase in phrases:
        daughters = [child if isinstance(child, str) else shown.pop(child) for child in phrase.children]
        shown[phrase] = f"({' '.join([phrase.label, *daughters])})"
    return shown[phrases[-1]]


class _Wording:
    """Puts readings and their phrases into words, each reading once."""

    def __init__(
        self, engine: Engine, typed: str | None, max_length: int | None, analyses: Sequence[Analysis]
    ) -> None:
        self._typed = typed
        self.engine = engine
        self.max_length = max_length
        self._known: dict[Analysis, Paraphrase] = {}
        self._analyses = analyses

    @cached_property
    def _bracketings(self) -> Counter[str]:
        return Counter(_bracketed(analysis.phrases) for analysis in self._analyses)

    def of(self, analysis: Analysis) -> Paraphrase:
        """Where a grammar has no meanings, a reading is a tree, and only brackets can show it."""
        reading = analysis.reading
        if reading.meaning is None:
            brackets = _bracketed(analysis.phrases)
            needs_features = self._bracketings[brackets] > 1
            return Paraphrase(str(reading.tree) if needs_features else brackets, False, True)
        if analysis not in self._known:
            self._known[analysis] = self.engine.paraphrase(reading, self._typed, self.max_length)
        return self._known[analysis]

    def quote(self, tokens: Sequence[str]) -> str:
        """Part of a sentence as the tokeniser spells it, but with no capital for coming first."""
        text, initial = self.engine.join(tokens), "".join(tokens)[:1]
        return f'"{initial}{text[1:]}"' if text[:1].lower() == initial else f'"{text}"'

    def of_phrase(self, analysis: Analysis, span: Span) -> str:
        """Other words for a phrase if there are clear ones, or else its meaning."""
        phrase, meaning = analysis.by_span[span], analysis.meanings[span]
        assert meaning is not None
        try:
            engine = self.engine.using(start=f"{phrase.label}[]")
            wording, _ = Rewriter(engine, meaning, analysis.reading, phrase.tokens, self.max_length).closest()
            return str(meaning) if wording is None else self.quote(wording.tokens)
        except RevgramError:  # a kind or a notation need not cover every piece of its meanings
            return write_term(meaning.term)


class _Open(Clarification):
    """The readings that are still open."""

    def __init__(self, wording: _Wording, text: str, analyses: Sequence[Analysis], complete: bool) -> None:
        self._wording = wording
        self._analyses = analyses
        self.text = text
        self.readings = [analysis.reading for analysis in analyses]
        self.complete = complete
        self.margin = wording.engine.options["margin"]

    def __repr__(self) -> str:
        return f"<Clarification {self.text!r}: {len(self.readings)}{'' if self.complete else '+'} readings>"

    @cached_property
    def choices(self) -> list[Choice]:
        return [
            Choice(
                analysis.reading,
                *self._wording.of(analysis),
                innermost([(phrase.start, phrase.end) for phrase in phrases]),
                tuple(dict.fromkeys(phrase.rule.name for phrase in phrases)),
                self._notes(analysis),
            )
            for analysis, phrases in zip(self._analyses, partings(self._analyses), strict=True)
        ]

    def _notes(self, analysis: Analysis) -> tuple[str, ...]:
        return ()

    def _narrowed(self, analyses: Sequence[Analysis]) -> _Open:
        return _Open(self._wording, self.text, analyses, self.complete)

    def _offer(self, analysis: Analysis) -> str:
        """An ambiguous wording is marked, and its notes or else its meaning tell it from the others."""
        text, unambiguous, _ = self._wording.of(analysis)
        meaning = analysis.reading.meaning
        if meaning is None:
            return text
        if unambiguous:
            return f'"{text}"'
        notes = self._notes(analysis)
        if notes and all(other is analysis or self._notes(other) != notes for other in self._analyses):
            return f'"{text}" (ambiguous; where {" and ".join(notes)})'
        return f'"{text}" (ambiguous; in the sense of {meaning})'

    @cached_property
    def question(self) -> str | None:
        if len(self.readings) < 2:
            return None
        return f"Do you mean {_either([self._offer(analysis) for analysis in self._analyses])}?"

    @cached_property
    def point(self) -> Point | None:
        analyses = self._analyses
        if len(analyses) < 2:
            return None
        split = best_split(analyses)
        if split is not None and (split.kind != "phrase" or len(analyses) > _FEW):
            question, answers = self._ask(split)
            return self._point(question, answers, split.groups, split.span)
        whole = (0, len(self.readings[0].tokens))
        if len(analyses) <= _FEW:
            spans = self.choices[0].spans or (whole,)
            offers = [self._offer(analysis) for analysis in analyses]
            return self._point(
                str(self.question), offers, [[one] for one in analyses], (spans[0][0], spans[-1][1])
            )
        # No single point divides the readings well, as where they differ only in scope.
        half = len(analyses) // 2
        listed = "".join(f"\n  {self._offer(analysis)}" for analysis in analyses[:half])
        return self._point(
            f"Do you mean one of these?{listed}", ["yes", "no"], [analyses[:half], analyses[half:]], whole
        )

    def _ask(self, split: Split) -> tuple[str, list[str]]:
        start, end = split.span
        words = self._wording.quote(self.readings[0].tokens[start:end])
        if split.kind == "phrase":
            return f"Do the words {words} belong together?", ["yes", "no"]
        if split.kind == "meaning":
            answers = [self._wording.of_phrase(group[0], split.span) for group in split.groups]
            return f"By {words}, do you mean {_either(answers)}?", answers
        heard = [group[0].reading.tokens[max(0, start - 1) : start + 2] for group in split.groups]
        answers = [self._wording.quote(tokens) for tokens in heard]
        return f"Did you say {_either(answers)}?", answers

    def _point(
        self, question: str, answers: Sequence[str], groups: Sequence[Sequence[Analysis]], span: Span
    ) -> Point:
        rests = map(self._narrowed, groups)
        return Point(question, tuple(map(Answer, answers, rests)), self.readings[0].tokens, span)


class _Edited(_Open):
    """The open readings of a text that is edited. They are told apart by its points of ambiguity."""

    def __init__(
        self, wording: _Wording, text: str, analyses: Sequence[Analysis], complete: bool, parsed: Readings
    ) -> None:
        super().__init__(wording, text, analyses, complete)
        self._parsed = parsed
        self._known: dict[Analysis, list[Ambiguity]] = {}

    def _narrowed(self, analyses: Sequence[Analysis]) -> _Open:
        return _Edited(self._wording, self.text, analyses, self.complete, self._parsed)

    def _points(self, analysis: Analysis) -> list[Ambiguity]:
        """Those at which some other open reading sides with the rival of this one."""
        if analysis not in self._known:
            self._known[analysis] = []
            with suppress(RevgramError):  # at a limit, or if the grammar's kind of structure has no points
                points = self._wording.engine.ambiguities(self._parsed, of=analysis.reading)
                self._known[analysis] = [point for point in points if sides(point, self._analyses)[1]]
        return self._known[analysis]

    def _notes(self, analysis: Analysis) -> tuple[str, ...]:
        if len(self._analyses) < 2 or self._wording.of(analysis).unambiguous:
            return ()
        points = sorted(self._points(analysis), key=lambda point: point.span)
        return tuple(dict.fromkeys(point.answers[0] for point in points))

    def _span(self, point: Ambiguity) -> Span:
        starts = [start for start, _ in locate(self.text, self.readings[0].tokens)]
        return bisect_left(starts, point.span[0]), bisect_left(starts, point.span[1])

    @cached_property
    def point(self) -> Point | None:
        """The answers are the point's edits if it has both, and otherwise its plain answers."""
        points = self._points(self._analyses[0]) if len(self._analyses) > 1 else []
        splits = [(point, sides(point, self._analyses)) for point in points if len(set(point.answers)) > 1]
        if not splits:
            return super().point
        point, groups = min(splits, key=lambda split: max(map(len, split[1])))
        answers = list(point.answers)
        with suppress(LimitExceeded):
            if (first := point.edit(0)) and (second := point.edit(1)) and not (first.stiff or second.stiff):
                answers = [f'"{first.text}"', f'"{second.text}"']
        return self._point(point.question, answers, groups, self._span(point))


class _Unlisted(_Edited):
    """The best few of a text's many readings. An answer edits the text, and the new text is clarified."""

    @cached_property
    def point(self) -> Point | None:
        engine = self._wording.engine
        for point in engine.ambiguities(self._parsed):
            if (first := point.edit(0)) and (second := point.edit(1)):
                answers = tuple(
                    Answer(f'"{edit.text}"', engine.clarify(edit.text, self._wording.max_length))
                    for edit in (first, second)
                )
                return Point(point.question, answers, self.readings[0].tokens, self._span(point))
        return super().point
