"""Text as it is typed: its words and signs, the keys of names, and dates."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from datetime import date, time
from functools import lru_cache
from typing import Final

SILENT: Final = frozenset(".,;:?!\"'-_")
"""Punctuation that a name is the same without."""

_PIECE: Final = re.compile(
    r"\b\d{4}-\d\d(?:-\d\d(?:[ t]\d\d:\d\d(?::\d\d)?)?)?\b"
    r"|(?<![\w.])-?(?:\d+(?:,\d{3})*(?:\.\d+)?|\.\d+)(?![^\W_])"
    r"|\b[a-z]{1,3}-(?![\w-]| \w+-)"  # the grade "A-" is not the grade "A"
    r"|n't\b|'s\b|[^\W_]+?(?=n't\b)|[^\W_]+|\S"
)
_QUOTED: Final = re.compile(r"""(?<!\w)"([^"]+)"|(?<!\w)'((?:[^']|(?<=\w)'(?=\w))+)'(?!\w)""")
_TYPOGRAPHY: Final = str.maketrans("’‘ʼ´`“”„«»‐‑–—−", "'''''\"\"\"\"\"-----", "\u200b\u200e\u200f\ufeff\xad")
_MONTHS: Final = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_MONTH: Final = "(?P<month>" + "|".join([*_MONTHS, *(month[:3] for month in _MONTHS), "sept"]) + ")"
_DAY: Final = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?"
_YEAR: Final = r"(?P<year>[0-9]{4})"
_DATES: Final = [
    re.compile(pattern)
    for pattern in (
        _YEAR + r"-(?P<month>[0-9]{2})(?:-(?P<day>[0-9]{2})(?:[ t](?P<time>[0-9:]+))?)?",
        f"{_MONTH} (?:{_DAY} )?{_YEAR}",
        f"{_DAY} (?:of )?{_MONTH} {_YEAR}",
    )
]
_LONGEST_DATE: Final = 4


def folded(text: str) -> str:
    """The text in lower case, without accents, and with plain quotation marks and hyphens."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_TYPOGRAPHY))
        text = "".join(letter for letter in letters if not unicodedata.category(letter).startswith("M"))
    return text.casefold().replace("`", "'")


def pieces(text: str) -> list[str]:
    """The words and signs of a text, folded."""
    return _PIECE.findall(folded(text))


def stretches(text: str) -> Iterator[tuple[str, bool]]:
    """The text, folded and cut at its quotation marks; each part with whether it is quoted."""
    text, start = folded(text), 0
    for found in _QUOTED.finditer(text):
        yield text[start : found.start()], False
        yield found[1] or found[2], True
        start = found.end()
    yield text[start:], False


def name_key(text: str) -> str:
    """What is left of a name however it is typed."""
    return " ".join(piece for piece in pieces(text) if piece not in SILENT)


@lru_cache(maxsize=4096, typed=True)
def value_key(value: object) -> str | None:
    """The same for values that are spellings of one name, and so belong in one group."""
    return None if value is None else name_key(str(value)) or str(value)


def periods_at(words: Sequence[str], start: int) -> Iterator[tuple[int, str]]:
    """Each month, day or time that begins here: where it ends, and its ISO form."""
    for end in range(start + 1, min(len(words), start + _LONGEST_DATE) + 1):
        for found in filter(None, (pattern.fullmatch(" ".join(words[start:end])) for pattern in _DATES)):
            month = found["month"]
            place = int(month) if month.isdigit() else [name[:3] for name in _MONTHS].index(month[:3]) + 1
            try:
                day = date(int(found["year"]), place, int(found["day"] or 1)).isoformat()
                if clock := found.groupdict().get("time"):
                    day += f" {time.fromisoformat(clock).isoformat()[: len(clock)]}"
            except ValueError:
                continue
            yield end, day if found["day"] else day[:7]


def period_in_words(period: str) -> str:
    if " " in period:
        return period
    year, month, *day = period.split("-")
    return " ".join([*(each.lstrip("0") for each in day), _MONTHS[int(month) - 1].capitalize(), year])
