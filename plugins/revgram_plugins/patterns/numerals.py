"""Which tokens of a pattern are numbers.

A number must give back the very tokens that give it. So in each style that the pattern allows (a decimal
point or comma, thousands marked or not) only its shortest fitting spelling counts: with `/[0-9]{2}/`
the token 09 is the number 9, but with `/[0-9]+/` 007 stays an atom.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import product
from typing import Final

from revgram.plugin import Compound, Term, number
from revgram_plugins.patterns.automaton import Automaton

_NUMERAL: Final = re.compile(r"[-+]?[0-9][0-9.,]{0,600}")
_FRACTIONS: Final = [f"{s}{w}.{f}" for s, w, f in product(("", "-", "+"), ("0", "1", "21"), ("5", "50"))]
_MOST_ZEROS: Final = 12


class Numerals:
    """The numbers of one pattern. A comma is decimal if the pattern takes a token like 1,5 but not 1,a."""

    def __init__(self, automaton: Automaton) -> None:
        self._matches = automaton.matches
        marks = [mark for mark in ".," if any(self._matches(one.replace(".", mark)) for one in _FRACTIONS)]
        takes_anything = self._matches("1,a")
        marks = [] if takes_anything else marks
        self._styles = [(mark, "") for mark in marks or "."]
        self._both_marks = len(marks) == 2
        if not (self._both_marks or takes_anything):
            self._styles.append((",", ".") if marks == [","] else (".", ","))

    def value(self, token: str) -> Term:
        """The number that a fitting token spells, or else the token itself."""
        for point, thousands in self._styles if _NUMERAL.fullmatch(token) else ():
            plain = token.replace(thousands, "").replace(point, ".")
            if re.fullmatch(r"[-+]?[0-9]{1,300}(?:\.[0-9]+)?", plain):
                exact = Decimal(plain)
                value = number(int(exact) if exact == int(exact) else float(exact))
                if token in self.spellings(value):
                    return value
        return token

    def spellings(self, value: Compound) -> list[str]:
        written = f"{Decimal(value.functor.name):f}"
        found = (next(filter(self._matches, _padded(written, *style)), "") for style in self._styles)
        # Where either mark may be decimal, nothing tells whether 1,234 is more than a thousand.
        doubtful = re.compile(r".*,[0-9]{3}" if self._both_marks else "")
        return [token for token in dict.fromkeys(found) if token and not doubtful.fullmatch(token)]


def _padded(written: str, point: str, thousands: str) -> Iterator[str]:
    whole, _, fraction = written.lstrip("-").partition(".")
    whole = re.sub(r"(?<=.)(?=(?:...)+$)", thousands, whole)
    for before, after in product(range(_MOST_ZEROS), repeat=2):
        decimals = fraction + "0" * after
        for sign in ("-",) if written[0] == "-" else ("", "+"):
            yield sign + "0" * before + whole + point * bool(decimals) + decimals
