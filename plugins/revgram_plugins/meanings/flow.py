"""How a grammar's rules pass meanings on, and whether that lets them be run backwards."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property

from revgram import GrammarError
from revgram.plugin import Compound, Grammar, Rule, Term, features, subterms
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.containers import SET, UNION, UNSORTED_SET, is_container, sequence


def _occurrences(terms: Iterable[Term]) -> Counter[Term]:
    """How often each variable is written in the terms."""
    counts: Counter[Term] = Counter()
    for term in terms:
        copies = Counter([id(term)])
        if type(term) is int:
            counts[term] += 1
        for part in reversed(list(subterms(term))):  # each compound before its arguments
            for arg in part.args if type(part) is Compound else ():
                if type(arg) is int:
                    counts[arg] += copies[id(part)]
                else:
                    copies[id(arg)] += copies[id(part)]
    return counts


def _erases(term: Term) -> bool:
    """Whether the term has a lambda abstraction that never uses its variable."""
    loose: dict[int, int] = {}  # for each node, a bit for each index that is bound outside it
    for part in subterms(term):
        if ex.is_logic(part):
            used = 1 << (ex.reach(part) - 1) if part.functor.name == ex.BOUND else 0
            for arg in part.args:
                used |= loose.get(id(arg), 0)
            if part.functor.name == ex.LAMBDA and not used & 1:
                return True
            loose[id(part)] = used >> ex.binds(part)
    return False


class Flow:
    """Facts about all the rules, each worked out when generation first needs it."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    def require_reversible(self) -> None:
        """Raise `GrammarError` if reduction can lose a part of a phrase's meaning."""
        if (rule := self._erasing) is not None:
            raise GrammarError(
                f"cannot generate from a meaning: the rule {rule} has a lambda abstraction that never uses "
                "its variable. That erases its argument, so a sentence's meaning does not tell which "
                "phrases it has",
                rule.file,
                rule.line,
            )

    @cached_property
    def _erasing(self) -> Rule | None:
        return next((rule for rule in self._grammar.rules if any(map(_erases, _categories(rule)))), None)

    @cached_property
    def has_sets(self) -> bool:
        """Whether two equal parts of a meaning can become one."""
        return any(
            is_container(part) and part.functor in (SET, UNSORTED_SET, UNION) for part in self._values()
        )

    @cached_property
    def has_empties(self) -> bool:
        """Whether a variable can come to stand for no pieces at all."""
        empty = sequence(())
        found = (part == empty or (type(part) is str and not part.strip()) for part in self._values())
        return bool(self._grammar.lexicons) or any(found)

    def _values(self) -> Iterator[Term]:
        categories = {category for rule in self._grammar.rules for category in _categories(rule)}
        return (part for category in categories for part in subterms(category))

    @cached_property
    def upward(self) -> bool:
        """Whether meanings only pass from daughters to mothers, and only structures are taken apart."""
        tested = any(type(meaning) is not int for meaning in self._meanings([self._grammar.start]))
        return not tested and all(map(self._is_upward, self._grammar.rules))

    @cached_property
    def variables_stay(self) -> bool:
        """Whether meanings pass upwards whole, so that a variable left in a phrase's is never bound."""
        received = (meaning for rule in self._grammar.rules for meaning in self._meanings(rule.daughters))
        return self.upward and all(type(meaning) is int for meaning in received)

    def _meanings(self, categories: Iterable[Term]) -> Iterator[Term]:
        key = self._grammar.meaning_feature
        return (values[key] for values in map(features, categories) if key in values)

    def _is_upward(self, rule: Rule) -> bool:
        categories = _categories(rule)
        if any(type(category) is int for category in categories):
            return False
        for part in (part for meaning in self._meanings(rule.daughters) for part in subterms(meaning)):
            if type(part) is str or (type(part) is Compound and part.functor.kind != "structure"):
                return False
        # Outside the mother's meaning, a variable of any meaning may be written once, in a daughter's.
        # A category's rest counts as such a variable: it holds the meaning if the rule names none.
        built = _occurrences(self._meanings([rule.mother]))
        elsewhere = _occurrences(categories) - built
        sources = set(_occurrences(self._meanings(rule.daughters)))
        sources.update(category.args[-1] for category in categories if type(category) is Compound)
        return all(elsewhere[variable] == (variable in sources) for variable in (*built, *sources))


def _categories(rule: Rule) -> list[Term]:
    return [rule.mother, *[daughter for daughter in rule.daughters if type(daughter) is not str]]
