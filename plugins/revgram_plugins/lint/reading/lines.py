"""The lines of a text, whatever ends them."""

from __future__ import annotations

import re
from bisect import bisect_right
from typing import Final

_BREAK: Final = re.compile(r"\r\n|\r|\n")


class Lines:
    """`spans` holds the slice of each line, without its line end."""

    def __init__(self, text: str) -> None:
        self.text = text
        breaks = [found.span() for found in _BREAK.finditer(text)]
        self._starts = [0, *(end for _, end in breaks)]
        self.spans = list(zip(self._starts, [*(start for start, _ in breaks), len(text)], strict=True))

    def place(self, offset: int) -> tuple[int, int]:
        """The line and the column of an offset, both from 1."""
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def __getitem__(self, line: int) -> str:
        return self.text[slice(*self.spans[line - 1])]
