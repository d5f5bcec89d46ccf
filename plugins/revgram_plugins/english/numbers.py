"""Numbers in digits and in words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Final

_SMALL: Final = (
    *("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven"),
    *("twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"),
)
_TENS: Final = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_SCALES: Final = {"billion": 10**9, "million": 10**6, "thousand": 1000, "hundred": 100}
_VALUES: Final = {word: n for n, word in enumerate(_SMALL)} | {w: 10 * n for n, w in enumerate(_TENS, 2)}
_ORDINAL_ENDINGS: Final = {
    "one": "first",
    "two": "second",
    "three": "third",
    "ve": "fth",
    "eight": "eighth",
    "nine": "ninth",
    "y": "ieth",
}
_LONGEST_RUN: Final = 30

WORDS_BELOW: Final = 10**12
DIGITS: Final = re.compile(
    r"[-+]?(?:(?:[0-9]{1,3}(?:,[0-9]{3}){1,33}|[0-9]{1,100})(?:\.[0-9]{1,100})?|\.[0-9]{1,100})"
)


def exact_value(digits: str) -> int | float | None:
    """The number that is written just so, with or without its commas. There is none for "2.10" or "007"."""
    bare = digits.replace(",", "")
    value = float(bare) if "." in bare else int(bare)
    if isinstance(value, float) and value.is_integer():
        return None
    return value if digits in (f"{Decimal(repr(value)):f}", f"{Decimal(repr(value)):,f}") else None


def in_words(value: int) -> str:
    """A whole number from 0 to just under `WORDS_BELOW`."""
    if value < 20:
        return _SMALL[value]
    if value < 100:
        return _TENS[value // 10 - 2] + (f"-{_SMALL[value % 10]}" if value % 10 else "")
    scale, size = next((scale, size) for scale, size in _SCALES.items() if value >= size)
    rest = value % size
    tail = "" if not rest else f" and {in_words(rest)}" if rest < 100 else f" {in_words(rest)}"
    return f"{in_words(value // size)} {scale}{tail}"


def ordinal_in_words(value: int) -> str:
    """The ordinal of a whole number from 1 to just under `WORDS_BELOW`."""
    words = in_words(value)
    ending = next((ending for ending in _ORDINAL_ENDINGS if words.endswith(ending)), "")
    return words.removesuffix(ending) + _ORDINAL_ENDINGS.get(ending, "th")


def scaled(digits: str, scale: str) -> str | None:
    """The digits of a number such as "2.5 million"."""
    if scale not in ("million", "billion") or len(digits) > 15 or not DIGITS.fullmatch(digits):
        return None
    return f"{(Decimal(digits.replace(',', '')) * _SCALES[scale]).normalize():,f}"


def value_of(words: Sequence[str]) -> int | None:
    """The number that these words spell, with or without its hyphens and its "and"."""
    parts = [part for word in words for part in word.lower().split("-")]
    if parts[0] == "a" and len(parts) > 1 and parts[1] in _SCALES:
        parts[0] = "one"
    if "and" in (parts[0], parts[-1]):
        return None
    total = group = 0
    for part in parts:
        if part in _VALUES:
            group += _VALUES[part]
        elif part == "hundred":
            group *= 100
        elif part in _SCALES:
            total, group = total + group * _SCALES[part], 0
        elif part != "and":
            return None
    total += group
    proper = re.split("[- ]", in_words(total)) if total < WORDS_BELOW else []
    return total if parts in (proper, [part for part in proper if part != "and"]) else None


def number_at(words: Sequence[str], start: int) -> tuple[int, int] | None:
    """The longest number in words that begins here, and where it ends."""
    end = start
    while end < min(len(words), start + _LONGEST_RUN):
        first = words[end].lower().partition("-")[0]
        if first not in _VALUES and first not in _SCALES and first != ("a" if end == start else "and"):
            break
        end += 1
    for stop in range(end, start, -1):
        value = value_of(words[start:stop])
        # In "two hundred and five hundred", "five" belongs to what follows.
        if value is not None and not (stop < end and words[stop] in _SCALES):
            return value, stop
    return None
