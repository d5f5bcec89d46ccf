"""The reader for one column of an `.xlsx` sheet. Lines are its rows, and columns count within the cell."""

from __future__ import annotations

import re

from revgram import DocumentError
from revgram.plugin import Content, Document, Passage, Run
from revgram_plugins.lint.reading.cells import passages_in_cell
from revgram_plugins.lint.reading.columns import Column, Rows, column_names, find_column, no_column


def read(document: Document) -> Content:
    found: dict[str, tuple[Rows, Column]] = {}
    names: list[str] = []
    rows: Rows
    for title, rows in document.sheets().items():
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
        for passage in passages_in_cell(cell, 0, len(cell)) if index > column.header else ():
            passages.append(Passage([Run(at + start, at + end, shown) for start, end, shown in passage.runs]))
        at += len(cell) + 1
    return Content("\n".join(re.sub(r"[\r\n]", " ", cell) for cell in cells), passages, editable=False)
