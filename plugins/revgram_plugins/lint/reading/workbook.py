"""The reader for one column of an `.xlsx` sheet. Lines are its rows, and columns count within the cell."""

from __future__ import annotations

import io
import re
import warnings
from contextlib import closing
from typing import Any, Final

from openpyxl import load_workbook

from revgram import DocumentError
from revgram.plugin import Content, Document, Passage, Run
from revgram_plugins.lint.reading.columns import Column, Rows, column_names, find_column, no_column
from revgram_plugins.lint.reading.office import opened
from revgram_plugins.lint.reading.plain import passages_of

MAX_CELLS: Final = 5_000_000


def read(document: Document) -> Content:
    found: dict[str, tuple[Rows, Column]] = {}
    names: list[str] = []
    for title, rows in _sheets(document).items():
        names += column_names(rows)
        if column := find_column(rows, document):
            found[title] = rows, column
    # A cover or a page of notes has sentences too, but no header.
    found = {title: sheet for title, sheet in found.items() if sheet[1].header >= 0} or found
    if not found:
        raise no_column(document, names)
    if len(found) > 1:
        problem = f"several sheets hold sentences ({', '.join(map(repr, found))}); choose one with --sheet"
        raise DocumentError(problem, document.name)
    ((rows, column),) = found.values()
    cells = [row[column.place] if column.place < len(row) else "" for row in rows]
    passages, at = [], 0
    for index, cell in enumerate(cells):
        for passage in passages_of(cell, 0, len(cell)) if index > column.header else ():
            passages.append(Passage([Run(at + start, at + end, shown) for start, end, shown in passage.runs]))
        at += len(cell) + 1
    return Content("\n".join(re.sub(r"[\r\n]", " ", cell) for cell in cells), passages, editable=False)


def _sheets(document: Document) -> dict[str, Rows]:
    """The sheet that the user named, or else all that are visible."""
    with (
        opened(document, ".xlsx"),
        warnings.catch_warnings(action="ignore"),
        closing(load_workbook(io.BytesIO(document.data), read_only=True, data_only=True)) as book,
    ):
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        if document.sheet is not None:
            wanted = document.sheet.strip().casefold()
            sheets = [sheet for sheet in book.worksheets if sheet.title.strip().casefold() == wanted]
            if not sheets:
                problem = f"no sheet {document.sheet!r}; the sheets: {', '.join(book.sheetnames)}"
                raise DocumentError(problem, document.name)
        return {sheet.title: _rows(sheet, document) for sheet in sheets}


def _rows(sheet: Any, document: Document) -> Rows:
    sheet.reset_dimensions()  # some programs record them wrongly
    rows, cells = [], 0
    for row in sheet.iter_rows(values_only=True):
        cells += len(row) + 1
        if cells > MAX_CELLS:
            raise DocumentError(f"the sheet {sheet.title!r} has more than {MAX_CELLS:,} cells", document.name)
        rows.append(["" if value is None else str(value).replace("_x000D_", "") for value in row])
    return rows
