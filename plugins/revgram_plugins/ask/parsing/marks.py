"""The signs that begin the tokens which are no words of the grammar, and keep them apart from every word."""

from typing import Final

NAME_MARK: Final = "="
"""A name or value of the data. It begins its meaning too."""

PLURAL_MARK: Final = "*"
"""A value that is used as a noun in the plural: "engineers"."""

PERIOD_MARK: Final = "@"
"""A month, a day or a time. It begins its meaning too."""

TEXT_MARK: Final = '"'
"""A text that a value may contain. It begins its meaning too."""

LANDMARK_MARK: Final = "/"
"""What follows "via": a word that tells one route of joins from another. It begins its meaning too."""

NOUN_MARK: Final = "^"
"""A noun whose last word is left to a later one: "first" in "first and last name"."""
