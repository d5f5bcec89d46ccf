"""The reader for one column of a CSV or TSV file. Python's `csv` module cannot tell where a cell stands."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Final, NamedTuple

from revgram import DocumentError
from revgram.plugin import Content, Document, Passage, Run
from revgram_plugins.lint.reading.cells import passages_in_cell
from revgram_plugins.lint.reading.columns import column_names, find_column, is_name, no_column
from revgram_plugins.lint.reading.lines import Lines

_SEPARATORS: Final = "\t;,|"
_DECLARED: Final = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_SAMPLE_ROWS: Final = 200


class _Cell(NamedTuple):
    """The slice within its quotation marks, if it has any."""

    start: int
    end: int
    quoted: bool


def read(document: Document) -> Content:
    text = document.text()
    declared = _DECLARED.match(text)
    separator = declared[1] if declared else _separator(text)
    rows = list(_rows(text, separator, declared.end() if declared else 0))
    values = [[text[cell.start : cell.end] for cell in row] for row in rows]
    column = find_column(values, document)
    if column is None:
        if not text.strip():
            return Content(text, [])
        raise no_column(document, column_names(values))
    header = values[column.header] if column.header >= 0 else None
    passages: list[Passage] = []
    for row, cells in islice(zip(rows, values, strict=True), column.header + 1, None):
        if column.place >= len(row) or cells == header or cells[0].startswith("# "):
            continue
        cell = row[column.place]
        if header and any(extra.strip() for extra in cells[len(header) :]):
            if column.place != len(header) - 1 or cell.quoted:
                problem = f"this row has more cells than the header; put quotes round text with {separator!r}"
                raise DocumentError(problem, document.name, *Lines(text).place(row[0].start))
            cell = cell._replace(end=row[-1].end)  # typed by hand, with a comma in the last column
        if separator != "\t" and not cell.quoted and re.fullmatch(r' *"[^"]*', cells[column.place]):
            raise DocumentError(
                "this quotation mark is never closed", document.name, *Lines(text).place(cell.start)
            )
        passages += _passages(text, cell, separator)
    return Content(text, passages)


def _rows(text: str, separator: str, at: int = 0) -> Iterator[list[_Cell]]:
    """With no separator, each row is one cell."""
    sign = re.escape(separator)
    cell = re.compile(rf'(?: *"((?:[^"]|"")*+)" *|([^\r\n{sign}]*))(?:(?P<last>\r\n|[\r\n]|\Z)|[\n{sign}])')
    row: list[_Cell] = []
    while at < len(text) or row:
        found = cell.match(text, at)
        assert found is not None
        quoted = found[1] is not None
        row.append(_Cell(*found.span(1 if quoted else 2), quoted))
        at = found.end()
        if found["last"] is not None:
            yield row
            row = []


def _separator(text: str) -> str:
    """The sign that gives most rows the same width, unless it is only the punctuation of their sentences."""
    shares = {"": 0.0}
    for sign in _SEPARATORS:
        rows = [row for row in islice(_rows(text, sign), _SAMPLE_ROWS) if row[-1].end > row[0].start]
        wide = [row for row in rows if len(row) > 1]
        named = any(all(_is_heading(text[cell.start : cell.end]) for cell in row) for row in wide[:10])
        close_up = sum(row[1].quoted or text[row[1].start : row[1].start + 1] != " " for row in wide)
        if wide and (named or 2 * close_up > len(wide)):
            share = Counter(map(len, wide)).most_common(1)[0][1] / len(rows)
            shares[sign] = share + named if 3 * len(wide) > len(rows) or named else 0
    return max(shares, key=shares.__getitem__)


def _is_heading(cell: str) -> bool:
    return is_name(cell) and not any(sign in cell for sign in _SEPARATORS + '"')


def _passages(text: str, cell: _Cell, separator: str) -> Iterator[Passage]:
    for passage in passages_in_cell(text, cell.start, cell.end):
        if cell.quoted:
            yield Passage([part for run in passage.runs for part in _undoubled(text, run)])
        else:
            runs = [Run(cell.start, cell.start), *passage.runs, Run(cell.end, cell.end)]  # for `enclose`
            yield replace(passage, runs=runs, heading=False, enclose=partial(_quoted, separator or ","))


def _undoubled(text: str, run: Run) -> Iterator[Run]:
    start = run.start
    while run.shown is None and (quote := text.find('""', start, run.end)) >= 0:
        yield from (Run(start, quote), Run(quote, quote + 2, '"'))
        start = quote + 2
    yield run._replace(start=start)


def _quoted(separator: str, cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if separator in cell else cell
