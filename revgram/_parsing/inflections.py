"""The other forms of a word, as a grammar's own entries give them."""

from __future__ import annotations

from revgram._grammar.rules import Rule, category_name
from revgram._search.setup import Setup
from revgram._terms.term import feature, is_ground


def inflections(setup: Setup, entry: Rule) -> list[Rule]:
    """The lexical entries that have the category and the meaning of this one."""
    source = setup.language.source
    name, meaning = category_name(entry.mother), feature(entry.mother, source.meaning_feature)
    if meaning is None or not is_ground(meaning):
        return []
    listed = (other for lexicon in setup.language.grammar.lexicons for other in lexicon.by_meaning(meaning))
    return [
        other
        for other in (*source.rules, *listed)
        if category_name(other.mother) == name
        and other.lexical
        and feature(other.mother, source.meaning_feature) == meaning
    ]
