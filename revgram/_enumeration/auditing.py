"""Which sentences of a language `audit` has to parse.

Most words differ only in their meanings. A *sketch* of the grammar has no meanings, and one word for each
class of such words. Every tree of a sentence is a tree of its pattern there, so a pattern with one tree
clears all its sentences.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import groupby, islice, product
from typing import Final

from revgram._deduction.limits import Budget
from revgram._enumeration.sentences import Stream, sentences_within
from revgram._errors import LimitExceeded
from revgram._grammar.meanings import KindWithReadings
from revgram._grammar.rules import Grammar, Rule
from revgram._monitor.clarification import Clarification
from revgram._parsing.readings import parse
from revgram._search.results import Stats
from revgram._search.setup import Language, Setup
from revgram._terms.constraints import CONSTRAINTS
from revgram._terms.functor import OPERATOR
from revgram._terms.term import CLOSED, NAME, Compound, Term, features, rewrite, structure
from revgram._terms.unification import instantiate

_WORDS_FOR_CLASS: Final = 2  # with fewer on average, a sketch saves too little
_TWIN: Final = structure({NAME: "*twin*"}, CLOSED)


def _loosened(terms: tuple[Term, ...], meaning_feature: str) -> tuple[Term, ...]:
    dropped = {meaning_feature, CONSTRAINTS}

    def loosen(part: Term) -> Term:
        if type(part) is not Compound or dropped.isdisjoint(features(part)):
            return part
        return structure({k: v for k, v in features(part).items() if k not in dropped}, part.args[-1])

    return instantiate(tuple([rewrite(term, loosen) for term in terms]), {})


def _classes(rules: Counter[tuple[Term, ...]]) -> dict[str, list[str]]:
    """The words that have the same entries, by the first of them. A word in a longer rule stays alone."""
    entries: dict[str, set[object]] = {}
    for (mother, *daughters), copies in rules.items():
        for word in daughters:
            if type(word) is str:
                entries.setdefault(word, set()).add((mother, copies > 1) if len(daughters) == 1 else word)
    classes: dict[frozenset[object], list[str]] = {}
    for word, own in entries.items():
        classes.setdefault(frozenset(own), []).append(word)
    return {words[0]: words for words in classes.values()}


def _sketch(setup: Setup) -> tuple[Setup, dict[str, list[str]]] | None:
    """None where a text's readings do not follow from the trees of its tokens alone, or little is saved."""
    language, source = setup.language, setup.language.source
    words, key = language.grammar.words, source.meaning_feature
    plain_words = source.tokeniser == "whitespace" and all(word.split() == [word] for word in words)
    if source.lexicons or not plain_words or isinstance(language.grammar.kind, KindWithReadings):
        return None
    loose = Counter(_loosened((rule.mother, *rule.daughters), key) for rule in source.rules)
    classes = _classes(loose)
    has_operator = any(type(term) is Compound and term.flags & OPERATOR for terms in loose for term in terms)
    if has_operator or _WORDS_FOR_CLASS * len(classes) > len(words):
        return None
    rules = [Rule(_TWIN, ())]
    for (mother, *daughters), copies in loose.items():
        if all(word in classes for word in daughters if type(word) is str):
            rules.append(Rule(mother, tuple(daughters)))
            if copies > 1:  # rules that differed only in their meanings still make two trees
                rules.append(Rule(mother, (*daughters, _TWIN)))
    [start] = _loosened(setup.start.production.rule.daughters, key)
    sketch = Language(Grammar(tuple(rules), start, meaning_feature=key), language.registry)
    return Setup(sketch, replace(setup.options, start=None)), classes


class _Suspects:
    """The texts that may be ambiguous, shortest first. All shorter than `length` have been given."""

    def __init__(self, setup: Setup, longest: float, budget: Budget) -> None:
        self._setup = setup
        self._longest = longest
        self._budget = budget
        self.length = 0

    def __iter__(self) -> Iterator[str]:
        try:
            for tokens in self._tokens():
                self.length = len(tokens)
                self._budget.check()
                yield self._setup.language.tokeniser.join(tokens)
        except LimitExceeded as limit:
            message = f"the audit is complete only below {self.length} tokens: {limit}"
            raise LimitExceeded(message, limit.rules) from None

    def _tokens(self) -> Iterator[tuple[str, ...]]:
        given: set[tuple[str, ...]] = set()
        if sketch := _sketch(self._setup):
            try:
                yield from self._by_patterns(*sketch, given)
                return
            except LimitExceeded:
                self._budget.check()  # if there is time, only meanings keep the categories finite
        for sentence in sentences_within(self._setup, self.length, self._longest, self._budget):
            if sentence.tokens not in given:
                yield sentence.tokens

    def _by_patterns(
        self, sketch: Setup, classes: dict[str, list[str]], given: set[tuple[str, ...]]
    ) -> Iterator[tuple[str, ...]]:
        """Of one length, a sentence of each pattern comes first, as that tells more than many of one."""
        patterns = (sentence.tokens for sentence in sentences_within(sketch, 0, self._longest, self._budget))
        for self.length, group in groupby(patterns, len):
            rests = []
            for pattern in group:
                self._budget.check()
                if parse(sketch, pattern, sketch.budget(), Stats()).count_trees() > 1:
                    rests.append(pattern)
                    given.add(pattern)
                    yield pattern
            for pattern in rests:
                yield from islice(product(*[classes[word] for word in pattern]), 1, None)


def audit_language(
    setup: Setup, longest: float, check: Callable[[Iterable[str]], Iterable[Clarification]]
) -> Iterator[Clarification]:
    """What `check` finds among the suspects. Each finding has the limits to itself."""
    budget = setup.budget()
    return Stream(iter(check(_Suspects(setup, longest, budget))), budget)
