"""What each token of a sentence may be, and how likely that is beside its neighbours.

A tag is "noun", "adjective", "adverb", a form of a verb, or "other" for a word that the rules spell.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Final, NamedTuple

from revgram_plugins.english.scoring.model import Weights, score
from revgram_plugins.vocabulary import Dictionary, Word, rarity

VERB_TAGS: Final = frozenset({"base", "present", "past", "participle", "ing"})

_PARTS: Final = {"noun": "noun", "name": "noun", "adjective": "adjective", "adverb": "adverb"}
_EDGE: Final = "#"
_AUXILIARIES: Final = frozenset(
    {"is", "are", "was", "were", "has", "have", "does", "do", "did"}
    | {"shall", "must", "should", "will", "would", "may", "might", "can", "could"}
)


class Token(NamedTuple):
    """What the dictionary knows of a token."""

    text: str
    priors: dict[str, float]
    """The log weight of each tag that it may have."""
    shape: str
    """What its neighbours go by: a function word itself, or else its tags."""
    rows: Sequence[Word]
    is_plural: bool

    def row(self, part_of_speech: str) -> Word | None:
        return next((row for row in self.rows if row.part_of_speech == part_of_speech), None)


def look_up(dictionary: Dictionary, text: str) -> Token:
    rows = sorted(dictionary.rows_of(text) or dictionary.guessed_rows(text), key=lambda row: -row.weight)
    priors: dict[str, float] = {}
    is_plural = False
    for row in rows:
        forms = [form for form, spellings in row.forms().items() if text in spellings]
        is_plural |= forms == ["plural"]
        weight = row.weight * rarity(dictionary.words(row.spelling)).get(row.part_of_speech, 1.0)
        for tag in forms if row.part_of_speech == "verb" else [_PARTS.get(row.part_of_speech, "other")]:
            priors[tag] = max(priors.get(tag, -math.inf), math.log(weight))
    if "other" in priors or dictionary.is_function_word(text) or not any(map(str.isalnum, text)):
        return Token(text, priors | {"other": 0.0}, text, rows, False)
    if not priors:
        return Token(text, {"noun": 0.0}, "number" if text[0].isdigit() else "name", rows, False)
    likeliest = [tag for tag in sorted(priors) if priors[tag] > max(priors.values()) - 1]
    shape = "+".join(likeliest).replace("noun", "plural" if is_plural else "noun")
    return Token(text, priors, "name" if shape == "noun" and not text.islower() else shape, rows, is_plural)


def tag_features(tokens: Sequence[Token], at: int) -> Callable[[str], list[str]]:
    """What gives the features of each tag for one token."""
    far, before, own, after, beyond = [
        tokens[place].shape if 0 <= place < len(tokens) else _EDGE for place in range(at - 2, at + 3)
    ]
    has_verb = any(token.text in _AUXILIARIES for token in tokens[max(0, at - 12) : at])
    awaits_verb = any(token.text in _AUXILIARIES for token in tokens[at + 1 : at + 7])
    contexts = (
        "",
        f"={own}",
        f"<{before}",
        f">{after}",
        f"<<{far}",
        f">>{beyond}",
        f"<{far},{before}",
        f"<{before}>{after}",
        f"<{before}={own}",
        f"={own}>{after}",
        f"verbs:{has_verb:d}{awaits_verb:d}",
    )
    return lambda tag: [f"{tag}:{context}" for context in contexts]


def context_scores(weights: Weights, tokens: Sequence[Token], at: int) -> dict[str, float]:
    """What its neighbours add to the log weight of each tag of a token."""
    if len(tokens[at].priors) == 1:
        return dict.fromkeys(tokens[at].priors, 0.0)
    features = tag_features(tokens, at)
    return {tag: score(weights, features(tag)) for tag in tokens[at].priors}
