"""Colour on a terminal, unless `NO_COLOR` is set. `FORCE_COLOR` asks for it in a pipe too."""

from __future__ import annotations

import os
import re
from typing import Final, TextIO

_CODES: Final = {"bold": 1, "dim": 2, "red": 31, "green": 32, "yellow": 33}
_IN_TREE: Final = re.compile(r'(?P<dim>^[ │]*[├└]─|──(?= ))|(?P<green>(?<=─ )".*)', re.MULTILINE)


def is_wanted(stream: TextIO) -> bool:
    fits = stream.isatty() and os.environ.get("TERM") != "dumb"
    return not os.environ.get("NO_COLOR") and (fits or bool(os.environ.get("FORCE_COLOR")))


def paint(text: str, style: str, stream: TextIO) -> str:
    """The text in a style, if it is going to a stream that wants colour."""
    return _styled(text, style) if text and is_wanted(stream) else text


def paint_trees(text: str, stream: TextIO) -> str:
    """The text with the branches of its trees dimmed, and their words in colour."""
    return (
        _IN_TREE.sub(lambda part: _styled(part[0], str(part.lastgroup)), text) if is_wanted(stream) else text
    )


def _styled(text: str, style: str) -> str:
    return f"\x1b[{_CODES[style]}m{text}\x1b[0m"
