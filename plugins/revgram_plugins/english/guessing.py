"""Words for the symbols of a meaning that have none. Where a symbol stands tells its class."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import Final

from revgram.plugin import Grammar, KindWithSources, Term, features, subterms
from revgram_plugins.english.kind import english_kind
from revgram_plugins.meanings import parts
from revgram_plugins.vocabulary import Dictionary, TableVocabulary, Word, dictionary_of

_VERBS: Final = {
    (0, "none"): "intransitive verb",
    (1, "none"): "transitive verb",
    (2, "none"): "ditransitive verb",
    (0, "that"): "clause verb",
    (1, "that"): "telling verb",
    (0, "whether"): "question verb",
    (0, "question"): "question verb",
    (0, "to"): "deciding verb",
    (1, "to"): "asking verb",
    (0, "state"): "linking verb",
    (1, "state"): "result verb",
}
_PIECE: Final = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[^\W_A-Z]+")


def _uses(forms: Term) -> Iterator[tuple[Term, str]]:
    """Each symbol in the forms of a meaning, with the class that its place calls for."""
    for part in subterms(forms):
        match parts(part):
            case ("noun" | "compound", (word, _)):
                yield word, "noun"
            case "name", (word,):
                yield word, "name"
            case "pp", (word, _):
                yield word, "preposition"
            case "v", (word, first, second, complement):
                frame = (2 - [first, second].count("none"), parts(complement)[0])
                yield from [(word, _VERBS[frame])] if frame in _VERBS else ()
            case "front", (adjunct, _) if parts(adjunct)[0] == "graded":
                yield parts(adjunct)[1][0], "adverb"
            case "state", (state,) if parts(state)[0] == "graded":
                yield parts(state)[1][0], "adjective"


class EnglishVocabulary(TableVocabulary):
    def with_words_for(self, meaning: Term) -> Grammar:
        rules = self.grammar.rules
        known = {part for rule in rules for part in subterms(features(rule.mother).get("sem", ""))}
        dictionary = dictionary_of(self.grammar)
        spellings: dict[str, str] = {}
        words = []
        kind = english_kind(self.grammar)
        assert isinstance(kind, KindWithSources)
        for forms in kind.sources(meaning):
            for symbol, word_class in _uses(forms):
                part_of_speech = word_class.rpartition(" ")[2]
                has_word = any(name.endswith(part_of_speech) for name in dictionary.classes_of(symbol))
                if isinstance(symbol, str) and symbol not in known and not has_word:
                    if symbol not in spellings:
                        spellings[symbol] = _spelling(symbol, word_class, dictionary, spellings.values())
                    words.append(Word(spellings[symbol], word_class, symbol))
        return self.adding(list(dict.fromkeys(words)))


def _spelling(symbol: str, word_class: str, dictionary: Dictionary, taken: Collection[str]) -> str:
    """Two symbols never share a word."""
    pieces = _PIECE.findall(symbol) or ["thing"]
    cased = [piece[0].upper() + piece[1:] if word_class == "name" else piece.lower() for piece in pieces]
    spelling, attempt = " ".join(cased), 1
    while (
        spelling in taken
        or dictionary.is_in_rules(spelling)
        or (
            dictionary.is_listed(spelling)
            and all(word.meaning != symbol for word in dictionary.words(spelling))
        )
    ):
        attempt += 1
        spelling = f"{'-'.join(cased)}-{attempt}"
    return spelling
