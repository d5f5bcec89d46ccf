"""The baseline: the sentences that documents had when they were accepted, faults and all.

A sentence is known by its file and its text. So it may move or be wrapped anew, but once its words change
it must pass like any other.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from hashlib import sha256
from pathlib import Path
from typing import Final
from unicodedata import normalize

from pydantic import BaseModel, ValidationError

from revgram import OptionError, RevgramError
from revgram.plugin import Source
from revgram_plugins.lint.fixing.saving import save

VERSION: Final = 1


def _digest(sentence: str) -> str:
    return sha256(sentence.encode(errors="replace")).hexdigest()[:10]


class Entry(BaseModel):
    """What is recorded of one document."""

    accepted: list[str] = []
    """The sentences that had findings or were unread, each as often as it stood there."""
    passed: str = ""
    """A digest of each other sentence, with spaces between."""

    @classmethod
    def of(cls, accepted: Iterable[str], passed: Iterable[str]) -> Entry:
        return cls(accepted=sorted(accepted), passed=" ".join(sorted(set(map(_digest, passed)))))

    def standings(self, sentences: Iterable[str]) -> Iterator[str]:
        """For each sentence, "accepted", "passed" or "new". One more copy of an accepted one is new."""
        left = Counter(normalize("NFC", " ".join(text.split())) for text in self.accepted)
        passed = set(self.passed.split())
        for sentence in sentences:
            left[sentence] -= 1
            yield "accepted" if left[sentence] >= 0 else "passed" if _digest(sentence) in passed else "new"


class _Versioned(BaseModel):
    version: int


class _Stored(_Versioned):
    files: dict[str, Entry]


class Baseline:
    def __init__(self, path: str, must_exist: bool = True) -> None:
        self._path = Path(path)
        self._files = self._read() if must_exist or self._path.exists() else {}

    def _read(self) -> dict[str, Entry]:
        if not self._path.exists():
            raise OptionError(f"{self._path}: there is no such baseline; make it with --write-baseline")
        try:
            text = Source.open(self._path).text
            if (version := _Versioned.model_validate_json(text).version) == VERSION:
                return _Stored.model_validate_json(text).files
        except RevgramError as error:
            raise OptionError(str(error)) from None
        except ValidationError as error:
            first = error.errors()[0]
            cause = ": ".join([*map(str, first["loc"][-1:]), first["msg"]])
            if "\n<<<<<<< " in text:
                cause = "a merge left a conflict in it"
            raise OptionError(f"{self._path}: the file is damaged, or is not a baseline ({cause})") from None
        raise OptionError(f"{self._path}: a baseline of version {version}; this revgram reads {VERSION}")

    def _key(self, file: str) -> str:
        """The path from the baseline's own folder, which is the same from wherever the command is run."""
        return Path(os.path.relpath(os.path.realpath(file), self._path.parent.resolve())).as_posix()

    def __getitem__(self, file: str) -> Entry:
        return self._files.get(self._key(file), Entry())

    def __setitem__(self, file: str, entry: Entry) -> None:
        self._files[self._key(file)] = entry

    def write(self) -> int:
        """Save it without the files that are gone, and count the accepted sentences."""
        files = {
            name: entry for name, entry in sorted(self._files.items()) if (self._path.parent / name).exists()
        }
        save(
            str(self._path), _Stored(version=VERSION, files=files).model_dump_json(indent=1).encode() + b"\n"
        )
        return sum(len(entry.accepted) for entry in files.values())
