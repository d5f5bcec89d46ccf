"""Spreadsheets in Excel's format, read as the text that saving each sheet as CSV would give."""

from __future__ import annotations

import csv
import io
import warnings
from collections.abc import Iterable
from datetime import datetime, time
from typing import Final
from zipfile import ZipFile

from openpyxl import load_workbook

MAX_UNPACKED_BYTES: Final = 200_000_000

_MOST_ROWS: Final = 1_048_576  # as in Excel


def read_sheets(data: bytes) -> dict[str, str]:
    """The text of each visible sheet by its title, with a line for each row; raises `ValueError`."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
        if not any(member.filename.startswith("xl/") for member in members):
            raise ValueError("it is an archive, but no workbook in Excel's format; save it as .xlsx or CSV")
        if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            raise ValueError(f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
            for sheet in sheets:
                sheet.reset_dimensions()  # some programs record them wrongly
            return {sheet.title: _text(sheet.iter_rows(values_only=True)) for sheet in sheets}
    except (ValueError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets the errors of its ZIP and XML readers through
        raise ValueError(f"the workbook is damaged ({error})") from None


def _text(rows: Iterable[tuple[object, ...]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for number, row in enumerate(rows):
        if number == _MOST_ROWS:
            raise ValueError(f"a sheet has more than {_MOST_ROWS:,} rows")
        writer.writerow([_cell(value) for value in row])
    return text.getvalue()


def _cell(value: object) -> str:
    """A spreadsheet takes the word "true" for a truth value, and 7 for 7.0."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return "" if value is None else " ".join(str(value).split())
