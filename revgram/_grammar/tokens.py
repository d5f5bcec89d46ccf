"""Where words come from: the tokeniser, and lexicons beyond the grammar's own entries."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol, runtime_checkable

from revgram._grammar.rules import Grammar, Rule
from revgram._input.lattice import Lattice
from revgram._input.source import Source
from revgram._input.theories import Label
from revgram._terms.term import Term


class Tokeniser(Protocol):
    """Turns text into tokens and back."""

    def split(self, text: str) -> Sequence[str] | Lattice:
        """The tokens of a text, or a lattice if it can be split in several ways."""

    def join(self, tokens: Sequence[str]) -> str:
        """The text to hand to the user."""


class Lexicon(Protocol):
    """Lexical entries made on demand, such as numbers. Both lookups must describe the same entries."""

    def by_word(self, word: str) -> Iterable[Rule]:
        """The entries whose first word this is."""

    def by_meaning(self, meaning: Term | None) -> Iterable[Rule]:
        """The entries that can have this meaning. None asks for a few samples of any meaning."""


@runtime_checkable
class ListingLexicon(Protocol):
    """A lexicon that has a list of words, beside any classes with no end."""

    def tokens(self) -> Iterable[str]:
        """The tokens that a misspelt one may have been meant as."""

    def listed(self) -> Iterable[Rule]:
        """The entries that `complete` offers, wherever it offers the samples of their category."""


@runtime_checkable
class PredictingLexicon(Protocol):
    """A lexicon that knows which words are likely, and so orders the completions for someone who types."""

    def likelihoods(self, before: Sequence[str], tokens: Sequence[str], /) -> Iterable[float]:
        """For each of the tokens, the probability that it comes next after the tokens `before`."""


class Vocabulary(Protocol):
    """Adds words to the grammar that it was made for."""

    def with_words(self, table: Source) -> Grammar:
        """The grammar with the words of a table; raises `GrammarError` for a wrong row."""

    def with_words_for(self, meaning: Term) -> Grammar:
        """The grammar with a word for each symbol of the meaning that has none; itself if all have."""


@runtime_checkable
class GuessingVocabulary(Protocol):
    """A vocabulary that makes words from the names of symbols."""

    def guessed_table(self, meanings: Sequence[Term], /) -> str:
        """The words that it has made, and would make for these meanings, as the text of a table."""


@runtime_checkable
class LabellingVocabulary(Protocol):
    """A vocabulary that makes words from what a file calls its symbols."""

    def with_labelled_words(self, meanings: Sequence[Term], labels: Mapping[str, Label], /) -> Grammar:
        """The grammar with a word for each symbol of these meanings that has none."""
