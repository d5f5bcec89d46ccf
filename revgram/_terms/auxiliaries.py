"""Auxiliary categories, with which a format spells out one rule as several. Trees leave them out."""

from __future__ import annotations

from typing import Final

from revgram._terms.term import NAME, Compound, Term, feature, features

FLAG: Final = "has "
"""An auxiliary category's feature `has NP` says whether that daughter is in it. Messages rely on this."""


def is_auxiliary(category: Term) -> bool:
    """Whether the category's name is `*`, a number, a space, and then what messages call it.

    Its daughters count as those of its mother, and its meaning is a structure of their meanings.
    """
    if type(category) is not Compound or category.keys[:1] != (NAME,):
        return False
    name = category.args[0]
    return type(name) is str and is_auxiliary_name(name)


def is_auxiliary_name(name: str) -> bool:
    return name[:1] == "*" and name[1:2].isdigit()


def meanings_in(category: Term, meaning_feature: str) -> list[Term]:
    """A category's meaning if it has one, or those of an auxiliary category's daughters."""
    meaning = feature(category, meaning_feature)
    if meaning is None:
        return []
    return list(features(meaning).values()) if is_auxiliary(category) else [meaning]
