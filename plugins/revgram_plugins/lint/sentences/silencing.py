"""The comments that silence a sentence (`revgram: ignore`) or a region (`revgram: off` to `revgram: on`)."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Final

from revgram import DocumentError
from revgram_plugins.lint.tables import KINDS

_DIRECTIVE: Final = re.compile(
    r"(?:<!--|\[|#|//)\s*revgram(?:[:-]\s*|\s+(?=(?:ignore|off|on)\b))(?P<verb>\w*)(?P<kinds>[^:;(]*?)"
    r"(?:(?:[:;(]| -- ).*?)?(?:-->|\])?",
    re.IGNORECASE | re.DOTALL,
)


class Silencer:
    """Follows a document's comments in order, and tells which kinds of finding each sentence is spared."""

    def __init__(self) -> None:
        self._region: frozenset[str] = frozenset()
        self._next: frozenset[str] = frozenset()

    def hear(self, comment: str, error: Callable[[str], DocumentError]) -> None:
        """A comment that is not for revgram is passed over. After the kinds, a colon may begin a reason."""
        directive = _DIRECTIVE.fullmatch(comment)
        if directive is None:
            return
        kinds = frozenset(re.findall(r"\w+", directive["kinds"].lower())) or KINDS
        if unknown := sorted(kinds - KINDS):
            raise error(f"unknown kind {unknown[0]!r} in a comment; known: {', '.join(sorted(KINDS))}")
        match directive["verb"].lower():
            case "ignore":
                self._next |= kinds
            case "off":
                self._region |= kinds
            case "on":
                self._region -= kinds
            case verb:
                raise error(f"unknown comment 'revgram: {verb}'; known: ignore, off, on")

    def take(self) -> frozenset[str]:
        """The kinds that are silenced for the sentence that comes now."""
        kinds, self._next = self._region | self._next, frozenset()
        return kinds
