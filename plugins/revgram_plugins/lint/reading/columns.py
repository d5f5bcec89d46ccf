"""Finding the header of a sheet, and its column of requirements."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Final, NamedTuple, TypeAlias

from revgram import DocumentError
from revgram.plugin import Document

Rows: TypeAlias = Sequence[Sequence[str]]

_HEADER_WITHIN: Final = 50
_LONGEST_NAME: Final = 4  # in words
_USUAL_NAMES: Final = (
    re.compile(r"(\w+ )?(requirements?|req\.?)( (text|description|statement))?"),
    re.compile(r"(object |primary )?text|statement|sentence|specification"),
    re.compile(r"description"),
)


class Column(NamedTuple):
    place: int
    header: int
    """The index of the header's row, or -1."""


def is_name(cell: str) -> bool:
    """Whether a cell could be the name of a column."""
    words = cell.split()
    return len(words) <= _LONGEST_NAME and not (len(words) > 1 and cell.rstrip().endswith(("!", "?", ".")))


def find_column(rows: Rows, document: Document) -> Column | None:
    """The column that the user named, or else the one with the sentences; None if there is no such column."""
    header = _header(rows)
    if document.column is not None:
        return _named(rows, header, document.column)
    words: Counter[int] = Counter()
    for row in rows[header + 1 :]:
        last = len(row if header < 0 else rows[header]) - 1  # surplus cells come of a comma in the last
        for place, cell in enumerate([*row[:last], " ".join(row[last:])] if row else ()):
            words[place] += 0 if is_name(cell) else len(cell.split())
    ranked = [(place, count) for place, count in words.most_common() if count]
    if not ranked:
        return None
    names = dict(enumerate(rows[header])) if header >= 0 else {}
    for usual in _USUAL_NAMES:
        for place, _ in ranked:
            if usual.fullmatch(_plain(names.get(place, ""))):
                return Column(place, header)
    rivals = sorted(place for place, count in ranked if 3 * count > ranked[0][1])
    if len(rivals) > 1:
        shown = ", ".join(repr(names.get(place, "").strip() or place + 1) for place in rivals)
        raise DocumentError(
            f"several columns hold sentences ({shown}); choose one with --column", document.name
        )
    return Column(rivals[0], header)


def column_names(rows: Rows) -> list[str]:
    header = _header(rows)
    return [cell.strip() for cell in rows[header] if cell.strip()] if header >= 0 else []


def _plain(name: str) -> str:
    return " ".join(name.replace("_", " ").casefold().strip("\ufeff*: \t").split())


def _header(rows: Rows) -> int:
    """The first row of names that is as wide as most rows. Titles above it fill fewer cells."""
    filled = [[cell for cell in row if cell.strip()] for row in rows[: 10 * _HEADER_WITHIN]]
    for index, cells in enumerate(filled[:_HEADER_WITHIN]):
        usual = any(name.fullmatch(_plain(cell)) for cell in cells for name in _USUAL_NAMES)
        below = sorted(len(row) for row in filled[index + 1 :] if row) or [0]
        width = below[len(below) // 2]
        wide = len(cells) >= max(2, width)
        if cells and all(map(is_name, cells)) and (wide or (usual and len(cells) >= min(2, width))):
            following = next((row for row in filled[index + 1 :] if row), [])
            if usual or not all(map(is_name, following)):
                return index
        elif wide and cells[-1].rstrip().endswith("."):
            break
    return -1


def _named(rows: Rows, header: int, wanted: str) -> Column | None:
    """By its name, its number from 1, or its letter."""
    for index in [*([header] if header >= 0 else []), *range(min(len(rows), _HEADER_WITHIN))]:
        for place, cell in enumerate(rows[index]):
            if _plain(cell) == _plain(wanted) and (index == header or not wanted.isdigit()):
                return Column(place, index)
    number = 0
    if re.fullmatch(r"[0-9]{1,5}", wanted):
        number = int(wanted)
    elif re.fullmatch(r"[A-Z]{1,2}", wanted.upper()):
        for letter in wanted.upper():
            number = 26 * number + ord(letter) - ord("A") + 1
    return Column(number - 1, header) if 0 < number <= max(map(len, rows), default=0) else None


def no_column(document: Document, names: Sequence[str]) -> DocumentError:
    problem = "no column holds sentences" if document.column is None else f"no column {document.column!r}"
    return DocumentError(problem + (f"; the columns: {', '.join(names)}" if names else ""), document.name)
