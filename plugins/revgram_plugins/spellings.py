"""A grammar's words by their letters, for tokenisers that read a word in any case."""

from __future__ import annotations

from collections.abc import Iterable

from revgram.plugin import Grammar


def words_of(grammar: Grammar) -> dict[str, None]:
    """The words of the rules, in their order."""
    return dict.fromkeys(part for rule in grammar.rules for part in rule.daughters if isinstance(part, str))


def by_lower_case(words: Iterable[str]) -> dict[str, list[str]]:
    spellings: dict[str, list[str]] = {}
    for word in words:
        spellings.setdefault(word.lower(), []).append(word)
    return spellings
