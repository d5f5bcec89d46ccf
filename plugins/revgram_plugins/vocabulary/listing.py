"""The words that are listed somewhere: in a grammar's own tables, in added ones, or in the word list."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Final

from revgram_plugins.vocabulary import word_list
from revgram_plugins.vocabulary.inflection import dictionary_forms
from revgram_plugins.vocabulary.lexical_entries import implied
from revgram_plugins.vocabulary.table import FUNCTION_WORD, RARITIES, Table, Word

REMEMBERED: Final = 20_000

_SHORTEST_IN_LIST: Final = 3  # its shorter words are abbreviations or function words


def tokens_of(words: Iterable[Word]) -> list[str]:
    """The tokens in all the forms of these words."""
    spellings = (one for word in words for some in word.forms().values() for one in some)
    return [token for spelling in spellings for token in spelling.split(" ")]


class Listing:
    """The grammar's own tables tell all about the words that they have, and the word list about the others.

    An added table changes that for the parts of speech that it gives.
    """

    def __init__(self, tables: Sequence[Table], has_word_list: bool) -> None:
        self.tables = tables
        self._own = [table for table in tables if not table.added]
        self._added = [table for table in tables if table.added]
        self._has_word_list = has_word_list
        self.lemmas = lru_cache(REMEMBERED)(self._lemmas)
        self.rows = lru_cache(REMEMBERED)(self._rows)
        self.has_token = lru_cache(REMEMBERED)(self._has_token)

    def _lemmas(self, token: str) -> Sequence[str]:
        """The dictionary forms that may have an entry which begins with this token."""
        found = [*dictionary_forms(token)]
        found += [spelling for table in self.tables for spelling in table.spellings(token.lower())]
        if self._has_word_list:
            found += [lemma for lemma, _ in word_list.lemmas(token)]
        return list(dict.fromkeys(found))

    def spellings(self, lower: str) -> list[str]:
        """The listed tokens that are this one in lower case."""
        lemmas = (lemma for table in self.tables for lemma in table.spellings(lower))
        found = [token for lemma in lemmas for token in tokens_of(self.rows(lemma)) if token.lower() == lower]
        return found + [token for token in (lower, lower.capitalize()) if self.has_token(token)]

    def is_function_word(self, token: str) -> bool:
        return any(word.word_class == FUNCTION_WORD for word in self._own_rows(token))

    def is_outranked(self, token: str, word: Word) -> bool:
        """Whether an inflected form is sooner another word's, of the same part of speech.

        The list has many old spellings, so "developed" would be the past of "develope" too.
        """
        rivals = [lemma for lemma in self.lemmas(token) if self._own_rows(lemma) or self.added_rows(lemma)]
        rivals += [lemma for lemma, _ in word_list.lemmas(token)]
        for lemma in rivals if token != word.spelling else ():
            if token in tokens_of(
                row for row in self.rows(lemma) if row.part_of_speech == word.part_of_speech
            ):
                return lemma != word.spelling
        return False

    def added_rows(self, spelling: str) -> list[Word]:
        return [word for table in self._added for word in table.rows(spelling)]

    def _own_rows(self, spelling: str) -> list[Word]:
        return [word for table in self._own for word in table.rows(spelling)]

    def _has_token(self, token: str) -> bool:
        is_form = any(token in tokens_of(self.rows(lemma)) for lemma in self.lemmas(token))
        return is_form or self.is_function_word(token)

    def _rows(self, spelling: str) -> Sequence[Word]:
        own, added = self._own_rows(spelling), self.added_rows(spelling)
        given = {word.part_of_speech for word in added}
        if not own:
            return implied([*added, *[w for w in self._from_list(spelling) if w.part_of_speech not in given]])
        own = [word for word in (*own, *self._spare(own)) if word.word_class != FUNCTION_WORD]
        # Own rows that say the same as an added one stay, with what their finer classes know.
        same = {(word.part_of_speech, word.meaning) for word in added if not word.given}
        kept = [w for w in own if w.part_of_speech not in given or (w.part_of_speech, w.meaning) in same]
        plain = {(w.part_of_speech, w.meaning) for w in kept if w.word_class != "mass noun" and w.weight == 1}
        fresh = [word for word in added if word.prepositions or (word.word_class, word.meaning) not in plain]
        return implied([*kept, *fresh])

    def _spare(self, own: Sequence[Word]) -> Iterator[Word]:
        """The list's verb or count noun, if the tables have none, in forms that no row has: "doctored"."""
        spelling = own[0].spelling
        lacking = {"noun", "verb"} - {word.part_of_speech for word in own if word.word_class != "mass noun"}
        if (
            lacking
            and spelling.islower()
            and spelling == own[0].meaning
            and not self.is_function_word(spelling)
        ):
            taken = set(tokens_of(own))
            for word in self._from_list(spelling):
                free = tuple([(form, some) for form, some in word.paradigm if taken.isdisjoint(some)])
                if free and word.part_of_speech in lacking:
                    yield word._replace(paradigm=free, weight=word.weight * RARITIES["rare"])

    def _from_list(self, spelling: str) -> list[Word]:
        is_plain = self._has_word_list and len(spelling) >= _SHORTEST_IN_LIST and spelling.isalpha()
        words = word_list.rows(spelling) if is_plain else []
        if not words or (not spelling.islower() and self.is_in_tables(spelling.lower())):
            return []  # "Price" is a capitalised term sooner than a name, but "Khan" is not
        if spelling.islower() and self._is_inflected(spelling):
            nouns = [word for word in words if word.word_class == "noun" and spelling.endswith("ing")]
            return [word._replace(paradigm=(("plural", word.forms()["plural"]),)) for word in nouns]
        # A sentence that begins with a table's "Acme" does not speak of some acme.
        is_name = any(table.rows(spelling.capitalize()) for table in self.tables)
        return [word for word in words if not (is_name and word.word_class == "mass noun")]

    def is_in_tables(self, token: str) -> bool:
        """Whether a table has this token, and not just the word list."""
        lemmas = [lemma for table in self.tables for lemma in table.spellings(token)]
        return any(token in tokens_of(self._own_rows(lemma) + self.added_rows(lemma)) for lemma in lemmas)

    def _is_inflected(self, token: str) -> bool:
        """The rules make adjectives and nouns of participles, and "fell" is no verb of its own."""
        for lemma, part_of_speech in word_list.lemmas(token):
            if lemma != token and len(lemma) > 1:
                is_participle = part_of_speech == "verb" and token.endswith(("ed", "ing"))
                if is_participle or token in tokens_of(self._own_rows(lemma)):
                    return True
        others = (lemma for lemma in dictionary_forms(token) if lemma != token)
        return any(token in tokens_of(self._own_rows(lemma)) for lemma in others)
