"""Every error that revgram raises on purpose."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import cache
from typing import Any

_EXCERPT = 100


@cache
def _bundled_folders() -> list[str]:
    from importlib.util import find_spec

    specs = filter(None, map(find_spec, ("revgram_grammars", "revgram_plugins")))
    return [os.path.join(folder, "") for spec in specs for folder in spec.submodule_search_locations or ()]


def shown_file(file: str | None) -> str | None:
    """What messages call a file. A bundled one goes by its name, as `english/nouns.rg`, wherever it lies."""
    for folder in _bundled_folders() if file and os.path.isabs(file) else ():
        if file and file.startswith(folder):
            return file[len(folder) :].replace(os.sep, "/")
    return file


class RevgramError(Exception):
    """The root of revgram's errors."""


class SourceError(RevgramError):
    """A fault in text that a user wrote. `line` and `column` count from 1."""

    def __init__(
        self,
        message: str,
        file: str | None = None,
        line: int | None = None,
        column: int | None = None,
        text: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.file = file
        self.line = line
        self.column = column
        self.text = text

    def __str__(self) -> str:
        place = ":".join(
            str(part) for part in (shown_file(self.file), self.line, self.column) if part is not None
        )
        heading = f"{place}: {self.message}" if place else self.message
        heading = heading.replace("\x1b", "\\x1b")  # a terminal would obey the codes in a quoted name
        if self.text is None or self.column is None:
            return heading
        start = max(0, self.column - 1 - _EXCERPT // 2) if len(self.text) > _EXCERPT else 0
        lead = "..." if start else ""
        tail = "..." if start + _EXCERPT < len(self.text) else ""
        shown = "".join(c if c.isprintable() else " " for c in self.text[start : start + _EXCERPT])
        return f"{heading}\n  {lead}{shown}{tail}\n  {' ' * (len(lead) + self.column - 1 - start)}^"


class GrammarError(SourceError):
    """A grammar cannot be read, or cannot do what was asked of it."""


class MeaningError(SourceError):
    """A meaning cannot be read."""


class LatticeError(SourceError, ValueError):
    """A lattice cannot be read, has a cycle, or has no path."""


class DocumentError(SourceError):
    """A document cannot be read or rewritten."""


class OptionError(RevgramError, ValueError):
    """An option or an argument has a value that is not allowed."""


class PluginError(RevgramError):
    """A plugin raised, or broke its contract. `plugin` is its name."""

    def __init__(self, message: str, plugin: str = "") -> None:
        super().__init__(message)
        self.plugin = plugin


class LimitExceeded(RevgramError):
    """A search was cut off, so it proves nothing.

    `rules` names the rules that used the limit up, busiest first. `best` is the best result found
    before that, or None.
    """

    def __init__(self, message: str, rules: Sequence[str] = (), best: Any = None) -> None:
        super().__init__(message)
        self.rules = tuple(rules)
        self.best = best


class NoWording(RevgramError):
    """The search was exhausted, and no wording has only the given meaning.

    Either `best` is the best wording and `rivals` are some of its other readings, or there is no
    wording at all and `part` is the part of the meaning that has no words.
    """

    def __init__(self, message: str, best: Any = None, rivals: Sequence[Any] = (), part: Any = None) -> None:
        super().__init__(message)
        self.best = best
        self.rivals = tuple(rivals)
        self.part = part
