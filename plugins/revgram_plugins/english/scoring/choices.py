"""The log odds of a tag, a host or a pair of conjuncts against the best one at that word."""

from __future__ import annotations

from functools import partial
from typing import Final

from revgram_plugins.english.scoring.model import Weights, score
from revgram_plugins.english.scoring.roles import Choice
from revgram_plugins.english.scoring.sentence import CONJUNCTIONS, Head, Sentence

_JOINING: Final = CONJUNCTIONS | {","}
_FLOOR: Final = -5.0
"""The tags that the heads are found by can be wrong, so no one choice may count for more."""


class Choices:
    """The choices in one sentence. Each is scored once, however many phrases share it."""

    def __init__(self, sentence: Sentence, weights: Weights) -> None:
        self._sentence = sentence
        self._score = partial(score, weights)
        self._attachments: dict[int, tuple[float, dict[Head, float]]] = {}
        self._pairs: dict[int, tuple[float, dict[tuple[Head, Head], float]]] = {}

    def odds(self, choice: Choice, start: int, split: int, end: int) -> float:
        kind, tag, words = choice
        if kind == "tag":
            odds = self._tag(tag, start)
        elif kind == "attachment":
            odds = self._attachment(tag, start, split - words, end)
        else:
            odds = self._coordination(tag, start + words, split, end)
        return min(0.0, max(_FLOOR, odds))

    def _tag(self, tag: str, at: int) -> float:
        """The entry has the word's own odds already, so only what the neighbours tell is added."""
        context = self._sentence.contexts[at]
        return context[tag] - max(context.values()) if len(context) > 1 and tag in context else 0.0

    def _attachment(self, part_of_speech: str, start: int, at: int, end: int) -> float:
        sentence = self._sentence
        if not start < at < end:
            return 0.0
        if at not in self._attachments:
            hosts = {head: self._score(sentence.attachment(head, at)) for head in sentence.heads_before(at)}
            self._attachments[at] = max(hosts.values(), default=_FLOOR), hosts
        best, hosts = self._attachments[at]
        host = sentence.head(part_of_speech, start, at)
        if host not in hosts:
            hosts[host] = self._score(sentence.attachment(host, at))
        return hosts[host] - best

    def _coordination(self, part_of_speech: str, start: int, split: int, end: int) -> float:
        """The conjunct before `split`, and the one that follows it."""
        sentence = self._sentence
        at = split + (split + 2 < end and sentence.texts[split + 1] in CONJUNCTIONS)
        if not start < split <= at < end - 1 or sentence.texts[at] not in _JOINING:
            return 0.0
        if at not in self._pairs:
            pairs = {pair: self._joined(pair, at) for pair in sentence.conjuncts(at)}
            self._pairs[at] = max(pairs.values(), default=_FLOOR), pairs
        best, pairs = self._pairs[at]
        pair = sentence.head(part_of_speech, start, split), sentence.head(part_of_speech, at + 1, end)
        if pair not in pairs:
            pairs[pair] = self._joined(pair, at)
        return pairs[pair] - best

    def _joined(self, pair: tuple[Head, Head], conjunction: int) -> float:
        return self._score(self._sentence.coordination(pair[0], conjunction, pair[1]))
