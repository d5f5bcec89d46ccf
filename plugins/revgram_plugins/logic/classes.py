"""The word classes of the logic grammar, and which symbols have a word in each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Final

from revgram.plugin import Compound, Rule, Term, category_name, features
from revgram_plugins.logic.formulas import EQUALS, Symbol
from revgram_plugins.logic.slots import CLAUSE, COMPLEMENT, VERBAL

MANY: Final = 3

PREDICATE_CLASSES: Final = {
    "statement_name": (CLAUSE, 0),
    "relation_name": (CLAUSE, MANY),
    **dict.fromkeys(("noun", "mass_noun", "adjective", "predicate_adjective", "adverb"), (COMPLEMENT, 1)),
    **dict.fromkeys(("relation_noun", "relation_adjective", "preposition"), (COMPLEMENT, 2)),
    **dict.fromkeys(("intransitive_verb", "past_intransitive_verb"), (VERBAL, 1)),
    **dict.fromkeys(("transitive_verb", "past_transitive_verb"), (VERBAL, 2)),
    **dict.fromkeys(("ditransitive_verb", "past_ditransitive_verb"), (VERBAL, 3)),
}
"""For each class, the category that its words head and the arity of their predicates."""


def served(category: str, name: str) -> list[Symbol]:
    """The symbols that a word can say, in the form that `general` gives them."""
    if category in ("name", "function_noun"):
        return [Symbol(name, False, category != "name")]
    arities = (MANY, MANY + 1) if category == "relation_name" else PREDICATE_CLASSES[category][1:]
    return [Symbol(name, True, arity) for arity in arities]


def general(symbol: Symbol) -> Symbol:
    """One word serves a function of any arity, and one serves all long relations."""
    return symbol._replace(arity=min(symbol.arity, MANY + 1 if symbol.is_predicate else 1))


def words_in(rules: Iterable[Rule]) -> Iterator[tuple[Rule, str, str]]:
    """The entries of word classes, each with its class and its symbol's name."""
    return filter(None, map(_word, rules))


@lru_cache(maxsize=50_000)
def _word(rule: Rule) -> tuple[Rule, str, str] | None:
    category = category_name(rule.mother) or ""
    if category in PREDICATE_CLASSES or category in ("name", "function_noun"):
        return rule, category, str(features(rule.mother).get("sem"))
    return None


class Classes:
    """What a grammar's words can do for each predicate."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.nouns: set[Term] = set()
        self.mass_nouns: set[Term] = set()
        self.adjectives: set[Term] = set()
        self._heads: dict[tuple[Term, int], set[int]] = {(EQUALS, 2): {COMPLEMENT}}
        for _, category, name in words_in(rules):
            if category in PREDICATE_CLASSES:
                head, arity = PREDICATE_CLASSES[category]
                self._heads.setdefault((name, arity), set()).add(head)
            if category in ("noun", "mass_noun"):
                self.nouns.add(name)
            if category in ("mass_noun", "adjective"):
                (self.adjectives if category == "adjective" else self.mass_nouns).add(name)

    def allow(self, category: int, atom: Compound) -> bool:
        """A predicate with no word is tried everywhere, so that the engine can report it."""
        arity = len(atom.args) - 1
        heads = self._heads.get((atom.args[0], min(arity, MANY)))
        return heads is None or category in heads
