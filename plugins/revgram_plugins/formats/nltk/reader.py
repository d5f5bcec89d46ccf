"""Reads the rules and directives of a `.cfg`, `.fcfg` or `.pcfg` file."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from typing import Final

from revgram import GrammarError
from revgram.plugin import NAME, Grammar, Rule, Source, Term, category_name, features, structure
from revgram_plugins.formats.nltk.booleans import equate_booleans
from revgram_plugins.formats.nltk.categories import CategoryReader, expected_category
from revgram_plugins.formats.nltk.lines import Fault, locate, statements

_TOLERANCE: Final = 0.01
"""How far from 1 NLTK lets the probabilities of one category's rules add up."""

_SYMBOL: Final = re.compile(r"([\w/][\w/^<>-]*)\s*")
_ARROW: Final = re.compile(r"\s*->\s*")
_BAR: Final = re.compile(r"\|\s*")
_WORD: Final = re.compile(r"""("[^"]*"|'[^']*')\s*""")
_PROBABILITY: Final = re.compile(r"\[((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\]\s*")
_DIRECTIVE: Final = re.compile(r"%\s*(\S*)\s*")


class _SymbolReader:
    """Reads the categories of a grammar without features."""

    def __init__(self) -> None:
        self._made: dict[tuple[str, int], Term] = {}

    def read(self, text: str, offset: int, position: int) -> tuple[Term, int]:
        """The category at `offset`, and the offset after it. Its `position` in the rule numbers its rest."""
        found = _SYMBOL.match(text, offset)
        if not found:
            raise Fault(offset, expected_category(text, offset))
        key = found[1], position
        category = self._made.get(key)
        if category is None:
            category = self._made[key] = structure({NAME: found[1]}, position)
        return category, found.end()

    def close(self, terms: Sequence[Term]) -> tuple[tuple[Term, ...], tuple[int, ...]]:
        return tuple(terms), ()


class _RuleReader:
    """Reads a whole file into `rules` and `start`."""

    def __init__(self, source: Source, categories: CategoryReader | _SymbolReader, weighted: bool) -> None:
        self._source = source
        self._categories = categories
        self._weighted = weighted
        self._start: tuple[Term, int, int] | None = None
        self._totals: dict[Term, float] = {}
        self._seen: set[Hashable] = set()
        self.rules: list[Rule] = []
        for line, text in statements(source):
            try:
                if text[0] == "%":
                    self._directive(line, text)
                else:
                    self._rule(line, text)
            except Fault as fault:
                raise locate(source, line, fault) from None
        if not self.rules:
            raise source.error(GrammarError, 0, "the grammar has no rules; expected one such as S -> 'word'")
        self._check_totals()
        self.start = self._checked_start()

    def _directive(self, line: int, text: str) -> None:
        found = _DIRECTIVE.match(text)
        assert found is not None
        if found[1] != "start":
            raise Fault(found.start(1), "expected 'start', the only directive in this format")
        start, end = self._categories.read(text, found.end(), 0)
        if end < len(text):
            raise Fault(end, "expected the end of the line after the start category")
        self._start = start, line, found.end()

    def _rule(self, line: int, text: str) -> None:
        mother, offset = self._categories.read(text, 0, 0)
        arrow = _ARROW.match(text, offset)
        if not arrow:
            hint = "; put a space before it" if "->" in text[: offset + 1] else ""
            raise Fault(offset, f"expected '->'{hint}")
        for written, probability in self._alternatives(mother, text, arrow.end()):
            terms, names = self._categories.close(written)
            score = 0.0
            if self._weighted:
                self._totals[mother] = self._totals.get(mother, 0.0) + probability
                score = math.log(probability) if probability else -math.inf
            # NLTK's chart holds an edge once, so a rule that is written twice adds no trees.
            known = len(self._seen)
            self._seen.add((terms, names, score))
            if len(self._seen) > known:
                self.rules.append(Rule(terms[0], terms[1:], None, score, self._source.file, line))

    def _alternatives(self, mother: Term, text: str, offset: int) -> Iterator[tuple[list[Term], float]]:
        """The mother and daughters of each alternative, and its probability."""
        terms, probability = [mother], 0.0
        while offset < len(text):
            first = text[offset]
            if first in "\"'":
                if not (found := _WORD.match(text, offset)):
                    raise Fault(offset, "expected a closing quote for this word")
                if word := found[1][1:-1]:
                    terms.append(word)
                offset = found.end()
            elif first == "|" and (found := _BAR.match(text, offset)):
                yield terms, probability
                terms, probability, offset = [mother], 0.0, found.end()
            elif first == "[" and self._weighted:
                found = _PROBABILITY.match(text, offset)
                if not found or float(found[1]) > 1:
                    raise Fault(offset, "expected a probability from 0 to 1, such as [0.5]")
                probability, offset = float(found[1]), found.end()
            else:
                daughter, offset = self._categories.read(text, offset, len(terms))
                terms.append(daughter)
        yield terms, probability

    def _check_totals(self) -> None:
        for mother, total in self._totals.items():
            if not 1 - _TOLERANCE < total < 1 + _TOLERANCE:
                line = next(rule.line for rule in self.rules if rule.mother == mother)
                message = f"the probabilities of {category_name(mother)} add up to {total:g}; expected 1"
                raise locate(self._source, line or 1, Fault(0, message))

    def _checked_start(self) -> Term:
        if self._start is None:
            return self.rules[0].mother
        start, line, offset = self._start
        name = category_name(start)
        if name is not None and not any(category_name(rule.mother) in (name, None) for rule in self.rules):
            raise locate(self._source, line, Fault(offset, f"the start category {name} has no rules"))
        return self._categories.close([start])[0][0]


def read_grammar(source: Source, dialect: str) -> Grammar:
    """The grammar in `source`. The `dialect` is "cfg", "fcfg" or "pcfg"."""
    if dialect == "fcfg":
        return _read_feature_grammar(source)
    found = _RuleReader(source, _SymbolReader(), weighted=dialect == "pcfg")
    return Grammar(tuple(found.rules), found.start, file=source.file)


def _read_feature_grammar(source: Source) -> Grammar:
    categories = CategoryReader()
    found = _RuleReader(source, categories, weighted=False)
    if categories.slashed:
        categories = CategoryReader(gapless=frozenset(categories.slashed))
        found = _RuleReader(source, categories, weighted=False)
    rules, start = equate_booleans(found.rules, found.start)
    meaning_feature = _meaning_feature(rules)
    if not categories.has_literals:
        return Grammar(rules, start, meaning_feature, file=source.file)

    from revgram_plugins.meanings import kind_of

    kind, notation = kind_of(rules, meaning_feature)
    return Grammar(rules, start, meaning_feature, kind, notation, file=source.file)


def _meaning_feature(rules: Sequence[Rule]) -> str:
    """`SEM` or `sem`, whichever more mothers have."""
    uses = Counter(key for rule in rules for key in features(rule.mother).keys() & {"SEM", "sem"})
    return "SEM" if uses["SEM"] > uses["sem"] else "sem"
