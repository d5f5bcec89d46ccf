"""Auxiliary categories, with which a format spells out one rule as several. Trees leave them out."""

from __future__ import annotations

from typing import Final

from revgram._terms.term import NAME, Compound, Term

FLAG: Final = "has "
"""An auxiliary category's feature `has NP` says whether that daughter is in it. Messages rely on this."""


def is_auxiliary(category: Term) -> bool:
    """Whether the category's name is `*`, a number, a space, and then what messages call it.

    Its daughters count as those of its mother, and its meaning is a structure of their meanings.
    """
    if type(category) is not Compound or category.keys[:1] != (NAME,):
        return False
    name = category.args[0]
    return type(name) is str and name[:1] == "*" and name[1:2].isdigit()
