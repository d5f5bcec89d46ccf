"""All that a grammar derives up to a length: every rule is tried on all phrases, until nothing is new."""

import math
from functools import cache, lru_cache
from itertools import product

from oracle.values import Var, normal_form, size, structure, unified

_LARGEST_CATEGORY = 40
_MOST_PHRASES = 200
_MOST_MATCHES = 8_000


@lru_cache(maxsize=100_000)
def _advance(categories, found):
    """A rule's mother and later daughters, once its next daughter is this category."""
    categories = unified(categories, 1, found)
    return categories and unified((categories[0], *categories[2:]), 0, Var("anything"))


def _meaning(category):
    """The meaning of a sentence with this category, or None if it is not of the start category."""
    found = _advance((Var("m"), structure("S", sem=Var("m"))), category)
    return found and normal_form(found[0])


def shape(tree):
    """One of the engine's trees as the oracle gives them: its rule's number, and then its phrases."""
    return (int(tree.rule.label[1:]), *(shape(c) for c in tree.children if not isinstance(c, str)))


class Language:
    """The sentences of up to `max_length` words. Sentences are texts, and so are meanings.

    If phrases grew without end, or were too many, it is not `exact`: all that it says is derivable is so,
    but there may be more.
    """

    def __init__(self, grammar, max_length=4):
        self.grammar = grammar
        self.max_length = max_length
        self.exact = True
        self._ways = {}  # for a category with its words, each rule and tuple of phrases that derives it
        self._matches_left = _MOST_MATCHES
        while self._grow():
            pass
        self._roots = {}
        for phrase in self._ways:
            if meaning := _meaning(phrase[0]):
                self._roots.setdefault(" ".join(phrase[1]), {})[phrase] = meaning
        self.sentences = sorted(self._roots, key=lambda text: (len(text.split()), text))
        self.meanings = sorted({m for roots in self._roots.values() for m in roots.values()})
        self._scores = self._best_scores()

    def _repr_pretty_(self, printer, cycle):
        printer.text(f"Language({self.grammar!r}, {self.max_length})")

    def _grow(self):
        known = {}
        for category, words in self._ways:
            known.setdefault(category, []).append(words)
        before = len(self._ways)
        for number, rule in enumerate(self.grammar.rules):
            for category, words, phrases in self._matches(rule.categories, rule.daughters, (), known):
                if size(category) > _LARGEST_CATEGORY or len(self._ways) > _MOST_PHRASES:
                    self.exact = False
                    return False
                self._ways.setdefault((category, words), {})[number, phrases] = None
        return len(self._ways) > before

    def _matches(self, categories, daughters, words, known):
        self._matches_left -= 1
        if self._matches_left < 0:
            self.exact = False
        elif not categories or len(words) > self.max_length:
            return
        elif not daughters:
            yield categories[0], words, ()
        elif isinstance(daughters[0], str):
            yield from self._matches(categories, daughters[1:], (*words, daughters[0]), known)
        else:
            for category, wordings in known.items():
                fitting = [own for own in wordings if len(words + own) <= self.max_length]
                rest = fitting and _advance(categories, category)
                for own in fitting if rest else ():
                    for mother, whole, phrases in self._matches(rest, daughters[1:], words + own, known):
                        yield mother, whole, ((category, own), *phrases)

    def _best_scores(self):
        scores = dict.fromkeys(self._ways, -math.inf)
        before = None
        while before != scores:
            before = dict(scores)
            for phrase, ways in self._ways.items():
                scores[phrase] = max(
                    math.log(self.grammar.rules[number].weight) + sum(scores[part] for part in parts)
                    for number, parts in ways
                )
        return scores

    def readings(self, text):
        """The meanings of a text, each with its best score."""
        found = {}
        for phrase, meaning in self._roots.get(text, {}).items():
            found[meaning] = max(found.get(meaning, -math.inf), self._scores[phrase])
        return found

    def wordings(self, meaning, unambiguous=False):
        """The texts with a meaning, each with its best score."""
        readings = {text: self.readings(text) for text in self.sentences}
        return {
            text: found[meaning]
            for text, found in readings.items()
            if meaning in found and (len(found) == 1 or not unambiguous)
        }

    def count_trees(self, text):
        path = set()

        @cache
        def count(phrase):
            if phrase in path:
                return math.inf
            path.add(phrase)
            total = sum(math.prod(map(count, parts)) for _, parts in self._ways[phrase])
            path.discard(phrase)
            return total

        return sum(map(count, self._roots.get(text, ())))

    def trees(self, text):
        """The shapes of all trees of a text, which must have finitely many."""

        def shapes(phrase):
            ways = self._ways[phrase]
            return [(number, *below) for number, parts in ways for below in product(*map(shapes, parts))]

        return [tree for root in self._roots.get(text, ()) for tree in shapes(root)]

    def replay(self, tree):
        """The text and meaning that a shape derives, of any length; None if it is no derivation."""

        def derive(number, *below):
            rule, below = self.grammar.rules[number], iter(below)
            categories, words = rule.categories, []
            for daughter in rule.daughters:
                category, own = (None, [daughter]) if isinstance(daughter, str) else derive(*next(below))
                words += own
                if not isinstance(daughter, str):
                    categories = categories and category and _advance(categories, category)
            return categories and categories[0], words

        category, words = derive(*tree)
        meaning = category and _meaning(category)
        return meaning and (" ".join(words), meaning)
