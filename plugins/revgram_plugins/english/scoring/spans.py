"""The features of a phrase that its place shows: the words at its edges and at its split, and its length.

Such a feature pairs a name from the rule with a context from the sentence, so neither is spelt out twice.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram_plugins.english.scoring.roles import Role
from revgram_plugins.english.scoring.sentence import CONJUNCTIONS, Sentence
from revgram_plugins.english.scoring.tagging import VERB_TAGS

_SIZES: Final = "012344555666667"
_LONGEST: Final = len(_SIZES) - 1


class Spans:
    """The contexts of one sentence. A bracket or a bar in one shows where the phrase or its split is."""

    def __init__(self, sentence: Sentence) -> None:
        self._marks, self._texts = marks, texts = sentence.marks, sentence.texts
        around = [(marks[at - 1], marks[at], marks[at + 1]) for at in range(len(texts) + 1)]
        self._openings = [(f"[{own}", f"{before}[", f"{before}[{own}") for before, own, _ in around]
        self._closings = [(f"]{own}", f"{before}]", f"]{own},{after}") for before, own, after in around]
        self._splits: list[tuple[str, ...]] = [
            (f"|{own}", f"{before}|", f"|{own},{after}") for before, own, after in around
        ]
        awaited: set[str] = set()  # the prepositions that the latest verb selects, and has not yet had
        for at, token in enumerate(sentence.tokens):
            if token.text in awaited:
                self._splits[at] += ("|selected", "|selected," + token.text)
                awaited = set()
            elif sentence.tags[at] in VERB_TAGS:
                awaited = {
                    word for row in token.rows if row.part_of_speech == "verb" for word in row.prepositions
                }

    def features(self, role: Role, start: int, split: int, end: int) -> list[tuple[str, Sequence[str]]]:
        """Names, each with its contexts."""
        if start >= end or (role.lexical and not role.word):
            return [(role.outline, ("",))]
        closing = self._closings[end]
        if role.word:
            return [(role.outline, ("", "=" + role.word, self._openings[start][0], closing[0]))]
        own = role.outline, ("", self._splits[split][0], closing[0])
        if not role.junction:
            return [own]
        sizes = _SIZES[min(split - start, _LONGEST)] + "+", "+" + _SIZES[min(end - split, _LONGEST)]
        contexts = self._openings[start] + closing
        if role.choice is not None and role.choice.kind == "coordination":
            return [own, (role.mother, contexts + self._likeness(start, split, end)), (role.junction, sizes)]
        return [own, (role.mother, contexts), (role.junction, self._splits[split] + sizes)]

    def _likeness(self, start: int, split: int, end: int) -> tuple[str, ...]:
        """How alike two conjuncts are in their first words, in their last words, and in length."""
        marks, texts = self._marks, self._texts
        second = min(end - 1, split + 1 + (marks[split + 1] in CONJUNCTIONS))
        first, last = (
            (marks[one] == marks[other]) + (texts[one] == texts[other])
            for one, other in ((start, second), (split - 1, end - 1))
        )
        longer = max(-3, min(3, split - start - (end - second)))
        return f"first{first}", f"last{last}", f"longer{longer}", *self._splits[split]
