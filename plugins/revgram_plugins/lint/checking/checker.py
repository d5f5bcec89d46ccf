"""The verdict on one sentence."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Final

from revgram import Ambiguity, Edit, Engine, GrammarError, LimitExceeded, RevgramError
from revgram_plugins.lint.checking.pieces import Piece, PieceReader
from revgram_plugins.lint.checking.points import Judged
from revgram_plugins.lint.checking.pronouns import Antecedents
from revgram_plugins.lint.checking.verdicts import Changes, Doubt, Verdict, changed
from revgram_plugins.lint.checking.words import doubtful_words
from revgram_plugins.lint.conventions import Conventions
from revgram_plugins.lint.tables import KINDS

MAX_WORDS: Final = 1000

_USUAL_STEPS: Final = 10_000_000  # an engine's own limit, which is far too patient for a whole document
_LEAST_READ: Final = 0.5  # of the words of a sentence that is partly read
_MOST_UNKNOWN: Final = 0.5  # of the words of a sentence whose unknown words are guessed
_WORDS_NAMED: Final = 3
_LONGEST_ADVISED: Final = 20  # in words, if partly read; advice takes several parses
_NO_READING: Final = "it cannot be read as a whole; split it into shorter sentences"


class Checker:
    """Findings of the `unedited` kinds get no edits, since nobody will see them."""

    def __init__(
        self,
        engine: Engine,
        conventions: Conventions,
        guess: bool,
        unedited: frozenset[str],
        terms: Sequence[str] = (),
    ) -> None:
        self._conventions = conventions
        self._unedited = unedited
        self._terms = [term for term in terms if " " in term]
        own, asked = engine.grammar.margin, engine.options["margin"]
        usual = math.inf if own is None else own
        shift = 0.0 if asked is None or own is None else asked - own
        if own is None and asked is not None:
            usual = asked
        margins = dict.fromkeys(KINDS, usual) | conventions.margins
        self._margins: dict[str, float] = {kind: margin + shift for kind, margin in margins.items()}
        widest = max(0.0, *(margin for kind, margin in self._margins.items() if kind != "reference"))
        steps = engine.options["max_steps"]
        options = {
            "margin": None if widest == math.inf else widest,
            "max_steps": conventions.max_steps if steps == _USUAL_STEPS else steps,
        }
        self._reader = PieceReader((engine.with_guesses() if guess else engine).using(**options), conventions)

    def check(self, sentence: str, opening: bool = False) -> Verdict:
        """An `opening` sentence is the first of its passage."""
        words = len(sentence.split())
        if words > MAX_WORDS or len(sentence) > 20 * MAX_WORDS:
            return Verdict(
                "unread", f"it is longer than {MAX_WORDS:,} words, or {20 * MAX_WORDS:,} characters"
            )
        whole, reason = self._whole(sentence)
        pieces = [whole] if whole else self._reader.pieces(sentence)
        if foreign := self._foreign_words(pieces, words):
            return Verdict("unread", f"most of its words are unknown, such as {_listed(foreign)}")
        doubts = tuple(
            sorted(self._doubts(sentence, pieces, whole is not None, opening), key=lambda doubt: doubt.span)
        )
        if whole:
            return Verdict("ambiguous" if doubts else "clear", None, doubts)
        read = [sentence[slice(*piece.span)] for piece in pieces]
        if sum(len(text.split()) for text in read) < _LEAST_READ * words:
            return Verdict("unread", self._advice(sentence) if reason == _NO_READING else reason, doubts)
        if reason == _NO_READING and words <= _LONGEST_ADVISED and self._reader.engine.grammar.advice:
            reason = self._advice(sentence)
        return Verdict("partly-read", f"{reason}; checked in parts: {' | '.join(read)}", doubts)

    def _whole(self, sentence: str) -> tuple[Piece | None, str]:
        """The sentence as one piece, or else the reason why not."""
        if len(sentence.split()) > self._conventions.longest:
            return None, f"it has more than {self._conventions.longest} words; split it"
        engine = self._reader.engine
        try:
            readings = engine.parse(sentence)
            piece = self._reader.piece(sentence, (0, len(sentence)), readings)
            bare = sentence.rstrip(".!? ")
            if piece is None and readings.unknown_words and bare != sentence:  # a grammar may have no stops
                readings = engine.parse(bare)
                piece = self._reader.piece(bare, (0, len(bare)), readings)
        except LimitExceeded:
            return None, "its analysis reached a limit; split it, or raise --max-steps or --timeout"
        except RevgramError as error:
            return None, str(error).partition("\n")[0]
        if piece is None and (unknown := readings.unknown_words):
            return (
                None,
                f"unknown word{'s' * (len(unknown) > 1)} {_listed(unknown)}; add to a table for --words",
            )
        return piece, _NO_READING

    def _advice(self, sentence: str) -> str:
        """What would mend it."""
        with suppress(RevgramError):
            return str(self._reader.engine.parse(sentence).explain()).partition("\n")[0]
        return _NO_READING

    @staticmethod
    def _foreign_words(pieces: Sequence[Piece], words: int) -> list[str]:
        """With every word guessed, text in another language would pass for one long compound."""
        guessed = [word for piece in pieces if piece.tree for word in piece.tree.reading.guessed]
        return guessed if len(guessed) > max(1, _MOST_UNKNOWN * words) else []

    def _doubts(self, sentence: str, pieces: Sequence[Piece], whole: bool, opening: bool) -> Iterator[Doubt]:
        trees = [piece.tree for piece in pieces if piece.tree]
        proposals = list(doubtful_words(sentence, trees, self._conventions.words, opening))
        if (reference := self._conventions.reference) is not None:
            proposals += Antecedents(sentence, trees, reference).doubts(self._margins["reference"])
        for proposal in proposals:
            edits = (self._checked(sentence, changes, whole) for changes in proposal.edits)
            yield Doubt(*proposal[:3], () if proposal.kind in self._unedited else tuple(edits))
        for piece in pieces:
            for point in piece.points:
                judged = Judged(self._reader.engine, point, self._conventions.points)
                if judged.gap <= self._margins[judged.kind] and not judged.divides(self._terms):
                    assert piece.tree is not None
                    start = piece.tree.start
                    span = max(piece.span[0], start + judged.span[0]), start + judged.span[1]
                    choices = (
                        ()
                        if judged.kind in self._unedited
                        else tuple(_edits(self._reader.engine, sentence, start, piece.span[0], point))
                    )
                    yield Doubt(judged.kind, span, judged.question, choices)

    def _checked(self, sentence: str, changes: Changes, whole: bool) -> Edit:
        """The doubtful words are gone from the new text, so it is enough that it has a reading."""
        text, readable = changed(sentence, changes), False
        if whole:
            with suppress(RevgramError):
                readable = bool(self._reader.engine.parse(text))
        return Edit(text, readable, changes)


def _edits(engine: Engine, sentence: str, start: int, own: int, point: Ambiguity) -> Iterator[Edit]:
    """Those of a point in a text at `start`, as edits of the sentence. Before `own` is only a lead."""
    for side in (0, 1):
        if (edit := _edit(engine, point, side)) is not None:
            changes = tuple((start + first, start + last, text) for first, last, text in edit.changes)
            first, last, text = changes[0]
            if first == own > 0 and text.split(" ")[0].rstrip(",") not in sentence.split():
                changes = ((first, last, text[:1].lower() + text[1:]), *changes[1:])  # it begins no sentence
            if first >= own:
                yield Edit(changed(sentence, changes), edit.checked, changes, edit.stiff)


def _edit(engine: Engine, point: Ambiguity, side: int) -> Edit | None:
    """None at a limit, or if the grammar cannot generate. A fault in its file of edits is raised."""
    try:
        return point.edit(side)
    except RevgramError as error:
        if isinstance(error, GrammarError) and error.file in dict(engine.grammar.edits):
            raise
        return None


def _listed(words: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(words))
    return ", ".join(f'"{word}"' for word in distinct[:_WORDS_NAMED]) + ", ..." * (
        len(distinct) > _WORDS_NAMED
    )
