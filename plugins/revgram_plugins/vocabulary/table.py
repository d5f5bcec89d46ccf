"""Reads and writes vocabulary tables, as people and spreadsheets save them."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches
from typing import Final, NamedTuple

from revgram import GrammarError
from revgram.plugin import Source
from revgram_plugins.vocabulary.inflection import Forms, FormsError, inflect

COLUMNS: Final = ("word", "class", "meaning", "forms")
MAX_WORD_CHARACTERS: Final = 200

_DELIMITERS: Final = ",;\t|"
_HEADER_WITHIN: Final = 50
_ALIASES: Final = {"words": "word", "classes": "class", "meanings": "meaning", "form": "forms"}
_TYPOGRAPHY: Final = str.maketrans("’‘‐‑", "''--", "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad")
_NOT_IN_WORDS: Final = re.compile(r'[\x00-\x1f\x7f-\x9f\ufffd"“”,;?]')


class Word(NamedTuple):
    """A row of a table. `given` are the forms that it spells out."""

    spelling: str
    word_class: str
    meaning: str
    given: tuple[str, ...] = ()
    file: str | None = None
    line: int | None = None

    def forms(self) -> Forms:
        return inflect(self.spelling, self.word_class, self.given)


def default_meaning(spelling: str) -> str:
    """The meaning of a word whose row gives none."""
    return spelling.replace(" ", "_")


def plain(text: str) -> str:
    """Text without the differences that a reader cannot see, or that a word processor makes."""
    return text if text.isascii() else unicodedata.normalize("NFC", text).translate(_TYPOGRAPHY)


def write_table(words: Iterable[Word]) -> str:
    """Text that `read_table` turns back into these words."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows((word.spelling, word.word_class, word.meaning, "; ".join(word.given)) for word in words)
    return text.getvalue()


def read_table(source: Source, classes: Collection[str]) -> list[Word]:
    """The words of a table, each of one of these classes; raises `GrammarError` at the first wrong row."""
    return list(_Table(source, classes).words())


def _clean(cell: str) -> str:
    return " ".join(plain(cell).split())


def _column(cell: str) -> str:
    name = _clean(cell).lower()
    return _ALIASES.get(name, name)


class _Table:
    def __init__(self, source: Source, classes: Collection[str]) -> None:
        self._source = source
        self._classes = classes
        self._lines = source.text.split("\n")
        self._line, self._delimiter = self._find_header()
        self._cells: list[str] = []
        self._columns: list[str] = []

    def _find_header(self) -> tuple[int, str]:
        """The header's line, which may come under a title, and what separates its cells."""
        for number, line in enumerate(self._lines[:_HEADER_WITHIN], 1):
            for delimiter in _DELIMITERS:
                if {"word", "class"} <= {_column(cell).strip('"') for cell in line.split(delimiter)}:
                    return number, delimiter
        message = f"expected a header row with the columns 'word' and 'class', as in {','.join(COLUMNS)}"
        raise self._source.error(GrammarError, 0, message)

    def _error(self, place: int, message: str) -> GrammarError:
        """An error with its caret under a cell of the current row."""
        text = self._lines[self._line - 1]
        unquoted = re.sub(r'"[^"]*"', lambda quoted: "_" * len(quoted[0]), text)
        column = sum(len(cell) + 1 for cell in unquoted.split(self._delimiter)[:place])
        return GrammarError(message, self._source.file, self._line, min(column, len(text)) + 1, text)

    def _fault(self, column: str, message: str) -> GrammarError:
        return self._error(self._columns.index(column), message)

    def words(self) -> Iterator[Word]:
        above = self._line - 1
        lines = (line + "\n" for line in self._lines[above:])
        rows = csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True, strict=False)
        try:
            self._read_header(next(rows))
            while True:
                self._line = above + rows.line_num + 1
                cells = next(rows, None)
                if cells is None:
                    return
                if any(cell.endswith("\n\n") for cell in cells[-1:]) and self._source.text.count('"') % 2:
                    raise self._error(len(cells) - 1, "this quotation mark is never closed")
                self._cells = [_clean(cell) for cell in cells]
                is_comment = self._lines[self._line - 1].startswith(("#", "```"))
                is_header = [_column(cell) for cell in cells] == self._columns
                if any(self._cells) and not is_comment and not is_header:
                    yield self._word()
        except csv.Error as error:
            raise self._error(0, f"cannot read this row: {error}") from None

    def _read_header(self, cells: list[str]) -> None:
        """Other columns are the user's own, unless they look like a slip of the pen."""
        self._columns = [_column(cell) for cell in cells]
        missing = [name for name in COLUMNS if name not in self._columns]
        for place, name in enumerate(self._columns):
            if name in COLUMNS and name in self._columns[:place]:
                raise self._error(place, f"the column {name!r} is there twice")
            if name not in COLUMNS and (close := get_close_matches(name, missing, 1, 0.8)):
                raise self._error(place, f"unknown column {name!r}; did you mean {close[0]!r}?")
        if "word" in missing or "class" in missing:
            raise self._error(0, "a quotation mark in the header is never closed")

    def _word(self) -> Word:
        width = len(self._columns)
        if any(self._cells[width:]):
            message = f"this row has more cells than the header's {width}"
            hint = "; separate forms with a slash, as in ate/eaten" if "forms" in self._columns else ""
            raise self._error(width, message + hint)
        row = dict(zip(self._columns, self._cells, strict=False))
        spelling = self._spelling(row.get("word", ""), "word")
        word_class = self._class(row.get("class", ""))
        given = self._given(row.get("forms", ""), spelling)
        meaning = row.get("meaning") or default_meaning(spelling)
        word = Word(spelling, word_class, meaning, given, self._source.file, self._line)
        if given:
            try:
                word.forms()
            except FormsError as error:
                raise self._fault("forms", str(error)) from None
        return word

    def _spelling(self, text: str, column: str) -> str:
        if not text:
            raise self._fault(column, "expected a word")
        if stray := _NOT_IN_WORDS.search(text):
            hint = "; give each word a row of its own" if stray[0] in ",;" else ""
            raise self._fault(column, f"a word cannot hold {stray[0]!r}{hint}")
        if len(text) > MAX_WORD_CHARACTERS:
            raise self._fault(column, f"a word has at most {MAX_WORD_CHARACTERS} characters")
        return text

    def _class(self, text: str) -> str:
        name = unicodedata.normalize("NFKC", text).lower().rstrip(".").replace("_", " ").replace("-", " ")
        if name not in self._classes:
            close = [known for known in self._classes if known.endswith(f"transitive {name}")]
            close = close or get_close_matches(name, self._classes, 1)
            hint = f"; did you mean {' or '.join(map(repr, sorted(close)))}?" if close else "."
            problem = f"unknown class {text!r}" if text else "expected the word's class"
            raise self._fault("class", f"{problem}{hint} The classes: {', '.join(sorted(self._classes))}")
        return name

    def _given(self, text: str, spelling: str) -> tuple[str, ...]:
        """Spaces separate forms too, where nothing else does and the word itself has none."""
        forms = [form.strip() for form in re.split("[;,/|]", text)]
        if len(forms) == 1 and " " not in spelling:
            forms = re.findall(r"(?:more |most )?\S+", text)
        return tuple(self._spelling(form, "forms") for form in forms if form)
