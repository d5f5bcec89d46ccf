"""The baseline: the sentences that a document had when it was accepted, faults and all.

A sentence is known by its file and its text. So it may move or be wrapped anew, but once its words change
it must pass like any other.
"""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Final

from revgram import OptionError, RevgramError
from revgram.plugin import Source
from revgram_plugins.lint.fixing.saving import save

VERSION: Final = 1


class Baseline:
    def __init__(self, path: str, must_exist: bool = True) -> None:
        self._path = Path(path)
        self._files = self._read() if must_exist or self._path.exists() else {}

    def _read(self) -> dict[str, list[str]]:
        if not self._path.exists():
            raise OptionError(f"{self._path}: there is no such baseline; make it with --write-baseline")
        try:
            stored = json.loads(Source.open(self._path).text)
            version, files = stored["version"], stored.get("files")
            if version != VERSION:
                raise OptionError(
                    f"{self._path}: a baseline of version {version}; this revgram reads {VERSION}"
                )
            if all(
                isinstance(texts, list) and all(type(t) is str for t in texts) for texts in files.values()
            ):
                return dict(files)
        except OptionError:
            raise
        except (RevgramError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            pass
        raise OptionError(f"{self._path}: the file is damaged, or is not a baseline")

    def _key(self, file: str) -> str:
        """The path from the baseline's own folder, which is the same from wherever the command is run."""
        return Path(os.path.relpath(os.path.realpath(file), self._path.parent.resolve())).as_posix()

    def accepted(self, file: str) -> Counter[str]:
        """How often each sentence may stand in a file. One more copy of it is new."""
        return Counter(self._files.get(self._key(file), ()))

    def accept(self, file: str, sentences: Iterable[str]) -> None:
        """Replace what is recorded for one file."""
        self._files[self._key(file)] = sorted(sentences)

    def write(self) -> int:
        """Save it without the files that are gone, and count its sentences."""
        files = {
            name: texts
            for name, texts in sorted(self._files.items())
            if texts and (self._path.parent / name).exists()
        }
        text = json.dumps({"version": VERSION, "files": files}, indent=1, ensure_ascii=False)
        save(str(self._path), (text + "\n").encode(errors="backslashreplace"))
        return sum(map(len, files.values()))
