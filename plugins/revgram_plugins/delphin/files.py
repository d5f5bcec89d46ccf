"""The files of one grammar, with a note of each that was read or looked for."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path
from typing import Final

from revgram import GrammarError
from revgram.plugin import Source

_CODING: Final = re.compile(rb"coding[:=]\s*([-\w.]+)", re.IGNORECASE)


class Files:
    def __init__(self) -> None:
        self.opened: list[Source] = []
        self.missing: list[str] = []
        self.warnings: list[str] = []

    def open(self, path: Path, named_in: str | None, line: int | None) -> Source:
        """A file's text. If there is none, the error points to the place that names it."""
        try:
            source: Source | None = Source.open(path)
            failure = None
        except GrammarError as error:
            if "a request" in error.message:  # the path would show which suffix a file has
                raise GrammarError(error.message, named_in, line) from None
            if "cannot read" in error.message:
                raise GrammarError(f"{path}: {error.message}", named_in, line) from None
            source, failure = None, error
        source = _as_declared(path) or source
        if source is None:
            assert failure is not None
            raise failure
        self.opened.append(source)
        return source

    def exists(self, path: Path) -> bool:
        if not os.path.isfile(path):
            self.missing.append(str(path))
        return os.path.isfile(path)


def _as_declared(path: Path) -> Source | None:
    """Older grammars name their encoding in a comment at the top, as Emacs does, and are not in UTF-8."""
    with path.open("rb") as stream:
        head = stream.read(300)
        declared = _CODING.search(head) if head.startswith(b";") else None
        if declared is None:
            return None
        data = head + stream.read()
    try:
        data.decode()
    except UnicodeDecodeError:
        try:
            return Source(codecs.decode(data, declared[1].decode()), str(path))
        except (LookupError, ValueError):
            pass
    return None


def beside(source: Source, name: str, suffix: str = "") -> Path:
    """The path that a name in a file stands for. It may leave out the suffix."""
    path = Path(source.file or ".").parent / name.replace("\\", "/")
    longer = path.with_name(path.name + suffix) if path.name else path
    return (
        longer
        if suffix and not path.name.endswith(suffix) and (longer.is_file() or not path.is_file())
        else path
    )
