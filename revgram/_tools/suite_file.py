"""Reading a test suite, as editors and spreadsheets save it. The format is set out in `docs/tools.md`."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from typing import Final, NamedTuple

from revgram._errors import GrammarError
from revgram._input.source import Source

_QUOTED: Final = re.compile(r'"(?:[^"]|"")*"')
_QUOTED_CELL: Final = re.compile(r'(?<![^,;\n])"(?:[^"]|"")*+"(?![^,;\n])')
_NUMBER: Final = re.compile(r"([0-9]{1,4000})(?:[.,]0+)?")
_KEYWORD: Final = re.compile(r"(meaning|readings|trees) *: *", re.IGNORECASE)
_HEADING: Final = re.compile(r"(sentence|meaning|reading|tree|count)s?[ _]?\d*", re.IGNORECASE)
_DIRECTIVE: Final = re.compile(r'% *words +(?:"([^"]+)"|([^"\s].*))')
_SEPARATOR: Final = re.compile(r"sep=(.)\n")
_TITLE_ROWS: Final = 3


class Cell(NamedTuple):
    text: str
    offset: int
    column: int = 0


@dataclass
class Case:
    """A sentence and what is expected of it. If nothing else is, a good one must have some reading."""

    text: str
    line: int
    bad: bool = False
    meanings: list[Cell] = field(default_factory=list)
    readings: int | None = None
    trees: int | None = None


@dataclass
class Suite:
    source: Source
    cases: list[Case] = field(default_factory=list)
    tables: list[str] = field(default_factory=list)
    """The paths of the vocabulary tables that it needs."""


def read_suite(source: Source, has_meanings: bool) -> Suite:
    """Raises `GrammarError` with the place of a mistake."""
    suite = Suite(source)
    roles: dict[int, str] = {}
    for cells in _without_title(list(_rows(source))):
        if cells[0].text.startswith("%"):
            suite.tables.append(_table(source, cells))
        elif headings := _roles(cells):
            roles = headings
        elif cells := _arranged(source, cells, roles):
            if not has_meanings and len(cells) == 2 and _is_count(cells[0]) and not _is_count(cells[1]):
                cells.reverse()
            suite.cases.append(_case(source, cells, has_meanings))
    if not suite.cases:
        raise GrammarError("the suite has no sentences", source.file)
    return suite


def _without_title(rows: list[list[Cell]]) -> list[list[Cell]]:
    """A few lone cells above the first headings are a title."""
    for place, cells in enumerate(rows[: _TITLE_ROWS + 1]):
        if _roles(cells):
            return rows[place:]
        if len(cells) > 1 or cells[0].text[0] in "%*":
            break
    return rows


def _is_count(cell: Cell) -> bool:
    return bool(_NUMBER.fullmatch(cell.text) or _KEYWORD.match(cell.text))


def _roles(cells: list[Cell]) -> dict[int, str]:
    """What each column holds, if this is a row of headings. Other headings are over the user's own notes."""
    matches = {cell.column: _HEADING.fullmatch(cell.text) for cell in cells}
    roles = {column: match[1].lower() if match else "note" for column, match in matches.items()}
    return roles if "sentence" in roles.values() and set(roles.values()) - {"sentence", "note"} else {}


def _arranged(source: Source, cells: list[Cell], roles: dict[int, str]) -> list[Cell]:
    """The sentence first, and no notes."""
    if not roles or cells[0].text == "*":
        return cells
    # A full row may have had more tabs typed into it, to line things up.
    own = list(roles.values()) if len(cells) == len(roles) else [roles.get(cell.column, "") for cell in cells]
    kept: list[Cell] = []
    for cell, role in zip(cells, own, strict=True):
        if role == "tree" and not _KEYWORD.match(cell.text):
            cell = Cell(f"trees:{cell.text}", cell.offset - len("trees:"))
        if role != "note":
            kept.insert(0 if role == "sentence" else len(kept), cell)
    if kept and "sentence" not in own:
        raise source.error(GrammarError, cells[0].offset, "expected a sentence under its heading")
    return kept


def _rows(source: Source) -> Iterator[list[Cell]]:
    """The lines that are neither blank nor comments, as cells that are not empty."""
    declared = _SEPARATOR.match(source.text)
    separator = declared[1] if declared else _separator(source)
    offset = declared.end() if declared else 0
    # In a file that was typed, a quotation mark may well have no partner, so no cell runs over a line's end.
    is_typed = separator == "\t" and not (source.file or "").lower().endswith((".csv", ".tsv"))
    inside, sign = '[^"\n]' if is_typed else '[^"]', re.escape(separator)
    pattern = re.compile(rf' *"(?:{inside}|"")*+" *(?={sign}|$)|[^{sign}\n]+|\n', re.MULTILINE)
    rows: list[list[Cell]] = [[]]
    column, end = 0, offset
    for match in pattern.finditer(source.text, offset):
        column, end = column + match.start() - end, match.end()
        if match[0] == "\n":
            rows.append([])
            column = 0
        elif match[0].strip() not in ("", '""'):
            rows[-1].append(Cell(match[0].strip(), end - len(match[0].lstrip()), column))
    rows = [row for row in rows if row and not row[0].text.startswith("#")]
    # Between tabs, quotes may belong to a sentence or a meaning.
    # A spreadsheet puts its own on all text, or where it must.
    always = separator != "\t" or all(_QUOTED.fullmatch(row[0].text) for row in rows)
    for row in rows:
        cells = [_unquoted(cell) if always or re.search(r'[,;\t\n]|.""', cell.text) else cell for cell in row]
        if not cells[0].text.startswith("#"):
            yield cells


def _separator(source: Source) -> str:
    """A tab, unless there is none and the headings or the suffix .csv show a spreadsheet's separator."""
    text = _QUOTED_CELL.sub(lambda cell: " ".join(cell[0].split()), source.text)
    lines = [line for line in text.split("\n") if line.strip() and not line.startswith("#")]
    is_csv = (source.file or "").lower().endswith(".csv")
    # A cell of a CSV file may hold a tab without quotes, so there tabs must be in most of the rows.
    others = sum("\t" not in line and bool(re.search("[,;]", line)) for line in lines) if is_csv else 0
    if "\t" in text and sum("\t" in line for line in lines) >= others:
        return "\t"
    for line, separator in product(lines[: _TITLE_ROWS + 1], ";,"):
        if _roles([Cell(cell.strip(' "'), 0, i) for i, cell in enumerate(line.split(separator))]):
            return separator
    if not is_csv:
        return "\t"
    return ";" if all(";" in _QUOTED.sub("", line) for line in lines) else ","


def _unquoted(cell: Cell) -> Cell:
    if not _QUOTED.fullmatch(cell.text):
        return cell
    return Cell(cell.text[1:-1].replace('""', '"').strip(), cell.offset + 1, cell.column)


def _table(source: Source, cells: list[Cell]) -> str:
    match = _DIRECTIVE.fullmatch(" ".join(cell.text for cell in cells))
    if match is None:
        message = 'expected % words "FILE"; a sentence that begins with % is written \\%'
        raise source.error(GrammarError, cells[0].offset, message)
    return os.path.join(os.path.dirname(source.file or ""), (match[1] or match[2]).replace("\\", "/"))


def _case(source: Source, cells: list[Cell], has_meanings: bool) -> Case:
    if cells[0].text == "*" and len(cells) > 1:  # the star has a column of its own
        cells = [Cell(f"* {cells[1].text}", cells[0].offset), *cells[2:]]
    (text, offset, _), *expected = cells
    case = Case(text.removeprefix("*").lstrip().removeprefix("\\"), source.line(offset), text.startswith("*"))
    for text, offset, _ in expected:
        if text.startswith("#"):
            break
        keyword = _KEYWORD.match(text)
        value = Cell(text[keyword.end() :], offset + keyword.end()) if keyword else Cell(text, offset)
        number = _NUMBER.fullmatch(value.text)
        what = keyword[1].lower() if keyword else "readings" if number else "meaning"
        if case.bad and (what == "meaning" or not number or int(number[1])):
            raise source.error(GrammarError, offset, "a sentence marked with * has no readings to list")
        if what == "meaning" and has_meanings:
            case.meanings.append(value)
        elif number is None or what == "meaning":
            reason = "" if has_meanings or what != "meaning" else ", as the grammar has no meanings"
            raise source.error(GrammarError, value.offset, f"expected a whole number{reason}")
        elif getattr(case, what) is not None:
            message = (
                f"a second number of {what}; a meaning that is a number is written meaning: {value.text}"
            )
            raise source.error(GrammarError, offset, message)
        else:
            setattr(case, what, int(number[1]))
    case.bad = case.bad or 0 in (case.readings, case.trees)
    return case
