"""The gap of a category such as `S/NP`, which NLTK's grammars keep in a feature of their own."""

from __future__ import annotations

from typing import Final

from revgram._terms.term import Compound, Term, feature, features, rewrite, structure
from revgram._terms.writing import TermWriter

SLASH: Final = "*slash*"
"""Its value is the missing category, or `-`."""


def _without_gap(part: Term) -> Term:
    assert isinstance(part, Compound)
    return structure({key: value for key, value in features(part).items() if key != SLASH}, part.args[-1])


def write_category(category: Term) -> str:
    """A category with its gap after a slash. Having no gap goes without saying."""
    category = rewrite(category, lambda part: _without_gap(part) if feature(part, SLASH) == "-" else part)
    writer = TermWriter()
    written = []
    while (gap := feature(category, SLASH)) is not None:
        written.append(writer.write(_without_gap(category), category=True))
        category = gap
    return "/".join([*written, writer.write(category, category=True)])
