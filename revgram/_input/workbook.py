"""The rows of the sheets in an Excel workbook."""

from __future__ import annotations

import csv
import io
import warnings
from collections.abc import Iterable, Sequence
from contextlib import closing
from datetime import datetime, time
from itertools import islice
from typing import Any, Final
from zipfile import ZipFile

from openpyxl import load_workbook

MAX_UNPACKED_BYTES: Final = 200_000_000
MAX_CELLS: Final = 5_000_000

_EMPTY_CELLS_FOR_ONE: Final = 100  # so many cost as much time as one that is kept
_COMPOUND_FILE: Final = bytes.fromhex("d0cf11e0")


class _Refused(ValueError):
    """A fault that has its own message, unlike those that openpyxl finds."""


def read_sheets(data: bytes, title: str | None = None) -> dict[str, list[list[str]]]:
    """The rows of the sheet with this title, or else of each visible sheet; raises `ValueError`."""
    try:
        _check_archive(data)
        with (
            warnings.catch_warnings(action="ignore"),  # about styles and extensions, which do not matter here
            closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as book,
        ):
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            if title is not None:
                wanted = title.strip().casefold()
                sheets = [sheet for sheet in book.worksheets if sheet.title.strip().casefold() == wanted]
                if not sheets:
                    raise _Refused(f"no sheet {title!r}; the sheets: {', '.join(book.sheetnames)}")
            return {sheet.title: _rows(sheet) for sheet in sheets}
    except (_Refused, MemoryError):
        raise
    except Exception:  # openpyxl lets the errors of its ZIP and XML readers through
        raise ValueError("the workbook is damaged, or is not a .xlsx file") from None


def as_csv(rows: Iterable[Sequence[str]]) -> str:
    """The text that saving a sheet as CSV would give, but with one line for each row."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([" ".join(cell.split()) for cell in row] for row in rows)
    return text.getvalue()


def _check_archive(data: bytes) -> None:
    if data.startswith(_COMPOUND_FILE):
        raise _Refused("it has a password, or is in an older format of Office; save it as .xlsx or CSV")
    with ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
    if not any(part.filename.startswith("xl/") for part in parts):
        raise _Refused("it is an archive, but no workbook in Excel's format; save it as .xlsx or CSV")
    if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise _Refused(f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB; split it")


def _rows(sheet: Any) -> list[list[str]]:
    """Empty cells at the end of a row, and empty rows at the end, are there only for their formatting."""
    sheet.reset_dimensions()  # some programs record them wrongly
    rows: list[list[str]] = []
    cells = length = 0
    for row in sheet.iter_rows(values_only=True):
        filled = len(row) - row.count(None)
        places = islice((place for place, value in enumerate(row, 1) if value is not None), filled)
        rows.append([_cell(value) for value in row[: max(places, default=0)]])
        length = len(rows) if filled else length
        cells += 1 + len(rows[-1]) + len(row) // _EMPTY_CELLS_FOR_ONE
        if cells > MAX_CELLS:
            raise _Refused(f"the sheet {sheet.title!r} has more than {MAX_CELLS:,} cells")
    return rows[:length]


def _cell(value: object) -> str:
    """A spreadsheet takes the word "true" for a truth value, and 7 for 7.0."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return "" if value is None else str(value).replace("_x000D_", "")  # Excel's escape for a carriage return
