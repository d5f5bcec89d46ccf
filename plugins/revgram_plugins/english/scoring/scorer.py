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
from revgram_plugins.english.scoring.roles import role_of
from revgram_plugins.english.scoring.sentence import Sentence
from revgram_plugins.english.scoring.spans import Spans
from revgram_plugins.english.scoring.tagging import look_up
from revgram_plugins.vocabulary import dictionary_of

_REMEMBERED: Final = 20_000
_STEPS: Final = 20  # to a unit of score; the engine keeps a copy of a rule for each score that it gets


class EnglishScorer:
    def __init__(self, grammar: Grammar) -> None:
        self._look_up = lru_cache(_REMEMBERED)(partial(look_up, dictionary_of(grammar)))
        self._latest: tuple[Sequence[str], Choices, Spans] | None = None

    def __call__(self, use: RuleUse) -> float:
        rule, tokens, start, split, end = use
        latest = self._latest  # another thread may replace it
        if latest is None or latest[0] is not tokens:
            sentence = Sentence([self._look_up(token) for token in tokens], shipped_weights())
            latest = self._latest = tokens, Choices(sentence, shipped_weights()), Spans(sentence)
        role, tables, total = role_of(rule), weights_by_name(), 0.0
        if role.choice is not None and start < end:
            total = shipped_weights()[role.choice.kind] * latest[1].odds(role.choice, start, split, end)
        for name, contexts in latest[2].features(role, start, split, end):
            if (table := tables.get(name)) is not None:
                for context in contexts:
                    if context in table:
                        total += table[context]
        return min(round(total * _STEPS) / _STEPS, -rule.score)
