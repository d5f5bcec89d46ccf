"""The other forms of a word, as a grammar's own entries give them."""

from __future__ import annotations

from revgram._grammar.rules import Rule, category_name
from revgram._search.setup import Setup
from revgram._terms.term import feature, features, is_ground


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


def inflected(setup: Setup, word: str) -> list[str]:
    """The other words that differ from it in one feature alone, such as number or tense."""
    own = [rule for rule in setup.language.source.rules if rule.daughters == (word,)]
    own += [entry for lexicon in setup.language.grammar.lexicons for entry in lexicon.by_word(word)]
    forms = (
        str(other.daughters[0])
        for entry in own
        for other in inflections(setup, entry)
        if len(other.daughters) == 1 and other.daughters != (word,) and _differences(entry, other) == 1
    )
    return list(dict.fromkeys(forms))


def _differences(one: Rule, other: Rule) -> int:
    """In how many features their categories have two different values."""
    ours, theirs = features(one.mother), features(other.mother)
    return sum(
        is_ground(ours[key]) and is_ground(theirs[key]) and ours[key] != theirs[key]
        for key in ours.keys() & theirs.keys()
    )
