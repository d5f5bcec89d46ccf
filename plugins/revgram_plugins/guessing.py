"""The lexicon `guess`: an unknown word may be in any of the grammar's open classes, and means itself."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Final

from revgram.plugin import (
    Compound,
    Grammar,
    Lexicon,
    Rule,
    Term,
    compound,
    features,
    functor,
    hookimpl,
    instantiate,
    rewrite,
    structure,
    subterms,
    unify,
)

_SAMPLE: Final = "<word>"
_MOST_CLASSES: Final = 40
_RAREST_SHARE: Final = 1 / 20  # of the largest class


def _symbol(term: Term) -> str | None:
    if type(term) is Compound:
        return term.functor.name if term.functor.kind == "term" else None
    return term if type(term) is str else None


def _symbols(meaning: Term) -> list[str]:
    return list(dict.fromkeys(symbol for part in subterms(meaning) if (symbol := _symbol(part))))


def _renamed(term: Term, old: str, new: str) -> Term:
    def change(part: Term) -> Term:
        if _symbol(part) != old:
            return part
        return compound(functor("term", new, part.functor.keys), part.args) if type(part) is Compound else new

    return rewrite(term, change)


class Guesses:
    """A class is the category of a one-word entry, apart from the rarest symbol in its meaning."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._is_needed = "dictionary" not in grammar.lexicons  # which guesses by a word's shape
        self._key = grammar.meaning_feature
        self._known = {word for rule in grammar.rules for word in rule.daughters if type(word) is str}

    @cached_property
    def _classes(self) -> list[tuple[Term, float]]:
        """Each open class, with the log of its share of the words."""
        if not self._is_needed:
            return []
        mothers = [rule.mother for rule in self._grammar.rules if rule.lexical and len(rule.daughters) == 1]
        meanings = [features(mother).get(self._key, 0) for mother in mothers]
        uses = Counter(symbol for meaning in set(meanings) for symbol in _symbols(meaning))
        sizes: Counter[Term] = Counter()
        for mother, meaning in zip(mothers, meanings, strict=True):
            own = min(reversed(_symbols(meaning)), key=uses.__getitem__, default=None)
            if own is not None and type(mother) is Compound:
                values = features(mother) | {self._key: _renamed(meaning, own, _SAMPLE)}
                sizes[instantiate((structure(values, mother.args[-1]),), {})[0]] += 1
            elif not uses:  # among words with meanings, one with none is a function word
                sizes[instantiate((mother,), {})[0]] += 1
        largest = sizes.most_common(_MOST_CLASSES)
        return [(c, math.log(n / sizes.total())) for c, n in largest if n >= largest[0][1] * _RAREST_SHARE]

    def by_word(self, word: str) -> Iterator[Rule]:
        if word == _SAMPLE or (word not in self._known and word[:1].isalpha() and len(word.split()) == 1):
            for category, score in self._classes:
                yield Rule(_renamed(category, _SAMPLE, word), (word,), "guess", score)

    def by_meaning(self, meaning: Term | None) -> Iterator[Rule]:
        if meaning is None:
            yield from self.by_word(_SAMPLE)
            return
        top = _symbol(meaning)
        for word in [top] if top is not None else _symbols(meaning):
            for entry in self.by_word(word):
                if top is None or unify(features(entry.mother).get(self._key, 0), meaning, {}):
                    yield entry


@hookimpl
def revgram_lexicons() -> dict[str, Callable[[Grammar], Lexicon]]:
    return {"guess": Guesses}
