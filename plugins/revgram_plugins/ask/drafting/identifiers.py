"""The English words in a schema's identifiers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Final

from revgram_plugins.ask.domain.knowledge import ABBREVIATIONS, LISTS, SYNONYMS
from revgram_plugins.ask.domain.naming import is_common, is_mainly, is_word, singular, verb_of

_HUMPS: Final = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[a-z]{3})(?=[0-9])")
_LONGEST: Final = 100
_SHORT_WORDS: Final = ("id", "no", "of", "by", "to", "in", "on", "at", "is")


def words_of(identifier: str, expand: bool = True) -> str:
    """`UnitPrice`, `unit_price`, `Unit Price` and `unitprice` are all "unit price"; `qty` is "quantity"."""
    words = re.findall(r"[^\W_]+", _HUMPS.sub(" ", identifier[:_LONGEST]).casefold())
    if "".join(words) in ABBREVIATIONS:
        words = ["".join(words)]
    words = [part for word in words for part in _split(word) or [word]]
    # "Cat" is an abbreviation only where it is part of something longer.
    expand &= len(words) != 1 or not is_common(words[0])
    return " ".join(ABBREVIATIONS.get(word, word) if expand else word for word in words)


@lru_cache(maxsize=4096)
def _split(word: str) -> tuple[str, ...] | None:
    """The fewest words that are run together in this one, and of those the commonest."""
    if word in ABBREVIATIONS or word in _SHORT_WORDS or (len(word) > 2 and is_word(word)):
        joined = [
            tuple(x.split())
            for x in (*LISTS["first_names"], *LISTS["last_names"])
            if x.replace(" ", "") == word
        ]
        return joined[0] if joined else (word,)
    found = [
        (*head, *rest)
        for cut in range(2, len(word) - 1)
        if word.isascii() and len(word) < 30
        if (head := _split(word[:cut])) and len(head) == 1 and (rest := _split(word[cut:]))
    ]
    found = [parts for parts in found if all(map(_is_sure, parts)) and sum(len(x) == 2 for x in parts) < 2]
    return min(found, key=lambda parts: (len(parts), -sum(map(is_common, parts))), default=None)


def _is_sure(part: str) -> bool:
    """Short rare words turn up inside other words by chance."""
    if part in (*ABBREVIATIONS, *_SHORT_WORDS) or len(part) > 4:
        return True
    return is_common(singular(part)) and part not in ("out", "off", "up")


def abbreviates(short: str, noun: str) -> bool:
    """Whether it is the noun, the start of it or of its last word, or its initials."""
    words = noun.split()
    wholes = ("".join(words), words[-1], "".join(word[0] for word in words))
    letters = singular(short).replace(" ", "")
    return bool(letters) and any(whole.startswith(letters) for whole in wholes)


def without_owner(words: str, nouns: Sequence[str]) -> str:
    """A column's words without its table's: "name" for `customer_name`, `custname` or `cName`."""
    parts = words.split()
    for noun in sorted(nouns, key=len, reverse=True):
        size = noun.count(" ") + 1
        if len(parts) > size and singular(" ".join(parts[:size])) == noun:
            if parts[size:] in (["number"], ["count"]):  # "the number of rooms" is not their numbers
                return words
            return " ".join(parts[size:])
    is_short = len(parts) > 1 and (len(parts[0]) < 3 or parts[1] == "id" or not is_word(parts[0]))
    if is_short and parts[0] not in _SHORT_WORDS and abbreviates(parts[0], nouns[0]):
        return " ".join(parts[1:])
    if len(parts) == 1 and not is_word(words) and words[1:] in ("id", "name") and nouns[0][0] == words[0]:
        return words[1:]
    return words


def shorter(noun: str) -> list[str]:
    """What else people call it: "payment method", "method code" and "method" for "payment method code"."""
    parts = noun.split()
    cut = next((x for x in range(1, len(parts) - 1) if parts[x] in ("of", "in", "per", "for")), None)
    if cut is not None:  # "date of birth"
        head, rest = " ".join(parts[:cut]), " ".join(parts[cut + 1 :])
        found = [head, f"{rest} {head}"] if parts[cut] == "of" else [head]
    elif (
        len(parts) > 1 and verb_of(parts[-1], "participle") and parts[-1].endswith(("ed", "en", "old", "on"))
    ):
        found = [" ".join(parts[:-1]), " ".join([parts[-1], *parts[:-1]])]  # "money requested"
    elif len(parts) > 1 and all(part in LISTS["places"] for part in parts):  # "town city"
        found = parts
    else:
        wholes = [parts, parts[:-1]] if parts[-1] in LISTS["tags"] and _is_plain_noun(parts[:-1]) else [parts]
        found = [" ".join(whole[start:]) for whole in wholes for start in range(len(whole))]
        found += [f"{parts[0]} {parts[-1]}"] * (len(parts) == 3 and is_mainly(parts[0], "adjective"))
    found = [x for x in found if x != noun and (len(x) > 2 or x == "id") and not x[0].isdigit()]
    return [x for x in found if x not in LISTS["particles"] and x not in ("number", "name", "count")]


def _is_plain_noun(words: Sequence[str]) -> bool:
    """A "status code" is a status, but a "first name" is no first."""
    return bool(words) and is_mainly(words[-1], "noun") and words[-1] not in ("first", "last", "middle")


def synonyms(nouns: Sequence[str]) -> list[str]:
    found = []
    for noun in nouns:
        start, space, last = noun.rpartition(" ")
        found += SYNONYMS.get(noun) or [
            start + space + other for other in SYNONYMS.get(last, ()) if other != start
        ]
    return found
