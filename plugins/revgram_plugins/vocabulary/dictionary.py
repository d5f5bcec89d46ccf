"""The lexicon `dictionary`: entries for a grammar's tables and for the words of English, made on demand.

Both directions go through `Dictionary.words`, which gives the rows of one dictionary form. A token leads to
the dictionary forms that it may be inflected from, and a meaning to those that have it.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import chain, pairwise, product
from typing import Final

from revgram.plugin import NAME, Grammar, Rule, Term, category_name, features, structure
from revgram_plugins.vocabulary import shapes, word_list
from revgram_plugins.vocabulary.inflection import Forms, dictionary_forms
from revgram_plugins.vocabulary.lexical_entries import (
    ADDED,
    OWN,
    PERIPHRASTIC,
    SEPARATED,
    classes_of,
    entries,
    implied,
)
from revgram_plugins.vocabulary.rarity import rarity
from revgram_plugins.vocabulary.table import FUNCTION_WORD, MAX_WORD_CHARACTERS, RARITIES, Table, Word

GUESS: Final = "guess"

_REMEMBERED: Final = 20_000
_SAMPLES_OF_A_CLASS: Final = 4
_UNLISTED_SAMPLES: Final = ("gadget", "bobbin", "Morgan", "Vega")  # for the classes `noun` and `name`
_SHORTEST_LISTED: Final = 3  # the shorter words of the list are abbreviations or function words
_MOST_AFFIXES: Final = 3  # "un-re-load-able"
_LONGEST_PHRASE: Final = 4
_INSIDE_PHRASES: Final = ("base", "singular", "ing", "participle")
_LONGEST_ACRONYM: Final = 6
_COARSER: Final = {"thing noun": "noun", "thing name": "name", "classifying adjective": "adjective"}


class _Rules:
    """What a dictionary needs to know of a grammar's rules."""

    def __init__(self, rules: tuple[Rule, ...], meaning_feature: str) -> None:
        self._rules = rules
        self._key = meaning_feature

    @cached_property
    def tokens(self) -> dict[str, list[str]]:
        """The words in them, by their lower case."""
        tokens: dict[str, list[str]] = {}
        for token in dict.fromkeys(
            part for rule in self._rules for part in rule.daughters if type(part) is str
        ):
            tokens.setdefault(token.lower(), []).append(token)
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


_survey: Final = lru_cache(maxsize=4)(_Rules)


@lru_cache(maxsize=4)
def dictionary_of(grammar: Grammar) -> Dictionary:
    """The dictionary that a grammar's lexicon, tokeniser and meaning kind share."""
    return Dictionary(grammar)


class Dictionary:
    """The words of a grammar. The first of these that has a spelling tells all about it:

    1. the grammar's own tables, and the word list for the spellings that those lack;
    2. the word's shape, if it is capitalised, hyphenated or regularly derived;
    3. a guess from its ending, if the grammar has the lexicon `guess`.

    Added tables change that for the parts of speech that they give.
    """

    def __init__(self, grammar: Grammar) -> None:
        tables = [table for table in grammar.tables if isinstance(table, Table)]
        self._own = [table for table in tables if not table.added]
        self._added = [table for table in tables if table.added]
        self._tables = tables
        self._key = grammar.meaning_feature
        self._rules = _survey(grammar.rules, self._key)
        self.is_open = "dictionary" in grammar.lexicons
        self._guesses = self.is_open and GUESS in grammar.lexicons
        self._listed = lru_cache(_REMEMBERED)(self._find_listed)
        self._is_listed_token = lru_cache(_REMEMBERED)(self._find_listed_token)
        self._known = lru_cache(_REMEMBERED)(self._find_known)
        self._spellings = lru_cache(_REMEMBERED)(self._find_spellings)
        self._entries = lru_cache(_REMEMBERED)(self._make_entries)
        self._by_word = lru_cache(_REMEMBERED)(self._find_by_word)
        self._by_symbol = lru_cache(_REMEMBERED)(self._find_by_symbol)

    # The lexicon.

    def by_word(self, word: str) -> Sequence[Rule]:
        return self._by_word(word) if self.is_open and len(word) <= MAX_WORD_CHARACTERS else ()

    def by_meaning(self, meaning: Term | None) -> Sequence[Rule]:
        if meaning is None:
            return self._samples
        return self._by_symbol(meaning) if type(meaning) is str else ()

    def tokens(self) -> Iterator[str]:
        """The tokens that a misspelt one may have been meant as, some of them more than once."""
        yield from chain.from_iterable(table.tokens for table in self._tables)
        yield from (token for token in word_list.all_tokens() if token.islower() and "-" not in token)

    def listed(self) -> Iterator[Rule]:
        """The entries of the tables, which are what `complete` offers."""
        spellings = dict.fromkeys(word.spelling for table in self._tables for word in table.words)
        return (entry for spelling in spellings for entry in self._make_entries(spelling))

    # What the tokeniser and the meanings ask.

    def classes_of(self, symbol: Term) -> frozenset[str]:
        """The categories of the words with this meaning, such as "time_noun"."""
        names = {word.word_class.replace(" ", "_") for word in self.words_for(symbol)}
        return self._rules.classes.get(symbol, frozenset()) | names

    def prepositions_of(self, symbol: Term) -> frozenset[str]:
        """The prepositions that the words with this meaning select."""
        return frozenset(one for word in self.words_for(symbol) for one in word.prepositions)

    def words_for(self, symbol: Term) -> list[Word]:
        """The rows with this meaning."""
        return [
            word for one in self._spellings_for(symbol) for word in self.words(one) if word.meaning == symbol
        ]

    def words(self, spelling: str) -> Sequence[Word]:
        """The rows of a dictionary form."""
        found = self._known(spelling, _MOST_AFFIXES)
        if found or not self._guesses or self._is_known_token(spelling):
            return found
        return shapes.guessed(spelling)

    def spellings(self, token: str) -> list[str]:
        """The tokens of the rules, the tables and the word list that differ from this one in case at most."""
        return self._spellings(token.lower())

    def _find_spellings(self, lower: str) -> list[str]:
        found = list(self._rules.tokens.get(lower, ()))
        for table in self._tables:
            for spelling in table.spellings(lower):
                found += [one for one in self._tokens_of(self._listed(spelling)) if one.lower() == lower]
        if self.is_open:
            found += [lower] * self._is_listed_token(lower)
            found += [lower.capitalize()] * (not found and self._is_listed_token(lower.capitalize()))
        return list(dict.fromkeys(found))

    def uncapitalised(self, token: str) -> str:
        """A token in lower case if it is a word so, or is hyphenated of such words; otherwise as it is."""
        lower = token.lower()
        if lower == token or not self.is_open or len(token) > MAX_WORD_CHARACTERS:
            return token
        if self._is_listed_token(lower) or self.is_in_rules(lower):
            return lower
        if "-" in token:
            is_plain = all(self.uncapitalised(part) == part.lower() for part in token.split("-"))
            return lower if is_plain and self._is_known_token(lower) else token
        # A short run of capitals is an acronym, though "RESS" or "UNIX" could be derived from some word.
        return (
            lower
            if (token.istitle() or len(token) > _LONGEST_ACRONYM) and self._is_known_token(lower)
            else token
        )

    def compounded(self, token: str) -> list[str]:
        """The parts of a hyphenated compound noun, if the rules build those: "end-user", "long-term"."""
        parts = token.split("-")
        if not (1 < len(parts) <= _LONGEST_PHRASE and all(parts) and self.is_in_rules("-")):
            return []
        if (
            self._is_listed_token(token)
            or self._is_listed_token(token.lower())
            or parts[0].lower() in shapes.PREFIXES
        ):
            return []
        *before, last = [self.rows_of(self.uncapitalised(part)) for part in parts]
        if not all(
            any(row.part_of_speech in ("noun", "name", "adjective") for row in rows) for rows in before
        ):
            return []
        return parts if shapes.is_noun_first(last) else []

    def lists(self, symbols: Sequence[Term]) -> bool:
        """Whether words with these meanings, one after another, hold a listed phrase: "purchase order"."""
        spellings = []
        for symbol in symbols:
            paradigms = [word.forms() for word in self.words_for(symbol)]
            found = {one for forms in paradigms for form in _INSIDE_PHRASES for one in forms.get(form, ())}
            spellings.append(found or {str(symbol)})
        return any(
            table.rows(" ".join(words))
            for start in range(len(spellings))
            for end in range(start + 2, min(start + _LONGEST_PHRASE, len(spellings)) + 1)
            for words in product(*spellings[start:end])
            for table in self._tables
        )

    def knows(self, token: str) -> bool:
        """Whether the rules, the tables, the word list or its shape make this token a word."""
        return len(token) <= MAX_WORD_CHARACTERS and self._is_known_token(token)

    def is_listed(self, spelling: str) -> bool:
        """Whether a table or the word list has this dictionary form."""
        return bool(self._listed(spelling))

    def rows_of(self, token: str) -> list[Word]:
        """The rows of the words that have this token as one of their forms."""
        rows = (word for lemma in self._lemmas(token) for word in self._known(lemma, _MOST_AFFIXES))
        return [word for word in rows if any(token in some for some in word.forms().values())]

    def is_in_rules(self, token: str) -> bool:
        return token in self._rules.tokens.get(token.lower(), ())

    def is_function_word(self, token: str) -> bool:
        return any(word.word_class == FUNCTION_WORD for table in self._own for word in table.rows(token))

    def has_pair(self, first: str, second: str) -> bool:
        """Whether a listed phrase has these two tokens, one after the other."""
        return (first, second) in self._rules.pairs or any((first, second) in t.pairs for t in self._tables)

    def article(self, token: str) -> str:
        """The indefinite article that a table gives for a word that begins with this token, if one does."""
        rows = [
            row for table in self._tables for one in table.spellings(token.lower()) for row in table.rows(one)
        ]
        return next((row.article for row in reversed(rows) if row.article), "")

    # From a dictionary form to its rows.

    def _find_listed(self, spelling: str) -> Sequence[Word]:
        """The rows that the tables and the word list have."""
        own = [word for table in self._own for word in table.rows(spelling)]
        added = [word for table in self._added for word in table.rows(spelling)]
        given = {word.part_of_speech for word in added}
        if not own:
            return implied([*added, *[w for w in self._from_list(spelling) if w.part_of_speech not in given]])
        own += self._spare(own)
        # Own rows that say the same as an added one stay, with what their finer classes know.
        same = {(word.part_of_speech, word.meaning) for word in added if not word.given}
        kept = [w for w in own if w.part_of_speech not in given or (w.part_of_speech, w.meaning) in same]
        plain = {(w.part_of_speech, w.meaning) for w in kept if w.word_class != "mass noun" and w.weight == 1}
        fresh = [word for word in added if word.prepositions or (word.word_class, word.meaning) not in plain]
        return implied([word for word in (*kept, *fresh) if word.word_class != FUNCTION_WORD])

    def _spare(self, own: Sequence[Word]) -> list[Word]:
        """The list's verb or count noun, if the tables have none, in forms that no row has: "doctored"."""
        spelling, given = (
            own[0].spelling,
            {word.part_of_speech for word in own if word.word_class != "mass noun"},
        )
        if "word" in given or not spelling.islower() or given >= {"noun", "verb"}:
            return []
        taken = set(self._tokens_of(own))
        spare = []
        for word in self._from_list(spelling):
            if word.part_of_speech in {"noun", "verb"} - given and word.meaning == own[0].meaning:
                free = tuple([(form, some) for form, some in word.paradigm if taken.isdisjoint(some)])
                spare += [word._replace(paradigm=free, weight=word.weight * RARITIES["rare"])] * bool(free)
        return spare

    def _from_list(self, spelling: str) -> Iterator[Word]:
        if not self.is_open or len(spelling) < _SHORTEST_LISTED or not spelling.isalpha():
            return
        paradigms = word_list.paradigms(spelling)
        if not spelling.islower() and paradigms:
            if not self._is_listed_token(spelling.lower()):
                yield from _capitalised(spelling, paradigms)
        elif paradigms:
            sources = self._inflected_from(spelling)
            # The rules make adjectives and nouns of participles, and "fell" is no verb of its own.
            if not any(part_of_speech == "verb" or is_own for part_of_speech, is_own in sources):
                # A sentence that begins with a table's "Acme" does not speak of some acme.
                is_name = any(table.rows(spelling.capitalize()) for table in self._tables)
                words = _uncapitalised(spelling, paradigms)
                yield from (word for word in words if not (is_name and word.word_class == "mass noun"))

    def _inflected_from(self, token: str) -> Iterator[tuple[str, bool]]:
        """The part of speech of each other word with this form, and whether an own table has it."""
        for lemma, part_of_speech in word_list.lemmas(token):
            if lemma != token and len(lemma) > 1:
                rows = [word for table in self._own for word in table.rows(lemma)]
                if rows:
                    yield from ((w.part_of_speech, True) for w in rows if token in self._tokens_of([w]))
                elif token.endswith(("ed", "ing")):
                    yield part_of_speech, False

    def _find_known(self, spelling: str, affixes: int) -> Sequence[Word]:
        found = self._listed(spelling)
        if found or not affixes or not self.is_open or len(spelling) > MAX_WORD_CHARACTERS:
            return found

        def lookup(stem: str) -> Sequence[Word]:
            return self._known(stem, affixes - 1)

        if (
            self._is_listed_token(spelling)
            if spelling == spelling.lower()
            else not self._keeps_capitals(spelling)
        ):
            return ()
        if "-" in spelling and self.compounded(spelling):
            return ()
        shaped = shapes.derived(spelling, lookup) or shapes.hyphenated(spelling, lookup)
        shaped = shaped or shapes.named(spelling, lookup)
        usable = self._rules.categories
        return [
            word if word.word_class.replace(" ", "_") in usable else _coarser(word)
            for word in implied(shaped)
        ]

    def _keeps_capitals(self, spelling: str) -> bool:
        """A word with capitals is not also a name: the tokeniser reads "Events" and "MUST" in lower case."""
        if " " in spelling:
            return all(part[:1].isupper() and self._is_name(part) for part in spelling.split(" "))
        is_listed = any(one != spelling for one in self.spellings(spelling)) or self.is_in_rules(spelling)
        return (
            not is_listed and not self._is_listed_token(spelling) and self.uncapitalised(spelling) == spelling
        )

    def _is_name(self, token: str) -> bool:
        return any(word.word_class in ("name", "person name") for word in self._known(token, _MOST_AFFIXES))

    def _find_listed_token(self, token: str) -> bool:
        rows = (self._listed(lemma) for lemma in self._lemmas(token))
        return any(token in self._tokens_of(words) for words in rows) or self.is_function_word(token)

    def _is_known_token(self, token: str) -> bool:
        rows = (self._known(lemma, _MOST_AFFIXES) for lemma in self._lemmas(token))
        is_listed = self.is_in_rules(token) or self._is_listed_token(token)
        return is_listed or any(token in self._tokens_of(words) for words in rows)

    @staticmethod
    def _tokens_of(words: Sequence[Word]) -> list[str]:
        spellings = (one for word in words for some in word.forms().values() for one in some)
        return [token for spelling in spellings for token in spelling.split(" ")]

    # From rows to entries.

    def _make_entries(self, spelling: str) -> Sequence[Rule]:
        words = self.words(spelling)
        is_listed = bool(self._listed(spelling))
        is_guess = not self._known(spelling, _MOST_AFFIXES)
        weights = rarity(words) if is_listed and self.is_open else {}
        adjectival = "+" if any(word.part_of_speech == "adjective" for word in words) else "-"
        best: dict[tuple[Term, tuple[Term, ...]], Rule] = {}
        for word in words:
            is_added = any(word in table.rows(spelling) for table in self._added)
            extra = 0.0 if is_added else math.log(weights.get(word.part_of_speech, 1.0))
            for entry in entries(word, self._key, ADDED if is_added else OWN):
                mother, tokens, name = entry.mother, entry.daughters, category_name(entry.mother)
                if name not in self._rules.categories:
                    continue
                if word.part_of_speech == "noun":
                    mother = structure(features(mother) | {"adjectival": adjectival}, 0)
                if not is_listed and " " in spelling:
                    tokens = (spelling,)  # a name of several words is one token
                elif tokens[0] in ("more", "most") and " ".join(map(str, tokens[1:])) == spelling:
                    values: dict[str, Term] = {
                        NAME: PERIPHRASTIC,
                        "class": name or "",
                        self._key: word.meaning,
                    }
                    mother, tokens = structure(values, 0), tokens[1:]
                if (
                    word.line is None
                    and not is_added
                    and not self._admits(str(tokens[0]), spelling, is_listed, is_guess)
                ):
                    continue
                label = GUESS if is_guess else entry.label
                rule = Rule(mother, tokens, label, entry.score + extra, entry.file, entry.line)
                if best.setdefault((mother, tokens), rule).score < rule.score:
                    best[mother, tokens] = rule
        return list(best.values())

    def _admits(self, token: str, spelling: str, is_listed: bool, is_guess: bool) -> bool:
        """Whether a word from no table keeps this form, which it does not if a likelier word has it."""
        if is_guess:
            return shapes.guessed_lemma(token) == spelling and not self._is_known_token(token)
        if self.is_function_word(token) or spelling not in self._lemmas(token):
            return False
        return is_listed or not self._is_listed_token(token)

    def _lemmas(self, token: str) -> list[str]:
        """The dictionary forms that may have an entry which begins with this token."""
        found = dictionary_forms(token)
        found += [spelling for table in self._tables for spelling in table.spellings(token.lower())]
        if self.is_open:
            found += [lemma for lemma, _ in word_list.lemmas(token)]
        return list(dict.fromkeys(found))

    def _spellings_for(self, symbol: Term) -> list[str]:
        if type(symbol) is not str or not 0 < len(symbol) <= MAX_WORD_CHARACTERS + 50:
            return []
        synonyms = [spelling for table in self._tables for spelling in table.synonyms.get(symbol, ())]
        return list(dict.fromkeys([symbol.replace("_", " "), symbol, *synonyms]))

    def _find_by_word(self, token: str) -> Sequence[Rule]:
        return [
            entry
            for lemma in self._lemmas(token)
            for entry in self._entries(lemma)
            if entry.daughters[0] == token
        ]

    def _find_by_symbol(self, symbol: str) -> Sequence[Rule]:
        found = (entry for spelling in self._spellings_for(symbol) for entry in self._entries(spelling))
        return [entry for entry in found if features(entry.mother)[self._key] == symbol]

    @cached_property
    def _samples(self) -> Sequence[Rule]:
        """A few words of each class, spread over the tables, and one for each preposition and particle."""
        groups: dict[tuple[str, str], list[Word]] = {}
        unlisted = [word for spelling in _UNLISTED_SAMPLES for word in self.words(spelling)]
        for word in (*[word for table in self._tables for word in table.words], *unlisted):
            groups.setdefault((word.word_class, ""), []).append(word)
            for row in implied([word]) if word.prepositions else ():
                for preposition in row.prepositions if "prepositional" in row.word_class else ():
                    groups.setdefault((row.word_class, preposition), []).append(row)
            if word.word_class == "phrasal verb":
                groups.setdefault((SEPARATED, word.spelling.partition(" ")[2]), []).append(word)
        found: dict[Rule, None] = {}
        for (word_class, mark), words in groups.items():
            words = [word for word in words if word.weight == 1 and " " not in word.spelling] or words
            for word in words[:: math.ceil(len(words) / (1 if mark else _SAMPLES_OF_A_CLASS))]:
                for entry in self._entries(word.spelling):
                    values = features(entry.mother)
                    is_of_class = values.get("class", values[NAME]) == word_class.replace(" ", "_")
                    if is_of_class and values.get("prep", values.get("particle", "")) == mark:
                        found[entry] = None
        return list(found)


def _coarser(word: Word) -> Word:
    return word._replace(word_class=_COARSER.get(word.word_class, word.word_class))


def _capitalised(spelling: str, paradigms: dict[str, Forms]) -> Iterator[Word]:
    if "adjective" in paradigms:
        yield Word(spelling, "classifying adjective", spelling)
    if "noun" in paradigms:
        yield Word(spelling, "name", spelling)
        if spelling.endswith("an") and "adjective" in paradigms:
            yield Word(spelling, "person noun", spelling)


def _uncapitalised(spelling: str, paradigms: dict[str, Forms]) -> Iterator[Word]:
    """The list has no complements, and is quick to call an adjective a noun, or a noun uncountable."""

    def word(word_class: str, weight: float, forms: Forms) -> Word:
        return Word(spelling, word_class, spelling, weight=weight, paradigm=tuple(forms.items()))

    for part_of_speech, forms in paradigms.items():
        if part_of_speech == "verb":
            yield word("transitive verb", 1.0, forms)
            yield word("intransitive verb", 0.3, forms)
        elif part_of_speech == "noun":
            plurals = tuple([one for one in forms["plural"] if one != spelling])
            is_uncounted = forms["plural"][:1] in ((), (spelling,))
            if plurals:
                yield word(
                    "noun",
                    0.3 if is_uncounted or "adjective" in paradigms else 1.0,
                    forms | {"plural": plurals},
                )
            if (is_uncounted or plurals != forms["plural"]) and "adjective" not in paradigms:
                yield word("mass noun", 1.0 if is_uncounted else 0.3, {"singular": (spelling,)})
        elif part_of_speech == "adjective" or len(paradigms) == 1 or spelling.endswith("ly"):
            yield word(part_of_speech, 1.0, forms)
