"""Text that users wrote: decoding it as they saved it, and pointing at a place in it."""

from __future__ import annotations

import codecs
import os
import re
import sys
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property
from typing import Any, Final, TypeVar

from revgram._errors import GrammarError, SourceError

MAX_FILE_BYTES: Final = 200_000_000

_Error = TypeVar("_Error", bound=SourceError)
_OFFICE: Final = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # how its new and its old files begin
_STRAY_BYTE: Final = re.compile("[\udc80-\udcff]")
_HIGH_BYTES: Final = re.compile(rb"[\x80-\xff]+")
_refusing_files: Final = ContextVar("refusing_files", default=False)
_dash_is_input: Final = ContextVar("dash_is_input", default=False)


@contextmanager
def files_refused() -> Iterator[None]:
    """While a stranger's text is read, `Source.open` fails, and alike whether or not the file is there."""
    before = _refusing_files.set(True)
    try:
        yield
    finally:
        _refusing_files.reset(before)


@contextmanager
def dash_as_standard_input() -> Iterator[None]:
    """While the command runs, the file `-` is standard input."""
    before = _dash_is_input.set(True)
    try:
        yield
    finally:
        _dash_is_input.reset(before)


def read_bytes(file: str) -> tuple[bytes, str | None]:
    """A file's bytes, up to one more than the limit, and what messages call it; raises `OSError`."""
    if file == "-" and _dash_is_input.get():
        return sys.stdin.buffer.read(MAX_FILE_BYTES + 1) if sys.stdin else b"", None
    with open(file, "rb") as stream:
        return stream.read(MAX_FILE_BYTES + 1), file


def wide_encoding(head: bytes) -> str | None:
    """The form of UTF-16 or UTF-32 that text beginning with these bytes is in, if any."""
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        if head.startswith("\ufeff".encode(encoding)):
            return encoding
    # In UTF-16, each ASCII character has a zero byte, always on the same side.
    lean = head[1::2].count(0) - head[::2].count(0) if b"\0" in head else 0
    if abs(lean) > max(1, len(head) // 50):
        return "utf-16-le" if lean > 0 else "utf-16-be"
    return None


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, without its byte-order mark."""
    if encoding := wide_encoding(data):
        return data.decode(encoding).removeprefix("\ufeff")
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("utf-8", "surrogateescape")
    # A UTF-8 file may have had a few letters added in an older editor. The others must not be garbled.
    stray = len(_STRAY_BYTE.findall(text))
    if 2 * stray > len(text) - len(text.encode("ascii", "ignore")):
        _refuse_other_scripts(data)
        return _legacy(data)
    return _STRAY_BYTE.sub(lambda byte: _legacy(byte[0].encode("utf-8", "surrogateescape")), text)


def _refuse_other_scripts(data: bytes) -> None:
    """Western text has few bytes beyond ASCII in a row. In other code pages, they make whole words."""
    runs = list(_HIGH_BYTES.finditer(data))
    words = [run for run in runs if len(set(run[0])) > 3]
    if 2 * sum(len(run[0]) for run in words) > sum(len(run[0]) for run in runs):
        raise UnicodeDecodeError("UTF-8 or Windows-1252", data, *words[0].span(), "another code page")


def undecodable(error: UnicodeDecodeError) -> str:
    return f"not {error.encoding} text, at byte {error.start}; save it as UTF-8"


def _legacy(data: bytes) -> str:
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        return data.decode("latin-1")


class Source:
    """A text and the name of its file. Every line of `text` ends in a plain line feed."""

    def __init__(self, text: str, file: str | None = None) -> None:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        # Files that were joined keep their byte-order marks, and DOS tools end a file with Ctrl-Z.
        self.text = text.lstrip("\ufeff").replace("\n\ufeff", "\n").removesuffix("\x1a")
        self.file = file
        self.sheets: tuple[Source, ...] = ()
        """Of a workbook, each visible sheet as CSV. Its own `text` is that of the first."""

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> Source:
        """Read a file; raises `GrammarError` if that fails."""
        file = os.fspath(path)
        if _refusing_files.get():
            raise GrammarError("a request cannot read files", file)
        try:
            data, name = read_bytes(file)
            if len(data) > MAX_FILE_BYTES:
                raise GrammarError(f"the file is larger than {MAX_FILE_BYTES // 10**6} MB", file)
            source = cls._workbook(data, file) if data.startswith(_OFFICE) else cls(decode(data), name)
        except OSError as error:
            raise GrammarError(f"cannot read the file: {error.strerror}", file) from None
        except UnicodeDecodeError as error:
            raise GrammarError(undecodable(error), file) from None
        except ValueError as error:
            raise GrammarError(f"cannot read the file: {error}", file) from None
        if (null := source.text.find("\0")) >= 0:
            raise source.error(GrammarError, null, "a null character: the file is damaged, or is not text")
        return source

    @classmethod
    def _workbook(cls, data: bytes, file: str) -> Source:
        from revgram._input.workbook import as_csv, read_sheets

        texts = {title: as_csv(rows) for title, rows in read_sheets(data).items()}
        source = cls(next(iter(texts.values()), ""), file)
        names = [f"{file}[{title}]" for title in texts] if len(texts) > 1 else [file]
        source.sheets = tuple(map(cls, texts.values(), names))
        return source

    def toml(self) -> dict[str, Any]:
        """The text read as TOML; raises `GrammarError` with the place of a fault."""
        import tomllib

        text = self.text.replace("\xa0", " ")  # as text pasted from a page has
        try:
            return tomllib.loads(text)
        except RecursionError:
            raise GrammarError("the file is nested too deeply", self.file) from None
        except ValueError as error:
            problem, _, place = str(error).partition(" (at ")
            found = re.match(r"line (\d+), column (\d+)", place)
            offset = self._line_starts[int(found[1]) - 1] + int(found[2]) - 1 if found else len(text)
            if text[offset : offset + 1] in ("“", "”", "‘", "’"):
                problem = "expected a straight quotation mark"
            raise self.error(GrammarError, offset, f"not TOML: {problem}") from None

    @cached_property
    def _line_starts(self) -> list[int]:
        starts = [0]
        for line in self.text.split("\n"):
            starts.append(starts[-1] + len(line) + 1)
        return starts

    def line(self, offset: int) -> int:
        """The number of the line that holds this offset into `text`."""
        return bisect_right(self._line_starts, min(offset, len(self.text)))

    def error(self, kind: type[_Error], offset: int, message: str) -> _Error:
        """An error with a caret at this offset into `text`."""
        line = self.line(offset)
        start, end = self._line_starts[line - 1], self._line_starts[line] - 1
        return kind(message, self.file, line, min(offset, end) - start + 1, self.text[start:end])
