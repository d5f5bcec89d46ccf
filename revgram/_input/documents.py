"""The documents that `lint` checks, and what a reader, from `revgram_readers`, finds in one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Final, NamedTuple, TypeAlias

from revgram._errors import DocumentError
from revgram._input.source import Source, decode, undecodable

MAX_TEXT_BYTES: Final = 10_000_000

_NOT_TEXT: Final = "the file is damaged, or is not text"


@dataclass(frozen=True)
class Document:
    """A file for a reader. If it is a table, the user may have named a `column` and a `sheet`."""

    name: str
    data: bytes
    column: str | None = None
    sheet: str | None = None

    def text(self) -> str:
        """The text with its line ends as they are; raises `DocumentError` if the file is not text."""
        if len(self.data) > MAX_TEXT_BYTES:
            raise DocumentError(f"the text is larger than {MAX_TEXT_BYTES // 10**6} MB; split it", self.name)
        try:
            text = decode(self.data)
        except UnicodeDecodeError as error:
            binary = b"\0" in self.data and not error.encoding.startswith("utf-")
            raise DocumentError(_NOT_TEXT if binary else undecodable(error), self.name) from None
        controls = sum(map(text.count, "\1\2\3\4\5\6\16\17\20\21\22\23\24\25\26\27"))
        if text.startswith("%PDF-") or controls > len(text) / 100:
            raise DocumentError(_NOT_TEXT, self.name)
        if (null := text.find("\0")) >= 0:
            lines = Source(text[:null]).text.split("\n")
            raise DocumentError(f"a null character: {_NOT_TEXT}", self.name, len(lines), len(lines[-1]) + 1)
        return text

    def sheets(self) -> dict[str, list[list[str]]]:
        """A workbook's rows, for the named `sheet` or else each visible one; raises `DocumentError`."""
        from revgram._input.workbook import read_sheets

        try:
            return read_sheets(self.data, self.sheet)
        except ValueError as error:
            raise DocumentError(str(error), self.name) from None


class Run(NamedTuple):
    """A slice of `Content.text` that a reader sees: as it stands, or as `shown`, like `&amp;` as `&`."""

    start: int
    end: int
    shown: str | None = None


@dataclass(frozen=True)
class Passage:
    """A paragraph, a list item or a cell: no sentence goes beyond it. Markup lies between its runs."""

    runs: Sequence[Run]
    heading: bool = False
    stressed: Sequence[str] = ()
    """Its phrases in bold or italics, which may be terms that it defines."""
    enclose: Callable[[str], str] | None = None
    """What the whole passage must become once it is edited, as a CSV cell needs quotes for a new comma."""


@dataclass(frozen=True)
class Content:
    """What a reader finds in a file. Lines and columns are counted in `text`.

    Where `text` is that of the file itself, it is `editable`. Otherwise the reader makes it up, with a line
    for each paragraph or row.
    """

    text: str
    passages: Iterable[Passage]
    editable: bool = True


Reader: TypeAlias = Callable[[Document], Content]
"""Takes the prose out of a document of one format, for `lint`."""
