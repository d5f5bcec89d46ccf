"""Reads and writes vocabulary tables, as people and spreadsheets save them."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache, partial
from itertools import pairwise
from typing import Any, Final, NamedTuple

from revgram import GrammarError
from revgram.plugin import Source, close_names
from revgram_plugins.vocabulary.inflection import Forms, FormsError, dictionary_forms, inflect

COLUMNS: Final = ("word", "class", "meaning", "forms")
FURTHER_COLUMNS: Final = ("preposition", "rarity", "article")
RARITIES: Final = {"common": 1.0, "uncommon": 0.2, "rare": 0.02}
GUESSED: Final = "guessed"
"""The rarity of a row that counts only while words are guessed, and then only adds to what is known."""

GUESSED_WEIGHT: Final = 0.01
FUNCTION_WORD: Final = "function word"
"""The class of a word that the grammar's rules spell, and that the word list is not to add classes to."""

MAX_WORD_CHARACTERS: Final = 200

_DELIMITERS: Final = ",;\t|"
_HEADER_WITHIN: Final = 50
_ROWS_NAMED: Final = 20
_ALIASES: Final = {
    "words": "word",
    "classes": "class",
    "meanings": "meaning",
    "form": "forms",
    "prepositions": "preposition",
}
_FORMULA: Final = re.compile(r"'*[=+@-]")
"""A spreadsheet would run a cell that begins so. One more apostrophe before it keeps it text."""

_TYPOGRAPHY: Final = str.maketrans("’‘‐‑", "''--", "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad")
_NOT_IN_WORDS: Final = re.compile(r'[\x00-\x1f\x7f-\x9f\ufffd"“”,;?]')


_inflected: Final = lru_cache(maxsize=20_000)(inflect)


class Word(NamedTuple):
    """A row of a table. `given` are the forms that it spells out, and a `paradigm` is all its forms."""

    spelling: str
    word_class: str
    meaning: str
    given: tuple[str, ...] = ()
    file: str | None = None
    line: int | None = None
    prepositions: tuple[str, ...] = ()
    weight: float = 1.0
    article: str = ""
    paradigm: tuple[tuple[str, tuple[str, ...]], ...] = ()
    is_guess: bool = False

    @property
    def part_of_speech(self) -> str:
        return self.word_class.rpartition(" ")[2]

    def forms(self) -> Forms:
        return dict(self.paradigm) or _inflected(self.spelling, self.word_class, self.given)


class Table:
    """The rows of one table, to look words up in. An `added` one is a user's, and not the grammar's own."""

    def __init__(self, words: Iterable[Word], added: bool = False, file: str | None = None) -> None:
        self._all = tuple(words)
        self.words = tuple([word for word in self._all if not word.is_guess])
        self.added = added
        self.file = file

    def as_data(self) -> list[object]:
        """Lists that JSON can hold. A column is its different values, and which of them each row has."""
        columns = []
        for cells in zip(*self._all, strict=True):
            numbers = {value: number for number, value in enumerate(dict.fromkeys(cells))}
            columns.append((list(numbers), [numbers[cell] for cell in cells]))
        return [self.added, self.file, columns]

    @classmethod
    def from_data(cls, data: Sequence[Any]) -> Table:
        added, file, columns = data
        cells = [
            map((list(map(tuple, values)) if type(values[0]) is list else values).__getitem__, numbers)
            for values, numbers in columns
        ]
        return cls(map(partial(tuple.__new__, Word), zip(*cells, strict=True)), added, file)

    def __reduce__(self) -> tuple[Any, ...]:
        return Table, (self._all, self.added, self.file)

    def rows(self, spelling: str) -> Sequence[Word]:
        return self._rows.get(spelling, ())

    def guesses(self, spelling: str) -> Sequence[Word]:
        """The rows whose rarity is `guessed`, which `words` and `rows` leave out."""
        return self._guesses.get(spelling, ())

    def spellings(self, token: str) -> list[str]:
        """The words that may have this token, which is in lower case, in one of their forms."""
        index = self._by_token
        return [spelling for lemma in dictionary_forms(token) for spelling in index.get(lemma, ())]

    @cached_property
    def _rows(self) -> dict[str, list[Word]]:
        return _by_spelling(self.words)

    @cached_property
    def _guesses(self) -> dict[str, list[Word]]:
        return _by_spelling(word for word in self._all if word.is_guess)

    @cached_property
    def _by_token(self) -> dict[str, list[str]]:
        """A later token of a phrase leads to just one phrase of each class, which shows that it is known."""
        index: dict[str, list[str]] = {}
        later: dict[tuple[str, str, bool], str] = {}
        for spelling in self._rows:
            first, _, rest = spelling.partition(" ")
            index.setdefault(first.lower(), []).append(spelling)
            for token in rest.split(" ") if rest else ():
                for word in self._rows[spelling]:
                    later[token, word.word_class, spelling.endswith(token)] = spelling
        for spelling in [one for one in self._guesses if one not in self._rows]:
            index.setdefault(spelling.partition(" ")[0].lower(), []).append(spelling)
        for (token, _, _), spelling in later.items():
            index.setdefault(token.lower(), []).append(spelling)
        for word in self.words:
            for form in word.given:
                for token in form.lower().split(" "):
                    index.setdefault(token, []).append(word.spelling)
        return index

    @cached_property
    def synonyms(self) -> dict[str, list[str]]:
        """The words that are not spelt as their meaning is, by that meaning."""
        index: dict[str, list[str]] = {}
        for word in self.words:
            if word.meaning != word.spelling:
                index.setdefault(word.meaning, []).append(word.spelling)
        return index

    @cached_property
    def pairs(self) -> set[tuple[str, str]]:
        return {pair for spelling in self._rows if " " in spelling for pair in pairwise(spelling.split(" "))}

    @cached_property
    def tokens(self) -> list[str]:
        """The tokens of the words, and of a user's also of their forms, which the word list may lack."""
        forms = (one for word in self.words * self.added for some in word.forms().values() for one in some)
        return [token for spelling in (*self._rows, *forms) for token in spelling.split(" ")]


def _by_spelling(words: Iterable[Word]) -> dict[str, list[Word]]:
    rows: dict[str, list[Word]] = {}
    for word in words:
        rows.setdefault(word.spelling, []).append(word)
    return rows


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
    rarities = {weight: name for name, weight in RARITIES.items()} | {1.0: ""}
    rows = [
        (
            *w[:3],
            "; ".join(w.given),
            "/".join(w.prepositions),
            GUESSED if w.is_guess else rarities.get(w.weight, str(w.weight)),
            w.article,
        )
        for w in words
    ]
    width = len(COLUMNS) + len(FURTHER_COLUMNS) * any(any(row[len(COLUMNS) :]) for row in rows)
    writer.writerow((*COLUMNS, *FURTHER_COLUMNS)[:width])
    writer.writerows(["'" + cell if _FORMULA.match(cell) else cell for cell in row[:width]] for row in rows)
    return text.getvalue()


def read_table(source: Source, classes: Collection[str]) -> list[Word]:
    """The words of a table, each of one of these classes; raises `GrammarError` at the first wrong row."""
    sheets = [sheet for sheet in source.sheets if _find_header(sheet)] or [source]
    return [word for sheet in sheets for word in _Reader(sheet, classes).words()]


def _find_header(source: Source) -> tuple[int, str] | None:
    """The header's line, which may come under a title, and what separates its cells."""
    for number, line in enumerate(source.text.split("\n", _HEADER_WITHIN)[:_HEADER_WITHIN], 1):
        for delimiter in _DELIMITERS:
            if {"word", "class"} <= {_column(cell).strip('"') for cell in line.split(delimiter)}:
                return number, delimiter
    return None


def _clean(cell: str) -> str:
    if cell.isascii() and cell.isalnum():
        return cell
    cell = " ".join(plain(cell).split())
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell


def _column(cell: str) -> str:
    name = _clean(cell).lower()
    return _ALIASES.get(name, name)


class _Reader:
    def __init__(self, source: Source, classes: Collection[str]) -> None:
        self._source = source
        self._classes = frozenset(classes)
        self._lines = source.text.split("\n")
        header = _find_header(source)
        if header is None:
            message = f"expected a header row with the columns 'word' and 'class', as in {','.join(COLUMNS)}"
            raise source.error(GrammarError, 0, message)
        self._line, self._delimiter = header
        self._cells: list[str] = []
        self._columns: list[str] = []

    def _error(self, place: int, message: str) -> GrammarError:
        """An error with its caret under a cell of the current row."""
        text = self._lines[self._line - 1]
        unquoted = re.sub(r'"[^"]*"', lambda quoted: "_" * len(quoted[0]), text)
        column = sum(len(cell) + 1 for cell in unquoted.split(self._delimiter)[:place])
        return GrammarError(message, self._source.file, self._line, min(column, len(text)) + 1, text)

    def _fault(self, column: str, message: str) -> GrammarError:
        return self._error(self._columns.index(column), message)

    def words(self) -> Iterator[Word]:
        """The error is that of the first wrong row, and it names the others."""
        faults: list[GrammarError] = []
        try:
            yield from self._rows(faults)
        except GrammarError as fault:
            faults.append(fault)
        if faults:
            first, *others = faults
            lines = ", ".join(str(fault.line) for fault in others)
            rest = ", and perhaps more" if len(others) >= _ROWS_NAMED else ""
            also = f" (also wrong: line{'s' * (len(others) > 1)} {lines}{rest})" if others else ""
            raise GrammarError(first.message + also, first.file, first.line, first.column, first.text)

    def _rows(self, faults: list[GrammarError]) -> Iterator[Word]:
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
                self._cells = [cell and _clean(cell) for cell in cells]
                is_comment = self._lines[self._line - 1].startswith(("#", "```"))
                is_header = cells and _column(cells[0]) == self._columns[0]
                is_header = is_header and [_column(cell) for cell in cells] == self._columns
                if len(faults) > _ROWS_NAMED:
                    return
                if any(self._cells) and not is_comment and not is_header:
                    try:
                        yield self._word()
                    except GrammarError as fault:
                        faults.append(fault)
        except csv.Error as error:
            raise self._error(0, f"cannot read this row: {error}") from None

    def _read_header(self, cells: list[str]) -> None:
        """Other columns are the user's own, unless they look like a slip of the pen."""
        self._columns = [_column(cell) for cell in cells]
        missing = [name for name in COLUMNS if name not in self._columns]
        for place, name in enumerate(self._columns):
            if name in (*COLUMNS, *FURTHER_COLUMNS) and name in self._columns[:place]:
                raise self._error(place, f"the column {name!r} is there twice")
            if name not in COLUMNS and (close := close_names(name, missing, slips=1)):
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
        given = self._given(row["forms"], spelling) if row.get("forms") else ()
        meaning = row.get("meaning") or default_meaning(spelling)
        prepositions = self._prepositions(row.get("preposition", ""), word_class)
        rarity = row.get("rarity", "").lower()
        weight = GUESSED_WEIGHT if rarity == GUESSED else self._weight(row["rarity"]) if rarity else 1.0
        article = row.get("article", "").lower()
        if article not in ("", "a", "an"):
            raise self._fault("article", f"expected 'a' or 'an', not {article!r}")
        place = self._source.file, self._line
        word = Word(
            spelling, word_class, meaning, given, *place, prepositions, weight, article, (), rarity == GUESSED
        )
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

    def _prepositions(self, text: str, word_class: str) -> tuple[str, ...]:
        if not text:
            if "prepositional " in word_class:
                raise self._fault("class", f"a {word_class} needs a preposition, in the column 'preposition'")
            return ()
        if not word_class.endswith(("noun", "verb", "adjective")):
            raise self._fault("preposition", "only a noun, a verb or an adjective selects a preposition")
        found = [one.strip() for one in re.split("[;,/|]", text.lower())]
        return tuple([default_meaning(self._spelling(one, "preposition")) for one in found if one])

    def _weight(self, text: str) -> float:
        if text.lower() in RARITIES:
            return RARITIES[text.lower()]
        if re.fullmatch(r"1|1[.,]0*|0?[.,]0*[1-9][0-9]*", text):
            return float(text.replace(",", "."))
        expected = ", ".join(map(repr, (*RARITIES, GUESSED)))
        raise self._fault("rarity", f"expected {expected} or a weight above 0 and up to 1, not {text!r}")

    def _class(self, text: str) -> str:
        if text in self._classes:
            return text
        name = unicodedata.normalize("NFKC", text).lower().rstrip(".").replace("_", " ").replace("-", " ")
        if name not in self._classes:
            close = [known for known in self._classes if known.endswith(f"transitive {name}")]
            close = close or close_names(name, self._classes)
            hint = f"; did you mean {' or '.join(map(repr, sorted(close)))}?" if close else "."
            problem = f"unknown class {text!r}" if text else "expected the word's class"
            # With a capital, a name such as "Act noun" is that of a phrase, and no class to offer.
            offered = sorted(filter(str.islower, self._classes)) or sorted(self._classes)
            raise self._fault("class", f"{problem}{hint} The classes: {', '.join(offered)}")
        return name

    def _given(self, text: str, spelling: str) -> tuple[str, ...]:
        """Spaces separate forms too, where nothing else does and the word itself has none."""
        forms = [form.strip() for form in re.split("[;,/|]", text)]
        if len(forms) == 1 and " " not in spelling:
            forms = re.findall(r"(?:more |most )?\S+", text)
        return tuple(self._spelling(form, "forms") for form in forms if form)
