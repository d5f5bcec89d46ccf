"""All that a grammar knows of words: what is listed, what a word's shape tells, and what may be guessed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache, partial
from itertools import chain, pairwise, product
from typing import Final

from revgram.plugin import Compound, Grammar, Rule, Term, category_name, features
from revgram_plugins.vocabulary import shapes, word_list
from revgram_plugins.vocabulary.homographs import homograph_classes
from revgram_plugins.vocabulary.lexical_entries import SEPARATED, classes_of, implied
from revgram_plugins.vocabulary.listing import REMEMBERED, Listing, tokens_of
from revgram_plugins.vocabulary.table import MAX_WORD_CHARACTERS, Table, Word

GUESS: Final = "guess"

_MOST_AFFIXES: Final = 3  # "un-re-load-able"
_LONGEST_PHRASE: Final = 4
_INSIDE_PHRASES: Final[tuple[str, ...]] = ("base", "singular", "ing", "participle")
_LONGEST_ACRONYM: Final = 6
_COARSER: Final = {"thing noun": "noun", "thing name": "name", "classifying adjective": "adjective"}


class _Survey:
    """What a dictionary needs to know of a grammar's rules."""

    def __init__(self, rules: tuple[Rule, ...], meaning_feature: str) -> None:
        self._rules = rules
        self._key = meaning_feature

    @cached_property
    def tokens(self) -> dict[str, list[str]]:
        """The words in them, by their lower case."""
        words = [part for rule in self._rules for part in rule.daughters if type(part) is str]
        tokens: dict[str, list[str]] = {}
        for word in dict.fromkeys(words):
            tokens.setdefault(word.lower(), []).append(word)
        return tokens

    @cached_property
    def pairs(self) -> set[tuple[Term, Term]]:
        phrases = (rule.daughters for rule in self._rules if len(rule.daughters) > 1 and rule.lexical)
        return {pair for phrase in phrases for pair in pairwise(phrase)}

    @cached_property
    def categories(self) -> frozenset[str]:
        names = [word_class.replace(" ", "_") for word_class in classes_of(self._rules)]
        return frozenset([*names, SEPARATED])

    @cached_property
    def classes(self) -> dict[Term, frozenset[str]]:
        """For entries of a word class that are written as rules, the classes of each meaning."""
        classes: dict[Term, frozenset[str]] = {}
        for rule in self._rules:
            if (name := category_name(rule.mother)) in self.categories and name and rule.lexical:
                meaning = features(rule.mother).get(self._key, "")
                classes[meaning] = classes.get(meaning, frozenset()) | {name}
        return classes


_survey: Final = lru_cache(maxsize=4)(_Survey)


@lru_cache(maxsize=4)
def dictionary_of(grammar: Grammar) -> Dictionary:
    """The dictionary that a grammar's lexicon, tokeniser and meaning kind share."""
    return Dictionary(grammar)


class Dictionary:
    """The words of a grammar, as rows of a table. A listed word is never also derived, or guessed.

    It `is_open` if the grammar has the lexicon `dictionary`. Otherwise it knows only the words of the rules.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.is_open = "dictionary" in grammar.lexicons
        self._tables = [table for table in grammar.tables if isinstance(table, Table)]
        self.listing = Listing(self._tables, self.is_open)
        self._rules = _survey(grammar.rules, grammar.meaning_feature)
        self.guesses = self.is_open and GUESS in grammar.lexicons
        self._known = lru_cache(REMEMBERED)(self._find_known)
        self._spellings = lru_cache(REMEMBERED)(self._find_spellings)
        self._inside_phrases = lru_cache(REMEMBERED)(self._find_inside_phrases)
        self.knows = lru_cache(REMEMBERED)(self._knows)
        self.classes_of = lru_cache(REMEMBERED)(self._classes_of)

    @property
    def categories(self) -> frozenset[str]:
        """The word classes that the rules have as daughters."""
        return self._rules.categories

    # By dictionary form.

    def words(self, spelling: str) -> Sequence[Word]:
        """The rows of a dictionary form."""
        found = self._known(spelling, _MOST_AFFIXES)
        return found if found or not self.guesses or self.knows(spelling) else shapes.guessed(spelling)

    def conversions(self, spelling: str) -> list[Word]:
        """If words are guessed, rows for the classes that this known word lacks but may be used in."""
        if not self.guesses:
            return []
        rows = self._known(spelling, _MOST_AFFIXES)
        listed = [
            shapes.inflected_like(word, rows) for table in self._tables for word in table.guesses(spelling)
        ]
        is_closed = not rows or self.is_function_word(spelling) or self.listing.added_rows(spelling)
        if parts := self.compounded(spelling):
            converted = shapes.compound_verb(spelling, self.words(parts[-1]))
        elif is_closed or not self.is_known(spelling.rpartition("-")[2]):  # there is no "double-clic"
            converted = []
        else:
            converted = shapes.converted(rows, word_list.rows(spelling))
        return [*implied(listed), *map(self._usable, converted)]

    def is_listed(self, spelling: str) -> bool:
        """Whether a table or the word list has this dictionary form."""
        return bool(self.listing.rows(spelling))

    def is_known(self, spelling: str) -> bool:
        """Whether this dictionary form is listed, or has a shape that tells its class."""
        return bool(self._known(spelling, _MOST_AFFIXES))

    def _find_known(self, spelling: str, affixes: int) -> Sequence[Word]:
        found = self.listing.rows(spelling)
        if found or not affixes or not self.is_open or not self._may_have_shape(spelling):
            return found
        lookup = partial(self._known, affixes=affixes - 1)
        shaped = shapes.derived(spelling, lookup) or shapes.hyphenated(spelling, lookup)
        return [self._usable(word) for word in implied(shaped or shapes.named(spelling, lookup))]

    def _may_have_shape(self, spelling: str) -> bool:
        """A word with capitals is not also a name: the tokeniser reads "Events" and "MUST" in lower case."""
        if (
            len(spelling) > MAX_WORD_CHARACTERS
            or self.listing.has_token(spelling)
            or self.compounded(spelling)
        ):
            return False
        if " " in spelling:
            return all(part[:1].isupper() and self._is_name(part) for part in spelling.split(" "))
        if spelling == spelling.lower():
            return True
        is_spelt_otherwise = self.spellings(spelling) and not shapes.has_humps(spelling)
        return (
            not is_spelt_otherwise
            and not self.is_in_rules(spelling)
            and self.uncapitalised(spelling) == spelling
        )

    def _is_name(self, token: str) -> bool:
        return any(word.word_class in ("name", "person name") for word in self._known(token, _MOST_AFFIXES))

    def _usable(self, word: Word) -> Word:
        if word.word_class.replace(" ", "_") in self.categories:
            return word
        return word._replace(word_class=_COARSER.get(word.word_class, word.word_class))

    # By meaning.

    def spellings_for(self, symbol: Term) -> list[str]:
        """The dictionary forms that may have this meaning."""
        if type(symbol) is not str or not symbol:
            return []
        synonyms = [spelling for table in self._tables for spelling in table.synonyms.get(symbol, ())]
        return list(dict.fromkeys([symbol.replace("_", " "), symbol, *synonyms]))

    def words_for(self, symbol: Term) -> list[Word]:
        """The rows with this meaning."""
        rows = (word for spelling in self.spellings_for(symbol) for word in self.words(spelling))
        return [word for word in rows if word.meaning == symbol]

    def _classes_of(self, symbol: Term) -> frozenset[str]:
        """The categories of the words with this meaning, such as "time_noun"."""
        words = self.words_for(symbol)
        names = {word.word_class.replace(" ", "_") for word in words}
        names.update(name for word in words for name in homograph_classes(word, self.listing))
        return self._rules.classes.get(symbol, frozenset()) | names

    def prepositions_of(self, symbol: Term) -> frozenset[str]:
        """The prepositions that the words with this meaning select."""
        return frozenset(one for word in self.words_for(symbol) for one in word.prepositions)

    def lists(self, symbols: Sequence[Term]) -> bool:
        """Whether words with these meanings, one after another, hold a listed phrase: "purchase order".

        `passive(verb)` stands for the participle alone, so "written in" is not taken for "write in".
        """
        spellings = [self._inside_phrases(symbol) for symbol in symbols] if len(symbols) > 1 else []
        return any(
            table.rows(" ".join(words)) or table.rows(" ".join([words[0].capitalize(), *words[1:]]))
            for start in range(len(spellings))
            for end in range(start + 2, min(start + _LONGEST_PHRASE, len(spellings)) + 1)
            for words in product(*spellings[start:end])
            for table in self._tables
        )

    def _find_inside_phrases(self, symbol: Term) -> tuple[str, ...]:
        """How the words with this meaning can be spelt inside a listed phrase."""
        word, inside = symbol, _INSIDE_PHRASES
        if isinstance(symbol, Compound) and symbol.functor.name == "passive":
            word, inside = symbol.args[0], ("participle",)
        paradigms = [row.forms() for row in self.words_for(word)]
        found = {one for forms in paradigms for form in inside for one in forms.get(form, ())}
        return tuple(found or {str(word)})

    # By token.

    def tokens(self) -> Iterator[str]:
        """The tokens that a misspelt one may have been meant as, some of them more than once."""
        in_list = (token for token in word_list.all_tokens() if token.islower() and token.isalpha())
        return chain(*[table.tokens for table in self._tables], in_list)

    def _knows(self, token: str) -> bool:
        """Whether the rules, the tables, the word list or its shape make this token a word."""
        if self.is_in_rules(token) or len(token) > MAX_WORD_CHARACTERS:
            return self.is_in_rules(token)
        return self.listing.has_token(token) or bool(self.rows_of(token))

    def is_guessed(self, token: str) -> bool:
        """Whether this token is a word only by a guess."""
        return bool(self.guessed_rows(token))

    def guessed_rows(self, token: str) -> list[Word]:
        if not self.guesses or len(token) > MAX_WORD_CHARACTERS or self.knows(token):
            return []
        return [word for word in self.words(shapes.guessed_lemma(token)) if token in tokens_of([word])]

    def rows_of(self, token: str) -> list[Word]:
        """The rows of the words that have this token as one of their forms."""
        lemmas = self.listing.lemmas(token) if len(token) <= MAX_WORD_CHARACTERS else []
        if token.islower():  # whether "Kim" is a name depends on "kim", so that cannot depend on "Kim"
            lemmas = [lemma for lemma in lemmas if lemma.islower() or self.is_listed(lemma)]
        rows = (word for lemma in lemmas for word in self._known(lemma, _MOST_AFFIXES))
        return [word for word in rows if any(token in some for some in word.forms().values())]

    def spellings(self, token: str) -> list[str]:
        """The tokens of the rules, the tables and the word list that differ from this one in case at most."""
        return self._spellings(token.lower())

    def _find_spellings(self, lower: str) -> list[str]:
        listed = self.listing.spellings(lower) if self.is_open and len(lower) <= MAX_WORD_CHARACTERS else []
        return list(dict.fromkeys([*self._rules.tokens.get(lower, ()), *listed]))

    def uncapitalised(self, token: str) -> str:
        """A token in lower case if it is a word so, or is hyphenated of such words; otherwise as it is."""
        lower = token.lower()
        if lower == token or not self.is_open or len(token) > MAX_WORD_CHARACTERS or shapes.has_humps(token):
            return token
        if self.listing.has_token(lower) or self.is_in_rules(lower):
            return lower
        if "-" in token:
            is_plain = all(self.uncapitalised(part) == part.lower() for part in token.split("-"))
        else:  # a short run of capitals is an acronym, even if it could be derived from some word
            is_plain = token.istitle() or len(token) > _LONGEST_ACRONYM
        return lower if is_plain and self.knows(lower) else token

    def compounded(self, token: str) -> list[str]:
        """The parts of a hyphenated compound noun, if the rules build those: "end-user", "long-term"."""
        parts = token.split("-")
        if not (1 < len(parts) <= _LONGEST_PHRASE and all(parts) and self.is_in_rules("-")):
            return []
        if self.spellings(token) or parts[0].lower() in shapes.PREFIXES:
            return []
        *before, last = [self.rows_of(self.uncapitalised(part)) for part in parts]
        modifies = (
            any(row.part_of_speech in ("noun", "name", "adjective") or part.endswith("ing") for row in rows)
            for part, rows in zip(parts, before, strict=False)
        )
        return parts if all(modifies) and shapes.is_noun_first(last) else []

    def is_in_rules(self, token: str) -> bool:
        return token in self._rules.tokens.get(token.lower(), ())

    def is_function_word(self, token: str) -> bool:
        return self.listing.is_function_word(token)

    def has_pair(self, first: str, second: str) -> bool:
        """Whether a listed phrase has these two tokens, one after the other."""
        return (first, second) in self._rules.pairs or any((first, second) in t.pairs for t in self._tables)

    def article(self, token: str) -> str:
        """The indefinite article that a table gives for a word that begins with this token, if one does."""
        spellings = (one for table in self._tables for one in table.spellings(token.lower()))
        rows = [
            row for one in spellings if token.startswith(one.split(" ")[0]) for row in self.listing.rows(one)
        ]
        return next((row.article for row in reversed(rows) if row.article), "")
