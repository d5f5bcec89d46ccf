"""Which joins and columns a verb or preposition can stand for."""

from __future__ import annotations

from typing import Final

from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.senses import Senses, verb_parts
from revgram_plugins.ask.queries import Link

VERB_MARK: Final = "~"
"""Begins the token and the meaning of a verb that the domain lacks."""

TIMING: Final = {"in": "=", "on": "=", "at": "=", "during": "=", "from": "=", "before": "<", "after": ">"}
TIMING.update(
    {"since": ">=", "in or after": ">=", "in or before": "<=", "on or after": ">=", "on or before": "<="}
)
"""The prepositions that lead to a date."""

_HAVING: Final = ("have", "with")
_BELONGING: Final = ("of", "for")
_PLACING: Final = ("in", "at", "on")


def without_empty_verb(word: str) -> str:
    """To be located in, or to lie in, is to be in."""
    verb, _, rest = word.partition(" ")
    return rest if rest and verb in LISTS["empty_verbs"] else word


def is_having(word: str) -> bool:
    return word in _HAVING


def is_belonging(word: str) -> bool:
    """Whether the word can lead from a column to its owner, or from anything to the whole."""
    return without_empty_verb(word) in _BELONGING + _PLACING


def timing(word: str) -> str | None:
    """The preposition of time that the word is, or ends in."""
    return max((each for each in TIMING if f" {word}".endswith(f" {each}")), key=len, default=None)


def columns(senses: Senses, word: str, sort: str) -> list[str]:
    """Those that the word leads to. A preposition of time leads to any date, unless its verb says which."""
    preposition = timing(word)
    verb = word.removesuffix(preposition or "").strip()
    dates = [column for column in senses.sorts[sort].columns if senses.is_time(sort, column)]

    def named(spelling: str) -> list[str]:
        return [s.column for s in senses.relations.get(spelling, ()) if s.sort == sort and s.column]

    found = named(word) or named(without_empty_verb(word))
    if word.startswith(VERB_MARK):  # "majors in 600", where there is a column "major"
        nouns = senses.nouns.get(verb_parts(word)[0][1:], ())
        found += [s.column for s in nouns if s.sort == sort and s.column and s.column not in dates]
    if preposition:
        found += [column for column in dates if column in named(verb)] if verb else dates
    return list(dict.fromkeys(found))


def leads_to(senses: Senses, word: str, sort: str, column: str) -> bool:
    """Whether a thing is related by this word to its value, as a customer is "in" a city."""
    return column in columns(senses, word, sort)


def declared(senses: Senses, word: str, sort: str, other: str) -> list[Link]:
    return [s.link for s in senses.relations.get(word, ()) if s.link and senses.ends(s.link) == (sort, other)]


def links(senses: Senses, word: str, sort: str, other: str) -> list[Link]:
    """The domain's own senses of a word if it has any that fit, and else those that any domain has."""
    for spelling in (word, without_empty_verb(word), verb_parts(word)[0]):
        if found := declared(senses, spelling, sort, other):
            # "Borders on" is "borders", but "ships to" need not be "ships".
            is_near = spelling != verb_parts(word)[0] or verb_parts(word)[1] in (
                None,
                "on",
                "over",
                "through",
            )
            return found if is_near else []
    if sort == other:
        return []
    if word in _HAVING:
        return [link.inverse for link in links(senses, "of", other, sort)]
    if word in _BELONGING:
        forward = list(senses.links(sort, other))
        return (
            declared(senses, "in", sort, other) or forward or [x.inverse for x in senses.links(other, sort)]
        )
    return []
