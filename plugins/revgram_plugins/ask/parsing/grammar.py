"""The question grammar with one domain's words: whole, for reading, and cut down, for writing."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Final, NamedTuple

import revgram
from revgram.plugin import Grammar, Rule, Source, category_name, features, hookimpl, subterms
from revgram_plugins.ask.database.spelling import pieces
from revgram_plugins.ask.domain.file import WORD_CLASSES, DomainFile
from revgram_plugins.ask.domain.senses import Senses, verb_parts
from revgram_plugins.ask.parsing.constructions import question_grammar
from revgram_plugins.ask.parsing.lexicon import SUPPLIED, Literals
from revgram_plugins.meanings import parts
from revgram_plugins.vocabulary import FormsError, Word, entries

_LEAST_WRITTEN: Final = math.log(0.02)
_WRITTEN: Final = frozenset(
    {"wh", "whether", "clause", "fin", "v", "state", "passive", "coord", "more", "np", "det", "noun", "mod"}
    | {"pp", "rel", "graded", "than", "ranking", "by", "apposed", "name", "the", "group", "numbered", "top"}
    | {"bound", "measured", "compared", "most", "more_than", "fewer_than", "at_least", "at_most", "exactly"}
    | {"topic", "sorted", "order", "via", "matching", "poss", "compound"}
)
"""All that `paraphrase` builds its meanings of."""


class Engines(NamedTuple):
    """Whatever is written is read back, so the writer may lack any rule."""

    reader: revgram.Engine
    writer: revgram.Engine
    words: frozenset[str]
    """The tokens that the reader's rules have."""


def engines(senses: Senses, file: DomainFile) -> Engines:
    grammar, literals = question_grammar(), Literals(senses)
    rules = _usable(map(_joined, [*grammar.rules, *_own_entries(file)]))
    reader, writer = (
        revgram.loads("", "ask", plugins=[literals, _Ready(replace(grammar, rules=tuple(some)))])
        for some in (rules, _usable(filter(_is_written, rules)))
    )
    return Engines(
        reader, writer, frozenset(x for rule in rules for x in rule.daughters if isinstance(x, str))
    )


def _joined(rule: Rule) -> Rule:
    """A noun of several words is one token, so that a question can be read with it and without its parts."""
    if category_name(rule.mother) == "noun" and len(rule.daughters) > 1:
        return replace(rule, daughters=(" ".join(map(str, rule.daughters)),))
    return rule


class _Ready:
    """Hands the engine a grammar that is already read."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    @hookimpl
    def revgram_formats(self) -> dict[str, Callable[[Source], Grammar]]:
        return {"ask": lambda source: self._grammar}


def _own_entries(file: DomainFile) -> Iterator[Rule]:
    seen = {("of", "preposition"), ("with", "preposition")}  # the grammar has rules for these
    for place, key, words in file.words():
        classed = [each for word in words for each in _classed(word, WORD_CLASSES[key])]
        for spelt, word_class in (each for each in classed if each not in seen):
            seen.add((spelt, word_class))
            stem, *forms = spelt.split("/")
            typed = [" ".join(pieces(form)) for form in (stem, *forms)]
            try:
                yield from entries(Word(typed[0], word_class, stem, tuple(typed[1:])))
            except FormsError as error:
                advice = str(error).replace("; ", "/").partition(", so leave")[0]
                raise file.error([*place, key], f"{spelt!r}: {advice}") from None


def _classed(word: str, word_class: str) -> list[tuple[str, str]]:
    """ "In stock" can follow its noun. A verb can have a passive, and be parted from its preposition."""
    if word_class == "adjective" and word.startswith(("in ", "on ", "out of ", "for ", "at ")):
        return [(word, word_class), (word, "trailing adjective")]
    if word_class != "verb":
        return [(word, word_class)]
    forms = [verb_parts(form) for form in word.split("/")]
    verb, preposition = "/".join(head for head, _ in forms), forms[0][1]
    classed = [(verb, "intransitive verb"), (verb, "transitive verb")]
    return [*classed, (preposition, "preposition")] if preposition else classed


def _is_written(rule: Rule) -> bool:
    meaning = features(rule.mother).get("sem", "none")
    names = {name for name, args in map(parts, subterms(meaning)) if args}
    is_listing = category_name(rule.mother) in ("NP_rest", "NP_tail", "Sentence", "Plain")
    return rule.score >= _LEAST_WRITTEN and (is_listing or "," not in rule.daughters) and names <= _WRITTEN


def _usable(rules: Iterable[Rule]) -> list[Rule]:
    """Those whose daughters can all be found. Most of English's word classes have no word here."""
    needs = [
        (rule, {category_name(each) for each in rule.daughters if not isinstance(each, str)})
        for rule in rules
    ]
    found: set[str | None] = {None, *SUPPLIED}
    while fresh := {category_name(rule.mother) for rule, needed in needs if needed <= found} - found:
        found |= fresh
    return [rule for rule, needed in needs if needed <= found]
