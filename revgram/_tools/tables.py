"""The tables that `complete`, `check` and `explain` work from, made once for a grammar."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from typing import Final
from weakref import WeakKeyDictionary

from revgram._deduction.limits import Budget
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production
from revgram._grammar.rules import Rule
from revgram._grammar.tokens import ListingLexicon
from revgram._search.setup import Setup
from revgram._terms.hiding import hide
from revgram._terms.term import Term
from revgram._terms.unification import CATEGORY_VARIABLES, instantiate
from revgram._tools.expansion import expand, samples
from revgram._tools.recogniser import Recogniser
from revgram._tools.spines import MOST_REMEMBERED, Spines

_MOST_STARTS: Final = 4


class Tables:
    """What the tools work out once for a grammar and a start category."""

    def __init__(self, grammar: CompiledGrammar, answer: Production, budget: Budget) -> None:
        self.expansion = expand(grammar, answer, budget)
        self._grammar = grammar
        self._answer = answer
        self._spines: Spines | None = None

    def spines(self, budget: Budget) -> Spines:
        if self._spines is None or self._spines.size > MOST_REMEMBERED:
            self._spines = Spines(self._grammar, self._answer, budget)
        return self._spines

    @cached_property
    def recogniser(self) -> Recogniser:
        return Recogniser(self.expansion, partial(_stand_ins, self._grammar, self._samples))

    def with_listed(self, tokens: Sequence[str]) -> Sequence[str]:
        """The tokens, and the listed words of each class whose samples are all among them."""
        if not self._listed:
            return tokens
        found = set(tokens)
        fitting = [name for name, words in self._samples.items() if found.issuperset(words)]
        return sorted(found.union(*[self._listed.get(name, ()) for name in fitting]))

    @cached_property
    def _samples(self) -> dict[Term, list[str]]:
        return _by_class(self._grammar, [entry.rule for entry in samples(self._grammar)])

    @cached_property
    def _listed(self) -> dict[Term, list[str]]:
        lexicons = [lexicon for lexicon in self._grammar.lexicons if isinstance(lexicon, ListingLexicon)]
        return _by_class(self._grammar, (entry for lexicon in lexicons for entry in lexicon.listed()))


def _by_class(grammar: CompiledGrammar, entries: Iterable[Rule]) -> dict[Term, list[str]]:
    """The first words of some entries."""
    classes: dict[Term, list[str]] = {}
    for entry in entries:
        classes.setdefault(_word_class(grammar, entry), []).append(str(entry.daughters[0]))
    return classes


def _word_class(grammar: CompiledGrammar, entry: Rule) -> Term:
    return hide(instantiate((entry.mother,), {}, CATEGORY_VARIABLES)[0], grammar.meaning_feature, 0)


def _stand_ins(grammar: CompiledGrammar, classes: dict[Term, list[str]], token: str) -> list[str]:
    """A token itself, and a sample of each open class that it is in."""
    entries = [entry for lexicon in grammar.lexicons for entry in lexicon.by_word(token)]
    alike = [classes.get(_word_class(grammar, entry), []) for entry in entries]
    # A sample that the rules have as a word of their own would let the token do more than it can.
    return [token, *[min(words, key=grammar.words.__contains__) for words in alike if words]]


_tables: WeakKeyDictionary[object, dict[Term, Tables]] = WeakKeyDictionary()
_lock = threading.Lock()


def tables(setup: Setup) -> Tables:
    """They last as long as the language does."""
    grammar, answer = setup.language.grammar, setup.start.production
    with _lock:
        by_start = _tables.setdefault(setup.language, {})
    found = by_start.get(answer.rule.daughters[0])
    if found is None:
        budget = setup.budget()
        found = budget.run(lambda: Tables(grammar, answer, budget))
        if len(by_start) >= _MOST_STARTS:
            by_start.clear()
        by_start[answer.rule.daughters[0]] = found
    return found
