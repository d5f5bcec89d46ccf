"""Cuts `.rg` text into tokens, and knows where a statement ends."""

from __future__ import annotations

import re
from typing import Final
from unicodedata import name as character_name
from unicodedata import normalize

from revgram import GrammarError, MeaningError
from revgram.plugin import Source

# `\w` leaves out combining marks, without which Hindi or Thai cannot be spelt.
LETTER: Final = r"[\w\u0300-\u167f\u1681-\u1fff\u200c\u200d\u3099\u309a]"
_GAP: Final = r"(?:\s++|\#[^\n]*+)*+"
PARAMETER: Final = r"\$(?:([^\W\d]\w*)|\{([^\W\d]\w*)\})"
_PIECE: Final = rf"(?:{LETTER}++|\$[^\W\d]|\$\{{\w+\}})"
_TOKEN: Final = re.compile(
    rf"""{_GAP}(?:
      (?P<number>-?[0-9]++(?:\.[0-9]++)?(?:[eE][-+]?[0-9]++)?(?!-?{_PIECE}))
    | (?P<name>{_PIECE}(?:-?{_PIECE})*+)
    | (?P<variable>\?{LETTER}++(?:-{LETTER}++)*+)
    | (?P<string>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+')
    | (?P<sign>->|.)
    | (?P<end>)
    )""",
    re.VERBOSE,
)
_NEXT: Final = re.compile(f"{_GAP}(.?)")
_MISTAKES: Final = {
    **dict.fromkeys(
        "\"'", 'this quote is not closed on its line; a word such as "don\'t" needs quotes round it'
    ),
    **dict.fromkeys("“”„‟‘’‚«»`´", "this is not a straight quote; write \" or '"),
    **dict.fromkeys("→⟶⇒", "write the arrow as '->'"),
    **dict.fromkeys("–—−", "this is not a plain hyphen; write '-'"),
}

END: Final = "end"
"""The kind of token at the end of a statement, and at the end of the text."""


class Scanner:
    """Stands at one token: its `kind`, `text`, `start` and `end`.

    The kinds are "name", "number", "variable", "string" and `END`. A sign is its own kind.
    """

    def __init__(self, source: Source, error: type[GrammarError] | type[MeaningError]) -> None:
        self.source = Source(normalize("NFC", source.text), source.file)
        self.error_type = error
        self.kind = END
        self.text = ""
        self.start = self.end = self.previous_end = 0
        self.margin: float = -1
        """A line that is indented further than this continues the statement."""
        self._all = self.source.text
        self._open_brackets: list[int] = []

    def next_statement(self) -> bool:
        """Move to the first token of the next statement, if there is one."""
        self.margin = -1
        self.advance()
        self.margin = float("inf") if self.kind == "%" else self._indentation(self.start)
        return self.kind != END

    def advance(self) -> None:
        """Move to the next token of this statement."""
        position = self.previous_end = self.end
        match = _TOKEN.match(self._all, position)
        assert match and match.lastgroup  # the last alternative matches anywhere
        kind = match.lastgroup
        start, end = match.span(kind)
        if kind == END or (
            start > position and not self._open_brackets and self._ends_statement(position, start)
        ):
            self.kind, self.text, self.start = END, "", position
            return
        self.text = self._all[start:end]
        self.start, self.end = start, end
        if kind == "sign":
            kind = self.text
            if kind in "([{":
                self._open_brackets.append(start)
            elif kind in ")]}":
                del self._open_brackets[-1:]
        self.kind = kind

    def _ends_statement(self, position: int, start: int) -> bool:
        if self.margin < 0 or self._all.find("\n", position, start) < 0:
            return False
        return self._all[start] == "%" or self._indentation(start) <= self.margin

    def _indentation(self, start: int) -> int:
        return len(self._all[self._all.rfind("\n", 0, start) + 1 : start].expandtabs())

    def skip(self, kind: str) -> bool:
        """Pass the token if it is of this kind."""
        if self.kind != kind:
            return False
        self.advance()
        return True

    def resume(self, offset: int) -> None:
        """Go on from this offset, after text that has its own syntax."""
        self.end = offset
        self.advance()

    def touches(self, sign: str) -> bool:
        """Whether the token is this sign, with no space before it."""
        return self.kind == sign and self.start == self.previous_end

    def following(self) -> str:
        """The first character of the next token."""
        match = _NEXT.match(self._all, self.end)
        return match[1] if match else ""

    def on_new_line(self) -> bool:
        """Whether the token is the first on its line."""
        return "\n" in self._all[self.previous_end : self.start]

    def error(self, message: str, offset: int | None = None) -> GrammarError | MeaningError:
        """An error at this offset, or else at the token."""
        return self.source.error(self.error_type, self.start if offset is None else offset, message)

    def expected(self, what: str, hint: str = "") -> GrammarError | MeaningError:
        """The error for a token that does not belong here."""
        if self.kind in _MISTAKES:
            return self.error(f"expected {what}, but {_MISTAKES[self.kind]}")
        offset = self.start
        if self._open_brackets and self.kind in (END, "->", "%", "@", ":"):
            opened = self._open_brackets[-1]
            hint = f"is the '{self._all[opened]}' on line {self.source.line(opened)} closed?"
        if self._open_brackets and self.kind != END and self.on_new_line() and not self._indentation(offset):
            offset = self.previous_end  # what is missing belongs at the end of the line before
        return self.error(f"expected {what}, found {self._found()}{'; ' if hint else ''}{hint}", offset)

    def _found(self) -> str:
        if self.kind == END:
            return "the end of the line" if self.following() else "the end of the text"
        if len(self.text) == 1 and not self.text.isprintable():
            return f"the character U+{ord(self.text):04X} {character_name(self.text, '')}".rstrip()
        shown = self.text if len(self.text) <= 40 else f"{self.text[:37]}..."
        return shown if self.kind == "string" else f"'{shown}'"
