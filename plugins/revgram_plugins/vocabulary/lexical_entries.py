"""Lexical entries for the words of a table.

A class is a category: the row `approve,transitive verb` gives `transitive_verb[form=past, sem=approve] ->
"approved"`, and so on for each form. A grammar knows the classes that its rules have as daughters.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain, product
from typing import Final

from revgram import GrammarError
from revgram.plugin import (
    NAME,
    Grammar,
    Rule,
    Source,
    Term,
    category_name,
    features,
    structure,
)
from revgram_plugins.vocabulary.table import FUNCTION_WORD, Table, Word, default_meaning, read_table

PARTS_OF_SPEECH: Final = ("noun", "name", "verb", "adjective", "adverb", "preposition")
"""The name of every class ends in one of these, which says how its words are inflected."""

OWN: Final = "word"
ADDED: Final = "added word"
"""An entry's label tells where it came from, and the word: `added word purchase order`."""

PERIPHRASTIC: Final = "periphrastic"
"""The category of an adjective or adverb that is compared with "more" and "most", in a dictionary."""

_IMPLIED: Final = {
    "size adjective": ("adjective",),
    "age adjective": ("adjective",),
    "aim noun": ("thing noun",),
    "motion verb": ("transitive verb", "intransitive verb"),
}
"""Classes that only mark a word, with those that it is in if no other row tells."""

_WITH_OBJECT: Final = frozenset({"transitive", "ditransitive", "phrasal", "telling", "state", "object"})
_PREPOSITIONAL: Final = (
    "prepositional verb",
    "object prepositional verb",
    "prepositional noun",
    "prepositional adjective",
)
_VARIANT_SPELLING: Final = math.log(0.1)
_SYNONYM: Final = math.log(0.9)
_PARTICLES: Final = frozenset({"away", "back", "down", "off", "out", "up"})
SEPARATED: Final = "separated_verb"


def classes_of(rules: Iterable[Rule]) -> list[str]:
    """The word classes that these rules use."""
    names = {
        category_name(daughter) for rule in rules for daughter in rule.daughters if type(daughter) is not str
    }
    return sorted(
        name.replace("_", " ")
        for name in names
        if name and name != SEPARATED and name.rpartition("_")[2] in PARTS_OF_SPEECH
    )


def implied(words: Sequence[Word]) -> list[Word]:
    """The rows of one word, with those that their marks and their prepositions call for."""
    found = list(words)
    for word in words:
        alike = (
            other
            for other in words
            if (other.part_of_speech, other.meaning) == (word.part_of_speech, word.meaning)
        )
        if word.word_class in _IMPLIED and all(other.word_class in _IMPLIED for other in alike):
            found += [word._replace(word_class=word_class) for word_class in _IMPLIED[word.word_class]]
    for word in found[:]:
        if word.prepositions and word.word_class not in _PREPOSITIONAL:
            found.append(
                word._replace(word_class=selecting_class(word), paradigm=tuple(word.forms().items()))
            )
    return found


def selecting_class(word: Word) -> str:
    """The class of the entries in which a word takes its preposition."""
    takes_object = word.part_of_speech == "verb" and word.word_class.split(" ")[0] in _WITH_OBJECT
    return f"{'object ' * takes_object}prepositional {word.part_of_speech}"


def entries(word: Word, meaning_feature: str = "sem", origin: str = OWN, token: str = "") -> Iterator[Rule]:
    """An entry for each spelling of each form. A verb with a particle also gets entries without it.

    Given a token, it passes over the forms that do not have it.
    """
    label = f"{origin} {word.spelling}"
    # A meaning that is itself a word is best said with that word.
    base = math.log(word.weight) + (0.0 if word.meaning == default_meaning(word.spelling) else _SYNONYM)
    _, _, particle = word.spelling.partition(" ")
    separable = word.word_class == "phrasal verb" or (
        word.word_class == "transitive verb" and particle in _PARTICLES
    )
    category = word.word_class.replace(" ", "_")
    selections = [{"prep": one} for one in word.prepositions] if word.word_class in _PREPOSITIONAL else [{}]
    forms = [(form, some) for form, some in word.forms().items() if any(_has(one, token) for one in some)]
    for (form, spellings), selection in product(forms, selections):
        values: dict[str, Term] = {NAME: category, "form": form, meaning_feature: word.meaning, **selection}
        mother = structure(values, 0)
        for place, spelling in enumerate(spellings):
            score = base + (_VARIANT_SPELLING if place else 0.0)
            tokens = tuple(spelling.split(" "))
            yield Rule(mother, tokens, label, score, word.file, word.line)
            if separable and particle:
                alone = structure(values | {NAME: SEPARATED, "particle": particle}, 0)
                yield Rule(alone, tokens[:1], label, score, word.file, word.line)


def _has(spelling: str, token: str) -> bool:
    return not token or f" {token} " in f" {spelling} "


def spelling_of(entry: Rule, origins: Sequence[str] = (OWN, ADDED)) -> str | None:
    """The word whose row made this entry; None for any other rule."""
    label = entry.label or ""
    return next((label[len(origin) + 1 :] for origin in origins if label.startswith(origin + " ")), None)


def own_entries(table: Source, rules: Sequence[Rule], meaning_feature: str = "sem") -> list[Rule]:
    """The entries of a grammar's own table, for the classes that its rules use."""
    return [entry for word in _expanded(table, rules) for entry in entries(word, meaning_feature)]


def own_table(table: Source, rules: Sequence[Rule]) -> Table:
    """A grammar's own table, for the lexicon `dictionary` to look words up in."""
    return Table(_read(table, tuple(rules), _IMPLIED, _PREPOSITIONAL, [FUNCTION_WORD]), file=table.file)


def periphrases(rules: Sequence[Rule], meaning_feature: str) -> Iterator[Rule]:
    """Rules for "more" and "most". A dictionary cannot list all the entries that would begin with those."""
    daughters: dict[str | None, list[Term]] = {}
    for daughter in dict.fromkeys(daughter for rule in rules for daughter in rule.daughters):
        daughters.setdefault(category_name(daughter), []).append(daughter)
    for word_class in () if PERIPHRASTIC in daughters else classes_of(rules):
        category = word_class.replace(" ", "_")
        if word_class.endswith(("adjective", "adverb")) and word_class not in _PREPOSITIONAL:
            plain = structure({NAME: PERIPHRASTIC, "class": category, meaning_feature: 0}, 2)
            for form, word in (("comparative", "more"), ("superlative", "most")):
                mother = structure({NAME: category, "form": form, meaning_feature: 0}, 1)
                if any(_may_have(daughter, form) for daughter in daughters[category]):
                    yield Rule(mother, (word, plain), f"{OWN} {word}")


def _may_have(daughter: Term, form: str) -> bool:
    wanted = features(daughter).get("form", form)
    return wanted == form or type(wanted) is not str


def _expanded(table: Source, rules: Sequence[Rule]) -> list[Word]:
    """The rows of a table whose entries become rules."""
    words = [word for word in _read(table, tuple(rules)) if not word.is_guess]
    classes = _classes(tuple(rules))
    selecting = [row for word in words if word.prepositions for row in implied([word])[1:]]
    return words + [word for word in selecting if word.word_class in classes]


_classes: Final = lru_cache(maxsize=4)(classes_of)


def _read(table: Source, rules: tuple[Rule, ...], *further: Iterable[str]) -> list[Word]:
    classes = _classes(rules)
    if not classes:
        raise GrammarError(
            "this grammar takes no words from tables: no rule has a daughter such as noun[]",
            table.file,
        )
    return read_table(table, [*classes, *chain(*further)])


class TableVocabulary:
    """Adds words to a grammar. A subclass can guess them from a meaning, and hand them to `adding`."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar

    def with_words(self, table: Source) -> Grammar:
        if "dictionary" in self.grammar.lexicons:
            words = _read(table, self.grammar.rules, _IMPLIED, _PREPOSITIONAL)
            return replace(self.grammar, tables=(*self.grammar.tables, Table(words, True, table.file)))
        return self.adding(_expanded(table, self.grammar.rules))

    def with_words_for(self, meaning: Term) -> Grammar:
        raise GrammarError("this grammar cannot make words from the names of symbols", self.grammar.file)

    def adding(self, words: Sequence[Word], origin: str = ADDED) -> Grammar:
        """The grammar with these words.

        They take the place of the grammar's own words of that spelling and part of speech which mean
        something else, or whose forms they respell. Own words that say the same stay, with what their
        finer classes know.
        """
        if not words:
            return self.grammar
        if "dictionary" in self.grammar.lexicons:
            return replace(self.grammar, tables=(*self.grammar.tables, Table(words, added=True)))
        key = self.grammar.meaning_feature
        meanings: dict[tuple[str | None, str], set[Term]] = {}
        for word in words:
            kept = meanings.setdefault((word.spelling, word.word_class.rpartition(" ")[2]), set())
            kept.update([] if word.given else [word.meaning])
        rules: list[Rule] = []
        plain: set[tuple[str | None, str, Term]] = set()
        for rule in self.grammar.rules:
            spelling, name = spelling_of(rule, [OWN]), category_name(rule.mother) or ""
            part_of_speech = name.rpartition("_")[2]
            if (spelling, part_of_speech) in meanings:
                meaning = features(rule.mother)[key]
                if meaning not in meanings[spelling, part_of_speech]:
                    continue
                if name != "mass_noun":
                    plain.add((spelling, part_of_speech, meaning))
            rules.append(rule)
        fresh = [word for word in words if (word.spelling, word.word_class, word.meaning) not in plain]
        added = {(e.mother, e.daughters): e for word in fresh for e in entries(word, key, origin)}
        for rule in rules:
            added.pop((rule.mother, rule.daughters), None)
        new = tuple(added.values())
        if self.grammar.sorts and self.grammar.kind == "term":
            from revgram_plugins.meanings import Sorts

            new = Sorts(self.grammar.sorts).in_meanings(new, key, as_sorts=True)
        return replace(self.grammar, rules=(*rules, *new))
