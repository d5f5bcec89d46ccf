"""Scores each use of a rule by how much less likely it is than the best choice at that word.

So the likeliest tag of a word, host of a modifier and pair of conjuncts cost nothing, and the gap between two
readings is the log of the odds between them. A rule is recognised by the names of its categories.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from typing import Final, TypeAlias

from revgram.plugin import Grammar, Rule, RuleUse, category_name, features
from revgram_plugins.english.scoring.model import score, shipped_weights
from revgram_plugins.english.scoring.sentence import CONJUNCTIONS, Head, Sentence
from revgram_plugins.english.scoring.tagging import look_up
from revgram_plugins.vocabulary import dictionary_of

_HEADS: Final = {
    **dict.fromkeys(
        ("Nom", "NP", "DP", "Dropped", "Unmodified", "Awaiting", "Kind", "PP", "Adjunct"), "noun"
    ),
    **dict.fromkeys(("VP", "Fin", "Verb", "Verbless", "Infinitive", "Participle"), "verb"),
    **dict.fromkeys(("AP", "Attribute", "State"), "adjective"),
    "S": "clause",
}
"""The part of speech of the word that stands for a phrase of each category."""

_HOSTS: Final = frozenset({"Nom", "NP", "DP", "Awaiting", "VP", "Verbless", "AP", "State"})
_MODIFIERS: Final = frozenset(
    {"PP", "Adjunct", "Agent", "Recipient", "Topic", "Relative", "Reduced", "Bracket"}
    | {"Attached", "Bracketed", "Complement", "Directed", "Infinitive", "Required", "Selectable", "ToDo"}
)
_AFTER_PREPOSITION: Final = frozenset({"Complement_phrase", "PObject"})
_LATER_CONJUNCTS: Final = ("rest", "tail", "end")
_WORD_TAGS: Final = {"noun": "noun", "name": "noun", "adjective": "adjective", "adverb": "adverb"}

_FLOOR: Final = -5.0
"""The tags that the heads are found by can be wrong, so no one choice may count for more."""

_REMEMBERED: Final = 20_000

_Role: TypeAlias = Callable[["_Choices", int, int, int], float]


class _Choices:
    """The choices in one sentence. Each is scored once, however many phrases share it."""

    def __init__(self, sentence: Sentence) -> None:
        self._sentence = sentence
        self._score = partial(score, shipped_weights())
        self._attachments: dict[int, tuple[float, dict[Head, float]]] = {}
        self._pairs: dict[int, tuple[float, dict[tuple[Head, Head], float]]] = {}
        self.scores: dict[tuple[_Role, int, int, int], float] = {}

    def tag(self, start: int, split: int, end: int, tag: str) -> float:
        """The entry has the word's own odds already, so only what the neighbours tell is added."""
        context = self._sentence.contexts[start]
        return context[tag] - max(context.values()) if tag in context else 0.0

    def attachment(self, start: int, split: int, end: int, part_of_speech: str, back: int) -> float:
        """The modifier begins `back` words before the last daughter."""
        sentence, at = self._sentence, split - back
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

    def coordination(self, start: int, split: int, end: int, part_of_speech: str, skip: int) -> float:
        """The conjunct before `split`, which begins after `skip` words, and the one that follows it."""
        sentence = self._sentence
        at = split + (split + 2 < end and sentence.texts[split + 1] in CONJUNCTIONS)
        if not start + skip < split <= at < end - 1 or sentence.texts[at] not in (*CONJUNCTIONS, ","):
            return 0.0
        if at not in self._pairs:
            pairs = {pair: self._joined(pair, at) for pair in sentence.conjuncts(at)}
            self._pairs[at] = max(pairs.values(), default=_FLOOR), pairs
        best, pairs = self._pairs[at]
        pair = sentence.head(part_of_speech, start + skip, split), sentence.head(part_of_speech, at + 1, end)
        if pair not in pairs:
            pairs[pair] = self._joined(pair, at)
        return pairs[pair] - best

    def _joined(self, pair: tuple[Head, Head], conjunction: int) -> float:
        return self._score(self._sentence.coordination(pair[0], conjunction, pair[1]))


@lru_cache(maxsize=_REMEMBERED)
def _role(rule: Rule) -> _Role | None:
    """Which choice a use of this rule makes, if any."""
    name = category_name(rule.mother) or ""
    stem, _, ending = name.rpartition("_")
    if rule.lexical:
        tag = features(rule.mother).get("form") if ending == "verb" else _WORD_TAGS.get(ending)
        return _shared(_Choices.tag, tag=tag) if tag and len(rule.daughters) == 1 else None
    if len(rule.daughters) < 2:
        return None
    last, skip = category_name(rule.daughters[-1]) or "", int(type(rule.daughters[0]) is str)
    if last.rpartition("_")[2] in _LATER_CONJUNCTS and stem in _HEADS and len(rule.daughters) == 2 + skip:
        return _shared(_Choices.coordination, part_of_speech=_HEADS[stem], skip=skip)
    back = int(last in _AFTER_PREPOSITION and len(rule.daughters) > 2)
    if name in _HOSTS and (last in _MODIFIERS or back):
        return _shared(_Choices.attachment, part_of_speech=_HEADS[name], back=back)
    return None


@cache
def _shared(method: Callable[..., float], **settings: object) -> _Role:
    """One object for all the rules that make the same choice, so that they share their scores."""
    return partial(method, **settings)


class EnglishScorer:
    def __init__(self, grammar: Grammar) -> None:
        self._look_up = lru_cache(_REMEMBERED)(partial(look_up, dictionary_of(grammar)))
        self._latest: tuple[Sequence[str], _Choices] | None = None

    def __call__(self, use: RuleUse) -> float:
        role = _role(use.rule)
        if role is None or use.start >= use.end:
            return 0.0
        latest = self._latest  # another thread may replace it
        if latest is None or latest[0] is not use.tokens:
            sentence = Sentence([self._look_up(token) for token in use.tokens], shipped_weights())
            latest = self._latest = use.tokens, _Choices(sentence)
        choices, key = latest[1], (role, use.start, use.split, use.end)
        if key not in choices.scores:
            choices.scores[key] = min(0.0, max(_FLOOR, role(choices, use.start, use.split, use.end)))
        return choices.scores[key]
