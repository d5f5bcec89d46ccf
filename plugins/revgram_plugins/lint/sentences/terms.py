"""The terms that a document defines for itself."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final

from revgram.plugin import Passage
from revgram_plugins.lint.conventions import Conventions

_TERM: Final = r"[^\W\d_][\w-]*(?: [\w-]+){0,4}"
_BEFORE_ACRONYM: Final = re.compile(r"((?:[A-Z][\w-]*+ (?:[a-z]{2,3} )?){2,6})\(([A-Z]{2,8})s?\)")


class Terms:
    """Collects them from the passages of a document, in order."""

    def __init__(self, conventions: Conventions) -> None:
        self._conventions = conventions
        self._patterns = [
            re.compile(pattern.replace("TERM", f"(?P<term>{_TERM})")) for pattern in conventions.definitions
        ]
        self._in_glossary = False
        self.found: dict[str, None] = {}

    def add(self, text: str, passage: Passage) -> None:
        text = text.replace("\n", " ").strip()
        if passage.heading:
            title = text.lower().lstrip("0123456789.# ")
            self._in_glossary = any(name in title for name in self._conventions.glossary_headings)
            return
        for term in self._candidates(text, passage):
            words = term.split()
            words = words[words[0] in self._conventions.openers :]
            if words and re.fullmatch(_TERM, term) and not (len(words) > 1 and term.isupper()):
                self.found[" ".join(words)] = None

    def _candidates(self, text: str, passage: Passage) -> Iterator[str]:
        for pattern in self._patterns:
            yield from (found["term"] for found in pattern.finditer(text))
        for found in _BEFORE_ACRONYM.finditer(text):
            words, acronym = found[1].split(), found[2]
            for start in range(len(words) - 1):
                if "".join(word[0] for word in words[start:] if word[0].isupper()) == acronym:
                    yield from (" ".join(words[start:]), acronym)
        if self._in_glossary:
            entry = re.match(rf"({_TERM})(?: \([^()]*\))?(?::| [-–—]) ", text)
            yield from [entry[1]] if entry else [s for s in passage.stressed[:1] if text.startswith(s)]
