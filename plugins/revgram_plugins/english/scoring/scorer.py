"""Scores each use of a rule by the rule, by the choice that it makes, and by the words round its phrase.

A grammar's weights say how good a wording is, which is not how likely a reading is. So a score can also give
back some of a rule's weight, though never more than all of it.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import Final

from revgram.plugin import Grammar, RuleUse
from revgram_plugins.english.scoring.choices import Choices
from revgram_plugins.english.scoring.model import shipped_weights, weights_by_name
from revgram_plugins.english.scoring.roles import Role, role_of
from revgram_plugins.english.scoring.sentence import Sentence
from revgram_plugins.english.scoring.spans import Spans
from revgram_plugins.english.scoring.tagging import look_up
from revgram_plugins.vocabulary import dictionary_of

_REMEMBERED: Final = 20_000
_STEPS: Final = 20  # to a unit of score; the engine keeps a copy of a rule for each score that it gets


class _SentenceScorer:
    def __init__(self, tokens: Sequence[str], sentence: Sentence) -> None:
        self.tokens = tokens
        self._weights, self._tables = shipped_weights(), weights_by_name()
        self._choices, self._spans = Choices(sentence, self._weights), Spans(sentence)

    def total(self, role: Role, start: int, split: int, end: int) -> float:
        choice, total = role.choice, 0.0
        if choice is not None and start < end:
            total = self._weights[choice.kind] * self._choices.odds(choice, start, split, end)
        for name, contexts in self._spans.features(role, start, split, end):
            if (table := self._tables.get(name)) is not None:
                for context in contexts:
                    total += table.get(context, 0.0)
        return total


class EnglishScorer:
    def __init__(self, grammar: Grammar) -> None:
        self._look_up = lru_cache(_REMEMBERED)(partial(look_up, dictionary_of(grammar)))
        self._latest: _SentenceScorer | None = None

    def __call__(self, use: RuleUse) -> float:
        rule, tokens, start, split, end = use
        latest = self._latest  # another thread may replace it
        if latest is None or latest.tokens is not tokens:
            sentence = Sentence([self._look_up(token) for token in tokens], shipped_weights())
            latest = self._latest = _SentenceScorer(tokens, sentence)
        return min(round(latest.total(role_of(rule), start, split, end) * _STEPS) / _STEPS, -rule.score)
