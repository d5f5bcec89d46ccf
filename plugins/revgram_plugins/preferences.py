"""Preferences between wordings, for `prefer=`. Each gives the cost of one use of a rule."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from revgram import Reading, Utterance
from revgram.plugin import Preference, Rule, hookimpl

_FAMILIAR_WORD: Final = 1 / 16
_NEW_CONSTRUCTION: Final = 1 / 4


def short(rule: Rule) -> float:
    """The fewest words, whatever the grammar's scores."""
    return sum(isinstance(daughter, str) for daughter in rule.daughters)


def like(turns: Iterable[Reading | Utterance]) -> Preference:
    """The words and constructions of these turns, of which the last counts most.

    A new word costs 1, and a new rule a quarter of that. Those of earlier turns cost up to half as much.
    """
    costs: dict[object, float] = {}
    for age, turn in reversed(list(enumerate(reversed(list(turns))))):
        used = [*map(str.casefold, turn.tokens), *(phrase.rule for phrase in turn.phrases())]
        costs |= dict.fromkeys(used, age / (age + 1) / 2)

    def cost(rule: Rule) -> float:
        words = [costs.get(word.casefold(), 1) for word in rule.daughters if isinstance(word, str)]
        return sum(words) + _FAMILIAR_WORD * len(words) + _NEW_CONSTRUCTION * costs.get(rule, 1)

    return cost


@hookimpl
def revgram_preferences() -> dict[str, Preference]:
    return {"short": short}
