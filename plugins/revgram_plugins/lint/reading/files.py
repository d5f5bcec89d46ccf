"""Finding the files to check, and the reader for each."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from fnmatch import fnmatch
from pathlib import Path
from typing import BinaryIO, Final

from revgram import DocumentError, OptionError
from revgram.plugin import Reader

MAX_FILE_BYTES: Final = 200_000_000

_ALIASES: Final = {
    "markdown": "md",
    "mdown": "md",
    "mkd": "md",
    "text": "txt",
    "word": "docx",
    "excel": "xlsx",
    "docm": "docx",
    "xlsm": "xlsx",
}
_TO_SAVE_AS: Final = {"doc": "docx", "odt": "docx", "rtf": "docx", "pdf": "txt", "xls": "xlsx", "ods": "xlsx"}
_FOREIGN_FOLDERS: Final = frozenset({"node_modules", "site-packages", "__pycache__"})
_ONLY_BY_NAME: Final = frozenset({"csv", "tsv", "xlsx"})


def format_of(name: str) -> str:
    """The name of a file's format, by its suffix. A file with none is plain text."""
    suffix = Path(name).suffix[1:].lower()
    return _ALIASES.get(suffix, suffix) if suffix and not suffix.isdigit() else "txt"


def reader_for(readers: Mapping[str, Reader], name: str, format: str | None) -> Reader:
    known = ", ".join(sorted(readers))
    if format is None:
        if format_of(name) not in readers:
            if better := _TO_SAVE_AS.get(format_of(name)):
                raise DocumentError(f"this format is not read; save the file as .{better}", name)
            raise DocumentError(f"no reader for this suffix; name one with --input-format: {known}", name)
        return readers[format_of(name)]
    if format_of(f"_.{format}") not in readers:
        raise OptionError(f"unknown input format {format!r}; known: {known}")
    return readers[format_of(f"_.{format}")]


def is_excluded(path: str, root: Path, patterns: Sequence[str]) -> bool:
    """Whether a pattern fits the path from `root`, one of its folders, or a single name in it."""
    parts = Path(os.path.relpath(path, root)).parts
    ways = [*parts, *("/".join(parts[:length]) for length in range(2, len(parts) + 1))]
    return any(fnmatch(way, pattern.strip("/").removeprefix("./")) for pattern in patterns for way in ways)


def files_under(folder: str, formats: Collection[str], sheets: bool) -> Iterator[str]:
    """The documents in a folder, in order. Most sheets hold data, so they count only with `sheets`."""
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if name[0] != "." and name not in _FOREIGN_FOLDERS)
        for name in sorted(files):
            format = format_of(name)
            wanted = "." in name and format in formats and (sheets or format not in _ONLY_BY_NAME)
            if wanted and not name.startswith((".", "~$")) and os.path.isfile(os.path.join(parent, name)):
                yield os.path.normpath(os.path.join(parent, name))


def bytes_of(file: str | BinaryIO, name: str) -> bytes:
    """All of a file or a stream; raises `DocumentError`."""
    too_large = DocumentError(f"the file is larger than {MAX_FILE_BYTES // 10**6} MB", name)
    try:
        if not isinstance(file, str):
            data = file.read(MAX_FILE_BYTES + 1)
        elif os.path.getsize(file) > MAX_FILE_BYTES:
            raise too_large
        else:
            with open(file, "rb") as stream:
                data = stream.read(MAX_FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise DocumentError(
            f"cannot read the file: {getattr(error, 'strerror', None) or error}", name
        ) from None
    if len(data) > MAX_FILE_BYTES:
        raise too_large
    return data
